"""The smallest changes that make a failing member pass, each proved by running the check."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from rulebooks.designs import WHOLE_VESSEL, Design, member_json, parse_members
from rulebooks.engine import Options, check_member, check_vessel
from rulebooks.inputs import AnyMember
from rulebooks.ladders import LAYUP, SPACING, Ladder, Rungs, changes_of, ladders_of
from rulebooks.quantities import compare
from rulebooks.results import Result, Verdict
from rulebooks.sheet import Neighbours

T = TypeVar("T")
Question = Callable[[Sequence[AnyMember]], Any]
# One member's results, by quantity.
Results = dict[str, Result]
# Ladders that are climbed together.
Move = tuple[Ladder, ...]

_SEVERITY = {Verdict.PASS: 0, Verdict.REFERRED: 1, Verdict.MISSING: 1, Verdict.FAIL: 2}
# A change can cause a shortfall of its own, as a deeper hat needs a thicker wall.
_ROUNDS = 12
_SKINS = ("outer_", "inner_", LAYUP)


@dataclass(frozen=True)
class Mend:
    label: str
    # The member's fields to replace, as they stand in a design file.
    changes: dict[str, Any]


def suggest(design: Design, member_name: str, adopted: Options | None = None) -> list[Mend]:
    """One mend of each sort that works. There are none for a member with no shortfall."""
    return Mender(design, adopted).suggest(member_name)


def falls_short(result: Result) -> bool:
    """Whether a result fails, or is referred because it fails under one of two readings."""
    ways = (way.verdict for cited in result.readings for way in cited.alternatives)
    referred = result.verdict is Verdict.REFERRED
    return result.verdict is Verdict.FAIL or (referred and Verdict.FAIL in ways)


class Mender:
    """Keep one for several members of a design: it checks the whole design once at most."""

    def __init__(self, design: Design, adopted: Options | None = None) -> None:
        self.design = design
        self.adopted = adopted or {}
        self.neighbours = _Watched(design.members)
        self._members = {member.name: member for member in design.members}

    def suggest(self, member_name: str) -> list[Mend]:
        if member_name == WHOLE_VESSEL:
            return []
        member = self._members[member_name]
        search = _Search(self, member)
        return [
            Mend(_label(rungs), changes)
            for rungs in search.solutions()
            if self._is_harmless(member, changes := changes_of(member, rungs))
        ]

    def changed(self, member: AnyMember, changes: dict[str, Any]) -> AnyMember | None:
        """The member with other values, or None if it could not stand in the design."""
        row = member_json(member) | changes
        members, _ = parse_members(self.design.book, self.design.vessel, [row])
        return members[0] if members else None

    def results(self, member: AnyMember | None, neighbours: Neighbours) -> Results:
        """A member's results or, for None, those of the whole vessel."""
        if member is None:
            found = check_vessel(self.design.vessel, neighbours, self.adopted)
        else:
            found = check_member(member, self.design.vessel, neighbours, self.adopted)
        return {result.quantity: result for result in found}

    @cached_property
    def _askers(self) -> dict[Question, list[str]]:
        """Who puts each question to the other members. Only they can feel another's change."""
        askers = defaultdict(list)
        for name in (WHOLE_VESSEL, *self._members):
            self.neighbours.asked.clear()
            self.results(self._members.get(name), self.neighbours)
            for question in self.neighbours.asked:
                askers[question].append(name)
        return askers

    def _is_harmless(self, member: AnyMember, changes: dict[str, Any]) -> bool:
        mended = self.changed(member, changes)
        assert mended is not None
        old = self.neighbours
        new = Neighbours([mended if other is member else other for other in self.design.members])
        if _unmended(self.results(member, old), self.results(mended, new)):
            return False
        touched = {
            name
            for question, names in self._askers.items()
            if old.ask(question) != new.ask(question)
            for name in names
        }
        others = map(self._members.get, touched - {member.name})
        return not any(_worse(self.results(one, old), self.results(one, new)) for one in others)


class _Watched(Neighbours):
    def __init__(self, members: Sequence[AnyMember]) -> None:
        super().__init__(members)
        self.asked: set[Question] = set()

    def ask(self, question: Callable[[Sequence[AnyMember]], T]) -> T:
        self.asked.add(question)
        return super().ask(question)


class _Search:
    """Tries one member further up its ladders, with the rest of the design as it is."""

    def __init__(self, mender: Mender, member: AnyMember) -> None:
        self._mender, self._member = mender, member
        self._start = mender.results(member, mender.neighbours)
        self._tried: dict[tuple[int, ...], Results | None] = {}
        judged = [name for name, result in self._start.items() if result.limit == "minimum"]
        self._ladders = ladders_of(member, judged)
        self._leads = _leads(self._ladders)
        self._moves = list(dict.fromkeys([*self._leads, *((one,) for one in self._ladders)]))

    def solutions(self) -> list[Rungs]:
        if not any(map(falls_short, self._start.values())):
            return []
        found: list[Rungs] = []
        for lead in self._leads:
            if (rungs := self._solve(lead)) and rungs not in found:
                found.append(rungs)
        return [a for a in found if not any(b is not a and _within(b, a) for b in found)]

    def _solve(self, lead: Move) -> Rungs | None:
        """Mend each shortfall by the leading move, or else by the slightest move that will."""
        rungs: Rungs = dict.fromkeys(self._ladders, 0)
        for _ in range(_ROUNDS):
            results = self._try(rungs)
            assert results is not None
            wanting = _unmended(self._start, results)
            if not wanting:
                return self._trim(rungs)
            step = next(self._climbs([lead], rungs, wanting), None) or min(
                self._climbs(self._moves, rungs, wanting), key=_cost, default=None
            )
            if step is None:
                break
            rungs = step
        return None

    def _climbs(self, moves: list[Move], rungs: Rungs, quantities: list[str]) -> Iterator[Rungs]:
        for quantity in quantities:
            yield from filter(None, (self._climb(move, rungs, quantity) for move in moves))

    def _climb(self, move: Move, rungs: Rungs, quantity: str) -> Rungs | None:
        """The lowest rungs of one move at which a quantity is met."""

        def up(count: int) -> Rungs:
            return {**rungs, **{ladder: rungs[ladder] + count for ladder in move}}

        def result_at(count: int) -> Result | None:
            return (self._try(up(count)) or {}).get(quantity)

        def far_enough(count: int) -> bool:
            start, result = result_at(0), result_at(count)
            if start is None or result is None or _met(result):
                return True
            # Past the end of a table, going on is no use either.
            return result.required is None and start.required is not None

        # Short strides first, as the rungs that will do may lie between two that will not.
        room = min(len(ladder.sizes) - rungs[ladder] for ladder in move)
        low = high = 1
        while high < room and not far_enough(high):
            low, high = high + 1, high + 1 + high // 2
        count = bisect_left(range(min(high, room)), True, lo=low, key=far_enough)
        results = self._try(up(count)) if count < room else None
        if results is None or (quantity in results and not _met(results[quantity])):
            return None
        return up(count)

    def _trim(self, rungs: Rungs) -> Rungs:
        """Give back what a later move has made needless."""
        while True:
            lower = (
                {**rungs, at: to} for at, rung in rungs.items() if rung for to in (0, rung - 1)
            )
            if (less := next(filter(self._passes, lower), None)) is None:
                return rungs
            rungs = less

    def _passes(self, rungs: Rungs) -> bool:
        results = self._try(rungs)
        return results is not None and not _unmended(self._start, results)

    def _try(self, rungs: Rungs) -> Results | None:
        mender, key = self._mender, tuple(rungs.values())
        if key not in self._tried:
            member = mender.changed(self._member, changes_of(self._member, rungs))
            self._tried[key] = mender.results(member, mender.neighbours) if member else None
        return self._tried[key]


def _leads(ladders: list[Ladder]) -> list[Move]:
    """The sorts of mend. Skins are thickened together, and so are a profile's walls."""
    skins = [ladder for ladder in ladders if ladder.field.startswith(_SKINS)]
    core = [ladder for ladder in ladders if ladder.field == "core_mm"]
    walls = [ladder for ladder in ladders if ladder.part in ("web_mm", "face_mm")]
    alone = [[one] for one in ladders if one not in skins and one.part in ("", "depth_mm")]
    groups = [skins, *alone, walls, skins + core]
    groups.sort(key=lambda group: any(ladder.field == SPACING for ladder in group))
    return list(dict.fromkeys(tuple(group) for group in groups if group))


def _unmended(before: Results, after: Results) -> list[str]:
    """The quantities that still fall short, or have got worse."""
    worse = _worse(before, after)
    return [
        quantity
        for quantity, result in after.items()
        if quantity in worse
        or falls_short(result)
        # Running off the end of a table turns a failure into a referral, and mends nothing.
        or (quantity in before and falls_short(before[quantity]) and not _met(result))
    ]


def _worse(before: Results, after: Results) -> list[str]:
    def severity(result: Result | None) -> tuple[int, bool]:
        return (_SEVERITY[result.verdict], falls_short(result)) if result else (0, False)

    return [name for name, result in after.items() if severity(result) > severity(before.get(name))]


def _met(result: Result) -> bool:
    if result.required is None or result.offered is None or falls_short(result):
        return False
    return compare(result.offered, result.required) != (-1 if result.limit == "minimum" else 1)


def _cost(rungs: Rungs) -> tuple[bool, float]:
    """Respacing moves other structure too, so it is the last resort."""
    respaced = any(rung and ladder.field == SPACING for ladder, rung in rungs.items())
    return respaced, sum(ladder.growth(rung) for ladder, rung in rungs.items())


def _within(a: Rungs, b: Rungs) -> bool:
    return all(a[ladder] <= b[ladder] for ladder in a)


def _label(rungs: Rungs) -> str:
    phrases = [ladder.words(rung) for ladder, rung in rungs.items() if rung]
    if len({phrase.split()[0] for phrase in phrases}) == 1:
        phrases[1:] = [phrase.partition(" ")[2] for phrase in phrases[1:]]
    *others, last = phrases
    text = f"{', '.join(others)} and {last}" if others else last
    return text[0].upper() + text[1:]
