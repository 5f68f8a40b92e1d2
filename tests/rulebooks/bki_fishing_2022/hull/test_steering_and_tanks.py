from math import cbrt, sqrt

import pytest

from rulebooks.problems import BadDesign

STEEL = {"yield_mpa": 235, "tensile_mpa": 400}
STRONG = {"yield_mpa": 470, "tensile_mpa": 800}
RUDDER = STEEL | {
    "kind": "rudder",
    "support": "spade",
    "area_m2": 0.5,
    "mean_height_m": 1,
    "centre_m": 0.2,
    "axis_m": 0.1,
    "least_lever_m": 0.05,
    "bending_arm_m": 0.6,
}
# Λ = 2, r = 0.1 m and t / r = 6.
C_R = 1.2 * 1.36 * 132 * 81 * 0.5
Q_R = 0.1 * C_R
D_T = 3.8 * cbrt(Q_R)
D_V = D_T * 49 ** (1 / 6)


@pytest.mark.parametrize(
    ("change", "boat", "torque"),
    [
        ({}, {}, Q_R),
        ({}, {"category": "V"}, Q_R),
        ({}, {"speed_kn": 5}, Q_R * 7.2**2 / 81),
        ({}, {"speed_kn": 30}, Q_R * 144 * sqrt(10) / 81),
        ({"axis_forward": True}, {}, 3 * Q_R),
        ({"least_lever_m": 0.15}, {}, 1.5 * Q_R),
        ({"skeg_area_m2": 0.5}, {}, Q_R / 1.36),
        ({"skeg_area_m2": 0.125}, {}, Q_R * (1.21 + 0.4 * 0.08) / 1.36),
        ({"axis_m": 0.4}, {}, 2 * Q_R),
        (STRONG, {}, Q_R / 2),
    ],
)
def test_the_head_of_the_stock_carries_the_torque(required, change, boat, torque):
    assert required("head_mm", RUDDER | change, **boat) == 3.8 * cbrt(torque)


def test_table_2_4_is_as_printed(results):
    printed = "0,66 0,83 1,00 1,12 1,21 1,29 1,36 1,41 1,45 1,48 1,50 1,52 1,53"
    for n, text in enumerate(printed.split()):
        steps = results(RUDDER | {"area_m2": 1 / (0.5 + n / 4)})["head_mm"].steps
        assert next(s.value for s in steps if s.symbol == "κ_1") == float(text.replace(",", "."))


@pytest.mark.parametrize(
    ("change", "bending", "middle"),
    [
        ({}, 48, 1.15),
        ({"free_of_bending": True}, 48, 1.15),
        ({"support": "heel"}, 3, 1),
        ({"support": "semi_spade"}, 48, 1),
        ({"support": "semi_spade", "lower_area_m2": 0.25}, 12, 1),
        ({"support": "heel", "free_of_bending": True}, 0, 1),
    ],
)
def test_the_stock_is_thicker_where_it_bends(required, change, bending, middle):
    D_v = D_T * (bending + 1) ** (1 / 6)
    assert required("stock_mm", RUDDER | change) == D_v
    assert required("middle_mm", RUDDER | change) == (D_v + D_T) / 2 * middle


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "pass"),
        ({"least_lever_m": None}, "referred"),
        ({"least_lever_m": None, "axis_m": 0.2}, "referred"),
        ({"support": "heel", "free_of_bending": True}, "referred"),
        ({"axis_m": 0.3}, "referred"),
        ({"mean_height_m": 1.4}, "referred"),
        ({"bending_arm_m": None}, "missing"),
    ],
)
def test_a_stock_passes_only_with_all_that_it_rests_on(results, change, verdict):
    assert results(RUDDER | {"stock_mm": 120} | change)["stock_mm"].verdict == verdict


def test_a_tube_counts_as_the_solid_stock_of_its_modulus(results):
    found = results(RUDDER | {"stock_mm": 100, "bore_mm": 84})
    assert found["stock_mm"].offered == pytest.approx(cbrt((100**4 - 84**4) / 100))
    assert (found["wall_mm"].required, found["wall_mm"].verdict) == (10, "fail")


COUPLING = {"kind": "rudder_coupling", "bolts": 6, "bolt_yield_mpa": 470, "flange_yield_mpa": 235}
SOLE = STEEL | {"kind": "sole_piece", "distance_m": 0.8}
BEARING = {
    "kind": "rudder_bearing",
    "position": "lower",
    "material": "ptfe",
    "distance_m": 0.4,
    "arm_m": 0.6,
    "diameter_mm": 70,
}
TILLER = STEEL | {"kind": "tiller", "radius_m": 0.25}
SPARE = STEEL | {"kind": "emergency_tiller", "radius_m": 1}
DOUBLE = STEEL | {"kind": "double_arm_bracket", "shaft_mm": 50, "arm_length_mm": 400}
SINGLE = DOUBLE | {"kind": "single_arm_bracket"}
KEEL = {
    "kind": "keel_bolts",
    "ballast_t": 3,
    "centre_mm": 500,
    "pairs": "2x 120/200; 80/150",
    "yield_mpa": 235,
}
TANK = STEEL | {"kind": "tank_plate", "spacing_mm": 400, "span_m": 0.6, "head_m": 1, "filler_m": 0}
STIFFENER = TANK | {"kind": "tank_stiffener", "filler_m": 1}
SPACE = {"kind": "tank_space", "free_breadth_m": 1, "free_length_m": 1}


@pytest.mark.parametrize(
    ("part", "quantity", "expected"),
    [
        (COUPLING, "bolt_mm", 1.1 * 0.65 * D_V * sqrt(1 / 12)),
        (COUPLING | {"keyed": True}, "bolt_mm", 0.65 * D_V * sqrt(1 / 12)),
        (COUPLING, "flange_mm", 0.65 * D_V * sqrt(1 / 6)),
        (COUPLING, "collar_mm", D_V + 10),
        (COUPLING, "bolts", 6),
        (COUPLING, "bolt_yield_mpa", 235),
        (COUPLING, "highest_bolt_yield_mpa", 650),
        (COUPLING | {"bolt_mm": 20}, "edge_distance_mm", 24),
        (COUPLING | {"flange_mm": 22}, "collar_thickness_mm", 22),
        (SOLE, "section_modulus_cm3", C_R / 2 * 0.8 / 80),
        (SOLE | {"distance_m": 0.2} | STRONG, "section_modulus_cm3", C_R / 2 * 0.5 * 0.5 / 80),
        (SOLE, "vertical_modulus_cm3", C_R / 2 * 0.8 / 160),
        (SOLE | {"rudder_post": True}, "vertical_modulus_cm3", C_R / 2 * 0.8 / 240),
        (SOLE, "area_mm2", C_R / 2 / 48),
        (SOLE | STRONG, "stress_mpa", 230),
        (BEARING, "length_mm", 2.5 * C_R / (70 * 2.5)),
        (BEARING | {"position": "upper", "diameter_mm": 40}, "length_mm", 1.5 * C_R / (40 * 2.5)),
        (BEARING | {"material": "polyamide", "diameter_mm": 40}, "length_mm", 2.5 * C_R / 200),
        (BEARING | {"material": "bronze", "diameter_mm": 40}, "length_mm", 2.5 * C_R / 280),
        (BEARING | {"material": "bronze"}, "length_mm", 1.2 * 70),
        (STRONG | {"kind": "rudder_tube"}, "thickness_mm", 0.9 * 3 * sqrt(0.5)),
        (TILLER | STRONG, "hub_mm", 1.9 * D_T * sqrt(0.5)),
        (TILLER, "section_modulus_cm3", Q_R / (0.35 * 235)),
        (TILLER | {"split_hub": True, "bolt_offset_mm": 40}, "bolt_area_cm2", 0.22 * D_T**3 / 4000),
        (SPARE, "section_modulus_cm3", 0.75 * Q_R / (0.35 * 235)),
        (SPARE, "stock_mm", 0.9 * D_T),
        (SPARE, "across_flats_mm", 0.87 * D_T),
        (SPARE, "square_height_mm", 0.8 * D_T),
        ({"kind": "steering_cable", "radius_m": 0.25}, "breaking_strength_n", 16 * Q_R),
        (DOUBLE, "thickness_mm", 20),
        (DOUBLE, "area_mm2", 1000),
        (DOUBLE | {"arm_length_mm": 1100}, "area_mm2", 2000),
        (DOUBLE, "boss_length_mm", 135),
        (DOUBLE, "boss_wall_mm", 12.5),
        (SINGLE, "section_modulus_cm3", 25),
        (SINGLE | {"arm_length_mm": 1100}, "boss_modulus_cm3", 35),
        (SINGLE | {"shaft_mm": 51}, "row_spacing_mm", 150),
        (SINGLE | {"shaft_mm": 65} | STRONG, "bolt_mm", 20),
        (SINGLE | {"bolt_mm": 20}, "edge_distance_mm", 24),
        (SINGLE | {"bolt_mm": 20}, "flange_mm", 20),
        # The scantling widths are 140, 140 and 100 mm.
        (KEEL, "root_mm", sqrt(2 * 29_430 * 500 * 140 / (235 * 49_200))),
        (KEEL | {"ballast_t": 0.5}, "root_mm", 12),
        (KEEL | {"root_mm": 20}, "washer_mm", 80),
        (KEEL | {"root_mm": 20}, "washer_thickness_mm", 5),
        (TANK, "thickness_mm", 4 * 0.4 * sqrt(1.5) * 0.885),
        (STIFFENER, "section_modulus_cm3", 0.4 * 2 * 0.36 * 5),
        (STIFFENER | {"bracketed": True} | STRONG, "section_modulus_cm3", 0.4 * 2 * 0.36 * 1.7),
        ({"kind": "tank_test", "head_m": 1.2}, "test_head_m", 2),
        ({"kind": "tank_test", "head_m": 1.6}, "test_head_m", 2.4),
        (SPACE, "free_breadth_m", 1),
        (SPACE, "free_length_m", 2),
        ({"kind": "tank_cover", "cover_mm": 3}, "bolt_mm", 8),
        ({"kind": "tank_cover", "cover_mm": 5}, "bolt_mm", 10),
        ({"kind": "tank_cover", "cover_mm": 5}, "pitch_mm", 40),
    ],
)
def test_each_part_is_as_its_clause_has_it(required, part, quantity, expected):
    assert required(quantity, part, RUDDER, category="V") == expected


def test_table_2_7_is_as_printed(results):
    printed = {2: (85, 12), 4: (100, 12), 6: (115, 12), 8: (125, 12), 10: (135, 12), 25: (140, 16)}
    printed |= {45: (150, 16), 60: (150, 20), 80: (155, 22), 100: (160, 24), 101: (None, None)}
    for modulus, row in printed.items():
        found = results(SINGLE | {"shaft_mm": cbrt(modulus / 0.0002), "arm_length_mm": 100})
        assert (found["row_spacing_mm"].required, found["bolt_mm"].required) == row


def test_stresses_combine_bending_and_shear(results):
    sizes = {"section_modulus_cm3": 12, "area_mm2": 200}
    tiller = results(TILLER | sizes, RUDDER)["stress_mpa"]
    assert tiller.offered == pytest.approx(sqrt((Q_R / 12) ** 2 + 3 * (4 * Q_R / 200) ** 2))
    sole = results(SOLE | sizes, RUDDER)["stress_mpa"]
    assert sole.offered == pytest.approx(C_R / 2 * sqrt((0.8 / 12) ** 2 + 3 / 200**2))


def test_a_bearing_on_a_heel_takes_only_its_share(required):
    bearing = BEARING | {"distance_m": 1, "diameter_mm": 30}
    assert required("length_mm", bearing, RUDDER | {"support": "heel"}) == 0.6 * C_R / 75


@pytest.mark.parametrize(("arm", "verdict"), [(0.6, "pass"), (0.3, "referred")])
def test_a_spade_loads_its_bearings_with_the_arm_that_bends_its_stock(results, arm, verdict):
    bearing = BEARING | {"arm_m": arm, "length_mm": 200}
    assert results(bearing, RUDDER)["length_mm"].verdict == verdict


@pytest.mark.parametrize(("bore", "verdict"), [(None, "pass"), (60, "referred")])
def test_the_emergency_square_is_for_a_solid_stock(results, bore, verdict):
    found = results(SPARE | {"stock_mm": 70, "across_flats_mm": 62}, RUDDER | {"bore_mm": bore})
    assert (found["stock_mm"].verdict, found["across_flats_mm"].verdict) == (verdict, verdict)


def test_a_part_must_say_which_of_two_rudders_it_serves(results, required):
    big = RUDDER | {"name": "Big", "axis_forward": True}
    assert results(TILLER | {"hub_mm": 500}, RUDDER, big)["hub_mm"].verdict == "missing"
    assert required("hub_mm", TILLER | {"rudder": "Big"}, RUDDER, big) == 1.9 * D_T * cbrt(3)


@pytest.mark.parametrize(("length", "failed"), [(70, 1), (80, 0), (120, 0), (130, 1)])
def test_a_cone_tapers_from_1_in_8_to_1_in_12(results, length, failed):
    cone = {"kind": "rudder_cone", "large_end_mm": 60, "small_end_mm": 50, "cone_length_mm": length}
    assert sum(result.verdict == "fail" for result in results(cone).values()) == failed


@pytest.mark.parametrize(("length", "filler"), [(9.9, 0.25), (10, 0.5), (14.9, 0.5), (15, 1)])
def test_a_tank_is_loaded_to_a_least_filler_height(required, length, filler):
    size = {"hull_length_m": length, "waterline_length_m": length}
    assert required("thickness_mm", TANK, **size) == 1.6 * 0.885 * sqrt(1 + filler)


@pytest.mark.parametrize(
    ("boat", "referred"),
    [
        ({"speed_kn": 10.8, "displacement_t": 20}, set()),
        # 0.094 (100 − 15.8) = 7.91 t, and v_max = 21.3 kn.
        ({"speed_kn": 11, "displacement_t": 7.9}, set()),
        ({"speed_kn": 11, "displacement_t": 8}, {"displacement_t"}),
        ({"speed_kn": 22}, {"speed_kn"}),
        ({"speed_kn": 32.4}, {"speed_kn", "speed_ratio"}),
        ({"speed_kn": 36, "hull_length_m": 20, "waterline_length_m": 20}, {"speed_kn"}),
    ],
)
def test_a_fast_or_heavy_vessel_is_referred(results, boat, referred):
    found = {name: r.verdict for name, r in results(**boat).items() if r.verdict != "pass"}
    assert found == dict.fromkeys(referred, "referred")


@pytest.mark.parametrize(
    ("boat", "message"),
    [
        ({"hull_length_m": 26, "waterline_length_m": 23}, "6 to 24 m"),
        ({"hull_length_m": 6.5, "waterline_length_m": 5}, "6 to 24 m"),
        ({"decking": "open", "category": "IV"}, "must be V"),
        ({"decking": "partially_decked", "category": "III"}, "must be IV or V"),
        ({"hull_material": "wood"}, "is for a hull of grp"),
    ],
)
def test_what_is_outside_the_book_is_refused(design, boat, message):
    with pytest.raises(BadDesign, match=message):
        design({"kind": "keel"}, **boat)
