"""Deciding on a revision."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require, require_another
from accounts.models import User
from approval import comments
from approval.gates import lock_under_way
from approval.models import Comment, Decision, Outcome, Revision
from approval.tasks.stamps import stamp_revision
from infrastructure import jobs
from infrastructure.errors import Blocker, Refused, refuse_if_any
from infrastructure.locks import lock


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
