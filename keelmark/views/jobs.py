from functools import partial
from uuid import UUID

from django import forms
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from infrastructure import health
from infrastructure.models import Job
from infrastructure.pages import came_from, form_page, page_of, posted
from infrastructure.retelling import retold
from keelmark import retries


def retry_job(request: PageRequest, id: UUID) -> HttpResponse:
    job = retries.job_for(request.user, id)
    require(request.user, "retry")
    return form_page(
        request,
        forms.Form(**posted(request)),
        partial(retries.retry, job, by=request.user),
        title=_("Try again"),
        lead=retold(job.error),
        button=_("Try again"),
        back=came_from(request, reverse("inbox")),
    )


def system(request: PageRequest) -> HttpResponse:
    page = page_of(request, retries.failed(request.user))
    page.object_list = [retries.as_seen_by(request.user, job) for job in page]
    rows = [(job, job.subject if retries.is_in_sight(request.user, job) else None) for job in page]
    waiting = Job.objects.filter(status__in=[Job.Status.QUEUED, Job.Status.RUNNING]).count()
    states = {_(health.NAMES[part]): state for part, state in health.report().items()}
    context = {"page": page, "rows": rows, "waiting": waiting, "health": states}
    return render(request, "keelmark/system.html", context)
