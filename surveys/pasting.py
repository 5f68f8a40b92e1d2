"""Measurements pasted from a spreadsheet: a row for each reading, or a column for each size."""

import re
from collections.abc import Collection
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from approval.models import Project
from infrastructure.spreadsheets import BadSpreadsheet, Column, Table, read_table
from infrastructure.spreadsheets.cells import key, quoted
from infrastructure.spreadsheets.values import convert, decimal_mark
from rulebooks.fields import unit_of
from surveys import figures
from surveys.gauges import MAX_ROWS, Gauge, refuse

MAX_CHARACTERS = 500_000
HEADS = ("member", "field", "value")


def parse(project: Project, text: str, typed_with: Collection[str] = ()) -> list[dict[str, Any]]:
    """Rows of member, field and value, or ValidationError with the row of each fault."""
    if len(text) > MAX_CHARACTERS:
        message = _("Paste at most %(count)d rows at once.") % {"count": MAX_ROWS}
        raise ValidationError({"measurements": message})
    if not text.strip():
        return []
    gauge = Gauge(project)
    table, added = _table(text, gauge)
    faults = [(fault.row, fault.message) for fault in table.faults]
    faults += _above_header(text, table.header_row, gauge)
    cells = []
    for row in table.rows:
        sizes = {name: raw for name, raw in row.values.items() if name not in HEADS}
        member = row.values.get("member", "")
        try:
            if "value" in row.values:
                name = gauge.field(row.values.get("field", ""))
                cells.append((row.number, member, name, row.values["value"]))
            elif "field" in row.values:
                raise ValueError(_("The value is missing."))
            elif member and not sizes and key(member) not in gauge.members:
                # Such as a line whose cells are parted otherwise than those of the rest.
                raise ValueError(_("%(text)s has no value beside it.") % {"text": quoted(member)})
        except ValueError as error:
            faults.append((row.number, str(error)))
        cells += [(row.number, member, gauge.field(name), raw) for name, raw in sizes.items()]

    columns = {name: Column(name, "number", unit=unit_of(name)) for name in gauge.yardstick.fields}
    mark = decimal_mark((raw, columns[name]) for _row, _member, name, raw in cells)
    if mark != figures.agreed_mark(typed_with):
        mark = ""  # One 6.5 among figures typed by hand does not prove that 1.200 is 1.2.
    rows = []
    for number, member, name, raw in cells:
        try:
            if not mark and (question := figures.doubt(raw)):
                raise ValueError(question)
            value = convert(raw, columns[name], mark)
        except ValueError as error:
            faults.append((number, _("The value %(fault)s") % {"fault": error}))
        else:
            rows.append((number - added, {"member": member, "field": name, "value": value}))
    line = _("Row %(row)d: %(fault)s")
    refuse([line % {"row": row - added, "fault": fault} for row, fault in sorted(faults)])
    if not rows:
        refuse([_("The table has no readings.")])
    return [dict(zip(HEADS, reading[:3], strict=True)) for reading in gauge.read_all(rows)]


def _table(text: str, gauge: Gauge) -> tuple[Table, int]:
    """The table as text cells, and how many lines were put before it to head its columns."""
    columns = [Column("member", required=True), Column("field"), Column("value")]
    columns += [Column(spelling) for spelling in gauge.spellings]
    added = int("member" not in _cells(text))
    if added:
        separator = next((mark for mark in "\t;|" if mark in text), ",")
        text = f"{separator.join(HEADS)}\n{text}"
    try:
        return read_table(text.encode(errors="replace"), columns, max_rows=MAX_ROWS), added
    except BadSpreadsheet as error:
        raise ValidationError({"measurements": str(error)}) from None


def _above_header(text: str, header_row: int, gauge: Gauge) -> list[tuple[int, str]]:
    """Lines above the header are passed over as a title, which must not befall a reading."""
    known = gauge.members.keys() | gauge.spellings.keys()
    return [
        (number, _("This reading stands above the header. Move it below."))
        for number, line in enumerate(text.splitlines()[: header_row - 1], 1)
        if any(map(str.isdigit, line)) and known & _cells(line)
    ]


def _cells(text: str) -> set[str]:
    return {key(cell.strip(' "\ufeff')) for cell in re.split(r"[\t;|,\r\n]", text[:10_000])}
