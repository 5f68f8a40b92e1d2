"""Withdrawing and revoking, and the citations of sister ships, which a revocation reaches."""

from datetime import date

import pytest
from django.core.exceptions import ValidationError

from accounts.models import AuditEntry
from approval import citations, comments, corrections, decisions, revisions
from approval.models import Document, Outcome
from approval.models.assignments import Assignment
from certificates import issuing
from infrastructure.errors import Refused
from keelmark.demo.voyage import Voyage
from keelmark.models import Notification


def status(project, key="midship_section"):
    return project.entries.with_standing().get(key=key).status


def governing(revision):
    return Document.objects.get(pk=revision.document_id).governing


@pytest.fixture
def sister(cast, particulars):
    voyage = Voyage(cast, "T2", cast.yard, **particulars | {"name": "Sister"})
    voyage.accept()
    return voyage.project


def test_a_withdrawal_brings_back_what_stood_before(revision, cast, pdf, pages):
    project = revision.project
    decisions.decide(revision, Outcome.APPROVED, by=cast.reviewer)
    with pytest.raises(Refused, match="has decided"):
        corrections.withdraw(revision, "Second thoughts.", by=cast.yard)
    bottom = list(project.entries.filter(key="bottom"))
    wrong = revisions.submit(revision.document, pdf(), by=cast.yard, entries=bottom)
    assert (status(project), status(project, "bottom")) == ("not_submitted", "under_review")

    url = f"/revisions/{wrong.pk}/withdraw/"
    assert pages(cast.yard).post(url, {"reason": " "}).status_code == 400
    assert "Wrong file." in pages(cast.yard).post(url, {"reason": "Wrong file."}, follow=True).text
    assert (status(project), status(project, "bottom")) == ("settled", "not_submitted")
    assert governing(revision) == revision
    assert not Assignment.objects.open().exists()
    assert AuditEntry.objects.filter(action="withdrew").count() == 1
    with pytest.raises(Refused, match="has withdrawn"):
        decisions.decide(wrong, Outcome.APPROVED, by=cast.reviewer)


def test_a_revision_that_comes_back_under_review_is_not_overdue(revision, cast, pdf):
    newer = revisions.submit(revision.document, pdf(), by=cast.yard)
    Assignment.objects.update(due=date(2020, 1, 1))
    corrections.withdraw(newer, "Wrong file.", by=cast.yard)
    assert Assignment.objects.open().get(revision=revision).due > date(2020, 1, 1)

    decision = decisions.decide(revision, Outcome.APPROVED, by=cast.reviewer)
    Assignment.objects.update(due=date(2020, 1, 1))
    corrections.revoke(decision, "A slip.", by=cast.reviewer)
    assert Assignment.objects.open().get(revision=revision).due > date(2020, 1, 1)


def test_no_older_approval_takes_over_from_a_revoked_one(revision, cast, pdf, api):
    decisions.decide(revision, Outcome.APPROVED, by=cast.reviewer)
    newer = revisions.submit(revision.document, pdf(), by=cast.yard)
    decision = decisions.decide(newer, Outcome.APPROVED, by=cast.reviewer)
    url = f"/api/v1/decisions/{decision.pk}/revoke/"
    answers = [api(cast.reviewer).post(url, {"reason": "Frames too light."}) for _ in range(2)]
    assert [answer.status_code for answer in answers] == [200, 409]

    assert (governing(revision), status(revision.project)) == (None, "under_review")
    assert api(cast.yard).get(f"/api/v1/revisions/{newer.pk}/stamped/").status_code == 409
    with pytest.raises(Refused, match="has decided"):
        corrections.withdraw(newer, "Back to A.", by=cast.yard)
    decisions.decide(newer, Outcome.REJECTED, by=cast.reviewer, remark="Keep to A.")
    assert governing(revision) == revision


def test_the_certifier_hears_when_a_certificate_loses_an_approval(ready, approved, cast):
    issuing.issue(ready, "final", by=cast.certifier)
    Notification.objects.all().delete()
    corrections.revoke(approved.decision, "Frames too light.", by=cast.reviewer)
    told = Notification.objects.filter(quote__contains="Frames too light.")
    assert {each.user for each in told} == {cast.yard, cast.surveyor, cast.certifier}


def test_a_citation_needs_confirming_and_falls_with_the_approval_it_cites(
    revision, sister, cast, pages
):
    assert not citations.citable(sister).exists()
    comments.add(revision, "Double the keel plies.", by=cast.reviewer)
    approval = decisions.decide(revision, Outcome.APPROVED_WITH_COMMENTS, by=cast.reviewer)
    pages(cast.yard).post(f"/projects/{sister.pk}/drawings/cite/", {"revisions": [revision.pk]})
    cited = sister.documents.get(number="200").latest
    assert (cited.file, status(sister)) == (revision.file, "under_review")
    assert "Double the keel plies." in pages(cast.reviewer).get(cited.get_absolute_url()).text
    with pytest.raises(ValidationError, match="not cited here already"):
        citations.cite(sister, [revision], by=cast.yard)

    decisions.decide(cited, Outcome.APPROVED_WITH_COMMENTS, by=cast.reviewer)
    assert status(sister) == "settled"
    corrections.revoke(approval, "Frames too light.", by=cast.reviewer)
    assert (status(sister), governing(cited)) == ("under_review", None)


def test_a_citation_carries_the_comments_that_its_drawing_does_not_answer(
    revision, sister, cast, pages
):
    by = cast.reviewer
    comments.close(comments.add(revision, "Which resin?", by=by), by=by)
    plies = comments.add(revision, "Double the keel plies.", by=by)
    decisions.decide(revision, Outcome.APPROVED_WITH_COMMENTS, by=by)
    comments.close(plies, by=by)
    comments.add(revision, "Check the overlaps.", by=by, kind="site")

    [cited] = citations.cite(sister, [revision], by=cast.yard)
    assert not sister.comments.visible_to(cast.yard).exists()
    assert "come along as drafts" in pages(by).get(cited.get_absolute_url()).text
    assert "come along as drafts" not in pages(cast.yard).get(cited.get_absolute_url()).text
    with pytest.raises(Refused, match="design comment is in draft"):
        decisions.decide(cited, Outcome.APPROVED, by=by)
    decisions.decide(cited, Outcome.APPROVED_WITH_COMMENTS, by=by)
    assert [(each.kind, each.text) for each in sister.comments.outstanding()] == [
        ("design", "Double the keel plies."),
        ("site", "Check the overlaps."),
    ]


def test_only_the_same_yards_governing_revision_can_be_cited(
    revision, sister, cast, particulars, pdf, api
):
    decisions.decide(revision, Outcome.APPROVED, by=cast.reviewer)
    newer = revisions.submit(revision.document, pdf(), by=cast.yard)
    assert list(citations.citable(sister)) == [revision]
    decisions.decide(newer, Outcome.APPROVED, by=cast.reviewer)
    listed = api(cast.yard).get(f"/api/v1/revisions/?citable_in={sister.pk}").json()["results"]
    assert [each["id"] for each in listed] == [str(newer.pk)]

    rival = Voyage(cast, "R1", cast.other_yard, **particulars)
    rival.accept()
    with pytest.raises(ValidationError, match="another of your projects"):
        citations.cite(rival.project, [newer], by=cast.other_yard)
