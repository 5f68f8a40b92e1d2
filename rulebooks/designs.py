"""Design files: one vessel and its members, as JSON."""

import json
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from pydantic import ValidationError

from rulebooks import books
from rulebooks.books import Book
from rulebooks.inputs import AnyMember, Input, Misfit, Vessel
from rulebooks.problems import BadDesign, Problem, explain, shown, unknown

FORMAT = 1
MAX_BYTES = 5 * 1024 * 1024
MAX_MEMBERS = 5000
# Results for the vessel as a whole stand under this name, so no member may take it.
WHOLE_VESSEL = "Whole vessel"

_KEYS = ("format", "rulebook", "vessel", "members")
M = TypeVar("M", bound=Input)


@dataclass(frozen=True)
class Design:
    book: Book
    vessel: Vessel
    members: tuple[AnyMember, ...]

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "rulebook": self.book.id,
            "vessel": stated(self.vessel),
            "members": [member_json(member) for member in self.members],
        }


def stated(model: Input) -> dict[str, Any]:
    """The fields that were given, as JSON."""
    return model.model_dump(mode="json", exclude_unset=True, exclude_none=True)


def member_json(member: AnyMember) -> dict[str, Any]:
    """A member as it stands in a design file."""
    return {"name": member.name, "kind": member.kind} | stated(member)


def read_design(content: bytes) -> Design:
    return parse_design(decode(content))


def decode(content: bytes) -> Any:
    """The JSON in a file, however an editor saved it."""
    if len(content) > MAX_BYTES:
        raise BadDesign(Problem(f"A design file is limited to {MAX_BYTES // 2**20} MB."))
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise BadDesign(
            Problem(f"Line {line} is not UTF-8 text. Save the design file as JSON in UTF-8.")
        ) from None
    if not text.strip():
        raise BadDesign(Problem("The file is empty."))
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise BadDesign(Problem(f"Not valid JSON at {where}: {error.msg}.")) from None
    except (RecursionError, ValueError):
        raise BadDesign(Problem("The JSON is nested too deeply or has a huge number.")) from None


def parse_design(data: Any) -> Design:
    """A valid design, or BadDesign with every problem in it."""
    book = _book_of(data)
    problems = [Problem(unknown("field", key, _KEYS)) for key in data if key not in _KEYS]
    vessel = None
    try:
        vessel = parse_vessel(book.vessel, data.get("vessel"))
    except BadDesign as error:
        problems += error.problems
    members, member_problems = parse_members(book, vessel, data.get("members", []))
    if vessel is None or problems or member_problems:
        raise BadDesign(*problems, *member_problems)
    return Design(book, vessel, tuple(members))


def parse_vessel(model: type[Vessel], data: Any) -> Vessel:
    if not isinstance(data, dict):
        raise BadDesign(Problem("must be an object with the vessel's particulars.", "vessel"))
    return _validate(model, data, "vessel")


def parse_fields(model: type[M], data: dict[str, Any]) -> M:
    """Any other input that a book defines, such as the figures for a label."""
    return _validate(model, data, "")


def parse_members(
    book: Book, vessel: Vessel | None, rows: Any
) -> tuple[list[AnyMember], list[Problem]]:
    """The members that are valid, and the problems of those that are not."""
    if not isinstance(rows, list):
        return [], [Problem("must be a list.", "members")]
    if len(rows) > MAX_MEMBERS:
        message = f"a design is limited to {MAX_MEMBERS:,} members; this has {len(rows):,}."
        return [], [Problem(message, "members")]
    members: list[AnyMember] = []
    problems: list[Problem] = []
    names = {WHOLE_VESSEL}
    for index, row in enumerate(rows):
        name = row.get("name") if isinstance(row, dict) else None
        name = name.strip() if isinstance(name, str) else ""
        taken = name in names
        if taken:
            message = "is already taken. Give each member a name of its own."
            problems.append(Problem(message, "name", _place(row, index), index))
        elif name:
            names.add(name)
        try:
            member = _parse_member(book, vessel, row)
        except BadDesign as error:
            place = _place(row, index)
            problems += [replace(one, place=place, index=index) for one in error.problems]
        else:
            if not taken:
                members.append(member)
    return members, problems


def _book_of(data: Any) -> Book:
    if not isinstance(data, dict):
        raise BadDesign(Problem(f"A design file is a JSON object with {', '.join(_KEYS)}."))
    absent = [key for key in ("format", "rulebook") if key not in data]
    if absent:
        raise BadDesign(
            *(Problem(unknown("field", key, _KEYS)) for key in data if key not in _KEYS),
            *(Problem("is required.", key) for key in absent),
        )
    if isinstance(data["format"], bool) or data["format"] != FORMAT:
        message = f"unknown format {shown(data['format'])}. This release reads format {FORMAT}."
        raise BadDesign(Problem(message, "format"))
    name = data["rulebook"]
    if not isinstance(name, str) or name not in books.installed():
        raise BadDesign(Problem(unknown("rule book", name, books.installed()), "rulebook"))
    return books.installed()[name]


def _parse_member(book: Book, vessel: Vessel | None, row: Any) -> AnyMember:
    """Its problems do not yet say which member they are of."""
    if not isinstance(row, dict):
        raise BadDesign(Problem("must be an object with a name and a kind."))
    fields = dict(row)
    kind = fields.pop("kind", None)
    if not isinstance(kind, str) or kind not in book.kinds:
        message = "is required." if kind is None else unknown("kind", kind, book.kinds)
        raise BadDesign(Problem(message, "kind"))
    model = book.kinds[kind]
    if vessel is not None and (reason := model.out_of_place(vessel)):
        raise BadDesign(Problem(f"{shown(kind)} {reason}", "kind"))
    member = _validate(model, fields, "")
    if vessel is not None:
        try:
            member.fit(vessel)
        except Misfit as misfit:
            raise BadDesign(Problem(str(misfit), misfit.field)) from None
    return member


def _validate(model: type[M], data: dict[str, Any], place: str) -> M:
    # A null is a field left out, but a misspelt name is an error whatever its value.
    if None in data.values():
        known = model.__pydantic_fields__
        data = {key: value for key, value in data.items() if value is not None or key not in known}
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise BadDesign(*explain(error, model, place)) from None


def _place(row: Any, index: int) -> str:
    name = row.get("name") if isinstance(row, dict) else None
    return f"member {index + 1} {shown(name)}" if name else f"member {index + 1}"


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    # JSON would silently keep the last of two thicknesses.
    fields = dict(pairs)
    if len(fields) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        place = shown(fields["name"]) if "name" in fields else ""
        raise BadDesign(Problem(f"{shown(key)} is given twice.", place=place))
    return fields
