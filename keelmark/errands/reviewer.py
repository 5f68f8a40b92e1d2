"""What waits for a reviewer. Drawings follow their assignment, and the rest the project."""

from collections import Counter
from collections.abc import Iterator
from uuid import UUID

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from approval import clauses
from approval.models import Acceptance, ClauseSignature, Comment, Revision, Submission
from approval.models.assignments import Assignment
from keelmark.errands.batch import Batch, Desk, Tray
from keelmark.models import Errand
from rulebooks.results import Verdict


def errands(batch: Batch) -> Iterator[Errand]:
    desk = Desk(batch, "reviewer")
    for review in batch.reviews:
        yield desk.drawing(Tray.REVIEWS, review.revision, to=review.assignee_id, due=review.due)
    drafts = Counter((each.revision, each.raised_by_id) for each in batch.comments if each.is_draft)
    for (revision, author), count in drafts.items():
        yield _drafts(desk, revision, author, count)
    yield from _answers(batch, desk)

    current = Submission.objects.filter(pk__in=[batch.submissions[p].pk for p in batch.unchanged])
    for submission in current.unconfirmed():
        yield _confirmation(desk, submission)
    unaccepted = (r.project_id for r in batch.unaccepted if r.project_id in batch.unchanged)
    yield from desk.counts(Tray.RESULTS, unaccepted, _("Results not accepted: %d"), "calculation")
    for shortfall in batch.shortfalls:
        if shortfall.verdict == Verdict.REFERRED:
            yield desk.about(Tray.SHORTFALLS, shortfall)
    yield from desk.counts(
        Tray.CLAUSES, _unsigned(batch), _("Clauses at plan review: %d"), "clauses"
    )
    if batch.unaccepted or batch.shortfalls:
        yield from _seconds(batch, Desk(batch, "society"))


def _drafts(desk: Desk, revision: Revision, author: UUID, count: int) -> Errand:
    return desk.errand(
        Tray.DRAFTS,
        revision.project_id,
        lambda: _("Drafts on %(revision)s: %(count)d") % {"revision": revision, "count": count},
        revision.get_absolute_url(),
        to=author,
    )


def _answers(batch: Batch, desk: Desk) -> Iterator[Errand]:
    """Each goes to whoever has the drawing's last revision."""
    wanted = (Comment.Status.ANSWERED, Comment.Kind.DESIGN)
    answered = [each for each in batch.comments if (each.status, each.kind) == wanted]
    documents = {comment.revision.document_id for comment in answered}
    reviews = Assignment.objects.filter(revision__document__in=documents).with_assignee()
    in_order = reviews.select_related("revision").order_by("revision__sequence")
    last = {review.revision.document_id: review.assignee_id for review in in_order}
    for comment in answered:
        yield desk.about(Tray.ANSWERS, comment, "text", to=last.get(comment.revision.document_id))


def _confirmation(desk: Desk, submission: Submission) -> Errand:
    return desk.errand(
        Tray.CONFIRMATIONS,
        submission.project_id,
        lambda: str(submission).capitalize(),
        reverse("calculation", args=[submission.project_id]),
        since=submission.created_at,
    )


def _unsigned(batch: Batch) -> Iterator[UUID]:
    """A project's id once for each of its clauses at plan review that nobody has signed for."""
    signatures = ClauseSignature.objects.filter(project__in=batch.ids)
    signed = set(signatures.values_list("project", "clause"))
    for id, project in batch.projects.items():
        for clause in clauses.applicable(project):
            if not clause.milestone and (id, clause.clause) not in signed:
                yield id


def _seconds(batch: Batch, desk: Desk) -> Iterator[Errand]:
    """For anyone in the society who may second, but the one who accepted."""
    half_done = Acceptance.objects.filter(
        project__in=batch.ids, needs_second=True, seconded_by=None
    )
    first = {(each.project_id, each.fingerprint): each.accepted_by_id for each in half_done}
    for result in batch.unaccepted:
        if barred := first.get((result.project_id, result.fingerprint)):
            url = reverse("second-result", args=[result.pk])
            yield desk.errand(Tray.SECONDS, result.project_id, result.__str__, url, barred=barred)
    for shortfall in batch.shortfalls:
        if barred := first.get((shortfall.project_id, shortfall.fingerprint)):
            yield desk.about(Tray.SECONDS, shortfall, barred=barred)
