"""2.A.6.2.2: the material factor of metal parts, and the fields that such parts share."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real
from rulebooks.inputs import Input, Member, Misfit
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

ORDINARY_STEEL = {"yield_mpa": 235, "tensile_mpa": 400}
Yield = Annotated[Real, Field(ge=50, le=1200, description="Yield strength R_eH of the metal.")]
Count = Annotated[int | None, Field(ge=1, le=60, description="Number of bolts.")]


def size(description: str, low: float = 3, high: float = 600) -> Any:
    return Field(ge=low, le=high, description=description)


def offer(part: Input, field: str, symbol: str, unit: str, sheet: Sheet) -> Quantity:
    """An offered size that a further requirement rests on."""
    value = getattr(part, field)
    if value is None:
        return sheet.missing(symbol, f"This needs {field}.")
    return sheet.given(symbol, value, unit, note="as offered")


class MetalPart(Member[Boat]):
    yield_mpa: Yield
    tensile_mpa: Annotated[Real, size("Tensile strength R_m of the metal.", 100, 1500)]

    @model_validator(mode="after")
    def _yields_first(self) -> Self:
        if self.yield_mpa > self.tensile_mpa:
            raise Misfit("yield_mpa", "must not exceed the tensile strength")
        return self

    def k(self, sheet: Sheet, of: str = "") -> Quantity:
        """`of` tells the symbols of two parts on one sheet apart."""
        R_eH = sheet.given(f"R_eH{of}", self.yield_mpa, "N/mm²", note="yield strength")
        R_m = sheet.given(f"R_m{of}", self.tensile_mpa, "N/mm²", note="tensile strength")
        symbol = f"k_{of}" if of else "k"
        return sheet.once(symbol, 635 / (R_eH + R_m), clause="2.A.6.2.2", note="material factor")
