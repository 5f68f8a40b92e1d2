"""What waits for a reviewer. Drawings follow their assignment, and the rest the project."""

from collections import Counter
from collections.abc import Iterator

from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils.translation import gettext as _

from accounts.models import User
from approval import clauses
from approval.models import (
    ClauseSignature,
    Comment,
    OpenResult,
    Revision,
    Submission,
)
from approval.models.assignments import Assignment
from keelmark.inbox.items import Item, Projects, Trays, by_project, counted, listed
from surveys.models import Shortfall


def trays(live: Projects, user: User) -> Trays:
    projects = live.filter(reviewer=user)
    reviews = Assignment.objects.within(live).of(user)
    newer = Revision.objects.filter(
        document=OuterRef("revision__document"), sequence__gt=OuterRef("revision__sequence")
    )
    drawings = reviews.filter(~Exists(newer)).values("revision__document")
    comments = Comment.objects.filter(
        revision__document__in=drawings, status=Comment.Status.ANSWERED, kind=Comment.Kind.DESIGN
    )
    current = Submission.objects.within(projects).current()
    unchanged = current.filter(run__fingerprint=F("project__design__fingerprint"))
    results = OpenResult.objects.filter(submission__in=unchanged).unaccepted()
    return {
        _("Drawings to review"): _reviews(reviews.open()),
        _("Draft comments to send"): _drafts(live, user),
        _("Answered comments"): listed(comments, quoting="text"),
        _("Calculations to confirm"): (
            Item(s.project, str(s).capitalize(), s.project.url("calculation"), s.created_at)
            for s in unchanged.unconfirmed().select_related("project")
        ),
        _("Results to settle"): counted(
            projects, results, "submission__project", _("Results not accepted: %d"), "calculation"
        ),
        _("Shortfalls as built to settle"): listed(
            Shortfall.objects.within(projects).outstanding().filter(verdict="referred")
        ),
        _("Clauses to sign for"): _plan_clauses(projects),
    }


def _reviews(reviews: QuerySet[Assignment]) -> Iterator[Item]:
    for review in reviews.select_related("revision__document__project"):
        revision = review.revision
        text, url = f"{revision}: {revision.document.title}", revision.get_absolute_url()
        yield Item(revision.project, text, url, revision.created_at, review.due)


def _drafts(projects: Projects, user: User) -> Iterator[Item]:
    drafts = Comment.objects.within(projects).drafts().filter(raised_by=user)
    counts = Counter(drafts.values_list("revision", flat=True))
    for revision in Revision.objects.filter(pk__in=counts).select_related("document__project"):
        words = {"revision": revision, "count": counts[revision.pk]}
        text = _("Drafts on %(revision)s: %(count)d") % words
        yield Item(revision.project, text, revision.get_absolute_url())


def _plan_clauses(projects: Projects) -> Iterator[Item]:
    signed = by_project(ClauseSignature.objects.filter(project__in=projects), "clause")
    for project in projects:
        stages = Counter(
            c.milestone for c in clauses.applicable(project) if c.clause not in signed[project.pk]
        )
        if stages[""]:
            text = _("Clauses at plan review: %d") % stages[""]
            yield Item(project, text, project.url("clauses"))
