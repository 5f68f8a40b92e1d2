"""What differs between two runs: in what was given, and in what was found."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rulebooks import quantities
from rulebooks.results import Lack, Report, Result

# A design file's content, or a part of it.
Fields = Mapping[str, Any]


@dataclass(frozen=True)
class FieldChange:
    """None stands for a field left out."""

    field: str
    before: Any
    after: Any


@dataclass(frozen=True)
class MemberChange:
    name: str
    fields: list[FieldChange]


@dataclass(frozen=True)
class ResultChange:
    """None stands for a result that one of the runs does not have."""

    member: str
    quantity: str
    before: Result | None
    after: Result | None


@dataclass(frozen=True)
class Comparison:
    """False if nothing differs. Members are matched by name, whatever their order."""

    # The book, its version, the engine's version and the adopted readings: why results can differ
    # for the same design.
    basis: list[FieldChange]
    vessel: list[FieldChange]
    added: list[Fields]
    removed: list[Fields]
    changed: list[MemberChange]
    results: list[ResultChange]
    now_lacking: list[Lack]
    no_longer_lacking: list[Lack]

    def __bool__(self) -> bool:
        return any(vars(self).values())


def compare(
    before_input: Fields, before_report: Report, after_input: Fields, after_report: Report
) -> Comparison:
    old, new = _members(before_input), _members(after_input)
    return Comparison(
        basis=_changes(_basis(before_report), _basis(after_report)),
        vessel=_changes(before_input["vessel"], after_input["vessel"]),
        added=[member for name, member in new.items() if name not in old],
        removed=[member for name, member in old.items() if name not in new],
        changed=[
            MemberChange(name, fields)
            for name, member in new.items()
            if name in old and (fields := _changes(old[name], member))
        ],
        results=_result_changes(before_report, after_report),
        now_lacking=_lacking_only_in(after_report, before_report),
        no_longer_lacking=_lacking_only_in(before_report, after_report),
    )


def _members(design: Fields) -> dict[str, Fields]:
    return {member["name"]: member for member in design.get("members", [])}


def _basis(report: Report) -> Fields:
    return {
        "rulebook": report.rulebook,
        "book_version": report.book_version,
        "engine_version": report.engine_version,
        **report.adopted,
    }


def _changes(before: Fields, after: Fields) -> list[FieldChange]:
    return [
        FieldChange(field, before.get(field), after.get(field))
        for field in {**after, **before}
        if before.get(field) != after.get(field)
    ]


def _result_changes(before: Report, after: Report) -> list[ResultChange]:
    old = {(result.member, result.quantity): result for result in before.results}
    new = {(result.member, result.quantity): result for result in after.results}
    return [
        ResultChange(*key, old.get(key), new.get(key))
        for key in new | old
        if key not in old or key not in new or not _same(old[key], new[key])
    ]


def _same(a: Result, b: Result) -> bool:
    return (
        a.verdict == b.verdict and _equal(a.required, b.required) and _equal(a.offered, b.offered)
    )


def _equal(a: float | None, b: float | None) -> bool:
    return a is b if a is None or b is None else quantities.compare(a, b) == 0


def _lacking_only_in(report: Report, other: Report) -> list[Lack]:
    keys = {lack.key for lack in other.lacking}
    return [lack for lack in report.lacking if lack.key not in keys]
