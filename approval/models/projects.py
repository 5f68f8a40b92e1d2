from collections.abc import Iterable
from typing import Any, ClassVar, Self, TypeVar
from uuid import UUID

from django.db import models
from django.db.models.lookups import In
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation, Role, User
from calculations.models import Design
from infrastructure.lookups import among
from infrastructure.models import Entity, Record, Rendered
from infrastructure.routes import address
from rulebooks import books
from rulebooks.books import Book
from rulebooks.forms import describe
from rulebooks.inputs import Vessel
from rulebooks.procedure import Scheme
from rulebooks.wording import spelt

M = TypeVar("M", bound=models.Model)


class Discipline(models.TextChoices):
    HULL = "hull", _("Hull")
    MACHINERY = "machinery", _("Machinery")
    ELECTRICAL = "electrical", _("Electrical")
    STABILITY = "stability", _("Stability")
    SAFETY = "safety", _("Safety")


class ProjectQuerySet(models.QuerySet["Project"]):
    def visible_to(self, user: User) -> Self:
        if user.is_society:
            return self.all()
        if user.has_role(Role.YARD):
            return self.filter(yard=user.organisation_id)
        if user.has_role(Role.OWNER):
            return self.filter(shared_with=user.organisation_id)
        return self.none()

    def under_way(self) -> Self:
        return self.filter(accepted_at__isnull=False, cancelled_at=None)


class ProjectPart(models.QuerySet[M]):
    """Rows that are seen by whoever sees their project."""

    path: ClassVar[str] = "project"

    def visible_to(self, user: User) -> Self:
        return self.all() if user.is_society else self.within(Project.objects.visible_to(user))

    def within(self, projects: "Iterable[Project | UUID]") -> Self:
        return self.filter(**{f"{self.path}__in": projects})

    def throughout(self, projects: "models.QuerySet[Project]") -> Self:
        """As `within`, but quicker if all the rows are wanted, and slower for a few of them."""
        return self.filter(_leading_to(projects, self.model, self.path))


def _leading_to(ends: models.QuerySet[Any], model: type[models.Model], path: str) -> In:
    field, _separator, rest = path.partition("__")
    if not rest:
        return among(field, ends)
    parent: Any = model._meta.get_field(field).related_model
    return among(field, parent._base_manager.filter(_leading_to(ends, parent, rest)))


class Project(Entity):
    name = models.CharField(max_length=120)
    yard = models.ForeignKey(Organisation, models.PROTECT, related_name="projects")
    applied_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    rulebook = models.CharField(max_length=60)
    scheme_key = models.CharField(max_length=60)
    particulars = models.JSONField()
    features = models.JSONField(default=list, blank=True)
    hull_number = models.CharField(max_length=40, blank=True)
    owner_name = models.CharField(max_length=200)
    order_date = models.DateField()
    # A scheme with no calculation has none.
    design = models.OneToOneField(Design, models.PROTECT, null=True, related_name="project")
    # The projects whose certificates this one's depend on, through all their renewals.
    rests_on = models.ManyToManyField("self", symmetrical=False, related_name="dependants")
    # The production numbers of a lot.
    units = models.JSONField(default=list, blank=True)
    shared_with = models.ManyToManyField(Organisation, related_name="followed_projects")

    number = models.CharField(max_length=30, blank=True)
    accepted_at = models.DateTimeField(null=True)
    reviewer = models.ForeignKey(User, models.PROTECT, null=True, related_name="reviewing")
    surveyor = models.ForeignKey(User, models.PROTECT, null=True, related_name="surveying")
    cancelled_at = models.DateTimeField(null=True)
    cancellation = models.TextField(blank=True)

    objects = ProjectQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["number"], condition=~models.Q(number=""), name="project_numbers"
            )
        ]
        indexes = [
            models.Index(fields=["created_at"], name="latest_projects"),
            models.Index(
                fields=["created_at"],
                condition=models.Q(accepted_at=None, cancelled_at=None),
                name="waiting_applications",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.number} {self.name}".strip()

    def get_absolute_url(self) -> str:
        return self.url("project")

    def url(self, page: str) -> str:
        return address(page, self.pk)

    @property
    def project_id(self) -> UUID:
        return self.pk

    @property
    def book(self) -> Book:
        return books.installed()[self.rulebook]

    @property
    def scheme(self) -> Scheme:
        return next(scheme for scheme in self.book.schemes if scheme.key == self.scheme_key)

    @property
    def vessel(self) -> Vessel:
        return self.book.particulars_for(self.scheme).model_validate(self.particulars)

    @property
    def is_under_way(self) -> bool:
        return self.accepted_at is not None and self.cancelled_at is None

    @property
    def stated_particulars(self) -> list[dict[str, Any]]:
        """For pages and papers: the particulars, less the name and what the vessel has none of."""
        facts = []
        for field in describe(self.book.particulars_for(self.scheme)):
            x = self.particulars.get(field.name)
            if field.name != "name" and x is not None and not (x == field.default == 0):
                x = ("yes" if x else "no") if field.type == "flag" else x
                value = spelt(x) if field.choices else x
                facts.append({"label": field.label, "value": value, "unit": field.unit})
        return facts

    @property
    def feature_names(self) -> list[str]:
        return [name for key, name in self.book.features.items() if key in self.features]

    def has_feature(self, key: str) -> bool:
        """Whether something that depends on `key`, or on nothing, applies here."""
        return not key or key in self.features


class ClauseSignature(Record):
    """A person's word on a clause that Keelmark does not compute."""

    class Conclusion(models.TextChoices):
        COMPLIES = "complies", _("Complies")
        NOT_APPLICABLE = "not_applicable", _("Not applicable")

    project = models.ForeignKey(Project, models.PROTECT, related_name="clause_signatures")
    clause = models.CharField(max_length=40)
    conclusion = models.CharField(max_length=20, choices=Conclusion)
    remark = models.TextField(blank=True)
    signed_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["project", "clause"], name="one_signature_a_clause")
        ]

    def __str__(self) -> str:
        return _("clause %(clause)s") % {"clause": self.clause}


class ApprovalReport(Rendered):
    project = models.ForeignKey(Project, models.PROTECT, related_name="approval_reports")
    number = models.CharField(max_length=40, unique=True)
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    # All that the PDF prints, as it stood at issue.
    content = models.JSONField()

    objects = ProjectPart["ApprovalReport"].as_manager()

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["created_at"], name="approval_reports_listed")]

    def __str__(self) -> str:
        return _("plan approval report %(number)s") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("approval-report", args=[self.pk])
