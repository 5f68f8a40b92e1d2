"""Brackets, openings, and the stresses that a designer's own analysis gives."""

from typing import Annotated

from pydantic import Field

from rulebooks.bki_yacht_2019.materials import MPA
from rulebooks.bki_yacht_2019.metal import readings
from rulebooks.bki_yacht_2019.metal.members import Allowance, MadeOfMetal, MetalMember, allowance
from rulebooks.bki_yacht_2019.metal.seatings import Stress
from rulebooks.bki_yacht_2019.metal.stiffeners import judge_equivalent
from rulebooks.bki_yacht_2019.vessel import METALS, HullMember, Station, Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, cbrt, greatest, least, sqrt
from rulebooks.sheet import Sheet

# 2.C.11.1, by yield stress.
NOTCH_FACTORS = {235.0: 1.1, 315.0: 0.9, 355.0: 0.8, 390.0: 0.73}

Plate = Annotated[Real, Field(ge=2, le=100)]


class Bracket(MadeOfMetal):
    """End bracket of a metal stiffener."""

    kind = "bracket"
    judged = ("thickness_mm", "arm_mm")

    joined_modulus_cm3: Annotated[
        Real, Field(ge=1, le=20_000, description="Required modulus of the smaller section.")
    ]
    joined_web_mm: Annotated[Plate, Field(description="Web thickness of that section.")]
    joined_factor: Annotated[
        Real | None, Field(ge=0.3, le=4, description="Its material factor, if not the hull's.")
    ] = None
    thickness_mm: Thickness = None
    arm_mm: Annotated[
        Real | None, Field(ge=20, le=5000, description="Welded length of an arm.")
    ] = None
    flange_mm: Annotated[
        Real | None, Field(ge=10, le=500, description="Width of the flange, if it has one.")
    ] = None
    corrosion_mm: Allowance = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, metal = "2.C.6.3.2", self.metal(yacht)
        W = sheet.given("W", self.joined_modulus_cm3, "cm³", note="smaller section")
        k_1 = sheet.let("k_1", self.joined_factor or self.section_metal(yacht).k(sheet))
        k_2 = sheet.let("k_2", metal.k(sheet), note="bracket")
        c = sheet.given("c", 0.95 if self.flange_mm else 1.2, clause=clause)
        t_0 = c * cbrt(W / k_1) + allowance(metal, self.corrosion_mm, sheet)
        web = sheet.given("t_w", self.joined_web_mm, "mm", note="web of the section")
        t = sheet.citing(readings.BRACKET_MINIMUM, greatest(least(t_0, web), 5.5))
        t = sheet.let("t", t, "mm", clause=clause)
        sheet.at_least("thickness_mm", t, clause=clause)

        arm = 46.2 * cbrt(W / k_1) * sqrt(k_2)
        if self.thickness_mm:
            t_a = sheet.given("t_a", self.thickness_mm, "mm", note="as built")
            arm *= sheet.let("c_t", least(sqrt(t / t_a), 1), clause="2.C.6.3.3")
        sheet.at_least("arm_mm", greatest(arm, 100), clause="2.C.6.3.3")
        if self.flange_mm:
            sheet.at_least("flange_mm", least(greatest(40 + W / 30, 50), 90), clause="2.C.6.3.4")


class AnalysedMember(MadeOfMetal):
    """Metal structure whose stresses come from a direct calculation."""

    kind = "analysed_member"
    judged = ("equivalent_stress_mpa",)

    bending_stress_mpa: Annotated[Real, Field(ge=0, le=2000, description="Bending stress σ_b.")]
    shear_stress_mpa: Annotated[Real, Field(ge=0, le=2000, description="Shear stress with it.")]

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        sigma = sheet.given("σ_b", self.bending_stress_mpa, MPA)
        tau = sheet.given("τ", self.shear_stress_mpa, MPA)
        judge_equivalent(sigma, tau, self.metal(yacht).k(sheet), sheet)


class Notch(MadeOfMetal):
    """Free plate edge at an opening in metal structure."""

    kind = "notch"
    judged = ("notch_stress_mpa",)

    nominal_stress_mpa: Annotated[Real, Field(ge=0, le=2000, description="Beside the opening.")]
    notch_factor: Annotated[
        Real, Field(ge=1, le=20, description="K_t, from Fig. 2.8 or 2.9 of the printed book.")
    ]
    smooth: Annotated[
        bool, Field(description="The edges are free of notches, and the corners rounded.")
    ] = False

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, metal = "2.C.11.1", self.metal(yacht)
        K_t = sheet.given("K_t", self.notch_factor, note="entered from the printed figure")
        stress = K_t * sheet.given("σ_n", self.nominal_stress_mpa, MPA, note="nominal stress")
        sigma_K = sheet.let("σ_K", stress, MPA, clause="2.C.11.2")
        R_eH = metal.R_eH(sheet)
        if metal.name == "steel" and R_eH.value in NOTCH_FACTORS:
            allowed = sheet.given("f", NOTCH_FACTORS[R_eH.value], clause=clause) * R_eH
        else:
            allowed = sheet.referred("f", "The book has no notch stress for this metal.") * R_eH
        allowed = 1.2 * allowed if self.smooth else allowed
        sheet.at_most("notch_stress_mpa", allowed, offered=sigma_K, clause=clause)


class RoundOpening(MetalMember):
    """Circular opening in a metal deck that adds to the longitudinal strength."""

    kind = "round_opening"
    judged = ("edge_distance_mm",)

    diameter_mm: Annotated[Real, Field(ge=20, le=5000, description="Of the opening.")]
    deck_mm: Annotated[Plate, Field(description="Thickness of the deck.")]
    clearance_mm: Annotated[
        Real, Field(ge=0, le=50_000, description="To the nearest other opening.")
    ] = 0
    edge_distance_mm: Annotated[
        Real | None, Field(ge=0, le=15_000, description="From its edge to the yacht's side.")
    ] = None
    face_bar_cm2: Annotated[
        Real | None, Field(gt=0, le=500, description="Sectional area of the face bar.")
    ] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, d = "2.C.11.3.1", sheet.given("d", self.diameter_mm, "mm")
        sheet.at_least("edge_distance_mm", d, clause=clause)
        if d >= 300 or 5 * d > self.clearance_mm:
            t = sheet.given("t", self.deck_mm, "mm")
            sheet.at_least("face_bar_cm2", 0.25 * (d / 10) * (t / 10), clause=clause)


class HatchCorner(MetalMember):
    """Rounded corner of an opening in a metal deck that adds to the longitudinal strength."""

    kind = "hatch_corner"
    judged = ("thickness_mm", "radius_mm")

    x_m: Station = None
    opening_m: Annotated[Real, Field(ge=0.2, le=25, description="Breadth of all openings abreast.")]
    abreast_mm: Annotated[Plate, Field(description="Thickness of the deck abreast the opening.")]
    between_mm: Annotated[Plate, Field(description="Thickness of the deck between openings.")]
    thickness_mm: Annotated[Thickness, Field(description="Of the strengthened plate.")] = None
    radius_mm: Annotated[Real | None, Field(ge=5, le=5000, description="Of the corner.")] = None

    def fit(self, yacht: Yacht) -> None:
        yacht.hold(self.x_m)
        if self.opening_m >= yacht.breadth_m:
            raise Misfit("opening_m", f"must be less than the breadth, {yacht.breadth_m:g} m")

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        abreast = sheet.given("t_1", self.abreast_mm, "mm", note="abreast the opening")
        t = abreast + sheet.given("t_2", self.between_mm, "mm", note="between openings")
        t = t if is_amidships(yacht, self.x_m, 0.5) else least(t, 1.6 * abreast)
        sheet.at_least("thickness_mm", t, clause="2.C.11.3.2")
        sheet.at_least("radius_mm", self._radius(yacht, sheet), clause="2.C.11.3.3")

    def _radius(self, yacht: Yacht, sheet: Sheet) -> Quantity:
        b = sheet.given("b", self.opening_m, "m", note="opening")
        most = greatest(250 * b * (1 - greatest(b / yacht.B(sheet), 0.4)), 100)
        most = sheet.citing(readings.CORNER_RADIUS, sheet.let("r_max", most, "mm", note="n = 0.25"))
        if self.radius_mm is None or most <= self.radius_mm:
            return most
        return sheet.doubted(most.choosing(100), "n is unreadable, so this is only the minimum.")


class TransitionJoint(HullMember):
    """Explosion-bonded joint between steel and aluminium."""

    kind = "transition_joint"
    hull_materials = METALS

    tensile_stress_mpa: Stress = None
    shear_stress_mpa: Stress = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        sheet.at_most("tensile_stress_mpa", 60, clause="2.B.5.3")
        sheet.at_most("shear_stress_mpa", 60, clause="2.B.5.3")

    def features(self) -> set[str]:
        return {"transition_joints"}


def is_amidships(yacht: Yacht, x_m: float | None, share: float) -> bool:
    """Within this share of L about its middle. L ends at the waterline's forward end."""
    middle = yacht.waterline_length_m - yacht.length_m / 2
    return x_m is None or round(abs(x_m - middle) / yacht.length_m, 9) <= share / 2
