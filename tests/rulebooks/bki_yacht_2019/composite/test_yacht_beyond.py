"""2.F and 2.G."""

import pytest

# k = 0.72, so √k = 0.8485 and √(L·k) = 6.
LARGE = {"length_m": 50, "waterline_length_m": 52, "hull_length_m": 56, "displacement_t": 600}
LARGE |= {"material": "steel", "yield_mpa": 355}
PLATE = {"kind": "large_yacht_plate", "element": "side", "exposure": "general", "thickness_mm": 8}
# Table 2.20, read a second time and worked for that yacht.
MINIMUMS = {
    "bracket": 5.5,
    "bottom": 5.4,
    "keel_midships_or_under_engine": 7.4,
    "keel_elsewhere": 5.4,
    "side": 4.8,
    "strength_deck_midships": 5.091,
    "strength_deck_ends_or_between_openings": 4.667,
    "second_deck": 4.667,
    "lower_deck": 5,
    "peak_floor_with_holes": 5,
    "peak_floor_without_holes": 4,
    "centre_girder_web": 6.788,
    "side_girder_web": 5.515,
    "double_bottom_girder": 4.243,
    "machinery_web_frame": 6.788,
    "bulkhead": 4.068,
    "internal_wall": 3,
    "tank": 5.515,
    "rudder_horn": 14.4,
    "rudder_web": 6.788,
    "non_effective_superstructure_side": 3.84,
    "non_effective_superstructure_deck": 4.667,
    "house_wall_lowest_tier": 4,
    "house_wall_upper_tier": 3,
    "short_deckhouse_deck": 4,
    "hatchway_coaming": 7.5,
    "steel_hatch_cover": 6,
}


def test_the_least_thicknesses_over_48_m(results):
    def minimum(element, **vessel):
        found = results(PLATE | {"element": element}, **LARGE | vessel)
        return found["minimum_thickness_mm"].required

    assert {element: minimum(element) for element in MINIMUMS} == pytest.approx(MINIMUMS, rel=2e-4)
    assert minimum("house_wall_lowest_tier", yield_mpa=235) == pytest.approx(4.5)
    assert minimum("house_wall_upper_tier", yield_mpa=235) == pytest.approx(3.5)


def test_an_aluminium_deckhouse_on_a_steel_hull_has_its_own_material_factor(results):
    def minimum(element):
        found = results(PLATE | {"element": element}, **LARGE, superstructure_alloy="5083")
        return found["minimum_thickness_mm"].required

    # k = 635 / (125 + 275), so (4 + 0.01 × 50) × 1.26.
    assert minimum("house_wall_lowest_tier") == pytest.approx(5.670, rel=1e-3)
    assert minimum("side") == pytest.approx(4.8)


@pytest.mark.parametrize(
    ("exposure", "required", "verdict"),
    [
        ("general", 7.5, "referred"),
        ("oil_tank", 7.7, "referred"),
        ("ballast_or_heavy_oil_tank", 8, "referred"),
        ("under_elastic_house", 8, "referred"),
        ("chain_locker_or_stern_tube", 9, "fail"),
    ],
)
def test_the_allowance_is_added_to_the_other_books_thickness(results, exposure, required, verdict):
    found = results(PLATE | {"exposure": exposure, "rule_thickness_mm": 7}, **LARGE)["thickness_mm"]
    assert (found.required, found.verdict) == (pytest.approx(required), verdict)


def test_the_rest_names_the_book_that_it_rests_on(results):
    assert "Rules for Hull" in results(PLATE, **LARGE)["thickness_mm"].reason
    assert "High Speed Craft" in results(PLATE, **LARGE, speed_kn=21)["thickness_mm"].reason
    wood = results({"kind": "wooden_member", "thickness_mm": 60}, material="wood")["thickness_mm"]
    assert (wood.verdict, "Kapal Kayu" in wood.reason) == ("referred", True)
