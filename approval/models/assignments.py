from datetime import date
from typing import Self
from uuid import UUID

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Exists, OuterRef, Subquery
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from approval.models.projects import Discipline, Project, ProjectPart
from approval.models.register import Revision
from infrastructure.models import Record, flag


class ReviewPeriod(Record):
    """The calendar days that the society gives itself for a review. The latest stands."""

    DEFAULT_DAYS = 14
    MAX_DAYS = 365

    days = models.PositiveSmallIntegerField(
        validators=[MinValueValidator(1), MaxValueValidator(MAX_DAYS)]
    )

    def __str__(self) -> str:
        return _("%(days)s days") % {"days": self.days}

    @classmethod
    def current(cls) -> "ReviewPeriod":
        return cls.objects.order_by("created_at").last() or cls(days=cls.DEFAULT_DAYS)


class DisciplineReviewer(models.Model):
    """Takes one discipline of a project from the project's reviewer."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="discipline_reviewers")
    discipline = models.CharField(max_length=20, choices=Discipline)
    reviewer = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["project", "discipline"], name="one_reviewer_a_discipline"
            )
        ]

    def __str__(self) -> str:
        return _("%(reviewer)s for %(discipline)s") % {
            "reviewer": self.reviewer,
            "discipline": self.get_discipline_display().lower(),
        }


class AssignmentQuerySet(ProjectPart["Assignment"]):
    path = "revision__document__project"

    def open(self) -> Self:
        pending = Revision.objects.pending().filter(pk=OuterRef("revision"))
        # Joined to the projects, PostgreSQL would read them all again for each open review.
        cancelled = Project.objects.filter(cancelled_at__isnull=False)
        return self.filter(Exists(pending)).exclude(revision__document__project__in=cancelled)

    def with_assignee(self) -> Self:
        """Derived, so that open work follows a change in the project's team."""
        of_discipline = DisciplineReviewer.objects.filter(
            project=OuterRef(self.path), discipline=OuterRef("discipline")
        )
        assignee = Coalesce(
            "named",
            Subquery(of_discipline.values("reviewer")),
            f"{self.path}__reviewer",
            output_field=models.UUIDField(),
        )
        name = User.objects.filter(pk=OuterRef("assignee_id")).order_by().values("name")
        return self.annotate(assignee_id=assignee, assignee_name=Subquery(name))

    def of(self, reviewer: User) -> Self:
        return self.with_assignee().filter(assignee_id=reviewer.pk)

    def listed(self) -> Self:
        return self.with_assignee().select_related(self.path)


class Assignment(models.Model):
    """Who reviews a revision, and by when."""

    revision = models.OneToOneField(
        Revision, models.PROTECT, primary_key=True, related_name="assignment"
    )
    discipline = models.CharField(max_length=20, choices=Discipline)
    # A reviewer for this revision alone, in place of its discipline's.
    named = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    due = models.DateField()
    # The revision's `created_at`, so that an index can hold the order of reviews.
    arrived_at = models.DateTimeField(default=timezone.now, editable=False, serialize=False)
    is_open = flag()

    objects = AssignmentQuerySet.as_manager()
    assignee_id: UUID  # from with_assignee()
    assignee_name: str

    class Meta:
        ordering = ["due", "revision__created_at", "revision_id"]
        indexes = [
            models.Index(fields=["due", "revision"], name="reviews_listed"),
            models.Index(fields=["is_open", "due", "arrived_at", "revision"], name="open_reviews"),
        ]

    def __str__(self) -> str:
        return _("review of %(revision)s") % {"revision": self.revision}

    def days_overdue(self, today: date) -> int:
        return max((today - self.due).days, 0)
