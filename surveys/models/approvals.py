import datetime
from typing import Self
from uuid import UUID

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Organisation, Role, User
from approval.models import Project
from calculations.wording import worded
from infrastructure.models import Record

WORKSHOP = "workshop"


def kind_in_words(title: str) -> str:
    """The workshop's title is ours, and a material's is its book's."""
    return _(worded(title))


class YardApprovalQuerySet(models.QuerySet["YardApproval"]):
    def visible_to(self, user: User) -> Self:
        if user.is_society:
            return self.all()
        return self.filter(yard=user.organisation_id) if user.has_role(Role.YARD) else self.none()


class YardApproval(Record):
    """An assessment of a yard's workshop, or an approval of a raw material that it uses."""

    yard = models.ForeignKey(Organisation, models.PROTECT, related_name="approvals")
    rulebook = models.CharField(max_length=60)
    # `workshop`, or the key of one of the book's raw materials.
    kind = models.CharField(max_length=60)
    title = models.CharField(max_length=200)
    # The shop, or the maker and product. A renewal has the same name.
    name = models.CharField(max_length=200)
    reference = models.CharField(max_length=100, blank=True)
    valid_from = models.DateField()
    valid_until = models.DateField()
    remark = models.TextField(blank=True)
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = YardApprovalQuerySet.as_manager()

    class Meta:
        ordering = ["title", "-valid_until", "created_at"]
        indexes = [
            models.Index(
                fields=["title", "-valid_until", "created_at"], name="yard_approvals_listed"
            )
        ]

    def __str__(self) -> str:
        return _("the approval of %(name)s") % {"name": self.name}

    def get_absolute_url(self) -> str:
        return f"{reverse('yard-approvals')}#approval-{self.pk}"

    @property
    def label(self) -> str:
        return kind_in_words(self.title)

    @property
    def is_withdrawn(self) -> bool:
        return hasattr(self, "withdrawal")

    @property
    def last_day(self) -> datetime.date:
        if not self.is_withdrawn:
            return self.valid_until
        return min(self.valid_until, self.withdrawal.effective - datetime.timedelta(days=1))

    def status_on(self, day: datetime.date) -> str:
        if self.is_withdrawn:
            return "withdrawn"
        if day < self.valid_from:
            return "not_started"
        return "valid" if day <= self.valid_until else "expired"

    def is_same_as(self, other: "YardApproval") -> bool:
        mine, theirs = (
            (each.yard_id, each.rulebook, each.kind, each.name.casefold().split())
            for each in (self, other)
        )
        return mine == theirs


class Withdrawal(Record):
    approval = models.OneToOneField(YardApproval, models.PROTECT, related_name="withdrawal")
    # The first day that the approval does not cover.
    effective = models.DateField()
    reason = models.TextField()
    withdrawn_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return _("withdrawal of %(approval)s") % {"approval": self.approval}


class Reliance(Record):
    """What a clause's signature rests on: approvals or, with none, the surveyor's own inspection
    for this project. Of each clause, the latest counts."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="reliances")
    project_id: UUID
    number = models.PositiveIntegerField()
    clause = models.CharField(max_length=40)
    approvals = models.ManyToManyField(YardApproval, related_name="+")
    remark = models.TextField()
    surveyor = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["number", "created_at"]

    def __str__(self) -> str:
        return _("clause %(clause)s") % {"clause": self.clause}

    def get_absolute_url(self) -> str:
        return f"{self.project.url('milestones')}#approvals"
