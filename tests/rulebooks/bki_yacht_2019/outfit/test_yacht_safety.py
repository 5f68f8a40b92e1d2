from math import sqrt

import pytest

from rulebooks.bki_yacht_2019.safety import lacking

LARGE = {"length_m": 64, "gross_tonnage": 900}


def test_guard_rails(needs, judged):
    rail = {"build": "wires", "spacing_mm": 2000, "yield_mpa": 220}
    assert needs("guard_rail", height_mm=1100, **rail) == {
        "height_mm": 1000,
        "lowest_gap_mm": 230,
        "gap_mm": 380,
        "top_wire_mm": 10,
        "lower_wire_mm": 6,
        "spacing_mm": 2150,
        "section_modulus_cm3": 1.1 * 700 / 220,
    }
    large = judged("guard_rail", section_modulus_cm3=50, yacht=LARGE, **rail)
    assert large["section_modulus_cm3"].verdict == "referred"


@pytest.mark.parametrize(
    ("height", "yacht", "verdict"), [(600, {}, "referred"), (599, {}, "fail"), (900, LARGE, "fail")]
)
def test_a_low_rail_is_an_exception_up_to_48_m(judged, height, yacht, verdict):
    found = judged("guard_rail", build="bulwark", height_mm=height, yacht=yacht)
    assert found["height_mm"].verdict == verdict


@pytest.mark.parametrize(
    ("opening", "heights", "sheltered"),
    [
        ("door", (600, 450, 150, 50), 50),
        ("deck_hatch", (600, 450, 0, 0), 50),
        ("cockpit_hatch", (None, None, None, 0), 0),
        ("forward_sliding_cover", (150,) * 4, 150),
        ("aft_sliding_cover", (0,) * 4, 0),
        ("accommodation_vent", (900, 760, 150, None), 150),
        ("machinery_vent", (900, 760, 760, None), 760),
        ("uncovered_machinery_vent", (4500, 2300, None, None), 4500),
        ("shell_opening", (500,) * 4, 50),
    ],
)
def test_coamings(needs, opening, heights, sheltered):
    situations = ("position_1", "position_2", "no_direct_access", "closed_at_sea")
    for situation, height in zip(situations, heights, strict=True):
        assert needs("coaming", opening=opening, situation=situation) == {"height_mm": height}
    assert needs("coaming", opening=opening, yacht={"service": "T"}) == {"height_mm": sheltered}


@pytest.mark.parametrize(
    ("area", "sheltered", "t"),
    [(200, False, 7.5), (950, False, 8.75), (2000, False, 10), (950, True, 6)],
)
def test_ventilators(needs, area, sheltered, t):
    found = needs("ventilator_plate", material="steel", opening_cm2=area, sheltered=sheltered)
    assert found == {"thickness_mm": t}


# 1 is sprayproof, 2 also weathertight for heeling, 3 weathertight and 4 watertight.
@pytest.mark.parametrize(
    ("opening", "at_sea", "sheltered"),
    [
        ("shell_opening", 4, 4),
        ("high_shell_opening", 3, 3),
        ("deck_hatch", 3, 2),
        ("cockpit_hatch", 3, 2),
        ("exposed_door", 3, 3),
        ("other_door", 1, 1),
        ("accommodation_vent", 3, 2),
        ("machinery_vent", 3, 3),
        ("air_pipe", 3, 2),
    ],
)
def test_closures(judged, opening, at_sea, sheltered):
    for service, grade in (("L", at_sea), ("T", sheltered)):
        found = judged(
            "closure", opening=opening, tightness="weathertight", yacht={"service": service}
        )
        assert (found["tightness_grade"].required, found["tightness_grade"].offered) == (grade, 3)
        assert ("guards" in found and found["guards"].verdict == "fail") is ("shell" in opening)


@pytest.mark.parametrize(("bore", "tests"), [(100, 0), (101, 1)])
def test_a_cylinder_over_20_000_bar_mm_needs_a_material_test(needs, bore, tests):
    found = needs("pressure_test", item="hydraulic", working_bar=200, cylinder_mm=bore)
    assert found == {"test_bar": 300, "material_tests": tests}


def test_windows(needs):
    pane = {"bearing_mm": 20, "thickness_mm": None}
    assert needs("window", location="hull", short_side_mm=400) == pane | {"sill_mm": 500}
    assert needs("window", location="house", short_side_mm=1000) == pane | {"bearing_mm": 30}


@pytest.mark.parametrize(
    ("volume", "service", "across", "area"),
    [
        (4, "T", False, 60),
        (0.5, "unrestricted", False, 30),
        (0.5, "P", False, 20.5),
        (0.5, "L", False, 20.5),
        (0.5, "T", False, 15),
        (4, "T", True, 2 * 1.5 * (0.07 + 0.004) * 3 * 10_000),
    ],
)
def test_cockpit_drains(needs, volume, service, across, area):
    cockpit = {"volume_m3": volume, "length_m": 3, "full_width": across, "wall_height_m": 1.3}
    found = needs("cockpit", yacht={"service": service}, **cockpit)
    assert found == {"drains_each_side": 1, "drains_cm2": area}


@pytest.mark.parametrize(
    ("fields", "area"),
    [
        ({}, 0.7),
        ({"bulwark_height_m": 1.2}, 0.7),
        ({"bulwark_height_m": 1.4}, 0.7 + 0.004 * 10 * 2),
        ({"bulwark_height_m": 0.6}, 0.7 - 0.004 * 10 * 3),
        ({"bulwark_length_m": 30}, 0.07 * 0.7 * 36),
        ({"sheer_percent": 0}, 1.05),
        ({"sheer_percent": 50}, 0.875),
        ({"on_superstructure": True}, 0.35),
    ],
)
def test_freeing_ports(needs, fields, area):
    well = {"bulwark_length_m": 10, "bulwark_height_m": 0.9, "sheer_percent": 100} | fields
    assert needs("freeing_ports", **well) == {"area_m2": area, "low_half_m2": area * 2 / 3}


@pytest.mark.parametrize(
    ("L", "bulb", "nearest", "furthest"),
    [(36, 0, 1.8, 4.8), (36, 0.6, 1.5, 4.5), (36, 2, 1.26, 4.26), (120, 0, 6, 9.6)],
)
def test_the_collision_bulkhead(needs, L, bulb, nearest, furthest):
    found = needs("subdivision", bulb_m=bulb, yacht={"length_m": L})
    assert found == {"collision_bulkhead_m": nearest, "furthest_aft_m": furthest, "bulkheads": 4}


def of_class(name):
    if name in ("none", "C", "steel"):
        asked = {"C": ["non_combustible"], "steel": ["non_combustible", "steel_or_equivalent"]}
        return dict.fromkeys(asked[name], 1) if name in asked else {"integrity_minutes": 0}
    insulation = {"insulation_minutes": int(name[2:])} if name[2:] != "0" else {}
    return {"integrity_minutes": {"A": 60, "B": 30}[name[0]]} | insulation


@pytest.mark.parametrize(
    ("division", "spaces", "case", "name"),
    [
        ("bulkhead", (3, 1), "ordinary", "A-60"),
        ("deck", (3, 1), "ordinary", "A-60"),
        ("deck", (1, 3), "ordinary", "A-0"),
        ("deck", (3, 3), "ordinary", "steel"),
        ("deck", (3, 3), "main_zone", "A-0"),
        ("deck", (8, 2), "main_zone", "A-30"),
        ("bulkhead", (3, 3), "ordinary", "C"),
        ("bulkhead", (2, 3), "ordinary", "B-0"),
        ("bulkhead", (2, 3), "main_zone", "A-0"),
        ("bulkhead", (3, 8), "main_zone", "A-30"),
        ("bulkhead", (3, 6), "main_zone", "A-60"),
        ("bulkhead", (9, 9), "ordinary", "none"),
        ("bulkhead", (9, 9), "deck_opening", "A-30"),
        ("bulkhead", (3, 4), "two_deck_stairway", "B-0"),
        ("bulkhead", (4, 6), "two_deck_stairway", "A-60"),
        ("bulkhead", (8, 8), "same_purpose", "none"),
        ("bulkhead", (1, 1), "wheelhouse_chartroom", "B-0"),
        ("bulkhead", (1, 7), "negligible_risk", "A-15"),
    ],
)
def test_fire_tables(needs, division, spaces, case, name):
    fields = {"division": division, "space": spaces[0], "other_space": spaces[1], "case": case}
    assert needs("fire_division", yacht=LARGE, **fields) == of_class(name)


@pytest.mark.parametrize(
    ("spaces", "case", "yacht", "name"),
    [
        ((6, 3), "ordinary", {}, "A-60"),
        ((1, 2), "ordinary", {"service": "P"}, "A-30"),
        ((7, 3), "ordinary", {"service": "L"}, "A-30"),
        ((6, 3), "ordinary", {"service": "T"}, "A-0"),
        ((6, 3), "ordinary", {"service": "T", "gross_tonnage": 500}, "A-60"),
        ((6, 3), "ordinary", {"service": "T", "gross_tonnage": None}, "A-60"),
        ((6, 3), "ordinary", {"service": "T", "length_m": 48.1}, "A-60"),
        ((6, 5), "negligible_risk", {}, "A-0"),
        ((7, 3), "no_oil_machinery", {}, "steel"),
        ((8, 3), "ordinary", {}, "steel"),
        ((2, 3), "ordinary", {}, "B-0"),
        ((3, 3), "ordinary", {}, "none"),
    ],
)
def test_fire_divisions_of_a_small_yacht(needs, spaces, case, yacht, name):
    fields = {"division": "bulkhead", "space": spaces[0], "other_space": spaces[1], "case": case}
    assert needs("fire_division", yacht=yacht, **fields) == of_class(name)


@pytest.mark.parametrize(
    ("space", "rating", "passes"),
    [
        (6, "A-60", True),
        (6, "A-30", False),
        (4, "B-15", False),
        (2, "steel", False),
        (3, "A-0", True),
    ],
)
def test_a_rating_meets_only_the_classes_below_it(judged, space, rating, passes):
    fields = {"division": "bulkhead", "space": space, "other_space": 3, "rating": rating}
    verdicts = {r.verdict for r in judged("fire_division", yacht=LARGE, **fields).values()}
    assert ("fail" not in verdicts, verdicts == {"pass"}) == (passes, passes)


@pytest.mark.parametrize(
    ("spaces", "rating", "verdicts"),
    [
        # Table 3.1 asks A-0 here, and 3.B.2.1.2 A-60.
        ((1, 2), "A-0", {"pass", "referred"}),
        ((1, 2), "A-60", {"pass"}),
        ((1, 2), "B-0", {"fail"}),
        # Table 3.1 asks C, and 3.B.2 nothing.
        ((3, 3), "none", {"referred"}),
        ((3, 3), "C", {"pass"}),
    ],
)
def test_a_yacht_of_unknown_tonnage_meets_both_fire_rules(judged, spaces, rating, verdicts):
    fields = {"division": "bulkhead", "space": spaces[0], "other_space": spaces[1]}
    found = judged("fire_division", yacht={"gross_tonnage": None}, rating=rating, **fields)
    assert {result.verdict for result in found.values()} == verdicts


@pytest.mark.parametrize(("space", "verdict"), [(5, "pass"), (3, "referred")])
def test_a_cabin_is_not_of_negligible_risk_on_the_yards_word(judged, space, verdict):
    fields = {"division": "bulkhead", "space": 6, "case": "negligible_risk", "rating": "A-0"}
    found = judged("fire_division", other_space=space, **fields)
    assert found["integrity_minutes"].verdict == verdict


@pytest.mark.parametrize(("tonnage", "lacks"), [(499, False), (500, True)])
def test_a_short_yacht_of_500_gt_needs_its_fire_zones(fitted, tonnage, lacks):
    design = fitted(length_m=44, gross_tonnage=tonnage)
    assert ("main_fire_zone" in {lack.key for lack in lacking(design.vessel, [])}) is lacks


def sleeve(t, length):
    return {"thickness_mm": t, "sleeve_length_mm": length}


@pytest.mark.parametrize(
    ("kind", "fields", "expected"),
    [
        ("main_fire_zone", {}, {"extent_m": 40}),
        ("main_fire_zone", {"extended": True}, {"extent_m": 48, "area_m2": 1600}),
        ("fire_duct", {"width_mm": 200}, {"thickness_mm": 3}),
        ("fire_duct", {"width_mm": 530}, {"thickness_mm": 4}),
        ("fire_duct", {"width_mm": 900}, {"thickness_mm": 5}),
        ("fire_sleeve", {"division": "A", "pipe_mm": 50}, sleeve(3, 900)),
        ("fire_sleeve", {"division": "B", "pipe_mm": 149}, sleeve(1.8, 600)),
        ("fire_sleeve", {"division": "B", "pipe_mm": 150}, sleeve(1.8, 900)),
        ("fire_sleeve", {"division": "A", "duct_m2": 0.02}, sleeve(3, 200)),
        ("fire_sleeve", {"division": "A", "duct_m2": 0.075}, sleeve(3, 900)),
        ("fire_sleeve", {"division": "A", "duct_m2": 0.08}, sleeve(3, 900) | {"dampers": 1}),
        ("fire_sleeve", {"division": "B", "duct_m2": 0.03}, {"sleeve_length_mm": 900}),
        ("hazardous_space", {"use": "aviation_pump_room", "volume_m3": 10}, {"air_m3h": 200}),
        ("hazardous_space", {"use": "bottling_plant", "volume_m3": 10}, {"air_m3h": 80}),
        (
            "hazardous_space",
            {"use": "garage", "volume_m3": 50, "floor_m2": 20},
            {"air_m3h": 500, "spray_lpm": 100},
        ),
        ("pressure_test", {"item": "hydraulic", "working_bar": 180}, {"test_bar": 270}),
        ("pressure_test", {"item": "hydraulic", "working_bar": 250}, {"test_bar": 350}),
        (
            "pressure_test",
            {"item": "gas_compressor", "working_bar": 300},
            {"test_bar": 450, "relief_bar": 330},
        ),
        ("pressure_test", {"item": "gas_pipe", "working_bar": 300}, {"test_bar": 450}),
        (
            "pressure_test",
            {"item": "gas_hose", "working_bar": 300},
            {"test_bar": 600, "burst_bar": 1500},
        ),
    ],
)
def test_zones_ducts_and_systems(needs, kind, fields, expected):
    assert needs(kind, **fields) == expected


def test_fire_mains(needs):
    small = {"pumps": 2, "capacity_m3h": 20, "hoses": 2, "deck_hose_m": 15, "nozzle_mm": 9}
    large = {"pumps": 2, "hoses": 5, "deck_hose_m": 20, "machinery_hose_m": 15, "nozzle_mm": 12}
    assert needs("fire_main", yacht={"length_m": 48}) == small
    assert needs("fire_main", yacht=LARGE) == large | {"capacity_m3h": 25}
    # d_H = 25 + 1.68 × sqrt(100 × 25) = 109
    wide = {"length_m": 100, "breadth_m": 17, "depth_m": 8}
    assert needs("fire_main", yacht=wide) == large | {"capacity_m3h": 3.8e-3 * 109**2}


@pytest.mark.parametrize(("zones", "yacht", "count"), [(2, {}, 3), (4, {}, 4), (4, LARGE, 5)])
def test_accommodation_extinguishers(needs, zones, yacht, count):
    found = needs("accommodation_extinguishers", deck_zones=zones, yacht=yacht)
    assert found == {"extinguishers": count, "apart_m": 20, "charge_kg": 5}


@pytest.mark.parametrize(
    ("fields", "yacht", "expected"),
    [
        ({"power_kw": 100}, {}, {"powder_kg": 6}),
        ({"power_kw": 101}, {}, {"powder_kg": 8}),
        ({"power_kw": 374}, {}, {"powder_kg": 12}),
        ({"power_kw": 375}, {}, {"powder_kg": 12, "fixed_systems": 1}),
        ({"power_kw": 50, "oil_fired_boiler": True}, {}, {"powder_kg": 6, "fixed_systems": 1}),
        ({"power_kw": 300}, LARGE, {"walk_m": 10, "mobile_kg": 50}),
        ({"power_kw": 300, "mobile_l": 45}, LARGE, {"walk_m": 10, "mobile_l": 45}),
    ],
)
def test_machinery_extinguishers(needs, fields, yacht, expected):
    space = {"oil_fired_boiler": False} | fields
    assert needs("machinery_extinguishers", yacht=yacht, **space) == expected


@pytest.mark.parametrize(("length", "foam"), [(14.9, 250), (15, 500), (24, None)])
def test_a_landing_area(needs, length, foam):
    assert needs("helideck", helicopter_m=length, clear_zone_m=20) == {
        "helicopter_m": 20,
        "aiming_circle_m": 10,
        "manoeuvring_zone_m": 26,
        "foam_lpm": foam,
        "foam_minutes": 5,
        "powder_kg": 45,
        "co2_kg": 18,
    }


# F = 0.11 × 12/6 = 0.22 and m_0 = 1.72. The aft perpendicular is 1 m along the waterline.
@pytest.mark.parametrize(
    ("x", "m"), [(0, 1.72), (0.1, 1.36), (0.2, 1), (0.7, 1), (0.85, 2.36), (1, 3.72)]
)
def test_helideck_loads(needs, x, m):
    G, M_e, a_v = 29_430, 49_050, 0.22 * m
    assert needs("helideck_loads", helicopter_t=3, deck_t=5, wind_n=9000, x_m=1 + 36 * x) == {
        "lashed_wheel_n": 0.5 * G * (1 + a_v),
        "lashed_deck_n": M_e * (1 + a_v),
        "lashed_knm2": 2,
        "horizontal_n": 0.6 * (G + M_e) + 9000,
        "vertical_n": G + M_e,
        "landing_wheel_n": 0.75 * G,
        "landing_knm2": 0.5,
    }


STEEL = {"material": "steel", "yield_mpa": 355, "tensile_mpa": 490}


@pytest.mark.parametrize(
    ("element", "lashed", "landing"),
    [("stiffener", 1.25, 1.1), ("girder", 1.45, 1.45), ("pillar", 1.7, 2)],
)
def test_helideck_stresses(needs, element, lashed, landing):
    allowed = {"lashed_mpa": 235 / 0.72 / lashed, "landing_mpa": 235 / 0.72 / landing}
    assert needs("helideck_member", element=element, **STEEL) == allowed


@pytest.mark.parametrize(
    ("span", "print_cm2", "c"),
    [
        (0.5, 500, 1.87 - sqrt(0.2 * (3.4 - 0.88))),
        (0.5, 1000, 1.2 - 0.4 * 0.4),
        (0.5, 5000, 0.8),
        (2, 3000, 2 - sqrt(0.3 * (5.12 - 2.16))),
        (2, 3100, 1.2 - 0.517 * 0.31),
        (0.875, 1750, 1.2 - 0.4 * (0.4 + 0.517) / 2),
    ],
)
def test_helideck_plating(needs, span, print_cm2, c):
    panel = {"spacing_mm": 500, "span_m": span, "print_cm2": print_cm2, "helicopter_t": 3}
    t = c * sqrt(0.75 * 29.43 * 0.72) + 0.5
    assert needs("helideck_plate", x_m=18, **panel, **STEEL) == {"thickness_mm": t}


def test_lashing_governs_the_plating_at_the_bow_and_an_overhang_is_referred(judged):
    panel = STEEL | {"spacing_mm": 300, "span_m": 0.3, "helicopter_t": 3, "thickness_mm": 9}
    bow = judged("helideck_plate", x_m=37, **panel)["thickness_mm"]
    assert bow.required == pytest.approx(0.8 * sqrt(0.5 * 29.43 * (1 + 0.22 * 3.72) * 0.72) + 0.5)
    assert bow.verdict == "pass"
    assert judged("helideck_plate", x_m=0, **panel)["thickness_mm"].verdict == "referred"
