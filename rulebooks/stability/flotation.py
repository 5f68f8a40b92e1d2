"""What a loading condition comes to on a hull. It is cached, as the workbench asks at every key."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

import numpy as np

from rulebooks.stability.curves import Curve
from rulebooks.stability.entries import Opening
from rulebooks.stability.hydrostatics import Attitudes, Hull, Hydrostatics
from rulebooks.stability.offsets import Offsets

# Closest where the criteria look.
ANGLES = (*range(40), *range(40, 100, 2), *range(100, 181, 5))


@dataclass(frozen=True)
class Flotation:
    """An opening or a deck edge that stays dry has the angle at which the curve ends."""

    upright: Hydrostatics
    curve: Curve
    deck_edge_deg: float
    # The angle at which the first opening dips, and its name.
    flooding: tuple[float, str] | None


@lru_cache(maxsize=8)
def hull_of(offsets: Offsets) -> Hull:
    return Hull(offsets)


@lru_cache(maxsize=256)
def afloat(
    offsets: Offsets,
    openings: tuple[Opening, ...],
    volume: float,
    lcg: float,
    kg: float,
    free_surface: float,
) -> Flotation | None:
    """None if she sinks or stands on end. `free_surface` is the virtual rise of G."""
    hull = hull_of(offsets)
    if volume >= hull.capacity:
        return None

    def levers(angles: Sequence[float], attitudes: Attitudes) -> dict[float, float]:
        # Rounding leaves no noise where the lever is nil, as it is upright.
        gz = np.round(attitudes.gz - free_surface * np.sin(attitudes.heel), 7) + 0.0
        points = zip(map(float, angles), gz.tolist(), strict=True)
        return dict(takewhile(lambda point: math.isfinite(point[1]), points))

    attitudes = hull.heeled(volume, lcg, kg, ANGLES)
    points = levers(ANGLES, attitudes)
    count = len(points)
    if count < 2:
        return None
    top = ANGLES.index(int(max(points, key=points.__getitem__)))
    around = np.linspace(ANGLES[max(top - 1, 0)], ANGLES[min(top + 1, count - 1)], 21).round(2)
    points |= levers(around.tolist(), hull.heeled(volume, lcg, kg, around.tolist()))

    def dips(places: Sequence[tuple[float, float, float]]) -> float:
        depths = (-attitudes.freeboards(places)[:count].min(axis=1)).tolist()
        angle, _ = Curve(tuple(zip(ANGLES[:count], depths, strict=True))).positive()
        return float(ANGLES[count - 1] if angle is None else angle)

    return Flotation(
        hull.upright(volume, lcg, kg),
        Curve(tuple(sorted(points.items()))),
        dips([(station.x, *station.deck_edge) for station in offsets.stations]),
        min(((dips([opening[1:]]), opening.name) for opening in openings), default=None),
    )
