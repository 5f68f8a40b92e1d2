"""1.C.4: the laminate that the scantlings assume, and what a design's own tests show of it."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, model_validator

from rulebooks.inputs import AnyMember, Member, Misfit
from rulebooks.quantities import Quantity, compare, figure
from rulebooks.results import Claim
from rulebooks.sheet import Neighbours, Sheet


class Property(NamedTuple):
    field: str
    symbol: str
    subject: str
    minimum: float
    # No glass laminate reaches this, so a value above it is in the wrong unit.
    ceiling: float

    def falls_short(self, value: float | None) -> bool:
        return value is not None and compare(value, self.minimum) < 0

    def claimed(self, value: float | None) -> list[Claim]:
        if value is None or compare(value, self.minimum) <= 0:
            return []
        return [Claim(self.field, f"{self.subject} of the laminate", value, "N/mm²", "1.C.4.1")]


BENDING_STRENGTH = Property("bending_strength_mpa", "σ_B", "Bending strength", 150, 1000)
TENSILE_STRENGTH = Property("tensile_strength_mpa", "σ_T", "Tensile strength", 98, 1000)
BENDING_MODULUS = Property("bending_modulus_mpa", "E_f", "Bending modulus", 6860, 60_000)
TENSILE_MODULUS = Property("tensile_modulus_mpa", "E_T", "Tensile modulus", 6860, 60_000)
PROPERTIES = (BENDING_STRENGTH, TENSILE_STRENGTH, BENDING_MODULUS, TENSILE_MODULUS)


class LaminateTest(Member[Any]):
    used_in_design: Annotated[
        bool,
        Field(description="Whether the scantlings take their strengths from the design's tests."),
    ] = False
    finished_hull: Annotated[
        bool,
        Field(description="A strength test of the finished hull (4.D.5), not a material test."),
    ] = False

    @abstractmethod
    def evaluate(self, sheet: Sheet) -> dict[Property, Quantity]:
        """The results of the test."""

    def measured(self) -> dict[Property, float]:
        results = self.evaluate(Sheet(self.name, self, Neighbours(()), {}))
        return {tested: result.value for tested, result in results.items() if result.known}

    @model_validator(mode="after")
    def _credible(self) -> Self:
        for tested, value in self.measured().items():
            if value > tested.ceiling:
                raise Misfit(
                    "loads_n" if tested.field.endswith("strength_mpa") else "gradients",
                    f"gives a {tested.subject.lower()} of {figure(value)} N/mm², which no glass "
                    "laminate has. Are the specimens in N and mm?",
                )
        return self

    def claims(self) -> list[Claim]:
        if not self.used_in_design:
            return []
        return [claim for tested, x in self.measured().items() for claim in tested.claimed(x)]

    def check(self, ship: Any, sheet: Sheet) -> None:
        before_moulding = sheet.neighbours.ask(_weakest_material_tests)
        for tested, result in self.evaluate(sheet).items():
            sheet.at_least(tested.field, tested.minimum, offered=result, clause="4.D.4.6")
            if self.finished_hull and (earlier := before_moulding.get(tested)):
                sheet.at_least(
                    f"hull_{tested.field}",
                    sheet.given("X_material", earlier.value, "N/mm²", note=earlier.source),
                    offered=result,
                    clause="4.D.5.5",
                    discretion="The hull is weaker than the material test, and is to be "
                    "strengthened as the society agrees.",
                )


class Weakest(NamedTuple):
    value: float
    source: str
    # Whether the design takes this property from its tests.
    used: bool


def weakest_tests(members: Sequence[AnyMember]) -> dict[Property, Weakest]:
    """The lowest result for each property: one strength serves the whole ship."""
    weakest: dict[Property, Weakest] = {}
    for test in members:
        if isinstance(test, LaminateTest):
            for tested, value in test.measured().items():
                found = Weakest(value, f"from the test {test.name}", test.used_in_design)
                other = weakest.get(tested, found)
                weakest[tested] = min(found, other)._replace(used=found.used or other.used)
    return weakest


def _weakest_material_tests(members: Sequence[AnyMember]) -> dict[Property, Weakest]:
    return weakest_tests(
        [m for m in members if isinstance(m, LaminateTest) and not m.finished_hull]
    )
