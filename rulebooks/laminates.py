"""Ply schedules of glass laminates, such as `CSM300 + 3x(CSM450 + WR800)`."""

import re
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, TypeVar

from rulebooks.quantities import Number, Quantity, quantity

P = TypeVar("P")

# Chopped strand mat and woven roving.
PlyKind = Literal["CSM", "WR"]

# Glass content by weight of a hand lay-up, and specific gravities.
GLASS_PERCENT: dict[PlyKind, float] = {"CSM": 30, "WR": 50}
RESIN_GRAVITY = 1.2
GLASS_GRAVITY = 2.5

MAX_CHARACTERS = 400
MAX_PLIES = 200
MAX_NESTING = 5
LIGHTEST_GM2, HEAVIEST_GM2 = 50, 2500

_TOKEN = re.compile(r"[0-9]+\s*[x×*]|[+()]|[^+()\s][^+()]*", re.IGNORECASE)
_REPEAT = re.compile(r"([0-9]+)\s*[x×*]", re.IGNORECASE)
_PLY = re.compile(r"(CSM|WR)[\s-]*([0-9]+)", re.IGNORECASE | re.ASCII)


def ply_thickness(weight: Number, content: Number, resin: Number, glass: Number) -> Quantity:
    """In mm, from the weight of glass in g/m², its content in % and the specific gravities."""
    W, G, resin, glass = map(quantity, (weight, content, resin, glass))
    return W / (10 * resin * G) + W / (1000 * glass) - W / (1000 * resin)


@dataclass(frozen=True)
class Ply:
    kind: PlyKind
    weight_gm2: int

    def __str__(self) -> str:
        return f"{self.kind}{self.weight_gm2}"

    @cached_property
    def thickness_mm(self) -> float:
        content = GLASS_PERCENT[self.kind]
        return ply_thickness(self.weight_gm2, content, RESIN_GRAVITY, GLASS_GRAVITY).value


@dataclass(frozen=True)
class Schedule:
    """The plies in the order that they are laid."""

    plies: tuple[Ply, ...]

    @cached_property
    def counts(self) -> dict[Ply, int]:
        return dict(Counter(self.plies))

    @cached_property
    def thickness_mm(self) -> float:
        return sum(count * ply.thickness_mm for ply, count in self.counts.items())

    @cached_property
    def glass_weight_gm2(self) -> int:
        return sum(ply.weight_gm2 for ply in self.plies)

    @cached_property
    def roving_weight_gm2(self) -> int:
        return sum(ply.weight_gm2 for ply in self.plies if ply.kind == "WR")

    @cached_property
    def glass_content_percent(self) -> float:
        laminate_weight = sum(ply.weight_gm2 / GLASS_PERCENT[ply.kind] for ply in self.plies)
        return self.glass_weight_gm2 / laminate_weight


@lru_cache(maxsize=1024)
def parse_schedule(text: str) -> Schedule:
    """The schedule that a text spells, or ValueError naming the ply or the cause."""
    return Schedule(read_stack(text, _ply))


def read_stack(text: str, read_ply: Callable[[str], P]) -> tuple[P, ...]:
    """Plies joined by +, with repeats and brackets, however a single ply is written."""
    if len(text) > MAX_CHARACTERS:
        raise ValueError(f"a schedule is limited to {MAX_CHARACTERS} characters")
    tokens = deque(token.strip() for token in _TOKEN.findall(text))
    plies = _stack(tokens, read_ply, nesting=0)
    if tokens:
        raise ValueError("has a ')' without a '('")
    return tuple(plies)


def _stack(tokens: deque[str], read_ply: Callable[[str], P], nesting: int) -> list[P]:
    """Terms joined by +, up to a closing bracket or the end."""
    if nesting > MAX_NESTING:
        raise ValueError(f"brackets are limited to {MAX_NESTING} levels")
    plies: list[P] = []
    while True:
        repeat = _REPEAT.fullmatch(tokens[0]) if tokens else None
        count = int(repeat[1]) if repeat else 1
        if repeat:
            tokens.popleft()
        if count == 0:
            raise ValueError("repeats a ply 0 times; leave it out")
        term = _term(tokens, read_ply, nesting)
        if len(plies) + count * len(term) > MAX_PLIES:
            raise ValueError(f"a schedule is limited to {MAX_PLIES} plies")
        plies += count * term
        if not tokens or tokens[0] == ")":
            return plies
        if (token := tokens.popleft()) != "+":
            raise ValueError(f"needs a '+' before {token[:30]!r}")


def _term(tokens: deque[str], read_ply: Callable[[str], P], nesting: int) -> list[P]:
    if not tokens or tokens[0] in "+)":
        where = f"before {tokens[0]!r}" if tokens else "at the end"
        raise ValueError(f"needs a ply, such as CSM450 or WR800, {where}")
    token = tokens.popleft()
    if token != "(":
        return [read_ply(token)]
    plies = _stack(tokens, read_ply, nesting + 1)
    if not tokens:
        raise ValueError("has a '(' without a ')'")
    tokens.popleft()
    return plies


def _ply(token: str) -> Ply:
    match = _PLY.fullmatch(token)
    if match is None:
        raise ValueError(
            f"cannot read the ply {token[:30]!r}. Write CSM (mat) or WR (woven roving) and the "
            "weight in g/m², as in CSM300 + 3x(CSM450 + WR800)"
        )
    ply = Ply("CSM" if match[1].upper() == "CSM" else "WR", int(match[2]))
    if not LIGHTEST_GM2 <= ply.weight_gm2 <= HEAVIEST_GM2:
        raise ValueError(f"the ply {token[:30]!r} must weigh {LIGHTEST_GM2} to {HEAVIEST_GM2} g/m²")
    return ply
