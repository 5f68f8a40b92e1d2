import json
from datetime import date
from zoneinfo import ZoneInfo

from django.contrib.auth.models import AbstractUser
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from infrastructure.models import Entity


class Role(models.TextChoices):
    YARD = "yard", _("Yard")
    OWNER = "owner", _("Owner")
    REVIEWER = "reviewer", _("Reviewer")
    SURVEYOR = "surveyor", _("Surveyor")
    CERTIFIER = "certifier", _("Certifier")
    ADMIN = "admin", _("Administrator")


class Organisation(Entity):
    class Kind(models.TextChoices):
        SOCIETY = "society", _("Society")
        YARD = "yard", _("Yard")
        OWNER = "owner", _("Owner")

    name = models.CharField(max_length=200, unique=True)
    kind = models.CharField(max_length=10, choices=Kind)
    address = models.TextField(max_length=500, blank=True)

    class Meta:
        ordering = ["name"]
        constraints = [
            models.UniqueConstraint(
                fields=["kind"], condition=models.Q(kind="society"), name="only_one_society"
            )
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def roles(self) -> list[Role]:
        """The roles that its people can hold."""
        if self.kind == self.Kind.SOCIETY:
            return [Role.REVIEWER, Role.SURVEYOR, Role.CERTIFIER, Role.ADMIN]
        return [Role(self.kind)]


class Society(Organisation):
    """The organisation that runs this installation, with its settings."""

    code = models.CharField(
        max_length=8,
        validators=[RegexValidator(r"\A[A-Z0-9]+\Z", _("Use capital letters and digits."))],
        help_text=_("Begins the number of each project and certificate."),
    )
    time_zone = models.CharField(
        max_length=64, default="UTC", help_text=_("Dates on certificates are dates in this zone.")
    )
    provisional_months = models.PositiveSmallIntegerField(
        _("months that a provisional certificate is valid"),
        default=6,
        validators=[MinValueValidator(1), MaxValueValidator(24)],
    )
    is_demo = models.BooleanField(default=False, editable=False)

    @classmethod
    def current(cls) -> "Society":
        """The society or, before it is set up, an unsaved stand-in."""
        return cls.objects.first() or cls(name="")

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)


class User(Entity, AbstractUser):
    first_name = last_name = date_joined = None  # type: ignore[assignment]
    name = models.CharField(max_length=200)
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="people")
    roles = models.JSONField(default=list)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    def get_full_name(self) -> str:
        return self.name

    get_short_name = get_full_name

    def has_role(self, *roles: str) -> bool:
        return self.is_active and any(role in self.roles for role in roles)

    @property
    def is_society(self) -> bool:
        return self.has_role(Role.REVIEWER, Role.SURVEYOR, Role.CERTIFIER, Role.ADMIN)

    @property
    def role_names(self) -> str:
        return ", ".join(str(Role(role).label) for role in self.roles)


class Token(Entity):
    """An API token. Only its hash is kept."""

    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    sha256 = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return f"API token of {self.user}"


class AuditEntry(models.Model):
    """One action. Its hash covers its other fields, the previous entry's hash among them."""

    sequence = models.PositiveBigIntegerField(primary_key=True)
    at = models.DateTimeField()
    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    actor_name = models.CharField(max_length=200)
    action = models.CharField(max_length=80)
    subject_type = models.CharField(max_length=80)
    subject_id = models.CharField(max_length=64)
    subject = models.TextField()
    # The project that it belongs to or, for a draft, the only organisation that may see it.
    project_id = models.UUIDField(null=True, db_index=True)
    private_to = models.UUIDField(null=True)
    # JSON, kept as text so that no database can respell what was hashed.
    details = models.TextField()
    previous_hash = models.CharField(max_length=64)
    hash = models.CharField(max_length=64)

    class Meta:
        ordering = ["-sequence"]

    def __str__(self) -> str:
        return f"{self.actor_name} {self.action} {self.subject}"

    @property
    def particulars(self) -> list[tuple[str, str]]:
        """The details that are in people's own words."""
        details = json.loads(self.details)
        return [(k, details[k]) for k in ("text", "reason", "remark", "notes") if details.get(k)]


class AuditHead(models.Model):
    """The end of the chain, in one row. It is locked to append, and shows a shortened trail."""

    sequence = models.PositiveBigIntegerField(default=0)
    hash = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return self.hash
