from typing import Any
from uuid import UUID

from django.core.files import File
from django.http import HttpResponse
from django.utils.translation import gettext as _

from accounts.access import PageRequest
from calculations import uploads
from calculations.forms import ImportForm
from calculations.views.lookups import design_for
from infrastructure.pages import form_page, posted
from rulebooks.designs import parse_vessel
from rulebooks.stability import Lines
from rulebooks.stability.drawings import body_plan


def page(request: PageRequest, id: UUID) -> HttpResponse:
    """The present body plan, and a form that replaces it."""
    design = design_for(request, id)
    vessel = parse_vessel(design.book.vessel, design.content["vessel"])
    context: dict[str, Any] = {"design": design}
    if isinstance(vessel, Lines) and (hull := vessel.hull()):
        context |= {"body_plan": body_plan(hull), "doubt": vessel.offsets_doubt()}

    def replace(file: File[Any], version: int | None) -> None:
        uploads.import_offsets(design, file, by=request.user, version=version)

    return form_page(
        request,
        ImportForm(**posted(request), initial={"version": design.version}),
        replace,
        title=_("Offsets"),
        button=_("Import"),
        back=request.path,
        done=_("The offsets are imported. Check that the body plan is your hull's."),
        template="calculations/offsets.html",
        **context,
    )
