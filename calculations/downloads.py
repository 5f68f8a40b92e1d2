"""A design as a file, for the pages and the API alike."""

from io import BytesIO
from typing import Any

from django.http import FileResponse
from django.utils.text import slugify

from calculations.designs import as_file
from calculations.wording import phrased
from rulebooks.books import Book

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def design_file(content: dict[str, Any]) -> FileResponse:
    return _attachment(as_file(content), f"{_stem(content)}.json", "application/json")


def schedule(book: Book, content: dict[str, Any] | None = None) -> FileResponse:
    """A design's members as a spreadsheet or, without a design, the book's template."""
    from calculations.schedules import write_schedule

    name = f"{_stem(content)}-members.xlsx" if content else f"{book.id}-template.xlsx"
    members = content["members"] if content else []
    return _attachment(write_schedule(book, members, phrased), name, XLSX)


def _stem(content: dict[str, Any]) -> str:
    return slugify(content["vessel"]["name"], allow_unicode=True) or "design"


def _attachment(content: bytes, name: str, content_type: str) -> FileResponse:
    return FileResponse(
        BytesIO(content), as_attachment=True, filename=name, content_type=content_type
    )
