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
        if chosen in TITLES:
            found = finding.find(query, by=request.user, kind=chosen)
            page = context["page"] = page_of(request, found.values_list("pk", flat=True))
            ids, shown = {chosen: list(page)}, len(page)
        else:
            # One more than is shown tells whether there are more.
            ids = finding.first_of_each_kind(query, FIRST_FEW + 1, by=request.user)
            shown = FIRST_FEW
    except ValidationError as error:
        context["problem"] = error.messages[0]
        return render(request, "keelmark/search.html", context, status=400)
    hits = finding.hits((id for of_kind in ids.values() for id in of_kind[:shown]), query)
    for kind in filter(ids.get, TITLES):
        section = {"kind": kind, "title": TITLES[kind], "has_more": len(ids[kind]) > shown}
        context["sections"].append(section | {"hits": [h for h in hits if h.passage.kind == kind]})
    return render(request, "keelmark/search.html", context)
