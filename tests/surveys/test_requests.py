from datetime import timedelta

from django.urls import reverse
from icalendar import Calendar

from keelmark import inbox
from keelmark.tasks.reminders import SOURCES
from surveys import findings, reminders


def trays(user):
    return [tray.title for tray in inbox.trays(user)]


def test_a_visit_is_agreed_in_turns_and_keeps_its_place_in_the_calendar(
    voyage, project, yard, surveyor, api, pages
):
    def answer(user, turn, verb, **body):
        return api(user).post(f"/api/v1/visit-requests/{turn['id']}/{verb}/", body)

    def events():
        return Calendar.from_ical(pages(surveyor).get(reverse("agenda-calendar")).content).events

    today, later = voyage.today, voyage.today + timedelta(3)
    place = "Shed 2, Batam;\nEND:VEVENT"
    body = {"project": project.pk, "milestone": "moulding", "place": "Shed"}
    ask = lambda day: api(yard).post("/api/v1/visit-requests/", body | {"date": day})  # noqa: E731
    assert ask(today - timedelta(1)).status_code == 400
    asked = ask(today).data
    assert ask(today).status_code == answer(yard, asked, "confirm").status_code == 409
    assert "Visits to confirm" in trays(surveyor)

    proposed = answer(surveyor, asked, "propose", date=later, place=place).data
    assert answer(surveyor, asked, "confirm").status_code == 409
    assert "Visit dates to accept" in trays(yard)
    assert not events()
    confirmed = answer(yard, proposed, "confirm").data
    (event,) = events()
    assert (event.start, event["location"]) == (later, "Shed 2, Batam; END:VEVENT")
    assert "Shed 2" in pages(surveyor).get(reverse("agenda")).text
    assert not list(reminders.due(today))
    assert [r.people for r in reminders.due(later - timedelta(1))] == [[yard, surveyor]]

    answer(yard, confirmed, "cancel", reason="No resin.")
    (gone,) = events()
    assert (gone["uid"], gone["status"]) == (event["uid"], "CANCELLED")
    assert gone["sequence"] > event["sequence"]


def test_a_finding_reminds_the_yard_as_it_falls_due_and_both_once_it_is_late(
    voyage, project, yard, surveyor
):
    def reminded(days):
        day = voyage.today + timedelta(days)
        return [reminder.people for source in SOURCES for reminder in source(day)]

    due = voyage.today + timedelta(10)
    finding = findings.add(voyage.inspect("moulding", 0), "Voids.", by=surveyor, due=due)
    assert [reminded(n) for n in (6, 7, 11)] == [[], [[yard]], [[yard, surveyor]]]
    findings.close(finding, "Sound.", by=surveyor)
    assert not reminded(11)
