"""Floors and their bolts: 5.2.6 and 5.3.6."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.fields import Real
from rulebooks.quantities import greatest, least
from rulebooks.sheet import Sheet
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
    Size,
    Spacing,
    Strap,
    greatest_of,
)
from rulebooks.tz_wooden_boats.tables import Row

OnBentFrames = Annotated[
    bool, Field(description="On the intermediate frames of Types 5 to 7. Type 1 needs no tick.")
]


class Armed(Part):
    swahili = "Aligama"
    only_on = "round_bilge"
    lies_in = "floor"

    position: Position = "midship"
    arm_mm: Annotated[Length, Field(description="Length of each arm, on a round bilge.")] = None
    frame_length_m: Annotated[
        Real | None,
        Field(ge=0.3, le=10, description="At the ends, an arm need not exceed a third of it."),
    ] = None

    def judge_arms(self, row: Row, boat: Boat, sheet: Sheet, *, bent: bool = False) -> None:
        arm = row.read("l_T", "bent_arm_mm" if bent else f"{self.position}_arm_mm")
        if boat.frames == "steel" and not bent:
            arm = sheet.doubted(arm, "Steel frames take plate floors (5.2.6.2.1).")
        if self.position == "ends" and self.frame_length_m:
            arm = least(arm, 1000 * sheet.given("l_frame", self.frame_length_m, "m") / 3)
        sheet.at_least("arm_mm", arm, clause="5.2.6.3.1")


class Floor(Armed, Sawn):
    """Wood floor at the centreline, by Table 5 or 24."""

    kind = "floor"
    use = "floors"
    only_on = ""

    end_area_cm2: Annotated[Area, Field(description="At an arm's end, on a round bilge.")] = None
    keel_bolt_mm: Annotated[Metal, Field(description="Of ballast keel bolts through it.")] = None
    spacing_mm: Annotated[Spacing, Field(description="On a hard chine hull.")] = None
    at_web_frame: Annotated[bool, Field(description="In a web frame's throat (5.3.6.3).")] = False

    def size(self, boat: Boat, sheet: Sheet) -> None:
        if boat.hard_chine:
            self._hard_chine(boat, sheet)
        else:
            self._round_bilge(boat, sheet)
        if self.keel_bolt_mm:
            d = sheet.given("d", self.keel_bolt_mm, "mm", note="ballast keel bolt")
            sheet.at_least("siding_at_keel_mm", 3 * d, offered=self.siding_mm, clause="5.2.6.3.3")

    def _round_bilge(self, boat: Boat, sheet: Sheet) -> None:
        row = boat.by_depth(5, sheet, "5.2.6.3.1")
        s = self.corrected(row.read("s_T", "siding_mm"), boat, sheet)
        m = row.read("m_T", "moulding_mm")
        if boat.frames in ("bent", "steel"):
            s = sheet.doubted(s, "Wood floors are for grown or laminated frames (5.2.6.2.1).")
        sheet.at_least("siding_mm", s, clause="5.2.6.3.1")
        sheet.at_least("moulding_mm", m, clause="5.2.6.3.1")
        sheet.at_least("end_area_cm2", s * m / 200, clause="5.2.6.3.2")
        self.judge_arms(row, boat, sheet)

    def _hard_chine(self, boat: Boat, sheet: Sheet) -> None:
        row = boat.by_length(24, sheet, "5.3.6.2")
        s_R = self.corrected(row.read("s_T", "siding_mm"), boat, sheet)
        m = row.read("m_T", "moulding_mm")
        sheet.at_most("spacing_mm", 450, clause="5.3.6.1")
        if self.at_web_frame:
            if siding := greatest_of("siding_mm", sheet, "web_frame"):
                web = sheet.given("s_web", siding, "mm", note="siding of the web frame")
            else:
                web = boat.by_length(23, sheet, "5.3.4.1").read("s_web", "siding_mm")
            narrowest = least(web, s_R)
            sheet.at_least("siding_mm", narrowest, clause="5.3.6.3")
            s = sheet.given("s", self.siding_mm, "mm") if self.siding_mm else narrowest
            sheet.at_least("moulding_mm", m * greatest(s_R / s, 1), clause="5.3.6.3")
            return
        ratio = sheet.given("a", self.spacing_mm, "mm") / 450 if self.spacing_mm else 1
        f = self.keep_modulus(s_R, ratio, sheet, "5.3.6.2")
        sheet.at_least("moulding_mm", m * f, clause="5.3.6.2")


class StrapFloor(Armed, Strap):
    """Steel strap floor, by Table 5."""

    kind = "strap_floor"

    on_bent_frames: OnBentFrames = False

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row, bent = boat.by_depth(5, sheet, "5.2.6.3.1"), _bent(self.on_bent_frames, boat)
        self.judge_strap(row, sheet, bent)
        self.judge_arms(row, boat, sheet, bent=bool(bent))


class AngleFloor(Armed, Angle):
    """Steel angle floor, by Table 5."""

    kind = "angle_floor"

    on_bent_frames: OnBentFrames = False

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row, bent = boat.by_depth(5, sheet, "5.2.6.3.1"), _bent(self.on_bent_frames, boat)
        self.judge_modulus(row.angle("Z_T", f"{bent}floor_angle"), sheet, "5.2.6.3.1")
        self.judge_arms(row, boat, sheet, bent=bool(bent))


class PlateFloor(Part):
    """Steel plate floor on grown or steel frames, by Table 5."""

    kind = "plate_floor"
    swahili = "Aligama"
    only_on = "round_bilge"
    lies_in = "floor"

    position: Position = "midship"
    flanged: Annotated[bool, Field(description="In place of a reverse angle or face flat.")] = False
    machinery_space: Annotated[bool, Field(description="In a motor boat's engine room.")] = False
    depth_mm: Annotated[Size, Field(description="At the centreline.")] = None
    thickness_mm: Annotated[Metal, Field(description="Of the plate.")] = None
    keel_angle_mm: Annotated[Metal, Field(description="Thickness of the bottom angle.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row = boat.by_depth(5, sheet, "5.2.6.3.1")
        h = row.read("h_T", f"{self.position}_plate_width_mm")
        if boat.frames == "bent":
            h = sheet.doubted(h, "Bent frames take strap or angle floors (5.2.6.2.1).")
        sheet.at_least("depth_mm", h, clause="5.2.6.3.1")
        t = row.read("t_T", f"{self.position}_plate_thickness_mm")
        if self.machinery_space:
            t = t + sheet.given("t_m", 1, "mm", clause="5.2.6.3.7", note="machinery space")
        if self.flanged:
            t = t * sheet.given("c", 1.1, clause="5.2.6.3.6", note="flanged")
        if self.flanged and self.machinery_space:
            t = sheet.doubted(t, "In the machinery space a floor takes a face flat (5.2.6.3.7).")
        sheet.at_least("thickness_mm", t, clause="5.2.6.3.1")
        floor = sheet.given("t", self.thickness_mm, "mm") if self.thickness_mm else t
        sheet.at_least("keel_angle_mm", floor + 2.5, clause="5.2.6.3.6")


class FloorBolts(Part):
    """Bolts through the throat or an arm of a floor, by Table 6."""

    kind = "floor_bolts"
    only_on = "round_bilge"

    joint: Annotated[Literal["throat", "arm"], Field(description="To the keel, or to a frame.")]
    on_bent_frames: OnBentFrames = False
    arm_mm: Annotated[Length, Field(description="Length of the arm, if under 250 mm.")] = None
    diameter_mm: Annotated[Metal, Field(description="Of each bolt.")] = None
    count: Annotated[Count, Field(description="In the throat, or in each arm.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        column = f"{_bent(self.on_bent_frames, boat)}{self.joint}_mm"
        d = boat.by_depth(6, sheet, "5.2.6.4.1").next_up("d_T", column)
        sheet.at_least("diameter_mm", d, clause="5.2.6.4.1")
        if self.joint == "throat":
            sheet.at_least("count", 2, clause="5.2.6.4.3")
        else:
            sheet.at_least("count", 3 if (self.arm_mm or 250) < 250 else 4, clause="5.2.6.4.2")


def _bent(ticked: bool, boat: Boat) -> str:
    """The prefix of the columns for bent frames, on a boat that has any."""
    return "bent_" if boat.frames == "bent" or (ticked and boat.bent_frames_between) else ""
