from typing import Self

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Role, User
from approval.models.projects import Project, ProjectPart
from approval.models.register import Revision
from infrastructure.models import Entity, Record


class CommentQuerySet(ProjectPart["Comment"]):
    def outstanding(self) -> Self:
        return self.filter(status__in=[Comment.Status.OPEN, Comment.Status.ANSWERED])

    def with_thread(self) -> Self:
        return self.select_related(
            "revision__document", "raised_by", "settled_by"
        ).prefetch_related("replies__author")


class Comment(Entity):
    """Raised on a revision, and stays with the drawing through later ones until it is settled."""

    class Kind(models.TextChoices):
        DESIGN = "design", _("Design comment")
        SITE = "site", _("Site comment")

    class Status(models.TextChoices):
        OPEN = "open", _("Open")
        ANSWERED = "answered", _("Answered")
        CLOSED = "closed", _("Closed")
        CONDITION = "condition", _("Condition of class")

    project = models.ForeignKey(Project, models.PROTECT, related_name="comments")
    number = models.PositiveIntegerField()
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="comments")
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.DESIGN)
    clause = models.CharField(max_length=40, blank=True)
    text = models.TextField()
    raised_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    settled_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    settled_at = models.DateTimeField(null=True)
    # As a condition of class: its wording on the certificate, and when it must be met.
    condition = models.TextField(blank=True)
    due = models.DateField(null=True)

    objects = CommentQuerySet.as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="comment_numbers")
        ]

    def __str__(self) -> str:
        return f"comment {self.number}"

    def get_absolute_url(self) -> str:
        return f"{reverse('comments', args=[self.project_id])}#comment-{self.number}"

    @property
    def is_outstanding(self) -> bool:
        return self.status in (self.Status.OPEN, self.Status.ANSWERED)

    @property
    def closer(self) -> Role:
        return Role.REVIEWER if self.kind == self.Kind.DESIGN else Role.SURVEYOR


class Reply(Record):
    comment = models.ForeignKey(Comment, models.PROTECT, related_name="replies")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"reply to {self.comment}"
