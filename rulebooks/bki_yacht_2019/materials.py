"""2.B.2 and 2.B.3: the strengths of steel and aluminium, and their material factor k."""

import csv
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from rulebooks.bki_yacht_2019 import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet, once_a_design

MPA = "N/mm²"
# Table 2.1, without the fatigue assessment that would allow 0.66.
HIGHER_STRENGTH = {315.0: 0.78, 355.0: 0.72, 390.0: 0.68}
# The weakest steel of Table 2.5, and the best annealed alloy of Table 2.6.
WEAKEST_STEEL_MPA = 200
ANNEALED_MPA = {"yield_mpa": 160, "tensile_mpa": 330}
# 2.C.10.1.2
YOUNGS_MODULUS = {"steel": 206_000, "aluminium": 69_000}


class Metal(NamedTuple):
    name: Literal["steel", "aluminium"]
    yield_mpa: float | None
    tensile_mpa: float | None
    # The alloy whose strengths these are, if a table gave them.
    source: str = ""

    def R_eH(self, sheet: Sheet) -> Quantity:
        """The yield stress or, of aluminium, the proof stress."""
        symbol = "R_eH" if self.name == "steel" else "R_p"
        return self._strength(symbol, "yield_mpa", self.yield_mpa, sheet)

    def E(self, sheet: Sheet) -> Quantity:
        return sheet.given("E", YOUNGS_MODULUS[self.name], MPA, clause="2.C.10.1.2")

    def R_m(self, sheet: Sheet) -> Quantity:
        return self._strength("R_m", "tensile_mpa", self.tensile_mpa, sheet)

    def k(self, sheet: Sheet) -> Quantity:
        return _factor(None, sheet, self)

    def judge_strengths(self, sheet: Sheet) -> None:
        """Refer a stated strength that no listed steel, or no listed alloy once welded, has."""
        if self.name == "steel":
            if (self.yield_mpa or WEAKEST_STEEL_MPA) < WEAKEST_STEEL_MPA:
                weak = "So weak a steel needs acceptance. Is it aluminium?"
                sheet.at_least("yield_mpa", WEAKEST_STEEL_MPA, clause="2.B.2.1", discretion=weak)
            return
        strong = "No listed alloy is this strong once welded, so the figure must be justified."
        for field, most in ANNEALED_MPA.items():
            if (getattr(self, field) or 0) > most:
                sheet.at_most(field, most, clause="2.B.3.7.2", discretion=strong)

    def _strength(self, symbol: str, field: str, value: float | None, sheet: Sheet) -> Quantity:
        if value is None:
            return sheet.missing(symbol, f"State {field} of the {self.name}.")
        clause = "2.B.3.4.2" if self.source else ""
        return sheet.given(symbol, value, MPA, clause=clause, note=self.source or self.name)


@once_a_design
def _factor(_: None, sheet: Sheet, metal: Metal) -> Quantity:
    if metal.name == "steel":
        return steel_factor(metal.R_eH(sheet), sheet)
    R_m = metal.R_m(sheet)
    return aluminium_factor(metal.R_eH(sheet), R_m, sheet)


def steel_factor(R_eH: Quantity, sheet: Sheet) -> Quantity:
    if not R_eH.known:
        return R_eH
    if R_eH <= 235:
        return sheet.once("k", 235 / R_eH, clause="2.B.2.1", note="material factor")
    listed = HIGHER_STRENGTH.get(R_eH.value)
    k = 295 / (R_eH + 60) if listed is None else R_eH.choosing(listed)
    k = sheet.once("k", k, clause="2.B.2.2", note="material factor")
    return sheet.citing(readings.STEEL_FACTOR, k)


def aluminium_factor(R_p02: Quantity, R_m: Quantity, sheet: Sheet) -> Quantity:
    k = sheet.once("k", 635 / (R_p02 + R_m), clause="2.B.3.8", note="material factor")
    return sheet.citing(readings.ALUMINIUM_FACTOR, k)


def hull_metal(yacht: Yacht) -> Metal:
    if yacht.material == "steel":
        return Metal("steel", yacht.yield_mpa, yacht.tensile_mpa)
    if yacht.alloy:
        return plate_alloy(yacht.alloy)
    return Metal("aluminium", yacht.yield_mpa, yacht.tensile_mpa)


def plate_alloy(alloy: str) -> Metal:
    return _alloys("table_2_6.csv", "plate")[alloy]


def section_alloy(alloy: str) -> Metal:
    return _alloys("table_2_7.csv", "extrusion")[alloy]


@cache
def _alloys(file: str, product: str) -> dict[str, Metal]:
    """The lower of the welded and the annealed strengths."""
    with Path(__file__).with_name(file).open(encoding="utf-8", newline="") as table:
        _, *rows = csv.reader(table)
    return {
        alloy: Metal("aluminium", float(proof), float(tensile), f"{alloy} {product}, welded")
        for alloy, proof, tensile in rows
    }
