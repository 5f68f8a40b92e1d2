"""The figures that the draft itself works out: Annexes C and D, Table 17 and Table 22's example."""

import csv
from pathlib import Path

import pytest

from rulebooks.engine import check
from rulebooks.tz_wooden_boats import BOOK

SAIL, CHINE = {"propulsion": "sail"}, {"hull_form": "hard_chine"}
SINGLE = CHINE | {"single_planked": True}
ENDS, BEAM = {"position": "ends"}, {"span_m": 6.3}
FRAME = "siding_mm moulding_mm head_moulding_mm spacing_mm"
STRAP = "throat_width_mm throat_thickness_mm point_width_mm point_thickness_mm"
STEM = "heel_siding_mm heel_moulding_mm head_siding_mm head_moulding_mm"
SIZES = "siding_mm moulding_mm"
BENT = {"bent_frames_between": 1}


def fastening(joint, kind, width=90):
    return {"joint": joint, "fastening": kind, "plank_width_mm": width}


PRINTED = [
    ("C.1", "keel", SAIL, {}, SIZES, (385, 195)),
    ("C.1", "keel", {}, {}, "siding_mm area_cm2", (150, 520)),
    ("C.1", "stem", SAIL, {}, STEM, (205, 205, 165, 165)),
    ("C.1", "stem", {}, {}, STEM, (195, 195, 150, 150)),
    ("C.1", "sternpost", SAIL, {}, SIZES, (165, 165)),
    ("C.1", "sternpost", {}, {}, SIZES, (150, 150)),
    ("C.1", "bolts", {}, {"joint": "centreline"}, "diameter_mm", (20,)),
    ("C.1", "bolts", {}, {"joint": "keel_scarph"}, "diameter_mm", (14,)),
    ("C.2", "frame", SAIL, {}, FRAME, (42, 50, 37, 255)),
    ("C.2", "frame", {}, {}, FRAME, (52, 61, 46, 280)),
    ("C.3", "floor", SAIL, {}, f"arm_mm {SIZES}", (480, 45, 95)),
    ("C.3", "floor", {}, {}, f"arm_mm {SIZES}", (530, 55, 115)),
    ("C.3", "strap_floor", SAIL, ENDS, f"arm_mm {STRAP}", (350, 45, 16, 40, 10)),
    ("C.3", "strap_floor", {}, ENDS, f"arm_mm {STRAP}", (390, 50, 19, 45, 10)),
    *(
        (
            "C.4",
            "floor_bolts",
            boat | BENT,
            {"joint": joint, "on_bent_frames": bent},
            "diameter_mm",
            d,
        )
        for boat, row in ((SAIL, (12, 8, 8, 6)), ({}, (12, 10, 10, 8)))
        for (joint, bent), d in zip(
            [("throat", False), ("throat", True), ("arm", False), ("arm", True)],
            zip(row),
            strict=True,
        )
    ),
    ("C.5", "beam_shelf", SAIL, {}, "area_cm2", (150,)),
    ("C.5", "beam_shelf", {}, {}, "area_cm2", (130,)),
    ("C.5", "bilge_stringer", SAIL, {}, "area_cm2", (105,)),
    ("C.5", "bilge_stringer", {}, {}, "area_cm2", (100,)),
    ("C.5", "bolts", {}, {"joint": "breasthook"}, "diameter_mm", (14,)),
    ("C.5", "bolts", {}, {"joint": "shelf"}, "diameter_mm", (12,)),
    ("C.5", "bolts", {}, {"joint": "hanging_knee"}, "diameter_mm", (12,)),
    *(
        ("C.6", "bulkhead", {}, {"height_m": 2.5, "construction": build}, "thickness_mm", (t,))
        for build, t in (("double_planked", 50), ("plywood", 25))
    ),
    ("C.6", "bulkhead_stiffener", {}, {"height_m": 2.5}, f"spacing_mm {SIZES}", (450, 65, 115)),
    ("C.7", "steel_bulkhead", {}, {"height_m": 2.4}, "thickness_mm spacing_mm", (4, 375)),
    *(
        (
            "C.7",
            "steel_bulkhead_stiffener",
            {},
            {"span_m": 2.4, "head_m": h},
            "section_modulus_cm3",
            (z,),
        )
        for h, z in ((0, 13), (0.6, 20), (1.2, 26), (1.8, 33), (2.4, 39))
    ),
    ("C.8", "planking", {}, {}, "thickness_mm", (41.5,)),
    ("C.8", "deck_planking", {}, {}, "thickness_mm", (41.5,)),
    *(
        ("C.9", "plank_fastenings", BENT, fastening(*joint), "diameter_mm count", figures)
        for joint, figures in (
            (("hull", "bolt"), (10, 1)),
            (("hull", "screw", 100), (8, 2)),
            (("hull", "copper_nail", 150), (9.5, 2)),
            (("bent_frames", "copper_nail", 180), (6, 2)),
            (("deck", "screw", 205), (7, 3)),
            (("deck", "bolt"), (8, 1)),
        )
    ),
    ("C.10", "deck_beam", {}, BEAM, f"spacing_mm {SIZES} end_moulding_mm", (625, 88, 125, 88)),
    ("C.10", "deck_beam", {}, BEAM | ENDS, f"{SIZES} end_moulding_mm", (70, 100, 70)),
    (
        "C.10",
        "deck_beam",
        {},
        BEAM | {"duty": "strong"},
        f"{SIZES} end_moulding_mm",
        (112, 156, 112),
    ),
    *(
        (
            "C.10",
            "hanging_knees",
            {},
            BEAM | at | {"construction": "strap"},
            f"count arm_mm {STRAP}",
            (11, arm, 70, 33, 54, 14),
        )
        for at, arm in (({}, 675), (ENDS, 540))
    ),
    *(
        ("C.11", "steel_strake", {}, {"item": item}, "width_mm thickness_mm", plate)
        for item, plate in (
            ("midship_strake", (410, 4.5)),
            ("end_strake", (280, 4)),
            ("upper_tie", (140, 4.5)),
            ("cabin_tie", (90, 4)),
        )
    ),
    *(
        (
            "C.12",
            "steel_beam",
            {},
            BEAM | {"deck": deck, "pillared": row},
            "spacing_mm knee_mm",
            (545, t),
        )
        for deck, row, t in (
            ("upper", False, 7.5),
            ("upper", True, 6.5),
            ("cabin", False, 7),
            ("cabin", True, 6),
        )
    ),
    ("D.1", "keel", CHINE, {}, f"area_cm2 {SIZES}", (486, 180, 270)),
    ("D.1", "hog", CHINE, {}, f"area_cm2 {SIZES}", (350, 350, 100)),
    ("D.2", "transom", CHINE, {"construction": "plywood"}, "thickness_mm", (24,)),
    ("D.2", "transom_stiffener", CHINE, {}, SIZES, (110, 55)),
    ("D.2", "transom_margin", CHINE, {}, SIZES, (165, 80)),
    ("D.3", "transom", SINGLE, {"construction": "planked"}, "thickness_mm", (58,)),
    ("D.3", "transom_stiffener", SINGLE, {}, SIZES, (110, 55)),
    ("D.3", "transom_margin", SINGLE, {}, SIZES, (165, 80)),
    ("D.4", "web_frame", CHINE, {}, f"spacing_mm {SIZES}", (1250, 65, 170)),
    # The annex has lost this moulding, so it is Table 24's.
    ("D.5", "floor", CHINE, {}, SIZES, (80, 260)),
    (
        "D.6",
        "bottom_stringer",
        CHINE,
        {},
        f"spacing_mm area_per_side_cm2 {SIZES}",
        (355, 241.92, 96, 42),
    ),
    ("D.7", "chine", CHINE, {}, f"area_cm2 {SIZES}", (121.68, 78, 156)),
    ("D.8", "chine", SINGLE, {}, f"area_cm2 {SIZES}", (183.75, 105, 175)),
    ("D.8", "bottom_stringer", SINGLE, {}, f"area_per_side_cm2 {SIZES}", (367.5, 175, 70)),
    ("D.9", "beam_shelf", CHINE, {}, "area_cm2", (172,)),
    ("D.10", "bottom_planking", CHINE, {"construction": "plywood"}, "thickness_mm", (31,)),
    ("D.10", "bottom_planking", CHINE, {"construction": "double_diagonal"}, "thickness_mm", (44,)),
    ("D.10", "side_planking", CHINE, {"construction": "plywood"}, "thickness_mm", (23,)),
    ("D.10", "side_planking", CHINE, {"construction": "double_diagonal"}, "thickness_mm", (33,)),
]


@pytest.mark.parametrize(("table", "kind", "boat", "fields", "names", "printed"), PRINTED)
def test_an_annex_row_is_reproduced(judged, table, kind, boat, fields, names, printed):
    planks = [{"kind": "planking"}, {"kind": "deck_planking"}] if table == "C.9" else []
    results = judged(kind, boat, fields, *planks)
    assert [results[name].required for name in names.split()] == pytest.approx(printed)


@pytest.mark.parametrize(
    ("kind", "boat", "fields", "angle"),
    [
        ("angle_floor", SAIL, {}, (45, 45, 5)),
        ("angle_floor", {}, {}, (50, 50, 5)),
        ("steel_stringer", {}, {"item": "bilge"}, (75, 65, 5.5)),
        ("steel_stringer", {}, {"item": "upper_deck"}, (50, 50, 5)),
        ("steel_stringer", {}, {"item": "cabin_deck"}, (55, 55, 4)),
        ("steel_beam", {}, BEAM, (140, 75, 12)),
        ("steel_beam", {}, BEAM | {"pillared": True}, (90, 75, 6.5)),
        ("steel_beam", {}, BEAM | {"deck": "cabin"}, (135, 75, 7.5)),
        ("steel_beam", {}, BEAM | {"deck": "cabin", "pillared": True}, (75, 65, 6)),
    ],
)
def test_each_angle_of_annex_c_is_just_enough(judged, kind, boat, fields, angle):
    sizes = dict(zip(("depth_mm", "flange_mm", "thickness_mm"), angle, strict=True))
    result = judged(kind, boat, fields | sizes)["section_modulus_cm3"]
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(1))


def test_the_pillar_formula_gives_every_cell_of_table_17(judged):
    with Path(__file__).with_name("table_17.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    cells = [(row.pop("size_mm"), row) for row in rows]
    errors = {}
    for size, row in cells:
        for head in filter(row.get, row):
            shape, span = head.split("_")
            fields = {"shape": shape, "span_m": int(span), "size_mm": int(size)}
            errors[size, head] = judged("pillar", {}, fields)["load_t"].required - float(row[head])
    assert len(errors) == 120
    # The table is printed to 0.1 t.
    assert {cell: round(error, 3) for cell, error in errors.items() if abs(error) > 0.05001} == {}


def test_the_example_under_table_22(judged):
    results = judged("transom_stiffener", SINGLE, {"spacing_mm": 300, "siding_mm": 100})
    assert round(results["moulding_mm"].required) == 47
    assert results["siding_mm"].verdict == "pass"


def test_dimensions_and_timber_alone_give_a_schedule(hull):
    boat = {"species": "mninga"}
    report = check(hull(*BOOK.usual_members(hull(**boat).vessel), **boat))
    required = {(r.member, r.quantity): r.required for r in report.results}
    # Mninga weighs 657 kg/m³.
    assert required["Keel (Mtako/Mkuku)", "siding_mm"] == pytest.approx(150 * 640 / 657)
    assert required["Frame (Taluma)", "siding_mm"] == pytest.approx(52 * 720 / 657)
    assert required["Planking (Mbao za mbavuni)", "thickness_mm"] == pytest.approx(41.5 * 0.94)
    assert required["Plank fastenings", "diameter_mm"] == 8  # 39.01 mm takes the row of 40
    # Only the engine bed waits for more: the size of the engine.
    unknown = [member for (member, _), figure in required.items() if figure is None]
    assert unknown == ["Engine bed (Kitanda cha injini)"]
