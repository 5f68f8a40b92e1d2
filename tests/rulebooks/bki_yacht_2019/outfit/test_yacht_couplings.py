from math import pi, sqrt

import pytest

from tests.support.yacht_rudders import B_1, D_1, IN_TRUNK, M_B, ON_SOLE, Q_F, SPADE, STEEL


def test_a_flange_coupling(needs, judged):
    flange = STEEL | {"bolt_yield_mpa": 450, "bolt_tensile_mpa": 700, "bolts": 8}
    flange["bolt_radius_mm"] = 200
    t_f = 0.62 * sqrt(D_1**3 / 1600)
    d_b = t_f * sqrt((235 / 450) ** 0.75)
    assert needs("rudder_flange", SPADE, **flange) == {
        "bolts": 6,
        "bolt_mm": 1.1 * d_b,
        "flange_mm": t_f,
        "clear_flange_mm": 0.65 * t_f,
        "edge_mm": 1.2 * 1.1 * d_b,
        "spade_flange_mm": 50,
    }
    weak_bolts = STEEL | {"yield_mpa": 450, "tensile_mpa": 700, "bolt_yield_mpa": 235}
    keyed = judged("rudder_flange", SPADE, **flange | weak_bolts, keyed=True, bolt_mm=50)
    assert [keyed[q].required for q in ("bolt_mm", "flange_mm", "edge_mm")] == pytest.approx(
        [t_f, 0.9 * t_f, 60]
    )
    assert keyed["spade_flange_mm"].verdict == "pass"
    high_lift = judged("rudder_flange", SPADE | {"section": "high_lift"}, **flange)
    assert high_lift["spade_flange_mm"].verdict == "fail"


CONE = {"large_mm": 200, "small_mm": 160, "gudgeon_mm": 300, "gudgeon_yield_mpa": 300}
NUT = {"thread_mm": 130, "nut_height_mm": 78, "nut_mm": 195, "gudgeon_mm": 250}


def push_up(p, c):
    """With d_m = 180 and α = 0.6."""
    return {
        "push_up_mm": p * 180 / (206_000 * 0.32 * c) + 0.008 / c,
        "longest_push_up_mm": 1.6 * 300 * 180 / (sqrt(3.1296) * 206_000 * c) + 0.008 / c,
    }


def test_a_keyed_cone(needs, judged):
    cone = CONE | {"joins": "stock", "mounting": "keyed", "cone_length_mm": 400}
    p = max(2000 * Q_F / 2 / (180**2 * 400 * pi * 0.15), 6000 * M_B / (400**2 * 180))
    assert needs("rudder_cone", SPADE, **cone, key_yield_mpa=355) == NUT | push_up(p, 0.1) | {
        "taper_one_in": 8,
        "flattest_taper_one_in": 12,
        "cone_length_mm": 300,
        "large_mm": D_1,
        "key_shear_cm2": 16 * Q_F / (180 * 355),
        "key_face_cm2": 5 * Q_F / (180 * 235),
        "pressure_mpa": 0.95 * 300 * 0.64 / sqrt(3.1296) - 3500 * M_B / (180 * 400**2),
    }
    unbent = judged("rudder_cone", ON_SOLE | {"neck_moment_nm": 100}, **cone)
    assert unbent["pressure_mpa"].offered == pytest.approx(1000 * Q_F / (180**2 * 400 * pi * 0.15))


def test_a_hydraulic_cone_holds_all_the_torque(judged):
    cone = CONE | {"joins": "stock", "mounting": "hydraulic", "cone_length_mm": 600}
    found = judged("rudder_cone", ON_SOLE, **cone, bar_yield_mpa=235, nut_face_mm=195)
    p = 2000 * Q_F / (180**2 * 600 * pi * 0.15)
    P_e = p * 180 * pi * 600 * (1 / 30 + 0.02)
    assert found["pressure_mpa"].offered == pytest.approx(p)
    assert found["bar_mm2"].required == pytest.approx(P_e / 2 * 0.3 * (1.5 - 0.6) * sqrt(3) / 235)


def test_a_pintle_and_its_cone(needs):
    cone = CONE | {"joins": "pintle", "mounting": "hydraulic", "cone_length_mm": 600}
    p = 0.4 * B_1 * 200 / (180**2 * 600)
    assert needs("rudder_cone", ON_SOLE, **cone) == NUT | push_up(p, 1 / 15) | {
        "taper_one_in": 12,
        "flattest_taper_one_in": 20,
        "pressure_mpa": 0.95 * 300 * 0.64 / sqrt(3.1296),
    }
    pintle = needs("pintle", ON_SOLE, diameter_mm=80, **STEEL)
    assert pintle == {"diameter_mm": 0.35 * sqrt(B_1), "housing_mm": 20}


def test_the_cone_in_a_trunk_takes_a_greater_analysed_moment(judged):
    cone = CONE | {"joins": "stock", "mounting": "keyed", "cone_length_mm": 400}
    found = judged("rudder_cone", IN_TRUNK | {"neck_moment_nm": 200_000}, **cone)
    assert found["pressure_mpa"].offered == pytest.approx(6000 * 200_000 / (400**2 * 180))


def test_a_nut_seat_within_the_thread_passes_no_bar(judged):
    cone = CONE | {"joins": "stock", "mounting": "hydraulic", "cone_length_mm": 600, "bar_mm2": 5}
    found = judged("rudder_cone", SPADE, **cone, bar_yield_mpa=235, nut_face_mm=19.5)
    assert found["bar_mm2"].verdict == "referred"
