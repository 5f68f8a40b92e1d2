"""A stack drawn ply by ply, each as thick as it is and as long as it is used."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from rulebooks.composites.layups import Stressed
from rulebooks.plots import Mark, Plot, Point, Trace

# A core is drawn no thicker than this share of its skins, or they would be slivers.
_CORE_SHARE = 0.35
# A caption lists this many entries at most.
_LISTED = 40


@lru_cache(maxsize=4096)
def stack_plot(
    title: str,
    plies: tuple[Stressed, ...],
    factor: float,
    *,
    core_after: int = 0,
    core_mm: float = 0,
    core_utilisation: float = 0,
) -> Plot:
    """`factor` is the safety factor that the plies need. A core lies after so many plies."""
    skins = sum(one.ply.thickness for one in plies)
    core = min(core_mm, _CORE_SHARE * skins)
    used = [factor * one.stress / one.strength for one in plies]
    worst = used.index(max(used))
    bars: list[Point] = []
    traces, marks, at = [], [], 0.0
    for number, (one, height) in enumerate(zip(plies, used, strict=True), 1):
        bars += _bar(at, one.ply.thickness, height)
        if number == worst + 1:
            middle = _thousandths(at + one.ply.thickness / 2)
            marks.append(Mark(middle, _thousandths(height), f"Most used: ply {number}"))
        at += one.ply.thickness
        if number == core_after:
            traces.append(Trace(_bar(at, core, core_utilisation), "guide", "Core, in shear"))
            at += core
    traces = [Trace(bars, "area", "Plies"), Trace(bars, "thin"), *traces]
    traces.append(Trace([(0, 1), (round(at, 3), 1)], "limit", "Allowed"))
    across = "Through the thickness, mm" + ("; core shortened" if core < core_mm else "")
    return Plot(title, across, "Utilisation", traces, marks, _listed(plies, used))


def _listed(plies: Sequence[Stressed], used: Sequence[float]) -> str:
    """Each ply's number, name and utilisation, with like neighbours as one entry."""
    entries, last = [], 0
    percents = ((one.ply, round(100 * x)) for one, x in zip(plies, used, strict=True))
    for (ply, percent), alike in groupby(percents):
        first, last = last + 1, last + len(list(alike))
        entries.append(f"({first if first == last else f'{first}–{last}'}) {ply}, {percent}%")
    return "; ".join(entries[:_LISTED]) + ("; the rest as drawn" if entries[_LISTED:] else "")


def _thousandths(x: float) -> float:
    """Several times quicker than `round(x, 3)`, which works in decimal."""
    return round(1000 * x) / 1000


def _bar(start: float, width: float, height: float) -> list[Point]:
    left, right, top = _thousandths(start), _thousandths(start + width), _thousandths(height)
    return [(left, 0), (left, top), (right, top), (right, 0)]
