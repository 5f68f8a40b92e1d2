"""What the parts that are fitted to the hull share: they have their own materials."""

from collections.abc import Callable, Mapping
from typing import Annotated, ClassVar, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.materials import ANNEALED_MPA, aluminium_factor, steel_factor
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member, Misfit
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

PartMetal = Annotated[Literal["steel", "aluminium"], Field(description="Of this part.")]
Yield = Annotated[
    Real, Field(ge=60, le=1200, description="R_eH of steel, or R_p0.2 of aluminium as welded.")
]
Tensile = Annotated[Real, Field(ge=100, le=1500, description="Tensile strength R_m.")]


def stated(sheet: Sheet, part: Member[Yacht], field: str, symbol: str, unit: str = "") -> Quantity:
    """An optional field that a formula needs. Without it, the result is `missing`."""
    value = getattr(part, field)
    if value is None:
        return sheet.missing(symbol, f"{part.name} lacks {field}.")
    return sheet.given(symbol, value, unit)


class Bound(NamedTuple):
    """A fixed figure of the book, with the method of the sheet that judges against it."""

    judge: Callable[..., None]
    figure: float
    clause: str
    # What a yacht that states the figure must have.
    feature: str = ""


class Bounded(Member[Yacht]):
    """Figures that a yacht has only some of. Those that are stated are judged. With none stated,
    all are missing. The checklist asks whether any was left out."""

    bounds: ClassVar[Mapping[str, Bound]]

    def _given(self) -> list[str]:
        return [field for field in self.bounds if getattr(self, field) is not None]

    def features(self) -> set[str]:
        return super().features() | {self.bounds[field].feature for field in self._given()} - {""}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        for field in self._given() or self.bounds:
            judge, figure, clause, _ = self.bounds[field]
            judge(sheet, field, figure, clause=clause)


class Fitting(Member[Yacht]):
    """A metal part whose strengths need not be the hull's."""

    yield_mpa: Yield
    tensile_mpa: Tensile

    @model_validator(mode="after")
    def _yields_before_it_breaks(self) -> Self:
        if self.yield_mpa > self.tensile_mpa:
            message = f"must not exceed the tensile strength, {self.tensile_mpa:g} N/mm²"
            raise Misfit("yield_mpa", message)
        return self

    def R_eH(self, sheet: Sheet) -> Quantity:
        return sheet.given("R_eH", self.yield_mpa, "N/mm²", note="yield strength")

    def R_m(self, sheet: Sheet) -> Quantity:
        return sheet.given("R_m", self.tensile_mpa, "N/mm²", note="tensile strength")


class WeldedFitting(Fitting):
    """A part built of hull structural steel or aluminium."""

    material: PartMetal

    def k(self, sheet: Sheet) -> Quantity:
        if self.material == "steel":
            return steel_factor(self.R_eH(sheet), sheet)
        k = aluminium_factor(self.R_eH(sheet), self.R_m(sheet), sheet)
        if any(getattr(self, field) > most for field, most in ANNEALED_MPA.items()):
            return sheet.doubted(k, "No listed alloy is this strong once welded (2.B.3.7.2).")
        return k
