"""What waits for a surveyor."""

from collections.abc import Iterator
from uuid import UUID

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Role
from approval.models import Comment, Project
from calculations.wording import worded
from infrastructure.queries import Ids, compiled
from keelmark.inbox.items import Item, Projects, Trays, ids_of, listed, oldest_first
from surveys.models import Finding, SignOff, VisitRequest


def trays(surveyed: QuerySet[Project]) -> Trays:
    projects = ids_of(surveyed)
    return {
        _("Visits to confirm"): listed(_visits(projects), quoting="place"),
        _("Findings to verify"): listed(_findings(projects), quoting="text"),
        _("Site comments to verify"): listed(_comments(projects), quoting="text"),
        _("Next survey step"): _next_steps({each.pk: each for each in _uncertified(projects)}),
    }


def _next_steps(projects: Projects) -> Iterator[Item]:
    signed = set(_signed(projects))
    for project in projects.values():
        due = [m for m in project.scheme.milestones if (project.pk, m.key) not in signed]
        if due:
            url = reverse("milestone", args=[project.pk, due[0].key])
            yield Item(project, worded(due[0].title), url)
        else:
            text = _("Every stage is signed off: see whether the certificate can be issued")
            yield Item(project, text, project.url("certificates"))


@compiled
def _visits(projects: Ids) -> QuerySet[VisitRequest]:
    return oldest_first(VisitRequest.objects.within(projects).waiting_on(Role.SURVEYOR))


@compiled
def _findings(projects: Ids) -> QuerySet[Finding]:
    return oldest_first(Finding.objects.within(projects).filter(status="answered"), "inspection")


@compiled
def _comments(projects: Ids) -> QuerySet[Comment]:
    answered = Comment.objects.within(projects).filter(status="answered")
    return oldest_first(answered.filter(kind=Comment.Kind.SITE))


@compiled
def _uncertified(projects: Ids) -> QuerySet[Project]:
    return Project.objects.filter(pk__in=projects, certificates=None)


@compiled
def _signed(projects: Ids) -> QuerySet[SignOff, tuple[UUID, str]]:
    return SignOff.objects.within(projects).standing().values_list("project", "milestone")
