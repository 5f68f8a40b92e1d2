"""Runs a design through its book."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import lru_cache, partial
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
# A check as worked under some options.
Trial = tuple[Options, Sheet]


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
        features=sorted(vessel.features_shown(members)),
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


def _verdicts(results: list[Result]) -> set[Verdict]:
    return {result.verdict for result in results}


def _outcome(results: list[Result], *, has_members: bool) -> Outcome:
    verdicts = _verdicts(results)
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
    if (reading := first.worst_case) and _is_settled(first, reading, adopted):
        return _passing_either_way(first.results, reading)

    # One reading can lead to a branch with another, so go on until no new doubt turns up.
    doubts: dict[str, Reading] = {}
    sheets: list[Trial] = [({}, first)]
    while found := {k: r for _, s in sheets for k, r in s.doubts.items() if k not in doubts}:
        doubts |= found
        ways = product(*([(k, o.key) for o in reading.options] for k, reading in doubts.items()))
        # With no option named, the first attempt took the first of each.
        usual, *others = map(dict, ways)
        sheets = [(usual, first), *((options, attempt(options)) for options in others)]

    # An option that the book does not have would match no trial, and so hide every result.
    taken = {k: o.key for k, r in doubts.items() for o in r.options if adopted.get(k) == o.key}
    return _merge(sheets, doubts, taken)


def _is_settled(sheet: Sheet, reading: Reading, adopted: Options) -> bool:
    """Whether the worst case passes, with no other doubt. An adopted reading shows its figures."""
    if list(sheet.doubts) != [reading.key] or reading.key in adopted:
        return False
    return _verdicts(sheet.results) <= {Verdict.PASS}


def _passing_either_way(results: list[Result], reading: Reading) -> list[Result]:
    for result in results:
        for at, cited in enumerate(result.readings):
            if cited.key == reading.key:
                result.readings[at] = _passed(reading, result.required)
                break
    return results


@lru_cache(maxsize=4096)
def _passed(reading: Reading, required: float | None) -> Citation:
    ways = [Alternative(o.key, o.label, required, Verdict.PASS) for o in reading.options]
    return Citation(reading.key, reading.clause, reading.doubt, reading.note, ways)


def _merge(sheets: list[Trial], doubts: dict[str, Reading], adopted: Options) -> list[Result]:
    """One result for each requirement, from the sheets worked under each reading."""
    shown = _under(sheets, adopted)
    by_option = {
        key: [(option, _under(sheets, {**adopted, key: option.key})) for option in reading.options]
        for key, reading in doubts.items()
    }
    merged = []
    for quantity, results in _by_quantity(sheet for _, sheet in sheets).items():
        if quantity not in shown:
            continue
        cited = {citation.key: citation for result in results for citation in result.readings}
        for key, reading in doubts.items():
            alternatives = [
                Alternative(option.key, option.label, under.required, under.verdict)
                for option, found in by_option[key]
                if (under := found.get(quantity))
            ]
            if key in cited or _differ(alternatives, reading):
                cited[key] = Citation(
                    key, reading.clause, reading.doubt, reading.note, alternatives, adopted.get(key)
                )
        shown[quantity].readings = list(cited.values())
        merged.append(shown[quantity])
    return merged


def _differ(alternatives: list[Alternative], reading: Reading) -> bool:
    outcomes = {(one.required, one.verdict) for one in alternatives}
    return len(outcomes) > 1 or len(alternatives) < len(reading.options)


def _by_quantity(sheets: Iterable[Sheet]) -> dict[str, list[Result]]:
    found: dict[str, list[Result]] = {}
    for sheet in sheets:
        for result in sheet.results:
            found.setdefault(result.quantity, []).append(result)
    return found


def _under(sheets: list[Trial], taken: Options) -> dict[str, Result]:
    """Each requirement that arises once some options are taken, by quantity."""
    left = [sheet for options, sheet in sheets if taken.items() <= options.items()]
    return {name: _strictest(results, len(left)) for name, results in _by_quantity(left).items()}


def _strictest(results: list[Result], ways: int) -> Result:
    """Meeting every reading passes, missing every one fails, and between them is referred."""
    if len(results) == ways == 1:
        return results[0]
    strictest = max(results, key=lambda result: (_demand(result), result.utilisation or 0))
    verdicts = _verdicts(results)
    if len(results) < ways and verdicts == {Verdict.FAIL}:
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
