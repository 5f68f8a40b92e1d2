"""The book's tables. One with named rows is read by row, then column, and has no empty cells."""

import csv
from pathlib import Path

from rulebooks.tables import Table

_HERE = Path(__file__).parent


def _named(file_name: str) -> dict[str, dict[str, float]]:
    with (_HERE / file_name).open(encoding="utf-8", newline="") as file:
        (_, *heads), *rows = csv.reader(file)
    return {
        name: {head: float(cell) for head, cell in zip(heads, cells, strict=True) if cell}
        for name, *cells in rows
    }


WAVE_HEIGHTS = _named("table_1_1.csv")
LDPE_AND_MDPE = _named("table_2_2.csv")
HDPE = _named("table_2_3.csv")
# The unnumbered tables of 3.C.2.1.1 and 3.C.2.2.2.
MATERIALS = _named("table_3_c_2.csv")
PRESSURE_FACTORS = {
    "bottom": Table("Table 3.1", _HERE / "table_3_1.csv"),
    "side": Table("Table 3.2", _HERE / "table_3_2.csv"),
}
# The last band of these three has no end, which their files give as 9999.
SINGLE_ENGINE = Table("Table A.1", _HERE / "table_a_1.csv")
TWIN_ENGINES = Table("Table A.2", _HERE / "table_a_2.csv")
OPENED_TANKS = Table("Table A.3", _HERE / "table_a_3.csv")
TEST_WEIGHTS = _named("table_a_4.csv")
TEST_LOADS = _named("table_a_5.csv")
DENSITIES = _named("table_a_6.csv")
TEST_PRESSURES = _named("table_a_8.csv")
