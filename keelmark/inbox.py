"""What is waiting for a person, across projects. The number of queries does not grow with them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.db.models import Count, Exists, F, OuterRef, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import may
from accounts.models import Role, User
from approval import clauses
from approval.models import (
    Acceptance,
    ClauseSignature,
    Comment,
    Entry,
    OpenResult,
    Outcome,
    Project,
    Revision,
    Submission,
)
from surveys.models import Finding, SignOff

Projects = QuerySet[Project]


@dataclass(frozen=True)
class Item:
    project: Project
    text: str
    url: str
    since: datetime | None = None


@dataclass(frozen=True)
class Tray:
    title: str
    items: list[Item]


def trays(user: User) -> list[Tray]:
    visible = Project.objects.visible_to(user)
    live = visible.under_way()
    found: dict[str, Iterable[Item]] = {}
    if may(user, "handle_applications"):
        found[_("Applications")] = _applications(visible)
    if user.has_role(Role.YARD):
        found |= _for_yard(live)
    if user.has_role(Role.REVIEWER):
        found |= _for_reviewer(live.filter(reviewer=user))
    if may(user, "second"):
        found[_("Acceptances that need a second person")] = _to_second(live, user)
    if user.has_role(Role.SURVEYOR):
        found |= _for_surveyor(live.filter(surveyor=user))
    filled = (Tray(title, list(items)) for title, items in found.items())
    return [tray for tray in filled if tray.items]


def _for_yard(projects: Projects) -> dict[str, Iterable[Item]]:
    rejected = Revision.objects.within(projects).newest().filter(decision__outcome=Outcome.REJECTED)
    comments = Comment.objects.within(projects).filter(status=Comment.Status.OPEN)
    unsent = Entry.objects.within(projects).unsettled().filter(documents__revisions=None)
    return {
        _("Rejected drawings"): _revisions(rejected),
        _("Comments to answer"): _threads(comments),
        _("Findings to put right"): _threads(
            Finding.objects.within(projects).filter(status="open")
        ),
        _("Calculations"): _calculations_to_submit(projects),
        _("Drawings to submit"): _counted(
            projects, unsent, "project", _("Register entries with no drawing: %d"), "drawings"
        ),
    }


def _for_reviewer(projects: Projects) -> dict[str, Iterable[Item]]:
    comments = Comment.objects.within(projects).filter(status="answered", kind=Comment.Kind.DESIGN)
    current = Submission.objects.within(projects).current()
    unchanged = current.filter(run__fingerprint=F("project__design__fingerprint"))
    results = OpenResult.objects.filter(submission__in=unchanged).unaccepted()
    return {
        _("Drawings to review"): _revisions(Revision.objects.within(projects).pending()),
        _("Answered comments"): _threads(comments),
        _("Calculations to confirm"): (
            Item(s.project, str(s).capitalize(), s.project.url("calculation"), s.created_at)
            for s in unchanged.unconfirmed().select_related("project")
        ),
        _("Results to settle"): _counted(
            projects, results, "submission__project", _("Results not accepted: %d"), "calculation"
        ),
        _("Clauses to sign for"): _plan_clauses(projects),
    }


def _for_surveyor(projects: Projects) -> dict[str, Iterable[Item]]:
    comments = Comment.objects.within(projects).filter(status="answered", kind=Comment.Kind.SITE)
    return {
        _("Findings to verify"): _threads(
            Finding.objects.within(projects).filter(status="answered")
        ),
        _("Site comments to verify"): _threads(comments),
        _("Next survey step"): _next_steps(projects.filter(certificates=None)),
    }


def _applications(projects: Projects) -> Iterator[Item]:
    waiting = projects.filter(accepted_at=None, cancelled_at=None).select_related("yard")
    for project in waiting.reverse():
        text = _("Application from %(yard)s") % {"yard": project.yard}
        yield Item(project, text, project.url("project"), project.created_at)


def _revisions(revisions: QuerySet[Revision]) -> Iterator[Item]:
    for revision in revisions.select_related("document__project").order_by("created_at"):
        text = f"{revision}: {revision.document.title}"
        yield Item(revision.project, text, revision.get_absolute_url(), revision.created_at)


def _threads(threads: QuerySet[Comment] | QuerySet[Finding]) -> Iterator[Item]:
    related = ["project", "inspection"] if threads.model is Finding else ["project"]
    for thread in threads.select_related(*related).order_by("created_at"):
        text = f"{str(thread).capitalize()}: {thread.text}"
        yield Item(thread.project, text, thread.get_absolute_url(), thread.created_at)


def _counted(
    projects: Projects,
    rows: QuerySet[Entry] | QuerySet[OpenResult],
    path: str,
    text: str,
    page: str,
) -> Iterator[Item]:
    counts = dict(rows.order_by().values_list(path).annotate(Count("pk", distinct=True)))
    for project in projects.filter(pk__in=counts):
        yield Item(project, text % counts[project.pk], project.url(page))


def _calculations_to_submit(projects: Projects) -> Iterator[Item]:
    submitted = Submission.objects.current().filter(
        project=OuterRef("pk"), run__fingerprint=OuterRef("design__fingerprint")
    )
    for project in projects.filter(~Exists(submitted)):
        yield Item(project, _("Check the scantlings and submit them"), project.url("calculation"))
    results = OpenResult.objects.filter(submission__in=Submission.objects.current()).unaccepted()
    to_mend = results.within(projects).exclude(verdict="referred")
    text = _("Results that fail or are missing: %d")
    yield from _counted(projects, to_mend, "submission__project", text, "calculation")


def _to_second(projects: Projects, user: User) -> Iterator[Item]:
    half_done = Acceptance.objects.exclude(accepted_by=user).filter(
        project=OuterRef("submission__project"), fingerprint=OuterRef("fingerprint")
    )
    current = Submission.objects.within(projects).current()
    results = OpenResult.objects.filter(Exists(half_done), submission__in=current).unaccepted()
    for result in results.select_related("submission__project"):
        yield Item(result.project, result.subject, reverse("second-result", args=[result.pk]))


def _plan_clauses(projects: Projects) -> Iterator[Item]:
    signed = _by_project(ClauseSignature.objects.filter(project__in=projects), "clause")
    for project in projects:
        stages = Counter(
            c.milestone for c in clauses.applicable(project) if c.clause not in signed[project.pk]
        )
        if stages[""]:
            text = _("Clauses at plan review: %d") % stages[""]
            yield Item(project, text, project.url("clauses"))


def _next_steps(projects: Projects) -> Iterator[Item]:
    signed = _by_project(SignOff.objects.within(projects).standing(), "milestone")
    for project in projects:
        due = [m for m in project.scheme.milestones if m.key not in signed[project.pk]]
        if due:
            yield Item(project, due[0].title, reverse("milestone", args=[project.pk, due[0].key]))
        else:
            text = _("Every stage is signed off: see whether the certificate can be issued")
            yield Item(project, text, project.url("certificates"))


def _by_project(
    rows: QuerySet[ClauseSignature] | QuerySet[SignOff], field: str
) -> dict[UUID, set[str]]:
    values = defaultdict(set)
    for project, value in rows.values_list("project", field):
        values[project].add(value)
    return values
