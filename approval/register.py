"""The drawing register: what must be submitted, and which drawing covers it."""

from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, User
from approval.gates import lock_under_way
from approval.models import Coverage, Discipline, Document, Entry, Project, Revision
from infrastructure.errors import Blocker, Refused, filled
from infrastructure.locks import lock


def fill_from_book(project: Project) -> None:
    """Add the book's entries that apply and are not there yet. The caller holds the lock."""
    present = list(project.entries.values_list("key", flat=True))
    wanted = [
        required
        for required in project.scheme.documents
        if required.key not in present and project.has_feature(required.feature)
    ]
    Entry.objects.bulk_create(
        Entry(
            project=project,
            position=position,
            key=required.key,
            title=required.title,
            clause=required.clause,
            purpose=required.purpose,
            discipline=required.discipline,
            due_before=required.due_before,
        )
        for position, required in enumerate(wanted, start=len(present))
    )


@transaction.atomic
def add_entry(
    project: Project,
    title: str,
    *,
    by: User,
    purpose: str = Entry.Purpose.APPROVAL,
    due_before: str = "",
    discipline: str = Discipline.HULL,
) -> Entry:
    require(by, "add_to_register", project)
    lock_under_way(project)
    if due_before and not project.scheme.milestone(due_before):
        raise ValidationError({"due_before": _("The project has no such milestone.")})
    if purpose not in Entry.Purpose.values:
        raise ValidationError({"purpose": _("An entry is for approval or for reference.")})
    if discipline not in Discipline.values:
        raise ValidationError({"discipline": _("There is no such discipline.")})
    entry = project.entries.create(
        position=project.entries.count(),
        title=filled("title", title),
        purpose=purpose,
        due_before=due_before,
        discipline=discipline,
    )
    audit.record(by, "added the register entry", entry, purpose=purpose, due_before=due_before)
    return entry


@transaction.atomic
def waive(entry: Entry, reason: str, *, by: User) -> Entry:
    require(by, "review", entry.project)
    lock_under_way(entry.project)
    if lock(entry).waiver:
        raise Refused(_("This entry is already waived."))
    entry.waiver, entry.waived_by = filled("reason", reason), by
    entry.save()
    audit.record(by, "waived", entry, reason=reason)
    return entry


@transaction.atomic
def add_document(
    project: Project,
    number: str,
    title: str,
    *,
    by: User,
    entries: Sequence[Entry] = (),
    discipline: str = Discipline.HULL,
) -> Document:
    """A drawing that covers no entry gets one of its own, so that none escapes review."""
    require(by, "add_to_register", project)
    lock_under_way(project)
    number, title = filled("number", number), filled("title", title)
    if project.documents.filter(number__iexact=number).exists():
        message = _("The project already has a drawing %(number)s. Submit a revision of it.")
        raise ValidationError({"number": message % {"number": number}})
    document = project.documents.create(number=number, title=title)
    entries = entries or [add_entry(project, title, by=by, discipline=discipline)]
    cover(document, entries, since=1)
    audit.record(by, "added the drawing", document, covers=list(entries))
    return document


def cover(document: Document, entries: Sequence[Entry], *, since: int) -> None:
    """Set what a drawing covers from a revision on. The caller holds the lock."""
    if not entries or any(entry.project_id != document.project_id for entry in entries):
        raise ValidationError({"entries": _("Choose one or more of this project's entries.")})
    Coverage.objects.filter(document=document).exclude(entry__in=entries).delete()
    for entry in entries:
        Coverage.objects.get_or_create(document=document, entry=entry, defaults={"since": since})


def unsettled(project: Project, *, before: str = "") -> list[Blocker]:
    """The entries that are not settled: all, or those due by the milestone `before`."""
    entries = project.entries.unsettled().with_standing()
    if before:
        entries = entries.filter(due_before__in=project.scheme.up_to(before))
    texts = {
        "under_review": _("%(title)s: under review."),
        "rejected": _("%(title)s: rejected, and needs a new revision."),
        "not_submitted": _("%(title)s: not submitted."),
    }
    return [
        Blocker(
            texts[entry.status] % {"title": entry},
            entry.get_absolute_url(),
            Role.REVIEWER if entry.status == "under_review" else Role.YARD,
            "register",
        )
        for entry in entries
    ]


def pending(project: Project) -> list[Blocker]:
    revisions = Revision.objects.filter(document__project=project).pending()
    return [
        Blocker(
            _("%(revision)s awaits a decision.") % {"revision": revision},
            revision.get_absolute_url(),
            Role.REVIEWER,
            "revisions",
        )
        for revision in revisions.select_related("document")
    ]
