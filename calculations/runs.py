"""Checking a design."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require, sees
from accounts.models import User
from calculations import readings
from calculations.designs import reported_as
from calculations.models import CalculationReport, Design, Run
from calculations.tasks import check_design, print_report
from infrastructure import jobs, languages
from infrastructure.errors import Refused
from infrastructure.locks import lock
from rulebooks import comparison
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
    require_finished(lock(run))
    Run.objects.filter(pk=run.pk).update(is_submitted=True)
    run.is_submitted = True


@transaction.atomic
def order_report(run: Run, *, by: User) -> CalculationReport:
    """Have the worker print a run, unless that is done already. Whoever sees a run may ask."""
    if not sees(by, run):
        raise PermissionDenied(_("This is another organisation's work."))
    require_finished(lock(run))
    paper, is_new = CalculationReport.objects.get_or_create(run=run, language=languages.active())
    if is_new:
        audit.record(by, "asked for", paper)
        jobs.enqueue(print_report, paper)
    return paper


def compare(before: Run, after: Run) -> comparison.Comparison:
    require_finished(before)
    require_finished(after)
    return comparison.compare(before.content, before.report, after.content, after.report)


def require_finished(run: Run) -> None:
    if not run.is_finished:
        raise Refused(_("The check has not finished."))
