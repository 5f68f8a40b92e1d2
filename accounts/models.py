import json
from datetime import date, timedelta
from typing import Self, TypeVar
from zoneinfo import ZoneInfo

from django.conf import settings
from django.contrib.auth.models import AbstractUser
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext
from django_otp.plugins.otp_totp.models import TOTPDevice

from infrastructure.languages import ENGLISH, active, spoken
from infrastructure.models import Entity, Processed

M = TypeVar("M", bound=models.Model)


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

    class TwoStep(models.TextChoices):
        NOBODY = "nobody", _("Nobody: each person chooses")
        STAFF = "staff", _("The society's own people")
        EVERYONE = "everyone", _("Everyone")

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
    two_step_required_of = models.CharField(max_length=10, choices=TwoStep, default=TwoStep.NOBODY)
    language = models.CharField(max_length=10, choices=spoken, default=ENGLISH)
    bilingual_certificates = models.BooleanField(default=False)
    is_demo = models.BooleanField(default=False, editable=False)

    @classmethod
    def current(cls) -> "Society":
        """The society or, before it is set up, an unsaved stand-in."""
        return cls.objects.first() or cls(name="")

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def second_language(self) -> str:
        """The other language of a bilingual certificate, or nothing."""
        others = [code for code, _name in spoken() if code != self.language]
        return others[0] if self.bilingual_certificates else ""

    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)

    def requires_two_step_of(self, user: "User") -> bool:
        required = self.two_step_required_of
        return required == self.TwoStep.EVERYONE or (
            required == self.TwoStep.STAFF and user.is_society
        )


class User(Entity, AbstractUser):
    first_name = last_name = date_joined = None  # type: ignore[assignment]
    name = models.CharField(max_length=200)
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="people")
    roles = models.JSONField(default=list)
    language = models.CharField(max_length=10, choices=spoken, blank=True)
    # Raising it ends the person's sessions and password links for good.
    generation = models.PositiveIntegerField(default=0, editable=False)
    # Whether they have an `Authenticator`. Every request may ask, so it is kept on this row.
    has_two_step = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    def get_full_name(self) -> str:
        return self.name

    get_short_name = get_full_name

    def get_session_auth_hash(self) -> str:
        state = f"{self.password} {self.generation}"
        return salted_hmac("session", state, algorithm="sha256").hexdigest()

    def end_sessions(self) -> None:
        self.generation += 1
        self.save(update_fields=["generation"])

    def has_role(self, *roles: str) -> bool:
        return self.is_active and any(role in self.roles for role in roles)

    @property
    def is_society(self) -> bool:
        return self.has_role(Role.REVIEWER, Role.SURVEYOR, Role.CERTIFIER, Role.ADMIN)

    @property
    def role_names(self) -> str:
        return ", ".join(str(Role(role).label) for role in self.roles)


class Authenticator(TOTPDevice):
    """A person's authenticator app."""

    TRIES = 5
    FIRST_PAUSE = timedelta(minutes=15)

    class Meta:
        proxy = True

    @property
    def bin_key(self) -> bytes:
        """`key` is only a seed, so that a copy of the database makes no codes."""
        return salted_hmac("authenticator", self.key, algorithm="sha256").digest()[:20]

    @property
    def issuer(self) -> str:
        return Society.current().code

    def get_throttle_factor(self) -> float:
        """django-otp doubles this many seconds for each wrong code after the first."""
        if self.throttling_failure_count < self.TRIES:
            return 0
        return self.FIRST_PAUSE.total_seconds() / (1 << (self.TRIES - 1))


class Token(Entity):
    """An API token. Only its hash is kept."""

    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=80, blank=True)
    sha256 = models.CharField(max_length=64, unique=True)

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return _("API token of %(user)s") % {"user": self.user}


class Housekeeping(models.QuerySet[M]):
    """Rows that only an administrator sees."""

    def visible_to(self, user: User) -> Self:
        return self.all() if user.has_role(Role.ADMIN) else self.none()


class PasswordLink(Processed):
    """Lets a person choose a password, once. Its secret is worked out, and never stored."""

    class Purpose(models.TextChoices):
        INVITATION = "invitation"
        RESET = "reset"

    user = models.ForeignKey(User, models.PROTECT, related_name="password_links")
    purpose = models.CharField(max_length=10, choices=Purpose)
    # Of the account as it was when the link was made.
    fingerprint = models.CharField(max_length=64)

    objects = Housekeeping["PasswordLink"].as_manager()

    def __str__(self) -> str:
        return f"{self.purpose} link of {self.user}"

    @staticmethod
    def fingerprint_of(user: User) -> str:
        state = f"{user.get_session_auth_hash()} {user.email}"
        return salted_hmac("account", state, algorithm="sha256").hexdigest()

    @property
    def secret(self) -> str:
        return salted_hmac("password link", str(self.pk), algorithm="sha256").hexdigest()[:32]

    @property
    def url(self) -> str:
        return settings.PUBLIC_URL + reverse("choose-password", args=[self.pk, self.secret])

    @property
    def is_invitation(self) -> bool:
        return self.purpose == self.Purpose.INVITATION

    @property
    def is_live(self) -> bool:
        life = timedelta(days=7) if self.is_invitation else timedelta(hours=1)
        return (
            self.user.is_active
            and self.fingerprint == self.fingerprint_of(self.user)
            and timezone.now() < self.created_at + life
        )


class Registration(Entity):
    """A yard's request to join. It gives no access until the society approves it."""

    class Status(models.TextChoices):
        WAITING = "waiting", _("Waiting")
        APPROVED = "approved", _("Approved")
        DECLINED = "declined", _("Declined")

    yard_name = models.CharField(max_length=200)
    address = models.TextField(max_length=500)
    name = models.CharField(max_length=200)
    email = models.EmailField()
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    reason = models.TextField(blank=True)
    person = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")

    objects = Housekeeping["Registration"].as_manager()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return _("registration of %(yard)s") % {"yard": self.yard_name}

    def get_absolute_url(self) -> str:
        return reverse("approve-registration", args=[self.pk])


class Attempt(models.Model):
    """A recent use of a public form that sends mail."""

    kind = models.CharField(max_length=20)
    account = models.CharField(max_length=64, db_index=True)
    address = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.kind} from {self.address}"


# The details of an entry that are in people's own words.
OWN_WORDS = {"text": _("Text"), "reason": _("Reason"), "remark": _("Remark"), "notes": _("Notes")}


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
    # JSON: what the subject was called in each other language, where that differed.
    subject_translations = models.TextField(blank=True)
    # The project that it belongs to or, for a draft, the only organisation that may see it.
    project_id = models.UUIDField(null=True)
    private_to = models.UUIDField(null=True)
    # JSON, kept as text so that no database can respell what was hashed.
    details = models.TextField()
    previous_hash = models.CharField(max_length=64)
    hash = models.CharField(max_length=64)

    class Meta:
        ordering = ["-sequence"]
        indexes = [
            models.Index(fields=["project_id", "sequence"], name="trail_of_a_project"),
            models.Index(
                fields=["private_to"],
                condition=models.Q(private_to__isnull=False),
                name="trail_of_drafts",
            ),
        ]

    def __str__(self) -> str:
        """In the reader's language."""
        subject = json.loads(self.subject_translations or "{}").get(active(), self.subject)
        return f"{self.actor_name} {pgettext('audit', self.action)} {subject}"

    @property
    def particulars(self) -> list[tuple[str, str]]:
        """The details that are in people's own words."""
        details = json.loads(self.details)
        return [(str(label), details[k]) for k, label in OWN_WORDS.items() if details.get(k)]


class AuditHead(models.Model):
    """The end of the chain, in one row. It is locked to append, and shows a shortened trail."""

    sequence = models.PositiveBigIntegerField(default=0)
    hash = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return self.hash
