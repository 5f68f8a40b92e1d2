from typing import Self
from uuid import UUID

from django.db import models
from django.db.models import Exists, OuterRef
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import User
from approval.models import Acceptance, Project, ProjectPart, Submission
from calculations.wording import named, phrased, worded
from infrastructure.models import Record, flag
from rulebooks.fields import label_of, unit_of
from rulebooks.results import Verdict
from surveys.models.visits import Finding, Inspection


class Taken(Record):
    """Something that a surveyor read or witnessed at an inspection."""

    inspection: "models.ForeignKey[Inspection, Inspection]"
    taken_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return self.inspection.get_absolute_url()

    @property
    def project_id(self) -> UUID:
        return self.inspection.project_id


class MeasurementQuerySet(ProjectPart["Measurement"]):
    path = "inspection__project"

    def standing(self) -> Self:
        return self.filter(replacement=None)


class Measurement(Taken):
    """One reading of a size or a strength or, with `specimens`, a test of the kind `field`."""

    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="measurements")
    number = models.PositiveIntegerField()
    member = models.CharField(max_length=120)
    field = models.CharField(max_length=60)
    value = models.FloatField(null=True)
    specimens = models.JSONField(null=True)

    objects = MeasurementQuerySet.as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        indexes = [models.Index(fields=["number", "created_at"], name="measurements_listed")]

    def __str__(self) -> str:
        return f"{named(self.member)}, {worded(self.label).lower()}"

    @property
    def label(self) -> str:
        return label_of(self.field)

    @property
    def unit(self) -> str:
        return unit_of(self.field)


class Replacement(Record):
    """A measurement no longer stands, as the same thing was measured again after a repair."""

    measurement = models.OneToOneField(Measurement, models.PROTECT, related_name="replacement")
    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="+")
    reason = models.TextField()

    def __str__(self) -> str:
        return _("replacement of %(measurement)s") % {"measurement": self.measurement}


class AsBuiltCheck(Record):
    """The confirmed calculation, rerun with the measurements that stood. The latest counts."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="as_built_checks")
    number = models.PositiveIntegerField()
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    # Each dimension with its approved and its governing value, and each test with its results.
    dimensions = models.JSONField()
    tests = models.JSONField()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="as_built_check_numbers")
        ]

    def __str__(self) -> str:
        return _("the measurements against %(submission)s") % {"submission": self.submission}

    def get_absolute_url(self) -> str:
        return reverse("as-built", args=[self.project_id])


def _acceptances() -> "models.QuerySet[Acceptance]":
    return Acceptance.objects.filter(
        project=OuterRef("project"), fingerprint=OuterRef("fingerprint")
    )


class ShortfallQuerySet(ProjectPart["Shortfall"]):
    def current(self) -> Self:
        later = AsBuiltCheck.objects.filter(
            project=OuterRef("project"), number__gt=OuterRef("found_in__number")
        )
        return self.filter(~Exists(later))

    def outstanding(self) -> Self:
        accepted = _acceptances() & Acceptance.objects.complete()
        return self.current().filter(~Exists(accepted))

    def awaiting_second(self) -> Self:
        return self.outstanding().filter(Exists(_acceptances()))


class Shortfall(Record):
    """A requirement that the boat as built does not meet, or meets less well than was accepted."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="shortfalls")
    found_in = models.ForeignKey(AsBuiltCheck, models.PROTECT, related_name="shortfalls")
    position = models.PositiveIntegerField()
    finding = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="shortfalls")
    # Of the result and all that it rests on, so that an acceptance lapses when any of it changes.
    fingerprint = models.CharField(max_length=64)
    member = models.CharField(max_length=120)
    subject = models.TextField()
    clause = models.CharField(max_length=40, blank=True)
    verdict = models.CharField(max_length=10)
    # Rounded to the safe side, for reading.
    approved = models.CharField(max_length=60)
    measured = models.CharField(max_length=60)
    required = models.CharField(max_length=60)
    limit = models.CharField(max_length=10)
    unit = models.CharField(max_length=20, blank=True)
    reason = models.TextField(blank=True)
    is_current = flag()

    objects = ShortfallQuerySet.as_manager()

    class Meta:
        ordering = ["position", "created_at"]
        indexes = [
            models.Index(
                fields=["position", "created_at"],
                condition=models.Q(is_current=True),
                name="current_shortfalls",
            )
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return f"{reverse('as-built', args=[self.project_id])}#shortfalls"

    @property
    def title(self) -> str:
        """The subject in the reader's language. It is kept in English, as it is compared."""
        quantity = self.subject.removeprefix(f"{self.member}, ")
        member = f"{named(self.member)}, " if quantity != self.subject else ""
        return member + worded(quantity.capitalize()).lower()

    @property
    def reason_in_words(self) -> str:
        return (worded if self.verdict == "fail" else phrased)(self.reason)

    @property
    def needs_second(self) -> bool:
        """A reading that could not be judged may hide a failure, so it is treated as one."""
        return self.verdict != Verdict.REFERRED


class ConditionQuerySet(ProjectPart["ConditionReading"]):
    path = "inspection__project"


class ConditionReading(Taken):
    """A condition of the workshop or the work, with the book's limits as they then stood."""

    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="conditions")
    key = models.CharField(max_length=60)
    subject = models.CharField(max_length=200)
    clause = models.CharField(max_length=40)
    value = models.FloatField()
    unit = models.CharField(max_length=20)
    limits = models.CharField(max_length=100)
    # `noted` where the book gives no limit to judge by.
    verdict = models.CharField(max_length=10)
    finding = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")

    objects = ConditionQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [models.Index(fields=["created_at"], name="condition_readings_listed")]

    def __str__(self) -> str:
        return self.subject
