"""2.C.3: wooden bulkheads, watertight or not."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.bki_fishing_2022.wood import readings
from rulebooks.bki_fishing_2022.wood.planking import Planking, Thickness
from rulebooks.bki_fishing_2022.wood.timber import FrameSpacing, Sawn, TimberPart
from rulebooks.fields import Real
from rulebooks.inputs import AnyMember
from rulebooks.quantities import Quantity, least, sqrt
from rulebooks.sheet import Sheet

# Teak, kambala, oak and sipo, under each name that Section 5 has for them.
FIRM = {"teak", "jati", "iroko", "oak", "sipo"}


class BulkheadPart(TimberPart):
    spacing_mm: Annotated[FrameSpacing, Field(description="Spacing of the stiffeners.")]
    collision: Annotated[bool, Field(description="Of the collision bulkhead.")] = False

    def a(self, sheet: Sheet) -> Quantity:
        return sheet.given("a", self.spacing_mm / 1000, "m", note="stiffener spacing")

    def k(self, sheet: Sheet, *, laminated: bool = False) -> Quantity:
        if laminated or self.species in FIRM:
            return sheet.given("k", 12, note="firm or laminated wood")
        return sheet.given("k", 16, note="not teak, kambala, oak or sipo")

    def C(self, sheet: Sheet) -> Quantity:
        return sheet.given("C", 4.0 if self.collision else 2.9)


def planks_by_spacing(members: Sequence[AnyMember]) -> dict[float, float]:
    planks = [(m.spacing_mm, m.thickness_mm) for m in members if isinstance(m, Planking)]
    # Sorted, so that the thickest at each spacing is the one kept.
    return dict(sorted((a, t) for a, t in planks if t))


class Bulkhead(BulkheadPart):
    """Plating of a wooden bulkhead."""

    kind = "wood_bulkhead"

    head_m: Annotated[
        Real, Field(ge=0.2, le=8, description="From its bottom edge to the bulkhead deck.")
    ]
    thickness_mm: Thickness = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        h_1 = sheet.given("h_1", self.head_m, "m", note="head")
        n = sheet.either("n", readings.BULKHEAD_ROOT)
        s = self.a(sheet) * sqrt(h_1) * self.k(sheet) ** n * self.C(sheet)
        if shell := sheet.neighbours.ask(planks_by_spacing).get(self.spacing_mm):
            s = least(s, sheet.given("t", shell, "mm", note="shell at the same spacing"))
        sheet.at_least("thickness_mm", s, clause="2.C.3.1", symbol="s")


class BulkheadStiffener(Sawn, BulkheadPart):
    """Stiffener of a wooden bulkhead."""

    kind = "wood_bulkhead_stiffener"

    span_m: Annotated[Real, Field(ge=0.2, le=8, description="Length of the stiffener.")]
    head_m: Annotated[Real, Field(ge=0, le=8, description="From its middle to the bulkhead deck.")]
    laminated: Annotated[bool, Field(description="Glued from laminations.")] = False

    def features(self) -> set[str]:
        return {"wood_glued"} if self.laminated else set()

    def size(self, boat: Boat, sheet: Sheet) -> None:
        h_2 = sheet.given("h_2", self.head_m, "m", note="head")
        span = sheet.given("ℓ", self.span_m, "m", note="length")
        k = self.k(sheet, laminated=self.laminated)
        W = k * self.C(sheet) * self.a(sheet) * (h_2 + 0.5) * span**2
        self.judge_modulus(sheet.citing(readings.STIFFENER_UNIT, W), sheet, "2.C.3.2")
