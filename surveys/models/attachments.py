from typing import Self

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from accounts.models import User
from approval.models import Project, ProjectPart
from infrastructure.models import Rendered, StoredFile


class AttachmentQuerySet(ProjectPart["Attachment"]):
    def visible_to(self, user: User) -> Self:
        """Until an inspection or a reply names it, it is its sender's alone."""
        named = self.model.objects.filter(Q(photos__isnull=False) | Q(replies__isnull=False))
        is_named = Exists(named.filter(pk=OuterRef("pk")))
        return super().visible_to(user).filter(Q(sent_by=user) | is_named)


class Attachment(Rendered):
    """A file as it was sent. A photo's job makes `file`, for display, and `small`."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="attachments")
    original = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    name = models.CharField(max_length=255)
    media_type = models.CharField(max_length=40)
    small = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    sent_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = AttachmentQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [models.Index(fields=["created_at"], name="survey_files_listed")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("survey-file", args=[self.pk])

    @property
    def is_photo(self) -> bool:
        return self.media_type.startswith("image/")
