from django.db import models
from django.utils.translation import gettext as _

from accounts.models import User
from approval.models import Project, ProjectPart
from infrastructure.models import Record
from surveys.models.visits import Inspection


class LotExamination(Record):
    """Every unit of a lot, or a sample of them, examined against the type. The latest counts."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="lot_examinations")
    number = models.PositiveIntegerField()
    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="+")
    sample_size = models.PositiveIntegerField()
    # The most nonconforming units in the sample with which the lot is still accepted.
    acceptance_number = models.PositiveIntegerField()
    nonconforming = models.PositiveIntegerField()
    remark = models.TextField(blank=True)
    surveyor = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = ProjectPart["LotExamination"].as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="lot_examination_numbers")
        ]
        indexes = [models.Index(fields=["number", "created_at"], name="lot_examinations_listed")]

    def __str__(self) -> str:
        return _("examination %(number)s of the lot") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return f"{self.project.url('milestones')}#lot"

    @property
    def is_accepted(self) -> bool:
        return self.nonconforming <= self.acceptance_number
