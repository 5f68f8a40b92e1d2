import zlib

import pikepdf
import pytest

from infrastructure.pdf import inspection
from infrastructure.pdf.inspection import PageSize, UnreadablePdf, inspect

LINE = {"content": b"0 0 m 100 100 l S"}


def refusal(path, max_pages=10):
    with pytest.raises(UnreadablePdf) as refused:
        inspect(path, max_pages=max_pages)
    return str(refused.value)


def test_pages_are_measured_as_displayed(make_pdf):
    cases = [
        ({}, (842, 595)),
        ({"Rotate": 90}, (595, 842)),
        ({"Rotate": 180}, (842, 595)),
        ({"Rotate": -90}, (595, 842)),
        ({"CropBox": [100, 50, 500, 350], "Rotate": 270}, (300, 400)),
        ({"CropBox": [-100, 95, 2000, 2000]}, (842, 500)),
        ({"CropBox": [0, 0, 0, 0]}, (842, 595)),
        ({"MediaBox": [400, 300, -400, -300]}, (800, 600)),
        ({"UserUnit": 2.5}, (2105, 1487.5)),
        ({"MediaBox": [0, 0, 14400, 14400]}, (14400, 14400)),
    ]
    path = make_pdf(*(entries for entries, _ in cases), name="Gading Ø12 – rév.B.PDF")
    assert inspect(path, max_pages=10) == [PageSize(*size) for _, size in cases]


def test_a_page_inherits_its_size_and_rotation(make_pdf):
    path = make_pdf({})
    with pikepdf.open(path, allow_overwriting_input=True) as pdf:
        del pdf.pages[0].obj.MediaBox
        pdf.Root.Pages.MediaBox = [0, 0, 300, 200]
        pdf.Root.Pages.Rotate = 90
        pdf.save()
    assert inspect(path, max_pages=1) == [PageSize(200, 300)]


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"", "empty"), (b"AC1032\0\0", "not a PDF"), (b"%PDF-1.7\nnothing more", "damaged")],
)
def test_a_file_that_is_no_pdf_is_refused_with_the_cause(tmp_path, data, cause):
    (path := tmp_path / "drawing.pdf").write_bytes(data)
    assert cause in refusal(path)


def test_a_password_to_open_is_refused(make_pdf):
    path = make_pdf({}, encryption=pikepdf.Encryption(user="open", owner="edit"))
    assert "needs a password" in refusal(path)


def test_an_owner_password_alone_is_accepted(make_pdf):
    path = make_pdf(LINE, encryption=pikepdf.Encryption(user="", owner="edit"))
    assert len(inspect(path, max_pages=1)) == 1


def test_a_file_without_pages_is_refused(make_pdf):
    assert "no pages" in refusal(make_pdf())


def test_one_page_over_the_limit_is_refused_with_both_numbers(make_pdf):
    assert "too many pages: 3, and the limit is 2" in refusal(make_pdf({}, {}, {}), max_pages=2)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: data.replace(b"\n", b"\n% moves every object\n", 1),
        lambda data: data[: data.rindex(b"startxref")] + b"startxref\n7\n%%EOF",
        lambda data: b"From a mail gateway\n" + data + b"\0" * 5000,
    ],
    ids=["offsets", "startxref", "wrapped"],
)
def test_a_repairable_file_is_accepted(make_pdf, spoil):
    path = make_pdf(LINE, LINE)
    path.write_bytes(spoil(path.read_bytes()))
    assert len(inspect(path, max_pages=2)) == 2


@pytest.mark.parametrize("linearize", [False, True])
def test_half_a_download_is_not_repaired_into_blank_sheets(make_pdf, linearize):
    path = make_pdf(LINE, LINE, LINE, linearize=linearize)
    data = path.read_bytes()
    path.write_bytes(data[: data.rindex(b"endstream") - 10])
    assert "damaged" in refusal(path)


def test_a_sheet_whose_content_is_corrupt_is_refused(make_pdf):
    path = make_pdf(LINE)
    path.write_bytes(path.read_bytes().replace(b"stream\nx\x9c", b"stream\n??"))
    assert "damaged" in refusal(path)


def test_a_file_that_takes_too_long_is_refused_with_the_cause(make_pdf, monkeypatch):
    monkeypatch.setattr(inspection, "SECONDS", 0.01)
    assert "too complex to read. It took longer" in refusal(make_pdf({}))


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ({"Subtype": pikepdf.Name.Form}, "expands to more than 20. MB"),
        ({"Subtype": pikepdf.Name.Image, "Width": 40_000, "Height": 30_000}, "40,000 × 30,000"),
    ],
)
def test_a_small_file_that_would_expand_past_the_limits_is_refused(tmp_path, entries, cause):
    packed = zlib.compress(b" " * 10 * 2**20)
    with pikepdf.new() as pdf:
        for _ in range(30):
            drawn = pdf.make_stream(packed, Filter=pikepdf.Name.FlateDecode, **entries)
            pdf.add_blank_page().Resources.XObject = pikepdf.Dictionary(X=drawn)
        pdf.save(tmp_path / "small.pdf")
    with pytest.raises(UnreadablePdf, match=cause):
        inspect(tmp_path / "small.pdf", max_pages=30)
