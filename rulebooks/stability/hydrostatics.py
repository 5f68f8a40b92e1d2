"""A hull floating at any heel and trim. Only this module needs NumPy, so it is imported late.

A heeled section has u across and w upwards, and the water stands at w = level + slope × x. Green's
theorem gives a section's area and moments from its immersed edges alone, exactly for a polygon.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulebooks.stability.offsets import Offsets

Array = NDArray[np.float64]

_TOLERANCE = 1e-8
_ITERATIONS = 40
# About 27° of trim, past which a vessel has lost her ends rather than found a balance.
_STEEPEST = 0.5
# Edges times angles worked at once: few enough to stay in the processor's cache.
_BLOCK = 12_000


class Hydrostatics(NamedTuple):
    """Upright. The draughts are above base, at the first and the last station."""

    volume: float
    lcb: float
    kb: float
    bm: float
    waterplane: float
    first_draught: float
    last_draught: float


@dataclass(frozen=True)
class Attitudes:
    """How the hull floats at each angle of heel. NaN where she finds no balance."""

    heel: Array
    level: Array
    slope: Array
    gz: Array

    def freeboards(self, points: Sequence[tuple[float, float, float]]) -> Array:
        """Each (x, y, z)'s height above the water, by angle and point, on the side that dips."""
        x, y, z = np.array(points).T
        heel = self.heel[:, None]
        water = self.level[:, None] + self.slope[:, None] * x
        heights: Array = z * np.cos(heel) - np.abs(y) * np.sin(heel) - water
        return heights


class Hull:
    def __init__(self, offsets: Offsets) -> None:
        self.offsets = offsets
        shares = _shares([station.x for station in offsets.stations])
        starboard = np.array(
            [
                (station.x, share, *a, *b)
                for station, share in zip(offsets.stations, shares, strict=True)
                for a, b in pairwise(station.outline)
            ]
        )
        port = starboard[:, [0, 1, 4, 5, 2, 3]] * (1, 1, -1, 1, -1, 1)
        self.x, share, self.y0, self.z0, self.y1, self.z1 = np.vstack([starboard, port]).T.copy()
        # Multiplying by this integrates along the hull, with the first and second moments.
        self.along = np.stack([share, share * self.x, share * self.x**2], axis=1)
        self.capacity = float(share @ ((self.y0 + self.y1) * (self.z1 - self.z0)) / 2)

    def at_draughts(self, first: float, last: float) -> Hydrostatics:
        slope = (last - first) / self.offsets.length
        level = first - slope * self.offsets.stations[0].x
        wet = _Immersion(self, self._turned(np.zeros(1)), np.array([level]), np.array([slope]))
        with np.errstate(divide="ignore", invalid="ignore"):
            volume = wet.volume[0]
            centres = (wet.moment[0], wet.vertical_moment()[0], wet.inertia()[0]) / volume
        lcb, kb, bm = map(float, centres)
        return Hydrostatics(float(volume), lcb, kb, bm, float(wet.plane[0, 0]), first, last)

    def upright(self, volume: float, lcg: float, kg: float) -> Hydrostatics:
        afloat = self.heeled(volume, lcg, kg, [0])
        first = float(afloat.level[0] + afloat.slope[0] * self.offsets.stations[0].x)
        return self.at_draughts(first, first + float(afloat.slope[0]) * self.offsets.length)

    def heeled(self, volume: float, lcg: float, kg: float, degrees: Sequence[float]) -> Attitudes:
        """The hull held at each angle, and free to sink and trim."""
        heel = np.radians(np.array(degrees, dtype=float))
        size = max(1, _BLOCK // self.x.size)
        with np.errstate(divide="ignore", invalid="ignore"):
            blocks = [
                self._balance(volume, lcg, kg, heel[at : at + size])
                for at in range(0, heel.size, size)
            ]
        return Attitudes(heel, *np.hstack(blocks))

    def _turned(self, heel: Array) -> tuple[Array, ...]:
        cos, sin = np.cos(heel)[:, None], np.sin(heel)[:, None]
        ends = (self.y0, self.z0), (self.y1, self.z1)
        return tuple(axis for y, z in ends for axis in (y * cos + z * sin, z * cos - y * sin))

    def _balance(self, volume: float, lcg: float, kg: float, heel: Array) -> Array:
        """Newton's method on level and slope, until B is under G with the right volume."""
        edges, length = self._turned(heel), self.offsets.length
        low, high = edges[1].min(axis=1), edges[1].max(axis=1)
        level, slope = self._sink(volume, edges, low, high), np.zeros_like(heel)
        for _ in range(_ITERATIONS):
            wet = _Immersion(self, edges, level, slope)
            rise = wet.vertical_moment() - kg * np.cos(heel) * wet.volume
            excess, moment = wet.volume - volume, wet.moment - lcg * wet.volume + slope * rise
            area, first, second = wet.plane.T
            arm = first - lcg * area
            stiffness = second - lcg * first + rise - arm * first / area
            settled = np.abs(excess) + np.abs(moment) / length < _TOLERANCE * volume
            if settled.all():
                break
            tilt = (arm * excess / area - moment) / stiffness
            tilt = np.clip(tilt, (low - high) / length / 2, (high - low) / length / 2)
            sinkage = np.clip(excess / area, (low - high) / 4, (high - low) / 4)
            level, slope = level - sinkage - tilt * first / area, slope + tilt
        gz = wet.transverse_moment() / wet.volume - kg * np.sin(heel)
        sound = settled & (stiffness > 0) & (np.abs(slope) < _STEEPEST)
        return np.where(sound, [level, slope, gz], np.nan)

    def _sink(self, volume: float, edges: tuple[Array, ...], low: Array, high: Array) -> Array:
        """A level near enough on an even keel. Bisection catches any step that overshoots."""
        level = low + (high - low) * min(volume / self.capacity, 1) ** 0.7
        for _ in range(_ITERATIONS):
            wet = _Immersion(self, edges, level, np.zeros_like(level))
            excess = wet.volume - volume
            near = np.abs(excess) < 0.02 * volume
            if near.all():
                break
            low, high = np.where(excess < 0, level, low), np.where(excess < 0, high, level)
            step = level - excess / wet.plane[:, 0]
            step = np.where((low < step) & (step < high), step, (low + high) / 2)
            level = np.where(near, level, step)
        return np.asarray(level)


class _Immersion:
    """The part of the hull under water, for several attitudes at once."""

    def __init__(self, hull: Hull, edges: tuple[Array, ...], level: Array, slope: Array) -> None:
        u0, w0, u1, w1 = edges
        self.share, self.level, self.slope = hull.along[:, 0], level, slope
        water = level[:, None] + slope[:, None] * hull.x
        d0, d1 = water - w0, water - w1
        fall = d0 - d1
        # Each edge is cut where it meets the water. A dry one shrinks to a point.
        cut = u0 + (u1 - u0) * d0 / np.where(fall == 0, 1, fall)
        self.u0, self.u1 = np.where(d0 > 0, u0, cut), np.where(d1 > 0, u1, cut)
        self.d0, self.d1 = np.maximum(d0, 0), np.maximum(d1, 0)
        self.run = self.u1 - self.u0
        self.volume, self.moment, _ = ((self.run * (self.d0 + self.d1)) @ hull.along / 2).T
        # The waterplane's area, and its first and second moments about x = 0.
        self.plane: Array = self.run @ hull.along

    def vertical_moment(self) -> Array:
        depth = (self.run * (self.d0 * (self.d0 + self.d1) + self.d1**2)) @ self.share / 6
        moment: Array = self.level * self.volume + self.slope * self.moment - depth
        return moment

    def transverse_moment(self) -> Array:
        terms = self.u0 * (2 * self.d0 + self.d1) + self.u1 * (self.d0 + 2 * self.d1)
        return np.asarray((self.run * terms) @ self.share / 6)

    def inertia(self) -> Array:
        return np.asarray((self.u1**3 - self.u0**3) @ self.share / 3)


def _shares(places: Sequence[float]) -> list[float]:
    """Each station's share of the length: Simpson's rule over two gaps of like size, and the
    trapezium rule over any other, such as the short one that marks a step in the deck."""
    shares, at = [0.0] * len(places), 0
    gaps = [after - before for before, after in pairwise(places)]
    while at < len(gaps):
        a, b = gaps[at], gaps[at + 1] if at + 1 < len(gaps) else 0
        parts = [a / 2, a / 2]
        if min(a, b) > 0.6 * max(a, b):
            parts = [(a + b) / 6 * part for part in (2 - b / a, (a + b) ** 2 / (a * b), 2 - a / b)]
        for offset, part in enumerate(parts):
            shares[at + offset] += part
        at += len(parts) - 1
    return shares
