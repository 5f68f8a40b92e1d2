"""The inclining test: the lightship's mass and centre of gravity, held against those assumed."""

import math
from collections.abc import Sequence
from statistics import linear_regression
from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import Field, model_validator

from rulebooks.fields import Real, read_by
from rulebooks.inputs import AnyMember, Member
from rulebooks.plots import Mark, Plot, Trace
from rulebooks.problems import shown
from rulebooks.quantities import Quantity, greatest, total
from rulebooks.sheet import Sheet
from rulebooks.stability import entries
from rulebooks.stability.conditions import (
    NO_FREE_SURFACE,
    Density,
    Displacement,
    FreeSurface,
    LoadingCondition,
    given_weights,
)
from rulebooks.stability.criteria import resting
from rulebooks.stability.lines import Entries, Lines

V = TypeVar("V", bound=Lines)

# No book sets these. They are usual practice, so a test outside them is referred and not failed.
LEAST_HEEL_DEG, MOST_HEEL_DEG = 1, 4
MOST_SCATTER_PERCENT = 5
MOST_DEVIATION_PERCENT = 2

_LIGHTSHIP = ("lightship", "lightweight")
_UNUSUAL = "This is outside usual practice; the society decides whether the test stands."
_REWORK = "Work the loading conditions again with the measured lightship."
_NO_WATERLINE = "Give both draughts, with the vessel's offsets, or the displacement and KM."
_NOT_ASSUMED = "Name a weight Lightship in the loading conditions, or give the booklet's lightship."

Draught = Annotated[Real | None, Field(ge=-5, le=15)]
Level = Annotated[Real | None, Field(ge=0.01, le=50)]


class IncliningTest(Member[V]):
    """A book's subclass names its `clause`, and has a docstring of its own."""

    kind = "inclining_test"
    clause: ClassVar[str]

    shifts: Annotated[
        Annotated[Entries, read_by(entries.parse_shifts)],
        Field(
            description="After each shift, the total heeling moment in t·m and the pendulum's "
            "deflection in mm, both negative to port.",
            examples=["0.4 41; 0.8 80; 0 1; -0.4 -40; -0.8 -81"],
        ),
    ]
    pendulum_m: Annotated[Real, Field(ge=0.5, le=15, description="Length of the pendulum.")]
    first_draught_m: Annotated[
        Draught, Field(description="Waterline above base at the offsets' station of least x.")
    ] = None
    last_draught_m: Annotated[
        Draught, Field(description="Waterline above base at the offsets' station of greatest x.")
    ] = None
    water_density_kgm3: Density = 1025
    displacement_t: Annotated[
        Displacement, Field(description="At the test, from the booklet, in place of draughts.")
    ] = None
    km_m: Annotated[Level, Field(title="KM", description="At the test, from the booklet.")] = None
    free_surface_tm: FreeSurface = None
    changes: Annotated[
        Annotated[Entries, read_by(entries.parse_changes)],
        Field(
            description="What turns the test condition into the lightship, each as name: mass x z, "
            "in t and m. What comes off, such as the test weights, has a negative mass.",
            examples=["Test weights: -0.4 7 2.2; People: -0.16 6 2.9; Liferaft: 0.06 4 3.5"],
        ),
    ]
    lightship_t: Annotated[Displacement, Field(description="As the booklet assumes it.")] = None
    lightship_kg_m: Annotated[
        Level, Field(title="Lightship KG", description="As the booklet assumes it.")
    ] = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        for draught in ("first_draught_m", "last_draught_m"):
            self.refuse_both(draught, "displacement_t", "km_m")
        return self

    def check(self, vessel: V, sheet: Sheet, /) -> None:
        shifts = entries.parse_shifts(self.shifts)
        moments = [moment for moment, _ in shifts]
        tangents = [swing / 1000 / self.pendulum_m for _, swing in shifts]
        slope, origin = linear_regression(moments, tangents)
        k = sheet.given("k", slope, "1/(t·m)", note="tan φ against moment, by least squares")
        self._judge_lightship(vessel, k, sheet)

        heels = [math.degrees(math.atan(side)) for side in (max(tangents), -min(tangents))]
        off = max(abs(t - origin - slope * m) for m, t in zip(moments, tangents, strict=True))
        scatter = 100 * off / max(map(abs, tangents))
        for judge, name, limit, found in (
            (sheet.at_least, "lesser_heel_deg", LEAST_HEEL_DEG, min(heels)),
            (sheet.at_most, "greater_heel_deg", MOST_HEEL_DEG, max(heels)),
            (sheet.at_most, "scatter_percent", MOST_SCATTER_PERCENT, scatter),
        ):
            judge(name, limit, clause=self.clause, offered=found, discretion=_UNUSUAL)

        line = [(m, origin + slope * m) for m in (min(moments), max(moments))]
        marks = [
            Mark(moment, tangent, f"{moment:g} t·m, {swing:g} mm")
            for (moment, swing), tangent in zip(shifts, tangents, strict=True)
        ]
        caption = f"the furthest reading is off the line by {scatter:.1f} % of the greatest"
        sheet.plot(Plot("Inclining test", "Moment, t·m", "tan φ", [Trace(line)], marks, caption))

    def _judge_lightship(self, vessel: V, k: Quantity, sheet: Sheet) -> None:
        Δ, km = self._waterline(vessel, sheet)
        if self.free_surface_tm is None:
            slack = sheet.missing("M_fs", NO_FREE_SURFACE)
        else:
            slack = sheet.given("M_fs", self.free_surface_tm, "t·m", note="free surfaces")
        if k <= 0:
            k = sheet.missing("k", "The deflections do not grow with the moments.")
        gm = sheet.let("GM", 1 / (Δ * k), "m", clause=self.clause)
        kg = sheet.let("KG", km - gm - slack / Δ, "m", clause=self.clause)
        changes = given_weights(entries.parse_changes(self.changes), sheet)
        mass = sheet.let("Δ_0", total([Δ, *(m for m, _, _ in changes)]), "t", note="lightship")
        height = total([Δ * kg, *(m * z for m, _, z in changes)]) / mass
        if mass.value <= 0 or height.value <= 0:
            reason = "The test gives a lightship with no mass, or with its centre below base."
            mass = height = resting(sheet.missing("Δ_0", reason), height)

        conditions = sheet.neighbours.ask(_lightships)
        assumed = [weight for weight in conditions.values() if weight]
        masses = [weight.mass for weight in assumed] + list(filter(None, [self.lightship_t]))
        heights = [weight.z for weight in assumed] + list(filter(None, [self.lightship_kg_m]))
        silent = [name for name, weight in conditions.items() if weight is None]
        if silent and self.lightship_kg_m is None:
            reason = f"The lightship that {shown(silent[0])} assumes is not known."
            height = sheet.doubted(height, reason)
        lowest = min(heights) if heights else sheet.missing("KG_a", _NOT_ASSUMED)
        sheet.at_least(
            "lightship_centre_height_m", height, clause=self.clause, offered=lowest, symbol="KG_0"
        )
        if masses:
            furthest = max(masses, key=lambda one: abs(one - mass.value))
            a = sheet.given("Δ_a", furthest, "t", note="lightship assumed")
            deviation = sheet.let("δ", 100 * greatest(a - mass, mass - a) / mass, "%")
        else:
            deviation = sheet.missing("δ", _NOT_ASSUMED)
        sheet.at_most(
            "lightship_deviation_percent",
            MOST_DEVIATION_PERCENT,
            clause=self.clause,
            offered=deviation,
            discretion=_REWORK,
        )

    def _waterline(self, vessel: V, sheet: Sheet) -> tuple[Quantity, Quantity]:
        """The displacement and KM at the test."""
        if self.displacement_t and self.km_m:
            return sheet.given("Δ", self.displacement_t, "t"), sheet.given("KM", self.km_m, "m")
        offsets, first, last = vessel.hull(), self.first_draught_m, self.last_draught_m
        if offsets is None or first is None or last is None:
            return sheet.missing("Δ", _NO_WATERLINE), sheet.missing("KM", _NO_WATERLINE)
        # NumPy takes longer to load than most designs take to check.
        from rulebooks.stability.flotation import hull_of

        found = hull_of(offsets).at_draughts(first, last)
        if min(found.volume, found.waterplane) < 1e-6:
            gap = sheet.missing("Δ", "At these draughts the hull is dry or under water.")
            return gap, gap
        volume = sheet.given("V", found.volume, "m³", note="from the offsets")
        volume = resting(volume, sheet.given("LCB", found.lcb, "m", note="from the offsets"))
        if doubt := vessel.offsets_doubt():
            volume = sheet.doubted(volume, doubt)
        ρ = sheet.given("ρ", self.water_density_kgm3 / 1000, "t/m³")
        km = sheet.given("KB", found.kb, "m") + sheet.given("BM", found.bm, "m")
        return sheet.let("Δ", ρ * volume, "t"), sheet.let("KM", km, "m")


def _lightships(members: Sequence[AnyMember]) -> dict[str, entries.Weight | None]:
    """The lightship in each loading condition, if its weights name one."""

    def lightship(condition: LoadingCondition[Any]) -> entries.Weight | None:
        weights = entries.parse_weights(condition.weights) if condition.weights else ()
        named = [one for one in weights if one.name.casefold().replace(" ", "") in _LIGHTSHIP]
        return named[0] if len(named) == 1 else None

    return {one.name: lightship(one) for one in members if isinstance(one, LoadingCondition)}
