"""The workbench's page, and the answers to its scripts, which post the design as it is typed."""

import json
from collections import defaultdict
from typing import Any
from uuid import UUID

from django.core.exceptions import BadRequest, ValidationError
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.access import PageRequest
from calculations import designs, drafts, grid, readings
from calculations.models import Design
from calculations.summaries import SEVERITY, Checked
from calculations.templatetags.scantlings import is_yes_or_no, label, offer, requirement
from calculations.views.lookups import design_for
from calculations.wording import explained, phrased
from infrastructure.errors import Refused
from rulebooks.designs import WHOLE_VESSEL
from rulebooks.figures import shown_utilisation

RUNS_LISTED = 8


# The Back button must not bring up a page whose version is out of date.
@never_cache
def page(request: PageRequest, id: UUID) -> HttpResponse:
    design = design_for(request, id)
    saved = {name: design.content[name] for name in ("vessel", "members")}
    context = {
        "design": design,
        "runs": design.runs.defer("content", "results")[:RUNS_LISTED],
        "data": {"book": grid.fields_of(design.book), "saved": saved | {"version": design.version}},
    }
    return render(request, "calculations/workbench.html", context)


@require_POST
def trial(request: PageRequest, id: UUID) -> JsonResponse:
    """Each row's governing result or its errors. Nothing is saved."""
    draft, _ = _posted(request, design_for(request, id))
    checked = draft.summary.checked if draft.summary else {}
    context = {"draft": draft, "summary": draft.summary, "vessel": checked.get(WHOLE_VESSEL)}
    return JsonResponse(
        {
            "results": {row: _row(checked[name]) for row, name in draft.names.items()},
            "errors": _errors(draft),
            "kinds": draft.design and grid.kinds_for(draft.design.book, draft.design.vessel),
            "tally": render_to_string("calculations/_tally.html", context),
            "overview": render_to_string("calculations/_overview.html", context),
        }
    )


@require_POST
def member(request: PageRequest, id: UUID) -> JsonResponse:
    """One row's steps, drawings and mends."""
    draft, row = _posted(request, design_for(request, id), "row")
    checked = draft.check_row(row)
    context = {"checked": checked, "mends": draft.mends(checked.name) if checked else []}
    return JsonResponse({"html": render_to_string("calculations/_member.html", context)})


@require_POST
def save(request: PageRequest, id: UUID) -> JsonResponse:
    """With `?copy`, as a new design, which leaves a colleague's work as it is."""
    design = design_for(request, id)
    draft, version = _posted(request, design, "version")
    try:
        if "copy" in request.GET:
            design = designs.create(draft.content, by=request.user)
        else:
            designs.save(design, draft.content, by=request.user, version=version)
    except ValidationError as error:
        messages = [str(explained(problem)) for problem in draft.problems] or error.messages
        return JsonResponse({"messages": messages[:5]}, status=400)
    except Refused:
        return JsonResponse({"version": design.version}, status=409)
    return JsonResponse({"version": design.version, "url": design.get_absolute_url()})


def _posted(request: PageRequest, design: Design, number: str = "") -> tuple[drafts.Draft, int]:
    """The draft, and the whole number that must come with it."""
    try:
        body = json.loads(request.body)
        vessel, members, value = body["vessel"], body["members"], int(body[number]) if number else 0
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError):
        raise BadRequest("This is not a design as the workbench sends it.") from None
    return drafts.read(design.book, vessel, members, readings.adopted(design.book)), value


def _row(checked: Checked) -> dict[str, Any]:
    result = checked.governing
    main = next(filter(checked.is_main, checked.results), None)
    return {
        "verdict": result.verdict,
        "severity": SEVERITY[result.verdict],
        "quantity": "" if checked.is_main(result) else label(result.quantity),
        "required": _("must be yes") if is_yes_or_no(result) else requirement(result),
        "offered": offer(main) if main and main.offered is not None else "",
        "utilisation": shown_utilisation(result),
        "share": min(result.utilisation or 0, 10),
    }


def _errors(draft: drafts.Draft) -> dict[int | str, dict[str, str]]:
    """By row, or under "vessel" or "design", and then by field."""
    errors: dict[int | str, dict[str, str]] = defaultdict(dict)
    for problem in draft.problems:
        place = problem.place or "design" if problem.index is None else problem.index
        errors[place].setdefault(problem.field, capfirst(phrased(problem.message)))
    return errors
