from math import sqrt

import pytest

from rulebooks.engine import check

W = "section_modulus_cm3"
F_VF = (0.78 * sqrt(3) + 0.48) * 1.235
ROOF = {"house_height_m": 2}
INSIDE = {"use": "accommodation"}
LENGTHS = ("hull_length_m", "waterline_length_m")
SIDE_WEB, BOTTOM_WEB = {"area": "side"}, {"area": "bottom"}


def member(kind, span=1.5, spacing=500, **more):
    return {"kind": kind, "spacing_mm": spacing, "span_m": span} | more


def wall(height, wall="side", span=2):
    return member("deckhouse_stiffener", span, house_height_m=height, wall=wall)


@pytest.mark.parametrize(
    ("stiffener", "basic"),
    [
        (member("floor"), 3.21 * 0.5 * 2.25 * F_VF * 30.29),
        (member("floor", x_m=2), 3.21 * 0.5 * 2.25 * F_VF * 24.23),
        (member("floor", 0.4), 3.21 * 0.5 * 0.6**2 * F_VF * 30.29),
        (member("frame"), 2.18 * 0.5 * 2.25 * 20.56),
        (member("frame", 0.4, 800), 2.18 * 0.8 * 0.6**2 * 20.56),
        (member("frame", 0.4), 10),
        (member("frame", curvature_mm=45), 2.18 * 0.5 * 2.25 * 20.56),
        (member("frame", curvature_mm=90), 2.18 * 0.5 * 2.25 * 20.56 * (1.15 - 5 * 0.06)),
        (member("frame", curvature_mm=200), 2.18 * 0.5 * 2.25 * 20.56 * 0.65),
        (member("frame", 0.65, 800, curvature_mm=200), 2.18 * 0.8 * 0.6**2 * 20.56),
        (member("bottom_longitudinal"), 2.14 * 0.5 * 2.25 * 30.29),
        (member("bottom_longitudinal", 0.5), 2.14 * 0.5 * 0.8**2 * 30.29),
        (member("bottom_longitudinal", 0.5, 200), 10),
        (member("side_longitudinal"), 2.07 * 0.5 * 2.25 * 20.56),
        (member("web_frame", **BOTTOM_WEB), 3.21 * 0.5 * 2.25 * 30.29),
        (member("web_frame", **SIDE_WEB), 2.18 * 0.5 * 2.25 * 20.56),
        (member("web_frame", 0.4, **SIDE_WEB), 2.18 * 0.5 * 0.36 * 20.56),
        (member("deck_beam"), 20.38e-4 * 10.84 * 500 * 2.25),
        (member("deck_beam", 0.5), 11.54e-4 * 10.84 * 400),
        (member("deck_beam", **INSIDE), 20.38e-4 * 0.8 * 10.84 * 500 * 2.25),
        (member("deck_beam", extra_load_knm2=5), 20.38e-4 * 15.84 * 500 * 2.25),
        (member("deck_beam", house_height_m=0.5), 20.38e-4 * 9.77 * 500 * 2.25),
        (member("deck_beam", **ROOF, **INSIDE), 20.38e-4 * 9.77 * 0.9 * 500 * 2.25),
        (member("deck_girder"), 2.04 * 0.5 * 2.25 * 10.84),
        (member("deck_girder", 0.5, **INSIDE), 1.65 * 0.8 * 0.5 * 10.84),
        (wall(2), 6.92e-4 * 10.84 * 0.9 * 500 * 4),
        (wall(2, "front"), 6.92e-4 * 1.25 * 10.84 * 0.9 * 500 * 4),
        (wall(0.5, "front"), 10.38e-4 * 10.84 * 500 * 4),
        (wall(0.5, span=0.3), 3),
    ],
)
def test_the_tables_give_a_modulus_that_a_fishing_vessel_takes_1_44_times(
    required, stiffener, basic
):
    assert required(W, stiffener) == 1.44 * basic


@pytest.mark.parametrize(
    ("stiffener", "factor"),
    [
        (member("frame"), (0.6 + 0.52) * 1.09),
        (member("web_frame", **SIDE_WEB), (0.6 + 0.52) * 1.09),
        (member("web_frame", **BOTTOM_WEB), 0.45 + 0.73),
        (member("bottom_longitudinal"), 0.45 + 0.73),
        (member("side_longitudinal"), (0.84 + 0.47) * 0.99),
        (member("floor"), (0.78 * sqrt(6) + 0.48) * 1.235 / F_VF),
    ],
)
def test_each_frame_has_its_speed_factor(required, results, stiffener, factor):
    assert required(W, stiffener, speed_kn=18) == factor * results(stiffener)[W].required


def test_the_least_spans_grow_with_length(required):
    long = {"hull_length_m": 20, "waterline_length_m": 20}
    assert required(W, member("frame", 0.4), **long) == 1.44 * 2.18 * 0.5 * 1**2 * 39.36
    cabin = 1.44 * 5.77e-4 * 13.44 * 450
    assert required(W, wall(0.4, span=0.3), **long) == cabin


@pytest.mark.parametrize(("offer", "verdict"), [(165, "fail"), (175, "referred"), (360, "pass")])
def test_a_floor_has_two_readings(results, offer, verdict):
    # 157.5 cm³ times F_VF, which is 1.076 or 2.261.
    assert results(member("floor", **{W: offer}))[W].verdict == verdict


@pytest.mark.parametrize(("length", "load", "k_8"), [(9, 10.58, 0.81), (20, 13.44, 0.7)])
def test_the_reduction_within_a_house_has_two_readings(results, length, load, k_8):
    whole, size = 1.44 * 20.38e-4 * load * 500 * 2.25, dict.fromkeys(LENGTHS, length)
    for share, verdict in ((k_8 - 0.01, "fail"), (k_8, "referred"), (1, "pass")):
        found = results(member("deck_beam", **INSIDE, **{W: share * whole}), **size)[W]
        assert (found.required, found.verdict) == (pytest.approx(whole), verdict)


def test_the_bottom_framing_is_no_weaker_than_the_side_must_be(required):
    name, side = "section_modulus_as_side_cm3", 1.44 * 2.18 * 0.5 * 9 * 20.56
    assert required(name, member("floor", 0.6), member("frame", 3)) == side
    webs = member("web_frame", 0.6, **BOTTOM_WEB), member("web_frame", 3, **SIDE_WEB)
    assert required(name, *webs) == side


def test_a_stronger_laminate_eases_a_stiffener_unless_the_plies_belie_it(required):
    frame, basic = member("frame"), 1.44 * 2.18 * 0.5 * 2.25 * 20.56
    assert required(W, frame, glass_content_percent=50) == basic / (3.75 - 3 + 1.45)
    assert required(W, frame, tensile_strength_mpa=170) == basic / 2
    mat = {"kind": "side_shell", "spacing_mm": 500, "laminate": "10xCSM450"}
    assert required(W, frame, mat, glass_content_percent=50) == basic


def test_a_hat_has_the_modulus_of_the_books_formula(results):
    hat = member("frame", profile="hat 105x60x4/5", plate_mm=10)
    found = results(hat, glass_content_percent=40)
    # f = 3 cm², F = 30 cm², h = 100 mm.
    assert found[W].offered == pytest.approx(30 + 40_000 / 3000 * (1 + 2700 / 3400))
    assert found["profile_web_mm"].required == pytest.approx((0.025 * 105 + 1.1) / 1.13)
    thin = {"kind": "side_shell", "spacing_mm": 500, "thickness_mm": 5}
    assert results(hat, thin)[W].offered == pytest.approx(30 + 40 / 3 * (1 + 1200 / 1900))
    assert results(hat | {"plate_mm": None})[W].verdict == "missing"


def test_a_flat_bar_counts_its_one_web_only(results):
    bar = results(member("frame", profile="flat 100x10", plate_mm=10))[W]
    assert bar.offered == pytest.approx(5 * 10_000 / 3000 * (1 + 3000 / 3500))


def test_a_modulus_in_cubic_millimetres_does_not_pass(results):
    assert results(member("frame", **{W: 40_000}))[W].verdict == "referred"


@pytest.mark.parametrize(
    ("direction", "before"),
    [("vertical", 0.017 * 500 * 2.25 * (1 + 0.75)), ("horizontal", 0.03 * 500 * 1 * 2.25)],
)
def test_a_bulkhead_stiffener_is_worked_up_to_its_lost_end_factor(results, direction, before):
    result = results(member("bulkhead_stiffener", head_m=1, direction=direction, **{W: 90}))[W]
    assert (result.required, result.verdict) == (None, "referred")
    assert {step.symbol: step.value for step in result.steps}["W_0"] == pytest.approx(before)


def test_a_design_lacks_what_it_shows_only_aft_or_not_at_all(design):
    aft = member("bottom_longitudinal", x_m=1)
    lacking = {lack.key for lack in check(design(aft)).lacking}
    assert {"floors", "bottom_webs", "keel", "deck", "rudder"} <= lacking
    assert "collision_bulkhead" not in lacking
    long = check(design(aft, hull_length_m=18, waterline_length_m=17))
    assert "collision_bulkhead" in {lack.key for lack in long.lacking}
