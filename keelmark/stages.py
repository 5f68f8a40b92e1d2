"""A project's stage, derived from its record."""

from collections import defaultdict
from collections.abc import Iterable
from uuid import UUID

from django.db.models import QuerySet, TextChoices
from django.utils.translation import gettext_lazy as _

from accounts.models import Society
from approval.models import Entry, Project
from certificates.models import Certificate, Status
from infrastructure.queries import Ids, compiled
from surveys.models import SignOff


class Stage(TextChoices):
    APPLICATION = "application", _("Application")
    PLAN_APPROVAL = "plan_approval", _("Plan approval")
    CONSTRUCTION = "construction", _("Construction")
    PROVISIONAL = "provisional", _("Provisional class")
    CLASSED = "classed", _("Classed")
    COMPLETED = "completed", _("Completed")
    CANCELLED = "cancelled", _("Cancelled")
    # A project is at its certificate's stage only while that is valid.
    EXPIRED = "expired", _("Certificate expired")
    SUSPENDED = "suspended", _("Certificate suspended")
    WITHDRAWN = "withdrawn", _("Certificate withdrawn")


# Of a project's certificates, the first here decides: one that is not valid outweighs one that is.
BY_CERTIFICATE = (
    *(Stage.WITHDRAWN, Stage.SUSPENDED, Stage.EXPIRED),
    *(Stage.CLASSED, Stage.COMPLETED, Stage.PROVISIONAL),
)


def stage_of(project: Project) -> Stage:
    return stages_of([project])[project.pk]


def stages_of(projects: Iterable[Project]) -> dict[UUID, Stage]:
    """By id, in at most four queries however many projects there are."""
    projects = list(projects)
    papers = _certified([project.pk for project in projects])
    building = [p for p in projects if p.is_under_way and papers[p.pk].isdisjoint(BY_CERTIFICATE)]
    signed = _collect(_signed(p.pk for p in building))
    # A register is the dearest thing to read, so only those are read that can decide a stage.
    due = _collect(_due(p.pk for p in building if p.scheme.construction_starts not in signed[p.pk]))
    return {p.pk: _derive(p, papers[p.pk], due[p.pk], signed[p.pk]) for p in projects}


def _derive(project: Project, papers: set[str], due: set[str], signed: set[str]) -> Stage:
    if project.cancelled_at:
        return Stage.CANCELLED
    if not project.accepted_at:
        return Stage.APPLICATION
    for stage in BY_CERTIFICATE:
        if stage in papers:
            return stage
    # Building starts when its drawings are approved, and a later drawing does not undo that.
    start = project.scheme.construction_starts
    if start and (start in signed or due.isdisjoint(project.scheme.up_to(start))):
        return Stage.CONSTRUCTION
    return Stage.PLAN_APPROVAL


def _certified(projects: list[UUID]) -> dict[UUID, set[str]]:
    papers, stages = _papers(projects), defaultdict(set)
    today = Society.current().today()
    for paper in papers:
        status = paper.status_on(today)
        stages[paper.project_id].add(paper.stage if status == Status.VALID else status.value)
    return stages


def _collect(rows: list[tuple[UUID, str]]) -> dict[UUID, set[str]]:
    values = defaultdict(set)
    for project, value in rows:
        values[project].add(value)
    return values


@compiled
def _papers(projects: Ids) -> QuerySet[Certificate]:
    current = Certificate.objects.within(projects).current().order_by()
    return current.only("project", "stage", "standing", "valid_until")


@compiled
def _due(projects: Ids) -> QuerySet[Entry, tuple[UUID, str]]:
    unsettled = Entry.objects.within(projects).unsettled()
    return unsettled.order_by().values_list("project", "due_before")


@compiled
def _signed(projects: Ids) -> QuerySet[SignOff, tuple[UUID, str]]:
    return SignOff.objects.within(projects).order_by().values_list("project", "milestone")
