"""The lines of an inbox, and the ways to make them from rows."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any
from uuid import UUID

from django.db.models import Count, QuerySet

from approval.models import Project

Projects = QuerySet[Project]


@dataclass(frozen=True)
class Item:
    project: Project | None
    text: str
    url: str
    since: datetime | None = None
    due: date | None = None


# By title, in the order in which they are shown.
Trays = dict[str, Iterable[Item]]


def listed(rows: QuerySet[Any], *related: str, quoting: str = "") -> Iterator[Item]:
    """A line for each row, the oldest first, with the words of the field `quoting`."""
    for row in rows.select_related("project", *related).order_by("created_at"):
        name = str(row)
        text = name[:1].upper() + name[1:] + (f": {getattr(row, quoting)}" if quoting else "")
        yield Item(row.project, text, row.get_absolute_url(), row.created_at)


def counted(
    projects: Projects, rows: QuerySet[Any], path: str, text: str, page: str
) -> Iterator[Item]:
    """A line for each project that has rows, with their number."""
    counts = dict(rows.order_by().values_list(path).annotate(Count("pk", distinct=True)))
    for project in projects.filter(pk__in=counts):
        yield Item(project, text % counts[project.pk], project.url(page))


def by_project(rows: QuerySet[Any], field: str) -> dict[UUID, set[str]]:
    values = defaultdict(set)
    for project, value in rows.values_list("project", field):
        values[project].add(value)
    return values
