"""Lists that hold only some rows of their table: their rows and their count follow each action."""

from datetime import timedelta
from unittest import mock

import pytest
from django.core.management import call_command
from django.db import connection

from accounts import audit
from accounts.models import AuditEntry
from approval import assignments, comments, corrections, decisions, projects, revisions
from approval.models.assignments import Assignment
from certificates import events, issuing, papers, readiness, replacing
from certificates.models import Certificate
from infrastructure import tallies
from infrastructure.paging import Pages
from keelmark import summaries
from surveys import attachments, filing, findings, measurements, requests
from tests.support.photos import photo


@pytest.fixture
def listed(api, monkeypatch):
    """One field of every row, read in pages of two that must each give the count of them all."""
    monkeypatch.setattr(Pages, "page_size", 2)

    def read(user, path, field):
        url, rows, counts, client = f"/api/v1/{path}", [], set(), api(user)
        while url:
            page = client.get(url).json()
            rows, url = rows + page["results"], page["next"]
            counts.add(page["count"])
        assert counts == {len(rows)}
        return [row[field] for row in rows]

    return read


def test_open_reviews_follow_every_way_in_and_out_of_review(project, cast, pdf, listed):
    yard, reviewer = cast.yard, cast.reviewer

    def expect(*under_review, closed=()):
        for user in (yard, reviewer):
            for value, rows in (("true", under_review), ("false", closed)):
                found = listed(user, f"reviews/?open={value}", "revision")
                assert found == [str(each.pk) for each in rows]
        assert listed(cast.other_yard, "reviews/?open=true", "revision") == []

    a, b, c = (revisions.submit_drawing(project, pdf(), by=yard, number=n, title=n) for n in "ABC")
    expect(a, b, c)
    newer = revisions.submit(a.document, pdf(), by=yard)
    expect(b, c, newer, closed=[a])
    corrections.withdraw(newer, "Wrong file.", by=yard)
    expect(a, b, c, closed=[newer])
    decision = decisions.decide(b, "approved", by=reviewer)
    expect(a, c, closed=[b, newer])
    corrections.revoke(decision, "Wrong drawing.", by=reviewer)
    assignments.reassign(a, "Leave.", by=cast.admin, due=a.assignment.due + timedelta(days=1))
    expect(b, c, a, closed=[newer])
    projects.cancel(project, "Order lost.", by=cast.admin)
    expect(closed=[b, c, newer, a])


def test_the_register_has_each_vessels_latest_certificate(ready, cast, listed):
    def register():
        return listed(cast.owner, "register/vessels/", "number")

    assert register() == []
    first = issuing.issue(ready, by=cast.surveyor)
    assert register() == [first.number]
    final = issuing.issue(ready, "final", by=cast.certifier)
    renamed = replacing.reissue(final, reason="A new name.", vessel="Elang", by=cast.certifier)
    assert register() == [renamed.number]
    # A scheme may have a second paper of class, which supersedes nothing.
    second = papers.draw_up(
        ready,
        issuing.type_of(ready, "provisional"),
        renamed.content,
        by=cast.surveyor,
        valid_until=renamed.valid_until,
        surveys=[],
        supersedes=None,
    )
    events.suspend(second, "Aground.", by=cast.certifier)
    assert register() == [second.number]


def test_a_visit_is_listed_once_by_its_last_turn(voyage, project, cast, listed):
    offer = {"date": voyage.today, "place": "Shed"}
    moulding = requests.ask(project, "moulding", by=cast.yard, **offer)
    requests.confirm(requests.propose(moulding, by=cast.surveyor, **offer), by=cast.yard)
    requests.cancel(requests.ask(project, "connection", by=cast.yard, **offer), "No.", by=cast.yard)
    requests.ask(project, "connection", by=cast.yard, **offer)
    for user in (cast.surveyor, cast.yard):
        assert listed(user, "visit-requests/", "status") == ["confirmed", "cancelled", "requested"]
        assert listed(user, "visit-requests/?status=cancelled", "status") == ["cancelled"]
    assert listed(cast.other_yard, "visit-requests/", "status") == []


def test_only_the_latest_checks_shortfalls_are_listed(ready, cast, listed):
    def measure(value, repair=""):
        reading = {"member": "Bottom", "field": "thickness_mm", "value": value}
        measurements.record(ready.inspections.first(), [reading], by=cast.surveyor, repair=repair)
        return listed(cast.reviewer, "shortfalls/", "id")

    first, second = measure(6), measure(5)
    assert len({*first, *second}) == 2 * len(first) > 0
    assert listed(cast.yard, "shortfalls/", "id") == second
    assert measure(11, repair="Laid up again.") == []


def test_a_survey_file_is_listed_only_to_its_sender_until_it_is_named(
    voyage, project, cast, listed
):
    def seen():
        people = (cast.surveyor, cast.yard, cast.reviewer, cast.other_yard)
        return [listed(user, "survey-files/", "id") for user in people]

    ours, theirs = (attachments.receive(project, photo(), by=u) for u in (cast.surveyor, cast.yard))
    a, b = str(ours.pk), str(theirs.pk)
    assert seen() == [[a], [b], [], []]
    stated = {"date": voyage.today, "place": "Shed", "result": "satisfactory", "notes": "Seen."}
    shown = {"photos": [filing.Captioned(ours.pk, "")], "findings": [filing.Raised("Voids.")]}
    visit = filing.file(
        project, filing.Notes(milestone="moulding", **stated, **shown), by=ours.sent_by
    )
    assert seen() == [[a], [a, b], [a], []]
    findings.reply(visit.findings.get(), "Mended.", by=cast.yard, evidence=[theirs.pk])
    assert seen() == [[a, b], [a, b], [a, b], []]
    assert listed(cast.reviewer, f"survey-files/?project={project.pk}", "id") == [a, b]


def test_the_trail_counts_ones_own_drafts_and_nobody_elses(voyage, revision, cast):
    voyage.check()
    comments.add(revision, "A doubt.", by=cast.reviewer, draft=True)
    holders = list(AuditEntry.objects.values_list("private_to", flat=True))
    assert {cast.yard.organisation_id, cast.admin.organisation_id} < set(holders)
    for user in (cast.admin, cast.yard, cast.other_yard):
        assert audit.length_for(user) == holders.count(None) + holders.count(user.organisation_id)


def test_the_command_sets_flags_that_were_edited_by_hand(revision, approved, reviewer, listed):
    before = listed(reviewer, "reviews/?open=true", "revision")
    assert before == [str(revision.pk)]
    for wrong in (True, False):
        Assignment.objects.update(is_open=wrong)
        call_command("summarise")
        assert listed(reviewer, "reviews/?open=true", "revision") == before


def test_readiness_is_read_from_the_summary_unless_that_has_no_blocker(voyage, ready, cast, listed):
    path = f"projects/{ready.pk}/readiness/"
    summaries.catch_up(seconds=60)
    with mock.patch.object(readiness, "blockers", return_value=[]) as gates:
        assert listed(cast.yard, path, "text") == []
        gates.assert_called_once()
    voyage.inspect("moulding", 0, finding="Voids.")
    outstanding = [blocker.text for blocker in readiness.blockers(ready)]
    assert listed(cast.yard, path, "text") == outstanding != []
    with mock.patch.object(readiness, "work", side_effect=AssertionError):
        assert listed(cast.yard, path, "text") == outstanding


if connection.vendor == "postgresql":

    def test_such_a_count_comes_from_the_tally(ready, surveyor):
        issuing.issue(ready, by=surveyor)
        with connection.cursor() as cursor:
            name = "certificates_certificate.is_registered=true"
            cursor.execute("INSERT INTO keelmark_tally VALUES (%s, 100)", [name])
        rows = Certificate.objects.filter(is_registered=True)
        assert tallies.count(rows) == 101
        assert tallies.count(rows.filter(project=ready)) == 1
        assert tallies.count(Certificate.objects.exclude(is_registered=True)) == 0
