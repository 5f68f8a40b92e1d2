"""Findings that fall due, approvals that run out, and tomorrow's visits."""

import datetime
from collections.abc import Iterator

from django.utils.translation import gettext as _

from accounts.models import Organisation, Role, User
from accounts.reminders import Reminder
from approval.models import Project
from infrastructure.templatetags.interface import day
from surveys.models import Finding, VisitRequest, YardApproval

FINDING_NOTICE = datetime.timedelta(days=3)
APPROVAL_NOTICE = datetime.timedelta(days=30)


def due(today: datetime.date) -> Iterator[Reminder]:
    yield from _findings(today)
    yield from _approvals(today)
    yield from _visits(today + datetime.timedelta(days=1))


def _findings(today: datetime.date) -> Iterator[Reminder]:
    rows = Finding.objects.within(Project.objects.under_way()).outstanding()
    for finding in rows.filter(due__lte=today + FINDING_NOTICE).select_related("project__yard"):
        assert finding.due
        project, late = finding.project, finding.due < today
        # An answered finding waits on the surveyor; a late one concerns both.
        answered = finding.status == Finding.Status.ANSWERED
        people = [] if answered else _staff(project.yard)
        if answered or late:
            people += _active(project.surveyor or finding.raised_by)
        if late:
            text = _("Finding %(number)d of %(project)s was due on %(day)s.")
        else:
            text = _("Finding %(number)d of %(project)s is due on %(day)s.")
        yield Reminder(
            f"finding-{'overdue' if late else 'due'}:{finding.pk}:{finding.due}",
            people,
            text % {"number": finding.number, "project": project, "day": day(finding.due)},
            finding.get_absolute_url(),
        )


def _approvals(today: datetime.date) -> Iterator[Reminder]:
    rows = YardApproval.objects.filter(withdrawal=None)
    for approval in rows.filter(valid_until__range=(today, today + APPROVAL_NOTICE)):
        later = rows.filter(yard=approval.yard, valid_until__gt=approval.valid_until)
        if not any(map(approval.is_same_as, later)):
            words = {"name": approval.name, "yard": approval.yard, "day": day(approval.valid_until)}
            yield Reminder(
                f"approval-expiry:{approval.pk}",
                _staff(approval.yard) + _active(approval.recorded_by),
                _("The approval of %(name)s at %(yard)s ends on %(day)s.") % words,
                approval.get_absolute_url(),
            )


def _visits(tomorrow: datetime.date) -> Iterator[Reminder]:
    rows = VisitRequest.objects.within(Project.objects.under_way()).current()
    for visit in rows.filter(status=VisitRequest.Status.CONFIRMED, date=tomorrow):
        words = {"stage": visit.milestone_title, "project": visit.project, "place": visit.place}
        yield Reminder(
            f"visit:{visit.pk}",
            _staff(visit.project.yard) + _active(visit.surveyor),
            _("Tomorrow: %(stage)s of %(project)s, at %(place)s.") % words,
            visit.get_absolute_url(),
        )


def _staff(yard: Organisation) -> list[User]:
    return [user for user in User.objects.filter(organisation=yard) if user.has_role(Role.YARD)]


def _active(user: User | None) -> list[User]:
    return [user] if user and user.is_active else []
