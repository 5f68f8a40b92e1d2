"""The worker's side of the viewer. What it draws goes to the cache, under the key it is given."""

import json
from dataclasses import asdict
from pathlib import Path
from uuid import UUID

from celery import shared_task

from approval.conversion import pdf_of
from approval.models import Revision
from infrastructure import cache, jobs
from infrastructure.pdf.raster import render_page, render_pages

TILE_PIXELS = 2048
THUMBNAIL_PIXELS = 240
THUMBNAILS_AT_ONCE = 10
# Drawn on arrival, so that a drawing opens without a wait.
SHEETS_AHEAD = 3


def tile_key(revision: UUID | str, page: int, level: int = 0, column: int = 0, row: int = 0) -> str:
    return f"{revision}/{page}-{level}-{column}-{row}.png"


def thumbnail_key(revision: UUID | str, page: int) -> str:
    return f"{revision}/{page}-thumbnail.png"


def comparison_key(revision: UUID | str, page: int, old: UUID | str, old_page: int) -> str:
    return f"{revision}/{page}-against-{old}-{old_page}"


@jobs.task("approval.render_sheets")
def render_sheets(revision: Revision) -> None:
    if pdf := pdf_of(revision):
        pages = range(1, min(revision.pages, SHEETS_AHEAD) + 1)
        images = render_pages(pdf.path, pages, longest_side=TILE_PIXELS)
        for page, image in zip(pages, images, strict=True):
            cache.put(tile_key(revision.pk, page), image)


@shared_task(name="sheets.tile", expires=cache.ORDERED)
def draw_tile(revision: str, page: int, level: int, column: int, row: int) -> None:
    key, side = tile_key(revision, page, level, column, row), 1 / 2**level
    with cache.making(key):
        if not cache.has(key):
            region = (column * side, row * side, side, side)
            image = render_page(_source(revision), page, longest_side=TILE_PIXELS, region=region)
            cache.put(key, image)


@shared_task(name="sheets.thumbnails", expires=cache.ORDERED)
def draw_thumbnails(revision: str, first: int, last: int) -> None:
    with cache.making(thumbnail_key(revision, first)):
        pages = range(first, last + 1)
        images = render_pages(_source(revision), pages, longest_side=THUMBNAIL_PIXELS)
        for page, image in zip(pages, images, strict=True):
            cache.put(thumbnail_key(revision, page), image)


@shared_task(name="sheets.comparison", expires=cache.ORDERED)
def draw_comparison(revision: str, page: int, old: str, old_page: int) -> None:
    from infrastructure.pdf.comparison import Page, compare

    key = comparison_key(revision, page, old, old_page)
    with cache.making(key):
        found = asdict(compare(Page(_source(old), old_page), Page(_source(revision), page)))
        cache.put(f"{key}.png", found.pop("picture"))
        cache.put(f"{key}.json", json.dumps(found).encode())


def _source(revision: str) -> Path:
    pdf = pdf_of(Revision.objects.get(pk=revision))
    assert pdf is not None
    return pdf.path
