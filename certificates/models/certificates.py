from datetime import date
from typing import Any, Self

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Exists, OuterRef
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from accounts.models import Society, User
from approval.models import Comment, Project, ProjectPart
from infrastructure.languages import audit_action
from infrastructure.models import Record, Rendered, StoredFile, flag


def _months(label: Any, default: int, least: int, most: int) -> Any:
    limits = [MinValueValidator(least), MaxValueValidator(most)]
    return models.PositiveSmallIntegerField(label, default=default, validators=limits)


class Policy(models.Model):
    """What the society sets for its certificates, in one row. Issued ones keep what they had."""

    character = models.CharField(
        _("character of classification"),
        max_length=40,
        blank=True,
        help_text=_("Stands in the notation where the rule book gives none."),
    )
    validity_months = _months(_("validity of a final certificate (months)"), 60, 1, 120)
    extension_months = _months(_("longest extension of a provisional one (months)"), 6, 0, 24)
    survey_interval_months = _months(_("periodic survey interval (months)"), 12, 6, 120)
    survey_window_months = _months(_("window on each side of its date (months)"), 3, 1, 12)
    # One wording for each stage that a paper can bring its project to.
    provisional_wording = models.TextField(
        _("wording of a provisional certificate"),
        max_length=500,
        default=gettext_noop(
            "This is to certify that the plans of this vessel have been approved and that it "
            "has been surveyed under the rules named above. Pending the final certificate, it is "
            "provisionally assigned the notation"
        ),
    )
    classed_wording = models.TextField(
        _("wording of a certificate of class"),
        max_length=500,
        default=gettext_noop(
            "This is to certify that this vessel has been surveyed under the rules named "
            "above and is entered in the register with the notation"
        ),
    )
    completed_wording = models.TextField(
        _("wording of other certificates"),
        max_length=500,
        default=gettext_noop(
            "This is to certify that the subject of this certificate has been examined and "
            "found to comply with the rules named above."
        ),
    )
    terms = models.TextField(
        _("small print"),
        max_length=500,
        blank=True,
        default=gettext_noop(
            "This certificate holds only while its conditions are met and its surveys are "
            "held when due. Damage, repairs and alterations are to be reported to the society."
        ),
    )
    logo = models.ForeignKey(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return str(_("certificates"))

    @classmethod
    def current(cls) -> "Policy":
        return cls.objects.first() or cls(pk=1)

    @property
    def unsurveyed_terms(self) -> str:
        """For a paper that rests on no survey. Small print of the society's own stands."""
        if self.terms != Policy().terms:
            return self.terms
        return gettext_noop(
            "This statement holds only for the drawings and calculations as approved, and while "
            "its conditions are met. Alterations are to be submitted to the society."
        )


class PublicKey(models.Model):
    """The public half of a signing key. It outlives the key, so that papers stay verifiable."""

    fingerprint = models.CharField(primary_key=True, max_length=64)
    subject = models.TextField()
    expires_at = models.DateTimeField()
    pem = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return _("signing key %(fingerprint)s") % {"fingerprint": self.fingerprint[:16]}

    def get_absolute_url(self) -> str:
        return reverse("public-key", args=[self.pk])


class Status(models.TextChoices):
    VALID = "valid", _("Valid")
    EXPIRED = "expired", _("Expired")
    SUSPENDED = "suspended", _("Suspended")
    WITHDRAWN = "withdrawn", _("Withdrawn")
    SUPERSEDED = "superseded", _("Superseded")

    @classmethod
    def of(cls, standing: str, valid_until: date, day: date) -> "Status":
        if standing != Standing.IN_FORCE:
            return cls(standing)
        return cls.VALID if day <= valid_until else cls.EXPIRED


class Standing(models.TextChoices):
    """What the society has done with a certificate. The calendar adds expiry."""

    IN_FORCE = "in_force"
    SUSPENDED = "suspended"
    WITHDRAWN = "withdrawn"
    SUPERSEDED = "superseded"


# Neither withdrawn nor superseded, so surveys and conditions still fall due.
LIVE = (Standing.IN_FORCE, Standing.SUSPENDED)

VERBS = {
    Standing.IN_FORCE: audit_action("reinstated"),
    Standing.SUSPENDED: audit_action("suspended"),
    Standing.WITHDRAWN: audit_action("withdrawn"),
    Standing.SUPERSEDED: audit_action("superseded"),
}


class CertificateQuerySet(ProjectPart["Certificate"]):
    def current(self) -> Self:
        return self.exclude(standing=Standing.SUPERSEDED)

    def live(self) -> Self:
        return self.filter(standing__in=LIVE)

    def latest_of_class(self) -> Self:
        """Each classed vessel's latest certificate."""
        of_class = models.Q(stage__in=["provisional", "classed"])
        later = Certificate.objects.current().filter(
            of_class, project=OuterRef("project"), created_at__gt=OuterRef("created_at")
        )
        return self.current().filter(of_class, ~Exists(later))


class Certificate(Rendered):
    class Occasion(models.TextChoices):
        FIRST = "first", _("First issue")
        EXTENSION = "extension", _("Extension")
        RENEWAL = "renewal", _("Renewal")
        REISSUE = "reissue", _("Reissue")

    project = models.ForeignKey(Project, models.PROTECT, related_name="certificates")
    kind = models.CharField(max_length=40)
    # The stage that this paper brings its project to.
    stage = models.CharField(max_length=20)
    number = models.CharField(max_length=40, unique=True)
    tracking_number = models.CharField(max_length=40, unique=True)
    issued_on = models.DateField()
    valid_until = models.DateField()
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    # All that the PDF prints, as it stood at issue.
    content = models.JSONField()
    occasion = models.CharField(max_length=10, choices=Occasion, default=Occasion.FIRST)
    supersedes = models.OneToOneField("self", models.PROTECT, null=True, related_name="successor")
    signed_with = models.ForeignKey(PublicKey, models.PROTECT, null=True, related_name="+")
    # The outcome of its last event, which `events.record` alone writes.
    standing = models.CharField(max_length=10, choices=Standing, default=Standing.IN_FORCE)
    is_registered = flag()

    objects = CertificateQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at", "-number"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "kind"],
                condition=~models.Q(standing="superseded"),
                name="one_current_certificate_of_a_kind",
            )
        ]
        indexes = [
            models.Index(fields=["created_at"], name="certificates_listed"),
            models.Index(
                models.F("content__vessel"),
                "number",
                condition=models.Q(is_registered=True),
                name="registered_vessels",
            ),
        ]

    def __str__(self) -> str:
        return _("certificate %(number)s") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("certificate-pdf", args=[self.pk])

    def status_on(self, day: date) -> Status:
        return Status.of(self.standing, self.valid_until, day)

    @property
    def status(self) -> Status:
        return self.status_on(Society.current().today())

    @property
    def is_live(self) -> bool:
        return self.standing in LIVE

    @property
    def is_provisional(self) -> bool:
        return self.stage == "provisional"


class Event(Record):
    """A certificate's change of standing. The reason is not for the public."""

    certificate = models.ForeignKey(Certificate, models.PROTECT, related_name="events")
    standing = models.CharField(max_length=10, choices=Standing)
    reason = models.TextField()
    by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.certificate} {self.label.lower()}"

    @property
    def verb(self) -> str:
        return VERBS[Standing(self.standing)]

    @property
    def label(self) -> str:
        is_back = self.standing == Standing.IN_FORCE
        return str(_("Reinstated") if is_back else Status(self.standing).label)


class ClassConditionQuerySet(ProjectPart["Condition"]):
    def outstanding(self) -> Self:
        return self.filter(clearance=None)


class Condition(Record):
    """A condition of class. It belongs to the project, so it outlasts any one certificate."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="class_conditions")
    number = models.PositiveIntegerField()
    text = models.TextField()
    due = models.DateField()
    imposed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    comment = models.OneToOneField(Comment, models.PROTECT, null=True, related_name="+")

    objects = ClassConditionQuerySet.as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="class_condition_numbers")
        ]
        indexes = [models.Index(fields=["number", "created_at"], name="class_conditions_listed")]

    def __str__(self) -> str:
        return _("condition of class %(number)s") % {"number": self.number}

    def get_absolute_url(self) -> str:
        return f"{reverse('certificates', args=[self.project_id])}#condition-{self.number}"

    def status_on(self, day: date) -> str:
        return self.status_from(hasattr(self, "clearance"), self.due, day)

    @staticmethod
    def status_from(is_cleared: bool, due: date, day: date) -> str:
        if is_cleared:
            return "cleared"
        return "overdue" if day > due else "open"


class Clearance(Record):
    condition = models.OneToOneField(Condition, models.PROTECT, related_name="clearance")
    reason = models.TextField()
    by = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return _("clearance of %(condition)s") % {"condition": self.condition}


gettext_noop("Not yet due")  # The badge of a survey whose window has not opened.


class PeriodicSurvey(Record):
    """A survey that falls due while a certificate runs. A reissue takes it over."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="periodic_surveys")
    certificates = models.ManyToManyField(Certificate, related_name="surveys")
    # Its place among those of its certificate. The renewal survey is the last.
    number = models.PositiveSmallIntegerField()
    is_renewal = models.BooleanField()
    is_audit = models.BooleanField(default=False)
    opens = models.DateField()
    closes = models.DateField()

    objects = ProjectPart["PeriodicSurvey"].as_manager()

    class Meta:
        ordering = ["closes", "created_at"]
        indexes = [models.Index(fields=["closes", "created_at"], name="periodic_surveys_listed")]

    def __str__(self) -> str:
        if self.is_audit:
            return (
                str(_("renewal audit"))
                if self.is_renewal
                else _("audit %(number)s") % {"number": self.number}
            )
        return (
            str(_("renewal survey"))
            if self.is_renewal
            else _("periodic survey %(number)s") % {"number": self.number}
        )

    def get_absolute_url(self) -> str:
        return f"{reverse('certificates', args=[self.project_id])}#survey-{self.pk}"

    def status_on(self, day: date) -> str:
        return self.status_from(hasattr(self, "endorsement"), self.opens, self.closes, day)

    @staticmethod
    def status_from(is_endorsed: bool, opens: date, closes: date, day: date) -> str:
        if is_endorsed:
            return "endorsed"
        if day > closes:
            return "overdue"
        return "due" if day >= opens else "not_yet_due"


class Endorsement(Record):
    """The surveyor's word that a periodic survey was held and was satisfactory."""

    survey = models.OneToOneField(PeriodicSurvey, models.PROTECT, related_name="endorsement")
    date = models.DateField()
    place = models.CharField(max_length=80)
    remark = models.TextField(blank=True)
    surveyor = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return _("endorsement of %(survey)s") % {"survey": self.survey}
