"""Many files at once: staged one by one, and then submitted together under one number."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.db.models import prefetch_related_objects
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from approval import matching, register, revisions
from approval.gates import lock_under_way
from approval.matching import Proposal
from approval.models import Document, Entry, Project, StagedFile, Transmittal
from approval.tasks.receipts import print_receipt
from approval.uploads import Received, receive
from infrastructure import jobs
from infrastructure.errors import Refused

MAX_FILES = 100


def stage(project: Project, file: File[Any], *, by: User) -> StagedFile:
    """Keep a file for the yard to confirm. The same file sent again is staged once."""
    require(by, "submit", project)
    received = receive(file)
    with transaction.atomic():
        waiting = lock_under_way(project).staged_files.waiting()
        if same := waiting.filter(file=received.file, filename=received.name).first():
            return same
        if waiting.count() >= MAX_FILES:
            message = _("%(name)s: A transmittal takes %(limit)d files. Submit these first.")
            raise ValidationError({"file": message % {"name": received.name, "limit": MAX_FILES}})
        return project.staged_files.create(
            file=received.file,
            filename=received.name,
            format=received.format,
            pages=received.pages,
            uploaded_by=by,
        )


@transaction.atomic
def discard(staged: StagedFile, *, by: User) -> None:
    require(by, "submit", staged.project)
    lock_under_way(staged.project)
    if StagedFile.objects.filter(pk=staged.pk).exclude(transmittal=None).exists():
        raise Refused(_("%(name)s is already submitted.") % {"name": staged})
    StagedFile.objects.filter(pk=staged.pk).delete()


def propose(project: Project, files: Sequence[StagedFile]) -> dict[StagedFile, Proposal]:
    documents, entries = list(project.documents.all()), list(project.entries.all())
    return _labelled({each: matching.propose(each.filename, documents, entries) for each in files})


def propose_across(files: Sequence[StagedFile]) -> dict[StagedFile, Proposal]:
    """As `propose` for files of any projects, in a fixed number of queries."""
    ids = {staged.project_id for staged in files}
    documents: dict[UUID, list[Document]] = {id: [] for id in ids}
    entries: dict[UUID, list[Entry]] = {id: [] for id in ids}
    for document in Document.objects.within(ids):
        documents[document.project_id].append(document)
    for entry in Entry.objects.within(ids):
        entries[entry.project_id].append(entry)
    return _labelled(
        {
            each: matching.propose(
                each.filename, documents[each.project_id], entries[each.project_id]
            )
            for each in files
        }
    )


def _labelled(proposals: dict[StagedFile, Proposal]) -> dict[StagedFile, Proposal]:
    """A file whose name gives no label gets its drawing's next."""
    prefetch_related_objects([p.document for p in proposals.values() if p.document], "revisions")
    for staged, proposal in proposals.items():
        if not proposal.label:
            earlier = proposal.document.revisions.all() if proposal.document else ()
            proposals[staged] = replace(proposal, label=revisions.label_after(earlier))
    return proposals


@transaction.atomic
def send(
    project: Project, files: Mapping[StagedFile, Proposal], *, by: User, note: str = ""
) -> Transmittal:
    """Submit all the files or none. Sent again, they give the same transmittal.

    A ValidationError has each file's faults under its id.
    """
    require(by, "submit", project)
    lock_under_way(project)
    present = list(project.staged_files.filter(pk__in=[staged.pk for staged in files]))
    if not files:
        raise ValidationError({"files": _("Add one or more files first.")})
    if len(present) < len(files):
        raise Refused(_("One of these files has been removed, or is another project's."))
    taken_by = {staged.transmittal for staged in present}
    if len(taken_by) == 1 and (earlier := next(iter(taken_by))):
        return earlier
    if taken_by != {None}:
        raise Refused(_("Some of these files are already submitted. Check the rest again."))
    if faults := _faults(project, files):
        raise ValidationError(faults)

    transmittal = project.transmittals.create(
        sequence=project.transmittals.count() + 1, note=note.strip(), submitted_by=by
    )
    for staged, item in files.items():
        document = item.document or register.add_document(
            project,
            item.number,
            item.title,
            by=by,
            entries=item.entries,
            discipline=item.discipline,
        )
        received = Received(staged.file, staged.filename, staged.pages, staged.format)
        revisions.add(document, received, by=by, label=item.label, transmittal=transmittal)
    project.staged_files.filter(pk__in=[s.pk for s in present]).update(transmittal=transmittal)
    audit.record(by, "sent", transmittal, files=[staged.filename for staged in files])
    jobs.enqueue(print_receipt, transmittal)
    return transmittal


def _faults(project: Project, files: Mapping[StagedFile, Proposal]) -> dict[str, str]:
    existing = {number.casefold() for number in project.documents.values_list("number", flat=True)}
    first_with: dict[str, StagedFile] = {}
    faults = {}
    for staged, item in files.items():
        number = (item.document.number if item.document else item.number).strip()
        first = first_with.setdefault(number.casefold(), staged)
        parts = [item.document] if item.document else item.entries
        if any(part.project_id != project.pk for part in parts):
            fault = _("Choose among this project's drawings and entries.")
        elif not item.document and not (number and item.title.strip()):
            fault = _("A new drawing needs a number and a title.")
        elif not item.document and number.casefold() in existing:
            fault = _("The project already has a drawing %(number)s. Submit a revision of it.")
        elif first != staged:
            fault = _(
                "%(first)s is also for drawing %(number)s, and a revision is one file. Remove one, "
                "or submit it as a new drawing with a number of its own."
            )
        else:
            continue
        faults[str(staged.pk)] = fault % {"number": number, "first": first}
    return faults
