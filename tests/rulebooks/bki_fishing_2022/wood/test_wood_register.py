from itertools import pairwise, product
from pathlib import Path

import pytest

from rulebooks.bki_fishing_2022 import wood
from rulebooks.engine import check
from rulebooks.forms import describe, summary
from rulebooks.mending import suggest
from rulebooks.tables import Table

SAMPLES = {
    "spacing_mm": 300,
    "span_m": 1.6,
    "head_m": 1,
    "frame_spacing_mm": 300,
    "frame_siding_mm": 50,
    "plank_width_mm": 100,
    "strakes_between": 0,
    "keel_bolt_mm": 20,
    "scarf_mm": 900,
    "end_moulding_mm": 60,
}


def every_branch():
    for kind in wood.MEMBERS:
        specs = describe(kind)
        sizes = {spec.name: SAMPLES[spec.name] for spec in specs if spec.name in SAMPLES}
        lists = [
            [(spec.name, value) for value in spec.choices or (False, True)]
            for spec in specs
            if spec.type in ("choice", "flag") and spec.name != "species"
        ]
        if kind.kind == "deck_planking":
            del sizes["scarf_mm"]
        yield from ({"kind": kind.kind} | sizes | dict(way) for way in product(*lists))
    for species in ("oak", "jati", "laban"):
        yield {"kind": "carline", "species": species}
    yield {"kind": "wood_frame", "construction": "grown", "spacing_mm": 300, "head_mm": 50}


def test_checks_cite_exactly_the_computed_clauses_and_every_reading(hull):
    results = [
        result
        for numerals in ((2.5, 48), (5.6, 120))
        for result in check(hull(*every_branch(), numerals=numerals)).results
        if result.member.startswith("Member")
    ]
    cited = {line.clause for result in results for line in (result, *result.steps)}
    computed = {clause.clause for clause in wood.CLAUSES if clause.status == "computed"}
    assert {clause for clause in cited if clause.startswith(("2.C", "5.B"))} == computed
    read = {reading.key for result in results for reading in result.readings}
    assert read == {reading.key for reading in wood.READINGS}


def test_every_field_can_be_shown_on_a_form():
    for kind in wood.MEMBERS:
        assert summary(kind)
        assert all(spec.description for spec in describe(kind))


def test_columns_rise_but_for_the_known_exceptions():
    falling = {
        (path.stem, head)
        for path in Path(wood.__file__).parent.glob("table_*.csv")
        for head, column in Table("", path).columns.items()
        # A flat bar grows in area, but now by width and now by thickness.
        if "flat_bar" not in path.stem and any(a > b for a, b in pairwise(column))
    }
    assert falling == {
        ("table_2_25_wide", "thickness_mm"),  # where the height jumps
        ("table_2_29", "brace_width_mm"),  # read two ways
        ("table_2_34", "end_mm"),  # where the bolts become two
        ("table_2_34", "end_two_mm"),
    }


@pytest.mark.parametrize("numerals", [(1.8, 12), (3, 43), (5, 100)])
def test_the_usual_members_leave_nothing_lacking_and_each_is_missed(hull, numerals):
    usual = wood.usual_members(hull(numerals=numerals).vessel)
    design = hull(*usual, numerals=numerals)
    assert wood.lacking(design.vessel, design.members) == []
    for gone in design.members:
        assert wood.lacking(design.vessel, [m for m in design.members if m is not gone]), gone.name


@pytest.mark.parametrize(
    ("name", "lack"),
    [
        ("Planking", "shell_spacing"),
        ("Frame", "frame_spacing"),
        ("Floor", "floor_spacing"),
        ("Deck", "deck_spacing"),
        ("Deck beam", "beam_spacing"),
    ],
)
def test_no_member_is_lightened_by_a_closer_spacing_than_its_neighbours_have(hull, name, lack):
    usual = wood.usual_members(hull().vessel)
    design = hull(*(m | {"spacing_mm": 200} if m["name"] == name else m for m in usual))
    assert [one.key for one in wood.lacking(design.vessel, design.members)] == [f"wood_{lack}"]


def test_a_grp_hull_lacks_no_timber(hull):
    boat = hull(hull_material="grp").vessel
    assert wood.usual_members(boat) == wood.lacking(boat, []) == []


def test_thin_planking_and_a_light_frame_are_mended(hull):
    plank = {"kind": "planking", "spacing_mm": 320, "thickness_mm": 30}
    frame = {"kind": "wood_frame", "construction": "grown", "spacing_mm": 300}
    design = hull(plank, frame | {"siding_mm": 60, "moulding_mm": 60})
    changes = [[mend.changes for mend in suggest(design, m.name)] for m in design.members]
    assert changes[0] == [{"thickness_mm": 32}, {"spacing_mm": 300}]
    # 44.7 cm³ needs 74.5 × 60 or 60 × 66.9 mm, and 36 cm³ will do at 241 mm.
    assert changes[1] == [{"siding_mm": 74.5}, {"moulding_mm": 67}, {"spacing_mm": 240}]
