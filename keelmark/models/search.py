from django.db import models
from django.utils.translation import gettext as _

from approval.models import Comment, Document, Project, ProjectPart, Revision
from infrastructure.models import Processed


class TranscriptQuerySet(ProjectPart["Transcript"]):
    path = "revision__document__project"


class Transcript(Processed):
    """Its job reads the text of a revision's pages, once."""

    revision = models.OneToOneField(Revision, models.PROTECT, related_name="transcript")

    objects = TranscriptQuerySet.as_manager()

    def __str__(self) -> str:
        return f"text of {self.revision}"


class Unread(models.Model):
    """A revision that has no transcript yet."""

    revision = models.OneToOneField(Revision, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"unread {self.revision}"


class Passage(models.Model):
    """Text that search can find: a project's, a drawing's, a comment's or a page's."""

    class Kind(models.TextChoices):
        PROJECT = "project"
        DRAWING = "drawing"
        COMMENT = "comment"
        PAGE = "page"

    kind = models.CharField(max_length=10, choices=Kind)
    project = models.ForeignKey(Project, models.CASCADE, related_name="+", db_index=False)
    document = models.OneToOneField(Document, models.CASCADE, null=True, related_name="+")
    comment = models.OneToOneField(Comment, models.CASCADE, null=True, related_name="+")
    revision = models.ForeignKey(Revision, models.CASCADE, null=True, related_name="+")
    page = models.PositiveIntegerField(null=True)
    text = models.TextField()
    # The text's distinct words, folded and joined by spaces, for the full-text index.
    words = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["revision", "page"], name="pages_read_once")]
        indexes = [
            models.Index(fields=["kind", "id"], name="latest_passages"),
            models.Index(fields=["project", "kind"], name="passages_of_a_project"),
        ]

    def __str__(self) -> str:
        if self.revision:
            return _("%(revision)s, page %(page)s") % {"revision": self.revision, "page": self.page}
        return (
            str(self.comment).capitalize() if self.comment else str(self.document or self.project)
        )

    def get_absolute_url(self) -> str:
        if self.revision:
            return f"{self.revision.get_absolute_url()}#page={self.page}"
        return (self.comment or self.document or self.project).get_absolute_url()
