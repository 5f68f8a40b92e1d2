"""Photographs from a phone. They are only ever decoded in the sandbox."""

import math
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from infrastructure import sandbox
from infrastructure.phrases import gettext as _

if TYPE_CHECKING:
    from PIL.Image import Image

T = TypeVar("T")

MAX_MEGAPIXELS = 65
DISPLAY_PIXELS = 2000
# A hundred of these make a report that can still be mailed.
SMALL_PIXELS, SMALL_BYTES = 1000, 120_000
TYPES = {"JPEG": "image/jpeg", "MPO": "image/jpeg", "PNG": "image/png", "HEIF": "image/heic"}


class UnreadablePicture(Exception):
    """The message gives the cause."""


def inspect(path: Path) -> str:
    """The media type of a picture that decodes to its end."""
    return _safely(_media_type, path)


def reduce(path: Path) -> tuple[bytes, bytes]:
    """Two upright JPEGs without metadata: one for the screen, and a small one for lists and PDF."""
    return _safely(_reduce, path)


def _safely(function: Callable[[Path], T], path: Path) -> T:
    try:
        return sandbox.run(function, path, seconds=60, megabytes=900)
    except sandbox.SandboxError as error:
        raise UnreadablePicture(
            _("The picture could not be read. %(error)s") % {"error": error}
        ) from None


def _media_type(path: Path) -> str:
    return TYPES[_decode(path, 1).format or ""]


def _reduce(path: Path) -> tuple[bytes, bytes]:
    from PIL import Image, ImageOps

    picture = _decode(path, DISPLAY_PIXELS)
    ImageOps.exif_transpose(picture, in_place=True)
    if picture.mode == "I;16":
        picture = picture.point(lambda level: level / 257)
    if picture.mode != "RGB":
        picture = picture.convert("RGBA")
    picture.thumbnail((DISPLAY_PIXELS, DISPLAY_PIXELS))
    # A new image takes the pixels and nothing else: no position, comment or maker's note.
    plain = Image.new("RGB", picture.size, "white")
    plain.paste(picture, mask=picture if picture.mode == "RGBA" else None)
    display, side = _jpeg(plain, 82), SMALL_PIXELS
    while True:
        plain.thumbnail((side, side))
        if len(small := _jpeg(plain, 70)) <= SMALL_BYTES:
            return display, small
        side = side * 9 // 10


def _decode(path: Path, pixels: int) -> "Image":
    """Decode with at least `pixels` on the longer side. A JPEG is cheaper at less than its size."""
    from pi_heif import register_heif_opener  # type: ignore[import-untyped]
    from PIL import Image, UnidentifiedImageError

    register_heif_opener(thumbnails=False)
    Image.MAX_IMAGE_PIXELS = None  # The limit below is the stricter, and can name the size.
    try:
        picture = Image.open(path, formats=["JPEG", "PNG", "HEIF"])
        width, height = picture.size
        if width * height > MAX_MEGAPIXELS * 10**6:
            raise UnreadablePicture(
                _(
                    "The picture has %(width)s × %(height)s pixels, and the limit is "
                    "%(megapixels)s megapixels."
                )
                % {"width": width, "height": height, "megapixels": MAX_MEGAPIXELS}
            )
        scale = pixels / max(width, height)
        picture.draft(None, (math.ceil(width * scale), math.ceil(height * scale)))
        picture.load()
    except UnidentifiedImageError:
        raise UnreadablePicture(
            _("It is not a JPEG, PNG or HEIC picture, or is cut short.")
        ) from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError):
        raise UnreadablePicture(_("The picture is damaged or cut short.")) from None
    return picture


def _jpeg(picture: "Image", quality: int) -> bytes:
    content = BytesIO()
    picture.save(content, "JPEG", quality=quality, optimize=True)
    return content.getvalue()
