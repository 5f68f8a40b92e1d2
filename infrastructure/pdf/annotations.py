"""A reviewer's comments as PDF annotations."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from pikepdf import Array, Dictionary, Name, Pdf, Rectangle

from infrastructure.pdf.geometry import Geometry

RED = (0.8, 0.1, 0.1)
PRINTED = 4
# The radius of a pin, as a fraction of the sheet's mean side: 7 pt on A3.
PIN = 0.007
# A circle in the unit square, from four Bézier curves.
DISC = (
    "1 .5 m 1 .776 .776 1 .5 1 c .224 1 0 .776 0 .5 c 0 .224 .224 0 .5 0 c .776 0 1 .224 1 .5 c f"
)


@dataclass(frozen=True)
class Note:
    """`page` is from 1; the rest are fractions of the displayed page, from its top left.

    With no width and no height, the note marks a point.
    """

    page: int
    x: float
    y: float
    width: float
    height: float
    title: str
    text: str


def annotate(pdf: Pdf, notes: Iterable[Note]) -> None:
    for note in notes:
        # A comment carried over from a longer revision has no sheet here to be pinned to.
        if 1 <= note.page <= len(pdf.pages):
            page = pdf.pages[note.page - 1].obj
            annotation = _annotation(pdf, note, Geometry.of(page))
            annotation.P = page
            # A new array, as several pages may share the old one.
            others = page.get("/Annots")
            page.Annots = Array([*(others if isinstance(others, Array) else ()), annotation])


def _annotation(pdf: Pdf, note: Note, geometry: Geometry) -> Dictionary:
    width, height = geometry.size
    radius = PIN * math.sqrt(width * height)
    left, right = _stretch(note.x, note.width, width, radius)
    bottom, top = _stretch(1 - note.y - note.height, note.height, height, radius)
    place = geometry.from_display.transform(Rectangle(left, bottom, right, top))
    line = radius / 4 / geometry.unit
    ink = " ".join(map(str, RED))
    # A point is a Circle: viewers move a Text annotation's icon about on a rotated page.
    if note.width == note.height == 0:
        shape, box, drawing = Name.Circle, [0.0, 0, 1, 1], f"{ink} rg {DISC}"
    else:
        shape, box = Name.Square, [0, 0, place.width, place.height]
        inset = f"{line / 2:f} {line / 2:f} {place.width - line:f} {place.height - line:f}"
        drawing = f"{ink} RG {line:f} w {inset} re S"
    appearance = pdf.make_stream(drawing.encode(), Subtype=Name.Form, BBox=box)
    return pdf.make_indirect(
        Dictionary(
            Type=Name.Annot,
            Subtype=shape,
            Rect=place.as_array(),
            T=note.title,
            Contents=note.text,
            C=RED,
            BS=Dictionary(W=line),
            F=PRINTED,
            AP=Dictionary(N=appearance),
        )
    )


def _stretch(start: float, length: float, side: float, radius: float) -> tuple[float, float]:
    """The ends in points of a stretch of one side: on the page, and no smaller than a pin."""
    low, high = (side * min(max(end, 0), 1) for end in (start, start + length))
    half = max(abs(high - low) / 2, radius)
    middle = min(max((low + high) / 2, half), side - half)
    return middle - half, middle + half
