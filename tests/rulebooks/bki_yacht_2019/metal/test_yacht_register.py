"""The register, the three scopes and the checks agree."""

import re
from pathlib import Path

from rulebooks.bki_yacht_2019 import BOOK, general, metal
from rulebooks.bki_yacht_2019.as_built import YARDSTICK
from rulebooks.forms import describe, summary

CLASS, HULL, PLANS = BOOK.schemes
REGISTER = {clause.clause: clause for clause in BOOK.clauses}


def test_the_computed_clauses_are_exactly_those_that_checks_cite():
    book = Path(metal.__file__).parents[1]
    files = [book / name for name in ("vessel.py", "loads.py", "materials.py")]
    files += [f for part in ("metal", "general") for f in book.glob(f"{part}/[!_]*.py")]
    texts = [f.read_text("utf-8") for f in files if f.stem not in ("readings", "outline")]
    cited = {
        c for text in texts for c in re.findall(r'"((?:1\.[A-E]|2\.[A-D])[.0-9]*[0-9])"', text)
    }
    computed = {c.clause for c in (*metal.CLAUSES, *general.CLAUSES) if c.status == "computed"}
    # These have no sure figure, so somebody signs for them whatever the design holds.
    assert cited == computed | {"1.A.5", "2.D.4.7.5.1", "2.D.4.7.5.2", "2.D.4.8.1"}


def test_no_kind_clause_document_or_reading_is_there_twice():
    assert len(BOOK.kinds) == len(BOOK.members)
    assert len(REGISTER) == len(BOOK.clauses)
    assert len({reading.key for reading in BOOK.readings}) == len(BOOK.readings)
    assert len({document.key for document in CLASS.documents}) == len(CLASS.documents)


def test_each_clause_is_signed_at_a_milestone_or_on_a_drawing():
    for clause in BOOK.clauses:
        assert clause.feature in {"", *BOOK.features}, clause
        assert not clause.milestone or CLASS.milestone(clause.milestone), clause
        if not clause.milestone and clause.status != "computed":
            for scheme in (s for s in BOOK.schemes if s.applies(clause.clause)):
                assert any(d.concerns(clause.clause) for d in scheme.documents), clause
    for scheme in (CLASS, HULL):
        for document in scheme.documents:
            assert scheme.milestone(document.due_before), document
            assert document.feature in {"", *BOOK.features}, document
    for each in (*CLASS.conditions, *CLASS.approved_materials):
        assert each.clause in REGISTER, each


def test_the_hull_certificate_has_the_printed_list():
    # 22 of the hull, 6 of the rudder, 4 of the keel and 3 of the chain plates.
    assert len(HULL.documents) == 22 + 6 + 4 + 3
    assert {document.key for document in CLASS.documents} - {d.key for d in PLANS.documents} == {
        "stability"
    }


def test_every_field_can_be_shown_on_a_form():
    for model in (BOOK.vessel, *metal.MEMBERS, *general.MEMBERS):
        assert summary(model)
        assert all(field.description for field in describe(model)), model


def test_a_wide_bay_and_a_thin_plate_count_for_the_stiffeners_on_them(design):
    bay = {"head_m": 3, "spacing_mm": 500, "span_m": 2}
    yacht = design(
        bay | {"kind": "bulkhead", "thickness_mm": 6},
        bay | {"kind": "bulkhead_stiffener", "profile": "flat 120x10", "plate_mm": 6},
        bay | {"kind": "tank_stiffener", "profile": "flat 120x10", "plate_mm": 6},
    )
    measured = {"Member 1": {"spacing_mm": 540, "thickness_mm": 5.5}}
    assert list(YARDSTICK.implied(measured, yacht.vessel, yacht.members)) == [
        ("Member 2", "spacing_mm", 540, "Member 1"),
        ("Member 2", "plate_mm", 5.5, "Member 1"),
    ]
    assert "yield_mpa" in YARDSTICK.dimensions(yacht.vessel, yacht.members)
    assert "yield_mpa" not in YARDSTICK.dimensions(yacht.members[0], yacht.members)


def test_a_thicker_plate_than_drawn_is_the_worse_for_its_grade(design):
    (plate,) = design({"kind": "steel_grade", "category": "primary", "plate_mm": 20}).members
    assert YARDSTICK.dimensions(plate, [plate])["plate_mm"].worst([20, 21]) == 21
