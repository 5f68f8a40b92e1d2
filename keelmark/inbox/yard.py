"""What waits for a yard."""

from collections.abc import Iterator
from uuid import UUID

from django.db.models import Exists, OuterRef, QuerySet
from django.utils.translation import gettext as _

from accounts.models import Role
from approval.models import Comment, Entry, OpenResult, Outcome, Project, Revision, Submission
from infrastructure.queries import Ids, compiled
from keelmark.inbox.items import Item, Projects, Trays, counted, listed, oldest_first
from surveys.models import Deviation, Finding, VisitRequest


def trays(projects: Projects) -> Trays:
    return {
        _("Rejected drawings"): (
            Item(r.project, f"{r}: {r.document.title}", r.get_absolute_url(), r.created_at)
            for r in _rejected(projects)
        ),
        _("Comments to answer"): listed(_comments(projects), quoting="text"),
        _("Findings to put right"): listed(_findings(projects), quoting="text"),
        _("Drawings that the boat differs from"): listed(_deviations(projects)),
        _("Visit dates to accept"): listed(_visits(projects), quoting="place"),
        _("Calculations"): _calculations(projects),
        _("Drawings to submit"): counted(
            projects,
            _unsettled(_without_revision(projects)),
            _("Register entries with no drawing: %d"),
            "drawings",
        ),
    }


def _calculations(projects: Projects) -> Iterator[Item]:
    for project in (projects[id] for id in _unsubmitted(projects)):
        yield Item(project, _("Check the scantlings and submit them"), project.url("calculation"))
    text = _("Results that fail or are missing: %d")
    yield from counted(projects, _to_mend(projects), text, "calculation")


@compiled
def _rejected(projects: Ids) -> QuerySet[Revision]:
    rejected = Revision.objects.within(projects).newest().filter(decision__outcome=Outcome.REJECTED)
    return rejected.select_related("document__project").order_by("created_at")


@compiled
def _comments(projects: Ids) -> QuerySet[Comment]:
    return oldest_first(Comment.objects.within(projects).filter(status=Comment.Status.OPEN))


@compiled
def _findings(projects: Ids) -> QuerySet[Finding]:
    return oldest_first(Finding.objects.within(projects).filter(status="open"), "inspection")


@compiled
def _deviations(projects: Ids) -> QuerySet[Deviation]:
    waiting = Deviation.objects.within(projects).awaiting_revision()
    return oldest_first(waiting, "document", "finding")


@compiled
def _visits(projects: Ids) -> QuerySet[VisitRequest]:
    return oldest_first(VisitRequest.objects.within(projects).waiting_on(Role.YARD))


@compiled
def _unsubmitted(projects: Ids) -> QuerySet[Project, UUID]:
    submitted = Submission.objects.current().filter(
        project=OuterRef("pk"), run__fingerprint=OuterRef("design__fingerprint")
    )
    found = Project.objects.filter(~Exists(submitted), pk__in=projects, design__isnull=False)
    return found.values_list("pk", flat=True)


@compiled
def _to_mend(projects: Ids) -> QuerySet[OpenResult, UUID]:
    current = Submission.objects.within(projects).current()
    results = OpenResult.objects.filter(submission__in=current).unaccepted()
    return results.exclude(verdict="referred").values_list("submission__project", flat=True)


@compiled
def _without_revision(projects: Ids) -> QuerySet[Entry, UUID]:
    entries = Entry.objects.within(projects).filter(documents__revisions=None)
    return entries.order_by().values_list("pk", flat=True)


@compiled
def _unsettled(entries: Ids) -> QuerySet[Entry, UUID]:
    return Entry.objects.filter(pk__in=entries).unsettled().values_list("project", flat=True)
