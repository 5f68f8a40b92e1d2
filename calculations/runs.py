"""Checking a design."""

from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from calculations import readings
from calculations.designs import reported_as
from calculations.models import Design, Run
from calculations.tasks import check_design
from infrastructure import jobs
from infrastructure.errors import Refused
from infrastructure.locks import lock
from rulebooks.designs import parse_design


@transaction.atomic
def start(design: Design, *, by: User) -> Run:
    require(by, "design", design)
    lock(design)
    with reported_as("content"):
        parse_design(design.content)
    run = design.runs.create(
        number=design.runs.count() + 1,
        started_by=by,
        content=design.content,
        fingerprint=design.fingerprint,
        adopted=readings.adopted(design.book),
    )
    audit.record(by, "started", run, fingerprint=run.fingerprint)
    jobs.enqueue(check_design, run)
    return run


def disclose(run: Run) -> None:
    """Let the society see a run. The caller records the submission."""
    if not lock(run).is_finished:
        raise Refused(_("The check has not finished."))
    Run.objects.filter(pk=run.pk).update(is_submitted=True)
    run.is_submitted = True
