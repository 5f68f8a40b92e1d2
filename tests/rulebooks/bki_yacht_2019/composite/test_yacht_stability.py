"""3.D.7.2 and 3.D.8.3, on a GZ curve of straight lines: 0.02 m a degree to 50°, and 0 at 100°."""

import math

import pytest

GZ = "; ".join(f"{angle} {min(angle, 100 - angle) / 50}" for angle in range(0, 121, 10))
BOOKLET = {"kind": "loading_condition", "gz_table": GZ, "gm_m": 1.15, "displacement_t": 50}
BOOKLET |= {"flooding_angle_deg": 180, "deck_edge_angle_deg": 30}
SAILING = BOOKLET | {"loading": "all_sails", "wind_speed_mps": 10, "wind_moment_tm": 10}
PANEL = {"spacing_mm": 500, "span_m": 1}
KEEL_BOLTS = {"kind": "keel_bolts", "keel_mass_t": 20, "lever_mm": 1500, "yield_mpa": 450}
KEEL_BOLTS |= {"rows": "6x400/600"}
DAMAGE = {"kind": "damage_case", "compartments": 1, "cross_flooding": "operated"}


def pairs(found):
    return {
        name: pytest.approx((one.offered, one.required), rel=1e-3) for name, one in found.items()
    }


def test_the_criteria_of_a_motor_yacht(results):
    condition = BOOKLET | {"loading": "departure"}
    assert pairs(results(condition, propulsion="motor")) == {
        "metacentric_height_m": (1.15, 0.35),
        "area_to_30_degrees_mrad": (math.radians(9), 0.055),
        "area_to_40_degrees_mrad": (math.radians(16), 0.09),
        "area_from_30_to_40_degrees_mrad": (math.radians(7), 0.03),
        "lever_from_30_degrees_m": (1, 0.2),
        "angle_of_maximum_deg": (50, 25),
    }
    # Flooding at 32° leaves 2° × 0.62 m = 0.0216 m·rad.
    early = results(condition | {"flooding_angle_deg": 32}, propulsion="motor")
    assert early["area_from_30_to_40_degrees_mrad"].verdict == "fail"


def test_the_criteria_of_a_sailing_yacht(results):
    # The lever of 10 / 50 = 0.2 m crosses GZ at 10° and 90°. GZ has 50 − 1 degree-metres to
    # there, and the wind 18. A lever of 0.4 m heels her 20°, with 46 against 1.4 × 32.
    assert pairs(results(SAILING)) == {
        "metacentric_height_m": (1.15, 0.6),
        "greatest_lever_m": (1, 0.3),
        "range_deg": (100, 90),
        "heel_angle_deg": (10, 20),
        "righting_area_mrad": (math.radians(49), 1.4 * math.radians(18)),
        "permissible_wind_mps": (10 * math.sqrt(2), 10),
    }
    assert results(SAILING, ballast_keel=False)["range_deg"].required == 60
    assert results(SAILING | {"deck_edge_angle_deg": 9})["heel_angle_deg"].verdict == "fail"
    # Flooding at 40° leaves 16 degree-metres, so the areas limit the lever to 16 / (1.4 × 40).
    flooded = results(SAILING | {"flooding_angle_deg": 40})
    assert flooded["permissible_wind_mps"].offered == pytest.approx(
        10 * (16 / 56 / 0.2) ** 0.5, rel=1e-3
    )
    assert flooded["range_deg"].verdict == "referred"
    assert results(SAILING | {"wind_moment_tm": None})["heel_angle_deg"].verdict == "missing"


@pytest.mark.parametrize(("moment", "verdict"), [(1.4, "pass"), (1.6, "referred"), (1.9, "fail")])
def test_with_sails_struck_she_must_stand_force_12(results, moment, verdict):
    # She stands 10 × √(20 / moment) m/s: 37.8, 35.4 and 32.4.
    found = results(SAILING | {"loading": "sails_struck", "wind_moment_tm": moment})
    assert found["permissible_wind_mps"].verdict == found["heel_angle_deg"].verdict == verdict


@pytest.mark.parametrize(
    ("part", "degrees"),
    [
        ({"kind": "bilge_main"}, 60),
        (KEEL_BOLTS, 90),
        (PANEL | {"kind": "composite_panel", "location": "keel_area", "ends": "fixed"}, 90),
        (PANEL | {"kind": "bottom_shell", "keel_area": True}, 90),
    ],
)
def test_a_design_with_a_ballast_keel_needs_90_degrees_whatever_it_declares(results, part, degrees):
    material = "steel" if part["kind"] == "bottom_shell" else "composite"
    found = results(SAILING, part | {"name": "Part"}, ballast_keel=False, material=material)
    assert [one.required for name, one in found.items() if "range" in name] == [degrees]


def test_the_inclining_test_gives_the_lightship(results):
    test = {"kind": "inclining_test", "shifts": "3 50; 6 100; 0 0; -3 -50; -6 -100"}
    test |= {"pendulum_m": 2.25, "displacement_t": 180, "km_m": 2.75, "free_surface_tm": 9}
    test |= {"changes": "Test weights: -6 10 3.2", "lightship_kg_m": 1.9}
    # GM = 6 / (180 × 100 / 2250) = 0.75, KG = 2.75 − 0.75 − 9 / 180, and (351 − 19.2) / 174.
    height = results(test)["lightship_centre_height_m"]
    assert height.required == pytest.approx(1.9069, abs=1e-4)
    assert (height.clause, height.verdict) == ("3.D.9.1", "fail")


def test_the_damage_criteria(results):
    assert {name: one.required for name, one in results(DAMAGE).items()} == pytest.approx(
        {
            "damage_length_m": 3 + 0.03 * 24,
            "damage_breadth_m": 6 / 5,
            "residual_range_deg": 15,
            "residual_area_mrad": 0.015,
            "residual_lever_m": 0.1,
            "equalisation_minutes": 15,
            "residual_gm_m": 0.05,
            "opening_margin_m": 0.3,
            "heel_angle_deg": 7,
        }
    )
    heels = [
        results(DAMAGE | {"compartments": n, "heel_angle_deg": heel})["heel_angle_deg"].verdict
        for n, heel in ((1, 7), (1, 7.1), (2, 7), (2, 12), (2, 12.1))
    ]
    assert heels == ["pass", "fail", "pass", "referred", "fail"]


def test_table_3_7(results):
    table = {"accommodation": 95, "machinery": 85, "stores": 60, "garage": 90, "tank": 95}
    for space, percent in (table | {"void": 95}).items():
        member = {"kind": "flooded_space", "space_use": space, "permeability_percent": percent - 1}
        (result,) = results(member).values()
        assert (result.required, result.verdict) == (percent, "referred")


@pytest.mark.parametrize(("length", "cases"), [(48, 0), (48.1, 1), (85, 1), (85.1, 2)])
def test_a_long_yacht_lacks_its_damage_cases(report, length, cases):
    lacks = report(length_m=length, waterline_length_m=length, hull_length_m=90).lacking
    assert sum(lack.clause == "3.D.8.3.1" for lack in lacks) == cases
    assert sum(lack.clause == "3.D.7.2.3.3" for lack in lacks) == 4
