"""Section 1: the ship, the scope of the book, and the strength of the laminate."""

from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.strengths import (
    BENDING_MODULUS,
    BENDING_STRENGTH,
    PROPERTIES,
    TENSILE_MODULUS,
    TENSILE_STRENGTH,
    Property,
    weakest_tests,
)
from rulebooks.fields import Real
from rulebooks.inputs import Misfit, Vessel
from rulebooks.quantities import Quantity, sqrt
from rulebooks.results import Claim
from rulebooks.sheet import Sheet


class Particulars(Vessel):
    """An FRP ship under 35 m in length."""

    length_m: Annotated[Real, Field(ge=2, description="Rule length L, on the load line (1.B.2).")]
    breadth_m: Annotated[Real, Field(ge=0.5, le=20, description="Greatest breadth B (1.B.3).")]
    depth_m: Annotated[Real, Field(ge=0.2, le=12, description="Depth H at side (1.B.4).")]
    draught_m: Annotated[Real, Field(ge=0.05, le=10, description="Design draught T (1.B.8.2).")]
    speed_kn: Annotated[Real, Field(ge=0, le=80, description="Design speed V, full load (7.D.2).")]

    @field_validator("length_m")
    @classmethod
    def _within_scope(cls, length: float) -> float:
        if length >= 35:
            raise ValueError(f"this book covers ships under 35 m (1.A.1.2), not {length:g} m")
        return length

    @model_validator(mode="after")
    def _in_proportion(self) -> Self:
        if self.draught_m > self.depth_m:
            raise Misfit("draught_m", f"must not exceed the depth, {self.depth_m:g} m")
        for field in ("breadth_m", "depth_m"):
            if getattr(self, field) > self.length_m:
                raise Misfit(field, f"must not exceed the length, {self.length_m:g} m")
        return self


def _stated(tested: Property) -> object:
    return Field(
        ge=tested.minimum // 10,
        le=tested.ceiling,
        description=f"{tested.subject} of the laminate by test; {tested.minimum:g} N/mm² if left "
        "out (1.C.4.1).",
    )


class Ship(Particulars):
    """An FRP ship under 35 m in length, and its laminate."""

    bending_strength_mpa: Annotated[Real | None, _stated(BENDING_STRENGTH)] = None
    tensile_strength_mpa: Annotated[Real | None, _stated(TENSILE_STRENGTH)] = None
    bending_modulus_mpa: Annotated[Real | None, _stated(BENDING_MODULUS)] = None
    tensile_modulus_mpa: Annotated[Real | None, _stated(TENSILE_MODULUS)] = None

    def check(self, sheet: Sheet) -> None:
        tests = sheet.neighbours.ask(weakest_tests)
        for tested in PROPERTIES:
            stated = getattr(self, tested.field)
            if stated is None:
                continue
            sheet.at_least(tested.field, tested.minimum, clause="1.C.4.1", symbol=tested.symbol)
            if test := tests.get(tested):
                proven = sheet.given("X_test", test.value, "N/mm²", note=test.source)
                sheet.at_most(f"stated_{tested.field}", proven, offered=stated, clause="1.C.4.2")

    def claims(self) -> list[Claim]:
        return [claim for p in PROPERTIES for claim in p.claimed(getattr(self, p.field))]

    def refuse_broader(self, field: str, breadth_m: float) -> None:
        # B is measured at the deck, and with tumblehome the hull is somewhat broader below.
        if breadth_m > 1.2 * self.breadth_m:
            raise Misfit(field, f"is far more than the ship's breadth, {self.breadth_m:g} m.")

    def L(self, sheet: Sheet) -> Quantity:
        return sheet.given("L", self.length_m, "m", note="rule length")

    def B(self, sheet: Sheet) -> Quantity:
        return sheet.given("B", self.breadth_m, "m", note="breadth")

    def H(self, sheet: Sheet) -> Quantity:
        return sheet.given("H", self.depth_m, "m", note="depth")

    def T(self, sheet: Sheet) -> Quantity:
        return sheet.given("T", self.draught_m, "m", note="design draught")

    def sea_head(self, sheet: Sheet) -> Quantity:
        """The height above base that the shell and its stiffeners are loaded to."""
        return self.T(sheet) + 0.026 * self.L(sheet)

    def laminate(self, tested: Property, sheet: Sheet) -> Quantity:
        """A property of the laminate, as far as the design may rely on it."""
        own = self._own(tested, sheet)
        if own is not None:
            return own
        note = f"{tested.subject.lower()}, the minimum"
        return sheet.given(tested.symbol, tested.minimum, "N/mm²", clause="1.C.4.1", note=note)

    def times_f1(self, thickness: Quantity, sheet: Sheet) -> Quantity:
        """A single skin thickness, corrected for a tested bending strength."""
        return self._corrected(thickness, "f_1", BENDING_STRENGTH, sheet)

    def times_f2(self, modulus: Quantity, sheet: Sheet) -> Quantity:
        """A section modulus, corrected for a tested tensile strength."""
        return self._corrected(modulus, "f_2", TENSILE_STRENGTH, sheet)

    def _corrected(self, x: Quantity, symbol: str, tested: Property, sheet: Sheet) -> Quantity:
        strength = self._own(tested, sheet)
        if strength is None:
            return x
        factor = sheet.let(symbol, sqrt(tested.minimum / strength), clause="1.C.4.2")
        return x * sheet.citing(readings.STRENGTH_FACTORS, factor)

    def _own(self, tested: Property, sheet: Sheet) -> Quantity | None:
        """The stated or tested value, or None where the design has only the book's minimum."""
        tests = sheet.neighbours.ask(weakest_tests)
        value, source = getattr(self, tested.field), "as stated"
        test = tests.get(tested)
        if test and (test.used if value is None else test.value < value):
            value, source = test.value, test.source
        if value is None:
            return None
        substandard = any(p.falls_short(getattr(self, p.field)) for p in PROPERTIES) or any(
            p.falls_short(weakest.value) for p, weakest in tests.items()
        )
        if substandard and value > tested.minimum:
            value, source = tested.minimum, "the minimum: a laminate below 1.C.4.1 earns no credit"
        note = f"{tested.subject.lower()}, {source}"
        return sheet.given(tested.symbol, value, "N/mm²", clause="1.C.4.1", note=note)
