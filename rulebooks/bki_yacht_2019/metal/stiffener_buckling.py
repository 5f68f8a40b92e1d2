"""2.C.10.3: lateral and torsional buckling of the stiffeners of a plate field."""

import math
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.materials import MPA
from rulebooks.bki_yacht_2019.metal import attached, plate_fields, readings
from rulebooks.bki_yacht_2019.metal.buckling import Compressed, EdgeRatio, Stresses
from rulebooks.bki_yacht_2019.metal.pillars import reduction
from rulebooks.bki_yacht_2019.metal.plate_fields import PlateField
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Span
from rulebooks.inputs import Misfit
from rulebooks.laminates import Schedule
from rulebooks.profiles import Profile, Section, parse_profile
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet

LATERAL, TORSIONAL = "2.C.10.3.2", "2.C.10.3.3"
Compression = Annotated[Real, Field(ge=0, le=700)]


class Column(NamedTuple):
    """A stiffener in either direction. Sizes are in mm."""

    span: Quantity
    spacing: Quantity
    # The reduction factor of its plating, the stress along it, and its nominal lateral load.
    kappa: Quantity
    sigma_a: Quantity
    p_z: Quantity
    # What divides p · spacing · span² to give M_1, and what multiplies the deflection w_1.
    moment_divisor: Quantity
    deflection_factor: Quantity
    c_s: Quantity


class StiffenerBuckling(Compressed):
    """Stiffener of a metal plate field that is in compression or shear."""

    kind = "stiffener_buckling"
    judged = ("lateral_utilisation",)
    extruded = True

    stress_x_mpa: Annotated[Compression, Field(description="Lengthwise compression; 0 if tension.")]
    stress_y_mpa: Annotated[Compression, Field(description="Crosswise compression.")] = 0
    framing: Annotated[
        Literal["longitudinal", "transverse"], Field(description="Along σ_x, or across it.")
    ] = "longitudinal"
    span_m: Annotated[Span, Field(description="Length a of a single plate field.")]
    profile: attached.MetalProfile = None
    ends: Annotated[
        Literal["supported", "fixed", "sniped"],
        Field(description="A longitudinal that is not sniped counts as continuous."),
    ] = "supported"
    load_knm2: Annotated[Real, Field(ge=0, le=500, description="Lateral load p on the plate.")]
    ratio: Annotated[EdgeRatio, Field(description="ψ of the stress across the stiffener.")] = 1
    fields: Annotated[
        int, Field(ge=1, le=50, description="Breadths b that a transverse stiffener spans, n.")
    ] = 1
    longitudinal_mm2: Annotated[
        Real | None,
        Field(ge=0, le=50_000, description="Area of each longitudinal that a transverse bears."),
    ] = None

    @model_validator(mode="after")
    def _an_open_section(self) -> Self:
        if self.profile and parse_profile(self.profile).shape == "hat":
            raise Misfit("profile", "must be a flat, a tee or an angle (Table 2.18)")
        return self

    def shapes(self) -> dict[str, Schedule | Section]:
        if self.profile is None:
            return {}
        return {"Profile": Section(parse_profile(self.profile), self.thickness_mm or 0, 300)}

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.profile is None:
            unknown = sheet.missing("u", "State the stiffener's profile.")
            sheet.at_most("lateral_utilisation", 1, offered=unknown, clause=LATERAL)
            return
        metal, profile = self.weaker_metal(yacht), parse_profile(self.profile)
        field, S, stress = self.field(metal, sheet), self.safety(metal, sheet), self.stresses(sheet)
        if self.framing == "longitudinal":
            column = self._longitudinal(profile, field, stress)
            u = stress.x * S / (_torsional(profile, field, column.span) * field.R_eH)
            u = sheet.let("u_T", u, clause=TORSIONAL)
            sheet.at_most("torsional_utilisation", 1, offered=u, clause=TORSIONAL)
        else:
            column = self._transverse(field, stress)
        self._judge_lateral(profile, field, column, S)

    def _longitudinal(self, profile: Profile, field: PlateField, stress: Stresses) -> Column:
        sheet, a, b = field.sheet, self._a(field.sheet), field.b
        area = attached.web_area(profile, sheet)
        area = area if profile.shape == "flat" else area + attached.face_area(profile, sheet)
        m_1, m_2 = (1.47, 0.49) if a / b >= 2 else (1.96, 0.37)
        terms = (
            self._sigma_x1(stress, area, field) * (sheet.given("π", math.pi) * b / a) ** 2
            + 2 * self._across(sheet) * stress.y
            + sqrt(2) * _tau_1(stress, field, m_1 / a**2 + m_2 / b**2)
        )
        p_z = sheet.let("p_z", self.built(sheet) / b * terms, MPA, clause=LATERAL)
        one = sheet.given("c_s", 1)
        kappa = plate_fields.lengthwise(field, 1, a / b, sheet.given("ψ_x", 1))
        return Column(a, b, kappa, stress.x, p_z, one.choosing(24_000), one.choosing(1), one)

    def _transverse(self, field: PlateField, stress: Stresses) -> Column:
        sheet, a, b = field.sheet, self._a(field.sheet), field.b
        n = sheet.given("n", self.fields, note="fields spanned")
        span = sheet.let("ℓ", n * b, "mm", note="span")
        if self.longitudinal_mm2 is None and self.fields > 1:
            area = sheet.missing("A_x", "State longitudinal_mm2, of the stiffeners that it bears.")
        else:
            area = sheet.given("A_x", self.longitudinal_mm2 or 0, "mm²")
        m_1, m_2 = (0.37, 1.96) if a / span >= 0.5 else (0.49, 1.47)
        terms = 2 * self._across(sheet) * self._sigma_x1(stress, area, field)
        terms += sqrt(2) * _tau_1(stress, field, m_1 / a**2 + m_2 / span**2)
        p_z = sheet.let("p_z", self.built(sheet) / a * terms, MPA, clause=LATERAL)
        p_z = sheet.citing(readings.TRANSVERSE_STRESS, p_z)
        c_s, one = sheet.given("c_s", 2 if self.ends == "fixed" else 1), sheet.given("ψ_y", 1)
        kappa = plate_fields.crosswise(field, a / b, one, sheet.given("F_1", 1), 1)
        return Column(span, a, kappa, stress.y, p_z, c_s * 8000, 5 / c_s**2, c_s)

    def _judge_lateral(
        self, profile: Profile, field: PlateField, column: Column, S: Quantity
    ) -> None:
        sheet, t, span, spacing = field.sheet, field.t, column.span, column.spacing
        is_continuous = self.framing == "longitudinal" and self.ends != "sniped"
        between_zeros = 0.6 * span if is_continuous or self.ends == "fixed" else span
        e_m = attached.effective_breadth(spacing, between_zeros, attached.DISTRIBUTED, sheet)
        width = sheet.let("b_m", least(column.kappa * spacing, e_m), "mm", clause="2.C.10.2.2")
        section = attached.properties(profile, width, t, sheet)
        plate = sheet.let("I_0", spacing * t**3 / 120_000, "cm⁴", note="the plate alone")
        moment = sheet.let("I", greatest(section.inertia, plate), "cm⁴")
        wave = (sheet.given("π", math.pi) / span) ** 2
        F_Ki = sheet.let("F_Ki", wave * field.E * moment * 10_000, "N", clause=LATERAL)
        r = sheet.let("r", span / (2 * spacing))
        c_alpha = sheet.let("c_α", (r + 1 / r) ** 2 if r >= 1 else (1 + r**2) ** 2)
        c_p = sheet.let("c_p", 1 / (1 + 0.91 / c_alpha * (moment / plate - 1)))
        c_f = sheet.let("c_f", column.c_s * F_Ki * wave * (1 + c_p), MPA, note="elastic support")
        p_z = self._within_the_text(column.p_z, sheet)
        sheet.below("lateral_load_mpa", c_f, offered=p_z, clause=LATERAL)
        if p_z >= c_f:
            return

        p = sheet.given("p", self.load_knm2, "kN/m²", note="lateral load")
        w_0 = least(span / 250, spacing / 250, 10)
        w_0 = greatest(w_0, section.axis - t / 2) if self.ends == "sniped" else w_0
        w_1 = column.deflection_factor * p * spacing * span**4 / (384e7 * field.E * moment)
        w = sheet.let("w_0", w_0, "mm", note="imperfection") + sheet.let("w_1", w_1, "mm")
        M_0 = sheet.let("M_0", F_Ki * p_z * w / (c_f - p_z), "N·mm", clause=LATERAL)
        M_1 = sheet.let("M_1", p * spacing * span**2 / column.moment_divisor, "N·mm")
        sigma_b = sheet.let("σ_b", (M_0 + M_1) / (section.modulus * 1000), MPA)
        u = sheet.let("u", (column.sigma_a + sigma_b) * S / field.R_eH, clause=LATERAL)
        u = sheet.citing(readings.LATERAL_BUCKLING, u)
        sheet.at_most("lateral_utilisation", 1, offered=u, clause=LATERAL)

    def _within_the_text(self, p_z: Quantity, sheet: Sheet) -> Quantity:
        if self.stress_y_mpa:
            p_z = sheet.citing(readings.TRANSVERSE_STRESS, p_z)
            p_z = sheet.doubted(p_z, "The text has lost a term for a stiffener under σ_y.")
        if self.framing == "longitudinal" and self.ends == "sniped" and self.load_knm2:
            p_z = sheet.doubted(p_z, "The book's M_1 and w_1 are for continuous longitudinals.")
        return p_z

    def _a(self, sheet: Sheet) -> Quantity:
        return sheet.given("a", 1000 * self.span_m, "mm", note="length of the field")

    def _across(self, sheet: Sheet) -> Quantity:
        psi = sheet.given("ψ", self.ratio)
        return sheet.let("c_ψ", 0.5 * (1 + psi) if psi >= 0 else 0.5 / (1 - psi))

    def _sigma_x1(self, stress: Stresses, area: Quantity, field: PlateField) -> Quantity:
        sheet = field.sheet
        return sheet.let("σ_x1", stress.x * (1 + area / (field.b * self.built(sheet))), MPA)


def _tau_1(stress: Stresses, field: PlateField, shape: Quantity) -> Quantity:
    borne = field.t * sqrt(field.R_eH * field.E * shape)
    return field.sheet.let("τ_1", greatest(stress.shear - borne, 0), MPA)


def _torsional(profile: Profile, field: PlateField, a: Quantity) -> Quantity:
    """κ_T, with the moments of Table 2.18."""
    sheet = field.sheet
    h_w, t_w = attached.web(profile, sheet)
    polar, sectorial = h_w**3 * t_w / 30_000, h_w**3 * t_w**3 / 36e6
    venant = h_w * t_w**3 / 30_000 * (1 - 0.63 * t_w / h_w)
    if profile.shape != "flat":
        b_f, t_f = attached.face(profile, sheet)
        A_w, A_f = attached.web_area(profile, sheet), attached.face_area(profile, sheet)
        e_f = sheet.citing(readings.SECTORIAL_MOMENT, sheet.let("e_f", h_w + t_f / 2, "mm"))
        polar += A_f * e_f**2 / 10_000
        venant += b_f * t_f**3 / 30_000 * (1 - 0.63 * t_f / b_f)
        sectorial = A_f * e_f**2 * b_f**2 / 12e6
        if profile.shape == "angle":
            sectorial *= (A_f + 2.6 * A_w) / (A_f + A_w)
    I_p, I_T = sheet.let("I_p", polar, "cm⁴"), sheet.let("I_T", venant, "cm⁴")
    I_w = sheet.let("I_ω", sectorial, "cm⁶")
    flexibility = field.b / field.t**3 + 4 * h_w / (3 * t_w**3)
    fixation = sheet.let("ε", 1 + sqrt(a**4 / (I_w * flexibility)) / 10_000)
    warping = sheet.given("π", math.pi) ** 2 * I_w * 100 / a**2 * fixation
    ideal = sheet.let("σ_KiT", field.E / I_p * (warping + 0.385 * I_T), MPA, clause=TORSIONAL)
    slenderness = sheet.let("λ_T", sqrt(field.R_eH / ideal))
    return sheet.let("κ_T", reduction(slenderness, 0.21, sheet, TORSIONAL), clause=TORSIONAL)
