"""Section 1: laminates, profiles and strengths."""

from math import sqrt

import pytest

from rulebooks.problems import BadDesign

SIDE = {"kind": "side_shell", "spacing_mm": 500}
T_SIDE = 15 * 0.5 * sqrt(2)
FRAME = {"kind": "frame", "spacing_mm": 500, "span_m": 1.5, "height_m": 0.5}
W_FRAME = 32 * 0.5 * 1.5 * 1.5**2
FLOOR = {"kind": "floor", "spacing_mm": 500, "span_m": 4}
SANDWICH = SIDE | {"kind": "sandwich_shell", "area": "side"}
GIRDER = {"kind": "deck_girder", "use": "weather", "spacing_mm": 2500, "span_m": 2}
PILLAR = GIRDER | {"kind": "pillar", "supported_length_m": 3, "material": "steel"}
HULL = {"kind": "hull_girder", "waterline_breadth_m": 2, "block_coefficient": 0.5}
LAUNCH = {"length_m": 6, "breadth_m": 2, "depth_m": 1, "draught_m": 0.4}


def modulus(*layers):
    """In cm³, of (breadth, depth) layers stacked from the plate up, by moments about the base."""
    area = first = second = top = 0
    for breadth, depth in layers:
        base, top = top, top + depth
        area += breadth * depth
        first += breadth * (top**2 - base**2) / 2
        second += breadth * (top**3 - base**3) / 3
    axis = first / area
    return (second - area * axis**2) / max(axis, top - axis) / 1000


def test_a_schedule_is_judged_by_the_thickness_of_its_plies(results):
    result = results(SIDE | {"laminate": "CSM300 + 3x(CSM450 + WR800)"})["thickness_mm"]
    mat, roving = 1 / 360 + 1 / 2500 - 1 / 1200, 1 / 600 + 1 / 2500 - 1 / 1200
    assert result.offered == pytest.approx(1650 * mat + 2400 * roving)
    assert result.verdict == "fail"
    assert [reading.key for reading in result.readings] == ["ply-thickness"]


@pytest.mark.parametrize(
    ("mat", "roving", "verdict"),
    [(760, 240, "fail"), (750, 250, "pass"), (350, 650, "pass"), (340, 660, "fail")],
)
def test_roving_is_25_to_65_percent_of_the_glass(results, mat, roving, verdict):
    share = results(SIDE | {"laminate": f"CSM{mat} + WR{roving}"})["roving_share_percent"]
    assert (share.offered, share.verdict) == (roving / 10, verdict)


@pytest.mark.parametrize(
    ("profile", "spacing", "layers"),
    [
        ("flat 80x10", 500, [(310, 8), (10, 80)]),
        ("tee 120x8 + 60x10", 500, [(308, 8), (8, 120), (60, 10)]),
        ("angle 120x8 + 60x10", 250, [(250, 8), (8, 120), (60, 10)]),
        ("hat 100x60x6/8", 500, [(360, 8), (12, 92), (60, 8)]),
        ("hat 200x400x10/30", 740, [(620, 8), (20, 170), (400, 30)]),
    ],
)
def test_a_profile_works_with_150_mm_of_plate_beside_each_web(results, profile, spacing, layers):
    frame = FRAME | {"profile": profile, "plate_mm": 8, "spacing_mm": spacing}
    assert results(frame)["section_modulus_cm3"].offered == pytest.approx(modulus(*layers))


def test_a_profile_without_its_plate_is_missing_but_sized(results):
    result = results(FRAME | {"profile": "flat 200x20"})["section_modulus_cm3"]
    assert (result.verdict, result.required) == ("missing", W_FRAME)


def test_the_walls_of_a_hat_may_be_thinner_as_it_has_modulus_to_spare(required):
    ample = FRAME | {"profile": "hat 150x100x4", "plate_mm": 10}
    k = sqrt(W_FRAME / modulus((400, 10), (8, 146), (100, 4)))
    assert required("hat_web_mm", ample) == 0.034 * 150 * k
    assert required("hat_face_mm", ample) == 0.05 * 100 * k
    assert required("hat_web_mm", ample | {"span_m": 2.4}) == 0.034 * 150


def test_a_stronger_laminate_does_not_thin_the_walls_of_a_hat(required):
    hat = FRAME | {"profile": "hat 150x100x4", "plate_mm": 10}
    k = sqrt(W_FRAME / modulus((400, 10), (8, 146), (100, 4)))
    assert required("hat_web_mm", hat, tensile_strength_mpa=200) == 0.034 * 150 * k


@pytest.mark.parametrize(
    ("panels", "plate"),
    [
        ([SIDE], 20),
        ([SIDE | {"thickness_mm": 25}], 20),
        ([SIDE | {"thickness_mm": 11}, SIDE | {"thickness_mm": 9}], 11),
        ([SIDE | {"thickness_mm": 9}, SIDE | {"kind": "bottom_shell", "thickness_mm": 20}], 9),
        ([SANDWICH | {"outer_mm": 4, "inner_mm": 4, "core_mm": 12}], 4),
    ],
)
def test_a_profile_counts_no_more_plate_than_the_design_has_there(results, panels, plate):
    found = results(FRAME | {"profile": "flat 80x10", "plate_mm": 20}, *panels)
    assert found["section_modulus_cm3"].offered == pytest.approx(modulus((310, plate), (10, 80)))


def test_plywood_adds_nothing_to_the_modulus_of_its_stiffener(results):
    wall = {"spacing_mm": 500, "head_m": 1}
    found = results(
        wall | {"kind": "bulkhead_stiffener", "span_m": 2, "profile": "flat 60x10", "plate_mm": 18},
        wall | {"kind": "plywood_bulkhead", "plywood_strength_mpa": 40, "thickness_mm": 18},
    )
    assert found["section_modulus_cm3"].offered == pytest.approx(10 * 60**2 / 6 / 1000)


@pytest.mark.parametrize(("offer", "verdict"), [(40, "fail"), (4000, "pass"), (40_000, "referred")])
def test_a_modulus_in_cubic_millimetres_does_not_pass(results, offer, verdict):
    assert results(FRAME | {"section_modulus_cm3": offer})["section_modulus_cm3"].verdict == verdict


def test_the_strengths_of_cores_and_plywood_are_claims(report):
    core = {"core_shear_mpa": 1.4, "core_compression_mpa": 1.9}
    plywood = SIDE | {"kind": "plywood_bulkhead", "head_m": 2, "plywood_strength_mpa": 40}
    assert {claim.key: claim.value for claim in report(SANDWICH | core, plywood).claims} == {
        "core_shear_mpa:Member 1": 1.4,
        "core_compression_mpa:Member 1": 1.9,
        "plywood_strength_mpa:Member 2": 40,
    }


def test_a_stronger_laminate_eases_thickness_and_modulus(required):
    assert required("thickness_mm", SIDE, bending_strength_mpa=216) == T_SIDE / 1.2
    assert required("section_modulus_cm3", FRAME, tensile_strength_mpa=128) == W_FRAME * 7 / 8


def test_a_stronger_laminate_eases_no_depth_and_no_absolute_minimum(required):
    strong = {"bending_strength_mpa": 600, "tensile_strength_mpa": 400, "length_m": 12}
    assert required("depth_mm", FLOOR, **strong) == 62.5 * 4
    assert required("web_mm", FLOOR, **strong) == 4


@pytest.mark.parametrize(
    ("field", "minimum"),
    [
        ("bending_strength_mpa", 150),
        ("tensile_strength_mpa", 98),
        ("bending_modulus_mpa", 6860),
        ("tensile_modulus_mpa", 6860),
    ],
)
def test_a_laminate_below_the_minimum_fails_and_one_above_it_is_a_claim(report, field, minimum):
    below, at, above = (report(**{field: minimum + step}) for step in (-1, 0, 1))
    assert [run.results[0].verdict for run in (below, at, above)] == ["fail", "pass", "pass"]
    assert (below.claims, at.claims) == ([], [])
    assert [(claim.key, claim.value) for claim in above.claims] == [(field, minimum + 1)]


def test_a_laminate_weak_in_one_way_earns_no_credit_in_another(required):
    weak = {"bending_strength_mpa": 216, "tensile_strength_mpa": 72}
    assert required("thickness_mm", SIDE, **weak) == T_SIDE
    assert required("section_modulus_cm3", FRAME, **weak) == W_FRAME * 7 / 6


def test_members_give_their_shapes_and_zones(design):
    skins = {"outer_laminate": "CSM450 + WR600", "inner_mm": 3}
    side, frame, sandwich = design(
        SIDE | {"thickness_mm": 11},
        FRAME | {"profile": "hat 100x60x6", "plate_mm": 8},
        {"kind": "sandwich_shell", "area": "bottom", "spacing_mm": 500} | skins,
    ).members
    assert [member.zone() for member in (side, frame, sandwich)] == ["side", "frame", "bottom"]
    assert side.shapes() == {}
    assert frame.shapes()["Profile"].rectangles()[0] == ("plate", -180, 0, 360, 8)
    assert sandwich.shapes()["Outer skin"].glass_weight_gm2 == 1050


@pytest.mark.parametrize(
    ("member", "ship", "field"),
    [
        (SIDE | {"thickness_mm": 9, "laminate": "CSM450"}, {}, "laminate"),
        (SIDE | {"laminate": "CSM450 + XX9"}, {}, "laminate"),
        (SIDE | {"spacing_mm": 0.45}, {}, "spacing_mm"),
        (SIDE | {"spacing_mm": 50}, {}, "spacing_mm"),
        (GIRDER | {"spacing_mm": 250}, {}, "spacing_mm"),
        (SANDWICH | {"core_compression_mpa": 13, "core_modulus_mpa": 5.8}, {}, "core_modulus_mpa"),
        (PILLAR | {"area_cm2": 1115, "gyration_radius_cm": 2.5}, {}, "area_cm2"),
        (PILLAR | {"area_cm2": 11.15, "gyration_radius_cm": 25}, {}, "area_cm2"),
        (HULL | {"section_modulus_cm3": 3e6}, LAUNCH, "section_modulus_cm3"),
        (HULL | {"inertia_cm4": 8e8}, LAUNCH, "inertia_cm4"),
        (SIDE | {"thickness_mm": 0.012}, {}, "thickness_mm"),
        (SIDE | {"x_m": 20.1}, {}, "x_m"),
        (FRAME | {"span_m": 450}, {}, "span_m"),
        (FRAME | {"span_m": 21}, {}, "span_m"),
        (FRAME | {"height_m": 12}, {}, "height_m"),
        (FRAME | {"profile": "flat 80x10", "section_modulus_cm3": 50}, {}, "profile"),
        (FRAME | {"profile": "hat 100x600x6"}, {}, "profile"),
        (FLOOR | {"profile": "flat 80x10", "depth_mm": 250}, {}, "profile"),
        (FLOOR | {"span_m": 9}, {}, "span_m"),
        (SIDE, {"draught_m": 2.6}, "draught_m"),
        (SIDE, {"length_m": 35}, "length_m"),
        (SIDE, {"length_m": 4}, "breadth_m"),
        (SIDE, {"bending_strength_mpa": 168e6}, "bending_strength_mpa"),
        (SIDE, {"bending_modulus_mpa": 7.2}, "bending_modulus_mpa"),
    ],
)
def test_an_impossible_value_is_refused_by_name(design, member, ship, field):
    with pytest.raises(BadDesign) as refusal:
        design(member, **ship)
    assert [problem.field for problem in refusal.value.problems] == [field]
