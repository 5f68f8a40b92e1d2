from typing import Self

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from accounts.models import User
from approval.models import Project, ProjectPart
from infrastructure.models import Rendered, StoredFile, flag


def _is_named() -> Exists:
    named = Attachment.objects.filter(Q(photos__isnull=False) | Q(replies__isnull=False))
    return Exists(named.filter(pk=OuterRef("pk")))


class AttachmentQuerySet(ProjectPart["Attachment"]):
    def visible_to(self, user: User) -> Self:
        """Until an inspection or a reply names it, it is its sender's alone."""
        return super().visible_to(user).filter(Q(sent_by=user) | _is_named())

    def listed_to(self, user: User) -> Self:
        """The same rows, found by their flag."""
        return super().visible_to(user).filter(Q(sent_by=user) | Q(is_named=True))

    def named(self) -> Self:
        return self.filter(_is_named())


class Attachment(Rendered):
    """A file as it was sent. A photo's job makes `file`, for display, and `small`."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="attachments")
    original = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    name = models.CharField(max_length=255)
    media_type = models.CharField(max_length=40)
    small = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    sent_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    is_named = flag()

    objects = AttachmentQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [
            models.Index(fields=["created_at"], name="survey_files_listed"),
            models.Index(fields=["sent_by"], condition=Q(is_named=False), name="unnamed_files"),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("survey-file", args=[self.pk])

    @property
    def is_photo(self) -> bool:
        return self.is_picture(self.media_type)

    @staticmethod
    def is_picture(media_type: str) -> bool:
        return media_type.startswith("image/")
