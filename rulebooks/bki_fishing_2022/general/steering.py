"""2.A.3.3.2 to 2.A.3.6: the parts that carry a rudder and turn it."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.general.metals import Count, MetalPart, Yield, offer, size
from rulebooks.bki_fishing_2022.general.rudders import Rudder, rudders
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Name, Real, Thickness
from rulebooks.inputs import Member, Misfit
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet

BearingMaterial = Literal["ptfe", "polyamide", "polyimide", "bronze", "steel", "thordon_xl"]
# Table 2.6, in N/mm².
BEARING_PRESSURES: dict[BearingMaterial, float] = {
    "ptfe": 2.5,
    "polyamide": 5,
    "polyimide": 5,
    "bronze": 7,
    "steel": 7,
    "thordon_xl": 7,
}


class RudderPart(Member[Boat]):
    rudder: Annotated[
        Name | None,
        Field(description="Its rudder, where the design has several.", examples=["Rudder"]),
    ] = None

    def blade(self, sheet: Sheet) -> Rudder | None:
        found = sheet.neighbours.ask(rudders)
        if self.rudder is None and len(found) == 1:
            return next(iter(found.values()))
        return found.get(self.rudder or "")

    def force(self, boat: Boat, sheet: Sheet) -> Quantity:
        blade = self.blade(sheet)
        return blade.force(boat, sheet) if blade else self._lost(sheet)

    def torque(self, boat: Boat, sheet: Sheet) -> Quantity:
        blade = self.blade(sheet)
        return blade.torque(boat, sheet) if blade else self._lost(sheet)

    def D_t(self, torque: Quantity, sheet: Sheet) -> Quantity:
        blade = self.blade(sheet)
        return blade.D_t(torque, sheet) if blade else torque

    def _lost(self, sheet: Sheet) -> Quantity:
        if self.rudder:
            return sheet.missing("C_R", f"The design has no rudder named {self.rudder}.")
        return sheet.missing("C_R", "This needs one rudder in the design, or the name of its own.")


class RudderCoupling(RudderPart):
    """Horizontal flange coupling between stock and blade."""

    kind = "rudder_coupling"

    bolts: Annotated[int, size("Number of bolts.", 1, 24)]
    bolt_yield_mpa: Annotated[Yield, Field(description="Yield strength of the bolts.")]
    flange_yield_mpa: Annotated[Yield, Field(description="Yield strength of the flange.")]
    keyed: Annotated[bool, Field(description="The flanges have a fitting key.")] = False
    forged: Annotated[bool, Field(description="The flange is forged on, with no collar.")] = False
    bolt_mm: Annotated[Real | None, size("Diameter of the bolts.", 4, 100)] = None
    flange_mm: Annotated[Real | None, size("Thickness of the flange.", 4, 150)] = None
    edge_distance_mm: Annotated[Real | None, size("Bolt axis to the flange's edge.")] = None
    collar_mm: Annotated[Real | None, size("Diameter of a welded flange's collar.", 10)] = None
    collar_thickness_mm: Annotated[Real | None, size("Thickness of that collar.", 4, 150)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, blade = "2.A.3.3.2.1", self.blade(sheet)
        D_t = self.D_t(self.torque(boat, sheet), sheet)
        D_v = blade.D_v(D_t, sheet) if blade else D_t
        n = sheet.given("n", self.bolts, note="bolts")
        R_b = sheet.given("R_eHb", self.bolt_yield_mpa, "N/mm²", note="yield of the bolts")
        R_f = sheet.given("R_eHf", self.flange_yield_mpa, "N/mm²", note="yield of the flange")
        bolt = 0.65 * D_v * sqrt(235 / (R_b * n))
        sheet.at_least("bolt_mm", bolt if self.keyed else 1.1 * bolt, clause=clause)
        sheet.at_least("flange_mm", 0.65 * D_v * sqrt(235 / (R_f * n)), clause=clause)
        sheet.at_least("bolts", 6, clause=clause)
        sheet.at_least("bolt_yield_mpa", 235, clause=clause)
        sheet.at_most("highest_bolt_yield_mpa", 650, offered=R_b, clause=clause)
        d = offer(self, "bolt_mm", "d", "mm", sheet)
        sheet.at_least("edge_distance_mm", 1.2 * d, clause=clause)
        if not self.forged:
            sheet.at_least("collar_mm", greatest(1.1 * D_v, D_v + 10), clause=clause)
            flange = offer(self, "flange_mm", "t_f", "mm", sheet)
            sheet.at_least("collar_thickness_mm", flange, clause=clause)


class RudderCone(Member[Boat]):
    """Keyed conical coupling, with no special means of tightening or undoing it."""

    kind = "rudder_cone"

    large_end_mm: Annotated[Real, size("Diameter d_o.", 12)]
    small_end_mm: Annotated[Real, size("Diameter d_u.", 8, 500)]
    cone_length_mm: Annotated[Real, size("Length of the cone.", 15, 1500)]

    @model_validator(mode="after")
    def _tapers(self) -> Self:
        if self.small_end_mm >= self.large_end_mm:
            raise Misfit("small_end_mm", "must be less than the large end")
        return self

    def check(self, boat: Boat, sheet: Sheet) -> None:
        d_o = sheet.given("d_o", self.large_end_mm, "mm")
        d_u = sheet.given("d_u", self.small_end_mm, "mm")
        length = sheet.given("ℓ", self.cone_length_mm, "mm")
        taper = sheet.let("n", length / (d_o - d_u), note="the taper is 1 in n")
        sheet.at_least("steepest_taper", 8, offered=taper, clause="2.A.3.3.2.2")
        sheet.at_most("slenderest_taper", 12, offered=taper, clause="2.A.3.3.2.2")


class SolePiece(RudderPart, MetalPart):
    """Sole piece under a rudder that is supported at both ends."""

    kind = "sole_piece"

    distance_m: Annotated[Real, size("From the rudder's axis; at the hull, the length e.", 0.05, 5)]
    rudder_post: Annotated[bool, Field(description="There is a rudder post or stock.")] = False
    section_modulus_cm3: Annotated[Real | None, size("About the vertical axis.", 0.5, 20_000)] = (
        None
    )
    vertical_modulus_cm3: Annotated[
        Real | None, size("About the athwartships axis.", 0.5, 20_000)
    ] = None
    area_mm2: Annotated[Real | None, size("Cross-sectional area.", 10, 100_000)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        B_1 = sheet.let("B_1", self.force(boat, sheet) / 2, "N", note="support reaction")
        x = sheet.let("x", greatest(sheet.given("e", self.distance_m, "m"), 0.5), "m")
        k = self.k(sheet)
        W_z = sheet.let("W_z", B_1 * x * k / 80, "cm³", clause="2.A.3.3.5.1")
        sheet.at_least("section_modulus_cm3", W_z, clause="2.A.3.3.5.1")
        W_y = W_z / (3 if self.rudder_post else 2)
        sheet.at_least("vertical_modulus_cm3", W_y, clause="2.A.3.3.5.2")
        sheet.at_least("area_mm2", B_1 / 48 * k, clause="2.A.3.3.5.3")
        σ = B_1 * x / offer(self, "section_modulus_cm3", "W", "cm³", sheet)
        τ = B_1 / offer(self, "area_mm2", "A_s", "mm²", sheet)
        sheet.at_most("stress_mpa", 115 / k, offered=_stress(σ, τ, sheet), clause="2.A.3.3.5.4")


class RudderBearing(RudderPart):
    """One of a rudder's two bearings."""

    kind = "rudder_bearing"

    position: Annotated[Literal["lower", "upper"], Field(description="Lower (B_1) or upper (B_2).")]
    material: Annotated[BearingMaterial, Field(description="The softer surface (Table 2.6).")]
    distance_m: Annotated[Real, size("a: the distance between the two bearings.", 0.1, 5)]
    arm_m: Annotated[
        Real,
        size(
            "t: from the blade's centre of area to the other bearing, on a heel or skeg; to the "
            "lower bearing, of a spade or semi-spade.",
            0.05,
            5,
        ),
    ]
    diameter_mm: Annotated[Real, size("Diameter d of the bearing.", 10)]
    length_mm: Annotated[Real | None, size("Height h of the bearing.", 10, 1500)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, blade, C_R = "2.A.3.3.6", self.blade(sheet), self.force(boat, sheet)
        t = sheet.citing(readings.RUDDER_FIGURES, sheet.given("t", self.arm_m, "m"))
        a = sheet.given("a", self.distance_m, "m", note="between the bearings")
        if blade and blade.support == "spade" and self.arm_m < (blade.bending_arm_m or 0):
            t = sheet.doubted(t, f"The arm is shorter than the bending arm of {blade.name}.")
        share = C_R * t / a
        overhung = self.position == "lower" and blade is not None and blade.support != "heel"
        P = sheet.let("P", share + C_R if overhung else share, "N", clause=clause)
        d = sheet.given("d", self.diameter_mm, "mm")
        note = f"Table 2.6, {self.material}"
        p = sheet.given("p", BEARING_PRESSURES[self.material], "N/mm²", clause=clause, note=note)
        sheet.at_least("length_mm", greatest(P / (d * p), 1.2 * d), clause=clause, symbol="h")


class RudderTube(MetalPart):
    """Metal rudder tube."""

    kind = "rudder_tube"

    thickness_mm: Thickness = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        wall = 0.9 * sqrt(boat.L_WL(sheet)) * sqrt(self.k(sheet))
        sheet.at_least("thickness_mm", wall, clause="2.A.3.3.7", symbol="S")


class Arm(RudderPart, MetalPart):
    radius_m: Annotated[Real, size("From the stock's axis to where the force acts.", 0.05, 4)]
    section_modulus_cm3: Annotated[Real | None, size("Of the arm at the hub.", 0.2, 5000)] = None
    area_mm2: Annotated[Real | None, size("Cross-section of the arm at the hub.", 10, 50_000)] = (
        None
    )

    def judge_arm(self, torque: Quantity, sheet: Sheet, clause: str) -> None:
        R_eH = sheet.given("R_eH", self.yield_mpa, "N/mm²", note="yield strength")
        limit = sheet.citing(readings.TILLER_STRESS, sheet.let("σ_perm", 0.35 * R_eH, "N/mm²"))
        force = torque / sheet.given("ℓ", self.radius_m, "m", note="radius")
        sheet.at_least("section_modulus_cm3", torque / limit, clause=clause)
        sheet.at_least("area_mm2", sqrt(3) * force / limit, clause=clause)
        σ = torque / offer(self, "section_modulus_cm3", "W", "cm³", sheet)
        τ = force / offer(self, "area_mm2", "A_s", "mm²", sheet)
        sheet.at_most("stress_mpa", limit, offered=_stress(σ, τ, sheet), clause=clause)


class Tiller(Arm):
    """Tiller or quadrant."""

    kind = "tiller"

    split_hub: Annotated[bool, Field(description="The hub is in two bolted halves.")] = False
    hub_mm: Annotated[Real | None, size("Outer diameter of the hub.", 20, 1200)] = None
    bolts: Annotated[Count, Field(description="Of a split hub, on each side of the stock.")] = None
    bolt_offset_mm: Annotated[Real | None, size("e: bolt axis from the stock's.", 10)] = None
    bolt_area_cm2: Annotated[Real | None, size("Root area of the bolts of one side.", 0.1, 200)] = (
        None
    )

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, Q_R = "2.A.3.4", self.torque(boat, sheet)
        D_t = self.D_t(Q_R, sheet)
        sheet.at_least("hub_mm", 1.9 * D_t * sqrt(self.k(sheet)), clause=clause)
        if self.split_hub:
            e = offer(self, "bolt_offset_mm", "e", "mm", sheet)
            sheet.at_least("bolts", 2, clause=clause)
            sheet.at_least("bolt_area_cm2", 0.22 * D_t**3 / e / 100, clause=clause)
        self.judge_arm(Q_R, sheet, clause)


class EmergencyTiller(Arm):
    """Emergency tiller, and the square on the stock that takes it."""

    kind = "emergency_tiller"

    stock_mm: Annotated[Real | None, size("Diameter of the stock under the square.", 10)] = None
    across_flats_mm: Annotated[Real | None, size("Width of the square.", 8)] = None
    square_height_mm: Annotated[Real | None, size("Height of the square.", 8)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        Q_R = self.torque(boat, sheet)
        D_t, blade = self.D_t(Q_R, sheet), self.blade(sheet)
        if blade and blade.bore_mm:
            D_t = sheet.doubted(D_t, "These sizes are for a solid stock, and this one is a tube.")
        sheet.at_least("stock_mm", 0.9 * D_t, clause="2.A.3.3.1")
        sheet.at_least("across_flats_mm", 0.87 * D_t, clause="2.A.3.6")
        sheet.at_least("square_height_mm", 0.8 * D_t, clause="2.A.3.6")
        self.judge_arm(sheet.let("Q_E", 0.75 * Q_R, "Nm", clause="2.A.3.6"), sheet, "2.A.3.6")


class SteeringCable(RudderPart):
    """Cable of a cable-operated steering gear."""

    kind = "steering_cable"

    radius_m: Annotated[Real, size("From the stock's axis to the cable's lead.", 0.05, 2)]
    breaking_strength_n: Annotated[Real | None, size("Of the cable.", 500, 2_000_000)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        strength = self.torque(boat, sheet) * 4 / sheet.given("e", self.radius_m, "m")
        sheet.at_least("breaking_strength_n", strength, clause="2.A.3.5", symbol="P_s")


def _stress(bending: Quantity, shear: Quantity, sheet: Sheet) -> Quantity:
    σ, τ = sheet.let("σ_b", bending, "N/mm²"), sheet.let("τ", shear, "N/mm²")
    return sheet.let("σ_v", sqrt(σ**2 + 3 * τ**2), "N/mm²", note="equivalent stress")
