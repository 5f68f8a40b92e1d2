"""Lay an old sheet over a new one, and find where they differ."""

import math
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from io import BytesIO
from itertools import product
from pathlib import Path
from typing import Literal, NamedTuple

from PIL import Image, ImageChops, ImageFilter, ImageOps, ImageStat

from infrastructure.pdf.raster import WHOLE_PAGE, Region, opened
from infrastructure.pdf.reading import read_safely

Size = tuple[float, float]
Cell = tuple[int, int]
Kind = Literal["added", "removed", "changed"]

SECONDS = 100
# Pixels along the longer side: a letter 2.5 mm high on an A0 sheet has eight.
SIDE, TRIAL_SIDE = 4000, 800
# Of 255. What has not changed is drawn alike to the pixel, so a faint line can count.
FAINTEST = 24
# Changes are gathered in squares of this many pixels, twice over.
STEP = 4
MAX_CHANGES = 60
REMOVED, ADDED = (230, 30, 20), (0, 100, 255)


class Page(NamedTuple):
    source: Path
    number: int


@dataclass(frozen=True)
class Change:
    kind: Kind
    region: Region


@dataclass(frozen=True)
class Comparison:
    """Regions are in fractions of the new sheet, and may reach beyond it."""

    old_sheet: Region
    changes: list[Change]
    picture: bytes


def compare(old: Page, new: Page) -> Comparison:
    return read_safely(_compare, old, new, seconds=SECONDS)


def _compare(old: Page, new: Page) -> Comparison:
    size = _size(new)
    place = _best_place(old, new, size)
    x, y, width, height = place
    left, top = min(x, 0), min(y, 0)
    across, down = max(x + width, 1) - left, max(y + height, 1) - top
    scale = SIDE / max(across * size[0], down * size[1])
    unit = size[0] * scale, size[1] * scale
    canvas = math.ceil(across * unit[0]), math.ceil(down * unit[1])
    before = _laid(_ink(old, width * unit[0]), canvas, (x - left) * unit[0], (y - top) * unit[1])
    after = _laid(_ink(new, unit[0]), canvas, -left * unit[0], -top * unit[1])

    # Sheets of two sizes fall differently on the pixels, so there a line may be a pixel out.
    reach = (lambda ink: ink) if _are_alike(_size(old), size) else _spread
    removed = _marked(ImageChops.subtract(before, reach(after)))
    added = _marked(ImageChops.subtract(after, reach(before)))
    w, h = STEP**2 / unit[0], STEP**2 / unit[1]
    changes = []
    for cells in _clusters(removed | added):
        columns, rows = zip(*cells, strict=True)
        corner = left + min(columns) * w, top + min(rows) * h
        extent = (max(columns) - min(columns) + 1) * w, (max(rows) - min(rows) + 1) * h
        kind: Kind = "added" if not cells & removed else "changed" if cells & added else "removed"
        changes.append(Change(kind, (*corner, *extent)))
    changes.sort(key=lambda change: (change.region[1], change.region[0]))
    return Comparison(place, changes, _picture(before, after))


def _best_place(old: Page, new: Page, size: Size) -> Region:
    """A sheet of another size was plotted to another scale, or given more or less paper."""
    old_size = _size(old)
    if _are_alike(old_size, size):
        return WHOLE_PAGE
    after = _ink(new, TRIAL_SIDE * size[0] / max(*size, *old_size))
    near = _spread(after)
    ratios = size[0] / old_size[0], size[1] / old_size[1]
    matches: dict[Region, float] = {}
    for scale in (min(ratios), 1.0):
        width, height = scale / ratios[0], scale / ratios[1]
        before = _ink(old, width * after.width)
        for across, down in product((0.5, 0, 1), repeat=2):
            x, y = across * (1 - width), down * (1 - height)
            laid = _laid(before, after.size, x * after.width, y * after.height)
            shared = _amount(ImageChops.darker(laid, near))
            matches[x, y, width, height] = shared / max(_amount(before), _amount(after), 1)
    return max(matches, key=matches.__getitem__)


def _are_alike(one: Size, other: Size) -> bool:
    return math.dist(one, other) < 0.01


def _size(page: Page) -> Size:
    with opened(page.source) as document:
        width, height = document.get_page_size(page.number - 1)
    return width, height


def _ink(page: Page, width: float) -> Image.Image:
    """The page as a negative, so that blank paper is zero."""
    with opened(page.source) as document:
        document.init_forms()
        sheet = document[page.number - 1]
        # Not `grayscale=True`: PDFium would then unpack a whole scan, 420 MB for an A0 sheet.
        with closing(sheet.render(scale=width / sheet.get_width())) as bitmap:
            return ImageOps.invert(bitmap.to_pil().convert("L"))


def _laid(ink: Image.Image, size: tuple[int, int], x: float, y: float) -> Image.Image:
    canvas = Image.new("L", size)
    canvas.paste(ink, (round(x), round(y)))
    return canvas


def _amount(ink: Image.Image) -> float:
    return ImageStat.Stat(ink).sum[0]


def _spread(ink: Image.Image) -> Image.Image:
    """Each pixel with the ink of its eight neighbours."""
    return ink.filter(ImageFilter.BoxBlur(1)).point(lambda level: min(9 * level, 255))


def _marked(difference: Image.Image) -> set[Cell]:
    """The squares with any difference. In one step, a lone pixel would round away."""
    grid = difference.point(lambda level: 255 * (level > FAINTEST)).reduce(STEP)
    grid = grid.point(lambda level: 255 * (level > 0)).reduce(STEP)
    return {(at % grid.width, at // grid.width) for at, level in enumerate(grid.tobytes()) if level}


def _clusters(cells: set[Cell], gap: int = 3) -> list[set[Cell]]:
    """Neighbouring squares together, and ever more distant ones until the list is short."""
    blocks: dict[Cell, set[Cell]] = {}
    for column, row in cells:
        blocks.setdefault((column // gap, row // gap), set()).add((column, row))
    found = list(_touching(blocks))
    return found if len(found) <= MAX_CHANGES else _clusters(cells, 2 * gap)


def _touching(blocks: dict[Cell, set[Cell]]) -> Iterator[set[Cell]]:
    while blocks:
        first, cluster = blocks.popitem()
        edge = [first]
        while edge:
            column, row = edge.pop()
            for neighbour in product(range(column - 1, column + 2), range(row - 1, row + 2)):
                if neighbour in blocks:
                    cluster |= blocks.pop(neighbour)
                    edge.append(neighbour)
        yield cluster


def _picture(before: Image.Image, after: Image.Image) -> bytes:
    """Each sheet in its own ink. Where both have a line, it is nearly black."""
    old = ImageOps.colorize(before.reduce(2), "white", REMOVED)
    new = ImageOps.colorize(after.reduce(2), "white", ADDED)
    png = BytesIO()
    ImageChops.multiply(old, new).save(png, "PNG", compress_level=3)
    return png.getvalue()
