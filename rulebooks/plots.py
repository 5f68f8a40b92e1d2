"""Plots that a check attaches to its results: plain data, stored with the run, and drawn as SVG."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from typing import Literal

Point = tuple[float, float]
# "area" is filled down to y = 0, and "bars" has a bar from y = 0 for each point.
Style = Literal["line", "thin", "limit", "guide", "area", "bars"]

WIDTH, HEIGHT = 400, 220
_LEFT, _RIGHT, _TOP, _BOTTOM = 46, 12, 10, 34
_INK, _MUTED, _GRID = "#17232e", "#55626e", "#e1e6ea"
# Dashes and weight tell the styles apart without colour.
_PAINT: dict[Style, str] = {
    "line": 'fill="none" stroke="#14527a" stroke-width="1.8" stroke-linejoin="round"',
    "thin": f'fill="none" stroke="{_INK}" stroke-width=".6" stroke-linejoin="round"',
    "limit": 'fill="none" stroke="#c42b1c" stroke-width="1.2" stroke-dasharray="5 3"',
    "guide": 'fill="none" stroke="#17663d" stroke-width="1.2" stroke-dasharray="1.5 2"',
    "area": 'fill="#8ec3dd" fill-opacity=".45"',
    "bars": 'fill="#7fa9c4"',
}


@dataclass(slots=True)
class Trace:
    """One with a label is named in the legend."""

    points: list[Point]
    style: Style = "line"
    label: str = ""


@dataclass(slots=True)
class Mark:
    """A point of note, marked on the plot and named in the legend."""

    x: float
    y: float
    label: str


@dataclass(slots=True)
class Plot:
    """Every figure must be finite. The caption says in words what the plot shows."""

    title: str
    x_label: str
    y_label: str
    traces: list[Trace]
    marks: list[Mark] = field(default_factory=list)
    caption: str = ""
    # One scale both ways, as for a drawing.
    to_scale: bool = False


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + self.scale * (value - self.low)

    @property
    def scale(self) -> float:
        return (self.end - self.start) / (self.high - self.low)

    def widened(self, scale: float) -> "_Axis":
        middle, half = (self.low + self.high) / 2, abs(self.end - self.start) / scale / 2
        return _Axis(middle - half, middle + half, self.start, self.end)

    def ticks(self, room: float = 32) -> list[float]:
        rough = room / abs(self.scale)
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(decade * n for n in (1, 2, 5, 10) if decade * n >= rough)
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [n * step for n in range(first, last + 1)]


def to_svg(plot: Plot, decimal_mark: str = ".") -> str:
    x, y = _axes(plot)
    legend, height = _legend(plot)
    parts = [
        *_frame(plot, x, y, decimal_mark),
        *(f'<path d="{_path(trace, x, y)}" {_PAINT[trace.style]}/>' for trace in _drawn(plot)),
        *(_marker(plot, n, x(mark.x), y(mark.y)) for n, mark in enumerate(plot.marks, 1)),
        *legend,
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" '
        f'aria-label="{escape(plot.title)}">{"".join(parts)}</svg>'
    )


def _drawn(plot: Plot) -> list[Trace]:
    """Fills go under lines."""
    traces = (trace for trace in plot.traces if trace.points)
    return sorted(traces, key=lambda trace: trace.style not in ("area", "bars"))


def _axes(plot: Plot) -> tuple[_Axis, _Axis]:
    points = [(mark.x, mark.y) for mark in plot.marks]
    for trace in plot.traces:
        reach = _bar_width(trace) if trace.style == "bars" else 0
        points += [(x + side * reach, y) for x, y in trace.points for side in (-1, 1)]
    xs, ys = [x for x, _ in points] or [0], [0, *(y for _, y in points)]
    margin = 0.06 * (max(ys) - min(ys)) or 1
    x = _Axis(min(xs), max(xs) if max(xs) > min(xs) else min(xs) + 1, _LEFT, WIDTH - _RIGHT)
    y = _Axis(min(ys) - margin, max(ys) + margin, HEIGHT - _BOTTOM, _TOP)
    if plot.to_scale:
        scale = min(x.scale, -y.scale)
        return x.widened(scale), y.widened(scale)
    return x, y


def _frame(plot: Plot, x: _Axis, y: _Axis, decimal_mark: str) -> Iterator[str]:
    widest = max((len(_number(tick, decimal_mark)) for tick in x.ticks()), default=0)
    along = x.ticks(max(32, 8 * widest))
    grid = [f"M{x(tick):.1f} {y.start}V{y.end}" for tick in along]
    grid += [f"M{x.start} {y(tick):.1f}H{x.end}" for tick in y.ticks()]
    yield f'<path d="{"".join(grid)}" stroke="{_GRID}" stroke-width=".6"/>'
    yield f'<path d="M{x.start} {y(0):.1f}H{x.end}" stroke="{_MUTED}" stroke-width=".6"/>'
    for tick in along:
        yield _text(x(tick), y.start + 13, _number(tick, decimal_mark), "middle", _MUTED)
    for tick in y.ticks():
        yield _text(x.start - 5, y(tick) + 3.5, _number(tick, decimal_mark), "end", _MUTED)
    yield _text((x.start + x.end) / 2, HEIGHT - 6, plot.x_label, "middle")
    upright = f"translate(11 {(y.start + y.end) / 2}) rotate(-90)"
    yield f'<g transform="{upright}">{_text(0, 0, plot.y_label, "middle")}</g>'


def _path(trace: Trace, x: _Axis, y: _Axis) -> str:
    points = trace.points
    if trace.style == "bars":
        width = _bar_width(trace) * x.scale
        return "".join(
            f"M{x(at) - width / 2:.1f} {y(0):.1f}V{y(value):.1f}h{width:.1f}V{y(0):.1f}z"
            for at, value in points
        )
    if trace.style == "area":
        points = [(points[0][0], 0), *points, (points[-1][0], 0)]
    return "M" + "L".join(f"{x(at):.1f} {y(value):.1f}" for at, value in points)


def _bar_width(trace: Trace) -> float:
    places = sorted({at for at, _ in trace.points})
    return 0.7 * min((places[n] - places[n - 1] for n in range(1, len(places))), default=1)


def _legend(plot: Plot) -> tuple[list[str], int]:
    """Two entries to a row under the plot, and the height of the whole."""
    traces = [trace for trace in plot.traces if trace.label]
    labels = [entry.label for entry in traces] + [mark.label for mark in plot.marks]
    parts = []
    for at, label in enumerate(labels):
        left, middle = 6 + at % 2 * WIDTH // 2, HEIGHT + 11 + at // 2 * 15
        if at < len(traces):
            style = traces[at].style
            shape = "m0 -4h16v8h-16z" if style in ("area", "bars") else "h16"
            parts.append(f'<path d="M{left} {middle}{shape}" {_PAINT[style]}/>')
        else:
            parts.append(_marker(plot, at - len(traces) + 1, left + 8, middle))
        parts.append(_text(left + 21, middle + 3.5, label))
    return parts, HEIGHT + 5 + math.ceil(len(labels) / 2) * 15


def _marker(plot: Plot, number: int, x: float, y: float) -> str:
    # A lone mark needs no number, which on a stack would be taken for that of a ply.
    if len(plot.marks) == 1:
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.5" fill="{_INK}" stroke="#fff"/>'
    ring = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="6" fill="#fff" stroke="{_INK}"/>'
    return ring + _text(x, y + 3.6, str(number), "middle")


def _text(x: float, y: float, text: str, anchor: str = "start", fill: str = _INK) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} font-size="10.5" fill="{fill}">{escape(text)}</text>'


def _number(value: float, decimal_mark: str) -> str:
    return f"{value + 0.0:g}".replace("-", "−").replace(".", decimal_mark)
