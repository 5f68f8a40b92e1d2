"""2.C.4: floors of wood or steel."""

from collections.abc import Callable
from typing import Annotated

from pydantic import Field

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.bki_fishing_2022.wood import readings
from rulebooks.bki_fishing_2022.wood.numerals import table, transverse
from rulebooks.bki_fishing_2022.wood.timber import (
    HEAVY,
    FrameSpacing,
    Length,
    Modulus,
    Part,
    Size,
    Steel,
    TimberPart,
    spacing,
)
from rulebooks.fields import Real
from rulebooks.quantities import Quantity, between, greatest, least
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

CLAUSE = "2.C.4.5"
# Each table's rows at its usual spacing, and the further rows of small boats at a wider one.
DEEP = table("2.24"), table("2.24", "wide")
ARMED = table("2.25"), table("2.25", "wide")
FLAT_BARS = table("2.25", "flat_bar"), table("2.25", "flat_bar_wide")

Arm = Annotated[Length, Field(description="Length of each arm.")]
KeelBolt = Annotated[
    Real | None, Field(ge=6, le=80, description="Diameter of ballast keel bolts through it.")
]


class Floor(Part):
    lies_in = "floor"

    spacing_mm: Annotated[
        FrameSpacing, Field(description="Of the floors in the middle 0.75 of the waterline.")
    ]

    def rows(
        self, tables: tuple[Table, Table], boat: Boat, sheet: Sheet
    ) -> tuple[Callable[[str], Quantity], Quantity]:
        """A reader of the tables' columns at this spacing, and its ratio to the tables' own."""
        N_t, a = transverse(boat, sheet), spacing(self.spacing_mm, sheet)
        usual, wide = tables

        def cell(symbol: str, source: Table, column: str) -> Quantity:
            unit = "cm³" if column.endswith("cm3") else "mm"
            found = sheet.lookup(symbol, source, column, N_t, unit, clause=CLAUSE)
            return sheet.citing(readings.FLOOR_SPACING, found)

        a_1 = cell("a_1", usual, "spacing_mm")
        if not a_1.known or a <= a_1 or wide.keys[-1] < N_t:
            return lambda column: cell("x_1", usual, column), a / a_1
        a_2 = cell("a_2", wide, "spacing_mm")

        def across(column: str) -> Quantity:
            ends = (a_1, cell("x_1", usual, column)), (a_2, cell("x_2", wide, column))
            return between(least(a, a_2), *ends)

        return across, greatest(1, a / a_2)


class TimberFloor(Floor, TimberPart):
    standard_kgm3 = HEAVY
    under_water = True

    height_mm: Annotated[Size, Field(description="At the centre line, above the keel.")] = None
    thickness_mm: Annotated[Size, Field(description="Along the vessel.")] = None
    keel_bolt_mm: KeelBolt = None


class GrownFloor(TimberFloor):
    """Wooden floor with arms, sawn from knee timber."""

    kind = "wood_floor"

    arm_mm: Arm = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        read, ratio = self.rows(ARMED, boat, sheet)
        t = self.corrected(read("thickness_mm") * ratio, sheet)
        if self.keel_bolt_mm:
            t += sheet.given("d", self.keel_bolt_mm, "mm", clause="2.C.4.10", note="keel bolt") / 2
        sheet.at_least("height_mm", self.corrected(read("height_mm"), sheet), clause=CLAUSE)
        sheet.at_least("thickness_mm", t, clause=CLAUSE)
        sheet.at_least("arm_mm", read("arm_mm"), clause=CLAUSE)


class PlankFloor(TimberFloor):
    """Deep wooden floor, with its grain horizontal."""

    kind = "plank_floor"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        read, ratio = self.rows(DEEP, boat, sheet)
        t = self.corrected(read("thickness_mm") * greatest(1, ratio), sheet)
        if self.keel_bolt_mm:
            d = sheet.given("d", self.keel_bolt_mm, "mm", clause="2.C.4.12", note="keel bolt")
            t = greatest(t, 4 * d)
        sheet.at_least("height_mm", self.corrected(read("height_mm"), sheet), clause=CLAUSE)
        sheet.at_least("thickness_mm", t, clause=CLAUSE)


class PlateFloor(Floor):
    """Steel plate floor in a wooden hull."""

    kind = "plate_floor"

    height_mm: Annotated[Size, Field(description="At the centre line, above the keel.")] = None
    thickness_mm: Annotated[Steel, Field(description="Of the plate.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        read, ratio = self.rows(DEEP, boat, sheet)
        sheet.at_least("height_mm", read("steel_height_mm"), clause=CLAUSE)
        sheet.at_least("thickness_mm", read("steel_mm") * greatest(1, ratio), clause=CLAUSE)


class FlatBarFloor(Floor):
    """Steel strap floor in a wooden hull."""

    kind = "flat_bar_floor"

    width_mm: Annotated[Size, Field(description="At the throat.")] = None
    thickness_mm: Annotated[Steel, Field(description="At the throat.")] = None
    end_width_mm: Annotated[Size, Field(description="At the end of an arm.")] = None
    end_thickness_mm: Annotated[Steel, Field(description="At the end of an arm.")] = None
    arm_mm: Arm = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        read, ratio = self.rows(FLAT_BARS, boat, sheet)
        sheet.at_least("width_mm", read("width_mm"), clause=CLAUSE)
        sheet.at_least("thickness_mm", read("thickness_mm") * ratio, clause=CLAUSE)
        sheet.at_least("end_width_mm", read("end_width_mm"), clause="2.C.4.9")
        sheet.at_least("end_thickness_mm", read("end_thickness_mm") * ratio, clause="2.C.4.9")
        read, _ = self.rows(ARMED, boat, sheet)
        sheet.at_least("arm_mm", read("arm_mm"), clause=CLAUSE)


class AngleFloor(Floor):
    """Steel angle floor in a wooden hull."""

    kind = "angle_floor"

    section_modulus_cm3: Modulus = None
    arm_mm: Arm = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        read, ratio = self.rows(ARMED, boat, sheet)
        sheet.at_least("section_modulus_cm3", read("angle_cm3") * ratio, clause=CLAUSE)
        sheet.at_least("arm_mm", read("arm_mm"), clause=CLAUSE)
