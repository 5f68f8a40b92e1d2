"""A report as people take it in: member by member, zone by zone, and what it leaves unchecked."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from calculations.grid import layout_of
from rulebooks import sketches
from rulebooks.books import Book
from rulebooks.designs import parse_members, parse_vessel
from rulebooks.inputs import AnyMember, Zone
from rulebooks.problems import BadDesign
from rulebooks.procedure import Clause, Status
from rulebooks.results import Citation, Report, Result, Verdict

SEVERITY = {Verdict.PASS: 0, Verdict.REFERRED: 1, Verdict.MISSING: 2, Verdict.FAIL: 3}


@dataclass(frozen=True)
class Checked:
    """A member with its results. For the vessel as a whole, there is no member."""

    name: str
    member: AnyMember | None
    results: list[Result]

    @cached_property
    def governing(self) -> Result:
        return max(self.results, key=lambda result: (_weight(result), self.is_main(result)))

    @property
    def verdict(self) -> Verdict:
        return self.governing.verdict

    def is_main(self, result: Result) -> bool:
        """Whether this is the result for the scantling that the grid shows as the offer."""
        return self.member is not None and result.quantity == layout_of(type(self.member)).figure


@dataclass(frozen=True)
class Part:
    """A zone of the midship section, and the result that governs it."""

    number: int
    zone: Zone
    result: Result

    @property
    def outline(self) -> sketches.Outline:
        return sketches.MIDSHIP[self.zone]

    @property
    def band(self) -> sketches.Band:
        return sketches.band_of(self.result)


@dataclass(frozen=True)
class Summary:
    book: Book
    report: Report
    members: Sequence[AnyMember]
    # As it stands in the design file.
    vessel: dict[str, Any] | None = None

    @classmethod
    def of(cls, book: Book, content: dict[str, Any], report: Report) -> Self:
        # A member that a later version of the book refuses keeps its results, without a drawing.
        return cls(
            book, report, parse_members(book, None, content["members"])[0], content["vessel"]
        )

    @cached_property
    def checked(self) -> dict[str, Checked]:
        members = {member.name: member for member in self.members}
        results = defaultdict(list)
        for result in self.report.results:
            results[result.member].append(result)
        return {name: Checked(name, members.get(name), found) for name, found in results.items()}

    @cached_property
    def midship(self) -> list[Part]:
        zones = defaultdict(list)
        for checked in self.checked.values():
            if checked.member is not None:
                zones[checked.member.zone()].append(checked.governing)
        drawn = [zone for zone in sketches.MIDSHIP if zone in zones]
        return [Part(n, zone, max(zones[zone], key=_weight)) for n, zone in enumerate(drawn, 1)]

    @cached_property
    def readings(self) -> list[Citation]:
        return cited_by(self.report.results)

    @cached_property
    def clauses(self) -> Sequence[Clause]:
        """The register without what the particulars rule out, such as other hull materials."""
        try:
            vessel = parse_vessel(self.book.vessel, self.vessel)
        except BadDesign:
            return self.book.clauses
        return self.book.clauses_for({*vessel.features(), *self.report.features})

    @cached_property
    def by_application(self) -> list[tuple[str, list[Clause]]]:
        """The clauses left out that an application can still bring, under its feature's title.
        A run is of the design alone, and an application may change after it."""
        listed, found = set(self.clauses), defaultdict(list)
        for clause in self.book.clauses:
            if clause not in listed and clause.feature not in self.book.implied_features:
                found[self.book.features[clause.feature]].append(clause)
        return list(found.items())

    @cached_property
    def untouched(self) -> list[Clause]:
        """The computed clauses that no result rests on."""
        results = self.report.results
        cited = {r.clause for r in results} | {step.clause for r in results for step in r.steps}
        computed = (clause for clause in self.clauses if clause.status is Status.COMPUTED)
        return [clause for clause in computed if clause.clause not in cited]

    @cached_property
    def not_computed(self) -> list[Clause]:
        return [clause for clause in self.clauses if clause.status is not Status.COMPUTED]


def cited_by(results: Iterable[Result]) -> list[Citation]:
    return list({cited.key: cited for result in results for cited in result.readings}.values())


def _weight(result: Result) -> tuple[int, bool, float]:
    """The worst verdict governs. A scantling comes before a limit on spacing or on a ratio, which
    a sound design often meets exactly."""
    is_scantling = result.limit == "minimum" and result.unit not in ("", "%")
    return SEVERITY[result.verdict], is_scantling, result.utilisation or 0
