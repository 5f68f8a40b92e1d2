"""Tank tests, the horn's floors, the double bottom, and the smaller figures of Section 3."""

import pytest

from rulebooks.bki_yacht_2019 import BOOK
from rulebooks.problems import BadDesign

LARGE = {"length_m": 60}
# With B = 8, the diagonal is z = 0.466308 × (4 − y).
FRAME = "0 0; 2 0.2; 3 0.6; 4 2"


def limits(found):
    return {name: (result.limit[:3], result.required) for name, result in found.items()}


def test_a_water_test_reaches_the_higher_of_two_heads(needs, judged):
    assert needs("tank_test", medium="water", pipe_top_m=2.4) == {"test_head_m": 2.5}
    assert needs("tank_test", medium="water", pipe_top_m=2.6) == {"test_head_m": 2.6}
    assert judged("tank_test", medium="water", test_head_m=9)["test_head_m"].verdict == "missing"
    assert limits(judged("tank_test", medium="air")) == {"air_bar": ("max", 0.2)}


def test_a_common_wall_of_fuel_and_oil_needs_approval_besides_its_figures(needs, judged):
    assert needs("fuel_oil_wall", wall_plate_mm=8) == {"corrosion_mm": 1.5, "throat_mm": 4}
    for allowance, verdict in {1.4: "fail", 1.5: "referred"}.items():
        wall = judged("fuel_oil_wall", wall_plate_mm=8, continuous=True, corrosion_mm=allowance)
        assert [result.verdict for result in wall.values()] == [verdict]


def test_a_detached_tank_is_held_against_its_buoyancy(needs, judged):
    tank = {"immersed_m3": 2, "yield_mpa": 235, "normal_stress_mpa": 110}
    # 9.81 × 1025 × 2.
    assert needs("tank_hold_down", **tank) == {"uplift_n": 20_110.5, "stress_mpa": 235}
    assert judged("tank_hold_down", **tank)["stress_mpa"].verdict == "missing"
    # The root of 110² + 3 × 40².
    assert judged("tank_hold_down", **tank, shear_stress_mpa=40)["stress_mpa"].offered == 130


@pytest.mark.parametrize(
    ("rule", "yacht", "required", "verdict"),
    [
        (6, {}, 9, "referred"),
        (2.9, {}, 4.5, "referred"),
        (2, {"material": "composite"}, 3, "referred"),
        (7, {}, 10.5, "fail"),
        (None, {}, None, "missing"),
        (4.9, LARGE, 7.5, "referred"),
    ],
)
def test_floors_over_a_horn_are_half_as_thick_again(judged, rule, yacht, required, verdict):
    floor = judged("horn_floor", rule_thickness_mm=rule, thickness_mm=10, yacht=yacht)
    assert (floor["thickness_mm"].required, floor["thickness_mm"].verdict) == (required, verdict)


def test_the_webs_of_a_curved_horn_give_half_its_modulus(judged):
    steel = {"yield_mpa": 235, "tensile_mpa": 400}
    rudder = steel | {"kind": "rudder", "support": "sole_piece", "section": "naca"}
    rudder |= {"position": "in_jet", "area_m2": 2, "forward_area_m2": 0.4, "mean_height_m": 2}
    rudder |= {"astern_speed_kn": 4, "centre_m": 1, "pintle_m": 2, "horn_depth_m": 1}
    horn = steel | {"material": "steel", "above_pintle_m": 1, "lever_m": 0.3}
    # C_R = 132 × 2 × 12² × 4/3 × 1.1 = 55 757 N, half of it on the pintle: 0.5 × 27 878 / 67.
    for webs, verdict in {208: "referred", 209: "pass"}.items():
        found = judged("rudder_horn", rudder, **horn, web_modulus_cm3=webs)["web_modulus_cm3"]
        assert (found.required, found.verdict) == (pytest.approx(208.05, abs=0.01), verdict)
    # Webs that are entered with a lower section are still set against the root's moment.
    lower = horn | {"above_pintle_m": 0.5}
    found = judged("rudder_horn", rudder, **lower, web_modulus_cm3=150)["web_modulus_cm3"]
    assert (found.required, found.verdict) == (pytest.approx(208.05, abs=0.01), "referred")


def test_an_anchors_head_and_stock_have_their_shares(judged):
    anchor = judged("anchor_parts", whole_mass_kg=300, high_holding_on_k1=True)
    assert limits(anchor) == {"head_mass_kg": ("min", 180), "chain_tensile_mpa": ("min", 400)}
    for stock, verdicts in {59: "referred pass", 60: "pass pass", 61: "pass referred"}.items():
        anchor = judged("anchor_parts", whole_mass_kg=300, stocked=True, stock_mass_kg=stock)
        assert [result.verdict for result in anchor.values()] == verdicts.split()


@pytest.mark.parametrize(
    ("frame", "height"),
    [
        # 0.2 + 0.4 (y − 2) meets the diagonal at y = 2.46523 / 0.866308 = 2.84568.
        (FRAME, 538.27),
        # One segment further out: 0.4 + 1.6 (y − 3) meets it at y = 6.26523 / 2.066308 = 3.03209.
        ("0 0; 2 0,2; 3 0,4; 4 2;", 451.34),
        ("0 0; 4 0; 4 3", 0),
        ("0 0; 2 0.2", None),
        ("3 0.6; 4 2", None),
        ("0 0; 4.1 0.1; 4.1 2", None),
    ],
)
def test_a_double_bottom_reaches_the_frames_crossing_with_the_diagonal(judged, frame, height):
    found = judged("double_bottom", frame_line=frame, margin_height_mm=500)["margin_height_mm"]
    assert found.required == pytest.approx(height, abs=0.01)
    assert found.verdict == ("missing" if height is None else "fail" if height > 500 else "pass")


def test_a_sump_stays_460_mm_above_the_base(judged):
    found = judged("double_bottom", frame_line=FRAME, sump_height_mm=0)["sump_height_mm"]
    assert (found.required, found.verdict) == (460, "fail")


@pytest.mark.parametrize("frame", ["0 0", "0 0; 4", "0 0; 4000 2000", "4 2; 0 0", "0 0; nan 1"])
def test_a_frame_line_that_cannot_be_read_is_refused(fitted, frame):
    with pytest.raises(BadDesign, match="frame_line"):
        fitted({"kind": "double_bottom", "frame_line": frame})


def test_a_hose_sleeve_stays_dry_at_15_degrees(needs):
    # 1000 × tan 15°.
    assert needs("hose_sleeve", from_centreline_mm=1000) == {
        "height_mm": 100,
        "height_for_heel_mm": 267.9492,
    }


def test_a_sleeve_is_referred_if_the_deck_edge_is_under_at_15_degrees(judged):
    # B/2 × tan 15° = 1.072 m, against a freeboard of 1.08 or 1.07.
    for depth, verdict in {3.08: "pass", 3.07: "referred"}.items():
        found = judged(
            "hose_sleeve", from_centreline_mm=1000, height_mm=300, yacht={"depth_m": depth}
        )
        assert found["height_for_heel_mm"].verdict == verdict


def test_an_obstacle_in_the_aiming_circle_is_at_the_societys_discretion(judged):
    for height, verdicts in {0: "pass pass", 100: "pass referred", 101: "fail referred"}.items():
        found = judged("helideck_outfit", aiming_obstacle_mm=height)
        assert [result.verdict for result in found.values()] == verdicts.split()


@pytest.mark.parametrize(
    ("kind", "fields", "field", "value"),
    [
        ("anchor_parts", {"whole_mass_kg": 300}, "chain_tensile_mpa", 399),
        ("tank_test", {"medium": "water"}, "air_bar", 0.21),
        ("tank_test", {"medium": "air", "pipe_top_m": 1}, "test_head_m", 2.4),
        ("hull_protection", {}, "potential_mv", 550),
        ("hull_protection", {"yacht": {"material": "aluminium"}}, "current_mam2", 9),
        ("timber_cut", {}, "layers", 2),
        ("escape_route", {"way": "stairway"}, "dead_end_m", 7.1),
    ],
)
def test_a_stated_figure_is_judged_though_it_was_not_asked_for(judged, kind, fields, field, value):
    assert field not in judged(kind, **fields)
    assert judged(kind, **fields, **{field: value})[field].verdict == "fail"


def test_an_anchors_head_is_no_heavier_than_the_anchor(fitted):
    with pytest.raises(BadDesign, match="head_mass_kg"):
        fitted({"kind": "anchor_parts", "whole_mass_kg": 300, "head_mass_kg": 1500})


def test_escapes_are_wide_railed_and_not_too_steep(judged):
    def route(way, **fields):
        return limits(judged("escape_route", way=way, yacht=LARGE, **fields))

    wide = {"width_mm": ("min", 700), "handrails": ("min", 1)}
    assert route("corridor", width_mm=1799) == wide | {"dead_end_m": ("max", 7)}
    assert route("corridor", width_mm=1800)["handrails"] == ("min", 2)
    assert route("stairway", width_mm=800) == wide | {"slope_deg": ("max", 50)}
    assert route("small_space_stairway", width_mm=800) == wide | {"slope_deg": ("max", 60)}
    assert route("machinery_stairway") == {"slope_deg": ("max", 60)}
    assert route("trunk") == {"width_mm": ("min", 800)}


def test_under_500_gt_only_a_dead_end_fails(judged):
    for tonnage, narrow in {499: "referred", 500: "fail"}.items():
        sizes = {"width_mm": 650, "dead_end_m": 7.1, "yacht": {"gross_tonnage": tonnage}}
        found = judged("escape_route", way="corridor", **sizes)
        assert (found["width_mm"].verdict, found["dead_end_m"].verdict) == (narrow, "fail")


def test_facings_amount_to_a_veneer_of_two_and_a_half_millimetres(judged):
    assert limits(judged("lining", lined_m2=80)) == {
        "facings_m3": ("max", 0.2),
        "calorific_mjm2": ("max", 45),
        "draught_stops_m": ("max", 14),
    }
    for sprinklered, verdict in {False: "fail", True: "referred"}.items():
        found = judged("lining", lined_m2=80, facings_m3=0.21, sprinklered=sprinklered)
        assert found["facings_m3"].verdict == verdict


@pytest.mark.parametrize(
    ("kind", "field", "passes", "fails"),
    [
        ("combustible_duct", "length_m", 2, 2.01),
        ("combustible_duct", "duct_m2", 0.02, 0.021),
        ("combustible_duct", "from_division_mm", 600, 599),
        ("fire_details", "aluminium_rise_degc", 200, 201),
        ("fire_details", "pipe_in_a_degc", 951, 950),
        ("fire_details", "pipe_in_b_degc", 851, 850),
        ("fire_details", "insulation_run_mm", 450, 449),
        ("fire_details", "door_vent_m2", 0.05, 0.051),
        ("fire_details", "past_damper_m", 5, 4.99),
        ("fire_details", "oven_distance_mm", 500, 499),
        ("fire_details", "oven_shield_gap_mm", 30, 29),
        ("fire_details", "special_outfit_m2", 50, 51),
        ("fire_equipment", "flash_point_degc", 55, 54),
        ("fire_equipment", "foam_tank_l", 20, 19),
        ("fire_equipment", "foam_lpm", 1500, 1499),
        ("fire_equipment", "garage_surface_degc", 200, 201),
        ("helideck_outfit", "aiming_obstacle_mm", 100, 101),
        ("helideck_outfit", "clear_zone_obstacle_mm", 250, 251),
        ("helideck_outfit", "friction", 0.6, 0.59),
        ("helideck_outfit", "rail_outreach_m", 1.5, 1.49),
        ("helideck_outfit", "rail_load_knm2", 2, 1.99),
        ("helideck_outfit", "fuel_vent_m", 3, 2.99),
        ("helideck_outfit", "pump_room_opening_m", 3, 2.99),
        ("door_control", "height_mm", 1600, 1599),
    ],
)
def test_each_side_of_a_fixed_figure(judged, kind, field, passes, fails):
    verdicts = [judged(kind, **{field: x})[field].verdict for x in (passes, fails, None)]
    assert verdicts == ["pass", "fail", "missing"]


def test_only_the_details_that_are_stated_are_judged(judged):
    assert set(judged("fire_details", door_vent_m2=0.04)) == {"door_vent_m2"}


def test_a_relief_holds_a_compressor_stage_within_a_tenth(judged):
    found = judged("pressure_test", item="gas_compressor", working_bar=300, relief_bar=331)
    assert (found["relief_bar"].required, found["relief_bar"].verdict) == (
        pytest.approx(330),
        "fail",
    )


def test_each_gas_has_its_own_colour(judged):
    codes = {"oxygen": "white", "nitrogen": "black", "air": "white_and_black", "nitrox": "other"}
    for gas, code in codes.items():
        for colour in codes.values():
            found = judged("gas_marking", gas=gas, colour=colour)
            assert found["right_colour"].verdict == ("pass" if colour == code else "fail")
            assert found["right_colour"].unit == "yes/no"
        assert [r.verdict for r in found.values()][1:] == ([] if gas == "air" else ["fail"])
    found = judged("gas_marking", gas="oxygen", labelled=True)
    assert [result.verdict for result in found.values()] == ["missing", "pass"]


@pytest.mark.parametrize(
    ("key", "allowed", "refused"),
    [
        ("cone_contact_percent", 70, 69),
        ("gauge_contact_percent", 80, 79),
        ("turning_heel_deg", 12, 13),
    ],
)
def test_what_only_a_surveyor_can_read_is_a_condition(key, allowed, refused):
    (condition,) = (each for each in BOOK.schemes[0].conditions if each.key == key)
    assert condition.allows(allowed)
    assert not condition.allows(refused)
