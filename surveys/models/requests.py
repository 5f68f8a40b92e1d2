import uuid
from typing import Self

from django.db import models
from django.db.models import Exists, OuterRef
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _

from accounts.models import Role, User
from approval.models import Project, ProjectPart
from calculations.wording import worded
from infrastructure.models import Record


class VisitRequestQuerySet(ProjectPart["VisitRequest"]):
    def current(self) -> Self:
        # As a join, PostgreSQL would expect almost no rows of it, and so read the whole table.
        return self.filter(~Exists(VisitRequest.objects.filter(answers=OuterRef("pk"))))

    def live(self) -> Self:
        return self.current().exclude(status=VisitRequest.Status.CANCELLED)

    def waiting_on(self, role: str) -> Self:
        status = VisitRequest.Status
        return self.current().filter(
            status=status.PROPOSED if role == Role.YARD else status.REQUESTED
        )


class VisitRequest(Record):
    """One turn in agreeing a visit. Each answers the one before it, and the last one stands."""

    class Status(models.TextChoices):
        REQUESTED = "requested", _("Requested")
        PROPOSED = "proposed", _("Another date proposed")
        CONFIRMED = "confirmed", _("Confirmed")
        CANCELLED = "cancelled", _("Cancelled")

    project = models.ForeignKey(Project, models.PROTECT, related_name="visit_requests")
    milestone = models.CharField(max_length=60)
    answers = models.OneToOneField("self", models.PROTECT, null=True, related_name="answer")
    # The same through all turns, so that a calendar moves its event instead of adding one.
    visit = models.UUIDField(default=uuid.uuid4)
    turn = models.PositiveIntegerField(default=0)
    status = models.CharField(max_length=10, choices=Status)
    date = models.DateField()
    place = models.CharField(max_length=200)
    note = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    # The surveyor who has answered, who need not be the project's.
    surveyor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    objects = VisitRequestQuerySet.as_manager()

    class Meta:
        ordering = ["date", "created_at"]
        indexes = [models.Index(fields=["date", "created_at"], name="visit_requests_listed")]

    def __str__(self) -> str:
        words = {"date": date_format(self.date, "j M Y"), "stage": self.milestone_title}
        return _("the visit of %(date)s (%(stage)s)") % words

    def get_absolute_url(self) -> str:
        return f"{self.project.url('milestones')}{self.milestone}/#visits"

    @property
    def milestone_title(self) -> str:
        milestone = self.project.scheme.milestone(self.milestone)
        return worded(milestone.title) if milestone else self.milestone

    @property
    def badge(self) -> str:
        return {"requested": "open", "proposed": "answered"}.get(self.status, self.status)
