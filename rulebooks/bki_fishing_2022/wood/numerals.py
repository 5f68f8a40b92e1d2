"""2.C.1.2.1: the scantling numerals, and the tables that they lead into."""

from itertools import pairwise
from pathlib import Path

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.quantities import Quantity, between, compare
from rulebooks.readings import Reading
from rulebooks.sheet import Sheet
from rulebooks.tables import Table


def table(number: str, part: str = "", *, limits_included: bool = True) -> Table:
    stem = "_".join(filter(None, ("table", *number.split("."), part)))
    return Table(f"Table {number}", Path(__file__).with_name(f"{stem}.csv"), limits_included)


SHELL = table("2.22")


def transverse(boat: Boat, sheet: Sheet) -> Quantity:
    numeral = boat.B(sheet) / 3 + boat.H_1(sheet)
    return sheet.once("N_t", numeral, "m", clause="2.C.1.2.1", note="transverse numeral")


def longitudinal(boat: Boat, sheet: Sheet) -> Quantity:
    numeral = boat.L(sheet) * transverse(boat, sheet)
    return sheet.once("N_l", numeral, "m²", clause="2.C.1.2.1", note="longitudinal numeral")


def frame_spacing(boat: Boat, sheet: Sheet) -> Quantity:
    N_l = longitudinal(boat, sheet)
    return sheet.lookup("a_0", SHELL, "spacing_mm", N_l, "mm", clause="2.C.5.1")


def modulus(
    sheet: Sheet,
    source: Table,
    column: str,
    key: Quantity,
    *,
    clause: str,
    doubts: dict[tuple[str, float], Reading],
) -> Quantity:
    """W for a spacing of 100 mm, from a table in which some cells have two readings."""
    for rows in pairwise(zip(source.keys, source.columns[column], strict=True)):
        start, end = rows
        if start[0] <= key <= end[0] and any((column, x) in doubts for x, _ in rows):
            first, second = (
                (
                    x,
                    sheet.either("W_cell", doubts[column, x], "cm³")
                    if (column, x) in doubts
                    else y,
                )
                for x, y in rows
            )
            W = between(key, first, second)
            return sheet.let("W_100", W, "cm³", clause=clause, note=source.title)
    return sheet.lookup("W_100", source, column, key, "cm³", clause=clause)


def banded(
    sheet: Sheet, symbol: str, source: Table, column: str, key: Quantity, unit: str, clause: str
) -> Quantity:
    """A band's value. A limit belongs to the heavier band, but the last has only its own."""
    if not key.known:
        return key
    if compare(key.value, source.keys[-1]) == 0:
        return sheet.lookup(symbol, source, column, key, unit, clause=clause)
    return sheet.band(symbol, source, column, key, unit, clause=clause)
