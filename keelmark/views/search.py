from collections.abc import Iterable
from typing import Any

from django.core.exceptions import ValidationError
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
    shown: Iterable[int]
    if chosen in TITLES:
        shown = page = page_of(request, found.filter(kind=chosen).values_list("pk", flat=True))
        counts = {chosen: page.paginator.count}
        context["page"] = page
    else:
        shown, counts = finding.first_of_each_kind(found, FIRST_FEW)
    hits = finding.hits(shown, query)
    for kind in filter(counts.get, TITLES):
        of_kind = [hit for hit in hits if hit.passage.kind == kind]
        section = {"kind": kind, "title": TITLES[kind], "count": counts[kind], "hits": of_kind}
        context["sections"].append(section)
    return render(request, "keelmark/search.html", context)
