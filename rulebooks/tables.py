"""A book's tables: small CSV files of numbers, keyed by their first column."""

import csv
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path

from rulebooks.quantities import Quantity, between, compare, figure


@dataclass(frozen=True)
class Table:
    title: str
    path: Path
    # In a table of bands: whether a limit is in its own band ("not more than") or in the next.
    limits_included: bool = True

    @cached_property
    def columns(self) -> dict[str, list[float]]:
        with self.path.open(encoding="utf-8", newline="") as file:
            heads, *rows = csv.reader(file)
        return {head: [float(row[i]) for row in rows] for i, head in enumerate(heads)}

    @cached_property
    def keys(self) -> list[float]:
        return next(iter(self.columns.values()))

    def interpolate(self, column: str, key: Quantity) -> Quantity | None:
        """The value at a key, or None outside the table: nothing is extrapolated."""
        points = list(zip(self.keys, self.columns[column], strict=True))
        for x, y in points:
            if compare(key.value, x) == 0:
                return Quantity(y, figure(y), figure(y), basis=key.basis)
        for start, end in pairwise(points):
            if start[0] < key.value < end[0]:
                return between(key, start, end)
        return None

    def band(self, column: str, key: Quantity) -> Quantity | None:
        """The value in a table whose keys are the upper limits of bands, or None above them all."""
        for limit, y in zip(self.keys, self.columns[column], strict=True):
            if key <= limit if self.limits_included else key < limit:
                return Quantity(y, figure(y), figure(y), basis=key.basis)
        return None
