"""5.2.8: watertight bulkheads of timber (Table 8) and steel (Table 9)."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.fields import Real
from rulebooks.quantities import Quantity, between, compare
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import (
    Metal,
    Part,
    Plank,
    Sawn,
    Spacing,
    Timber,
    respaced,
    spacing_ratio,
)
from rulebooks.tz_wooden_boats.tables import Row, table

Height = Annotated[
    Real,
    Field(ge=0.3, le=6, description="At the centreline, from the keel to under the deck beam."),
]
Collision = Annotated[bool, Field(description="Of a collision bulkhead.")]
HEADS_M = (0, 0.6, 1.2, 1.8, 2.4)
COLLISION_SPACING_MM = 460


def _row(number: int, height: Quantity, sheet: Sheet) -> Row:
    return Row(
        table(number, "height_m"), height, sheet, "5.2.8.2.1" if number == 8 else "5.2.8.3.1"
    )


class Bulkhead(Timber):
    """Planking of a timber bulkhead, by Table 8."""

    kind = "bulkhead"
    shows = ("bulkheads",)
    swahili = "Ukuta wa ndani/kiambaza"
    use = "stringers"

    construction: Annotated[Literal["double_planked", "plywood"], Field(description="Material.")]
    height_m: Height
    collision: Collision = False
    spacing_mm: Annotated[Spacing, Field(description="Of the stiffeners.")] = None
    thickness_mm: Plank = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(8, sheet.given("h", self.height_m, "m"), sheet)
        t = self.corrected(row.read("t_T", f"{self.construction}_mm"), boat, sheet, lowest=1)
        t = sheet.citing(readings.UNLISTED_DENSITY, 1.25 * t if self.collision else t)
        a_T = row.read("a_T", "spacing_mm")
        if self.spacing_mm:
            rate = (3, 30 if self.is_timber() else 50)
            t = respaced(t, self.spacing_mm, a_T, rate, sheet, row.clause)
        else:
            sheet.at_most("spacing_mm", a_T, clause=row.clause)
        sheet.at_least("thickness_mm", t, clause=row.clause)


class BulkheadStiffener(Sawn):
    """Stiffener of a timber bulkhead, by Table 8."""

    kind = "bulkhead_stiffener"
    swahili = "Kiyabisishi"
    use = "stringers"

    height_m: Height
    collision: Collision = False
    spacing_mm: Spacing = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(8, sheet.given("h", self.height_m, "m"), sheet)
        s = self.corrected(row.read("s_T", "siding_mm"), boat, sheet, lowest=1)
        ratio = spacing_ratio(self.spacing_mm, row.read("a_T", "spacing_mm"), sheet, row.clause)
        if self.collision:
            ratio = ratio * sheet.given("c", 1.25, note="collision bulkhead")
        f = self.keep_modulus(sheet.citing(readings.UNLISTED_DENSITY, s), ratio, sheet, row.clause)
        sheet.at_least("moulding_mm", row.read("m_T", "moulding_mm") * f, clause=row.clause)


class SteelPart(Part):
    collision: Collision = False
    spacing_mm: Annotated[Spacing, Field(description="Of the stiffeners.")] = None

    def judge_collision(self, sheet: Sheet) -> None:
        if self.collision:
            limit, offered = COLLISION_SPACING_MM, self.spacing_mm
            sheet.at_most("collision_spacing_mm", limit, offered=offered, clause="5.2.8.3.2")


class SteelBulkhead(SteelPart):
    """Plating of a steel bulkhead, by Table 9."""

    kind = "steel_bulkhead"
    shows = ("bulkheads",)
    swahili = "Ukuta wa ndani/kiambaza"

    height_m: Height
    thickness_mm: Annotated[Metal, Field(description="Of the plating.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(9, sheet.given("h", self.height_m, "m"), sheet)
        t, a_T = row.read("t_T", "thickness_mm"), row.read("a_T", "spacing_mm")
        if self.spacing_mm:
            t = respaced(t, self.spacing_mm, a_T, (0.5, 100), sheet, row.clause)
        else:
            sheet.at_most("spacing_mm", a_T, clause=row.clause)
        sheet.at_least("thickness_mm", t, clause=row.clause)
        self.judge_collision(sheet)


class SteelBulkheadStiffener(SteelPart):
    """Stiffener of a steel bulkhead, by Table 9. The table's spacing is that of its length."""

    kind = "steel_bulkhead_stiffener"
    swahili = "Kiyabisishi"

    span_m: Annotated[Real, Field(ge=0.5, le=6, description="Overall length of the stiffener.")]
    head_m: Annotated[Real, Field(ge=0, le=4, description="Of the upper deck above its top.")]
    bracketed: Annotated[bool, Field(description="At both top and bottom.")] = False
    section_modulus_cm3: Annotated[
        Real | None, Field(ge=0.5, le=2000, description="With its plating.")
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        length, h = sheet.given("l", self.span_m, "m"), sheet.given("h", self.head_m, "m")
        row = _row(9, length, sheet)
        ratio = spacing_ratio(self.spacing_mm, row.read("a_T", "spacing_mm"), sheet, row.clause)
        Z = self._tabulated(row, h, sheet) * ratio
        if self.bracketed:
            Z = Z * sheet.let("F_t", 0.8 - h / (3.75 * (h + length)), clause=row.clause)
        sheet.at_least("section_modulus_cm3", Z, clause=row.clause)
        self.judge_collision(sheet)

    def _tabulated(self, row: Row, h: Quantity, sheet: Sheet) -> Quantity:
        high = next((head for head in HEADS_M if h <= head), None)
        if high is None:
            return sheet.referred("Z_T", "Table 9 ends at 2.4 m of deck above the stiffener.")
        if compare(high, h.value) == 0:
            return h.choosing(row.read("Z_T", f"head_{high}_cm3"))
        low = HEADS_M[HEADS_M.index(high) - 1]
        Z_1, Z_2 = row.read("Z_1", f"head_{low}_cm3"), row.read("Z_2", f"head_{high}_cm3")
        return sheet.let("Z_T", between(h, (low, Z_1), (high, Z_2)), "cm³")
