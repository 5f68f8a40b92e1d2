"""What every drawing has: frame, zone marks, title block, particulars and notes."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from keelmark.demo.canvas import THICK, THIN, Canvas
from keelmark.demo.hull import FRAME_SPACING, Hull

LEFT, BOTTOM, RIGHT, TOP = 10.0, 10.0, 410.0, 287.0
# The column of tables. Its top is left clear for the society's stamp.
COLUMN, COLUMN_TOP = 312, 226
COLUMN_WIDTH = 94
BLOCK = 310
ROW = 4.6


@dataclass(frozen=True)
class Heading:
    number: str
    title: str
    revision: str
    yard: str

    @property
    def is_first_issue(self) -> bool:
        return self.revision.strip().upper() in {"", "0", "A"}


def frame(canvas: Canvas) -> None:
    canvas.box((LEFT, BOTTOM), (RIGHT, TOP), THICK)
    canvas.box((LEFT - 5, BOTTOM - 5), (RIGHT + 5, TOP + 5), THIN)
    across, down = (RIGHT - LEFT) / 8, (TOP - BOTTOM) / 6
    for n, mark in enumerate("12345678"):
        x = LEFT + n * across
        for y in (BOTTOM - 5, TOP):
            canvas.line((x, y), (x, y + 5), weight=THIN)
            canvas.text((x + across / 2, y + 1.5), mark, 2.8, "centre")
    for n, mark in enumerate("ABCDEF"):
        y = TOP - n * down
        for x in (LEFT - 5, RIGHT):
            canvas.line((x, y), (x + 5, y), weight=THIN)
            canvas.text((x + 2.5, y - down / 2 - 1), mark, 2.8, "centre")


def title_block(canvas: Canvas, hull: Hull, heading: Heading, scale: int) -> None:
    def cell(x: float, y: float, width: float, label: str, value: str, size: float = 3.6) -> None:
        canvas.box((BLOCK + x, y), (BLOCK + x + width, y + 11))
        canvas.text((BLOCK + x + 1.5, y + 8.2), label, 1.9)
        canvas.text((BLOCK + x + 1.5, y + 2.2), value, size, bold=True, room=width - 4)

    cell(0, 43, 100, "BUILDER", heading.yard)
    cell(0, 32, 100, "VESSEL", hull.name)
    cell(0, 21, 100, "TITLE", heading.title.upper(), 4.6)
    cell(0, 10, 46, "DRAWING No.", heading.number)
    cell(46, 10, 16, "REVISION", heading.revision)
    cell(62, 10, 21, "SCALE AT A3", f"1:{scale}")
    cell(83, 10, 17, "SHEET", "1 of 1")
    canvas.box((BLOCK, 54), (RIGHT, 61), grey=0.9)
    warning = "SPECIMEN – NOT FOR CONSTRUCTION"
    canvas.text(((BLOCK + RIGHT) / 2, 56.3), warning, 3.4, "centre", bold=True)
    canvas.box((BLOCK, BOTTOM), (RIGHT, 61), THICK)


class Column:
    """Stacks tables and notes down the right of the sheet."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.y: float = COLUMN_TOP

    def particulars(self, hull: Hull) -> None:
        rows = [
            ("Length overall", f"{hull.overall:.2f} m"),
            ("Length, L", f"{hull.length:.2f} m"),
            ("Breadth, B", f"{hull.breadth:.2f} m"),
            ("Depth, H", f"{hull.depth:.2f} m"),
            ("Draught, T", f"{hull.draught:.2f} m"),
            ("Frame spacing", f"{FRAME_SPACING:.2f} m"),
        ]
        if hull.speed:
            rows.append(("Speed", f"{hull.speed:g} kn"))
        self.table("PRINCIPAL PARTICULARS", rows, (0, 70))

    def table(self, title: str, rows: Sequence[Sequence[str]], tabs: Sequence[float]) -> None:
        self._heading(title)
        for row in rows:
            for text, start, end in zip(row, tabs, (*tabs[1:], COLUMN_WIDTH), strict=True):
                self.canvas.box((COLUMN + start, self.y), (COLUMN + end, self.y - ROW), THIN)
                self.canvas.text((COLUMN + start + 1.5, self.y - 3.2), text, room=end - start - 3)
            self.y -= ROW
        self.y -= 9

    def notes(self, *notes: str) -> None:
        self._heading("NOTES")
        for number, note in enumerate(("Dimensions are in millimetres.", *notes), 1):
            self.canvas.text((COLUMN, self.y - 3), f"{number}.")
            for line in textwrap.wrap(note, 68):
                self.canvas.text((COLUMN + 4.5, self.y - 3), line)
                self.y -= 3.9

    def _heading(self, title: str) -> None:
        self.canvas.text((COLUMN, self.y), title, 3, bold=True)
        self.y -= 1.8
