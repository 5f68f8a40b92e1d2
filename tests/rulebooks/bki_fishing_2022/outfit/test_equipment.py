import pytest

from rulebooks.problems import BadDesign

# Z = 70 with these houses.
HOUSES = {"superstructure_volume_m3": 20}
# Z = 0.6 × 6.5 × 2 × 1 = 7.8 without houses.
SMALL = {"hull_length_m": 7, "waterline_length_m": 6, "breadth_m": 2, "depth_m": 0.95}
PANE = {"pane_width_mm": 800, "pane_height_mm": 700, "above_water_m": 0.8, "freeboard_m": 1}


@pytest.mark.parametrize(
    ("fields", "boat", "mass"),
    [
        ({}, {}, 21),
        ({"superstructure_volume_m3": 40}, {}, (21 + 25) / 2),
        ({"superstructure_volume_m3": 482}, {}, None),
        ({"position": "second"}, {}, 18),
        ({"pattern": "stock"}, {}, 1.33 * 21),
        ({"pattern": "other"}, {}, None),
        ({}, {"category": "V"}, 21),
        ({"inland": True}, {"category": "V"}, 0.75 * 21),
        ({"superstructure_volume_m3": 0}, SMALL | {"displacement_t": 1.5}, 9),
        ({}, SMALL | {"displacement_t": 1.25}, (7.5 + 8.7) / 2),
        ({"position": "second", "superstructure_volume_m3": 44}, SMALL, 0),
        ({"position": "second", "superstructure_volume_m3": 46}, SMALL, 12),
    ],
)
def test_anchor_mass(needs, fields, boat, mass):
    assert needs("anchor", boat=boat, **HOUSES | fields) == {"mass_kg": mass}


@pytest.mark.parametrize(("second", "first"), [(17, 21), (19, 21 + 18 - 19), (25, 0.93 * 21)])
def test_a_heavier_second_anchor_makes_up_for_up_to_7_percent(needs, second, first):
    other = {"kind": "anchor", "position": "second", "mass_kg": second} | HOUSES
    assert needs("anchor", other, **HOUSES) == {"mass_kg": first}


def test_the_inland_reduction_is_refused_at_sea(fitted):
    with pytest.raises(BadDesign, match="is for category V"):
        fitted({"kind": "anchor", "inland": True} | HOUSES)


def test_anchor_cables(needs):
    assert needs("anchor_cable", cable="chain", **HOUSES) == {"length_m": 32.5, "chain_mm": 8}
    rope = {"rope_mm": 22, "waterline_for_rope_m": 15}
    assert needs("anchor_cable", cable="rope", **HOUSES) == rope | {
        "length_m": 1.5 * 32.5,
        "chain_mm": 8,
        "chain_shot_m": 6,
    }
    assert needs("anchor_cable", cable="rope", superstructure_volume_m3=40) == rope | {
        "length_m": 1.5 * (32.5 + 36) / 2,
        "chain_mm": 9,
        "chain_shot_m": 12.5,
    }


@pytest.mark.parametrize(("tonnes", "chain"), [(0.9, {}), (1, {"chain_mm": 6, "chain_shot_m": 3})])
def test_a_light_boat_anchors_on_its_towing_line(needs, tonnes, chain):
    found = needs("anchor_cable", cable="rope", boat=SMALL | {"displacement_t": tonnes}, **HOUSES)
    assert found == {"length_m": 5 * 6, "rope_mm": 14} | chain


@pytest.mark.parametrize(
    ("numeral", "times", "rope"),
    [(69, 5, 22), (70, 4.75, 22), (129, 4.75, 24), (130, 4.5, 24), (244, 4.5, 26), (245, 4.25, 26)],
)
def test_towing_line(needs, numeral, times, rope):
    found = needs("towing_line", superstructure_volume_m3=2 * (numeral - 60))
    assert found == {"length_m": times * 12, "rope_mm": rope}


def test_mooring_lines_have_lengths_but_no_diameter(needs):
    assert needs("mooring_lines") == {"long_lines_m": 18.75, "short_lines_m": 12.5, "rope_mm": None}


def test_a_windlass_raises_three_times_the_heaviest_anchor(needs):
    anchor = {"kind": "anchor", "mass_kg": 60} | HOUSES
    found = needs("windlass", anchor, drive="manual")
    assert found == {"pull_kg": 180, "teeth": 5, "crank_force_kg": 15}


@pytest.mark.parametrize(
    ("opening", "category", "removable", "height"),
    [
        ("door_from_deck", "I", False, 150),
        ("door_from_cockpit", "II", False, 380),
        ("direct_access", "III", True, 460),
        ("direct_access", "III", False, 50),
        ("direct_access", "IV", True, 50),
        ("forward_sliding_hatch", "II", False, 150),
        ("centreboard_case", "IV", False, 100),
    ],
)
def test_coamings(needs, opening, category, removable, height):
    found = needs("coaming", opening=opening, removable=removable, boat={"category": category})
    assert found == {"height_mm": height}


def test_a_pane_of_any_thickness_is_referred_but_the_rest_is_judged(judged, needs):
    found = judged("window", location="hull", pane="safety_glass", thickness_mm=30, **PANE)
    assert found["thickness_mm"].verdict == "referred"
    assert (found["sill_mm"].offered, found["sill_mm"].verdict) == (800 - 350, "fail")
    assert found["bearing_mm"].required == 6
    assert needs("window", location="skylight", pane="plastic", **PANE) == {
        "thickness_mm": None,
        "least_thickness_mm": 7,
        "bearing_mm": 0.03 * 700,
    }


@pytest.mark.parametrize(("category", "verdict"), [("III", "fail"), ("IV", "pass")])
def test_rubber_sections_hold_only_small_panes_in_sheltered_water(judged, category, verdict):
    pane = PANE | {"pane_height_mm": 300, "location": "house", "pane": "plastic"}
    found = judged("window", rubber_section=True, boat={"category": category}, **pane)
    assert (found["short_side_mm"].verdict, found["corner_radius_mm"].required) == (verdict, 50)


@pytest.mark.parametrize(
    ("category", "volume", "area"), [("I", 2, 30), ("I", 1, 25), ("III", 0.5, 12.5), ("V", 0.5, 10)]
)
def test_cockpit_drains(needs, category, volume, area):
    assert needs("cockpit", volume_m3=volume, boat={"category": category}) == {"drains_cm2": area}


@pytest.mark.parametrize(("raised", "share"), [(False, 1), (True, 0.5)])
def test_freeing_ports(needs, raised, share):
    found = needs(
        "freeing_ports", bulwark_length_m=10, bulwark_height_m=0.8, on_superstructure=raised
    )
    assert found == {"area_m2": share * (0.01 * 10 * 0.8 + 0.035 * 10 * 0.64)}


def test_an_anchor_sized_for_smaller_houses_makes_up_for_nothing(needs):
    other = {"kind": "anchor", "position": "second", "mass_kg": 18, "superstructure_volume_m3": 0}
    assert needs("anchor", other, **HOUSES) == {"mass_kg": 21}


@pytest.mark.parametrize(
    ("strength", "verdicts"),
    [(0.59, "fail pass"), (0.6, "pass pass"), (1.2, "pass pass"), (1.21, "pass fail")],
)
def test_a_bitter_end_holds_15_to_30_percent_of_the_chain(judged, strength, verdicts):
    results = judged("bitter_end", breaking_load_t=4, strength_t=strength)
    assert " ".join(result.verdict for result in results.values()) == verdicts


def test_a_towing_point_is_a_fifth_stronger_than_its_line(needs, judged):
    assert needs("towing_point", breaking_load_t=10) == {"strength_t": 1.2 * 10}
    assert judged("towing_point", strength_t=12)["strength_t"].verdict == "missing"
