"""What waits for a reviewer. Drawings follow their assignment, and the rest the project."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from uuid import UUID

from django.db.models import Count, Exists, F, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from accounts.models import User
from approval import clauses
from approval.models import ClauseSignature, Comment, OpenResult, Project, Revision, Submission
from approval.models.assignments import Assignment, DisciplineReviewer
from approval.models.calculation import SubmissionQuerySet
from approval.models.register import pending_in
from infrastructure.queries import Ids, compiled
from keelmark.inbox.items import Item, Projects, Trays, by_id, counted, ids_of, listed, oldest_first
from surveys.models import Shortfall


def trays(live: QuerySet[Project], user: User) -> Trays:
    projects, me = by_id(live.filter(reviewer=user)), [user.pk]
    involved = {*projects, *ids_of(live.filter(pk__in=Ids(_helping_on(me))))}
    return {
        _("Drawings to review"): map(_review, _reviews(pending_in(involved), me)),
        _("Draft comments to send"): _drafts(_drafted_on(involved, me)),
        _("Answered comments"): listed(_answered(involved, me), quoting="text"),
        _("Calculations to confirm"): (
            Item(s.project, str(s).capitalize(), s.project.url("calculation"), s.created_at)
            for s in _unconfirmed(projects)
        ),
        _("Results to settle"): counted(
            projects, _unaccepted(projects), _("Results not accepted: %d"), "calculation"
        ),
        _("Shortfalls as built to settle"): listed(_shortfalls(projects)),
        _("Clauses to sign for"): _plan_clauses(projects),
    }


def _review(review: Assignment) -> Item:
    revision = review.revision
    text, url = f"{revision}: {revision.document.title}", revision.get_absolute_url()
    return Item(revision.project, text, url, revision.created_at, review.due)


def _drafts(revisions: list[Revision]) -> Iterator[Item]:
    for revision, count in Counter(revisions).items():
        text = _("Drafts on %(revision)s: %(count)d") % {"revision": revision, "count": count}
        yield Item(revision.project, text, revision.get_absolute_url())


def _plan_clauses(projects: Projects) -> Iterator[Item]:
    alike = defaultdict(list)
    for project in projects.values():
        alike[project.rulebook, project.scheme_key, *project.features].append(project.pk)
    due: dict[UUID, int] = {}
    wanted = Q(pk=None)
    for ids in alike.values():
        keys = [c.clause for c in clauses.applicable(projects[ids[0]]) if not c.milestone]
        due |= dict.fromkeys(ids, len(keys))
        wanted |= Q(project__in=ids, clause__in=keys)
    signed = ClauseSignature.objects.filter(wanted).values_list("project").annotate(n=Count("*"))
    counts = dict(signed)
    for id, project in projects.items():
        if unsigned := due[id] - counts.get(id, 0):
            yield Item(project, _("Clauses at plan review: %d") % unsigned, project.url("clauses"))


@compiled
def _helping_on(me: Ids) -> QuerySet[DisciplineReviewer, UUID]:
    """The projects on which one has a discipline, a single review or a draft."""
    disciplines = DisciplineReviewer.objects.filter(reviewer__in=me)
    reviews = Assignment.objects.filter(named__in=me).order_by()
    drafts = Comment.objects.drafts().filter(raised_by__in=me).order_by()
    return disciplines.values_list("project", flat=True).union(
        reviews.values_list("revision__document__project"), drafts.values_list("project")
    )


@compiled
def _reviews(revisions: Ids, me: Ids) -> QuerySet[Assignment]:
    reviews = Assignment.objects.filter(revision__in=revisions).with_assignee()
    return reviews.filter(Q(assignee_id__in=me)).select_related("revision__document__project")


@compiled
def _drafted_on(projects: Ids, me: Ids) -> QuerySet[Revision]:
    """A revision once for each draft on it."""
    return Revision.objects.filter(
        comments__project__in=projects,
        comments__status=Comment.Status.DRAFT,
        comments__raised_by__in=me,
    ).select_related("document__project")


@compiled
def _answered(projects: Ids, me: Ids) -> QuerySet[Comment]:
    newer = Revision.objects.filter(
        document=OuterRef("revision__document"), sequence__gt=OuterRef("revision__sequence")
    )
    last = Assignment.objects.filter(
        ~Exists(newer), revision__document=OuterRef("revision__document")
    )
    mine = Exists(last.with_assignee().filter(Q(assignee_id__in=me)))
    answered = Comment.objects.within(projects).filter(status=Comment.Status.ANSWERED)
    return oldest_first(answered.filter(mine, kind=Comment.Kind.DESIGN))


def _unchanged(projects: Ids) -> SubmissionQuerySet:
    current = Submission.objects.within(projects).current()
    return current.filter(run__fingerprint=F("project__design__fingerprint"))


@compiled
def _unconfirmed(projects: Ids) -> QuerySet[Submission]:
    return _unchanged(projects).unconfirmed().select_related("project")


@compiled
def _unaccepted(projects: Ids) -> QuerySet[OpenResult, UUID]:
    results = OpenResult.objects.filter(submission__in=_unchanged(projects)).unaccepted()
    return results.values_list("submission__project", flat=True)


@compiled
def _shortfalls(projects: Ids) -> QuerySet[Shortfall]:
    return oldest_first(Shortfall.objects.within(projects).outstanding().filter(verdict="referred"))
