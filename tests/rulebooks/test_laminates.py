import pytest

from rulebooks.laminates import parse_schedule

# 1.C.7.1 for 100 g/m², with resin of 1.2 and glass of 2.5.
MAT = 100 / (10 * 1.2 * 30) + 100 / 2500 - 100 / 1200
ROVING = 100 / (10 * 1.2 * 50) + 100 / 2500 - 100 / 1200


def spelt(text):
    return " ".join(map(str, parse_schedule(text).plies))


def test_mat_builds_about_twice_the_thickness_of_roving():
    mat, roving = parse_schedule("CSM100 + WR100").plies
    assert (round(mat.thickness_mm, 3), round(roving.thickness_mm, 3)) == (0.234, 0.123)


def test_a_schedule_gives_thickness_weight_and_content():
    schedule = parse_schedule("CSM300 + 3x(CSM450 + WR800)")
    assert schedule.thickness_mm == pytest.approx(16.5 * MAT + 24 * ROVING)
    assert schedule.glass_weight_gm2 == 1650 + 2400
    assert schedule.glass_content_percent == pytest.approx(100 * 4050 / (1650 / 0.3 + 2400 / 0.5))


@pytest.mark.parametrize(
    "text",
    [
        "2x(CSM450+WR800)",
        "2 × (csm 450 + wr 800)",
        "2*(Csm-450 + WR800)",
        " 2X((CSM450) + 1xWR800) ",
    ],
)
def test_a_schedule_reads_however_it_is_typed(text):
    assert spelt(text) == "CSM450 WR800 CSM450 WR800"


def test_nested_groups_keep_the_order_of_laying():
    assert (
        spelt("CSM300 + 2x(2xCSM450 + WR800)") == "CSM300 CSM450 CSM450 WR800 CSM450 CSM450 WR800"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "needs a ply"),
        ("CSM300 +", "at the end"),
        ("CSM300 + + WR800", "before '\\+'"),
        ("CSM300 + BX600", "the ply 'BX600'"),
        ("CSM300 WR800", "the ply 'CSM300 WR800'"),
        ("CSM0.45", "the ply 'CSM0.45'"),
        ("CSM4500", "'CSM4500' must weigh"),
        ("3x(CSM450", "without a '\\)'"),
        ("CSM450)", "without a '\\('"),
        ("(CSM450)(WR800)", "needs a '\\+'"),
        ("0xCSM450", "0 times"),
        ("999999999999x(99xCSM450)", "200 plies"),
        ("(" * 20 + "CSM450" + ")" * 20, "5 levels"),
        ("CSM450+" * 100, "400 characters"),
    ],
)
def test_a_schedule_that_cannot_be_laid_says_why(text, message):
    with pytest.raises(ValueError, match=message):
        parse_schedule(text)
