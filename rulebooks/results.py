"""What a check finds. Runs store this as JSON, so a field added here needs a default."""

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from typing import Any, Literal

from pydantic import TypeAdapter

from rulebooks.plots import Plot
from rulebooks.readings import Doubt


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    REFERRED = "referred"
    MISSING = "missing"


class Outcome(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"


Limit = Literal["minimum", "maximum"]
# The unit of a requirement that has no figure: 1 is yes, and 0 is no.
YES_OR_NO = "yes/no"


@dataclass(slots=True)
class Step:
    """One line of a calculation. A given value has no formula."""

    symbol: str
    formula: str
    substituted: str
    value: float | None
    unit: str
    clause: str
    note: str = ""


@dataclass(slots=True)
class Alternative:
    """What a result comes to under one of two readings."""

    option: str
    label: str
    required: float | None
    verdict: Verdict


@dataclass(slots=True)
class Citation:
    """A doubtful print that a result relies on."""

    key: str
    clause: str
    doubt: Doubt
    note: str
    alternatives: list[Alternative] = field(default_factory=list)
    adopted: str | None = None


@dataclass(slots=True)
class Result:
    member: str
    quantity: str
    clause: str
    required: float | None
    offered: float | None
    verdict: Verdict
    reason: str = ""
    unit: str = ""
    limit: Limit = "minimum"
    steps: list[Step] = field(default_factory=list)
    readings: list[Citation] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity: above 1, the limit is not met."""
        if self.required is None or self.offered is None or self.unit == YES_OR_NO:
            return None
        if self.limit == "minimum":
            return self.required / self.offered if self.offered > 0 else None
        return self.offered / self.required if self.required > 0 else None


@dataclass(slots=True)
class Lack:
    """A member that the book expects of such a vessel, and that the design does not have."""

    key: str
    subject: str
    clause: str


@dataclass(slots=True)
class Claim:
    """A strength above the book's minimum, which a witnessed test must bear out."""

    key: str
    subject: str
    value: float
    unit: str
    clause: str


@dataclass(slots=True)
class Report:
    rulebook: str
    book_version: str
    engine_version: str
    outcome: Outcome
    results: list[Result]
    lacking: list[Lack] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    features: list[str] = field(default_factory=list)
    adopted: dict[str, str] = field(default_factory=dict)

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(result.verdict for result in self.results)
        return {verdict.value: counted[verdict] for verdict in Verdict}

    @property
    def warnings(self) -> list[Result]:
        """The results that pass with something to be said of them."""
        return [r for r in self.results if r.verdict is Verdict.PASS and r.reason]

    def to_json(self) -> dict[str, Any]:
        data: dict[str, Any] = _adapter().dump_python(self, mode="json")
        return data

    @staticmethod
    def from_json(data: dict[str, Any]) -> "Report":
        return _adapter().validate_python(data)


@cache
def _adapter() -> TypeAdapter[Report]:
    return TypeAdapter(Report)
