"""2.D.4.4 and 2.D.4.5: stiffeners, frames, floors, beams and girders."""

from typing import Annotated, ClassVar, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.materials import MPA, Metal
from rulebooks.bki_yacht_2019.metal import attached, plating, readings
from rulebooks.bki_yacht_2019.metal.members import (
    Curvature,
    Loaded,
    OnBulkhead,
    OnDeck,
    OnHull,
    OnTank,
    OnWall,
)
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, SectionModulus, Spacing, Span, Thickness
from rulebooks.inputs import Misfit, Zone
from rulebooks.laminates import Schedule
from rulebooks.profiles import Profile, Section, parse_profile
from rulebooks.quantities import Quantity, cos, greatest, least, sqrt
from rulebooks.sheet import Sheet

Ends = Literal["fixed", "one_fixed", "supported", "sniped"]
SectionType = Literal["symmetric", "bulb", "asymmetric_tee", "angle"]

# Table 2.12
ASYMMETRY: dict[SectionType, float] = {
    "symmetric": 1.0,
    "bulb": 1.03,
    "asymmetric_tee": 1.05,
    "angle": 1.15,
}
# 2.C.8
RIGIDITY: dict[Ends, float] = {"fixed": 1.5, "one_fixed": 2.0, "supported": 4.0, "sniped": 4.0}
# A modulus typed in mm³ is a thousand times too large, and an area in mm² a hundred times.
SUSPECT_MODULUS, SUSPECT_AREA = 300, 60


class Offer(NamedTuple):
    modulus: Quantity
    shear_area: Quantity
    inertia: Quantity
    # Of a profile: its neutral axis above the plate's outer face.
    axis: Quantity | None = None


class Stiffener(Loaded):
    judged = ("section_modulus_cm3", "shear_area_cm2")
    extruded = True
    # 2.C.6.4
    sniped_factor: ClassVar[float] = 19.6

    spacing_mm: Spacing
    span_m: Span
    ends: Annotated[
        Ends, Field(description="An end is fixed by a bracket, or by running on (2.C.6.1).")
    ] = "supported"
    section_modulus_cm3: SectionModulus = None
    shear_area_cm2: Annotated[
        Real | None, Field(gt=0, le=1000, description="Sectional area of the web, as offered.")
    ] = None
    section: Annotated[
        SectionType, Field(description="The type of section, for k_sp (Table 2.12).")
    ] = "symmetric"
    profile: attached.MetalProfile = None
    plate_mm: Annotated[Thickness, Field(description="Thickness of the plating under it.")] = None
    girder: Annotated[
        bool, Field(description="It bears other stiffeners: a girder, floor or web frame.")
    ] = False
    point_loads: Annotated[
        int, Field(ge=1, le=99, description="Stiffeners that a girder bears; 6 for an even load.")
    ] = 1
    tilt_deg: Annotated[
        Real, Field(ge=0, le=60, description="Angle of the web from square to the plating.")
    ] = 0
    curvature: Curvature = 0
    flange_modulus_cm3: Annotated[
        Real | None,
        Field(ge=0.1, le=5000, description="W_z of an angle's flange and half its web (2.C.9)."),
    ] = None
    sniped_load_knm2: Annotated[
        Real | None,
        Field(ge=1, le=1000, description="For sniped ends: its load by the Rules for Hull."),
    ] = None

    @model_validator(mode="after")
    def _one_section(self) -> Self:
        self.refuse_both("profile", "section_modulus_cm3", "shear_area_cm2")
        if self.profile and parse_profile(self.profile).face_width_mm > self.spacing_mm:
            raise Misfit("profile", f"is broader than its spacing, {self.spacing_mm:g} mm")
        return self

    def shapes(self) -> dict[str, Schedule | Section]:
        if self.profile is None:
            return {}
        width = min(self.spacing_mm, 300)
        return {"Profile": Section(parse_profile(self.profile), self.plate_mm or 0, width)}

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        metal, profile = self.metal(yacht), parse_profile(self.profile) if self.profile else None
        p, k = self.load(yacht, sheet, self.spacing_mm), metal.k(sheet)
        a = sheet.given("a", self.spacing_mm / 1000, "m", note="spacing")
        span = self._span(sheet)
        c = sheet.given("c", 83 if self.ends == "fixed" else 125, clause="2.D.4.4.2", note="ends")
        sigma = sheet.let("σ_perm", 150 / k, MPA, clause="2.D.4.4.2")
        tau = sheet.let("τ_perm", 100 / k, MPA, clause="2.D.4.4.3")
        W = self._asymmetry(self._shaped(c * p * a * span**2 / sigma, sheet), profile, sheet)
        W = sheet.let("W", W, "cm³", clause="2.D.4.4.2")
        A = sheet.let("A", self._shaped(5 * p * a * span / tau, sheet), "cm²", clause="2.D.4.4.3")
        A = sheet.citing(readings.SHEAR_AREA, A)

        offer = self._built(profile, sheet) if profile else self._typed(sheet)
        if (self.section_modulus_cm3 or 0) > max(1000, SUSPECT_MODULUS * W.value):
            W = sheet.doubted(W, "The offer is hundreds of times this. Is it in mm³?")
        if (self.shear_area_cm2 or 0) > max(100, SUSPECT_AREA * A.value):
            A = sheet.doubted(A, "The offer is many times this. Is it in mm²?")
        sheet.at_least("section_modulus_cm3", W, offered=offer.modulus, clause="2.D.4.4.2")
        sheet.at_least("shear_area_cm2", A, offered=offer.shear_area, clause="2.D.4.4.3")

        if self.ends in ("fixed", "one_fixed") and offer.modulus.known and offer.shear_area.known:
            sigma_b = sheet.let("σ_b", sigma * W / offer.modulus, MPA, note="bending at the end")
            # With the other end simply supported, the fixed one bears 5/8 of the load, not half.
            shear = (tau if self.ends == "fixed" else 1.25 * tau) * A / offer.shear_area
            shear = sheet.let("τ", shear, MPA, note="shear at the end")
            judge_equivalent(sheet.citing(readings.COINCIDENT_STRESSES, sigma_b), shear, k, sheet)
        if self.ends == "sniped":
            self._judge_sniped(yacht, p, a, sheet)
        if profile:
            _judge_slenderness(profile, k, sheet)
            self._judge_thinnest(profile, sheet)
        if (plate := self.plating_metal(yacht)) != metal:
            _judge_weaker_plating(W, k, plate, offer, sheet)
        self.judge_rigidity(W, offer, sheet)

    def judge_rigidity(self, W: Quantity, offer: Offer, sheet: Sheet) -> None:
        """Only the girders of a deck have a least moment of inertia."""

    def typed_inertia(self) -> float | None:
        return None

    def _judge_thinnest(self, profile: Profile, sheet: Sheet) -> None:
        t = min(profile.web_mm, profile.face_mm or profile.web_mm)
        if t < 3:
            reason = "" if self.girder else "Table 2.19 may not be meant for a stiffener's section."
            t_min = sheet.given("t_min", 3, "mm", note="Table 2.19")
            sheet.at_least(
                "thinnest_part_mm", t_min, offered=t, clause="2.D.4.1.3", discretion=reason
            )

    def _judge_sniped(self, yacht: Yacht, p: Quantity, a: Quantity, sheet: Sheet) -> None:
        if self.sniped_load_knm2 is None:
            reason = "The load rests on the Rules for Hull, Section 4. State sniped_load_knm2."
            p = sheet.doubted(p, reason)
        else:
            p = greatest(p, sheet.given("p_S", self.sniped_load_knm2, "kN/m²", note="stated"))
        R = sheet.let("R_plate", self.plating_metal(yacht).R_eH(sheet), MPA, note="plating")
        field = p * a * greatest(self._span(sheet) - 0.5 * a, 0) / R
        t = sheet.citing(readings.SNIPED_LOAD, self.sniped_factor * sqrt(field))
        sheet.at_least("plate_mm", t, offered=self._plate(sheet), clause="2.C.6.4")

    def _span(self, sheet: Sheet) -> Quantity:
        return sheet.given("ℓ", self.span_m, "m", note="span")

    def _shaped(self, required: Quantity, sheet: Sheet) -> Quantity:
        if self.curvature:
            ratio = sheet.given("r_c", self.curvature, note="h/s")
            f_cs = sheet.once("f_cs", least(1.15 - 5 * least(ratio, 0.1), 1), clause="2.C.4")
            required *= sheet.citing(readings.CURVATURE, f_cs)
        if self.tilt_deg > 15:
            required /= cos(sheet.given("α_w", self.tilt_deg, "°", clause="2.D.4.4.1", note="web"))
        return required

    def _asymmetry(self, W: Quantity, profile: Profile | None, sheet: Sheet) -> Quantity:
        section: SectionType = "angle" if profile and profile.shape == "angle" else self.section
        note = section.replace("_", " ")
        k_sp = sheet.given("k_sp", ASYMMETRY[section], clause="2.C.9", note=note)
        if profile and profile.shape == "angle" and self.flange_modulus_cm3:
            b_f, t_f = attached.face(profile, sheet)
            W_z = sheet.given("W_z", self.flange_modulus_cm3, "cm³", note="flange and half the web")
            k_h = sheet.let("k_h", 1 + 12 * t_f * b_f**2 / (80_000 * W_z), clause="2.C.9")
            if self.ends != "fixed":
                k_h = sheet.doubted(k_h, "The book's c = 80 is for two fixed ends.")
            k_sp = greatest(k_sp, k_h)
        return W * k_sp

    def _typed(self, sheet: Sheet) -> Offer:
        def offered(symbol: str, value: float | None, unit: str) -> Quantity:
            if value is None:
                return sheet.missing(symbol, "No value is offered.")
            return sheet.given(symbol, value, unit, note="offered")

        return Offer(
            offered("W_A", self.section_modulus_cm3, "cm³"),
            offered("A_A", self.shear_area_cm2, "cm²"),
            offered("I_A", self.typed_inertia(), "cm⁴"),
        )

    def _built(self, profile: Profile, sheet: Sheet) -> Offer:
        t_p = self._plate(sheet)
        breadth = sheet.given("e", self.spacing_mm, "mm", clause="2.C.7.1", note="plating borne")
        if self.girder:
            length = (600 if self.ends == "fixed" else 1000) * self._span(sheet)
            breadth = attached.effective_breadth(breadth, length, self.point_loads, sheet)
        section = attached.properties(profile, breadth, t_p, sheet)
        if self.girder and profile.shape != "flat":
            plate = sheet.once("A_p", breadth * t_p, "mm²", note="plate")
            face = attached.face_area(profile, sheet)
            sheet.at_most("face_area_mm2", plate, offered=face, clause="2.C.7.2.2")
        shear = sheet.let("A_A", attached.web_area(profile, sheet) / 100, "cm²", note="offered")
        return Offer(section.modulus, shear, section.inertia, section.axis)

    def _plate(self, sheet: Sheet) -> Quantity:
        """No more than the design offers for the plating of this structure."""
        if self.plate_mm is None:
            return sheet.missing("t_p", "State plate_mm, the plating under it.")
        thickest = sheet.neighbours.ask(plating.thickest).get(self.structure, self.plate_mm)
        if self.plate_mm <= thickest:
            return sheet.given("t_p", self.plate_mm, "mm", note="attached plate")
        return sheet.given("t_p", thickest, "mm", note=f"the thickest {self.structure} plating")


def judge_equivalent(sigma_b: Quantity, tau: Quantity, k: Quantity, sheet: Sheet) -> None:
    sigma_v = sheet.let("σ_v", sqrt(sigma_b**2 + 3 * tau**2), MPA, clause="2.D.4.5")
    sheet.at_most("equivalent_stress_mpa", 190 / k, offered=sigma_v, clause="2.D.4.5")


def _judge_weaker_plating(
    W: Quantity, k: Quantity, plate: Metal, offer: Offer, sheet: Sheet
) -> None:
    """The plating is the member's other flange, and a stronger section earns it nothing."""
    k_s, k_p = sheet.let("k_s", k, note="section"), plate.k(sheet)
    if not k.known or (k_p.known and k_p <= k):
        return
    W_p = sheet.let("W_p", W * sheet.let("k_p", k_p, note="plating") / k_s, "cm³")
    # A typed modulus is the lesser of the two, so it is a lower bound here.
    offered = offer.modulus if offer.axis is None else 10 * offer.inertia / offer.axis
    reason = "The plating is of a weaker metal than the section. Show that it bears its stress."
    sheet.at_least("plate_modulus_cm3", W_p, offered=offered, clause="2.D.4.4.2", discretion=reason)


def _judge_slenderness(profile: Profile, k: Quantity, sheet: Sheet) -> None:
    clause, proof = "2.C.10.2.3", "Past this guidance, prove it as a plate field (2.C.10.2.1)."
    h_w, t_w = attached.web(profile, sheet)
    limit = (19.5 if profile.shape == "flat" else 60) * sqrt(k)
    ratio = sheet.let("r_w", h_w / t_w, note="web")
    sheet.at_most("web_slenderness", limit, offered=ratio, clause=clause, discretion=proof)
    if profile.shape != "flat":
        b_f, t_f = attached.face(profile, sheet)
        ratio = sheet.let("r_b", (b_f / 2 if profile.shape == "tee" else b_f) / t_f, note="face")
        limit = 19.5 * sqrt(k)
        sheet.at_most("face_slenderness", limit, offered=ratio, clause=clause, discretion=proof)


class HullStiffener(Stiffener, OnHull):
    """Longitudinal, frame, floor or girder on the shell of a metal hull."""

    kind = "hull_stiffener"

    def zone(self) -> Zone:
        if self.deadrise_deg < 45:
            return "floor" if self.girder else "bottom_longitudinal"
        return "frame" if self.girder else "side_longitudinal"


class DeckStiffener(Stiffener, OnDeck):
    """Beam, longitudinal or girder of a metal deck."""

    kind = "deck_stiffener"

    inertia_cm4: Annotated[
        Real | None, Field(gt=0, le=5e6, description="A girder's moment of inertia, with plate.")
    ] = None

    @model_validator(mode="after")
    def _one_inertia(self) -> Self:
        self.refuse_both("profile", "inertia_cm4")
        return self

    def typed_inertia(self) -> float | None:
        return self.inertia_cm4

    def judge_rigidity(self, W: Quantity, offer: Offer, sheet: Sheet) -> None:
        if not self.girder:
            return
        if offer.modulus.known:
            reading = sheet.either("r_W", readings.RIGIDITY)
            W = reading.choosing(W if reading.value == 1 else offer.modulus)
        c = sheet.given("c_I", RIGIDITY[self.ends], clause="2.C.8", note="ends")
        least_inertia = c * W * self._span(sheet)
        sheet.at_least("inertia_cm4", least_inertia, offered=offer.inertia, clause="2.C.8")

    def zone(self) -> Zone | None:
        if self.use != "weather":
            return None
        return "deck_girder" if self.girder else "beam"


class WallStiffener(Stiffener, OnWall):
    """Stiffener on a wall of a metal superstructure or deckhouse."""

    kind = "wall_stiffener"


class BulkheadStiffener(Stiffener, OnBulkhead):
    """Stiffener or girder on a watertight bulkhead of metal."""

    kind = "bulkhead_stiffener"
    sniped_factor = 15.8


class TankStiffener(Stiffener, OnTank):
    """Stiffener or girder in a metal tank."""

    kind = "tank_stiffener"
