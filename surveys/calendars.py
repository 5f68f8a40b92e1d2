"""A person's visits as an iCalendar file."""

import datetime
from collections.abc import Callable

from django.http import HttpResponse
from icalendar import Calendar, Event

from accounts.models import Society, User
from surveys import requests
from surveys.models import VisitRequest

Status = VisitRequest.Status


def download(user: User, absolute: Callable[[str], str]) -> HttpResponse:
    """Each visit that was ever confirmed, so that importing again moves or cancels its event."""
    calendar = Calendar()
    calendar.add("prodid", "-//Keelmark//Agenda//EN")
    calendar.add("version", "2.0")
    confirmed = VisitRequest.objects.filter(status=Status.CONFIRMED).values("visit")
    since = Society.current().today() - datetime.timedelta(days=30)
    states: dict[str, str] = {Status.CONFIRMED: "CONFIRMED", Status.CANCELLED: "CANCELLED"}
    for visit in requests.concerning(user).filter(visit__in=confirmed, date__gte=since):
        event = Event()
        event.add("uid", str(visit.visit))
        event.add("sequence", visit.turn)
        event.add("dtstamp", visit.created_at)
        event.add("dtstart", visit.date)
        event.add("dtend", visit.date + datetime.timedelta(days=1))
        event.add("status", states.get(visit.status, "TENTATIVE"))
        event.add("summary", _line(f"{visit.milestone_title}: {visit.project}"))
        event.add("location", _line(visit.place))
        event.add("description", _line(f"{visit.project.yard}. {visit.note}"))
        event.add("url", absolute(visit.get_absolute_url()))
        calendar.add_component(event)
    headers = {"Content-Disposition": 'attachment; filename="agenda.ics"'}
    return HttpResponse(calendar.to_ical(), "text/calendar; charset=utf-8", headers=headers)


def _line(text: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())
