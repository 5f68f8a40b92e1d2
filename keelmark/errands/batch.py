"""The projects in hand, the rows that more than one role needs, and ways to make an errand."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from operator import mod
from typing import Any, Literal
from uuid import UUID

from django.db.models import F, TextChoices
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts.models import Society
from approval.models import Comment, OpenResult, Project, Revision, Submission
from approval.models.assignments import Assignment
from certificates.models import Certificate
from infrastructure.languages import in_each
from keelmark.models import Errand
from rulebooks.procedure import Milestone
from surveys.models import Finding, Shortfall, SignOff, VisitRequest


class Tray(TextChoices):
    REJECTED = "rejected", _("Rejected drawings")
    COMMENTS = "comments", _("Comments to answer")
    FINDINGS = "findings", _("Findings to put right")
    DEVIATIONS = "deviations", _("Drawings that the boat differs from")
    DATES = "dates", _("Visit dates to accept")
    CALCULATIONS = "calculations", _("Calculations")
    DRAWINGS = "drawings", _("Drawings to submit")
    EXPECTED = "expected", _("Next answers from the society")
    REVIEWS = "reviews", _("Drawings to review")
    DRAFTS = "drafts", _("Draft comments to send")
    ANSWERS = "answers", _("Answered comments")
    CONFIRMATIONS = "confirmations", _("Calculations to confirm")
    RESULTS = "results", _("Results to settle")
    SHORTFALLS = "shortfalls", _("Shortfalls as built to settle")
    CLAUSES = "clauses", _("Clauses to sign for")
    SECONDS = "seconds", _("Acceptances that need a second person")
    VISITS = "visits", _("Visits to confirm")
    REPAIRS = "repairs", _("Findings to verify")
    SITE_COMMENTS = "site_comments", _("Site comments to verify")
    STEPS = "steps", _("Next survey step")
    DOUBTS = "doubts", _("Certificates in doubt")
    CODES = "codes", _("Builders' codes to issue")
    FINISHED = "finished", _("Projects to certify")


class Batch:
    """Of the projects given, those under way. No other has errands."""

    def __init__(self, projects: Iterable[Project]) -> None:
        self.projects = {project.pk: project for project in projects if project.is_under_way}
        self.ids = list(self.projects)

    @cached_property
    def reviews(self) -> list[Assignment]:
        pending = Revision.objects.within(self.ids).pending().values_list("pk", flat=True)
        reviews = Assignment.objects.filter(revision__in=list(pending)).with_assignee()
        return list(reviews.select_related("revision__document"))

    @cached_property
    def comments(self) -> list[Comment]:
        unsettled = (Comment.Status.DRAFT, Comment.Status.OPEN, Comment.Status.ANSWERED)
        rows = Comment.objects.within(self.ids).filter(status__in=unsettled)
        return list(rows.select_related("revision__document").order_by("created_at"))

    @cached_property
    def findings(self) -> list[Finding]:
        return list(Finding.objects.within(self.ids).outstanding().select_related("inspection"))

    @cached_property
    def visits(self) -> list[VisitRequest]:
        return list(VisitRequest.objects.within(self.ids).live().select_related("project"))

    @cached_property
    def submissions(self) -> dict[UUID, Submission]:
        """Each project's current one."""
        rows = Submission.objects.within(self.ids).only("project", "number", "created_at")
        return {submission.project_id: submission for submission in rows.order_by("number")}

    @cached_property
    def unchanged(self) -> set[UUID]:
        """The projects whose design is as it was last submitted."""
        rows = Submission.objects.filter(pk__in=[each.pk for each in self.submissions.values()])
        same = rows.filter(run__fingerprint=F("project__design__fingerprint"))
        return set(same.values_list("project", flat=True))

    @cached_property
    def unaccepted(self) -> list[OpenResult]:
        results = OpenResult.objects.filter(submission__in=self.submissions.values())
        return list(results.unaccepted().select_related("submission"))

    @cached_property
    def shortfalls(self) -> list[Shortfall]:
        return list(Shortfall.objects.within(self.ids).outstanding())

    @cached_property
    def certificates(self) -> list[Certificate]:
        """The one that is valid for longest comes last."""
        return list(Certificate.objects.within(self.ids).defer("content").order_by("valid_until"))

    @cached_property
    def society_id(self) -> UUID:
        return Society.current().pk

    @cached_property
    def _signed(self) -> set[tuple[UUID, str]]:
        return set(SignOff.objects.within(self.ids).standing().values_list("project", "milestone"))

    def next_milestone(self, project: Project) -> Milestone | None:
        milestones = project.scheme.milestones
        return next(
            (each for each in milestones if (project.pk, each.key) not in self._signed), None
        )


@dataclass(frozen=True)
class Desk:
    """Makes errands. Unless one says otherwise, it is for its project's `role`."""

    batch: Batch
    role: Literal["yard", "reviewer", "surveyor", "society"]

    def errand(
        self,
        tray: Tray,
        id: UUID,
        text: Callable[[], object],
        url: str,
        *,
        to: UUID | None = None,
        **fields: Any,
    ) -> Errand:
        project, texts = self.batch.projects[id], in_each(text)
        to = to or getattr(self.batch if self.role == "society" else project, f"{self.role}_id")
        return Errand(project=project, tray=tray, addressee=to, texts=texts, url=url, **fields)

    def about(self, tray: Tray, row: Any, quoting: str = "", **fields: Any) -> Errand:
        """Names the row, with the words of its field `quoting`."""

        def text() -> str:
            name = str(row)
            return name[:1].upper() + name[1:] + (f": {getattr(row, quoting)}" if quoting else "")

        url = row.get_absolute_url()
        return self.errand(tray, row.project_id, text, url, since=row.created_at, **fields)

    def drawing(self, tray: Tray, revision: Revision, **fields: Any) -> Errand:
        return self.errand(
            tray,
            revision.project_id,
            lambda: f"{revision}: {revision.document.title}",
            revision.get_absolute_url(),
            since=revision.created_at,
            **fields,
        )

    def counts(
        self, tray: Tray, projects: Iterable[UUID], text: StrOrPromise, page: str
    ) -> Iterator[Errand]:
        """One for each project whose id occurs, with how often it does."""
        for id, count in Counter(projects).items():
            yield self.errand(tray, id, partial(mod, text, count), reverse(page, args=[id]))
