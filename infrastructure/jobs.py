"""Durable jobs. A task takes its subject, and must be safe to run twice."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import timedelta
from functools import partial
from typing import Any, TypeVar

from celery import shared_task
from django.db import DatabaseError, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from infrastructure import disk
from infrastructure.errors import Refused
from infrastructure.languages import ENGLISH
from infrastructure.models import Entity, Job

logger = logging.getLogger(__name__)

HEARTBEAT = timedelta(seconds=5)
# A running job that is silent this long has lost its worker; a queued one, perhaps its message.
STALLED_AFTER = timedelta(seconds=30)
MAX_ATTEMPTS = 3
# For each sweep, so that a backlog leaves room for what somebody is waiting for.
RESENT_AT_ONCE = 5
# Each queue has its own worker, so that a check never waits behind a report.
QUICK, SLOW = "quick", "slow"

E = TypeVar("E", bound=Entity)
_tasks: dict[str, Callable[[Any], None]] = {}
_names: dict[Callable[[Any], None], str] = {}
_queues: dict[str, str] = {}
_unhurried = ContextVar("unhurried", default=False)
_languages: dict[str, Callable[[Any], str]] = {}
_running: ContextVar[QuerySet[Job] | None] = ContextVar("running", default=None)


def task(
    name: str, queue: str = SLOW, *, language: Callable[[Any], str] = lambda subject: ENGLISH
) -> Callable[[Callable[[E], None]], Callable[[E], None]]:
    """Register a function in an app's `tasks` module. Jobs store the name, so it never changes.

    `language` is asked, with the subject, which language the job is to run in.
    """

    def register(function: Callable[[E], None]) -> Callable[[E], None]:
        _tasks[name], _names[function], _queues[name] = function, name, queue
        _languages[name] = language
        return function

    return register


def queue_of(name: str) -> str:
    return _queues.get(name, SLOW)


def enqueue(function: Callable[[E], None], subject: E) -> Job:
    """Write the job in the caller's transaction, and tell the worker once that commits."""
    name = _names[function]
    job = Job.objects.create(task=name, subject=subject, language=_languages[name](subject))
    if not _unhurried.get():
        transaction.on_commit(partial(_send, job))
    return job


@contextmanager
def unhurried(first: tuple[str, ...]) -> Iterator[None]:
    """Leave this block's jobs to the sweeper: those tasks first, and the newest of each first."""
    token, start = _unhurried.set(True), timezone.now()
    try:
        yield
    finally:
        _unhurried.reset(token)
    left = Job.objects.filter(status=Job.Status.QUEUED, created_at__gte=start)
    ranked = sorted(left.order_by("-created_at"), key=lambda j: (*first, j.task).index(j.task))
    for age, job in enumerate(reversed(ranked)):
        job.touched_at = start - STALLED_AFTER - timedelta(seconds=age)
    Job.objects.bulk_update(ranked, ["touched_at"])


def retry(job: Job) -> None:
    failed = Job.objects.filter(pk=job.pk, status=Job.Status.FAILED)
    if not failed.update(status=Job.Status.QUEUED, attempts=0, error="", touched_at=timezone.now()):
        raise Refused(_("Only a failed job can be tried again."))
    job.refresh_from_db()
    transaction.on_commit(partial(_send, job))


def report_progress(done: int, total: int) -> None:
    """Called by a long task, so that its page can show how far it is."""
    if (attempt := _running.get()) is not None:
        attempt.update(percent=100 * done // max(total, 1), touched_at=timezone.now())


@shared_task(name="jobs.run")
def run(job_id: str) -> None:
    claimed = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED).update(
        status=Job.Status.RUNNING, attempts=F("attempts") + 1, touched_at=timezone.now()
    )
    if not claimed:
        return
    job = Job.objects.get(pk=job_id)
    attempt = Job.objects.filter(pk=job_id, status=Job.Status.RUNNING, attempts=job.attempts)
    try:
        with _alive(attempt), translation.override(job.language):
            _tasks[job.task](job.subject)
    except Exception as error:
        logger.exception("Job %s failed", job, extra={"job": job_id})
        if disk.is_full():
            # No fault of the job's. The sweeper sends it again until there is room.
            attempt.update(status=Job.Status.QUEUED, attempts=F("attempts") - 1)
        else:
            attempt.update(status=Job.Status.FAILED, error=str(error) or type(error).__name__)
    else:
        Job.objects.filter(pk=job_id).update(status=Job.Status.DONE, error="", percent=None)


@shared_task(name="jobs.sweep")
def sweep() -> None:
    """Send stalled jobs again, and give up on one that keeps taking its worker down."""
    now = timezone.now()
    stalled = Job.objects.filter(
        status__in=[Job.Status.QUEUED, Job.Status.RUNNING], touched_at__lt=now - STALLED_AFTER
    )
    stalled.filter(status=Job.Status.RUNNING, attempts__gte=MAX_ATTEMPTS).update(
        status=Job.Status.FAILED, error=_("The worker stopped each time that it took this job.")
    )
    for job in stalled.order_by("touched_at")[:RESENT_AT_ONCE]:
        if stalled.filter(pk=job.pk).update(status=Job.Status.QUEUED, touched_at=now):
            _send(job)


def _send(job: Job) -> None:
    try:
        run.apply_async((str(job.pk),), queue=queue_of(job.task))
    except Exception:
        logger.warning("The broker did not take job %s; the sweeper will resend it", job)


@contextmanager
def _alive(attempt: QuerySet[Job]) -> Iterator[None]:
    """Show the sweeper that the job still has a worker."""
    finished = threading.Event()

    def beat() -> None:
        while not finished.wait(HEARTBEAT.total_seconds()):
            try:
                attempt.update(touched_at=timezone.now())
            except DatabaseError:
                logger.warning("A job's heartbeat was not recorded")
            finally:
                connection.close()

    threading.Thread(target=beat, daemon=True).start()
    token = _running.set(attempt)
    try:
        yield
    finally:
        _running.reset(token)
        finished.set()
