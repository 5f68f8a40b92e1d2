"""Re-encoding the society's logo. This runs in the sandbox, so it imports nothing of Django."""

from io import BytesIO

from PIL import Image, ImageOps

FORMATS = ("PNG", "JPEG", "WEBP")
MAX_MEGAPIXELS = 25
# Over 300 dots to the inch at the size that it is printed.
BOX = (720, 320)


class UnreadableImage(Exception):
    """The message names the cause."""


def as_png(content: bytes) -> bytes:
    """The picture alone, upright and reduced: no metadata, and no byte of the upload."""
    try:
        with Image.open(BytesIO(content), formats=FORMATS) as image:
            if image.width * image.height > MAX_MEGAPIXELS * 10**6:
                raise Image.DecompressionBombError
            upright = ImageOps.exif_transpose(image)
    except Image.DecompressionBombError:
        raise UnreadableImage(f"The image has more than {MAX_MEGAPIXELS} megapixels.") from None
    except (OSError, ValueError, SyntaxError):
        raise UnreadableImage("This is not a PNG, JPEG or WebP image, or it is damaged.") from None
    if upright.mode == "I;16":  # Converting would clip its greys to white.
        upright = upright.point(lambda grey: grey / 256)
    picture = upright.convert("RGBA")
    picture.thumbnail(BOX)
    picture.info.clear()
    output = BytesIO()
    picture.save(output, "PNG")
    return output.getvalue()
