"""4.2: the timbers of Table 1 and Annex A, by trade name."""

from typing import TYPE_CHECKING, Literal

from rulebooks.tz_wooden_boats.tables import read_csv

LISTED_FOR = {row["use"]: frozenset(row["species"].split()) for row in read_csv("table_1")}

_ANNEX_A = read_csv("annex_a")
# Of several samples under one name the lightest comes last, and so stands.
DENSITIES = {
    row["species"]: int(row["density_kgm3"])
    for row in sorted(_ANNEX_A, key=lambda row: -int(row["density_kgm3"] or 0))
    if row["density_kgm3"]
}

if TYPE_CHECKING:
    Species = str
else:
    Species = Literal[
        tuple(sorted({row["species"] for row in _ANNEX_A}.union(*LISTED_FOR.values())))
    ]


def name_of(species: str) -> str:
    return species.replace("_", " ")
