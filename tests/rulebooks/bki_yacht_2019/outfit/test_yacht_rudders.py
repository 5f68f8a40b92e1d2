from math import cbrt, pi, sqrt

import pytest

from tests.support.yacht_rudders import (
    B_1,
    BLADE,
    C_R,
    D_1,
    D_T,
    IN_TRUNK,
    M_B,
    M_R,
    ON_HORN,
    ON_SOLE,
    PLATE,
    Q_F,
    Q_R,
    SPADE,
    STEEL,
    stock,
)


def test_a_spade_rudder(needs):
    area = 1.75 * 36 * 2.5 / 100
    assert needs("rudder", **BLADE) == {"head_mm": D_T, "neck_mm": D_1, "area_m2": area}
    # The same stock by the stresses of 2.J.3.2.1, with D_1 in cm.
    cube = (D_1 / 10) ** 3
    assert sqrt((10.2 * M_B / cube) ** 2 + 3 * (5.1 * Q_R / cube) ** 2) == pytest.approx(
        118, rel=0.015
    )


@pytest.mark.parametrize(
    ("fields", "speed", "torque"),
    [
        ({"astern_speed_kn": 2}, 7, Q_R * (9 / 12) ** 2),
        ({"astern_speed_kn": 2}, 10, Q_R * (10 / 12) ** 2),
        ({"position": "outside_jet"}, 12, 0.8 * Q_R),
        ({"thrust_factor": 1.2}, 12, 1.2 * Q_R),
        ({"section": "flat_side"}, 12, Q_R),
        ({"section": "mixed"}, 12, Q_R * 1.21 / 1.1),
        ({"section": "hollow"}, 12, Q_R * 1.35 / 1.1),
        ({"section": "high_lift"}, 12, C_R * 1.7 / 1.1 * (0.4 - 0.15)),
        ({"forward_area_m2": 0}, 12, C_R * (0.33 - 0.08)),
        ({"forward_area_m2": 0.6}, 12, C_R * 0.1),
        ({"forward_area_m2": 0.96}, 12, C_R * (0.48 - 0.33)),
        ({"mean_height_m": 4}, 12, Q_R / 2),
        ({"mean_height_m": 1}, 12, C_R * 2.5 / 4 * 2 * 0.18),
        ({"astern_speed_kn": 8}, 12, 132 * 2 * 64 * 4 / 3 * 1.4 * (0.66 - 0.15)),
        ({"astern_speed_kn": 8, "section": "hollow"}, 12, 132 * 2 * 64 * 4 / 3 * 1.4 * 0.6),
        ({"astern_speed_kn": 4.7, "forward_area_m2": 0.6}, 12, C_R * 0.1),
    ],
)
def test_rudder_torque(judged, fields, speed, torque):
    head = judged("rudder", yacht={"speed_kn": speed}, **BLADE | fields)["head_mm"]
    assert head.required == pytest.approx(stock(torque))


@pytest.mark.parametrize(
    ("speed", "astern", "counts"),
    [(12, 4.7, False), (12, 4.8, True), (20, 5.9, False), (20, 6, True)],
)
def test_when_going_astern_counts(judged, speed, astern, counts):
    results = judged("rudder", yacht={"speed_kn": speed}, **BLADE | {"astern_speed_kn": astern})
    assert ("Q_Ra" in [step.symbol for step in results["head_mm"].steps]) is counts


@pytest.mark.parametrize(
    ("R_eH", "R_m", "k", "verdict"),
    [
        (200, 500, 235 / 200, "pass"),
        (355, 600, (235 / 355) ** 0.75, "pass"),
        (355, 450, (235 / 315) ** 0.75, "pass"),
        (700, 900, (235 / 450) ** 0.75, "pass"),
        (190, 500, 235 / 190, "referred"),
        (240, 310, 235 / 217, "referred"),
        (800, 1000, (235 / 450) ** 0.75, "referred"),
    ],
)
def test_stock_material(judged, R_eH, R_m, k, verdict):
    fields = BLADE | {"yield_mpa": R_eH, "tensile_mpa": R_m, "head_mm": 200}
    head = judged("rudder", **fields)["head_mm"]
    assert (head.required, head.verdict) == (pytest.approx(stock(Q_R, k=k)), verdict)


def test_a_semi_spade_adds_the_torques_of_its_parts(judged):
    force = C_R * (4 / 2.5 + 2) / 4
    c_1, c_2 = 0.6 / 0.8, 1.4 / 1.2
    torque = force * (0.3 * c_1 * 0.25 + 0.7 * c_2 * (0.33 - 0.3 / 1.4))
    found = judged(**ON_HORN, horn_area_m2=0.5)
    assert found["head_mm"].required == pytest.approx(stock(torque))
    assert found["neck_mm"].required == pytest.approx(stock(torque, 15_000))
    assert (found["area_m2"].required, found["area_m2"].offered) == pytest.approx(
        (0.9 * 1.575, 2.25)
    )
    balanced = judged(**ON_HORN | {"forward_area_m2": 0.45})["head_mm"]
    assert balanced.required == pytest.approx(stock(C_R * 0.1 * (c_1 * 0.6 + c_2 * 1.4) / 2))
    astern = 132 * 2 * 64 * 4 / 3 * 1.4 * (0.3 * c_1 * 0.55 + 0.7 * c_2 * (0.66 - 0.3 / 1.4))
    assert judged(**ON_HORN | {"astern_speed_kn": 8})["head_mm"].required == pytest.approx(
        stock(astern)
    )


def test_a_spade_on_a_trunk(judged):
    upper = 0.3 * C_R * 0.8 * (1 - (2 + 1.2) / (3 * 2.2))
    lower = 0.7 * C_R * 1.2 * (1.6 + 1) / (3 * 1.8)
    assert judged(**IN_TRUNK)["neck_mm"].required == pytest.approx(stock(Q_R, lower - upper))
    body = judged("rudder_body", IN_TRUNK, access_opening=False, **PLATE)
    assert body["section_modulus_cm3"].required == pytest.approx(lower / 110)
    B_2 = C_R + (lower - upper) / 1.25
    tube = {"overhang_m": 0.8, "yield_mpa": 355, "outside_mm": 300, "wall_mm": 25}
    stress = judged("rudder_trunk", IN_TRUNK, **tube)["stress_mpa"]
    bending = B_2 * 800 * 150 / (pi / 64 * (300**4 - 250**4))
    shear = B_2 / (pi / 8 * (300**2 - 250**2))
    assert (stress.required, stress.offered) == pytest.approx(
        (124.25, sqrt(bending**2 + 3 * shear**2))
    )


def test_a_neck_with_no_moment_cannot_pass(judged):
    unknown = {"neck_moment_nm": None, "neck_mm": 400}
    assert judged(**ON_SOLE | unknown)["neck_mm"].verdict == "referred"
    assert judged(**ON_HORN | unknown)["neck_mm"].verdict == "missing"
    assert "neck_m." in judged(**SPADE | unknown | {"neck_m": None})["neck_mm"].reason


def test_a_small_rudder_is_only_referred(judged):
    fields = BLADE | {"section": "hollow", "position": "outside_jet", "count": 2, "area_m2": 1}
    area = judged("rudder", **fields)["area_m2"]
    assert (area.required, area.verdict) == (pytest.approx(1.575 * 0.8 * 1.5 * 0.8), "referred")
    assert judged(**SPADE, yacht={"full_draught_m": None})["area_m2"].verdict == "missing"


def test_a_part_must_know_its_rudder(judged):
    def reason(*rudders, **fields):
        return judged("tiller_square", *rudders, **fields)["remaining_checks"].reason

    assert reason() == "The design has no rudder."
    assert reason(SPADE, SPADE) == "Name this part's rudder."
    assert reason(SPADE, rudder="Port") == "The design has no rudder named Port."
    square = judged("tiller_square", ON_HORN, SPADE, rudder="Member 3")
    assert [r.required for r in square.values()] == pytest.approx(
        [0.9 * D_T, 0.77 * D_T, 0.8 * D_T]
    )


def test_the_stock_within_the_blade(needs):
    assert needs("stock_extension", SPADE) == {"top_diameter_mm": D_1, "end_mm": 0.4 * D_1}
    assert needs("stock_extension", ON_SOLE) == {
        "top_diameter_mm": stock(Q_R, 15_000),
        "end_mm": 0.6 * D_T,
    }


@pytest.mark.parametrize(("fitted_mm", "counts"), [(80, D_T), (95, 95), (200, 1.145 * D_T)])
def test_design_yield_moment(needs, fitted_mm, counts):
    rudder = SPADE | {"head_mm": fitted_mm, "neck_mm": fitted_mm}
    assert needs("rudder_stop", rudder, device="stopper") == {"moment_nm": 0.02664 * counts**3}


def test_a_lock_is_sized_for_12_knots_at_most(needs):
    fast = {"speed_kn": 15}
    assert needs("rudder_stop", SPADE, device="lock", yacht=fast) == {"moment_nm": Q_F}
    assert needs("rudder_stop", SPADE, device="stopper", yacht=fast) == {"moment_nm": Q_F * 1.25**2}


def test_a_sole_piece(needs, judged):
    sole = PLATE | {"yield_mpa": 315, "length_m": 1.5}
    W_z = B_1 * 1.5 * 0.78 / 80
    assert needs("sole_piece", ON_SOLE, **sole, inertia_cm4=5000) == {
        "sideways_modulus_cm3": W_z,
        "vertical_modulus_cm3": W_z / 2,
        "area_mm2": B_1 * 0.78 / 48,
        "stress_mpa": 115 / 0.78,
        "spring_knpm": 6.18 * 5000 / 1.5**3,
    }
    sized = {"section_m": 0.2, "rudder_post": True, "sideways_modulus_cm3": 400, "area_mm2": 900}
    found, B = judged("sole_piece", ON_SOLE | {"centre_m": 0.8}, **sole, **sized), C_R / 2
    assert found["vertical_modulus_cm3"].required == pytest.approx(B * 0.75 * 0.78 / 80 / 3)
    assert found["stress_mpa"].offered == pytest.approx(
        sqrt((B * 0.75 / 400) ** 2 + 3 * (B / 900) ** 2)
    )


@pytest.mark.parametrize(("force", "verdict"), [(40_000, "pass"), (20_000, "referred")])
def test_an_analysis_that_relieves_the_pintle_is_referred(judged, force, verdict):
    found = judged("pintle", ON_SOLE | {"pintle_force_n": force}, diameter_mm=90, **STEEL)
    diameter = found["diameter_mm"]
    assert (diameter.required, diameter.verdict) == (pytest.approx(0.35 * sqrt(force)), verdict)


def test_a_horn(judged):
    sized = {"section_modulus_cm3": 600, "shear_area_mm2": 3000, "enclosed_mm2": 50_000}
    rudder = ON_HORN | {"horn_depth_m": 1}
    found = judged(
        "rudder_horn", rudder, above_pintle_m=1, lever_m=0.3, thickness_mm=15, **PLATE, **sized
    )
    assert [r.required for r in found.values()] == pytest.approx(
        [B_1 / 67, B_1 / 48, 2.4 * 6, 120, 1]
    )
    torsion = B_1 * 300 / (2 * 50_000 * 15)
    stress = sqrt((B_1 / 600) ** 2 + 3 * ((B_1 / 3000) ** 2 + torsion**2))
    assert found["stress_mpa"].offered == pytest.approx(stress)


@pytest.mark.parametrize(
    ("depth", "sections", "verdict"),
    [
        (1.5, (1.5,), "pass"),
        (1.5, (1.5, 0.4), "pass"),
        (1.5, (1.49, 0.4), "missing"),
        (None, (1.5,), "missing"),
    ],
)
def test_one_of_a_horns_sections_is_its_root(judged, depth, sections, verdict):
    highest, *lower = (
        PLATE | {"kind": "rudder_horn", "above_pintle_m": z, "lever_m": 0.3} for z in sections
    )
    found = judged(highest.pop("kind"), ON_HORN | {"horn_depth_m": depth}, *lower, **highest)
    assert found["highest_section_m"].verdict == verdict


def test_a_uniform_horn_is_as_stiff_by_either_formula(needs, judged):
    horn = {"depth_m": 2, "lever_m": 0.5, "inertia_cm4": 20_000, "enclosed_m2": 0.1}
    horn["girth_ratio"] = 80
    give = 0.21 * 8 / 20_000 + 2 * 0.25 * 80 / (3.14e8 * 0.01)
    assert needs("horn_stiffness", **horn) == {"spring_knpm": 1 / give}
    found = judged("horn_stiffness", **horn, upper_bearing_m=1, lower_inertia_cm4=20_000)
    EJ, twist = 2.06e8 * 2e-4, 0.25 / (7.92e7 * 4 * 0.01 / 80)
    # A cantilever's deflections are λ³/3EJ under the load, and λ²(3d − λ)/6EJ at its tip.
    assert [r.required / 1e6 for r in found.values()] == pytest.approx(
        [1.3 / (3 * EJ) + twist, 1.3 * 5 / (6 * EJ) + twist, give], rel=0.003
    )


@pytest.mark.parametrize(
    ("rudder", "position", "material", "surface", "bush"),
    [
        (SPADE, "neck", "hard_metal", (C_R + M_B / 1.25) / 7, {}),
        (SPADE, "upper", "white_metal", M_B / 1.25 / 4.5, {}),
        (ON_SOLE, "neck", "synthetic", (C_R - B_1) / 5.5, {}),
        (ON_SOLE, "upper", "synthetic", None, {}),
        (ON_SOLE, "pintle", "lignum_vitae", B_1 / 2.5, {"bush_mm": 22}),
        (ON_HORN, "pintle", "hard_metal", B_1 / 7, {"bush_mm": 8}),
        (ON_HORN | {"pintle_force_n": 10**6}, "pintle", "synthetic", 1e6 / 5.5, {"bush_mm": 10}),
    ],
)
def test_bearings(needs, rudder, position, material, surface, bush):
    found = needs("rudder_bearing", rudder, position=position, material=material, diameter_mm=200)
    shape = {"bearing_height_mm": 200, "greatest_height_mm": 240, "clearance_mm": 1.5}
    assert found == shape | bush | {"surface_mm2": surface}


def test_bearing_clearance(judged):
    bearing = {"position": "neck", "diameter_mm": 600, "clearance_mm": 2}
    metal = judged("rudder_bearing", SPADE, material="hard_metal", **bearing)["clearance_mm"]
    plastic = judged("rudder_bearing", SPADE, material="synthetic", **bearing)["clearance_mm"]
    assert (metal.required, metal.verdict, plastic.verdict) == (1.6, "pass", "referred")


def test_the_blade_as_a_beam(needs, judged):
    whole = {"section_modulus_cm3": M_R / 110, "shear_area_mm2": C_R / 50, "stress_mpa": 120}
    assert needs("rudder_body", SPADE, access_opening=False, **PLATE) == whole
    cut = needs("rudder_body", SPADE, access_opening=True, **PLATE)
    twisted = {"torsion_mpa": 50, "bending_and_torsion_mpa": 100}
    assert cut == whole | twisted | {"section_modulus_cm3": M_R / 90}
    alloy = {"material": "aluminium", "yield_mpa": 125, "tensile_mpa": 275}
    soft = judged("rudder_body", SPADE, access_opening=True, **alloy)["section_modulus_cm3"]
    assert soft.required == pytest.approx(M_R / 90 * 635 / 400)
    strong = PLATE | {"yield_mpa": 355, "section_modulus_cm3": 0.8 * M_R / 110}
    between = judged("rudder_body", SPADE, access_opening=False, **strong)["section_modulus_cm3"]
    assert between.verdict == "referred"


def test_the_blade_at_its_cut_out(judged):
    levers = {"lower_lever_m": 0.6, "pintle_lever_m": 0.2, "torsion_lever_m": 0.25}
    box = {"box_length_cm": 20, "box_breadth_cm": 18, "thickness_mm": 12}
    found = judged("rudder_cut_out", ON_HORN, section_modulus_cm3=400, **PLATE, **levers, **box)
    moment, torsion = 0.7 * C_R * 0.6 + B_1 * 0.1, 0.7 * C_R * 0.25 / (2 * 20 * 18 * 1.2)
    assert [r.required for r in found.values()] == pytest.approx(
        [moment / 90, 0.7 * C_R / 50, 120, 50, 100, 1.2 * 18, 60]
    )
    assert found["torsion_mpa"].offered == pytest.approx(torsion)
    both = sqrt((moment / 400) ** 2 + 3 * torsion**2)
    assert found["bending_and_torsion_mpa"].offered == pytest.approx(both)


@pytest.mark.parametrize(
    ("panel", "t"),
    [
        ({"spacing_mm": 800}, 1.74 * 0.8 * sqrt(25 + C_R / 2000) + 2.5),
        ({"spacing_mm": 800, "span_m": 2}, 1.74 * 0.8 * sqrt(25 + C_R / 2000) + 2.5),
        ({"spacing_mm": 800, "span_m": 0.8}, 0.77 * 1.74 * 0.8 * sqrt(25 + C_R / 2000) + 2.5),
        ({"spacing_mm": 200}, 0.9 * 6),
    ],
)
def test_rudder_plating(needs, panel, t):
    assert needs("rudder_plating", SPADE, **PLATE, **panel) == {
        "thickness_mm": t,
        "at_coupling_mm": 1.25 * t,
        "web_mm": max(0.7 * t, 8),
        "wet_web_mm": max(t, 8),
    }


@pytest.mark.parametrize(("entered", "counts"), [(1000, M_B), (100_000, 100_000)])
def test_an_analysis_can_only_raise_the_moment_of_a_spade(judged, entered, counts):
    neck = judged(**SPADE, neck_moment_nm=entered)["neck_mm"]
    assert neck.required == pytest.approx(stock(Q_R, counts))


def test_a_full_draught_above_the_canoe_body_is_doubted(judged):
    plating = PLATE | {"spacing_mm": 400, "thickness_mm": 20}
    found = judged("rudder_plating", SPADE, yacht={"full_draught_m": 1}, **plating)
    assert found["thickness_mm"].verdict == "referred"


@pytest.mark.parametrize(("bore", "verdict"), [(100, "referred"), (195, "fail")])
def test_a_tubular_stock_is_compared_by_its_modulus(judged, bore, verdict):
    tube = SPADE | {"bore_mm": bore, "neck_mm": 200}
    neck = judged(**tube)["equivalent_neck_mm"]
    assert (neck.required, neck.offered) == pytest.approx((D_1, cbrt((200**4 - bore**4) / 200)))
    assert neck.verdict == verdict
    assert (
        judged("stock_extension", tube, top_diameter_mm=200)["top_diameter_mm"].verdict
        == "referred"
    )


def test_a_stock_that_is_not_of_steel_is_referred(judged):
    assert judged(**SPADE, stock_material="other", neck_mm=300)["neck_mm"].verdict == "referred"


@pytest.mark.parametrize("position", ["neck", "upper"])
def test_an_analysis_can_raise_the_bearing_forces_of_a_spade(judged, position):
    rudder = SPADE | {f"{position}_force_n": 700_000}
    found = judged("rudder_bearing", rudder, position=position, material="hard_metal")
    assert found["surface_mm2"].required == pytest.approx(100_000)


@pytest.mark.parametrize(("torsion", "verdict"), [(None, "missing"), (34, "pass"), (35, "fail")])
def test_an_access_opening_counts_torsion(judged, torsion, verdict):
    # sqrt(80² + 3 × 34.6²) = 100
    body = PLATE | {"access_opening": True, "section_modulus_cm3": M_R / 80, "torsion_mpa": torsion}
    assert judged("rudder_body", SPADE, **body)["bending_and_torsion_mpa"].verdict == verdict


def test_a_blade_of_unwelded_strength_is_referred(judged):
    alloy = {"material": "aluminium", "yield_mpa": 260, "tensile_mpa": 310, "thickness_mm": 30}
    found = judged("rudder_plating", SPADE, spacing_mm=400, **alloy)
    assert found["thickness_mm"].verdict == "referred"
