"""2.J.2, 2.J.3 and 2.J.8: the forces and moments that a rudder puts on its stock and supports."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from rulebooks.bki_yacht_2019.fittings import stated
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.quantities import Quantity, cbrt, greatest, least
from rulebooks.sheet import Sheet

if TYPE_CHECKING:
    from rulebooks.bki_yacht_2019.outfit.rudders import Rudder

# Table 2.21: κ_2 ahead and astern.
PROFILES = {
    "naca": (1.1, 1.4),
    "flat_side": (1.1, 1.4),
    "mixed": (1.21, 1.4),
    "hollow": (1.35, 1.4),
    "high_lift": (1.7, 1.7),
}


class Way(NamedTuple):
    """Going ahead or astern. The mark ends the symbols of that condition."""

    mark: str
    C_R: Quantity
    Q_R: Quantity


def steel_factor(sheet: Sheet, part: str, yield_mpa: float, tensile_mpa: float) -> Quantity:
    """2.J.1.4.2, for the stock (r), bolts (b), flanges (f) or a pintle (p)."""
    R_eH = sheet.given(f"R_eH{part}", yield_mpa, "N/mm²")
    R_m = sheet.given(f"R_m{part}", tensile_mpa, "N/mm²")
    R = sheet.let(f"R_{part}", least(R_eH, 0.7 * R_m, 450), "N/mm²")
    k = sheet.let(f"k_{part}", (235 / R) ** 0.75 if R > 235 else 235 / R, clause="2.J.1.4.2")
    if yield_mpa < 200 or not 400 <= tensile_mpa <= 900:
        reason = "2.J.1.4.2 wants a yield of 200 N/mm² or more, and a tensile one of 400 to 900."
        return sheet.doubted(k, reason)
    return k


def size(x: Quantity) -> Quantity:
    return 0 - x if x.known and x < 0 else x


class RudderLoads:
    """One rudder's loads, each written on the sheet when a check first asks for it."""

    def __init__(self, rudder: Rudder, yacht: Yacht, sheet: Sheet, top_kn: float | None = None):
        self.rudder, self.sheet = rudder, sheet
        self.A = sheet.given("A", rudder.area_m2, "m²", note="movable area")
        self.b = sheet.given("b", rudder.mean_height_m, "m", note="mean height")
        v_0 = yacht.v_0(sheet)
        self.v_0 = v_0 if top_kn is None else least(v_0, top_kn)

    @cached_property
    def ways(self) -> list[Way]:
        sheet, v_0 = self.sheet, self.v_0
        v = sheet.let("v", v_0 if v_0 >= 10 else (v_0 + 20) / 3, "kn", clause="2.J.1.5")
        v_a = sheet.given("v_a", self.rudder.astern_speed_kn, "kn", note="speed astern")
        if v_a < least(0.4 * v_0, 6):
            return [self._way("", v_a.choosing(v))]
        return [self._way("", v), self._way("a", v_a)]

    @cached_property
    def C_R(self) -> Quantity:
        forces = [way.C_R for way in self.ways]
        if len(forces) == 1:
            return forces[0]
        return self.sheet.let("C_max", greatest(*forces), "N")

    @cached_property
    def k_r(self) -> Quantity:
        k_r = steel_factor(self.sheet, "r", self.rudder.yield_mpa, self.rudder.tensile_mpa)
        if self.rudder.stock_material != "steel":
            return self.sheet.doubted(k_r, "The book's formulas are for a stock of steel.")
        return k_r

    def solid(self, D: Quantity) -> Quantity:
        """A diameter that the stock needs. No tube passes on it."""
        if self.rudder.bore_mm is None:
            return D
        D = self.sheet.doubted(D, "The book's diameters are those of a solid stock.")
        return self.sheet.citing(readings.TUBULAR_STOCK, D)

    @cached_property
    def D_t(self) -> Quantity:
        torques = [way.Q_R for way in self.ways]
        Q_R = greatest(*torques) if len(torques) > 1 else torques[0]
        return self.sheet.let("D_t", 4.2 * cbrt(Q_R * self.k_r), "mm", clause="2.J.3.1.1")

    @cached_property
    def D_1(self) -> Quantity:
        """The stock under bending and torsion, going whichever way asks more. Never below D_t."""
        sizes = []
        for mark, C_R, Q_R in self.ways:
            M_b = self._neck_moment(f"M_b{mark}", C_R)
            sizes.append(4.2 * cbrt(Q_R * self.k_r) * (1 + 4 * (M_b / Q_R) ** 2 / 3) ** (1 / 6))
        D_1 = greatest(*sizes) if len(sizes) > 1 else sizes[0]
        D_1 = self.sheet.let("D_1", D_1, "mm", clause="2.J.3.2.1")
        return self.sheet.citing(readings.STOCK_UNIT, D_1)

    @cached_property
    def Q_F(self) -> Quantity:
        """A stock that is not yet sized counts as the largest that 2.J.8 considers."""
        sheet, D_t = self.sheet, self.D_t
        D_ta = 1.145 * D_t
        if self.rudder.head_mm and self.rudder.neck_mm:
            fitted = sheet.given("D_a", max(self.rudder.head_mm, self.rudder.neck_mm), "mm")
            D_ta = least(greatest(fitted, D_t), D_ta)
        D_ta = sheet.let("D_ta", D_ta, "mm")
        return sheet.let("Q_F", 0.02664 * D_ta**3 / self.k_r, "N·m", clause="2.J.8")

    @cached_property
    def M_b(self) -> Quantity:
        return self._neck_moment("M_n", self.C_R)

    @cached_property
    def M_R(self) -> Quantity:
        """The greatest moment in a spade rudder's blade."""
        if self.rudder.support == "spade":
            moment = self.C_R * self._lower_lever
        else:
            moment = self.C_R * greatest(*self._trunk_levers)
        return self.sheet.let("M_R", moment, "N·m", clause="2.J.3.3.3")

    @cached_property
    def B_1(self) -> Quantity:
        """The force on the pintle."""
        if self.rudder.is_spade:
            return self.sheet.missing("B_1", f"{self.rudder.name} is a spade, with no pintle.")
        share = self._pintle_share
        if self.rudder.support == "sole_piece":
            share = greatest(share, 0.5)
        return self._analysed("B_1", self.rudder.pintle_force_n, self.C_R * share)

    @cached_property
    def B_2(self) -> Quantity:
        """The force on the neck bearing."""
        if self.rudder.is_spade:
            return self._at_least("B_2", self.C_R + self.B_3, self.rudder.neck_force_n)
        rigid = self.C_R * size(1 - self._pintle_share)
        return self._analysed("B_2", self.rudder.neck_force_n, rigid)

    @cached_property
    def B_3(self) -> Quantity:
        """The force on the upper bearing."""
        if not self.rudder.is_spade:
            return self._stated("upper_force_n", "B_3", "N")
        between = self._stated("bearing_distance_m", "ℓ_b", "m")
        return self._at_least("B_3", self.M_b / between, self.rudder.upper_force_n)

    @cached_property
    def A_1(self) -> Quantity:
        return self._stated("upper_area_m2", "A_1", "m²")

    @cached_property
    def A_2(self) -> Quantity:
        return self.sheet.let("A_2", self.A - self.A_1, "m²")

    def _stated(self, field: str, symbol: str, unit: str) -> Quantity:
        return stated(self.sheet, self.rudder, field, symbol, unit)

    @cached_property
    def _coefficients(self) -> tuple[Quantity, Quantity, Quantity]:
        sheet, rudder = self.sheet, self.rudder
        A_t = self.A
        if rudder.horn_area_m2:
            A_t = A_t + sheet.given("A_horn", rudder.horn_area_m2, "m²")
        ratio = sheet.let("Λ", self.b**2 / A_t, clause="2.J.1.5")
        return (
            sheet.let("κ_1", (least(ratio, 2) + 2) / 3),
            sheet.given("κ_3", 0.8 if rudder.position == "outside_jet" else 1),
            sheet.given("κ_t", rudder.thrust_factor),
        )

    def _way(self, mark: str, v: Quantity) -> Way:
        sheet, section, astern = self.sheet, self.rudder.section, bool(mark)
        κ_1, κ_3, κ_t = self._coefficients
        κ_2 = sheet.given(f"κ_2{mark}", PROFILES[section][astern], note="Table 2.21")
        force = 132 * self.A * v**2 * κ_1 * κ_2 * κ_3 * κ_t
        C_R = sheet.let(f"C_R{mark}", force, "N", clause="2.J.2.1.1")
        if astern:
            α = sheet.given("α_a", 0.75 if section == "hollow" else 0.66)
            if section == "high_lift":
                α = sheet.doubted(α, "The book gives no α for a high lift rudder going astern.")
        else:
            α = sheet.given("α", 0.4 if section == "high_lift" else 0.33)
        if self.rudder.support == "semi_spade":
            r, clause = self._semi_spade_lever(mark, α), "2.J.2.2"
        else:
            r, clause = self._lever(mark, α), "2.J.2.1.2"
        r = sheet.let(f"r_{mark or 0}", r, "m")
        return Way(mark, C_R, sheet.let(f"Q_R{mark}", C_R * r, "N·m", clause=clause))

    def _lever(self, astern: str, α: Quantity) -> Quantity:
        sheet = self.sheet
        c = sheet.once("c_m", self.A / self.b, "m", note="mean breadth")
        if self.rudder.forward_area_m2:
            A_f = sheet.given("A_f", self.rudder.forward_area_m2, "m²")
            k_b = sheet.once("k_bal", A_f / self.A, note="balance")
        else:
            k_b = sheet.given("k_bal", 0.08, note="unbalanced")
        r = self._unsigned(c * (α - k_b))
        return r if astern else greatest(r, 0.1 * c)

    def _semi_spade_lever(self, astern: str, α: Quantity) -> Quantity:
        """The torques of the part behind the horn and of the part below it, for a unit force."""
        sheet, A_1, A_2 = self.sheet, self.A_1, self.A_2
        b_1 = self._stated("upper_height_m", "b_1", "m")
        c_1, c_2 = sheet.once("c_1", A_1 / b_1, "m"), sheet.once("c_2", A_2 / (self.b - b_1), "m")
        A_1f = self._stated("upper_forward_area_m2", "A_1f", "m²")
        A_f = sheet.given("A_f", self.rudder.forward_area_m2, "m²")
        r_1 = sheet.let(f"r_1{astern}", c_1 * ((0.55 if astern else 0.25) - A_1f / A_1), "m")
        r_2 = sheet.let(f"r_2{astern}", c_2 * (α - (A_f - A_1f) / A_2), "m")
        r = self._unsigned((A_1 * r_1 + A_2 * r_2) / self.A)
        return r if astern else greatest(r, 0.1 * (c_1 * A_1 + c_2 * A_2) / self.A)

    def _unsigned(self, r: Quantity) -> Quantity:
        return self.sheet.citing(readings.OVERBALANCE, size(r)) if r.known and r < 0 else r

    def _neck_moment(self, symbol: str, C_R: Quantity) -> Quantity:
        sheet, rudder = self.sheet, self.rudder
        if rudder.support == "spade":
            lever = self._stated("neck_m", "ℓ_20", "m") + self._lower_lever
        elif rudder.support == "trunk_spade":
            upper, lower = self._trunk_levers
            lever = size(lower - upper)
        elif rudder.support == "sole_piece" and rudder.neck_moment_nm is None:
            reason = "The formula is gone: enter neck_moment_nm from a direct analysis."
            return sheet.citing(readings.SOLE_PIECE_MOMENT, sheet.referred(symbol, reason))
        else:
            return self._stated("neck_moment_nm", symbol, "N·m")
        moment = C_R * lever
        if rudder.neck_moment_nm:
            moment = greatest(moment, sheet.given("M_a", rudder.neck_moment_nm, "N·m"))
        return sheet.let(symbol, moment, "N·m", clause="2.J.3.3.3")

    @cached_property
    def _lower_lever(self) -> Quantity:
        """From the chord x_2 down to the centre of the blade below it."""
        height = self.b
        if self.rudder.support == "trunk_spade":
            height = height - self._stated("upper_height_m", "ℓ_20", "m")
        l_10 = self.sheet.let("ℓ_10", height, "m")
        x_1, x_2 = self._stated("tip_chord_m", "x_1", "m"), self._x_2
        lever = self.sheet.let("z_2", l_10 * (2 * x_1 + x_2) / (3 * (x_1 + x_2)), "m")
        return self.sheet.citing(readings.SPADE, lever)

    @cached_property
    def _x_2(self) -> Quantity:
        field = "root_chord_m" if self.rudder.support == "spade" else "neck_chord_m"
        return self._stated(field, "x_2", "m")

    @cached_property
    def _trunk_levers(self) -> tuple[Quantity, Quantity]:
        """M_CR1 and M_CR2, for a unit force on the whole blade."""
        x_2, x_3 = self._x_2, self._stated("root_chord_m", "x_3", "m")
        l_20 = self._stated("upper_height_m", "ℓ_20", "m")
        z_1 = self.sheet.let("z_1", l_20 * (1 - (2 * x_2 + x_3) / (3 * (x_2 + x_3))), "m")
        return self.A_1 / self.A * z_1, self.A_2 / self.A * self._lower_lever

    @cached_property
    def _pintle_share(self) -> Quantity:
        return self._stated("centre_m", "z_c", "m") / self._stated("pintle_m", "z_p", "m")

    def _at_least(self, symbol: str, force: Quantity, entered: float | None) -> Quantity:
        """A spade's bearing force, which a direct analysis can only raise."""
        if entered:
            analysed = self.sheet.given(f"{symbol}a", entered, "N", note="from the direct analysis")
            force = greatest(force, analysed)
        return self.sheet.let(symbol, force, "N", clause="2.J.3.3.3")

    def _analysed(self, symbol: str, entered: float | None, rigid: Quantity) -> Quantity:
        """The direct analysis's force, or else the first approximation with rigid supports."""
        if entered is None:
            return self.sheet.let(symbol, rigid, "N", clause="2.J.7.4.3")
        force = self.sheet.given(symbol, entered, "N", note="from the direct analysis")
        if rigid.known and force >= rigid:
            return force
        reason = f"The entered {symbol} is not shown to reach that on rigid supports (2.J.7.4.3)."
        return self.sheet.doubted(force, reason)
