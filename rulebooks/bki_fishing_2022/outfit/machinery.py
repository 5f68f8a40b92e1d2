"""Section 3: shafting, propellers, fuel tanks, bilge pumping and fire fighting."""

import math
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022.outfit import readings
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real, unit_of
from rulebooks.inputs import Member
from rulebooks.quantities import Number, Quantity, cbrt, least, quantity, sqrt
from rulebooks.readings import Reading
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

BILGE_PUMPS = Table("Table 3.1", Path(__file__).with_name("table_3_1.csv"), limits_included=False)
ACCOMMODATION_AGENT = Table("Table 3.3", Path(__file__).with_name("table_3_3.csv"))

POWER_LIMIT_KW = 400
FIRE_MAIN_FROM_M = 15
GUIDANCE = "The book gives this figure as guidance."
# 3.C.6.1 and 3.C.2.4: k for the diameter, and C for the distance between bearings.
SHAFTS = {
    "bare_steel": (100, 12_000),
    "protected_steel": (90, 12_000),
    "stainless_steel": (90, 12_000),
    "bronze": (90, 8000),
    "monel": (90, None),
}
# 3.C.2.5: pressure in N/mm² and surface speed in m/s.
BEARINGS = {"greased_metal": (0.5, 5), "rubber": (0.2, 6), "white_metal": (0.8, None)}

Power = Annotated[Real, Field(ge=1, le=3000, description="Continuous power on this shaft.")]
Revolutions = Annotated[Real, Field(ge=50, le=5000, description="Of the propeller shaft.")]
Bore = Annotated[Real | None, Field(ge=4, le=300, description="Nominal bore.")]
Flow = Annotated[Real | None, Field(ge=0.3, le=200, description="Nominal flow offered.")]
Charge = Annotated[Real | None, Field(ge=0.5, le=50, description="Charge of one extinguisher.")]


class Machinery(Member[Boat]):
    def in_scope(self, x: Number, boat: Boat, sheet: Sheet, power_kw: float = 0) -> Quantity:
        """3.A.1: outside its scope, meeting this section proves nothing."""
        if boat.category in ("I", "II"):
            case = f"category {boat.category}"
        elif power_kw >= POWER_LIMIT_KW:
            case = f"{POWER_LIMIT_KW} kW or more"
        else:
            return quantity(x)
        reason = f"For {case}, the Rules for Machinery Installations apply instead (3.A.1)."
        return sheet.doubted(quantity(x), reason)


class Driven(Machinery):
    power_kw: Power
    speed_rpm: Revolutions
    twin: Annotated[bool, Field(description="One of two propulsion lines.")] = False

    def P(self, boat: Boat, sheet: Sheet) -> Quantity:
        P = sheet.given("P", self.power_kw, "kW", note="power")
        return self.in_scope(P, boat, sheet, self.total_kw)

    @property
    def total_kw(self) -> float:
        return 2 * self.power_kw if self.twin else self.power_kw

    def n(self, sheet: Sheet) -> Quantity:
        return sheet.given("n", self.speed_rpm, "rev/min", note="shaft speed")

    def C(self, boat: Boat, sheet: Sheet, in_category_iii: float = 1.2) -> Quantity:
        if boat.category in ("I", "II"):
            gone = sheet.referred("C", f"3.C.6 has no coefficient for category {boat.category}.")
            return sheet.citing(readings.PROPULSION_FACTOR, gone)
        C = in_category_iii if boat.category == "III" else 0.8
        return sheet.given("C", C, note=f"category {boat.category}")


class PropellerShaft(Driven):
    """Propeller shaft and the spacing of its bearings."""

    kind = "propeller_shaft"

    material: Annotated[
        Literal["bare_steel", "protected_steel", "stainless_steel", "bronze", "monel"],
        Field(description="Protected steel is kept from contact with sea water."),
    ]
    flexible: Annotated[
        bool, Field(description="Straight from a flexibly mounted gearbox to rubber bearings.")
    ] = False
    diameter_mm: Annotated[Real | None, Field(ge=10, le=400, description="Offered.")] = None
    bearing_spacing_mm: Annotated[
        Real | None, Field(ge=100, le=15_000, description="Greatest distance between bearings.")
    ] = None
    free_length_mm: Annotated[
        Real | None,
        Field(ge=100, le=15_000, description="From a flexible gearbox to the first bearing."),
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        coefficient, stiffness = SHAFTS[self.material]
        k = sheet.given("k", coefficient, note=self.material.replace("_", " "))
        C, n = self.C(boat, sheet, 1.0 if self.twin else 1.2), self.n(sheet)
        d = k * cbrt(C * self.P(boat, sheet) / n)
        sheet.at_least("diameter_mm", d, clause="3.C.6.1", symbol="d_p")
        if self.diameter_mm is None:
            d = sheet.missing("d", "Give diameter_mm.")
        else:
            d = sheet.given("d", self.diameter_mm, "mm", note="diameter offered")
        root = self.in_scope(sqrt(d / n), boat, sheet, self.total_kw)
        if stiffness is None:
            C_b = sheet.referred("C_b", "3.C.2.4 has coefficients only for steel and bronze.")
        else:
            C_b = sheet.given("C_b", stiffness)
        sheet.at_most("bearing_spacing_mm", C_b * root, clause="3.C.2.4", discretion=GUIDANCE)
        if self.flexible:
            free = sheet.citing(readings.FLEXIBLE_SHAFT, 6000 * root)
            sheet.at_least("free_length_mm", free, clause="3.C.2.4", discretion=GUIDANCE)


class SternBearing(Machinery):
    """Stern tube bearing."""

    kind = "stern_bearing"

    lining: Annotated[
        Literal["greased_metal", "rubber", "white_metal"],
        Field(description="Greased cast iron or bronze, rubber in water, or white metal in oil."),
    ]
    shaft_mm: Annotated[Real, Field(ge=10, le=400, description="Diameter of the journal.")]
    speed_rpm: Revolutions
    load_n: Annotated[Real, Field(ge=20, le=100_000, description="Radial load on the bearing.")]
    length_mm: Annotated[Real | None, Field(ge=10, le=2000, description="Offered.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, (pressure, speed) = "3.C.2.5", BEARINGS[self.lining]
        d = sheet.given("d", self.shaft_mm, "mm", note="journal")
        F = sheet.given("F", self.load_n, "N", note="load")
        p = self.in_scope(sheet.given("p_max", pressure, "N/mm²"), boat, sheet)
        sheet.at_least("length_mm", F / (p * d), clause=clause, discretion=GUIDANCE)
        if speed:
            n = sheet.given("n", self.speed_rpm, "rev/min", note="shaft speed")
            v = sheet.let("v", math.pi * d * n / 60_000, "m/s")
            most = self.in_scope(speed, boat, sheet)
            sheet.at_most("surface_speed_mps", most, offered=v, clause=clause, discretion=GUIDANCE)


class Propeller(Driven):
    """Blades of a screw propeller, at a quarter of its radius."""

    kind = "propeller"

    material: Annotated[
        Literal["brass", "aluminium", "synthetic"],
        Field(description="Cast brass, chill cast aluminium alloy, or a synthetic material."),
    ]
    blades: Annotated[int, Field(ge=2, le=7, description="Number of blades.")]
    blade_width_mm: Annotated[Real, Field(ge=20, le=1000, description="At 0.25 R.")]
    thickness_mm: Annotated[Real | None, Field(ge=2, le=300, description="At 0.25 R.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        if self.material == "synthetic":
            k = sheet.either("k", readings.SYNTHETIC_BLADES)
        else:
            k = sheet.given("k", 60 if self.material == "brass" else 75, note=self.material)
        b = sheet.given("b", self.blade_width_mm, "mm", note="width of blade")
        z = sheet.given("z", self.blades, note="blades")
        t = k * sqrt(self.C(boat, sheet) * self.P(boat, sheet) * 1000 / (b * z * self.n(sheet)))
        sheet.at_least("thickness_mm", t, clause="3.C.6.2", symbol="t")


class FuelTankFittings(Machinery):
    """Filling line, vent and earth of a fixed fuel tank."""

    kind = "fuel_tank_fittings"

    filling: Annotated[
        Literal["open", "fixed_connection"], Field(description="How the tank is filled.")
    ]
    filling_mm: Bore = None
    vent_mm: Bore = None
    earth_wire_mm2: Annotated[Real | None, Field(ge=0.5, le=120, description="Its section.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("filling_mm", self.in_scope(40, boat, sheet), clause="3.D.3.2.1")
        if self.filling == "open":
            vent = sheet.citing(readings.VENT_BORE, quantity(10))
        elif self.filling_mm is None:
            vent = sheet.missing("d", "Give filling_mm.")
        else:
            vent = sqrt(1.25) * sheet.given("d", self.filling_mm, "mm", note="filling line")
        sheet.at_least("vent_mm", self.in_scope(vent, boat, sheet), clause="3.D.3.3.2")
        sheet.at_least("earth_wire_mm2", self.in_scope(4, boat, sheet), clause="3.D.3.1.5")


class BilgeSystem(Machinery):
    """Bilge pumps and pipes."""

    kind = "bilge_system"

    hand_pump_m3h: Annotated[Flow, Field(description="At 45 strokes a minute.")] = None
    power_pump_m3h: Flow = None
    main_mm: Bore = None
    branch_mm: Bore = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        L = boat.L(sheet)

        def judge(field: str, clause: str, reading: Reading | None = None) -> None:
            # The table stops just short of the book's own greatest length.
            read = sheet.band if BILGE_PUMPS.keys[-1] > L else sheet.lookup
            x = read("x_0", BILGE_PUMPS, field, L, unit_of(field), clause=clause)
            x = sheet.citing(reading, x) if reading else x
            sheet.at_least(field, self.in_scope(x, boat, sheet), clause=clause)

        judge("hand_pump_m3h", "3.E.8.1.2")
        if self.power_pump_m3h or boat.category not in ("IV", "V"):
            judge("power_pump_m3h", "3.E.8.1.2", readings.POWER_PUMP)
        judge("main_mm", "3.E.8.2.1", readings.BILGE_BORES)
        judge("branch_mm", "3.E.8.2.1", readings.BILGE_BORES)


class Extinguishers(Machinery):
    """Portable fire extinguishers and buckets."""

    kind = "extinguishers"

    power_kw: Annotated[Real, Field(ge=0, le=6000, description="Of all inboard engines.")]
    accommodation: Annotated[bool, Field(description="The vessel has accommodation.")] = True
    agent_kg: Annotated[Real | None, Field(ge=0.5, le=300, description="In all of them.")] = None
    smallest_kg: Charge = None
    largest_kg: Charge = None
    buckets: Annotated[int | None, Field(ge=0, le=20, description="Draw buckets.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        def scoped(x: Number) -> Quantity:
            return self.in_scope(x, boat, sheet, self.power_kw)

        L, P = boat.L(sheet), sheet.given("P", self.power_kw, "kW", note="power")
        if P > 100:
            started = P.choosing(math.ceil(self.power_kw / 100) - 1)
            m = 4 + 2 * sheet.let("n", started, note="further 100 kW, or part of it")
        else:
            m = P.choosing(4 if P > 50 else 2 if P > 0 else 0)
        m = sheet.citing(readings.AGENT, sheet.let("m_engines", m, "kg", clause="3.F.2"))
        if self.accommodation:
            m += sheet.band("m_cabins", ACCOMMODATION_AGENT, "agent_kg", L, "kg", clause="3.F.2")
        sheet.at_least("agent_kg", scoped(m), clause="3.F.2")
        sheet.at_least("smallest_kg", scoped(2), clause="3.F.1.2")
        sheet.at_most("largest_kg", scoped(6), clause="3.F.1.2")
        sheet.at_least("buckets", scoped(L.choosing(1 if L < 15 else 2)), clause="3.F.1.8")


class FireHose(Machinery):
    """Hose and nozzle of a water fire extinguishing installation."""

    kind = "fire_hose"

    hose_mm: Bore = None
    nozzle_mm: Annotated[Real | None, Field(ge=2, le=50, description="Its diameter.")] = None
    length_m: Annotated[Real | None, Field(ge=1, le=60, description="Of the hose.")] = None

    def features(self) -> set[str]:
        return {"fire_main"}

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause = "3.F.3.3"
        sheet.at_least("hose_mm", self.in_scope(25, boat, sheet), clause=clause)
        sheet.at_least("nozzle_mm", self.in_scope(6, boat, sheet), clause=clause)
        reach = self.in_scope(least(2 * boat.L(sheet) / 3, 15), boat, sheet)
        rough = "The book gives the length of the hose only roughly."
        sheet.at_least("length_m", reach, clause=clause, discretion=rough)
        longest = self.in_scope(15, boat, sheet)
        sheet.at_most("greatest_length_m", longest, offered=self.length_m, clause=clause)
