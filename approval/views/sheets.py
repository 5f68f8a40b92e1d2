"""What the viewer fetches: 202 while the worker draws it, and 409 with the cause if it cannot."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404

from accounts.access import PageRequest
from approval import sheets
from approval.models import Revision
from infrastructure.errors import Refused


def tile(request: PageRequest, id: UUID, **which: int) -> HttpResponse:
    return _answer(sheets.tile, _revision(request, id), **which)


def thumbnail(request: PageRequest, id: UUID, page: int) -> HttpResponse:
    return _answer(sheets.thumbnail, _revision(request, id), page)


def changes(request: PageRequest, id: UUID, page: int, old: UUID, old_page: int) -> HttpResponse:
    return _answer(sheets.changes, _revision(request, id), page, _revision(request, old), old_page)


def _revision(request: PageRequest, id: UUID) -> Revision:
    return get_object_or_404(Revision.objects.visible_to(request.user), id=id)


def _answer(function: Callable[..., Any], *args: object, **kwargs: object) -> HttpResponse:
    try:
        return sheets.respond(function(*args, **kwargs))
    except Refused as refusal:
        return JsonResponse({"detail": str(refusal)}, status=409)
