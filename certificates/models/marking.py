"""What some books ask of a boat besides her certificate."""

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Organisation, User
from approval.models import Project, ProjectPart
from infrastructure.models import Entity, Record, Rendered


class Notice(Record):
    """The builder's word that a boat is to be built. The latest stands."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="notices")
    details = models.JSONField()
    # The application's particulars, and the numbers of the certificates that it rested on.
    particulars = models.JSONField()
    certificates = models.JSONField()
    starts_on = models.DateField()
    ends_on = models.DateField()
    given_on = models.DateField()
    given_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = ProjectPart["Notice"].as_manager()

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["created_at"], name="notices_listed")]

    def __str__(self) -> str:
        return _("notice of build")


class BuilderCodeQuerySet(models.QuerySet["BuilderCode"]):
    def visible_to(self, user: User) -> "BuilderCodeQuerySet":
        if user.is_society:
            return self.all()
        return self.filter(yard__in=Project.objects.visible_to(user).values("yard"))


class BuilderCode(Record):
    """The manufacturer's identification code that begins each of a yard's hull numbers."""

    yard = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    rulebook = models.CharField(max_length=60)
    code = models.CharField(max_length=10, unique=True)
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = BuilderCodeQuerySet.as_manager()

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(fields=["yard", "rulebook"], name="one_code_a_builder")
        ]

    def __str__(self) -> str:
        return _("builder's code %(code)s") % {"code": self.code}


class HullIdentity(Entity):
    project = models.OneToOneField(Project, models.PROTECT, related_name="+")
    number = models.CharField(max_length=40, unique=True)
    builder_code = models.ForeignKey(BuilderCode, models.PROTECT, related_name="+")
    serial = models.CharField(max_length=20)
    started_on = models.DateField()
    model_year = models.PositiveSmallIntegerField()

    objects = ProjectPart["HullIdentity"].as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint(fields=["builder_code", "serial"], name="one_hull_a_serial")
        ]

    def __str__(self) -> str:
        return _("hull identification number %(number)s") % {"number": self.number}


class LabelSet(Rendered):
    """A boat's labels, as one PDF. The latest set stands."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="label_sets")
    number = models.CharField(max_length=40, unique=True)
    model = models.CharField(max_length=60)
    figures = models.JSONField()
    source = models.TextField()
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    # All else that the PDF prints, as it stood at issue.
    content = models.JSONField()

    objects = ProjectPart["LabelSet"].as_manager()

    class Meta:
        ordering = ["-created_at", "-number"]
        indexes = [models.Index(fields=["created_at"], name="labels_listed")]

    def __str__(self) -> str:
        return _("labels %(number)s") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("labels-pdf", args=[self.pk])
