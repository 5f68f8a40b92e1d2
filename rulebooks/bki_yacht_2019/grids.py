"""Tables whose cells are words, or are empty where the book gives nothing."""

import csv
from functools import cache
from pathlib import Path


@cache
def grid(name: str) -> dict[str, dict[str, str]]:
    """The cells, by the first column and then by the head."""
    with (Path(__file__).parent / name).open(encoding="utf-8", newline="") as file:
        (_, *heads), *rows = csv.reader(file)
    return {key: dict(zip(heads, cells, strict=True)) for key, *cells in rows}
