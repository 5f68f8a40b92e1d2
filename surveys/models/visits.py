from typing import Self
from uuid import UUID

from django.db import models
from django.db.models import Exists, OuterRef
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Society, User
from approval.models import Project, ProjectPart, Revision
from calculations.wording import worded
from infrastructure.models import Entity, Record, Rendered
from surveys.models.attachments import Attachment


class AtMilestone(Record):
    project: "models.ForeignKey[Project, Project]"
    project_id: UUID
    milestone = models.CharField(max_length=60)
    surveyor = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse("milestone", args=[self.project_id, self.milestone])

    @property
    def milestone_title(self) -> str:
        milestone = self.project.scheme.milestone(self.milestone)
        return worded(milestone.title) if milestone else self.milestone


class Inspection(AtMilestone):
    """A visit, signed by the surveyor in logging it."""

    class Result(models.TextChoices):
        SATISFACTORY = "satisfactory", _("Satisfactory")
        UNSATISFACTORY = "unsatisfactory", _("Unsatisfactory")

    project = models.ForeignKey(Project, models.PROTECT, related_name="inspections")
    number = models.PositiveIntegerField()
    date = models.DateField()
    place = models.CharField(max_length=200)
    result = models.CharField(max_length=20, choices=Result)
    notes = models.TextField()
    drawings = models.ManyToManyField(Revision, related_name="+")
    # What had changed by the time that it was filed, as the surveyor was told and accepted.
    conflicts = models.JSONField(default=list)
    # Of the content as it was sent, to tell a repeat from another inspection with the same id.
    fingerprint = models.CharField(max_length=64, blank=True)

    objects = ProjectPart["Inspection"].as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="inspection_numbers")
        ]
        indexes = [models.Index(fields=["number", "created_at"], name="inspections_listed")]

    def __str__(self) -> str:
        return _("inspection %(number)s (%(milestone_title)s)") % {
            "number": self.number,
            "milestone_title": self.milestone_title,
        }

    @property
    def awaits_photos(self) -> bool:
        jobs = (p.attachment.job for p in self.photos.all() if not p.attachment.small_id)
        return any(job and job.is_pending for job in jobs)


class Answer(Record):
    """What the surveyor found of one clause on the checklist."""

    class Verdict(models.TextChoices):
        COMPLIES = "complies", _("Complies")
        DOES_NOT_COMPLY = "does_not_comply", _("Does not comply")
        NOT_APPLICABLE = "not_applicable", _("Not applicable")
        NOT_SEEN = "not_seen", _("Not seen")

    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="answers")
    position = models.PositiveIntegerField()
    clause = models.CharField(max_length=40)
    subject = models.TextField()
    verdict = models.CharField(max_length=20, choices=Verdict)
    remark = models.TextField(blank=True)
    finding = models.OneToOneField("Finding", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "clause"], name="one_answer_a_clause")
        ]

    def __str__(self) -> str:
        return _("answer to %(clause)s") % {"clause": self.clause}


class Photo(Record):
    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="photos")
    number = models.PositiveIntegerField()
    attachment = models.ForeignKey(Attachment, models.PROTECT, related_name="photos")
    caption = models.CharField(max_length=300, blank=True)

    class Meta:
        ordering = ["number"]

    def __str__(self) -> str:
        return _("photo %(number)s") % {"number": self.number}


class Correction(Record):
    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="corrections")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return _("correction of %(inspection)s") % {"inspection": self.inspection}


class WitnessedTest(Record):
    """A strength that the surveyor saw measured. Of each property, the latest counts."""

    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="tests")
    claim = models.CharField(max_length=200)
    subject = models.CharField(max_length=300)
    value = models.FloatField()
    unit = models.CharField(max_length=20)
    witnessed_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.subject


class SignOffQuerySet(ProjectPart["SignOff"]):
    def standing(self) -> Self:
        """Those that no unsatisfactory inspection has followed."""
        setbacks = Inspection.objects.filter(
            project=OuterRef("project"),
            milestone=OuterRef("milestone"),
            result=Inspection.Result.UNSATISFACTORY,
            number__gt=OuterRef("inspections_seen"),
        )
        return self.filter(~Exists(setbacks))


class SignOff(AtMilestone):
    """A milestone is complete or, with a waiver, needs no attendance."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="sign_offs")
    # How many inspections the project had then, which orders the two without trusting clocks.
    inspections_seen = models.PositiveIntegerField()
    waiver = models.TextField(blank=True)

    objects = SignOffQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [models.Index(fields=["created_at"], name="sign_offs_listed")]

    def __str__(self) -> str:
        return self.milestone_title


class FindingQuerySet(ProjectPart["Finding"]):
    def outstanding(self) -> Self:
        return self.exclude(status=Finding.Status.CLOSED)

    def with_thread(self) -> Self:
        return self.select_related(
            "inspection__project", "raised_by", "closed_by"
        ).prefetch_related("replies__author", "replies__evidence")


class Finding(Entity):
    """Something to put right. It stays open until a surveyor has verified that."""

    class Status(models.TextChoices):
        OPEN = "open", _("Open")
        ANSWERED = "answered", _("Answered")
        CLOSED = "closed", _("Closed")

    class Severity(models.TextChoices):
        """How urgent it is. Whatever its severity, an open finding blocks the certificate."""

        MINOR = "minor", _("Minor")
        MAJOR = "major", _("Major")
        CRITICAL = "critical", _("Critical")

    project = models.ForeignKey(Project, models.PROTECT, related_name="findings")
    number = models.PositiveIntegerField()
    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="findings")
    text = models.TextField()
    clause = models.CharField(max_length=40, blank=True)
    severity = models.CharField(max_length=10, choices=Severity, default=Severity.MAJOR)
    due = models.DateField(null=True, blank=True)
    raised_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    verification = models.TextField(blank=True)
    closed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    closed_at = models.DateTimeField(null=True)

    objects = FindingQuerySet.as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="finding_numbers")
        ]
        indexes = [models.Index(fields=["number", "created_at"], name="findings_listed")]

    def __str__(self) -> str:
        return _("finding %(number)s") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return f"{self.inspection.get_absolute_url()}#finding-{self.number}"

    @property
    def is_overdue(self) -> bool:
        if self.due is None or self.status == self.Status.CLOSED:
            return False
        return self.due < Society.current().today()


class FindingReply(Record):
    finding = models.ForeignKey(Finding, models.PROTECT, related_name="replies")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()
    evidence = models.ManyToManyField(Attachment, related_name="replies")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return _("reply to %(finding)s") % {"finding": self.finding}


class SurveyPaper(Rendered):
    """The report of an inspection or, with none, the project's checklist."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="survey_papers")
    inspection = models.ForeignKey(Inspection, models.PROTECT, null=True, related_name="reports")
    number = models.CharField(max_length=60, unique=True)
    # All that the PDF prints but the photos, as it stood: the letterhead's facts, and HTML.
    heading = models.JSONField()
    body = models.TextField()

    objects = ProjectPart["SurveyPaper"].as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [models.Index(fields=["created_at"], name="survey_papers_listed")]

    def __str__(self) -> str:
        return f"{self.title.lower()} {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("survey-paper", args=[self.pk])

    @property
    def title(self) -> str:
        return self.title_of(is_report=self.inspection_id is not None)

    @staticmethod
    def title_of(is_report: bool) -> str:
        return str(_("Survey report") if is_report else _("Checklist"))

    @property
    def filename(self) -> str:
        return f"{self.title} {self.number}.pdf"
