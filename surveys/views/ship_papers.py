from functools import partial
from uuid import UUID

from django import forms
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.access import PageRequest
from approval.views.lookups import project_for
from infrastructure.pages import form_page, pdf_page, posted
from surveys import ship_papers, trials
from surveys.forms.trials import TrialsForm
from surveys.models import ShipPaper
from surveys.views.measurements import inspection_for


def record_trials(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = inspection_for(request, id)
    return form_page(
        request,
        TrialsForm(inspection.project, **posted(request)),
        partial(trials.record, inspection, by=request.user),
        title=_("Machinery and trials at %(inspection)s") % {"inspection": inspection},
        button=_("Record"),
        back=f"{inspection.project.url('milestones')}#papers",
        done=_("The machinery and trials are recorded."),
        template="surveys/trials.html",
        project=inspection.project,
    )


def issue(request: PageRequest, id: UUID, kind: str) -> HttpResponse:
    project = project_for(request, id, "survey")
    if kind not in ShipPaper.Kind.values:
        raise Http404
    return form_page(
        request,
        forms.Form(**posted(request)),
        partial(ship_papers.issue, project, kind, by=request.user),
        title=str(ShipPaper.Kind(kind).label),
        lead=_("It is signed and kept as the records stand now."),
        button=_("Issue"),
        back=f"{project.url('milestones')}#papers",
        open_result=True,
        project=project,
    )


def paper(request: PageRequest, id: UUID) -> HttpResponseBase:
    found = get_object_or_404(ShipPaper.objects.visible_to(request.user), id=id)
    return pdf_page(request, found, found.filename)
