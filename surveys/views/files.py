"""Photos, evidence and the survey's PDFs."""

from functools import partial
from uuid import UUID

from django import forms
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.access import PageRequest
from approval.views.lookups import project_for
from infrastructure import files
from infrastructure.pages import form_page, pdf_page, posted
from surveys import attachments, reports
from surveys.models.attachments import Attachment
from surveys.models.visits import Inspection, SurveyPaper


def original(request: PageRequest, id: UUID) -> HttpResponseBase:
    return attachments.respond_with_original(_attachment_for(request, id))


def picture(request: PageRequest, id: UUID, small: bool = False) -> HttpResponseBase:
    photo = _attachment_for(request, id)
    if not (reduced := photo.small if small else photo.file):
        raise Http404
    return files.respond(reduced, f"{photo.pk}.jpg", "image/jpeg")


def print_report(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = get_object_or_404(Inspection.objects.visible_to(request.user), id=id)
    return form_page(
        request,
        forms.Form(**posted(request)),
        partial(reports.of_inspection, inspection, by=request.user),
        title=_("Survey report of %(inspection)s") % {"inspection": inspection},
        button=_("Open the PDF"),
        back=inspection.get_absolute_url(),
        open_result=True,
        project=inspection.project,
    )


def print_checklist(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    return form_page(
        request,
        forms.Form(**posted(request)),
        partial(reports.of_checklist, project, by=request.user),
        title=_("Checklist"),
        lead=_("Every clause that a person answers for, with who answered and when."),
        button=_("Open the PDF"),
        back=project.url("milestones"),
        open_result=True,
        project=project,
    )


def paper(request: PageRequest, id: UUID) -> HttpResponseBase:
    printed = get_object_or_404(SurveyPaper.objects.visible_to(request.user), id=id)
    return pdf_page(request, printed, printed.filename)


def _attachment_for(request: PageRequest, id: UUID) -> Attachment:
    return get_object_or_404(Attachment.objects.visible_to(request.user), id=id)
