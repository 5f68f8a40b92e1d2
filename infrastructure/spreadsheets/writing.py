"""A table as an XLSX file that is pleasant to fill in, and that `read_table` reads back."""

import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from infrastructure.spreadsheets.cells import Column, letter

XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_LAST_ROW = 1_048_576
_MAX_WIDTH = 60
_MAX_HINT = 255
_TEXT = "@"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Notes:
    """A further sheet, for people to read."""

    title: str
    heads: Sequence[str]
    rows: Sequence[Sequence[Any]]


def write_table(
    title: str,
    columns: Sequence[Column],
    rows: Iterable[Mapping[str, Any]],
    notes: Sequence[Notes] = (),
) -> bytes:
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = title
    names = [column.name for column in columns]
    _fill(sheet, names, ([row.get(name) for name in names] for row in rows))
    sheet.freeze_panes = "B2"
    for note in notes:
        page = workbook.create_sheet(note.title)
        _fill(page, note.heads, note.rows)
        page.freeze_panes = "A2"
        wrapped = Alignment(wrap_text=True, vertical="top", horizontal="left")
        for cells in page.iter_rows():
            for cell in cells:
                cell.alignment = wrapped
    # A list written into the drop-down itself is limited to 255 characters.
    lists = workbook.create_sheet("Choices")
    lists.sheet_state = "hidden"
    for at, column in enumerate(columns, 1):
        _guide(sheet, lists, at, column)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def _fill(sheet: Worksheet, heads: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    widths = [len(head) for head in heads]
    for at, head in enumerate(heads, 1):
        cell = _put(sheet, 1, at, head)
        cell.font = Font(name="Calibri", size=11, bold=True)
        cell.fill = PatternFill("solid", fgColor="E4EAF1")
    for number, row in enumerate(rows, 2):
        for at, value in enumerate(row, 1):
            if value is not None and value != "":
                _put(sheet, number, at, value)
                widths[at - 1] = max(widths[at - 1], len(str(value)))
    for at, width in enumerate(widths, 1):
        sheet.column_dimensions[letter(at)].width = min(width + 3, _MAX_WIDTH)


def _put(sheet: Worksheet, row: int, column: int, value: Any) -> Cell:
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    if isinstance(value, bool):
        value = "yes" if value else "no"
    if isinstance(value, int) or (isinstance(value, float) and math.isfinite(value)):
        # openpyxl would print 16 digits, and a float can need 17.
        cell.value, cell.data_type = repr(value), "n"
    else:
        # openpyxl would take "=1+1" for a formula and "#N/A" for an error.
        cell.value, cell.data_type = _NOT_XML.sub("\ufffd", str(value)), "s"
        cell.number_format = _TEXT
    return cell


def _guide(sheet: Worksheet, lists: Worksheet, at: int, column: Column) -> None:
    """Give a column its drop-down, its hint, and a format that leaves typed text alone."""
    name = letter(at)
    choices = ("yes", "no") if column.type == "flag" else column.choices
    dimension = sheet.column_dimensions[name]
    if column.type == "text":
        dimension.number_format = _TEXT
        dimension.width = max(dimension.width, 26)
    if not (choices or column.hint):
        return
    validation = DataValidation(allow_blank=True, sqref=f"{name}2:{name}{_LAST_ROW}")
    if column.hint:
        validation.prompt, validation.showInputMessage = column.hint[:_MAX_HINT], True
    if choices:
        for number, choice in enumerate(choices, 1):
            _put(lists, number, at, choice)
        validation.type, validation.showErrorMessage = "list", True
        validation.formula1 = f"{lists.title}!${name}$1:${name}${len(choices)}"
        dimension.width = max(dimension.width, *(len(str(choice)) + 3 for choice in choices))
    sheet.add_data_validation(validation)
