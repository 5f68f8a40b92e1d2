"""The bending properties of a cross-section, and lists of a hull's longitudinal elements."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rulebooks.quantities import Quantity, total

MAX_CHARACTERS = 4000
MAX_ELEMENTS = 80

NOTATION = (
    "a name, girth x thickness in mm, and the height above base in m, as in 'deck 5200x8 at 2.45' "
    "or '2x side 2000x10 at 0.5 to 2.45'; add 'E=9000' for the modulus of timber or a core"
)

_NUMBER = r"[0-9]{1,6}(?:\.[0-9]{1,6})?"
_ELEMENT = re.compile(
    r"(?:(?P<count>[0-9]{1,2}) ?[x×*] ?)?(?P<name>[^\W\d_][\w ()/-]{0,39}) "
    rf"(?P<girth>{_NUMBER}) ?[x×*] ?(?P<thickness>{_NUMBER}) ?(?:at|@) ?(?P<start>-?{_NUMBER})"
    rf"(?: ?to ?(?P<end>-?{_NUMBER}))?(?: E ?= ?(?P<modulus>{_NUMBER}))?",
    re.IGNORECASE,
)


class Part(NamedTuple):
    """An area spread evenly over a `depth`, about the height of its `centre`."""

    area: Quantity
    centre: Quantity
    depth: Quantity | None = None


def neutral_axis(parts: Sequence[Part]) -> Quantity:
    return total(part.area * part.centre for part in parts) / total(part.area for part in parts)


def inertia(parts: Sequence[Part], axis: Quantity) -> Quantity:
    """The second moment of area about a horizontal axis."""

    def moment(part: Part) -> Quantity:
        lever = (part.centre - axis) ** 2
        return part.area * (lever if part.depth is None else part.depth**2 / 12 + lever)

    return total(map(moment, parts))


@dataclass(frozen=True)
class Element:
    """`count` straight strips, each running from one height above base to another."""

    name: str
    count: int
    girth_mm: float
    thickness_mm: float
    low_m: float
    high_m: float
    # Of a material other than the hull's own.
    modulus_mpa: float | None = None


@lru_cache(maxsize=64)
def parse_elements(text: str) -> tuple[Element, ...]:
    """Elements parted by semicolons, or ValueError naming the element."""
    items = [" ".join(item.split()) for item in text.split(";") if item.strip()]
    if not 1 <= len(items) <= MAX_ELEMENTS:
        raise ValueError(f"must list 1 to {MAX_ELEMENTS} elements, parted by semicolons")
    return tuple(map(_element, items))


def _element(item: str) -> Element:
    match = _ELEMENT.fullmatch(item)
    if match is None:
        raise ValueError(f"cannot read the element {item[:40]!r}. Write {NOTATION}")
    name, count = match["name"], int(match["count"] or 1)
    girth, thickness = float(match["girth"]), float(match["thickness"])
    low, high = sorted((float(match["start"]), float(match["end"] or match["start"])))
    modulus = float(match["modulus"]) if match["modulus"] else None
    for sound, fault in (
        (count > 0, "must be counted at least once"),
        (10 <= girth <= 30_000, "must have a girth of 10 to 30000 mm"),
        (1 <= thickness <= 500, "must be 1 to 500 mm thick"),
        (low >= -2 and high <= 20, "must lie between -2 and 20 m above base"),
        # The 2 % allows for heights rounded to the centimetre.
        (1000 * (high - low) <= 1.02 * girth + 10, "rises by more than its girth"),
        (modulus is None or 20 <= modulus <= 30_000, "must have an E of 20 to 30000 N/mm²"),
    ):
        if not sound:
            raise ValueError(f"the element {name!r} {fault}")
    return Element(name, count, girth, thickness, low, high, modulus)
