"""The register, the readings and the checks agree, on a design with every kind in every branch."""

from pathlib import Path

import pytest

from rulebooks.bki_frp_2021 import BOOK
from rulebooks.designs import read_design
from rulebooks.engine import check
from rulebooks.forms import describe, summary

REGISTER = {clause.clause: clause for clause in BOOK.clauses}


@pytest.fixture(scope="module")
def every_kind():
    return read_design(Path(__file__).with_name("every-kind.json").read_bytes())


@pytest.fixture(scope="module")
def run(every_kind):
    return check(every_kind)


def test_the_design_has_every_kind_and_uses_every_field(every_kind, run):
    assert {member.kind for member in every_kind.members} == set(BOOK.kinds)
    used = {field for member in every_kind.members for field in member.model_fields_set}
    assert used == {field for kind in BOOK.members for field in kind.model_fields}
    assert run.lacking == []


def test_the_computed_clauses_are_exactly_those_that_checks_cite(run):
    cited = {line.clause for result in run.results for line in (result, *result.steps)} - {""}
    computed = {key for key, clause in REGISTER.items() if clause.status == "computed"}
    # 10.G.2 has no figure. It is signed for even if the design lists no framing forward.
    assert cited == computed | {"10.G.2"}


def test_every_reading_is_cited_by_a_result(run):
    cited = {reading.key for result in run.results for reading in result.readings}
    assert cited == {reading.key for reading in BOOK.readings}
    assert {reading.clause for reading in BOOK.readings} <= set(REGISTER)


def test_a_member_has_one_result_for_each_quantity(run):
    assert len({(result.member, result.quantity) for result in run.results}) == len(run.results)


def test_a_symbol_has_one_meaning_within_a_result(run):
    for result in run.results:
        symbols = [step.symbol for step in result.steps]
        assert len(symbols) == len(set(symbols)), (result.member, result.quantity, symbols)


def test_the_register_covers_the_whole_book_once():
    assert len(REGISTER) == len(BOOK.clauses)
    assert {key.partition(".")[0] for key in REGISTER} == {*map(str, range(1, 20)), "A1"}


def test_each_clause_names_a_known_milestone_feature_and_source(run):
    milestones = {milestone.key for milestone in BOOK.schemes[0].milestones}
    for clause in BOOK.clauses:
        assert clause.milestone in {"", *milestones}, clause
        assert clause.feature in {"", *BOOK.features}, clause
        assert bool(clause.rests_on) == (clause.status == "referred"), clause
    assert set(run.features) == set(BOOK.features) - {"adhesives", "spray_layup", "passengers"}


@pytest.mark.parametrize("subject", ["stability", "fire", "load line", "electrical", "engines"])
def test_somebody_signs_for_what_other_books_govern(subject):
    referred = [c.subject.lower() for c in BOOK.clauses if c.status == "referred" and not c.feature]
    assert any(subject in text for text in referred)


def test_a_ship_without_deep_tanks_still_keeps_fuel_away_from_its_crew():
    assert [REGISTER[key].feature for key in ("14.C.2", "14.C.2.2")] == ["", ""]


@pytest.mark.parametrize(
    "member",
    [
        {"kind": "door_sill", "door": "deckhouse"},
        {
            "kind": "deck",
            "level": "superstructure",
            "use": "weather",
            "framing": "transverse",
            "spacing_mm": 500,
        },
    ],
)
def test_the_door_or_deck_of_a_house_brings_section_16(report, member):
    assert report(member).features == ["superstructures"]


def test_every_field_can_be_shown_on_a_form():
    for model in (BOOK.vessel, *BOOK.members):
        assert summary(model)
        for field in describe(model):
            assert field.description, (model, field.name)
            assert field.type != "text" or field.name == "name" or field.examples
