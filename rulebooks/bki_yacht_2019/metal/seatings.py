"""2.D.4.7 to 2.D.4.9: foundations of machinery."""

from typing import Annotated

from pydantic import Field

from rulebooks.bki_yacht_2019.metal import readings
from rulebooks.bki_yacht_2019.metal.members import MadeOfMetal, MetalMember
from rulebooks.bki_yacht_2019.metal.pillars import GRAVITY
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, SectionModulus, Spacing, Thickness
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet

Power = Annotated[Real, Field(ge=5, le=20_000, description="Rated power.")]
Revolutions = Annotated[Real, Field(ge=50, le=6000, description="Rated speed at the output.")]
BoltedLength = Annotated[Real, Field(ge=0.2, le=12, description="Bolted length on the seating.")]
GirderDistance = Annotated[Real, Field(ge=0.2, le=5, description="Between the two girders, e_1.")]
Stress = Annotated[Real | None, Field(ge=0, le=2000, description="From the designer's analysis.")]


def _lower_bound(x: Quantity, sheet: Sheet) -> Quantity:
    reason = "The printed formula seems to have lost a factor, so this is only a lower bound."
    return sheet.doubted(sheet.citing(readings.SEATING_UNITS, x), reason)


class Seating(MetalMember):
    judged = ("web_mm", "top_plate_mm", "top_plate_area_cm2")

    power_kw: Power
    bolt_mm: Annotated[Real, Field(ge=6, le=100, description="Diameter of the foundation bolts.")]
    bolt_offset_mm: Annotated[
        Real | None, Field(ge=5, le=500, description="From the bolts to the girder's web.")
    ] = None
    web_mm: Annotated[Thickness, Field(description="Web of the girder.")] = None
    top_plate_mm: Thickness = None
    top_plate_area_cm2: Annotated[
        Real | None, Field(ge=1, le=1000, description="Sectional area of the top plate.")
    ] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "2.D.4.7.5.3"
        P, d = sheet.given("P", self.power_kw, "kW"), sheet.given("d", self.bolt_mm, "mm")
        sheet.at_least("top_plate_mm", 0.9 * d, clause=clause)
        area = P / 15 + 30 if P <= 750 else P / 75 + 70
        sheet.at_least("top_plate_area_cm2", area, clause=clause)
        proof = "A greater distance needs proof of equivalence."
        sheet.at_most("bolt_offset_mm", 3 * d, clause="2.D.4.7.3", discretion=proof)


class EngineSeating(Seating):
    """Longitudinal girder under an engine."""

    kind = "engine_seating"

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        super().judge(yacht, sheet)
        t_p = 0.9 * sheet.given("d", self.bolt_mm, "mm")
        if self.top_plate_mm:
            t_p = greatest(t_p, sheet.given("t_p", self.top_plate_mm, "mm", note="top plate"))
        reason = "The web's formula is unreadable in the text, and this is only its minimum."
        t_min = sheet.doubted(sheet.citing(readings.ENGINE_GIRDER, 0.4 * t_p), reason)
        sheet.at_least("web_mm", t_min, clause="2.D.4.7.5.1")


class GearSeating(Seating):
    """Longitudinal girder under a gear or a generator."""

    kind = "gear_seating"

    speed_rpm: Revolutions
    bolted_length_m: BoltedLength
    girder_distance_m: GirderDistance

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        super().judge(yacht, sheet)
        P, n = sheet.given("P", self.power_kw, "kW"), sheet.given("n", self.speed_rpm, "rev/min")
        e_1 = sheet.given("e_1", self.girder_distance_m, "m")
        t = P / (n * e_1 * (sheet.given("ℓ_m", self.bolted_length_m, "m") + e_1 / 3))
        sheet.at_least("web_mm", _lower_bound(t, sheet), clause="2.D.4.7.5.2")


class EngineFloor(MetalMember):
    """Floor between the girders of an engine seating."""

    kind = "engine_floor"
    judged = ("section_modulus_cm3", "shear_area_cm2")

    spacing_mm: Spacing
    engine_t: Annotated[Real, Field(ge=0.05, le=200, description="Mass of the engine.")]
    speed_rpm: Revolutions
    bolted_length_m: BoltedLength
    girder_distance_m: GirderDistance
    section_modulus_cm3: SectionModulus = None
    shear_area_cm2: Annotated[
        Real | None, Field(gt=0, le=1000, description="Sectional area of the floor plate.")
    ] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "2.D.4.8.1"
        G = sheet.let("G", GRAVITY * sheet.given("m", self.engine_t, "t"), "kN", note="engine")
        a, n = sheet.given("a", self.spacing_mm / 1000, "m"), sheet.given("n", self.speed_rpm)
        e_1 = sheet.given("e_1", self.girder_distance_m, "m")
        length = sheet.given("ℓ_m", self.bolted_length_m, "m")
        W = (120 / n + e_1 * G) * 7 * a / length
        sheet.at_least("section_modulus_cm3", _lower_bound(W, sheet), clause=clause)
        area = sheet.citing(readings.SEATING_UNITS, 0.35 * a * G / length)
        sheet.at_least("shear_area_cm2", area, clause=clause)


class WindlassSeating(MadeOfMetal):
    """Structure under a windlass or chain stopper, at the breaking load of the cable."""

    kind = "windlass_seating"
    judged = ("normal_stress_mpa", "shear_stress_mpa")

    normal_stress_mpa: Stress = None
    shear_stress_mpa: Stress = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        R_eH = self.metal(yacht).R_eH(sheet)
        sheet.at_most("normal_stress_mpa", R_eH, clause="2.D.4.9.2")
        sheet.at_most("shear_stress_mpa", R_eH / sqrt(3), clause="2.D.4.9.2")
