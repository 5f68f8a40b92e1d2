"""Photos as a phone saves them."""

import io

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import ExifTags, Image


def photo(name="hull.jpg", format="JPEG", size=(120, 80), orientation=1, colour="red"):
    """The stored picture is `colour` on its left half and blue on its right. It tells where it was
    taken."""
    picture = Image.new("RGB", size, "blue")
    picture.paste(colour, (0, 0, size[0] // 2, size[1]))
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    exif[ExifTags.IFD.GPSInfo] = {ExifTags.GPS.GPSLatitudeRef: "S"}
    content = io.BytesIO()
    picture.save(content, format, exif=exif)
    return SimpleUploadedFile(name, content.getvalue())
