"""Lay-ups of named plies, such as `CSM300 + 3x(BX600@45 + UD300)`, and what is found in them."""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import Annotated, NamedTuple

from pydantic import Field, StringConstraints

from rulebooks import laminates
from rulebooks.fields import read_by
from rulebooks.problems import shown

_ANGLE = re.compile(r"(-?[0-9]{1,3}(?:[.,][0-9]{1,2})?)\s*°?")


@dataclass(frozen=True, eq=False)
class Lamina:
    """A ply as it is laid. Its strengths are along 1, along 2 and in shear.

    Stacks are the keys of many caches, so a ply goes by its identity. Make one with `lamina`.
    """

    name: str
    angle: float
    thickness: float
    # E1, E2, G12 and ν12.
    elastic: tuple[float, float, float, float]
    tensile: tuple[float, float, float]
    compressive: tuple[float, float, float]

    def __str__(self) -> str:
        return self._text

    @cached_property
    def _text(self) -> str:
        return f"{self.name} at {self.angle:g}°"

    def turned(self) -> "Lamina":
        angle = self.angle + (-90 if self.angle > 0 else 90)
        return lamina(
            self.name, angle, self.thickness, self.elastic, self.tensile, self.compressive
        )


# Plies with the same figures are one object.
lamina = lru_cache(maxsize=4096)(Lamina)

Stack = tuple[Lamina, ...]


class Filling(NamedTuple):
    """A sandwich's core, as it is laid."""

    thickness: float
    shear_modulus: float


class Plating(NamedTuple):
    """From the loaded face inwards. A single skin has only `outer`."""

    outer: Stack
    core: Filling | None = None
    inner: Stack = ()


@dataclass(slots=True, eq=False)
class Stressed:
    """The stress that comes nearest to a ply's strength, both taken as positive.

    Like a ply, it goes by its identity and is never changed.
    """

    ply: Lamina
    stress: float
    strength: float
    mode: str
    # Stress over strength.
    ratio: float


@lru_cache(maxsize=4096)
def most_used(plies: tuple[Stressed, ...]) -> tuple[int, Stressed]:
    """The first of the plies that are nearest to failing, with its number."""
    worst = max(plies, key=attrgetter("ratio"))
    return plies.index(worst) + 1, worst


@lru_cache(maxsize=512)
def turned(plating: Plating) -> Plating:
    """The same, with its angles measured from what was 90°."""
    outer, inner = (tuple(map(Lamina.turned, skin)) for skin in (plating.outer, plating.inner))
    return Plating(outer, plating.core, inner)


@lru_cache(maxsize=1024)
def thickness_of(stack: Stack) -> float:
    return sum(ply.thickness for ply in stack)


@lru_cache(maxsize=1024)
def name_key(name: str) -> str:
    return "".join(name.casefold().split())


@lru_cache(maxsize=1024)
def parse_layup(text: str) -> tuple[tuple[str, float], ...]:
    """Each ply's name and angle, or ValueError naming the ply or the cause."""
    return laminates.read_stack(re.sub(r"@\s*\+(?=[0-9])", "@", text), _ply)


def _ply(token: str) -> tuple[str, float]:
    name, at, typed = (part.strip() for part in token.partition("@"))
    if not name[:1].isalpha():
        raise ValueError(f"cannot read the ply {shown(token)}. Write its name, as in 2xUD300@45")
    if not at:
        return name, 0.0
    match = _ANGLE.fullmatch(typed.replace("−", "-"))
    if match is None or abs(angle := float(match[1].replace(",", "."))) > 180:
        raise ValueError(f"the ply {shown(token)} needs one angle after the @, from -180 to 180")
    return name, angle


Layup = Annotated[
    Annotated[
        str,
        StringConstraints(strip_whitespace=True, max_length=laminates.MAX_CHARACTERS),
        read_by(parse_layup),
    ]
    | None,
    Field(examples=["4x(Ply + Ply@45 + Ply@-45 + Ply@90)", "2xPly@90 + Ply"]),
]
