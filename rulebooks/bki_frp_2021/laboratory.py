"""Section 4.D and Annex 1: the tests of laminates and sandwiches."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.sandwich import CoreModulus, CoreStrength, Sandwich
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.specimens import (
    OFF_SIZE,
    SPECIMENS,
    Breadths,
    Loads,
    Series,
    Thicknesses,
    given_each,
    judge_breadths,
    lowest_three,
    parse_series,
    series_of,
)
from rulebooks.bki_frp_2021.strengths import (
    BENDING_MODULUS,
    BENDING_STRENGTH,
    TENSILE_MODULUS,
    TENSILE_STRENGTH,
    LaminateTest,
    Property,
)
from rulebooks.fields import Laminate, Name, Real
from rulebooks.inputs import AnyMember, Member, Misfit
from rulebooks.laminates import GLASS_PERCENT, parse_schedule
from rulebooks.quantities import Quantity, greatest, least, total
from rulebooks.sheet import Sheet

NO_GRADIENTS = "Give gradients, the slope of the straight part of each specimen's curve."

Gradients = Annotated[
    Annotated[Series, series_of(1, 1e7, SPECIMENS)] | None,
    Field(description="Slope of each specimen's curve of load against movement, in N/mm."),
]
Gauge = Annotated[
    Series, series_of(20, 2000, 1, SPECIMENS), Field(description="Gauge length of each, or of all.")
]
Masses = Annotated[Series, series_of(0.1, 1000, 3)]
Layer = Annotated[Real, Field(ge=0.5, le=100)]


class BendingTest(LaminateTest):
    """Three point bending test of five laminate specimens."""

    kind = "bending_test"

    loads_n: Annotated[Loads, Field(examples=["1700 1750 1720 1810 1690", "900 950 920 940 910"])]
    breadths_mm: Breadths
    thicknesses_mm: Thicknesses
    gauge_lengths_mm: Annotated[Gauge, Field(examples=["128", "140"])]
    gradients: Annotated[Gradients, Field(examples=["220 230 225 240 218"])] = None

    def evaluate(self, sheet: Sheet) -> dict[Property, Quantity]:
        P = given_each("P", self.loads_n, "N", "breaking load", sheet)
        gauge = given_each("l", self.gauge_lengths_mm, "mm", "gauge length", sheet)
        b, t = _sizes(self, sheet)

        def strength(P: Quantity, span: Quantity, b: Quantity, t: Quantity) -> Quantity:
            return 3 * P * span / (2 * b * t**2)

        def modulus(m: Quantity, span: Quantity, b: Quantity, t: Quantity) -> Quantity:
            return span**3 / (4 * b * t**3) * m

        σ = lowest_three("σ_B", strength, P, gauge, b, t, clause="A1.D.1.4", sheet=sheet)
        if self.gradients is None:
            return {BENDING_STRENGTH: σ, BENDING_MODULUS: sheet.missing("E_B", NO_GRADIENTS)}
        m = given_each("m", self.gradients, "N/mm", "ΔP/Δy", sheet)
        E = lowest_three("E_B", modulus, m, gauge, b, t, clause="A1.D.1.4", sheet=sheet)
        return {BENDING_STRENGTH: σ, BENDING_MODULUS: E}

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        judge_breadths(*_sizes(self, sheet), sheet)


class TensileTest(LaminateTest):
    """Tensile test of five laminate specimens."""

    kind = "tensile_test"

    loads_n: Annotated[
        Loads, Field(examples=["27000 26500 28100 27400 26900", "15000 16000 15500 15200 15800"])
    ]
    breadths_mm: Breadths
    thicknesses_mm: Thicknesses
    gauge_lengths_mm: Annotated[Gauge, Field(examples=["50"])] = "50"
    gradients: Annotated[Gradients, Field(examples=["38000 39000 37500 40000 38500"])] = None

    def evaluate(self, sheet: Sheet) -> dict[Property, Quantity]:
        P = given_each("P", self.loads_n, "N", "breaking load", sheet)
        b, t = _sizes(self, sheet)

        def strength(P: Quantity, b: Quantity, t: Quantity) -> Quantity:
            return P / (b * t)

        def modulus(m: Quantity, gauge: Quantity, b: Quantity, t: Quantity) -> Quantity:
            return gauge / (b * t) * m

        σ = lowest_three("σ_T", strength, P, b, t, clause="A1.D.1.5", sheet=sheet)
        if self.gradients is None:
            return {TENSILE_STRENGTH: σ, TENSILE_MODULUS: sheet.missing("E_T", NO_GRADIENTS)}
        gauge = given_each("l", self.gauge_lengths_mm, "mm", "gauge length", sheet)
        m = given_each("m", self.gradients, "N/mm", "ΔP/Δl", sheet)
        E = lowest_three("E_T", modulus, m, gauge, b, t, clause="A1.D.1.5", sheet=sheet)
        return {TENSILE_STRENGTH: σ, TENSILE_MODULUS: E}

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        _judge_tensile_breadths(self.breadths_mm, sheet)


class GlassContentTest(Member[Ship]):
    """Burn-off test of three laminate samples."""

    kind = "glass_content_test"

    crucibles_g: Annotated[
        Masses, Field(description="W1: each of the three empty crucibles.", examples=["20 21 22"])
    ]
    with_samples_g: Annotated[
        Masses, Field(description="W2: each with its sample.", examples=["25 26 27", "24 25.5 26"])
    ]
    after_burning_g: Annotated[
        Masses, Field(description="W3: each after burning.", examples=["22 22.9 23.8", "21 22 23"])
    ]
    laminate: Annotated[
        Laminate, Field(description="The schedule tested, whose glass content is then the limit.")
    ] = None

    @model_validator(mode="after")
    def _burnt_off(self) -> Self:
        weighings = map(parse_series, (self.crucibles_g, self.after_burning_g, self.with_samples_g))
        if not all(empty < burnt < full for empty, burnt, full in zip(*weighings, strict=True)):
            raise Misfit("after_burning_g", "each must lie between the empty and the full crucible")
        return self

    def check(self, ship: Ship, sheet: Sheet) -> None:
        W_1 = given_each("W1", self.crucibles_g, "g", "crucible", sheet)
        W_2 = given_each("W2", self.with_samples_g, "g", "with the sample", sheet)
        W_3 = given_each("W3", self.after_burning_g, "g", "after burning", sheet)
        samples = [full - empty for empty, full in zip(W_1, W_2, strict=True)]
        contents = [
            sheet.let(f"G_{n}", (burnt - empty) / sample * 100, "%", clause="A1.D.1.3")
            for n, (empty, burnt, sample) in enumerate(zip(W_1, W_3, samples, strict=True), 1)
        ]
        G = sheet.let("G", total(contents) / 3, "%", clause="A1.D.1.3", note="mean")
        upper, source = GLASS_PERCENT["WR"], "of woven roving"
        if self.laminate:
            upper, source = parse_schedule(self.laminate).glass_content_percent, "of the schedule"
        sheet.at_least(
            "least_glass_content_percent",
            sheet.given("G_min", GLASS_PERCENT["CSM"], "%", note="standard content of mat"),
            offered=G,
            clause="5.B.3.1",
            discretion="The laminate is richer in resin than the standard, which is approximate.",
        )
        sheet.at_most(
            "greatest_glass_content_percent",
            sheet.given("G_max", upper, "%", note=f"standard content {source}"),
            offered=G,
            clause="5.B.3.1",
            discretion="With this much glass the laminate is thinner than 1.C.7.1 gives.",
        )
        lightest = sheet.let("m", least(*samples), "g", note="lightest sample")
        sheet.at_least("sample_g", 2, offered=lightest, clause="A1.C", discretion=OFF_SIZE)


class SandwichTest(Member[Ship]):
    breadths_mm: Breadths
    outer_mm: Annotated[Layer, Field(description="Thickness of the outer skin.")]
    inner_mm: Annotated[Layer, Field(description="Thickness of the inner skin.")]
    core_mm: Annotated[Layer, Field(description="Core thickness.")]

    def features(self) -> set[str]:
        return {"sandwich"}

    def layers(self, sheet: Sheet) -> tuple[Quantity, Quantity, Quantity]:
        thinner, thicker = sorted((self.outer_mm, self.inner_mm))
        return (
            sheet.given("t_1", thicker, "mm", note="thicker skin"),
            sheet.given("t_2", thinner, "mm", note="thinner skin"),
            sheet.given("t_c", self.core_mm, "mm", note="core"),
        )


class SandwichTensileTest(SandwichTest):
    """Tensile test of five sandwich specimens, where the core counts in the strength."""

    kind = "sandwich_tensile_test"

    loads_n: Annotated[Loads, Field(examples=["27000 26500 28100 27400 26900"])]
    core_modulus_mpa: Annotated[
        CoreModulus, Field(description="Tensile modulus E_c of the core, by test.")
    ] = None

    def check(self, ship: Ship, sheet: Sheet) -> None:
        P = given_each("P", self.loads_n, "N", "breaking load", sheet)
        b = given_each("b", self.breadths_mm, "mm", "breadth", sheet)
        t_1, t_2, t_c = self.layers(sheet)
        E_f = ship.laminate(TENSILE_MODULUS, sheet)
        if self.core_modulus_mpa is None:
            E_c = sheet.missing("E_c", "Give core_modulus_mpa.")
        else:
            E_c = sheet.given("E_c", self.core_modulus_mpa, "N/mm²", note="core in tension")

        def strength(P: Quantity, b: Quantity) -> Quantity:
            return P / (b * (t_1 + t_2) + b * t_c * E_c / E_f)

        σ = lowest_three("σ_S", strength, P, b, clause="A1.D.2.2", sheet=sheet)
        required = greatest(ship.laminate(TENSILE_STRENGTH, sheet), TENSILE_STRENGTH.minimum)
        required = sheet.citing(readings.SANDWICH_TEST, required)
        sheet.at_least("tensile_strength_mpa", required, offered=σ, clause="4.D.4.6")
        _judge_tensile_breadths(self.breadths_mm, sheet)


class SandwichShearTest(SandwichTest):
    """Four point bending test of five sandwich specimens, to failure of the core."""

    kind = "sandwich_shear_test"

    loads_n: Annotated[Loads, Field(examples=["4200 4350 4100 4400 4280", "900 950 920 940 910"])]
    outer_span_mm: Annotated[Real, Field(ge=20, le=1000, description="Outer span L1.")]
    panel: Annotated[
        Name | None,
        Field(
            description="Name of the sandwich panel that was tested; if left out, the one that "
            "relies on the highest shear strength.",
            examples=["Sandwich side"],
        ),
    ] = None
    core_shear_mpa: Annotated[
        CoreStrength, Field(description="Shear strength of the core by its own test (4.C.5).")
    ] = None
    load_per_strain_n: Annotated[
        Real | None,
        Field(ge=1000, le=1e9, description="Slope P/ε of the load against skin strain."),
    ] = None

    def check(self, ship: Ship, sheet: Sheet) -> None:
        P = given_each("P", self.loads_n, "N", "breaking load", sheet)
        b = given_each("b", self.breadths_mm, "mm", "breadth", sheet)
        t_1, t_2, t_c = self.layers(sheet)
        t_f = sheet.let("t_f", (t_1 + t_2) / 2, "mm", note="mean skin")

        def strength(P: Quantity, b: Quantity) -> Quantity:
            return P / (2 * (t_f + t_c) * b)

        τ = lowest_three("τ", strength, P, b, clause="A1.D.2.3", sheet=sheet)
        τ_a = sheet.citing(readings.SANDWICH_TEST, self._relied_on(sheet))
        sheet.at_least("shear_strength_mpa", τ_a, offered=τ, clause="4.D.4.6")

        breadth = sheet.let("b_mean", total(b) / SPECIMENS, "mm", note="mean breadth")
        Z, σ_f = self._modulus(breadth, ship, sheet), ship.laminate(TENSILE_STRENGTH, sheet)
        sheet.at_most(
            "outer_span_mm",
            Z * σ_f / ((t_f + t_c) * breadth * τ_a),
            clause="A1.D.2.3",
            discretion="On this span a skin may fail before the core; if one did, test again.",
        )
        judge_breadths(b, [t_1 + t_2 + t_c], sheet)

    def _relied_on(self, sheet: Sheet) -> Quantity:
        panels = sheet.neighbours.ask(_shear_strengths_highest_first)
        name = self.panel or next(iter(panels), None)
        strengths = {} if self.core_shear_mpa is None else {"the core alone": self.core_shear_mpa}
        if name is not None:
            if name not in panels:
                return sheet.missing("τ_a", f"No sandwich named {name!r} states core_shear_mpa.")
            strengths[name] = panels[name]
        if not strengths:
            return sheet.missing("τ_a", "Give core_shear_mpa, here or on a sandwich panel.")
        source = max(strengths, key=strengths.__getitem__)
        return sheet.given("τ_a", strengths[source], "N/mm²", note=f"stated for {source}")

    def _modulus(self, b: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        """The notes to Table A.1.4, in mm³."""
        t_1, t_2, t_c = self.layers(sheet)
        y_1 = sheet.let("y_1", (t_1 + t_2 + 2 * t_c) * t_2 / (2 * (t_1 + t_2)), "mm")
        y_2 = sheet.let("y_2", (t_1 + t_2 + 2 * t_c) * t_1 / (2 * (t_1 + t_2)), "mm")
        Z = ((t_1**3 + t_2**3) / 12 + t_1 * y_1**2 + t_2 * y_2**2) * b / (t_2 / 2 + y_2)
        Z = sheet.let("Z_c", Z, "mm³", clause="A1.E", note="calculated modulus")
        if self.load_per_strain_n is not None:
            L_1 = sheet.given("L_1", self.outer_span_mm, "mm", note="outer span")
            slope = sheet.given("m", self.load_per_strain_n, "N", note="P/ε")
            Z_e = L_1 / (2 * ship.laminate(TENSILE_MODULUS, sheet)) * slope
            Z = least(Z, sheet.let("Z_e", Z_e, "mm³", clause="A1.E", note="measured modulus"))
        return sheet.citing(readings.SPECIMEN_MODULUS, Z)


def _sizes(test: BendingTest | TensileTest, sheet: Sheet) -> tuple[list[Quantity], list[Quantity]]:
    return (
        given_each("b", test.breadths_mm, "mm", "breadth", sheet),
        given_each("t", test.thicknesses_mm, "mm", "thickness", sheet),
    )


def _judge_tensile_breadths(breadths: str, sheet: Sheet) -> None:
    narrowest = min(parse_series(breadths))
    sheet.at_least("breadth_mm", 25, offered=narrowest, clause="A1.C", discretion=OFF_SIZE)


def _shear_strengths_highest_first(members: Sequence[AnyMember]) -> dict[str, float]:
    stated = [(m.name, m.core_shear_mpa) for m in members if isinstance(m, Sandwich)]
    return dict(sorted(((name, τ) for name, τ in stated if τ), key=lambda panel: -panel[1]))
