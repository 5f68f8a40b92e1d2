"""A GZ curve with free trim, from the offsets and with nothing cached."""

from collections.abc import Iterator
from functools import partial

from benchmarks.harness import Bench, Figure, ratio
from rulebooks.stability.hydrostatics import Hull
from rulebooks.stability.offsets import Offsets, Station, checked


def wigley(stations: int) -> Offsets:
    """20 × 4 m, with eleven waterlines to the draught of 1.5 m and wall sides above."""

    def station(ξ: float) -> Station:
        points = [(2 * (1 - ξ**2) * (1 - (1 - n / 10) ** 2), 0.15 * n) for n in range(11)]
        return Station(10 * ξ, (*points, (points[-1][0], 2.5)))

    return checked([station(2 * n / (stations - 1) - 1) for n in range(stations)])


def curve(offsets: Offsets) -> None:
    Hull(offsets).heeled(volume=50, lcg=-0.4, kg=1.1, degrees=range(0, 91, 5))


def measure(bench: Bench) -> Iterator[Figure]:
    usual, fine = (partial(curve, wigley(stations)) for stations in (21, 210))
    yield ratio("GZ at 19 angles for 21 stations / bare page", usual, bench.bare_page(), limit=100)
    yield ratio("GZ for 210 stations / for 21", fine, usual, limit=12)
