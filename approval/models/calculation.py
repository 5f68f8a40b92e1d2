from typing import Self
from uuid import UUID

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.utils.translation import gettext as _

from accounts.models import User
from approval.models.projects import Project, ProjectPart
from approval.models.register import Revision
from approval.wording import figures_in_words
from calculations.models import Run
from infrastructure.models import Entity, Record
from rulebooks.results import Verdict


class SubmissionQuerySet(ProjectPart["Submission"]):
    def current(self) -> Self:
        newer = Submission.objects.filter(
            project=OuterRef("project"), number__gt=OuterRef("number")
        )
        return self.filter(~Exists(newer))

    def unconfirmed(self) -> Self:
        return self.filter(
            ~Exists(Confirmation.objects.standing().filter(submission=OuterRef("pk")))
        )


class Submission(Record):
    """A run that the yard puts forward as the project's calculation."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="submissions")
    number = models.PositiveIntegerField()
    run = models.ForeignKey(Run, models.PROTECT, related_name="submissions")
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    # From the run, so that the gates need not load it: its particulars, and what tests must prove.
    particulars = models.JSONField()
    claims = models.JSONField(default=list)

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="submission_numbers")
        ]
        indexes = [models.Index(fields=["number", "created_at"], name="submissions_listed")]

    def __str__(self) -> str:
        return _("calculation %(number)s") % {"number": self.number}


class ConfirmationQuerySet(models.QuerySet["Confirmation"]):
    def standing(self) -> Self:
        """Those whose revisions have been neither rejected nor replaced."""
        lapsed = Revision.objects.filter(confirmations=OuterRef("pk")).exclude(
            pk__in=Revision.objects.in_force().filter(document=OuterRef("document"))
        )
        newer = Confirmation.objects.filter(
            submission=OuterRef("submission"), created_at__gt=OuterRef("created_at")
        )
        return self.filter(~Exists(lapsed), ~Exists(newer))


class Confirmation(Record):
    """The reviewer's word that the run describes the boat on these revisions."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="confirmations")
    revisions = models.ManyToManyField(Revision, related_name="confirmations")
    confirmed_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = ConfirmationQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return str(self.submission)


IS_COMPLETE = Q(needs_second=False) | Q(seconded_by__isnull=False)


class AcceptanceQuerySet(ProjectPart["Acceptance"]):
    def complete(self) -> Self:
        return self.filter(IS_COMPLETE)


class StandingAcceptances(models.Manager["Acceptance"]):
    def get_queryset(self) -> models.QuerySet["Acceptance"]:
        return super().get_queryset().filter(revoked_at=None)


AcceptanceManager = StandingAcceptances.from_queryset(AcceptanceQuerySet)


class Acceptance(Entity):
    """The society accepts a result that did not pass, for as long as its values stay the same."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="acceptances")
    fingerprint = models.CharField(max_length=64)
    subject = models.TextField()
    reason = models.TextField()
    accepted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    needs_second = models.BooleanField()
    seconded_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    revoked_at = models.DateTimeField(null=True)

    # No gate may see a revoked one, whichever way it asks.
    objects = AcceptanceManager()
    on_record = AcceptanceQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "fingerprint"],
                condition=Q(revoked_at=None),
                name="accepted_once",
            ),
            models.CheckConstraint(
                condition=~Q(seconded_by=models.F("accepted_by")), name="seconded_by_another"
            ),
        ]
        indexes = [
            models.Index(
                fields=["project"],
                condition=Q(needs_second=True, seconded_by=None),
                name="awaiting_a_second",
            )
        ]

    def __str__(self) -> str:
        return self.subject

    @property
    def is_complete(self) -> bool:
        return not self.needs_second or self.seconded_by_id is not None


class EnteredFigure(Record):
    """A limit that the book's text lacks, which a reviewer took from another source."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="entered_figures")
    fingerprint = models.CharField(max_length=64)
    required = models.FloatField()
    figures = models.CharField(max_length=200)
    source = models.TextField()
    is_met = models.BooleanField()
    entered_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        text = (
            _("Meets the entered figure, %(figures)s (source: %(source)s).")
            if self.is_met
            else _("Misses the entered figure, %(figures)s (source: %(source)s).")
        )
        return text % {"figures": figures_in_words(self.figures), "source": self.source}


class OpenResultQuerySet(ProjectPart["OpenResult"]):
    path = "submission__project"

    def unaccepted(self) -> Self:
        accepted = Acceptance.objects.complete().filter(
            project=OuterRef("submission__project"), fingerprint=OuterRef("fingerprint")
        )
        return self.filter(~Exists(accepted))


class OpenResult(Record):
    """A result of a submitted run that is not a pass, or an expected member that it lacks."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="open_results")
    position = models.PositiveIntegerField()
    # Of the result and of every input to it, so that an acceptance lapses when one changes.
    fingerprint = models.CharField(max_length=64)
    subject = models.TextField()
    clause = models.CharField(max_length=40, blank=True)
    verdict = models.CharField(max_length=10)
    figures = models.CharField(max_length=200, blank=True)
    reason = models.TextField(blank=True)
    # Blank for a member that the design lacks.
    limit = models.CharField(max_length=10, blank=True)
    required = models.FloatField(null=True)
    offered = models.FloatField(null=True)
    unit = models.CharField(max_length=20, blank=True)

    objects = OpenResultQuerySet.as_manager()

    class Meta:
        ordering = ["position", "created_at"]
        indexes = [models.Index(fields=["position", "created_at"], name="open_results_listed")]

    def __str__(self) -> str:
        return self.subject

    @property
    def project(self) -> Project:
        return self.submission.project

    @property
    def project_id(self) -> UUID:
        return self.submission.project_id

    @property
    def lacks_figure(self) -> bool:
        return self.verdict == Verdict.REFERRED and self.required is None

    @property
    def acceptance(self) -> Acceptance | None:
        return self.project.acceptances.filter(fingerprint=self.fingerprint).first()

    @property
    def entered_figures(self) -> list[EnteredFigure]:
        return [f for f in self.project.entered_figures.all() if f.fingerprint == self.fingerprint]

    @property
    def misses_entered_figure(self) -> bool:
        return any(not entered.is_met for entered in self.entered_figures)
