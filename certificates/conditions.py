"""Conditions of class: imposed with a due date, and cleared on the record."""

from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import Action, may, require
from accounts.models import Role, Society, User
from approval.gates import lock_under_way
from approval.models import Comment, Project
from certificates.models import Clearance, Condition
from infrastructure.errors import Blocker, Refused, filled

MAX_LENGTH = 500


def handling(user: User) -> Action:
    """A certifier or a surveyor imposes and clears conditions."""
    return "certify" if may(user, "certify") else "survey"


@transaction.atomic
def impose(project: Project, text: str, due: date, *, by: User) -> Condition:
    """It shows on the public page at once, and is printed on every later certificate."""
    require(by, handling(by), project)
    lock_under_way(project)
    if due <= Society.current().today():
        raise ValidationError({"due": _("Choose a day after today.")})
    if len(text) > MAX_LENGTH:
        raise ValidationError({"text": _("Use at most %d characters.") % MAX_LENGTH})
    condition = _add(project, text=filled("text", text), due=due, imposed_by=by)
    audit.record(by, "imposed", condition, text=condition.text, due=due)
    return condition


@transaction.atomic
def clear(condition: Condition, reason: str, *, by: User) -> Condition:
    require(by, handling(by), condition.project)
    lock_under_way(condition.project)
    if Clearance.objects.filter(condition=condition).exists():
        raise Refused(_("This condition is already cleared."))
    Clearance.objects.create(condition=condition, reason=filled("reason", reason), by=by)
    audit.record(by, "cleared", condition, reason=reason)
    return condition


def adopt_comment(subject: object, **signal: Any) -> None:
    """Hears of every audited action, and takes up a comment that has become a condition."""
    if (
        isinstance(subject, Comment)
        and subject.status == Comment.Status.CONDITION
        and not Condition.objects.filter(comment=subject).exists()
    ):
        terms = {"text": subject.condition, "due": subject.due, "imposed_by": subject.settled_by}
        _add(subject.project, comment=subject, **terms)


def overdue(project: Project) -> list[Blocker]:
    late = project.class_conditions.outstanding().filter(due__lt=Society.current().today())
    text = _("Condition of class %d is overdue.")
    return [Blocker(text % c.number, c.get_absolute_url(), Role.YARD, "conditions") for c in late]


def _add(project: Project, **fields: Any) -> Condition:
    return project.class_conditions.create(number=project.class_conditions.count() + 1, **fields)
