"""A table of offsets: half sections at stations along a hull that is the same on both sides.

In metres: x along the hull, y out from the centre line, z above the base line. In a design file the
table is one line, with each station as `x: y z, y z, ...` and semicolons between the stations.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rulebooks.plots import Point
from rulebooks.problems import shown
from rulebooks.stability.entries import X, Y, Z, number

MIN_STATIONS, MAX_STATIONS = 5, 400
MAX_STATION_POINTS, MAX_POINTS = 200, 10_000
MAX_CHARACTERS = 200_000
# No stretch of the hull may go undescribed for more than this share of its length.
MAX_GAP = 0.3


class Station(NamedTuple):
    """The points run from the centre line at the keel, round the side and up to the deck."""

    x: float
    points: tuple[Point, ...]
    # What the designer's table calls it.
    name: str = ""

    def __str__(self) -> str:
        place = f"x = {self.x:g} m"
        return f"station {self.name} ({place})" if self.name else f"the station at {place}"

    @property
    def outline(self) -> tuple[Point, ...]:
        """The half section, closed by a flat deck if it stops short of the centre line."""
        y, z = self.points[-1]
        return (*self.points, (0.0, z)) if y else self.points

    @property
    def deck_edge(self) -> Point:
        """Where the section, past its widest, first runs inboard more than it rises."""
        outline = self.outline
        widest = max(range(len(outline)), key=lambda at: (outline[at][0], at))
        edges = (a for a, b in pairwise(outline[widest:]) if a[0] - b[0] > b[1] - a[1])
        return next(edges, outline[widest])


@dataclass(frozen=True, eq=False)
class Offsets:
    """Made by `checked`. Compared by identity, which keeps it cheap as a cache's key."""

    stations: tuple[Station, ...]
    length: float
    breadth: float
    height: float

    def __str__(self) -> str:
        return "; ".join(
            f"{_text(station.x)}: " + ", ".join(f"{_text(y)} {_text(z)}" for y, z in station.points)
            for station in self.stations
        )


@lru_cache(maxsize=16)
def parse_offsets(text: str) -> Offsets:
    stations = []
    for entry in filter(str.strip, text.split(";")):
        place, colon, rest = entry.partition(":")
        pairs = [pair.split() for pair in rest.split(",")]
        try:
            if not colon or any(len(pair) != 2 for pair in pairs):
                raise ValueError("write x, a colon, and pairs of y and z with commas between")
            points = tuple((number(y, Y), number(z, Z)) for y, z in pairs)
            stations.append(Station(number(place.strip(), X), points))
        except ValueError as error:
            raise ValueError(f"at the station {shown(place.strip())}, {error}") from None
    return checked(stations)


def checked(stations: Sequence[Station]) -> Offsets:
    """The stations as a hull, or ValueError naming the first that cannot be part of one."""
    if not MIN_STATIONS <= len(stations) <= MAX_STATIONS:
        raise ValueError(f"needs {MIN_STATIONS} to {MAX_STATIONS} stations, not {len(stations)}")
    if sum(len(station.points) for station in stations) > MAX_POINTS:
        raise ValueError(f"the offsets are limited to {MAX_POINTS:,} points")
    falling = sum(b.x < a.x for a, b in pairwise(stations)) > len(stations) / 2
    for before, after in pairwise(stations):
        if after.x == before.x or (after.x < before.x) != falling:
            raise ValueError(f"{after} is out of order or repeated: it follows {before}")
    sound = tuple(map(_sound, reversed(stations) if falling else stations))
    length = sound[-1].x - sound[0].x
    for before, after in pairwise(sound):
        if after.x - before.x > MAX_GAP * length:
            raise ValueError(f"{before} and {after} are too far apart. Add stations between them")
    heights = [z for station in sound for _, z in station.points]
    breadth = 2 * max(y for station in sound for y, _ in station.points)
    if not any(_area(station.outline) > 1e-4 for station in sound[1:-1]):
        raise ValueError("the stations enclose no volume")
    return Offsets(sound, length, breadth, max(heights) - min(heights))


def _sound(station: Station) -> Station:
    """The station with its points in the usual direction and none repeated."""
    if not 1 <= len(station.points) <= MAX_STATION_POINTS:
        raise ValueError(f"{station} must have 1 to {MAX_STATION_POINTS} points")
    breadths, heights = zip(*station.points, strict=True)
    for figure, values in ((X, (station.x,)), (Y, breadths), (Z, heights)):
        if not figure.low <= min(values) <= max(values) <= figure.high:
            value = max(values, key=abs)
            raise ValueError(f"{station} has {figure.name} = {value:g} m. Is the unit right?")
    points = [station.points[0], *(b for a, b in pairwise(station.points) if a != b)]
    if any(y < 0 for y, _ in points):
        raise ValueError(f"{station} has a negative half breadth. Give one side only")
    if points[-1][0] == 0 and points[-1][1] < points[0][1]:
        points.reverse()
    if points[0][0] != 0:
        raise ValueError(
            f"{station} is open: it starts {points[0][0]:g} m off the centre line. "
            "Begin it at the keel, with a half breadth of 0"
        )
    station = station._replace(points=tuple(points))
    if any(y for y, _ in points) and (knot := _knot(station.outline)):
        raise ValueError(
            f"{station} has its points out of order near y = {knot[0]:g}, z = {knot[1]:g} m. "
            "List them from the keel round to the deck"
        )
    return station


def _knot(outline: Sequence[Point]) -> Point | None:
    """A point where the outline zigzags, doubles back, crosses itself or runs the wrong way."""
    edges = list(pairwise(outline))
    turns = [_turn(a, b, c) for (a, b), (_, c) in pairwise(edges)]
    for at, turn in enumerate(turns):
        if turn > 175 or (at and min(turn, turns[at - 1]) > 135):
            return outline[at + 1]
    # An edge can only cross an earlier one if it comes down to a height already reached.
    top = outline[0][1]
    for at, (c, d) in enumerate(edges):
        if min(c[1], d[1]) < top:
            for a, b in edges[:at]:
                if _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0:
                    return c
        top = max(top, d[1])
    return outline[-2] if _area(outline) < 0 else None


def _side(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _turn(a: Point, b: Point, c: Point) -> float:
    along = (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1])
    return abs(math.degrees(math.atan2(_side(a, b, c), along)))


def _area(outline: Iterable[Point]) -> float:
    return sum((a[0] + b[0]) * (b[1] - a[1]) for a, b in pairwise(outline)) / 2


def _text(metres: float) -> str:
    return f"{round(metres, 4) + 0.0:.4f}".rstrip("0").rstrip(".")
