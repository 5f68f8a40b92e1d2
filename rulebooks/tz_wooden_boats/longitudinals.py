"""Shelves, clamps, stringers and chines: 5.2.7 and 5.3.7 to 5.3.11."""

import math
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rulebooks.quantities import Number, Quantity, compare, greatest, sqrt
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import (
    Angle,
    Area,
    Count,
    Length,
    Metal,
    Part,
    Position,
    Sawn,
    Section,
    Size,
    Spacing,
    spacing_ratio,
    widest_spacing,
)
from rulebooks.tz_wooden_boats.planking import BOTTOM, DECK, plank_thickness


def tapered(x: Quantity, position: str, sheet: Sheet, *, side: bool = False) -> Quantity:
    """An area of a hard chine hull or, with `side`, one of its two dimensions."""
    if position == "midship":
        return x
    c = sheet.given("c_end", 0.8, clause="5.3.11.1")
    return x * (sqrt(c) if side else c)


class BeamShelf(Section):
    """Beam shelf or sheer clamp, clear of the beams, by Table 7 or 28."""

    kind = "beam_shelf"
    swahili = "Darumeti"
    use = "stringers"
    lies_in = "side_longitudinal"

    position: Position = "midship"
    faying_surface_mm: Annotated[Size, Field(description="For a hard chine boat's deck.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        if boat.hard_chine:
            clause = "5.3.10.1"
            A = boat.by_length(28, sheet, clause).read("A_T", "area_mm2") / 100
            A = tapered(A, self.position, sheet)
        else:
            clause = "5.2.7.1.1"
            A = boat.by_length(7, sheet, clause).read("A_T", f"{boat.propulsion}_shelf_cm2")
            A = 0.75 * A if self.position == "ends" else A
        A = self.corrected(A, boat, sheet)
        sheet.at_least("area_cm2", A, offered=self.area(), clause=clause)
        if boat.hard_chine and not boat.undecked:
            t = plank_thickness(DECK, boat, sheet)
            sheet.at_least("faying_surface_mm", 2 * t, clause="5.3.10.2")


class BeamClamp(Section):
    """Clamp in way of a mast, from the rule area of the shelf."""

    kind = "beam_clamp"
    swahili = "Darumeti"
    use = "stringers"
    only_on = "round_bilge"

    end_area_cm2: Annotated[Area, Field(description="Cross section at its ends.")] = None
    length_mm: Annotated[Length, Field(le=20_000, description="Length of the clamp.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        shelf = boat.by_length(7, sheet, "5.2.7.1.1").read("A_T", f"{boat.propulsion}_shelf_cm2")
        shelf = self.corrected(shelf, boat, sheet)
        sheet.at_least("area_cm2", 0.75 * shelf, offered=self.area(), clause="5.2.7.2.2")
        sheet.at_least("end_area_cm2", 0.5 * shelf, clause="5.2.7.2.2")
        sheet.at_least(
            "length_mm",
            1000 * sheet.given("B", boat.breadth_m, "m"),
            clause="5.2.7.2.2",
            discretion="It need only be as long as the boat is broad in way of the mast.",
        )


class BilgeStringer(Section):
    """Bilge stringer, or one of the side stringers that replace it, by Table 7."""

    kind = "bilge_stringer"
    swahili = "Tamkisi"
    use = "stringers"
    only_on = "round_bilge"
    lies_in = "bottom_longitudinal"

    position: Position = "midship"
    count: Annotated[Count, Field(description="On each side; one if left out.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        A = boat.by_length(7, sheet, "5.2.7.3.2").read("A_T", f"{boat.propulsion}_stringer_cm2")
        A = self.corrected(0.75 * A if self.position == "ends" else A, boat, sheet)
        if (self.count or 1) > 1:
            A = A * sheet.given("c", 0.6, clause="5.2.7.3.7", note="side stringers")
        sheet.at_least("area_cm2", A, offered=self.area(), clause="5.2.7.3.2")


class SteelStringer(Angle):
    """Steel bilge stringer or side keelson (Table 7), or deck stringer angle (Table 15)."""

    kind = "steel_stringer"

    item: Annotated[
        Literal["bilge", "upper_deck", "cabin_deck"], Field(description="Where the angle runs.")
    ]

    def check(self, boat: Boat, sheet: Sheet) -> None:
        number, clause = (7, "5.2.7.3.9") if self.item == "bilge" else (15, "5.2.7.1.8")
        Z = boat.by_length(number, sheet, clause).angle("Z_T", f"{self.item}_angle")
        self.judge_modulus(Z, sheet, clause)


class SteelStrake(Part):
    """Steel sheer strake, deck stringer plate or tie plate, by Table 15."""

    kind = "steel_strake"

    item: Annotated[
        Literal["midship_strake", "end_strake", "upper_tie", "cabin_tie"],
        Field(description="A cabin deck's stringer plate is as a strake at the ends."),
    ]
    width_mm: Annotated[Size, Field(description="Of the plate.")] = None
    thickness_mm: Annotated[Metal, Field(description="Of the plate.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row = boat.by_length(15, sheet, "5.2.10.5.1")
        for symbol, field in (("b_T", "width_mm"), ("t_T", "thickness_mm")):
            sheet.at_least(field, row.read(symbol, f"{self.item}_{field}"), clause="5.2.10.5.1")


class Chine(Section):
    """Chine, by Table 26 or, on a single planked hull, Table 27."""

    kind = "chine"
    use = "stringers"
    only_on = "hard_chine"

    position: Position = "midship"
    faying_surface_mm: Annotated[Size, Field(description="For the bottom planking.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        number, clause = (26, "5.3.8.1") if boat.skinned else (27, "5.3.9")
        row = boat.by_length(number, sheet, clause)
        A = tapered(row.read("A_T", "chine_area_mm2") / 100, self.position, sheet)
        A = sheet.citing(readings.CHINE_AREA, A) if boat.skinned else A
        A = sheet.citing(readings.UNLISTED_DENSITY, self.corrected(A, boat, sheet))
        sheet.at_least("area_cm2", A, offered=self.area(), clause=clause)
        s = tapered(row.read("s_T", "chine_siding_mm"), self.position, sheet, side=True)
        m = tapered(row.read("m_T", "chine_moulding_mm"), self.position, sheet, side=True)
        other = "A chine of other proportions than the table's needs the authority's consent."
        s = self.corrected(s, boat, sheet)
        sheet.at_least("siding_mm", s, clause=clause, discretion=other)
        sheet.at_least("moulding_mm", m, clause=clause, discretion=other)
        if boat.skinned:
            t = plank_thickness(BOTTOM, boat, sheet)
            sheet.at_least("faying_surface_mm", 2.5 * t, clause="5.3.8.2")
        if boat.skinned and self.siding_mm and self.moulding_mm:
            # The table's own siding is a little over half at 11 m, and more so in light timber.
            widest = greatest(s / m, 0.5) * sheet.given("m", self.moulding_mm, "mm")
            sheet.at_most(
                "widest_siding_mm",
                widest,
                offered=self.siding_mm,
                clause="5.3.8.2",
                discretion=other,
            )


class Stringer(Sawn):
    use = "stringers"
    only_on = "hard_chine"
    # Of a bottom stringer's siding and total area.
    share: ClassVar[float] = 1

    position: Position = "midship"
    spacing_mm: Spacing = None
    web_spacing_mm: Annotated[
        Spacing, Field(description="Of the web frames; theirs if left out.")
    ] = None
    count: Annotated[Count, Field(description="On each side of the boat.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        number, clause = (25, "5.3.7.1") if boat.skinned else (27, "5.3.9")
        row = boat.by_length(number, sheet, clause)
        s = tapered(row.read("s_T", "stringer_siding_mm"), self.position, sheet, side=True)
        m = tapered(row.read("m_T", "stringer_moulding_mm"), self.position, sheet, side=True)
        A = tapered(row.read("A_T", "stringer_area_mm2") / 100, self.position, sheet)
        s, A = self.corrected(s, boat, sheet), self.corrected(A, boat, sheet)
        if self.share != 1:
            c = sheet.citing(
                readings.SIDE_STRINGERS, sheet.given("c", self.share, clause="5.3.7.2")
            )
            s, A = s * c, A * c
        if boat.skinned:
            ratio = spacing_ratio(self.spacing_mm, row.read("a_T", "spacing_mm"), sheet, clause)
            f = self.keep_modulus(s, self._for_web_frames(ratio, boat, sheet), sheet, clause)
            sheet.at_least("moulding_mm", m * f, clause=clause)
            if self.count is None and A.known:
                # Rounded first, as interpolating leaves the area a hair above whole sections.
                n = math.ceil(round(100 * A.value / (s.value * m.value), 2))
                note = "of the table's section, to make up the area"
                sheet.at_least("count", sheet.given("n_T", n, note=note), clause=clause)
        else:
            many = (self.count or 0) > 3
            special = "More than three stringers are specially considered." if many else ""
            sheet.at_least("siding_mm", s, clause=clause, discretion=special)
            sheet.at_least("moulding_mm", m, clause=clause, discretion=special)
            sheet.at_least("count", 3, clause=clause)
        offered = None
        if self.count and self.siding_mm and self.moulding_mm:
            offered = self.count * self.siding_mm * self.moulding_mm / 100
        sheet.at_least("area_per_side_cm2", A, offered=offered, clause=clause)

    def _for_web_frames(self, ratio: Number, boat: Boat, sheet: Sheet) -> Number:
        spacing = widest_spacing(self.web_spacing_mm, sheet, "web_frame")
        S_T = boat.by_length(23, sheet, "5.3.4.1").read("S_T", "spacing_mm")
        if spacing is None or compare(spacing, S_T.value) == 0:
            return ratio
        S = sheet.given("S_web", spacing, "mm", note="spacing of web frames")
        return sheet.let("r_web", ratio * (S / S_T) ** sheet.either("n", readings.WEB_SPACING))


class BottomStringer(Stringer):
    """Bottom stringers of a hard chine hull, by Table 25 or, if single planked, Table 27."""

    kind = "bottom_stringer"
    swahili = "Tamkisi"
    lies_in = "bottom_longitudinal"


class SideStringer(Stringer):
    """Topside stringers of a hard chine hull, at 60 % of Table 25."""

    kind = "side_stringer"
    lies_in = "side_longitudinal"
    share = 0.6

    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        return "" if boat.skinned else "is for a hard chine hull that is not single planked."
