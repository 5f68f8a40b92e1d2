"""What waits for any of the society's certifiers."""

from collections.abc import Iterator
from typing import Any
from uuid import UUID

from django.db.models import Exists, OuterRef
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from approval.models import Acceptance, Decision, OpenResult, Project, Revision, Submission
from approval.models.register import FAVOURABLE
from calculations.wording import worded
from certificates.models import BuilderCode, Standing
from keelmark.errands.batch import Batch, Desk, Tray
from keelmark.models import Errand
from surveys.models import Shortfall


def errands(batch: Batch) -> Iterator[Errand]:
    desk = Desk(batch, "society")
    yield from _in_doubt(batch, desk)
    for project in _without_code(batch):
        yield _to_code(desk, project)
    for project in _finished(batch):
        yield _to_certify(desk, project)


def _in_doubt(batch: Batch, desk: Desk) -> Iterator[Errand]:
    """Each stays until what was revoked is granted anew, or the certificate is no longer valid."""
    in_force = (each for each in batch.certificates if each.standing == Standing.IN_FORCE)
    until = {each.project_id: each.valid_until for each in in_force}
    if not until:
        return

    def doubt(text: StrOrPromise, subject: Any) -> Errand:
        id = subject.project_id
        url = batch.projects[id].url("certificates")
        return desk.errand(
            Tray.DOUBTS, id, lambda: text % {"subject": subject}, url, until=until[id]
        )

    for revision in _revoked_approvals(list(until)):
        yield doubt(_("The approval of %(subject)s is revoked."), revision)
    acceptances = Acceptance.on_record.filter(project__in=until).exclude(revoked_at=None)
    revoked = set(acceptances.values_list("project", "fingerprint"))
    results: list[OpenResult | Shortfall] = [*batch.unaccepted, *batch.shortfalls]
    for result in results:
        if (result.project_id, result.fingerprint) in revoked:
            yield doubt(_("The acceptance of %(subject)s is revoked."), result)


def _revoked_approvals(projects: list[UUID]) -> list[Revision]:
    revoked = Decision.on_record.within(projects).filter(outcome__in=FAVOURABLE)
    ids = list(revoked.exclude(revoked_at=None).values_list("revision", flat=True))
    if not ids:
        return []
    anew = Revision.objects.approved().filter(
        document=OuterRef("document"), sequence__gte=OuterRef("sequence")
    )
    return list(Revision.objects.filter(~Exists(anew), pk__in=ids).select_related("document"))


def _without_code(batch: Batch) -> list[Project]:
    numbered = [project for project in batch.projects.values() if project.scheme.hull_numbering]
    codes = BuilderCode.objects.filter(yard__in={project.yard_id for project in numbered})
    held = set(codes.values_list("yard", "rulebook"))
    return [project for project in numbered if (project.yard_id, project.rulebook) not in held]


def _to_code(desk: Desk, project: Project) -> Errand:
    text = _("The yard has no builder's code yet, so the hull cannot be numbered.")
    return desk.errand(Tray.CODES, project.pk, lambda: text, project.url("marking"))


def _finished(batch: Batch) -> Iterator[Project]:
    """The work is signed off, and the final paper is still to come."""
    ended = {
        each.project_id
        for each in batch.certificates
        if not each.is_provisional or each.standing == Standing.WITHDRAWN
    }
    on_paper = [id for id, project in batch.projects.items() if not project.scheme.milestones]
    submissions = Submission.objects.filter(project__in=on_paper, confirmations__isnull=False)
    unconfirmed = set(on_paper).difference(submissions.values_list("project", flat=True))
    for id, project in batch.projects.items():
        if id not in ended and id not in unconfirmed and not batch.next_milestone(project):
            yield project


def _to_certify(desk: Desk, project: Project) -> Errand:
    title, url = project.scheme.certificates[-1].title, project.url("certificates")
    return desk.errand(Tray.FINISHED, project.pk, lambda: worded(title), url)
