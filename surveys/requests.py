"""Agreeing a visit: the yard asks, and each side confirms the other's date or offers another."""

import datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import Action, require
from accounts.models import Role, Society, User
from approval.gates import lock_under_way
from approval.models import Project
from infrastructure.errors import Blocker, Refused, filled
from infrastructure.languages import audit_action
from surveys.milestones import named
from surveys.models.requests import VisitRequest, VisitRequestQuerySet

Status = VisitRequest.Status
# A date further off is a slip in the year.
HORIZON = datetime.timedelta(days=730)


def side(user: User) -> Action:
    return "submit" if user.has_role(Role.YARD) else "survey"


@transaction.atomic
def ask(
    project: Project, milestone: str, *, by: User, date: datetime.date, place: str, note: str = ""
) -> VisitRequest:
    require(by, "submit", project)
    lock_under_way(project)
    stage = project.visit_requests.live().filter(milestone=named(project, milestone).key)
    if unsettled := stage.exclude(status=Status.CONFIRMED).first():
        text = _("A visit to this stage is still being agreed.")
        raise Refused(Blocker(text, unsettled.get_absolute_url()))
    request = project.visit_requests.create(
        milestone=milestone, status=Status.REQUESTED, author=by, **_offer(date, place, note)
    )
    audit.record(by, "requested", request, place=request.place, note=note)
    return request


@transaction.atomic
def propose(
    request: VisitRequest, *, by: User, date: datetime.date, place: str, note: str = ""
) -> VisitRequest:
    """Another date or place, from either side. A confirmed visit must then be confirmed again."""
    _lock_live(request, by)
    status = Status.PROPOSED if by.is_society else Status.REQUESTED
    return _answer(request, status, audit_action("proposed"), by, **_offer(date, place, note))


@transaction.atomic
def confirm(request: VisitRequest, *, by: User) -> VisitRequest:
    _lock_live(request, by)
    if request.status == Status.CONFIRMED:
        raise Refused(_("This visit is already confirmed."))
    if (request.status == Status.PROPOSED) == by.is_society:
        raise Refused(_("It is for the other side to confirm this date."))
    if request.date < Society.current().today():
        raise Refused(_("This date has passed. Propose another."))
    return _answer(request, Status.CONFIRMED, audit_action("confirmed"), by, note=request.note)


@transaction.atomic
def cancel(request: VisitRequest, reason: str, *, by: User) -> VisitRequest:
    _lock_live(request, by)
    return _answer(
        request, Status.CANCELLED, audit_action("cancelled"), by, note=filled("reason", reason)
    )


def concerning(user: User) -> VisitRequestQuerySet:
    """The visits of a surveyor's own, or of every project that anyone else sees."""
    rows = VisitRequest.objects.within(Project.objects.visible_to(user).under_way()).current()
    if user.has_role(Role.SURVEYOR):
        rows = rows.filter(Q(surveyor=user) | Q(project__surveyor=user))
    return rows.select_related("project__yard", "author", "surveyor")


def agenda(user: User) -> QuerySet[VisitRequest]:
    """The confirmed visits from today on."""
    return concerning(user).filter(status=Status.CONFIRMED, date__gte=Society.current().today())


def _offer(date: datetime.date, place: str, note: str) -> dict[str, Any]:
    today = Society.current().today()
    if not today <= date <= today + HORIZON:
        raise ValidationError({"date": _("Choose a day from today to two years ahead.")})
    return {"date": date, "place": filled("place", place), "note": note.strip()}


def _lock_live(request: VisitRequest, by: User) -> None:
    require(by, side(by), request.project)
    project = lock_under_way(request.project)
    if not project.visit_requests.live().filter(pk=request.pk).exists():
        text = _("This request has been answered or cancelled since.")
        raise Refused(Blocker(text, request.get_absolute_url()))


def _answer(
    request: VisitRequest, status: str, action: str, by: User, **offer: Any
) -> VisitRequest:
    answer = request.project.visit_requests.create(
        milestone=request.milestone,
        answers=request,
        visit=request.visit,
        turn=request.turn + 1,
        status=status,
        author=by,
        surveyor=by if by.is_society else request.surveyor,
        **({"date": request.date, "place": request.place} | offer),
    )
    audit.record(by, action, answer, place=answer.place, note=answer.note)
    return answer
