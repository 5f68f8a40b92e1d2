"""1.C: the figures for machinery that differ from those of a cargo ship."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet

Bore = Annotated[Real | None, Field(ge=10, le=500, description="Inside diameter offered.")]


def bilge_main_bore(yacht: Yacht, sheet: Sheet) -> Quantity:
    d_H = 25 + 1.68 * sqrt(yacht.L(sheet) * (yacht.B(sheet) + yacht.H(sheet)))
    return sheet.let("d_H", d_H, "mm", clause="1.C.7.6.1.1")


def _bore(yacht: Yacht, d: Quantity, sheet: Sheet, clause: str) -> None:
    d_min = sheet.given("d_min", 50 if yacht.is_large else 40, "mm", clause="1.C.7.6.1.3")
    governing = clause if d >= d_min else "1.C.7.6.1.3"
    sheet.at_least("bore_mm", greatest(d, d_min), clause=governing)


class BilgeMain(Member[Yacht]):
    """Main bilge pipe."""

    kind = "bilge_main"

    bore_mm: Bore = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        _bore(yacht, bilge_main_bore(yacht, sheet), sheet, "1.C.7.6.1.1")


class BilgeBranch(Member[Yacht]):
    """Branch bilge pipe of one watertight compartment."""

    kind = "bilge_branch"

    compartment_length_m: Annotated[
        Real, Field(ge=0.3, le=60, description="Length of the watertight compartment.")
    ]
    bore_mm: Bore = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "1.C.7.6.1.2"
        length = sheet.given("ℓ", self.compartment_length_m, "m", note="compartment")
        d_z = 25 + 2.15 * sqrt(length * (yacht.B(sheet) + yacht.H(sheet)))
        _bore(yacht, sheet.let("d_z", d_z, "mm", clause=clause), sheet, clause)


class TankAirPipe(Member[Yacht]):
    """Air pipe of a tank, where it ends above an exposed deck."""

    kind = "tank_air_pipe"

    deck: Annotated[
        Literal["freeboard", "superstructure"], Field(description="The deck that it stands on.")
    ] = "freeboard"
    height_mm: Annotated[
        Real | None, Field(ge=20, le=5000, description="From the deck to where water can enter.")
    ] = None
    diameter_mm: Annotated[Real, Field(ge=5, le=500, description="Of the pipe.")]
    automatic_closure: Annotated[bool, Field(description="It closes by itself.")] = False

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, agreed = "1.C.7.11", "A lower pipe needs the society's agreement."
        height = sheet.given(
            "h", 760 if self.deck == "freeboard" else 450, "mm", clause="2.H.1.2.1"
        )
        sheet.at_least("height_mm", height, clause=clause, discretion=agreed)
        if not self.automatic_closure:
            limit = sheet.given("d_max", 32, "mm", note="without an automatic closure")
            sheet.below("diameter_mm", limit, clause=clause)
