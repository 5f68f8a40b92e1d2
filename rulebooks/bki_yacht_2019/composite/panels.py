"""2.E.4.1 and 2.E.4.2: single skin and sandwich panels."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.composite import readings
from rulebooks.bki_yacht_2019.composite.laminates import CRITERIA, Build, Sandwich, Skins, skins_of
from rulebooks.bki_yacht_2019.composite.loading import Loaded, Location
from rulebooks.bki_yacht_2019.composite.materials import MPA
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.composites.drawings import stack_plot
from rulebooks.composites.layups import Layup, Stressed, most_used
from rulebooks.composites.materials import Unlaid
from rulebooks.fields import Name, Real
from rulebooks.inputs import Misfit, Zone
from rulebooks.quantities import Quantity, cbrt
from rulebooks.sheet import Sheet
from rulebooks.stability.criteria import resting, unknown

if TYPE_CHECKING:
    from rulebooks.composites.panels import Response

MODES = "2.E.4.1.2.2"
ZONES: dict[Location, Zone] = {
    "keel_area": "keel",
    "bottom": "bottom",
    "side": "side",
    "weather_deck": "deck",
    "side_wall": "superstructure",
}

InPlane = Annotated[Real | None, Field(ge=0, le=20_000)]


def judge_ply(
    name: str,
    worst: Stressed,
    where: str,
    factor: Quantity,
    basis: Quantity,
    sheet: Sheet,
    *,
    clause: str,
) -> None:
    note = f"{where}, {worst.ply}: {worst.mode}"
    stress = resting(sheet.given("σ", worst.stress, MPA, note=note), basis)
    strength = sheet.given("σ_u", worst.strength, MPA, note=f"ultimate stress in {worst.mode}")
    sheet.at_most(name, strength / factor, clause=clause, offered=stress)


class Panel(Loaded):
    """A single skin or sandwich panel between stiffeners. The plies' 0° runs along its span."""

    kind = "composite_panel"

    layup: Annotated[
        Layup,
        Field(
            title="Lay-up",
            description="The single skin or outer skin, from the outside in, by the names of the "
            "design's plies: CSM300 + 3x(BX600@45 + UD300). 0° is along the span.",
        ),
    ] = None
    core: Annotated[
        Name | None,
        Field(description="Of a sandwich: one of the design's cores.", examples=["Core"]),
    ] = None
    core_mm: Annotated[Real | None, Field(ge=3, le=200, description="The core's thickness.")] = None
    inner_layup: Annotated[
        Layup, Field(title="Inner lay-up", description="A sandwich's inner skin, from the core in.")
    ] = None
    thrust_along_npmm: Annotated[
        InPlane, Field(description="Along the span, as from hull bending; 0 if none.")
    ] = None
    thrust_across_npmm: Annotated[InPlane, Field(description="Across the span.")] = None
    shear_flow_npmm: Annotated[InPlane, Field(description="Shear in the panel's plane.")] = None
    point_load_n: Annotated[
        Real | None,
        Field(ge=0, le=500_000, description="The greatest on its face; 0 if none."),
    ] = None
    patch_mm: Annotated[
        Real | None, Field(ge=5, le=1000, description="The side of the square that it bears on.")
    ] = None

    @model_validator(mode="after")
    def _a_panel(self) -> Self:
        if not 1 / 100 <= self.spacing_mm / (1000 * self.span_m) <= 100:
            raise Misfit("span_m", "is out of all proportion to the spacing. Check both units")
        return self

    @property
    def is_sandwich(self) -> bool:
        return any((self.core, self.core_mm, self.inner_layup))

    def zone(self) -> Zone | None:
        return ZONES.get(self.location)

    def features(self) -> set[str]:
        return {"sandwich"} if self.is_sandwich else set()

    @property
    def build(self) -> Build:
        return Build(self.layup, self.core, self.core_mm, self.inner_layup)

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        try:
            skins, lack = skins_of(yacht, sheet, self.build), ""
        except Unlaid as cause:
            skins, lack = None, str(cause)
        length, breadth = 1000 * self.span_m, self.spacing_mm
        short = min(length, breadth)
        p = sheet.citing(readings.PLATE, self.pressure(yacht, short, sheet))
        s = sheet.given("s", short, "mm", note="short span")
        allowed = (1.0 if self.is_sandwich else 1.5) * s / 100 if p.known else p
        if skins is None:
            p = unknown(p, sheet.missing("w", lack))
        if skins is None or not p.known:
            sheet.at_most("deflection_mm", allowed, clause=CRITERIA, offered=p)
            return
        # NumPy takes longer to load than most designs take to check.
        from rulebooks.composites import panels

        in_plane = (
            self.thrust_along_npmm or 0,
            self.thrust_across_npmm or 0,
            self.shear_flow_npmm or 0,
        )
        found = panels.respond(
            panels.Panel(skins.plating, length, breadth, self.ends == "fixed"),
            panels.Loads(p.value / 1000, in_plane, self.loaded_either_side),
        )
        forces = [
            sheet.given(symbol, force, "N/mm", note="in the plane, as stated")
            for symbol, force in zip(("N_x", "N_y", "N_xy"), in_plane, strict=True)
            if force
        ]
        p, sandwich = resting(p, skins.D_11, skins.D_22, *forces), skins.sandwich
        if self.ends == "supported" and not skins.is_balanced:
            p = sheet.doubted(p, "An unbalanced lay-up on supported edges peaks in the corners.")
        if sandwich and not sandwich.has_thin_skins:
            p = sheet.doubted(p, "The skins are too thick for thin skin sandwich theory.")

        number, worst = most_used(found.plies)
        judge_ply("ply_stress_mpa", worst, f"ply {number}", skins.factor, p, sheet, clause=CRITERIA)
        stack = sheet.results[-1]

        D = skins.D_22 if breadth <= length else skins.D_11
        k_w = found.deflection * 1000 * D.value / (p.value * short**4)
        k = sheet.given("k_w", k_w, note=f"plate theory, edges {self.ends}")
        w = sheet.let("w", k * p * s**4 / (1000 * D), "mm", clause="2.E.4.2.3")
        sheet.at_most("deflection_mm", allowed, clause=CRITERIA, offered=w)
        self._buckling(skins, found, p, sheet)
        if self.point_load_n:
            reason = "The point load's bending is not computed. Show that the plies bear it too."
            sheet.refer("point_load_n", reason, clause=CRITERIA)

        used = 0.0
        if sandwich:
            τ = self._core_shear(sandwich, found, p, s, sheet)
            _wrinkling(sandwich, skins.our_factor, found, p, sheet)
            self._local(sandwich, p, τ, sheet)
            used = τ.value / sandwich.shear.value
        plot = stack_plot(
            "Plies, from the outside in",
            found.plies,
            skins.factor.value,
            core_after=len(skins.plating.outer) if sandwich else 0,
            core_mm=self.core_mm or 0,
            core_utilisation=used,
        )
        stack.plots.append(plot)

    def _buckling(self, skins: Skins, found: Response, p: Quantity, sheet: Sheet) -> None:
        note = "loads in the plane over those that buckle it, edges supported"
        ratio = resting(sheet.given("r_b", found.buckling_ratio, note=note), p)
        if self.thrust_along_npmm is None:
            lack = sheet.missing("N", "Give the thrust along the span, which is 0 if none.")
            ratio = resting(ratio, lack) if ratio.value else lack
        clause = MODES if skins.sandwich else "2.E.4.1.1"
        sheet.at_most("buckling_ratio", skins.buckling, clause=clause, offered=ratio)

    def _core_shear(
        self, sandwich: Sandwich, found: Response, p: Quantity, s: Quantity, sheet: Sheet
    ) -> Quantity:
        k_Q = found.shear_force * 1000 / (p.value * s.value)
        k = sheet.given("k_Q", k_Q, note=f"plate theory, edges {self.ends}")
        τ = k * p * s / (1000 * sandwich.d)
        τ = sheet.let("τ", τ, MPA, clause="2.E.4.2.3", note="in the core")
        sheet.at_most("core_shear_mpa", sandwich.shear, clause=CRITERIA, offered=τ)
        sheet.at_most("bond_shear_mpa", sandwich.bond, clause=MODES, offered=τ)
        return τ

    def _local(self, sandwich: Sandwich, p: Quantity, τ: Quantity, sheet: Sheet) -> None:
        if self.point_load_n is None:
            local = punch = sheet.missing("F", "Give the greatest point load, which is 0 if none.")
        elif self.point_load_n == 0:
            local = punch = sheet.given("σ_F", 0, MPA, note="no point load, as stated")
        elif self.patch_mm is None:
            local = punch = sheet.missing("e", "Give the patch that the point load bears on.")
        else:
            F = sheet.given("F", self.point_load_n, "N", note="point load")
            e = sheet.given("e", self.patch_mm, "mm", note="side of its patch")
            local, punch = F / e**2, F / (4 * e * sandwich.d)
        σ = sheet.let("σ_c", p / 1000 + local, MPA)
        sheet.at_most("core_crushing_mpa", sandwich.crushing, clause=MODES, offered=σ)
        if self.point_load_n:
            τ_F = sheet.let("τ_F", τ + punch, MPA, note="round the point load")
            sheet.at_most("core_punching_mpa", sandwich.punching, clause=MODES, offered=τ_F)


def _wrinkling(
    sandwich: Sandwich, factor: Quantity, found: Response, p: Quantity, sheet: Sheet
) -> None:
    assert found.wrinkling
    skin, direction, stress, modulus = found.wrinkling
    where = f"{skin} skin at {direction:g}°"
    σ = resting(sheet.given("σ_f", stress, MPA, note=f"mean compression, {where}"), p)
    E_f = sheet.given("E_f", modulus, MPA, note=f"flexural modulus, {where}")
    σ_w = sheet.let("σ_w", 0.5 * cbrt(E_f * sandwich.moduli), MPA, note="wrinkling stress")
    if sandwich.core.type == "honeycomb":
        σ_w = sheet.doubted(σ_w, "Wrinkling and dimpling over a honeycomb's cells need a test.")
    sheet.at_most("wrinkling_stress_mpa", σ_w / factor, clause=MODES, offered=σ)
