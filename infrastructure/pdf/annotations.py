"""A reviewer's comments as PDF annotations."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from pikepdf import Array, Dictionary, Matrix, Name, Pdf, Rectangle

from infrastructure.pdf.geometry import Geometry

RED = (0.8, 0.1, 0.1)
PRINTED = 4
# The radius of a pin, as a fraction of the sheet's mean side: 7 pt on A3.
PIN = 0.007
# A circle in the unit square, from four Bézier curves.
DISC = (
    "1 .5 m 1 .776 .776 1 .5 1 c .224 1 0 .776 0 .5 c 0 .224 .224 0 .5 0 c .776 0 1 .224 1 .5 c f"
)
# Of Helvetica's digits, in ems.
DIGIT_WIDTH, DIGIT_HEIGHT = 0.556, 0.7


@dataclass(frozen=True)
class Note:
    """`page` is from 1; the rest are fractions of the displayed page, from its top left.

    With no width and no height, the note marks a point. Its `number` shows on paper too.
    """

    page: int
    x: float
    y: float
    width: float
    height: float
    title: str
    text: str
    number: int | None = None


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
    line, across, up = radius / 4, right - left, top - bottom
    ink = " ".join(map(str, RED))
    # A point is a Circle: viewers move a Text annotation's icon about on a rotated page.
    is_point = note.width == note.height == 0
    inset = f"{line / 2:f} {line / 2:f} {across - line:f} {up - line:f}"
    drawing = "" if is_point else f"{ink} RG {line:f} w {inset} re S "
    if is_point or note.number:
        corner = f"{2 * radius:f} 0 0 {2 * radius:f} 0 {up - 2 * radius:f} cm"
        drawing += f"{corner} {ink} rg {DISC} {_digits(note.number) if note.number else ''}"
    font = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name("/Helvetica-Bold"))
    appearance = pdf.make_stream(
        drawing.encode(),
        Subtype=Name.Form,
        BBox=[0, 0, across, up],
        # Drawn as displayed, and turned with the page so that the number stands upright.
        Matrix=Matrix().rotated(90 * geometry.quarter_turns).as_array(),
        Resources={"/Font": {"/Digits": font}},
    )
    return pdf.make_indirect(
        Dictionary(
            Type=Name.Annot,
            Subtype=Name.Circle if is_point else Name.Square,
            Rect=place.as_array(),
            T=note.title,
            Contents=note.text,
            C=RED,
            BS=Dictionary(W=line / geometry.unit),
            F=PRINTED,
            AP=Dictionary(N=appearance),
        )
    )


def _digits(number: int) -> str:
    """A number in white, in the middle of the unit square."""
    ems = DIGIT_WIDTH * len(str(number))
    size = min(0.7, 0.8 / ems)
    start = f"{(1 - size * ems) / 2:f} {(1 - size * DIGIT_HEIGHT) / 2:f}"
    return f"1 g BT /Digits {size:f} Tf {start} Td ({number:d}) Tj ET"


def _stretch(start: float, length: float, side: float, radius: float) -> tuple[float, float]:
    """The ends in points of a stretch of one side: on the page, and no smaller than a pin."""
    low, high = (side * min(max(end, 0), 1) for end in (start, start + length))
    half = max(abs(high - low) / 2, radius)
    middle = min(max((low + high) / 2, half), side - half)
    return middle - half, middle + half
