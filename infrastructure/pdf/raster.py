"""Page images and page text. PDFium is not thread safe, so each call has a process of its own."""

import math
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

from infrastructure.pdf.reading import DAMAGED, NEEDS_PASSWORD, UnreadablePdf, read_safely

Region = tuple[float, float, float, float]

WHOLE_PAGE: Region = (0, 0, 1, 1)
# A square image of this side takes 175 MB on its way to PNG.
MAX_SIDE = 5000
# PDFium places lines with single precision floats, which blur beyond this.
MAX_PAGE_PIXELS = 1_000_000
MAX_PAGE_CHARACTERS = 50_000
MAX_CHARACTERS = 2_000_000
SECONDS = 60
SECONDS_PER_PAGE = 2


def render_page(
    source: Path, page: int, *, longest_side: int, region: Region | None = None
) -> bytes:
    """A PNG of a page (from 1), at most `MAX_SIDE` pixels long.

    `region` is x, y, width and height as fractions of the displayed page, from its top left.
    What lies off the page is cut away, and `longest_side` is then that of the rest.
    """
    return _render_safely(source, [page], longest_side, _on_page(region or WHOLE_PAGE))[0]


def render_pages(source: Path, pages: Sequence[int], *, longest_side: int) -> list[bytes]:
    """A PNG of each of `pages`, from one child process."""
    return _render_safely(source, list(pages), longest_side, WHOLE_PAGE)


def extract_text(source: Path) -> list[str]:
    """The text of each page, cut at `MAX_PAGE_CHARACTERS` a page and `MAX_CHARACTERS` in all."""
    return read_safely(_extract, source, seconds=2 * SECONDS)


def count_pages(source: Path) -> int:
    """Parses the file in this process, so call it from inside the sandbox."""
    with opened(source) as document:
        return len(document)


def _on_page(region: Region) -> Region:
    x, y, width, height = region
    left, top, right, bottom = max(x, 0), max(y, 0), min(x + width, 1), min(y + height, 1)
    if not (all(map(math.isfinite, region)) and left < right and top < bottom):
        raise ValueError(f"The region {region} covers no part of the page.")
    return left, top, right - left, bottom - top


def _render_safely(source: Path, pages: list[int], side: int, region: Region) -> list[bytes]:
    if side < 1:
        raise ValueError(f"An image cannot be {side} pixels long.")
    seconds = SECONDS + SECONDS_PER_PAGE * len(pages)
    return read_safely(_render, source, pages, min(side, MAX_SIDE), region, seconds=seconds)


@contextmanager
def opened(source: Path) -> Iterator[Any]:
    """The PDFium document, for a function that runs inside the sandbox."""
    import pypdfium2  # type: ignore[import-untyped]

    try:
        with pypdfium2.PdfDocument(source) as document:
            yield document
    except pypdfium2.PdfiumError as error:
        locked = error.err_code == pypdfium2.raw.FPDF_ERR_PASSWORD
        raise UnreadablePdf(NEEDS_PASSWORD if locked else DAMAGED) from error


def _render(source: Path, pages: list[int], side: int, region: Region) -> list[bytes]:
    images = []
    for number in pages:
        # Opened for each page, as PDFium keeps every image it has read until the file is closed.
        with opened(source) as document:
            if not 1 <= number <= len(document):
                raise ValueError(f"There is no page {number}: the PDF has {len(document)}.")
            document.init_forms()
            images.append(_png(document[number - 1], side, region))
    return images


def _png(page: Any, side: int, region: Region) -> bytes:
    x, y, width, height = region
    page_width, page_height = page.get_size()
    scale = min(
        side / max(width * page_width, height * page_height),
        MAX_PAGE_PIXELS / max(page_width, page_height),
    )
    scale *= 1 - 1e-9  # pypdfium2 rounds sizes up.
    left, right = _margins(x, width, page_width * scale)
    top, bottom = _margins(y, height, page_height * scale)
    crop = [(pixels - 0.5) / scale for pixels in (left, bottom, right, top)]
    png = BytesIO()
    with closing(page.render(scale=scale, crop=crop, rev_byteorder=True)) as bitmap:
        bitmap.to_pil().save(png, "PNG", compress_level=3)
    return png.getvalue()


def _margins(start: float, length: float, pixels: float) -> tuple[int, int]:
    """The whole pixels before and after a stretch, which keeps at least one."""
    spare = math.ceil(pixels) - max(1, round(length * pixels))
    before = min(round(start * pixels), spare)
    return before, spare - before


def _extract(source: Path) -> list[str]:
    texts = []
    room = MAX_CHARACTERS
    for index in range(count_pages(source)):
        text = _page_text(source, index, min(room, MAX_PAGE_CHARACTERS)) if room else ""
        room -= len(text)
        texts.append(text)
    return texts


def _page_text(source: Path, index: int, limit: int) -> str:
    with opened(source) as document:
        letters = document[index].get_textpage()
        text: str = letters.get_text_range(count=min(letters.count_chars(), limit))
    # PDFium marks a hyphen at a line's end as U+FFFE, and PostgreSQL cannot store a NUL.
    return text.replace("\r\n", "\n").replace("\ufffe", "-").replace("\0", "")[:limit]
