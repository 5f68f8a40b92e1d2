"""Putting a mistake right, on the record: withdrawing a revision and revoking a decision."""

from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from approval import assignments
from approval.gates import lock_under_way
from approval.models import Coverage, Decision, Project, Revision
from approval.models.register import FAVOURABLE
from infrastructure.errors import Refused, filled
from infrastructure.locks import lock


@transaction.atomic
def withdraw(revision: Revision, reason: str, *, by: User) -> Revision:
    """Take back an undecided revision, so that what stood before it stands again."""
    require(by, "submit", revision.project)
    reason = filled("reason", reason)
    lock_under_way(revision.project)
    document = lock(lock(revision).document)
    if revision.is_withdrawn:
        raise Refused(_("This revision is already withdrawn."))
    # A revoked decision counts too, or the yard alone could bring an older approval back.
    if Decision.on_record.filter(revision=revision).exists():
        raise Refused(_("The society has decided on this revision. Submit a new one instead."))
    if revision.is_superseded:
        raise Refused(_("A newer revision has replaced this one."))

    Revision.objects.filter(pk=revision.pk).update(
        withdrawn_at=timezone.now(), withdrawn_by=by, withdrawal=reason
    )
    Coverage.objects.filter(document=document).delete()
    Coverage.objects.bulk_create(
        Coverage(document=document, entry_id=entry, since=since)
        for entry, since in revision.covered_before.items()
    )
    if restored := document.revisions.pending().first():
        assignments.reopen(restored)
    audit.record(by, "withdrew", revision, reason=reason)
    return lock(revision)


@transaction.atomic
def revoke(decision: Decision, reason: str, *, by: User) -> Decision:
    """Take a decision out of force, and with it the sister ships' approvals that rest on it.

    A cancelled project is no bar, as a sister ship may be building to its drawings.
    """
    require(by, "review", decision.revision.project)
    reason = filled("reason", reason)
    sisters = Revision.objects.filter(cited=decision).values("document__project")
    touched = Project.objects.filter(Q(pk=decision.project_id) | Q(pk__in=sisters))
    for project in touched.order_by("pk"):
        lock(project)
    if lock(decision).is_revoked:
        message = _("%(reviewer)s has already revoked this decision.")
        raise Refused(message % {"reviewer": decision.revoked_by})

    _revoke(decision, reason, by)
    for confirmation in Decision.objects.filter(revision__cited=decision, outcome__in=FAVOURABLE):
        _revoke(confirmation, _("The sister ship's approval that it cites was revoked."), by)
    return decision


def _revoke(decision: Decision, reason: str, by: User) -> None:
    Decision.objects.filter(pk=decision.pk).update(
        in_force_on=None, revoked_at=timezone.now(), revoked_by=by, revocation=reason
    )
    decision.refresh_from_db()
    assignments.reopen(decision.revision)
    audit.record(by, "revoked the decision on", decision, outcome=decision.outcome, reason=reason)
