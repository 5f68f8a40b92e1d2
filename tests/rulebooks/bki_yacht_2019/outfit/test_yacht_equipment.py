from math import sqrt

import pytest

from rulebooks.bki_yacht_2019.outfit.anchoring import EQUIPMENT, FIBRE_ROPES
from rulebooks.problems import BadDesign

# EN = 36 + 2 (2 × 8 + 6 × 2 × sin 30°) + 12 = 92. The house of 2 m is no wider than B/4.
WINDAGE = {"freeboard_m": 2, "houses": "6x2@30 + 2x2", "profile_area_m2": 120}
BOWERS = WINDAGE | {"kind": "bower_anchors"}


@pytest.mark.parametrize(
    ("tank", "size", "expected"),
    [
        ("full_breadth", 8, {"longitudinal_bulkheads": 1}),
        ("forepeak", 6, {"longitudinal_bulkheads": 0, "transverse_bulkheads": 0}),
        ("forepeak", 6.1, {"longitudinal_bulkheads": 1, "transverse_bulkheads": 1}),
        (
            "afterpeak",
            3,
            {"longitudinal_bulkheads": 1, "surface_breadth_m": 2.4, "transverse_bulkheads": 0},
        ),
    ],
)
def test_tank_subdivision(needs, tank, size, expected):
    assert needs("tank_subdivision", tank=tank, breadth_m=size, length_m=size) == expected


def test_swash_bulkheads(needs):
    expected = {"perforation_percent": 5, "most_perforation_percent": 10, "thickness_mm": 3}
    assert needs("swash_bulkhead") == expected


def test_a_detached_tank_has_its_own_metal_in_any_hull(needs, judged):
    hull = {"material": "composite", "yield_mpa": None}
    tank = {"material": "steel", "head_m": 1.5, "below_top_m": 0, "spacing_mm": 500, "yacht": hull}
    # 22.4 × 0.5 × sqrt(20/185) = 3.68, which rounds to 3.5, and 1 mm for ballast water.
    assert needs("detached_tank_plate", yield_mpa=235, **tank) == {"thickness_mm": 4.5}
    assert needs("detached_tank_stiffener", yield_mpa=235, span_m=1, **tank | {"head_m": 3}) == {
        "section_modulus_cm3": 125 * 30 * 0.5 / 150,
        "shear_area_cm2": 5 * 30 * 0.5 / 100,
    }
    unstated = judged("detached_tank_plate", thickness_mm=9, **tank | {"yacht": {}})
    assert unstated["thickness_mm"].verdict == "missing"


@pytest.mark.parametrize(("offer", "verdict"), [(8.3, "fail"), (10, "referred"), (12.5, "pass")])
def test_the_overflow_of_a_detached_tank_has_two_readings(judged, offer, verdict):
    # W = 125 p × 0.5/150, with p = 10 × 2 or 10 × (1 + 2).
    tank = {"material": "steel", "yield_mpa": 235, "head_m": 1.5, "spacing_mm": 500, "span_m": 1}
    found = judged("detached_tank_stiffener", below_top_m=1, section_modulus_cm3=offer, **tank)
    assert found["section_modulus_cm3"].verdict == verdict
    unstated = judged("detached_tank_stiffener", **tank)["section_modulus_cm3"]
    assert unstated.required == pytest.approx(125 * 35 * 0.5 / 150)


def test_an_aluminium_tank_borrows_nothing_from_a_steel_hull(judged):
    tank = {"material": "aluminium", "head_m": 3, "spacing_mm": 500, "span_m": 1, "ends": "sniped"}

    def plate(proof):
        found = judged("detached_tank_stiffener", yield_mpa=proof, tensile_mpa=275, **tank)
        return found["plate_mm"].required

    assert plate(80) == pytest.approx(plate(160) * sqrt(2))
    unwelded = judged("detached_tank_stiffener", yield_mpa=215, tensile_mpa=305, **tank)
    assert unwelded["yield_mpa"].verdict == "referred"


def test_chainplates(needs, judged):
    shrouds = {"breaking_load_n": 200_000, "second_breaking_load_n": 400_000}
    eye = {"yield_mpa": 250, "tensile_mpa": 550, "hole_mm": 60, "thickness_mm": 25}
    assert needs("chainplate", pin_mm=58, **shrouds, **eye) == {
        "thickness_mm": 500_000 / (58 * 400),
        "end_mm": 500_000 / (2 * 25 * 250) + 40,
        "side_mm": 500_000 / (2 * 25 * 250) + 20,
        "pin_gap_mm": 6,
    }
    assert judged("chainplate", pin_mm=54, **shrouds, **eye)["pin_gap_mm"].verdict == "fail"
    for material, loading, area in (
        ("metal", "tension", 1000),
        ("metal", "shear", 1000 * sqrt(3)),
        ("composite", "shear", 1600),
    ):
        part = {"material": material, "loading": loading, "strength_mpa": 500}
        assert needs("chainplate_structure", **part, **shrouds) == {"area_mm2": area}


KEEL = {"keel_mass_t": 40, "lever_mm": 2000, "yield_mpa": 450}


def test_keel_bolts(needs):
    # The arms are 0.4 × 200 = 80, and 150 + 200 = 350 mm.
    core = sqrt(2 * 392_400 * 2000 * 350 / (450 * (80**2 + 4 * 350**2)))
    assert needs("keel_bolts", rows="0/200 + 4x300/500", **KEEL) == {"core_mm": core}


@pytest.mark.parametrize("rows", ["0.3/0.5", "500/300", "300,5/500", "0x300/500", "300/500 +"])
def test_doubtful_bolt_rows_are_refused(judged, rows):
    with pytest.raises(BadDesign, match="rows"):
        judged("keel_bolts", rows=rows, **KEEL)


def test_propeller_brackets(needs):
    screw = {"propeller_t": 0.2, "diameter_m": 1.2, "blades": 4, "speed_rpm": 600}
    screw |= {"length_mm": 800, "midship_shell_mm": 6}
    F = 7.75e-4 * 0.2 * 0.8 * 1.2 * 360_000
    for material, (c_1, c_2, c_3) in {
        "steel": (4.85e-4, 1.18e-9, 0.011),
        "aluminium": (1.43e-3, 1.02e-8, 0.033),
    }.items():
        each = {"area_cm2": c_1 * F * 800, "inertia_cm4": c_2 * F * 800**3, "shell_mm": 9}
        single = needs("propeller_bracket", material=material, struts="single", **screw)
        double = needs("propeller_bracket", material=material, struts="double", **screw)
        assert single == each | {"section_modulus_cm3": c_3 * F * 800}
        assert double == each | {"strut_angle_deg": 50, "widest_angle_deg": 120}


@pytest.mark.parametrize(
    ("fields", "yacht", "mass"),
    [
        ({}, {}, 300),
        ({"profile_area_m2": 100}, {}, 300),
        ({"profile_area_m2": 99}, {}, 240),
        ({"houses": "none"}, {}, 240),
        ({}, {"service": "P"}, 300),
        ({}, {"service": "L"}, 240),
        ({}, {"service": "T"}, 180),
        ({"pattern": "high_holding"}, {}, 225),
        ({"pattern": "very_high_holding"}, {}, 150),
        ({"heavier_mass_kg": 310}, {}, 290),
        ({"heavier_mass_kg": 400}, {}, 279),
        ({"rig_area_m2": 190}, {"propulsion": "sail"}, 360),
        ({"square_rig": True}, {"propulsion": "sail"}, 420),
        # 1.4 × 92 = 128.8, and 1.3 × 99 = 128.7
        ({"square_rig": True}, {"propulsion": "sail", "length_m": 74}, 360),
        ({"square_rig": True, "profile_area_m2": 190}, {"length_m": 120}, 360),
    ],
)
def test_bower_anchors(needs, fields, yacht, mass):
    assert needs(**BOWERS | fields, yacht=yacht) == {"anchors": 2, "mass_kg": mass}


def test_an_unsure_numeral_passes_nothing(judged):
    def verdicts(yacht, **fields):
        found = judged(**BOWERS | fields, mass_kg=9000, yacht=yacht)
        return [result.verdict for name, result in found.items() if name != "anchors"]

    assert verdicts({"propulsion": "sail"}) == ["missing"]
    assert verdicts({"special": True}) == ["referred"]
    assert verdicts({}, profile_area_m2=12) == ["referred"]
    assert verdicts({}, houses="30x6 + " * 5 + "30x6") == ["referred"]


def test_chains_and_lockers(needs):
    def chain(d, length, width=33):
        return {
            "chain_mm": d,
            "total_length_m": length,
            "lockers_m3": 1.1 * d**2 * length / 1e5,
            "locker_width_mm": width * d,
            "free_depth_mm": 1125,
        }

    assert needs("anchor_chain", BOWERS, grade="K1") == chain(17.5, 247.5)
    assert needs("anchor_chain", BOWERS | {"pattern": "high_holding"}, grade="K2") == chain(
        16, 247.5
    )
    assert needs("anchor_chain", BOWERS, grade="K3", locker_shape="round") == chain(16, 247.5, 30)
    assert needs("anchor_chain", BOWERS, grade="K1", yacht={"service": "L"}) == chain(16, 220)
    assert needs("anchor_chain", BOWERS, grade="K1", yacht={"service": "T"}) == chain(14, 247.5)
    assert needs("stern_anchor", BOWERS, grade="K1") == {"mass_kg": 105, "chain_mm": 12.5}


@pytest.mark.parametrize(("width", "verdict"), [(480, "pass"), (560, "referred"), (561, "fail")])
def test_a_round_locker_is_30_to_35_chains_wide(judged, width, verdict):
    found = judged("anchor_chain", BOWERS, grade="K2", locker_shape="round", locker_width_mm=width)
    assert found["locker_width_mm"].verdict == verdict


def test_fastenings(needs):
    chain = needs("line_fastening", holds="chain", breaking_load_n=200_000)
    assert chain == {"strength_n": 30_000, "greatest_strength_n": 60_000}
    assert needs("line_fastening", holds="ropes", breaking_load_n=80_000) == {"strength_n": 64_000}


def test_the_doubtful_chain_sizes(judged):
    # EN = 36 + 2 (16 + 540) + 0.1 A
    tall = BOWERS | {"houses": "30x6 + 30x6 + 30x6", "profile_area_m2": 1000}
    K1 = judged("anchor_chain", tall, grade="K1", chain_mm=62)["chain_mm"]
    K2 = judged("anchor_chain", tall | {"profile_area_m2": 2000}, grade="K2")["chain_mm"]
    assert (K1.required, K1.verdict, K2.required) == (64, "referred", 56)


def test_no_column_of_the_tables_ever_falls():
    for table in (EQUIPMENT, FIBRE_ROPES):
        assert all(column == sorted(column) for column in table.columns.values())


def test_ropes(needs, judged):
    towline = {"duty": "towing", "material": "polypropylene", "wire_mm": 15}
    expected = {"length_m": 180, "breaking_load_n": 100_000, "rope_mm": 40}
    assert needs("ropes", BOWERS, **towline) == expected
    assert needs("ropes", BOWERS, yacht={"service": "T"}, **towline) == expected | {"length_m": 90}
    mooring = {"duty": "mooring", "material": "steel_wire"}
    expected = {"count": 3, "length_m": 110, "breaking_load_n": 40_000}
    assert needs("ropes", BOWERS, count=3, **mooring) == expected
    assert needs("ropes", BOWERS, count=4, **mooring) == expected | {"length_m": 0.93 * 110}
    assert judged("ropes", BOWERS, count=2, **mooring)["count"].verdict == "referred"


def test_a_stayed_mast(needs, judged):
    mast = {"material": "steel", "build": "closed", "length_m": 9, "shroud_height_m": 7}
    assert needs("stayed_mast", athwart_m=3, **mast) == {
        "diameter_mm": 162,
        "upper_mm": 121.5,
        "thickness_mm": 3.6,
        "top_length_m": 3,
        "rope_mm": 16,
        "shackle_size": 2,
        "athwart_m": 2.1,
        "fore_and_aft_m": 1.05,
        "greatest_fore_and_aft_m": 3,
    }
    stout = judged("stayed_mast", diameter_mm=280, **mast | {"shroud_height_m": 11})
    assert (stout["thickness_mm"].required, stout["rope_mm"].required) == (pytest.approx(4), None)


@pytest.mark.parametrize(
    ("length", "build", "D", "t"),
    [(3, "closed", 127, 3.6), (7, "open", 192, 5), (10, "funnel", 267, 6)],
)
def test_an_unstayed_mast(needs, length, build, D, t):
    mast = needs("unstayed_mast", material="steel", build=build, length_m=length)
    assert mast == {"diameter_mm": D, "upper_mm": D / 2, "thickness_mm": t}


@pytest.mark.parametrize(("material", "length"), [("aluminium", 6), ("steel", 10.5)])
def test_other_masts_are_referred(judged, material, length):
    sizes = {"diameter_mm": 400, "upper_mm": 400, "thickness_mm": 10}
    found = judged("unstayed_mast", material=material, build="closed", length_m=length, **sizes)
    assert {result.verdict for result in found.values()} == {"referred"}
