from functools import partial
from uuid import UUID

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse, JsonResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from infrastructure.models import Job
from infrastructure.pages import came_from, form_page, posted
from keelmark import retries


def retry_job(request: PageRequest, id: UUID) -> HttpResponse:
    job = retries.job_for(request.user, id)
    require(request.user, "retry")
    return form_page(
        request,
        forms.Form(**posted(request)),
        partial(retries.retry, job, by=request.user),
        title=_("Try again"),
        lead=job.error,
        button=_("Try again"),
        back=came_from(request, reverse("inbox")),
    )


@login_not_required
def health(request: PageRequest) -> HttpResponse:
    waiting = Job.objects.filter(status__in=[Job.Status.QUEUED, Job.Status.RUNNING]).count()
    return JsonResponse({"status": "ok", "jobs_waiting": waiting})
