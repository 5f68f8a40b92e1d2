"""5.B: the timbers of Tables 5.1 and 5.2."""

import csv
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal


@dataclass(frozen=True)
class Timber:
    """A figure that the book has lost or does not give is None."""

    name: str
    table: str
    best_group: int | None
    worst_group: int | None
    least_kgm3: int | None
    most_kgm3: int | None
    mean_kgm3: int | None
    # Table 5.2 lists it only for parts above the waterline or inside the hull.
    above_water: bool


def _read() -> dict[str, Timber]:
    figures = ("best_group", "worst_group", "least_kgm3", "most_kgm3", "mean_kgm3")
    with Path(__file__).with_name("species.csv").open(encoding="utf-8", newline="") as file:
        return {
            row["species"]: Timber(
                name=row["species"].replace("_", " "),
                table=f"Table {row['table']}",
                above_water=bool(row["above_water"]),
                **{name: int(row[name]) if row[name] else None for name in figures},
            )
            for row in csv.DictReader(file)
        }


TIMBERS = _read()

if TYPE_CHECKING:
    Species = str
else:
    Species = Literal[tuple(sorted(TIMBERS))]
