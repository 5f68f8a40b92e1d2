"""3.B and 3.C: escapes, linings, and the smaller figures of fire protection."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import Bound, Bounded, stated
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.sheet import Sheet

Size = Annotated[Real | None, Field(ge=5, le=10_000)]
Length = Annotated[Real | None, Field(ge=0, le=100)]
Heat = Annotated[Real | None, Field(ge=10, le=2000)]
SmallArea = Annotated[Real | None, Field(ge=0.001, le=2)]


class EscapeRoute(Member[Yacht]):
    """Corridor, stairway or trunk that is a means of escape."""

    kind = "escape_route"

    way: Annotated[
        Literal["corridor", "stairway", "small_space_stairway", "machinery_stairway", "trunk"],
        Field(description="A trunk encloses a ladder out of a machinery space of category A."),
    ]
    width_mm: Annotated[
        Real | None, Field(ge=200, le=6000, description="Clear of handrails; a trunk's short side.")
    ] = None
    handrails: Annotated[int | None, Field(ge=0, le=2, description="Sides that have one.")] = None
    slope_deg: Annotated[Real | None, Field(ge=5, le=90, description="Of a stairway.")] = None
    dead_end_m: Annotated[Length, Field(description="Longest of a corridor; 0 if none.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        zoned = yacht.has_fire_zones
        eased = "" if zoned else "A yacht under 3.B.2 meets this only as far as practicable."
        if self.way == "trunk":
            sheet.at_least("width_mm", 800, clause="3.B.3.11.3.1", discretion=eased)
            return
        if self.way == "machinery_stairway":
            sheet.at_most("slope_deg", 60, clause="3.B.3.11.3.4", discretion=eased)
            return
        clause, b = "3.B.3.11.2.8", stated(sheet, self, "width_mm", "b", "mm")
        sheet.at_least("width_mm", 700, clause=clause, discretion=eased)
        rails = b.choosing(2 if b.known and b >= 1800 else 1)
        sheet.at_least("handrails", rails, clause=clause, discretion=eased)
        if self.way == "corridor" or self.dead_end_m is not None:
            sheet.at_most("dead_end_m", 7, clause="3.B.3.11.2.7" if zoned else "3.B.2.4.3")
        if self.way != "corridor":
            steepest = 50 if self.way == "stairway" else 60
            sheet.at_most("slope_deg", steepest, clause=clause, discretion=eased)


class Lining(Member[Yacht]):
    """Facings and draught stops of an accommodation or service space, from 500 GT."""

    kind = "lining"

    lined_m2: Annotated[Real, Field(ge=1, le=5000, description="Its walls and ceiling together.")]
    sprinklered: Annotated[bool, Field(description="It has approved sprinklers.")] = False
    facings_m3: Annotated[
        Real | None,
        Field(ge=0, le=50, description="Combustible facings, mouldings, decorations and veneers."),
    ] = None
    calorific_mjm2: Annotated[
        Real | None, Field(ge=0, le=1000, description="Of the facing that holds most heat.")
    ] = None
    draught_stops_m: Annotated[Length, Field(description="Greatest distance between them.")] = None

    def features(self) -> set[str]:
        return {"sprinklers"} if self.sprinklered else set()

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        A = sheet.given("A", self.lined_m2, "m²")
        more = "With sprinklers, the book sets no sure limit." if self.sprinklered else ""
        sheet.at_most("facings_m3", 2.5 * A / 1000, clause="3.B.3.7.6", discretion=more)
        sheet.at_most("calorific_mjm2", 45, clause="3.B.3.7.5")
        sheet.at_most("draught_stops_m", 14, clause="3.B.3.7.11")


class CombustibleDuct(Member[Yacht]):
    """Short end piece of a ventilation duct that can burn, from 500 GT."""

    kind = "combustible_duct"

    length_m: Annotated[Length, Field(description="Of the piece.")] = None
    duct_m2: Annotated[SmallArea, Field(description="A duct's free area.")] = None
    from_division_mm: Annotated[
        Real | None,
        Field(ge=0, le=50_000, description="Along the duct, to an A or B class division."),
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "3.B.3.10.1"
        sheet.at_most("length_m", 2, clause=clause)
        sheet.at_most("duct_m2", 0.02, clause=clause)
        sheet.at_least("from_division_mm", 600, clause=clause)


class FireDetails(Bounded):
    """Details of fire divisions, from 500 GT. State the worst of each that the yacht has."""

    kind = "fire_details"
    bounds: ClassVar = {
        "aluminium_rise_degc": Bound(Sheet.at_most, 200, "3.B.3.2.2"),
        "pipe_in_a_degc": Bound(Sheet.above, 950, "3.B.3.5.3"),
        "pipe_in_b_degc": Bound(Sheet.above, 850, "3.B.3.5.3"),
        "insulation_run_mm": Bound(Sheet.at_least, 450, "3.B.3.5.4"),
        "door_vent_m2": Bound(Sheet.at_most, 0.05, "3.B.3.6.4"),
        "past_damper_m": Bound(Sheet.at_least, 5, "3.B.3.10.3"),
        "oven_distance_mm": Bound(Sheet.at_least, 500, "3.B.3.4.7", "sauna"),
        "oven_shield_gap_mm": Bound(Sheet.at_least, 30, "3.B.3.4.7", "sauna"),
        "special_outfit_m2": Bound(Sheet.at_most, 50, "3.B.3.9.9", "special_outfit"),
    }

    aluminium_rise_degc: Annotated[
        Heat, Field(description="Of a load bearing aluminium core in the fire test.")
    ] = None
    pipe_in_a_degc: Annotated[
        Heat, Field(title="Pipe in A class", description="Melting point of a bare metal pipe.")
    ] = None
    pipe_in_b_degc: Annotated[
        Heat, Field(title="Pipe in B class", description="Melting point of a bare metal pipe.")
    ] = None
    insulation_run_mm: Annotated[Size, Field(description="Past a penetration, joint or end.")] = (
        None
    )
    door_vent_m2: Annotated[
        SmallArea, Field(description="Openings under a corridor door, or its air balance duct.")
    ] = None
    past_damper_m: Annotated[
        Length, Field(description="A-60 on an engine room's or galley's duct, beyond its damper.")
    ] = None
    oven_distance_mm: Annotated[
        Size, Field(description="From a sauna's hot surfaces to anything unshielded that burns.")
    ] = None
    oven_shield_gap_mm: Annotated[Size, Field(description="Air gap behind a sauna's shields.")] = (
        None
    )
    special_outfit_m2: Annotated[
        Real | None, Field(ge=1, le=2000, description="That has detection but no sprinklers.")
    ] = None


class FireEquipment(Bounded):
    """Heaters, foam applicators and a garage's electrics. State each that the yacht has."""

    kind = "fire_equipment"
    bounds: ClassVar = {
        "flash_point_degc": Bound(Sheet.at_least, 55, "3.C.1.2.2", "open_flame"),
        "foam_tank_l": Bound(Sheet.at_least, 20, "3.C.2.3.1.3"),
        "foam_lpm": Bound(Sheet.at_least, 1500, "3.C.2.3.1.3"),
        "garage_surface_degc": Bound(Sheet.at_most, 200, "3.C.2.4", "garage"),
    }

    flash_point_degc: Annotated[
        Real | None, Field(ge=0, le=300, description="Of a heater's liquid fuel.")
    ] = None
    foam_tank_l: Annotated[
        Real | None, Field(ge=1, le=200, description="Each of a portable applicator's two.")
    ] = None
    foam_lpm: Annotated[
        Real | None, Field(ge=20, le=20_000, description="Foam that its nozzle makes.")
    ] = None
    garage_surface_degc: Annotated[
        Heat, Field(description="Hottest surface of the electrical equipment in a garage.")
    ] = None
