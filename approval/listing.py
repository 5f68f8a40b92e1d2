"""The register as its page shows it, worked out from three flat queries.

For display only. Gates ask `Entry.objects.unsettled()`, and a test holds the two together.
"""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from uuid import UUID

from django.utils.translation import gettext as _

from approval.models import Coverage, Entry, Project, Revision
from approval.models.register import FAVOURABLE
from calculations.wording import worded
from infrastructure.routes import address


@dataclass(slots=True)
class Issue:
    """A revision."""

    id: UUID
    sequence: int
    label: str
    is_withdrawn: bool
    cites: bool
    cites_revoked: bool
    due: date | None
    # Of the decision in force.
    outcome: str = ""
    was_approved: bool = False

    @property
    def url(self) -> str:
        return address("revision", self.id)

    @property
    def status(self) -> str:
        """Of a drawing's latest revision."""
        return self.outcome or "under_review"


@dataclass(slots=True)
class Drawing:
    id: UUID
    number: str
    latest: Issue | None
    governing: Issue | None
    # The approval of the revision that governed was revoked.
    is_in_doubt: bool
    # The last revision, if that was withdrawn.
    withdrawn: Issue | None

    @classmethod
    def of(cls, id: UUID, number: str, newest_first: list[Issue]) -> "Drawing":
        latest = next((each for each in newest_first if not each.is_withdrawn), None)
        # One that was approved, and then decided otherwise, gives way to the one before it.
        approved = (
            each
            for each in newest_first
            if (each.outcome in FAVOURABLE if each.outcome else each.was_approved)
        )
        last = next(approved, None)
        governing = last if last and last.outcome else None
        withdrawn = newest_first[0] if newest_first and newest_first[0].is_withdrawn else None
        return cls(id, number, latest, governing, last is not governing, withdrawn)


@dataclass(slots=True)
class Line:
    """An entry."""

    id: UUID
    title: str
    clause: str
    due_title: str
    waiver: str
    waived_by: str | None
    drawings: list[Drawing]
    is_settled: bool


def lines(project: Project) -> dict[str, list[Line]]:
    """Under the words for their purpose."""
    issues, covers = _issues(project), defaultdict(list)
    coverage = Coverage.objects.filter(document__project=project)
    coverage = coverage.order_by("document__number", "document__created_at")
    for entry, id, number, since in coverage.values_list(
        "entry", "document", "document__number", "since"
    ):
        covers[entry].append((Drawing.of(id, number, issues[id]), since))

    stages = {each.key: each.title for each in project.scheme.milestones}
    last, found = _("Certificate"), defaultdict(list)
    entries = Entry.objects.filter(project=project).order_by("purpose", "position")
    for purpose, id, title, clause, due, waiver, waived_by in entries.values_list(
        "purpose", "pk", "title", "clause", "due_before", "waiver", "waived_by__name"
    ):
        drawings = [drawing for drawing, _since in covers[id]]
        is_settled = bool(waiver) or _is_approved(covers[id])
        title, due = worded(title), worded(stages.get(due, last))
        found[purpose].append(Line(id, title, clause, due, waiver, waived_by, drawings, is_settled))
    return {str(Entry.Purpose(purpose).label): listed for purpose, listed in found.items()}


def _issues(project: Project) -> dict[UUID, list[Issue]]:
    """Each drawing's, the newest first."""
    found: dict[UUID, list[Issue]] = defaultdict(list)
    revisions = Revision.objects.filter(document__project=project).order_by("-sequence", "pk")
    # A revision comes once for each decision that it has had.
    rows = revisions.values_list(
        *("document", "pk", "sequence", "label", "withdrawn_at", "cited", "cited__revoked_at"),
        *("assignment__due", "decisions__outcome", "decisions__revoked_at"),
    )
    for document, id, sequence, label, withdrawn, cited, lapsed, due, outcome, revoked in rows:
        issues = found[document]
        if not issues or issues[-1].sequence != sequence:
            issues.append(
                Issue(id, sequence, label, bool(withdrawn), bool(cited), bool(lapsed), due)
            )
        issues[-1].was_approved |= outcome in FAVOURABLE
        if outcome and not revoked:
            issues[-1].outcome = outcome
    return found


def _is_approved(covers: list[tuple[Drawing, int]]) -> bool:
    """Some drawing was submitted as covering the entry, and each that was is approved as such."""
    approved = [
        drawing.governing is not None and drawing.governing.sequence >= since
        for drawing, since in covers
        if drawing.latest and drawing.latest.sequence >= since
    ]
    return bool(approved) and all(approved)
