from functools import partial
from uuid import UUID

from django import forms
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from accounts.forms import ReasonForm
from approval.views.lookups import project_for
from calculations.wording import worded
from infrastructure.pages import came_from, form_page, posted
from infrastructure.templatetags.interface import day
from surveys import calendars, requests
from surveys.forms.requests import VisitForm
from surveys.models import VisitRequest


def agenda(request: PageRequest) -> HttpResponse:
    unsettled = requests.concerning(request.user).live()
    context = {
        "title": _("Agenda"),
        "visits": requests.agenda(request.user),
        "unsettled": unsettled.exclude(status=VisitRequest.Status.CONFIRMED),
    }
    return render(request, "surveys/agenda.html", context)


def calendar(request: PageRequest) -> HttpResponse:
    return calendars.download(request.user, request.build_absolute_uri)


def ask(request: PageRequest, id: UUID, key: str) -> HttpResponse:
    project = project_for(request, id, "submit")
    milestone = project.scheme.milestone(key)
    if milestone is None:
        raise Http404
    last = project.visit_requests.order_by("created_at").last()
    return form_page(
        request,
        VisitForm(**posted(request), initial={"place": last.place if last else project.yard.name}),
        partial(requests.ask, project, key, by=request.user),
        title=_("Request a visit: %(stage)s") % {"stage": worded(milestone.title)},
        button=_("Send request"),
        back=f"{project.url('milestones')}{key}/",
        done=_("The surveyor is asked to confirm."),
        project=project,
    )


def propose(request: PageRequest, id: UUID) -> HttpResponse:
    visit = _visit_for(request, id)
    form = VisitForm(**posted(request), initial={"date": visit.date, "place": visit.place})
    action = partial(requests.propose, visit, by=request.user)
    return _turn(request, visit, form, action, _("Propose another date"), _("It is proposed."))


def confirm(request: PageRequest, id: UUID) -> HttpResponse:
    visit = _visit_for(request, id)
    form, action = forms.Form(**posted(request)), partial(requests.confirm, visit, by=request.user)
    return _turn(request, visit, form, action, _("Confirm the visit"), _("It is confirmed."))


def cancel(request: PageRequest, id: UUID) -> HttpResponse:
    visit = _visit_for(request, id)
    form, action = ReasonForm(**posted(request)), partial(requests.cancel, visit, by=request.user)
    return _turn(request, visit, form, action, _("Cancel the visit"), _("It is cancelled."))


def _turn(
    request: PageRequest,
    visit: VisitRequest,
    form: forms.Form,
    action: partial[VisitRequest],
    title: str,
    done: str,
) -> HttpResponse:
    return form_page(
        request,
        form,
        action,
        title=title,
        lead=f"{visit.milestone_title}, {day(visit.date)}, {visit.place}",
        button=title,
        back=came_from(request, visit.get_absolute_url()),
        done=done,
        project=visit.project,
    )


def _visit_for(request: PageRequest, id: UUID) -> VisitRequest:
    visit = get_object_or_404(VisitRequest.objects.visible_to(request.user), id=id)
    require(request.user, requests.side(request.user))
    return visit
