from typing import NamedTuple, Self
from uuid import UUID

from django.db import models
from django.db.models import F, Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Role, User
from approval.models.calculation import OpenResult
from approval.models.projects import Project, ProjectPart
from approval.models.register import Revision
from infrastructure.models import Entity, Record, StoredFile


class Pin(NamedTuple):
    """A box, or with no size a point, in fractions of the displayed page from its top left."""

    page: int
    x: float
    y: float
    width: float = 0
    height: float = 0


class CommentQuerySet(ProjectPart["Comment"]):
    def visible_to(self, user: User) -> Self:
        rows = super().visible_to(user)
        return rows if user.is_society else rows.sent()

    def drafts(self) -> Self:
        return self.filter(status=Comment.Status.DRAFT)

    def sent(self) -> Self:
        return self.exclude(status=Comment.Status.DRAFT)

    def outstanding(self) -> Self:
        return self.filter(status__in=[Comment.Status.OPEN, Comment.Status.ANSWERED])

    def with_thread(self) -> Self:
        return self.select_related(
            "revision__document", "raised_by", "settled_by"
        ).prefetch_related("attachments", "replies__author", "replies__attachments")


class Comment(Entity):
    """Raised on a revision, and stays with the drawing through later ones until it is settled."""

    class Kind(models.TextChoices):
        DESIGN = "design", _("Design comment")
        SITE = "site", _("Site comment")

    class Status(models.TextChoices):
        DRAFT = "draft", _("Draft")
        OPEN = "open", _("Open")
        ANSWERED = "answered", _("Answered")
        CLOSED = "closed", _("Closed")
        CONDITION = "condition", _("Condition of class")

    project = models.ForeignKey(Project, models.PROTECT, related_name="comments")
    # Given when it is sent, so that a draft leaves no gap for the yard to notice.
    number = models.PositiveIntegerField(null=True)
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="comments")
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.DESIGN)
    clause = models.CharField(max_length=40, blank=True)
    text = models.TextField()
    # The fields of a Pin.
    place = models.JSONField(null=True)
    # The result of the calculation that it was made from.
    result = models.ForeignKey(OpenResult, models.PROTECT, null=True, related_name="+")
    raised_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    settled_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    settled_at = models.DateTimeField(null=True)
    # As a condition of class: its wording on the certificate, and when it must be met.
    condition = models.TextField(blank=True)
    due = models.DateField(null=True)

    objects = CommentQuerySet.as_manager()

    class Meta:
        ordering = [F("number").asc(nulls_last=True), "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="comment_numbers"),
            models.CheckConstraint(
                condition=Q(status="draft", number=None) | (~Q(status="draft") & ~Q(number=None)),
                name="numbered_when_sent",
            ),
        ]
        indexes = [
            models.Index(fields=["status", "project"], name="comments_by_status"),
            models.Index(fields=["created_at"], name="comments_listed"),
        ]

    def __str__(self) -> str:
        if self.is_draft:
            return str(_("a draft comment"))
        return _("comment %(number)s") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return f"{reverse('comments', args=[self.project_id])}#{self.anchor}"

    @property
    def anchor(self) -> str:
        return f"draft-{self.pk}" if self.is_draft else f"comment-{self.number}"

    @property
    def private_to(self) -> UUID | None:
        return self.raised_by.organisation_id if self.is_draft else None

    @property
    def pin(self) -> Pin | None:
        return Pin(**self.place) if self.place else None

    @property
    def is_draft(self) -> bool:
        return self.status == self.Status.DRAFT

    @property
    def is_outstanding(self) -> bool:
        return self.status in (self.Status.OPEN, self.Status.ANSWERED)

    @property
    def closer(self) -> Role:
        return Role.REVIEWER if self.kind == self.Kind.DESIGN else Role.SURVEYOR

    @property
    def own_attachments(self) -> list["Attachment"]:
        """Without those that came with a reply."""
        return [each for each in self.attachments.all() if each.reply_id is None]


class Reply(Record):
    comment = models.ForeignKey(Comment, models.PROTECT, related_name="replies")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return _("reply to %(comment)s") % {"comment": self.comment}


class CommentAttachmentQuerySet(models.QuerySet["Attachment"]):
    def visible_to(self, user: User) -> Self:
        comments = Comment.objects.visible_to(user)
        return self.filter(comment__in=comments) if comments.query.has_filters() else self.all()


class Attachment(Entity):
    """A file that came with a comment, or with a reply to it."""

    comment = models.ForeignKey(Comment, models.PROTECT, related_name="attachments")
    reply = models.ForeignKey(Reply, models.PROTECT, null=True, related_name="attachments")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    name = models.CharField(max_length=255)

    objects = CommentAttachmentQuerySet.as_manager()

    class Meta:
        ordering = ["created_at", "name"]
        indexes = [models.Index(fields=["created_at"], name="comment_attachments_listed")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("comment-attachment", args=[self.pk])
