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
Trial = tuple[Options, Result]


def check(design: Design, adopted: Options | None = None) -> Report:
    """Every result of a design, under the readings that a society has adopted."""
    book, vessel, members = design.book, design.vessel, design.members
    adopted = dict(adopted or {})
    neighbours = Neighbours(members)
    results = _work(WHOLE_VESSEL, vessel, vessel.check, neighbours, adopted)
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
        sheets = [(options, attempt(options)) for options in map(dict, ways)]

    trials: dict[str, list[Trial]] = {}
    for options, sheet in sheets:
        for result in sheet.results:
            trials.setdefault(result.quantity, []).append((options, result))
    merged = (_merge(group, doubts, adopted) for group in trials.values())
    return [result for result in merged if result is not None]


def _merge(trials: list[Trial], doubts: dict[str, Reading], adopted: Options) -> Result | None:
    """One result from the same requirement worked under each reading."""
    result = _strictest(_under(trials, adopted))
    if result is None:
        return None
    cited = {citation.key: citation for _, trial in trials for citation in trial.readings}
    for key, reading in doubts.items():
        alternatives = [
            Alternative(option.key, option.label, under.required, under.verdict)
            for option in reading.options
            if (under := _strictest(_under(trials, {**adopted, key: option.key})))
        ]
        if key in cited or len({(a.required, a.verdict) for a in alternatives}) > 1:
            cited[key] = Citation(
                key, reading.clause, reading.doubt, reading.note, alternatives, adopted.get(key)
            )
    return replace(result, readings=list(cited.values()))


def _under(trials: list[Trial], taken: Options) -> list[Result]:
    return [
        result
        for options, result in trials
        if all(taken.get(key, option) == option for key, option in options.items())
    ]


def _strictest(results: list[Result]) -> Result | None:
    """Meeting every reading passes, missing every one fails, and between them is referred."""
    if not results:
        return None
    strictest = max(results, key=_demand)
    if len({result.verdict for result in results}) == 1:
        return strictest
    reason = strictest.reason or "The rule has two readings, and the offer meets only one of them."
    return replace(strictest, verdict=Verdict.REFERRED, reason=reason)


def _demand(result: Result) -> float:
    if result.required is None:
        return float("inf")
    return result.required if result.limit == "minimum" else -result.required
