"""Sections 8, 11 and 12."""

from math import cbrt, pi, sqrt

import pytest

DECK = {"kind": "deck", "use": "weather", "framing": "longitudinal", "spacing_mm": 500}
BEAM = DECK | {"kind": "deck_beam", "span_m": 2}
GIRDER = {"kind": "deck_girder", "use": "weather", "spacing_mm": 2500, "span_m": 3}
PILLAR = GIRDER | {"kind": "pillar", "span_m": 2, "supported_length_m": 3, "material": "steel"}
CARGO = {"use": "cargo", "tween_deck_height_m": 2, "cargo_load_knm2": 9}
TRANSVERSE = {"framing": "transverse"}


# The weather load is 0.27 × 20 + 4.6 = 10 aft, and 0.5 × 20 + 4.6 = 14.6 from x = 14.
@pytest.mark.parametrize(
    ("fields", "C", "p"),
    [
        ({}, 4.8, 10),
        (TRANSVERSE, 5.8, 10),
        ({"x_m": 5.99}, 4.2, 10),
        ({"x_m": 6}, 4.8, 10),
        ({"x_m": 13.99}, 4.8, 10),
        ({"x_m": 14}, 4.8, 14.6),
        ({"x_m": 14.01}, 4.2, 14.6),
        ({"level": "superstructure"}, 4.2, 10),
        ({"use": "accommodation"}, 4.2, 4.6),
        ({"use": "accommodation", "level": "upper"}, 4.8, 4.6),
        (CARGO, 4.8, 7 * 2),
        (CARGO | {"cargo_load_knm2": 20, "level": "lower"}, 4.2, 20),
        ({"cargo_load_knm2": 9}, 4.8, 10),
        ({"cargo_load_knm2": 12}, 4.8, 12),
    ],
)
def test_a_deck_is_sized_by_its_place_framing_and_load(required, fields, C, p):
    assert required("thickness_mm", DECK | fields) == C * 0.5 * sqrt(p)


@pytest.mark.parametrize("absent", ["tween_deck_height_m", "cargo_load_knm2"])
def test_a_cargo_deck_needs_both_of_its_loads(results, absent):
    deck = DECK | CARGO | {absent: None, "thickness_mm": 99}
    assert results(deck)["thickness_mm"].verdict == "missing"


def test_a_sandwich_deck_is_sized_for_shear_bending_and_wrinkling(required):
    layers = {"kind": "sandwich_deck", "outer_mm": 4, "inner_mm": 4, "core_mm": 20}
    core = {"core_shear_mpa": 1, "core_compression_mpa": 0.8, "core_modulus_mpa": 68.6}
    deck = DECK | layers | core
    assert required("total_thickness_mm", deck) == 0.1 * 23.3 * 0.5 * 10
    strong = deck | {"core_shear_mpa": 5, "core_compression_mpa": 5}
    assert required("total_thickness_mm", strong) == 1.25 * 4.8 * 0.5 * sqrt(10)
    assert required("outer_mm", deck) == 0.17 * cbrt(0.01 / 20 * 12.5**4 * (0.5 * 10) ** 4)
    assert required("outer_mm", strong) == 2.5


@pytest.mark.parametrize(("clearance", "verdict"), [(600, "pass"), (599, "referred")])
def test_an_opening_nearer_than_one_and_a_half_diameters_is_referred(results, clearance, verdict):
    opening = {"kind": "deck_opening", "diameter_mm": 400, "clearance_mm": clearance}
    assert results(opening)["clearance_mm"].verdict == verdict


# A beam's weather load is 0.16 × 20 + 4.6 = 7.8 aft, and 0.32 × 20 + 4.6 = 11 forward.
@pytest.mark.parametrize(
    ("fields", "C", "p", "span"),
    [
        ({}, 3.4, 7.8, 2),
        (TRANSVERSE, 2.9, 7.8, 2),
        ({"x_m": 14}, 3.4, 11, 2),
        ({"x_m": 14.01}, 2.9, 11, 2),
        ({"use": "accommodation"}, 3.4, 4.6, 2),
        (CARGO, 3.4, 14, 2),
        ({"span_m": 0.8}, 3.4, 7.8, 0.25 * 5),
        ({"span_m": 0.8, "x_m": 2}, 2.9, 7.8, 0.25 * 5),
        ({"span_m": 0.8, "x_m": 1.99}, 2.9, 7.8, 0.2 * 5),
        ({"span_m": 0.8, "level": "superstructure"}, 3.4, 7.8, 0.2 * 5),
        ({"span_m": 0.8, "level": "lower"}, 3.4, 7.8, 0.8),
    ],
)
def test_a_beam_has_its_own_load_and_a_least_span(required, fields, C, p, span):
    assert required("section_modulus_cm3", BEAM | fields) == C * 0.5 * p * span**2


def test_deck_longitudinals_are_supported_about_every_2_4_m(results):
    assert "span_m" not in results(BEAM | {"span_m": 2.4})
    assert results(BEAM | {"span_m": 2.5})["span_m"].verdict == "referred"
    strong_beam = results({"kind": "strong_beam", "spacing_mm": 2400, "section_modulus_cm3": 900})
    assert [result.verdict for result in strong_beam.values()] == ["referred", "pass"]


def test_the_arm_of_a_bracket_is_an_eighth_of_the_frame(required):
    assert required("arm_mm", {"kind": "beam_bracket", "span_m": 2}) == 250


# A girder's weather load is 0.11 × 20 + 4.6 = 6.8 aft, and 0.13 × 20 + 4.6 = 7.2 forward.
@pytest.mark.parametrize(
    ("x", "C", "p"), [(5.99, 3.3, 6.8), (6, 4.2, 6.8), (14, 4.2, 7.2), (14.01, 3.3, 7.2)]
)
def test_a_deck_girder_is_heavier_amidships(required, x, C, p):
    assert required("section_modulus_cm3", GIRDER | {"x_m": x}) == C * 2.5 * p * 3**2


def test_a_pillar_needs_more_area_as_it_is_more_slender(required):
    pillar = PILLAR | {"gyration_radius_cm": 2}
    assert required("area_cm2", pillar) == 0.223 * 6.8 * 3 * 2.5 / (2.72 - 1)
    assert required("area_cm2", pillar | {"material": "wood"}) == 1.32 * 6.8 * 3 * 2.5 / (1.51 - 1)


@pytest.mark.parametrize(
    ("section", "area", "radius"),
    [
        ({"outside_mm": 40}, pi * 4, 4 / 4),
        ({"outside_mm": 60, "wall_mm": 5}, pi * (9 - 6.25), sqrt(36 + 25) / 4),
        ({"outside_mm": 80, "shape": "square", "material": "wood"}, 64, 8 / sqrt(12)),
        ({"outside_mm": 60, "wall_mm": 5, "shape": "square"}, 11, sqrt((36 + 25) / 12)),
    ],
)
def test_a_pillar_may_be_given_by_its_size(results, section, area, radius):
    found = results(PILLAR | section)
    assert found["area_cm2"].offered == pytest.approx(area)
    assert found["slenderness"].offered == pytest.approx(2 / radius)


@pytest.mark.parametrize(
    ("material", "length", "verdict"),
    [
        ("steel", 2.71, "pass"),
        ("steel", 2.72, "fail"),
        ("wood", 1.5, "pass"),
        ("wood", 1.51, "fail"),
        ("wood", 3, "fail"),
    ],
)
def test_a_pillar_at_its_limit_of_slenderness_fails(results, material, length, verdict):
    pillar = PILLAR | {"material": material, "span_m": length, "gyration_radius_cm": 1}
    found = results(pillar)
    assert found["slenderness"].verdict == verdict
    assert all(result.required > 0 for result in found.values())


def test_a_stout_steel_pillar_is_not_taken_to_be_solid(results):
    assert results(PILLAR | {"outside_mm": 60})["area_cm2"].verdict == "missing"
    bar = results(PILLAR | {"outside_mm": 60, "wall_mm": 30, "shape": "square"})
    assert bar["area_cm2"].offered == pytest.approx(36)
