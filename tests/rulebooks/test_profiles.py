from dataclasses import replace

import pytest

from rulebooks.profiles import Profile, parse_profile


@pytest.mark.parametrize(
    "text",
    ["hat 100x60x6", "hat 100x60x5.5/8", "tee 120x8 + 60x10", "angle 90x6 + 40x6", "flat 80x10"],
)
def test_a_profile_prints_as_it_is_written(text):
    assert str(parse_profile(text)) == text


@pytest.mark.parametrize("text", ["HAT 100 × 60 × 6,5", "hat100*60*6.5", " Hat 100X60X6.5/6.5 "])
def test_a_profile_reads_however_it_is_typed(text):
    assert parse_profile(text) == Profile("hat", 100, 6.5, 60, 6.5)


def test_a_deepened_profile_can_be_written_back():
    assert str(replace(parse_profile("tee 120x8 + 60x10"), depth_mm=135)) == "tee 135x8 + 60x10"


def test_a_hat_is_two_webs_under_a_crown_within_its_depth():
    assert parse_profile("hat 100x60x6/8").rectangles(10, 360) == [
        ("plate", -180, 0, 360, 10),
        ("web", -30, 10, 6, 92),
        ("web", 24, 10, 6, 92),
        ("face", -30, 102, 60, 8),
    ]


def test_the_face_of_a_tee_is_centred_and_that_of_an_angle_is_to_one_side():
    assert parse_profile("tee 120x8 + 60x10").rectangles()[-1] == ("face", -30, 120, 60, 10)
    assert parse_profile("angle 120x8 + 60x10").rectangles()[-1] == ("face", -4, 120, 60, 10)


def test_a_flat_bar_has_no_face():
    assert parse_profile("flat 80x10").rectangles() == [("web", -5, 0, 10, 80)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("zed 100x60x6", "cannot read 'zed"),
        ("tee 120x8", "cannot read"),
        ("flat 8 0x10", "cannot read"),
        ("flat 1,200x10", "cannot read"),
        ("hat 0.1x0.06x0.006", "depth must be 10 to 3000 mm"),
        ("flat 10x80", "thicker than it is wide"),
        ("hat 100x12x6", "broader than the webs"),
    ],
)
def test_a_profile_that_cannot_be_moulded_says_why(text, message):
    with pytest.raises(ValueError, match=message):
        parse_profile(text)
