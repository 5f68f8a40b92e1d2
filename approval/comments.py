"""Comments go open, answered, closed; or become a condition of class."""

from datetime import date

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import Action, require
from accounts.models import Role, Society, User
from approval.gates import lock_under_way
from approval.models import Comment, Project, Revision
from infrastructure.errors import Blocker, Refused, filled
from infrastructure.locks import lock


@transaction.atomic
def add(
    revision: Revision, text: str, *, by: User, kind: str = Comment.Kind.DESIGN, clause: str = ""
) -> Comment:
    require(by, "review", revision.project)
    project = lock_under_way(revision.project)
    if kind not in Comment.Kind.values:
        raise ValidationError({"kind": _("A comment is a design comment or a site comment.")})
    comment = project.comments.create(
        number=project.comments.count() + 1,
        revision=revision,
        kind=kind,
        clause=clause,
        text=filled("text", text),
        raised_by=by,
    )
    audit.record(by, "raised", comment, revision=revision, kind=kind, clause=clause, text=text)
    return comment


def closing(comment: Comment) -> Action:
    """The reviewer closes a design comment, and the surveyor a site comment."""
    return "review" if comment.closer == Role.REVIEWER else "survey"


def replying(comment: Comment, user: User) -> Action:
    return "submit" if user.has_role(Role.YARD) else closing(comment)


@transaction.atomic
def reply(comment: Comment, text: str, *, by: User) -> Comment:
    """The yard's reply answers the comment; the society's hands it back to the yard."""
    require(by, replying(comment, by), comment.project)
    _lock_outstanding(comment)
    comment.replies.create(author=by, text=filled("text", text))
    comment.status = Comment.Status.OPEN if by.is_society else Comment.Status.ANSWERED
    comment.save()
    audit.record(by, "replied to" if by.is_society else "answered", comment, text=text)
    return comment


@transaction.atomic
def close(comment: Comment, *, by: User, text: str = "") -> Comment:
    require(by, closing(comment), comment.project)
    _lock_outstanding(comment)
    if text.strip():
        comment.replies.create(author=by, text=text.strip())
    _settle(comment, Comment.Status.CLOSED, by)
    audit.record(by, "closed", comment, text=text)
    return comment


@transaction.atomic
def make_condition(comment: Comment, condition: str, due: date, *, by: User) -> Comment:
    """The comment stops blocking, and certificates print the condition with its due date."""
    require(by, "set_conditions", comment.project)
    _lock_outstanding(comment)
    if due <= Society.current().today():
        raise ValidationError({"due": _("Choose a day after today.")})
    comment.condition, comment.due = filled("condition", condition), due
    _settle(comment, Comment.Status.CONDITION, by)
    audit.record(by, "made a condition of class of", comment, condition=condition, due=due)
    return comment


def outstanding(project: Project) -> list[Blocker]:
    return [
        Blocker(
            _("%(kind)s %(number)d on %(drawing)s is %(status)s.")
            % {
                "kind": comment.get_kind_display(),
                "number": comment.number,
                "drawing": comment.revision.document.number,
                "status": comment.get_status_display().lower(),
            },
            comment.get_absolute_url(),
            Role.YARD if comment.status == Comment.Status.OPEN else comment.closer,
            "comments",
        )
        for comment in project.comments.outstanding().select_related("revision__document")
    ]


def _lock_outstanding(comment: Comment) -> None:
    lock_under_way(comment.project)
    if not lock(comment).is_outstanding:
        raise Refused(_("Comment %(number)d is already settled.") % {"number": comment.number})


def _settle(comment: Comment, status: Comment.Status, by: User) -> None:
    comment.status, comment.settled_by, comment.settled_at = status, by, timezone.now()
    comment.save()
