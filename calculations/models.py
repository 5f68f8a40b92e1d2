import hashlib
import json
from functools import cached_property
from typing import Any, Self
from uuid import UUID

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import may
from accounts.models import Organisation, User
from infrastructure import languages
from infrastructure.models import Entity, Processed, Record, Rendered
from rulebooks import books
from rulebooks.books import Book
from rulebooks.results import Report


def fingerprint(*parts: Any) -> str:
    """A hash of JSON data that ignores the order of keys and how a number is spelt."""
    plain = json.loads(json.dumps(parts), parse_int=float)
    return hashlib.sha256(json.dumps(plain, sort_keys=True).encode()).hexdigest()


class DesignQuerySet(models.QuerySet["Design"]):
    def visible_to(self, user: User) -> Self:
        return (
            self.filter(organisation=user.organisation_id) if may(user, "design") else self.none()
        )


class Design(Entity):
    """An organisation's own working copy of a design file."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="designs")
    rulebook = models.CharField(max_length=60)
    name = models.CharField(max_length=120)
    content = models.JSONField()
    fingerprint = models.CharField(max_length=64)
    # Counts saves, so that two people editing at once cannot overwrite each other unawares.
    version = models.PositiveIntegerField(default=1)
    updated_at = models.DateTimeField(auto_now=True)

    objects = DesignQuerySet.as_manager()

    class Meta:
        ordering = ["-updated_at"]

    def __str__(self) -> str:
        return _("design %(name)s") % {"name": self.name}

    def get_absolute_url(self) -> str:
        return reverse("design", args=[self.pk])

    @property
    def private_to(self) -> UUID:
        return self.organisation_id

    @property
    def book(self) -> Book:
        return books.installed()[self.rulebook]


class RunQuerySet(models.QuerySet["Run"]):
    def visible_to(self, user: User) -> Self:
        own = models.Q(design__in=Design.objects.visible_to(user))
        return self.filter(own | models.Q(is_submitted=True) if user.is_society else own)


class Run(Processed):
    """A design as it stood, and what the book made of it. Its job fills in the results, once."""

    design = models.ForeignKey(Design, models.PROTECT, related_name="runs")
    number = models.PositiveIntegerField()
    started_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    content = models.JSONField()
    fingerprint = models.CharField(max_length=64)
    adopted = models.JSONField(default=dict)
    outcome = models.CharField(max_length=12, blank=True)
    results = models.JSONField(null=True)
    is_submitted = models.BooleanField(default=False)

    objects = RunQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]
        constraints = [models.UniqueConstraint(fields=["design", "number"], name="run_numbers")]
        indexes = [
            models.Index(fields=["created_at"], name="runs_listed"),
            models.Index(fields=["is_submitted", "design"], name="runs_counted"),
        ]

    def __str__(self) -> str:
        return _("run %(number)s of %(name)s") % {"number": self.number, "name": self.vessel_name}

    def get_absolute_url(self) -> str:
        return reverse("run", args=[self.pk])

    @property
    def private_to(self) -> UUID | None:
        return None if self.is_submitted else self.design.organisation_id

    @property
    def book(self) -> Book:
        return books.installed()[self.content["rulebook"]]

    @property
    def vessel_name(self) -> str:
        return str(self.content["vessel"]["name"])

    @property
    def is_finished(self) -> bool:
        return bool(self.outcome)

    @cached_property
    def report(self) -> Report:
        return Report.from_json(self.results)

    @property
    def paper(self) -> "CalculationReport | None":
        """Its report in the reader's language or, failing that, in another."""
        return self.papers.filter(language=languages.active()).first() or self.papers.first()


class CalculationReportQuerySet(models.QuerySet["CalculationReport"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(run__in=Run.objects.visible_to(user))


class CalculationReport(Rendered):
    """A run on paper. It is made when somebody first asks for it in their language."""

    run = models.ForeignKey(Run, models.PROTECT, related_name="papers")
    language = models.CharField(max_length=10, default=languages.ENGLISH)

    objects = CalculationReportQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "language"], name="report_languages")]

    def __str__(self) -> str:
        return _("calculation report of %(run)s") % {"run": self.run}

    def get_absolute_url(self) -> str:
        return reverse("calculation-report", args=[self.run_id])

    @property
    def private_to(self) -> UUID | None:
        return self.run.private_to

    @property
    def filename(self) -> str:
        tag = "" if self.language == languages.ENGLISH else f" ({self.language})"
        return f"{self.run.vessel_name} calculation {self.run.number}{tag}.pdf"


class MaterialQuerySet(models.QuerySet["Material"]):
    def visible_to(self, user: User) -> Self:
        return (
            self.filter(organisation=user.organisation_id) if may(user, "design") else self.none()
        )


class Material(Entity):
    """An entry in an organisation's library. A design copies it, and never refers to it."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="materials")
    rulebook = models.CharField(max_length=60)
    kind = models.CharField(max_length=60)
    name = models.CharField(max_length=120)
    properties = models.JSONField()
    updated_at = models.DateTimeField(auto_now=True)

    objects = MaterialQuerySet.as_manager()

    class Meta:
        ordering = ["rulebook", "-kind", "name"]
        constraints = [
            models.UniqueConstraint(
                fields=["organisation", "rulebook", "name"], name="material_names"
            )
        ]

    def __str__(self) -> str:
        return _("material %(name)s") % {"name": self.name}

    def get_absolute_url(self) -> str:
        return reverse("material", args=[self.pk])

    @property
    def private_to(self) -> UUID:
        return self.organisation_id

    @property
    def book(self) -> Book:
        return books.installed()[self.rulebook]

    @property
    def member(self) -> dict[str, Any]:
        """As it stands in a design file."""
        return {"name": self.name, "kind": self.kind, **self.properties}


class AdoptionQuerySet(models.QuerySet["Adoption"]):
    def visible_to(self, user: User) -> Self:
        return self.all()


class Adoption(Record):
    """The society's choice between two readings. The latest stands; no option withdraws it."""

    rulebook = models.CharField(max_length=60)
    reading = models.CharField(max_length=80)
    option = models.CharField(max_length=80, blank=True)
    reason = models.TextField()
    adopted_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = AdoptionQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return _("reading %(key)s of %(book)s") % {"key": self.reading, "book": self.rulebook}
