"""2.E, on an isotropic mat whose panels and beams can be worked by hand."""

import re
from pathlib import Path

import pytest

from rulebooks import mending
from rulebooks.bki_yacht_2019 import beyond, composite, stability
from rulebooks.plots import to_svg
from rulebooks.problems import BadDesign
from tests.rulebooks.test_properties import assert_renders, assert_sound, assert_working_is_true

MAT = {
    "name": "Mat",
    "kind": "ply",
    "fibre": "glass",
    "arrangement": "mat",
    "resin": "Polyester",
    "resin_gravity": 1.2,
    "process": "hand_layup",
    "weight_gm2": 500,
    "fibre_volume_percent": 20,
    "thickness_mm": 1,
    "e1_mpa": 9100,
    "e2_mpa": 9100,
    "g12_mpa": 3500,
    "poisson_ratio": 0.3,
    "tensile_1_mpa": 100,
    "tensile_2_mpa": 100,
    "compressive_1_mpa": 140,
    "compressive_2_mpa": 140,
    "shear_strength_mpa": 80,
}
UD = MAT | {"name": "UD", "e1_mpa": 36_000, "tensile_1_mpa": 700, "compressive_1_mpa": 500}
FOAM = {
    "name": "Foam",
    "kind": "core",
    "type": "foam",
    "manufacturer": "Any",
    "density_kgm3": 100,
    "shear_strength_mpa": 1.5,
    "shear_modulus_mpa": 40,
    "compressive_modulus_mpa": 125,
    "compressive_strength_mpa": 2,
    "bond_strength_mpa": 1.25,
}
# 2.E.3.6.2: p = 10 × 2 = 20 kN/m². E / (1 − ν²) = 10 000, so 12 mm has D = 1.44e6 N·mm.
PLACE = {"location": "bulkhead", "head_m": 2, "spacing_mm": 500, "ends": "fixed"}
SINGLE = PLACE | {"kind": "composite_panel", "span_m": 0.5, "layup": "12xMat"}
SANDWICH = SINGLE | {"span_m": 5, "layup": "2xMat", "inner_layup": "2xMat", "ends": "supported"}
SANDWICH |= {"core": "foam", "core_mm": 18, "thrust_along_npmm": 0, "point_load_n": 0}
PLATING = SINGLE | {"name": "Plating", "layup": "10xMat"}
HAT = PLACE | {"kind": "composite_stiffener", "span_m": 2, "panel": "Plating", "shape": "hat"}
HAT |= {"direction": "along", "depth_mm": 100, "width_mm": 100}
HAT |= {"web_layup": "5xMat", "crown_layup": "10xMat"}


def pair(result):
    return result.offered, result.required


def step(result, symbol):
    return next(one.value for one in result.steps if one.symbol == symbol)


def test_a_clamped_single_skin(results):
    found = results(SINGLE, MAT)
    # w = 0.001265 × 0.02 × 500⁴ / 1.44e6, against 1.5 % of 500.
    assert pair(found["deflection_mm"]) == pytest.approx((1.098, 7.5), rel=1e-3)
    # σ = 6 × 0.0513 × 0.02 × 500² / 12², against 100 / 4.
    assert pair(found["ply_stress_mpa"]) == pytest.approx((10.69, 25), rel=3e-3)
    assert found["buckling_ratio"].verdict == "missing"
    assert results(SINGLE, MAT, work_boat=True)["ply_stress_mpa"].required == pytest.approx(
        25 / 1.2
    )
    assert results(SINGLE | {"layup": "7xMat"}, MAT)["ply_stress_mpa"].verdict == "fail"


def test_the_stack_is_shown_with_each_plys_utilisation(results):
    (plot,) = results(SINGLE, MAT)["ply_stress_mpa"].plots
    # 10.69 / 25 at the faces, falling by a sixth with each ply inwards.
    assert plot.caption.startswith("(1) Mat at 0°, 43%; (2) Mat at 0°, 36%; (3) Mat at 0°, 29%")
    assert "Allowed" in to_svg(plot)


def test_thrust_buckles_a_panel_and_adds_to_its_stress(results):
    found = results(SINGLE | {"thrust_along_npmm": 60}, MAT)
    # 4 π² × 1.44e6 / 500² = 227.4 N/mm. Bending grows by 1 / (1 − 0.2639).
    assert pair(found["buckling_ratio"]) == pytest.approx((0.2639, 0.25), rel=1e-3)
    assert found["deflection_mm"].offered == pytest.approx(1.098 / 0.7361, rel=1e-3)
    heavy = results(SINGLE | {"thrust_along_npmm": 100}, MAT)["ply_stress_mpa"]
    # The thrust reverses, and the mat is weaker in tension.
    assert pair(heavy) == pytest.approx((10.69 / (1 - 100 / 227.4) + 100 / 12, 100 / 4), rel=3e-3)


def test_shear_alone_does_not_say_that_there_is_no_thrust(results):
    verdicts = [
        results(SINGLE | {"shear_flow_npmm": flow}, MAT)["buckling_ratio"].verdict
        for flow in (0, 10, 200)
    ]
    assert verdicts == ["missing", "missing", "fail"]


def test_a_point_loads_bending_of_a_panel_is_referred(results):
    assert results(SINGLE | {"point_load_n": 50_000}, MAT)["point_load_n"].verdict == "referred"
    assert "point_load_n" not in results(SANDWICH, MAT, FOAM)


def test_fibres_across_a_long_panel_carry_its_load(results):
    long = SINGLE | {"span_m": 4, "layup": "12xUD@90"}
    across, along = results(long, UD), results(long | {"layup": "12xUD"}, UD)
    assert along["deflection_mm"].offered / across["deflection_mm"].offered == pytest.approx(
        36_000 / 9100, rel=0.01
    )
    turned = results(long | {"spacing_mm": 4000, "span_m": 0.5, "layup": "12xUD"}, UD)
    assert pair(turned["deflection_mm"]) == pytest.approx(pair(across["deflection_mm"]))


def test_an_unbalanced_panel_on_supported_edges_is_referred(results):
    def verdict(layup, ends):
        return results(SINGLE | {"layup": layup, "ends": ends}, UD)["deflection_mm"].verdict

    assert verdict("16xUD@45", "supported") == "referred"
    assert verdict("16xUD@45", "fixed") == verdict("8x(UD@45 + UD@-45)", "supported") == "pass"


def test_a_sandwich_strip_and_its_ways_of_failing(results):
    found = results(SANDWICH | {"point_load_n": 1000, "patch_mm": 50}, MAT, FOAM)
    # d = 20, D = 10 000 × (22³ − 18³) / 12 = 4.013e6 and S = 40 × 20² / 18 = 888.9.
    # w = 5 × 0.02 × 500⁴ / (384 D) + 0.02 × 500² / (8 S) = 4.056 + 0.703, against 1 % of 500.
    assert pair(found["deflection_mm"]) == pytest.approx((4.759, 5), rel=3e-3)
    # M = 0.02 × 500² / 8 = 625, so σ = 625 × 10 000 × 11 / D, and 10/11 of it at mid skin.
    assert pair(found["ply_stress_mpa"]) == pytest.approx((17.13, 25), rel=3e-3)
    # 0.5 × ∛(10 000 × 125 × 40) / 4 = 46.05.
    assert pair(found["wrinkling_stress_mpa"]) == pytest.approx((15.57, 46.05), rel=3e-3)
    # τ = 0.02 × 250 / 20, against 1.5 / 2.5 and 1.25 / 2.5.
    assert pair(found["core_shear_mpa"]) == pytest.approx((0.25, 0.6), rel=3e-3)
    assert pair(found["bond_shear_mpa"]) == pytest.approx((0.25, 0.5), rel=3e-3)
    # 0.02 + 1000 / 50² against 2 / 2.5, and 0.25 + 1000 / (4 × 50 × 20).
    assert pair(found["core_crushing_mpa"]) == pytest.approx((0.42, 0.8))
    assert pair(found["core_punching_mpa"]) == pytest.approx((0.5, 0.5), rel=3e-3)


@pytest.mark.parametrize(
    ("panel", "core", "quantity", "verdict"),
    [
        ({}, {"bond_strength_mpa": None}, "bond_shear_mpa", "missing"),
        ({}, {"compressive_strength_mpa": None}, "core_crushing_mpa", "missing"),
        ({"point_load_n": None}, {}, "core_crushing_mpa", "missing"),
        ({"point_load_n": 500}, {}, "core_punching_mpa", "missing"),
        ({}, {"type": "honeycomb"}, "wrinkling_stress_mpa", "referred"),
        ({"layup": "6xMat"}, {}, "ply_stress_mpa", "referred"),
    ],
)
def test_what_is_not_known_of_a_sandwich_does_not_pass(results, panel, core, quantity, verdict):
    assert results(SANDWICH | panel, MAT, FOAM | core)[quantity].verdict == verdict


def test_a_weak_sandwich_is_offered_more_core_more_skin_or_a_closer_spacing(design):
    weak = design(SANDWICH | {"name": "Weak", "core_mm": 15}, MAT, FOAM)
    changed = {field for mend in mending.suggest(weak, "Weak") for field in mend.changes}
    assert changed == {"core_mm", "spacing_mm", "layup", "inner_layup"}


def test_a_top_hat(results):
    found = results(HAT, PLATING, MAT)
    # b_e = 20 × 10 + 100. Areas 3000, 1000 and 1000 at 5, 60 and 115 put the axis at 38, and
    # I = 3000 × 33² + 1000 × 22² + 1000 × 77² + 25 000 + 833 333 + 8333 = 10.547e6.
    # q = 10 N/mm, so M = 10 × 2000² / 12 and σ = M × 82 / I.
    assert pair(found["ply_stress_mpa"]) == pytest.approx((25.92, 25), rel=1e-3)
    # S = 1000 × 77 + 720 × 36 = 102 920, so τ = 10 000 × S / (I × 10), against 80 / 4.
    assert pair(found["web_shear_stress_mpa"]) == pytest.approx((9.759, 20), rel=1e-3)
    # 10 × 2000⁴ / (384 × 9100 I) + 10 × 2000² / (8 × 3500 × 1000) = 4.341 + 1.429.
    assert pair(found["deflection_mm"]) == pytest.approx((5.770, 10), rel=1e-3)
    # 5.34 π² × 10 000 × 5³ / 12 / 100² / 4.
    assert found["web_buckling_npmm"].required == pytest.approx(137.2, rel=2e-3)
    supported = results(HAT | {"ends": "supported"}, PLATING, MAT)
    assert supported["deflection_mm"].offered == pytest.approx(5 * 4.341 + 1.429, rel=1e-3)
    assert supported["ply_stress_mpa"].offered == pytest.approx(1.5 * 25.92, rel=1e-3)


def test_a_crown_in_compression_may_buckle(results):
    # M = 10 × 2000² / 12 stresses its middle to M × 77 / I, over 10 mm; 4 π² D / 100² buckles it.
    hat = results(HAT, PLATING, MAT)["crown_buckling_npmm"]
    assert pair(hat) == pytest.approx((243.4, 3290 / 4), rel=1e-3)
    # An outstand of 100 mm buckles at G t³ / b² = 3500 × 6³ / 100².
    tee = HAT | {"shape": "tee", "width_mm": 200, "crown_layup": "6xMat"}
    found = results(tee, PLATING, MAT)["crown_buckling_npmm"]
    assert (found.required, found.verdict) == (pytest.approx(75.6 / 4), "referred")
    stretched = HAT | {"location": "weather_deck", "head_m": None, "ends": "supported"}
    assert "crown_buckling_npmm" not in results(stretched, PLATING, MAT)


def test_a_webs_plies_bear_bending_and_shear_together_between_the_supports(results):
    weak = MAT | {"name": "Weak", "tensile_1_mpa": 40, "tensile_2_mpa": 40}
    beam = HAT | {"ends": "supported", "web_layup": "5xWeak@45"}
    # At 45°, half of 5e6 × 72 / I = 34.13 adds to τ = 9.759. At ξ of the half span from the middle
    # they are 17.07 (1 − ξ²) + 9.759 ξ, which peaks at 18.46. The check bounds it from above.
    found = results(beam, PLATING, MAT, weak)["ply_stress_mpa"]
    assert pair(found) == pytest.approx((17.07 + 9.759 / 2, 10), rel=1e-3)


def test_a_stiffener_supports_at_least_half_of_its_panel(results):
    def verdict(panel, **stiffener):
        return results(HAT | stiffener, PLATING | panel, MAT)["deflection_mm"].verdict

    assert verdict({"spacing_mm": 1000}) == verdict({"span_m": 2}) == "pass"
    assert verdict({"spacing_mm": 1100}) == verdict({"span_m": 2}, direction="across") == "referred"


@pytest.mark.parametrize(
    ("panel", "stiffener", "verdict"),
    [
        ("bottom", "bottom", "pass"),
        ("bottom", "side", "pass"),
        ("side", "keel_area", "pass"),
        ("keel_area", "bottom", "referred"),
        ("bottom", "accommodation_deck", "referred"),
        ("front_wall", "aft_wall", "referred"),
    ],
)
def test_a_stiffener_takes_no_less_load_than_its_panels_place(results, panel, stiffener, verdict):
    beam = HAT | {"location": stiffener, "head_m": None, "span_m": 0.5}
    found = results(beam, PLATING | {"location": panel, "head_m": None}, MAT)
    assert found["deflection_mm"].verdict == verdict


@pytest.mark.parametrize(
    ("location", "highest"), [("keel_area", 3), ("bottom", 3), ("side", 6), ("weather_deck", 6)]
)
def test_a_height_off_the_hull_is_refused_since_it_would_ease_the_load(design, location, highest):
    panel = PLATING | {"location": location, "head_m": None}
    assert design(panel | {"height_m": highest}).members
    with pytest.raises(BadDesign, match=r"'Plating', height_m: .* the hull's depth, 3 m"):
        design(panel | {"height_m": highest + 0.1})


def test_an_engine_foundation_is_stiffer_and_carries_its_engine(results):
    bed = HAT | {"engine_foundation": True}
    assert results(bed, PLATING, MAT)["deflection_mm"].verdict == "missing"
    # 5.770 + 2000 × 2000³ / (192 × 9100 I) + 2000 × 2000 / (4 × 3.5e6), against 0.3 % of 2000.
    found = results(bed | {"point_load_n": 2000}, PLATING, MAT)
    assert pair(found["deflection_mm"]) == pytest.approx((5.770 + 0.868 + 0.286, 6), rel=1e-3)


def test_a_stiffener_across_its_panel_meets_the_plies_turned(results):
    along = results(HAT, PLATING | {"layup": "10xUD@90"}, MAT, UD)
    across = results(HAT | {"direction": "across"}, PLATING | {"layup": "10xUD"}, MAT, UD)
    assert along["deflection_mm"].offered == pytest.approx(5.770, rel=1e-3)
    assert across["deflection_mm"].offered == pytest.approx(5.770, rel=1e-3)


@pytest.mark.parametrize(
    ("place", "pressure"),
    [
        # L_SC = 25. Hull: 10 × 1 + c_p × (0.8 + 0.615 × 0.5) × 25 × (1 + 15 / 15), with c_p = 1.
        ({"location": "bottom", "spacing_mm": 250}, 65.375),
        ({"location": "keel_area", "spacing_mm": 250}, 130.75),
        # 10 × (1 − 1.5 / 3) + 55.375 × cos((80 − 20) / 1.5).
        ({"location": "side", "spacing_mm": 250, "height_m": 1.5, "deadrise_deg": 80}, 47.42),
        # Deck: 2.7 × √(25 / 3) = 7.794.
        ({"location": "weather_deck"}, 7.794),
        ({"location": "front_wall"}, 1.5 * 7.794),
        ({"location": "side_wall"}, 1.2 * 7.794),
        ({"location": "aft_wall"}, 0.8 * 7.794),
        ({"location": "superstructure_deck", "height_m": 5}, 0.8 * 7.794),
        ({"location": "accommodation_deck"}, 3.5),
        ({"location": "accommodation_deck", "pressure_knm2": 2}, 3.5),
        ({"location": "accommodation_deck", "pressure_knm2": 9}, 9),
        ({"location": "collision_bulkhead", "head_m": 2}, 23),
        ({"location": "tank", "head_m": 1}, 20),
    ],
)
def test_each_location_has_its_load(results, place, pressure):
    found = results(SINGLE | {"head_m": None} | place, MAT)
    assert step(found["deflection_mm"], "p") == pytest.approx(pressure, rel=1e-3)


def test_under_two_readings_of_the_load_the_greater_stress_is_shown(results):
    # Below 250 mm, the second reading of f gives the greater load:
    # f = −150 / (55 × 25 + 550), so c_p = 1.1038 and p = 10 + 1.1038 × 55.375.
    found = results(SINGLE | {"location": "bottom", "head_m": None, "spacing_mm": 100}, MAT)
    assert step(found["ply_stress_mpa"], "p") == pytest.approx(71.12, rel=1e-3)


def test_a_high_speed_or_large_yacht_is_referred(results):
    def verdict(panel=SINGLE, **vessel):
        return results(panel, MAT, **vessel)["deflection_mm"].verdict

    # 7.2 × (65.6 / 1.025)^(1/6) = 14.4 kn.
    assert verdict(propulsion="motor", speed_kn=14.3) == "pass"
    assert verdict(propulsion="motor", speed_kn=14.4) == "referred"
    assert verdict(SINGLE | {"pressure_knm2": 20}, propulsion="motor") == "referred"
    assert verdict(SINGLE | {"pressure_knm2": 200}, propulsion="motor") == "fail"
    assert verdict(length_m=49, waterline_length_m=50, hull_length_m=52) == "referred"


def test_materials_are_held_to_the_book(results):
    foams = [results(FOAM | {"density_kgm3": ρ})["density_kgm3"].verdict for ρ in (59, 60)]
    assert foams == ["fail", "pass"]
    # 500 / (10 × 2.5 × 20) = 1 mm.
    plies = [results(MAT | {"thickness_mm": t})["thickness_mm"].verdict for t in (1.1, 1.2)]
    assert plies == ["pass", "referred"]


@pytest.mark.parametrize(
    ("member", "reason"),
    [
        (SINGLE | {"layup": "2xMat + Matt@45"}, "Ply 3 of the lay-up, 'Matt', is not a ply"),
        (SINGLE | {"layup": "Mat + Foam + Mat"}, "'Foam', is not a ply"),
        (SANDWICH | {"inner_layup": None}, "Give the inner lay-up"),
        (SANDWICH | {"core": "Balsa"}, "The core, 'Balsa', is not a core"),
        (HAT | {"panel": "Side"}, "'Side' is not a panel"),
        (HAT | {"web_layup": "60xMat"}, "web lay-up is too thick"),
    ],
)
def test_a_laminate_that_cannot_be_laid_says_why(results, member, reason):
    (result,) = results(member, PLATING, MAT, FOAM).values()
    assert result.verdict == "missing"
    assert reason in result.reason


@pytest.mark.parametrize(
    ("member", "message"),
    [
        (MAT | {"e1_mpa": 9.1}, "e1_mpa: must be at least 200 N/mm²"),
        (MAT | {"e2_mpa": 140_000}, "poisson_ratio: is impossible"),
        (MAT | {"tensile_2_mpa": 1000}, "tensile_2_mpa: means a strain of 11%"),
        (MAT | {"name": "Mat (old)"}, "name: must start with a letter"),
        (SINGLE | {"layup": "Mat@0/90"}, "layup: the ply 'Mat@0/90'"),
        (SINGLE | {"location": "side"}, "head_m: is for a bulkhead or tank"),
        (HAT | {"width_mm": 600}, "width_mm: must not exceed the spacing"),
    ],
)
def test_an_impossible_input_is_refused_by_name(results, member, message):
    with pytest.raises(BadDesign, match=message):
        results(member)


def test_the_computed_clauses_are_those_that_the_checks_cite():
    for part in (composite, beyond, stability):
        files = Path(part.__file__).parent.glob("[!_]*.py")
        text = "".join(file.read_text("utf-8") for file in files if file.stem != "readings")
        cited = set(re.findall(r'"([23]\.[D-G][.0-9]*[0-9])"', text))
        status = {clause.clause: clause.status for clause in part.CLAUSES}
        assert {clause for clause in status if status[clause] == "computed"} <= cited
        assert {status[clause] for clause in cited} <= {"computed", "referred"}


def test_the_working_is_true_and_can_be_stored(report):
    loaded = {"point_load_n": 900, "patch_mm": 40, "shear_flow_npmm": 9, "layup": "Mat + UD@30"}
    hull = {"location": "side", "head_m": None, "height_m": 1}
    found = report(
        SANDWICH | loaded | hull | {"name": "Plating"},
        HAT | hull | {"name": "Frame", "shape": "tee", "point_load_n": 500},
        MAT,
        UD,
        FOAM,
        work_boat=True,
    )
    assert_sound(found)
    assert_renders(found)
    assert_working_is_true(found, set())
    assert {"composite_keel_area", "composite_bottom_stiffener"} < {a.key for a in found.lacking}
