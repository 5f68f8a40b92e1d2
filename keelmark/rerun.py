"""Approved designs, checked again under today's books and adopted readings. Nothing is written."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from django.db.models import Prefetch
from django.utils.translation import gettext as _

from approval.models import Project, Submission
from calculations import readings
from calculations.models import Run
from certificates.models import Certificate
from rulebooks import comparison, engine
from rulebooks.designs import parse_design
from rulebooks.problems import BadDesign
from rulebooks.results import Lack, Verdict


@dataclass
class Rerun:
    """False if nothing would change."""

    submission: Submission
    certificates: list[Certificate]
    outcome_before: str
    outcome_now: str = ""
    # Why the design cannot be checked today.
    problem: str = ""
    basis: list[comparison.FieldChange] = field(default_factory=list)
    results: list[comparison.ResultChange] = field(default_factory=list)
    lacking: list[Lack] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.problem or self.results or self.lacking)


def approved_designs() -> Iterator[Rerun]:
    """Of each project: the last confirmed calculation, and any that a certificate rests on."""
    submissions = Prefetch("submissions", Submission.objects.prefetch_related("confirmations"))
    projects = Project.objects.under_way().order_by("number")
    for project in projects.prefetch_related(submissions, "certificates"):
        confirmed = [each for each in project.submissions.all() if each.confirmations.all()]
        papers: dict[Submission, list[Certificate]] = {each: [] for each in confirmed[-1:]}
        for certificate in project.certificates.all():
            if earlier := [each for each in confirmed if each.created_at <= certificate.created_at]:
                papers.setdefault(earlier[-1], []).append(certificate)
        for submission, certificates in papers.items():
            yield _check_again(submission, certificates)


def _check_again(submission: Submission, certificates: list[Certificate]) -> Rerun:
    # Not through the submission, which would keep every run's results in memory.
    run = Run.objects.get(pk=submission.run_id)
    rerun = Rerun(submission, certificates, run.outcome)
    try:
        design = parse_design(run.content)
        report = engine.check(design, readings.adopted(design.book))
    except BadDesign as error:
        rerun.problem = _("The design no longer parses: %(cause)s") % {"cause": error}
    except Exception as error:  # One broken check must not hide the other projects.
        rerun.problem = _("The check failed: %(cause)r") % {"cause": error}
    else:
        found = comparison.compare(run.content, run.report, run.content, report)
        rerun.outcome_now, rerun.basis = report.outcome, found.basis
        rerun.results = [change for change in found.results if _matters(change)]
        rerun.lacking = found.now_lacking
    return rerun


def _matters(change: comparison.ResultChange) -> bool:
    """All but a pass that stays one. An acceptance was given for the old figures."""
    return any(side and side.verdict != Verdict.PASS for side in (change.before, change.after))
