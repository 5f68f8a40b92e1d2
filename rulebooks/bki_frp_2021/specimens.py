"""The readings of a test's specimens, typed in one line, and their evaluation by 4.D.4.5."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints

from rulebooks.fields import read_by
from rulebooks.quantities import Quantity, figure, greatest, total
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_A_1_1 = Table("Table A.1.1", Path(__file__).with_name("table_a_1_1.csv"))

SPECIMENS = 5
OFF_SIZE = "The specimens are not to Table A.1.1; the society decides whether the test stands."

_SEPARATOR = re.compile(r"\s*;\s*|,?\s+")
# A comma before exactly three digits could mark thousands, so it is not taken as a decimal point.
_NUMBER = re.compile(r"[0-9]+(\.[0-9]+|,(?![0-9]{3}$)[0-9]+)?")


@lru_cache(maxsize=256)
def parse_series(text: str) -> tuple[float, ...]:
    items = _SEPARATOR.split(text.strip(" ;"))
    for item in items:
        if not _NUMBER.fullmatch(item):
            raise ValueError(
                f"cannot read {item[:30]!r}. Part the values with spaces or semicolons, and write "
                "them with a decimal point and no thousands mark"
            )
    return tuple(float(item.replace(",", ".")) for item in items)


def series_of(low: float, high: float, *counts: int) -> AfterValidator:
    def parse(text: str) -> None:
        values = parse_series(text)
        if len(values) not in counts:
            raise ValueError(f"needs {' or '.join(map(str, counts))} values, not {len(values)}")
        for value in values:
            if not low <= value <= high:
                raise ValueError(f"each must be {figure(low)} to {figure(high)}, not {value:g}")

    return read_by(parse)


def _as_text(value: Any) -> Any:
    # A spreadsheet gives a single value as a number.
    return str(value) if type(value) in (int, float) else value


Series = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=120), BeforeValidator(_as_text)
]
Loads = Annotated[
    Series,
    series_of(20, 1e6, SPECIMENS),
    Field(description="Breaking load of each of the five specimens, parted by spaces."),
]
Breadths = Annotated[
    Series,
    series_of(5, 200, 1, SPECIMENS),
    Field(
        description="Breadth of each specimen, or of all.", examples=["30", "30 30.2 29.8 30 30"]
    ),
]
Thicknesses = Annotated[
    Series,
    series_of(0.5, 100, 1, SPECIMENS),
    Field(description="Thickness of each specimen, or of all.", examples=["8", "8 8.1 7.9 8 8.2"]),
]


def given_each(
    symbol: str, text: str, unit: str, note: str, sheet: Sheet, count: int = SPECIMENS
) -> list[Quantity]:
    """One quantity for each specimen, where a single value stands for them all."""
    values = parse_series(text)
    if len(values) == 1:
        return count * [sheet.given(symbol, values[0], unit, note=note)]
    return [sheet.given(f"{symbol}_{n}", x, unit, note=note) for n, x in enumerate(values, 1)]


def lowest_three(
    symbol: str,
    formula: Callable[..., Quantity],
    *series: Sequence[Quantity],
    clause: str,
    sheet: Sheet,
) -> Quantity:
    """The mean of the lowest three results of a formula over the five specimens."""
    results = [
        sheet.let(f"{symbol}{n}", formula(*readings), "N/mm²", clause=clause)
        for n, readings in enumerate(zip(*series, strict=True), 1)
    ]
    lowest = sorted(results, key=lambda result: result.value)[:3]
    note = f"mean of the lowest three of {', '.join(figure(result.value) for result in results)}"
    return sheet.let(symbol, total(lowest) / 3, "N/mm²", clause="4.D.4.5", note=note)


def judge_breadths(b: Sequence[Quantity], t: Sequence[Quantity], sheet: Sheet) -> None:
    """Table A.1.1 sets the breadth of a bending or shear specimen by its thickness."""
    thickness = sheet.let("t_mean", total(t) / len(t), "mm", note="mean thickness")
    b_0 = sheet.band("b_0", TABLE_A_1_1, "breadth_mm", thickness, "mm", clause="A1.C")
    worst = max(b, key=lambda breadth: abs(breadth.value - b_0.value))
    error = sheet.let("Δb", greatest(worst - b_0, b_0 - worst), "mm", note="greatest departure")
    if not error.known:
        sheet.at_most("breadth_error_mm", error, clause="A1.C")
        return
    sheet.at_most("breadth_error_mm", 0.5, offered=error, clause="A1.C", discretion=OFF_SIZE)
