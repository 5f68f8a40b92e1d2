"""The lines of an inbox, and the ways to make them from rows.

A tray's query is compiled once. It takes the ids of projects that the person may see.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, TypeVar
from uuid import UUID

from django.db.models import Model, QuerySet

from approval.models import Project

M = TypeVar("M", bound=Model)
Projects = dict[UUID, Project]


@dataclass(frozen=True)
class Item:
    project: Project | None
    text: str
    url: str
    since: datetime | None = None
    due: date | None = None


# By title, in the order in which they are shown.
Trays = dict[str, Iterable[Item]]


def by_id(projects: QuerySet[Project]) -> Projects:
    """With no more of each than a line needs."""
    needed = projects.only("name", "number", "rulebook", "scheme_key", "features")
    return {project.pk: project for project in needed}


def ids_of(projects: QuerySet[Project]) -> list[UUID]:
    return list(projects.order_by().values_list("pk", flat=True))


def oldest_first(rows: QuerySet[M], *related: str) -> QuerySet[M]:
    return rows.select_related("project", *related).order_by("created_at")


def listed(rows: Iterable[Any], quoting: str = "") -> Iterator[Item]:
    """A line for each row, with the words of the field `quoting`."""
    for row in rows:
        name = str(row)
        text = name[:1].upper() + name[1:] + (f": {getattr(row, quoting)}" if quoting else "")
        yield Item(row.project, text, row.get_absolute_url(), row.created_at)


def counted(projects: Projects, ids: Iterable[UUID], text: str, page: str) -> Iterator[Item]:
    """A line for each project whose id occurs, with how often it does."""
    counts = Counter(ids)
    for id, project in projects.items():
        if id in counts:
            yield Item(project, text % counts[id], project.url(page))
