from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import render

from accounts import audit
from accounts.access import PageRequest
from approval import assignments
from approval.models import Project
from approval.models.assignments import Assignment
from approval.views.lookups import project_for
from infrastructure.pages import page_of
from infrastructure.queries import Ids, compiled
from keelmark import waiting
from keelmark.stages import Stage, stages_of


def projects(request: PageRequest) -> HttpResponse:
    found = Project.objects.visible_to(request.user)
    if query := request.GET.get("q", "").replace("\0", "").strip():
        found = found.filter(
            Q(name__icontains=query) | Q(number__icontains=query) | Q(yard__name__icontains=query)
        )
    page = page_of(request, found)
    context = {"page": page, "rows": with_stages(page.object_list), "query": query}  # type: ignore[arg-type]
    return render(request, "keelmark/projects.html", context)


def project(request: PageRequest, id: UUID) -> HttpResponse:
    found = project_for(request, id)
    context = {
        "project": found,
        "waiting": waiting.parties(found, request.user),
        "reviews": _reviews([found.pk]),
        "discipline_reviewers": assignments.reviewers_of(found),
        "bases": Project.objects.visible_to(request.user).filter(dependants=found)
        if found.scheme.rests_on
        else [],
        "certificate": found.certificates.first(),
        "activity": audit.trail_for(request.user).filter(project_id=id, actor__isnull=False)[:6],
    }
    return render(request, "keelmark/project.html", context)


@compiled
def _reviews(projects: Ids) -> QuerySet[Assignment]:
    return Assignment.objects.within(projects).open().listed()


def history(request: PageRequest, id: UUID) -> HttpResponse:
    context = {
        "project": project_for(request, id),
        "page": page_of(request, audit.trail_for(request.user).filter(project_id=id)),
    }
    return render(request, "keelmark/history.html", context)


def with_stages(projects: QuerySet[Project]) -> list[tuple[Project, Stage]]:
    listed = list(projects.select_related("yard"))
    stages = stages_of(listed)
    return [(project, stages[project.pk]) for project in listed]
