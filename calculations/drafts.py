"""A design as it is being typed. It need not be valid: whatever can be checked, is."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from pydantic import BaseModel

from calculations import checking
from calculations.fields import Question, question_about
from calculations.summaries import Checked, Summary
from rulebooks import engine, mending
from rulebooks.books import Book
from rulebooks.designs import FORMAT, Design, parse_members, parse_vessel
from rulebooks.forms import FieldSpec, describe
from rulebooks.inputs import Vessel
from rulebooks.problems import BadDesign, Problem
from rulebooks.sheet import Neighbours

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,15}(?:[.,][0-9]*)?|[.,][0-9]+)")


@dataclass(frozen=True)
class Draft:
    """`content` is as in a design file. `design` has its valid members, if the vessel is valid."""

    content: dict[str, Any]
    design: Design | None
    problems: list[Problem]
    adopted: engine.Options

    @cached_property
    def summary(self) -> Summary | None:
        if self.design is None:
            return None
        report = checking.check(self.design, self.adopted)
        return Summary(self.design.book, report, self.design.members)

    @cached_property
    def names(self) -> dict[int, str]:
        """The name of each valid member, by its row."""
        if self.design is None or not self.design.members:
            return {}
        faulty = {problem.index for problem in self.problems}
        rows = (row for row in range(len(self.content["members"])) if row not in faulty)
        return {row: member.name for row, member in zip(rows, self.design.members, strict=True)}

    def check_row(self, row: int) -> Checked | None:
        if self.design is None or row not in self.names:
            return None
        vessel, members = self.design.vessel, self.design.members
        member = next(member for member in members if member.name == self.names[row])
        results = engine.check_member(member, vessel, Neighbours(members), self.adopted)
        return Checked(member.name, member, results)

    def mends(self, name: str) -> list[mending.Mend]:
        return mending.suggest(self.design, name, self.adopted) if self.design else []


def read(book: Book, vessel: Any, members: Any, adopted: engine.Options) -> Draft:
    if isinstance(members, list):
        members = [_untyped(book.kinds.get(_kind_of(row)), row) for row in members]
    vessel = _untyped(book.vessel, vessel)
    content = {"format": FORMAT, "rulebook": book.id, "vessel": vessel, "members": members}
    parsed: Vessel | None = None
    problems: list[Problem] = []
    try:
        parsed = parse_vessel(book.vessel, vessel)
    except BadDesign as error:
        problems += error.problems
    valid, member_problems = parse_members(book, parsed, members)
    design = Design(book, parsed, tuple(valid)) if parsed else None
    problems = [_asking(problem, content) for problem in problems + member_problems]
    return Draft(content, design, problems, adopted)


def _asking(problem: Problem, content: dict[str, Any]) -> Problem:
    row = content["vessel"] if problem.index is None else content["members"][problem.index]
    cell = row.get(problem.field) if isinstance(row, dict) else None
    return replace(problem, message=cell) if isinstance(cell, Question) else problem


def _kind_of(row: Any) -> str:
    return str(row.get("kind")) if isinstance(row, dict) else ""


def _untyped(model: type[BaseModel] | None, typed: Any) -> Any:
    """Cells as values. An empty one is left out, and what is no number is left to be refused."""
    if model is None or not isinstance(typed, dict):
        return typed
    values = dict(typed)
    for spec in describe(model):
        if isinstance(text := typed.get(spec.name), str):
            values[spec.name] = _value(spec, text.strip())
    return values


def _value(spec: FieldSpec, text: str) -> Any:
    if not text:
        return None
    if spec.type in ("number", "integer"):
        digits = text.removesuffix(spec.unit).strip()
        if question := question_about(digits):
            return question
        return float(digits.replace(",", ".")) if _NUMBER.fullmatch(digits) else text
    return next((choice for choice in spec.choices if str(choice) == text), text)
