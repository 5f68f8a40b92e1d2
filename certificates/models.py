from datetime import date

from django.db import models
from django.urls import reverse

from accounts.models import Society, User
from approval.models import Project, ProjectPart
from infrastructure.models import Rendered


class Certificate(Rendered):
    project = models.ForeignKey(Project, models.PROTECT, related_name="certificates")
    kind = models.CharField(max_length=40)
    # The stage that this paper brings its project to.
    stage = models.CharField(max_length=20)
    number = models.CharField(max_length=40, unique=True)
    tracking_number = models.CharField(max_length=40, unique=True)
    issued_on = models.DateField()
    valid_until = models.DateField()
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    # All that the PDF prints, as it stood at issue.
    content = models.JSONField()

    objects = ProjectPart["Certificate"].as_manager()

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return f"certificate {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("certificate-pdf", args=[self.pk])

    def status_on(self, day: date) -> str:
        return "valid" if day <= self.valid_until else "expired"

    @property
    def status(self) -> str:
        return self.status_on(Society.current().today())
