"""A boat's notice of build, hull identification number and labels."""

from functools import partial
from typing import Any, TypeVar
from uuid import UUID

from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest
from approval.models import Project
from approval.views.lookups import project_for
from certificates import forms, labels, marking
from certificates.models import HullIdentity, LabelSet
from infrastructure.pages import form_page, pdf_page, posted
from rulebooks.forms import describe

T = TypeVar("T")


def overview(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    scheme, notice = project.scheme, project.notices.select_related("given_by").first()
    if not scheme.is_marked:
        raise Http404
    asked = describe(scheme.notice.details) if scheme.notice and notice else ()
    details = notice.details if notice else {}
    context = {
        "project": project,
        "scheme": scheme,
        "notice": notice,
        "details": [(spec, details[spec.name]) for spec in asked if spec.name in details],
        "is_late": marking.is_late(project),
        "is_outdated": notice and notice.particulars != project.particulars,
        "code": marking.code_of(project),
        "identity": HullIdentity.objects.filter(project=project).first(),
        "is_certified": project.certificates.exists(),
        "label_sets": project.label_sets.select_related("issued_by"),
        "waiting": labels.blockers(project),
    }
    return render(request, "certificates/marking.html", context)


def give_notice(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "submit")
    asked, last = _asked(project.scheme.notice), project.notices.first()
    initial = last and last.details | {"starts_on": last.starts_on, "ends_on": last.ends_on}
    return form_page(
        request,
        forms.NoticeForm(asked.details, **posted(request), initial=initial),
        partial(marking.give_notice, project, by=request.user),
        title=_("Give notice of build"),
        lead=_("It is due before construction starts (%s).") % asked.clause,
        button=_("Give notice"),
        done=_("The notice is given."),
        **_within(project),
    )


def issue_code(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "certify")
    return form_page(
        request,
        forms.BuilderCodeForm(_asked(project.scheme.hull_numbering), **posted(request)),
        partial(marking.issue_code, project, by=request.user),
        title=_("Issue a builder's code"),
        lead=_("Every hull of %s will bear it, and it cannot be changed.") % project.yard,
        button=_("Issue code"),
        done=_("The code is issued."),
        **_within(project),
    )


def number_hull(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "submit")
    numbering = _asked(project.scheme.hull_numbering)
    held = HullIdentity.objects.filter(project=project).values("serial", "started_on", "model_year")
    return form_page(
        request,
        forms.HullNumberForm(numbering, **posted(request), initial=held.first()),
        partial(marking.number_hull, project, by=request.user),
        title=_("Number the hull"),
        lead=_("The identification number is made from the yard's code and these three."),
        button=_("Assign number"),
        done=_("The hull is numbered."),
        **_within(project),
    )


def issue_labels(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "certify")
    labelling, last = _asked(project.scheme.labelling), project.label_sets.first()
    initial = last and last.figures | {"model": last.model, "source": last.source}
    return form_page(
        request,
        forms.LabelsForm(labelling.capacity, **posted(request), initial=initial),
        partial(labels.issue, project, by=request.user),
        title=_("Issue the labels"),
        lead=_("Keelmark neither works out nor checks these figures. They are printed as entered."),
        button=_("Issue labels"),
        done=_("The labels are issued."),
        **_within(project),
    )


def pdf(request: PageRequest, id: UUID) -> HttpResponseBase:
    issued = get_object_or_404(LabelSet.objects.visible_to(request.user), id=id)
    return pdf_page(request, issued, f"{issued}.pdf")


def _asked(part: T | None) -> T:
    if part is None:
        raise Http404
    return part


def _within(project: Project) -> dict[str, Any]:
    return {"project": project, "back": project.url("marking")}
