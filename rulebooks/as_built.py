"""An approved design with the measured values put in, and where it then falls short."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from statistics import fmean
from typing import Any, NamedTuple

from rulebooks.designs import WHOLE_VESSEL, Design, member_json, parse_members, parse_vessel, stated
from rulebooks.engine import check_member, check_vessel
from rulebooks.fields import label_of, unit_of
from rulebooks.inputs import AnyMember, Input, Vessel
from rulebooks.problems import BadDesign
from rulebooks.quantities import compare, figure
from rulebooks.results import Report, Result, Verdict
from rulebooks.sheet import Neighbours, Sheet
from rulebooks.yardsticks import Dimension, PointsYardstick, Reading, Yardstick

# The values measured on one member, by field.
Measured = dict[str, list[float]]


class Specimens(NamedTuple):
    test: AnyMember
    milestone: str = ""


class Shortfall(NamedTuple):
    result: Result
    # The same requirement in the approved calculation, if it arose there.
    approved: Result | None


@dataclass
class Comparison:
    shortfalls: list[Shortfall] = field(default_factory=list)
    # What each specimen test came to, by its name.
    tests: dict[str, list[Result]] = field(default_factory=dict)
    # The worst value of each dimension and strength, by member and field.
    governing: dict[str, dict[str, float]] = field(default_factory=dict)
    # Of the values that were not measured themselves, the member that each follows from.
    sources: dict[tuple[str, str], str] = field(default_factory=dict)


class Approved:
    """A design as the society confirmed it, to set measurements against."""

    def __init__(self, design: Design, yardstick: Yardstick) -> None:
        self.design, self.yardstick = design, yardstick
        self.subjects: dict[str, Input] = {member.name: member for member in design.members}
        self.subjects[WHOLE_VESSEL] = design.vessel
        self._spellings = {folded(name): name for name in self.subjects}

    def name(self, typed: str) -> str:
        """A member's name as the design spells it, if the design has it."""
        return typed if typed in self.subjects else self._spellings.get(folded(typed), typed)

    def dimensions(self, member: str) -> dict[str, Dimension]:
        subject = self.subjects.get(member)
        return self.yardstick.dimensions(subject, self.design.members) if subject else {}

    def objection(self, reading: Reading) -> str:
        """Why a reading cannot go into this design, if it cannot."""
        member, name, value, _ = reading
        if member not in self.subjects:
            return f"The calculation has no member named {member}."
        dimension = self.dimensions(member).get(name)
        if dimension is None:
            return f"The calculation has no {label_of(name).lower()} for {member}."
        if dimension.approved and not dimension.is_credible(value):
            unit = dimension.unit
            return (
                f"{figure(value)} {unit} is too far from the design's "
                f"{figure(round(dimension.approved, 2))} {unit} to be right. Give it in {unit}."
            )
        try:
            self._rebuilt(member, {name: value})
        except BadDesign as error:
            return _reason(error)
        return ""

    def evaluate(
        self, specimens: Specimens, adopted: Mapping[str, str]
    ) -> tuple[list[Result], list[Reading]]:
        """A test's own results, and the strengths that it shows."""
        vessel, members = self.design.vessel, self.design.members
        results = check_member(specimens.test, vessel, Neighbours(members), adopted)
        shown = self.yardstick.shown_by(specimens.test, results, members)
        return results, [reading._replace(milestone=specimens.milestone) for reading in shown]

    def compare(
        self, report: Report, readings: Iterable[Reading], tests: Iterable[Specimens] = ()
    ) -> Comparison:
        """`report` is the design's confirmed run, whose adopted readings apply here too."""
        found = Comparison()
        taken = [reading._replace(member=self.name(reading.member)) for reading in readings]
        for specimens in tests:
            results, shown = self.evaluate(specimens, report.adopted)
            found.tests[specimens.test.name] = results
            taken += shown
            # A property that the test did not measure is no shortfall, and proves nothing.
            judged = [r for r in results if r.offered is not None and r.verdict != Verdict.PASS]
            found.shortfalls += [Shortfall(result, None) for result in judged]

        measured: dict[str, Measured] = defaultdict(lambda: defaultdict(list))
        usable = []
        for reading in dict.fromkeys(taken):
            if reason := self.objection(reading):
                found.shortfalls.append(Shortfall(_unusable(reading, reason), None))
            else:
                measured[reading.member][reading.field].append(reading.value)
                usable.append(reading)
        # Equal readings are distinct points, so these come from all that were taken.
        points = self._points(taken, set(usable))
        for (member, name), values in points.items():
            measured[member][name] = [fmean(values)]
        found.sources = self._add_implied(measured)
        found.governing = self._governing(measured)
        weakened = {
            member
            for member, worst in found.governing.items()
            if any(self.dimensions(member)[name].is_worse(x) for name, x in worst.items())
        }

        before = {(result.member, result.quantity): result for result in report.results}
        short: dict[tuple[str, str], Result] = {}
        further = self.yardstick.further(usable, self.design.members)
        for result in (*self._results(measured, report.adopted), *further):
            key = result.member, result.quantity
            weaker = bool(weakened & {result.member, WHOLE_VESSEL})
            if result.verdict != Verdict.PASS and not _no_worse(result, before.get(key), weaker):
                short[key] = max(short.get(key, result), result, key=_gravity)
        found.shortfalls += [Shortfall(result, before.get(key)) for key, result in short.items()]
        for (member, name), values in points.items():
            results = self._over_points(member, values, measured[member], report.adopted)
            found.tests[f"{member}, {label_of(name).lower()} at {len(values)} points"] = results
            for result in results:
                if result.verdict != Verdict.PASS:
                    found.shortfalls.append(Shortfall(result, before.get((member, name))))
        return found

    def _points(
        self, taken: Iterable[Reading], usable: set[Reading]
    ) -> dict[tuple[str, str], list[float]]:
        points = defaultdict(list)
        for reading in taken:
            if reading.field in self.yardstick.points and reading in usable:
                points[reading.member, reading.field].append(reading.value)
        return points

    def _over_points(
        self, name: str, points: list[float], measured: Measured, adopted: Mapping[str, str]
    ) -> list[Result]:
        """The book's rule for the points, on the member at its weakest otherwise."""
        member = self._rebuilt(name, self._corners(name, measured)[0])
        assert isinstance(member, self.design.book.members)
        assert isinstance(self.yardstick, PointsYardstick)
        sheet = Sheet(name, member, Neighbours(self.design.members), adopted)
        self.yardstick.judge_points(member, self.design.vessel, points, sheet)
        return sheet.results

    def _governing(self, measured: Mapping[str, Measured]) -> dict[str, dict[str, float]]:
        return {
            member: {name: self.dimensions(member)[name].worst(x) for name, x in values.items()}
            for member, values in measured.items()
        }

    def _add_implied(self, measured: dict[str, Measured]) -> dict[tuple[str, str], str]:
        """Add what follows from the readings, and say where each value that governs came from."""
        governing, sources = self._governing(measured), {}
        implied = self.yardstick.implied(governing, self.design.vessel, self.design.members)
        for member, name, value, source in implied:
            values = measured[member][name]
            if (
                value not in values
                and self.dimensions(member)[name].worst([*values, value]) == value
            ):
                values.append(value)
                sources[member, name] = source
        return sources

    def _results(
        self, measured: Mapping[str, Measured], adopted: Mapping[str, str]
    ) -> Iterator[Result]:
        """Each member at every corner of its readings, among neighbours at their weakest."""
        variants: dict[str, list[Any]] = {}
        for name, subject in self.subjects.items():
            try:
                corners = self._corners(name, measured[name]) if name in measured else []
                variants[name] = [self._rebuilt(name, values) for values in corners] or [subject]
            except BadDesign as error:
                variants[name] = [subject]
                yield Result(name, "measurements", "", None, None, Verdict.MISSING, _reason(error))
        vessels: list[Vessel] = variants.pop(WHOLE_VESSEL)
        neighbours = Neighbours([each[0] for each in variants.values()])
        for vessel in vessels:
            yield from check_vessel(vessel, neighbours, adopted)
            for each in variants.values():
                for member in each:
                    yield from check_member(member, vessel, neighbours, adopted)

    def _corners(self, member: str, measured: Measured) -> list[dict[str, float]]:
        """The weakest comes first. The others count too: a deeper hat needs a thicker web."""
        dimensions = self.dimensions(member)
        ends: dict[str, list[float | None]] = {}
        for name, values in measured.items():
            dimension = dimensions[name]
            worst = dimension.worst(values)
            if not dimension.is_strength:
                ends[name] = list(dict.fromkeys([worst, min(values), max(values)]))
            elif dimension.is_worse(worst):
                ends[name] = [worst]
            # One narrow bay does not show that the others are, so the design's own value stays.
            if dimension.more_is_worse and not (dimension.approved and dimension.is_worse(worst)):
                ends[name].insert(0, None)
        return [
            {name: value for name, value in zip(ends, corner, strict=True) if value is not None}
            for corner in product(*ends.values())
        ]

    def _rebuilt(self, name: str, values: Mapping[str, float]) -> Input:
        book, vessel, subject = self.design.book, self.design.vessel, self.subjects[name]
        changes = self.yardstick.changes(subject, values)
        if isinstance(subject, Vessel):
            return parse_vessel(book.vessel, stated(subject) | changes)
        assert isinstance(subject, book.members)
        members, problems = parse_members(book, vessel, [member_json(subject) | changes])
        if problems:
            raise BadDesign(*problems)
        return members[0]


def folded(name: str) -> str:
    return " ".join(name.casefold().split())


def _no_worse(result: Result, approved: Result | None, weakened: bool) -> bool:
    """Whether the society already has this result before it, in the approved calculation."""
    if approved is None or approved.verdict == Verdict.PASS:
        return False
    if result.verdict == Verdict.FAIL and approved.verdict != Verdict.FAIL:
        return False
    # What the society judged without a rule, it judged on the whole member as designed.
    if weakened and approved.verdict != Verdict.FAIL:
        return False
    if result.utilisation is not None and approved.utilisation is not None:
        return compare(result.utilisation, approved.utilisation) <= 0
    # The book gives no figure to compare by, so anything weaker must be looked at again.
    if weakened or result.utilisation is not None or approved.utilisation is not None:
        return False
    if result.offered is None or approved.offered is None:
        return True
    return compare(result.offered, approved.offered) != (-1 if result.limit == "minimum" else 1)


def _gravity(result: Result) -> tuple[bool, float]:
    return result.verdict == Verdict.FAIL, result.utilisation or 0


def _unusable(reading: Reading, reason: str) -> Result:
    member, name, value, _ = reading
    return Result(member, name, "", None, value, Verdict.MISSING, reason, unit_of(name))


def _reason(error: BadDesign) -> str:
    return " ".join(f"{label_of(p.field)} {p.message}".strip() for p in error.problems)
