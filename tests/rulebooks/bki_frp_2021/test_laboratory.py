"""Section 4.D and Annex 1."""

from math import sqrt

import pytest

from rulebooks.problems import BadDesign

# 3 P l / (2 b t²) = P / 10 with l = 128, b = 30 and t = 8. The lowest three give 216.
BENDING = {
    "kind": "bending_test",
    "loads_n": "2500 2100 2400 2220 2160",
    "breadths_mm": "30",
    "thicknesses_mm": "8",
    "gauge_lengths_mm": "128",
    "gradients": "240 250 260 300 310",
}
# P / (b t) = P / 200. The lowest three give 128.
TENSILE = {
    "kind": "tensile_test",
    "loads_n": "25000; 25600; 30000; 26200; 29000",
    "breadths_mm": 25,
    "thicknesses_mm": 8,
    "gradients": "30000 32000 34000 40000 41000",
}
GLASS = {
    "kind": "glass_content_test",
    "crucibles_g": "20 21 22",
    "with_samples_g": "25 25 32",
    "after_burning_g": "22 22.4 26.5",
}
LAYERS = {"breadths_mm": "50", "outer_mm": 5, "inner_mm": 3, "core_mm": 21}
# P / (2 (4 + 21) 50) = P / 2500. The lowest three give 1.2.
SHEAR = LAYERS | {
    "kind": "sandwich_shear_test",
    "loads_n": "2900 3000 3100 3500 3600",
    "outer_span_mm": 150,
}
SIDE = {"kind": "side_shell", "spacing_mm": 500}
T_SIDE = 15 * 0.5 * sqrt(2)
USED = {"used_in_design": True}


def offers(results):
    return {quantity: result.offered for quantity, result in results.items()}


def test_a_bending_test_gives_the_mean_of_its_lowest_three(results):
    modulus = 128**3 / (4 * 30 * 8**3) * 250
    assert offers(results(BENDING)) == pytest.approx(
        {"bending_strength_mpa": 216, "bending_modulus_mpa": modulus, "breadth_error_mm": 0}
    )


def test_a_tensile_test_gives_the_mean_of_its_lowest_three(results):
    assert offers(results(TENSILE)) == pytest.approx(
        {"tensile_strength_mpa": 128, "tensile_modulus_mpa": 50 / 200 * 32000, "breadth_mm": 25}
    )


def test_the_lowest_three_are_chosen_by_strength_and_not_by_load(results):
    test = TENSILE | {"loads_n": "25000 25000 25000 26000 26000", "thicknesses_mm": "8 8 8 10,0 10"}
    assert results(test)["tensile_strength_mpa"].offered == pytest.approx((104 + 104 + 125) / 3)


def test_a_test_without_gradients_leaves_the_modulus_missing(results):
    assert results(BENDING | {"gradients": None})["bending_modulus_mpa"].verdict == "missing"


def test_scantlings_take_a_tested_strength_only_when_told_to(required, report):
    assert required("thickness_mm", SIDE, BENDING) == T_SIDE
    assert required("thickness_mm", SIDE, BENDING | USED) == T_SIDE * sqrt(150 / 216)
    assert report(BENDING).claims == []
    claims = {claim.key: claim.value for claim in report(TENSILE | USED).claims}
    assert claims == pytest.approx({"tensile_strength_mpa": 128, "tensile_modulus_mpa": 8000})


def test_the_weakest_test_governs_the_whole_ship(required):
    weaker = BENDING | {"loads_n": "1800 1800 1800 1800 1800"}
    assert required("thickness_mm", SIDE, BENDING | USED, weaker) == T_SIDE * sqrt(150 / 180)


def test_a_stated_strength_above_the_test_fails_and_eases_no_further(report, required):
    assert report(BENDING, bending_strength_mpa=216).outcome == "pass"
    assert report(BENDING, bending_strength_mpa=217).outcome == "fail"
    assert required("thickness_mm", SIDE, BENDING, bending_strength_mpa=300) == T_SIDE / 1.2


def test_a_failed_test_withdraws_the_credit_of_another(report, required):
    weak = TENSILE | {"thicknesses_mm": 11}
    assert report(weak).outcome == "fail"
    assert required("thickness_mm", SIDE, BENDING | USED, weak) == T_SIDE


def test_a_hull_weaker_than_its_material_test_is_referred(results):
    hull = BENDING | {"finished_hull": True, "loads_n": "1800 1800 1800 1800 1800"}
    result = results(hull, BENDING)["hull_bending_strength_mpa"]
    assert (result.required, result.verdict) == (pytest.approx(216), "referred")


@pytest.mark.parametrize(
    ("thickness", "breadth", "verdict"),
    [
        (20, "30 30 30 30 30.5", "pass"),
        (20, "30 29.4 30 30 30", "referred"),
        (20.1, 30, "referred"),
        (35, 50, "pass"),
        (50, 80, "pass"),
        (51, 80, "referred"),
    ],
)
def test_a_bending_specimen_is_as_broad_as_table_a_1_1_says(results, thickness, breadth, verdict):
    test = BENDING | {"thicknesses_mm": thickness, "breadths_mm": breadth}
    assert results(test)["breadth_error_mm"].verdict == verdict


def test_glass_content_is_what_is_left_after_burning(results):
    found = results(GLASS)
    assert found["least_glass_content_percent"].offered == pytest.approx((40 + 35 + 45) / 3)
    assert {result.verdict for result in found.values()} == {"pass"}


def test_more_glass_than_the_schedule_assumes_is_referred(results):
    found = results(GLASS | {"laminate": "CSM600 + WR400"})["greatest_glass_content_percent"]
    assert (found.required, found.verdict) == (pytest.approx(1000 / (20 + 8)), "referred")


def test_the_core_of_a_tensile_specimen_counts_by_its_modulus(results):
    loads = {"kind": "sandwich_tensile_test", "loads_n": "44000 45000 46000 50000 50000"}
    result = results(LAYERS | loads | {"core_modulus_mpa": 343})["tensile_strength_mpa"]
    assert result.offered == pytest.approx(45000 / (400 + 1050 * 343 / 6860))
    assert (result.required, result.verdict) == (98, "pass")


@pytest.mark.parametrize(("stated", "verdict"), [(1.2, "pass"), (1.21, "fail"), (None, "missing")])
def test_a_shear_test_bears_out_the_strength_that_a_panel_relies_on(results, stated, verdict):
    panel = {"kind": "sandwich_shell", "area": "side", "spacing_mm": 500, "core_shear_mpa": stated}
    assert results(SHEAR, panel)["shear_strength_mpa"].verdict == verdict


def test_the_span_of_a_shear_test_lets_the_core_fail_first(required):
    # The skins' centres are 25 apart, so the axis is 25 × 3/8 and 25 × 5/8 from them.
    Z = ((125 + 27) / 12 + 5 * 9.375**2 + 3 * 15.625**2) * 50 / (1.5 + 15.625)
    test = SHEAR | {"core_shear_mpa": 1.1}
    assert required("outer_span_mm", test) == Z * 98 / (25 * 50 * 1.1)
    measured = 150 / (2 * 6860) * 200_000
    gauged = test | {"load_per_strain_n": 200_000}
    assert required("outer_span_mm", gauged) == measured * 98 / (25 * 50 * 1.1)


@pytest.mark.parametrize(
    ("test", "message"),
    [
        (BENDING | {"loads_n": "2500 2100 2400"}, "loads_n: needs 5 values, not 3"),
        (BENDING | {"loads_n": "2,500 2100 2400 2220 2160"}, "loads_n: cannot read '2,500'"),
        (BENDING | {"loads_n": "2.5 2.1 2.4 2.2 2.1"}, "loads_n: each must be 20 to"),
        (BENDING | {"thicknesses_mm": "0.8"}, "loads_n: gives a bending strength of 21600"),
        (GLASS | {"after_burning_g": "22 26 26.5"}, "after_burning_g: each must lie between"),
    ],
)
def test_readings_that_cannot_be_right_are_refused(design, test, message):
    with pytest.raises(BadDesign, match=message):
        design(test)
