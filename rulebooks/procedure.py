"""What a book asks of a project besides scantlings. Projects store the keys: never change one."""

import csv
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Literal

Purpose = Literal["approval", "reference"]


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
        return any(f"{clause}.".startswith(f"{part}.") for part in self.read_against)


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


@dataclass(frozen=True)
class RawMaterial:
    key: str
    title: str
    clause: str
    feature: str = ""


@dataclass(frozen=True)
class CertificateType:
    key: str
    title: str
    issuer: Literal["surveyor", "certifier"]
    # The project's stage once this paper is issued.
    stage: Literal["provisional", "classed", "completed"]
    # Where the book gives no validity, the society's setting applies.
    validity_months: int | None = None


@dataclass(frozen=True)
class Scheme:
    """One way through a book, from application to its papers. Milestones are in building order."""

    key: str
    title: str
    documents: tuple[RequiredDocument, ...]
    milestones: tuple[Milestone, ...]
    construction_starts: str
    certificates: tuple[CertificateType, ...]
    notation: str = ""
    # Stands before the notation of a vessel that was built under the society's survey.
    construction_mark: str = ""
    conditions: tuple[Condition, ...] = ()
    # The clause that wants the yard's workshop assessed, and the raw materials that need approval.
    workshop_clause: str = ""
    approved_materials: tuple[RawMaterial, ...] = ()

    def milestone(self, key: str) -> Milestone | None:
        return next((milestone for milestone in self.milestones if milestone.key == key), None)

    def up_to(self, key: str) -> list[str]:
        """The keys of a milestone and of all before it."""
        keys = [milestone.key for milestone in self.milestones]
        return keys[: keys.index(key) + 1]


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


def read_clauses(path: Path) -> tuple[Clause, ...]:
    with path.open(encoding="utf-8", newline="") as file:
        return tuple(
            Clause(status=Status(row.pop("status")), **row) for row in csv.DictReader(file)
        )
