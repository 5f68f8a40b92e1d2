"""Decide at upload whether a file is a PDF that can be shown and stamped."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from infrastructure.pdf.reading import DAMAGED, NEEDS_PASSWORD, UnreadablePdf, read_safely
from infrastructure.phrases import gettext as _
from infrastructure.phrases import grouped

if TYPE_CHECKING:
    from pikepdf import Pdf

__all__ = ["PageSize", "UnreadablePdf", "inspect"]

SECONDS = 30
HEAD_BYTES = 1024
TAIL_BYTES = 2**20
# What the pages draw may expand to this many times the file's size, and this much more.
EXPANSION, SPARE_BYTES = 20, 200 * 2**20
# An A0 sheet scanned at 600 dpi has 560.
MAX_IMAGE_MEGAPIXELS = 1000


@dataclass(frozen=True)
class PageSize:
    """In points, as displayed: after CropBox, Rotate and UserUnit."""

    width: float
    height: float


def inspect(path: Path, *, max_pages: int) -> list[PageSize]:
    """Return the size of each page, or raise `UnreadablePdf` with the cause."""
    with path.open("rb") as file:
        head = file.read(HEAD_BYTES)
    if not head:
        raise UnreadablePdf(_("The file is empty."))
    if b"%PDF-" not in head:
        raise UnreadablePdf(_("The file is not a PDF. Export or print the document to PDF."))
    return read_safely(_measure, path, max_pages, seconds=SECONDS)


def _measure(path: Path, max_pages: int) -> list[PageSize]:
    # Imported in the child alone, which keeps both parsers out of the web process.
    import pikepdf

    from infrastructure.pdf.geometry import Geometry
    from infrastructure.pdf.raster import count_pages

    try:
        with pikepdf.open(path) as pdf:
            if pdf.get_warnings() and _is_cut_short(path):
                raise UnreadablePdf(_("The PDF is damaged: its end is missing. Export it again."))
            count = len(pdf.pages)
            if count == 0:
                raise UnreadablePdf(_("The PDF has no pages."))
            if count > max_pages:
                raise UnreadablePdf(
                    _(
                        "The PDF has too many pages: %(count)s, and the limit is %(pages)s. "
                        "Split it "
                        "into smaller files."
                    )
                    % {"count": count, "pages": max_pages}
                )
            # One library shows the pages and another stamps them: both must find the same ones.
            if count_pages(path) != count:
                raise UnreadablePdf(_(DAMAGED))
            _check_content(pdf, EXPANSION * path.stat().st_size + SPARE_BYTES)
            return [PageSize(*Geometry.of(page.obj).size) for page in pdf.pages]
    except pikepdf.PasswordError as error:
        raise UnreadablePdf(_(NEEDS_PASSWORD)) from error
    except (pikepdf.PdfError, pikepdf.DataDecodingError, RuntimeError, ValueError) as error:
        if "unsupported encryption" in str(error).lower():
            raise UnreadablePdf(
                _("The PDF is encrypted. Save a copy without protection.")
            ) from error
        raise UnreadablePdf(_(DAMAGED)) from error


def _check_content(pdf: "Pdf", max_bytes: int) -> None:
    import pikepdf

    from infrastructure.pdf.overlay import content_streams

    contents = {stream.objgen for page in pdf.pages for stream in content_streams(page.obj)}
    expanded = 0
    for stream in (each for each in pdf.objects if isinstance(each, pikepdf.Stream)):
        kind = stream.get("/Subtype")
        if stream.objgen in contents:
            expanded += len(stream.get_stream_buffer())  # Fails on what would show as a blank.
        elif kind == "/Form":
            with suppress(pikepdf.PdfError, pikepdf.DataDecodingError):  # It may be unused.
                expanded += len(stream.get_stream_buffer())
        elif kind == "/Image":
            _check_image(stream.get("/Width"), stream.get("/Height"))
        if expanded > max_bytes:
            raise UnreadablePdf(
                _(
                    "The PDF expands to more than %(megabytes)s MB. Export it again with less "
                    "detail, or split it."
                )
                % {"megabytes": max_bytes // 2**20}
            )


def _check_image(width: object, height: object) -> None:
    if not (isinstance(width, int) and isinstance(height, int)):
        return
    if width * height > MAX_IMAGE_MEGAPIXELS * 10**6:
        raise UnreadablePdf(
            _(
                "The PDF has an image of %(width)s × %(height)s pixels, and the limit is "
                "%(image_megapixels)s megapixels. Scan it at a lower resolution."
            )
            % {
                "width": grouped(width),
                "height": grouped(height),
                "image_megapixels": grouped(MAX_IMAGE_MEGAPIXELS),
            }
        )


def _is_cut_short(path: Path) -> bool:
    """Whether the file stops among its objects. A repair would drop the rest without a word."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - TAIL_BYTES))
        *before, end = re.split(rb"xref|trailer|%%EOF", file.read())
    return not before or re.search(rb"\d obj\b", end) is not None
