from math import sqrt

import pytest

from rulebooks.as_built import Approved, Specimens
from rulebooks.bki_fishing_2022 import BOOK
from rulebooks.engine import check
from rulebooks.mending import suggest
from rulebooks.problems import BadDesign
from rulebooks.yardsticks import Reading

G = "glass_weight_gm2"
BOTTOM = {"kind": "bottom_shell", "spacing_mm": 500}
SIDE = {"kind": "side_shell", "spacing_mm": 500}
BASIC_BOTTOM = 1.2 * 1.57 * 500 * sqrt(30.29)
TEST = {
    "kind": "laminate_test",
    "sample": "bottom",
    "glass_results_percent": "39 40 41",
    "tensile_results_mpa": "120 121 122 124 125 126",
    "modulus_results_mpa": "10100; 10100; 10100; 10100; 10100; 10100",
    "bending_results_mpa": "200 200 200 200 200 200",
}


@pytest.mark.parametrize(
    ("member", "basic"),
    [
        (BOTTOM, 1.57 * 500 * sqrt(30.29)),
        (BOTTOM | {"x_m": 4}, 1.57 * 500 * sqrt(30.29)),
        (BOTTOM | {"spacing_mm": 250}, 1.1 * 400 * sqrt(30.29)),
        (BOTTOM | {"span_m": 0.75}, 1.57 * 500 * (0.54 + 0.23 * 1.5) * sqrt(30.29)),
        (BOTTOM | {"span_m": 1.5}, 1.57 * 500 * sqrt(30.29)),
        (BOTTOM | {"spacing_mm": 750, "span_m": 0.5}, 1.57 * 500 * 0.885 * sqrt(30.29)),
        (BOTTOM | {"curvature_mm": 14}, 1.57 * 500 * sqrt(30.29)),
        (BOTTOM | {"curvature_mm": 25}, 1.57 * 500 * (1.1 - 3 * 0.05) * sqrt(30.29)),
        (BOTTOM | {"curvature_mm": 80}, 1.57 * 500 * 0.8 * sqrt(30.29)),
        (BOTTOM | {"spacing_mm": 300, "curvature_mm": 80}, 1.1 * 400 * sqrt(30.29)),
        (SIDE, 1.57 * 500 * sqrt(20.56)),
        (SIDE | {"x_m": 3.99}, 1.57 * 500 * sqrt(15 + 1.41)),
        ({"kind": "keel"}, 2.35 * 400 * sqrt(30.29)),
        ({"kind": "bulkhead", "spacing_mm": 500, "head_m": 1.44}, 5.4 * 500 * 1.2),
        ({"kind": "bulkhead", "spacing_mm": 250, "head_m": 1.44}, 3.8 * 400 * 1.2),
        ({"kind": "bulkhead", "spacing_mm": 250, "head_m": 0.25}, 1200),
    ],
)
def test_the_tables_give_a_glass_weight_that_a_fishing_vessel_takes_a_fifth_more_of(
    required, member, basic
):
    assert required(G, member) == 1.2 * basic


@pytest.mark.parametrize(("category", "c"), [("II", 0.95), ("III", 0.9), ("IV", 0.85), ("V", 0.85)])
def test_a_category_eases_the_load_on_the_shell_but_not_a_bulkhead(required, category, c):
    assert required(G, BOTTOM, category=category) == BASIC_BOTTOM * sqrt(c)
    bulkhead = {"kind": "bulkhead", "spacing_mm": 500, "head_m": 1}
    assert required(G, bulkhead, category=category) == 1.2 * 5.4 * 500


def test_speed_raises_the_shell_up_to_the_greatest_speed_of_the_table(required):
    assert required(G, BOTTOM, speed_kn=18) == BASIC_BOTTOM * (0.34 * sqrt(6) + 0.355)
    F_VS = (0.024 * 6 + 0.91) * (1.018 - 0.024)
    assert required(G, SIDE, speed_kn=18) == 1.2 * 1.57 * 500 * F_VS * sqrt(20.56)
    capped = 12 * 10**0.25 / 3
    assert required(G, BOTTOM, speed_kn=30) == BASIC_BOTTOM * (0.34 * sqrt(capped) + 0.355)


@pytest.mark.parametrize(("offer", "verdict"), [(4600, "fail"), (4700, "referred"), (5200, "pass")])
def test_the_bottom_aft_has_two_readings(results, offer, verdict):
    # 942 √24.23 = 4637 under the aft load, and 942 √30.29 = 5184 under the fore load.
    result = results(BOTTOM | {"x_m": 2, G: offer})[G]
    assert (result.required, result.verdict) == (pytest.approx(BASIC_BOTTOM), verdict)


def test_the_bottom_is_no_lighter_than_the_side_beside_it_must_be(required, results):
    wide = SIDE | {"spacing_mm": 800}
    assert required("glass_weight_as_side_gm2", BOTTOM, SIDE, wide) == 1.2 * 1256 * sqrt(20.56)
    assert "glass_weight_as_side_gm2" not in results(BOTTOM, wide | {"x_m": 1})


def test_glass_content_and_tested_strength_correct_weight_and_thickness(required):
    panel, t = BOTTOM | {"thickness_mm": 12}, BASIC_BOTTOM * 0.7 / 300
    rich = {"glass_content_percent": 40}
    tested = rich | {"bending_strength_mpa": 200}
    assert required(G, panel, **rich) == BASIC_BOTTOM * 1.28
    assert required(G, panel, **tested) == BASIC_BOTTOM * 5.27 * 0.4 / 1.48 * sqrt(0.76)
    assert required("thickness_mm", panel, **rich) == t * sqrt(1 / (3.3 * 0.16 + 0.703))
    assert required("thickness_mm", panel, **tested) == t * sqrt(0.76)


def test_a_higher_tested_strength_passes_only_with_its_glass_content(results):
    # At 230 N/mm², K_w is 0.81 for 30 % glass, but 1.55 for the 50 % that such a laminate has.
    panel, strong = BOTTOM | {G: 4500}, {"bending_strength_mpa": 230}
    assert results(panel, **strong)[G].verdict == "referred"
    assert results(panel, **strong, glass_content_percent=30)[G].verdict == "pass"
    assert results(panel, **strong, glass_content_percent=50)[G].verdict == "fail"


def test_a_schedule_with_roving_is_held_to_its_own_glass_content(results):
    # 2400 g of mat and 3000 g of roving weigh 8000 + 6000 g laid: 5400 / 14000 is glass.
    found = results(BOTTOM | {"laminate": "CSM400 + 5x(CSM400 + WR600)"})
    assert found[G].required == pytest.approx(BASIC_BOTTOM * (2.8 * 5400 / 14000 + 0.16))
    assert (found[G].offered, found[G].verdict) == (5400, "fail")
    assert found["least_thickness_mm"].offered == pytest.approx(5.4 / 2.6 + 8.6 / 1.2)


def test_rovings_laid_together_or_a_heavy_first_ply_are_referred(results):
    found = results(BOTTOM | {"laminate": "CSM600 + 14xWR800"})
    assert (found[G].verdict, found["first_ply_gm2"].verdict) == ("referred", "referred")


def test_a_light_schedule_is_mended_with_plies(design, results):
    light = BOTTOM | {"laminate": "CSM300 + 3x(CSM450 + WR800)"}
    mend = next(m for m in suggest(design(light), "Member 1") if set(m.changes) == {"laminate"})
    assert results(light | mend.changes)[G].verdict == "pass"


@pytest.mark.parametrize(
    ("member", "thinnest"),
    [
        ({"kind": "deck"}, 2.5),
        ({"kind": "deckhouse_panel"}, 2.5),
        ({"kind": "integral_tank", "head_m": 2}, 5),
    ],
)
def test_a_lost_table_is_referred_but_its_least_thickness_still_holds(results, member, thinnest):
    found = results(member | {"spacing_mm": 400, G: 900})
    assert (found[G].required, found[G].offered, found[G].verdict) == (None, 900, "referred")
    assert "Table 2.1" in found[G].reason
    # 900 g/m² of mat is 2.1 mm.
    assert (found["least_thickness_mm"].required, found["least_thickness_mm"].verdict) == (
        thinnest,
        "fail",
    )


def test_keel_width_chines_wash_plates_and_plywood(required, results):
    assert required("width_mm", {"kind": "keel"}) == 25 * 10 + 300
    assert required(G, {"kind": "chine"}, SIDE | {G: 4300}) == 8600
    assert results({"kind": "chine", G: 9000})[G].verdict == "missing"
    assert required(G, {"kind": "fin_cover"}, BOTTOM | {G: 5200}, SIDE | {G: 6000}) == 2600
    assert required(G, {"kind": "wash_plate"}) == 2400
    plywood = results({"kind": "plywood_bulkhead", "span_m": 1, "thickness_mm": 18})
    assert plywood["thickness_mm"].verdict == "referred"


def test_flanges_widen_with_the_glass_after_the_first_layer(required):
    plies = {"laminate": "CSM300 + 4xCSM450"}
    assert required("flange_mm", {"kind": "hat_flange"} | plies) == 25 + 12 * 3
    assert required("flange_mm", {"kind": "hat_flange", G: 600}) == 50
    angle = {"kind": "bonding_angle", "attached_gm2": 3000} | plies
    assert required("flange_mm", angle) == 50 + 25 * 3
    assert required(G, angle) == 1500
    assert required(G, angle | {"attached_gm2": 1200}) == 900


# Table 2.10 as printed: each row's widths, then its weights.
@pytest.mark.parametrize(
    ("length", "plywood", "widths", "weights"),
    [
        (8.9, 10, "50 75 50 60 50", "1150 2250 1150 1800 900"),
        (9.9, 10, "50 75 50 60 50", "1150 2250 1150 1800 900"),
        (10.9, 12, "60 90 60 75 50", "1350 2700 1350 2250 1150"),
        (11.9, 15, "70 105 70 90 60", "1700 3150 1700 2700 1350"),
        (14.9, 18, "90 135 90 155 75", "2050 3800 2050 3250 1650"),
        (17, 10, "100 150 100 130 90", "2350 4350 2350 3750 1900"),
        (8, 19, "100 150 100 130 90", "2350 4350 2350 3750 1900"),
    ],
)
def test_plywood_is_bonded_by_the_heavier_row(results, length, plywood, widths, weights):
    columns = [("main", "both"), ("fore", "one"), ("fore", "both"), ("aft", "one"), ("aft", "both")]
    member = {"kind": "plywood_bonding", "plywood_mm": plywood}
    size = {"hull_length_m": length, "waterline_length_m": length}
    found = [results(member | {"place": place, "sides": sides}, **size) for place, sides in columns]
    assert " ".join(f"{each['flange_mm'].required:g}" for each in found) == widths
    assert " ".join(f"{each[G].required:g}" for each in found) == weights


def test_plywood_beyond_the_table_is_referred_and_the_main_bulkhead_needs_both_sides(results):
    found = results({"kind": "plywood_bonding", "plywood_mm": 22, "place": "main", "sides": "one"})
    assert (found[G].verdict, found["bonded_sides"].verdict) == ("referred", "fail")


def test_a_laminate_test_is_held_to_the_formulas_for_its_glass_content(results):
    found = results(TEST, bending_strength_mpa=181)
    assert {name: (r.required, r.offered, r.verdict) for name, r in found.items()} == {
        "tensile_strength_mpa": (pytest.approx(1278 * 0.16 - 204 + 123), 123, "fail"),
        "tensile_modulus_mpa": (pytest.approx(10_050), 10_100, "pass"),
        "bending_strength_mpa": (pytest.approx(502 * 0.16 + 106.8), 200, "pass"),
        "stated_bending_strength_mpa": (180, 181, "fail"),
    }
    five = results(TEST | {"bending_results_mpa": "200 200 200 200 200"})
    assert five["bending_strength_mpa"].verdict == "missing"
    with pytest.raises(BadDesign, match="decimal point"):
        results(TEST | {"glass_results_percent": "39,5 40 41"})


def test_compressive_and_shear_results_are_judged_where_they_are_given(results):
    more = {
        "compressive_results_mpa": "130 132",
        "shear_results_mpa": "70",
        "shear_modulus_results_mpa": "2900 3000",
        "interlaminar_results_mpa": "15 15.5",
    }
    found = [(r.required, r.verdict) for r in results(TEST | more).values()]
    assert found[3:] == [
        (pytest.approx(60 + 72), "fail"),
        (pytest.approx(32 + 38), "pass"),
        (pytest.approx(680 + 2240), "pass"),
        (pytest.approx(22.5 - 7), "fail"),
    ]


STRESS = {
    "kind": "laminate_stress",
    "load_case": "static",
    "load_changes": 99,
    "temperature": "room",
}
# Ageing, hand lay-up, scatter and moisture.
ALWAYS = 0.8 * 0.9 * 0.9 * 0.8


@pytest.mark.parametrize(
    ("change", "share"),
    [
        ({}, 1 / 1.1),
        ({"load_case": "extreme", "prepreg": True}, 1 / 0.9 / 1.1),
        ({"load_case": "sea", "load_changes": 100}, 0.75 * 0.8 / 2),
        ({"load_case": "tank", "load_changes": 1000, "temperature": "raised"}, 0.5 * 0.4 * 0.9 / 2),
    ],
)
def test_a_calculated_stress_is_held_to_the_reduced_strength(required, change, share):
    assert required("stress_mpa", STRESS | change) == (115.02 - 153 + 123) * ALWAYS * share
    assert required("stress_mpa", STRESS | change, tensile_strength_mpa=110) == 110 * ALWAYS * share


@pytest.mark.parametrize(
    ("stress", "changes", "verdict"),
    [(51.8, 1, "pass"), (51.84, 1, "fail"), (1, 10**6, "referred")],
)
def test_a_stress_stays_below_its_bound_and_within_the_table(results, stress, changes, verdict):
    member = STRESS | {"stress_mpa": stress, "load_changes": changes}
    assert results(member, tensile_strength_mpa=110)["stress_mpa"].verdict == verdict


def test_a_tested_strength_must_be_borne_out_by_a_higher_mean(design):
    (claim,) = check(design(BOTTOM, bending_strength_mpa=180)).claims
    assert (claim.key, claim.value) == ("bending_strength_mpa", pytest.approx(200))


def test_measurements_rerun_the_check(design):
    def short(*readings, tests=(), **boat):
        built = design(BOTTOM | {G: 5200}, **boat)
        found = Approved(built, BOOK.schemes[0].yardstick).compare(check(built), readings, tests)
        return {s.result.quantity for s in found.shortfalls if s.result.member == "Member 1"}

    # 5184 g/m² and 12.1 mm are required.
    assert short(Reading("Member 1", "thickness_mm", 12.2)) == set()
    assert short(Reading("Member 1", "thickness_mm", 12)) == {"thickness_mm"}
    assert short(Reading("Member 1", "spacing_mm", 510)) == {G}
    assert short(*(Reading("Whole vessel", "glass_content_percent", x) for x in (29, 32))) == {G}
    assert short(tests=[Specimens(design(TEST | {"name": "Coupon"}).members[0])]) == {G}
    # A mean of 160 bears out no more than 144 N/mm².
    mean = Reading("Whole vessel", "bending_strength_mpa", 160)
    assert short(mean, bending_strength_mpa=152) == {G}
    assert short(mean) == set()
