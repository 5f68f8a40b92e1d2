"""A report leaves out the clauses that its vessel's particulars rule out."""

import json
from pathlib import Path

import pytest
from django.template.loader import render_to_string

from calculations.summaries import Summary
from rulebooks.designs import parse_design
from rulebooks.engine import check
from rulebooks.procedure import is_within

CASES = Path(__file__).parents[1] / "cases"
COMPOSITE, WOOD, ALUMINIUM = ("2.B.7", "2.B.8", "2.E"), ("2.B.9", "2.F"), ("2.B.3",)


def summary_of(case, *members, **vessel):
    content = json.loads((CASES / f"{case}.json").read_text("utf-8"))
    content["vessel"] |= vessel
    content["members"] += members
    design = parse_design(content)
    return Summary.of(design.book, content, check(design))


def lists(summary, parts):
    return any(
        is_within(c.clause.split()[0], parts) for c in summary.untouched + summary.not_computed
    )


def test_a_steel_yacht_is_not_asked_about_other_materials():
    summary = summary_of("steel-yacht")
    assert not lists(summary, COMPOSITE + WOOD + ALUMINIUM)
    assert lists(summary, ("2.B.2.3",))
    # The design does not say whether she has a sauna.
    assert lists(summary, ("3.B.3.4.7",))


def test_parts_of_another_material_bring_its_clauses():
    deck = {"name": "Sole", "kind": "plywood", "timber": "teak"}
    summary = summary_of("steel-yacht", deck, superstructure_alloy="5083")
    assert lists(summary, ("2.B.9",))
    assert lists(summary, ("2.B.3.7",))
    assert not lists(summary, ("2.F",))


@pytest.mark.parametrize(
    ("case", "own", "other"), [("fishing-grp", "2.B", "2.C"), ("fishing-wood", "2.C", "2.B")]
)
def test_a_fishing_boat_is_asked_only_about_its_own_material(case, own, other):
    summary = summary_of(case)
    assert lists(summary, (own,))
    assert not lists(summary, (other,))


def test_a_vessel_that_the_book_now_refuses_gets_the_whole_register():
    old = summary_of("steel-yacht")
    assert lists(Summary(old.book, old.report, [], {"name": "Old"}), COMPOSITE)


def test_an_aluminium_part_brings_the_clause_on_aluminium_to_another_hull():
    tank = {"name": "Day tank", "kind": "detached_tank_plate", "spacing_mm": 300, "head_m": 2}
    assert not lists(summary_of("steel-yacht", tank | {"material": "steel"}), ALUMINIUM)
    tank |= {"material": "aluminium"}
    assert lists(summary_of("steel-yacht", tank), ALUMINIUM)
    assert "aluminium_parts" not in summary_of("aluminium-yacht", tank).report.features


@pytest.mark.parametrize("case", ["steel-yacht", "aluminium-yacht", "fishing-grp", "fishing-wood"])
def test_no_clause_that_an_application_can_bring_is_left_off_the_report(case):
    summary = summary_of(case)
    book, further = summary.book, [c for _, clauses in summary.by_application for c in clauses]
    chosen = {clause for clause in book.clauses if clause.feature not in book.implied_features}
    assert chosen <= {*summary.clauses, *further}
    assert not set(further) & set(summary.clauses)


def test_the_report_names_those_clauses_under_their_feature():
    page = render_to_string(
        "calculations/report/limits.html", {"summary": summary_of("steel-yacht")}
    )
    assert "on another hull:</span> 2.B.7 parts, 2.E.4 parts</p>" in page
