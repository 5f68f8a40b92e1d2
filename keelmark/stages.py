"""A project's stage, derived from its record."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from uuid import UUID

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from accounts.models import Society
from approval.models import Entry, Project
from certificates.models import Standing, Status
from keelmark.errands import Batch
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
_FACTS = (
    *("pk", "summary__is_stale", "summary__is_building"),
    *("certificates__stage", "certificates__standing", "certificates__valid_until"),
)


def stage_of(project: Project, today: date | None = None) -> Stage:
    return stages_of([project], today)[project.pk]


def stages_of(projects: Iterable[Project], today: date | None = None) -> dict[UUID, Stage]:
    """By id, in a fixed number of queries. Certificates are always read from the record."""
    by_id, today = {each.pk: each for each in projects}, today or Society.current().today()
    rows = Project.objects.filter(pk__in=by_id).order_by()
    papers: dict[UUID, set[str]] = defaultdict(set)
    begun, stale = set(), set()
    for id, is_stale, is_building, stage, standing, until in rows.values_list(*_FACTS):
        if stage and standing != Standing.SUPERSEDED:
            status = Status.of(standing, until, today)
            papers[id].add(stage if status == Status.VALID else status.value)
        if is_stale is not False:
            stale.add(id)
        elif is_building:
            begun.add(id)
    begun |= building(Batch(by_id[id] for id in stale if papers[id].isdisjoint(BY_CERTIFICATE)))
    return {id: _derive(each, papers[id], id in begun) for id, each in by_id.items()}


def building(batch: Batch) -> set[UUID]:
    """Building starts when its drawings are approved, and a later drawing does not undo that."""
    if not batch.ids:
        return set()
    signed = set(SignOff.objects.within(batch.ids).order_by().values_list("project", "milestone"))
    starts = {id: project.scheme.construction_starts for id, project in batch.projects.items()}
    # A register is the dearest thing to read, so only those are read that can decide a stage.
    unsigned = [id for id, start in starts.items() if start and (id, start) not in signed]
    due = Entry.objects.within(unsigned).unsettled().order_by().values_list("project", "due_before")
    held_back = {id for id, key in due if key in batch.projects[id].scheme.up_to(starts[id])}
    return {id for id, start in starts.items() if start} - held_back


def _derive(project: Project, papers: set[str], is_building: bool) -> Stage:
    if project.cancelled_at:
        return Stage.CANCELLED
    if not project.accepted_at:
        return Stage.APPLICATION
    for stage in BY_CERTIFICATE:
        if stage in papers:
            return stage
    return Stage.CONSTRUCTION if is_building else Stage.PLAN_APPROVAL
