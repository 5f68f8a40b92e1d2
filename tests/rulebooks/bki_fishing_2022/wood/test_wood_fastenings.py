import pytest


def shell(thickness):
    return {"kind": "planking", "spacing_mm": 320, "thickness_mm": thickness}


DECK = {"kind": "deck_planking", "spacing_mm": 320, "thickness_mm": 30}


@pytest.mark.parametrize(
    ("numeral", "backbone", "knee"), [(45.9, 18, 8), (46, 20, 10), (140, 25, 10)]
)
def test_backbone_bolts_take_the_heavier_band_on_a_boundary(needs, numeral, backbone, knee):
    numerals = (6, numeral)
    assert needs("backbone_bolts", numerals=numerals) == {"bolt_mm": backbone}
    assert needs("backbone_bolts", joint="horizontal_knee", numerals=numerals) == {"bolt_mm": knee}


@pytest.mark.parametrize(
    ("at_ends", "offered", "number", "diameter"),
    [(False, None, 2, 12), (False, 2, 2, 12), (False, 3, 2, 11), (True, 1, 1, 12), (True, 2, 1, 9)],
)
def test_a_further_throat_bolt_allows_thinner_ones(needs, at_ends, offered, number, diameter):
    assert needs("floor_bolts", at_ends=at_ends, throat_bolts=offered) == {
        "arm_bolts": 4,
        "arm_bolt_mm": 9,
        "throat_bolts": number,
        "throat_bolt_mm": diameter,
    }


@pytest.mark.parametrize(
    ("joint", "required"),
    [
        ("shell", {"screw_mm": 7.5, "length_mm": 2 * 32, "number": 2}),
        ("rabbet", {"screw_mm": 7.5, "length_mm": 2 * 32, "pitch_mm": 12 * 8}),
        ("deck", {"screw_mm": 6, "length_mm": 2 * 30}),
        ("covering_board", {"screw_mm": 7, "length_mm": 2 * 32, "pitch_mm": 12 * 8}),
    ],
)
def test_screws_follow_the_planks_that_they_hold(needs, joint, required):
    assert needs("plank_screws", shell(32), DECK, joint=joint, screw_mm=8) == required


def test_screws_wait_for_planking_that_the_table_covers(judged):
    screws = {"joint": "shell", "screw_mm": 14}
    assert judged("plank_screws", **screws)["screw_mm"].verdict == "missing"
    assert judged("plank_screws", shell(54), **screws)["screw_mm"].verdict == "referred"


def test_knee_screws(needs):
    assert needs("knee_screws") == {"number": 4, "screw_mm": 10}


@pytest.mark.parametrize(
    ("thickness", "between", "spacing", "width", "required"),
    [
        (19, 0, 200, 99, {"shift_m": 1.0, "bolts": 3, "screw_mm": 5}),
        (20, 1, 200, 100, {"shift_m": 0.9, "bolts": 4, "screw_mm": 5}),
        (33, 2, 200, 200, {"shift_m": 0.6, "bolts": 5, "screw_mm": 7.5}),
        (34, 2, 200, 251, {"shift_m": 0.9, "bolts": None, "screw_mm": 7.5}),
        (34, 0, 600, 150, {"shift_m": 3 * 0.6, "bolts": 4, "screw_mm": 7.5}),
    ],
)
def test_butts(needs, thickness, between, spacing, width, required):
    butts = {"strakes_between": between, "frame_spacing_mm": spacing, "plank_width_mm": width}
    assert needs("plank_butts", shell(thickness), **butts) == required


def test_joints_in_grown_frames(needs):
    strap = {"joint": "strap", "frame_siding_mm": 50}
    assert needs("frame_joint", **strap) == {"length_mm": 350, "bolts": 4}
    assert needs("frame_joint", numerals=(2, 20), **strap) == {"length_mm": 350, "bolts": 3}
    assert needs("frame_joint", joint="overlap", frame_siding_mm=50) == {"length_mm": 175}


def test_a_thick_covering_board_takes_longer_screws_than_the_planks_beside_it(needs):
    planks = [
        {"kind": kind, "spacing_mm": 320, "thickness_mm": 32}
        for kind in ("planking", "deck_planking")
    ]
    board = {"kind": "covering_board", "thickness_mm": 45}
    required = needs("plank_screws", *planks, board, joint="covering_board")
    assert required == {"screw_mm": 9, "length_mm": 2 * 45, "pitch_mm": 12 * 9}
