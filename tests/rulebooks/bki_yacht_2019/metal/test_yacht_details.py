"""The figures among the principles of 2.A to 2.E."""

import pytest

from rulebooks.problems import BadDesign

# k = 635 / (125 + 275) = 1.5875, whose root is 1.25996.
CONVERTED = {"kind": "converted_scantling", "yield_mpa": 125, "tensile_mpa": 275}
COMPOSITE = {"material": "composite", "yield_mpa": None}
ALUMINIUM = {"material": "aluminium", "yield_mpa": None, "alloy": "5083"}


def limits(found):
    return {name: (result.limit, result.required) for name, result in found.items()}


def test_a_cold_bend_has_a_radius_of_three_thicknesses(results):
    bend = results({"kind": "cold_bend", "bent_plate_mm": 8})
    assert limits(bend) == {"radius_mm": ("minimum", 24)}


def test_a_forging_is_strong_and_if_welded_low_in_carbon(results):
    forging, strong = {"kind": "forging"}, {"tensile_mpa": ("minimum", 400)}
    assert limits(results(forging | {"welded": False})) == strong
    assert limits(results(forging)) == strong | {"carbon_percent": ("maximum", 0.23)}
    assert results(forging | {"piece_analysis": True})["carbon_percent"].required == 0.25


def test_steel_scantlings_are_converted_to_aluminium(results, required):
    plate = CONVERTED | {"steel_plate_mm": 10, "thickness_mm": 13}
    assert required("thickness_mm", plate) == 12.599603
    assert required("section_modulus_cm3", CONVERTED | {"steel_modulus_cm3": 80}) == 127
    assert results(plate)["thickness_mm"].verdict == "referred"
    assert results(plate | {"main_structure": False})["thickness_mm"].verdict == "pass"
    assert results(plate | {"thickness_mm": 12.5})["thickness_mm"].verdict == "fail"
    assert results(CONVERTED | {"thickness_mm": 20})["thickness_mm"].verdict == "missing"


def test_the_underwater_hull_is_coated_and_protected(results):
    hull, coated = {"kind": "hull_protection"}, {"coating_um": ("minimum", 250)}
    assert limits(results(hull)) == coated | {"current_mam2": ("minimum", 10)}
    for potential, verdict in {550: "fail", 551: "pass"}.items():
        found = results(hull | {"potential_mv": potential}, **ALUMINIUM)
        assert found["potential_mv"].verdict == verdict


def test_timber_is_cut_across_its_rings_and_dried(results):
    cut, dry = {"kind": "timber_cut"}, {"kiln_moisture_percent": ("maximum", 10)}
    assert limits(results(cut)) == dry | {"ring_angle_deg": ("minimum", 45)}
    assert limits(results(cut | {"cold_moulded": True})) == dry | {
        "ring_angle_deg": ("minimum", 30),
        "layers": ("minimum", 3),
    }


@pytest.mark.parametrize(
    ("fields", "limit", "verdict"),
    [
        ({"from_load_mm": 1400}, 1400, "fail"),
        ({"from_load_mm": 1600}, 1500, "pass"),
        ({"from_load_mm": 200, "at_every_frame": True}, 1500, "pass"),
        ({}, None, "missing"),
    ],
)
def test_a_cantilevers_plating_widens_from_the_load_up_to_the_spacing(
    results, fields, limit, verdict
):
    arm = {"kind": "cantilever", "spacing_mm": 1500, "effective_breadth_mm": 1450}
    found = results(arm | fields)["effective_breadth_mm"]
    assert (found.required, found.verdict) == (limit, verdict)


@pytest.mark.parametrize(
    ("fields", "breadth"),
    [
        # σ_e = 18.54 and K = 4 give λ = 1.7801 and κ_x = 0.55634, so b_m = 333.8.
        # ℓ/e = 4 gives e_m = 1820, which holds three fields; ℓ/e = 3 gives 1640, and two.
        ({"stiffening": "along"}, 1001.4),
        ({"stiffening": "along", "moment_span_m": 6}, 667.6),
        # On a ballast tank t = 5.5: σ_e = 15.579, λ = 1.9419 and κ_x = 0.51597.
        ({"stiffening": "along", "corrosion_mm": 1}, 928.7),
        ({"stiffening": "along", "moment_span_m": 1.6}, None),
        # K = 1.1881, λ = 3.2663, F = 0.89813 and H = 2.4652 give κ_y = 0.13083, so a_m = 261.7.
        ({"stiffening": "across"}, 261.7),
        # e_m = 720, so n = 2.7 × 720 / 2000 = 0.972.
        ({"stiffening": "across", "moment_span_m": 2}, 254.3),
        ({"stiffening": "across", "span_m": 1.8}, None),
    ],
)
def test_plating_in_compression_counts_only_as_far_as_it_does_not_buckle(results, fields, breadth):
    flange = {"kind": "girder_flange", "spacing_mm": 600, "span_m": 2, "thickness_mm": 6.5}
    flange |= {"plating_borne_mm": 2000, "moment_span_m": 8, "point_loads": 6}
    found = results(flange | fields | {"effective_breadth_mm": 250})["effective_breadth_mm"]
    assert found.required == pytest.approx(breadth, abs=0.06)
    assert found.verdict == ("pass" if breadth else "referred")


def test_a_lightening_hole_takes_half_the_depth_and_half_a_frame_space(results):
    hole = results({"kind": "lightening_hole", "depth_mm": 400, "frame_space_mm": 600})
    assert limits(hole) == {"hole_depth_mm": ("maximum", 200), "hole_length_mm": ("maximum", 300)}


def test_a_girder_runs_three_frames_past_a_house_and_two_under_it(results):
    girder = results({"kind": "house_girder", "frame_space_mm": 500})
    assert limits(girder) == {"extension_mm": ("minimum", 1500), "overlap_mm": ("minimum", 1000)}


@pytest.mark.parametrize(
    ("lowest", "highest", "verdict"),
    [
        (1500, 1799, "pass"),
        (1500, 1800, "fail"),
        (1500, 2500, "fail"),
        (2000, 2050, "fail"),
        (2100, 2200, "fail"),
        (2101, 2200, "pass"),
    ],
)
def test_no_range_is_barred_from_90_to_105_percent_of_rated_speed(
    results, lowest, highest, verdict
):
    barred = {"kind": "barred_range", "rated_rpm": 2000}
    found = results(barred | {"lowest_rpm": lowest, "highest_rpm": highest})
    assert [result.verdict for result in found.values()] == [verdict]


def test_a_barred_range_runs_upwards(design):
    with pytest.raises(BadDesign, match="lowest_rpm"):
        design({"kind": "barred_range", "rated_rpm": 2000, "lowest_rpm": 1900, "highest_rpm": 900})


def test_cut_outs_and_tapers_in_a_laminate(results):
    cut = results({"kind": "composite_cut_out", "depth_mm": 240}, **COMPOSITE)
    assert limits(cut) == {"hole_depth_mm": ("maximum", 120)}
    for part, step, width in (("single_skin", 4, 120), ("core", 25, 75)):
        taper = results({"kind": "laminate_taper", "taper_of": part, "step_mm": step}, **COMPOSITE)
        assert limits(taper) == {"width_mm": ("minimum", width)}
