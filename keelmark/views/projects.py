from datetime import date
from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from accounts import audit
from accounts.access import PageRequest
from approval import assignments
from approval.models import Project
from approval.views.lookups import project_for
from certificates import readiness
from infrastructure.pages import page_of
from keelmark import summaries, waiting
from keelmark.stages import Stage, stages_of


def projects(request: PageRequest) -> HttpResponse:
    found = Project.objects.visible_to(request.user)
    if query := request.GET.get("q", "").replace("\0", "").strip():
        found = found.filter(
            Q(name__icontains=query) | Q(number__icontains=query) | Q(yard__name__icontains=query)
        )
    page = page_of(request, found)
    rows = with_stages(page.object_list, request.society.today())  # type: ignore[arg-type]
    context = {"page": page, "rows": rows, "query": query}
    return render(request, "keelmark/projects.html", context)


def project(request: PageRequest, id: UUID) -> HttpResponse:
    visible = Project.objects.visible_to(request.user)
    related = ("summary", "yard", "reviewer", "surveyor")
    found = get_object_or_404(visible.select_related(*related), id=id)
    parties = waiting.parties(found, request.user, request.society.today())
    reviews, certificate = summaries.reviews_of(found), found.certificates.first()
    looks_ready = found.is_under_way and not (parties or reviews or certificate)
    context = {
        "project": found,
        "waiting": parties,
        "reviews": reviews,
        "certificate": certificate,
        # Only the gates themselves may say so.
        "is_ready": looks_ready and not readiness.blockers(found),
        "discipline_reviewers": assignments.reviewers_of(found),
        "followers": list(found.shared_with.values_list("name", flat=True)),
        "bases": visible.filter(dependants=found) if found.scheme.rests_on else [],
        "activity": audit.trail_for(request.user).filter(project_id=id, actor__isnull=False)[:6],
    }
    return render(request, "keelmark/project.html", context)


def history(request: PageRequest, id: UUID) -> HttpResponse:
    context = {
        "project": project_for(request, id),
        "page": page_of(request, audit.trail_for(request.user).filter(project_id=id)),
    }
    return render(request, "keelmark/history.html", context)


def with_stages(projects: QuerySet[Project], today: date) -> list[tuple[Project, Stage]]:
    listed = list(projects.select_related("yard"))
    stages = stages_of(listed, today)
    return [(project, stages[project.pk]) for project in listed]
