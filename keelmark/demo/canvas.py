"""A pen on an A3 sheet. Lengths are millimetres on paper, from the bottom left corner."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Literal

import pikepdf
from pikepdf import Dictionary, Name

Point = tuple[float, float]
Align = Literal["left", "centre", "right"]

SHEET = (420, 297)
POINTS_PER_MM = 72 / 25.4
THIN, MEDIUM, THICK = 0.15, 0.28, 0.55
SOLID, HIDDEN, CHAIN = "", "1.8 0.9", "7 1 1 1"
SCALES = (5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 80, 100, 125, 150, 200, 250, 500)

# Helvetica's widths in ems, near enough to centre a label.
WIDTHS = {
    letter: width
    for letters, width in {
        " !,./:;I[]fijlt'": 0.28,
        "()-r": 0.33,
        "FLTZ": 0.6,
        "ABEKPSVXY&": 0.67,
        "CDHNRUw": 0.72,
        "GOQØ": 0.78,
        "Mm": 0.83,
        "W@%": 0.95,
    }.items()
    for letter in letters
}


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * sum(WIDTHS.get(letter, 0.556) for letter in text) * (1.03 if bold else 1)


def scale_to_fit(*spans: tuple[float, float]) -> int:
    """The N of the largest usual scale 1:N at which each span (metres, millimetres) fits."""
    needed = max(1000 * metres / room for metres, room in spans)
    return next((scale for scale in SCALES if scale >= needed), math.ceil(needed))


@dataclass(frozen=True)
class View:
    """Places metres on the vessel on the paper."""

    x: float
    y: float
    scale: int

    def __call__(self, x: float, y: float) -> Point:
        return self.x + 1000 * x / self.scale, self.y + 1000 * y / self.scale

    def all(self, points: Sequence[Point]) -> list[Point]:
        return [self(*point) for point in points]


class Canvas:
    def __init__(self) -> None:
        self._operators = [f"{POINTS_PER_MM:f} 0 0 {POINTS_PER_MM:f} 0 0 cm 1 j"]

    def line(self, *points: Point, weight: float = MEDIUM, dash: str = SOLID) -> None:
        self._operators.append(f"{weight} w [{dash}] 0 d {_path(points)} S")

    def shape(
        self, *points: Point, weight: float = MEDIUM, dash: str = SOLID, grey: float | None = None
    ) -> None:
        """A closed outline, filled if it has a `grey` (0 is black, 1 is white)."""
        paint = "s" if grey is None else "b"
        self._operators.append(f"{weight} w [{dash}] 0 d {grey or 0} g {_path(points)} {paint}")

    def box(
        self,
        a: Point,
        b: Point,
        weight: float = MEDIUM,
        dash: str = SOLID,
        grey: float | None = None,
    ) -> None:
        self.shape(a, (b[0], a[1]), b, (a[0], b[1]), weight=weight, dash=dash, grey=grey)

    def circle(self, centre: Point, radius: float, grey: float | None = None) -> None:
        x, y = centre
        turns = (step * math.tau / 24 for step in range(24))
        rim = [(x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns]
        self.shape(*rim, weight=THIN, grey=grey)

    def text(
        self,
        at: Point,
        text: str,
        size: float = 2.6,
        align: Align = "left",
        *,
        bold: bool = False,
        vertical: bool = False,
        room: float = math.inf,
    ) -> None:
        """Text that is wider than `room` is set smaller."""
        if text_width(text, size, bold) > room:
            size = room / text_width(text, 1, bold)
        back = text_width(text, size, bold) * {"left": 0, "centre": 0.5, "right": 1}[align]
        x, y = (at[0], at[1] - back) if vertical else (at[0] - back, at[1])
        self._operators.append(
            f"0 g BT /{'Bold' if bold else 'Plain'} {size:.2f} Tf "
            f"{'0 1 -1 0' if vertical else '1 0 0 1'} {x:.2f} {y:.2f} Tm "
            f"<{text.encode('cp1252', 'replace').hex()}> Tj ET"
        )

    def arrow(self, tail: Point, tip: Point) -> None:
        self.line(tail, tip, weight=THIN)
        length = math.dist(tail, tip)
        dx, dy = (tail[0] - tip[0]) / length, (tail[1] - tip[1]) / length
        barbs = [(tip[0] + 2.2 * dx + k * dy, tip[1] + 2.2 * dy - k * dx) for k in (-0.35, 0.35)]
        self.shape(tip, *barbs, weight=0.05, grey=0)

    def leader(self, tip: Point, elbow: Point, text: str) -> None:
        """A label on a shelf that runs from `elbow` away from `tip`."""
        end = elbow[0] + math.copysign(text_width(text, 2.6) + 2, elbow[0] - tip[0])
        self.arrow(elbow, tip)
        self.line(elbow, (end, elbow[1]), weight=THIN)
        self.text((min(elbow[0], end) + 1, elbow[1] + 0.9), text)

    def dimension_across(self, a: Point, b: Point, y: float, text: str) -> None:
        middle = (a[0] + b[0]) / 2
        for x, start in (a, b):
            gap = math.copysign(1.5, y - start)
            self.line((x, start + gap), (x, y + gap), weight=THIN)
            self.arrow((middle, y), (x, y))
        self.text((middle, y + 1), text, align="centre")

    def dimension_up(self, a: Point, b: Point, x: float, text: str) -> None:
        middle = (a[1] + b[1]) / 2
        for start, y in (a, b):
            gap = math.copysign(1.5, x - start)
            self.line((start + gap, y), (x + gap, y), weight=THIN)
            self.arrow((x, middle), (x, y))
        self.text((x - 1, middle), text, align="centre", vertical=True)

    def caption(self, at: Point, title: str, remark: str) -> None:
        x, y = at
        half = text_width(title, 3.8, bold=True) / 2
        self.text(at, title, 3.8, "centre", bold=True)
        self.line((x - half, y - 1.2), (x + half, y - 1.2))
        self.text((x, y - 4.8), remark, 2.4, "centre")

    def pdf(self, title: str) -> bytes:
        pdf = pikepdf.new()
        page = pdf.add_blank_page(page_size=(SHEET[0] * POINTS_PER_MM, SHEET[1] * POINTS_PER_MM))
        fonts = Dictionary(Plain=_font("/Helvetica"), Bold=_font("/Helvetica-Bold"))
        page.obj.Resources = Dictionary(Font=fonts)
        page.obj.Contents = pdf.make_stream("\n".join(self._operators).encode())
        pdf.docinfo["/Title"] = title
        output = BytesIO()
        pdf.save(output, deterministic_id=True)
        return output.getvalue()


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if n else 'm'}" for n, (x, y) in enumerate(points))


def _font(name: str) -> Dictionary:
    return Dictionary(
        Type=Name.Font, Subtype=Name.Type1, BaseFont=Name(name), Encoding=Name.WinAnsiEncoding
    )
