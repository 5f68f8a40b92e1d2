"""5.3.3: the transom of a hard chine hull, by Table 21 or, if single planked, Table 22."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import (
    HARDWOOD_KGM3,
    Plank,
    Sawn,
    Spacing,
    Timber,
    respaced,
    widest_spacing,
)
from rulebooks.tz_wooden_boats.tables import Row

SPACING_MM = 450


def _row(boat: Boat, sheet: Sheet, clause: str) -> Row:
    return boat.by_length(21 if boat.skinned else 22, sheet, clause)


class Transom(Timber):
    """Transom of a hard chine hull, by Table 21 or 22."""

    kind = "transom"
    swahili = "Chanda"
    use = "hull planking"
    only_on = "hard_chine"

    construction: Annotated[
        Literal["planked", "double_diagonal", "plywood"],
        Field(description="Any multiple skin of planks counts as double diagonal."),
    ]
    spacing_mm: Annotated[Spacing, Field(description="Of the stiffeners; theirs if left out.")] = (
        None
    )
    thickness_mm: Plank = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        t = _row(boat, sheet, "5.3.3.1").read("t_T", "thickness_mm")
        if boat.skinned and self.is_timber():
            t = 1.25 * t
        elif self.construction == "double_diagonal":
            t = 0.75 * t
        t = self.corrected(t, boat, sheet, HARDWOOD_KGM3 if boat.skinned else 0)
        if a := widest_spacing(self.spacing_mm, sheet, "transom_stiffener"):
            a_T = sheet.given("a_T", SPACING_MM, "mm")
            t = respaced(t, a, a_T, (3, 30 if self.is_timber() else 50), sheet, "5.3.3.1")
            sheet.at_most("spacing_mm", a_T, offered=a, clause="5.3.3.3")
        else:
            t = sheet.citing(readings.TABLE_SPACING, t)
        sheet.at_least("thickness_mm", t, clause="5.3.3.1")


class TransomStiffener(Sawn):
    """Stiffener of a transom, by Table 21 or 22."""

    kind = "transom_stiffener"
    swahili = "Kiyabisishi"
    use = "stringers"
    only_on = "hard_chine"

    spacing_mm: Spacing = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(boat, sheet, "5.3.3.3")
        s = self.corrected(row.read("s_T", "stiffener_siding_mm"), boat, sheet, HARDWOOD_KGM3)
        sheet.at_most("spacing_mm", SPACING_MM, clause="5.3.3.3")
        ratio = sheet.given("a", self.spacing_mm, "mm") / SPACING_MM if self.spacing_mm else 1
        f = self.keep_modulus(sheet.citing(readings.UNLISTED_DENSITY, s), ratio, sheet, "5.3.3.3")
        sheet.at_least(
            "moulding_mm", row.read("m_T", "stiffener_moulding_mm") * f, clause="5.3.3.3"
        )


class TransomMargin(Sawn):
    """Margin of a transom, by Table 21 or 22."""

    kind = "transom_margin"
    use = "stringers"
    only_on = "hard_chine"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(boat, sheet, "5.3.3.3")
        s = self.corrected(row.read("s_T", "margin_siding_mm"), boat, sheet, HARDWOOD_KGM3)
        sheet.at_least("siding_mm", sheet.citing(readings.UNLISTED_DENSITY, s), clause="5.3.3.3")
        sheet.at_least("moulding_mm", row.read("m_T", "margin_moulding_mm"), clause="5.3.3.3")
