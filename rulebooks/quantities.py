"""Numbers that remember the arithmetic done on them.

One expression gives the value, the formula and the substituted numbers, so a report cannot drift
from what was computed. A value that cannot be known is NaN, and stays NaN through every operation.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from functools import reduce
from typing import TypeVar

from msgspec import Struct

# How tightly an expression binds, which decides where brackets are printed.
SUM, PRODUCT, POWER, ATOM = range(4)

# Far below any measurement, and far above the error of binary floating point.
TOLERANCE = 1e-9
_NEAR_ZERO = TOLERANCE**2


T = TypeVar("T")


class Undecidable(Exception):
    """A check branched on a quantity whose value is unknown."""

    def __init__(self, basis: int) -> None:
        self.basis = basis


class Quantity(Struct, eq=False, gc=False):
    """A value with its formula. `basis` has one bit for each line of the sheet that it rests on.

    A check makes thousands, and a `Struct` is made much sooner than a plain object.
    """

    value: float
    formula: str
    numbers: str
    rank: int = ATOM
    basis: int = 0

    def __repr__(self) -> str:
        return f"<{self.formula} = {self.numbers} = {self.value}>"

    @property
    def known(self) -> bool:
        return math.isfinite(self.value)

    def choosing(self, number: Number) -> Quantity:
        """A figure that this value selects, and so rests on it."""
        x = quantity(number)
        return Quantity(x.value, x.formula, x.numbers, x.rank, x.basis | self.basis)

    # A design runs these many thousand times, so each prints itself and calls nothing that it need
    # not. An operand is bracketed if it binds less tightly than its side of the sign needs.

    def __add__(self, other: Number) -> Quantity:
        b = other if isinstance(other, Quantity) else constant(other)
        formula, numbers = f"{self.formula} + {b.formula}", f"{self.numbers} + {b.numbers}"
        return Quantity(self.value + b.value, formula, numbers, SUM, self.basis | b.basis)

    def __sub__(self, other: Number) -> Quantity:
        b = other if isinstance(other, Quantity) else constant(other)
        b = b if b.rank >= PRODUCT else b._bracketed()
        formula, numbers = f"{self.formula} − {b.formula}", f"{self.numbers} − {b.numbers}"
        return Quantity(self.value - b.value, formula, numbers, SUM, self.basis | b.basis)

    def __mul__(self, other: Number) -> Quantity:
        a = self if self.rank >= PRODUCT else self._bracketed()
        b = other if isinstance(other, Quantity) else constant(other)
        b = b if b.rank >= PRODUCT else b._bracketed()
        formula, numbers = f"{a.formula} · {b.formula}", f"{a.numbers} × {b.numbers}"
        return Quantity(a.value * b.value, formula, numbers, PRODUCT, a.basis | b.basis)

    def __truediv__(self, other: Number) -> Quantity:
        a = self if self.rank >= PRODUCT else self._bracketed()
        b = other if isinstance(other, Quantity) else constant(other)
        if b.rank >= POWER:
            formula, numbers = f"{a.formula} / {b.formula}", f"{a.numbers} / {b.numbers}"
        else:
            formula, numbers = f"{a.formula} / ({b.formula})", f"{a.numbers} / ({b.numbers})"
        value = a.value / b.value if b.value else math.nan
        return Quantity(value, formula, numbers, PRODUCT, a.basis | b.basis)

    def __pow__(self, other: Number) -> Quantity:
        a = self if self.rank == ATOM else self._bracketed()
        b = other if isinstance(other, Quantity) else constant(other)
        b = b if b.rank == ATOM else b._bracketed()
        formula, numbers = f"{a.formula}^{b.formula}", f"{a.numbers}^{b.numbers}"
        # pow(nan, 0) and pow(1, nan) are 1, which would hide an unknown.
        value = _apply(math.pow, a.value, b.value)
        return Quantity(value, formula, numbers, POWER, a.basis | b.basis)

    def __radd__(self, other: float) -> Quantity:
        return constant(other).__add__(self)

    def __rsub__(self, other: float) -> Quantity:
        return constant(other).__sub__(self)

    def __rmul__(self, other: float) -> Quantity:
        b, text = self if self.rank >= PRODUCT else self._bracketed(), figure(other)
        formula, numbers = f"{text} · {b.formula}", f"{text} × {b.numbers}"
        return Quantity(float(other) * b.value, formula, numbers, PRODUCT, b.basis)

    def __rtruediv__(self, other: float) -> Quantity:
        return constant(other).__truediv__(self)

    def __lt__(self, other: Number) -> bool:
        return self._compare(other) < 0

    def __le__(self, other: Number) -> bool:
        return self._compare(other) <= 0

    def __gt__(self, other: Number) -> bool:
        return self._compare(other) > 0

    def __ge__(self, other: Number) -> bool:
        return self._compare(other) >= 0

    def __bool__(self) -> bool:
        raise TypeError("Compare the quantity with a number, or ask whether it is known.")

    def _compare(self, other: Number) -> int:
        value = other.value if isinstance(other, Quantity) else other
        if math.isfinite(self.value) and math.isfinite(value):
            return compare(self.value, value)
        raise Undecidable(self.basis | quantity(other).basis)

    def _bracketed(self) -> Quantity:
        return Quantity(self.value, f"({self.formula})", f"({self.numbers})", ATOM, self.basis)


Number = Quantity | float


def compare(a: float, b: float) -> int:
    """-1, 0 or 1, where values that differ only by floating point error are equal."""
    if math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=_NEAR_ZERO):
        return 0
    return -1 if a < b else 1


class _Remembered(dict[float, T]):
    """Twice as quick to ask as `lru_cache`. It starts afresh when it is full."""

    def __init__(self, work: Callable[[float], T]) -> None:
        self._work = work

    def __missing__(self, value: float) -> T:
        if len(self) >= 4096:
            self.clear()
        found = self[value] = self._work(value)
        return found


def _remembered(work: Callable[[float], T]) -> Callable[[float], T]:
    return _Remembered(work).__getitem__


@_remembered
def figure(value: float) -> str:
    """A number as it is printed in a formula: six significant digits, and no exponent."""
    if not math.isfinite(value):
        return "?"
    if value < 0:
        return f"(−{figure(-value)})"
    text = f"{value + 0.0:.6g}"
    if "e" not in text:
        return text
    if value >= 1:
        return f"{value:.0f}"
    return f"{value:.{5 - math.floor(math.log10(value))}f}".rstrip("0")


@_remembered
def constant(value: float) -> Quantity:
    return Quantity(float(value), figure(value), figure(value))


def quantity(number: Number) -> Quantity:
    return number if isinstance(number, Quantity) else constant(number)


def sqrt(x: Number) -> Quantity:
    return _call("sqrt", math.sqrt, x)


def cbrt(x: Number) -> Quantity:
    return _call("cbrt", math.cbrt, x)


def cos(degrees: Number) -> Quantity:
    return _call("cos", lambda angle: math.cos(math.radians(angle)), degrees)


def greatest(first: Number, second: Number, *others: Number) -> Quantity:
    return _pick("max", max, first, (second, *others))


def least(first: Number, second: Number, *others: Number) -> Quantity:
    return _pick("min", min, first, (second, *others))


def total(terms: Iterable[Quantity]) -> Quantity:
    """The sum of one or more terms, without the leading 0 that `sum` would print."""
    return reduce(operator.add, terms)


def between(x: Number, start: tuple[Number, Number], end: tuple[Number, Number]) -> Quantity:
    """The straight line through two (x, y) points, at x."""
    (x0, y0), (x1, y1) = start, end
    return y0 + (quantity(y1) - y0) * (quantity(x) - x0) / (quantity(x1) - x0)


def _call(name: str, function: Callable[[float], float], argument: Number) -> Quantity:
    x = quantity(argument)
    value = _apply(function, x.value)
    return Quantity(value, f"{name}({x.formula})", f"{name}({x.numbers})", ATOM, x.basis)


def _pick(
    name: str, choose: Callable[[float, float], float], first: Number, others: Iterable[Number]
) -> Quantity:
    x = first if isinstance(first, Quantity) else constant(first)
    value, formula, numbers, basis = x.value, x.formula, x.numbers, x.basis
    for other in others:
        x = other if isinstance(other, Quantity) else constant(other)
        # max(1, nan) is 1, which would hide an unknown.
        is_known = math.isfinite(value) and math.isfinite(x.value)
        value = choose(value, x.value) if is_known else math.nan
        formula, numbers = f"{formula}, {x.formula}", f"{numbers}, {x.numbers}"
        basis |= x.basis
    return Quantity(value, f"{name}({formula})", f"{name}({numbers})", ATOM, basis)


def _apply(function: Callable[..., float], *values: float) -> float:
    for value in values:
        if not math.isfinite(value):
            return math.nan
    try:
        return function(*values)
    except (ValueError, OverflowError):
        return math.nan
