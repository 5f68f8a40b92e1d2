"""2.C.8 and 9: the keel, stem and transom beam."""

from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.bki_fishing_2022.wood import readings
from rulebooks.bki_fishing_2022.wood.framing import Frame
from rulebooks.bki_fishing_2022.wood.numerals import longitudinal, table
from rulebooks.bki_fishing_2022.wood.planking import thickest_plank
from rulebooks.bki_fishing_2022.wood.timber import HEAVY, Area, Length, Size, TimberPart, offered
from rulebooks.inputs import AnyMember
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

KEELS = table("2.31")


class Backbone(TimberPart):
    standard_kgm3 = HEAVY
    under_water = True

    def keel(self, symbol: str, column: str, boat: Boat, sheet: Sheet) -> Quantity:
        x = sheet.lookup(symbol, KEELS, column, longitudinal(boat, sheet), "mm", clause="2.C.8.1")
        return sheet.citing(readings.KEEL_ROWS, x)


class Rabbeted(Backbone):
    height_mm: Annotated[
        Size, Field(description="Moulded: of a keel amidships, of a stem at the waterline.")
    ] = None
    rabbet_mm: Annotated[Size, Field(description="Width of the rabbet.")] = None
    scarf_mm: Annotated[
        Length, Field(description="Length of the shortest scarf, unless it is in one piece.")
    ] = None

    def judge_scarf(self, sheet: Sheet, clause: str) -> None:
        if self.scarf_mm is not None:
            h = offered("h", self.height_mm, "height_mm", sheet)
            sheet.at_least("scarf_mm", 6 * h, clause=clause)


class Keel(Rabbeted):
    """Wooden keel."""

    kind = "wood_keel"
    lies_in = "keel"

    propulsion: Annotated[
        Literal["motor", "sail"], Field(description="A sailing vessel's keel is wider.")
    ]
    laminated: Annotated[bool, Field(description="Glued from horizontal planks.")] = False
    width_mm: Annotated[Size, Field(description="Amidships.")] = None

    def features(self) -> set[str]:
        glued = {"wood_glued"} if self.laminated else set()
        return glued | ({"wood_mast"} if self.propulsion == "sail" else set())

    def size(self, boat: Boat, sheet: Sheet) -> None:
        h_0 = self.keel("h_0", "height_mm", boat, sheet)
        b_0 = self.keel("b_0", f"{self.propulsion}_width_mm", boat, sheet)
        h = 0.95 * h_0 if self.laminated else h_0
        sheet.at_least("height_mm", self.corrected(h, sheet), clause="2.C.8.1")
        sheet.at_least("width_mm", self.corrected(b_0, sheet), clause="2.C.8.1")
        sheet.at_least("rabbet_mm", h_0 / 2, clause="2.C.8.3")
        self.judge_scarf(sheet, "2.C.8.6")


class Stem(Rabbeted):
    """Wooden stem or sternpost."""

    kind = "stem"

    thickness_mm: Annotated[Size, Field(description="Between the rabbets.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        h = 1.2 * self.keel("h_0", "height_mm", boat, sheet)
        t = thickest_plank(sheet)
        sheet.at_least("height_mm", self.corrected(h, sheet), clause="2.C.9.1")
        sheet.at_least("thickness_mm", 2 * t, clause="2.C.9.1")
        sheet.at_least("rabbet_mm", 1.5 * t, clause="2.C.9.1")
        self.judge_scarf(sheet, "2.C.9.2")


def bent_frames(members: Sequence[AnyMember]) -> list[float | None]:
    return [m.moulding_mm for m in members if isinstance(m, Frame) and m.construction == "bent"]


class TransomBeam(Backbone):
    """Horn timber, from the sternpost to the transom."""

    kind = "transom_beam"

    aft_end: Annotated[
        bool, Field(description="The section at its after end, clear of the rudder stock.")
    ] = False
    area_cm2: Area = None
    height_mm: Annotated[Size, Field(description="Judged in a hull with bent frames.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        h_0 = self.keel("h_0", "height_mm", boat, sheet)
        A = sheet.let("h_stem", 1.2 * h_0 / 10, "cm", clause="2.C.9.1") ** 2
        A = self.corrected(0.75 * A if self.aft_end else A, sheet)
        sheet.at_least("area_cm2", A, clause="2.C.9.6")
        if frames := sheet.neighbours.ask(bent_frames):
            if None in frames:
                h = sheet.missing("h_frame", "Give the bent frames by siding and moulding.")
            else:
                h = sheet.given("h_frame", max(filter(None, frames)), "mm", note="bent frames")
            sheet.at_least("height_mm", 2.5 * h, clause="2.C.9.6")
