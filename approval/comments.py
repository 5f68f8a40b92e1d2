"""Comments go draft, open, answered, closed; or become a condition of class."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import Action, require
from accounts.models import Role, Society, User
from approval.attachments import Uploads, attach, hashes, receive
from approval.gates import lock_under_way
from approval.models import Comment, Project, Revision
from approval.models.comments import Attachment, Pin
from infrastructure.errors import Blocker, Refused, filled
from infrastructure.languages import audit_action
from infrastructure.locks import lock

# What rounding may add to a box that ends at the edge of the sheet.
_SLACK = 1e-3


def add(
    revision: Revision,
    text: str,
    *,
    by: User,
    kind: str = Comment.Kind.DESIGN,
    clause: str = "",
    pin: Pin | None = None,
    attachments: Uploads = (),
    draft: bool = False,
) -> Comment:
    """A `draft` stays within the society until it is sent, or the drawing is decided."""
    require(by, "review", revision.project)
    fields = _checked(revision, text, kind, clause, pin)
    received = receive(attachments)
    with transaction.atomic():
        comment = lock_under_way(revision.project).comments.create(
            revision=revision, raised_by=by, status=Comment.Status.DRAFT, **fields
        )
        attach(received, comment)
        if draft:
            audit.record(by, "wrote", comment, **_particulars(comment))
        else:
            _send(comment, by)
    return comment


def carry_over(comment: Comment, revision: Revision) -> None:
    """Copy a sister ship's comment as a draft. The caller holds the project's lock."""
    kept = {name: getattr(comment, name) for name in ("text", "kind", "clause", "place")}
    copy = revision.project.comments.create(
        revision=revision, raised_by=comment.raised_by, status=Comment.Status.DRAFT, **kept
    )
    for each in comment.own_attachments:
        copy.attachments.create(file_id=each.file_id, name=each.name)
    audit.record(None, "wrote", copy, **_particulars(copy), carried_from=comment.project)


def edit(
    comment: Comment,
    *,
    by: User,
    attachments: Uploads = (),
    detach: Sequence[Attachment] = (),
    **changes: Any,
) -> Comment:
    """Change a draft's `text`, `kind`, `clause` or `pin`, and add or take away attachments."""
    require(by, "review", comment)
    received = receive(attachments)
    with transaction.atomic():
        _lock_draft(comment)
        present = {name: getattr(comment, name) for name in ("text", "kind", "clause", "pin")}
        for name, value in _checked(comment.revision, **present | changes).items():
            setattr(comment, name, value)
        comment.save()
        comment.attachments.filter(pk__in=[each.pk for each in detach]).delete()
        attach(received, comment)
        audit.record(by, "changed", comment, **_particulars(comment))
    return comment


@transaction.atomic
def delete(comment: Comment, *, by: User) -> None:
    """Only a draft, as it never was part of the record."""
    require(by, "review", comment)
    _lock_draft(comment)
    audit.record(by, "deleted", comment, **_particulars(comment))
    comment.attachments.all().delete()
    comment.delete()


@transaction.atomic
def send(comment: Comment, *, by: User) -> Comment:
    require(by, "review", comment)
    _lock_draft(comment)
    _send(comment, by)
    return comment


@transaction.atomic
def send_drafts(revision: Revision, *, by: User, with_decision: bool = False) -> list[Comment]:
    """Send every draft on the revision's drawing, in the order in which they were written."""
    require(by, "review", revision.project)
    lock_under_way(revision.project)
    drafts = list(Comment.objects.filter(revision__document=revision.document_id).drafts())
    for draft in drafts:
        _send(draft, by, with_decision=with_decision)
    return drafts


def on_sheets_of(revision: Revision, comment: Comment) -> bool:
    """Whether a comment was raised on the revision, or was still open when that arrived."""
    return comment.revision.sequence <= revision.sequence and (
        comment.settled_at is None or comment.settled_at >= revision.created_at
    )


def closing(comment: Comment) -> Action:
    """The reviewer closes a design comment, and the surveyor a site comment."""
    return "review" if comment.closer == Role.REVIEWER else "survey"


def replying(comment: Comment, user: User) -> Action:
    return "submit" if user.has_role(Role.YARD) else closing(comment)


def reply(comment: Comment, text: str, *, by: User, attachments: Uploads = ()) -> Comment:
    """The yard's reply answers the comment; the society's hands it back to the yard."""
    require(by, replying(comment, by), comment)
    text, received = filled("text", text), receive(attachments)
    with transaction.atomic():
        _lock_outstanding(comment)
        attach(received, comment, comment.replies.create(author=by, text=text))
        comment.status = Comment.Status.OPEN if by.is_society else Comment.Status.ANSWERED
        comment.save()
        action = audit_action("replied to" if by.is_society else "answered")
        audit.record(by, action, comment, text=text, attachments=hashes(received))
    return comment


def close(comment: Comment, *, by: User, text: str = "", attachments: Uploads = ()) -> Comment:
    require(by, closing(comment), comment)
    text, received = text.strip(), receive(attachments)
    with transaction.atomic():
        _lock_outstanding(comment)
        if text or received:
            attach(received, comment, comment.replies.create(author=by, text=text))
        _settle(comment, Comment.Status.CLOSED, by)
        audit.record(by, "closed", comment, text=text, attachments=hashes(received))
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
    found = [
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
    # A drawing under review blocks already, and its decision will send the drafts on it.
    under_review = Revision.objects.filter(document__project=project).pending().values("document")
    if project.comments.drafts().exclude(revision__document__in=under_review).exists():
        text = _("The society has not finished its review.")
        found.append(Blocker(text, project.url("comments"), Role.REVIEWER, "comments"))
    return found


def in_register(project: Project, clause: str) -> bool:
    """A clause of the book's register, a section that holds one, or a part of one."""
    listed = (f"{each.clause}." for each in project.book.clauses)
    return any(each.startswith(f"{clause}.") or clause.startswith(each) for each in listed)


def _checked(
    revision: Revision, text: str, kind: str, clause: str, pin: Pin | None
) -> dict[str, Any]:
    if kind not in Comment.Kind.values:
        raise ValidationError({"kind": _("A comment is a design comment or a site comment.")})
    clause = clause.strip()
    if clause and not in_register(revision.project, clause):
        message = _("%(clause)s is not in the book's register of clauses.") % {"clause": clause}
        raise ValidationError({"clause": message})
    if pin and not 1 <= pin.page <= revision.pages:
        raise ValidationError({"pin": _("The revision has no sheet %(page)d.") % pin._asdict()})
    if pin and not (_fits(pin.x, pin.width) and _fits(pin.y, pin.height)):
        raise ValidationError({"pin": _("The pin lies off the sheet.")})
    place = pin._asdict() if pin else None
    return {"text": filled("text", text), "kind": kind, "clause": clause, "place": place}


def _fits(start: float, length: float) -> bool:
    return 0 <= start <= start + length <= 1 + _SLACK


def _send(comment: Comment, by: User, *, with_decision: bool = False) -> None:
    comment.number = comment.project.comments.sent().count() + 1
    comment.status, comment.created_at = Comment.Status.OPEN, timezone.now()
    comment.save()
    audit.record(by, "raised", comment, **_particulars(comment), with_decision=with_decision)


def _particulars(comment: Comment) -> dict[str, Any]:
    return {
        "revision": comment.revision,
        "kind": comment.kind,
        "clause": comment.clause,
        "text": comment.text,
        "pin": comment.place,
        "attachments": hashes(list(comment.attachments.all())),
    }


def _lock(comment: Comment) -> Comment:
    lock_under_way(comment.project)
    try:
        return lock(comment)
    except Comment.DoesNotExist:
        raise Refused(_("This draft has been deleted.")) from None


def _lock_draft(comment: Comment) -> None:
    if not _lock(comment).is_draft:
        message = _("This has been sent as comment %(number)d. Reply to it or close it.")
        raise Refused(message % {"number": comment.number})


def _lock_outstanding(comment: Comment) -> None:
    if _lock(comment).is_draft:
        raise Refused(_("This is a draft. Send it first, or delete it."))
    if not comment.is_outstanding:
        raise Refused(_("Comment %(number)d is already settled.") % {"number": comment.number})


def _settle(comment: Comment, status: Comment.Status, by: User) -> None:
    comment.status, comment.settled_by, comment.settled_at = status, by, timezone.now()
    comment.save()
