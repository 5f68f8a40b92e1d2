"""Deciding on a revision, or on several."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require, require_another
from accounts.languages import official
from accounts.models import Society, User
from approval import comments, reports
from approval.gates import lock_under_way
from approval.models import Comment, Decision, Outcome, Revision
from approval.tasks.stamps import stamp_revision
from infrastructure import jobs
from infrastructure.errors import Blocker, Refused, refuse_if_any
from infrastructure.languages import audit_action
from infrastructure.locks import lock


@dataclass(frozen=True)
class Attempt:
    """A decision, or why there is none."""

    revision: Revision
    decision: Decision | None = None
    refusal: str = ""


_ACTIONS: dict[str, str] = {
    Outcome.APPROVED: audit_action("approved"),
    Outcome.APPROVED_WITH_COMMENTS: audit_action("approved with comments"),
    Outcome.REJECTED: audit_action("rejected"),
    Outcome.NOTED: audit_action("noted"),
}


@transaction.atomic
def decide(revision: Revision, outcome: str, *, by: User, remark: str = "") -> Decision:
    """The drafts on the drawing go to the yard with the decision."""
    require(by, "review", revision.project)
    require_another(by, revision.submitted_by)
    if outcome not in Outcome.values:
        raise ValidationError({"outcome": _("This is not one of the four outcomes.")})
    lock_under_way(revision.project)
    document = lock(revision).document
    if revision.is_decided:
        message = _("%(reviewer)s has already decided on this revision.")
        raise Refused(message % {"reviewer": revision.decision.reviewer})
    if revision.is_withdrawn:
        raise Refused(_("The yard has withdrawn this revision."))
    if revision.is_superseded:
        raise Refused(_("A newer revision has arrived. Review that one."))
    if outcome == Outcome.NOTED and not document.is_for_reference:
        raise Refused(_("Only a drawing for reference can be noted. Approve or reject this one."))

    remark = remark.strip()
    unsettled = list(Comment.objects.filter(revision__document=document, settled_at=None))
    if outcome in (Outcome.APPROVED, Outcome.NOTED):
        refuse_if_any(_holding_back(c) for c in unsettled if c.kind == Comment.Kind.DESIGN)
    elif not (unsettled or remark):
        raise ValidationError({"remark": _("Give a remark or a comment, for the yard to act on.")})
    elif outcome == Outcome.APPROVED_WITH_COMMENTS and not unsettled:
        # The remark is then the comment, and somebody must see that it was followed.
        comments.add(revision, remark, by=by, kind=Comment.Kind.SITE)
    comments.send_drafts(revision, by=by, with_decision=True)

    with official():
        content = _content(revision, by)
    decision = Decision.objects.create(
        revision=revision,
        outcome=outcome,
        remark=remark,
        reviewer=by,
        content=content,
    )
    audit.record(by, _ACTIONS[outcome], decision, outcome=outcome, remark=remark)
    jobs.enqueue(stamp_revision, decision)
    return decision


def decide_each(
    revisions: Iterable[Revision], outcome: str, *, by: User, remark: str = ""
) -> list[Attempt]:
    """Each is an action of its own, so one that is refused holds back no other."""
    attempts = []
    for revision in dict.fromkeys(revisions):
        try:
            attempts.append(Attempt(revision, decide(revision, outcome, by=by, remark=remark)))
        except (PermissionDenied, Refused) as error:
            attempts.append(Attempt(revision, refusal=str(error)))
        except ValidationError as error:
            attempts.append(Attempt(revision, refusal=" ".join(error.messages)))
    return attempts


def _holding_back(comment: Comment) -> Blocker:
    text = (
        _("A design comment is in draft. Delete it, or approve with comments.")
        if comment.is_draft
        else _("Design comment %(number)d is open. Close it, or approve with comments.")
        % {"number": comment.number}
    )
    return Blocker(text, comment.get_absolute_url(), comment.closer)


def _content(revision: Revision, reviewer: User) -> dict[str, Any]:
    """What the stamped copy prints. The worker may come to it after any of this has changed."""
    society = Society.current()
    raised = Comment.objects.filter(revision__document=revision.document_id).sent()
    return {
        **reports.heading(revision.project, society),
        "drawing": str(revision.document),
        "revision": str(revision),
        "reviewer": reviewer.name,
        "comments": [
            reports.comment_as_it_stands(comment, society)
            for comment in raised.with_thread()
            if comment.status != Comment.Status.CLOSED or comments.on_sheets_of(revision, comment)
        ],
    }
