"""What waits for a certifier, on any project."""

from collections import defaultdict
from collections.abc import Iterator
from uuid import UUID

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from accounts.models import Society
from approval.models import Acceptance, Decision, OpenResult, Project, Revision, Submission
from approval.models.register import FAVOURABLE
from calculations.wording import worded
from certificates.models import Certificate, Standing
from infrastructure.queries import Ids, compiled
from keelmark.inbox.items import Item, Trays, by_id
from rulebooks import books
from surveys.models import Shortfall, SignOff


def trays(live: QuerySet[Project]) -> Trays:
    return {_("Certificates in doubt"): _in_doubt(live), _("Projects to certify"): _finished(live)}


def _in_doubt(live: QuerySet[Project]) -> Iterator[Item]:
    """Each stays until what was revoked is granted anew, or the certificate is no longer valid."""
    valid = Certificate.objects.filter(
        standing=Standing.IN_FORCE, valid_until__gte=Society.current().today()
    )
    decided = Decision.on_record.exclude(revoked_at=None).values("revision__document__project")
    accepted = Acceptance.on_record.exclude(revoked_at=None).values("project")
    touched = live.filter(Q(pk__in=decided) | Q(pk__in=accepted))
    projects = by_id(touched.filter(Exists(valid.filter(project=OuterRef("pk")))))
    for revision in _revoked_approvals(projects):
        project = projects[revision.project_id]
        text = _("The approval of %(subject)s is revoked.") % {"subject": revision}
        yield Item(project, text, project.url("certificates"))
    results: list[OpenResult | Shortfall] = [*_results(projects), *_shortfalls(projects)]
    for result in results:
        project = projects[result.project_id]
        text = _("The acceptance of %(subject)s is revoked.") % {"subject": result}
        yield Item(project, text, project.url("certificates"))


def _finished(live: QuerySet[Project]) -> Iterator[Item]:
    """The work is signed off, and the final paper is still to come."""
    final = Certificate.objects.filter(~Q(stage="provisional") | Q(standing=Standing.WITHDRAWN))
    schemes = [scheme for book in books.installed().values() for scheme in book.schemes]
    last = {scheme.milestones[-1].key for scheme in schemes if scheme.milestones}
    ended = SignOff.objects.filter(milestone__in=last)
    on_paper = Q(scheme_key__in={scheme.key for scheme in schemes if not scheme.milestones})
    confirmed = Submission.objects.filter(project=OuterRef("pk")).exclude(confirmations=None)
    near = live.filter(Q(pk__in=ended.values("project")) | (on_paper & Exists(confirmed)))
    projects = by_id(near.filter(~Exists(final.filter(project=OuterRef("pk")))))
    signed = defaultdict(set)
    for id, milestone in _signed(projects):
        signed[id].add(milestone)
    for id, project in projects.items():
        if signed[id] >= {milestone.key for milestone in project.scheme.milestones}:
            paper = project.scheme.certificates[-1]
            yield Item(project, worded(paper.title), project.url("certificates"))


@compiled
def _revoked_approvals(projects: Ids) -> QuerySet[Revision]:
    revoked = Decision.on_record.filter(outcome__in=FAVOURABLE).exclude(revoked_at=None)
    anew = Revision.objects.approved().filter(
        document=OuterRef("document"), sequence__gte=OuterRef("sequence")
    )
    doubtful = Revision.objects.within(projects).filter(pk__in=revoked.values("revision"))
    return doubtful.filter(~Exists(anew)).select_related("document")


@compiled
def _results(projects: Ids) -> QuerySet[OpenResult]:
    revoked = Acceptance.on_record.exclude(revoked_at=None).filter(
        project=OuterRef("submission__project"), fingerprint=OuterRef("fingerprint")
    )
    current = Submission.objects.within(projects).current()
    results = OpenResult.objects.filter(Exists(revoked), submission__in=current).unaccepted()
    return results.select_related("submission")


@compiled
def _shortfalls(projects: Ids) -> QuerySet[Shortfall]:
    revoked = Acceptance.on_record.exclude(revoked_at=None).filter(
        project=OuterRef("project"), fingerprint=OuterRef("fingerprint")
    )
    return Shortfall.objects.within(projects).outstanding().filter(Exists(revoked))


@compiled
def _signed(projects: Ids) -> QuerySet[SignOff, tuple[UUID, str]]:
    return SignOff.objects.within(projects).standing().values_list("project", "milestone")
