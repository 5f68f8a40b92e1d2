"""Submitting a revision."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from django.core.files import File
from django.db import transaction

from accounts import audit
from accounts.access import require
from accounts.models import User
from approval import register
from approval.gates import lock_under_way
from approval.models import (
    Coverage,
    Decision,
    Discipline,
    Document,
    Entry,
    Project,
    Revision,
    Transmittal,
)
from approval.tasks.sheets import render_sheets
from approval.uploads import Received, receive
from infrastructure import jobs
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
    discipline: str = Discipline.HULL,
) -> Revision:
    """Add a drawing together with its first revision."""
    require(by, "submit", project)
    received = receive(file)
    with transaction.atomic():
        document = register.add_document(
            project, number, title, by=by, entries=entries, discipline=discipline
        )
        return add(document, received, by=by, label=label)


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
    return add(document, receive(file), by=by, label=label, note=note, entries=entries)


def next_label(document: Document) -> str:
    return label_after(Revision.objects.filter(document=document))


def label_after(earlier: Iterable[Revision]) -> str:
    """Carries on the yard's own series: C after B, 10 after 09, and P3 after P2."""
    labels = [revision.label for revision in earlier if not revision.is_withdrawn]
    if not labels:
        return "A"
    if counted := re.fullmatch(r"(\D{0,10})([0-9]{1,6})", labels[-1]):
        return f"{counted[1]}{int(counted[2]) + 1:0{len(counted[2])}}"
    if re.fullmatch("[A-Ya-y]", labels[-1]):
        return chr(ord(labels[-1]) + 1)
    return str(len(labels) + 1)


@transaction.atomic
def add(
    document: Document,
    received: Received,
    *,
    by: User,
    label: str,
    note: str = "",
    entries: Sequence[Entry] | None = None,
    transmittal: Transmittal | None = None,
    cited: Decision | None = None,
) -> Revision:
    """Make a stored file the drawing's next revision. The caller has checked who may."""
    lock_under_way(document.project)
    sequence = lock(document).revisions.count() + 1
    covered = {str(c.entry_id): c.since for c in Coverage.objects.filter(document=document)}
    if entries is not None:
        register.cover(document, entries, since=sequence)
    revision = document.revisions.create(
        sequence=sequence,
        label=label.strip() or next_label(document),
        file=received.file,
        filename=received.name,
        format=received.format,
        pages=received.pages,
        note=note,
        submitted_by=by,
        transmittal=transmittal,
        cited=cited,
        covered_before=covered,
    )
    details: dict[str, Any] = {"covers": list(document.entries.all())}
    if transmittal:
        details["transmittal"] = transmittal.number
    if cited:
        details["cites"] = f"{cited.revision.project.number}, {cited.revision}"
    audit.record(by, "submitted", revision, sha256=received.file.sha256, **details)
    jobs.enqueue(render_sheets, revision)
    return revision
