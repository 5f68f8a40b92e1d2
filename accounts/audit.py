"""The hash-chained audit trail."""

import hashlib
import json
from collections.abc import Iterator
from datetime import UTC
from typing import Any

from django.db import connection
from django.db.models import Model, Q, QuerySet
from django.dispatch import Signal
from django.utils import timezone

from accounts.models import AuditEntry, AuditHead, User
from infrastructure import tallies
from infrastructure.languages import ENGLISH, english, in_each

# Sent with `entry` and `subject`, inside the transaction of the action.
recorded = Signal()


def record(by: User | None, action: str, subject: Model, /, **details: Any) -> AuditEntry:
    """Append to the trail, in the action's own transaction. `by` is None for Keelmark itself.

    The `action` is in English, and is translated when it is shown.
    The subject's `project_id` files the entry under a project; its `private_to` hides a draft.
    """
    if not connection.in_atomic_block:
        raise RuntimeError("An action and its audit entry must share a transaction.")
    head, _ = AuditHead.objects.select_for_update().get_or_create(pk=1)
    names = in_each(lambda: subject)
    translated = {code: name for code, name in names.items() if name != names[ENGLISH]}
    with english():
        stated = json.dumps(details, default=str)
    entry = AuditEntry(
        sequence=head.sequence + 1,
        at=timezone.now(),
        actor=by,
        actor_name=by.name if by else "Keelmark",
        action=action,
        subject_type=subject._meta.label_lower,
        subject_id=str(subject.pk),
        subject=names[ENGLISH],
        subject_translations=json.dumps(translated) if translated else "",
        project_id=getattr(subject, "project_id", None),
        private_to=getattr(subject, "private_to", None),
        details=stated,
        previous_hash=head.hash,
    )
    entry.hash = _hash(entry)
    entry.save(force_insert=True)
    head.sequence, head.hash = entry.sequence, entry.hash
    head.save()
    recorded.send(AuditEntry, entry=entry, subject=subject)
    return entry


def change(instance: Model, **fields: Any) -> dict[str, Any]:
    """Validate and save new values. Returns `before` and `after` of those that differ."""
    before = {name: getattr(instance, name) for name in fields}
    for name, value in fields.items():
        setattr(instance, name, value)
    others = [field.name for field in instance._meta.fields if field.name not in fields]
    instance.full_clean(exclude=others)
    instance.save(update_fields=list(fields))
    changed = [name for name in fields if before[name] != fields[name]]
    return {
        "before": {name: before[name] for name in changed},
        "after": {name: fields[name] for name in changed},
    }


def trail_for(user: User) -> QuerySet[AuditEntry]:
    """The trail without other organisations' drafts."""
    return AuditEntry.objects.filter(Q(private_to=None) | Q(private_to=user.organisation_id))


def length_for(user: User) -> int:
    """As `trail_for(user).count()`, without reading the trail."""
    rows = AuditEntry.objects.all()
    return tallies.count(rows.filter(private_to=None), rows.filter(private_to=user.organisation_id))


def faults() -> Iterator[str]:
    head = AuditHead.objects.first() or AuditHead()
    sequence, previous = 0, ""
    # Entries appended while this runs lie beyond the head that was read.
    for entry in AuditEntry.objects.filter(pk__lte=head.sequence).order_by("pk").iterator():
        if entry.sequence != sequence + 1:
            yield f"Audit entries {sequence + 1} to {entry.sequence - 1} are missing."
        elif entry.previous_hash != previous:
            yield f"Audit entry {entry.sequence} does not follow from the one before it."
        if entry.hash != _hash(entry):
            yield f"Audit entry {entry.sequence} was altered."
        sequence, previous = entry.sequence, entry.hash
    if (sequence, previous) != (head.sequence, head.hash):
        yield f"The trail should end at entry {head.sequence}, and does not end in that entry."
    last = AuditEntry.objects.first()
    if last and last.sequence > (AuditHead.objects.first() or AuditHead()).sequence:
        yield f"Audit entry {last.sequence} lies beyond the head of the chain."


def _hash(entry: AuditEntry) -> str:
    # Stored trails are verified with this, so the list only grows, by what older entries lack.
    fields = [
        entry.sequence,
        entry.at.astimezone(UTC).isoformat(timespec="microseconds"),
        entry.actor_id,
        entry.actor_name,
        entry.action,
        entry.subject_type,
        entry.subject_id,
        entry.subject,
        entry.project_id,
        entry.private_to,
        entry.details,
        entry.previous_hash,
    ]
    if entry.subject_translations:
        fields.append(entry.subject_translations)
    return hashlib.sha256(json.dumps(fields, default=str).encode()).hexdigest()
