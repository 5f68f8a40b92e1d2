from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from accounts.access import PageRequest
from infrastructure.pages import page_of
from keelmark.models import Passage
from keelmark.search import finding

TITLES = {
    Passage.Kind.PROJECT.value: _("Projects"),
    Passage.Kind.DRAWING.value: _("Drawings"),
    Passage.Kind.COMMENT.value: _("Comments"),
    Passage.Kind.PAGE.value: _("Inside drawings"),
}
FIRST_FEW = 8


def search(request: PageRequest) -> HttpResponse:
    """The first few of each kind or, with `kind`, all of one."""
    query, chosen = request.GET.get("q", "").strip(), request.GET.get("kind", "")
    context: dict[str, Any] = {"searched": query, "sections": []}
    try:
        found = finding.find(query, by=request.user)
    except ValidationError as error:
        context["problem"] = error.messages[0]
        return render(request, "keelmark/search.html", context, status=400)
    counts = dict(found.order_by().values_list("kind").annotate(Count("pk")))
    kinds = [kind for kind in ([chosen] if chosen in TITLES else TITLES) if kind in counts]
    shown: list[int] = []
    for kind in kinds:
        ids = found.filter(kind=kind).values_list("pk", flat=True)
        if kind == chosen:
            context["page"] = page_of(request, ids)
        shown += context.get("page") or ids[:FIRST_FEW]
    hits = finding.hits(shown, query)
    for kind in kinds:
        of_kind = [hit for hit in hits if hit.passage.kind == kind]
        section = {"kind": kind, "title": TITLES[kind], "count": counts[kind], "hits": of_kind}
        context["sections"].append(section)
    return render(request, "keelmark/search.html", context)
