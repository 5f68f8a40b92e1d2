"""Section 1, the material factors of 2.B and the loads of 2.D.3."""

from math import cos, radians, sqrt

import pytest

from rulebooks.engine import check
from rulebooks.problems import BadDesign

PANEL = {"spacing_mm": 250}
BOTTOM = PANEL | {"kind": "bottom_shell"}
SIDE = PANEL | {"kind": "side_shell"}
DECK = PANEL | {"kind": "deck"}
MOTOR = {"propulsion": "motor"}
LONG = {"length_m": 48, "waterline_length_m": 50, "hull_length_m": 50}
ALUMINIUM = {"material": "aluminium", "yield_mpa": None}


def test_the_hull_load_is_a_static_and_a_dynamic_part(step):
    panel = BOTTOM | {"x_m": 20, "height_m": 1, "deadrise_deg": 65}
    assert step("p_H", panel) == 10 * 2 * (1 - 1 / 4) + 1.2 * 25 * 2 * cos(radians(45 / 1.5))
    assert step("p_H", panel, **MOTOR) == 15 + 1.25 * 25 * 2 * cos(radians(60 / 1.5))
    flat = BOTTOM | {"x_m": 20, "deadrise_deg": 19}
    for service, c_RY in {"unrestricted": 1, "P": 0.95, "L": 0.9, "T": 0.85}.items():
        assert step("p_H", flat, service=service) == 20 + c_RY * 60
    assert step("p_keel", flat | {"keel_area": True}) == 2 * 80


def test_the_least_hull_load_doubles_at_and_below_the_waterline(step):
    # The formula gives 10 + 0.8 × 25 × (1 + 4/15) × cos 46.7° = 27.4 at the waterline.
    aft = SIDE | {"x_m": 0, "deadrise_deg": 90}
    assert step("p_H", aft | {"height_m": 2}, speed_kn=4) == 40
    assert step("p_Hmin", aft | {"height_m": 2.01}, speed_kn=4) == 20
    assert step("p_H", aft | {"height_m": 4}, speed_kn=4) == 20


@pytest.mark.parametrize(
    ("propulsion", "xi", "at_24", "at_48"),
    [
        ("sail", -0.02, 0.8, 0.6),
        ("sail", 0.02, 0.8 + 0.615 * 0.02, 0.6 + 0.538 * 0.02),
        ("sail", 0.64, 0.8 + 0.615 * 0.64, 0.6 + 0.538 * 0.64),
        ("sail", 0.65, 1.2, 0.95),
        ("motor", -0.02, 0.85, 0.65),
        ("motor", 0.49, 0.85 + 0.8 * 0.49, 0.65 + 0.7 * 0.49),
        ("motor", 0.51, 1.25, 1.0),
    ],
)
def test_the_factor_along_the_hull_is_interpolated_on_length(step, propulsion, xi, at_24, at_48):
    for length, c_L in ((24, at_24), (30, 0.75 * at_24 + 0.25 * at_48), (48, at_48)):
        yacht = LONG | {"length_m": length, "hull_length_m": 52, "propulsion": propulsion}
        assert step("c_L", BOTTOM | {"x_m": 50 * xi}, **yacht) == c_L


def test_the_panel_size_has_two_readings_and_stops_at_1300_mm(results):
    member = {"kind": "hull_stiffener", "x_m": 20, "spacing_mm": 2000, "span_m": 1}
    result = results(member | {"section_modulus_cm3": 100})["section_modulus_cm3"]
    (reading,) = (r for r in result.readings if r.key == "panel_size_factor")
    for option, below in zip(reading.alternatives, (55 * 25 * 550, 55 * 25 + 550), strict=True):
        f = 1050 / below
        p = 20 + 60 * (0.54 * f**2 - 1.29 * f + 1)
        assert option.required == pytest.approx(125 * p * 2 / 150)
    assert result.verdict == "referred"


SAILING_DECK = {0.04: 1.2, 0.06: 1.19, 0.24: 1.01, 0.26: 1, 0.69: 1, 0.71: 1.025, 0.89: 1.475}
MOTOR_DECK = {-0.01: 1.1, 0.01: 1.096, 0.24: 1.004, 0.26: 1, 0.69: 1, 0.73: 1.02, 0.97: 1.18}


def test_the_factor_along_the_deck_on_both_sides_of_each_joint(step):
    for propulsion, factors in (
        ("sail", SAILING_DECK | {0.91: 1.5}),
        ("motor", MOTOR_DECK | {1.01: 1.2}),
    ):
        for xi, c_D in factors.items():
            yacht = {"propulsion": propulsion, "hull_length_m": 27}
            assert step("c_D", DECK | {"x_m": 25 * xi}, **yacht) == c_D


def test_loads_on_decks_walls_bulkheads_and_tanks(step):
    p_D = 2.7 * sqrt(25 / 4)
    assert step("p_D", DECK) == p_D
    assert step("p_D", DECK | {"height_m": 6.25}) == 6  # not 2.7 × 2
    assert step("p", DECK | {"load_knm2": 9}) == 9
    for facing, factor in {"front": 1.5, "side": 1.2, "aft": 0.8}.items():
        wall = PANEL | {"kind": "wall", "facing": facing, "height_m": 6}
        assert step("p_A", wall) == factor * p_D
    upper = DECK | {"use": "superstructure"}
    assert step("p_DA", upper | {"height_m": 6}) == 0.8 * p_D
    assert step("p_DA", upper | {"height_m": 9}) == 4  # not 0.5 × 6.75
    inside = DECK | {"use": "accommodation", "x_m": 24}
    assert step("p_L", inside | {"load_knm2": 2}) == step("p_L", inside).expected == 3.5 * 1.5
    assert step("p_L", inside | {"load_knm2": 5}) == 7.5
    bulkhead = PANEL | {"kind": "bulkhead", "head_m": 3}
    assert step("p_BH", bulkhead) == 30
    assert step("p_BH", bulkhead | {"collision": True}) == 34.5
    assert step("p_T", PANEL | {"kind": "tank_plate", "head_m": 1.9}) == 20
    assert step("p_T", PANEL | {"kind": "tank_plate", "head_m": 2.1}) == 21


def test_a_high_speed_motor_yacht_is_referred_from_the_lower_threshold(results):
    # A volume of 64 m³ gives 7.2 × 2 = 14.4 kn by the sixth root, and 16.54 by the fifth.
    yacht, plate = MOTOR | {"displacement_t": 65.6}, BOTTOM | {"thickness_mm": 20}
    for speed, verdict in {14.3: "pass", 14.4: "referred", 17: "referred"}.items():
        assert results(plate, **yacht, speed_kn=speed)["thickness_mm"].verdict == verdict
    assert "High Speed Craft" in results(plate, **yacht, speed_kn=15)["thickness_mm"].reason
    assert results(**yacht, speed_kn=17)["high_speed_kn"].verdict == "referred"
    assert results(plate, displacement_t=65.6, speed_kn=17)["thickness_mm"].verdict == "pass"


def test_between_the_two_thresholds_nothing_passes_until_a_reading_is_adopted(design):
    frame = PANEL | {"kind": "hull_stiffener", "span_m": 1, "ends": "fixed", "girder": True}
    frame |= {"profile": "tee 200x10 + 40x10", "plate_mm": 20}
    keel = BOTTOM | {"kind": "plate_keel", "thickness_mm": 22, "width_mm": 900}
    yacht = design(
        frame, keel, BOTTOM | {"thickness_mm": 20}, **MOTOR, displacement_t=65.6, speed_kn=15
    )

    def verdicts(**adopted):
        return {r.quantity: r.verdict for r in check(yacht, adopted).results}

    slow = verdicts(high_speed_threshold="fifth")
    assert set(slow.values()) == {"pass"}
    assert {"equivalent_stress_mpa", "beside_bottom_mm", "design_loads_up_to_m"} <= set(slow)
    for found in (verdicts(), verdicts(high_speed_threshold="sixth")):
        assert [name for name in found if found[name] != "referred"] == ["length_m"]


def test_the_scope_of_the_formulas(results, design):
    plate = BOTTOM | {"thickness_mm": 20}
    assert results(plate, **LONG)["thickness_mm"].verdict == "pass"
    assert results(plate, **LONG | {"length_m": 48.1})["thickness_mm"].verdict == "referred"
    assert results(special=True)["hull_form"].verdict == "referred"
    assert results()["length_m"].verdict == "pass"
    assert results(waterline_length_m=25.1, hull_length_m=26)["length_m"].verdict == "referred"
    with pytest.raises(BadDesign, match="length_m"):
        design(length_m=23.9)
    with pytest.raises(BadDesign, match="steel or aluminium"):
        design(plate, material="composite")
    with pytest.raises(BadDesign, match="on the hull"):
        design(plate | {"x_m": 26})


def test_the_yacht_carries_the_plot_of_its_pressures(results):
    (plot,) = results()["design_loads_up_to_m"].plots
    printed, eased, side, deck = (dict(trace.points) for trace in plot.traces)
    f = 250 / 1925
    assert printed[0] == pytest.approx(20 + 0.8 * 50, rel=1e-3)
    assert eased[25] == pytest.approx(20 + 60 * (0.54 * f**2 - 1.29 * f + 1))
    assert side[25] == pytest.approx(10 + 60 * cos(radians(70 / 1.5)), rel=1e-3)
    assert deck[25] == pytest.approx(1.5 * 6.75)
    assert plot.caption.endswith("kN/m²"), "the page adds the full stop"


@pytest.mark.parametrize(
    ("R_eH", "k"),
    [(200, 235 / 200), (235, 1), (265, 295 / 325), (315, 0.78), (355, 0.72), (390, 0.68)],
)
def test_the_material_factor_of_steel(step, R_eH, k):
    assert step("k", DECK, yield_mpa=R_eH) == k


def test_the_factor_of_each_alloy_is_the_one_that_its_table_prints(step):
    plates = {"5059": 1.38, "5083": 1.59, "5086": 1.87, "5383": 1.46, "5454": 2.12}
    for alloy, k in (plates | {"5456": 1.54, "5754": 2.35}).items():
        assert step("k", DECK, rel=0.006, alloy=alloy, **ALUMINIUM) == k
    beam = PANEL | {"kind": "deck_stiffener", "span_m": 1}
    sections = {"5083": 1.67, "5086": 1.9, "5383": 1.46, "6005A": 2.27, "6061": 2.35, "6082": 2.05}
    for alloy, k in sections.items():
        assert step("k", beam, rel=0.003, alloy="5059", section_alloy=alloy, **ALUMINIUM) == k
    # A stiffener of the plates' alloy is extruded, and so weaker than they are.
    assert step("k", beam, alloy="5083", **ALUMINIUM) == 635 / (110 + 270)
    assert step("k", beam, alloy="5754", **ALUMINIUM) == 635 / (80 + 190)


def test_a_weather_deck_cannot_shed_its_load_by_an_impossible_height(design):
    with pytest.raises(BadDesign, match="far above"):
        design(DECK | {"height_m": 9})


def test_a_member_is_judged_by_its_own_metal(step, results):
    wall, light = PANEL | {"kind": "wall"}, {"superstructure_alloy": "5083"}
    assert step("k", wall, **light) == 635 / 400
    assert step("k", DECK, **light) == 1
    assert step("k", DECK | {"yield_mpa": 355}) == 0.72
    plate = DECK | {"thickness_mm": 20}
    assert results(plate, yield_mpa=None)["thickness_mm"].verdict == "missing"
    assert "tensile_mpa" in results(plate, material="aluminium")["thickness_mm"].reason
    unwelded = {"material": "aluminium", "yield_mpa": 215, "tensile_mpa": 305}
    assert results(**unwelded)["yield_mpa"].verdict == "referred"
    assert results(wall | {"yield_mpa": 215}, **light)["yield_mpa"].verdict == "referred"
    assert results(wall | {"yield_mpa": 125})["yield_mpa"].verdict == "referred"


def test_bilge_and_air_pipes(required, results):
    assert required("bore_mm", {"kind": "bilge_main"}) == 25 + 1.68 * sqrt(24 * 10)
    branch = {"kind": "bilge_branch", "compartment_length_m": 4.9}
    assert required("bore_mm", branch) == 25 + 2.15 * 7
    assert required("bore_mm", branch | {"compartment_length_m": 4.8}) == 40
    assert required("bore_mm", branch, **LONG | {"length_m": 49}) == 50
    pipe = {"kind": "tank_air_pipe", "diameter_mm": 32, "height_mm": 450}
    assert [r.verdict for r in results(pipe).values()] == ["referred", "fail"]
    assert required("height_mm", pipe) == 760
    closed = pipe | {"deck": "superstructure", "automatic_closure": True}
    assert [(r.required, r.verdict) for r in results(closed).values()] == [(450, "pass")]
