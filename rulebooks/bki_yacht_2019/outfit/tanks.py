"""2.H: the subdivision, separation and testing of tanks, and detached tanks."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import PartMetal, Yield, stated
from rulebooks.bki_yacht_2019.materials import Metal
from rulebooks.bki_yacht_2019.metal.members import OnTank
from rulebooks.bki_yacht_2019.metal.plating import TankPlate
from rulebooks.bki_yacht_2019.metal.stiffeners import TankStiffener
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.vessel import SEA_WATER_TM3, Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet

Count = Annotated[int | None, Field(ge=0, le=20, description="Swash or tight bulkheads in it.")]
Stress = Annotated[Real | None, Field(ge=0, le=2000)]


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


class FuelOilWall(Member[Yacht]):
    """Common wall of a fuel tank and a lubricating oil tank, with no cofferdam."""

    kind = "fuel_oil_wall"

    wall_plate_mm: Annotated[Real, Field(ge=2, le=100, description="Its thickness.")]
    continuous: Annotated[
        bool, Field(description="It runs on through the boundaries that it meets.")
    ] = False
    throat_mm: Annotated[Thickness, Field(description="Otherwise: of its fillet welds.")] = None
    corrosion_mm: Annotated[
        Real | None, Field(ge=0, le=5, description="The allowance within its thickness.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "2.H.1.5.2"
        t_k = sheet.doubted(sheet.given("t_k", 1.5, "mm"), "Such a wall needs special approval.")
        sheet.at_least("corrosion_mm", t_k, clause=clause)
        if not self.continuous:
            t = sheet.given("t", self.wall_plate_mm, "mm")
            sheet.at_least("throat_mm", 0.5 * t, clause=clause)


class TankTest(Member[Yacht]):
    """Leak test of a tank, with air or with water."""

    kind = "tank_test"

    medium: Annotated[Literal["water", "air"], Field(description="What it is tested with.")]
    pipe_top_m: Annotated[
        Real | None,
        Field(ge=0, le=20, description="Top of its highest air or overflow pipe, above the tank."),
    ] = None
    test_head_m: Annotated[
        Real | None, Field(ge=0, le=30, description="Of the water, above the tank's top.")
    ] = None
    air_bar: Annotated[Real | None, Field(ge=0.01, le=5, description="Gauge pressure.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.medium == "air" or self.air_bar is not None:
            sheet.at_most("air_bar", 0.2, clause="2.H.4.1")
        if self.medium == "water" or self.test_head_m is not None:
            h_p = stated(sheet, self, "pipe_top_m", "h_p", "m")
            sheet.at_least("test_head_m", greatest(h_p, 2.5), clause="2.H.4.3")


class TankHoldDown(Member[Yacht]):
    """What keeps an empty detached tank from floating in a flooded space."""

    kind = "tank_hold_down"

    immersed_m3: Annotated[
        Real, Field(ge=0.01, le=500, description="The tank's volume below the design waterline.")
    ]
    yield_mpa: Yield
    uplift_n: Annotated[
        Real | None, Field(ge=10, le=10**7, description="That the designer's calculation takes.")
    ] = None
    normal_stress_mpa: Annotated[Stress, Field(description="Under that uplift.")] = None
    shear_stress_mpa: Annotated[Stress, Field(description="With it; 0 if none.")] = None

    def features(self) -> set[str]:
        return {"detached_tanks"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, V = "2.H.5.1.2", sheet.given("V", self.immersed_m3, "m³")
        ρ = sheet.given("ρ", 1000 * SEA_WATER_TM3, "kg/m³")
        F = sheet.citing(readings.FLOATATION, 9.81 * ρ * V)
        sheet.at_least("uplift_n", F, clause=clause)
        σ = stated(sheet, self, "normal_stress_mpa", "σ", "N/mm²")
        τ = stated(sheet, self, "shear_stress_mpa", "τ", "N/mm²")
        σ_v = sheet.let("σ_v", sqrt(σ**2 + 3 * τ**2), "N/mm²")
        R_eH = sheet.given("R_eH", self.yield_mpa, "N/mm²")
        sheet.at_most("stress_mpa", R_eH, offered=σ_v, clause=clause)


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
