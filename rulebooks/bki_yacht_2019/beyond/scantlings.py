"""2.F and 2.G: hulls whose scantlings are in other books, and what this one still sets."""

import csv
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from rulebooks.bki_yacht_2019.materials import hull_metal, plate_alloy
from rulebooks.bki_yacht_2019.vessel import HIGH_SPEED_RULES, LARGE_M, METALS, HullMember, Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.readings import Doubt, Reading
from rulebooks.sheet import Sheet

HULL_RULES = "Rules for Hull (Pt.1, Vol.II)"
MINIMUM = Reading(
    "large-minimum-thickness",
    "2.G.2.2.3",
    Doubt.CORRECTED,
    "The table's last part is headed 2.19, and belongs to Table 2.20. As for Table 2.19, its "
    "minimums are neither rounded nor increased by t_k.",
)


class Minimum(NamedTuple):
    """A row of Table 2.20: c·√(L·k) or (a + b·L)·√k, with something added, and a floor."""

    of_root_lk: float
    constant: float
    per_metre: float
    added: float
    least: float


with Path(__file__).with_name("table_2_20.csv").open(encoding="utf-8", newline="") as _file:
    TABLE_2_20 = {name: Minimum(*map(float, row)) for name, *row in list(csv.reader(_file))[1:]}

Element = StrEnum("Element", list(TABLE_2_20))  # type: ignore[misc]
SUPERSTRUCTURE = (
    "non_effective_superstructure_side",
    "non_effective_superstructure_deck",
    "house_wall_lowest_tier",
    "house_wall_upper_tier",
)
Exposure = Literal[
    "general",
    "oil_tank",
    "ballast_or_heavy_oil_tank",
    "under_elastic_house",
    "chain_locker_or_stern_tube",
]
STEEL_ALLOWANCE_MM: dict[Exposure, float] = {
    "general": 0.5,
    "oil_tank": 0.7,
    "ballast_or_heavy_oil_tank": 1.0,
    "under_elastic_house": 1.0,
    "chain_locker_or_stern_tube": 2.0,
}


class LargeYachtPlate(HullMember):
    """Plating of a metal yacht over 48 m: its least thickness and corrosion allowance."""

    kind = "large_yacht_plate"
    hull_materials = METALS

    element: Annotated[Element, Field(description="Its row in Table 2.20.")]
    exposure: Annotated[
        Exposure, Field(description="Any boundary of a tank takes that tank's allowance.")
    ]
    rule_thickness_mm: Annotated[
        Real | None,
        Field(ge=1, le=200, description="By the other book: rounded, and without any allowance."),
    ] = None
    thickness_mm: Thickness = None

    @classmethod
    def out_of_place(cls, yacht: Yacht, /) -> str:
        if not yacht.is_large:
            return f"is for a yacht over {LARGE_M} m."
        return super().out_of_place(yacht)

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        minimum = sheet.citing(MINIMUM, self._minimum(yacht, sheet))
        sheet.at_least(
            "minimum_thickness_mm", minimum, clause="2.G.2.2.3", offered=self.thickness_mm
        )
        fast = yacht.reaches_high_speed
        reason = f"The scantlings are those of the {HIGH_SPEED_RULES if fast else HULL_RULES}."
        if self.rule_thickness_mm is None:
            sheet.refer("thickness_mm", reason, clause="2.G.2.1" if fast else "2.G.2.2.1")
            return
        t = sheet.given("t", self.rule_thickness_mm, "mm", note="by the other book, as stated")
        if yacht.material == "steel":
            t_k = sheet.given("t_k", STEEL_ALLOWANCE_MM[self.exposure], "mm", note="for corrosion")
        else:
            t_k = sheet.given("t_k", 0, "mm", note="needs the protection of 2.B.6")
        sheet.at_least("thickness_mm", sheet.doubted(t + t_k, reason), clause="2.G.2.2.2")

    def _minimum(self, yacht: Yacht, sheet: Sheet) -> Quantity:
        row, metal = TABLE_2_20[self.element], hull_metal(yacht)
        if yacht.superstructure_alloy and self.element in SUPERSTRUCTURE:
            metal = plate_alloy(yacht.superstructure_alloy)
        if self.element == "bulkhead":
            return row.constant * sqrt(235 / metal.R_eH(sheet))
        if row.of_root_lk:
            t = row.of_root_lk * sqrt(yacht.L(sheet) * metal.k(sheet))
            return t + row.added if row.added else t
        if not row.constant:
            return sheet.given("t_min", row.least, "mm", note="Table 2.20")
        size = row.constant + row.per_metre * yacht.L(sheet) if row.per_metre else row.constant
        t = size * sqrt(metal.k(sheet))
        return greatest(t, row.least) if row.least else t


class WoodenMember(HullMember):
    """Part of a traditionally built wooden hull, which an engineer checks by another book."""

    kind = "wooden_member"
    hull_materials = ("wood",)

    thickness_mm: Thickness = None

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        reason = "The scantlings are those of the Peraturan Kapal Kayu (Pt.3, Vol.VI)."
        sheet.refer("thickness_mm", reason, clause="2.F.2")
