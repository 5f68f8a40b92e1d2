"""2.E.4.3: laminated stiffeners, girders and engine foundations."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Annotated, Literal, NamedTuple

from pydantic import Field

from rulebooks.bki_yacht_2019.composite import readings
from rulebooks.bki_yacht_2019.composite.laminates import Build
from rulebooks.bki_yacht_2019.composite.loading import HULL, Loaded, Location
from rulebooks.bki_yacht_2019.composite.materials import (
    CORE_FACTOR,
    MPA,
    PLY_FACTOR,
    Ply,
    safety_factor,
)
from rulebooks.bki_yacht_2019.composite.panels import Panel, judge_ply
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.composites.drawings import stack_plot
from rulebooks.composites.layups import (
    Layup,
    Plating,
    Stack,
    Stressed,
    most_used,
    thickness_of,
    turned,
)
from rulebooks.composites.materials import Unlaid, stack_of
from rulebooks.fields import Name, Real
from rulebooks.inputs import AnyMember, Misfit, Zone
from rulebooks.plots import Plot
from rulebooks.problems import shown
from rulebooks.quantities import Quantity, least
from rulebooks.sheet import Sheet, opening
from rulebooks.stability.criteria import resting, unknown

if TYPE_CHECKING:
    from rulebooks.composites.beams import Beam

CRITERIA, METHOD = "2.E.4.3.4", "2.E.4.3.3"
ZONES: dict[Location, Zone] = {"bottom": "floor", "side": "frame", "weather_deck": "beam"}


class Base(NamedTuple):
    """The plating that a stiffener stands on, and the safety factors."""

    plating: Plating
    thickness: Quantity
    factor: Quantity
    # The same, for the modes that the book gives no factor for.
    our_factor: Quantity
    # The stress allowed in a sandwich's core.
    core_shear: Quantity | None


class Parts(NamedTuple):
    panel: Panel
    base: Base
    web: Stack
    depth: float
    crown: Stack
    width: float


class Stiffener(Loaded):
    """A laminated stiffener, girder or engine foundation. The plies' 0° runs along it."""

    kind = "composite_stiffener"

    panel: Annotated[
        Name | None,
        Field(
            description="The name of the panel whose inner face it is bonded to.",
            examples=["composite_panel"],
        ),
    ] = None
    direction: Annotated[
        Literal["along", "across"],
        Field(description="Whether it runs along that panel's span, or across it."),
    ]
    shape: Annotated[
        Literal["hat", "tee"], Field(description="A top hat has two webs, and a tee one.")
    ]
    depth_mm: Annotated[
        Real | None, Field(ge=20, le=2000, description="Of the webs, from plating to crown.")
    ] = None
    width_mm: Annotated[Real | None, Field(ge=10, le=1000, description="Of the crown.")] = None
    web_layup: Annotated[
        Layup, Field(title="Web lay-up", description="Of one web. 0° is along the stiffener.")
    ] = None
    crown_layup: Annotated[
        Layup, Field(title="Crown lay-up", description="With the web plies that run over it.")
    ] = None
    engine_foundation: bool = False
    point_load_n: Annotated[
        Real | None,
        Field(ge=0, le=2_000_000, description="Carried besides the pressure, as from an engine."),
    ] = None

    def fit(self, yacht: Yacht, /) -> None:
        super().fit(yacht)
        if self.width_mm and self.width_mm > self.spacing_mm:
            raise Misfit("width_mm", f"must not exceed the spacing, {self.spacing_mm:g} mm")

    def zone(self) -> Zone | None:
        return ZONES.get(self.location)

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        try:
            parts, lack = self._parts(yacht, sheet), ""
        except Unlaid as cause:
            parts, lack = None, str(cause)
        p = sheet.citing(readings.BEAM, self.pressure(yacht, self.spacing_mm, sheet))
        span = sheet.given("ℓ", 1000 * self.span_m, "mm", note="unsupported span")
        s = sheet.given("s", self.spacing_mm, "mm", note="breadth that it supports")
        q = sheet.let("q", p * s / 1000, "N/mm")
        allowed = (0.3 if self.engine_foundation else 0.5) * span / 100 if p.known else p
        if parts is None:
            q = unknown(q, sheet.missing("w", lack))
        if parts is None or not q.known:
            sheet.at_most("deflection_mm", allowed, clause=CRITERIA, offered=q)
            return
        # NumPy takes longer to load than most designs take to check.
        from rulebooks.composites import beams

        q, base = self._beside(parts.panel, q, sheet), parts.base
        b_e = self._effective_breadth(parts, s, span, sheet)
        n = sheet.given("n_w", 2 if self.shape == "hat" else 1, note="webs")
        sizes = (parts.web, round(n.value), parts.depth, parts.crown, parts.width)
        beam = beams.beam_of(beams.Profile(base.plating, b_e.value, *sizes))
        note = f"neutral axis {beam.neutral_axis:.1f} mm from the outer face"
        EI = resting(sheet.given("EI", beam.EI, "N·mm²", note=note), b_e)
        GA = sheet.given("GA", beam.GA, "N", note="of the webs")
        ES = sheet.given("ES", beam.web_first_moment, "N·mm", note="above the most sheared level")

        F, fixed = self._point_load(sheet), self.ends == "fixed"
        q = resting(q, F)
        spread = q * span**2
        V, M, M_end = q * span / 2, spread / (24 if fixed else 8), spread / 12
        w = (q if fixed else 5 * q) * span**4 / (384 * EI) + spread / (8 * GA)
        if F.value:
            point = F * span
            V, M, M_end = V + F, M + point / (8 if fixed else 4), M_end + 4 * point / 27
            w += F * span**3 / ((192 if fixed else 48) * EI) + point / (4 * GA)
        V = sheet.let("V", V, "N", clause=METHOD)
        flow = sheet.let("q_w", V * ES / (n * EI), "N/mm", clause=METHOD, note="in each web")
        M = sheet.let("M", M, "N·mm", note="at mid span")
        moments, basis = [M.value], resting(M, flow)
        if fixed:
            M_end = sheet.let("M_end", M_end, "N·mm", note="at the ends")
            moments, basis = [M.value, -M_end.value], resting(basis, M_end)
        # A point load may act against the pressure, as an engine's weight does.
        if self.loaded_either_side or F.value:
            moments += [-moment for moment in moments]

        factor, ours = base.factor, base.our_factor
        # On plain supports, no section has more than the greatest moment and half the shear give.
        with_bending = flow.value if fixed or F.value else flow.value / 2
        where, worst, plots = _bent(beam, tuple(moments), with_bending, factor.value)
        judge_ply("ply_stress_mpa", worst, where, factor, basis, sheet, clause=CRITERIA)
        for plot in plots:
            sheet.plot(plot)

        number, worst = most_used(beams.sheared(beam, flow.value))
        where = f"ply {number} of the web"
        judge_ply("web_shear_stress_mpa", worst, where, factor, flow, sheet, clause=CRITERIA)

        w = sheet.let("w", w, "mm", clause=METHOD)
        sheet.at_most("deflection_mm", allowed, clause=CRITERIA, offered=w)

        q_cr = sheet.given("q_cr", beam.web_buckling, "N/mm", note="buckles a bare web in shear")
        reason = "A bare web this slender may buckle. Show that its former or brackets hold it."
        sheet.at_most(
            "web_buckling_npmm", q_cr / ours, clause="2.E.4.1.1", offered=flow, discretion=reason
        )
        if (hogging := min(moments)) < 0:
            M = resting(sheet.given("M_c", -hogging, "N·mm", note="compresses the crown"), basis)
            ES_c = sheet.given("ES_c", beam.crown_first_moment, "N", note="of 1 mm of the crown")
            N_c = sheet.let("N_c", M * ES_c / EI, "N/mm", note="thrust in the crown")
            N_cr = sheet.given("N_cr", beam.crown_buckling, "N/mm", note="buckles a bare crown")
            reason = "A bare crown this slender may buckle. Show that its former holds it."
            limit = N_cr / ours
            sheet.at_most(
                "crown_buckling_npmm", limit, clause="2.E.4.1.1", offered=N_c, discretion=reason
            )
        if base.core_shear is not None:
            ES_o = sheet.given("ES_o", beam.skin_first_moment, "N·mm", note="of the outer skin")
            τ = sheet.let("τ", V * ES_o / (EI * b_e), MPA, note="in the core beneath")
            sheet.at_most("core_shear_mpa", base.core_shear, clause="2.E.4.2.4", offered=τ)

    def _parts(self, yacht: Yacht, sheet: Sheet) -> Parts:
        neighbours = sheet.neighbours
        if self.depth_mm is None or self.width_mm is None:
            raise Unlaid("Give the depth of the webs and the width of the crown.")
        web = stack_of(Ply, self.web_layup, "web lay-up", neighbours)
        crown = stack_of(Ply, self.crown_layup, "crown lay-up", neighbours)
        if (2 if self.shape == "hat" else 1) * thickness_of(web) > self.width_mm:
            raise Unlaid(f"The web lay-up is too thick for a width of {self.width_mm:g} mm.")
        if self.panel is None:
            raise Unlaid("Name the panel that it is bonded to.")
        panel = neighbours.ask(_panels).get(self.panel)
        if panel is None:
            raise Unlaid(f"The panel {shown(self.panel)} is not a panel of this design.")
        try:
            base = _base(yacht, sheet, panel.build, self.direction == "across")
        except Unlaid as cause:
            raise Unlaid(f"Its panel, {panel.name}, is incomplete. {cause}") from None
        return Parts(panel, base, web, self.depth_mm, crown, self.width_mm)

    def _beside(self, panel: Panel, q: Quantity, sheet: Sheet) -> Quantity:
        """The load, doubted where the panel suggests a greater."""
        bay = panel.spacing_mm if self.direction == "along" else 1000 * panel.span_m
        if self.spacing_mm < bay / 2:
            reason = f"It supports less than half of its panel, which is {bay:g} mm across."
            q = sheet.doubted(q, reason)
        # One formula loads the bottom and the side, and the keel area has twice that.
        shares_load = self.location in HULL and panel.location in ("bottom", "side")
        if self.location != panel.location and not shares_load:
            q = sheet.doubted(q, "Its location is not its panel's, so it may bear another load.")
        return q

    def _effective_breadth(
        self, parts: Parts, s: Quantity, span: Quantity, sheet: Sheet
    ) -> Quantity:
        t = parts.base.thickness
        over = parts.width if self.shape == "hat" else thickness_of(parts.web)
        b = sheet.given("b_0", over, "mm", note="over the webs")
        return sheet.let(
            "b_e", least(20 * t + b, s, span / 5), "mm", note="plating that acts with it"
        )

    def _point_load(self, sheet: Sheet) -> Quantity:
        F = sheet.given("F", self.point_load_n or 0, "N", note="point load")
        if self.engine_foundation and self.point_load_n is None:
            return resting(F, sheet.missing("F", "Give the point load from the engine."))
        return F


@opening
def _base(yacht: Yacht, sheet: Sheet, build: Build, is_across: bool) -> Base:
    plating, core = build.laid_up(sheet.neighbours)
    skins = thickness_of(plating.outer + plating.inner)
    t = sheet.given("t_p", skins, "mm", note="plating, without a core")
    factor, shear = safety_factor(PLY_FACTOR, yacht, sheet, clause=CRITERIA), None
    if core:
        τ_u = sheet.given("τ_u", core.shear_strength_mpa, MPA, note=f"{core.name}, in shear")
        shear = τ_u / safety_factor(CORE_FACTOR, yacht, sheet, clause="2.E.4.2.4")
    ours = sheet.citing(readings.MODES, factor)
    return Base(turned(plating) if is_across else plating, t, factor, ours, shear)


@lru_cache(maxsize=2048)
def _bent(
    beam: Beam, moments: tuple[float, ...], flow: float, factor: float
) -> tuple[str, Stressed, list[Plot]]:
    """Which ply is nearest to failing, its stress, and a plot of each wall."""
    walls = beam.bent(moments, flow)
    wall, number, worst = max(
        ((wall, *most_used(plies)) for wall, plies in walls.items()),
        key=lambda entry: entry[2].ratio,
    )
    plots = [stack_plot(f"Plies of the {name}", plies, factor) for name, plies in walls.items()]
    where = f"ply {number} of the {wall}"
    return where, worst, plots


def _panels(members: Sequence[AnyMember]) -> dict[str, Panel]:
    return {member.name: member for member in members if isinstance(member, Panel)}
