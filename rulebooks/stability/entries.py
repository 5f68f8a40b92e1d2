"""Short lists typed on one line, so that each fits a form's field and a spreadsheet's cell.

Entries are parted by semicolons and numbers by spaces. A name ends at a colon.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rulebooks.problems import shown
from rulebooks.quantities import figure

MAX_CHARACTERS = 4000
# Between points further apart than this, a straight line says too little about a GZ curve.
MAX_STEP_DEG = 15

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,9}(?:[.,][0-9]*)?|\.[0-9]+)")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")


class Figure(NamedTuple):
    """One of an entry's numbers, and its range."""

    name: str
    low: float
    high: float
    unit: str = "m"


class Weight(NamedTuple):
    name: str
    mass: float
    x: float
    z: float


class Opening(NamedTuple):
    name: str
    x: float
    y: float
    z: float


X, Y, Z = Figure("x", -200, 200), Figure("y", -25, 25), Figure("z", -15, 50)


def number(text: str, expected: Figure) -> float:
    digits = text.replace("−", "-")
    if not _NUMBER.fullmatch(digits):
        raise ValueError(f"{expected.name} must be a number, not {shown(text)}")
    if _THOUSANDS.fullmatch(digits):
        raise ValueError(f"the comma in {text} could mark thousands. Use a decimal point")
    value = float(digits.replace(",", "."))
    if not expected.low <= value <= expected.high:
        bounds = f"{figure(expected.low).strip('()')} to {figure(expected.high)} {expected.unit}"
        raise ValueError(f"{expected.name} must be {bounds}, not {text}")
    return value


def entries(text: str, *figures: Figure, named: bool = False) -> Iterator[tuple[str, list[float]]]:
    typed = [entry.strip() for entry in text.split(";") if entry.strip()]
    if not typed:
        raise ValueError("cannot be empty")
    for entry in typed:
        name, _, rest = entry.rpartition(":")
        words = [word.rstrip(",") for word in rest.split()]
        try:
            if len(words) != len(figures) or (named and not name):
                form = ", ".join(f"{one.name} in {one.unit}" for one in figures)
                start = "a name, a colon and " if named else ""
                raise ValueError(f"give {start}{form}, with spaces between and a semicolon after")
            yield name.strip(), list(map(number, words, figures))
        except ValueError as error:
            raise ValueError(f"in {shown(entry)}, {error}") from None


@lru_cache(maxsize=256)
def parse_changes(text: str) -> tuple[Weight, ...]:
    """Weights put on, and with a negative mass those taken off."""
    found = entries(text, Figure("mass", -10_000, 10_000, "t"), X, Z, named=True)
    return tuple(Weight(name, *values) for name, values in found)


def parse_weights(text: str) -> tuple[Weight, ...]:
    weights = parse_changes(text)
    if sum(weight.mass for weight in weights) < 0.01:
        raise ValueError("the masses must come to at least 0.01 t")
    return weights


@lru_cache(maxsize=256)
def parse_openings(text: str) -> tuple[Opening, ...]:
    return tuple(Opening(name, *values) for name, values in entries(text, X, Y, Z, named=True))


@lru_cache(maxsize=256)
def parse_levers(text: str) -> tuple[tuple[float, float], ...]:
    found = entries(text, Figure("heel", 0, 180, "degrees"), Figure("GZ", -8, 8))
    points = tuple((heel, lever) for _, (heel, lever) in found)
    if len(points) < 3 or points[0][0] != 0 or points[0][1] > 0:
        raise ValueError("needs three points or more, and starts upright with 0 0")
    for (before, _), (after, _) in pairwise(points):
        if after <= before:
            raise ValueError(f"the angles must rise, but {after:g}° follows {before:g}°")
        if after - before > MAX_STEP_DEG:
            raise ValueError(f"{before:g}° and {after:g}° are more than {MAX_STEP_DEG}° apart")
    return points


@lru_cache(maxsize=256)
def parse_shifts(text: str) -> tuple[tuple[float, float], ...]:
    figures = Figure("moment", -5000, 5000, "t·m"), Figure("deflection", -2000, 2000, "mm")
    shifts = tuple((moment, swing) for _, (moment, swing) in entries(text, *figures))
    moments = [moment for moment, _ in shifts]
    if len(set(moments) - {0}) < 4 or min(moments) >= 0 or max(moments) <= 0:
        raise ValueError("needs four different moments or more, to both sides")
    for moment, swing in shifts:
        if moment and moment * swing <= 0:
            raise ValueError(f"the moment {moment:g} and its deflection must have the same sign")
    return shifts
