"""XLSX files, read as their author saw them."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from infrastructure.phrases import gettext as _
from infrastructure.phrases import grouped
from infrastructure.spreadsheets.cells import BadSpreadsheet, Line, Raw, Unusable, line_of

MAX_EXPANDED_BYTES = 20 * 1024 * 1024
# Cells that are merely formatted count too, as each takes time to read.
MAX_CELLS = 2_000_000
MAX_SHEETS = 50
# Of XML. Those outside the cells, such as styles, each become a far larger object when read.
MAX_ELEMENTS, MAX_OTHER_ELEMENTS = 1_000_000, 100_000

_OF_A_CELL = re.compile(rb"<(?:\w+:)?(?:row|c|v|f|is|si|t)[\s>/]")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})(\d+):[A-Z]+(\d+)""")
_UNWORKED = Unusable(
    "has a formula with no saved result. Open the file in a spreadsheet program and save it."
)


def read_sheets(content: bytes) -> dict[str, Iterator[Line]]:
    """The lines of each visible sheet, by title. They are read only as they are asked for."""
    with _reading():
        parts = _unpack(content)
        values = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        if len(values.worksheets) > MAX_SHEETS:
            raise BadSpreadsheet(
                _("A workbook is limited to %(sheets)s sheets.") % {"sheets": MAX_SHEETS}
            )
        sheets: list[Any] = [s for s in values.worksheets if s.sheet_state == "visible"]
        # openpyxl's streaming reader reports no merged cells, so they are found in the source.
        sources = {sheet.title: parts[sheet._worksheet_path] for sheet in sheets}
        has_formulas = any(map(_FORMULA.search, sources.values()))
        formulas = load_workbook(io.BytesIO(content), read_only=True) if has_formulas else None
        return {
            sheet.title: _fill_merged(
                _lines(sheet, formulas[sheet.title] if formulas else None), sources[sheet.title]
            )
            for sheet in sheets
        }


@contextmanager
def _reading() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            yield
    except BadSpreadsheet:
        raise
    # A damaged file can make zipfile, the XML parser or openpyxl raise almost anything.
    except Exception as error:
        raise BadSpreadsheet(_("The XLSX file is damaged. Save it again, or as CSV.")) from error


def _unpack(content: bytes) -> dict[str, bytes]:
    with ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        if "content.xml" in names:
            raise BadSpreadsheet(_("This is an OpenDocument (.ods) file. Save it as XLSX or CSV."))
        if not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in names):
            raise BadSpreadsheet(_("This is not a CSV or XLSX file. Save it as one of those."))
        if sum(entry.file_size for entry in archive.infolist()) > MAX_EXPANDED_BYTES:
            raise BadSpreadsheet(
                _(
                    "The workbook expands to more than %(megabytes)s MB. Copy the table alone "
                    "into a new file."
                )
                % {"megabytes": MAX_EXPANDED_BYTES // 2**20}
            )
        parts = {}
        for entry in archive.infolist():
            # Asking for no more than the stated size keeps an entry that lies about it small.
            with archive.open(entry) as file:
                parts[entry.filename] = file.read(entry.file_size)
    if any(b"<!ENTITY" in part for part in parts.values()):
        raise BadSpreadsheet(_("The workbook declares XML entities. Save it again, or as CSV."))
    if _is_too_intricate(list(parts.values())):
        raise BadSpreadsheet(
            _("The workbook has too many cells or styles. Copy the table alone into a new file.")
        )
    return parts


def _is_too_intricate(parts: list[bytes]) -> bool:
    elements = sum(part.count(b"<") - part.count(b"</") for part in parts)
    if elements > MAX_ELEMENTS:
        return True
    of_cells = sum(1 for part in parts for _match in _OF_A_CELL.finditer(part))
    return elements - of_cells > MAX_OTHER_ELEMENTS


def _lines(sheet: Any, formulas: Any) -> Iterator[Line]:
    written = _rows(formulas) if formulas else None
    for number, row in _rows(sheet):
        sources = next(written)[1] if written else row
        values = (
            (column, _UNWORKED if cell.value is None else _value(cell))
            for column, (cell, source) in enumerate(zip(row, sources, strict=True), 1)
            # A formula that gives empty text has the type "str" and no value.
            if cell.value is not None or (source.data_type == "f" and cell.data_type != "str")
        )
        with _reading():
            line = line_of(number, values)
        if line.cells:
            yield line


def _rows(sheet: Any) -> Iterator[tuple[int, Any]]:
    # Some programs state the wrong size, which would cut rows off unseen.
    sheet.reset_dimensions()
    rows = enumerate(sheet.iter_rows(), 1)
    cells = 0
    while True:
        with _reading():
            found = next(((n, row) for n, row in rows if row or n > MAX_CELLS), None)
        if found is None:
            return
        cells += len(found[1])
        if cells + found[0] > MAX_CELLS:
            raise BadSpreadsheet(
                _(
                    "Sheet %(title)r has more than %(cells)s cells. Copy the table alone into a "
                    "new file."
                )
                % {"title": sheet.title, "cells": grouped(MAX_CELLS)}
            )
        yield found


def _value(cell: Any) -> Raw:
    if cell.data_type == "e":
        return Unusable(
            f"shows the error {str(cell.value)[:20]}. Mend its formula or type a value."
        )
    if cell.data_type == "d":
        return Unusable(
            f"holds a date or a time ({str(cell.value).removesuffix(' 00:00:00')}). "
            "Format the cell as a number or as text, and type it again."
        )
    value: Raw = cell.value
    if cell.data_type == "n" and re.fullmatch(r"[#0.,\s]+%", cell.number_format):
        # 30 % is stored as 0.3. An exponent keeps the decimal mark beyond doubt.
        return f"{cell.value * 100:.14e}%"
    return value


def _fill_merged(lines: Iterator[Line], source: bytes) -> Iterator[Line]:
    """A cell merged down several rows belongs to each of them."""
    ends = {
        (column_index_from_string(column.decode()), int(first)): int(last)
        for column, first, last in _MERGED.findall(source)
    }
    spans: dict[int, tuple[int, Raw]] = {}
    for line in lines:
        spans = {column: span for column, span in spans.items() if span[0] >= line.number}
        for column, value in line.cells.items():
            if last := ends.get((column, line.number)):
                spans[column] = last, value
        line.cells.update({column: value for column, (_last, value) in spans.items()})
        yield line
