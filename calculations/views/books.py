from collections import Counter
from functools import partial

from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from calculations import downloads, readings
from calculations.forms import AdoptionForm
from calculations.models import Adoption
from calculations.views.lookups import book_for
from calculations.wording import worded
from infrastructure.pages import form_page, posted
from rulebooks import books
from rulebooks.forms import describe, summary
from rulebooks.procedure import Status, place_in_book


def listing(request: PageRequest) -> HttpResponse:
    return render(request, "calculations/books.html", {"books": books.installed().values()})


def register(request: PageRequest, book: str) -> HttpResponse:
    found = book_for(book)
    query, status = request.GET.get("q", "").strip(), request.GET.get("status", "")
    counts = Counter(clause.status for clause in found.clauses)
    milestones = {m.key: m.title for scheme in found.schemes for m in scheme.milestones}
    context = {
        "book": found,
        "query": query,
        "status": status,
        "counts": [(one.value, counts[one]) for one in Status],
        "rows": [
            (clause, milestones.get(clause.milestone), found.features.get(clause.feature))
            for clause in sorted(found.clauses, key=place_in_book)
            if status in ("", clause.status)
            and query.casefold() in f"{clause.clause} {clause.subject}".casefold()
        ],
    }
    return render(request, "calculations/register.html", context)


def doubts(request: PageRequest, book: str) -> HttpResponse:
    found = book_for(book)
    adopted = readings.adopted(found)
    history = Adoption.objects.filter(rulebook=found.id).select_related("adopted_by").reverse()
    context = {
        "book": found,
        "choices": [
            (reading, adopted.get(reading.key), [a for a in history if a.reading == reading.key])
            for reading in found.readings
            if reading.options
        ],
        "others": [reading for reading in found.readings if not reading.options],
    }
    return render(request, "calculations/readings.html", context)


def adopt(request: PageRequest, book: str, reading: str) -> HttpResponse:
    require(request.user, "administer")
    found = book_for(book)
    doubt = found.reading(reading)
    if doubt is None or not doubt.options:
        raise Http404
    effect = _("Later runs follow this decision. Earlier runs stay as they were.")
    initial = {"option": readings.adopted(found).get(reading, "")}
    return form_page(
        request,
        AdoptionForm(doubt, **posted(request), initial=initial),
        partial(readings.adopt, found, reading, by=request.user),
        title=_("Adopt a reading of %(clause)s") % {"clause": doubt.clause},
        lead=f"{worded(doubt.note)}\n\n{effect}",
        button=_("Record the decision"),
        back=reverse("readings", args=[book]),
        done=effect,
    )


def reference(request: PageRequest, book: str) -> HttpResponse:
    found = book_for(book)
    models = {"vessel": found.vessel, **found.kinds}
    kinds = [(kind, summary(model), describe(model)) for kind, model in models.items()]
    return render(request, "calculations/reference.html", {"book": found, "kinds": kinds})


def template(request: PageRequest, book: str) -> FileResponse:
    return downloads.schedule(book_for(book))
