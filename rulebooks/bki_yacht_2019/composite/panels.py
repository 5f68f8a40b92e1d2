"""2.E.4.1 and 2.E.4.2: single skin and sandwich panels."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.composite import readings
from rulebooks.bki_yacht_2019.composite.loading import Loaded, Location
from rulebooks.bki_yacht_2019.composite.materials import (
    CORE_FACTOR,
    MPA,
    PLY_FACTOR,
    Core,
    Ply,
    safety_factor,
)
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.composites.drawings import stack_plot
from rulebooks.composites.layups import Filling, Layup, Plating, Stressed, most_used, thickness_of
from rulebooks.composites.materials import Unlaid, material, stack_of
from rulebooks.fields import Name, Real, quoted
from rulebooks.inputs import Misfit, Zone
from rulebooks.quantities import Quantity, cbrt, least
from rulebooks.sheet import Neighbours, Sheet
from rulebooks.stability.criteria import resting, unknown

if TYPE_CHECKING:
    from rulebooks.composites.panels import Response

CRITERIA, MODES = "2.E.4.2.4", "2.E.4.1.2.2"
# A skin thicker than this share of the distance between the skins bends on its own account.
THIN_SKIN = 1 / 5.77
# With more coupling than this, plate theory gives no finite stress in a supported corner.
BALANCED = 0.05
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

    def laid_up(self, neighbours: Neighbours) -> tuple[Plating, Core | None]:
        """Raises Unlaid, naming what is lacking."""
        outer = stack_of(Ply, self.layup, "lay-up", neighbours)
        if not self.is_sandwich:
            return Plating(outer), None
        if self.core is None or self.core_mm is None:
            raise Unlaid("A sandwich needs the name and the thickness of its core.")
        core = material(Core, self.core, "The core", neighbours)
        filling = Filling(self.core_mm, core.shear_modulus_mpa)
        return Plating(
            outer, filling, stack_of(Ply, self.inner_layup, "inner lay-up", neighbours)
        ), core

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        short = min(self.spacing_mm, 1000 * self.span_m)
        s = sheet.given("s", short, "mm", note="short span")
        p = sheet.citing(readings.PLATE, self.pressure(yacht, short, sheet))
        allowed = (1.0 if self.is_sandwich else 1.5) * s / 100 if p.known else p
        try:
            plating, core = self.laid_up(sheet.neighbours)
        except Unlaid as cause:
            p = unknown(p, sheet.missing("w", str(cause)))
        if not p.known:
            sheet.at_most("deflection_mm", allowed, clause=CRITERIA, offered=p)
            return
        # NumPy takes longer to load than most designs take to check.
        from rulebooks.composites import panels

        panel = panels.Panel(plating, 1000 * self.span_m, self.spacing_mm, self.ends == "fixed")
        in_plane = (
            self.thrust_along_npmm or 0,
            self.thrust_across_npmm or 0,
            self.shear_flow_npmm or 0,
        )
        found = panels.respond(
            panel, panels.Loads(p.value / 1000, in_plane, self.loaded_either_side)
        )
        stiffness = panels.stiffness_of(plating)
        D_1 = sheet.given("D_11", stiffness.along, "N·mm", note="bending stiffness along the span")
        D_2 = sheet.given("D_22", stiffness.across, "N·mm", note="bending stiffness across it")
        forces = [
            sheet.given(symbol, force, "N/mm", note="in the plane, as stated")
            for symbol, force in zip(("N_x", "N_y", "N_xy"), in_plane, strict=True)
            if force
        ]
        p = resting(p, D_1, D_2, *forces)
        if self.ends == "supported" and stiffness.coupling > BALANCED:
            p = sheet.doubted(p, "An unbalanced lay-up on supported edges peaks in the corners.")
        if core:
            d = sheet.given("d", stiffness.lever, "mm", note="between the skins' centres")
            if max(map(thickness_of, (plating.outer, plating.inner))) > THIN_SKIN * d.value:
                p = sheet.doubted(p, "The skins are too thick for thin skin sandwich theory.")

        factor = safety_factor(PLY_FACTOR, yacht, sheet, clause=CRITERIA)
        number, worst = most_used(found.plies)
        judge_ply("ply_stress_mpa", worst, f"ply {number}", factor, p, sheet, clause=CRITERIA)
        stack = sheet.results[-1]

        D = D_2 if short == self.spacing_mm else D_1
        k_w = found.deflection * 1000 * D.value / (p.value * short**4)
        k = sheet.given("k_w", k_w, note=f"plate theory, edges {self.ends}")
        w = sheet.let("w", k * p * s**4 / (1000 * D), "mm", clause="2.E.4.2.3")
        sheet.at_most("deflection_mm", allowed, clause=CRITERIA, offered=w)
        self._buckling(found, factor, p, sheet)
        if self.point_load_n:
            reason = "The point load's bending is not computed. Show that the plies bear it too."
            sheet.refer("point_load_n", reason, clause=CRITERIA)

        used = self._sandwich(core, found, p, s, d, yacht, sheet) if core else 0
        plot = stack_plot(
            "Plies, from the outside in",
            found.plies,
            factor.value,
            core_after=len(plating.outer) if core else 0,
            core_mm=self.core_mm or 0,
            core_utilisation=used,
        )
        stack.plots.append(plot)

    def _buckling(self, found: Response, factor: Quantity, p: Quantity, sheet: Sheet) -> None:
        note = "loads in the plane over those that buckle it, edges supported"
        ratio = resting(sheet.given("r_b", found.buckling_ratio, note=note), p)
        if self.thrust_along_npmm is None:
            lack = sheet.missing("N", "Give the thrust along the span, which is 0 if none.")
            ratio = resting(ratio, lack) if ratio.value else lack
        allowed = sheet.citing(readings.MODES, 1 / factor)
        clause = MODES if self.is_sandwich else "2.E.4.1.1"
        sheet.at_most("buckling_ratio", allowed, clause=clause, offered=ratio)

    def _sandwich(
        self,
        core: Core,
        found: Response,
        p: Quantity,
        s: Quantity,
        d: Quantity,
        yacht: Yacht,
        sheet: Sheet,
    ) -> float:
        """Writes the ways in which a sandwich fails, and gives its core's utilisation in shear."""
        factor = safety_factor(CORE_FACTOR, yacht, sheet, clause=CRITERIA)
        k_Q = found.shear_force * 1000 / (p.value * s.value)
        k = sheet.given("k_Q", k_Q, note=f"plate theory, edges {self.ends}")
        τ = sheet.let("τ", k * p * s / (1000 * d), MPA, clause="2.E.4.2.3", note="in the core")
        τ_u = sheet.given("τ_u", core.shear_strength_mpa, MPA, note=f"{core.name}, in shear")
        allowed = τ_u / factor
        sheet.at_most("core_shear_mpa", allowed, clause=CRITERIA, offered=τ)

        factor = sheet.citing(readings.MODES, factor)
        bond = _strength("τ_b", core.bond_strength_mpa, f"bond strength of {core.name}", sheet)
        sheet.at_most("bond_shear_mpa", bond / factor, clause=MODES, offered=τ)
        _wrinkling(core, found, p, yacht, sheet)

        if self.point_load_n is None:
            local = punch = sheet.missing("F", "Give the greatest point load, which is 0 if none.")
        elif self.point_load_n == 0:
            local = punch = sheet.given("σ_F", 0, MPA, note="no point load, as stated")
        elif self.patch_mm is None:
            local = punch = sheet.missing("e", "Give the patch that the point load bears on.")
        else:
            F = sheet.given("F", self.point_load_n, "N", note="point load")
            e = sheet.given("e", self.patch_mm, "mm", note="side of its patch")
            local, punch = F / e**2, F / (4 * e * d)
        what = f"compressive strength of {core.name}"
        crushing = _strength("σ_cu", core.compressive_strength_mpa, what, sheet)
        σ = sheet.let("σ_c", p / 1000 + local, MPA)
        sheet.at_most("core_crushing_mpa", crushing / factor, clause=MODES, offered=σ)
        if self.point_load_n:
            τ_F = sheet.let("τ_F", τ + punch, MPA, note="round the point load")
            weaker = least(τ_u, bond)
            sheet.at_most("core_punching_mpa", weaker / factor, clause=MODES, offered=τ_F)
        return τ.value / allowed.value


def _wrinkling(core: Core, found: Response, p: Quantity, yacht: Yacht, sheet: Sheet) -> None:
    assert found.wrinkling
    skin, direction, stress, modulus = found.wrinkling
    where = f"{skin} skin at {direction:g}°"
    σ = resting(sheet.given("σ_f", stress, MPA, note=f"mean compression, {where}"), p)
    E_f = sheet.given("E_f", modulus, MPA, note=f"flexural modulus, {where}")
    E_c = sheet.given("E_c", core.compressive_modulus_mpa, MPA, note=quoted(core.name))
    G_c = sheet.given("G_c", core.shear_modulus_mpa, MPA, note=quoted(core.name))
    σ_w = sheet.let("σ_w", 0.5 * cbrt(E_f * E_c * G_c), MPA, note="wrinkling stress")
    if core.type == "honeycomb":
        σ_w = sheet.doubted(σ_w, "Wrinkling and dimpling over a honeycomb's cells need a test.")
    factor = sheet.citing(readings.MODES, safety_factor(PLY_FACTOR, yacht, sheet, clause=CRITERIA))
    sheet.at_most("wrinkling_stress_mpa", σ_w / factor, clause=MODES, offered=σ)


def _strength(symbol: str, value: float | None, what: str, sheet: Sheet) -> Quantity:
    if value is None:
        return sheet.missing(symbol, f"Give the {what}.")
    return sheet.given(symbol, value, MPA, note=what)
