from datetime import date, timedelta
from io import BytesIO

import openpyxl
import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import Society
from approval import calculation, comments, revisions
from approval.models.comments import Pin
from infrastructure.errors import Refused


@pytest.fixture
def comment(revision, reviewer):
    return comments.add(revision, "Show the bonding.", by=reviewer)


def waiting_on(project):
    return [blocker.waiting_on for blocker in comments.outstanding(project)]


def test_a_comment_goes_back_and_forth_until_it_is_closed(comment, project, yard, reviewer):
    assert waiting_on(project) == ["yard"]
    comments.reply(comment, "See detail 3.", by=yard)
    assert waiting_on(project) == ["reviewer"]
    comments.reply(comment, "Detail 3 has no overlap.", by=reviewer)
    assert waiting_on(project) == ["yard"]
    comments.close(comment, by=reviewer)
    assert waiting_on(project) == []
    with pytest.raises(Refused, match="already settled"):
        comments.reply(comment, "One more thing.", by=yard)


def test_a_site_comment_is_the_surveyors_to_close(revision, comment, reviewer, surveyor):
    site = comments.add(revision, "Check the overlap.", by=reviewer, kind="site")
    assert site.number == 2
    for wrong, by in ((site, reviewer), (comment, surveyor)):
        with pytest.raises(PermissionDenied):
            comments.close(wrong, by=by)
    assert comments.close(site, by=surveyor).status == "closed"


def test_a_condition_of_class_no_longer_blocks(comment, project, certifier):
    with pytest.raises(ValidationError, match="after today"):
        comments.make_condition(comment, "Fit it.", date(2020, 1, 1), by=certifier)
    due = Society.current().today() + timedelta(days=30)
    comments.make_condition(comment, "Fit it.", due, by=certifier)
    assert waiting_on(project) == []


def test_markup_in_a_comment_stays_text(revision, reviewer, yard, pages):
    comments.add(revision, "<script>alert(1)</script>", by=reviewer)
    for url in (revision.get_absolute_url(), "/", revision.project.url("history")):
        page = pages(yard).get(url).text
        assert "&lt;script&gt;alert" in page
        assert "<script>alert" not in page


def test_a_reply_that_comes_too_late_keeps_its_words(comment, yard, reviewer, pages):
    comments.close(comment, by=reviewer)
    response = pages(yard).post(f"/comments/{comment.pk}/reply/", {"text": "A long answer."})
    assert response.status_code == 409
    assert "A long answer.</textarea>" in response.text


def test_a_draft_is_unseen_by_the_yard_until_it_is_sent(revision, reviewer, yard, pages, api):
    desk, project = pages(reviewer), revision.project
    sketch = SimpleUploadedFile("Skizze Ø12.html", b"<b>A sketch</b>")
    typed = {"text": "Secret doubt.", "kind": "design", "clause": "5.F.1.1", "pin": "1,.2,.3,.1,.1"}
    desk.post(f"/revisions/{revision.pk}/comments/new/", typed | {"attachments": sketch})
    draft = project.comments.get()
    assert (draft.number, draft.pin) == (None, Pin(1, 0.2, 0.3, 0.1, 0.1))
    desk.post(f"/comments/{draft.pk}/edit/", typed | {"text": "Secret worry."})
    comments.delete(comments.add(revision, "Secret slip.", by=reviewer, draft=True), by=reviewer)

    places = [revision.get_absolute_url(), "/", project.url("comments"), project.url("history")]
    for url in places:
        assert "Secret" not in pages(yard).get(url, follow=True).text
    assert api(yard).get("/api/v1/comments/").json()["results"] == []

    desk.post(f"/comments/{draft.pk}/send/")
    (sent,) = api(yard).get("/api/v1/comments/").json()["results"]
    assert (sent["number"], sent["text"], sent["status"]) == (1, "Secret worry.", "open")
    assert "Secret slip" not in pages(yard).get(project.url("history")).text
    download = pages(yard).get(draft.attachments.get().get_absolute_url())
    assert download.getvalue() == b"<b>A sketch</b>"
    assert download["Content-Disposition"].startswith("attachment")
    with pytest.raises(Refused, match="sent as comment 1"):
        comments.delete(draft, by=reviewer)


def test_a_pin_lies_on_a_sheet_and_a_clause_in_the_book(revision, reviewer):
    for wrong, cause in [
        ({"pin": Pin(2, 0.5, 0.5)}, "no sheet 2"),
        ({"pin": Pin(1, 0.9, 0.5, 0.2, 0.1)}, "off the sheet"),
        ({"pin": Pin(1, float("nan"), 0.5)}, "off the sheet"),
        ({"clause": "99.Z"}, "99.Z is not in the book"),
    ]:
        with pytest.raises(ValidationError, match=cause):
            comments.add(revision, "Why?", by=reviewer, **wrong)


def test_only_open_comments_carry_their_pins_to_the_next_revision(revision, cast, pdf, pages):
    pin = Pin(1, 0.5, 0.5)
    carried, done = (comments.add(revision, text, by=cast.reviewer, pin=pin) for text in "AB")
    comments.close(done, by=cast.reviewer)
    newer = revisions.submit(revision.document, pdf(), by=cast.yard)
    assert pages(cast.yard).get(newer.get_absolute_url()).context["pinned"] == [carried]
    assert pages(cast.yard).get(revision.get_absolute_url()).context["pinned"] == [carried, done]


def test_a_failed_check_becomes_one_comment_with_its_clause(revision, voyage, cast, pages):
    run = voyage.check({"Keel": {"thickness_mm": 5}})
    submission = calculation.submit(revision.project, run, by=cast.yard)
    result = submission.open_results.filter(verdict="fail").first()
    url = f"/open-results/{result.pk}/comment/"
    assert pages(cast.reviewer).post(url, {"revision": revision.pk}).status_code == 302
    draft = revision.comments.drafts().get()
    assert draft.clause == result.clause
    assert draft.text.startswith("Keel")
    assert f"does not meet {result.clause}" in draft.text
    assert pages(cast.reviewer).post(url, {"revision": revision.pk}).status_code == 409


def test_the_export_has_the_threads_as_text_and_no_draft(revision, reviewer, yard, pages):
    comment = comments.add(revision, "=1+1", by=reviewer, clause="5.F.1.1")
    comments.reply(comment, "See detail 3.", by=yard)
    comments.add(revision, "Not yet.", by=reviewer, draft=True)
    response = pages(reviewer).get(f"/projects/{revision.project_id}/comments/export/")
    book = openpyxl.load_workbook(BytesIO(response.content))
    heads, row = book["Comments"].rows
    cells = {head.value: cell for head, cell in zip(heads, row, strict=True)}
    assert (cells["Comment"].value, cells["Comment"].data_type) == ("=1+1", "s")
    assert (cells["Clause"].value, cells["Status"].value) == ("5.F.1.1", "Answered")
    assert "See detail 3." in list(book["Replies"].values)[-1]
