from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from accounts.access import PageRequest, sees
from calculations import downloads, runs
from calculations.models import Run, RunQuerySet
from calculations.summaries import Summary
from calculations.views.lookups import design_for, run_for
from infrastructure import languages
from infrastructure.errors import Refused
from infrastructure.pages import pdf_page
from rulebooks.results import Verdict

MEMBERS_TO_A_PAGE = 40


@require_POST
def start(request: PageRequest, id: UUID) -> HttpResponse:
    design = design_for(request, id)
    try:
        return redirect(runs.start(design, by=request.user))
    except ValidationError as error:
        messages.error(request, " ".join(error.messages[:5]))
        return redirect(design)


def page(request: PageRequest, id: UUID) -> HttpResponse:
    run = run_for(request, id)
    context: dict[str, Any] = {
        "run": run,
        "design": run.design,
        "is_own": sees(request.user, run.design),
    }
    if run.is_finished:
        summary = Summary.of(run.book, run.content, run.report)
        query, only_open = request.GET.get("q", "").strip(), "open" in request.GET
        shown = [
            checked
            for checked in summary.checked.values()
            if query.casefold() in checked.name.casefold()
            and not (only_open and checked.verdict is Verdict.PASS)
        ]
        context |= {
            "summary": summary,
            "page": Paginator(shown, MEMBERS_TO_A_PAGE).get_page(request.GET.get("page")),
            "query": query,
            "only_open": only_open,
            "others": _others(request, run).values("pk", "number", "outcome"),
            "has_paper": run.papers.filter(language=languages.active()).exists(),
        }
    return render(request, "calculations/run.html", context)


def file(request: PageRequest, id: UUID) -> FileResponse:
    return downloads.design_file(run_for(request, id).content)


def comparison(request: PageRequest, id: UUID) -> HttpResponse:
    """Against the run that `?with=` names, or else the latest other run of the same design."""
    run = run_for(request, id)
    try:
        named = request.GET.get("with")
        other = run_for(request, UUID(named)) if named else _others(request, run).first()
    except ValueError:
        raise Http404 from None
    if other is None or not (run.is_finished and other.is_finished):
        return redirect(run)
    before, after = sorted((run, other), key=lambda one: one.created_at)
    context = {"run": run, "before": before, "after": after, "changes": runs.compare(before, after)}
    return render(request, "calculations/comparison.html", context)


def report(request: PageRequest, id: UUID) -> HttpResponseBase:
    run = run_for(request, id)
    if request.method == "POST":
        try:
            return redirect(runs.order_report(run, by=request.user))
        except Refused as refusal:
            messages.error(request, str(refusal))
            return redirect(run)
    paper = run.paper
    if paper is None:
        raise Http404
    return pdf_page(request, paper, paper.filename)


def _others(request: PageRequest, run: Run) -> RunQuerySet:
    visible = Run.objects.visible_to(request.user)
    return visible.filter(design=run.design_id).exclude(pk=run.pk).exclude(outcome="")
