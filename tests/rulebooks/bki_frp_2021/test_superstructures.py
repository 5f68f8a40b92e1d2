"""Sections 16 and 17, and the bolts of Section 5."""

import pytest

W = "section_modulus_cm3"


@pytest.mark.parametrize(
    ("lengths", "front", "other"),
    [
        ((6, 15), (5.0, 35), (4.0, 20)),
        ((15.01, 20), (5.5, 40), (4.0, 20)),
        ((20.01, 24), (5.5, 47), (4.0, 24)),
        ((24.01, 27), (6.5, 56), (5.0, 28)),
        ((27.01, 30), (6.5, 67), (5.0, 33)),
        ((30.01, 33), (6.5, 82), (5.0, 37)),
        ((33.01, 34.99), (7.0, 97), (5.5, 42)),
    ],
)
def test_walls_follow_table_16_1_in_proportion_to_spacing(report, lengths, front, other):
    kinds = ("superstructure_wall", "superstructure_stiffener", "casing", "casing_stiffener")
    for wall, cells in {"front": front, "side": other, "aft": other}.items():
        members = [{"kind": kind, "wall": wall, "spacing_mm": 600} for kind in kinds]
        for length in lengths:
            found = [result.required for result in report(*members, length_m=length).results]
            assert found == pytest.approx([cell * 600 / 500 for cell in 2 * cells])


def test_the_top_of_a_casing_has_absolute_minimums(required):
    top = {"wall": "top", "spacing_mm": 300}
    strong = {"bending_strength_mpa": 200, "tensile_strength_mpa": 150}
    assert required("thickness_mm", top | {"kind": "casing"}, **strong) == 4
    assert required(W, top | {"kind": "casing_stiffener"}, **strong) == 24


@pytest.mark.parametrize(
    ("fields", "height"),
    [
        ({"door": "superstructure"}, 600),
        ({"door": "superstructure", "shallow_water": True}, 380),
        ({"door": "companion"}, 380),
        ({"door": "casing"}, 380),
    ],
)
def test_a_sill_is_600_or_380_mm(required, fields, height):
    assert required("sill_mm", {"kind": "door_sill"} | fields) == height


@pytest.mark.parametrize(("sill", "verdict"), [(379, "fail"), (380, "referred"), (600, "pass")])
def test_two_clauses_disagree_on_the_sill_of_a_deckhouse(results, sill, verdict):
    door = {"kind": "door_sill", "door": "deckhouse", "sill_mm": sill}
    assert results(door)["sill_mm"].verdict == verdict


@pytest.mark.parametrize(
    ("hatchway", "along", "heights"),
    [
        ("upper_deck", 0.5, (380, 450, 600)),
        ("superstructure_deck", 0.75, (380, 450, 600)),
        ("superstructure_deck", 0.74, (300, 300, 450)),
        ("open_superstructure", 0.5, (380, 380, 450)),
        ("superstructure_without_front", 0.5, (380, 450, 600)),
    ],
)
def test_coamings_follow_table_17_1_and_a_boundary_takes_the_higher(
    required, hatchway, along, heights
):
    for length, band in ((19.99, 0), (20, 1), (29.99, 1), (30, 2), (34.99, 2)):
        coaming = {"kind": "hatch_coaming", "hatchway": hatchway, "x_m": along * length}
        assert required("coaming_mm", coaming, length_m=length) == heights[band]


@pytest.mark.parametrize(
    ("fields", "thickness"),
    [
        ({"spacing_mm": 1000}, 50),
        ({}, 30 * 2),
        ({"cargo_load_knm2": 9, "tween_deck_height_m": 2}, 60),
        ({"cargo_load_knm2": 27}, 60 * 27 / 18),
        ({"cargo_load_knm2": 19, "tween_deck_height_m": 3.25}, 60 * 3.25 / 2.6),
    ],
)
def test_a_wooden_cover_thickens_with_its_cargo(required, fields, thickness):
    cover = {"kind": "wooden_cover", "spacing_mm": 2000} | fields
    assert required("thickness_mm", cover) == thickness


@pytest.mark.parametrize(("part", "bolt"), [(5, 6.5), (8, 8)])
def test_bolts_match_the_thinner_part_and_stand_three_holes_apart(results, part, bolt):
    found = results({"kind": "bolted_joint", "thinner_part_mm": part, "hole_mm": 9})
    assert [result.required for result in found.values()] == [bolt, 27, 27]
