from typing import TYPE_CHECKING, Self

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Role, User
from approval.models.projects import Project, ProjectPart
from infrastructure.models import Entity, Rendered, StoredFile

if TYPE_CHECKING:
    from approval.models.register import Revision


class Format(models.TextChoices):
    """What a file is by its content, whatever it is called."""

    PDF = "pdf", "PDF"
    DXF = "dxf", "DXF"
    PNG = "png", "PNG"
    JPEG = "jpeg", "JPEG"
    TIFF = "tiff", "TIFF"
    OTHER = "other", _("Other")

    @property
    def content_type(self) -> str:
        """Never one that a browser would run."""
        return {
            "pdf": "application/pdf",
            "dxf": "image/vnd.dxf",
            "png": "image/png",
            "jpeg": "image/jpeg",
            "tiff": "image/tiff",
        }.get(self, "application/octet-stream")


class Transmittal(Rendered):
    """Revisions that the yard submitted together. Its job prints the receipt."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="transmittals")
    sequence = models.PositiveIntegerField()
    note = models.TextField(blank=True)
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = ProjectPart["Transmittal"].as_manager()

    class Meta:
        ordering = ["-sequence", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "sequence"], name="transmittal_numbers")
        ]
        indexes = [models.Index(fields=["-sequence", "created_at"], name="transmittals_listed")]

    def __str__(self) -> str:
        return _("transmittal %(number)s") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("transmittal", args=[self.pk])

    @property
    def number(self) -> str:
        return self.number_of(self.project.number, self.sequence)

    @staticmethod
    def number_of(project_number: str, sequence: int) -> str:
        return f"{project_number}-T{sequence:03}"

    @property
    def filename(self) -> str:
        return f"{self.number} receipt.pdf"

    @property
    def contents(self) -> "models.QuerySet[Revision]":
        revisions = self.revisions.select_related("document", "file", "decision")
        return revisions.prefetch_related("document__revisions").order_by("document__number")


class StagedFileQuerySet(models.QuerySet["StagedFile"]):
    def visible_to(self, user: User) -> Self:
        if not user.has_role(Role.YARD):
            return self.none()
        return self.filter(project__yard=user.organisation_id)

    def waiting(self) -> Self:
        return self.filter(transmittal=None)


class StagedFile(Entity):
    """A file that the yard has uploaded. It is the yard's own until a transmittal takes it."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="staged_files")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    filename = models.CharField(max_length=255)
    format = models.CharField(max_length=5, choices=Format)
    pages = models.PositiveIntegerField()
    uploaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    transmittal = models.ForeignKey(Transmittal, models.PROTECT, null=True, related_name="+")

    objects = StagedFileQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [
            models.Index(
                fields=["project"], condition=models.Q(transmittal=None), name="waiting_files"
            )
        ]

    def __str__(self) -> str:
        return self.filename
