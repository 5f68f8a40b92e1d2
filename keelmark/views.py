"""The pages that span the apps."""

from functools import partial
from uuid import UUID

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.db.models import Q, QuerySet
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import PageRequest, require
from approval.models import Project
from approval.views.lookups import project_for
from infrastructure.models import Job
from infrastructure.pages import came_from, form_page, page_of, posted
from keelmark import inbox, retries, waiting
from keelmark.stages import Stage, stages_of


def home(request: PageRequest) -> HttpResponse:
    recent = Project.objects.visible_to(request.user).filter(cancelled_at=None)
    context = {"trays": inbox.trays(request.user), "rows": _with_stages(recent[:8])}
    return render(request, "keelmark/inbox.html", context)


def projects(request: PageRequest) -> HttpResponse:
    found = Project.objects.visible_to(request.user)
    if query := request.GET.get("q", "").replace("\0", "").strip():
        found = found.filter(
            Q(name__icontains=query) | Q(number__icontains=query) | Q(yard__name__icontains=query)
        )
    page = page_of(request, found)
    context = {"page": page, "rows": _with_stages(page.object_list), "query": query}  # type: ignore[arg-type]
    return render(request, "keelmark/projects.html", context)


def project(request: PageRequest, id: UUID) -> HttpResponse:
    found = project_for(request, id)
    context = {
        "project": found,
        "waiting": waiting.parties(found, request.user),
        "certificate": found.certificates.first(),
        "activity": audit.trail_for(request.user).filter(project_id=id, actor__isnull=False)[:6],
    }
    return render(request, "keelmark/project.html", context)


def history(request: PageRequest, id: UUID) -> HttpResponse:
    context = {
        "project": project_for(request, id),
        "page": page_of(request, audit.trail_for(request.user).filter(project_id=id)),
    }
    return render(request, "keelmark/history.html", context)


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


def _with_stages(projects: QuerySet[Project]) -> list[tuple[Project, Stage]]:
    listed = list(projects.select_related("yard"))
    stages = stages_of(listed)
    return [(project, stages[project.pk]) for project in listed]
