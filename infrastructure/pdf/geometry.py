"""Where a page's own coordinates lie on the sheet that a reader sees."""

from functools import lru_cache
from typing import NamedTuple, Self

from pikepdf import Array, Dictionary, Matrix, Object

Box = tuple[float, float, float, float]

# What viewers show when a page has no usable MediaBox.
LETTER: Box = (0, 0, 612, 792)


class Geometry(NamedTuple):
    box: Box
    """Left, bottom, right and top of the visible part, in the page's own coordinates."""
    quarter_turns: int
    unit: float

    @classmethod
    def of(cls, page: Dictionary) -> Self:
        box = _box(page.get("/MediaBox")) or LETTER
        if crop := _box(page.get("/CropBox")):
            box = _overlap(box, crop) or box
        unit = _number(page.get("/UserUnit"))
        return cls(box, int(_number(page.get("/Rotate")) / 90) % 4, unit if unit > 0 else 1)

    @property
    def size(self) -> tuple[float, float]:
        """Width and height as displayed, in points."""
        left, bottom, right, top = self.box
        width, height = (right - left) * self.unit, (top - bottom) * self.unit
        return (height, width) if self.quarter_turns % 2 else (width, height)

    @property
    def from_display(self) -> Matrix:
        """Maps points from the displayed page's bottom left corner to the page's coordinates."""
        left, bottom, right, top = self.box
        k = 1 / self.unit
        return (
            Matrix(k, 0, 0, k, left, bottom),
            Matrix(0, k, -k, 0, right, bottom),
            Matrix(-k, 0, 0, -k, right, top),
            Matrix(0, -k, k, 0, left, top),
        )[self.quarter_turns]


def _number(value: Object | None) -> float:
    try:
        return 0 if value is None else float(value)
    except (TypeError, ValueError):
        return 0


def _box(value: Object | None) -> Box | None:
    if not isinstance(value, Array) or len(value) != 4:
        return None
    return _parsed_box(value.unparse(resolved=True)) or _corners(value)


@lru_cache(maxsize=32)
def _parsed_box(text: bytes) -> Box | None:
    """A booklet's pages share a few sizes, and reading numbers one by one is slow.

    None for text with a reference in it, which only its own file can resolve.
    """
    return None if b" R" in text else _corners(Object.parse(text))


def _corners(array: Object) -> Box | None:
    x1, y1, x2, y2 = map(_number, array.as_list())
    return _with_area((min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)))


def _overlap(a: Box, b: Box) -> Box | None:
    return _with_area((max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])))


def _with_area(box: Box) -> Box | None:
    return box if box[0] < box[2] and box[1] < box[3] else None
