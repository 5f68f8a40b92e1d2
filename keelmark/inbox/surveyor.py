"""What waits for a surveyor."""

from collections.abc import Iterator

from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Role
from approval.models import (
    Comment,
)
from calculations.wording import worded
from keelmark.inbox.items import Item, Projects, Trays, by_project, listed
from surveys.models import Finding, SignOff, VisitRequest


def trays(projects: Projects) -> Trays:
    comments = Comment.objects.within(projects).filter(status="answered", kind=Comment.Kind.SITE)
    return {
        _("Visits to confirm"): listed(
            VisitRequest.objects.within(projects).waiting_on(Role.SURVEYOR), quoting="place"
        ),
        _("Findings to verify"): listed(
            Finding.objects.within(projects).filter(status="answered"), "inspection", quoting="text"
        ),
        _("Site comments to verify"): listed(comments, quoting="text"),
        _("Next survey step"): _next_steps(projects.filter(certificates=None)),
    }


def _next_steps(projects: Projects) -> Iterator[Item]:
    signed = by_project(SignOff.objects.within(projects).standing(), "milestone")
    for project in projects:
        due = [m for m in project.scheme.milestones if m.key not in signed[project.pk]]
        if due:
            url = reverse("milestone", args=[project.pk, due[0].key])
            yield Item(project, worded(due[0].title), url)
        else:
            text = _("Every stage is signed off: see whether the certificate can be issued")
            yield Item(project, text, project.url("certificates"))
