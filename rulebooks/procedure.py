"""What a book asks of a project besides scantlings. Projects store the keys: never change one."""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path
from typing import Literal

from rulebooks.fields import unit_of
from rulebooks.inputs import Vessel
from rulebooks.marking import HullNumbering, Labelling, NoticeOfBuild
from rulebooks.quantities import compare, figure
from rulebooks.yardsticks import Yardstick

Purpose = Literal["approval", "reference"]
# What a scheme certifies. A lot is one or more units of an approved type.
Subject = Literal["vessel", "type", "lot", "yard"]


def is_within(clause: str, parts: tuple[str, ...]) -> bool:
    return any(f"{clause}.".startswith(f"{part}.") for part in parts)


@dataclass(frozen=True)
class Milestone:
    key: str
    title: str
    clause: str
    waivable: bool = True


@dataclass(frozen=True)
class RequiredDocument:
    key: str
    title: str
    clause: str
    due_before: str
    purpose: Purpose = "approval"
    discipline: str = "hull"
    feature: str = ""
    # The sections or clauses that a reviewer reads such a drawing against, as "7" or "10.B".
    read_against: tuple[str, ...] = ()

    def concerns(self, clause: str) -> bool:
        return is_within(clause, self.read_against)


@dataclass(frozen=True)
class Condition:
    """A limit on the workshop or the work, which a surveyor measures. Its key ends in its unit."""

    key: str
    subject: str
    clause: str
    minimum: float | None = None
    maximum: float | None = None
    # The book only prefers it, so a value outside is for the surveyor to judge.
    advisory: bool = False
    # A limit that may not be reached.
    below: float | None = None
    # A figure that the book gives with no tolerance, so the value is only recorded.
    about: float | None = None
    # A value outside these is in the wrong unit.
    credible: tuple[float, float] = (0, 10_000)
    feature: str = ""

    @property
    def unit(self) -> str:
        return "°C" if self.key.endswith("_c") else unit_of(self.key)

    @property
    def limits(self) -> str:
        bounds = {
            "at least": self.minimum,
            "at most": self.maximum,
            "under": self.below,
            "about": self.about,
        }
        words = [f"{word} {figure(bound)}" for word, bound in bounds.items() if bound is not None]
        return f"{' and '.join(words)} {self.unit}"

    def allows(self, value: float) -> bool:
        return not (
            (self.minimum is not None and compare(value, self.minimum) < 0)
            or (self.maximum is not None and compare(value, self.maximum) > 0)
            or (self.below is not None and compare(value, self.below) >= 0)
        )


@dataclass(frozen=True)
class RawMaterial:
    key: str
    title: str
    clause: str
    feature: str = ""
    # The longest that an approval runs before it must be renewed.
    validity_months: int | None = None


@dataclass(frozen=True)
class TrialItem:
    """A line of the machinery, electrical and sea trial report."""

    key: str
    group: str
    subject: str


@dataclass(frozen=True)
class CertificateType:
    key: str
    title: str
    issuer: Literal["surveyor", "certifier"]
    # The project's stage once this paper is issued.
    stage: Literal["provisional", "classed", "completed"]
    # Where the book gives no validity, the society's setting applies.
    validity_months: int | None = None
    # The book's interval between audits while the paper runs.
    audit_months: int | None = None
    # Printed on a paper that attests less than the whole book.
    extent: str = ""


@dataclass(frozen=True)
class Prerequisite:
    """The same yard's certificate under another scheme, which must be valid at every issue."""

    scheme: str
    clause: str
    several: bool = False


@dataclass(frozen=True)
class Scheme:
    """One way through a book, from application to its papers. Milestones are in building order."""

    key: str
    title: str
    documents: tuple[RequiredDocument, ...]
    milestones: tuple[Milestone, ...]
    # Empty in a scheme with no milestones.
    construction_starts: str
    certificates: tuple[CertificateType, ...]
    subject: Subject = "vessel"
    # A lot takes its particulars and its calculation from the type that it rests on.
    rests_on: Prerequisite | None = None
    # What an application states of a yard, besides its name.
    yard_particulars: type[Vessel] = Vessel
    # The sections or clauses of the register that apply, as "7" or "10.B": all, if none is named.
    covers: tuple[str, ...] = ()
    leaves_out: tuple[str, ...] = ()
    notation: str = ""
    # Stands before the notation of a vessel that was built under the society's survey.
    construction_mark: str = ""
    # The character of classification, where the book gives one; else the society's setting applies.
    character: str = ""
    # Where the issuer chooses: each character and its period of class in months, the usual first.
    characters: Mapping[str, int] = field(default_factory=dict, hash=False)
    # A vessel with one of these features gets no certificate that states no restriction.
    restricting_features: tuple[str, ...] = ()
    conditions: tuple[Condition, ...] = ()
    # The clause that wants the yard's workshop assessed, and the raw materials that need approval.
    workshop_clause: str = ""
    approved_materials: tuple[RawMaterial, ...] = ()
    # Those of their clauses under which no inspection for one boat stands in for an approval.
    approval_required: tuple[str, ...] = ()
    # The milestones whose inspections date the work that those approvals must cover.
    built_at: tuple[str, ...] = ()
    yardstick: Yardstick = field(default_factory=Yardstick)
    # The kinds of member whose scantlings must be measured, and the milestone at which.
    must_measure: frozenset[str] = frozenset()
    measured_at: str = ""
    # The kinds of test or record to be witnessed by then, of those that the yardstick finds due.
    must_test: frozenset[str] = frozenset()
    # The clause that has a certificate state the builder's address.
    address_clause: str = ""
    # Where the surveyor finds a lot's sample size and acceptance number.
    sampling: str = ""
    # The lines of the machinery and trial report, and the milestones at which they are seen.
    trial_items: tuple[TrialItem, ...] = ()
    trials_at: tuple[str, ...] = ()
    # For a milestone that the clause register names and this scheme lacks, the one to use.
    stand_ins: Mapping[str, str] = field(default_factory=dict, hash=False)
    notice: NoticeOfBuild | None = None
    hull_numbering: HullNumbering | None = None
    labelling: Labelling | None = None

    @property
    def is_marked(self) -> bool:
        return bool(self.notice or self.hull_numbering or self.labelling)

    @property
    def trials_end_at(self) -> str:
        """The milestone by which every trial item is recorded."""
        return self.trials_at[-1] if self.trials_at else ""

    @property
    def is_calculated(self) -> bool:
        return self.subject in ("vessel", "type")

    @property
    def gives_class(self) -> bool:
        return any(paper.stage != "completed" for paper in self.certificates)

    def applies(self, clause: str) -> bool:
        covered = not self.covers or is_within(clause, self.covers)
        return covered and not is_within(clause, self.leaves_out)

    def milestone(self, key: str) -> Milestone | None:
        return next((milestone for milestone in self.milestones if milestone.key == key), None)

    def up_to(self, key: str) -> list[str]:
        """The keys of a milestone and of all before it."""
        keys = [milestone.key for milestone in self.milestones]
        return keys[: keys.index(key) + 1]

    def place(self, clause: "Clause") -> "Clause":
        """The clause at one of this scheme's milestones: with no stand-in, the last."""
        if not clause.milestone or self.milestone(clause.milestone):
            return clause
        last = self.milestones[-1].key if self.milestones else ""
        return replace(clause, milestone=self.stand_ins.get(clause.milestone, last))


class Status(StrEnum):
    COMPUTED = "computed"
    CHECKLIST = "checklist"
    REFERRED = "referred"


@dataclass(frozen=True)
class Clause:
    """A clause that sets a requirement. What is not computed, a person signs for: the surveyor at
    `milestone` or, with none, the reviewer. With a `feature`, only on a vessel that has it."""

    clause: str
    subject: str
    status: Status
    milestone: str = ""
    feature: str = ""
    rests_on: str = ""


def place_in_book(clause: Clause) -> list[int | str]:
    return [int(part) if part.isdigit() else part for part in re.split(r"(\d+)", clause.clause)]


def read_clauses(path: Path) -> tuple[Clause, ...]:
    with path.open(encoding="utf-8", newline="") as file:
        return tuple(
            Clause(status=Status(row.pop("status")), **row) for row in csv.DictReader(file)
        )
