from math import cbrt, sqrt

import pytest

KEEL = {"kind": "keel", "thickness_mm": 18, "width_mm": 900}
BOTTOM = {"kind": "bottom_shell", "spacing_mm": 500}
SIDE = {"kind": "side_shell", "spacing_mm": 500}
SANDWICH = {
    "kind": "sandwich_shell",
    "area": "side",
    "spacing_mm": 500,
    "outer_mm": 4,
    "inner_mm": 4,
    "core_mm": 20,
    "core_shear_mpa": 1,
    "core_compression_mpa": 1.25,
    "core_modulus_mpa": 68.6,
}
T_SIDE, T_BOTTOM = 15 * 0.5 * sqrt(2), 15.8 * 0.5 * sqrt(2)


def test_the_keel_grows_with_length_but_need_not_exceed_a_fifth_of_the_breadth(required):
    assert required("thickness_mm", KEEL) == 9 + 0.4 * 20
    assert required("width_mm", KEEL) == 530 + 14.6 * 20
    assert required("width_mm", KEEL, breadth_m=4) == 0.2 * 4000


def test_the_keel_is_no_thinner_than_the_thickest_bottom(results):
    found = results(KEEL, BOTTOM | {"thickness_mm": 12}, BOTTOM | {"thickness_mm": 19})
    assert found["thickness_mm"].verdict == "pass"
    beside = found["thickness_beside_bottom_mm"]
    assert (beside.required, beside.verdict) == (19, "fail")


@pytest.mark.parametrize(("name", "verdict"), [("Member 2", "pass"), ("Botom", "missing")])
def test_a_keel_may_name_the_bottom_beside_it(results, name, verdict):
    bottoms = BOTTOM | {"thickness_mm": 12}, BOTTOM | {"thickness_mm": 19}
    found = results(KEEL | {"adjacent_bottom": name}, *bottoms)
    assert found["thickness_beside_bottom_mm"].verdict == verdict


def test_a_sandwich_bottom_counts_with_its_skins_beside_the_keel(required):
    assert required("thickness_beside_bottom_mm", KEEL, SANDWICH | {"area": "bottom"}) == 4 + 4


@pytest.mark.parametrize(
    ("x", "share"),
    [
        (0, 0.85),
        (2, 0.85),
        (4, 0.925),
        (6, 1),
        (10, 1),
        (14, 1),
        (15, 0.9625),
        (18, 0.85),
        (20, 0.85),
    ],
)
def test_the_shell_tapers_from_the_midship_part_to_the_ends(required, x, share):
    assert required("thickness_mm", SIDE | {"x_m": x}) == share * T_SIDE
    assert required("thickness_mm", BOTTOM | {"x_m": x, "slope_deg": 15.1}) == share * T_BOTTOM


@pytest.mark.parametrize(
    ("span", "C"),
    [
        (0.5, 5.36),
        (0.6, 5.98),
        (0.65, 6.175),
        (0.7, 6.37),
        (0.8, 6.62),
        (0.9, 6.75),
        (1, 6.81),
        (3, 6.81),
        (None, 6.81),
    ],
)
def test_the_bottom_forward_follows_table_7_2(required, span, C):
    panel = {"kind": "forward_bottom", "spacing_mm": 500, "span_m": span}
    assert required("thickness_mm", panel) == C * 0.5 * sqrt(20)


def test_the_shorter_side_of_a_forward_panel_is_its_spacing(required):
    panel = {"kind": "forward_bottom", "spacing_mm": 600, "span_m": 0.5}
    assert required("thickness_mm", panel, draught_m=1) == 5.98 * 0.5 * sqrt(20)


def test_a_strengthened_bottom_is_never_thinner_than_an_ordinary_one(required):
    panel = {"kind": "forward_bottom", "spacing_mm": 500, "span_m": 0.5}
    ordinary = 15.8 * 0.5 * sqrt(1.48 + 0.26)
    assert required("thickness_mm", panel, length_m=10) == 5.36 * 0.5 * sqrt(10)
    assert required("thickness_as_bottom_mm", panel, length_m=10) == ordinary
    placed = panel | {"kind": "bottom_shell", "x_m": 7}
    assert required("thickness_mm", placed, length_m=10) == ordinary


# At L = 16, V / √L is 1.5 at 6 knots.
@pytest.mark.parametrize(
    ("speed", "x", "slope", "clause"),
    [
        (6.1, 11.19, None, "7.C.2"),
        (6.1, 11.2, None, "7.D.3.1"),
        (6, 11.99, None, "7.C.2"),
        (6, 12, None, "7.D.3.1"),
        (6, 12, 15, "7.D.3.1"),
        (6, 12, 15.1, "7.C.2"),
    ],
)
def test_a_flat_bottom_forward_takes_the_heavier_rule(results, speed, x, slope, clause):
    panel = BOTTOM | {"x_m": x, "slope_deg": slope}
    assert results(panel, length_m=16, speed_kn=speed)["thickness_mm"].clause == clause


@pytest.mark.parametrize(
    ("fields", "share"),
    [({}, 0.8), ({"sunken": True}, 1), ({"x_m": 14.8}, 0.8 * 0.97), ({"x_m": 15}, 0.9625)],
)
def test_a_superstructure_side_is_lighter_unless_forward_or_sunken(required, fields, share):
    side = SIDE | {"kind": "superstructure_side"} | fields
    assert required("thickness_mm", side) == share * T_SIDE


@pytest.mark.parametrize(
    ("beta", "uneven", "even", "C3"),
    [
        (0.2, 1.62, 1.54, 2.18),
        (0.3, 1.42, 1.36, 2.26),
        (0.4, 1.31, 1.25, 2.33),
        (0.45, 1.275, 1.22, 2.365),
        (0.5, 1.24, 1.19, 2.40),
        (0.6, 1.20, 1.15, 2.46),
        (0.7, 1.16, 1.12, 2.52),
        (0.8, 1.14, 1.10, 2.57),
        (0.9, 1.12, 1.08, 2.62),
        (1.0, 1.10, 1.07, 2.67),
    ],
)
def test_a_sandwich_follows_table_7_1(required, beta, uneven, even, C3):
    def total(outer, inner, shear):
        layers = {"outer_mm": outer, "inner_mm": inner, "core_mm": (outer + inner) / beta}
        return required("total_thickness_mm", SANDWICH | layers | {"core_shear_mpa": shear})

    assert total(4, 4, shear=1) == 10 * C3 / 1 * 0.5 * 2
    assert total(4, 4, shear=9) == even * T_SIDE
    assert total(4, 5, shear=9) == uneven * T_SIDE
    assert total(5, 4.5, shear=9) == (uneven + even) / 2 * T_SIDE


def test_sandwich_skins_resist_wrinkling_and_are_at_least_2_4_mm(required):
    C4 = 1 / 20 * 68.6 / 6860 * (10 / 1.25) ** 4
    assert required("outer_mm", SANDWICH) == 3.6 * cbrt(C4 * 0.5**4 * 2**4)
    assert required("inner_mm", SANDWICH, bending_modulus_mpa=2 * 6860) == 3.6 * cbrt(C4 / 2)
    assert required("inner_mm", SANDWICH | {"core_compression_mpa": 5}) == 2.4


def test_a_sandwich_is_eased_neither_at_the_ends_nor_by_f1(required):
    panel = SANDWICH | {"area": "bottom", "core_shear_mpa": 9, "x_m": 1}
    assert required("total_thickness_mm", panel, bending_strength_mpa=200) == 1.25 * T_BOTTOM


def test_a_sandwich_bottom_forward_is_heavier_in_shear_and_in_bending(required):
    panel = SANDWICH | {"area": "bottom", "x_m": 16}
    assert required("total_thickness_mm", panel) == 10 * 1.8 * 2.33 * 0.5 * 2
    strong_core = panel | {"core_shear_mpa": 9}
    assert required("total_thickness_mm", strong_core) == 1.25 * 6.81 * 0.5 * sqrt(20)


@pytest.mark.parametrize(
    ("layers", "referred"),
    [
        ({"outer_mm": 6, "inner_mm": 6, "core_mm": 25}, set()),
        ({"outer_mm": 6, "inner_mm": 6, "core_mm": 26}, {"core_mm"}),
        ({"outer_mm": 8, "inner_mm": 6}, {"skin_ratio", "total_thickness_mm"}),
        ({"outer_mm": 11, "inner_mm": 11}, {"total_thickness_mm"}),
    ],
)
def test_a_sandwich_beyond_the_book_is_referred(results, layers, referred):
    unsettled = {q: r.verdict for q, r in results(SANDWICH | layers).items() if r.verdict != "pass"}
    assert unsettled == dict.fromkeys(referred, "referred")


def test_a_sandwich_without_its_core_strength_cannot_pass(results):
    total = results(SANDWICH | {"core_shear_mpa": None})["total_thickness_mm"]
    assert (total.verdict, total.reason) == ("missing", "Give core_shear_mpa.")
