import re
from typing import Any

from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from accounts.access import PageRequest
from keelmark.models import Passage
from keelmark.search import finding

TITLES = {
    Passage.Kind.PROJECT.value: _("Projects"),
    Passage.Kind.DRAWING.value: _("Drawings"),
    Passage.Kind.COMMENT.value: _("Comments"),
    Passage.Kind.PAGE.value: _("Inside drawings"),
}
FIRST_FEW, TO_A_PAGE = 8, 50


def search(request: PageRequest) -> HttpResponse:
    """The first few of each kind or, with `kind`, a page of one. The rest is not counted."""
    query, chosen = request.GET.get("q", "").strip(), request.GET.get("kind", "")
    chosen = chosen if chosen in TITLES else ""
    number, size = (_page_number(request), TO_A_PAGE) if chosen else (1, FIRST_FEW)
    context: dict[str, Any] = {"searched": query, "sections": []}
    try:
        # One more than is needed tells whether there are more.
        found = finding.first_of_each_kind(query, number * size + 1, by=request.user, kind=chosen)
    except ValidationError as error:
        context["problem"] = error.messages[0]
        return render(request, "keelmark/search.html", context, status=400)
    pages = {kind: Paginator(ids, size).get_page(number) for kind, ids in found.items()}
    hits = finding.hits((id for page in pages.values() for id in page), query)
    for kind in filter(pages.get, TITLES):
        of_kind = [hit for hit in hits if hit.passage.kind == kind]
        section = {"kind": kind, "title": TITLES[kind], "page": pages[kind], "hits": of_kind}
        context["sections"].append(section)
    context |= {"chosen": chosen, "page": pages.get(chosen)}
    return render(request, "keelmark/search.html", context)


def _page_number(request: PageRequest) -> int:
    asked = request.GET.get("page", "")
    return int(asked) if re.fullmatch("[1-9][0-9]{0,8}", asked) else 1
