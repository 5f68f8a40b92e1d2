"""The everyday pages and lists, with 1,000 projects and with 10,000."""

import json
from collections.abc import Iterator
from functools import partial
from typing import Any
from urllib.parse import urlsplit

from django.db.backends.base.base import BaseDatabaseWrapper

from accounts.models import User
from approval.models import Project
from benchmarks import first_views, lists, postgresql
from benchmarks.fleet import Fleet
from benchmarks.harness import Bench, Figure, Work, ratio, wall_seconds
from keelmark.demo.cast import Cast

_ratio = partial(ratio, rounds=9, seconds=wall_seconds)
_OUTDATED_BY_ACTIONS = (
    "Inbox of the yard",
    "Inbox of the reviewer",
    "Project page",
    "Register of drawings",
)


def measure(bench: Bench) -> Iterator[Figure]:
    fleet = Fleet.found(bench.cast)
    bare, asked = bench.bare_page(), visits(bench.cast)
    pages = {name: bench.request(user, path) for name, (user, path) in asked.items()}
    far, first = "/api/v1/revisions/?page=300", "/api/v1/documents/"
    pages["API revisions, far along by next"] = _next(bench, bench.cast.reviewer, far)
    pages["API documents, yard, second page"] = _next(bench, bench.cast.yard, first)
    for name, page in pages.items():
        yield _ratio(f"{name} / bare page", page, bare, limit=8)
    # The copy holds the same sessions, so that the very same requests go to both.
    large = postgresql.copy_as("large")
    with postgresql.using(large):
        fleet.add(range(1, 10))
    for name, page in pages.items():
        yield _ratio(f"{name}: 10,000 / 1,000", partial(_on, large, page), page, limit=1.3)
    large.close()
    kept = {name: pages[name] for name in _OUTDATED_BY_ACTIONS}
    comment = _in_review(bench.cast).comments.get(status="open")
    yield from first_views.measure(kept, bare, comment, bench.cast.reviewer)


def _in_review(cast: Cast) -> Project:
    rejected = Project.objects.filter(yard=cast.yard.organisation, comments__status="open")
    return rejected.earliest("created_at")


def visits(cast: Cast) -> dict[str, tuple[User, str]]:
    yard, reviewer = cast.yard, cast.reviewer
    project = _in_review(cast)
    roles = ("yard", "owner", "reviewer", "surveyor", "certifier", "admin")
    found = {f"Inbox of the {role}": (getattr(cast, role), "/") for role in roles}
    found |= {
        "Project page": (reviewer, project.url("project")),
        "Register of drawings": (reviewer, project.url("drawings")),
        "Search for a hull number": (reviewer, f"/search/?q={project.hull_number}"),
        "Search for a common word, yard": (yard, "/search/?q=bulkhead"),
        "Search for a common word, society": (reviewer, "/search/?q=bulkhead"),
        "Search, all the pages with a common word": (reviewer, "/search/?q=bulkhead&kind=page"),
        "List of projects, yard": (yard, "/projects/"),
        "List of projects, society": (reviewer, "/projects/"),
    }
    found |= lists.visits(cast, project)
    for rows in ("entries", "documents", "revisions", "comments"):
        found[f"API {rows} of a project"] = (yard, f"/api/v1/{rows}/?project={project.pk}")
    return found | {
        "API open reviews, society": (reviewer, "/api/v1/reviews/?open=true"),
        "API open reviews, yard": (yard, "/api/v1/reviews/?open=true"),
        "API search for a common word": (reviewer, "/api/v1/search/?q=bulkhead"),
    }


def _next(bench: Bench, user: User, path: str) -> Work:
    """The page that follows this one, as a client that pages through the whole list asks for it."""
    body: Any = bench.request(user, path)()
    link = urlsplit(json.loads(body)["next"])
    return bench.request(user, f"{link.path}?{link.query}")


def _on(database: BaseDatabaseWrapper, work: Work) -> object:
    with postgresql.using(database):
        return work()
