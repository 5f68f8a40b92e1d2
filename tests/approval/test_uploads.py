import io

import ezdxf
import pikepdf
import pypdfium2
import pytest
from django.core.exceptions import ValidationError
from django.core.files import File
from PIL import ExifTags, Image

from approval import decisions, revisions, uploads
from approval.conversion import pdf_of
from approval.models import Outcome
from infrastructure.models import StoredFile


def picture(format, **options):
    """White, twice as wide as high, with its top left quarter black."""
    image, content = Image.new("RGB", (400, 200), "white"), io.BytesIO()
    image.paste("black", (0, 0, 200, 100))
    image.save(content, format, **options)
    return content.getvalue()


def dxf(*, is_empty=False):
    """The same picture, in a frame."""
    drawing, content = ezdxf.new(), io.StringIO()
    if not is_empty:
        drawing.modelspace().add_lwpolyline([(0, 0), (400, 0), (400, 200), (0, 200)], close=True)
        drawing.modelspace().add_solid([(0, 100), (200, 100), (0, 200), (200, 200)])
    drawing.write(content)
    return content.getvalue().encode()


def blank_pdf(pages=1, **options):
    content = io.BytesIO()
    with pikepdf.new() as document:
        for _ in range(pages):
            document.add_blank_page()
        document.save(content, **options)
    return content.getvalue()


def turned_clockwise():
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    return exif


def dark_quarters(path):
    with pypdfium2.PdfDocument(path) as document:
        image = document[0].render(scale=0.1).to_pil().convert("L")
    quarters = {"NW": (0.3, 0.3), "NE": (0.7, 0.3), "SW": (0.3, 0.7), "SE": (0.7, 0.7)}
    pixels = {name: (x * image.width, y * image.height) for name, (x, y) in quarters.items()}
    return [name for name, pixel in pixels.items() if image.getpixel(pixel) < 100]


def submit(project, yard, name, content):
    file = File(io.BytesIO(content), name)
    return revisions.submit_drawing(project, file, by=yard, number=name, title="Frames")


def test_drawings_and_scans_are_shown_upright_and_come_back_unchanged(project, yard, api):
    second_page = {"save_all": True, "append_images": [Image.new("1", (50, 50))]}
    for name, content, pages, dark in [
        ("frames.dxf", dxf(), 1, "NW"),
        ("Gading Ø12 – rév.B.PNG", picture("PNG"), 1, "NW"),
        ("phone.jpg", picture("JPEG", exif=turned_clockwise()), 1, "NE"),
        ("scan.tif", picture("TIFF", exif=turned_clockwise(), **second_page), 2, "NE"),
    ]:
        revision = submit(project, yard, name, content)
        assert (revision.pages, dark_quarters(pdf_of(revision).path)) == (pages, [dark]), name
        assert api(yard).get(f"/api/v1/revisions/{revision.pk}/file/").getvalue() == content


def test_any_other_file_is_only_a_download_and_is_decided_on_a_cover_sheet(
    project, cast, api, work, text_of
):
    revision = submit(project, cast.yard, "notes.html", b"<p>Lay-up notes</p>")
    original = api(cast.reviewer).get(f"/api/v1/revisions/{revision.pk}/file/")
    assert original["Content-Type"] == "application/octet-stream"
    assert original["Content-Disposition"].startswith("attachment")
    assert original.getvalue() == b"<p>Lay-up notes</p>"
    decisions.decide(revision, Outcome.APPROVED, by=cast.reviewer)
    work("approval")
    cover = text_of(api(cast.yard).get(f"/api/v1/revisions/{revision.pk}/stamped/").getvalue())
    assert "notes.html" in cover
    assert revision.file_id in cover.replace(" ", "")


REFUSED = {
    "locked.pdf": (lambda: blank_pdf(encryption=pikepdf.Encryption(user="key")), "password"),
    "long.pdf": (lambda: blank_pdf(3), "limit (of|is) 2"),
    "long.tif": (
        lambda: picture("TIFF", save_all=True, append_images=[Image.new("1", (9, 9))] * 2),
        "limit of 2",
    ),
    "heavy.dwg": (lambda: bytes(2**20 + 1), "limit of 1 MB"),
    "empty.dwg": (bytes, "is empty"),
    "cut.png": (lambda: picture("PNG")[:-200], "damaged"),
    "cut.jpg": (lambda: picture("JPEG")[:-200], "damaged"),
    "cut.dxf": (lambda: dxf()[:-2000], "end is missing"),
    "blank.dxf": (lambda: dxf(is_empty=True), "nothing in it"),
    "model.dxf": (lambda: b"AC1032", "not a DXF"),
    "photo.pdf": (lambda: picture("JPEG"), "not a PDF but a JPEG"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_an_unusable_file_is_refused_by_name_with_the_cause(name, db, settings):
    settings.MAX_PAGES, settings.MAX_UPLOAD_MB = 2, 1
    make, cause = REFUSED[name]
    with pytest.raises(ValidationError, match=f"{name}: .*{cause}"):
        uploads.receive(File(io.BytesIO(make()), name))
    assert not StoredFile.objects.exists()
