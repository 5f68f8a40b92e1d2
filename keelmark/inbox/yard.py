"""What waits for a yard."""

from collections.abc import Iterator

from django.db.models import Exists, OuterRef, QuerySet
from django.utils.translation import gettext as _

from accounts.models import Role
from approval.models import (
    Comment,
    Entry,
    OpenResult,
    Outcome,
    Revision,
    Submission,
)
from keelmark.inbox.items import Item, Projects, Trays, counted, listed
from surveys.models import Deviation, Finding, VisitRequest


def trays(projects: Projects) -> Trays:
    rejected = Revision.objects.within(projects).newest().filter(decision__outcome=Outcome.REJECTED)
    comments = Comment.objects.within(projects).filter(status=Comment.Status.OPEN)
    unsent = Entry.objects.within(projects).unsettled().filter(documents__revisions=None)
    return {
        _("Rejected drawings"): _revisions(rejected),
        _("Comments to answer"): listed(comments, quoting="text"),
        _("Findings to put right"): listed(
            Finding.objects.within(projects).filter(status="open"), "inspection", quoting="text"
        ),
        _("Drawings that the boat differs from"): listed(
            Deviation.objects.within(projects).awaiting_revision(), "document", "finding"
        ),
        _("Visit dates to accept"): listed(
            VisitRequest.objects.within(projects).waiting_on(Role.YARD), quoting="place"
        ),
        _("Calculations"): _calculations_to_submit(projects),
        _("Drawings to submit"): counted(
            projects, unsent, "project", _("Register entries with no drawing: %d"), "drawings"
        ),
    }


def _revisions(revisions: QuerySet[Revision]) -> Iterator[Item]:
    for revision in revisions.select_related("document__project").order_by("created_at"):
        text = f"{revision}: {revision.document.title}"
        yield Item(revision.project, text, revision.get_absolute_url(), revision.created_at)


def _calculations_to_submit(projects: Projects) -> Iterator[Item]:
    submitted = Submission.objects.current().filter(
        project=OuterRef("pk"), run__fingerprint=OuterRef("design__fingerprint")
    )
    for project in projects.filter(~Exists(submitted), design__isnull=False):
        yield Item(project, _("Check the scantlings and submit them"), project.url("calculation"))
    results = OpenResult.objects.filter(submission__in=Submission.objects.current()).unaccepted()
    to_mend = results.within(projects).exclude(verdict="referred")
    text = _("Results that fail or are missing: %d")
    yield from counted(projects, to_mend, "submission__project", text, "calculation")
