"""The register, the readings and the checks agree."""

import json
from pathlib import Path

from rulebooks.as_built import Approved
from rulebooks.bki_thermoplastic_2023 import BOOK
from rulebooks.bki_thermoplastic_2023.as_built import YARDSTICK
from rulebooks.engine import check
from rulebooks.forms import describe, summary
from rulebooks.yardsticks import Reading

MEMBERS = json.loads(Path(__file__).with_name("members.json").read_text())


def test_every_computed_clause_and_every_reading_is_cited(design):
    boat = {"persons": 4, "wave_height_m": 1, "hull_weight_kg": 200}
    small, large = design(*MEMBERS, length_m=4.5, **boat), design(*MEMBERS[:6], material="ldpe")
    points = [Reading("Bottom shell", "thickness_mm", 16)]
    (measured,) = Approved(large, YARDSTICK).compare(check(large), points).tests.values()
    results = [*check(small).results, *check(large).results, *measured]
    cited = {line.clause for result in results for line in (result, *result.steps)} - {""}
    computed = {clause.clause for clause in BOOK.clauses if clause.status == "computed"}
    assert computed <= cited <= {clause.clause for clause in BOOK.clauses}
    assert {r.key for result in results for r in result.readings} == {r.key for r in BOOK.readings}


def test_every_field_can_be_shown_on_a_form():
    for model in (BOOK.vessel, *BOOK.members):
        assert summary(model)
        assert [field.name for field in describe(model) if not field.description] == []


def test_the_register_places_every_clause_in_a_scheme():
    assert len({clause.clause for clause in BOOK.clauses}) == len(BOOK.clauses)
    for clause in BOOK.clauses:
        assert any(scheme.applies(clause.clause) for scheme in BOOK.schemes), clause
        assert clause.milestone in ("", *BOOK.schemes[0].up_to("sea_trials")), clause
        assert clause.feature in ("", *BOOK.features), clause
        assert bool(clause.rests_on) == (clause.status == "referred"), clause
    assert {reading.clause for reading in BOOK.readings} <= {c.clause for c in BOOK.clauses}


def test_the_documents_of_1_b_3_2_are_all_there():
    listed = [each for each in BOOK.schemes[0].documents if each.clause == "1.B.3.2"]
    assert len({each.key for each in listed}) == 3 + 13 + 6 + 14 + 8 + 1
