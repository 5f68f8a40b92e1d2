"""The calculation sheet that a check writes on."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import wraps
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from rulebooks.fields import unit_of
from rulebooks.inputs import AnyMember, Input
from rulebooks.plots import Plot
from rulebooks.quantities import ATOM, Number, Quantity, compare, figure, quantity
from rulebooks.readings import Reading
from rulebooks.results import Citation, Limit, Result, Step, Verdict
from rulebooks.tables import Table

T = TypeVar("T")
P = ParamSpec("P")


class Gap(NamedTuple):
    """Why nothing that rests on this line can pass."""

    verdict: Verdict
    reason: str


class _Worked(NamedTuple):
    """A value that is the same on every sheet of a design, with the lines that it rests on."""

    # Held so that no other vessel can take its id.
    vessel: object
    value: Quantity
    lines: list[Step | Reading | Gap]
    doubts: dict[str, Reading]


class Neighbours:
    """The design's members, for a requirement that ties one member to another."""

    def __init__(self, members: Sequence[AnyMember]) -> None:
        self._members = members
        self._answers: dict[object, Any] = {}
        self.worked: dict[object, _Worked] = {}

    def ask(self, question: Callable[[Sequence[AnyMember]], T]) -> T:
        """Put a module-level function to the members, once a design, so checks stay linear."""
        if question not in self._answers:
            self._answers[question] = question(self._members)
        answer: T = self._answers[question]
        return answer


class Sheet:
    """Each result takes from the sheet just the lines that its figures rest on."""

    def __init__(
        self, name: str, subject: Input, neighbours: Neighbours, options: Mapping[str, str]
    ) -> None:
        self.name = name
        self.neighbours = neighbours
        self.results: list[Result] = []
        self.doubts: dict[str, Reading] = {}
        self._subject = subject
        self._options = options
        self._lines: list[Step | Reading | Gap] = []
        self._givens: dict[tuple[str, float], Quantity] = {}
        self._copied: dict[int, int] = {}

    def given(
        self, symbol: str, value: float, unit: str = "", *, clause: str = "", note: str = ""
    ) -> Quantity:
        """An input or a coefficient. Giving the same one twice writes it once."""
        known = self._givens.get((symbol, value))
        if known is None:
            bit = self._write(Step(symbol, "", "", float(value), unit, clause, note))
            known = self._givens[symbol, value] = Quantity(value, symbol, figure(value), ATOM, bit)
        return known

    def let(
        self, symbol: str, number: Number, unit: str = "", *, clause: str = "", note: str = ""
    ) -> Quantity:
        """Name an intermediate value, and show how it is reached."""
        x = quantity(number)
        value = x.value if math.isfinite(x.value) else None
        bit = self._write(Step(symbol, x.formula, x.numbers, value, unit, clause, note))
        return Quantity(x.value, symbol, figure(x.value), ATOM, x.basis | bit)

    def once(
        self, symbol: str, x: Quantity, unit: str = "", *, clause: str = "", note: str = ""
    ) -> Quantity:
        """As `let`, for a value that a check may work out several times. It is written once."""
        if (symbol, x.value) not in self._givens:
            self._givens[symbol, x.value] = self.let(symbol, x, unit, clause=clause, note=note)
        return self._givens[symbol, x.value]

    def lookup(
        self, symbol: str, table: Table, column: str, key: Quantity, unit: str = "", *, clause: str
    ) -> Quantity:
        """Interpolate in a table. Beyond it, whatever uses the value is referred."""
        if not key.known:
            return Quantity(math.nan, symbol, "?", ATOM, key.basis)
        found = table.interpolate(column, key)
        if found is not None:
            return self.let(symbol, found, unit, clause=clause, note=table.title)
        reason = (
            f"{key.formula} = {figure(key.value)} is outside {table.title}, "
            f"which runs from {figure(table.keys[0])} to {figure(table.keys[-1])}."
        )
        unknown = self.referred(symbol, reason)
        return Quantity(math.nan, symbol, "?", ATOM, unknown.basis | key.basis)

    def band(
        self, symbol: str, table: Table, column: str, key: Quantity, unit: str = "", *, clause: str
    ) -> Quantity:
        """Read the band that a key is in. Above the table, whatever uses the value is referred."""
        found = table.band(column, key)
        if found is not None:
            return self.let(symbol, found, unit, clause=clause, note=table.title)
        reason = f"{key.formula} = {figure(key.value)} is beyond {table.title}."
        return Quantity(
            math.nan, symbol, "?", ATOM, self.referred(symbol, reason).basis | key.basis
        )

    def missing(self, symbol: str, reason: str) -> Quantity:
        """An input that the design lacks. Whatever uses it is `missing`."""
        return Quantity(math.nan, symbol, "?", ATOM, self._write(Gap(Verdict.MISSING, reason)))

    def referred(self, symbol: str, reason: str) -> Quantity:
        """A figure that the book does not give. Whatever uses it is `referred`."""
        return Quantity(math.nan, symbol, "?", ATOM, self._write(Gap(Verdict.REFERRED, reason)))

    def doubted(self, x: Quantity, reason: str) -> Quantity:
        """The same value, but a result that meets it is `referred` instead of passing."""
        return self._resting_on(x, Gap(Verdict.REFERRED, reason))

    def citing(self, reading: Reading, x: Quantity) -> Quantity:
        """The same value, marked as relying on a correction or an interpretation."""
        return self._resting_on(x, reading)

    def either(self, symbol: str, reading: Reading, unit: str = "") -> Quantity:
        """A figure with two readings. The engine runs the check under each."""
        self.doubts[reading.key] = reading
        key = self._options.get(reading.key, reading.options[0].key)
        option = next(option for option in reading.options if option.key == key)
        given = self.given(symbol, option.value, unit, clause=reading.clause, note=option.label)
        return self.citing(reading, given)

    def at_least(
        self,
        name: str,
        required: Number,
        *,
        clause: str,
        offered: Number | None = None,
        symbol: str = "",
        discretion: str = "",
    ) -> None:
        """Judge the field `name`, or a derived `offered` value, against a minimum.

        `discretion` is for a limit past which the book leaves the matter to the society: it is the
        reason that such a result is referred instead of failing.
        """
        self._judge(name, "minimum", required, offered, clause, symbol, discretion)

    def at_most(
        self,
        name: str,
        allowed: Number,
        *,
        clause: str,
        offered: Number | None = None,
        symbol: str = "",
        discretion: str = "",
    ) -> None:
        """As `at_least`, against a maximum."""
        self._judge(name, "maximum", allowed, offered, clause, symbol, discretion)

    def below(
        self, name: str, limit: Number, *, clause: str, offered: Number | None = None
    ) -> None:
        """As `at_most`, for a limit that may not be reached."""
        self.at_most(name, limit, clause=clause, offered=offered)
        self._fail_on_the_limit("The value must stay below the limit.")

    def above(
        self, name: str, limit: Number, *, clause: str, offered: Number | None = None
    ) -> None:
        """As `at_least`, for a limit that must be exceeded."""
        self.at_least(name, limit, clause=clause, offered=offered)
        self._fail_on_the_limit("The value must exceed the limit.")

    def rounded(
        self, name: str, required: Quantity, least: Quantity, *, clause: str, warning: str
    ) -> None:
        """As `at_least`, but an offer from `least` up to `required` passes, with a warning."""
        self.at_least(name, least, clause=clause)
        is_enough = self.results.pop().verdict is Verdict.PASS
        self.at_least(name, least.choosing(required), clause=clause)
        result = self.results[-1]
        if is_enough and result.verdict is Verdict.FAIL:
            result.verdict, result.reason = Verdict.PASS, warning

    def refer(self, name: str, reason: str, *, clause: str, offered: Number | None = None) -> None:
        """A requirement for which the book gives no figure."""
        self.at_least(name, self.referred("?", reason), clause=clause, offered=offered)

    def plot(self, plot: Plot) -> None:
        """Have the latest result carry a plot. It is stored in the run, and shown with it."""
        self.results[-1].plots.append(plot)

    def abandon(self, basis: int) -> None:
        """Record that the check could not go on, for want of the values in `basis`."""
        self.at_least("remaining_checks", Quantity(math.nan, "?", "?", ATOM, basis), clause="")

    def _judge(
        self,
        name: str,
        limit: Limit,
        bound: Number,
        offer: Number | None,
        clause: str,
        symbol: str,
        discretion: str,
    ) -> None:
        unit = unit_of(name)
        required = quantity(bound)
        if required.formula != "?":
            default = "required" if limit == "minimum" else "allowed"
            required = self.let(symbol or default, required, unit, clause=clause)
        basis = required.basis
        if isinstance(offer, Quantity):
            basis |= offer.basis
            offered = offer.value if offer.known else None
        else:
            offered = getattr(self._subject, name, None) if offer is None else offer

        figured = required.value if required.known else None
        result = Result(self.name, name, clause, figured, offered, Verdict.MISSING, "", unit, limit)
        gaps: list[Gap] = []
        for line in self._lines:
            if basis & 1:
                if isinstance(line, Step):
                    result.steps.append(line)
                elif isinstance(line, Gap):
                    gaps.append(line)
                elif all(cited.key != line.key for cited in result.readings):
                    result.readings.append(Citation(line.key, line.clause, line.doubt, line.note))
            basis >>= 1
        result.verdict, result.reason = _verdict(result, gaps, discretion)
        self.results.append(result)

    def _fail_on_the_limit(self, reason: str) -> None:
        result = self.results[-1]
        if result.required is None or result.offered is None:
            return
        if compare(result.offered, result.required) == 0:
            result.verdict, result.reason = Verdict.FAIL, reason

    def _write(self, line: Step | Reading | Gap) -> int:
        self._lines.append(line)
        return 1 << (len(self._lines) - 1)

    def _recall(self, key: object, vessel: object, work: Callable[[Sheet], Quantity]) -> Quantity:
        key = key, id(vessel), *self._options.items()
        worked = self.neighbours.worked.get(key)
        if worked is None:
            rough = Sheet(self.name, self._subject, self.neighbours, self._options)
            x = work(rough)
            lines = [line for n, line in enumerate(rough._lines) if x.basis >> n & 1]
            worked = self.neighbours.worked[key] = _Worked(vessel, x, lines, rough.doubts)
        self.doubts |= worked.doubts
        basis, copied, x = 0, self._copied, worked.value
        for line in worked.lines:
            bit = copied.get(id(line))
            if bit is None:
                bit = copied[id(line)] = self._write(line)
            basis |= bit
        return Quantity(x.value, x.formula, x.numbers, x.rank, basis)

    def _resting_on(self, x: Quantity, line: Reading | Gap) -> Quantity:
        return Quantity(x.value, x.formula, x.numbers, x.rank, x.basis | self._write(line))


def once_a_design(
    work: Callable[Concatenate[T, Sheet, P], Quantity],
) -> Callable[Concatenate[T, Sheet, P], Quantity]:
    """For a value that rests on the vessel and on no one member. Each sheet gets a copy of its
    lines. Further arguments must be plain values, not quantities."""

    @wraps(work)
    def recall(vessel: T, sheet: Sheet, /, *args: P.args, **kwargs: P.kwargs) -> Quantity:
        key = work, args, *kwargs.items()
        return sheet._recall(key, vessel, lambda rough: work(vessel, rough, *args, **kwargs))

    return recall


def _verdict(result: Result, gaps: list[Gap], discretion: str) -> tuple[Verdict, str]:
    if result.required is not None and result.offered is not None:
        short = -1 if result.limit == "minimum" else 1
        if compare(result.offered, result.required) == short:
            return (Verdict.REFERRED, discretion) if discretion else (Verdict.FAIL, "")
        if not gaps:
            return Verdict.PASS, ""
    lacking = [gap.reason for gap in gaps if gap.verdict is Verdict.MISSING]
    if lacking:
        return Verdict.MISSING, " ".join(dict.fromkeys(lacking))
    if result.required is not None and result.offered is None:
        return Verdict.MISSING, "No value is offered."
    reason = " ".join(dict.fromkeys(gap.reason for gap in gaps))
    return Verdict.REFERRED, reason or "The formula has no value for these inputs."
