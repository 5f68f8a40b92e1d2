"""What the readers and the writer share: columns, raw lines, and what can be wrong with them."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Literal, NamedTuple

from openpyxl.utils import get_column_letter

from infrastructure.phrases import gettext as _

MAX_COLUMNS = 1000

# Pasting from a web page or joining two files leaves these behind, and nobody can see them.
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))


class BadSpreadsheet(Exception):
    """The file as a whole cannot be read. The message says why, and what to do."""


@dataclass(frozen=True)
class Column:
    name: str
    type: Literal["number", "integer", "flag", "choice", "text"] = "text"
    choices: tuple[Any, ...] = ()
    # A number may be followed by its unit, as in "450 mm".
    unit: str = ""
    # The header must have this column. Its cells may still be empty.
    required: bool = False
    # Shown by the spreadsheet while a cell of this column is selected.
    hint: str = ""


@dataclass(frozen=True)
class Fault:
    message: str
    row: int
    # The column's letter and its name, where the fault has them.
    letter: str = ""
    column: str = ""

    def __str__(self) -> str:
        where = (_("cell %s") if self.letter else _("row %s")) % f"{self.letter}{self.row}"
        return f"{', '.join(filter(None, (where, self.column)))}: {self.message}"


class Unusable(NamedTuple):
    """Stands for a cell that holds neither text nor a number, such as a date."""

    reason: str


Raw = str | float | bool | Unusable


class Line(NamedTuple):
    """A row that is not empty. `cells` holds those with a value, by column from 1."""

    number: int
    cells: dict[int, Raw]
    # How many fields a comma-separated line has, empty ones included; 0 in any other file.
    commas: int = 0


def line_of(number: int, values: Iterable[tuple[int, Raw]], commas: int = 0) -> Line:
    cells = {}
    for column, value in values:
        if isinstance(value, str):
            value = value.translate(_INVISIBLE).strip()
        if value != "":
            if column > MAX_COLUMNS:
                raise BadSpreadsheet(
                    _("Row %(number)s has more than %(columns)s columns.")
                    % {"number": number, "columns": MAX_COLUMNS}
                )
            cells[column] = value
    return Line(number, cells, commas)


def letter(column: int) -> str:
    return get_column_letter(column)


def key(word: object) -> str:
    """The same for every spelling of a head or a choice: "Span (m)", "SPAN_M" and "span m"."""
    return re.sub(r"[\s_\-/()\[\]]", "", unicodedata.normalize("NFKC", str(word)[:200]).casefold())


def quoted(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."


def nearest(word: object, known: dict[str, Any], otherwise: str = "") -> str:
    """A hint for an unknown word, from the known ones by `key`."""
    for match in get_close_matches(key(word), known, n=1, cutoff=0.5):
        return _("Did you mean %s?") % repr(known[match])
    return otherwise or _("Known: %s.") % ", ".join(map(str, known.values()))
