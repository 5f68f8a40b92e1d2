"""The body plan."""

import math

from rulebooks.plots import Mark, Plot, Trace
from rulebooks.stability.offsets import Offsets

MOST_STATIONS = 25


def body_plan(offsets: Offsets, draught: float | None = None, kg: float | None = None) -> Plot:
    """The half with the lower x on the left, with the waterline at mid-length and G if known."""
    stations = offsets.stations
    every = math.ceil(len(stations) / MOST_STATIONS)
    middle = (stations[0].x + stations[-1].x) / 2
    traces = [
        Trace([(side * y, z) for y, z in station.outline], "thin")
        for station in (*stations[:-1:every], stations[-1])
        for side in (-1, 1)
        if side * (station.x - middle) >= 0
    ]
    if draught is not None:
        reach, height = round(0.55 * offsets.breadth, 3), round(draught, 3)
        traces.append(Trace([(-reach, height), (reach, height)], "line", "Waterline at mid-length"))
    marks = [] if kg is None else [Mark(0, round(kg, 3), f"Centre of gravity, {kg:.2f} m")]
    drawn = f", one in {every} drawn" if every > 1 else ""
    caption = (
        f"{len(stations)} stations{drawn}, over {offsets.length:.2f} m; "
        f"those before x = {middle:.2f} m are on the left"
    )
    return Plot("Body plan", "Half breadth, m", "Above base, m", traces, marks, caption, True)
