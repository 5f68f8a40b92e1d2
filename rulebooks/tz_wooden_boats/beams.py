"""Beams and hanging knees: 5.2.10 and Table 19."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.fields import Real
from rulebooks.quantities import Number, Quantity, least, sqrt
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import (
    Angle,
    BeamLength,
    Count,
    Length,
    Metal,
    Part,
    Position,
    Sawn,
    Size,
    Spacing,
    Strap,
    Timber,
    spacing_ratio,
)
from rulebooks.tz_wooden_boats.tables import Row, table


def _row(number: int, span_m: float, sheet: Sheet, clause: str) -> Row:
    span = sheet.given("l", span_m, "m", note="length of beam")
    return Row(table(number, "span_m"), span, sheet, clause)


class TimberBeam(Sawn):
    swahili = "Fundo"
    use = "beams"

    end_moulding_mm: Annotated[Size, Field(description="At its ends.")] = None
    span_m: BeamLength
    spacing_mm: Spacing = None

    def judge_section(
        self, s: Quantity, ratio: Number, row: Row, sheet: Sheet, prefix: str = ""
    ) -> None:
        """The table's sizes are minimums, which only a closer spacing may lower."""
        f = self.keep_modulus(s, ratio, sheet, row.clause)
        lowest = sqrt(least(ratio, 1)) if isinstance(ratio, Quantity) else 1
        for field, column in (("moulding_mm", "moulding_mm"), ("end_moulding_mm", "end_mm")):
            m_T, offered = row.read("m_T", prefix + column), getattr(self, field)
            m = m_T * f
            if offered and m_T.known and m_T * lowest > offered:
                m = sheet.doubted(m, "A wider, shallower beam than the table's is less stiff.")
            sheet.at_least(field, m, clause=row.clause)


class DeckBeam(TimberBeam):
    """Timber deck beam, by Table 14. Its moulding is at the middle."""

    kind = "deck_beam"
    lies_in = "beam"

    duty: Annotated[
        Literal["ordinary", "half", "strong", "cabin_deck"],
        Field(description="Strong beams stand at masts and at the ends of openings."),
    ] = "ordinary"
    position: Position = "midship"
    laminated: Annotated[bool, Field(description="Glued up from layers.")] = False

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(14, self.span_m, sheet, "5.2.10.1.1")
        group = {"half": "ends", "strong": "strong"}.get(self.duty, self.position)
        s = self.corrected(row.read("s_T", f"{group}_siding_mm"), boat, sheet)
        if self.laminated:
            s = s * sheet.given("c", 0.85, clause="5.2.10.1.3", note="laminated")
        ratio: Number = 1
        if self.duty != "strong":
            a_T = row.read("a_T", "spacing_mm")
            ratio = spacing_ratio(self.spacing_mm, a_T, sheet, "5.2.10.1.2")
        if self.duty == "cabin_deck":
            ratio = ratio * sheet.given("c_cabin", 0.6, clause="5.2.10.4.1")
        self.judge_section(s, ratio, row, sheet, f"{group}_")


class CoachroofBeam(TimberBeam):
    """Beam of a coachroof or deckhouse, by Table 19. Its moulding is at the middle."""

    kind = "coachroof_beam"
    lies_in = "superstructure"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(19, self.span_m, sheet, "5.2.14.2.1")
        s = self.corrected(row.read("s_T", "siding_mm"), boat, sheet)
        ratio = spacing_ratio(self.spacing_mm, row.read("a_T", "spacing_mm"), sheet, "5.2.14.2.5")
        self.judge_section(s, ratio, row, sheet)


class SteelBeam(Angle):
    """Steel angle beam and its knee, by Table 16."""

    kind = "steel_beam"
    shows = ("steel_beams",)
    swahili = "Fundo"
    lies_in = "beam"

    span_m: Annotated[BeamLength, Field(description="Amidships, to the toe of the frame.")]
    deck: Annotated[Literal["upper", "cabin"], Field(description="The deck on it.")] = "upper"
    pillared: Annotated[bool, Field(description="On a row of pillars, or a half beam.")] = False
    position: Position = "midship"
    spacing_mm: Spacing = None
    knee_mm: Annotated[Metal, Field(description="Thickness of the beam knee.")] = None
    knee_arm_mm: Annotated[Length, Field(description="Length of the knee's arms.")] = None
    knee_throat_mm: Annotated[Length, Field(description="Across the knee's throat.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(16, self.span_m, sheet, "5.2.10.5.2")
        group = f"{self.deck}_pillared" if self.pillared else self.deck
        Z = row.angle("Z_T", f"{group}_angle", 0.9 if self.position == "ends" else 1)
        Z = sheet.citing(readings.CABIN_BEAMS, Z) if self.deck == "cabin" else Z
        ratio = spacing_ratio(self.spacing_mm, row.read("a_T", "spacing_mm"), sheet, row.clause)
        self.judge_modulus(Z * ratio, sheet, row.clause)

        sheet.at_least("knee_mm", row.read("t_T", f"{group}_knee_mm"), clause="5.2.10.5.4")
        if self.depth_mm:
            arm = 2.5 * sheet.given("h", self.depth_mm, "mm", note="depth of the beam")
        else:
            arm = sheet.missing("h", "Give the depth of the beam.")
        sheet.at_least("knee_arm_mm", arm, clause="5.2.10.5.4")
        arm = sheet.given("l_arm", self.knee_arm_mm, "mm") if self.knee_arm_mm else arm
        sheet.at_least("knee_throat_mm", 0.6 * arm, clause="5.2.10.5.4")


class MastPlate(Part):
    """Deck plate on steel beams, where a mast is wedged."""

    kind = "mast_plate"

    hole_mm: Annotated[Real, Field(ge=50, le=1000, description="Diameter of the mast hole.")]
    length_mm: Annotated[Length, Field(description="The lesser of its length and breadth.")] = None
    thickness_mm: Annotated[Metal, Field(description="Of the plate.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row = boat.by_length(15, sheet, "5.2.10.5.6")
        sheet.at_least("length_mm", 3 * sheet.given("d", self.hole_mm, "mm"), clause=row.clause)
        t = row.read("t_T", "midship_strake_thickness_mm")
        sheet.at_least("thickness_mm", t, clause=row.clause)


class HangingKnees(Strap, Timber):
    """Hanging knees of the deck beams, by Table 14."""

    kind = "hanging_knees"
    swahili = "Betana"
    use = "knees"

    construction: Annotated[
        Literal["strap", "grown", "laminated", "angle"],
        Field(description="A flanged plate counts as an angle."),
    ]
    span_m: BeamLength
    position: Position = "midship"
    count: Annotated[Count, Field(description="On each side, over the whole boat.")] = None
    arm_mm: Annotated[Length, Field(description="Length of each arm.")] = None
    supported_mm: Annotated[
        Length, Field(description="At the ends: the frame or beam, a third of which is arm enough.")
    ] = None
    moulding_mm: Annotated[Size, Field(description="Of a timber knee, at the throat.")] = None

    def is_timber(self) -> bool:
        return self.construction in ("grown", "laminated")

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = _row(14, self.span_m, sheet, "5.2.10.2.5")
        sheet.at_least("count", row.next_up("n_T", "knees"), clause="5.2.10.2.3")
        arm = row.read("l_T", f"{self.position}_arm_mm")
        if self.position == "ends" and self.supported_mm:
            arm = least(arm, sheet.given("l_end", self.supported_mm, "mm") / 3)
        sheet.at_least("arm_mm", arm, clause=row.clause)
        if self.construction == "strap":
            self.judge_strap(row, sheet)
        elif self.construction == "angle":
            reason = "An angle knee is to be as strong as the strap of Table 14."
            sheet.refer("strength", reason, clause=row.clause)
        else:
            heel = boat.by_depth(4, sheet, "5.2.5.3.1").read("m_T", "grown_moulding_mm")
            heel = sheet.citing(readings.CROSS_REFERENCES, heel)
            more = 1.6 if self.construction == "grown" else 1.4
            sheet.at_least("moulding_mm", more * heel, clause="5.2.10.2.6")
