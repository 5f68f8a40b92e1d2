"""What waits for a surveyor."""

from collections.abc import Iterator

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from approval.models import Comment, Project
from calculations.wording import worded
from keelmark.errands.batch import Batch, Desk, Tray
from keelmark.models import Errand
from rulebooks.procedure import Milestone
from surveys.models import Finding, VisitRequest


def errands(batch: Batch) -> Iterator[Errand]:
    desk = Desk(batch, "surveyor")
    for visit in batch.visits:
        if visit.status == VisitRequest.Status.REQUESTED:
            yield desk.about(Tray.VISITS, visit, "place")
    for finding in batch.findings:
        if finding.status == Finding.Status.ANSWERED:
            yield desk.about(Tray.REPAIRS, finding, "text")
    for comment in batch.comments:
        if (comment.status, comment.kind) == (Comment.Status.ANSWERED, Comment.Kind.SITE):
            yield desk.about(Tray.SITE_COMMENTS, comment, "text")

    certified = {certificate.project_id for certificate in batch.certificates}
    for id, project in batch.projects.items():
        if id not in certified:
            yield _next_step(desk, project, batch.next_milestone(project))


def _next_step(desk: Desk, project: Project, due: Milestone | None) -> Errand:
    if due:
        url = reverse("milestone", args=[project.pk, due.key])
        return desk.errand(Tray.STEPS, project.pk, lambda: worded(due.title), url)
    text = _("Every stage is signed off: see whether the certificate can be issued")
    return desk.errand(Tray.STEPS, project.pk, lambda: text, project.url("certificates"))
