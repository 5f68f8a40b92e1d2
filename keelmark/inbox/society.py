"""What waits for whoever holds a role in the society, on any project."""

from collections.abc import Iterator
from typing import Any

from django.contrib.contenttypes.models import ContentType
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Registration, User
from approval.models import Acceptance, OpenResult, Project, Submission
from infrastructure.models import Job
from infrastructure.queries import Ids, compiled
from keelmark.inbox.items import Item, ids_of, listed, oldest_first
from surveys.models import Shortfall


def applications(projects: QuerySet[Project]) -> Iterator[Item]:
    waiting = projects.filter(accepted_at=None, cancelled_at=None).select_related("yard")
    for project in waiting.reverse():
        text = _("Application from %(yard)s") % {"yard": project.yard}
        yield Item(project, text, project.url("project"), project.created_at)


def registrations() -> Iterator[Item]:
    for each in Registration.objects.filter(status=Registration.Status.WAITING):
        yield Item(None, each.yard_name, each.get_absolute_url(), each.created_at)


def to_second(live: QuerySet[Project], user: User) -> Iterator[Item]:
    half_done = Acceptance.objects.filter(needs_second=True, seconded_by=None)
    projects, me = ids_of(live.filter(pk__in=half_done.values("project"))), [user.pk]
    for result in _results_to_second(projects, me):
        yield Item(result.project, result.subject, reverse("second-result", args=[result.pk]))
    yield from listed(_shortfalls_to_second(projects, me))


@compiled
def _results_to_second(projects: Ids, me: Ids) -> QuerySet[OpenResult]:
    half_done = Acceptance.objects.exclude(accepted_by__in=me).filter(
        project=OuterRef("submission__project"), fingerprint=OuterRef("fingerprint")
    )
    current = Submission.objects.within(projects).current()
    results = OpenResult.objects.filter(Exists(half_done), submission__in=current).unaccepted()
    return results.select_related("submission__project")


@compiled
def _shortfalls_to_second(projects: Ids, me: Ids) -> QuerySet[Shortfall]:
    mine = Acceptance.objects.filter(accepted_by__in=me).values("fingerprint")
    awaiting = Shortfall.objects.within(projects).awaiting_second()
    return oldest_first(awaiting.exclude(fingerprint__in=mine))


def failed_jobs(user: User) -> Iterator[Item]:
    """Those on what the user may see. A yard's trial calculation is the yard's to try again."""
    failed = Job.objects.filter(status=Job.Status.FAILED)
    in_sight = Q(pk=None)
    for kind in ContentType.objects.filter(pk__in=failed.values("subject_type")):
        rows: Any = getattr(kind.model_class(), "_default_manager", None)
        if hasattr(rows, "visible_to"):
            in_sight |= Q(subject_type=kind, subject_id__in=rows.visible_to(user).values("pk"))
    for job in failed.filter(in_sight).order_by("created_at"):
        url = reverse("retry-job", args=[job.pk])
        yield Item(None, f"{job.task}: {job.error}", url, job.touched_at)
