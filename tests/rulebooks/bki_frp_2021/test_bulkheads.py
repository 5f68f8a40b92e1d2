"""Sections 13 and 14."""

from math import cbrt, sqrt

import pytest

BULKHEAD = {"kind": "bulkhead", "spacing_mm": 500, "head_m": 2.25}
STIFFENER = {"kind": "bulkhead_stiffener", "spacing_mm": 500, "span_m": 2, "head_m": 1}
GIRDER = STIFFENER | {"kind": "bulkhead_girder", "spacing_mm": 1000}
TANK = BULKHEAD | {"kind": "tank_bulkhead", "tank_head_m": 4}
COLLISION = {"collision": True}
LAYERS = {
    "outer_mm": 4,
    "inner_mm": 4,
    "core_mm": 20,
    "core_shear_mpa": 1,
    "core_compression_mpa": 1.25,
    "core_modulus_mpa": 68.6,
}
STRONG_CORE = {"core_shear_mpa": 9, "core_compression_mpa": 9}
C4 = 1 / 20 * 68.6 / 6860 * (10 / 1.25) ** 4
W = "section_modulus_cm3"


def test_a_collision_bulkhead_is_a_quarter_heavier(required):
    assert required("thickness_mm", BULKHEAD) == 12 * 0.5 * 1.5
    assert required("thickness_mm", BULKHEAD | COLLISION) == 12 * 1.25 * 0.5 * 1.5


@pytest.mark.parametrize(
    ("x", "outcome"), [(17.39, "fail"), (17.4, "pass"), (19, "pass"), (19.01, "fail")]
)
def test_the_collision_bulkhead_is_5_to_13_percent_of_the_length_from_the_stem(report, x, outcome):
    assert report(BULKHEAD | COLLISION | {"x_m": x, "thickness_mm": 12}).outcome == outcome


def test_a_sandwich_bulkhead_is_sized_for_shear_bending_and_wrinkling(required):
    panel = BULKHEAD | LAYERS | {"kind": "sandwich_bulkhead"}
    assert required("total_thickness_mm", panel) == 23.3 * 0.5 * 2.25
    assert required("total_thickness_mm", panel | STRONG_CORE | COLLISION) == 1.25 * 11.25
    assert required("inner_mm", panel) == 3.6 * cbrt(C4 * (0.5 * 2.25) ** 4)
    assert required("inner_mm", panel | STRONG_CORE) == 2.4


def test_plywood_is_sized_by_its_own_strength_and_not_the_laminate(required):
    plywood = {"kind": "plywood_bulkhead", "plywood_strength_mpa": 37.5}
    assert required("thickness_mm", BULKHEAD | plywood, bending_strength_mpa=200) == 9 * 2
    assert required("thickness_mm", TANK | plywood | {"kind": "plywood_tank_bulkhead"}) == 13 * 2


@pytest.mark.parametrize(
    ("fields", "C"), [({}, 30), ({"ends": "fixed"}, 20), (COLLISION, 30 * 1.25)]
)
def test_a_bulkhead_stiffener_is_sniped_unless_stated(required, fields, C):
    assert required(W, STIFFENER | fields) == C * 0.5 * (0.8 * 1 + 1.2) * 2**2


# 3.4 × 1 × 2 × 2² = 27.2, or ten times that.
@pytest.mark.parametrize(
    ("offer", "verdict"), [(27, "fail"), (27.2, "referred"), (271, "referred"), (272, "pass")]
)
def test_a_bulkhead_girder_between_its_two_readings_is_referred(results, offer, verdict):
    assert results(GIRDER | {W: offer})[W].verdict == verdict


@pytest.mark.parametrize(
    ("fields", "thickness"),
    [
        ({}, 13 * 0.5 * sqrt(4)),
        ({"tank_head_m": 1}, 13 * 0.5 * 1.5),
        ({"tank_head_m": 1} | COLLISION, 12 * 1.25 * 0.5 * 1.5),
        (COLLISION, 13 * 0.5 * sqrt(4)),
    ],
)
def test_a_tank_wall_takes_the_greater_head_and_the_heavier_rule(required, fields, thickness):
    assert required("thickness_mm", TANK | fields) == thickness


def test_the_skins_of_a_sandwich_tank_wall_keep_their_factor(required):
    panel = TANK | LAYERS | {"kind": "sandwich_tank_bulkhead"}
    assert required("total_thickness_mm", panel) == 23.3 * 0.5 * 4
    assert required("total_thickness_mm", panel | STRONG_CORE) == 1.25 * 13
    assert required("outer_mm", panel) == 3.6 * cbrt(C4 * (0.5 * 4) ** 4)
    assert required("outer_mm", panel | STRONG_CORE) == 2.5


@pytest.mark.parametrize(
    ("fields", "C", "head"),
    [
        ({"tank_head_m": 3}, 42, 3),
        ({"tank_head_m": 3, "ends": "fixed"}, 28, 3),
        ({"tank_head_m": 1}, 30, 0.8 * 1 + 1.2),
        ({"tank_head_m": 1, "subdivision": False}, 42, 1),
    ],
)
def test_a_tank_stiffener_is_a_bulkhead_stiffener_too(required, fields, C, head):
    assert required(W, STIFFENER | {"kind": "tank_stiffener"} | fields) == C * 0.5 * head * 2**2


def test_a_tank_girder_has_its_own_formula(required):
    assert required(W, GIRDER | {"kind": "tank_girder", "tank_head_m": 3}) == 42 * 1 * 3 * 2**2


@pytest.mark.parametrize(
    ("member", "clause"),
    [
        ({"kind": "frame", "height_m": 0}, "9.A.2"),
        ({"kind": "bottom_longitudinal", "height_m": 0}, "14.B.2.7"),
        ({"kind": "deck_beam", "use": "weather", "framing": "transverse"}, "11.A.5"),
    ],
)
def test_a_stiffener_that_bounds_a_tank_is_a_tank_stiffener_too(results, member, clause):
    result = results(member | {"spacing_mm": 500, "span_m": 2, "tank_head_m": 4})[W]
    assert (result.required, result.clause) == (42 * 0.5 * 4 * 2**2, clause)


def test_a_tank_top_is_the_heavier_of_tank_and_deck(required):
    deck = {"kind": "deck", "use": "weather", "framing": "transverse", "spacing_mm": 500}
    assert required("thickness_mm", deck | {"tank_head_m": 4}) == 13 * 0.5 * 2
    assert required("thickness_mm", deck | {"tank_head_m": 0.5}) == 5.8 * 0.5 * sqrt(10)


@pytest.mark.parametrize(
    ("fields", "head"), [({}, 2.5), ({"head_m": 1.8}, 1.8), ({"head_m": 1}, 1.5)]
)
def test_a_tank_top_below_the_deck_takes_the_greater_head(required, fields, head):
    top = {"kind": "inner_bottom", "spacing_mm": 500, "tank_head_m": 1.5} | fields
    assert required("thickness_mm", top) == 13 * 0.5 * sqrt(head)
