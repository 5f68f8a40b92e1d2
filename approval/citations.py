"""Citing a drawing that is approved for a sister ship.

A citation is a revision with the same file. It settles nothing until the reviewer decides on it.
"""

from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from accounts.access import require
from accounts.models import User
from approval import comments, register
from approval.gates import lock_under_way
from approval.models import Comment, Coverage, Entry, Project, Revision
from approval.revisions import add
from approval.uploads import Received


def citable(project: Project) -> QuerySet[Revision]:
    """What governs in the same yard's other projects under the same book, and is not cited yet.

    A citation cannot be cited in its turn, so each rests directly on a review.
    """
    sisters = Project.objects.under_way().filter(yard=project.yard_id, rulebook=project.rulebook)
    cited = Revision.objects.filter(
        document__project=project, cited__revision=OuterRef("pk"), cited__revoked_at=None
    )
    approved = Revision.objects.approved()
    replaced = approved.filter(document=OuterRef("document"), sequence__gt=OuterRef("sequence"))
    return (
        approved.within(sisters.exclude(pk=project.pk))
        .filter(~Exists(replaced), ~Exists(cited.newest()), cited=None)
        .select_related("document__project", "decision")
        .order_by("-document__project__created_at", "document__number")
    )


@transaction.atomic
def cite(
    project: Project, revisions: Sequence[Revision], *, by: User, note: str = ""
) -> list[Revision]:
    """Each becomes a drawing of this project, or the next revision of the one with its number."""
    require(by, "submit", project)
    lock_under_way(project)
    sources = list(citable(project).filter(pk__in=[revision.pk for revision in revisions]))
    if not sources or len(sources) != len(set(revisions)):
        message = _(
            "Choose drawings that are approved for another of your projects under the same rule "
            "book, and not cited here already."
        )
        raise ValidationError({"revisions": message})
    if len({source.document.number.casefold() for source in sources}) < len(sources):
        raise ValidationError({"revisions": _("Two of these have the same number. Choose one.")})
    return [_cite(project, source, by, note) for source in sources]


def _cite(project: Project, source: Revision, by: User, note: str) -> Revision:
    number, title = source.document.number, source.document.title
    document = project.documents.filter(number__iexact=number).first()
    if document is None:
        entries = [_counterpart(project, entry, by) for entry in _covered_by(source)]
        document = register.add_document(
            project, number, title, by=by, entries=[entry for entry in entries if entry]
        )
    received = Received(source.file, source.filename, source.pages, source.format)
    cited = add(document, received, by=by, label=source.label, note=note, cited=source.decision)
    for comment in _not_on_the_drawing(source):
        comments.carry_over(comment, cited)
    return cited


def _not_on_the_drawing(source: Revision) -> QuerySet[Comment]:
    """Comments that stood at the approval or came later. Closing one mended only that ship."""
    raised = Comment.objects.sent().filter(
        revision__document=source.document, revision__sequence__lte=source.sequence
    )
    mended = Q(status=Comment.Status.CLOSED, settled_at__lte=source.decision.created_at)
    return raised.exclude(mended).select_related("raised_by").prefetch_related("attachments")


def _covered_by(source: Revision) -> list[Entry]:
    covered = Coverage.objects.filter(document=source.document, since__lte=source.sequence)
    return [coverage.entry for coverage in covered.select_related("entry")]


def _counterpart(project: Project, entry: Entry, by: User) -> Entry | None:
    """This project's entry for a sister ship's. One that was added there is added here."""
    if entry.key:
        return project.entries.filter(key=entry.key).first()
    return project.entries.filter(key="", title=entry.title).first() or register.add_entry(
        project, entry.title, by=by, purpose=entry.purpose, discipline=entry.discipline
    )
