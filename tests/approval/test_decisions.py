import hashlib
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pikepdf
import pytest
from django.core.files.base import ContentFile
from django.db import connection

from accounts import signed_papers
from approval import comments, corrections, decisions, reports, revisions
from approval.models import Decision, Outcome, Revision
from approval.models.comments import Pin
from approval.uploads import receive
from infrastructure.errors import Refused
from infrastructure.pdf import signing


def signed_file(record):
    record.refresh_from_db()
    assert signing.verify(record.file.path, [signed_papers.usable_key().certificate_pem])
    return record.file.path


def test_the_stamped_copy_holds_the_comments_whole_as_they_stood(revision, reviewer, work, text_of):
    lines = [f"Frame {number} lacks its bonding." for number in range(120)]
    pin = Pin(1, 0.2, 0.3, 0.1, 0.1)
    long = comments.add(revision, "\n".join(lines), by=reviewer, pin=pin, draft=True)
    comments.add(revision, "Name the <b>resin</b>.", by=reviewer, clause="5.F.1.1", draft=True)
    decision = decisions.decide(revision, Outcome.REJECTED, by=reviewer, remark="Resubmit.")
    comments.close(long, by=reviewer, text="Said after the decision.")
    work("approval.stamp")

    path = signed_file(decision)
    with pikepdf.open(path) as pdf:
        assert len(pdf.pages) >= 3
        notes = {str(a.T): str(a.Contents) for a in pdf.pages[0].Annots if "/Contents" in a}
    assert notes == {"Comment 1": "\n".join(lines), "Comment 2, 5.F.1.1": "Name the <b>resin</b>."}
    text = text_of(path)
    assert [line for line in [*lines, "<b>resin</b>", "Resubmit."] if line not in text] == []
    assert "Said after" not in text


def test_a_file_that_cannot_be_shown_gets_a_cover_sheet(project, yard, reviewer, work, text_of):
    model = b"AC1032" + bytes(200)
    upload = ContentFile(model, "hull.dwg")
    revision = revisions.submit_drawing(project, upload, by=yard, number="7", title="Lines")
    decision = decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    work("approval.stamp")
    text = text_of(signed_file(decision))
    for words in ("Cover sheet", "hull.dwg", "Approved", hashlib.sha256(model).hexdigest()):
        assert words in text


def test_of_several_drawings_each_is_decided_or_refused_alone(revision, cast, pdf, pages, api):
    project = revision.project
    sound = revisions.submit_drawing(project, pdf(), by=cast.yard, number="7", title="Lines")
    comments.add(revision, "Show the bonding.", by=cast.reviewer)
    asked = {"revisions": [revision.pk, sound.pk], "outcome": "approved"}
    page = pages(cast.reviewer).post(f"/projects/{project.pk}/drawings/decide/", asked)
    assert "Design comment 1 is open" in page.text
    assert [decision.revision for decision in Decision.objects.all()] == [sound]

    asked["outcome"] = "rejected"
    first, second = api(cast.reviewer).post("/api/v1/revisions/decide-several/", asked).json()
    assert first["decision"] == str(Decision.objects.get(revision=revision).pk)
    assert (second["decision"], "already decided" in second["refusal"]) == (None, True)


def test_each_of_several_is_checked_for_permission(revision, surveyor):
    (attempt,) = decisions.decide_each([revision], Outcome.APPROVED, by=surveyor)
    assert attempt.refusal
    assert not Decision.objects.exists()


def test_a_revoked_copy_is_kept_from_the_yard(revision, reviewer, yard, pages):
    decision = decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    corrections.revoke(decision, reason="The wrong drawing.", by=reviewer)
    url = f"/decisions/{decision.pk}/stamped/"
    assert [pages(user).get(url).status_code for user in (yard, reviewer)] == [403, 202]


def at_once(*actions):
    start = threading.Barrier(len(actions))

    def run(action):
        try:
            start.wait()
            return action()
        except Refused as refusal:
            return str(refusal)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))


@pytest.mark.django_db(transaction=True)
def test_of_two_actions_at_once_one_wins_and_the_other_person_is_told(
    revision, reviewer, colleague, yard, pdf
):
    def deciding(revision, outcome, by):
        fresh = Revision.objects.get(pk=revision.pk)
        return partial(decisions.decide, fresh, outcome, by=by, remark="As seen.")

    answers = at_once(
        deciding(revision, "approved", reviewer), deciding(revision, "rejected", colleague)
    )
    won = Decision.objects.get()
    assert set(answers) == {won, f"{won.reviewer} has already decided on this revision."}

    second = revisions.submit(revision.document, pdf(), by=yard)
    arriving = partial(revisions.add, second.document, receive(pdf()), by=yard, label="C")
    answer, third = at_once(deciding(second, "approved", reviewer), arriving)
    if isinstance(answer, Decision):
        assert answer.created_at < third.created_at
    else:
        assert answer == "A newer revision has arrived. Review that one."
    assert list(Revision.objects.pending()) == [third]


def test_a_report_is_numbered_signed_and_kept_as_issued(revision, reviewer, work, text_of):
    project = revision.project
    comment = comments.add(revision, "Show the bonding.", by=reviewer)
    comments.add(revision, "A private doubt.", by=reviewer, draft=True)
    first = reports.issue(project, by=reviewer)
    comments.close(comment, by=reviewer)
    work("approval.print_report")
    assert reports.issue(project, by=reviewer).number == f"{project.number}-R2"
    text = text_of(signed_file(first))
    for words in (f"{project.number}-R1", "is not complete", "Show the bonding."):
        assert words in text
    assert "private doubt" not in text
