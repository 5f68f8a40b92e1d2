"""Sections 9 and 10."""

from math import sqrt

import pytest

FRAME = {"kind": "frame", "spacing_mm": 500, "span_m": 2, "height_m": 0.4}
SIDE_LONGITUDINAL = FRAME | {"kind": "side_longitudinal"}
BOTTOM_LONGITUDINAL = FRAME | {"kind": "bottom_longitudinal"}
CENTRE, SIDE = {"kind": "centre_girder"}, {"kind": "side_girder"}
FLOOR = {"kind": "floor", "spacing_mm": 500, "span_m": 4}
W = "section_modulus_cm3"


@pytest.mark.parametrize(
    ("fields", "C", "head"),
    [
        ({}, 32, 2 - 0.4),
        ({"height_m": 1}, 32, 2.5 / 2),
        ({"x_m": 16.99}, 32, 1.6),
        ({"x_m": 17}, 37.5, 1.6),
    ],
)
def test_a_frame_is_heavier_at_the_bow_and_has_a_least_head(required, fields, C, head):
    assert required(W, FRAME | fields) == C * 0.5 * head * 2**2


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"spacing_mm": 501, "x_m": 15.99}, None),
        ({"spacing_mm": 501, "x_m": 16}, "fail"),
        ({"spacing_mm": 500, "x_m": 16}, "pass"),
        ({"spacing_mm": 501, "x_m": 2}, "fail"),
        ({"spacing_mm": 501, "x_m": 2.5}, None),
        ({"spacing_mm": 501, "x_m": 2.5, "aft_peak": True}, "fail"),
        ({"spacing_mm": 749}, None),
        ({"spacing_mm": 750}, "referred"),
        ({"spacing_mm": 900}, "referred"),
        ({"spacing_mm": 501, "x_m": 16, "kind": "side_longitudinal"}, "referred"),
    ],
)
def test_frame_spacing_is_limited_at_the_ends_and_referred_when_wide(results, fields, verdict):
    spacing = results(FRAME | fields).get("spacing_mm")
    assert (spacing and spacing.verdict) == verdict


@pytest.mark.parametrize(
    ("x", "share"), [(1, 0.85), (4, 0.925), (10, 1), (16, 0.925), (17, 1), (19, 1)]
)
def test_a_side_longitudinal_tapers_but_not_at_the_bow(required, x, share):
    assert required(W, SIDE_LONGITUDINAL | {"x_m": x}) == share * 49 * 0.5 * 1.6 * 2**2


def test_a_bottom_longitudinal_carries_the_full_head(required):
    assert required(W, BOTTOM_LONGITUDINAL) == 55.6 * 0.5 * 1.6 * 2**2
    assert required(W, BOTTOM_LONGITUDINAL, depth_m=4) == 55.6 * 0.5 * (4 / 2) * 2**2


@pytest.mark.parametrize("longitudinal", [SIDE_LONGITUDINAL, BOTTOM_LONGITUDINAL])
def test_longitudinals_are_supported_about_every_2_4_m(results, longitudinal):
    assert "span_m" not in results(longitudinal | {"span_m": 2.4})
    assert results(longitudinal | {"span_m": 2.5})["span_m"].verdict == "referred"


@pytest.mark.parametrize("support", [{"kind": "web_frame"}, FLOOR | {"kind": "bottom_transverse"}])
@pytest.mark.parametrize(("spacing", "verdict"), [(2400, "pass"), (2401, "referred")])
def test_heavy_transverses_are_about_2_4_m_apart(results, support, spacing, verdict):
    assert results(support | {"spacing_mm": spacing})["spacing_mm"].verdict == verdict


def test_the_society_sizes_a_web_frame(results):
    assert results({"kind": "web_frame", "spacing_mm": 2000, W: 5000})[W].verdict == "referred"


# 0.4 × 20 + 5 = 13, 4 × 20 + 30 = 110; 0.3 × 20 + 3.5 = 9.5, 3.2 × 20 + 24 = 88.
@pytest.mark.parametrize(
    ("girder", "web", "face", "width"),
    [
        (CENTRE, 13, 13, 110),
        (CENTRE | {"engine_room": True}, 1.25 * 13, 1.25 * 13, 110),
        (CENTRE | {"x_m": 4}, 0.925 * 13, 0.9 * 13, 0.9 * 110),
        (CENTRE | {"x_m": 2}, 0.85 * 13, 0.8 * 13, 0.8 * 110),
        (SIDE, 9.5, 9.5, 88),
        (SIDE | {"engine_room": True}, 13, 13, 88),
        (SIDE | {"x_m": 2}, 0.85 * 9.5, 0.8 * 9.5, 0.8 * 88),
    ],
)
def test_bottom_girders_grow_with_length(results, girder, web, face, width):
    found = {quantity: result.required for quantity, result in results(girder).items()}
    assert found == pytest.approx({"web_mm": web, "face_mm": face, "face_width_mm": width})


def test_a_face_plate_cannot_take_the_end_reduction_in_both_sizes(results):
    found = results(CENTRE | {"x_m": 2, "web_mm": 12, "face_mm": 10.4, "face_width_mm": 88})
    assert [quantity for quantity, r in found.items() if r.verdict != "pass"] == ["face_area_mm2"]
    assert found["face_area_mm2"].required == pytest.approx(0.8 * 13 * 110)


@pytest.mark.parametrize("member", [SIDE, FLOOR])
def test_a_face_plate_is_as_thick_as_the_web_that_is_fitted(results, member):
    found = results(member | {"web_mm": 12, "face_mm": 11})
    assert (found["face_mm"].verdict, found["face_beside_web_mm"].verdict) == ("pass", "fail")


def test_a_hat_girder_has_thinner_webs_and_a_crown_judged_by_area(results):
    found = results(CENTRE | {"profile": "hat 250x150x10"})
    assert {quantity: result.required for quantity, result in found.items()} == pytest.approx(
        {
            "web_mm": 0.7 * 13,
            "face_area_mm2": 13 * 110,
            "hat_web_mm": 0.034 * 250,
            "hat_face_mm": 0.05 * 150,
        }
    )


@pytest.mark.parametrize(
    ("fields", "web", "share"),
    [
        ({}, 0.4 * 20, 1),
        ({"x_m": 5}, 8, 1),
        ({"x_m": 3.5}, 0.95 * 8, 1),
        ({"x_m": 2}, 0.9 * 8, 1),
        ({"x_m": 18, "slope_deg": 30}, 0.9 * 8, 1),
        ({"x_m": 18}, 8, 1),
        ({"under_engine": True}, 13, 1.5),
        ({"profile": "hat 260x100x7", "plate_mm": 12}, 0.7 * 8, 1),
    ],
)
def test_a_floor_is_sized_by_its_breadth_and_place(required, fields, web, share):
    assert required("depth_mm", FLOOR | fields) == 62.5 * 4
    assert required("web_mm", FLOOR | fields) == web
    assert required(W, FLOOR | fields) == share * 15.4 * 0.5 * 2.5 * 4**2


def test_a_floor_is_at_least_4_mm_thick(required):
    assert required("web_mm", FLOOR, length_m=9) == 4


@pytest.mark.parametrize(
    ("member", "quantity"),
    [(FLOOR, W), (FLOOR, "web_mm"), (CENTRE, "web_mm"), (BOTTOM_LONGITUDINAL, W)],
)
def test_the_increase_of_framing_in_the_bottom_forward_is_referred(results, member, quantity):
    ample, increased = 900 if quantity == W else 30, f"increased_{quantity}"
    assert increased not in results(member | {"x_m": 13.9, quantity: ample})
    assert results(member | {"x_m": 14, quantity: 1})[quantity].verdict == "fail"
    found = results(member | {"x_m": 14, quantity: ample})
    assert found[quantity].verdict == "pass"
    increase = found[increased]
    assert (increase.verdict, increase.clause, increase.offered) == ("referred", "10.G.2", ample)


def test_a_bottom_transverse_needs_its_modulus_in_a_double_bottom_too(required):
    transverse = FLOOR | {"kind": "bottom_transverse", "double_bottom": True}
    assert required(W, transverse) == 15.4 * 0.5 * 2.5 * 4**2


@pytest.mark.parametrize(
    ("member", "expected"),
    [
        (CENTRE, {"web_mm": 13}),
        (SIDE, {"web_mm": 9.5}),
        (FLOOR, {"depth_mm": 250, "web_mm": 8}),
    ],
)
def test_girders_and_floors_of_a_double_bottom_need_no_face(results, member, expected):
    found = results(member | {"double_bottom": True})
    assert {quantity: r.required for quantity, r in found.items()} == pytest.approx(expected)


def test_the_inner_bottom_carries_the_draught(required):
    inner = {"kind": "inner_bottom", "spacing_mm": 500}
    assert required("thickness_mm", inner) == 11.5 * 0.5 * sqrt(1.48)
