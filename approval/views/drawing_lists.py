from io import BytesIO
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import FileResponse, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import ngettext

from accounts.access import PageRequest
from approval import drawing_lists
from approval.forms.register import DrawingListForm, seal, unseal
from approval.models import Project
from approval.views.lookups import project_for
from infrastructure.errors import Refused
from infrastructure.pages import posted, show_errors
from infrastructure.spreadsheets import XLSX_TYPE


def take_in(request: PageRequest, id: UUID) -> HttpResponse:
    """A file is posted for its preview, and then the preview to add what it shows."""
    project = project_for(request, id, "add_to_register")
    context: dict[str, Any] = {"project": project, "max_rows": drawing_lists.MAX_ROWS}
    if "drawings" not in request.POST:
        context["form"] = form = DrawingListForm(**posted(request))
        if form.is_valid():
            try:
                found = drawing_lists.read(project, form.cleaned_data["file"], by=request.user)
                context |= {"found": found, "sealed": seal(project, found.new)}
            except ValidationError as error:
                show_errors(form, error)
        return render(request, "approval/import.html", context, status=400 if form.errors else 200)

    try:
        added = drawing_lists.add(
            project, unseal(project, request.POST["drawings"]), by=request.user
        )
    except Refused as refusal:
        context |= {"form": DrawingListForm(), "blockers": refusal.reasons}
        return render(request, "approval/import.html", context, status=409)
    done = ngettext("%(count)d drawing is added.", "%(count)d drawings are added.", len(added))
    messages.success(request, done % {"count": len(added)})
    return redirect(project.url("drawings"))


def export(request: PageRequest, id: UUID) -> FileResponse:
    return register_file(project_for(request, id))


def register_file(project: Project) -> FileResponse:
    return FileResponse(
        BytesIO(drawing_lists.export(project)),
        as_attachment=True,
        filename=f"{project.number} drawing register.xlsx".strip(),
        content_type=XLSX_TYPE,
    )
