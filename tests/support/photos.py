"""Photos as a phone saves them."""

import io
from pathlib import Path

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


def heic():
    """The same picture, encoded by libheif. As on an iPhone, both the container and the Exif data
    say that it is to be turned a quarter clockwise."""
    content = Path(__file__).with_name("turned.heic").read_bytes()
    return SimpleUploadedFile("IMG_0001.HEIC", content)
