from functools import partial
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from accounts.models import User
from approval import assignments, workload
from approval.forms import assignments as forms
from approval.models.assignments import Assignment, ReviewPeriod
from approval.models.projects import Discipline
from approval.views.lookups import project_for
from infrastructure.pages import came_from, form_page, page_of, posted

SPANS = {str(days): days for days in (30, workload.DEFAULT_DAYS, 365)}


def overview(request: PageRequest) -> HttpResponse:
    days = SPANS.get(request.GET.get("days", ""), workload.DEFAULT_DAYS)
    context = {
        "workload": workload.measure(by=request.user, days=days),
        "disciplines": Discipline.labels,
        "days": days,
        "spans": SPANS.values(),
    }
    return render(request, "approval/workload.html", context)


def desk(request: PageRequest, id: UUID) -> HttpResponse:
    require(request.user, "oversee")
    reviewer = get_object_or_404(User, id=id, organisation=request.user.organisation_id)
    reviews = Assignment.objects.open().of(reviewer).listed()
    context = {"reviewer": reviewer, "page": page_of(request, reviews)}
    return render(request, "approval/desk.html", context)


def review_period(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    return form_page(
        request,
        forms.ReviewPeriodForm(**posted(request), initial={"days": ReviewPeriod.current().days}),
        partial(assignments.set_review_period, by=request.user),
        title=_("Review period"),
        lead=_("A revision is due this long after it arrives. Open reviews keep their dates."),
        button=_("Save"),
        back=reverse("workload"),
        done=_("The review period is set."),
    )


def assign_disciplines(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "handle_applications")
    return form_page(
        request,
        forms.DisciplinesForm(**posted(request), initial=assignments.reviewers_of(project)),
        partial(assignments.assign_disciplines, project, by=request.user),
        title=_("Reviewers by discipline"),
        lead=_("Open reviews move too, except those that were reassigned one by one."),
        button=_("Assign"),
        back=project.url("project"),
        done=_("The disciplines are assigned."),
        project=project,
    )


def reassign(request: PageRequest, id: UUID) -> HttpResponse:
    review = get_object_or_404(Assignment.objects.visible_to(request.user).listed(), pk=id)
    require(request.user, "handle_applications")
    revision, initial = review.revision, {"assignee": review.assignee_id, "due": review.due}
    return form_page(
        request,
        forms.ReassignmentForm(**posted(request), initial=initial),
        partial(assignments.reassign, revision, by=request.user),
        title=_("Reassign %(revision)s") % {"revision": revision},
        lead=revision.document.title,
        button=_("Reassign"),
        back=came_from(request, revision.get_absolute_url()),
        done=_("The review is reassigned."),
        project=revision.project,
    )
