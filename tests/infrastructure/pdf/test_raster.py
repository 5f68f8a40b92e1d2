from io import BytesIO

import pikepdf
import pytest
from PIL import Image

from infrastructure.pdf.raster import extract_text, render_page, render_pages
from infrastructure.pdf.reading import UnreadablePdf

RED, WHITE = (255, 0, 0), (255, 255, 255)
# Red fills the bottom left quarter of the unturned page.
QUARTER = {"MediaBox": [0, 0, 800, 400], "content": b"1 0 0 rg 0 0 400 200 re f"}


def image(png):
    return Image.open(BytesIO(png), formats=["PNG"])


def test_pages_come_in_the_order_asked_and_as_displayed(make_pdf):
    path = make_pdf(QUARTER, QUARTER | {"Rotate": 90})
    turned, plain = map(image, render_pages(path, [2, 1], longest_side=300))
    assert (plain.size, turned.size) == ((300, 150), (150, 300))
    assert (plain.getpixel((9, 140)), plain.getpixel((9, 9))) == (RED, WHITE)
    assert (turned.getpixel((9, 290)), turned.getpixel((9, 9))) == (WHITE, RED)


def test_a_region_is_measured_from_the_top_left_of_the_displayed_page(make_pdf):
    path = make_pdf(QUARTER | {"Rotate": 90})
    tile = image(render_page(path, 1, longest_side=200, region=(0.4, 0.45, 0.4, 0.1)))
    assert tile.size == (200, 100)
    corners = [tile.getpixel(point) for point in ((48, 48), (52, 48), (48, 52))]
    assert corners == [RED, WHITE, WHITE]


def test_a_close_view_of_the_largest_sheet_is_sharp(make_pdf):
    path = make_pdf({"MediaBox": [0, 0, 14400, 14400], "content": b"1 0 0 rg 0 0 7200 14400 re f"})
    tile = image(render_page(path, 1, longest_side=500, region=(0.499, 0.5, 0.002, 0.002)))
    assert (tile.getpixel((248, 9)), tile.getpixel((252, 9))) == (RED, WHITE)


def test_an_image_is_never_larger_than_the_bound(make_pdf):
    path = make_pdf({"MediaBox": [0, 0, 14400, 1440]})
    assert image(render_page(path, 1, longest_side=60_000)).size == (5000, 500)


@pytest.mark.parametrize("region", [(1, 0, 0.5, 0.5), (0, 0, 0, 1), (0, float("nan"), 1, 1)])
def test_a_region_off_the_page_is_refused(make_pdf, region):
    with pytest.raises(ValueError, match="no part of the page"):
        render_page(make_pdf({}), 1, longest_side=100, region=region)


@pytest.mark.parametrize("page", [0, 2])
def test_a_page_that_is_not_there_is_refused(make_pdf, page):
    with pytest.raises(ValueError, match=f"no page {page}: the PDF has 1"):
        render_page(make_pdf({}), page, longest_side=100)


def test_a_locked_file_is_not_rendered(make_pdf):
    path = make_pdf({}, encryption=pikepdf.Encryption(user="open", owner="edit"))
    with pytest.raises(UnreadablePdf, match="needs a password"):
        render_page(path, 1, longest_side=100)


def test_text_comes_a_page_at_a_time_and_is_bounded(make_pdf):
    rows = b"".join(b"(Frame %d of the hull, port side) '" % n for n in range(2000))
    path = make_pdf(
        {"content": b"BT /F 12 Tf 50 50 Td (Keel) Tj ET"},
        {},
        {"MediaBox": [0, 0, 800, 9000], "content": b"BT /F 3 Tf 4 TL 9 8990 Td " + rows + b" ET"},
    )
    first, blank, long = extract_text(path)
    assert (first, blank) == ("Keel", "")
    assert long.startswith("Frame 0 of the hull, port side\nFrame 1")
    assert 45_000 < len(long) <= 50_000
