"""2.B.2.3, 2.C and 2.D.4. A head of 3.7 m gives p = 37 kN/m², and p / σ_perm = 0.2 on plating."""

from math import cos, pi, radians, sqrt

import pytest

from rulebooks.bki_yacht_2019.metal.plating import rounded
from rulebooks.engine import check
from rulebooks.problems import BadDesign
from rulebooks.quantities import constant

PLATE = {"kind": "bulkhead", "head_m": 3.7, "spacing_mm": 600}
STAY = {"kind": "bulkhead_stiffener", "head_m": 3, "spacing_mm": 500, "span_m": 2}
T_0 = 22.4 * 0.6 * sqrt(0.2)  # 6.01
W, A = 125 * 30 * 0.5 * 4 / 150, 5 * 30 * 0.5 * 2 / 100  # 50 and 1.5
ALUMINIUM = {"material": "aluminium", "yield_mpa": 125, "tensile_mpa": 275}


def test_plate_thickness_by_aspect_ratio_and_curvature(step):
    for span, f_a in {0.6: 0.77, 1.14: 0.977, 1.2: 1, 1.3: 1}.items():
        assert step("t_0", PLATE | {"span_m": span}) == T_0 * f_a
    assert step("t_0", PLATE | {"spacing_mm": 1300, "span_m": 0.6}) == T_0
    for ratio, f_c in {0.03: 1, 0.04: 0.98, 0.1: 0.8, 0.2: 0.8}.items():
        assert step("t_0", PLATE | {"curvature": ratio}) == T_0 * f_c


def test_thickness_rounds_down_by_a_fifth_of_a_millimetre_at_most():
    for t, size in {4.0: 4, 4.2: 4, 4.201: 4.5, 4.5: 4.5, 4.7: 4.5, 4.701: 5}.items():
        assert rounded(constant(t)).value == size


def test_the_corrosion_allowance_is_added_after_rounding(required):
    for exposure, t_k in {
        "general": 0.5,
        "oil_tank": 0.7,
        "ballast_tank": 1,
        "under_deckhouse": 1,
        "chain_locker": 2,
    }.items():
        assert required("thickness_mm", PLATE | {"exposure": exposure}) == 6 + t_k
    assert required("thickness_mm", PLATE | {"kind": "tank_plate"}) == 7
    assert required("thickness_mm", PLATE | {"corrosion_mm": 0}) == 6.5
    # 6.01 × sqrt(1.5875) = 7.57
    assert required("thickness_mm", PLATE, **ALUMINIUM) == 7.5
    assert required("thickness_mm", PLATE | {"corrosion_mm": 0.3}, **ALUMINIUM) == 7.8


def test_minimum_thicknesses_are_neither_rounded_nor_increased(results):
    root = sqrt(0.72 * 24)
    minimums = {"bottom_shell": 0.9 * root, "side_shell": 0.8 * root, "deck": 0.7 * root, "wall": 3}
    for kind, t_min in minimums.items():
        result = results({"kind": kind, "spacing_mm": 100}, yield_mpa=355)["thickness_mm"]
        assert (result.required, result.clause) == (pytest.approx(t_min), "2.D.4.1.3")


def test_keels_and_insert_plates(required, results):
    keel = {"kind": "plate_keel", "spacing_mm": 100, "x_m": 5, "thickness_mm": 7}
    assert required("thickness_mm", keel) == 0.9 * sqrt(24) + 2
    assert required("width_mm", keel, yield_mpa=355) == (650 + 120) * sqrt(0.72)
    bottom = {"kind": "bottom_shell", "spacing_mm": 100}
    aft, fore = bottom | {"x_m": 4, "thickness_mm": 6}, bottom | {"x_m": 20, "thickness_mm": 9}
    beside = results(keel, aft, fore)["beside_bottom_mm"]
    assert (beside.required, beside.verdict) == (8, "fail")
    bar = results({"kind": "bar_keel", "depth_mm": 130, "thickness_mm": 28})
    assert [(r.required, r.verdict) for r in bar.values()] == [
        (pytest.approx(136.4), "referred"),
        (pytest.approx(26.4), "pass"),
        (pytest.approx(136.4 * 26.4), "pass"),
    ]
    assert required("thickness_mm", {"kind": "insert_plate", "adjacent_mm": 6}) == 9


@pytest.mark.parametrize(
    ("change", "on_modulus", "on_area"),
    [
        ({}, 1, 1),
        ({"ends": "one_fixed"}, 1, 1),
        ({"ends": "fixed"}, 83 / 125, 1),
        ({"yield_mpa": 355}, 0.72, 0.72),
        ({"curvature": 0.02}, 1, 1),
        ({"curvature": 0.05}, 0.9, 0.9),
        ({"curvature": 0.3}, 0.65, 0.65),
        ({"tilt_deg": 15}, 1, 1),
        ({"tilt_deg": 16}, 1 / cos(radians(16)), 1 / cos(radians(16))),
        ({"section": "bulb"}, 1.03, 1),
        ({"section": "asymmetric_tee"}, 1.05, 1),
        ({"profile": "angle 100x6 + 50x6"}, 1.15, 1),
    ],
)
def test_section_modulus_and_shear_area(required, change, on_modulus, on_area):
    assert required("section_modulus_cm3", STAY | change) == W * on_modulus
    assert required("shear_area_cm2", STAY | change) == A * on_area


def test_a_fixed_end_with_just_enough_of_both_fails_their_equivalent_stress(results):
    just = STAY | {"ends": "one_fixed", "section_modulus_cm3": W, "shear_area_cm2": A}
    found = results(just)
    assert [r.verdict for r in found.values()] == ["pass", "pass", "fail"]
    stress = found["equivalent_stress_mpa"]
    assert (stress.required, stress.offered) == (190, pytest.approx(sqrt(150**2 + 3 * 125**2)))
    both = results(just | {"ends": "fixed", "section_modulus_cm3": W * 83 / 125})
    assert both["equivalent_stress_mpa"].offered == pytest.approx(sqrt(150**2 + 3 * 100**2))
    assert "equivalent_stress_mpa" not in results(just | {"ends": "supported"})
    analysed = {"kind": "analysed_member", "bending_stress_mpa": 100, "shear_stress_mpa": 40}
    stress = results(analysed, **ALUMINIUM)["equivalent_stress_mpa"]
    assert (stress.required, stress.verdict) == (pytest.approx(190 / 1.5875), "fail")  # 121.7


def test_a_profile_works_with_its_plate(results, step):
    # Plate 500 × 6 at 3, web 100 × 6 at 56 and face 50 × 8 at 110 mm: the axis is at 21.65.
    tee = STAY | {"profile": "tee 100x6 + 50x8", "plate_mm": 6}
    inertia = 9000 + 3000 * 18.65**2 + 500_000 + 600 * 34.35**2 + 50 * 8**3 / 12 + 400 * 88.35**2
    found = results(tee)
    assert found["section_modulus_cm3"].offered == pytest.approx(inertia / 92.35 / 1000)
    assert found["shear_area_cm2"].offered == 6
    assert (found["web_slenderness"].required, found["face_slenderness"].offered) == (60, 25 / 8)
    assert results(tee | {"profile": "flat 120x6"})["web_slenderness"].verdict == "referred"
    assert step("t_p", tee, PLATE | {"thickness_mm": 5}) == 5
    assert results(STAY | {"profile": "flat 200x20"})["section_modulus_cm3"].verdict == "missing"


def test_no_part_of_a_profile_is_thinner_than_3_mm(results):
    def thinnest(profile, **fields):
        found = results(STAY | {"profile": profile, "plate_mm": 6} | fields)
        return found["thinnest_part_mm"].verdict if "thinnest_part_mm" in found else None

    assert thinnest("tee 150x3 + 60x3", girder=True) is thinnest("flat 50x3") is None
    assert thinnest("tee 150x2.9 + 60x6", girder=True) == "fail"
    assert thinnest("tee 150x6 + 60x2.9", girder=True) == "fail"
    assert thinnest("flat 50x2.9") == "referred"


def test_a_strong_section_does_not_overstress_the_weaker_plating_under_it(results):
    strong = STAY | {"yield_mpa": 355}
    for modulus, verdict in {0.72 * W: "referred", W: "pass"}.items():
        found = results(strong | {"section_modulus_cm3": modulus})
        assert found["section_modulus_cm3"].verdict == "pass"
        plate = found["plate_modulus_cm3"]
        assert (plate.required, plate.verdict) == (pytest.approx(W), verdict)
    # The tee of the test above has its axis 21.65 mm from the plate's outer face.
    inertia = 9000 + 3000 * 18.65**2 + 500_000 + 600 * 34.35**2 + 50 * 8**3 / 12 + 400 * 88.35**2
    tee = results(strong | {"profile": "tee 100x6 + 50x8", "plate_mm": 6})["plate_modulus_cm3"]
    assert tee.offered == pytest.approx(inertia / 21.65 / 1000)
    assert "plate_modulus_cm3" not in results(STAY | {"yield_mpa": 235}, yield_mpa=355)


@pytest.mark.parametrize(("stated", "verdict"), [(6, "pass"), (5.9, "referred")])
def test_a_local_strengthening_starts_from_a_shell_that_the_design_has(results, stated, verdict):
    shell = [
        {"kind": kind, "spacing_mm": 400, "thickness_mm": t}
        for kind, t in (("bottom_shell", 8), ("side_shell", 6))
    ]
    insert = {"kind": "insert_plate", "adjacent_mm": stated, "thickness_mm": 9}
    assert results(insert, *shell)["thickness_mm"].verdict == verdict
    bracket = {"kind": "propeller_bracket", "material": "steel", "struts": "double", "blades": 4}
    bracket |= {"length_mm": 800, "propeller_t": 0.2, "diameter_m": 1.2, "speed_rpm": 600}
    bracket |= {"midship_shell_mm": stated, "shell_mm": 9}
    assert results(bracket, *shell)["shell_mm"].verdict == verdict


@pytest.mark.parametrize(
    ("profile", "message"),
    [
        ("flat 6x100", "profile"),
        ("tee 100x6", "profile"),
        ("tee 100x6 + 600x8", "profile: is broader than its spacing"),
    ],
)
def test_an_impossible_profile_is_refused_by_its_field(design, profile, message):
    with pytest.raises(BadDesign, match=message):
        design(STAY | {"profile": profile})


def test_an_offer_in_the_wrong_unit_does_not_pass(results):
    found = results(STAY | {"section_modulus_cm3": 45_000, "shear_area_cm2": 120})
    assert {result.verdict for result in found.values()} == {"referred"}


def test_the_effective_breadth_of_a_girder_follows_table_2_11(step, results):
    girder = STAY | {"spacing_mm": 1000, "girder": True, "profile": "flat 200x12", "plate_mm": 6}
    even, three = (36, 64, 82, 91, 96, 98, 100, 100, 100), (20, 37, 52, 65, 75, 84, 89, 90, 90)
    for span, (e_1, e_2) in enumerate(zip(even, three, strict=True), 1):
        assert step("e_m", girder | {"span_m": span, "point_loads": 6}) == 10 * e_1
        assert step("e_m", girder | {"span_m": span, "point_loads": 3}) == 10 * e_2
    assert step("e_m", girder | {"span_m": 2, "point_loads": 4}) == 370 + 270 / 3
    assert step("e_m", girder | {"span_m": 5, "ends": "fixed"}) == 520
    heavy = results(girder | {"profile": "tee 200x8 + 150x15"})["face_area_mm2"]
    assert (heavy.required, heavy.verdict) == (pytest.approx(370 * 6), "fail")


def test_a_deck_girder_is_rigid_and_a_sniped_stiffener_has_thick_plating(required, results):
    girder = {"kind": "deck_stiffener", "spacing_mm": 1000, "span_m": 4, "girder": True}
    for ends, c, c_I in (("supported", 125, 4), ("one_fixed", 125, 2), ("fixed", 83, 1.5)):
        assert required("inertia_cm4", girder | {"ends": ends}) == c_I * c * 6.75 * 16 / 150 * 4
    # It needs 90 cm³ and has 120, so 1440 or 1920 cm⁴.
    offer = {"section_modulus_cm3": 120, "inertia_cm4": 1500}
    assert results(girder | offer)["inertia_cm4"].verdict == "referred"
    sniped, root = STAY | {"ends": "sniped"}, sqrt(30 * 0.5 * 1.75 / 235)
    assert required("plate_mm", sniped) == 15.8 * root
    assert required("plate_mm", sniped | {"yield_mpa": 355}) == 15.8 * root
    assert required("plate_mm", sniped | {"kind": "tank_stiffener"}) == 19.6 * root


def test_plating_under_sniped_ends_passes_only_with_its_load_by_the_rules_for_hull(results):
    def plate(**fields):
        return results(STAY | {"ends": "sniped", "plate_mm": 6} | fields)["plate_mm"]

    # 15.8 √(30 × 0.5 × 1.75 / 235) = 5.28 mm, and 7.47 mm at twice the load.
    assert [plate().verdict, plate(plate_mm=5).verdict] == ["referred", "fail"]
    low, high = plate(sniped_load_knm2=10), plate(sniped_load_knm2=60)
    assert (low.required, low.verdict) == (pytest.approx(5.28, abs=0.01), "pass")
    assert (high.required, high.verdict) == (pytest.approx(7.47, abs=0.01), "fail")


def test_an_angle_takes_its_own_asymmetry_where_that_exceeds_the_table(required):
    angle = STAY | {"profile": "angle 100x6 + 50x6", "plate_mm": 6, "ends": "fixed"}
    # 1 + 12 × 6 × 50² / (1000 × 80 × W_z)
    for W_z, k_sp in ((9, 1.25), (45, 1.15)):
        found = required("section_modulus_cm3", angle | {"flange_modulus_cm3": W_z})
        assert found == W * 83 / 125 * k_sp


def test_brackets(required):
    bracket = {"kind": "bracket", "joined_modulus_cm3": 1000, "joined_web_mm": 14}
    assert required("thickness_mm", bracket) == 12.5
    assert required("thickness_mm", bracket | {"flange_mm": 80}) == 10
    assert required("thickness_mm", bracket | {"joined_web_mm": 9}) == 9
    assert required("thickness_mm", bracket | {"joined_web_mm": 4}) == 5.5
    assert required("arm_mm", bracket | {"thickness_mm": 10}) == 462
    assert required("arm_mm", bracket | {"thickness_mm": 18}) == 462 * sqrt(12.5 / 18)
    assert required("arm_mm", bracket | {"yield_mpa": 355}) == 462 * sqrt(0.72)
    assert required("arm_mm", bracket | {"joined_factor": 0.729}) == 462 / 0.9
    assert required("arm_mm", bracket | {"joined_modulus_cm3": 8}) == 100
    for modulus, flange in {270: 50, 330: 51, 1470: 89, 1530: 90}.items():
        flanged = bracket | {"joined_modulus_cm3": modulus, "flange_mm": 60}
        assert required("flange_mm", flanged) == flange


def test_pillars(results, required, design):
    pillar = {"kind": "pillar", "span_m": 2.5, "load_area_m2": 8, "load_above_t": 2}
    load = 6.75 * 8 + 19.62

    def allowed(radius, n_p, R_eH=235, E=206_000):
        lam = 250 / (pi * radius) * sqrt(R_eH / E)
        phi = 0.5 * (1 + n_p * (lam - 0.2) + lam**2)
        return R_eH / (phi + sqrt(phi**2 - lam**2)) / 1.1

    tube = pillar | {"outside_mm": 100, "wall_mm": 10}
    found, radius = results(tube), 0.25 * sqrt(100 + 64)
    assert found["stress_mpa"].offered == pytest.approx(15 * load / (9 * pi))
    assert required("stress_mpa", tube) == allowed(radius, 0.34)
    assert required("stress_mpa", tube, **ALUMINIUM) == allowed(radius, 0.34, 125, 69_000)
    steel = tube | {"steel": True, "yield_mpa": 235}
    assert required("stress_mpa", steel, **ALUMINIUM) == allowed(radius, 0.34)
    assert required("stress_mpa", tube | {"section": "round_bar"}) == allowed(2.5, 0.49)
    rolled = pillar | {"section": "open", "area_cm2": 20, "gyration_radius_cm": 2}
    assert required("stress_mpa", rolled | {"length_factor": 0.5}) == allowed(4, 0.49)
    assert required("stress_mpa", tube | {"span_m": 0.3}) == 235 / 1.1
    assert required("connection_cm2", tube) == load / 10
    for outside, wall in {100: 6, 299: 8.985, 301: 9.03}.items():
        assert required("wall_mm", tube | {"outside_mm": outside}) == wall
    assert results(pillar)["stress_mpa"].verdict == "missing"
    with pytest.raises(BadDesign, match="half the diameter"):
        design(tube | {"wall_mm": 50})


def test_seatings(results, required):
    engine = {"kind": "engine_seating", "power_kw": 600, "bolt_mm": 20, "top_plate_mm": 25}
    assert required("top_plate_mm", engine) == 18
    assert required("bolt_offset_mm", engine) == 60
    assert required("top_plate_area_cm2", engine | {"power_kw": 735}) == 79
    assert required("top_plate_area_cm2", engine | {"power_kw": 825}) == 81
    assert results(engine | {"web_mm": 9.9})["web_mm"].verdict == "fail"
    assert results(engine | {"web_mm": 40})["web_mm"].verdict == "referred"
    seat = {"speed_rpm": 600, "bolted_length_m": 1.8, "girder_distance_m": 0.6}
    gear = results(engine | seat | {"kind": "gear_seating", "web_mm": 10})["web_mm"]
    assert (gear.required, gear.verdict) == (pytest.approx(1 / (0.6 * 2)), "referred")
    floor = seat | {"kind": "engine_floor", "spacing_mm": 500, "engine_t": 2}
    assert required("section_modulus_cm3", floor) == (0.2 + 0.6 * 19.62) * 3.5 / 1.8
    assert required("shear_area_cm2", floor) == 0.175 * 19.62 / 1.8
    assert required("normal_stress_mpa", {"kind": "windlass_seating"}) == 235
    assert required("shear_stress_mpa", {"kind": "windlass_seating"}) == 235 / sqrt(3)
    assert [r.required for r in results({"kind": "transition_joint"}).values()] == [60, 60]


def test_notches_and_openings(results, required):
    notch = {"kind": "notch", "nominal_stress_mpa": 100, "notch_factor": 3}
    for R_eH, f in {235: 1.1, 315: 0.9, 355: 0.8, 390: 0.73}.items():
        assert required("notch_stress_mpa", notch, yield_mpa=R_eH) == f * R_eH
    smooth = results(notch | {"smooth": True})["notch_stress_mpa"]
    assert (smooth.required, smooth.offered) == (pytest.approx(1.2 * 258.5), 300)
    assert results(notch, **ALUMINIUM)["notch_stress_mpa"].verdict == "referred"

    hole = {"kind": "round_opening", "diameter_mm": 200, "deck_mm": 8, "clearance_mm": 1000}
    assert {r.quantity: r.required for r in results(hole).values()} == {"edge_distance_mm": 200}
    assert required("face_bar_cm2", hole | {"clearance_mm": 999}) == 0.25 * 20 * 0.8
    assert required("face_bar_cm2", hole | {"diameter_mm": 300, "clearance_mm": 9000}) == 6

    # Amidships is at 13 m, so 0.5 L ends at 19. With n = 0.25, r = 0.25 × 2 × 0.6 m.
    corner = {"kind": "hatch_corner", "opening_m": 2, "abreast_mm": 6, "between_mm": 5}
    assert required("thickness_mm", corner | {"x_m": 19}) == 11
    assert required("thickness_mm", corner | {"x_m": 19.1}) == 9.6
    for radius, verdict in {99: "fail", 299: "referred", 300: "pass"}.items():
        assert results(corner | {"radius_mm": radius})["radius_mm"].verdict == verdict


# Table 2.2, read row by row: normal steel, then higher strength steel.
GRADES = {
    "class_I": ("AAAABDDE", "AAAAADDE"),
    "class_II": ("AABDDEEE", "AAADDEEE"),
    "class_III": ("ABDEEEEE", "AADEEEEE"),
}


def test_the_grade_of_steel(required, results):
    for category, rows in GRADES.items():
        for R_eH, row in zip((235, 355), rows, strict=True):
            for t, grade in zip((15, 20, 25, 30, 40, 50, 60, 100), row, strict=True):
                plate = {"kind": "steel_grade", "category": category, "plate_mm": t}
                assert required("grade_rank", plate, yield_mpa=R_eH) == " ABDE".index(grade)
    strake = {"kind": "steel_grade", "plate_mm": 35, "grade": "D"}
    assert results(strake | {"category": "primary"}, yield_mpa=390)["grade_rank"].verdict == "fail"
    # 0.4 L ends at 17.8 m, and 0.6 L at 20.2.
    for category, ranks in {"secondary": "211", "primary": "311", "special": "432"}.items():
        for x, rank in zip((17.8, 20.2, 20.3), ranks, strict=True):
            assert required("grade_rank", strake | {"category": category, "x_m": x}) == int(rank)
    sheer = strake | {"category": "special"}
    assert required("width_mm", sheer) == 920
    assert results(sheer | {"plate_mm": 101})["grade_rank"].verdict == "referred"


def test_the_usual_members_leave_no_structure_lacking(design):
    for propulsion in ("sail", "motor"):
        bare = design(propulsion=propulsion)
        assert {"keel", "collision_bulkhead", "bilge_main"} <= {x.key for x in check(bare).lacking}
        usual = design(*bare.book.usual_members(bare.vessel), propulsion=propulsion)
        assert not [x for x in check(usual).lacking if x.clause.startswith(("1.", "2.D"))]
