"""How long a drawing takes to be approved, and on whose desk the time went."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import groupby
from statistics import median
from typing import Any, NamedTuple
from uuid import UUID

from approval.models import Revision
from approval.models.register import FAVOURABLE

DAY = timedelta(days=1)


class Round(NamedTuple):
    """One revision's way through review. A revoked decision counts as never made."""

    document: UUID
    discipline: str
    submitted: datetime
    withdrawn: datetime | None
    decided: datetime | None
    outcome: str | None


@dataclass
class Passage:
    """A drawing's way from a first submission to the approval that ends it."""

    rounds: list[Round] = field(default_factory=list)
    at_society: timedelta = timedelta()
    at_yard: timedelta = timedelta()


@dataclass(frozen=True)
class Turnaround:
    """Medians, in calendar days, so that one drawing left for a year does not hide the rest."""

    discipline: str
    approvals: int
    revisions: float
    days_at_society: float
    days_at_yard: float


def since(start: datetime) -> list[Turnaround]:
    """Of the approvals since `start`: a row for each discipline, and last one for all."""
    approved = Revision.objects.filter(
        decision__outcome__in=FAVOURABLE, decision__created_at__gte=start
    )
    rows: Any = (
        Revision.objects.filter(document__in=approved.values("document"))
        .order_by("document_id", "sequence")
        .values_list(
            *("document", "assignment__discipline", "created_at", "withdrawn_at"),
            *("decision__created_at", "decision__outcome"),
        )
    )
    by_discipline: dict[str, list[Passage]] = {}
    for _, rounds in groupby(map(Round._make, rows), key=lambda each: each.document):
        for passage in _passages(list(rounds)):
            last = passage.rounds[-1]
            if last.decided and last.decided >= start:
                by_discipline.setdefault(last.discipline, []).append(passage)
    groups = sorted(by_discipline.items())
    if groups:
        groups.append(("all", [passage for _, passages in groups for passage in passages]))
    return [_summary(discipline, passages) for discipline, passages in groups]


def _passages(rounds: list[Round]) -> Iterator[Passage]:
    passage = Passage()
    for this, following in zip(rounds, [*rounds[1:], None], strict=True):
        passage.rounds.append(this)
        if this.decided and this.outcome in FAVOURABLE:
            passage.at_society += this.decided - this.submitted
            yield passage
            passage = Passage()
        elif following:
            # A revision that was replaced undecided stayed with the society until then.
            returned = min(filter(None, (this.decided, this.withdrawn, following.submitted)))
            passage.at_society += returned - this.submitted
            passage.at_yard += following.submitted - returned


def _summary(discipline: str, passages: list[Passage]) -> Turnaround:
    return Turnaround(
        discipline,
        approvals=len(passages),
        revisions=median(len(passage.rounds) for passage in passages),
        days_at_society=median(passage.at_society / DAY for passage in passages),
        days_at_yard=median(passage.at_yard / DAY for passage in passages),
    )
