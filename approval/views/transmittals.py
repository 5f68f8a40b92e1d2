from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from accounts.access import PageRequest
from approval import transmittals, uploads
from approval.forms.transmittals import StagedForm, TransmittalForm
from approval.models import Project, Transmittal
from approval.views.lookups import project_for
from infrastructure.errors import Refused
from infrastructure.middleware import too_large
from infrastructure.pages import pdf_page


def new(request: PageRequest, id: UUID) -> HttpResponse:
    """One form adds files, removes one, or submits them, so that none loses the typing."""
    project = project_for(request, id, "submit")
    form = TransmittalForm(project, request.POST or None)
    context: dict[str, Any] = {"project": project, "form": form, "refused": []}
    is_sending = "send" in request.POST and not request.FILES
    status, rows = 200, None
    try:
        for upload in request.FILES.getlist("file"):
            try:
                transmittals.stage(project, upload, by=request.user)
            except ValidationError as error:
                status = 400
                context["refused"] += error.messages
        for staged in project.staged_files.waiting():
            if str(staged.pk) == request.POST.get("remove"):
                transmittals.discard(staged, by=request.user)
        if is_sending:
            rows = form.rows_for([s for s in project.staged_files.all() if str(s.pk) in form.shown])
            if sent := _send(request, project, form, rows):
                messages.success(request, _("The drawings are submitted. This is your receipt."))
                return redirect(sent)
            status = 400
    except Refused as refusal:
        status, rows, context["blockers"] = 409, None, refusal.reasons

    waiting = list(project.staged_files.waiting().select_related("file"))
    checked = {row.staged: row for row in rows or []}
    context |= {
        "rows": [checked.get(row.staged, row) for row in form.rows_for(waiting)],
        "is_sending": is_sending,
        "limits": uploads.limits(),
        "too_large": too_large(),
    }
    return render(request, "approval/transmit.html", context, status=status)


def _send(
    request: PageRequest, project: Project, form: TransmittalForm, rows: list[StagedForm]
) -> Transmittal | None:
    if len(rows) < len(set(form.shown)):
        raise Refused(_("A colleague has removed one of these files. Check the rest again."))
    if not all(part.is_valid() for part in (form, *rows)):
        return None
    files = {row.staged: row.confirmed() for row in rows}
    try:
        return transmittals.send(project, files, by=request.user, **form.cleaned_data)
    except ValidationError as error:
        form.show_faults(rows, error)
        return None


def stage(request: PageRequest, id: UUID) -> HttpResponse:
    """Takes one file from the drop zone, and answers with its part of the form."""
    project = project_for(request, id, "submit")
    if not (upload := request.FILES.get("file")):
        return JsonResponse({"error": _("No file arrived.")}, status=400)
    try:
        staged = transmittals.stage(project, upload, by=request.user)
    except ValidationError as error:
        return JsonResponse({"error": " ".join(error.messages)}, status=400)
    except Refused as refusal:
        return JsonResponse({"error": f"{upload}: {refusal}"}, status=409)
    (row,) = TransmittalForm(project).rows_for([staged])
    return JsonResponse({"row": render_to_string("approval/_staged.html", {"row": row})})


def detail(request: PageRequest, id: UUID) -> HttpResponse:
    transmittal = get_object_or_404(Transmittal.objects.visible_to(request.user), id=id)
    context = {"project": transmittal.project, "transmittal": transmittal}
    return render(request, "approval/transmittal.html", context)


def receipt(request: PageRequest, id: UUID) -> HttpResponseBase:
    transmittal = get_object_or_404(Transmittal.objects.visible_to(request.user), id=id)
    return pdf_page(request, transmittal, transmittal.filename)
