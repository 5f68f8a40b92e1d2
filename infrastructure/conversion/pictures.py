"""Scans and photographs as PDF pages, with every pixel kept."""

import warnings
import zlib
from itertools import islice
from pathlib import Path

import pikepdf
from PIL import ExifTags, Image, ImageSequence

from infrastructure.conversion import Unconvertible, check_page_count
from infrastructure.phrases import gettext as _
from infrastructure.phrases import grouped

# Pillow holds a pixel of these modes in one byte, and any other in up to four.
NARROW_MODES = ("1", "L")
# An A0 sheet: at 400 dpi in black and white or grey, and at 200 dpi in colour.
MAX_NARROW_MEGAPIXELS = 250
MAX_COLOUR_MEGAPIXELS = 63
MAX_MEGAPIXELS_IN_ALL = 5000
BAND_PIXELS = 2**20
ASSUMED_DPI = 150
# In points: a page is long enough to carry a stamp, and no longer than PDF allows.
SHORTEST_PAGE, LONGEST_PAGE = 842, 14_400

# For each EXIF orientation, the matrix that sets the stored picture upright in the unit square.
UPRIGHT = {
    1: "1 0 0 1 0 0",
    2: "-1 0 0 1 1 0",
    3: "-1 0 0 -1 1 1",
    4: "1 0 0 -1 0 1",
    5: "0 -1 -1 0 1 1",
    6: "0 -1 1 0 0 1",
    7: "0 1 1 0 0 0",
    8: "0 1 -1 0 1 0",
}


def add_pictures(pdf: pikepdf.Pdf, source: Path, format: str, max_pages: int) -> None:
    Image.MAX_IMAGE_PIXELS = None  # The limits above take its place.
    with Image.open(source, formats=[format.upper()]) as image:
        for index in _frames(image, max_pages):
            image.seek(index)
            _add_page(pdf, image, source)


def _frames(image: Image.Image, max_pages: int) -> list[int]:
    """The frames that are pages, checked against the limits before any is decoded."""
    if image.format != "TIFF":
        _check_size(image)
        return [0]
    frames, megapixels = [], 0.0
    with warnings.catch_warnings():
        # Pillow only warns of a file that is cut short, and leaves out the pages that are lost.
        warnings.filterwarnings("error", "(Possibly c|C)orrupt EXIF|Truncated File")
        for index, frame in enumerate(islice(ImageSequence.Iterator(image), 2 * max_pages + 2)):
            is_thumbnail = index and frame.getexif().get(ExifTags.Base.NewSubfileType, 0) & 1
            if not is_thumbnail:
                frames.append(index)
                megapixels += _check_size(frame)
    check_page_count(max(len(frames), index // 2 + 1), max_pages)
    if megapixels > MAX_MEGAPIXELS_IN_ALL:
        raise Unconvertible(
            _(
                "The pages have %(megapixels)s megapixels in all, and the limit is "
                "%(megapixels_in_all)s. Split the file into smaller ones."
            )
            % {
                "megapixels": grouped(megapixels),
                "megapixels_in_all": grouped(MAX_MEGAPIXELS_IN_ALL),
            }
        )
    return frames


def _check_size(image: Image.Image) -> float:
    megapixels = image.width * image.height / 1e6
    if megapixels > (
        MAX_NARROW_MEGAPIXELS if image.mode in NARROW_MODES else MAX_COLOUR_MEGAPIXELS
    ):
        raise Unconvertible(
            _(
                "The image is too large: %(width)s × %(height)s pixels. The limit is "
                "%(colour_megapixels)s megapixels in colour and %(narrow_megapixels)s in grey"
                " or black and white. Scan it at a lower resolution."
            )
            % {
                "width": grouped(image.width),
                "height": grouped(image.height),
                "colour_megapixels": MAX_COLOUR_MEGAPIXELS,
                "narrow_megapixels": MAX_NARROW_MEGAPIXELS,
            }
        )
    return megapixels


def _add_page(pdf: pikepdf.Pdf, image: Image.Image, source: Path) -> None:
    width, height = _page_size(image)
    picture = _picture(pdf, image, source)
    # Read after decoding, as Pillow turns a TIFF by itself and then drops the tag.
    orientation = image.getexif().get(ExifTags.Base.Orientation, 1)
    if orientation in (5, 6, 7, 8):
        width, height = height, width
    matrix = UPRIGHT.get(orientation, UPRIGHT[1])
    page = pdf.add_blank_page(page_size=(width, height))
    page.Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(Picture=picture))
    page.Contents = pdf.make_stream(
        f"q {width:.3f} 0 0 {height:.3f} 0 0 cm {matrix} cm /Picture Do Q".encode()
    )


def _page_size(image: Image.Image) -> tuple[float, float]:
    across, down = (float(dpi) for dpi in image.info.get("dpi", (0, 0)))
    if not (30 <= across <= 10_000 and 30 <= down <= 10_000):
        across = down = ASSUMED_DPI
    width, height = 72 * image.width / across, 72 * image.height / down
    longest = max(width, height)
    scale = min(max(longest, SHORTEST_PAGE), LONGEST_PAGE) / longest
    return max(round(width * scale, 3), 3), max(round(height * scale, 3), 3)


def _picture(pdf: pikepdf.Pdf, image: Image.Image, source: Path) -> pikepdf.Stream:
    width, height = image.size
    if image.format in ("JPEG", "MPO") and image.mode in ("L", "RGB"):
        # A PDF holds a JPEG as it is. Decoding it small shows whether it is whole.
        image.draft(None, (1, 1))
        image.load()
        mode, content, encoding = image.mode, source.read_bytes(), "/DCTDecode"
    else:
        mode, content, encoding = *_deflate(image), "/FlateDecode"
    return pdf.make_stream(
        content,
        Type=pikepdf.Name.XObject,
        Subtype=pikepdf.Name.Image,
        Width=width,
        Height=height,
        ColorSpace=pikepdf.Name.DeviceRGB if mode == "RGB" else pikepdf.Name.DeviceGray,
        BitsPerComponent=1 if mode == "1" else 8,
        Filter=pikepdf.Name(encoding),
    )


def _deflate(image: Image.Image) -> tuple[str, bytes]:
    """A band at a time, so that there is never a second copy of the whole picture."""
    image.load()
    deflater, parts = zlib.compressobj(3), []
    rows = max(1, BAND_PIXELS // image.width)
    for top in range(0, image.height, rows):
        band = _on_white(image.crop((0, top, image.width, min(top + rows, image.height))))
        parts.append(deflater.compress(band.tobytes()))
    return band.mode, b"".join([*parts, deflater.flush()])


def _on_white(band: Image.Image) -> Image.Image:
    if band.mode.startswith("I;16"):
        return band.convert("I").point(lambda value: value / 257).convert("L")
    if band.has_transparency_data:
        white = Image.new("RGBA", band.size, "white")
        return Image.alpha_composite(white, band.convert("RGBA")).convert("RGB")
    return band if band.mode in NARROW_MODES else band.convert("RGB")
