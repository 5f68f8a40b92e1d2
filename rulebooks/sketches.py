"""The geometry of drawings: laminates and profiles to scale, and a schematic midship section.

Coordinates are those of SVG, with y downwards.
"""

from dataclasses import dataclass
from typing import NamedTuple

from rulebooks.inputs import Zone
from rulebooks.laminates import Schedule
from rulebooks.profiles import Section
from rulebooks.results import Result, Verdict

WIDTH = 360
_MARGIN = 8
_PLY_FILLS = {"CSM": "#e9dcb8", "WR": "#7fa9c4"}
_PART_FILLS = {"plate": "#c9d1d8", "web": "#7fa9c4", "face": "#4f83a5"}


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: str


class Label(NamedTuple):
    x: float
    y: float
    text: str


@dataclass(frozen=True)
class Sketch:
    """`lines` is an SVG path, for dimensions and leaders."""

    height: float
    boxes: list[Box]
    lines: str
    labels: list[Label]
    caption: str
    width: float = WIDTH


def laminate(schedule: Schedule) -> Sketch:
    """The plies through the thickness, the first laid at the bottom."""
    scale = min(10, 130 / schedule.thickness_mm)
    top, left, right = _MARGIN, 76, 250
    bottom = y = top + scale * schedule.thickness_mm
    boxes = []
    for ply in schedule.plies:
        y -= (height := scale * ply.thickness_mm)
        boxes.append(Box(left, y, right - left, height, _PLY_FILLS[ply.kind]))
    labels = [Label(0, (top + bottom) / 2 + 4, f"{schedule.thickness_mm:.2f} mm")]
    for row, (ply, count) in enumerate(schedule.counts.items()):
        y = top + 16 * row
        boxes.append(Box(right + 12, y, 10, 10, _PLY_FILLS[ply.kind]))
        labels.append(Label(right + 27, y + 9, f"{count} × {ply}"))
    caption = (
        f"{schedule.thickness_mm:.2f} mm, with {schedule.glass_weight_gm2} g/m² of glass, "
        f"{schedule.glass_content_percent:.1f} % by weight"
    )
    height = max(bottom, top + 16 * len(schedule.counts)) + _MARGIN
    return Sketch(height, boxes, _dimension(left - 8, top, bottom), labels, caption)


def section(shape: Section) -> Sketch:
    """A profile on its plate, at one scale both ways."""
    parts = shape.rectangles()
    left, right = min(p.x for p in parts), max(p.x + p.width for p in parts)
    depth = max(part.y + part.height for part in parts)
    scale = min(280 / (right - left), 130 / depth)
    origin, base = 72 + (280 - scale * (right + left)) / 2, _MARGIN + scale * depth
    boxes = [
        Box(
            origin + scale * part.x,
            base - scale * (part.y + part.height),
            scale * part.width,
            scale * part.height,
            _PART_FILLS[part.part],
        )
        for part in parts
    ]
    foot = base - scale * shape.plate_mm
    label = Label(0, (_MARGIN + foot) / 2 + 4, f"{shape.profile.height_mm:g} mm")
    plated = f"{shape.profile} on {shape.plate_width_mm:g} × {shape.plate_mm:g} mm of plate"
    caption = plated if shape.plate_mm else str(shape.profile)
    return Sketch(base + _MARGIN, boxes, _dimension(62, _MARGIN, foot), [label], caption)


def _dimension(x: float, top: float, bottom: float) -> str:
    return f"M{x - 4} {top:.1f}h8m-4 0V{bottom:.1f}m-4 0h8"


class Outline(NamedTuple):
    """A zone's starboard half, as a path to be stroked, and where its number stands."""

    path: str
    stroke: int
    x: int
    y: int


# The centre line is at x = 0. The order is that of the numbers, from the keel upwards.
HULL = "M0 214L140 178L168 72Q84 62 0 62"
MIDSHIP: dict[Zone, Outline] = {
    "keel": Outline("M0 214L26 207.3", 9, 0, 230),
    "bottom": Outline("M28 206.8L140 178", 6, 88, 207),
    "side": Outline("M140 178L168 72", 6, 170, 128),
    "deck": Outline("M168 72Q84 62 0 62", 6, 136, 54),
    "superstructure": Outline("M96 61L86 16Q43 11 0 11", 5, 106, 28),
    "centre_girder": Outline("M0 208V166H9", 5, -15, 190),
    "side_girder": Outline("M70 191V166m-8 0h16", 5, -56, 186),
    "bottom_longitudinal": Outline("M40 199l-2-9m66-7.5l-2-9", 6, 25, 189),
    "floor": Outline("M4 174H131", 4, -100, 161),
    "inner_bottom": Outline("M0 158H136", 4, 76, 146),
    "frame": Outline("M133 171L157 81", 5, -131, 120),
    "side_longitudinal": Outline("M148 104l-11-3m1 41l-11-3", 6, 122, 97),
    "beam": Outline("M157 80Q80 71 0 71", 5, -104, 89),
    "deck_girder": Outline("M46 75v14m-8 0h16", 5, 68, 91),
    "pillar": Outline("M46 94V154", 5, 30, 124),
}


class Band(NamedTuple):
    """Dashes tell the verdicts apart without colour."""

    label: str
    colour: str
    dashes: str = "none"


AMPLE = Band("Up to 70 %", "#8ec3dd")
SOUND = Band("70 to 90 %", "#58b383")
FULL = Band("90 to 100 %", "#17663d")
UNSETTLED = Band("Missing or referred", "#c98a12", "2 2")
FAILING = Band("Fails", "#c42b1c", "9 3")
BANDS = (AMPLE, SOUND, FULL, UNSETTLED, FAILING)


def band_of(result: Result) -> Band:
    if result.verdict is not Verdict.PASS:
        return FAILING if result.verdict is Verdict.FAIL else UNSETTLED
    utilisation = result.utilisation or 0
    return AMPLE if utilisation <= 0.7 else SOUND if utilisation <= 0.9 else FULL
