from itertools import pairwise
from math import sqrt

import pytest

from rulebooks.as_built import Approved
from rulebooks.bki_thermoplastic_2023 import tables
from rulebooks.bki_thermoplastic_2023.as_built import YARDSTICK
from rulebooks.engine import check
from rulebooks.yardsticks import Reading

BOTTOM = {"kind": "bottom_shell", "spacing_mm": 400}
SIDE = {"kind": "side_shell", "spacing_mm": 400}
# Table 3.1 gives 82, so 16.64 mm.
T = 0.72 * 0.4 * sqrt(82 / (6.7 * 12)) * 57.2


@pytest.fixture
def thickness(results):
    return lambda member, **boat: results(member, **boat)["thickness_mm"]


def step(result, symbol):
    return next(step.value for step in result.steps if step.symbol == symbol)


@pytest.mark.parametrize(("material", "k"), [("ldpe", 1), ("mdpe", 0.85), ("hdpe", 0.72)])
def test_the_hull_thickness_follows_the_material_and_the_area(thickness, material, k):
    bottom, side = (k * 0.4 * sqrt(factor / 80.4) * 57.2 for factor in (82, 57))
    assert thickness(BOTTOM, material=material).required == pytest.approx(bottom)
    assert thickness(SIDE, material=material).required == pytest.approx(side)
    for area, t in (("bottom", bottom), ("side", side)):
        inner = {"kind": "inner_hull", "area": area, "spacing_mm": 400}
        assert thickness(inner, material=material).required == pytest.approx(0.8 * t)


@pytest.mark.parametrize(
    ("length", "speed", "bottom", "side"),
    [
        (3, 10, 18, 17),
        (24, 45, 342, 171),
        (12, 4, 54, 54),
        (12, 22.5, (82 + 104) / 2, (57 + 60) / 2),
        (7.5, 32.5, (91 + 112 + 119 + 142) / 4, (36 + 48 + 42 + 56) / 4),
    ],
)
def test_the_pressure_factor_is_bilinear(thickness, length, speed, bottom, side):
    for member, factor in ((BOTTOM, bottom), (SIDE, side)):
        assert step(thickness(member, length_m=length, speed_kn=speed), "P_F") == pytest.approx(
            factor
        )


def test_pressure_factors_rise_with_speed_and_length():
    for table in tables.PRESSURE_FACTORS.values():
        columns = list(table.columns.values())[1:]
        for line in (*columns, *zip(*columns, strict=True)):
            assert all(a <= b for a, b in pairwise(line))


@pytest.mark.parametrize("boat", [{"length_m": 24.1}, {"length_m": 2.9}, {"speed_kn": 45.1}])
def test_nothing_is_extrapolated(thickness, unmet, boat):
    result = thickness(BOTTOM | {"thickness_mm": 100}, **boat)
    assert (result.required, result.verdict) == (None, "referred")
    assert unmet(**boat) == dict.fromkeys(boat, "referred")


@pytest.mark.parametrize("offer", [2, 50])
def test_the_scantlings_of_a_boat_under_6_m_are_referred(thickness, offer):
    result = thickness(BOTTOM | {"thickness_mm": offer}, length_m=4.5)
    assert result.required == pytest.approx(0.72 * 0.4 * sqrt(44 / (6.7 * 4.5)) * 30.2)
    assert result.verdict == "referred"
    assert thickness(BOTTOM | {"thickness_mm": 50}, length_m=6).verdict == "pass"


@pytest.mark.parametrize(
    ("share", "verdict", "warns"),
    [(1, "pass", False), (0.999, "pass", True), (0.97, "pass", True), (0.969, "fail", False)],
)
def test_rounding_passes_from_97_percent_with_a_warning(design, share, verdict, warns):
    report = check(design(BOTTOM | {"thickness_mm": share * T}))
    (result,) = report.results
    assert (result.required, result.verdict) == (pytest.approx(T), verdict)
    assert bool(report.warnings) == warns


@pytest.mark.parametrize(("share", "verdict"), [(0.79, "fail"), (0.8, "referred"), (2, "referred")])
def test_a_direct_calculation_has_a_floor_of_80_percent(thickness, share, verdict):
    result = thickness(BOTTOM | {"method": "direct", "thickness_mm": share * T})
    assert (result.required, result.verdict) == (pytest.approx(0.8 * T), verdict)


@pytest.mark.parametrize(
    ("member", "safety"),
    [
        (BOTTOM | {"method": "alternative"}, 1.6),
        (BOTTOM | {"method": "alternative", "pressure": "impact"}, 1.45),
        ({"kind": "plating", "part": "deck", "spacing_mm": 400}, 1.6),
        ({"kind": "plating", "part": "subdivision_bulkhead", "spacing_mm": 400}, 1.45),
        ({"kind": "stiffener", "part": "hull", "pressure": "impact", "primary": True}, 1.95),
        ({"kind": "stiffener", "part": "between_hulls", "primary": True}, 1.95),
        (
            {"kind": "stiffener", "part": "between_hulls", "pressure": "impact", "primary": True},
            1.6,
        ),
        ({"kind": "stiffener", "part": "subdivision_bulkhead"}, 1.45),
    ],
)
def test_the_alternative_method_gives_its_material_factor_and_is_referred(results, member, safety):
    for material, stresses in (("hdpe", 22 + 30), ("mdpe", 17 + 17), ("ldpe", 10 + 10)):
        (result,) = results(member, material=material).values()
        assert step(result, "k_PE") == pytest.approx(635 / (stresses / safety))
        assert result.verdict == "referred"


def test_a_makers_stress_needs_a_test_and_yields_to_a_weaker_material(design):
    found = check(
        design(
            BOTTOM | {"method": "alternative"},
            {"kind": "material", "tensile_yield_mpa": 18},
            yield_stress_mpa=25,
            ultimate_stress_mpa=33,
        )
    )
    assert step(found.results[0], "k_PE") == pytest.approx(635 / ((18 + 33) / 1.6))
    assert [claim.value for claim in found.claims] == [25, 33]


@pytest.mark.parametrize(("modulus", "verdict"), [(14.9, "fail"), (15, "referred")])
def test_an_ordinary_stiffener_has_15_cm3_and_never_passes_on_that(unmet, modulus, verdict):
    stiffener = {"kind": "stiffener", "part": "deck", "section_modulus_cm3": modulus}
    assert unmet(stiffener) == {"section_modulus_cm3": verdict}


def test_iso_12215_freeboard_and_stability_are_referred_with_the_curve(results, unmet):
    assert unmet(SIDE | {"method": "iso_12215", "thickness_mm": 99}) == {"thickness_mm": "referred"}
    assert unmet({"kind": "freeboard", "freeboard_m": 2}) == {"freeboard_m": "referred"}
    box = "; ".join(f"{x}: 0 0, 1 0, 1 1" for x in (0, 3, 6, 9, 12))
    loaded = {"kind": "loading_condition", "weights": "Lightship: 12.3 6 0.5", "free_surface_tm": 0}
    found = results(loaded, offsets=box)
    # T = 0.5, so GM = 0.25 + 2² / (12 × 0.5) − 0.5.
    assert found["metacentric_height_m"].offered == pytest.approx(0.25 + 4 / 6 - 0.5)
    assert {result.verdict for result in found.values()} == {"referred"}
    assert found["greatest_lever_m"].plots


def test_the_recommended_hull_weight_is_45_k(results, unmet):
    assert results(hull_weight_kg=40)["hull_weight_kg"].required == pytest.approx(0.72 * 45)
    assert unmet(hull_weight_kg=30) == {"hull_weight_kg": "referred"}
    assert unmet(hull_weight_kg=30, process="welded") == {}


@pytest.mark.parametrize(("service", "height"), [("III", 2), ("IV", 0.5), ("V", 0.3)])
def test_the_service_limits_the_wave_height(design, unmet, service, height):
    assert f"at most {height} m" in design(service=service).vessel.restrictions()
    assert unmet(service=service, wave_height_m=height) == {}
    assert unmet(service=service, wave_height_m=height + 0.01) == {"wave_height_m": "fail"}


def as_built(approved, points, *others):
    readings = [Reading("Member 1", "thickness_mm", x) for x in points]
    found = Approved(approved, YARDSTICK).compare(check(approved), [*readings, *others])
    return {s.result.quantity for s in found.shortfalls if s.result.verdict == "fail"}


@pytest.mark.parametrize(
    ("shares", "failed"),
    [
        ([1] * 20, set()),
        ([0.85, 1.15] + [1] * 18, set()),
        ([0.849, 1.2] + [1] * 18, {"thinnest_point_mm"}),
        # Rounding does not help, and equal readings each count.
        ([0.99] * 20, {"mean_thickness_mm"}),
        ([0.95] * 19 + [1.5], {"mean_thickness_mm"}),
        # A thick second hull does not make up for a thin first.
        ([0.95] * 20 + [1.2] * 20, {"mean_thickness_mm"}),
        ([0.8], {"thinnest_point_mm"}),
    ],
)
def test_as_built_the_mean_reaches_the_rule_and_no_point_is_15_percent_short(
    design, shares, failed
):
    approved = design(BOTTOM | {"thickness_mm": 18})
    assert as_built(approved, [share * T for share in shares]) == failed


def test_a_wider_bay_raises_the_rule_thickness_and_a_narrower_does_not_lower_it(design):
    approved = design(BOTTOM | {"thickness_mm": 20})
    for spacing, share in ((440, 1.09), (360, 0.99)):
        bay = Reading("Member 1", "spacing_mm", spacing)
        assert as_built(approved, [share * T] * 20, bay) == {"mean_thickness_mm"}


def test_plating_sized_another_way_is_held_to_its_approved_thickness(design):
    approved = design(BOTTOM | {"method": "direct", "thickness_mm": 14})
    assert as_built(approved, [14] * 20) == set()
    assert as_built(approved, [13.9] * 20) == {"mean_thickness_mm"}


def test_a_design_lacks_what_it_leaves_out(design):
    lacks = [lack.key for lack in check(design(BOTTOM)).lacking]
    assert lacks == ["side_shell", "material", "stiffener", "loading_condition"]
