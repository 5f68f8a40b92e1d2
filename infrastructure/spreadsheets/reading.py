"""Finds the table in a file, and reads its cells."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from infrastructure.phrases import gettext as _
from infrastructure.phrases import gettext_noop, grouped
from infrastructure.spreadsheets import delimited, workbooks
from infrastructure.spreadsheets.cells import (
    BadSpreadsheet,
    Column,
    Fault,
    Line,
    key,
    letter,
    nearest,
    quoted,
)
from infrastructure.spreadsheets.values import convert, decimal_mark

MAX_BYTES = 5 * 1024 * 1024
# How many rows of title and remarks may stand above the header.
MAX_TITLE_ROWS = 50

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": gettext_noop(
        "This is an old Excel (.xls) file, or one with a password. "
        "Save it as XLSX or CSV, without a password."
    ),
    b"%PDF-": gettext_noop("This is a PDF, not a CSV or XLSX file."),
}

# The columns expected, by the `key` of their names.
Known = dict[str, Column]


@dataclass(frozen=True)
class Row:
    number: int
    # By column name. An empty or faulty cell is left out.
    values: dict[str, Any]


@dataclass(frozen=True)
class Table:
    header_row: int
    # The letter of each column that the file has, by name.
    letters: dict[str, str]
    rows: list[Row]
    # The rows are not to be used unless this is empty. They are given so that a caller can add
    # faults of its own, and report all at once.
    faults: list[Fault]


def read_table(content: bytes, columns: Sequence[Column], *, max_rows: int) -> Table:
    """The table with these columns in a CSV or XLSX file, or BadSpreadsheet if there is none."""
    known = {key(column.name): column for column in columns}

    def likeness(lines: Iterator[Line]) -> int:
        header = _header(lines, known)
        return len(_heads(header, known)) if header else 0

    header, rest = _find_table(read_sheets(content, likeness), known)
    # Printed and joined lists repeat their header.
    repeats = islice(rest, 2 * max_rows + 1)
    lines = list(islice((line for line in repeats if line.cells != header.cells), max_rows + 1))
    if len(lines) > max_rows or next(rest, None):
        raise BadSpreadsheet(
            _("The table is limited to %(rows)s rows.") % {"rows": grouped(max_rows)}
        )

    placed, faults = _place(header, known)
    mark = decimal_mark(
        (raw, placed[at]) for line in lines for at, raw in line.cells.items() if at in placed
    )
    # A comma at the end of every line is a habit of some programs, and shifts nothing.
    regular = mark == "." and len({line.commas for line in lines}) == 1
    rows = []
    for line in lines:
        if overflow := _overflow(line, header, regular=regular):
            faults.append(overflow)
            continue
        row = Row(line.number, {})
        for at, raw in sorted(line.cells.items()):
            if column := placed.get(at):
                try:
                    row.values[column.name] = convert(raw, column, mark)
                except ValueError as error:
                    faults.append(Fault(str(error), line.number, letter(at), column.name))
        rows.append(row)
    letters = {column.name: letter(at) for at, column in placed.items()}
    return Table(header.number, letters, rows, faults)


def read_sheets(
    content: bytes, likeness: Callable[[Iterator[Line]], int]
) -> dict[str, Iterator[Line]]:
    """Each sheet's lines, by title. `likeness` picks the separator of a CSV file."""
    if len(content) > MAX_BYTES:
        raise BadSpreadsheet(
            _("A spreadsheet is limited to %(megabytes)s MB.") % {"megabytes": MAX_BYTES // 2**20}
        )
    if not content.strip():
        raise BadSpreadsheet(_("The file is empty."))
    for signature, message in _OTHER_FORMATS.items():
        if content.startswith(signature):
            raise BadSpreadsheet(_(message))
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return workbooks.read_sheets(content)
    return {"": delimited.read_lines(content, likeness)}


def _find_table(sheets: dict[str, Iterator[Line]], known: Known) -> tuple[Line, Iterator[Line]]:
    required = [name for name, column in known.items() if column.required]
    headers = {title: head for title, lines in sheets.items() if (head := _header(lines, known))}
    whole = [title for title, head in headers.items() if _heads(head, known) >= set(required)]
    if len(whole) > 1:
        raise BadSpreadsheet(
            _("Sheets %(first)r and %(second)r both have such a table. Keep only one.")
            % {"first": whole[0], "second": whole[1]}
        )
    if not headers:
        names = [known[name].name for name in required or list(known)[:3]]
        raise BadSpreadsheet(
            _(
                "No header was found. A row near the top must name the columns: %(names)s and"
                " so on, each in a cell of its own."
            )
            % {"names": ", ".join(names)}
        )
    title = (whole or list(headers))[0]
    return headers[title], sheets[title]


def _header(lines: Iterator[Line], known: Known) -> Line | None:
    """The first line that names two columns, since a title may well name one."""
    for line in islice(lines, MAX_TITLE_ROWS + 1):
        if len(_heads(line, known)) >= min(2, len(known)):
            return line
    return None


def _heads(line: Line, known: Known) -> set[str]:
    return {key(raw) for raw in line.cells.values()} & known.keys()


def _place(header: Line, known: Known) -> tuple[dict[int, Column], list[Fault]]:
    """The column at each position of the header."""
    names = {name: column.name for name, column in known.items()}
    found: dict[str, int] = {}
    faults = []
    for at, head in sorted(header.cells.items()):
        if key(head) not in known:
            hint = nearest(head, names, _("Give it a name from the template, or delete it."))
            message = _("unknown column %(head)s. %(hint)s") % {"head": quoted(head), "hint": hint}
        elif (first := found.setdefault(key(head), at)) != at:
            message = _("%(head)s already heads column %(letter)s. Keep only one.")
            message %= {"head": quoted(head), "letter": letter(first)}
        else:
            continue
        faults.append(Fault(message, header.number, letter(at)))
    faults += [
        Fault(_("the header has no such column."), header.number, column=column.name)
        for name, column in known.items()
        if column.required and name not in found
    ]
    return {at: known[name] for name, at in found.items()}, faults


def _overflow(line: Line, header: Line, *, regular: bool) -> Fault | None:
    """A value under no head, or a line whose values a stray comma may have shifted."""
    digits = {at for at, raw in line.cells.items() if str(raw).replace(".", "").isdigit()}
    if line.commas > header.commas and not regular and any(at + 1 in digits for at in digits):
        return Fault(
            _(
                "has %(cells)s cells, and the header %(heads)s. If a number has a comma in "
                "it, put it in quotation marks or use a decimal point."
            )
            % {"cells": line.commas, "heads": header.commas},
            line.number,
        )
    for at, raw in sorted(line.cells.items()):
        if at not in header.cells:
            message = _("%s is in a column with no head. Name the column or empty it.")
            return Fault(message % quoted(raw), line.number, letter(at))
    return None
