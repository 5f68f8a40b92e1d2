from typing import Self

from django.db import models
from django.db.models import Case, Exists, OuterRef, Value, When

from accounts.models import User
from approval.models import Document, Project, ProjectPart, Revision
from approval.models.register import FAVOURABLE, RevisionQuerySet
from infrastructure.models import Record
from surveys.models.visits import Finding


def _later() -> RevisionQuerySet:
    return Revision.objects.filter(document=OuterRef("document"), sequence__gt=OuterRef("after"))


class DeviationQuerySet(ProjectPart["Deviation"]):
    def outstanding(self) -> Self:
        return self.filter(~Exists(_later().filter(decision__outcome__in=FAVOURABLE)))

    def awaiting_revision(self) -> Self:
        pending = _later() & Revision.objects.pending()
        return self.outstanding().filter(~Exists(pending))

    def with_state(self) -> Self:
        """`Deviation.status`, as the column `state`."""
        state = Case(
            When(Exists(_later().filter(decision__outcome__in=FAVOURABLE)), then=Value("settled")),
            When(Exists(_later().pending()), then=Value("under_review")),
            default=Value("open"),
        )
        return self.annotate(state=state)


class Deviation(Record):
    """The boat differs from a drawing, which needs approval again."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="deviations")
    finding = models.ForeignKey(Finding, models.PROTECT, related_name="deviations")
    document = models.ForeignKey(Document, models.PROTECT, related_name="deviations")
    # The sequence of the drawing's last revision then. Only a later one can settle it.
    after = models.PositiveIntegerField()
    raised_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = DeviationQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [models.Index(fields=["created_at"], name="deviations_listed")]

    def __str__(self) -> str:
        return f"{self.document} ({self.finding})"

    def get_absolute_url(self) -> str:
        return self.document.get_absolute_url()

    @property
    def status(self) -> str:
        later = [r.status for r in self.document.revisions.all() if r.sequence > self.after]
        if set(later) & set(FAVOURABLE):
            return "settled"
        return "under_review" if "under_review" in later else "open"
