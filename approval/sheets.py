"""Pictures of a revision's sheets. Each function gives None while the worker draws its answer."""

import json
from functools import partial
from typing import Any

from django.http import Http404, HttpResponse, JsonResponse
from django.utils.translation import gettext as _

from approval.models import Revision
from approval.tasks import sheets as worker
from infrastructure import cache
from infrastructure.pdf.raster import WHOLE_PAGE

# Level n cuts a sheet into 2ⁿ by 2ⁿ tiles. The last gives 327 dpi on the largest sheet of a PDF.
LAST_LEVEL = 5


def tile(
    revision: Revision, page: int, level: int = 0, column: int = 0, row: int = 0
) -> bytes | None:
    _require_page(revision, page)
    if not (0 <= level <= LAST_LEVEL and 0 <= column < 2**level and 0 <= row < 2**level):
        raise Http404(_("The sheet has no such tile."))
    which = (str(revision.pk), page, level, column, row)
    return cache.get(worker.tile_key(*which), partial(worker.draw_tile.delay, *which))


def thumbnail(revision: Revision, page: int) -> bytes | None:
    _require_page(revision, page)
    first = page - (page - 1) % worker.THUMBNAILS_AT_ONCE
    last = min(first + worker.THUMBNAILS_AT_ONCE - 1, revision.pages)
    return cache.get(
        worker.thumbnail_key(revision.pk, page),
        partial(worker.draw_thumbnails.delay, str(revision.pk), first, last),
        lot=worker.thumbnail_key(revision.pk, first),
    )


def changes(revision: Revision, page: int, old: Revision, old_page: int) -> dict[str, Any] | None:
    """Where the old sheet lies on the new one, and what differs. Either sheet may be lacking."""
    _require_comparable(revision, old)
    is_new, is_old = 1 <= page <= revision.pages, 1 <= old_page <= old.pages
    if is_new != is_old:
        whole = {"kind": "added" if is_new else "removed", "region": WHOLE_PAGE}
        return {"old_sheet": WHOLE_PAGE, "changes": [whole]}
    found = _comparison(revision, page, old, old_page, "json")
    return json.loads(found) if found else None


def overlay(revision: Revision, page: int, old: Revision, old_page: int) -> bytes | None:
    _require_comparable(revision, old)
    return _comparison(revision, page, old, old_page, "png")


def comparable(revision: Revision) -> list[Revision]:
    """The earlier revisions that it can be laid over, newest first."""
    return [
        other
        for other in reversed(revision.document.revisions.all())
        if revision.is_viewable and other.is_viewable and other.sequence < revision.sequence
    ]


def respond(answer: bytes | dict[str, Any] | None) -> HttpResponse:
    if answer is None:
        return HttpResponse(status=202, headers={"Retry-After": "1", "Cache-Control": "no-store"})
    # A revision never changes, so the browser may keep what it has been shown.
    headers = {"Cache-Control": "private, max-age=3600"}
    if isinstance(answer, bytes):
        return HttpResponse(answer, "image/png", headers=headers)
    return JsonResponse(answer, headers=headers)


def _comparison(
    revision: Revision, page: int, old: Revision, old_page: int, suffix: str
) -> bytes | None:
    _require_page(revision, page)
    _require_page(old, old_page)
    which = (str(revision.pk), page, str(old.pk), old_page)
    lot = worker.comparison_key(*which)
    return cache.get(f"{lot}.{suffix}", partial(worker.draw_comparison.delay, *which), lot=lot)


def _require_page(revision: Revision, page: int) -> None:
    if not (revision.is_viewable and 1 <= page <= revision.pages):
        raise Http404(_("The revision has no such sheet."))


def _require_comparable(revision: Revision, old: Revision) -> None:
    if old not in comparable(revision):
        raise Http404(_("Only an earlier, viewable revision of the drawing can be laid over it."))
