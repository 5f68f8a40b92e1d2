import pytest

from rulebooks.problems import BadDesign

SHELL = {"kind": "planking", "spacing_mm": 320, "thickness_mm": 32}


@pytest.mark.parametrize(
    ("fields", "thickness"),
    [
        ({"spacing_mm": 320}, 32),
        ({"spacing_mm": 400, "density_kgm3": 700}, 32 * 400 / 320 * 560 / 700),
        ({"spacing_mm": 240, "density_kgm3": 500}, 32 * 240 / 320 * 560 / 500),
        ({"spacing_mm": 320, "build": "double"}, 0.9 * 32),
        ({"spacing_mm": 240, "build": "clinker"}, 32 * 240 / 320),
        ({"spacing_mm": 1.65 * 320, "build": "clinker"}, 32),
        ({"spacing_mm": 400, "build": "clinker"}, 32),
        ({"spacing_mm": 640, "build": "clinker"}, 32 * 2 / 1.65),
    ],
)
def test_shell_planking_follows_spacing_density_and_build(needs, fields, thickness):
    assert needs("planking", **fields) == {"thickness_mm": thickness}


def test_double_planking_earns_nothing_up_to_a_numeral_of_28(needs):
    found = needs("planking", spacing_mm=255, build="double", numerals=(2.5, 28))
    assert found == {"thickness_mm": 24.5}


def test_a_hull_beyond_the_tables_is_referred(judged):
    result = judged("planking", spacing_mm=400, thickness_mm=90, numerals=(6.2, 141))
    assert result["thickness_mm"].verdict == "referred"
    assert "Table 2.22" in result["thickness_mm"].reason


@pytest.mark.parametrize(
    ("kind", "thickness", "width", "most", "verdict"),
    [
        ("planking", 33, 143, (135 + 150) / 2, "fail"),
        ("planking", 60, 180, 180, "pass"),
        ("planking", 60, 190, 180, "referred"),
        ("deck_planking", 30, 54, 54, "pass"),
        ("deck_planking", 30, 60, 54, "referred"),
    ],
)
def test_planks_have_a_greatest_width(judged, kind, thickness, width, most, verdict):
    found = judged(kind, spacing_mm=320, thickness_mm=thickness, plank_width_mm=width)
    assert (found["plank_width_mm"].required, found["plank_width_mm"].verdict) == (most, verdict)


@pytest.mark.parametrize(
    ("kind", "fields", "required"),
    [
        ("deck_planking", {"spacing_mm": 400, "density_kgm3": 500}, {"thickness_mm": 37.5 * 0.9}),
        ("deck_planking", {"spacing_mm": 320, "plywood": True}, {"thickness_mm": 0.65 * 30}),
        ("covering_board", {"thickness_mm": 40}, {"thickness_mm": 32, "width_mm": 3 * 40}),
        ("beam_shelf", {"density_kgm3": 600}, {"area_cm2": 88 * 450 / 600}),
        ("beam_shelf", {"at_end": True}, {"area_cm2": 0.75 * 88}),
        ("bilge_plank", {}, {"area_cm2": 67}),
        ("bilge_plank", {"numerals": (3, 36)}, {"area_cm2": 59}),
        ("bilge_plank", {"numerals": (3, 35)}, {"area_cm2": 0}),
        ("mast_shelf", {"numerals": (3, 37.5)}, {"area_cm2": 0.75 * 77.75, "length_m": 0.3 * 12}),
        ("mast_shelf", {"divided": True}, {"area_cm2": 44, "length_m": 0.3 * (43 / 3 - 0.5)}),
        ("house_side", {"density_kgm3": 900}, {"thickness_mm": 25}),
        ("house_side", {"plywood": True, "numerals": (3, 37)}, {"thickness_mm": 18}),
        ("house_side", {"plywood": True}, {"thickness_mm": None}),
        ("house_deck", {"density_kgm3": 900}, {"thickness_mm": 19 / 2}),
        ("house_deck", {"plywood": True}, {"thickness_mm": 12}),
        ("carline", {"density_kgm3": 700}, {"area_cm2": 28 * 560 / 700}),
        (
            "wood_floor",
            {"spacing_mm": 330, "density_kgm3": 875, "keel_bolt_mm": 20},
            {"height_mm": 109 * 0.8, "thickness_mm": 54 * 330 / 275 * 0.8 + 10, "arm_mm": 340},
        ),
        # Halfway between the rows for 180 and 270 mm, and then a third past the second.
        (
            "wood_floor",
            {"spacing_mm": 225, "numerals": (2, 20)},
            {"height_mm": (69 + 89) / 2, "thickness_mm": (29 + 33) / 2, "arm_mm": 235},
        ),
        (
            "wood_floor",
            {"spacing_mm": 360, "numerals": (2, 20)},
            {"height_mm": 89, "thickness_mm": 33 * 4 / 3, "arm_mm": 235},
        ),
        ("plank_floor", {"spacing_mm": 200}, {"height_mm": 235, "thickness_mm": 44}),
        (
            "plank_floor",
            {"spacing_mm": 275, "keel_bolt_mm": 16},
            {"height_mm": 235, "thickness_mm": 4 * 16},
        ),
        ("plate_floor", {"spacing_mm": 550}, {"height_mm": 235, "thickness_mm": 2 * 4}),
        ("angle_floor", {"spacing_mm": 220}, {"section_modulus_cm3": 0.8 * 8.66, "arm_mm": 340}),
        (
            "flat_bar_floor",
            {"spacing_mm": 330},
            {"width_mm": 47, "thickness_mm": 15 * 1.2, "arm_mm": 340}
            | {"end_width_mm": 35, "end_thickness_mm": 12 * 1.2},
        ),
        ("steel_web_frame", {"numerals": (4, 62)}, {"depth_mm": None, "thickness_mm": None}),
        ("steel_web_frame", {"numerals": (4, 78)}, {"depth_mm": 220, "thickness_mm": 4}),
        ("steel_web_frame", {"numerals": (4, 79)}, {"depth_mm": 230, "thickness_mm": 5}),
        ("steel_web_frame", {"numerals": (6, 140)}, {"depth_mm": 250, "thickness_mm": 5}),
        ("steel_web_frame", {"numerals": (6, 141)}, {"depth_mm": None, "thickness_mm": None}),
        ("diagonal_brace", {}, {"width_mm": 60, "thickness_mm": 4}),
        ("diagonal_brace", {"numerals": (3, 48)}, {"width_mm": 70, "thickness_mm": 4.5}),
        (
            "hanging_knees",
            {"construction": "wood", "density_kgm3": 700, "numerals": (2.9, 46)},
            {"number": 7, "arm_mm": 400, "thickness_mm": 32 * 0.8},
        ),
        (
            "hanging_knees",
            {"construction": "flat_bar", "numerals": (2.9, 45)},
            {"number": 6, "arm_mm": 400, "width_mm": 30, "thickness_mm": 15},
        ),
        (
            "hanging_knees",
            {"construction": "angle"},
            {"number": 6, "arm_mm": 408, "section_modulus_cm3": 2.4 + 0.4 * 0.4},
        ),
        (
            "wood_keel",
            {"propulsion": "motor", "density_kgm3": 875, "height_mm": 150, "scarf_mm": 800},
            {"height_mm": 128 * 0.8, "width_mm": 205 * 0.8, "rabbet_mm": 64, "scarf_mm": 6 * 150},
        ),
        (
            "wood_keel",
            {"propulsion": "sail", "laminated": True},
            {"height_mm": 0.95 * 128, "width_mm": 315, "rabbet_mm": 64},
        ),
        ("transom_beam", {"aft_end": True}, {"area_cm2": 0.75 * (1.2 * 12.8) ** 2}),
    ],
)
def test_scantlings_from_the_tables(needs, kind, fields, required):
    assert needs(kind, **fields) == required


def test_the_stem_and_transom_beam_follow_their_neighbours(needs, judged):
    found = needs("stem", SHELL, SHELL | {"thickness_mm": 40}, height_mm=160, scarf_mm=900)
    assert found == {"height_mm": 1.2 * 128, "thickness_mm": 80, "rabbet_mm": 60, "scarf_mm": 960}
    assert judged("stem", thickness_mm=200)["thickness_mm"].verdict == "missing"
    bent = {"kind": "wood_frame", "construction": "bent", "spacing_mm": 200, "moulding_mm": 40}
    assert needs("transom_beam", bent) == {"area_cm2": 15.36**2, "height_mm": 2.5 * 40}


@pytest.mark.parametrize(
    ("fields", "modulus"),
    [
        ({"construction": "grown", "density_kgm3": 875}, 14.9 * 3 * 700 / 875),
        ({"construction": "grown", "beyond_waterline": True}, 14.9 * 3 * 0.8),
        ({"construction": "bent", "beyond_waterline": True}, 5.16 * 3 * 0.85),
        ({"construction": "laminated"}, 4.74 * 3),
        ({"construction": "steel"}, 0.739 * 3),
    ],
)
def test_frames(needs, fields, modulus):
    assert needs("wood_frame", spacing_mm=300, **fields) == {"section_modulus_cm3": modulus}


def test_a_grown_frame_is_a_rectangle_that_may_taper(judged):
    sizes = {"siding_mm": 54, "moulding_mm": 70, "head_mm": 54}
    found = judged("wood_frame", construction="grown", spacing_mm=300, **sizes)
    modulus, head = found["section_modulus_cm3"], found["head_mm"]
    assert (modulus.offered, modulus.verdict) == (pytest.approx(5.4 * 7**2 / 6), "fail")
    assert head.required == pytest.approx(54 + 2 * (44.7 - 42.9) / (48.5 - 42.9))


@pytest.mark.parametrize(("times", "verdict"), [(28, "fail"), (29, "referred"), (29.2, "pass")])
def test_a_doubtful_cell_is_read_both_ways(judged, times, verdict):
    frame = {"construction": "laminated", "spacing_mm": 400, "section_modulus_cm3": 4 * times}
    assert (
        judged("wood_frame", numerals=(5.6, 120), **frame)["section_modulus_cm3"].verdict == verdict
    )


@pytest.mark.parametrize(
    ("fields", "modulus", "spacing"),
    [
        ({"density_kgm3": 900}, 11.25 * 3 / 2, 1.25 * 320),
        ({"span_m": 1}, 3.30 * 3, 1.25 * 320),
        ({"construction": "laminated"}, 10.25 * 3, 1.25 * 320),
        ({"construction": "steel"}, 1.52 * 3, 1.25 * 320),
        ({"duty": "house"}, 0.8 * 11.25 * 3, 0.75 * 320),
        ({"duty": "sole"}, 0.75 * 11.25 * 3, None),
        ({"duty": "hatch_end", "spacing_mm": 900}, 11.25 * 9, None),
        ({"duty": "reinforced", "density_kgm3": 700}, 2.5 * 11.25 * 3.2 * 560 / 700, None),
        ({"duty": "reinforced_on_bulkhead", "spacing_mm": 400}, 1.5 * 11.25 * 4, None),
    ],
)
def test_deck_beams(needs, fields, modulus, spacing):
    required = {"section_modulus_cm3": modulus} | ({"spacing_mm": spacing} if spacing else {})
    assert needs("wood_deck_beam", **{"spacing_mm": 300, "span_m": 3} | fields) == required


def test_a_short_solid_beam_has_two_readings(judged):
    beam = {"spacing_mm": 200, "span_m": 1.6, "section_modulus_cm3": 5}
    result = judged("wood_deck_beam", numerals=(2, 20), **beam)["section_modulus_cm3"]
    assert (result.required, result.verdict) == (pytest.approx(2 * 2.84), "referred")


@pytest.mark.parametrize(("mm", "verdict"), [(9, "fail"), (10, "referred"), (39, "pass")])
def test_a_bulkhead_is_read_with_k_under_the_root_and_outside_it(judged, mm, verdict):
    # 0.4 × √(2.25 × 16) × 4 = 9.6, and 0.4 × √2.25 × 16 × 4 = 38.4.
    wall = {"spacing_mm": 400, "head_m": 2.25, "collision": True, "thickness_mm": mm}
    result = judged("wood_bulkhead", **wall)["thickness_mm"]
    assert (result.required, result.verdict) == (pytest.approx(38.4), verdict)


def test_a_bulkhead_need_not_be_thicker_than_the_shell_at_the_same_spacing(needs):
    wall = {"head_m": 4, "collision": True}
    assert needs("wood_bulkhead", SHELL, spacing_mm=320, **wall) == {"thickness_mm": 32}
    assert needs("wood_bulkhead", SHELL, spacing_mm=330, **wall) == {"thickness_mm": 0.66 * 64}


@pytest.mark.parametrize(
    ("fields", "k"), [({}, 16), ({"species": "jati"}, 12), ({"laminated": True}, 12)]
)
def test_bulkhead_stiffeners(judged, fields, k):
    found = judged("wood_bulkhead_stiffener", spacing_mm=400, span_m=2, head_m=1, **fields)
    assert found["section_modulus_cm3"].required == pytest.approx(k * 2.9 * 0.4 * 1.5 * 2**2)


@pytest.mark.parametrize(
    ("species", "density", "thickness", "durability"),
    [
        ("oak", 670, "pass", "pass"),
        ("bangkirai", 910, "pass", "pass"),
        ("gelam", 730, "pass", "pass"),
        ("pine", 520, "pass", "referred"),
        ("beech", 690, "pass", "fail"),
        ("merbau", 800, "pass", "referred"),
        ("laban", 880, "pass", "referred"),
        ("pasang", None, "missing", "referred"),
    ],
)
def test_a_species_gives_density_and_durability(judged, species, density, thickness, durability):
    found = judged("planking", spacing_mm=320, thickness_mm=40, species=species)
    assert found["thickness_mm"].required == (density and pytest.approx(32 * 560 / density))
    assert [result.verdict for result in found.values()] == [thickness, durability]


def test_a_density_that_the_species_never_reaches_is_referred(judged):
    found = judged("planking", spacing_mm=320, thickness_mm=25, species="jati", density_kgm3=900)
    assert found["thickness_mm"].verdict == "referred"
    assert "at most 820" in found["thickness_mm"].reason


@pytest.mark.parametrize(
    ("member", "boat", "message"),
    [
        (SHELL, {"hull_material": "grp"}, "is for a hull of wood"),
        (SHELL | {"density_kgm3": 0.7}, {}, "density_kgm3"),
        (SHELL | {"species": "jatti"}, {}, "jati"),
        (SHELL | {"kind": "deck_planking", "plywood": True, "species": "oak"}, {}, "not plywood"),
    ],
)
def test_what_cannot_be_meant_is_refused(hull, member, boat, message):
    with pytest.raises(BadDesign, match=message):
        hull(member, **boat)


def test_scarfs_are_six_heights_in_a_shelf_and_ten_thicknesses_in_plywood(judged):
    shelf = judged("beam_shelf", height_mm=150, scarf_mm=899)["scarf_mm"]
    assert (shelf.required, shelf.verdict) == (6 * 150, "fail")
    assert judged("bilge_plank", scarf_mm=900)["scarf_mm"].verdict == "missing"
    deck = judged("deck_planking", spacing_mm=320, plywood=True, thickness_mm=20, scarf_mm=200)
    assert (deck["scarf_mm"].required, deck["scarf_mm"].verdict) == (10 * 20, "pass")


@pytest.mark.parametrize(("duty", "verdict"), [("ordinary", "fail"), ("reinforced", "referred")])
def test_a_beam_keeps_three_quarters_of_its_height_at_the_ends(judged, duty, verdict):
    beam = {"spacing_mm": 320, "span_m": 3, "moulding_mm": 100, "end_moulding_mm": 74}
    end = judged("wood_deck_beam", duty=duty, **beam)["end_moulding_mm"]
    assert (end.required, end.verdict) == (0.75 * 100, verdict)
