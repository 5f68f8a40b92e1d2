"""Tables 3 to 29, and the ways in which a row of one is read."""

import csv
import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from rulebooks.fields import unit_of
from rulebooks.quantities import TOLERANCE, Quantity, between, compare, constant, figure
from rulebooks.sheet import Sheet


def read_csv(name: str) -> list[dict[str, str]]:
    with Path(__file__).with_name(f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@dataclass(frozen=True)
class Table:
    """Cells are kept as printed, as some are blank and some name a gauge or a steel angle."""

    number: int
    keyed_by: str

    @cached_property
    def rows(self) -> list[dict[str, str]]:
        return read_csv(f"table_{self.number}")

    @cached_property
    def keys(self) -> list[float]:
        return [float(row[self.keyed_by]) for row in self.rows]

    def around(self, key: float) -> list[dict[str, str]]:
        """The row of a key, the two rows that it lies between, or none."""
        at = bisect_left(self.keys, key * (1 - TOLERANCE / 2))
        if at < len(self.keys) and compare(self.keys[at], key) == 0:
            return [self.rows[at]]
        return self.rows[at - 1 : at + 1] if 0 < at < len(self.keys) else []


@cache
def table(number: int, keyed_by: str) -> Table:
    return Table(number, keyed_by)


class Row:
    """A table at one key. A figure beyond the table, or in a blank cell, is referred."""

    def __init__(self, table: Table, key: Quantity, sheet: Sheet, clause: str) -> None:
        self.table, self.key, self.sheet, self.clause = table, key, sheet, clause
        self.title = f"Table {table.number}"
        self.printed = table.around(key.value) if key.known else []

    def read(self, symbol: str, column: str) -> Quantity:
        if not self.has(column):
            return self._gone(symbol)
        values = [float(row[column]) for row in self.printed]
        return self._write(symbol, values, unit_of(column), self.title)

    def next_up(self, symbol: str, column: str) -> Quantity:
        """A count or a size of fastening: the greater of the rows either side."""
        if not self.has(column):
            return self._gone(symbol)
        row = max(self.printed, key=lambda row: float(row[column]))
        gauge = row.get(column.removesuffix("mm") + "gauge")
        note = f"{self.title}, gauge {gauge}" if gauge else self.title
        return self._write(symbol, [float(row[column])], unit_of(column), note)

    def next_down(self, symbol: str, column: str) -> Quantity:
        """A wire gauge, which falls as the wire thickens."""
        if not self.has(column):
            return self._gone(symbol)
        return self._write(symbol, [min(float(r[column]) for r in self.printed)], "", self.title)

    def angle(self, symbol: str, column: str, thinned: float = 1) -> Quantity:
        """The section modulus of the table's steel angle, with its thickness × `thinned`."""
        if not self.has(column):
            return self._gone(symbol)
        angles = [row[column] for row in self.printed]
        sizes = [map(float, angle.split("x")) for angle in angles]
        moduli = [angle_modulus(h, b, thinned * t) for h, b, t in sizes]
        note = f"{self.title}, angle {' to '.join(angles)}"
        if thinned != 1:
            note += f", at {thinned:g} of its thickness"
        return self._write(symbol, moduli, "cm³", note)

    def has(self, column: str) -> bool:
        return bool(self.printed) and all(row[column] for row in self.printed)

    def _write(self, symbol: str, values: list[float], unit: str, note: str) -> Quantity:
        if len(values) == 1:
            found = self.key.choosing(constant(values[0]))
        else:
            keys = [float(row[self.table.keyed_by]) for row in self.printed]
            found = between(self.key, (keys[0], values[0]), (keys[1], values[1]))
        return self.sheet.let(symbol, found, unit, clause=self.clause, note=note)

    def _gone(self, symbol: str) -> Quantity:
        key, keys = self.key, self.table.keys
        if not key.known:
            return Quantity(math.nan, symbol, "?", basis=key.basis)
        at = f"{key.formula} = {figure(key.value)}"
        reason = (
            f"{self.title} gives no figure for this at {at}."
            if self.printed
            else f"{at} is outside {self.title}, which runs from {keys[0]:g} to {keys[-1]:g}."
        )
        return key.choosing(self.sheet.referred(symbol, reason))


def angle_modulus(depth: float, flange: float, thickness: float) -> float:
    """In cm³, of an angle with square corners and no plating, bent in the plane of its depth."""
    h, b, t = depth, flange - thickness, thickness
    area = t * (h + b)
    axis = t * (h * h + b * t) / 2 / area
    inertia = t * (h**3 + b * t * t) / 3 - area * axis**2
    return inertia / (h - axis) / 1000
