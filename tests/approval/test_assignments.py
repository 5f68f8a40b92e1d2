from datetime import UTC, date, datetime, timedelta
from unittest.mock import patch

import pytest
from django.core.exceptions import ValidationError

from accounts import administration
from accounts.models import AuditEntry, Society
from approval import assignments, comments, decisions, projects, revisions, turnaround, workload
from approval.models import Decision, Revision
from approval.models.assignments import Assignment
from approval.turnaround import Turnaround
from infrastructure.errors import Refused
from keelmark import inbox


@pytest.fixture
def today(cast):
    return Society.current().today()


@pytest.fixture
def submit(project, yard, pdf):
    def drawing(number, *keys):
        entries = list(project.entries.filter(key__in=keys))
        return revisions.submit_drawing(
            project, pdf(), by=yard, number=number, title="Plan", entries=entries
        )

    return drawing


def review_of(revision):
    return Assignment.objects.with_assignee().get(pk=revision.pk)


def tray(user, title="Drawings to review"):
    return [item.text for each in inbox.trays(user) if each.title == title for item in each.items]


def test_a_discipline_without_a_reviewer_falls_back_on_the_projects(
    project, submit, cast, colleague
):
    assignments.assign_disciplines(project, by=cast.admin, electrical=colleague)
    submit("200", "midship_section")
    submit("300", "electrical")
    assert tray(cast.reviewer) == ["200 revision A: Plan"]
    assert tray(colleague) == ["300 revision A: Plan"]
    assignments.assign_disciplines(project, by=cast.admin, electrical=None)
    assert len(tray(cast.reviewer)) == 2


def test_a_drawing_belongs_to_the_discipline_of_most_of_its_entries(submit):
    revision = submit("500", "midship_section", "stability", "load_line")
    assert review_of(revision).discipline == "stability"


def test_open_work_follows_the_project_unless_it_was_reassigned_by_itself(
    project, submit, cast, colleague
):
    first, second = submit("1", "decks"), submit("2", "bottom")
    assignments.reassign(second, "Leave.", by=cast.admin, assignee=colleague)
    assignments.reassign(second, "Back.", by=cast.admin, assignee=cast.reviewer)
    projects.assign(project, by=cast.admin, reviewer=colleague, surveyor=cast.surveyor)
    assert review_of(first).assignee_id == colleague.pk
    assert review_of(second).assignee_id == cast.reviewer.pk


def test_an_answered_comment_goes_to_whoever_has_the_drawing(revision, cast, colleague):
    comments.reply(comments.add(revision, "Bonding?", by=cast.reviewer), "Added.", by=cast.yard)
    assignments.reassign(revision, "Leave.", by=cast.admin, assignee=colleague)
    assert tray(colleague, "Answered comments") == ["Comment 1: Bonding?"]
    assert tray(cast.reviewer, "Answered comments") == []


def test_a_new_review_period_leaves_promised_dates_alone(revision, submit, admin, today):
    assignments.set_review_period(5, by=admin)
    assert review_of(revision).due == today + timedelta(days=14)
    assert review_of(submit("1", "decks")).due == today + timedelta(days=5)
    with pytest.raises(ValidationError):
        assignments.set_review_period(0, by=admin)


def test_the_period_starts_on_the_societys_own_date(project, submit):
    # 18:00 UTC on 1 March is 01:00 on 2 March in Jakarta.
    with patch("django.utils.timezone.now", return_value=datetime(2027, 3, 1, 18, tzinfo=UTC)):
        assert review_of(submit("1", "decks")).due == date(2027, 3, 16)


def test_a_reassignment_is_on_the_record_and_the_yard_sees_the_new_date(
    revision, cast, colleague, pages
):
    form = {"assignee": colleague.pk, "due": "2099-01-05", "reason": "On leave."}
    assert pages(cast.admin).post(f"/revisions/{revision.pk}/reassign/", form).status_code == 302
    entry = AuditEntry.objects.first()
    assert str(entry) == "Administrator reassigned 200 revision A"
    assert all(words in entry.details for words in ("Demo reviewer", "Second reviewer", "On leave"))
    for url in ("/", revision.project.get_absolute_url()):
        assert "due 5 Jan 2099" in pages(cast.yard).get(url).text


def test_a_reassignment_needs_a_reviewer_a_day_to_come_and_an_open_review(revision, cast, today):
    for wrong in ({"assignee": cast.surveyor}, {"due": today - timedelta(days=1)}, {}):
        with pytest.raises(ValidationError):
            assignments.reassign(revision, "Why not.", by=cast.admin, **wrong)
    with pytest.raises(ValidationError):
        assignments.assign_disciplines(revision.project, by=cast.admin, hull=cast.yard)
    decisions.decide(revision, "approved", by=cast.reviewer)
    with pytest.raises(Refused, match="no longer under review"):
        assignments.reassign(revision, "Late.", by=cast.admin, due=today)


def test_the_api_assigns_and_lists_reviews(revision, cast, colleague, api):
    client, project = api(cast.admin), revision.project_id
    given = client.post(f"/api/v1/projects/{project}/disciplines/", {"hull": colleague.pk}).json()
    assert (given["hull"], given["safety"]) == (str(colleague.pk), None)
    moved = {"due": "2099-01-05", "reason": "Large."}
    assert client.post(f"/api/v1/reviews/{revision.pk}/reassign/", moved).status_code == 200
    [review] = client.get(f"/api/v1/reviews/?open=true&assignee={colleague.pk}").json()["results"]
    assert (review["assignee_name"], review["due"]) == ("Second reviewer", "2099-01-05")
    assert client.get("/api/v1/reviews/?open=false").json()["results"] == []


def test_a_review_is_overdue_from_the_day_after_its_due_date(submit, cast, today, pages):
    late, just_in_time, decided = (
        submit("1", "decks"),
        submit("2", "stability"),
        submit("3", "ends"),
    )
    decisions.decide(decided, "approved", by=cast.reviewer)
    Assignment.objects.update(due=today - timedelta(days=1))
    Assignment.objects.filter(revision=just_in_time).update(due=today)
    found = workload.measure(by=cast.surveyor)
    assert [review.revision for review in found.overdue] == [late]
    [desk] = found.desks
    assert (desk.total, desk.overdue) == (2, 1)
    assert list(desk.by_discipline.values()) == [1, 0, 0, 1, 0]
    assert "1 revision A" in pages(cast.surveyor).get("/workload/").text
    projects.cancel(late.project, "No order.", by=cast.admin)
    assert workload.measure(by=cast.surveyor).overdue == []


def test_work_left_with_a_former_reviewer_stays_in_view(revision, reviewer, admin):
    administration.change_person(
        reviewer, by=admin, name="Gone", roles=["reviewer"], is_active=False
    )
    [desk] = workload.measure(by=admin).desks
    assert (desk.can_review, desk.total) == (False, 1)


def test_an_overdue_review_is_a_new_reminder_each_week(revision, reviewer):
    due = review_of(revision).due
    days = [list(assignments.overdue(due + timedelta(days=late))) for late in (0, 1, 7, 8)]
    on_time, [first], [seventh], [eighth] = days
    assert on_time == []
    assert first.people == [reviewer]
    assert first.key == seventh.key != eighth.key


def test_turnaround_counts_the_yards_time_apart(submit, cast, pdf):
    """Worked by hand, in days:

    drawing 1  A in 0, rejected 4; B in 10, replaced; C in 12, withdrawn 13; D in 20, approved 22.5
               society 4 + 2 + 1 + 2.5 = 9.5, yard 6 + 0 + 7 = 13
               E in 40, approved 41: a new passage, society 1, yard 0
    drawing 2  A in 5, approved 8: society 3, yard 0
    drawing 3  A in 6, rejected 7, and never approved: left out
    """
    start = datetime(2026, 1, 1, tzinfo=UTC)

    def happened(revision, arrived, outcome="", ended=None):
        rows = Revision.objects.filter(pk=revision.pk)
        rows.update(created_at=start + timedelta(arrived))
        if outcome == "withdrawn":
            rows.update(withdrawn_at=start + timedelta(ended))
        elif outcome:
            decision = decisions.decide(revision, outcome, by=cast.reviewer, remark="Seen.")
            Decision.objects.filter(pk=decision.pk).update(created_at=start + timedelta(ended))

    first = submit("1", "decks")
    happened(first, 0, "rejected", 4)
    for step in [(10,), (12, "withdrawn", 13), (20, "approved", 22.5), (40, "approved", 41)]:
        happened(revisions.submit(first.document, pdf(), by=cast.yard), *step)
    happened(submit("2", "stability"), 5, "approved", 8)
    happened(submit("3", "ends"), 6, "rejected", 7)

    assert turnaround.since(start) == [
        Turnaround("hull", 2, revisions=2.5, days_at_society=5.25, days_at_yard=6.5),
        Turnaround("stability", 1, revisions=1, days_at_society=3, days_at_yard=0),
        Turnaround("all", 3, revisions=1, days_at_society=3, days_at_yard=0),
    ]
    assert turnaround.since(start + timedelta(30))[-1] == Turnaround("all", 1, 1, 1, 0)
