"""Findings go open, answered, closed."""

import datetime
from collections.abc import Sequence
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, User
from approval.gates import lock_under_way
from approval.models import Project
from infrastructure.errors import Blocker, Refused, filled, refuse_if_any
from infrastructure.languages import audit_action
from infrastructure.locks import lock
from surveys import attachments, shortfalls
from surveys.models import Finding, Inspection

MAX_EVIDENCE = 20


@transaction.atomic
def add(
    inspection: Inspection,
    text: str,
    *,
    by: User,
    clause: str = "",
    severity: str = Finding.Severity.MAJOR,
    due: datetime.date | None = None,
) -> Finding:
    require(by, "survey", inspection.project)
    lock_under_way(inspection.project)
    return enter(inspection, text, by=by, clause=clause, severity=severity, due=due)


def enter(
    inspection: Inspection,
    text: str,
    *,
    by: User | None,
    clause: str = "",
    severity: str = Finding.Severity.MAJOR,
    due: datetime.date | None = None,
) -> Finding:
    """Write a finding, under the caller's lock. With no `by`, the rules have raised it."""
    project = inspection.project
    if severity not in Finding.Severity.values:
        raise ValidationError({"severity": _("A finding is minor, major or critical.")})
    if due and due < inspection.date:
        raise ValidationError({"due": _("A finding cannot fall due before the inspection.")})
    finding = project.findings.create(
        number=project.findings.count() + 1,
        inspection=inspection,
        text=filled("text", text),
        clause=clause,
        severity=severity,
        due=due,
        raised_by=by or inspection.surveyor,
    )
    facts = {"text": text, "clause": clause, "severity": severity, "due": due}
    audit.record(by, "raised", finding, inspection=inspection, **facts)
    return finding


@transaction.atomic
def reply(finding: Finding, text: str, *, by: User, evidence: Sequence[UUID] = ()) -> Finding:
    """The yard's reply answers the finding; the surveyor's hands it back to the yard.

    `evidence` names files that `attachments.receive` has taken.
    """
    require(by, attachments.sending(by), finding.project)
    _lock_outstanding(finding)
    files = attachments.named(finding.project, evidence, by=by, field="evidence")
    finding.replies.create(author=by, text=filled("text", text)).evidence.set(files)
    finding.status = Finding.Status.OPEN if by.is_society else Finding.Status.ANSWERED
    finding.save()
    action = audit_action("replied to" if by.is_society else "answered")
    audit.record(by, action, finding, text=text, evidence=attachments.hashes(files))
    return finding


@transaction.atomic
def close(finding: Finding, text: str, *, by: User) -> Finding:
    """`text` says how the surveyor verified that it was put right."""
    require(by, "survey", finding.project)
    _lock_outstanding(finding)
    refuse_if_any(shortfalls.behind(finding))
    finding.verification, finding.status = filled("text", text), Finding.Status.CLOSED
    finding.closed_by, finding.closed_at = by, timezone.now()
    finding.save()
    audit.record(by, "verified and closed", finding, text=text)
    return finding


def outstanding(project: Project, *, milestone: str = "") -> list[Blocker]:
    rows = project.findings.outstanding().select_related("inspection")
    if milestone:
        rows = rows.filter(inspection__milestone=milestone)
    return [
        Blocker(
            _("Finding %(number)d is %(status)s.")
            % {"number": finding.number, "status": finding.get_status_display().lower()},
            finding.get_absolute_url(),
            Role.YARD if finding.status == Finding.Status.OPEN else Role.SURVEYOR,
            "findings",
        )
        for finding in rows
    ]


def _lock_outstanding(finding: Finding) -> None:
    lock_under_way(finding.project)
    if lock(finding).status == Finding.Status.CLOSED:
        raise Refused(_("Finding %(number)d is already closed.") % {"number": finding.number})
