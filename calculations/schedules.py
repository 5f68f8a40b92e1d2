"""Member schedules: a design's members as a spreadsheet, one to a row."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from infrastructure.spreadsheets import (
    BadSpreadsheet,
    Column,
    Notes,
    Table,
    read_table,
    write_table,
)
from rulebooks.books import Book
from rulebooks.designs import MAX_MEMBERS, member_json, parse_members
from rulebooks.forms import FieldSpec, describe, summary
from rulebooks.inputs import Vessel
from rulebooks.problems import BadDesign, Problem, shown
from rulebooks.quantities import figure

# A row's number, the field, and what is wrong with it.
Flaw = tuple[int, str, str]
Say = Callable[[str], str]


def read_schedule(content: bytes, book: Book, vessel: Vessel | None) -> list[dict[str, Any]]:
    """The members as they stand in a design file, or BadDesign with every problem in the file."""
    try:
        table = read_table(content, columns(book), max_rows=MAX_MEMBERS)
    except BadSpreadsheet as error:
        raise BadDesign(Problem(str(error))) from None

    rows, flaws = [], []
    for row in table.rows:
        stray = _stray_fields(book, row.values)
        rows.append({name: value for name, value in row.values.items() if name not in stray})
        for name in stray:
            message = f"is not a field of the kind {row.values['kind']}. Leave the cell empty."
            flaws.append((row.number, name, message))
    members, problems = parse_members(book, vessel, rows)
    flaws += [(table.rows[p.index or 0].number, p.field, p.message) for p in problems]
    if table.faults or flaws:
        raise BadDesign(*_problems(table, flaws))
    return [member_json(member) for member in members]


def write_schedule(book: Book, members: list[dict[str, Any]], say: Say = str) -> bytes:
    """An XLSX file with a column for every field of the book, those in use first. `say` translates
    what explains them."""
    used = dict.fromkeys(["name", "kind", *(name for member in members for name in member)])
    known = {column.name: replace(column, hint=say(column.hint)) for column in columns(book)}
    # A draft may hold a field that the book does not know. It is kept, to be mended.
    heads = [*known.values(), *(Column(name) for name in used if name not in known)]
    heads.sort(key=lambda column: column.name not in used)
    return write_table(say("Members"), heads, members, [_kinds(book, say), _fields(book, say)])


def columns(book: Book) -> list[Column]:
    """One column for each field name, which must have one type throughout a book."""
    found = {
        "name": Column("name", required=True, hint="The member's name, as on the drawings."),
        "kind": Column(
            "kind", "choice", tuple(book.kinds), required=True, hint="See the sheet Kinds."
        ),
    }
    for model in book.members:
        for spec in describe(model):
            hint = f"{spec.label}, in {spec.unit}." if spec.unit else ""
            column = found.get(spec.name, Column(spec.name, spec.type, unit=spec.unit, hint=hint))
            if column.type != spec.type:
                raise TypeError(f"{spec.name} is both {column.type} and {spec.type} in {book.id}.")
            choices = tuple(dict.fromkeys(column.choices + spec.choices))
            found[spec.name] = replace(column, choices=choices)
    return list(found.values())


def _stray_fields(book: Book, values: dict[str, Any]) -> list[str]:
    model = book.kinds.get(values.get("kind", ""))
    if model is None:
        return []
    return [name for name in values if name != "kind" and name not in model.model_fields]


def _problems(table: Table, flaws: list[Flaw]) -> list[Problem]:
    """The file's faults and its members' flaws, each told once, in the order of the cells."""
    found = [(fault.row, fault.letter, fault.column, fault.message) for fault in table.faults]
    unread = {(fault.row, fault.column) for fault in table.faults}
    headless: dict[tuple[str, str], list[int]] = {}
    for number, field, message in flaws:
        if (number, field) in unread or (table.header_row, field) in unread:
            continue
        if field and field not in table.letters:
            headless.setdefault((field, message), []).append(number)
        else:
            found.append((number, table.letters.get(field, ""), field, message))
    for (field, message), (first, *others) in headless.items():
        also = f" The same holds for {len(others):,} more of the rows." if others else ""
        found.append((first, "", field, f"{message} The file has no such column.{also}"))

    rows = {row.number: (index, row.values.get("name")) for index, row in enumerate(table.rows)}
    problems = []
    for number, letter, field, message in sorted(found, key=lambda f: (f[0], len(f[1]), f[1])):
        index, name = rows.get(number, (None, None))
        place = f"row {number} {shown(name)}" if name else f"row {number}"
        place += f", cell {letter}{number}" if letter else ""
        problems.append(Problem(message, field, place, index))
    return problems


def _kinds(book: Book, say: Say) -> Notes:
    rows = []
    for kind, model in book.kinds.items():
        specs = describe(model)
        required = ", ".join(spec.name for spec in specs if spec.required)
        optional = ", ".join(spec.name for spec in specs if not spec.required)
        rows.append((kind, say(summary(model)), required, optional))
    heads = "Member kind", "What it is", "Must have", "May have"
    return Notes(say("Kinds"), tuple(map(say, heads)), rows)


def _fields(book: Book, say: Say) -> Notes:
    rows = [
        (kind, spec.name, spec.unit, " ".join(map(say, _explanation(spec))))
        for kind, model in book.kinds.items()
        for spec in describe(model)
        if spec.name != "name"
    ]
    return Notes(say("Columns"), tuple(map(say, ("Member kind", "Field", "Unit", "Meaning"))), rows)


def _explanation(spec: FieldSpec) -> Iterator[str]:
    yield spec.description or f"{spec.label}."
    if spec.type == "flag":
        yield "Yes or no."
    if spec.choices:
        yield f"One of: {', '.join(map(str, spec.choices))}."
    if spec.minimum is not None and spec.maximum is not None:
        yield f"Between {figure(spec.minimum)} and {figure(spec.maximum)}."
    if spec.examples:
        yield f"For example: {'; '.join(map(str, spec.examples))}."
    if spec.required:
        yield "Required."
    elif spec.default is not None:
        default = ("yes" if spec.default else "no") if spec.type == "flag" else spec.default
        yield f"If left empty: {default}."
