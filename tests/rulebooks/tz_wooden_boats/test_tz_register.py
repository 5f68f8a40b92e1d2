from itertools import pairwise, product

import pytest

from rulebooks.engine import check
from rulebooks.forms import describe, summary
from rulebooks.mending import suggest
from rulebooks.tz_wooden_boats import BOOK
from rulebooks.tz_wooden_boats.tables import read_csv

BOATS = [
    {"species": "mkongo"},
    {"propulsion": "sail", "centreboard": True, "frames": "bent", "length_m": 9},
    {"frames": "steel"},
    {"frames": "laminated", "bent_frames_between": 3, "undecked": True},
    {"hull_form": "hard_chine", "species": "mninga"},
    {"hull_form": "hard_chine", "single_planked": True, "length_m": 9},
]
SAMPLES = {
    **dict.fromkeys(("siding_mm", "moulding_mm", "size_mm", "plank_width_mm", "joined_mm"), 100),
    **dict.fromkeys(("span_m", "height_m", "breadth_m", "spacing_m", "head_m"), 2.4),
    **dict.fromkeys(("spacing_mm", "beam_spacing_mm"), 400),
    "keel_bolt_mm": 20,
    "notch_mm": 40,
    "count": 2,
    "hole_mm": 200,
    "plank_mm": 12,
}


def every_branch(boat):
    for kind in BOOK.members:
        specs = describe(kind)
        sizes = {spec.name: SAMPLES[spec.name] for spec in specs if spec.name in SAMPLES}
        lists = [
            [(spec.name, value) for value in spec.choices or (False, True)]
            for spec in specs
            if spec.type in ("choice", "flag") and spec.name != "species"
        ]
        if not kind.out_of_place(boat):
            yield from ({"kind": kind.kind} | sizes | dict(way) for way in product(*lists))


def test_checks_cite_exactly_the_computed_clauses_and_every_reading(hull):
    designs = [hull(*every_branch(hull(**boat).vessel), **boat) for boat in BOATS]
    designs.append(hull({"kind": "planking"}))
    results = [result for design in designs for result in check(design).results]
    cited = {line.clause for result in results for line in (result, *result.steps)}
    computed = {clause.clause for clause in BOOK.clauses if clause.status == "computed"}
    assert cited - {"", "Table 25"} == computed
    read = {reading.key for result in results for reading in result.readings}
    assert read == {reading.key for reading in BOOK.readings}


def test_each_clause_stands_once_at_a_milestone_and_feature_of_the_book():
    assert len({clause.clause for clause in BOOK.clauses}) == len(BOOK.clauses)
    for clause in BOOK.clauses:
        (scheme,) = [scheme for scheme in BOOK.schemes if scheme.applies(clause.clause)]
        assert not clause.milestone or scheme.milestone(clause.milestone)
        assert clause.feature in ("", *BOOK.features)


def test_every_field_can_be_shown_on_a_form_and_swahili_terms_stand_beside_the_kinds():
    for kind in (BOOK.vessel, *BOOK.members):
        assert summary(kind)
        assert all(spec.description for spec in describe(kind)), kind
    assert summary(BOOK.kinds["transom"]).endswith("Swahili: Chanda.")
    assert BOOK.title.startswith("Draft")


def test_columns_rise_but_for_the_known_exceptions():
    falling = set()
    for number in {*range(3, 30)} - {17}:
        rows = read_csv(f"table_{number}")
        for head in rows[0]:
            if not head.endswith(("angle", "nail_gauge", "swg")) and not head.startswith("under"):
                column = [float(row[head]) for row in rows if row[head]]
                falling |= {(number, head) for a, b in pairwise(column) if a > b}
    # Each time that a stringer is added, they stand closer and may be narrower.
    assert falling == {(25, "spacing_mm"), (25, "stringer_siding_mm")}


@pytest.mark.parametrize(
    ("number", "member", "odd"),
    [
        (20, "keel", []),
        (20, "hog", []),
        (26, "chine", [12, 18, 22, 24]),
        (27, "chine", []),
        (25, "stringer", []),
        (27, "stringer", []),
    ],
)
def test_a_printed_area_is_that_of_a_whole_number_of_sections(number, member, odd):
    def left_over(row):
        area, s, m = (int(row[f"{member}_{x}"]) for x in ("area_mm2", "siding_mm", "moulding_mm"))
        return area % (s * m)

    assert [int(row["length_m"]) for row in read_csv(f"table_{number}") if left_over(row)] == odd


@pytest.mark.parametrize("boat", BOATS)
def test_the_usual_members_leave_nothing_lacking(hull, boat):
    design = hull(*BOOK.usual_members(hull(**boat).vessel), **boat)
    assert BOOK.lacking(design.vessel, design.members) == []
    assert {"keel", "stem", "floor"} <= {lack.key for lack in BOOK.lacking(design.vessel, [])}


def test_a_lighter_member_at_the_ends_does_not_stand_for_the_one_amidships(hull):
    design = hull({"kind": "frame", "position": "ends"})
    assert "frame" in [lack.key for lack in BOOK.lacking(design.vessel, design.members)]


@pytest.mark.parametrize(
    ("boat", "member", "lacks"),
    [
        ({}, {"kind": "planking"}, {"garboard"}),
        ({}, {"kind": "steel_bulkhead", "height_m": 2}, {"steel_bulkhead_stiffener"}),
        ({}, {"kind": "coachroof_deck"}, {"coachroof_coaming", "coachroof_beam"}),
        ({"bent_frames_between": 1}, {"kind": "strap_floor", "on_bent_frames": True}, {"floor"}),
        ({"frames": "steel"}, {"kind": "steel_strake", "item": "cabin_tie"}, {"beam_shelf"}),
        (
            {"frames": "steel"},
            {"kind": "steel_beam", "span_m": 6},
            {"deck_stringer_plate", "tie_plate", "stringer_angle"},
        ),
    ],
)
def test_what_a_member_still_leaves_lacking(hull, boat, member, lacks):
    design = hull(member, **boat)
    assert lacks <= {lack.key for lack in BOOK.lacking(design.vessel, design.members)}


def test_thin_planking_is_mended(hull):
    design = hull({"kind": "planking", "spacing_mm": 280, "thickness_mm": 40})
    changes = [mend.changes for mend in suggest(design, "Member 1")]
    assert changes == [{"thickness_mm": 41.5}, {"spacing_mm": 240}]
