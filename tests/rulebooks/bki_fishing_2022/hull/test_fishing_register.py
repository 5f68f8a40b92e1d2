"""The register, the scheme and the checks agree."""

import re
from pathlib import Path

from rulebooks.bki_fishing_2022 import BOOK, general, grp
from rulebooks.forms import describe, summary

SCHEME = BOOK.schemes[0]
REGISTER = {clause.clause: clause for clause in BOOK.clauses}


def test_the_computed_clauses_are_exactly_those_that_checks_cite():
    book = Path(grp.__file__).parents[1]
    files = [book / "vessel.py", *book.glob("grp/[!_]*.py"), *book.glob("general/[!_]*.py")]
    cited = {c for f in files for c in re.findall(r'"([25]\.[AB][.0-9]+)"', f.read_text("utf-8"))}
    computed = {c.clause for c in (*grp.CLAUSES, *general.CLAUSES) if c.status == "computed"}
    # These have no figure, so somebody signs for them even where the design has no such member.
    assert cited == computed | {"2.A.4.3.2", "2.B.7.5.1", "2.B.7.6.8", "2.B.8.1.1"}
    assert {reading.clause for reading in (*grp.READINGS, *general.READINGS)} <= set(REGISTER)


def test_no_kind_clause_or_reading_is_there_twice():
    assert len(BOOK.kinds) == len(BOOK.members)
    assert len(REGISTER) == len(BOOK.clauses)
    assert len({reading.key for reading in BOOK.readings}) == len(BOOK.readings)


def test_each_clause_is_signed_at_a_milestone_or_on_a_drawing():
    for clause in BOOK.clauses:
        assert clause.feature in {"", *BOOK.features}, clause
        if clause.milestone:
            assert SCHEME.milestone(clause.milestone), clause
        elif clause.status != "computed":
            assert any(document.concerns(clause.clause) for document in SCHEME.documents), clause
    for each in (*SCHEME.conditions, *SCHEME.approved_materials):
        assert each.clause in REGISTER, each


def test_every_field_can_be_shown_on_a_form():
    for model in (BOOK.vessel, *grp.MEMBERS, *general.MEMBERS):
        assert summary(model)
        assert all(field.description for field in describe(model)), model
