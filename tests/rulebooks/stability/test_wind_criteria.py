"""The criteria that a yacht needs, on GZ = 0.5 sin 2φ, whose areas and crossings are known."""

import math

import pytest

from rulebooks.inputs import Input
from rulebooks.quantities import least
from rulebooks.sheet import Neighbours, Sheet
from rulebooks.stability import Stability
from rulebooks.stability.curves import Curve


def stability(flooding=180, end=100):
    sheet = Sheet("Departure", Input(), Neighbours([]), {})
    curve = Curve(tuple((a, 0.5 * math.sin(math.radians(2 * a))) for a in range(end + 1)))
    figures = {"φ_end": end, "Δ": 50, "GM": 1, "φ_f": flooding, "φ_deck": 18}
    return Stability(sheet, curve, *(sheet.given(*item) for item in figures.items()))


def latest(curve):
    return curve.sheet.results[-1].offered, curve.sheet.results[-1].verdict


def area_to(degrees):
    return 0.5 * math.sin(math.radians(degrees)) ** 2


@pytest.mark.parametrize(("flooding", "end"), [(180, 40), (34, 34), (20, 30)])
def test_an_area_stops_at_the_flooding_angle(flooding, end):
    curve = stability(flooding)
    curve.judge_area("area_mrad", 30, least(40, curve.flooding), 0.03, clause="1")
    area = pytest.approx(area_to(end) - area_to(30), rel=0.001)
    assert latest(curve) == (area, "pass" if flooding > 30 else "fail")


@pytest.mark.parametrize(
    ("shape", "expected"),
    [({}, (45, "pass")), ({"flooding": 22}, (22, "fail")), ({"end": 20}, (None, "missing"))],
)
def test_the_maximum_is_sought_on_the_dry_part_of_the_curve(shape, expected):
    curve = stability(**shape)
    curve.judge_peak_angle(25, clause="1")
    assert latest(curve) == expected


def test_the_lever_from_30_degrees_on_is_the_greatest_before_flooding():
    curve = stability(flooding=40)
    curve.judge_lever("lever_m", 30, 0.2, clause="1", or_beyond=True)
    assert latest(curve) == (pytest.approx(0.5 * math.sin(math.radians(80))), "pass")


def test_a_second_hump_after_she_has_capsized_does_not_count():
    curve = stability()
    curve.curve = Curve(((0, 0), (15, 0.1), (30, 0.05), (45, -0.1), (60, 0.4), (75, 0.3)))
    curve.judge_lever("lever_m", 0, 0.3, clause="1", or_beyond=True)
    assert latest(curve) == (0.1, "fail")


def test_a_wind_lever_heels_her_to_the_first_crossing_and_does_work_to_the_second():
    curve = stability()
    wind = curve.heeling_lever("h", curve.sheet.given("M", 0.35 * 9.81 * 50), clause="1")
    # sin φ cos φ = 0.35 cos² φ where tan φ = 0.35, which is past the deck edge, and at 90°.
    curve.judge_heel("heel_deg", wind, least(20, curve.deck_edge), clause="1", power=2)
    assert latest(curve) == (pytest.approx(math.degrees(math.atan(0.35)), abs=0.01), "fail")
    righting, heeling = curve.energies(wind)
    assert (righting.value, heeling.value) == pytest.approx((0.5, 0.35 * math.pi / 4), rel=0.001)


def test_a_curve_that_ends_before_the_heel_is_reached_does_not_pass():
    curve = stability(end=10)
    curve.judge_heel("heel_deg", curve.sheet.given("h", 0.4), 12, clause="1")
    assert latest(curve) == (None, "missing")
