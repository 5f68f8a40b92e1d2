"""What must not pass: doubtful timber, figures beyond a table, and boats out of scope."""

import pytest

from calculations.templatetags.scantlings import offer, requirement
from rulebooks.engine import check
from rulebooks.problems import BadDesign

SAIL, CHINE, BENT = {"propulsion": "sail"}, {"hull_form": "hard_chine"}, {"frames": "bent"}
SINGLE, PLYWOOD = CHINE | {"single_planked": True}, {"construction": "plywood"}
MIXED = {"bent_frames_between": 2}
PLANKS = {"kind": "planking", "thickness_mm": 42}
PILLAR = {"shape": "square", "span_m": 2, "size_mm": 100}
BEAM = {"span_m": 6, "spacing_mm": 600, "siding_mm": 85}
NARROW = {"siding_mm": 100, "moulding_mm": 490}

# Kind, boat, fields, the quantity and its verdict, and any other members.
VERDICTS = [
    ("keel", {}, {"species": "mninga"}, "listed_timber", "pass"),
    ("frame", {}, {"species": "teak"}, "timber_density_kgm3", "referred"),
    ("frame", {}, {"species": "mroma"}, "timber_density_kgm3", "pass"),
    ("frame", {}, {"density_kgm3": 400}, "timber_density_kgm3", "referred"),
    ("keel", {}, {"species": "muhuhu", "siding_mm": 300}, "siding_mm", "missing"),
    # The boat's density is for the boat's timber, and for no other.
    ("keel", {"species": "muhuhu", "density_kgm3": 900}, {"siding_mm": 300}, "siding_mm", "pass"),
    (
        "keel",
        {"species": "mkoko", "density_kgm3": 900},
        {"species": "muhuhu", "siding_mm": 300},
        "siding_mm",
        "missing",
    ),
    (
        "keel",
        {},
        {"species": "mninga", "density_kgm3": 900, "siding_mm": 142},
        "siding_mm",
        "referred",
    ),
    ("keel", {}, {"siding_mm": 150, "moulding_mm": 200, "area_cm2": 600}, "area_cm2", "fail"),
    (
        "keel",
        {},
        {"siding_mm": 150, "moulding_mm": 200},
        "area_cm2",
        "pass",
        {"kind": "hog", "area_cm2": 220},
    ),
    (
        "keel",
        {},
        {"siding_mm": 150, "moulding_mm": 200},
        "area_cm2",
        "fail",
        {"kind": "hog", "area_cm2": 220, "density_kgm3": 600},
    ),
    ("keel", {"length_m": 24.5}, {"siding_mm": 400}, "siding_mm", "referred"),
    ("frame", {"depth_m": 1.4}, {"siding_mm": 90}, "siding_mm", "referred"),
    ("frame", BENT | {"depth_m": 3.1}, {"siding_mm": 90}, "siding_mm", "referred"),
    ("frame", {}, {"siding_mm": 20, "moulding_mm": 200}, "siding_mm", "referred"),
    ("floor", BENT, {"siding_mm": 90}, "siding_mm", "referred"),
    ("planking", {}, PLYWOOD | {"thickness_mm": 31.125}, "thickness_mm", "referred"),
    ("planking", {}, PLYWOOD | {"thickness_mm": 31}, "thickness_mm", "fail"),
    ("planking", SINGLE, {"thickness_mm": 60}, "thickness_mm", "referred"),
    ("deck_planking", {}, {"spacing_mm": 900, "thickness_mm": 42}, "thickness_mm", "missing"),
    (
        "plank_fastenings",
        BENT,
        {"joint": "hull", "fastening": "screw", "plank_width_mm": 90, "diameter_mm": 20},
        "diameter_mm",
        "referred",
        PLANKS,
    ),
    (
        "steel_bulkhead_stiffener",
        {},
        {"span_m": 3.6, "head_m": 1.3, "section_modulus_cm3": 900},
        "section_modulus_cm3",
        "referred",
    ),
    (
        "bottom_stringer",
        CHINE,
        {"siding_mm": 96, "moulding_mm": 42},
        "moulding_mm",
        "referred",
        {"kind": "web_frame", "spacing_mm": 1500},
    ),
    ("scarph", {"length_m": 10}, {"joint": "keel", "joined_mm": 100}, "scarphs", "fail"),
    ("pillar", {}, PILLAR, "load_t", "missing"),
    ("pillar", {}, PILLAR | {"breadth_m": 2, "spacing_m": 2}, "load_t", "missing"),
    # Table 14 gives 85 × 121 at 600 mm. 170 × 86 has its modulus, and 72 % of its stiffness.
    ("deck_beam", {}, BEAM | {"siding_mm": 170, "moulding_mm": 86}, "moulding_mm", "referred"),
    ("deck_beam", {}, BEAM | {"siding_mm": 170, "moulding_mm": 85}, "moulding_mm", "fail"),
    ("deck_beam", {}, BEAM | {"spacing_mm": 486, "moulding_mm": 108.9}, "moulding_mm", "pass"),
    ("keel", CHINE, NARROW, "half_siding_clear_of_tube_mm", "missing"),
    ("keel", CHINE, NARROW | {"shaft_tube_mm": 0}, "half_siding_clear_of_tube_mm", "pass"),
    ("strap_floor", {"frames": "steel"}, {"arm_mm": 900}, "arm_mm", "referred"),
    ("plate_floor", BENT, {"depth_mm": 400}, "depth_mm", "referred"),
    (
        "chine",
        CHINE | {"length_m": 11},
        {"siding_mm": 48, "moulding_mm": 95},
        "widest_siding_mm",
        "pass",
    ),
]


@pytest.mark.parametrize("row", VERDICTS, ids=lambda row: row[0])
def test_the_verdict(judged, row):
    kind, boat, fields, quantity, verdict, *others = row
    assert judged(kind, boat, fields, *others)[quantity].verdict == verdict


@pytest.mark.parametrize(
    ("boat", "open_results"),
    [
        ({"speed_kn": 20, "length_m": 23.9}, {}),
        ({"speed_kn": 20.1}, {"speed_kn": "referred"}),
        ({"length_m": 24}, {"length_m": "referred"}),
        ({"length_m": 5.5, "breadth_m": 2}, {"length_overall_m": "referred"}),
        ({"length_m": 5.5, "breadth_m": 2, "length_overall_m": 6}, {}),
        (BENT | {"depth_m": 2.7}, {}),
        (BENT | {"depth_m": 2.71}, {"depth_m": "fail"}),
        (BENT | SAIL | {"depth_m": 2.7, "centreboard": True}, {"depth_m": "fail"}),
        (MIXED | {"depth_m": 3.01}, {"depth_m": "fail"}),
        (MIXED | SAIL | {"depth_m": 3.6}, {}),
    ],
)
def test_the_scope_and_the_limits_on_framing(hull, boat, open_results):
    results = check(hull(**boat)).results
    assert {r.quantity: r.verdict for r in results if r.verdict != "pass"} == open_results


def test_a_member_of_the_other_hull_form_is_refused(hull):
    with pytest.raises(BadDesign, match="is for a hard chine hull"):
        hull({"kind": "chine"})


def test_a_listed_timber_is_shown_as_a_yes_with_no_utilisation(hull):
    results = check(hull({"kind": "keel", "species": "mninga"})).results
    [listed] = [result for result in results if result.quantity == "listed_timber"]
    assert (requirement(listed), offer(listed), listed.utilisation) == ("yes", "yes", None)
