"""A loading condition: a list of weights on the vessel's offsets, or a booklet's GZ table."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Annotated, Self, TypeVar

from pydantic import Field, model_validator

from rulebooks.fields import Real, quoted, read_by
from rulebooks.inputs import AnyMember, Member
from rulebooks.plots import Plot
from rulebooks.quantities import Quantity, least, total
from rulebooks.sheet import Sheet
from rulebooks.stability import entries
from rulebooks.stability.criteria import Stability, resting, unknown
from rulebooks.stability.curves import Curve
from rulebooks.stability.drawings import body_plan
from rulebooks.stability.lines import Entries, Lines

V = TypeVar("V", bound=Lines)

MAX_COMPUTED = 40
NO_CURVE = "Give the weights, with the vessel's offsets, or the GZ table from the booklet."
NO_OFFSETS = "Import the vessel's offsets."
NO_FREE_SURFACE = "Give the free surface moment, which is 0 if no tank is slack."
NO_FLOODING = "Give the flooding angle, or with offsets the vessel's flooding openings."

Displacement = Annotated[Real | None, Field(ge=0.05, le=10_000)]
Density = Annotated[
    Real, Field(ge=990, le=1040, title="Water density", description="Of the water she floats in.")
]
FreeSurface = Annotated[
    Real | None,
    Field(
        ge=0,
        le=10_000,
        title="Free surface moment",
        description="Sum over slack tanks of density × the surface's moment of inertia; 0 if none.",
    ),
]
Angle = Annotated[Real | None, Field(ge=0, le=180)]


class LoadingCondition(Member[V]):
    """A book's subclass writes its criteria in `judge`, and has a docstring of its own."""

    kind = "loading_condition"

    weights: Annotated[
        Annotated[Entries, read_by(entries.parse_weights)] | None,
        Field(
            description="Everything on board, each as name: mass x z, in t and m on the axes of "
            "the offsets. Call the empty vessel Lightship.",
            examples=["Lightship: 18 6.4 1.3; Fuel: 2 4 0.7; Crew: 0.4 5 3", "Lightship: 25 6 2.4"],
        ),
    ] = None
    free_surface_tm: FreeSurface = None
    water_density_kgm3: Density = 1025
    gz_table: Annotated[
        Annotated[Entries, read_by(entries.parse_levers)] | None,
        Field(
            title="GZ table",
            description="From the booklet, in place of weights: pairs of heel in degrees and GZ "
            "in m, corrected for free surfaces.",
            examples=[
                "0 0; 10 0.11; 20 0.21; 30 0.28; 40 0.29; 50 0.22; 60 0.11; 70 -0.03",
                "0 0; 10 -0.01; 20 0.03",
            ],
        ),
    ] = None
    gm_m: Annotated[
        Real | None,
        Field(ge=-5, le=30, title="GM", description="From the booklet, less free surfaces."),
    ] = None
    displacement_t: Annotated[Displacement, Field(description="From the booklet.")] = None
    flooding_angle_deg: Annotated[
        Angle, Field(description="Heel at which water first gets in; 180 if it never does.")
    ] = None
    deck_edge_angle_deg: Annotated[
        Angle, Field(description="From the booklet: heel at which the deck edge dips.")
    ] = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        for computed in ("weights", "free_surface_tm"):
            self.refuse_both(computed, "gz_table", "gm_m", "displacement_t", "deck_edge_angle_deg")
        return self

    @abstractmethod
    def judge(self, vessel: V, stability: Stability, sheet: Sheet, /) -> None:
        """Write the book's criteria."""

    def check(self, vessel: V, sheet: Sheet, /) -> None:
        drawing = None
        if self.weights is None:
            stability = self._from_booklet(vessel, sheet)
        else:
            stability, drawing = self._from_lines(vessel, self.weights, sheet)
        self.judge(vessel, stability, sheet)
        for plot in filter(None, (stability.plot(), drawing)):
            sheet.plot(plot)

    def _from_booklet(self, vessel: V, sheet: Sheet) -> Stability:
        if self.gz_table is None:
            return _without_curve(sheet, sheet.missing("GZ", NO_CURVE))

        def stated(symbol: str, value: float | None, unit: str, what: str) -> Quantity:
            if value is None:
                return sheet.missing(symbol, f"Give the {what} from the booklet.")
            return sheet.given(symbol, value, unit, note=f"{what}, from the booklet")

        curve = Curve(entries.parse_levers(self.gz_table))
        deck_edge = stated("φ_deck", self.deck_edge_angle_deg, "°", "angle of deck immersion")
        return Stability(
            sheet,
            curve,
            source=sheet.given("φ_end", curve.end, "°", note="end of the booklet's GZ table"),
            displacement=stated("Δ", self.displacement_t, "t", "displacement"),
            gm=stated("GM", self.gm_m, "m", "metacentric height"),
            flooding=self._flooding(vessel, deck_edge, [], sheet),
            deck_edge=deck_edge,
        )

    def _from_lines(self, vessel: V, weights: str, sheet: Sheet) -> tuple[Stability, Plot | None]:
        offsets = vessel.hull()
        if offsets is None:
            return _without_curve(sheet, sheet.missing("GZ", NO_OFFSETS)), None
        if sheet.neighbours.ask(_computed) > MAX_COMPUTED:
            reason = f"A design is limited to {MAX_COMPUTED} conditions with weights."
            return _without_curve(sheet, sheet.missing("GZ", reason)), None
        # NumPy takes longer to load than most designs take to check.
        from rulebooks.stability.flotation import afloat

        Δ, lcg, kg = sum_up(given_weights(entries.parse_weights(weights), sheet), "", sheet)
        ρ = sheet.given("ρ", self.water_density_kgm3 / 1000, "t/m³")
        volume = sheet.let("V", Δ / ρ, "m³")
        moment = sheet.given("M_fs", self.free_surface_tm or 0, "t·m", note="free surfaces")
        rise = sheet.let("GG_fs", moment / Δ, "m")
        if self.free_surface_tm is None:
            rise = resting(rise, sheet.missing("M_fs", NO_FREE_SURFACE))
        if doubt := vessel.offsets_doubt():
            volume = sheet.doubted(volume, doubt)
        openings = entries.parse_openings(text) if (text := vessel.flooding_openings) else ()
        found = afloat(offsets, openings, volume.value, lcg.value, kg.value, rise.value)
        if found is None:
            reason = (
                f"The hull cannot float {Δ.value:.4g} t with its centre at x = {lcg.value:.3g} m. "
                "Check the weights and their axes against the offsets."
            )
            return _without_curve(sheet, sheet.missing("GZ", reason)), body_plan(offsets)

        upright = found.upright
        floating = resting(
            volume,
            lcg,
            sheet.given("T_1", upright.first_draught, "m", note="draught at the first station"),
            sheet.given("T_2", upright.last_draught, "m", note="draught at the last station"),
        )
        kb = sheet.given("KB", upright.kb, "m", note="from the offsets")
        bm = sheet.given("BM", upright.bm, "m", note="from the offsets")
        gm = sheet.let("GM", resting(kb, floating) + bm - kg - rise, "m")
        source = resting(floating, kg, rise)
        deck_edge = sheet.given("φ_deck", found.deck_edge_deg, "°", note="deck edge dips")
        dipping = []
        if found.flooding:
            angle, name = found.flooding
            note = f"{name} dips" if angle < found.curve.end else "no opening dips"
            dipping.append(sheet.given("φ_open", angle, "°", note=note))
        flooding = self._flooding(vessel, deck_edge, dipping, sheet)
        stability = Stability(
            sheet, found.curve, source, Δ, gm, resting(flooding, source), resting(deck_edge, source)
        )
        draught = (upright.first_draught + upright.last_draught) / 2
        return stability, body_plan(offsets, draught, kg.value)

    def _flooding(
        self, vessel: V, deck_edge: Quantity, dipping: list[Quantity], sheet: Sheet
    ) -> Quantity:
        angles = list(dipping)
        if self.flooding_angle_deg is not None:
            angles.append(sheet.given("φ_stated", self.flooding_angle_deg, "°", note="as stated"))
        if not vessel.has_watertight_deck():
            angles.append(deck_edge)
        if not angles:
            return sheet.missing("φ_f", NO_FLOODING)
        first = least(*angles) if len(angles) > 1 else angles[0]
        return sheet.let("φ_f", first, "°", note="flooding angle")


Load = tuple[Quantity, Quantity, Quantity]


def given_weights(weights: Sequence[entries.Weight], sheet: Sheet) -> list[Load]:
    return [
        (
            sheet.given(f"m_{n}", weight.mass, "t", note=quoted(weight.name)),
            sheet.given(f"x_{n}", weight.x, "m"),
            sheet.given(f"z_{n}", weight.z, "m"),
        )
        for n, weight in enumerate(weights, 1)
    ]


def sum_up(loads: Sequence[Load], suffix: str, sheet: Sheet) -> Load:
    """The mass of all the loads, and their centre along the hull and above base."""
    Δ = sheet.let(f"Δ{suffix}", total(m for m, _, _ in loads), "t")
    lcg = sheet.let(f"LCG{suffix}", total(m * x for m, x, _ in loads) / Δ, "m")
    return Δ, lcg, sheet.let(f"KG{suffix}", total(m * z for m, _, z in loads) / Δ, "m")


def _without_curve(sheet: Sheet, cause: Quantity) -> Stability:
    gap = unknown(cause)
    return Stability(sheet, None, gap, gap, gap, gap, gap)


def _computed(members: Sequence[AnyMember]) -> int:
    return sum(isinstance(member, LoadingCondition) and bool(member.weights) for member in members)
