from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.files import File
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from accounts.access import PageRequest, require
from calculations import checking, designs, readings, uploads
from calculations.forms import FileForm, ImportForm, PreviewForm
from calculations.models import Design
from calculations.views.lookups import design_for
from infrastructure.errors import Refused
from infrastructure.pages import form_page, posted, show_errors
from rulebooks import comparison
from rulebooks.designs import parse_design


def upload(request: PageRequest) -> HttpResponse:
    require(request.user, "design")

    def create(file: File[Any]) -> Design:
        return designs.create(uploads.read_design_file(file), by=request.user)

    return form_page(
        request,
        FileForm(**posted(request)),
        create,
        title=_("Upload a design file"),
        lead=_("A design file is JSON. To use a spreadsheet, start a design and import it there."),
        button=_("Upload"),
        back=reverse("designs"),
        open_result=True,
    )


def choose(request: PageRequest, id: UUID) -> HttpResponse:
    design = design_for(request, id)
    form = ImportForm(**posted(request), initial={"version": design.version})
    context = {"design": design, "form": form, "back": design.get_absolute_url()}
    status = 400 if form.is_bound else 200
    if form.is_valid():
        try:
            return _import(request, design, **form.cleaned_data)
        except ValidationError as error:
            show_errors(form, ValidationError({"file": error.messages}))
        except Refused as refusal:
            # The user has now been told, so a second try goes ahead.
            form = ImportForm(initial={"version": design.version})
            status, context = 409, context | {"form": form, "blockers": refusal.reasons}
    return render(request, "calculations/import.html", context, status=status)


@require_POST
def confirm(request: PageRequest, id: UUID) -> HttpResponse:
    design = design_for(request, id)
    return form_page(
        request,
        PreviewForm(**posted(request)),
        partial(designs.save, design, by=request.user),
        title=_("The spreadsheet was not imported"),
        lead=_("Look at the design as it is now, and import the file again."),
        button="",
        back=design.get_absolute_url(),
        done=_("The members are imported."),
    )


def _import(
    request: PageRequest, design: Design, file: File[Any], version: int | None
) -> HttpResponse:
    read = uploads.read_for(design, file)
    if not read.is_spreadsheet:
        designs.save(design, read.content, by=request.user, version=version)
        messages.success(request, _("The design file is imported."))
        return redirect(design)
    report = checking.check(parse_design(read.content), readings.adopted(design.book))
    context = {
        "design": design,
        "file": file,
        "form": PreviewForm(initial={"content": read.content, "version": design.version}),
        "count": len(read.content["members"]),
        "report": report,
        # With one report on both sides, only what was given can differ.
        "changes": comparison.compare(design.content, report, read.content, report),
    }
    return render(request, "calculations/import_preview.html", context)
