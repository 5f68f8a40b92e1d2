"""The centreline structure: 5.2.1 to 5.2.4, 5.3.1 and 5.3.2."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from rulebooks.fields import Real, quoted
from rulebooks.inputs import AnyMember
from rulebooks.quantities import Quantity, least
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import (
    STANDARD_KGM3,
    Area,
    Sawn,
    Section,
    Size,
    Timber,
    greatest_of,
)
from rulebooks.tz_wooden_boats.planking import BOTTOM, plank_thickness


class Centreline(Section):
    use = "keels"
    lies_in = "keel"

    def by_table_20(self, boat: Boat, sheet: Sheet, clause: str) -> tuple[Quantity, Quantity]:
        """Judge the area, and give the table's siding and moulding."""
        row = boat.by_length(20, sheet, clause)
        A = self.corrected(row.read("A_T", f"{self.kind}_area_mm2") / 100, boat, sheet)
        sheet.at_least("area_cm2", A, offered=self.area(), clause=clause)
        s = self.corrected(row.read("s_T", f"{self.kind}_siding_mm"), boat, sheet)
        return s, row.read("m_T", f"{self.kind}_moulding_mm")


class Keel(Centreline):
    """Wood keel, by Table 3 or 20. Under Table 3, a motor boat's area includes its hog."""

    kind = "keel"
    swahili = "Mtako/Mkuku"

    shaft_tube_mm: Annotated[
        Real | None,
        Field(
            ge=0, le=400, description="Of a hard chine keel: the bore for a tube, or 0 for none."
        ),
    ] = None
    end_siding_mm: Annotated[Size, Field(description="Where a keel of Table 3 is tapered.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        if boat.skinned:
            self._hard_chine(boat, sheet)
            return
        clause = "5.3.1.1" if boat.hard_chine else "5.2.1.1"
        row = boat.by_length(3, sheet, clause)
        s = self.corrected(row.read("s_T", f"{boat.propulsion}_keel_siding_mm"), boat, sheet)
        if boat.centreboard:
            s = sheet.doubted(s, "A keel that is cut for a centreboard needs more (5.2.1.6).")
        sheet.at_least("siding_mm", s, clause=clause)
        if self.end_siding_mm:
            stem = self.corrected(row.read("s_stem", f"{boat.propulsion}_heel_mm"), boat, sheet)
            sheet.at_least("end_siding_mm", least(stem, s), clause=clause)
        if boat.propulsion == "sail":
            sheet.at_least("moulding_mm", row.read("m_T", "sail_keel_moulding_mm"), clause=clause)
            return
        m = sheet.given("s", self.siding_mm, "mm", note="siding") if self.siding_mm else s
        sheet.at_least("moulding_mm", m, clause=clause)
        A = self.corrected(row.read("A_T", "motor_keel_area_cm2"), boat, sheet)
        sheet.at_least("area_cm2", A, offered=self._with_hog(boat, sheet), clause=clause)

    def _hard_chine(self, boat: Boat, sheet: Sheet) -> None:
        s, m = self.by_table_20(boat, sheet, "5.3.1.1")
        if not self.is_varied(s, m):
            sheet.at_least("siding_mm", s, clause="5.3.1.1")
            sheet.at_least("moulding_mm", m, clause="5.3.1.1")
            if self.shaft_tube_mm is None:
                return
        if self.shaft_tube_mm is None:
            d = sheet.missing("d", "Give the bore for the shaft tube, or 0 if there is none.")
        else:
            d = sheet.given("d", self.shaft_tube_mm, "mm", note="shaft tube")
        beside = (sheet.given("s", self.siding_mm, "mm") - d) / 2 if self.siding_mm else None
        sheet.at_least("half_siding_clear_of_tube_mm", 0.25 * s, offered=beside, clause="5.3.1.1")

    def _with_hog(self, boat: Boat, sheet: Sheet) -> Quantity | float | None:
        if not (self.siding_mm and self.moulding_mm):
            return self.area_cm2
        A = sheet.given("s", self.siding_mm, "mm") * sheet.given("m", self.moulding_mm, "mm") / 100
        hog = sheet.neighbours.ask(_smallest_hog)
        if hog and (area := hog.area()):
            # A hog of lighter timber than the keel counts for that much less.
            W, W_hog = self.density(boat, sheet), hog.density(boat, sheet, "W_hog")
            standard = STANDARD_KGM3[self.use]
            share = least(
                (standard if W_hog is None else W_hog) / (standard if W is None else W), 1
            )
            A = A + sheet.given("A_hog", area, "cm²", note=quoted(hog.name)) * share
        return sheet.let("A", least(A, self.area_cm2) if self.area_cm2 else A, "cm²")


class Hog(Centreline):
    """Hog, by note 1 to Table 3 or by Table 20."""

    kind = "hog"
    swahili = "Bitana"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        if not boat.skinned:
            t = plank_thickness(BOTTOM, boat, sheet)
            sheet.at_least("moulding_mm", 2 * t, clause="5.2.1.1")
            return
        s, m = self.by_table_20(boat, sheet, "5.3.1.2")
        if self.is_varied(s, m):
            t = plank_thickness(BOTTOM, boat, sheet)
            if siding := greatest_of("siding_mm", sheet, "keel"):
                keel = sheet.given("s_keel", siding, "mm", note="siding of the keel")
            else:
                keel = sheet.missing("s_keel", "Give the siding of the keel.")
            s, m = keel + 2 * (1.75 * t), 2.5 * t
        sheet.at_least("siding_mm", sheet.citing(readings.UNLISTED_DENSITY, s), clause="5.3.1.2")
        sheet.at_least("moulding_mm", m, clause="5.3.1.2")


def _smallest_hog(members: Sequence[AnyMember]) -> Hog | None:
    hogs = (member for member in members if isinstance(member, Hog))
    return min(hogs, key=lambda hog: hog.area() or 0, default=None)


class Stem(Timber):
    """Stem, by Table 3. On a hard chine hull its heel is no smaller than the keel of Table 20."""

    kind = "stem"
    swahili = "Fashini ya mbele"
    use = "stems"

    heel_siding_mm: Annotated[Size, Field(description="Athwartships, at the heel.")] = None
    heel_moulding_mm: Annotated[Size, Field(description="Fore and aft, at the heel.")] = None
    head_siding_mm: Annotated[Size, Field(description="Athwartships, at the head.")] = None
    head_moulding_mm: Annotated[Size, Field(description="Fore and aft, at the head.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        if boat.hard_chine:
            row = boat.by_length(20, sheet, "5.3.2.1")
            s = self.corrected(row.read("s_T", "keel_siding_mm"), boat, sheet)
            sheet.at_least("heel_siding_mm", s, clause="5.3.2.1")
            sheet.at_least(
                "heel_moulding_mm", row.read("m_T", "keel_moulding_mm"), clause="5.3.2.1"
            )
            return
        row = boat.by_length(3, sheet, "5.2.2.1")
        for end in ("heel", "head"):
            side = row.read("s_T", f"{boat.propulsion}_{end}_mm")
            sheet.at_least(f"{end}_siding_mm", self.corrected(side, boat, sheet), clause="5.2.2.1")
            sheet.at_least(f"{end}_moulding_mm", side, clause="5.2.2.1")


class Sternpost(Sawn):
    """Sternpost at the after edge of the back rabbet, by Table 3."""

    kind = "sternpost"
    swahili = "Fashini ya nyuma"
    use = "sternposts"
    only_on = "round_bilge"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        side = boat.by_length(3, sheet, "5.2.3.1").read("s_T", f"{boat.propulsion}_head_mm")
        sheet.at_least("siding_mm", self.corrected(side, boat, sheet), clause="5.2.3.1")
        sheet.at_least("moulding_mm", side, clause="5.2.3.1")


class CounterTimber(Timber):
    """Counter timber, from the rule area of the sternpost."""

    kind = "counter_timber"
    use = "sternposts"
    only_on = "round_bilge"

    area_cm2: Annotated[Area, Field(description="Cross section at the forward end.")] = None
    end_area_cm2: Annotated[Area, Field(description="Cross section at the after end.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        side = boat.by_length(3, sheet, "5.2.3.1").read("s_T", f"{boat.propulsion}_head_mm")
        A = sheet.let("A", self.corrected(side**2 / 100, boat, sheet), "cm²")
        sheet.at_least("area_cm2", A, clause="5.2.4.1")
        sheet.at_least("end_area_cm2", 0.75 * A, clause="5.2.4.1")
