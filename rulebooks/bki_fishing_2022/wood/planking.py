"""2.C.2, 6, 7.1 and 10: the shell, decks, shelves and houses."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.bki_fishing_2022.wood import readings
from rulebooks.bki_fishing_2022.wood.numerals import SHELL, frame_spacing, longitudinal, table
from rulebooks.bki_fishing_2022.wood.timber import (
    LIGHT,
    MEDIUM,
    Area,
    FrameSpacing,
    Length,
    Plank,
    Size,
    TimberPart,
    offered,
    spacing,
)
from rulebooks.fields import Real
from rulebooks.inputs import AnyMember, Misfit
from rulebooks.quantities import Quantity, greatest, least
from rulebooks.sheet import Sheet

BILGE = table("2.22", "bilge")
WIDTHS = table("2.23")
HOUSES = table("2.32")
PLYWOOD_SIDES = table("2.32", "plywood")
# The last numeral at which Table 2.22 has no bilge plank.
NO_BILGE_PLANK_M2 = 35

Thickness = Annotated[Plank, Field(description="Thickness offered, after shaping.")]
Plywood = Annotated[bool, Field(description="Of plywood instead of solid planks.")]


class Planked(TimberPart):
    spacing_mm: FrameSpacing
    thickness_mm: Thickness = None
    plank_width_mm: Annotated[Size, Field(description="Of the widest plank.")] = None

    def tabulated(self, column: str, boat: Boat, sheet: Sheet, clause: str) -> Quantity:
        t_0 = sheet.lookup("t_0", SHELL, column, longitudinal(boat, sheet), "mm", clause=clause)
        t = t_0 * spacing(self.spacing_mm, sheet) / frame_spacing(boat, sheet)
        return self.corrected(sheet.citing(readings.PLANKING, t), sheet)

    def judge_width(self, column: str, sheet: Sheet, clause: str, discretion: str = "") -> None:
        if self.plank_width_mm is None:
            return
        t = offered("t", self.thickness_mm, "thickness_mm", sheet)
        if t.known and t > WIDTHS.keys[-1]:
            t = least(t, WIDTHS.keys[-1])
            discretion = "Table 2.23 ends at planks 52 mm thick, and this one is thicker."
        b = sheet.lookup("b_0", WIDTHS, column, t, "mm", clause=clause)
        b = sheet.citing(readings.RANGES, b)
        sheet.at_most("plank_width_mm", b, clause=clause, discretion=discretion)


class Planking(Planked):
    """Shell planking."""

    kind = "planking"
    lies_in = "side"
    standard_kgm3 = MEDIUM
    under_water = True

    build: Annotated[
        Literal["carvel", "clinker", "double"],
        Field(
            description="How it is laid. The thickness of double planking is that of both skins."
        ),
    ] = "carvel"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        t = self.tabulated("shell_mm", boat, sheet, "2.C.2.1")
        if self.build == "clinker" and t.known:
            # The wider spacing is granted at the table's thickness, and earns no thinner plank.
            t_1 = sheet.let("t_carvel", t, "mm")
            a, a_0 = spacing(self.spacing_mm, sheet), frame_spacing(boat, sheet)
            t = t_1 / least(1.65, greatest(1, a / a_0))
        elif self.build == "double" and longitudinal(boat, sheet) > 28:
            t = sheet.given("c", 0.9, clause="2.C.2.2", note="double planking") * t
        sheet.at_least("thickness_mm", t, clause="2.C.2.1")
        self.judge_width("shell_mm", sheet, "2.C.2.1")


class DeckPlanking(Planked):
    """Deck of strip planks or plywood. Its spacing is that of the beams."""

    kind = "deck_planking"
    lies_in = "deck"
    standard_kgm3 = LIGHT

    plywood: Plywood = False
    scarf_mm: Annotated[Length, Field(description="Of the shortest scarf in plywood.")] = None

    @model_validator(mode="after")
    def _scarfed_if_plywood(self) -> Self:
        if self.scarf_mm is not None and not self.plywood:
            raise Misfit("scarf_mm", "is for plywood decks")
        return self

    def is_timber(self) -> bool:
        return not self.plywood

    def size(self, boat: Boat, sheet: Sheet) -> None:
        t = self.tabulated("deck_mm", boat, sheet, "2.C.7.1.1")
        if self.plywood:
            sheet.at_least("thickness_mm", 0.65 * t, clause="2.C.7.1.3")
            if self.scarf_mm is not None:
                t = offered("t", self.thickness_mm, "thickness_mm", sheet)
                sheet.at_least("scarf_mm", 10 * t, clause="2.C.7.1.3")
            return
        sheet.at_least("thickness_mm", t, clause="2.C.7.1.1")
        self.judge_width("deck_mm", sheet, "2.C.7.1.2", "Table 2.23 need only be roughly met.")


def shell_planks(members: Sequence[AnyMember]) -> list[float | None]:
    return [member.thickness_mm for member in members if isinstance(member, Planking)]


def deck_planks(members: Sequence[AnyMember]) -> list[float | None]:
    return [member.thickness_mm for member in members if isinstance(member, DeckPlanking)]


def thickest_plank(sheet: Sheet, of: Literal["shell", "deck"] = "shell") -> Quantity:
    planks = sheet.neighbours.ask(shell_planks if of == "shell" else deck_planks)
    if not planks or None in planks:
        return sheet.missing(f"t_{of}", f"Give the thickness of the {of} planking.")
    return sheet.given(f"t_{of}", max(filter(None, planks)), "mm", note=f"thickest {of} planking")


class CoveringBoard(TimberPart):
    """Hardwood plank sheer, around the edge of the deck."""

    kind = "covering_board"
    standard_kgm3 = MEDIUM

    thickness_mm: Thickness = None
    width_mm: Annotated[Size, Field(description="Width offered.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        clause = "2.C.7.1.4"
        t_0 = sheet.lookup("t_0", SHELL, "shell_mm", longitudinal(boat, sheet), "mm", clause=clause)
        t = self.corrected(t_0, sheet)
        sheet.at_least("thickness_mm", t, clause=clause)
        if self.thickness_mm:
            t = sheet.given("t", self.thickness_mm, "mm", note="thickness offered")
        sheet.at_least("width_mm", sheet.citing(readings.RANGES, 3 * t), clause=clause)


def covering_boards(members: Sequence[AnyMember]) -> list[float]:
    return [m.thickness_mm for m in members if isinstance(m, CoveringBoard) and m.thickness_mm]


class Longitudinal(TimberPart):
    standard_kgm3 = LIGHT

    area_cm2: Area = None

    def shelf(self, boat: Boat, sheet: Sheet) -> Quantity:
        N_l = longitudinal(boat, sheet)
        return sheet.lookup("A_0", SHELL, "shelf_cm2", N_l, "cm²", clause="2.C.6.1")


class Tapering(Longitudinal):
    at_end: Annotated[
        bool, Field(description="The section at the stem or transom, which may be 75 %.")
    ] = False
    height_mm: Annotated[Size, Field(description="Needed to judge a scarf.")] = None
    scarf_mm: Annotated[Length, Field(description="Of the shortest scarf or butt joint.")] = None

    def judge(self, A_0: Quantity, sheet: Sheet) -> None:
        A = self.corrected(0.75 * A_0 if self.at_end else A_0, sheet)
        sheet.at_least("area_cm2", A, clause="2.C.6.1")
        if self.scarf_mm is not None:
            h = offered("h", self.height_mm, "height_mm", sheet)
            sheet.at_least("scarf_mm", 6 * h, clause="2.C.6.1")


class BeamShelf(Tapering):
    """Beam shelf of one side, with all its parts and net of any notches for the beams."""

    kind = "beam_shelf"
    lies_in = "deck_girder"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        self.judge(self.shelf(boat, sheet), sheet)


class BilgePlank(Tapering):
    """Bilge planks of one side, inside the frames."""

    kind = "bilge_plank"
    lies_in = "side_longitudinal"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        N_l = longitudinal(boat, sheet)
        if N_l <= NO_BILGE_PLANK_M2:
            A_0 = sheet.let("A_0", 0 * N_l, "cm²", note="Table 2.22 asks for none")
        else:
            row = greatest(N_l, BILGE.keys[0])
            A_0 = sheet.lookup("A_0", BILGE, "bilge_cm2", row, "cm²", clause="2.C.6.1")
        self.judge(A_0, sheet)


class MastShelf(Longitudinal):
    """Additional shelf in way of a mast and its chain plates."""

    kind = "mast_shelf"

    divided: Annotated[
        bool, Field(description="The beam shelf is itself in a primary and a secondary part.")
    ] = False
    length_m: Annotated[Real | None, Field(ge=0.3, le=30, description="Length offered.")] = None

    def features(self) -> set[str]:
        return {"wood_mast"}

    def size(self, boat: Boat, sheet: Sheet) -> None:
        A = (0.5 if self.divided else 0.75) * self.shelf(boat, sheet)
        sheet.at_least("area_cm2", self.corrected(A, sheet), clause="2.C.6.4")
        sheet.at_least("length_m", 0.3 * boat.L_WL(sheet), clause="2.C.6.4")


class HousePanel(TimberPart):
    plywood: Plywood = False
    thickness_mm: Thickness = None

    def is_timber(self) -> bool:
        return not self.plywood

    def features(self) -> set[str]:
        return {"wood_house"}


class HouseSide(HousePanel):
    """Side wall of a wooden deckhouse or coachroof."""

    kind = "house_side"
    lies_in = "superstructure"
    standard_kgm3 = LIGHT

    def size(self, boat: Boat, sheet: Sheet) -> None:
        source, column = (PLYWOOD_SIDES, "plywood_side_mm") if self.plywood else (HOUSES, "side_mm")
        t = sheet.lookup("t_0", source, column, longitudinal(boat, sheet), "mm", clause="2.C.10.4")
        sheet.at_least("thickness_mm", sheet.citing(readings.DENSITY, t), clause="2.C.10.4")


class HouseDeck(HousePanel):
    """Top of a wooden deckhouse or coachroof."""

    kind = "house_deck"
    lies_in = "superstructure"
    standard_kgm3 = LIGHT

    def size(self, boat: Boat, sheet: Sheet) -> None:
        column = "plywood_deck_mm" if self.plywood else "deck_mm"
        t = sheet.lookup("t_0", HOUSES, column, longitudinal(boat, sheet), "mm", clause="2.C.10.4")
        sheet.at_least("thickness_mm", self.corrected(t, sheet), clause="2.C.10.4")


class Carline(TimberPart):
    """Carline along the side of a deck opening."""

    kind = "carline"
    standard_kgm3 = MEDIUM

    area_cm2: Area = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        N_l = longitudinal(boat, sheet)
        A = sheet.lookup("A_0", HOUSES, "carline_cm2", N_l, "cm²", clause="2.C.10.3")
        sheet.at_least("area_cm2", self.corrected(A, sheet), clause="2.C.10.3")
