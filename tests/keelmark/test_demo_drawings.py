import pypdfium2
import pytest
from PIL import ImageOps

from keelmark.demo.drawings import draw

FIELDS = ("name", "length_m", "breadth_m", "depth_m", "draught_m", "speed_kn")
SHIP = dict(zip(FIELDS, ("Gading (Ø12)", 20, 5, 2.4, 1.4, 18), strict=True))
LAUNCH = dict(zip(FIELDS, ("Camar", 6, 2.3, 1.1, 0.4, None), strict=True))
FERRY = dict(zip(FIELDS, ("Selat", 34.5, 7.5, 3.4, 1.8, 14), strict=True))
SUBJECTS = {
    "midship_section": ["LAMINATE SCHEDULE", "B = 5000", "H = 2400", "T = 1400", "1:25"],
    "general_arrangement": ["WHEELHOUSE", "ENGINE ROOM", "FUEL", "DWL"],
    "construction_profile": ["COLLISION BULKHEAD", "CENTRE GIRDER"],
    "rudder": ["OUTLINE PROFILE", "L = 20000"],
}


def sheet(subject, vessel=SHIP, revision="A"):
    pdf = draw(subject, vessel, number="H-101", title="A title", revision=revision, yard="Teluk")
    (page,) = pypdfium2.PdfDocument(pdf)
    return page


def words(page):
    return page.get_textpage().get_text_range()


@pytest.mark.parametrize(("subject", "labels"), SUBJECTS.items())
def test_a_drawing_is_an_a3_specimen_with_its_title_block_and_labels(subject, labels):
    page = sheet(subject)
    assert page.get_size() == pytest.approx((1190.6, 841.9), abs=0.1)
    expected = ["SPECIMEN", "Gading (Ø12)", "H-101", "A TITLE", "Teluk", *labels]
    assert [label for label in expected if label not in words(page)] == []


def test_revision_b_of_the_midship_section_adds_the_bonding_detail():
    assert "BONDING DETAIL" not in words(sheet("midship_section"))
    assert "BONDING DETAIL" in words(sheet("midship_section", revision="B"))


@pytest.mark.parametrize("vessel", [SHIP, LAUNCH, FERRY], ids=lambda vessel: vessel["name"])
@pytest.mark.parametrize("subject", SUBJECTS)
def test_any_vessel_stays_in_the_frame_and_leaves_room_for_the_stamp(subject, vessel):
    millimetres = sheet(subject, vessel, "B").render(scale=25.4 / 72).to_pil()
    ink = ImageOps.invert(millimetres.convert("L"))
    stamp, left, top, foot = (
        (320, 12, 408, 65),
        (12, 12, 14, 285),
        (12, 12, 408, 14),
        (12, 283, 305, 285),
    )
    assert [ink.crop(box).getbbox() for box in (stamp, left, top, foot)] == [None] * 4
