"""Tables read from CSV and XLSX files as people really save them, and written as XLSX."""

from infrastructure.spreadsheets.cells import BadSpreadsheet, Column, Fault
from infrastructure.spreadsheets.reading import MAX_BYTES, Row, Table, read_table
from infrastructure.spreadsheets.writing import XLSX_TYPE, Notes, write_table

__all__ = [
    "MAX_BYTES",
    "XLSX_TYPE",
    "BadSpreadsheet",
    "Column",
    "Fault",
    "Notes",
    "Row",
    "Table",
    "read_table",
    "write_table",
]
