from uuid import UUID

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from approval.models import Project, ProjectPart
from infrastructure.models import Record, Rendered
from surveys.models.visits import Inspection


class TrialRecord(Record):
    """The machinery, the electrical installation and the sea trial. The latest record counts."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="trial_records")
    number = models.PositiveIntegerField()
    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="+")
    # As `surveys.trials.Trials` describes it.
    content = models.JSONField()
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = ProjectPart["TrialRecord"].as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="trial_record_numbers")
        ]
        indexes = [models.Index(fields=["number", "created_at"], name="trial_records_listed")]

    def __str__(self) -> str:
        return str(_("the machinery and trials"))

    def get_absolute_url(self) -> str:
        return f"{self.project.url('milestones')}#papers"


class ShipPaper(Rendered):
    """A paper on the ship as a whole, as it stood at issue."""

    class Kind(models.TextChoices):
        PARTICULARS = "particulars", _("Ship particulars")
        TRIALS = "trials", _("Machinery, electrical and sea trial report")

    project = models.ForeignKey(Project, models.PROTECT, related_name="ship_papers")
    project_id: UUID
    kind = models.CharField(max_length=20, choices=Kind)
    number = models.CharField(max_length=40, unique=True)
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    content = models.JSONField()

    objects = ProjectPart["ShipPaper"].as_manager()

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["created_at"], name="ship_papers_listed")]

    def __str__(self) -> str:
        return f"{self.get_kind_display().lower()} {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("ship-paper", args=[self.pk])

    @property
    def filename(self) -> str:
        return f"{self.number} {self.get_kind_display()}.pdf"
