import hashlib
import io

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.files import File
from django.core.files.uploadedfile import SimpleUploadedFile

from approval import comments, decisions, register, revisions
from approval.models import Document, Outcome, Revision
from infrastructure.errors import Refused


def settled(project):
    return set(
        project.entries.with_standing().filter(is_settled=True).values_list("key", flat=True)
    )


def test_approval_settles_the_entry(revision, reviewer):
    assert settled(revision.project) == set()
    decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    assert settled(revision.project) == {"midship_section"}


def test_rejection_settles_nothing_and_needs_a_reason(revision, reviewer):
    with pytest.raises(ValidationError, match="remark"):
        decisions.decide(revision, Outcome.REJECTED, by=reviewer)
    decisions.decide(revision, Outcome.REJECTED, by=reviewer, remark="The scale is wrong.")
    assert settled(revision.project) == set()


def test_an_open_design_comment_holds_back_approval_of_later_revisions(
    revision, yard, reviewer, pdf
):
    comment = comments.add(revision, "Show the bonding at frame 12.", by=reviewer)
    newer = revisions.submit(revision.document, pdf(), by=yard)
    comments.reply(comment, "It is on revision B.", by=yard)
    with pytest.raises(Refused, match="comment 1 is open"):
        decisions.decide(newer, Outcome.APPROVED, by=reviewer)
    comments.close(comment, by=reviewer)
    assert decisions.decide(newer, Outcome.APPROVED, by=reviewer).outcome == "approved"


def test_a_remark_on_approval_with_comments_is_followed_up_on_site(revision, reviewer):
    decisions.decide(revision, Outcome.APPROVED_WITH_COMMENTS, by=reviewer, remark="Add a ply.")
    comment = revision.comments.get()
    assert (comment.kind, comment.status, comment.text) == ("site", "open", "Add a ply.")


def test_the_last_approved_revision_governs_whatever_the_labels(revision, yard, reviewer, pdf):
    decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    newer = revisions.submit(revision.document, pdf(), by=yard, label="0")
    document = Document.objects.get()
    assert (document.governing, document.latest) == (revision, newer)
    assert settled(revision.project) == {"midship_section"}
    decisions.decide(newer, Outcome.APPROVED, by=reviewer)
    assert Document.objects.get().governing == newer


def test_a_superseded_revision_cannot_be_decided(revision, yard, reviewer, pdf):
    revisions.submit(revision.document, pdf(), by=yard)
    with pytest.raises(Refused, match="newer revision"):
        decisions.decide(revision, Outcome.APPROVED, by=reviewer)


def test_the_second_of_two_reviewers_is_told(revision, reviewer, colleague):
    stale = Revision.objects.get()
    assert not stale.is_decided
    decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    with pytest.raises(Refused, match="Demo reviewer has already decided"):
        decisions.decide(stale, Outcome.REJECTED, by=colleague, remark="No.")


def test_only_a_drawing_for_reference_can_be_noted(revision, yard, reviewer, pdf):
    with pytest.raises(Refused, match="for reference"):
        decisions.decide(revision, Outcome.NOTED, by=reviewer)
    project = revision.project
    entries = list(project.entries.filter(key="specifications"))
    paper = revisions.submit_drawing(
        project, pdf(), by=yard, number="9", title="S", entries=entries
    )
    decisions.decide(paper, Outcome.NOTED, by=reviewer)
    assert settled(project) == {"specifications"}


def test_an_old_approval_does_not_settle_an_entry_claimed_later(revision, yard, reviewer, pdf):
    decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    project = revision.project
    both = list(project.entries.filter(key__in=["midship_section", "stability"]))
    newer = revisions.submit(revision.document, pdf(), by=yard, entries=both)
    assert settled(project) == {"midship_section"}
    decisions.decide(newer, Outcome.REJECTED, by=reviewer, remark="It has no stability data.")
    assert settled(project) == {"midship_section"}


def test_an_entry_waits_for_all_its_drawings(revision, yard, reviewer, pdf):
    project, entries = revision.project, list(revision.document.entries.all())
    revisions.submit_drawing(project, pdf(), by=yard, number="201", title="Aft", entries=entries)
    decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    assert settled(project) == set()


def test_a_drawing_outside_the_books_list_gets_an_entry(project, yard):
    document = register.add_document(project, "900", "Davit seat", by=yard)
    assert list(project.entries.unsettled().filter(title="Davit seat")) == [*document.entries.all()]


def test_a_drawing_number_is_used_once(revision, yard):
    register.add_document(revision.project, "a-1", "One", by=yard)
    with pytest.raises(ValidationError, match="already has"):
        register.add_document(revision.project, "A-1", "Two", by=yard)


def test_only_the_society_waives_an_entry_and_gives_a_reason(project, yard, reviewer):
    entry = project.entries.get(key="superstructure")
    with pytest.raises(PermissionDenied):
        register.waive(entry, "We have none.", by=yard)
    with pytest.raises(ValidationError):
        register.waive(entry, " ", by=reviewer)
    register.waive(entry, "An open boat.", by=reviewer)
    assert settled(project) == {"superstructure"}


def test_nobody_decides_on_what_they_submitted(revision, yard):
    yard.roles = ["yard", "reviewer"]
    with pytest.raises(PermissionDenied, match="submitted"):
        decisions.decide(revision, Outcome.APPROVED, by=yard)


def test_a_revision_and_its_decision_cannot_be_changed(revision, reviewer):
    decision = decisions.decide(revision, Outcome.REJECTED, by=reviewer, remark="No.")
    for record in (revision, decision):
        with pytest.raises(TypeError):
            record.save()
        with pytest.raises(TypeError):
            record.delete()


def test_every_page_is_stamped_and_the_original_kept(project, cast, pdf, work, api, text_of):
    upload = pdf(pages=2, name="Gading Ø12 – rév.B.PDF")
    original = upload.read()
    revision = revisions.submit_drawing(project, upload, by=cast.yard, number="G-12", title="G")
    decisions.decide(revision, Outcome.APPROVED, by=cast.reviewer)
    client, url = api(cast.yard), f"/api/v1/revisions/{revision.pk}"
    assert client.get(f"{url}/stamped/").status_code == 202
    work("approval")
    stamped = text_of(client.get(f"{url}/stamped/", HTTP_ACCEPT="application/pdf").getvalue())
    for words in ("APPROVED", "MERIDIAN", project.number, "G-12 REVISION A", "DEMO REVIEWER"):
        assert stamped.upper().count(words) == 2
    assert client.get(f"{url}/file/").getvalue() == original
    assert revision.file.sha256 == hashlib.sha256(original).hexdigest()


@pytest.mark.parametrize(
    ("content", "cause"), [(b"", "empty"), (b"PK\x03\x04 a spreadsheet", "not a PDF")]
)
def test_an_upload_that_is_no_pdf_is_refused_with_the_form_kept(
    project, yard, pages, content, cause
):
    form = {"number": "KEPT-1", "title": "T", "label": "A"}
    form["file"] = SimpleUploadedFile("plan.pdf", content)
    response = pages(yard).post(project.url("submit-drawing"), form)
    assert response.status_code == 400
    assert cause in response.context["form"].errors["file"][0]
    assert 'value="KEPT-1"' in response.text
    assert not project.documents.exists()


def test_a_file_past_the_limits_is_refused(revision, yard, pdf, settings, api):
    settings.MAX_PAGES, settings.MAX_UPLOAD_MB = 2, 1
    with pytest.raises(ValidationError, match="pages"):
        revisions.submit(revision.document, pdf(pages=3), by=yard)
    with pytest.raises(ValidationError, match="1 MB"):
        revisions.submit(revision.document, File(io.BytesIO(bytes(2**20 + 1)), "a.pdf"), by=yard)
    url = f"/api/v1/documents/{revision.document_id}/revisions/"
    response = api(yard).post(url, {"file": io.BytesIO(bytes(3 * 2**20))}, format="multipart")
    assert (response.status_code, "1 MB" in response.text) == (400, True)
