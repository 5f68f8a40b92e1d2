"""Runs a design through its book."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from itertools import product

from rulebooks import ENGINE_VERSION
from rulebooks.designs import WHOLE_VESSEL, Design
from rulebooks.inputs import AnyMember, Input, Vessel
from rulebooks.quantities import Undecidable
from rulebooks.readings import Reading
from rulebooks.results import Alternative, Citation, Outcome, Report, Result, Verdict
from rulebooks.sheet import Neighbours, Sheet

# A reading's key, and the key of the option taken.
Options = Mapping[str, str]
# A requirement as worked under some readings: None if it does not arise under them.
Trial = tuple[Options, Result | None]


def check(design: Design, adopted: Options | None = None) -> Report:
    """Every result of a design, under the readings that a society has adopted."""
    book, vessel, members = design.book, design.vessel, design.members
    adopted = dict(adopted or {})
    neighbours = Neighbours(members)
    results = check_vessel(vessel, neighbours, adopted)
    for member in members:
        results += check_member(member, vessel, neighbours, adopted)
    return Report(
        rulebook=book.id,
        book_version=book.version,
        engine_version=ENGINE_VERSION,
        outcome=_outcome(results, has_members=bool(members)),
        results=results,
        lacking=book.lacking(vessel, members),
        claims=vessel.claims() + [claim for member in members for claim in member.claims()],
        features=sorted({feature for member in members for feature in member.features()}),
        adopted=adopted,
    )


def check_vessel(vessel: Vessel, neighbours: Neighbours, adopted: Options) -> list[Result]:
    return _work(WHOLE_VESSEL, vessel, vessel.check, neighbours, adopted)


def check_member(
    member: AnyMember, vessel: Vessel, neighbours: Neighbours, adopted: Options
) -> list[Result]:
    results = _work(member.name, member, partial(member.check, vessel), neighbours, adopted)
    if not results:
        raise AssertionError(f"The check of a {member.kind} judged nothing.")
    return results


def _outcome(results: list[Result], *, has_members: bool) -> Outcome:
    verdicts = {result.verdict for result in results}
    if Verdict.FAIL in verdicts:
        return Outcome.FAIL
    return Outcome.PASS if has_members and verdicts == {Verdict.PASS} else Outcome.INCOMPLETE


def _work(
    name: str,
    subject: Input,
    write: Callable[[Sheet], None],
    neighbours: Neighbours,
    adopted: Options,
) -> list[Result]:
    def attempt(options: Options) -> Sheet:
        sheet = Sheet(name, subject, neighbours, options)
        try:
            write(sheet)
        except Undecidable as stop:
            sheet.abandon(stop.basis)
        return sheet

    first = attempt({})
    if not first.doubts:
        return first.results

    # One reading can lead to a branch with another, so go on until no new doubt turns up.
    doubts: dict[str, Reading] = {}
    sheets: list[tuple[Options, Sheet]] = [({}, first)]
    while found := {k: r for _, s in sheets for k, r in s.doubts.items() if k not in doubts}:
        doubts |= found
        ways = product(*([(k, o.key) for o in reading.options] for k, reading in doubts.items()))
        # With no option named, the first attempt took the first of each.
        usual, *others = map(dict, ways)
        sheets = [(usual, first), *((options, attempt(options)) for options in others)]

    # An option that the book does not have would match no trial, and so hide every result.
    taken = {k: o.key for k, r in doubts.items() for o in r.options if adopted.get(k) == o.key}
    quantities = dict.fromkeys(result.quantity for _, sheet in sheets for result in sheet.results)
    merged = (_merge(_trials(sheets, quantity), doubts, taken) for quantity in quantities)
    return [result for result in merged if result is not None]


def _trials(sheets: list[tuple[Options, Sheet]], quantity: str) -> list[Trial]:
    trials: list[Trial] = []
    for options, sheet in sheets:
        found = [(options, result) for result in sheet.results if result.quantity == quantity]
        trials += found or [(options, None)]
    return trials


def _merge(trials: list[Trial], doubts: dict[str, Reading], adopted: Options) -> Result | None:
    """One result from the same requirement worked under each reading."""
    result = _strictest(_under(trials, adopted))
    if result is None:
        return None
    cited = {citation.key: citation for _, trial in trials if trial for citation in trial.readings}
    for key, reading in doubts.items():
        alternatives = [
            Alternative(option.key, option.label, under.required, under.verdict)
            for option in reading.options
            if (under := _strictest(_under(trials, {**adopted, key: option.key})))
        ]
        differ = len({(a.required, a.verdict) for a in alternatives}) > 1
        if key in cited or differ or len(alternatives) < len(reading.options):
            cited[key] = Citation(
                key, reading.clause, reading.doubt, reading.note, alternatives, adopted.get(key)
            )
    result.readings = list(cited.values())
    return result


def _under(trials: list[Trial], taken: Options) -> list[Result | None]:
    return [result for options, result in trials if taken.items() <= options.items()]


def _strictest(trials: list[Result | None]) -> Result | None:
    """Meeting every reading passes, missing every one fails, and between them is referred."""
    if len(trials) == 1:
        return trials[0]
    results = [result for result in trials if result]
    if not results:
        return None
    strictest = max(results, key=lambda result: (_demand(result), result.utilisation or 0))
    verdicts = {result.verdict for result in results}
    if verdicts == {Verdict.FAIL} and len(results) < len(trials):
        reason = "The rule has two readings, and only one of them sets this requirement."
        return replace(strictest, verdict=Verdict.REFERRED, reason=reason)
    if len(verdicts) == 1:
        return strictest
    reason = strictest.reason or "The rule has two readings, and the offer meets only one of them."
    return replace(strictest, verdict=Verdict.REFERRED, reason=reason)


def _demand(result: Result) -> float:
    if result.required is None:
        return float("inf")
    return result.required if result.limit == "minimum" else -result.required
