"""Submitting a revision, and deciding on it."""

from collections.abc import Sequence
from string import ascii_uppercase
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require, require_another
from accounts.models import User
from approval import comments, register
from approval.gates import lock_under_way
from approval.models import Comment, Decision, Document, Entry, Outcome, Project, Revision
from approval.tasks import render_sheets, stamp_revision
from approval.uploads import Received, receive
from infrastructure import jobs
from infrastructure.errors import Blocker, Refused, refuse_if_any
from infrastructure.locks import lock


def submit_drawing(
    project: Project,
    file: File[Any],
    *,
    by: User,
    number: str,
    title: str,
    label: str = "",
    entries: Sequence[Entry] = (),
) -> Revision:
    """Add a drawing together with its first revision."""
    require(by, "submit", project)
    received = receive(file)
    with transaction.atomic():
        document = register.add_document(project, number, title, by=by, entries=entries)
        return _add(document, received, by=by, label=label)


def submit(
    document: Document,
    file: File[Any],
    *,
    by: User,
    label: str = "",
    note: str = "",
    entries: Sequence[Entry] | None = None,
) -> Revision:
    """Submit a revision for review. `entries` changes what the drawing covers."""
    require(by, "submit", document.project)
    return _add(document, receive(file), by=by, label=label, note=note, entries=entries)


def next_label(document: Document) -> str:
    count = Revision.objects.filter(document=document).count()
    return ascii_uppercase[count] if count < len(ascii_uppercase) else str(count + 1)


@transaction.atomic
def _add(
    document: Document,
    received: Received,
    *,
    by: User,
    label: str,
    note: str = "",
    entries: Sequence[Entry] | None = None,
) -> Revision:
    lock_under_way(document.project)
    sequence = lock(document).revisions.count() + 1
    if entries is not None:
        register.cover(document, entries, since=sequence)
    revision = document.revisions.create(
        sequence=sequence,
        label=label.strip() or next_label(document),
        file=received.file,
        filename=received.name,
        pages=received.pages,
        note=note,
        submitted_by=by,
    )
    covers = list(document.entries.all())
    audit.record(by, "submitted", revision, sha256=received.file.sha256, covers=covers)
    jobs.enqueue(render_sheets, revision)
    return revision


@transaction.atomic
def decide(revision: Revision, outcome: str, *, by: User, remark: str = "") -> Decision:
    require(by, "review", revision.project)
    require_another(by, revision.submitted_by)
    if outcome not in Outcome.values:
        raise ValidationError({"outcome": _("This is not one of the four outcomes.")})
    lock_under_way(revision.project)
    document = lock(revision).document
    if revision.is_decided:
        message = _("%(reviewer)s has already decided on this revision.")
        raise Refused(message % {"reviewer": revision.decision.reviewer})
    if revision.is_superseded:
        raise Refused(_("A newer revision has arrived. Review that one."))
    if outcome == Outcome.NOTED and not document.is_for_reference:
        raise Refused(_("Only a drawing for reference can be noted. Approve or reject this one."))

    remark = remark.strip()
    outstanding = list(Comment.objects.filter(revision__document=document).outstanding())
    if outcome in (Outcome.APPROVED, Outcome.NOTED):
        refuse_if_any(_holding_back(c) for c in outstanding if c.kind == Comment.Kind.DESIGN)
    elif not (outstanding or remark):
        raise ValidationError({"remark": _("Give a remark or a comment, for the yard to act on.")})
    elif outcome == Outcome.APPROVED_WITH_COMMENTS and not outstanding:
        # The remark is then the comment, and somebody must see that it was followed.
        comments.add(revision, remark, by=by, kind=Comment.Kind.SITE)

    decision = Decision.objects.create(
        revision=revision, outcome=outcome, remark=remark, reviewer=by
    )
    audit.record(by, Outcome(outcome).label.lower(), decision, outcome=outcome, remark=remark)
    jobs.enqueue(stamp_revision, decision)
    return decision


def _holding_back(comment: Comment) -> Blocker:
    text = _("Design comment %(number)d is open. Close it, or approve with comments.")
    return Blocker(text % {"number": comment.number}, comment.get_absolute_url(), comment.closer)
