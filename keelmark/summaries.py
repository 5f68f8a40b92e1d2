"""Keeps the inbox, the stage and the project's page ready from one action to the next.

An action marks its project's summary stale, in its own transaction. The worker derives it again
within a second or two, and a page that comes sooner derives it itself. So nothing out of date is
ever shown. No gate reads a summary: the apps that hold them cannot import this one.
"""

import logging
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import astuple
from datetime import date
from functools import cache
from importlib.metadata import version
from typing import Any
from uuid import UUID

from django.db import OperationalError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import F, QuerySet
from django.dispatch import receiver
from django.utils import translation

from accounts import audit
from accounts.models import AuditEntry, Society
from approval.models import Project
from approval.models.assignments import Assignment
from calculations.models import Design
from certificates import readiness
from infrastructure import languages
from infrastructure.errors import Blocker
from keelmark import errands, flags, stages
from keelmark.models import Errand, Summary
from rulebooks import books
from surveys.models import YardApproval

logger = logging.getLogger(__name__)

AT_ONCE = 100


@receiver(audit.recorded)
def _outdate_on_action(entry: AuditEntry, subject: object, **_signal: Any) -> None:
    rows = Summary.objects.all()
    if isinstance(subject, Design):
        _outdate(rows.filter(project__design=subject), awaits_worker=True)
    elif isinstance(subject, YardApproval):
        _outdate(rows.filter(project__yard=subject.yard_id), awaits_worker=True)
    elif id := entry.project_id:
        if not _outdate(rows.filter(project=id), awaits_worker=True):
            rows.create(project_id=id, release=_release(), awaits_worker=True)
        # A lot is measured against the calculation of the type that it rests on.
        _outdate(rows.filter(project__rests_on=id), awaits_worker=True)
        # A builder's code is issued on one project, and serves all of the yard's.
        if isinstance(subject, Project) and entry.action == "issued a builder's code for":
            _outdate(rows.filter(project__yard=subject.yard_id), awaits_worker=True)


def _outdate(rows: QuerySet[Summary], **fields: Any) -> int:
    return rows.update(
        version=F("version") + 1, is_stale=True, blockers={}, blockers_lapse=None, **fields
    )


def stale(projects: QuerySet[Project]) -> list[UUID]:
    """A project whose book is not installed cannot be derived, and must not hold up the others."""
    rows = projects.filter(summary__is_stale=True).order_by().values_list("pk", "rulebook")
    return [id for id, rulebook in rows if rulebook in books.installed()]


def refresh(ids: list[UUID]) -> list[Errand]:
    """Derive these projects' errands and stages, and keep them unless an action has come since."""
    projects = list(Project.objects.filter(pk__in=ids).select_related("summary"))
    batch = errands.Batch(projects)
    found = errands.derive(batch)
    building, under_review = stages.building(batch), defaultdict(list)
    for review in batch.reviews:
        under_review[review.revision.project_id].append(str(review.pk))
    with _if_possible():
        # A locked row is being outdated or refreshed. As this never waits, it cannot deadlock.
        rows = Summary.objects.filter(pk__in=ids, is_stale=True).select_for_update(skip_locked=True)
        versions = dict(rows.values_list("pk", "version"))
        kept = {each.pk for each in projects if versions.get(each.pk) == each.summary.version}
        Errand.objects.filter(project__in=kept).delete()
        Errand.objects.bulk_create(errand for errand in found if errand.project_id in kept)
        fresh = [
            Summary(
                pk=id, is_stale=False, is_building=id in building, under_review=under_review[id]
            )
            for id in kept
        ]
        Summary.objects.bulk_update(fresh, ["is_stale", "is_building", "under_review"])
    return found


def reviews_of(project: Project) -> list[Assignment]:
    """Those that are open. The project is one read with `select_related("summary")`."""
    summary: Summary | None = getattr(project, "summary", None)
    if summary is None or summary.is_stale:
        reviews = Assignment.objects.within([project]).open()
    elif summary.under_review:
        reviews = Assignment.objects.filter(pk__in=summary.under_review)
    else:
        return []
    needed = ("revision__label", "revision__document__number", "revision__document__title")
    reviews = reviews.select_related("revision__document").only("discipline", "due", *needed)
    return list(reviews.with_assignee())


def work_of(project: Project, today: date) -> list[Blocker]:
    """`readiness.work`, for display. The project is one read with `select_related("summary")`."""
    summary: Summary | None = getattr(project, "summary", None)
    if summary is None:
        return readiness.work(project)
    if summary.blockers_lapse and summary.blockers_lapse <= today:
        summary.blockers = {}
    language = languages.active()
    if language in summary.blockers:
        return [Blocker(*fields) for fields in summary.blockers[language]]
    found = readiness.work(project)
    summary.blockers[language] = [astuple(blocker) for blocker in found]
    lapse = readiness.next_change(project, today)
    with _if_possible():
        unchanged = Summary.objects.filter(pk=summary.pk, version=summary.version)
        unchanged.update(blockers=summary.blockers, blockers_lapse=lapse)
    return found


def catch_up(seconds: float) -> None:
    """Derive what actions have outdated. Once the time is up, no further project is begun."""
    end = time.monotonic() + seconds
    if ids := stale(Project.objects.all())[:AT_ONCE]:
        refresh(ids)
    waiting = Summary.objects.filter(awaits_worker=True)
    for id in waiting.values_list("pk", flat=True)[:AT_ONCE]:
        # Taken off the list first, so that one that raises does not stand in the others' way.
        if waiting.filter(pk=id).update(awaits_worker=False):
            _prepare_page(Project.objects.select_related("summary").get(pk=id))
        if time.monotonic() > end:
            return


def _prepare_page(project: Project) -> None:
    if project.is_under_way:
        today = Society.current().today()
        for language, _name in languages.spoken():
            with translation.override(language):
                work_of(project, today)


def rebuild(*, everything: bool = False) -> None:
    """Set the lists' flags, and give every project a summary of this release.

    Its blockers wait for its page's first view.
    """
    flags.rebuild()
    rows = Summary.objects.all()
    _outdate(rows if everything else rows.exclude(release=_release()), release=_release())
    lacking = Project.objects.filter(summary=None).values_list("pk", flat=True)
    new = (Summary(project_id=id, release=_release()) for id in lacking)
    Summary.objects.bulk_create(new, ignore_conflicts=True)
    ids = stale(Project.objects.all())
    for start in range(0, len(ids), AT_ONCE):
        refresh(ids[start : start + AT_ONCE])


def after_migrating(plan: list[Any] | None = None, **_signal: Any) -> None:
    """This stands in for a data migration, which could not run the code that derives a summary."""
    if plan is None:
        return  # The tables were only emptied.
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        return  # The tables are not yet, or no longer, those of the code.
    rebuild(everything=bool(plan))


@cache
def _release() -> str:
    of_books = (f"{id} {book.version}" for id, book in sorted(books.installed().items()))
    return ", ".join([version("keelmark"), *of_books])


@contextmanager
def _if_possible() -> Iterator[None]:
    """A page must still show when the database takes no writes, as with a full disk."""
    try:
        with transaction.atomic():
            yield
    except OperationalError as error:
        logger.warning("A summary was not kept: %s", error)
