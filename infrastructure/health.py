"""Whether each part of an installation works. A check returns what is wrong, or nothing."""

from collections.abc import Callable, Iterable
from datetime import timedelta
from functools import partial

from celery import current_app, shared_task
from django.db import DatabaseError, connection
from django.utils import timezone
from django.utils.translation import gettext_noop

from infrastructure import disk, jobs
from infrastructure.models import Job, Pulse

SILENT_AFTER = timedelta(seconds=60)


@shared_task(name="health.pulse")
def pulse(queue: str) -> None:
    """The scheduler sends this down each queue, so it shows that the whole way is open."""
    Pulse.objects.bulk_create(
        [Pulse(queue=queue, at=timezone.now())],
        update_conflicts=True,
        unique_fields=["queue"],
        update_fields=["at"],
    )


def _database() -> str:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return ""


def _broker() -> str:
    try:
        with current_app.connection_for_write() as broker:
            broker.ensure_connection(max_retries=0)
    except Exception:
        return "does not answer"
    return ""


def _worker(queue: str) -> str:
    lately = timezone.now() - SILENT_AFTER
    # A pulse waits behind a backlog, but then the jobs themselves show that there is a worker.
    busy = Job.objects.filter(status__in=["running", "done"], touched_at__gt=lately)
    is_alive = Pulse.objects.filter(queue=queue, at__gt=lately).exists() or any(
        jobs.queue_of(task) == queue for task in busy.values_list("task", flat=True).distinct()
    )
    return "" if is_alive else "is silent"


CHECKS: dict[str, Callable[[], str]] = {
    "database": _database,
    "broker": _broker,
    "worker": partial(_worker, jobs.QUICK),
    "pdf-worker": partial(_worker, jobs.SLOW),
    "disk": lambda: "is full" if disk.is_full() else "",
}
NAMES = {
    "database": gettext_noop("Database"),
    "broker": gettext_noop("Broker"),
    "worker": gettext_noop("Worker"),
    "pdf-worker": gettext_noop("PDF worker"),
    "disk": gettext_noop("Disk"),
}
# What can be wrong, as the `words` filter spells it.
_STATES = (
    gettext_noop("Does not answer"),
    gettext_noop("Is silent"),
    gettext_noop("Is full"),
    gettext_noop("Is unknown"),
)


def report(parts: Iterable[str] = CHECKS) -> dict[str, str]:
    found = {}
    for part in parts:
        try:
            found[part] = CHECKS[part]() or "ok"
        except DatabaseError:
            found[part] = "does not answer" if part == "database" else "is unknown"
    return found


def is_sound(found: dict[str, str]) -> bool:
    return all(state == "ok" for state in found.values())
