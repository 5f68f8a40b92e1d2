from datetime import UTC, datetime, timedelta
from unittest.mock import patch

import pytest
from django.db import transaction

from accounts import administration, audit
from approval import assignments, comments, decisions, projects, register, transmittals
from approval.matching import Proposal
from approval.models.assignments import Assignment
from certificates import issuing
from keelmark import notifications
from keelmark.models import Notification
from keelmark.tasks import reminders


@pytest.fixture
def heard(db):
    """Who has heard what since the last look."""

    def look():
        found = {}
        for each in Notification.objects.order_by("created_at"):
            found.setdefault(each.user.username, []).append(each.text)
        Notification.objects.all().delete()
        return found

    return look


def test_an_application_reaches_those_who_handle_applications(application, heard):
    news = ["Demo designer applied for Test Boat"]
    assert heard() == {"admin": news, "reviewer": news, "certifier": news}


def test_a_drawing_reaches_its_assignee_and_the_decision_the_yard(voyage, cast, colleague, heard):
    workmate = administration.add_person(
        cast.yard.organisation, "workmate", "Workmate", ["yard"], by=cast.admin
    )
    voyage.accept()
    projects.share(voyage.project, "owner", by=cast.yard)
    assignments.assign_disciplines(voyage.project, by=cast.admin, hull=colleague)
    heard()
    revision = voyage.submit("200")
    assert heard() == {"colleague": ["Demo designer submitted T1-200 revision A"]}
    decisions.decide(revision, "rejected", by=colleague, remark="Too thin.")
    told = Notification.objects.get(user=workmate)
    assert (told.url, told.quote) == (revision.get_absolute_url(), "Too thin.")
    news = ["Second reviewer rejected T1-200 revision A"]
    assert heard() == {"yard": news, "workmate": news}


def test_a_transmittal_is_one_piece_of_news_for_each_of_its_reviewers(
    project, cast, colleague, pdf, heard
):
    assignments.assign_disciplines(project, by=cast.admin, electrical=colleague)
    heard()
    files = {
        transmittals.stage(project, pdf(name=f"{number}.pdf"), by=cast.yard): Proposal(
            number=number, title=number, discipline=discipline
        )
        for number, discipline in {"H1": "hull", "H2": "hull", "E1": "electrical"}.items()
    }
    assert heard() == {}
    news = [f"Demo designer sent {transmittals.send(project, files, by=cast.yard)}"]
    assert heard() == {"reviewer": news, "colleague": news}
    register.add_entry(project, "Mast", by=cast.reviewer)
    assert heard() == {"yard": ["Demo reviewer added the register entry Mast"]}


def test_the_answer_to_a_site_comment_reaches_the_surveyor(revision, cast, heard):
    comment = comments.add(revision, "Check on site.", by=cast.reviewer, kind="site")
    heard()
    comments.reply(comment, "Done.", by=cast.yard)
    assert heard() == {"surveyor": ["Demo designer answered comment 1"]}


def test_nobody_hears_of_a_draft_or_a_trial_calculation(voyage, revision, cast, heard):
    heard()
    comments.add(revision, "Not sure yet.", by=cast.reviewer, draft=True)
    voyage.check()
    assert heard() == {}


def test_a_new_kind_of_action_is_announced_without_further_code(project, cast, heard):
    heard()
    with transaction.atomic():
        audit.record(cast.surveyor, "launched", project)
    assert set(heard()) == {"yard", "reviewer"}


def test_an_owner_hears_of_the_certificate_and_loses_the_news_with_the_project(ready, cast, heard):
    projects.share(ready, "owner", by=cast.yard)
    heard()
    certificate = issuing.issue(ready, by=cast.surveyor)
    seen = Notification.objects.visible_to(cast.owner)
    assert [each.text for each in seen.all()] == [f"Demo surveyor issued {certificate}"]
    projects.stop_sharing(ready, by=cast.yard)
    assert not seen.all().exists()
    assert "other-yard" not in heard()


def test_a_key_tells_each_person_once(yard, owner, heard):
    notifications.notify([yard], "Survey due.", "/", key="survey")
    notifications.notify([yard, owner, owner], "Survey due soon.", "/", key="survey")
    assert heard() == {"yard": ["Survey due."], "owner": ["Survey due soon."]}


def test_opening_reads_one_and_marking_all_spares_what_came_later(yard, pages, api):
    for key in "abc":
        notifications.notify([yard], f"<b>{key}</b>", "/projects/", key=key)
    first, second, third = Notification.objects.order_by("key")
    client = pages(yard)
    assert "&lt;b&gt;a&lt;/b&gt;" in client.get("/").text
    assert client.get(first.get_absolute_url())["Location"] == "/projects/"
    assert set(Notification.objects.unread()) == {second, third}
    client.post("/notifications/read/", {"until": second.created_at.isoformat()})
    program = api(yard)
    [unread] = program.get("/api/v1/notifications/?unread=true").json()["results"]
    assert unread["id"] == str(third.pk)
    program.post("/api/v1/notifications/read-all/")
    assert not Notification.objects.unread().exists()


def test_reminders_go_out_once_from_six_in_the_societys_morning(revision, work, heard):
    heard()
    six = datetime(2099, 1, 1, 23, tzinfo=UTC)  # 06:00 on 2 January in Jakarta
    Assignment.objects.update(due=six.date())

    def at(moment):
        with patch("django.utils.timezone.now", return_value=moment):
            reminders.start_round()
            work("reminders")
        return heard()

    assert at(six - timedelta(minutes=1)) == {}
    text = f"The review of 200 revision A for {revision.project} was due on 2099-01-01."
    news = at(six)
    assert news.pop("reviewer") == [text]
    assert "The signing key expires" in news.pop("admin")[0]
    assert news == {}
    assert at(six + timedelta(hours=5)) == {}
