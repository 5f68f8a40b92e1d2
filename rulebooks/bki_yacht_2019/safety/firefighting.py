"""3.C.2: fire pumps, extinguishers and fixed systems."""

import math
from typing import Annotated

from pydantic import Field

from rulebooks.bki_yacht_2019.general.machinery import bilge_main_bore
from rulebooks.bki_yacht_2019.safety import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.quantities import greatest
from rulebooks.sheet import Sheet

Count = Annotated[int | None, Field(ge=0, le=200)]
Reach = Annotated[Real | None, Field(ge=1, le=100)]
Charge = Annotated[Real | None, Field(ge=1, le=1000)]


class FireMain(Member[Yacht]):
    """Fire pumps, hoses and nozzles."""

    kind = "fire_main"

    pumps: Annotated[Count, Field(description="Power driven.")] = None
    capacity_m3h: Annotated[
        Real | None, Field(ge=1, le=1000, description="Of the smaller of the two pumps.")
    ] = None
    hoses: Annotated[Count, Field(description="Each with its nozzle.")] = None
    deck_hose_m: Annotated[Reach, Field(description="Longest hose on deck.")] = None
    machinery_hose_m: Annotated[Reach, Field(description="Longest in machinery spaces.")] = None
    nozzle_mm: Annotated[Real | None, Field(ge=3, le=40, description="Bore.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        large, clause = yacht.is_large, "3.C.2.2.2.1"
        sheet.at_least("pumps", 2, clause=clause)
        if large:
            Q = sheet.citing(readings.FIRE_PUMP, 3.8e-3 * bilge_main_bore(yacht, sheet) ** 2)
            sheet.at_least("capacity_m3h", greatest(Q, 25), clause=clause)
        else:
            sheet.at_least("capacity_m3h", 20, clause=clause)
        sheet.at_least("hoses", 5 if large else 2, clause="3.C.2.2.2.11")
        sheet.at_most("deck_hose_m", 20 if large else 15, clause="3.C.2.2.2.9")
        if large or self.machinery_hose_m:
            sheet.at_most("machinery_hose_m", 15 if large else 10, clause="3.C.2.2.2.9")
        near = "The book asks for a size as near to this as possible."
        sheet.at_least("nozzle_mm", 12 if large else 9, clause="3.C.2.2.2.12", discretion=near)


class AccommodationExtinguishers(Member[Yacht]):
    """Portable extinguishers of the accommodation."""

    kind = "accommodation_extinguishers"

    deck_zones: Annotated[
        int, Field(ge=1, le=40, description="Decks, each counted once for every main fire zone.")
    ]
    extinguishers: Annotated[Count, Field(description="How many.")] = None
    apart_m: Annotated[Reach, Field(description="Greatest distance between them.")] = None
    charge_kg: Annotated[Charge, Field(description="Of the smallest powder one.")] = None
    charge_l: Annotated[Charge, Field(description="Of the smallest foam or water one.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        n = sheet.given("n", self.deck_zones, note="decks and zones")
        sheet.at_least("extinguishers", greatest(n, 5 if yacht.is_large else 3), clause="3.C.2.3.2")
        sheet.at_most("apart_m", 20, clause="3.C.2.3.2")
        if self.charge_l:
            sheet.at_least("charge_l", 9, clause="3.C.2.3.1.2")
        if self.charge_kg or not self.charge_l:
            sheet.at_least("charge_kg", 5, clause="3.C.2.3.1.2")


class MachineryExtinguishers(Member[Yacht]):
    """Extinguishers and the fixed system of one machinery space."""

    kind = "machinery_extinguishers"

    power_kw: Annotated[Real, Field(ge=5, le=60_000, description="Of all its engines together.")]
    oil_fired_boiler: Annotated[bool, Field(description="It holds one.")]
    fixed_systems: Annotated[Count, Field(description="CO₂, or another approved kind.")] = None
    powder_kg: Annotated[Charge, Field(description="In all its portable extinguishers.")] = None
    walk_m: Annotated[Reach, Field(description="Over 48 m: longest way to one of them.")] = None
    mobile_kg: Annotated[Charge, Field(description="Over 48 m: powder in a mobile one.")] = None
    mobile_l: Annotated[Charge, Field(description="Or foam in a mobile one.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        P = sheet.given("P", self.power_kw, "kW")
        if self.oil_fired_boiler or P >= 375:
            sheet.at_least("fixed_systems", P.choosing(1), clause="3.C.2.2.1")
        if not yacht.is_large:
            further = P.choosing(math.ceil(self.power_kw / 100) - 1)
            n = sheet.let("n", further, note="further 100 kW, or parts of it")
            sheet.at_least("powder_kg", 6 + 2 * n, clause="3.C.2.3.3.1")
            return
        clause = "3.C.2.3.3.2"
        sheet.at_most("walk_m", 10, clause=clause)
        if (self.mobile_l or 0) / 45 > (self.mobile_kg or 0) / 50:
            sheet.at_least("mobile_l", 45, clause=clause)
        else:
            sheet.at_least("mobile_kg", 50, clause=clause)
