"""2.J.6: the flange or cone that joins a stock or a pintle to the blade."""

from math import pi
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.fittings import Fitting, Tensile, Yield, stated
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.outfit.rudder_loads import RudderLoads, steel_factor
from rulebooks.bki_yacht_2019.outfit.rudders import RudderPart
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet

Size = Annotated[Real | None, Field(ge=3, le=1500)]
ConeSize = Annotated[Real, Field(ge=15, le=2500)]
KeyArea = Annotated[Real | None, Field(ge=0.5, le=3000)]
OtherYield = Annotated[Real | None, Field(ge=100, le=1200)]


def _as_fitted(required: Quantity, offered: float | None, symbol: str, sheet: Sheet) -> Quantity:
    """A size on which others depend: the offered one, unless that is absent or too small."""
    return greatest(required, sheet.given(symbol, offered, "mm")) if offered else required


class FlangeCoupling(RudderPart, Fitting):
    """Horizontal bolted coupling. The first strengths are the flanges'."""

    kind = "rudder_flange"

    bolt_yield_mpa: Yield
    bolt_tensile_mpa: Tensile
    bolts: Annotated[int, Field(ge=2, le=24, description="How many.")]
    bolt_radius_mm: Annotated[
        Real, Field(ge=20, le=1000, description="Mean distance e of the bolts from their centre.")
    ]
    keyed: Annotated[bool, Field(description="A fitted key relieves the bolts.")] = False
    bolt_mm: Annotated[Size, Field(description="Diameter of the bolts.")] = None
    flange_mm: Annotated[Size, Field(description="Thickness at the bolts.")] = None
    clear_flange_mm: Annotated[Size, Field(description="Thickness clear of the bolts.")] = None
    edge_mm: Annotated[Size, Field(description="From a bolt's axis to the edge.")] = None

    def features(self) -> set[str]:
        return {"rudder_flange"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        loads = self.loads(yacht, sheet)
        D, k_r = loads.D_1, loads.k_r
        n, e = sheet.given("n", self.bolts), sheet.given("e", self.bolt_radius_mm, "mm")
        k_b = steel_factor(sheet, "b", self.bolt_yield_mpa, self.bolt_tensile_mpa)
        k_f = steel_factor(sheet, "f", self.yield_mpa, self.tensile_mpa)
        d_b = sheet.let("d_b", 0.62 * sqrt(D**3 * k_b / (k_r * n * e)), "mm", clause="2.J.6.2.1")
        t_f = greatest(0.62 * sqrt(D**3 * k_f / (k_r * n * e)), 0.9 * d_b)
        t_f = sheet.let("t_f", t_f, "mm", clause="2.J.6.2.2")
        bolt, clause = (d_b, "2.J.6.2.1") if self.keyed else (1.1 * d_b, "2.J.6.2.3")
        sheet.at_least("bolts", 6, clause="2.J.6.2.1")
        sheet.at_least("bolt_mm", bolt, clause=clause)
        sheet.at_least("flange_mm", t_f, clause="2.J.6.2.2")
        sheet.at_least("clear_flange_mm", 0.65 * t_f, clause="2.J.6.2.2")
        # This leaves 0.7 d outside the holes, and so the 0.67 d_b of 2.J.6.2.2.
        sheet.at_least(
            "edge_mm", 1.2 * _as_fitted(bolt, self.bolt_mm, "d", sheet), clause="2.J.6.1.2"
        )
        if loads.rudder.is_spade:
            barred = loads.rudder.section == "high_lift"
            note = "a high lift spade needs a cone" if barred else "beyond it, a spade needs a cone"
            limit = sheet.given("t_max", 0 if barred else 50, "mm", note=note)
            sheet.below("spade_flange_mm", limit, offered=t_f, clause="2.J.6.1.4")


class ConeCoupling(RudderPart):
    """Cone of the stock or of a pintle, with its gudgeon, key and nut."""

    kind = "rudder_cone"

    joins: Annotated[Literal["stock", "pintle"], Field(description="Whose cone it is.")]
    mounting: Annotated[
        Literal["keyed", "hydraulic"], Field(description="A key and slugging nut, or oil pressure.")
    ]
    large_mm: Annotated[ConeSize, Field(description="Diameter d_0 at the wide end.")]
    small_mm: Annotated[ConeSize, Field(description="Diameter d_u at the narrow end.")]
    cone_length_mm: Annotated[ConeSize, Field(description="Length ℓ.")]
    gudgeon_mm: Annotated[ConeSize, Field(description="The gudgeon's outer diameter d_a.")]
    gudgeon_yield_mpa: Yield
    push_up_mm: Annotated[Real | None, Field(ge=0.05, le=60, description="Length.")] = None
    thread_mm: Annotated[Size, Field(description="Outer diameter of the thread.")] = None
    nut_height_mm: Annotated[Size, Field(description="Of the nut.")] = None
    nut_mm: Annotated[Size, Field(description="Outer diameter of the nut.")] = None
    key_yield_mpa: Annotated[OtherYield, Field(description="Of a stock's key.")] = None
    key_cone_mm: Annotated[
        Size, Field(description="The cone's diameter at the key; its mean if left out.")
    ] = None
    key_shear_cm2: Annotated[KeyArea, Field(description="The key's shear area.")] = None
    key_face_cm2: Annotated[KeyArea, Field(description="Its bearing face, less round ends.")] = None
    bar_yield_mpa: Annotated[
        OtherYield, Field(description="Of a flat bar that secures a hydraulic nut.")
    ] = None
    nut_face_mm: Annotated[Size, Field(description="Mean diameter of that nut's seat.")] = None
    bar_mm2: Annotated[Real | None, Field(ge=5, le=10**5, description="Bar's shear area.")] = None

    @model_validator(mode="after")
    def _tapers(self) -> Self:
        if self.small_mm >= self.large_mm:
            raise Misfit("small_mm", f"must be less than the wide end, {self.large_mm:g} mm")
        if self.gudgeon_mm <= self.large_mm:
            raise Misfit("gudgeon_mm", f"must exceed the cone's wide end, {self.large_mm:g} mm")
        if (self.key_cone_mm or 0) > self.large_mm:
            raise Misfit("key_cone_mm", f"must not exceed the wide end, {self.large_mm:g} mm")
        return self

    def features(self) -> set[str]:
        return {"rudder_cone"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        d_0, d_u = sheet.given("d_0", self.large_mm, "mm"), sheet.given("d_u", self.small_mm, "mm")
        length = sheet.given("ℓ", self.cone_length_mm, "mm")
        c = sheet.let("c", (d_0 - d_u) / length, note="taper on the diameter")
        d_m = sheet.let("d_m", (d_0 + d_u) / 2, "mm")
        self._shape(d_0, c, sheet)
        d_g = self._nut(d_0, d_u, sheet)
        loads = self.loads(yacht, sheet)
        if self.joins == "pintle":
            p = 0.4 * loads.B_1 * d_0 / (d_m**2 * length)
            p_req, p_b = sheet.let("p_req", p, "N/mm²", clause="2.J.6.3.2.4"), None
        else:
            sheet.at_least("large_mm", loads.solid(loads.D_1), clause="2.J.3.2.1")
            p_req, p_b = self._stock_pressures(loads, d_m, length, sheet)
            if self.mounting == "keyed":
                self._key(loads, d_m, sheet)
        self._push_up(p_req, p_b, d_m, c, sheet)
        if self.mounting == "hydraulic" and (self.bar_mm2 or self.bar_yield_mpa):
            P_e = sheet.let("P_e", p_req * d_m * pi * length * (c / 2 + 0.02), "N")
            d_1 = stated(sheet, self, "nut_face_mm", "d_1", "mm")
            if d_1.known and d_1 <= d_g:
                d_1 = sheet.doubted(d_1, "The nut's seat cannot lie within its thread.")
            P_s = sheet.let("P_s", P_e / 2 * 0.3 * greatest(d_1 / d_g - 0.6, 0), "N")
            R_eH = stated(sheet, self, "bar_yield_mpa", "R_eHs", "N/mm²")
            sheet.at_least("bar_mm2", P_s * sqrt(3) / R_eH, clause="2.J.6.3.2.2")

    def _shape(self, d_0: Quantity, c: Quantity, sheet: Sheet) -> None:
        keyed = self.mounting == "keyed"
        clause = "2.J.7.5.3" if self.joins == "pintle" else f"2.J.6.3.{1 if keyed else 2}.1"
        steepest, flattest = (8, 12) if keyed else (12, 20)
        sheet.at_least("taper_one_in", steepest, offered=1 / c, clause=clause)
        sheet.at_most("flattest_taper_one_in", flattest, offered=1 / c, clause=clause)
        if self.joins == "stock":
            sheet.at_least("cone_length_mm", 1.5 * d_0, clause="2.J.6.3.1.2")
        sheet.at_least("gudgeon_mm", 1.25 * d_0, clause="2.J.6.3.2.3")

    def _nut(self, d_0: Quantity, d_u: Quantity, sheet: Sheet) -> Quantity:
        clause = "2.J.6.3.1.5"
        sheet.at_least("thread_mm", 0.65 * d_0, clause=clause)
        d_g = sheet.let("d_g", _as_fitted(0.65 * d_0, self.thread_mm, "d_t", sheet), "mm")
        sheet.at_least("nut_height_mm", 0.6 * d_g, clause=clause)
        sheet.at_least("nut_mm", greatest(1.2 * d_u, 1.5 * d_g), clause=clause)
        return d_g

    def _key(self, loads: RudderLoads, d_m: Quantity, sheet: Sheet) -> None:
        d_k = sheet.given("d_k", self.key_cone_mm, "mm") if self.key_cone_mm else d_m
        R_1 = stated(sheet, self, "key_yield_mpa", "R_eH1", "N/mm²")
        if R_1.known and R_1 < 200:
            R_1 = sheet.doubted(R_1, "2.J.1.4.2 wants a key with a yield of 200 N/mm² or more.")
        stock = sheet.given("R_eHr", loads.rudder.yield_mpa, "N/mm²")
        R_2 = sheet.let("R_eH2", least(R_1, stock, self._gudgeon_yield(sheet)), "N/mm²")
        sheet.at_least("key_shear_cm2", 16 * loads.Q_F / (d_k * R_1), clause="2.J.6.3.1.3")
        sheet.at_least("key_face_cm2", 5 * loads.Q_F / (d_k * R_2), clause="2.J.6.3.1.4")

    def _gudgeon_yield(self, sheet: Sheet) -> Quantity:
        return sheet.given("R_eHg", self.gudgeon_yield_mpa, "N/mm²", note="gudgeon")

    def _stock_pressures(
        self, loads: RudderLoads, d_m: Quantity, length: Quantity, sheet: Sheet
    ) -> tuple[Quantity, Quantity]:
        """The pressure that the fit needs, and that which bending adds."""
        Q = loads.Q_F
        if self.mounting == "keyed":
            Q = sheet.let("Q_fr", 0.5 * Q, "N·m", clause="2.J.6.3.1.6", note="held by friction")
        M_b = loads.M_b
        if loads.rudder.support == "trunk_spade":
            M_b = sheet.let("M_c", greatest(M_b, loads.M_R), "N·m")
        p_1 = sheet.let("p_req1", 2000 * Q / (d_m**2 * length * pi * 0.15), "N/mm²")
        p_2 = sheet.let("p_req2", 6000 * M_b / (length**2 * d_m), "N/mm²")
        p_b = sheet.let("p_b", 3500 * M_b / (d_m * length**2), "N/mm²")
        p_req = sheet.let("p_req", greatest(p_1, p_2), "N/mm²", clause="2.J.6.3.2.3")
        return p_req, sheet.citing(readings.CONE_PRESSURE, p_b)

    def _push_up(
        self, p_req: Quantity, p_b: Quantity | None, d_m: Quantity, c: Quantity, sheet: Sheet
    ) -> None:
        clause, R_eH = "2.J.6.3.2.3", self._gudgeon_yield(sheet)
        ratio = sheet.let("α_g", d_m / sheet.given("d_a", self.gudgeon_mm, "mm"))
        p_perm = 0.95 * R_eH * (1 - ratio**2) / sqrt(3 + ratio**4)
        if p_b is not None:
            p_perm = greatest(p_perm - p_b, 0)
        sheet.at_most("pressure_mpa", p_perm, offered=p_req, clause=clause)
        E, R_tm = sheet.given("E", 206_000, "N/mm²"), sheet.given("R_tm", 0.01, "mm")
        shortest = p_req * d_m / (E * (1 - ratio**2) / 2 * c) + 0.8 * R_tm / c
        longest = 1.6 * R_eH * d_m / (sqrt(3 + ratio**4) * E * c) + 0.8 * R_tm / c
        sheet.at_least("push_up_mm", shortest, clause=clause)
        sheet.at_most("longest_push_up_mm", longest, offered=self.push_up_mm, clause=clause)
