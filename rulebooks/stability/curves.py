"""A lever against the angle of heel in degrees: straight between its points, and none beyond."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from rulebooks.plots import Point


@dataclass(frozen=True)
class Curve:
    points: tuple[Point, ...]

    @property
    def end(self) -> float:
        return self.points[-1][0]

    def at(self, angle: float) -> float:
        if not self.points[0][0] <= angle <= self.end:
            raise ValueError(f"The curve does not reach {angle:g}°.")
        after = max(1, bisect_left(self.points, angle, key=lambda point: point[0]))
        (a, before), (b, beyond) = self.points[after - 1 : after + 1]
        return before + (beyond - before) * (angle - a) / (b - a)

    def part(self, start: float, end: float) -> list[Point]:
        inner = (point for point in self.points if start < point[0] < end)
        return [(start, self.at(start)), *inner, (end, self.at(end))]

    def area(self, start: float, end: float) -> float:
        """In metre-radians."""
        strips = pairwise(self.part(start, end))
        return math.radians(sum((b - a) * (p + q) / 2 for (a, p), (b, q) in strips))

    def peak(self, start: float, end: float) -> Point:
        """The highest point; of equals, the first."""
        return max(self.part(start, end), key=lambda point: point[1])

    def less(self, lever: Callable[[float], float]) -> "Curve":
        """What is left over a heeling lever, at every whole degree as well as at the points."""
        angles = sorted({*range(math.ceil(self.end)), *(angle for angle, _ in self.points)})
        return Curve(tuple((angle, self.at(angle) - lever(angle)) for angle in angles))

    def positive(self) -> tuple[float | None, float | None]:
        """Where the lever first rises above zero, and where it is next down to zero."""
        start = self.points[0][0] if self.points[0][1] > 0 else None
        for (a, p), (b, q) in pairwise(self.points):
            if start is None and q > 0:
                start = a + (b - a) * p / (p - q)
            elif start is not None and q <= 0:
                return start, a + (b - a) * p / (p - q)
        return start, None
