"""Section 2 E of the fishing book. The boat is a barge of 20 × 6 × 3 m, or one of 8 × 3 × 1.2 m."""

import math
import subprocess
import sys

import pytest

from keelmark.demo import stability as demo
from rulebooks.bki_fishing_2022 import stability
from rulebooks.designs import parse_design
from rulebooks.engine import check
from rulebooks.plots import to_svg
from rulebooks.problems import BadDesign


def barge(length, breadth, depth, **others):
    half = breadth / 2
    return {
        "name": "Barge",
        "hull_material": "grp",
        "hull_length_m": length,
        "waterline_length_m": length,
        "breadth_m": breadth,
        "depth_m": depth,
        "keel_depth_m": 0,
        "draught_m": depth / 2,
        "speed_kn": 9,
        "displacement_t": length * breadth * depth / 2,
        "category": "V",
        "offsets": "; ".join(f"{length * n / 4}: 0 0, {half} 0, {half} {depth}" for n in range(5)),
    } | others


LARGE = barge(20, 6, 3, flooding_openings="Vent: 10 0.5 3.5")
SMALL = barge(8, 3, 1.2)
CONDITION = {"kind": "loading_condition", "loading": "departure"}
# 180 t in fresh water floats her at 1.5 m, with KG = (150 × 2.1 + 30 × 1.5) / 180 = 2.
LADEN = CONDITION | {
    "weights": "Lightship: 150 10 2.1; Catch: 30 10 1.5",
    "free_surface_tm": 9,
    "water_density_kgm3": 1000,
}
BOOKLET = CONDITION | {
    "gz_table": "0 0; 10 0.1; 20 0.2; 30 0.25; 45 0.2; 60 0.05; 70 -0.05",
    "gm_m": 0.57,
    "flooding_angle_deg": 65,
}
TEST = {
    "kind": "inclining_test",
    "shifts": "3 50; 6 100; 0 0; -3 -50; -6 -100",
    "pendulum_m": 2.25,
    "first_draught_m": 1.5,
    "last_draught_m": 1.5,
    "water_density_kgm3": 1000,
    "free_surface_tm": 9,
    "changes": "Test weights: -6 10 3.2; Ballast: -24 10 0.5",
}


def report(vessel, *members):
    rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
    design = {"format": 1, "rulebook": "bki-fishing-2022", "vessel": vessel, "members": rows}
    return check(parse_design(design))


def results(vessel, *members):
    return {r.quantity: r for r in report(vessel, *members).results if r.member == "Member 1"}


def verdicts(vessel, *members):
    """In the order GM, lever at 30°, range, area."""
    return " ".join(result.verdict for result in results(vessel, *members).values())


def test_a_decked_vessel_is_judged_on_the_curve_from_her_offsets():
    found = results(LARGE, LADEN)
    assert [(r.required, r.verdict) for r in found.values()] == [
        (0.35, "pass"),
        (0.2, "pass"),
        (60, "pass"),
        (0.055, "pass"),
    ]
    # KB 0.75 + BM 6² / (12 × 1.5) − KG 2 − 9 / 180
    assert found["metacentric_height_m"].offered == pytest.approx(0.7)
    # At 30° B is at y = 1.5 − 3 / 8 and z = 1.5 − √3 / 4.
    lever = 1.125 * math.sqrt(3) / 2 + (1.5 - math.sqrt(3) / 4 - 2.05) / 2
    assert found["lever_at_30_degrees_m"].offered == pytest.approx(lever)
    # The area is the growth of B's depth below G.
    area = 1.125 / 2 + (2.05 - 1.5 + math.sqrt(3) / 4) * math.sqrt(3) / 2 - 1.3
    assert found["area_to_30_degrees_mrad"].offered == pytest.approx(area, rel=0.001)
    curve, body = found["area_to_30_degrees_mrad"].plots
    assert "Least GZ at 30°, 0.2 m" in to_svg(curve)
    assert (body.title, len(body.traces)) == ("Body plan", 7)


def test_a_booklet_is_read_between_its_points():
    found = results(LARGE, BOOKLET)
    area = math.radians(10) * (0.1 + 0.2 + 0.25 / 2)
    assert [r.offered for r in found.values()] == pytest.approx([0.57, 0.25, 65, area])


@pytest.mark.parametrize(
    ("vessel", "member", "expected"),
    [
        ({}, CONDITION, "missing missing missing missing"),
        ({}, BOOKLET | {"gm_m": 0.349}, "fail pass pass pass"),
        ({}, BOOKLET | {"gm_m": None}, "missing pass pass pass"),
        ({}, BOOKLET | {"gz_table": "0 0; 10 0.1; 25 0.3"}, "pass missing missing missing"),
        ({}, BOOKLET | {"gz_table": "0 0; 15 0.2; 30 0.3; 45 0.3"}, "pass pass missing pass"),
        ({}, BOOKLET | {"gz_table": "0 0; 15 0.1; 30 0.19; 45 -0.1"}, "pass fail fail fail"),
        ({}, BOOKLET | {"flooding_angle_deg": 45}, "pass pass referred pass"),
        ({}, BOOKLET | {"flooding_angle_deg": None}, "pass missing missing missing"),
        ({}, LADEN | {"flooding_angle_deg": 25}, "pass referred referred referred"),
        ({}, LADEN | {"free_surface_tm": None}, "missing missing missing missing"),
        ({}, LADEN | {"weights": "All: 180 10 3.2"}, "fail fail fail fail"),
        ({}, LADEN | {"weights": "All: 400 10 1"}, "missing missing missing missing"),
        ({"flooding_openings": None}, LADEN, "pass missing missing missing"),
        ({"offsets": None}, LADEN, "missing missing missing missing"),
        ({"breadth_m": 5}, LADEN, "referred referred referred referred"),
    ],
)
def test_nothing_passes_on_what_is_not_known(vessel, member, expected):
    assert verdicts(LARGE | vessel, member) == expected


def test_a_small_vessel_may_heel_12_degrees_in_a_turn_with_her_crew_to_one_side():
    laden = LADEN | {"weights": "All: 14.4 4 0.9", "free_surface_tm": 0, "persons": 4}
    moment = 0.25 * 14.4 * (9 * 1852 / 3600) ** 2 / 8 * (0.9 - 0.3) + 4 * (0.6 + 0.1)
    (heel,) = results(SMALL | {"decking": "open"}, laden).values()
    assert (heel.required, heel.verdict) == (12, "pass")
    # Wall sided: GM = 0.3 + 1.25 − 0.9, and BM = 1.25.
    φ = math.radians(heel.offered)
    lever = math.sin(φ) * (0.65 + 1.25 / 2 * math.tan(φ) ** 2)
    assert lever == pytest.approx(moment / 9.81 / 14.4, rel=0.001)

    assert verdicts(SMALL | {"decking": "open"}, laden | {"persons": None}) == "missing"
    assert verdicts(SMALL, laden | {"persons": 25}) == "fail"
    assert verdicts(SMALL, laden | {"weights": "All: 14.4 4 2"}) == "fail"
    # With 0.1 m of freeboard the gunwale dips at 3.8°.
    deep = laden | {"weights": "All: 26.4 4 0.55", "persons": 6}
    assert verdicts(SMALL | {"decking": "open"}, deep) == "referred"


@pytest.mark.parametrize(
    ("length", "decking", "expected"),
    [
        (10, "decked", "pass"),
        (10.01, "decked", "pass pass pass pass"),
        (12, "open", "pass"),
        (10, "partially_decked", "pass"),
        (12, "partially_decked", "referred"),
    ],
)
def test_length_and_deck_choose_the_criteria(length, decking, expected):
    member = BOOKLET | {"displacement_t": 18, "persons": 3, "deck_edge_angle_deg": 20}
    assert verdicts(barge(length, 3, 1.2, decking=decking), member) == expected


def test_a_partial_deck_in_category_iv_is_referred():
    member = BOOKLET | {"displacement_t": 18, "persons": 3, "deck_edge_angle_deg": 20}
    boat = barge(10, 3, 1.2, decking="partially_decked", category="IV")
    assert verdicts(boat, member) == "referred"


@pytest.mark.parametrize(("laden", "turning"), [(10, 14.4), (20, 20)])
def test_a_condition_heavier_than_the_vessel_turns_with_its_own_mass(laden, turning):
    moment = 0.25 * turning * (9 * 1852 / 3600) ** 2 / 8 * (0.9 - 0.3) + 1 * (0.6 + 0.1)
    (heel,) = results(SMALL, BOOKLET | {"displacement_t": laden, "persons": 1}).values()
    # The booklet's GZ rises by 0.01 m a degree.
    assert heel.offered == pytest.approx(moment / 9.81 / laden / 0.01)


def test_a_swamped_boat_has_15_kg_to_spare_for_each_person():
    member = {"kind": "reserve_buoyancy", "persons": 6, "reserve_buoyancy_t": 0.089}
    (result,) = results(SMALL, member).values()
    assert (result.required, result.verdict) == (pytest.approx(0.09), "fail")


def test_an_inclining_test_gives_the_lightship_and_holds_the_conditions_to_it():
    # GM = 6 / (180 × 100 / 2250) = 0.75, and KG = 2.75 − 0.75 − 9 / 180 = 1.95.
    kg = (180 * 1.95 - 6 * 3.2 - 24 * 0.5) / 150
    found = results(LARGE, TEST, LADEN)
    height = found["lightship_centre_height_m"]
    assert (height.required, height.offered, height.verdict) == (pytest.approx(kg), 2.1, "fail")
    assert found["greater_heel_deg"].offered == pytest.approx(math.degrees(math.atan(1 / 22.5)))

    from_booklet = TEST | {"first_draught_m": None, "last_draught_m": None}
    from_booklet |= {"displacement_t": 180, "km_m": 2.75, "lightship_kg_m": 2.14}
    assert verdicts(LARGE, from_booklet | {"lightship_t": 152}) == "pass pass pass pass pass"
    unsteady = from_booklet | {"lightship_t": 154, "shifts": "3 40; 6 100; -3 -30; -6 -38"}
    assert verdicts(LARGE, unsteady) == "pass referred referred pass referred"
    assert verdicts(LARGE, TEST).startswith("missing missing")
    sound = LADEN | {"weights": "Light ship: 150 10 2.14"}
    assert verdicts(LARGE, TEST, sound).startswith("pass pass")
    assert verdicts(LARGE, TEST, sound, BOOKLET).startswith("referred pass")


@pytest.mark.parametrize(
    ("member", "message"),
    [
        (BOOKLET | {"gz_table": "0 0; 10 12; 20 25"}, "in '10 12', GZ must be −8 to 8 m"),
        (BOOKLET | {"gz_table": "0 0; 10 0.1; 5 0.2"}, "5° follows 10°"),
        (BOOKLET | {"gz_table": "0 0; 30 0.3; 60 0.1"}, "more than 15° apart"),
        (BOOKLET | {"gz_table": "10 0.1; 20 0.2; 30 0.3"}, "starts upright"),
        (BOOKLET | {"weights": "All: 180 10 2"}, "either weights or gz_table"),
        (LADEN | {"weights": "All: 180 10"}, "in 'All: 180 10', give a name, a colon and mass"),
        (LADEN | {"weights": "All: 1,800 10 2"}, "could mark thousands"),
        (TEST | {"shifts": "1 10; 2 20; 3 30; 4 40"}, "to both sides"),
    ],
)
def test_a_list_that_cannot_be_right_is_refused(member, message):
    with pytest.raises(BadDesign, match=message):
        report(LARGE, member)


def test_the_register_and_the_readings_are_those_that_results_cite():
    partial = barge(12, 3, 1.2, decking="partially_decked")
    members = BOOKLET | {"persons": 3, "displacement_t": 18}, TEST, {"kind": "reserve_buoyancy"}
    runs = report(LARGE, *members), report(partial, *members)
    found = [result for run in runs for result in run.results if result.member != "Whole vessel"]
    computed = {clause.clause for clause in stability.CLAUSES if clause.status == "computed"}
    assert {result.clause for result in found} == computed
    assert {c.key for r in found for c in r.readings} == {r.key for r in stability.READINGS}


def test_a_design_needs_the_four_standard_conditions():
    lacks = report(SMALL | {"decking": "open"}, BOOKLET).lacking
    assert [lack.key for lack in lacks if lack.clause in ("2.E.2", "2.E.3.1")] == [
        "stability_leaving_grounds",
        "stability_arrival_full",
        "stability_arrival_light",
        "reserve_buoyancy",
    ]


@pytest.mark.parametrize("loading", stability.CONDITIONS)
def test_the_demo_boat_is_stable(loading):
    boat = barge(19.2, 4.48, 1.88) | demo.lines(19.2, 4.48, 1.88, 0.93)
    member = CONDITION | demo.fishing_condition(loading, 19.2, 1.88, 38)
    assert verdicts(boat, member) == "pass pass pass pass"


def test_loading_the_books_does_not_load_numpy():
    code = "import sys, rulebooks.books as b; b.installed(); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
