from uuid import UUID

from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.access import PageRequest
from calculations.models import Design, Run
from rulebooks import books
from rulebooks.books import Book


def design_for(request: PageRequest, id: UUID) -> Design:
    return get_object_or_404(Design.objects.visible_to(request.user), id=id)


def run_for(request: PageRequest, id: UUID) -> Run:
    return get_object_or_404(Run.objects.visible_to(request.user), id=id)


def book_for(id: str) -> Book:
    if id not in books.installed():
        raise Http404
    return books.installed()[id]
