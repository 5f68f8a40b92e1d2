import pytest

from infrastructure.pdf.comparison import Page, compare

FRAME = b"2 w 40 40 720 320 re S 100 100 m 300 300 l S 150 60 90 50 re S "
OLD, NEW = b"80 280 80 40 re f ", b"600 80 80 40 re f "
SHEET = {"MediaBox": [0, 0, 800, 400]}


def changes(old, new):
    return [(c.kind, c.region) for c in compare(Page(old, 1), Page(new, 1)).changes]


@pytest.mark.parametrize(
    "old",
    [
        SHEET | {"content": FRAME + OLD},
        {"MediaBox": [0, 0, 1600, 800], "content": b"2 0 0 2 0 0 cm " + FRAME + OLD},
        {"MediaBox": [0, 0, 1000, 400], "content": FRAME + OLD},
    ],
    ids=["same size", "plotted twice as large", "on longer paper"],
)
def test_what_was_removed_and_added_is_listed_where_it_lies(make_pdf, old):
    assert changes(make_pdf(old), make_pdf(SHEET | {"content": FRAME + NEW})) == [
        ("removed", pytest.approx((0.1, 0.2, 0.1, 0.1), abs=0.02)),
        ("added", pytest.approx((0.75, 0.7, 0.1, 0.1), abs=0.02)),
    ]


def test_one_changed_digit_on_an_a0_sheet_is_found(make_pdf):
    def sheet(figure):
        text = b"BT /F 7 Tf 1685 1192 Td (t = %d mm) Tj ET" % figure
        return make_pdf({"MediaBox": [0, 0, 3370, 2384], "content": FRAME + text})

    ((_kind, (x, y, _width, _height)),) = changes(sheet(8), sheet(6))
    assert (x, y) == pytest.approx((0.5, 0.5), abs=0.01)
