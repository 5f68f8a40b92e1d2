"""The calculation sheet that a check writes on."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, wraps
from operator import itemgetter
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from rulebooks.fields import unit_of
from rulebooks.inputs import AnyMember, Input
from rulebooks.plots import Plot
from rulebooks.quantities import ATOM, Number, Quantity, compare, constant, figure
from rulebooks.readings import Reading
from rulebooks.results import YES_OR_NO, Citation, Limit, Result, Step, Verdict
from rulebooks.tables import Table
from rulebooks.verdicts import Gap, verdict_on

T = TypeVar("T")
R = TypeVar("R")
P = ParamSpec("P")


class _Worked(NamedTuple):
    """A value that is the same on every sheet of a design, with the lines that it rests on."""

    # Held so that no other vessel can take its id.
    vessel: object
    value: Quantity
    # Each with what tells it from a line that a sheet has already.
    lines: Sequence[tuple[object, Step | Citation | Gap]]
    doubts: dict[str, Reading]


class _Opened(NamedTuple):
    """A sheet as it stands after an opening, and what the opening gave."""

    vessel: object
    values: Any
    lines: list[Any]
    bits: dict[object, int]
    gaps: int
    citations: int
    doubts: dict[str, Reading]


class Neighbours:
    """The design's members, for a requirement that ties one member to another."""

    def __init__(self, members: Sequence[AnyMember]) -> None:
        self._members = members
        self._answers: dict[object, Any] = {}
        self.worked: dict[object, _Worked] = {}
        self.openings: dict[object, _Opened] = {}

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
        self.worst_case: Reading | None = None
        self._subject = subject
        self._options = options
        self._lines: list[Any] = []
        # The bits of the lines that are not steps.
        self._gaps = self._citations = 0
        # The bit of each line that is written only once.
        self._bits: dict[object, int] = {}
        self._opened: _Opened | None = None

    def given(
        self, symbol: str, value: float, unit: str = "", *, clause: str = "", note: str = ""
    ) -> Quantity:
        """An input or a coefficient. Giving the same one twice writes it once."""
        key = symbol, value
        bit = self._bits.get(key)
        if bit is None:
            bit = self._bits[key] = 1 << len(self._lines)
            self._lines.append(Step(symbol, "", "", float(value), unit, clause, note))
        return Quantity(value, symbol, figure(value), ATOM, bit)

    def let(
        self, symbol: str, number: Number, unit: str = "", *, clause: str = "", note: str = ""
    ) -> Quantity:
        """Name an intermediate value, and show how it is reached."""
        x = number if isinstance(number, Quantity) else constant(number)
        value, bit = x.value if math.isfinite(x.value) else None, 1 << len(self._lines)
        self._lines.append(Step(symbol, x.formula, x.numbers, value, unit, clause, note))
        return Quantity(x.value, symbol, figure(x.value), ATOM, x.basis | bit)

    def once(
        self, symbol: str, x: Quantity, unit: str = "", *, clause: str = "", note: str = ""
    ) -> Quantity:
        """As `let`, for a value that a check may work out several times. It is written once."""
        key = symbol, x.value
        if key in self._bits:
            return Quantity(x.value, symbol, figure(x.value), ATOM, self._bits[key] | x.basis)
        self._bits[key] = 1 << len(self._lines)
        return self.let(symbol, x, unit, clause=clause, note=note)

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
        return Quantity(math.nan, symbol, "?", ATOM, self._remark(Gap(Verdict.MISSING, reason)))

    def referred(self, symbol: str, reason: str) -> Quantity:
        """A figure that the book does not give. Whatever uses it is `referred`."""
        return Quantity(math.nan, symbol, "?", ATOM, self._remark(Gap(Verdict.REFERRED, reason)))

    def doubted(self, x: Quantity, reason: str) -> Quantity:
        """The same value, but a result that meets it is `referred` instead of passing."""
        basis = x.basis | self._remark(Gap(Verdict.REFERRED, reason))
        return Quantity(x.value, x.formula, x.numbers, x.rank, basis)

    def citing(self, reading: Reading, x: Quantity) -> Quantity:
        """The same value, marked as relying on a correction or an interpretation."""
        bit = self._bits.get(reading.key)
        if bit is None:
            line = Citation(reading.key, reading.clause, reading.doubt, reading.note)
            bit = self._bits[reading.key] = self._remark(line)
        return Quantity(x.value, x.formula, x.numbers, x.rank, x.basis | bit)

    def either(self, symbol: str, reading: Reading, unit: str = "") -> Quantity:
        """A figure with two readings. The engine runs the check under each."""
        self.doubts[reading.key] = reading
        key = self._options.get(reading.key, reading.options[0].key)
        option = next(option for option in reading.options if option.key == key)
        given = self.given(symbol, option.value, unit, clause=reading.clause, note=option.label)
        return self.citing(reading, given)

    def is_worst_case(self, reading: Reading) -> None:
        """Say that the reading's other option changes no limit, and only lessens what is judged.

        A member that passes under the first option is then not worked under the second.
        """
        self.worst_case = reading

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

    def holds(self, name: str, fact: Quantity | bool, *, clause: str) -> None:
        """A requirement that is met or is not, as the `fact` is 1 or 0."""
        self.at_least(name, 1, clause=clause, offered=int(fact) if isinstance(fact, bool) else fact)
        self.results[-1].unit = YES_OR_NO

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
        unit, lines = unit_of(name), self._lines
        required = bound if isinstance(bound, Quantity) else constant(bound)
        figured, basis = required.value if math.isfinite(required.value) else None, required.basis
        if required.formula != "?":
            symbol = symbol or ("required" if limit == "minimum" else "allowed")
            basis |= 1 << len(lines)
            lines.append(Step(symbol, required.formula, required.numbers, figured, unit, clause))
        if isinstance(offer, Quantity):
            basis |= offer.basis
            offered = offer.value if math.isfinite(offer.value) else None
        else:
            offered = getattr(self._subject, name, None) if offer is None else offer

        cited, lacking = basis & self._citations, basis & self._gaps
        steps = [*_picker(basis ^ cited ^ lacking)(lines)]
        readings = [*_picker(cited)(lines)] if cited else []
        gaps = _picker(lacking)(lines) if lacking else ()
        verdict, reason = verdict_on(figured, offered, limit, gaps, discretion)
        self.results.append(
            Result(
                self.name,
                name,
                clause,
                figured,
                offered,
                verdict,
                reason,
                unit,
                limit,
                steps,
                readings,
            )
        )

    def _fail_on_the_limit(self, reason: str) -> None:
        result = self.results[-1]
        if result.required is None or result.offered is None:
            return
        if compare(result.offered, result.required) == 0:
            result.verdict, result.reason = Verdict.FAIL, reason

    def _remark(self, line: Citation | Gap) -> int:
        bit = 1 << len(self._lines)
        self._lines.append(line)
        if isinstance(line, Gap):
            self._gaps |= bit
        else:
            self._citations |= bit
        return bit

    def _recall(self, key: object, vessel: object, work: Callable[[Sheet], Quantity]) -> _Worked:
        """A value that meets a doubt is kept apart for each way of reading it."""
        known, as_read = self.neighbours.worked, (key, *self._options.items())
        worked = known.get(as_read)
        if worked is None:
            worked = self._rough_out(vessel, work)
            known[as_read if worked.doubts else key] = worked
        self.doubts |= worked.doubts
        return worked

    def _copy(self, worked: _Worked) -> Quantity:
        basis, bits, lines, x = 0, self._bits, self._lines, worked.value
        for mark, line in worked.lines:
            bit = bits.get(mark)
            if bit is None:
                if isinstance(line, Step):
                    bit = bits[mark] = 1 << len(lines)
                    lines.append(line)
                else:
                    bit = bits[mark] = self._remark(line)
            basis |= bit
        return Quantity(x.value, x.formula, x.numbers, x.rank, basis)

    def _rough_out(self, vessel: object, work: Callable[[Sheet], Quantity]) -> _Worked:
        rough = Sheet(self.name, self._subject, self.neighbours, self._options)
        x = work(rough)
        # A line with no mark goes by its id, which holds while the design keeps the line.
        marks: list[object] = [*map(id, rough._lines)]
        for mark, bit in rough._bits.items():
            marks[bit.bit_length() - 1] = mark
        lines = _picker(x.basis)([*zip(marks, rough._lines, strict=True)])
        return _Worked(vessel, x, lines, rough.doubts)


def once_a_design(
    work: Callable[Concatenate[T, Sheet, P], Quantity],
) -> Callable[Concatenate[T, Sheet, P], Quantity]:
    """For a value that rests on the vessel, and on nothing else but its arguments. Each sheet gets
    a copy of its lines. The arguments must be plain values, not quantities."""

    @wraps(work)
    def recall(vessel: T, sheet: Sheet, /, *args: P.args, **kwargs: P.kwargs) -> Quantity:
        key = work, id(vessel), args, *kwargs.items()
        worked = sheet.neighbours.worked.get(key) or sheet._recall(
            key, vessel, lambda rough: work(vessel, rough, *args, **kwargs)
        )
        return sheet._copy(worked)

    return recall


def opening(
    work: Callable[Concatenate[T, Sheet, P], R],
) -> Callable[Concatenate[T, Sheet, P], R]:
    """As `once_a_design`, but it may give many values, and judges nothing. It is remembered only
    where it follows nothing but other openings, for then its lines have the same places."""

    @wraps(work)
    def recall(vessel: T, sheet: Sheet, /, *args: P.args, **kwargs: P.kwargs) -> R:
        last, known = sheet._opened, sheet.neighbours.openings
        if sheet.results or len(sheet._lines) != (len(last.lines) if last else 0):
            return work(vessel, sheet, *args, **kwargs)
        key = work, id(vessel), id(last), args, *kwargs.items(), *sheet._options.items()
        if (found := known.get(key)) is None:
            values = work(vessel, sheet, *args, **kwargs)
            if sheet.results:
                raise AssertionError(f"{work.__name__} judges, so it cannot be an opening.")
            state = sheet._lines, sheet._bits, sheet._gaps, sheet._citations, {**sheet.doubts}
            found = known[key] = _Opened(vessel, values, *state)
        _, values, lines, bits, sheet._gaps, sheet._citations, doubts = sheet._opened = found
        sheet._lines, sheet._bits = lines.copy(), bits.copy()
        sheet.doubts |= doubts
        return values

    return recall


@lru_cache(maxsize=4096)
def _picker(basis: int) -> Callable[[list[Any]], Sequence[Any]]:
    """Takes the lines whose bits are set. Like members fill their sheets alike, so few differ."""
    places = [at for at, digit in enumerate(reversed(f"{basis:b}")) if digit == "1"]
    # With fewer than two places, itemgetter would give no sequence.
    return itemgetter(*places) if places[1:] else lambda lines: [lines[at] for at in places]
