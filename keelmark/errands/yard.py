"""What waits for a yard."""

from collections.abc import Iterator
from uuid import UUID

from django.utils.translation import gettext_lazy as _

from approval.models import Comment, Entry, Outcome, Revision
from keelmark.errands.batch import Batch, Desk, Tray
from keelmark.models import Errand
from rulebooks.results import Verdict
from surveys.models import Deviation, Finding, VisitRequest


def errands(batch: Batch) -> Iterator[Errand]:
    desk = Desk(batch, "yard")
    newest = Revision.objects.within(batch.ids).newest().select_related("document")
    for revision in newest.filter(decision__outcome=Outcome.REJECTED):
        yield desk.drawing(Tray.REJECTED, revision)
    for comment in batch.comments:
        if comment.status == Comment.Status.OPEN:
            yield desk.about(Tray.COMMENTS, comment, "text")
    for finding in batch.findings:
        if finding.status == Finding.Status.OPEN:
            yield desk.about(Tray.FINDINGS, finding, "text")
    deviations = Deviation.objects.within(batch.ids).awaiting_revision()
    for deviation in deviations.select_related("document", "finding"):
        yield desk.about(Tray.DEVIATIONS, deviation)
    for visit in batch.visits:
        if visit.status == VisitRequest.Status.PROPOSED:
            yield desk.about(Tray.DATES, visit, "place")
    yield from _calculations(batch, desk)
    yield from desk.counts(
        Tray.DRAWINGS,
        _lacking_drawings(batch),
        _("Register entries with no drawing: %d"),
        "drawings",
    )
    for review in batch.reviews:
        revision = review.revision
        yield desk.errand(
            Tray.EXPECTED,
            revision.project_id,
            revision.__str__,
            revision.get_absolute_url(),
            since=revision.created_at,
            due=review.due,
        )


def _lacking_drawings(batch: Batch) -> list[UUID]:
    """A project's id once for each such entry. Few need asking whether they are settled."""
    bare = Entry.objects.within(batch.ids).filter(documents__revisions=None).order_by()
    entries = Entry.objects.filter(pk__in=list(bare.values_list("pk", flat=True)))
    return list(entries.unsettled().values_list("project", flat=True))


def _calculations(batch: Batch, desk: Desk) -> Iterator[Errand]:
    text = _("Check the scantlings and submit them")
    for id, project in batch.projects.items():
        if project.design_id and id not in batch.unchanged:
            yield desk.errand(Tray.CALCULATIONS, id, lambda: text, project.url("calculation"))
    to_mend = (each.project_id for each in batch.unaccepted if each.verdict != Verdict.REFERRED)
    yield from desk.counts(
        Tray.CALCULATIONS, to_mend, _("Results that fail or are missing: %d"), "calculation"
    )
