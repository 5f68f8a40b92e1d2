"""What is kept ready for the everyday pages. No part of the record: it can all be derived again."""

from django.db import models
from django.db.models import Q

from approval.models import Project


class Summary(models.Model):
    """How a project stood after its last action. `keelmark.summaries` alone writes it."""

    project = models.OneToOneField(
        Project, models.CASCADE, primary_key=True, related_name="summary"
    )
    # Every action raises it, so that what was derived before the action is not kept after it.
    version = models.PositiveBigIntegerField(default=0)
    # Of Keelmark and its books, whose logic and wording the summary has.
    release = models.TextField()
    # The project's errands and the next two fields have yet to be derived.
    is_stale = models.BooleanField(default=True)
    is_building = models.BooleanField(default=False)
    # The ids of the revisions that await a decision.
    under_review = models.JSONField(default=list)
    # By language. One that is absent has yet to be derived.
    blockers = models.JSONField(default=dict)
    # The first day on which the calendar alone may change them.
    blockers_lapse = models.DateField(null=True)
    awaits_worker = models.BooleanField(default=False)

    class Meta:
        indexes = [
            models.Index(fields=["project"], condition=Q(is_stale=True), name="stale_summaries"),
            models.Index(fields=["project"], condition=Q(awaits_worker=True), name="to_summarise"),
        ]

    def __str__(self) -> str:
        return f"summary of {self.project_id}"


class Errand(models.Model):
    """A line of an inbox. It holds only while its project's summary is not stale."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    tray = models.CharField(max_length=20)
    # A person, or an organisation for all its people who have the tray.
    addressee = models.UUIDField(db_index=True)
    # The one of those people whom it is not for.
    barred = models.UUIDField(null=True)
    # By language.
    texts = models.JSONField()
    url = models.TextField()
    since = models.DateTimeField(null=True)
    due = models.DateField(null=True)
    # The last day on which it matters.
    until = models.DateField(null=True)

    def __str__(self) -> str:
        return f"{self.tray} for {self.addressee}"
