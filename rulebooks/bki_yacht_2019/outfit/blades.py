"""2.J.7.1 to 2.J.7.3: the metal rudder body."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.fittings import WeldedFitting, stated
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.outfit.rudder_loads import RudderLoads
from rulebooks.bki_yacht_2019.outfit.rudders import Force, Moment, RudderPart, full_draught
from rulebooks.bki_yacht_2019.outfit.supports import Area, Arm, Modulus
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Spacing, Thickness
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet


class Girder(RudderPart, WeldedFitting):
    """A horizontal section through the blade, which works as a beam."""

    section_modulus_cm3: Annotated[Modulus, Field(description="Of the effective section.")] = None
    shear_area_mm2: Annotated[Area, Field(description="Of its vertical webs.")] = None

    def judge(
        self, M_R: Quantity, Q_1: Quantity, k: Quantity, σ_0: float, clause: str, sheet: Sheet
    ) -> Quantity:
        """Hold bending, shear and both together to their limits. Returns the bending stress."""
        sheet.at_least("section_modulus_cm3", M_R * k / σ_0, clause=clause)
        sheet.at_least("shear_area_mm2", Q_1 * k / 50, clause=clause)
        W = stated(sheet, self, "section_modulus_cm3", "W", "cm³")
        A_s = stated(sheet, self, "shear_area_mm2", "A_s", "mm²")
        σ_b, τ = sheet.let("σ_b", M_R / W, "N/mm²"), sheet.let("τ", Q_1 / A_s, "N/mm²")
        σ_v = sheet.let("σ_v", sqrt(σ_b**2 + 3 * τ**2), "N/mm²")
        sheet.at_most("stress_mpa", 120 / k, offered=σ_v, clause=clause)
        return σ_b

    def judge_torsion(self, σ_b: Quantity, τ_t: Quantity, k: Quantity, sheet: Sheet) -> None:
        σ_v2 = sheet.let("σ_v2", sqrt(σ_b**2 + 3 * τ_t**2), "N/mm²")
        sheet.at_most("torsion_mpa", 50 / k, offered=τ_t, clause="2.J.7.1.4")
        allowed = sheet.citing(readings.STRESS_LIMITS, 100 / k)
        sheet.at_most("bending_and_torsion_mpa", allowed, offered=σ_v2, clause="2.J.7.1.4")

    def cut_out_factor(self, sheet: Sheet) -> Quantity:
        k_c = sheet.let("k_c", greatest(self.k(sheet), 1))
        return sheet.citing(readings.CUT_OUT_STRESSES, k_c)


class RudderBody(Girder):
    """The blade as a beam. A spade's loads are found; others come from the direct analysis."""

    kind = "rudder_body"

    access_opening: Annotated[
        bool, Field(description="Its plating is cut for access to a cone or a nut.")
    ]
    moment_nm: Annotated[Moment, Field(description="M_R from the direct analysis.")] = None
    shear_n: Annotated[Force, Field(description="Q_1 from the direct analysis.")] = None
    torsion_mpa: Annotated[
        Real | None, Field(ge=0.1, le=500, description="Torsional stress at an access opening.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        loads = self.loads(yacht, sheet)
        M_R, Q_1 = self._forces(loads, sheet)
        if self.access_opening or loads.rudder.support == "semi_spade":
            k = self.cut_out_factor(sheet)
            σ_b = self.judge(M_R, Q_1, k, 90, "2.J.7.1.4", sheet)
            if self.access_opening:
                τ_t = stated(sheet, self, "torsion_mpa", "τ_t", "N/mm²")
                self.judge_torsion(σ_b, τ_t, k, sheet)
            return
        k = self.k(sheet)
        if k < 1:
            k = sheet.let("k_c", greatest(k, sheet.either("k_min", readings.BODY_STEEL)))
        self.judge(M_R, Q_1, k, 110, "2.J.7.1.3", sheet)

    def _forces(self, loads: RudderLoads, sheet: Sheet) -> tuple[Quantity, Quantity]:
        if not loads.rudder.is_spade:
            M_R = stated(sheet, self, "moment_nm", "M_R", "N·m")
            return M_R, stated(sheet, self, "shear_n", "Q_1", "N")
        M_R, Q_1 = loads.M_R, loads.C_R
        if self.moment_nm:
            M_R = greatest(M_R, sheet.given("M_d", self.moment_nm, "N·m"))
        if self.shear_n:
            Q_1 = greatest(Q_1, sheet.given("Q_d", self.shear_n, "N"))
        return M_R, Q_1


class RudderCutOut(Girder):
    """The section of a semi-spade's blade at the cut-out for its horn (Fig. 2.42)."""

    kind = "rudder_cut_out"

    lower_lever_m: Annotated[Arm, Field(description="f_1, to the centre of the blade below.")]
    pintle_lever_m: Annotated[Arm, Field(description="f_2, of which B_1 acts at half.")]
    torsion_lever_m: Annotated[
        Arm, Field(description="e, from the box's centre to 0.33 of the lower part's chord.")
    ]
    box_length_cm: Annotated[Real, Field(ge=3, le=300, description="ℓ, between vertical webs.")]
    box_breadth_cm: Annotated[Real, Field(ge=3, le=150, description="h, across the blade.")]
    thickness_mm: Thickness = None
    radius_mm: Annotated[Real | None, Field(ge=1, le=1000, description="Of its corners.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, loads, k = "2.J.7.1.4", self.loads(yacht, sheet), self.cut_out_factor(sheet)
        C_R2 = sheet.let("C_R2", loads.C_R * loads.A_2 / loads.A, "N", clause="2.J.2.2")
        f_1 = sheet.given("f_1", self.lower_lever_m, "m")
        f_2 = sheet.given("f_2", self.pintle_lever_m, "m")
        M_R = sheet.let("M_R", C_R2 * f_1 + loads.B_1 * f_2 / 2, "N·m")
        σ_b = self.judge(M_R, C_R2, k, 90, clause, sheet)
        M_t = sheet.let("M_t", C_R2 * sheet.given("e", self.torsion_lever_m, "m"), "N·m")
        length = sheet.given("ℓ", self.box_length_cm, "cm")
        h = sheet.given("h", self.box_breadth_cm, "cm")
        t = stated(sheet, self, "thickness_mm", "t", "mm")
        τ_t = sheet.let("τ_t", M_t / (2 * length * h * (t / 10)), "N/mm²")
        self.judge_torsion(σ_b, τ_t, k, sheet)
        sheet.at_most("box_length_cm", 1.2 * h, clause=clause)
        radius = greatest(sheet.either("n_r", readings.CUT_OUT_RADIUS) * t, 50)
        sheet.at_least("radius_mm", radius, clause=clause)


class RudderPlating(RudderPart, WeldedFitting):
    """Side plating and webs of the blade."""

    kind = "rudder_plating"

    spacing_mm: Spacing
    span_m: Annotated[
        Real | None, Field(ge=0.05, le=10, description="The panel's long side; long if left out.")
    ] = None
    thickness_mm: Thickness = None
    at_coupling_mm: Annotated[Thickness, Field(description="Where the torque enters.")] = None
    web_mm: Annotated[Thickness, Field(description="Of the inner webs.")] = None
    wet_web_mm: Annotated[Thickness, Field(description="Of webs that the sea reaches.")] = None

    @model_validator(mode="after")
    def _long_side_is_longer(self) -> Self:
        if self.span_m and 1000 * self.span_m < self.spacing_mm:
            raise Misfit("span_m", "must be the panel's long side")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, loads, k = "2.J.7.2.1", self.loads(yacht, sheet), self.k(sheet)
        a = sheet.given("a", self.spacing_mm / 1000, "m")
        p_R = 10 * full_draught(yacht, sheet) + loads.C_R / (1000 * loads.A)
        t = 1.74 * a * sqrt(sheet.let("p_R", p_R, "kN/m²") * k)
        if self.span_m:
            long_side = sheet.given("ℓ", self.span_m, "m")
            t = t * sheet.let("f_a", least(0.54 + 0.23 * long_side / a, 1), clause="2.D.4.3.1")
        t_min = sheet.let("t_min", 0.9 * sqrt(k * yacht.L(sheet)), "mm", note="Table 2.19")
        t = greatest(t + 2.5, sheet.citing(readings.PLATING_MINIMUM, t_min))
        t = sheet.let("t", t, "mm", clause=clause)
        sheet.at_least("thickness_mm", t, clause=clause)
        sheet.at_least("at_coupling_mm", 1.25 * t, clause="2.J.7.3.1")
        sheet.at_least("web_mm", greatest(0.7 * t, 8 * sqrt(k)), clause="2.J.7.2.3")
        sheet.at_least("wet_web_mm", greatest(t, 8 * sqrt(k)), clause="2.J.7.2.3")
