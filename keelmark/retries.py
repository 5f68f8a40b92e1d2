"""Trying a failed job again. A job is seen by whoever sees its subject."""

from uuid import UUID

from django.db import transaction
from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts import audit
from accounts.access import require, sees
from accounts.models import User
from infrastructure import jobs
from infrastructure.models import Job


def job_for(user: User, id: UUID) -> Job:
    job = get_object_or_404(Job, id=id)
    if job.subject is None or not sees(user, job.subject):
        raise Http404
    return job


@transaction.atomic
def retry(job: Job, *, by: User) -> Job:
    assert job.subject is not None
    require(by, "retry", job.subject)
    jobs.retry(job)
    audit.record(by, "retried the job for", job.subject, task=job.task)
    return job
