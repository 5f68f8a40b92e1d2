import pytest
from django.core.exceptions import ValidationError

from approval import clauses
from infrastructure.errors import Refused


def unsigned(project):
    return {clause.clause for clause in clauses.unsigned(project)}


def test_stability_and_fire_must_be_signed_for(project):
    subjects = " ".join(clause.subject.lower() for clause in clauses.unsigned(project))
    assert "stability" in subjects
    assert "fire" in subjects


def test_a_referred_clause_is_signed_with_what_it_was_checked_against(project, reviewer):
    with pytest.raises(ValidationError, match="checked against"):
        clauses.sign(project, ["1.C.2"], by=reviewer)
    clauses.sign(project, ["1.C.2"], by=reviewer, remark="The stability booklet.")
    assert "1.C.2" not in unsigned(project)
    with pytest.raises(Refused, match="already signed"):
        clauses.sign(project, ["1.C.2"], by=reviewer, remark="Again.")


def test_the_reviewer_cannot_sign_for_what_is_seen_on_site(project, reviewer):
    on_site = next(clause for clause in clauses.unsigned(project) if clause.milestone)
    with pytest.raises(ValidationError, match="of this stage"):
        clauses.sign(project, [on_site.clause], by=reviewer, remark="Surely fine.")


def test_a_clause_is_set_aside_only_with_a_reason(project, reviewer):
    listed = next(
        c for c in clauses.unsigned(project) if c.status == "checklist" and not c.milestone
    )
    with pytest.raises(ValidationError, match="do not apply"):
        clauses.sign(project, [listed.clause], by=reviewer, conclusion="not_applicable")
