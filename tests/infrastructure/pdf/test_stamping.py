from dataclasses import replace
from io import BytesIO

import pikepdf
import pypdfium2
import pytest
from pikepdf import Dictionary, Name
from PIL import Image, ImageChops, ImageStat

from infrastructure.pdf import signing
from infrastructure.pdf.geometry import Geometry
from infrastructure.pdf.reading import UnreadablePdf
from infrastructure.pdf.stamping import Note, Stamp, make_artwork, place, stamp

MARK = Stamp(
    "Approved",
    "good",
    "Selat Register",
    ("Gading Ø12 – rév.B <b>&amp;", "Проверил Şükrü, office 4", "21 December 2026"),
)
BLUE_SQUARE = b"0 0 1 rg 300 200 60 60 re f "
WHITEWASH = b"1 g 0 0 842 595 re f "
FLIP = b" 1 0 0 -1 0 595 cm "
SHEETS = {
    "plain": {},
    "turned 90": {"Rotate": 90},
    "turned 180": {"Rotate": 180},
    "turned 270": {"Rotate": 270},
    "turned -90": {"Rotate": -90},
    "offset crop box": {"CropBox": [150, 100, 700, 500]},
    "cropped and turned": {"CropBox": [150, 100, 700, 500], "Rotate": 90},
    "origin at the centre": {"MediaBox": [-842, -595, 842, 595], "Rotate": 270},
    "crop box past the paper": {"CropBox": [-500, -500, 2000, 2000]},
    "user unit": {"UserUnit": 10, "Rotate": 180},
    "14,400 pt": {"MediaBox": [0, 0, 14400, 14400]},
    "left flipped": {"content": BLUE_SQUARE + FLIP},
    "one q too many": {"content": BLUE_SQUARE + FLIP + b"q q"},
    "one Q too many": {"content": BLUE_SQUARE + b"Q Q" + FLIP},
    "left clipped": {"content": BLUE_SQUARE + b"0 0 9 9 re W n q 3 Tr"},
    "in several streams": {"content": [b"0 0 1 rg 300 200", b"60 60 re f" + FLIP, b"q"]},
    "several streams, turned": {"content": [BLUE_SQUARE, b"Q Q" + FLIP], "Rotate": 90},
    "several streams, painted all over": {"content": [b"Q Q " + WHITEWASH, BLUE_SQUARE]},
    "painted all over": {"content": WHITEWASH + BLUE_SQUARE},
}


def picture(path, index=0, *, annotations=False):
    with pypdfium2.PdfDocument(path) as pdf:
        scale = 1000 / max(pdf[index].get_size())
        return pdf[index].render(scale=scale, draw_annots=annotations).to_pil().convert("RGB")


def text(path, index=0):
    with pypdfium2.PdfDocument(path) as pdf:
        return pdf[index].get_textpage().get_text_range()


def inked(image, colour):
    """The box around the pixels in which the R, G or B channel stands out."""
    first, second = (image.getchannel(other) for other in "RGB" if other != colour)
    lead = ImageChops.subtract(image.getchannel(colour), ImageChops.lighter(first, second))
    return lead.point(lambda value: 255 * (value > 20)).getbbox()


def stamp_face(image):
    return image.crop(inked(image, "G")).convert("L").resize((60, 30), Image.Resampling.BOX)


def stamped(source, mark=MARK, **extras):
    target = source.with_name("stamped.pdf")
    stamp(source, target, mark, **extras)
    return target


@pytest.fixture(scope="module")
def awkward(make_pdf):
    source = make_pdf(*({"content": BLUE_SQUARE} | entries for entries in SHEETS.values()))
    notes = [Note(n + 1, 0.1, 0.6, 0.3, 0.2, "Comment 1", "Why?") for n in range(len(SHEETS))]
    return source, stamped(source, notes=notes)


@pytest.mark.parametrize("index", range(len(SHEETS)), ids=list(SHEETS))
class TestAnAwkwardSheet:
    def test_has_a_whole_upright_stamp_at_the_top_right(self, awkward, index):
        image = picture(awkward[1], index)
        left, top, right, bottom = inked(image, "G")
        assert image.width / 2 < left < right < image.width - 10
        assert 10 < top < bottom < image.height / 3
        assert 0.15 < (right - left) / image.width < 0.5
        face, upright = stamp_face(image), stamp_face(picture(awkward[1]))
        turns = ("FLIP_LEFT_RIGHT", "FLIP_TOP_BOTTOM", "ROTATE_180")
        views = [upright, *(upright.transpose(Image.Transpose[turn]) for turn in turns)]
        errors = [ImageStat.Stat(ImageChops.difference(face, view)).mean[0] for view in views]
        assert errors[0] < 0.7 * min(errors[1:])

    def test_keeps_its_drawing(self, awkward, index):
        before, after = (picture(path, index) for path in awkward)
        assert inked(before, "B") is not None
        after.paste(
            "white", [v + d for v, d in zip(inked(after, "G"), (-3, -3, 3, 3), strict=True)]
        )
        assert ImageChops.difference(before, after).getbbox() is None

    def test_has_its_note_where_the_reviewer_drew_it(self, awkward, index):
        image = picture(awkward[1], index, annotations=True)
        width, height = image.size
        expected = (0.1 * width, 0.6 * height, 0.4 * width, 0.8 * height)
        assert inked(image, "R") == pytest.approx(expected, abs=2)


def test_the_stamp_is_text_just_as_it_was_given(awkward):
    for line in (MARK.society, MARK.outcome, *MARK.lines):
        assert line in text(awkward[1], 1)
    assert "SPECIMEN" not in text(awkward[1])


def test_all_pages_share_one_stamp(awkward):
    with pikepdf.open(awkward[1]) as pdf:
        forms = [pair for page in pdf.pages for pair in page.Resources.XObject.items()]
        assert len({form.objgen for name, form in forms if name.startswith("/Stamp")}) == 1


def test_pages_that_share_content_keep_their_own_crop(make_pdf, tmp_path):
    with pikepdf.open(make_pdf({"content": BLUE_SQUARE, "CropBox": [0, 0, 200, 200]}, {})) as pdf:
        pdf.pages[1].obj.Contents = pdf.pages[0].obj.Contents
        place(pdf, make_artwork(MARK))
        pdf.save(tmp_path / "placed.pdf")
    assert inked(picture(tmp_path / "placed.pdf", 0), "B") is None
    assert inked(picture(tmp_path / "placed.pdf", 1), "B") is not None


def test_long_names_stay_inside_a_small_sheet(make_pdf):
    wordy = replace(MARK, lines=("W" * 5000, "Kapal " * 60, "The last line"))
    target = stamped(make_pdf({"MediaBox": [0, 0, 200, 120]}), wordy)
    image = picture(target)
    left, top, right, bottom = inked(image, "G")
    assert min(left, top, image.width - right, image.height - bottom) > 10
    assert "The last line" in text(target)


def test_a_specimen_with_pins_and_a_comment_sheet(make_pdf):
    long = "Show the bonding – Ø12. " * 400
    notes = [Note(2, 0.25, 0.75, 0, 0, "Comment 1", long), Note(3, 0, 0, 0, 0, "Old", "No sheet")]
    sheet = make_pdf({"content": b"BT /F 12 Tf 50 50 Td (Comment sheet) Tj ET"}).read_bytes()
    source = make_pdf({}, {"Rotate": 90})
    target = stamped(source, replace(MARK, specimen=True), notes=notes, appendix=sheet)
    assert ["SPECIMEN" in text(target, index) for index in (0, 1)] == [True, True]
    assert text(target, 2) == "Comment sheet"
    with pikepdf.open(target) as pdf:
        assert [len(page.get("/Annots", [])) for page in pdf.pages] == [0, 1, 0]
        assert pdf.pages[1].Annots[0].Contents == long
    image = picture(target, 1, annotations=True)
    left, top, right, bottom = inked(image, "R")
    middle = (left + right) / 2 / image.width, (top + bottom) / 2 / image.height
    assert middle == pytest.approx((0.25, 0.75), abs=0.003)


def test_a_protected_file_with_a_broken_table_is_stamped_and_left_as_it_was(make_pdf):
    protection = pikepdf.Encryption(user="", owner="edit")
    source = make_pdf({"content": BLUE_SQUARE}, name="Ø12 – rév.B.PDF", encryption=protection)
    original = source.read_bytes().replace(b"\n", b"\n% moves every object\n", 1)
    source.write_bytes(original)
    target = stamped(source)
    assert "Approved" in text(target)
    assert inked(picture(target), "B") is not None
    assert b"/Encrypt" not in target.read_bytes()
    assert source.read_bytes() == original


def test_a_file_that_cannot_be_stamped_leaves_nothing_behind(make_pdf):
    source = make_pdf({}, encryption=pikepdf.Encryption(user="open", owner="edit"))
    with pytest.raises(UnreadablePdf, match="needs a password"):
        stamped(source)
    assert list(source.parent.iterdir()) == [source]


def test_the_designers_signature_gives_way_to_the_societys(make_pdf, tmp_path):
    signing.create_key(tmp_path / "key.p12", "Signer")
    key = signing.load_key(tmp_path / "key.p12")
    signing.sign(make_pdf({}), tmp_path / "sent.pdf", key, reason="Designed")
    copy = stamped(tmp_path / "sent.pdf")
    assert b"/ByteRange" not in copy.read_bytes()
    signing.sign(copy, tmp_path / "issued.pdf", key, reason="Approved")
    assert signing.verify(tmp_path / "issued.pdf", [key.certificate_pem])


def test_scripts_and_launch_actions_are_left_out_but_the_yards_notes_stay(make_pdf, tmp_path):
    script = Dictionary(S=Name.JavaScript, JS="app.alert('Hello')")
    link = Dictionary(Subtype=Name.Link, Rect=[0, 0, 9, 9], A=Dictionary(S=Name.Launch, F="a.dwg"))
    remark = Dictionary(Subtype=Name.Text, Rect=[0, 0, 9, 9], Contents="See frame 12")
    with pikepdf.open(make_pdf({"Annots": [link, remark], "AA": {"/O": script}})) as pdf:
        pdf.Root.OpenAction = script
        pdf.Root.Names = {"/JavaScript": {"/Names": ["start", script]}}
        pdf.attachments["model.dwg"] = b"Not reviewed"
        pdf.save(tmp_path / "active.pdf")
    copy = stamped(tmp_path / "active.pdf").read_bytes()
    assert [word for word in (b"/JavaScript", b"/Launch", b"/EmbeddedFile") if word in copy] == []
    with pikepdf.open(BytesIO(copy)) as pdf:
        assert pdf.pages[0].Annots[1].Contents == "See frame 12"


def test_a_script_is_left_out_of_a_plot_with_no_annotations(make_pdf, tmp_path):
    with pikepdf.open(make_pdf({})) as pdf:
        pdf.Root.OpenAction = Dictionary(S=Name.JavaScript, JS="app.alert('Hello')")
        pdf.save(tmp_path / "active.pdf")
    assert b"/JavaScript" not in stamped(tmp_path / "active.pdf").read_bytes()


def test_a_page_size_may_be_given_by_reference():
    with pikepdf.new() as pdf:
        page = pdf.add_blank_page().obj
        page.MediaBox = [0, 0, pdf.make_indirect(pikepdf.Object.parse(b"842")), 595]
        assert Geometry.of(page).size == (842, 595)
