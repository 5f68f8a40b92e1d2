"""Where the boat as built falls short, and the society's acceptance of that."""

from collections.abc import Iterable

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.languages import official
from accounts.models import Role, User
from approval.gates import lock_under_way
from approval.models import Acceptance, Project
from infrastructure.errors import Blocker, Refused, filled
from infrastructure.languages import decimals
from rulebooks.figures import ABSENT
from surveys.models import Finding, Shortfall


@transaction.atomic
def accept(shortfall: Shortfall, reason: str, *, by: User) -> Acceptance:
    require(by, "review", shortfall.project)
    if _lock_current(shortfall):
        raise Refused(_("This result is already accepted."))
    with official():
        figures = described(shortfall)
        subject = _("As built: %(what)s") % {"what": figures}
    acceptance = shortfall.project.acceptances.create(
        fingerprint=shortfall.fingerprint,
        subject=subject,
        reason=filled("reason", reason),
        accepted_by=by,
        needs_second=shortfall.needs_second,
    )
    audit.record(by, "accepted as built", shortfall, figures=figures, reason=reason)
    return acceptance


@transaction.atomic
def second(shortfall: Shortfall, *, by: User) -> Acceptance:
    require(by, "second", shortfall.project)
    acceptance = _lock_current(shortfall)
    if acceptance is None or acceptance.is_complete:
        raise Refused(_("No acceptance of this result is waiting for a second person."))
    if acceptance.accepted_by_id == by.pk:
        raise PermissionDenied(_("Accepting a failed result takes a second person."))
    acceptance.seconded_by = by
    acceptance.save()
    audit.record(by, "seconded the acceptance of", shortfall)
    return acceptance


@transaction.atomic
def revoke(shortfall: Shortfall, reason: str, *, by: User) -> None:
    """Take back an acceptance, so that the shortfall blocks again."""
    require(by, "second", shortfall.project)
    if (acceptance := _lock_current(shortfall)) is None:
        raise Refused(_("This result is not accepted."))
    acceptance.revoked_at = timezone.now()
    acceptance.save()
    audit.record(by, "revoked the acceptance of", shortfall, reason=filled("reason", reason))


def with_acceptances(project: Project) -> list[tuple[Shortfall, Acceptance | None]]:
    acceptances = project.acceptances.select_related("accepted_by", "seconded_by")
    by_fingerprint = {acceptance.fingerprint: acceptance for acceptance in acceptances}
    current = project.shortfalls.current().select_related("finding__inspection")
    return [(shortfall, by_fingerprint.get(shortfall.fingerprint)) for shortfall in current]


def described(shortfall: Shortfall) -> str:
    required = _("required at least") if shortfall.limit == "minimum" else _("allowed at most")
    figures = {
        _("approved"): shortfall.approved,
        _("as built"): shortfall.measured,
        required: shortfall.required,
    }
    text = ", ".join(
        f"{word} {decimals(value)} {shortfall.unit}".strip()
        for word, value in figures.items()
        if value != ABSENT
    )
    clause = f" ({shortfall.clause})" if shortfall.clause else ""
    return f"{shortfall.title}: {text or shortfall.verdict}{clause}."


def outstanding(project: Project, *, milestone: str = "") -> list[Blocker]:
    rows = project.shortfalls.outstanding()
    return _blockers(rows.filter(finding__inspection__milestone=milestone) if milestone else rows)


def behind(finding: Finding) -> list[Blocker]:
    """What must be measured again, redesigned or accepted before the finding can be closed."""
    subjects = finding.shortfalls.values("subject")
    return _blockers(finding.project.shortfalls.outstanding().filter(subject__in=subjects))


def _blockers(rows: Iterable[Shortfall]) -> list[Blocker]:
    return [
        Blocker(
            described(shortfall),
            shortfall.get_absolute_url(),
            Role.YARD if shortfall.needs_second else Role.REVIEWER,
            "measurements",
        )
        for shortfall in rows
    ]


def _lock_current(shortfall: Shortfall) -> Acceptance | None:
    project = lock_under_way(shortfall.project)
    if not project.shortfalls.current().filter(fingerprint=shortfall.fingerprint).exists():
        raise Refused(_("The measurements or the design have changed since. Look at them again."))
    return project.acceptances.filter(fingerprint=shortfall.fingerprint).first()
