"""Against closed forms. The barge is 20 × 6 × 3 m."""

import math

import numpy as np
import pytest

from rulebooks.stability.entries import Opening
from rulebooks.stability.flotation import afloat
from rulebooks.stability.hydrostatics import Hull
from rulebooks.stability.offsets import Station, checked


def barge(places=range(0, 21, 2)):
    return checked([Station(x, ((0, 0), (3, 0), (3, 3))) for x in places])


def wigley(stations=21, waterlines=11):
    """L = 20, B = 4 and T = 1.5, with wall sides above the water."""

    def station(ξ):
        depths = (1 - n / (waterlines - 1) for n in range(waterlines))
        points = [(2 * (1 - ξ**2) * (1 - ζ**2), 1.5 * (1 - ζ)) for ζ in depths]
        return Station(10 * ξ, (*points, (points[-1][0], 2.5)))

    return checked([station(2 * n / (stations - 1) - 1) for n in range(stations)])


def half_immersed_lever(degrees, kg):
    """At half depth the waterline always passes through the section's centre."""
    φ = math.radians(degrees)
    if math.tan(φ) <= 3 / 6 and degrees < 90:
        y, z = 6**2 / (12 * 1.5) * math.tan(φ), 0.75 + 6**2 / (24 * 1.5) * math.tan(φ) ** 2
    else:
        # Past the deck edge she is a wall-sided barge on her side: 3 m wide and 3 m deep.
        cot = 1 / math.tan(φ)
        y, z = 1.5 - 3**2 / (24 * 3) * cot**2, 1.5 - 3**2 / (12 * 3) * cot
    return y * math.cos(φ) + (z - kg) * math.sin(φ)


def test_a_barge_has_its_closed_form_levers_before_and_past_the_deck_edge():
    angles = range(0, 150, 5)
    found = Hull(barge()).heeled(180, 10, 2, angles).gz
    assert list(found) == pytest.approx([half_immersed_lever(a, 2) for a in angles], abs=1e-7)


def test_a_light_barge_with_her_bilge_out_floats_on_a_triangle():
    # A section of 3 m² at 30°: the legs are b = sqrt(2 × 3 / tan 30°) and b tan 30°.
    φ = math.radians(30)
    b = math.sqrt(6 / math.tan(φ))
    lever = (3 - b / 3) * math.cos(φ) + (b * math.tan(φ) / 3 - 1) * math.sin(φ)
    assert Hull(barge()).heeled(60, 10, 1, [30]).gz[0] == pytest.approx(lever)


@pytest.mark.parametrize("places", [range(0, 21, 2), (0, 1, 2, 4, 7, 10, 12.5, 15, 17.5, 20)])
def test_a_barge_trims_until_b_is_under_g(places):
    # With slope t, B moves BM_L t along and BM_L t² / 2 up. G is on the normal through it.
    t, bml = 0.04, 20**2 / (12 * 1.5)
    kb = 0.75 + bml * t**2 / 2
    found = Hull(barge(places)).upright(180, 10 + bml * t - t * (2 - kb), 2)
    assert (found.first_draught, found.last_draught) == pytest.approx((1.1, 1.9), rel=0.005)
    assert (found.kb, found.bm) == pytest.approx((kb, 2), rel=0.001)


def test_a_wigley_hull_has_its_closed_form_volume_kb_and_bm():
    found = Hull(wigley()).at_draughts(1.5, 1.5)
    assert found.volume == pytest.approx(4 / 9 * 20 * 4 * 1.5, rel=0.005)
    assert found.kb == pytest.approx(5 / 8 * 1.5, rel=0.005)
    assert found.bm == pytest.approx(3 / 35 * 4**2 / 1.5, rel=0.005)
    assert found.waterplane == pytest.approx(2 / 3 * 20 * 4)


def test_with_free_trim_the_area_under_gz_is_the_work_done_in_parting_g_from_b():
    hull, volume, lcg, kg = Hull(wigley()), 50, -0.8, 1.2
    angles = [n / 2 for n in range(121)]
    free = hull.heeled(volume, lcg, kg, angles)
    # The trim changes as she heels, so a calculation at fixed trim would not pass.
    assert abs(free.slope[-1] - free.slope[0]) > 0.003

    def separation(at):
        """B's depth below G, from a plain count of small cubes under the same waterline."""
        x, y, z = np.meshgrid(
            np.linspace(-9.9, 9.9, 100), np.linspace(-1.99, 1.99, 200), np.linspace(0.01, 2.49, 125)
        )
        inside = abs(y) < 2 * (1 - (x / 10) ** 2) * (1 - (1 - np.minimum(z, 1.5) / 1.5) ** 2)
        φ, t = free.heel[at], free.slope[at]
        height = z * math.cos(φ) - y * math.sin(φ) - t * x
        wet = inside & (height < free.level[at])
        assert wet.sum() * 0.2 * 0.02 * 0.02 == pytest.approx(volume, rel=0.01)
        return kg * math.cos(φ) - t * lcg - height[wet].mean()

    area = math.radians(0.5) * (sum(free.gz) - free.gz[-1] / 2)
    assert area == pytest.approx(separation(-1) - separation(0), abs=0.002)


def test_free_surfaces_flooding_and_the_deck_edge():
    openings = Opening("Hatch", 10, 0.5, 3.5), Opening("Vent", 4, -2, 3.5)
    found = afloat(barge(), openings, 180, 10, 2, 0.2)
    assert found.curve.at(30) == pytest.approx(half_immersed_lever(30, 2) - 0.2 * 0.5)
    assert found.deck_edge_deg == pytest.approx(math.degrees(math.atan(1.5 / 3)), abs=0.01)
    assert found.flooding == (pytest.approx(45, abs=0.01), "Vent")
    top = max((n / 100 for n in range(1, 6000)), key=lambda a: half_immersed_lever(a, 2.2))
    assert found.curve.peak(0, 90)[0] == pytest.approx(top, abs=0.06)


@pytest.mark.parametrize(("volume", "lcg"), [(360, 10), (180, 19), (180, -40)])
def test_a_barge_that_sinks_or_stands_on_end_has_no_curve(volume, lcg):
    assert afloat(barge(), (), volume, lcg, 2, 0) is None
