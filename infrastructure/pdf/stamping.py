"""Make the stamped copy of a drawing. The original is only read."""

import math
from collections.abc import Sequence
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from secrets import token_hex

import pikepdf
from pikepdf import Matrix, Pdf, Rectangle

from infrastructure.pdf.annotations import Note, annotate
from infrastructure.pdf.artwork import (
    PAGE_HEIGHT,
    WATERMARK_HEIGHT,
    WATERMARK_WIDTH,
    WIDTH,
    Artwork,
    Stamp,
    make_artwork,
)
from infrastructure.pdf.cleaning import clean
from infrastructure.pdf.geometry import Geometry
from infrastructure.pdf.output import draft_of
from infrastructure.pdf.overlay import Marking, Overlay, draw_form, import_form
from infrastructure.pdf.reading import DAMAGED, NEEDS_PASSWORD, UnreadablePdf, read_safely

__all__ = ["Artwork", "Note", "Stamp", "make_artwork", "place", "stamp", "write_copy"]

SECONDS = 180
# A stream may be held twice over while it is saved, and an upload may be 250 MB.
MEGABYTES = 1000

# The stamp has its natural size on a sheet with this mean side in points, a little over A3.
NATURAL_SHEET = 1100
# Its text is then 7 pt.
SMALLEST_SCALE = 0.78
# Of the shorter side, which clears the 10 mm border of an A3 drawing.
MARGIN = 0.045


def stamp(
    source: Path,
    target: Path,
    mark: Stamp,
    *,
    notes: Sequence[Note] = (),
    appendix: bytes | None = None,
) -> None:
    """Write a copy of `source` with `mark` on each page and `notes` as annotations.

    The pages of `appendix` follow as they are. The copy has no password, script, embedded file
    or signature. Raises `UnreadablePdf`, and then leaves `target` as it was.
    """
    artwork = make_artwork(mark)
    with draft_of(target) as draft:
        arguments = (source, draft, artwork, list(notes), appendix)
        read_safely(write_copy, *arguments, seconds=SECONDS, megabytes=MEGABYTES)


def place(pdf: Pdf, artwork: Artwork) -> None:
    """Put the artwork on every page of an open file, as form XObjects that the pages share."""
    # Names that the drawing cannot have taken, even if it is itself a stamped copy.
    tag = token_hex(8)
    with pikepdf.open(BytesIO(artwork.pdf)) as art:
        forms = {
            f"/{name}{tag}": import_form(pdf, page)
            for name, page in zip(("Stamp", "Watermark"), art.pages, strict=False)
        }
    overlay = Overlay(pdf)
    for page in pdf.pages:
        sheet = page.obj
        geometry = Geometry.of(sheet)
        overlay.cover(sheet, geometry.box, forms, _marking(geometry, artwork.height, *forms))


def write_copy(
    source: Path, target: Path, artwork: Artwork, notes: list[Note], appendix: bytes | None
) -> None:
    """Parses the file in this process, so call it from inside the sandbox."""
    extra = pikepdf.open(BytesIO(appendix)) if appendix else pikepdf.new()
    try:
        with extra, pikepdf.open(source) as pdf:
            clean(pdf)
            place(pdf, artwork)
            annotate(pdf, notes)
            pdf.pages.extend(extra.pages)
            pdf.save(
                target,
                min_version="1.7",
                # Leaves the sender's XMP unparsed, and the signer no object stream to unpack.
                fix_metadata_version=False,
                object_stream_mode=pikepdf.ObjectStreamMode.disable,
            )
    except pikepdf.PasswordError as error:
        raise UnreadablePdf(NEEDS_PASSWORD) from error
    except (pikepdf.PdfError, pikepdf.DataDecodingError) as error:
        raise UnreadablePdf(DAMAGED) from error


@lru_cache(maxsize=32)
def _marking(geometry: Geometry, stamp_height: float, name: str, watermark: str = "") -> Marking:
    width, height = geometry.size
    corner = _top_right(width, height, stamp_height) @ geometry.from_display
    face = corner.transform(Rectangle(0, PAGE_HEIGHT - stamp_height, WIDTH, PAGE_HEIGHT))
    outline = f"{face.llx:f} {face.lly:f} {face.width:f} {face.height:f} re ".encode()
    diagonal = _diagonal(width, height) @ geometry.from_display
    tint = draw_form(watermark, diagonal) if watermark else b""
    return Marking(draw_form(name, corner), outline, tint)


def _top_right(width: float, height: float, stamp_height: float) -> Matrix:
    """Title blocks stand at the bottom right, so the stamp goes to the top."""
    margin = MARGIN * min(width, height)
    scale = min(
        max(math.sqrt(width * height) / NATURAL_SHEET, SMALLEST_SCALE),
        (width - 2 * margin) / WIDTH,
        (height - 2 * margin) / stamp_height,
    )
    left, bottom = width - margin - scale * WIDTH, height - margin - scale * PAGE_HEIGHT
    return Matrix(scale, 0, 0, scale, left, bottom)


def _diagonal(width: float, height: float) -> Matrix:
    scale = min(
        0.7 * math.hypot(width, height) / WATERMARK_WIDTH,
        0.3 * min(width, height) / WATERMARK_HEIGHT,
    )
    return (
        Matrix(1, 0, 0, 1, -WATERMARK_WIDTH / 2, -WATERMARK_HEIGHT / 2)
        @ Matrix().rotated(math.degrees(math.atan2(height, width)))
        @ Matrix(scale, 0, 0, scale, width / 2, height / 2)
    )
