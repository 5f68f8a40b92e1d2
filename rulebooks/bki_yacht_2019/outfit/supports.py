"""2.J.3.3.2, 2.J.4, 2.J.5 and 2.J.7.4 to 7.6: what holds a rudder."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.fittings import Fitting, WeldedFitting, stated
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.outfit.rudder_loads import steel_factor
from rulebooks.bki_yacht_2019.outfit.rudders import Diameter, RudderPart
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.inputs import AnyMember, Member, Misfit
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet

# Table 2.22, in N/mm².
BEARING_PRESSURES = {"lignum_vitae": 2.5, "white_metal": 4.5, "synthetic": 5.5, "hard_metal": 7}

Modulus = Annotated[Real | None, Field(ge=1, le=10**6)]
Area = Annotated[Real | None, Field(ge=100, le=10**7)]
Inertia = Annotated[Real | None, Field(ge=1, le=10**8)]
Arm = Annotated[Real, Field(ge=0.02, le=10)]
Spring = Annotated[
    Real | None, Field(ge=10, le=10**8, description="Spring constant in the direct analysis.")
]
Compliance = Annotated[
    Real | None, Field(ge=0.001, le=10**5, description="Compliance in the direct analysis.")
]


class SolePiece(RudderPart, WeldedFitting):
    """A section of the sole piece: its root, unless another is named."""

    kind = "sole_piece"

    length_m: Annotated[Arm, Field(description="Effective length ℓ_50, from the rudder's axis.")]
    section_m: Annotated[
        Real | None, Field(ge=0, le=10, description="From the rudder's axis to this section.")
    ] = None
    rudder_post: Annotated[bool, Field(description="A rudder post or axle is fitted.")] = False
    sideways_modulus_cm3: Annotated[Modulus, Field(description="W_z.")] = None
    vertical_modulus_cm3: Annotated[Modulus, Field(description="W_y.")] = None
    area_mm2: Annotated[Area, Field(description="Of the section.")] = None
    inertia_cm4: Annotated[Inertia, Field(description="I_50, to find its spring constant.")] = None
    spring_knpm: Spring = None

    @model_validator(mode="after")
    def _on_it(self) -> Self:
        if (self.section_m or 0) > self.length_m:
            raise Misfit("section_m", f"must be within the length, {self.length_m:g} m")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        B_1, k = self.loads(yacht, sheet).B_1, self.k(sheet)
        x = l_50 = sheet.given("ℓ_50", self.length_m, "m")
        if self.section_m is not None:
            x = sheet.let("x", greatest(sheet.given("x_s", self.section_m, "m"), 0.5 * l_50), "m")
        W_z = sheet.let("W_z", B_1 * x * k / 80, "cm³", clause="2.J.4.1")
        sheet.at_least("sideways_modulus_cm3", W_z, clause="2.J.4.1")
        sheet.at_least(
            "vertical_modulus_cm3", W_z / (3 if self.rudder_post else 2), clause="2.J.4.2"
        )
        sheet.at_least("area_mm2", B_1 / 48 * k, clause="2.J.4.3")
        W = stated(sheet, self, "sideways_modulus_cm3", "W", "cm³")
        σ_b = sheet.let("σ_b", B_1 * x / W, "N/mm²")
        τ = sheet.let("τ", B_1 / stated(sheet, self, "area_mm2", "A_s", "mm²"), "N/mm²")
        σ_v = sheet.let("σ_v", sqrt(σ_b**2 + 3 * τ**2), "N/mm²")
        allowed = sheet.citing(readings.STRESS_LIMITS, 115 / k)
        sheet.at_most("stress_mpa", allowed, offered=σ_v, clause="2.J.4.4")
        if self.inertia_cm4 or self.spring_knpm:
            Z = 6.18 * stated(sheet, self, "inertia_cm4", "I_50", "cm⁴") / l_50**3
            if self.material != "steel":
                Z = sheet.doubted(Z, "The book's spring constant is that of steel.")
            sheet.at_most("spring_knpm", Z, clause="2.J.3.3.2")


class RudderHorn(RudderPart, WeldedFitting):
    """A section of the horn of a semi-spade rudder. Its root must be one."""

    kind = "rudder_horn"

    above_pintle_m: Annotated[Arm, Field(description="z, from mid pintle up to this section.")]
    lever_m: Annotated[Arm, Field(description="e, from the pintle to the section's centre.")]
    section_modulus_cm3: Annotated[Modulus, Field(description="W_x, for side bending.")] = None
    shear_area_mm2: Annotated[Area, Field(description="Effective athwartships.")] = None
    enclosed_mm2: Annotated[Area, Field(description="Area that its plating surrounds.")] = None
    thickness_mm: Thickness = None
    web_modulus_cm3: Annotated[
        Modulus, Field(description="At a curved root: of the webs alone, 0.7 r into the curve.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        loads = self.loads(yacht, sheet)
        B_1, k = loads.B_1, self.k(sheet)
        z, e = sheet.given("z", self.above_pintle_m, "m"), sheet.given("e", self.lever_m, "m")
        M_b = sheet.let("M_h", B_1 * z, "N·m", clause="2.J.5.1")
        M_T = sheet.let("M_T", B_1 * e, "N·m", clause="2.J.5.1")
        sheet.at_least("section_modulus_cm3", M_b * k / 67, clause="2.J.5.2")
        sheet.at_least("shear_area_mm2", B_1 * k / 48, clause="2.J.5.3")
        sheet.at_least("thickness_mm", 2.4 * sqrt(yacht.L(sheet) * k), clause="2.J.5.5")
        W_x = stated(sheet, self, "section_modulus_cm3", "W_x", "cm³")
        A_h = stated(sheet, self, "shear_area_mm2", "A_h", "mm²")
        A_T = stated(sheet, self, "enclosed_mm2", "A_T", "mm²")
        t_h = stated(sheet, self, "thickness_mm", "t_h", "mm")
        σ_b, τ = sheet.let("σ_b", M_b / W_x, "N/mm²"), sheet.let("τ", B_1 / A_h, "N/mm²")
        τ_T = sheet.let("τ_T", 1000 * M_T / (2 * A_T * t_h), "N/mm²")
        σ_v = sheet.let("σ_v", sqrt(σ_b**2 + 3 * (τ**2 + τ_T**2)), "N/mm²")
        allowed = sheet.citing(readings.STRESS_LIMITS, 120 / k)
        sheet.at_most("stress_mpa", allowed, offered=σ_v, clause="2.J.5.4")
        d, highest = stated(sheet, loads.rudder, "horn_depth_m", "d", "m"), self._highest_m(sheet)
        if self.above_pintle_m == highest:
            root = z
            if d.known and z < d:
                root = sheet.missing("z", "List the section at the horn's root too.")
            sheet.at_least("highest_section_m", d, offered=root, clause="2.J.5.1")
        if self.web_modulus_cm3:
            d = greatest(d, sheet.given("z_max", highest, "m", note="the horn's highest section"))
            half = sheet.citing(readings.HORN_WEBS, 0.5 * B_1 * d * k / 67)
            about = "The book asks for about this much."
            sheet.at_least("web_modulus_cm3", half, clause="2.J.5.10", discretion=about)

    def _highest_m(self, sheet: Sheet) -> float:
        """A part names no rudder where the design has only one."""
        sections = sheet.neighbours.ask(_horn_sections)
        own = (z for name, z in sections if name == self.rudder or not (name and self.rudder))
        return max([self.above_pintle_m, *own])


def _horn_sections(members: Sequence[AnyMember]) -> list[tuple[str | None, float]]:
    return [(m.rudder, m.above_pintle_m) for m in members if isinstance(m, RudderHorn)]


class HornFloor(Member[Yacht]):
    """Plate floor in line with a transverse web of the rudder horn."""

    kind = "horn_floor"

    rule_thickness_mm: Annotated[
        Thickness, Field(description="That the rules ask of this floor without the horn.")
    ] = None
    thickness_mm: Thickness = None

    def features(self) -> set[str]:
        return {"rudder_horn"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        t = stated(sheet, self, "rule_thickness_mm", "t", "mm")
        if yacht.is_metal:
            # Over 48 m, a floor in a peak is taken to have lightening holes.
            t_min, table = (5, "Table 2.20") if yacht.is_large else (3, "Table 2.19")
            t = greatest(t, sheet.given("t_min", t_min, "mm", note=table))
        t = sheet.doubted(t, "The plain floor's thickness is as stated, and is not computed.")
        sheet.at_least("thickness_mm", 1.5 * t, clause="2.J.5.8")


class HornStiffness(Member[Yacht]):
    """How stiff a steel horn is. The direct analysis may not take it as stiffer."""

    kind = "horn_stiffness"

    depth_m: Annotated[Arm, Field(description="d, from the horn's root to the lower pintle.")]
    lever_m: Annotated[Arm, Field(description="Torsion lever e, at half of that depth.")]
    inertia_cm4: Annotated[
        Real, Field(ge=1, le=10**8, description="I_n; with two bearings, above the upper one.")
    ]
    enclosed_m2: Annotated[Real, Field(ge=0.002, le=5, description="Mean sectional area F_T.")]
    girth_ratio: Annotated[
        Real, Field(ge=4, le=2000, description="Sum of breadth over thickness of its plates.")
    ]
    upper_bearing_m: Annotated[
        Real | None, Field(ge=0.02, le=10, description="λ, from the root to an upper bearing.")
    ] = None
    lower_inertia_cm4: Annotated[Inertia, Field(description="Between two bearings.")] = None
    spring_knpm: Spring = None
    k11_mmpmn: Compliance = None
    k12_mmpmn: Compliance = None
    k22_mmpmn: Compliance = None

    @model_validator(mode="after")
    def _on_it(self) -> Self:
        if (self.upper_bearing_m or 0) >= self.depth_m:
            raise Misfit("upper_bearing_m", f"must be less than the depth, {self.depth_m:g} m")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "2.J.3.3.2"
        d, e = sheet.given("d", self.depth_m, "m"), sheet.given("e", self.lever_m, "m")
        I_1 = sheet.given("I_1", self.inertia_cm4, "cm⁴")
        F_T, girth = sheet.given("F_T", self.enclosed_m2, "m²"), sheet.given("Σ", self.girth_ratio)
        if self.upper_bearing_m is None:
            f_b = sheet.let("f_b", 0.21 * d**3 / I_1, "m/kN")
            f_t = sheet.let("f_t", d * e**2 * girth / (3.14e8 * F_T**2), "m/kN")
            sheet.at_most("spring_knpm", 1 / (f_b + f_t), clause=clause)
            return
        λ = sheet.given("λ", self.upper_bearing_m, "m")
        s = sheet.citing(readings.HORN_COMPLIANCE, sheet.let("s", d - λ, "m"))
        # E is 2.06e8 kN/m², and a cm⁴ is 1e-8 m⁴.
        EJ_1 = sheet.let("EJ_1", 2.06 * I_1, "kN·m²")
        I_2 = stated(sheet, self, "lower_inertia_cm4", "I_2", "cm⁴")
        EJ_2 = sheet.let("EJ_2", 2.06 * I_2, "kN·m²")
        GJ = sheet.let("GJ_th", 7.92e7 * (4 * F_T**2 / girth), "kN·m²")
        K_11 = 1.3 * λ**3 / (3 * EJ_1) + e**2 * λ / GJ
        K_12 = 1.3 * (λ**3 / 3 + λ**2 * s / 2) / EJ_1 + e**2 * λ / GJ
        K_22 = 1.3 * ((λ**3 / 3 + λ**2 * s + λ * s**2) / EJ_1 + s**3 / (3 * EJ_2)) + e**2 * d / GJ
        for name, K in (("k11_mmpmn", K_11), ("k12_mmpmn", K_12), ("k22_mmpmn", K_22)):
            sheet.at_least(name, 10**6 * K, clause=clause)


class RudderBearing(RudderPart):
    """Bearing of the stock or of a pintle."""

    kind = "rudder_bearing"

    position: Annotated[Literal["neck", "upper", "pintle"], Field(description="Which bearing.")]
    material: Annotated[
        Literal["synthetic", "hard_metal", "white_metal", "lignum_vitae"],
        Field(description="Hard metal is steel, bronze or bronze-graphite (Table 2.22)."),
    ]
    diameter_mm: Annotated[Diameter, Field(description="Over the liner.")] = None
    bearing_height_mm: Annotated[Diameter, Field(description="Along the axis.")] = None
    clearance_mm: Annotated[Real | None, Field(ge=0.01, le=10, description="On the diameter.")] = (
        None
    )
    bush_mm: Annotated[Thickness, Field(description="Thinnest liner or bush of a pintle.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        d = stated(sheet, self, "diameter_mm", "d", "mm")
        h = stated(sheet, self, "bearing_height_mm", "h", "mm")
        shorter = "The society may accept a bearing that is shorter than its diameter."
        sheet.at_least("bearing_height_mm", d, clause="2.J.7.4.6", discretion=shorter)
        sheet.at_most("greatest_height_mm", 1.2 * d, offered=h, clause="2.J.7.4.6")
        sheet.at_least("clearance_mm", self._clearance(d, sheet), clause="2.J.7.6")
        loads = self.loads(yacht, sheet)
        if self.position == "pintle":
            force = loads.B_1
            t_min = 22 if self.material == "lignum_vitae" else 8
            sheet.at_least("bush_mm", greatest(0.01 * sqrt(force), t_min), clause="2.J.7.5.2")
        else:
            force = loads.B_2 if self.position == "neck" else loads.B_3
        q = sheet.given("q", BEARING_PRESSURES[self.material], "N/mm²", note="Table 2.22")
        sheet.at_least("surface_mm2", force / q, offered=h * d, clause="2.J.7.4.4")

    def _clearance(self, d: Quantity, sheet: Sheet) -> Quantity:
        if self.material in ("hard_metal", "white_metal"):
            return greatest(d / 1000 + 1, 1.5)
        reason = "The clearance of a non-metallic bush must allow for its swelling and expansion."
        return sheet.doubted(sheet.given("s_min", 1.5, "mm"), reason)


class Pintle(RudderPart, Fitting):
    """Pintle in a sole piece or horn."""

    kind = "pintle"

    diameter_mm: Annotated[Diameter, Field(description="Of the pintle.")] = None
    housing_mm: Annotated[Thickness, Field(description="Wall of its bearing's housing.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        k_p = steel_factor(sheet, "p", self.yield_mpa, self.tensile_mpa)
        B_1 = self.loads(yacht, sheet).B_1
        sheet.at_least("diameter_mm", 0.35 * sqrt(B_1 * k_p), clause="2.J.7.5.1")
        d = stated(sheet, self, "diameter_mm", "d", "mm")
        about = "The book asks for about this much."
        sheet.at_least("housing_mm", d / 4, clause="2.J.7.4.7", discretion=about)
