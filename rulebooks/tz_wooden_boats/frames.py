"""Frames of all seven types (5.2.5), and the web frames of a hard chine hull (5.3.4)."""

from typing import Annotated

from pydantic import Field

from rulebooks.fields import Real
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import (
    Part,
    Position,
    Sawn,
    Size,
    Spacing,
    spacing_ratio,
    widest_spacing,
)

AtMast = Annotated[bool, Field(description="One of the frames beside a mast (5.2.5.3.6).")]


class TimberFrame(Sawn):
    swahili = "Taluma"
    use = "frames"
    lies_in = "frame"

    position: Position = "midship"

    def scantlings(
        self, build: str, a: float | None, boat: Boat, sheet: Sheet, mast: float = 1
    ) -> Quantity:
        """Judge siding and moulding by Table 4's columns for `build`. Gives the moulding factor."""
        row = boat.by_depth(4, sheet, "5.2.5.3.1")
        s = self.corrected(row.read("s_T", f"{build}_siding_mm"), boat, sheet)
        m = row.read("m_T", f"{build}_moulding_mm")
        if mast != 1:
            s = s * sheet.given("c_mast", mast, clause="5.2.5.3.6")
        elif self.position == "ends":
            c = sheet.given("c_end", 0.8 if build == "grown" else 0.9, clause="5.2.5.3.5")
            s, m = s * c, m * c if build == "grown" else m
        ratio = spacing_ratio(a, boat.frame_spacing(sheet), sheet, "5.2.5.3.2")
        f = self.keep_modulus(s, ratio, sheet, "5.2.5.3.1")
        sheet.at_least("moulding_mm", m * f, clause="5.2.5.3.1")
        return f

    def not_too_flat(self, mean_mm: float | None, sheet: Sheet, mast: float = 1) -> None:
        if self.siding_mm and mean_mm:
            s = sheet.given("s", self.siding_mm, "mm", note="siding")
            least = 2 * (s if mast == 1 else s / mast) / 3
            sheet.at_least("mean_moulding_mm", least, offered=mean_mm, clause="5.2.5.3.3")


class Frame(TimberFrame):
    """Bent, grown or laminated frame, by Table 4. A grown frame's moulding is at its heel."""

    kind = "frame"

    head_moulding_mm: Annotated[Size, Field(description="Of a grown frame, at its head.")] = None
    spacing_mm: Spacing = None
    at_mast: AtMast = False

    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        timber = not boat.hard_chine and boat.frames != "steel"
        return "" if timber else "is for a round bilge hull with timber frames."

    def size(self, boat: Boat, sheet: Sheet) -> None:
        mast = (1.6 if boat.frames == "bent" else 1.5) if self.at_mast else 1
        f = self.scantlings(boat.frames, self.spacing_mm, boat, sheet, mast)
        mean = self.moulding_mm
        if boat.frames == "grown":
            head = boat.by_depth(4, sheet, "5.2.5.3.1").read("m_head", "grown_head_mm")
            sheet.at_least("head_moulding_mm", head * f, clause="5.2.5.3.1")
            mean = mean and self.head_moulding_mm and (mean + self.head_moulding_mm) / 2
        self.not_too_flat(mean, sheet, mast)


class IntermediateFrame(TimberFrame):
    """Bent frame between the main frames of Types 5 to 7, or between web frames, by Table 4."""

    kind = "intermediate_frame"

    spacing_mm: Annotated[
        Spacing, Field(description="Of the main frames; on a hard chine hull, of these frames.")
    ] = None

    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        fitted = boat.hard_chine or boat.bent_frames_between
        return "" if fitted else "is for a hard chine hull, or for framing of Types 5 to 7."

    def size(self, boat: Boat, sheet: Sheet) -> None:
        a = widest_spacing(self.spacing_mm, sheet, "frame", "steel_frame")
        self.scantlings("bent" if boat.hard_chine else "intermediate", a, boat, sheet)
        self.not_too_flat(self.moulding_mm, sheet)


class SteelFrame(Part):
    """Steel angle frame, by Table 4."""

    kind = "steel_frame"
    only_on = "round_bilge"
    swahili = "Taluma"
    lies_in = "frame"

    position: Position = "midship"
    spacing_mm: Annotated[Spacing, Field(description="Heel to heel; the table's if left out.")] = (
        None
    )
    section_modulus_cm3: Annotated[
        Real | None, Field(ge=0.1, le=200, description="Of the angle alone.")
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        row = boat.by_depth(4, sheet, "5.2.5.3.1")
        angle = row.angle("Z_angle", "steel_angle")
        Z = angle.choosing(row.read("Z_T", "steel_modulus_cm3"))
        if boat.frames != "steel":
            Z = sheet.doubted(Z, f"The boat is stated to have {boat.frames} frames (5.2.5.2.2).")
        if self.position == "ends":
            thinned = row.angle("Z_end", "steel_angle", 0.9)
            Z = Z * sheet.let("c_end", thinned / angle, clause="5.2.5.3.5")
        ratio = spacing_ratio(self.spacing_mm, boat.frame_spacing(sheet), sheet, "5.2.5.3.4")
        sheet.at_least("section_modulus_cm3", Z * ratio, clause="5.2.5.3.1")


class WebFrame(Sawn):
    """Transverse web frame of a hard chine hull, by Table 23."""

    kind = "web_frame"
    swahili = "Taluma"
    use = "frames"
    only_on = "hard_chine"
    lies_in = "frame"

    spacing_mm: Spacing = None
    notch_mm: Annotated[
        Real | None, Field(ge=1, le=200, description="Depth of the notches for stringers, if any.")
    ] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        row = boat.by_length(23, sheet, "5.3.4.1")
        s = self.corrected(row.read("s_T", "siding_mm"), boat, sheet)
        ratio = spacing_ratio(self.spacing_mm, row.read("a_T", "spacing_mm"), sheet, "5.3.4.1")
        m = row.read("m_T", "moulding_mm") * self.keep_modulus(s, ratio, sheet, "5.3.4.1")
        if self.notch_mm and m.known and 8 * self.notch_mm > (self.moulding_mm or m.value):
            m = m + sheet.given("n", self.notch_mm, "mm", clause="5.3.4.2", note="notch")
        sheet.at_least("moulding_mm", m, clause="5.3.4.1")
