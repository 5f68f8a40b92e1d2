"""Tables whose heads are not known beforehand, and may run across the top or down the side."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from infrastructure.phrases import gettext as _
from infrastructure.phrases import grouped
from infrastructure.spreadsheets.cells import MAX_COLUMNS, BadSpreadsheet, Line, Raw, letter
from infrastructure.spreadsheets.reading import MAX_TITLE_ROWS, read_sheets


class Cell(NamedTuple):
    raw: Raw
    # Such as "B7".
    place: str


# A row of the table or, if the heads run down the side, a column: its cells by position.
Record = dict[int, Cell]
# How much some cells look like the header: 0 if they cannot be it.
Recognise = Callable[[Iterable[Raw]], int]


@dataclass(frozen=True)
class Grid:
    heads: Record
    records: list[Record]


def read_grid(content: bytes, recognise: Recognise, *, max_rows: int) -> Grid | None:
    """The table in a CSV or XLSX file whose header is recognised, if there is one."""

    def likeness(lines: Iterator[Line]) -> int:
        grid = _find(list(islice(lines, 2 * MAX_TITLE_ROWS)), recognise)
        return recognise(cell.raw for cell in grid.heads.values()) if grid else 0

    found = {}
    for title, rest in read_sheets(content, likeness).items():
        lines = list(islice(rest, max_rows + 1))
        if grid := _find(lines, recognise):
            if len(lines) > max_rows:
                raise BadSpreadsheet(
                    _("The table is limited to %(rows)s rows.") % {"rows": grouped(max_rows)}
                )
            found[title] = grid
    if len(found) > 1:
        first, second = list(found)[:2]
        raise BadSpreadsheet(
            _("Sheets %(first)r and %(second)r both have such a table. Keep one.")
            % {"first": first, "second": second}
        )
    return next(iter(found.values()), None)


def _find(lines: list[Line], recognise: Recognise) -> Grid | None:
    """A first row of figures can pass for heads, so the side wins if it is more like a header."""
    top = next(
        (line for line in lines[: MAX_TITLE_ROWS + 1] if recognise(line.cells.values())), None
    )
    first = min((min(line.cells) for line in lines), default=0)
    side = [line.cells[first] for line in lines[:MAX_COLUMNS] if first in line.cells]
    if recognise(side) > (recognise(top.cells.values()) if top else 0):
        columns: dict[int, Record] = defaultdict(dict)
        for line in lines:
            for column, cell in _record(line).items():
                columns[column][line.number] = cell
        return Grid(columns.pop(first), [columns[column] for column in sorted(columns)])
    if top is None:
        return None
    # Printed and joined lists repeat their header.
    rows = (line for line in lines if line.number > top.number and line.cells != top.cells)
    return Grid(_record(top), list(map(_record, rows)))


def _record(line: Line) -> Record:
    cells = sorted(line.cells.items())
    return {at: Cell(raw, f"{letter(at)}{line.number}") for at, raw in cells}
