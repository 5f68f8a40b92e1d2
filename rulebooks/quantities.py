"""Numbers that remember the arithmetic done on them.

One expression gives the value, the formula and the substituted numbers, so a report cannot drift
from what was computed. A value that cannot be known is NaN, and stays NaN through every operation.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from functools import lru_cache, reduce

# How tightly an expression binds, which decides where brackets are printed.
SUM, PRODUCT, POWER, ATOM = range(4)

# Far below any measurement, and far above the error of binary floating point.
TOLERANCE = 1e-9


class Undecidable(Exception):
    """A check branched on a quantity whose value is unknown."""

    def __init__(self, basis: int) -> None:
        self.basis = basis


class Quantity:
    """A value with its formula. `basis` has one bit for each line of the sheet that it rests on."""

    __slots__ = ("basis", "formula", "numbers", "rank", "value")

    def __init__(
        self, value: float, formula: str, numbers: str, rank: int = ATOM, basis: int = 0
    ) -> None:
        self.value = value
        self.formula = formula
        self.numbers = numbers
        self.rank = rank
        self.basis = basis

    def __repr__(self) -> str:
        return f"<{self.formula} = {self.numbers} = {self.value}>"

    @property
    def known(self) -> bool:
        return math.isfinite(self.value)

    def choosing(self, number: Number) -> Quantity:
        """A figure that this value selects, and so rests on it."""
        x = quantity(number)
        return Quantity(x.value, x.formula, x.numbers, x.rank, x.basis | self.basis)

    def __add__(self, other: Number) -> Quantity:
        other = quantity(other)
        return _join(self.value + other.value, self, SUM, " + ", " + ", other, SUM, SUM)

    def __sub__(self, other: Number) -> Quantity:
        other = quantity(other)
        return _join(self.value - other.value, self, SUM, " − ", " − ", other, PRODUCT, SUM)

    def __mul__(self, other: Number) -> Quantity:
        other = quantity(other)
        return _join(self.value * other.value, self, PRODUCT, " · ", " × ", other, PRODUCT, PRODUCT)

    def __truediv__(self, other: Number) -> Quantity:
        other = quantity(other)
        value = self.value / other.value if other.value else math.nan
        return _join(value, self, PRODUCT, " / ", " / ", other, POWER, PRODUCT)

    def __pow__(self, other: Number) -> Quantity:
        other = quantity(other)
        value = _apply(math.pow, self.value, other.value)
        return _join(value, self, ATOM, "^", "^", other, ATOM, POWER)

    def __radd__(self, other: float) -> Quantity:
        return constant(other) + self

    def __rsub__(self, other: float) -> Quantity:
        return constant(other) - self

    def __rmul__(self, other: float) -> Quantity:
        return constant(other) * self

    def __rtruediv__(self, other: float) -> Quantity:
        return constant(other) / self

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
        other = quantity(other)
        if not (self.known and other.known):
            raise Undecidable(self.basis | other.basis)
        return compare(self.value, other.value)


Number = Quantity | float


def compare(a: float, b: float) -> int:
    """-1, 0 or 1, where values that differ only by floating point error are equal."""
    if math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=TOLERANCE**2):
        return 0
    return -1 if a < b else 1


@lru_cache(maxsize=4096)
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


@lru_cache(maxsize=1024)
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
    return _call("max", max, first, second, *others)


def least(first: Number, second: Number, *others: Number) -> Quantity:
    return _call("min", min, first, second, *others)


def total(terms: Iterable[Quantity]) -> Quantity:
    """The sum of one or more terms, without the leading 0 that `sum` would print."""
    return reduce(operator.add, terms)


def between(x: Number, start: tuple[Number, Number], end: tuple[Number, Number]) -> Quantity:
    """The straight line through two (x, y) points, at x."""
    (x0, y0), (x1, y1) = start, end
    return y0 + (quantity(y1) - y0) * (quantity(x) - x0) / (quantity(x1) - x0)


def _join(
    value: float,
    left: Quantity,
    left_rank: int,
    sign: str,
    number_sign: str,
    right: Quantity,
    right_rank: int,
    rank: int,
) -> Quantity:
    """Print two operands around a sign, bracketing one that binds less than its side needs."""
    a, m, b, n = left.formula, left.numbers, right.formula, right.numbers
    if left.rank < left_rank:
        a, m = f"({a})", f"({m})"
    if right.rank < right_rank:
        b, n = f"({b})", f"({n})"
    return Quantity(value, f"{a}{sign}{b}", f"{m}{number_sign}{n}", rank, left.basis | right.basis)


def _call(name: str, function: Callable[..., float], *arguments: Number) -> Quantity:
    terms = [quantity(argument) for argument in arguments]
    basis = 0
    for term in terms:
        basis |= term.basis
    return Quantity(
        _apply(function, *[term.value for term in terms]),
        f"{name}({', '.join([term.formula for term in terms])})",
        f"{name}({', '.join([term.numbers for term in terms])})",
        ATOM,
        basis,
    )


def _apply(function: Callable[..., float], *values: float) -> float:
    # max(1, nan) and pow(nan, 0) are both 1, which would hide an unknown.
    if not all(map(math.isfinite, values)):
        return math.nan
    try:
        return function(*values)
    except (ValueError, OverflowError):
        return math.nan
