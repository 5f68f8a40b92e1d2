from functools import partial
from uuid import UUID

from django.db.models import OuterRef, Subquery
from django.http import FileResponse, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from calculations import designs, downloads
from calculations.forms import CopyForm, VesselForm
from calculations.models import Design, Run
from calculations.views.lookups import book_for, design_for
from infrastructure.pages import form_page, page_of, posted
from rulebooks import books


def listing(request: PageRequest) -> HttpResponse:
    require(request.user, "design")
    query = request.GET.get("q", "").replace("\0", "").strip()
    last = Run.objects.filter(design=OuterRef("pk")).order_by("-number")[:1]
    rows = (
        Design.objects.visible_to(request.user)
        .filter(name__icontains=query)
        .defer("content")
        .annotate(
            last_outcome=Subquery(last.values("outcome")),
            last_fingerprint=Subquery(last.values("fingerprint")),
        )
    )
    context = {"page": page_of(request, rows), "query": query}
    return render(request, "calculations/designs.html", context)


def new(request: PageRequest) -> HttpResponse:
    require(request.user, "design")
    book = book_for(request.GET.get("book") or next(iter(books.installed())))
    return form_page(
        request,
        VesselForm(book, **posted(request)),
        partial(designs.start, book, by=request.user),
        title=_("New design"),
        lead=_("It starts with the book's usual members, and what the book requires of each."),
        button=_("Start the design"),
        back=reverse("designs"),
        open_result=True,
        template="calculations/new_design.html",
        book=book,
        books=books.installed().values(),
    )


def copy(request: PageRequest, id: UUID) -> HttpResponse:
    design = design_for(request, id)
    return form_page(
        request,
        CopyForm(**posted(request)),
        partial(designs.copy, design, by=request.user),
        title=_("Copy %(name)s") % {"name": design.name},
        lead=_("The copy has the particulars and members as last saved, and no runs."),
        button=_("Copy the design"),
        back=design.get_absolute_url(),
        done=_("This is the copy."),
        open_result=True,
    )


def file(request: PageRequest, id: UUID) -> FileResponse:
    return downloads.design_file(design_for(request, id).content)


def schedule(request: PageRequest, id: UUID) -> FileResponse:
    design = design_for(request, id)
    return downloads.schedule(design.book, design.content)
