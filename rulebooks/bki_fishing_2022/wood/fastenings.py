"""2.C.11, with the butts of 2.C.2 and the frame straps of 2.C.5.6."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.bki_fishing_2022.wood import readings
from rulebooks.bki_fishing_2022.wood.numerals import banded, longitudinal, table, transverse
from rulebooks.bki_fishing_2022.wood.planking import covering_boards, thickest_plank
from rulebooks.bki_fishing_2022.wood.timber import Count, FrameSpacing, Length, Part, spacing
from rulebooks.fields import Real
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet

BACKBONE_BOLTS = table("2.33", limits_included=False)
FLOOR_BOLTS = table("2.34", limits_included=False)
PLANK_SCREWS = table("2.35", limits_included=False)
KNEE_SCREWS = table("2.36", limits_included=False)

# 2.C.2.4: in m, by the strakes between two butts, for planks under 20, to 33 and over 33 mm.
BUTT_SHIFTS = {0: (1.0, 1.2, 1.5), 1: (0.7, 0.9, 1.2), 2: (0.4, 0.6, 0.9)}

Diameter = Annotated[Real | None, Field(ge=2, le=50, description="Diameter offered.")]


class BackboneBolts(Part):
    """Bolts through the keel, stem, sternpost, deadwood and transom beam, or a horizontal knee."""

    kind = "backbone_bolts"

    joint: Annotated[
        Literal["backbone", "horizontal_knee"], Field(description="The column of Table 2.33.")
    ] = "backbone"
    bolt_mm: Diameter = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, N_l = "2.C.11.1.1", longitudinal(boat, sheet)
        d = banded(sheet, "d_0", BACKBONE_BOLTS, f"{self.joint}_mm", N_l, "mm", clause)
        sheet.at_least("bolt_mm", sheet.citing(readings.BOLT_BANDS, d), clause=clause)


class FloorBolts(Part):
    """Bolts of a floor: through its arms, and through its throat into the keel."""

    kind = "floor_bolts"

    at_ends: Annotated[bool, Field(description="Outside the middle 0.8 of the waterline.")] = False
    arm_bolts: Annotated[Count, Field(description="Number in each arm.")] = None
    arm_bolt_mm: Diameter = None
    throat_bolts: Annotated[Count, Field(description="Number in the throat.")] = None
    throat_bolt_mm: Diameter = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, N_t = "2.C.11.2.1", transverse(boat, sheet)
        bolts = self.throat_bolts or 0
        # One bolt more than the least allows thinner ones.
        if self.at_ends:
            number, diameter = "end_bolts", "end_two_mm" if bolts >= 2 else "end_mm"
        else:
            number, diameter = "midbody_bolts", "midbody_three_mm" if bolts >= 3 else "midbody_mm"
        for field, symbol, column, unit in (
            ("arm_bolts", "n_0", "arm_bolts", ""),
            ("arm_bolt_mm", "d_0", "arm_mm", "mm"),
            ("throat_bolts", "n_0", number, ""),
            ("throat_bolt_mm", "d_0", diameter, "mm"),
        ):
            least = banded(sheet, symbol, FLOOR_BOLTS, column, N_t, unit, clause)
            sheet.at_least(field, least, clause=clause)


# The planking that each joint holds, and the clauses for a screw's diameter and length.
JOINTS: dict[str, tuple[Literal["shell", "deck"], str, str]] = {
    "shell": ("shell", "2.C.11.3.1", "2.C.11.3.2"),
    "rabbet": ("shell", "2.C.11.3.5", "2.C.11.3.5"),
    "deck": ("deck", "2.C.11.5.4", "2.C.11.5.5"),
    "covering_board": ("deck", "2.C.11.5.1", "2.C.11.5.1"),
}


class PlankScrews(Part):
    """Screws of the shell or deck, sized for the design's thickest planking there."""

    kind = "plank_screws"

    joint: Annotated[
        Literal["shell", "rabbet", "deck", "covering_board"],
        Field(description="Shell to frames, shell to backbone, deck to beams, or board to shell."),
    ]
    screw_mm: Diameter = None
    length_mm: Annotated[Real | None, Field(ge=10, le=500, description="Of a screw.")] = None
    number: Annotated[Count, Field(description="In each shell plank at each frame.")] = None
    pitch_mm: Annotated[
        Real | None,
        Field(ge=10, le=1000, description="Between screws in a rabbet or covering board."),
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        planking, clause, length_clause = JOINTS[self.joint]
        t = thickest_plank(sheet, planking)
        if self.joint == "covering_board":
            t = greatest(t, thickest_plank(sheet))
            if boards := sheet.neighbours.ask(covering_boards):
                t = greatest(t, sheet.given("t_board", max(boards), "mm", note="covering board"))
        d = banded(sheet, "d_0", PLANK_SCREWS, f"{planking}_mm", t, "mm", clause)
        sheet.at_least("screw_mm", d, clause=clause)
        sheet.at_least("length_mm", sheet.citing(readings.RANGES, 2 * t), clause=length_clause)
        if self.joint == "shell":
            sheet.at_least("number", 2, clause=clause)
        elif self.joint != "deck":
            if self.screw_mm:
                d = sheet.given("d", self.screw_mm, "mm", note="diameter offered")
            sheet.at_most("pitch_mm", 12 * d, clause=clause)


class KneeScrews(Part):
    """Screws or rivets that hold hanging knees and shelves to the frames and beams."""

    kind = "knee_screws"

    number: Annotated[Count, Field(description="In each arm of a knee.")] = None
    screw_mm: Diameter = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, N_t = "2.C.11.4.2", transverse(boat, sheet)
        n = banded(sheet, "n_0", KNEE_SCREWS, "screws", N_t, "", clause)
        d = banded(sheet, "d_0", KNEE_SCREWS, "screw_mm", N_t, "mm", clause)
        sheet.at_least("number", n, clause=clause)
        sheet.at_least("screw_mm", d, clause=clause)


class PlankButts(Part):
    """Two strapped butts in the shell, and the shift between them."""

    kind = "plank_butts"

    frame_spacing_mm: FrameSpacing
    plank_width_mm: Annotated[Real, Field(ge=30, le=600, description="Of the wider plank.")]
    strakes_between: Annotated[
        int, Field(ge=0, le=2, description="With three between, butts may be in line.")
    ]
    shift_m: Annotated[
        Real | None, Field(ge=0, le=20, description="Distance between the butts.")
    ] = None
    bolts: Annotated[Count, Field(description="Number in each plank end.")] = None
    screw_mm: Diameter = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        t = thickest_plank(sheet)
        spaces = sheet.given("n", 3 - self.strakes_between, clause="2.C.2.3", note="frame spaces")
        by_frames = spaces * spacing(self.frame_spacing_mm, sheet) / 1000
        sheet.at_least("shift_m", greatest(by_frames, self._shift(t, sheet)), clause="2.C.2.4")
        b = sheet.given("b", self.plank_width_mm, "mm", note="width of plank")
        if b > 250:
            sheet.refer("bolts", "The table ends at planks 250 mm wide.", clause="2.C.2.7")
        else:
            sheet.at_least(
                "bolts", b.choosing(3 if b < 100 else 4 if b < 200 else 5), clause="2.C.2.7"
            )
        d = banded(sheet, "d_0", PLANK_SCREWS, "shell_mm", t, "mm", "2.C.11.3.3")
        sheet.at_least("screw_mm", d, clause="2.C.11.3.3")

    def _shift(self, t: Quantity, sheet: Sheet) -> Quantity:
        if not t.known:
            return t
        thin, middling, thick = BUTT_SHIFTS[self.strakes_between]
        return sheet.let("s_0", t.choosing(thin if t < 20 else middling if t <= 33 else thick), "m")


class FrameJoint(Part):
    """Joint between two futtocks of a grown frame."""

    kind = "frame_joint"

    joint: Annotated[
        Literal["strap", "overlap"], Field(description="Butted with a strap, or side by side.")
    ]
    frame_siding_mm: Annotated[Real, Field(ge=15, le=400, description="Breadth of the frame.")]
    length_mm: Annotated[Length, Field(description="Of the strap or the overlap.")] = None
    bolts: Annotated[Count, Field(description="Through a strap, into each futtock.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        b = sheet.given("b", self.frame_siding_mm, "mm", note="siding")
        sheet.at_least("length_mm", (7 if self.joint == "strap" else 3.5) * b, clause="2.C.5.6")
        if self.joint == "strap":
            N_t = transverse(boat, sheet)
            sheet.at_least("bolts", N_t.choosing(3 if N_t <= 2 else 4), clause="2.C.11.3.4")
