"""Each clause worked by hand, on the annexes' boat unless a row says otherwise."""

from math import pi, sqrt

import pytest

from rulebooks.tz_wooden_boats.tables import angle_modulus

SAIL, CHINE = {"propulsion": "sail"}, {"hull_form": "hard_chine"}
SINGLE = CHINE | {"single_planked": True}
BENT, LAMINATED, STEEL = ({"frames": frames} for frames in ("bent", "laminated", "steel"))
ENDS, PLYWOOD = {"position": "ends"}, {"construction": "plywood"}
DIAGONAL, BEAM = {"construction": "double_diagonal"}, {"span_m": 6.0}
PLANKS = {"kind": "planking", "thickness_mm": 42}
PLY_BOTTOM = {"kind": "bottom_planking", "thickness_mm": 32} | PLYWOOD
PLY_17 = {"kind": "planking", "thickness_mm": 17.5} | PLYWOOD
SHORT = {"length_m": 12, "breadth_m": 4}
PILLAR = {"shape": "square", "span_m": 2, "size_mm": 100}
CARRYING = PILLAR | {"breadth_m": 3, "spacing_m": 2}


def between(n):
    return {"bent_frames_between": n}


# Kind, boat, fields, what is required, and any other members.
WORKED = [
    # 5.1.4: lighter timber adds in proportion; heavier saves at most 6 %; mouldings stay.
    ("keel", SAIL, {"density_kgm3": 512}, {"siding_mm": 385 * 1.25, "moulding_mm": 195}),
    ("keel", {}, {"density_kgm3": 660}, {"area_cm2": 520 * 640 / 660}),
    ("keel", {"species": "mkongo"}, {}, {"siding_mm": 150 * 0.94}),
    ("keel", {"species": "mkongo"}, {"density_kgm3": 640}, {"siding_mm": 150}),
    ("keel", {}, {"siding_mm": 200}, {"moulding_mm": 200}),
    ("keel", SAIL, {"end_siding_mm": 200}, {"end_siding_mm": 205}),
    ("hog", {}, {}, {"moulding_mm": 2 * 42}, PLANKS),
    ("counter_timber", {}, {}, {"area_cm2": 15 * 15, "end_area_cm2": 0.75 * 225}),
    # Table 4 at 2.4 m, for each type.
    ("frame", BENT, {}, {"siding_mm": 48, "moulding_mm": 36, "spacing_mm": 200}),
    ("frame", LAMINATED, {}, {"siding_mm": 43, "moulding_mm": 51, "spacing_mm": 280}),
    ("steel_frame", STEEL, {"spacing_mm": 350}, {"section_modulus_cm3": 2.0 * 350 / 280}),
    ("frame", between(1), {}, {"siding_mm": 52, "spacing_mm": 475}),
    ("frame", LAMINATED | between(2), {}, {"siding_mm": 43, "spacing_mm": 580}),
    ("steel_frame", STEEL | between(3), {}, {"section_modulus_cm3": 2, "spacing_mm": 655}),
    ("intermediate_frame", between(1), {}, {"siding_mm": 40, "moulding_mm": 29}),
    ("intermediate_frame", CHINE, {}, {"siding_mm": 48, "moulding_mm": 36, "spacing_mm": 200}),
    ("frame", SAIL | {"depth_m": 2, "centreboard": True}, {}, {"siding_mm": 34 + 8 * 0.2 / 0.3}),
    ("frame", {}, {"spacing_mm": 350}, {"siding_mm": 52, "moulding_mm": 61 * sqrt(350 / 280)}),
    (
        "frame",
        {},
        {"spacing_mm": 350, "siding_mm": 65},
        {"moulding_mm": 61, "head_moulding_mm": 46},
    ),
    ("frame", BENT, {"siding_mm": 90, "moulding_mm": 40}, {"mean_moulding_mm": 60}),
    ("frame", {}, ENDS, {"siding_mm": 41.6, "moulding_mm": 48.8, "head_moulding_mm": 46}),
    ("frame", LAMINATED, ENDS, {"siding_mm": 0.9 * 43, "moulding_mm": 51}),
    ("frame", SAIL, {"at_mast": True}, {"siding_mm": 1.5 * 42}),
    ("frame", SAIL | BENT, {"at_mast": True}, {"siding_mm": 1.6 * 40}),
    # Floors.
    ("floor", {}, {"keel_bolt_mm": 20}, {"siding_at_keel_mm": 60, "end_area_cm2": 5.5 * 11.5 / 2}),
    ("floor", {}, ENDS | {"frame_length_m": 0.9}, {"arm_mm": 300}),
    ("strap_floor", BENT, {}, {"arm_mm": 390, "throat_width_mm": 27, "point_thickness_mm": 6}),
    ("strap_floor", {}, {"on_bent_frames": True}, {"throat_width_mm": 50}),
    ("plate_floor", {}, {"flanged": True}, {"depth_mm": 260, "thickness_mm": 4.4}),
    ("plate_floor", {}, ENDS | {"machinery_space": True}, {"depth_mm": 190, "keel_angle_mm": 7.5}),
    ("floor_bolts", {"depth_m": 2.45}, {"joint": "throat"}, {"diameter_mm": 14, "count": 2}),
    ("floor_bolts", {}, {"joint": "arm", "arm_mm": 249}, {"count": 3}),
    ("floor_bolts", {}, {"joint": "arm", "arm_mm": 250}, {"count": 4}),
    # Longitudinals.
    ("beam_shelf", {}, ENDS, {"area_cm2": 0.75 * 130}),
    ("beam_clamp", SAIL, {}, {"area_cm2": 112.5, "end_area_cm2": 75, "length_mm": 6200}),
    ("bilge_stringer", {}, {"count": 2}, {"area_cm2": 60}),
    ("bolts", {}, {"joint": "shelf", "shelf_moulding_mm": 180}, {"count": 1}),
    ("bolts", {}, {"joint": "shelf", "shelf_moulding_mm": 181}, {"count": 2}),
    ("bolts", {"length_m": 18.1}, {"joint": "hanging_knee"}, {"diameter_mm": 12, "count": 4}),
    # Bulkheads.
    (
        "bulkhead",
        {},
        PLYWOOD | {"height_m": 2, "spacing_mm": 500, "collision": True},
        {"thickness_mm": 25 + 6},
    ),
    (
        "bulkhead",
        {"species": "mkongo"},
        {"construction": "double_planked", "height_m": 2, "spacing_mm": 370},
        {"thickness_mm": 37},
    ),
    (
        "bulkhead_stiffener",
        {},
        {"height_m": 2, "spacing_mm": 480, "collision": True},
        {"moulding_mm": 100 * sqrt(1.2 * 1.25)},
    ),
    (
        "steel_bulkhead",
        {},
        {"height_m": 2.4, "spacing_mm": 475, "collision": True},
        {"thickness_mm": 4.5, "collision_spacing_mm": 460},
    ),
    (
        "steel_bulkhead_stiffener",
        {},
        {"span_m": 2.4, "head_m": 0.9, "spacing_mm": 450, "bracketed": True},
        {"section_modulus_cm3": 23 * 1.2 * (0.8 - 0.9 / (3.75 * 3.3))},
    ),
    # Planking. It takes the spacing of the frames where that is wider than its own.
    ("planking", {}, {"spacing_mm": 356}, {"thickness_mm": 41.5 + 3}),
    ("planking", BENT, {"spacing_mm": 250}, {"thickness_mm": 41.5 + 3}),
    (
        "planking",
        {},
        {"spacing_mm": 200},
        {"thickness_mm": 43},
        {"kind": "frame", "spacing_mm": 318},
    ),
    ("planking", {}, {"construction": "clinker", "spacing_mm": 242}, {"thickness_mm": 0.9 * 40}),
    ("planking", {}, DIAGONAL | {"density_kgm3": 448}, {"thickness_mm": 0.9 * 41.5 * 1.25}),
    ("planking", {}, {"construction": "double_skin"}, {"thickness_mm": 41.5}),
    ("planking", {}, PLYWOOD | {"density_kgm3": 900}, {"thickness_mm": 41.5}),
    (
        "garboard",
        {},
        {},
        {"faying_surface_mm": 84, "diameter_mm": 8, "pitch_mm": 96, "penetration_mm": 42},
        PLANKS,
    ),
    (
        "butt_strap",
        {},
        {"material": "metal", "plank_width_mm": 100},
        {"thickness_mm": 7, "count": 4},
        PLANKS,
    ),
    # Between 23.5 and 25 mm the screw is the thicker plank's, and the number the thinner's.
    (
        "plank_fastenings",
        {},
        {"joint": "hull", "fastening": "screw", "plank_width_mm": 90},
        {"diameter_mm": 5.5, "count": 2},
        PLANKS | {"thickness_mm": 24},
    ),
    (
        "plywood_joint",
        {},
        {"joint": "shelf"},
        {"width_mm": 47, "diameter_mm": 6.3, "pitch_mm": 50},
        PLY_17,
    ),
    (
        "plywood_joint",
        {},
        {"joint": "butt_strap"},
        {"width_mm": 305, "rows": 3, "thickness_mm": 17.5},
        PLY_17,
    ),
    (
        "plywood_joint",
        {},
        {"joint": "frame", "fastening": "copper_nail"},
        {"nail_gauge": 6, "pitch_mm": 75},
        PLY_17,
    ),
    *(
        ("scarph", CHINE, {"joint": joint, "joined_mm": 100}, {"length_mm": length})
        for joint, length in {
            "keel": 600,
            "stem": 250,
            "frame": 600,
            "frame_clamp": 1200,
            "planking": 400,
            "plywood": 800,
            "backing_strap": 1000,
            "stringer": 600,
            "chine": 600,
            "lamination": 1000,
        }.items()
    ),
    ("scarph", {}, {"joint": "stem", "joined_mm": 100}, {"length_mm": 600}),
    # Beams, at 6 m.
    ("deck_beam", {}, BEAM | {"laminated": True}, {"siding_mm": 0.85 * 85, "moulding_mm": 121}),
    ("deck_beam", {}, BEAM | {"spacing_mm": 726}, {"moulding_mm": 133.1, "end_moulding_mm": 93.5}),
    ("deck_beam", {}, BEAM | {"duty": "half"}, {"siding_mm": 69, "moulding_mm": 96}),
    ("deck_beam", {}, BEAM | {"duty": "cabin_deck"}, {"siding_mm": 0.6 * 85, "moulding_mm": 121}),
    ("hanging_knees", {}, BEAM | {"construction": "grown"}, {"moulding_mm": 1.6 * 61}),
    (
        "hanging_knees",
        {},
        {"span_m": 6.1, "construction": "laminated"},
        {"moulding_mm": 1.4 * 61, "count": 11},
    ),
    ("steel_beam", {}, BEAM | {"depth_mm": 140}, {"knee_arm_mm": 350, "knee_throat_mm": 210}),
    (
        "steel_beam",
        {},
        BEAM | ENDS | {"spacing_mm": 665},
        {"section_modulus_cm3": 1.25 * angle_modulus(140, 75, 9)},
    ),
    ("mast_plate", SAIL, {"hole_mm": 250}, {"length_mm": 750, "thickness_mm": 4.5}),
    # Decks.
    (
        "deck_planking",
        {},
        {},
        {"thickness_mm": 41.5 - 3},
        BEAM | {"kind": "deck_beam", "spacing_mm": 500},
    ),
    ("deck_planking", {}, {"density_kgm3": 720}, {"thickness_mm": 0.94 * 41.5}),
    ("deck_planking", {}, {"density_kgm3": 721}, {"thickness_mm": 0.88 * 41.5}),
    ("deck_planking", {}, PLYWOOD | {"covered": True}, {"thickness_mm": 0.7 * 41.5 - 1.5}),
    (
        "deck_planking",
        {},
        {"construction": "sheathed_plywood", "thickness_mm": 30},
        {"thickness_mm": 29.05, "plywood_mm": 9, "density_kgm3": 430},
    ),
    ("coachroof_coaming", SHORT, PLYWOOD, {"thickness_mm": 0.7 * 24}),
    (
        "coachroof_deck",
        SHORT,
        PLYWOOD | {"covered": True, "spacing_mm": 455, "beam_length_m": 3},
        {"thickness_mm": 0.7 * 20.5 - 1.5},
    ),
    ("coachroof_deck", SHORT, {"construction": "sheathed_plywood"}, {"plywood_mm": 6}),
    (
        "coachroof_beam",
        SHORT,
        {"span_m": 3, "spacing_mm": 324},
        {"siding_mm": 0.8 * 44, "moulding_mm": 63},
    ),
    # Pillars.
    ("pillar", {}, PILLAR | {"long_side_mm": 150}, {"load_t": 15 * (1 - 34 / 100)}),
    ("pillar", {}, PILLAR | {"size_mm": 200, "long_side_mm": 100}, {"load_t": 20 * (1 - 34 / 100)}),
    ("pillar", {}, PILLAR | {"size_mm": 30}, {"load_t": 0}),
    ("pillar", {}, {"shape": "round", "span_m": 2, "load_t": 6.6 * pi / 4}, {"size_mm": 100}),
    ("pillar", {}, PILLAR | {"beam_spacing_mm": 500}, {"spacing_m": 3, "offset_m": 1.55}),
    ("engine_bed", {}, {"bolt_span_mm": 900}, {"length_mm": 1800}),
    # Hard chine.
    ("keel", SINGLE, {}, {"siding_mm": 150, "area_cm2": 520}),
    ("keel", CHINE, {"siding_mm": 170, "shaft_tube_mm": 90}, {"half_siding_clear_of_tube_mm": 45}),
    (
        "hog",
        CHINE,
        {"siding_mm": 400, "moulding_mm": 90},
        {"siding_mm": 180 + 3.5 * 32, "moulding_mm": 80},
        PLY_BOTTOM,
        {"kind": "keel", "siding_mm": 180},
    ),
    ("stem", CHINE, {}, {"heel_siding_mm": 180, "heel_moulding_mm": 270}),
    (
        "transom",
        CHINE,
        {"construction": "planked", "density_kgm3": 800, "spacing_mm": 420},
        {"thickness_mm": 24 * 1.25 * 1.2 - 3},
    ),
    ("transom", CHINE, PLYWOOD | {"spacing_mm": 400}, {"thickness_mm": 21, "spacing_mm": 450}),
    ("transom", SINGLE, DIAGONAL, {"thickness_mm": 0.75 * 58}),
    ("web_frame", CHINE, {"spacing_mm": 1800}, {"moulding_mm": 170 * 1.2}),
    ("web_frame", CHINE, {"notch_mm": 21.25}, {"moulding_mm": 170}),
    ("web_frame", CHINE, {"notch_mm": 42}, {"moulding_mm": 212}),
    (
        "floor",
        CHINE,
        {"spacing_mm": 288, "siding_mm": 80},
        {"moulding_mm": 0.8 * 260, "spacing_mm": 450},
    ),
    ("floor", CHINE, {"at_web_frame": True}, {"siding_mm": 65, "moulding_mm": 260 * 80 / 65}),
    ("side_stringer", CHINE, {}, {"siding_mm": 0.6 * 96, "moulding_mm": 42, "count": 6}),
    ("bottom_stringer", CHINE, {"web_spacing_mm": 1500}, {"moulding_mm": 42 * 1.2}),
    ("bottom_stringer", SINGLE, ENDS, {"area_per_side_cm2": 0.8 * 367.5, "count": 3}),
    ("chine", CHINE, ENDS, {"area_cm2": 0.8 * 121.68, "faying_surface_mm": 80}, PLY_BOTTOM),
    ("chine", CHINE, {"siding_mm": 90, "moulding_mm": 160}, {"widest_siding_mm": 80}),
    (
        "layer_overlap",
        CHINE,
        {"plank_mm": 12, "plank_width_mm": 140},
        {"overlap_mm": 48, "greatest_overlap_mm": 70},
    ),
    ("beam_shelf", CHINE, {}, {"faying_surface_mm": 83}, {"kind": "deck_planking"}),
    ("bottom_planking", CHINE, PLYWOOD | {"spacing_mm": 405}, {"thickness_mm": 34}),
    (
        "side_planking",
        CHINE,
        DIAGONAL | {"density_kgm3": 640, "spacing_mm": 325},
        {"thickness_mm": 33 * 1.5 - 3},
    ),
]


@pytest.mark.parametrize("row", WORKED, ids=lambda row: row[0])
def test_what_is_required(judged, row):
    kind, boat, fields, expected, *others = row
    results = judged(kind, boat, fields, *others)
    assert {name: results[name].required for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fields", "head"),
    [
        ({"deck": "freeboard"}, 0.02 * 20 + 0.75),
        ({"deck": "superstructure", "head_m": 2}, 2 + 0.02 * 20 + 0.5),
        ({"deck": "cargo", "cargo_kg": 1000}, 3.65),
        ({"cargo_kg": 5280}, 2 * 3.65),
        ({"deck": "freeboard", "load_t": 0.1}, 1.15),
    ],
)
def test_the_load_on_a_pillar(judged, fields, head):
    assert judged("pillar", {}, CARRYING | fields)["load_t"].offered == pytest.approx(
        0.715 * 3 * head * 2
    )


def test_the_modulus_of_an_angle():
    # 100 × 10 at 50 and 40 × 10 at 5: axis 37.143 mm, I = 1 415 238 mm⁴.
    assert angle_modulus(100, 50, 10) == pytest.approx(1_415_238 / 62.857 / 1000, rel=1e-5)
