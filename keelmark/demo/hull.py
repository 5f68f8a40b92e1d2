"""The lines of a hard chine hull, from its main dimensions.

In metres: x forward of the transom, y out from the centre line, z above the base line.
"""

from collections.abc import Callable
from dataclasses import dataclass

from keelmark.demo.canvas import Point

FRAME_SPACING = 0.5
# Where the watertight bulkheads stand, as fractions of the length.
BULKHEADS = (0.1, 0.38, 0.5, 0.72, 0.9)


@dataclass(frozen=True)
class Hull:
    name: str
    length: float
    breadth: float
    depth: float
    draught: float
    speed: float

    @property
    def overall(self) -> float:
        return 1.08 * self.length

    @property
    def chine_end(self) -> float:
        return 1.02 * self.length

    @property
    def camber(self) -> float:
        return self.breadth / 50

    @property
    def frames(self) -> list[float]:
        return [n * FRAME_SPACING for n in range(int(self.length / FRAME_SPACING) + 1)]

    @property
    def bulkheads(self) -> list[float]:
        return [round(place * self.length / FRAME_SPACING) * FRAME_SPACING for place in BULKHEADS]

    def sheer(self, x: float) -> float:
        return self.depth * (1 + 0.28 * self._forward(x, self.overall) ** 2)

    def keel(self, x: float) -> float:
        """The keel, forefoot and stem, which cuts the waterline at the length."""
        if x <= self.length:
            return self.draught * max(0, (x / self.length - 0.7) / 0.3) ** 4
        rise = self.sheer(self.overall) - self.draught
        return self.draught + rise * (x - self.length) / (self.overall - self.length)

    def chine(self, x: float) -> float:
        aft = min(0.14 * self.breadth, 0.8 * self.draught)
        return aft + (self.keel(self.chine_end) - aft) * self._forward(x, self.chine_end) ** 2

    def half_deck(self, x: float) -> float:
        taper = 0.06 * max(0, 1 - 2 * x / self.length) ** 2
        return self.breadth / 2 * (1 - taper - self._forward(x, self.overall) ** 3)

    def half_chine(self, x: float) -> float:
        return 0.43 * self.breadth * (1 - self._forward(x, self.chine_end) ** 2)

    def _forward(self, x: float, end: float) -> float:
        """0 aft of amidships, and 1 at `end`."""
        return max(0, (x - self.length / 2) / (end - self.length / 2))


def trace(curve: Callable[[float], float], start: float, end: float) -> list[Point]:
    steps = 54
    stations = (start + (end - start) * step / steps for step in range(steps + 1))
    return [(x, curve(x)) for x in stations]


def mirrored(points: list[Point]) -> list[Point]:
    """The other side of a plan, in the order that closes the outline."""
    return [(x, -y) for x, y in reversed(points)]


def millimetres(metres: float) -> str:
    return f"{1000 * metres:.0f}"
