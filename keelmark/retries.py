"""Trying a failed job again. A job is seen by whoever sees its subject. An administrator can
restart any, but is not shown the cause of one whose subject is private."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.contrib.contenttypes.models import ContentType
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts import audit
from accounts.access import may, require, sees
from accounts.models import User
from infrastructure import jobs
from infrastructure.models import Job


def job_for(user: User, id: UUID) -> Job:
    job = get_object_or_404(Job, id=id)
    if not (may(user, "administer") or is_in_sight(user, job)):
        raise Http404
    return as_seen_by(user, job)


def failed(user: User) -> QuerySet[Job]:
    require(user, "administer")
    return Job.objects.filter(status=Job.Status.FAILED).order_by("-touched_at")


def is_in_sight(user: User, job: Job) -> bool:
    return job.subject is not None and sees(user, job.subject)


def as_seen_by(user: User, job: Job) -> Job:
    if not is_in_sight(user, job):
        job.error = ""
    return job


def all_as_seen_by(user: User, page: Sequence[Job]) -> Sequence[Job]:
    """As `as_seen_by` for each, in one query."""
    in_sight = Q(pk__in=[])
    for kind in {job.subject_type_id for job in page}:
        model: Any = ContentType.objects.get_for_id(kind).model_class()
        visible = model._default_manager.visible_to(user).filter(pk=OuterRef("subject_id"))
        in_sight |= Q(Exists(visible), subject_type=kind)
    seen = Job.objects.filter(in_sight, pk__in=[job.pk for job in page])
    ids = set(seen.values_list("pk", flat=True))
    for job in page:
        if job.pk not in ids:
            job.error = ""
    return page


@transaction.atomic
def retry(job: Job, *, by: User) -> Job:
    assert job.subject is not None
    require(by, "retry", None if may(by, "administer") else job.subject)
    jobs.retry(job)
    audit.record(by, "retried the job for", job.subject, task=job.task)
    return job
