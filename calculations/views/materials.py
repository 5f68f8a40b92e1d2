from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from calculations import materials
from calculations.forms import MaterialChoiceForm, MaterialForm
from calculations.models import Material
from calculations.views.lookups import book_for, design_for
from calculations.wording import spelt, worded
from infrastructure.pages import form_page, posted
from rulebooks import books
from rulebooks.books import Book
from rulebooks.forms import describe, summary
from rulebooks.inputs import AnyMember


def listing(request: PageRequest) -> HttpResponse:
    require(request.user, "design")
    library = list(Material.objects.visible_to(request.user))
    shelves = [
        _shelf(book, model, library)
        for book in books.installed().values()
        for model in book.library
    ]
    return render(request, "calculations/materials.html", {"shelves": shelves})


def new(request: PageRequest, book: str, kind: str) -> HttpResponse:
    require(request.user, "design")
    found = book_for(book)
    model = found.kinds.get(kind)
    if model is None or model not in found.library:
        raise Http404
    return form_page(
        request,
        MaterialForm(model, **posted(request)),
        partial(materials.add, found, kind, by=request.user),
        title=_("New %(kind)s") % {"kind": spelt(kind).lower()},
        lead=worded(summary(model)),
        button=_("Add to the library"),
        back=reverse("materials"),
    )


def change(request: PageRequest, id: UUID) -> HttpResponse:
    material = _material_for(request, id)
    model = material.book.kinds[material.kind]
    return form_page(
        request,
        MaterialForm(model, **posted(request), initial=material.member),
        partial(materials.change, material, by=request.user),
        title=material.name,
        lead=_("A design keeps the properties that it copied, until you copy them again."),
        button=_("Save"),
        back=reverse("materials"),
        template="calculations/material.html",
        material=material,
    )


def remove(request: PageRequest, id: UUID) -> HttpResponse:
    material = _material_for(request, id)
    return form_page(
        request,
        forms.Form(**posted(request)),
        partial(materials.remove, material, by=request.user),
        title=_("Remove %(name)s from the library") % {"name": material.name},
        lead=_("Designs and runs keep their own copies."),
        button=_("Remove"),
        back=reverse("materials"),
    )


def choose(request: PageRequest, id: UUID) -> HttpResponse:
    """The library beside what a design has copied from it."""
    design = design_for(request, id)
    library = Material.objects.visible_to(request.user).filter(rulebook=design.rulebook)
    copies = {member["name"]: member for member in design.content["members"]}
    return form_page(
        request,
        MaterialChoiceForm(library, **posted(request), initial={"version": design.version}),
        partial(materials.copy_into, design, by=request.user),
        title=_("Materials"),
        button=_("Copy into the design"),
        back=design.get_absolute_url(),
        done=_("The materials are among the design's members. Lay-ups can now name them."),
        template="calculations/design_materials.html",
        design=design,
        rows=[(material, copies.get(material.name)) for material in library],
        ticked=request.POST.getlist("materials"),
    )


def _material_for(request: PageRequest, id: UUID) -> Material:
    return get_object_or_404(Material.objects.visible_to(request.user), id=id)


def _shelf(book: Book, model: type[AnyMember], library: list[Material]) -> dict[str, Any]:
    """A table of one kind, with the figures that every entry must state."""
    columns = [spec for spec in describe(model) if spec.required and spec.unit]
    rows = [
        (material, [f"{material.properties[spec.name]:g}" for spec in columns])
        for material in library
        if (material.rulebook, material.kind) == (book.id, model.kind)
    ]
    return {"book": book, "kind": model.kind, "columns": columns, "rows": rows}
