from collections.abc import Iterable
from functools import cache
from typing import Any, Self
from uuid import UUID

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from approval.models.projects import Project, ProjectPart
from approval.models.transmittals import Format, Transmittal
from calculations.wording import worded
from infrastructure.models import Entity, Processed, Rendered, StoredFile
from infrastructure.routes import address


class Outcome(models.TextChoices):
    APPROVED = "approved", _("Approved")
    APPROVED_WITH_COMMENTS = "approved_with_comments", _("Approved with comments")
    REJECTED = "rejected", _("Rejected")
    NOTED = "noted", _("Noted")


FAVOURABLE = (Outcome.APPROVED, Outcome.APPROVED_WITH_COMMENTS, Outcome.NOTED)


@cache
def _is_settled() -> Q:
    """Of an entry: waived, or covered by drawings that were all approved as covering it."""
    revisions = Revision.objects.filter(
        withdrawn_at=None, document=OuterRef("document"), sequence__gte=OuterRef("since")
    )
    submitted = Coverage.objects.filter(Exists(revisions), entry=OuterRef("pk"))
    unapproved = submitted.filter(~Exists(revisions.approved()))
    return ~Q(waiver="") | Q(Exists(submitted), ~Exists(unapproved))


class EntryQuerySet(ProjectPart["Entry"]):
    def unsettled(self) -> Self:
        return self.exclude(_is_settled())

    def with_standing(self) -> Self:
        settled = models.ExpressionWrapper(_is_settled(), models.BooleanField())
        documents = models.Prefetch("documents", Document.objects.with_revisions())
        return self.annotate(is_settled=settled).prefetch_related(documents)


class Entry(Entity):
    """A line of the drawing register: something that the society must see."""

    class Purpose(models.TextChoices):
        APPROVAL = "approval", _("For approval")
        REFERENCE = "reference", _("For reference")

    project = models.ForeignKey(Project, models.PROTECT, related_name="entries")
    position = models.PositiveIntegerField()
    # The book's key; empty for an entry that the yard or the society added.
    key = models.CharField(max_length=60, blank=True)
    title = models.CharField(max_length=200)
    clause = models.CharField(max_length=40, blank=True)
    purpose = models.CharField(max_length=10, choices=Purpose, default=Purpose.APPROVAL)
    discipline = models.CharField(max_length=20, default="hull")
    # A milestone's key; empty when it is due only before the certificate.
    due_before = models.CharField(max_length=60, blank=True)
    waiver = models.TextField(blank=True)
    waived_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    objects = EntryQuerySet.as_manager()
    is_settled: bool  # from with_standing()

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "key"], condition=~Q(key=""), name="book_entries_stand_once"
            )
        ]

    def __str__(self) -> str:
        return worded(self.title)

    def get_absolute_url(self) -> str:
        return f"{reverse('drawings', args=[self.project_id])}#entry-{self.pk}"

    @property
    def due_title(self) -> str:
        milestone = self.project.scheme.milestone(self.due_before)
        return milestone.title if milestone else str(_("Certificate"))

    @property
    def status(self) -> str:
        latest = (document.latest for document in self.documents.all())
        states = (revision.status for revision in latest if revision)
        return self.status_from(self.waiver, self.is_settled, states)

    @staticmethod
    def status_from(waiver: str, is_settled: bool, latest: Iterable[str]) -> str:
        """`latest` has the status of each drawing's latest revision."""
        if waiver:
            return "waived"
        if is_settled:
            return "settled"
        states = set(latest)
        if "rejected" in states:
            return "rejected"
        return "under_review" if "under_review" in states else "not_submitted"


class DocumentQuerySet(ProjectPart["Document"]):
    def with_revisions(self) -> Self:
        revisions = Revision.objects.select_related(
            "decision__reviewer", "submitted_by", "cited", "assignment"
        )
        return self.prefetch_related(
            models.Prefetch("revisions", revisions), "revisions__decisions"
        )


class Document(Entity):
    """A drawing or other paper, through all its revisions."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="documents")
    number = models.CharField(max_length=60)
    title = models.CharField(max_length=200)
    entries = models.ManyToManyField[Entry, "Coverage"](
        Entry, through="Coverage", related_name="documents"
    )

    objects = DocumentQuerySet.as_manager()

    class Meta:
        ordering = ["number", "created_at"]
        constraints = [models.UniqueConstraint("project", Lower("number"), name="drawing_numbers")]
        indexes = [models.Index(fields=["number", "created_at"], name="drawings_in_order")]

    def __str__(self) -> str:
        return f"{self.number} {self.title}"

    def get_absolute_url(self) -> str:
        return reverse("document", args=[self.pk])

    @property
    def latest(self) -> "Revision | None":
        return next((r for r in reversed(self.revisions.all()) if not r.is_withdrawn), None)

    @property
    def governing(self) -> "Revision | None":
        """The revision to build to: the last one approved, unless that approval was revoked."""
        last = self._last_approved
        return last if last and last.is_decided else None

    @property
    def in_doubt(self) -> "Revision | None":
        """The revision that governed until its approval was revoked. No older one takes over."""
        last = self._last_approved
        return last if last and not last.is_decided else None

    @property
    def _last_approved(self) -> "Revision | None":
        newest_first = reversed(self.revisions.all())
        return next((r for r in newest_first if r.status in FAVOURABLE or r.lost_approval), None)

    @property
    def is_for_reference(self) -> bool:
        return {entry.purpose for entry in self.entries.all()} == {Entry.Purpose.REFERENCE}


class Coverage(models.Model):
    """A drawing covers an entry from one revision on, so an old approval settles nothing new."""

    entry = models.ForeignKey(Entry, models.PROTECT, related_name="+")
    document = models.ForeignKey(Document, models.PROTECT, related_name="+")
    since = models.PositiveIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["entry", "document"], name="covered_once")]

    def __str__(self) -> str:
        return f"{self.document} covers {self.entry}"


def _newer() -> "models.QuerySet[Revision]":
    return Revision.objects.filter(
        withdrawn_at=None, document=OuterRef("document"), sequence__gt=OuterRef("sequence")
    )


@cache
def _is_approved() -> Q:
    lost_approval = _newer().filter(decision=None, decisions__outcome__in=FAVOURABLE)
    return Q(~Exists(lost_approval), decision__outcome__in=FAVOURABLE)


class RevisionQuerySet(ProjectPart["Revision"]):
    path = "document__project"

    def newest(self) -> Self:
        return self.filter(~Exists(_newer()), withdrawn_at=None)

    def approved(self) -> Self:
        """Approved or noted, with no later revision's approval revoked and left undecided."""
        return self.filter(_is_approved())

    def pending(self) -> Self:
        return self.newest().filter(decision=None)

    def in_force(self) -> Self:
        """Of each drawing, the revision under review or, with none, the one that governs."""
        approved = _is_approved()
        pending = Q(~Exists(_newer()), decision=None, withdrawn_at=None)
        standing = self.model.objects.filter(approved | pending)
        displaced = standing.filter(
            document=OuterRef("document"), sequence__gt=OuterRef("sequence")
        )
        return self.filter(approved | pending, ~Exists(displaced))


class Revision(Processed):
    """A file as the yard submitted it. Its job renders the sheets."""

    document = models.ForeignKey(Document, models.PROTECT, related_name="revisions")
    sequence = models.PositiveIntegerField()
    label = models.CharField(max_length=20)
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    filename = models.CharField(max_length=255)
    format = models.CharField(max_length=5, choices=Format, default=Format.PDF)
    # Zero for a file that cannot be viewed.
    pages = models.PositiveIntegerField()
    note = models.TextField(blank=True)
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    transmittal = models.ForeignKey(
        Transmittal, models.PROTECT, null=True, related_name="revisions"
    )
    # The approval of this same file for a sister ship. The decision here confirms it.
    cited = models.ForeignKey("Decision", models.PROTECT, null=True, related_name="citations")
    # Each entry's id and its Coverage.since before this revision, for a withdrawal to restore.
    covered_before = models.JSONField(default=dict)
    withdrawn_at = models.DateTimeField(null=True)
    withdrawn_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    withdrawal = models.TextField(blank=True)

    objects = RevisionQuerySet.as_manager()

    class Meta:
        ordering = ["sequence", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["document", "sequence"], name="revisions_in_order")
        ]
        indexes = [models.Index(fields=["sequence", "created_at"], name="revisions_listed")]

    def __str__(self) -> str:
        return _("%(number)s revision %(label)s") % {
            "number": self.document.number,
            "label": self.label,
        }

    def get_absolute_url(self) -> str:
        return address("revision", self.pk)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def project_id(self) -> UUID:
        return self.document.project_id

    @property
    def is_decided(self) -> bool:
        return hasattr(self, "decision")

    @property
    def is_viewable(self) -> bool:
        return self.format != Format.OTHER

    @property
    def content_type(self) -> str:
        return Format(self.format).content_type

    @property
    def is_withdrawn(self) -> bool:
        return self.withdrawn_at is not None

    @property
    def is_superseded(self) -> bool:
        return not self.is_withdrawn and self != self.document.latest

    @property
    def revoked_decisions(self) -> list["Decision"]:
        return [decision for decision in self.decisions.all() if decision.is_revoked]

    @property
    def lost_approval(self) -> bool:
        """Its approval was revoked, and it has not been decided anew."""
        return not self.is_decided and any(d.outcome in FAVOURABLE for d in self.revoked_decisions)

    @property
    def status(self) -> str:
        if self.is_decided:
            return self.decision.outcome
        if self.is_withdrawn:
            return "withdrawn"
        return "superseded" if self.is_superseded else "under_review"


class Conversion(models.Model):
    """The PDF made from a DXF or a picture, which is viewed and stamped in its place."""

    source = models.OneToOneField(StoredFile, models.PROTECT, primary_key=True, related_name="+")
    pdf = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"PDF of {self.source_id}"


class DecisionQuerySet(ProjectPart["Decision"]):
    path = "revision__document__project"


class DecisionsInForce(models.Manager["Decision"]):
    def get_queryset(self) -> DecisionQuerySet:
        return DecisionQuerySet(self.model, using=self._db).filter(revoked_at=None)

    def visible_to(self, user: User) -> DecisionQuerySet:
        return self.get_queryset().visible_to(user)

    def within(self, projects: "models.QuerySet[Project]") -> DecisionQuerySet:
        return self.get_queryset().within(projects)


class Decision(Rendered):
    """The reviewer's word on a revision. Its job makes the stamped copy."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="decisions")
    # The same revision until this is revoked, so that `revision.decision` is the one in force.
    in_force_on = models.OneToOneField(Revision, models.PROTECT, null=True, related_name="decision")
    outcome = models.CharField(max_length=30, choices=Outcome)
    remark = models.TextField(blank=True)
    reviewer = models.ForeignKey(User, models.PROTECT, related_name="+")
    # What the stamped copy prints besides, as it stood at the decision.
    content = models.JSONField(default=dict)
    revoked_at = models.DateTimeField(null=True)
    revoked_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    revocation = models.TextField(blank=True)

    on_record = DecisionQuerySet.as_manager()
    objects = DecisionsInForce()

    class Meta:
        ordering = ["created_at"]
        default_manager_name = "on_record"
        indexes = [models.Index(fields=["created_at"], name="decisions_listed")]

    def __str__(self) -> str:
        return str(self.revision)

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self._state.adding:
            self.in_force_on = self.revision
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return self.revision.get_absolute_url()

    @property
    def is_revoked(self) -> bool:
        return self.revoked_at is not None

    @property
    def project_id(self) -> UUID:
        return self.revision.project_id

    @property
    def filename(self) -> str:
        name = f"{self.revision} {self.get_outcome_display().lower()}.pdf"
        return f"REVOKED {name}" if self.is_revoked else name
