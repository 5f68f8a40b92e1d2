"""2.H: the subdivision of tanks, and detached tanks."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import PartMetal
from rulebooks.bki_yacht_2019.materials import Metal
from rulebooks.bki_yacht_2019.metal.members import OnTank
from rulebooks.bki_yacht_2019.metal.plating import TankPlate
from rulebooks.bki_yacht_2019.metal.stiffeners import TankStiffener
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet

Count = Annotated[int | None, Field(ge=0, le=20, description="Swash or tight bulkheads in it.")]


class TankSubdivision(Member[Yacht]):
    """Swash bulkheads of a peak tank, or of a slack tank across the whole breadth."""

    kind = "tank_subdivision"

    tank: Annotated[
        Literal["forepeak", "afterpeak", "full_breadth"], Field(description="Where it lies.")
    ]
    breadth_m: Annotated[Real, Field(ge=0.2, le=30, description="Of the whole tank.")]
    length_m: Annotated[Real, Field(ge=0.2, le=40, description="Of the whole tank.")]
    longitudinal_bulkheads: Count = None
    transverse_bulkheads: Count = None
    surface_breadth_m: Annotated[
        Real | None, Field(ge=0.1, le=30, description="Widest liquid surface in an afterpeak.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.tank == "full_breadth":
            sheet.at_least("longitudinal_bulkheads", 1, clause="2.H.1.1.1")
            return
        if self.tank == "afterpeak":
            sheet.at_least("longitudinal_bulkheads", 1, clause="2.H.1.1.2")
            sheet.at_most("surface_breadth_m", 0.3 * yacht.B(sheet), clause="2.H.1.1.2")
        else:
            b = sheet.given("b", self.breadth_m, "m", note="breadth of the tank")
            b_0 = sheet.let("b_0", greatest(0.5 * yacht.B(sheet), 6), "m", note="undivided")
            needed = b.choosing(b_0.choosing(int(b > b_0)))
            sheet.at_least("longitudinal_bulkheads", needed, clause="2.H.1.1.2")
        length = sheet.given("ℓ", self.length_m, "m", note="length of the tank")
        l_0 = sheet.let("ℓ_0", greatest(0.06 * yacht.L(sheet), 6), "m", note="undivided")
        needed = length.choosing(l_0.choosing(int(length > l_0)))
        sheet.at_least("transverse_bulkheads", needed, clause="2.H.1.1.3")


class SwashBulkhead(Member[Yacht]):
    """Perforated metal bulkhead in a tank."""

    kind = "swash_bulkhead"

    perforation_percent: Annotated[
        Real | None, Field(ge=0.5, le=90, description="Of the bulkhead's whole area.")
    ] = None
    thickness_mm: Thickness = None

    def features(self) -> set[str]:
        return {"swash_bulkheads"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        sheet.at_least("perforation_percent", 5, clause="2.H.3.1")
        share = self.perforation_percent
        sheet.at_most("most_perforation_percent", 10, offered=share, clause="2.H.3.1")
        t_min = sheet.given("t_min", 3, "mm", note="Table 2.19")
        sheet.at_least("thickness_mm", t_min, clause="2.H.3.3")


class Detached(OnTank):
    """Of its own metal, and sized by 2.D.4 whatever the hull's material, length and speed."""

    hull_materials = ("steel", "aluminium", "composite", "wood")
    structure = "detached tank"

    material: PartMetal
    below_top_m: Annotated[
        Real | None,
        Field(ge=0, le=20, description="Load point to the tank's top; the whole head if left out."),
    ] = None

    def features(self) -> set[str]:
        return {"detached_tanks"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        self.metal(yacht).judge_strengths(sheet)
        self.judge(yacht, sheet)

    def metal(self, yacht: Yacht) -> Metal:
        return Metal(self.material, self.yield_mpa, self.tensile_mpa)

    def plating_metal(self, yacht: Yacht) -> Metal:
        return self.metal(yacht)

    def load(self, yacht: Yacht, sheet: Sheet, spacing_mm: float) -> Quantity:
        h = sheet.given("h", self.head_m, "m", note="load point to the top of the overflow")
        below = self.head_m if self.below_top_m is None else self.below_top_m
        z = sheet.given("z_t", below, "m", note="load point to the tank's top")
        h_min = sheet.either("n_t", readings.OVERFLOW) * z + 2
        return sheet.let("p_DT", 10 * greatest(h, h_min), "kN/m²", clause="2.H.5.2")


class DetachedTankPlate(Detached, TankPlate):
    """Plating of a metal tank that is not part of the hull. State its own strengths."""

    kind = "detached_tank_plate"


class DetachedTankStiffener(Detached, TankStiffener):
    """Stiffener of a metal tank that is not part of the hull. State its own strengths."""

    kind = "detached_tank_stiffener"
