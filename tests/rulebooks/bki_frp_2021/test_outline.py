from itertools import product

import pytest

from rulebooks.bki_frp_2021 import BOOK


@pytest.fixture
def usual(design):
    return BOOK.usual_members(design().vessel)


@pytest.mark.parametrize(
    ("length", "breadth", "depth"),
    [
        sizes
        for sizes in product((2, 8, 20, 34.99), (0.5, 2, 5.01, 20), (0.2, 2, 12))
        if max(sizes) == sizes[0]
    ],
)
def test_any_ship_starts_complete_and_sized_with_nothing_offered(
    design, report, length, breadth, depth
):
    ship = {"length_m": length, "breadth_m": breadth, "depth_m": depth, "draught_m": depth / 2}
    run = report(*BOOK.usual_members(design(**ship).vessel), **ship)
    assert (run.outcome, run.lacking) == ("incomplete", [])
    assert all(result.required > 0 for result in run.results)


def test_the_usual_members_pass_once_each_offers_what_is_required(report, usual):
    members = {member["name"]: member for member in usual}
    for result in report(*usual).results:
        if result.verdict == "missing":
            members[result.member][result.quantity] = result.required
    assert report(*members.values()).outcome == "pass"


def test_an_empty_design_lacks_every_main_member(report):
    assert [lack.key for lack in report().lacking] == [
        "keel",
        "bottom",
        "forward_bottom",
        "side",
        "weather_deck",
        "foredeck",
        "frames",
        "centre_girder",
        "side_girders",
        "floors",
        "deck_beams",
        "collision_bulkhead",
        "bulkheads",
        "bulkhead_stiffeners",
        "hull_girder",
    ]


@pytest.mark.parametrize(
    ("member", "lack"),
    [
        ({"kind": "side_longitudinal", "span_m": 2, "height_m": 1}, "web_frames"),
        ({"kind": "bottom_longitudinal", "span_m": 2, "height_m": 0}, "bottom_transverses"),
        (
            {"kind": "deck_beam", "span_m": 2, "use": "weather", "framing": "longitudinal"},
            "strong_beams",
        ),
        ({"kind": "floor", "span_m": 4.01}, "side_girders"),
        ({"kind": "floor", "span_m": 4, "double_bottom": True}, "inner_bottom"),
        ({"kind": "bulkhead", "head_m": 2, "collision": True}, "collision_position"),
    ],
)
def test_one_member_calls_for_another(report, usual, member, lack):
    run = report(*usual, member | {"spacing_mm": 500})
    assert [found.key for found in run.lacking] == [lack]


@pytest.mark.parametrize(
    ("name", "lack"),
    [
        ("Main deck", "weather_deck"),
        ("Foredeck", "foredeck"),
        ("Bow frame", "bow_frames"),
        ("Foredeck beam", "foredeck_beams"),
        ("Centre girder in engine room", "engine_room_girder"),
        ("Collision bulkhead stiffener", "collision_stiffeners"),
    ],
)
def test_a_member_under_a_heavier_rule_cannot_be_left_to_its_lighter_kin(report, usual, name, lack):
    run = report(*(member for member in usual if member["name"] != name))
    assert [found.key for found in run.lacking] == [lack]


def test_a_hat_type_keel_replaces_the_centre_girder(report):
    lacking = report({"kind": "keel", "hat_type": True}).lacking
    assert "centre_girder" not in {lack.key for lack in lacking}


@pytest.mark.parametrize(
    "member",
    [
        {"kind": "bottom_shell", "thickness_mm": 30},
        {"kind": "side_shell", "thickness_mm": 30, "x_m": 3},
        {"kind": "deck", "use": "weather", "framing": "transverse", "thickness_mm": 30},
        {"kind": "bulkhead", "collision": True, "head_m": 2, "thickness_mm": 30},
        *(
            {"kind": kind, "span_m": 1.5, "height_m": 0.3, "section_modulus_cm3": 900}
            for kind in ("frame", "side_longitudinal", "bottom_longitudinal")
        ),
    ],
    ids=lambda member: member["kind"],
)
def test_a_plain_member_with_enough_offered_simply_passes(report, member):
    run = report(member | {"spacing_mm": 450})
    assert (run.outcome, len(run.results)) == ("pass", 1)
