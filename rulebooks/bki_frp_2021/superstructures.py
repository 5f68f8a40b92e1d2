"""Sections 16.B.1 and 17.A.4.2.1: the walls of superstructures, deckhouses and casings."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_frp_2021.positions import Spaced
from rulebooks.bki_frp_2021.scantlings import Demand, Plating, Stiffener
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.quantities import Quantity, constant
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_16_1 = Table("Table 16.1", Path(__file__).with_name("table_16_1.csv"))


class OnWall(Spaced):
    lies_in = "superstructure"

    def tabled(self, symbol: str, wall: str, unit: str, ship: Ship, sheet: Sheet) -> Quantity:
        column = f"{'front' if wall == 'front' else 'other'}_{unit.replace('³', '3')}"
        value = sheet.band(
            f"{symbol}_500", TABLE_16_1, column, ship.L(sheet), unit, clause="16.B.1"
        )
        return value * sheet.given("a", self.spacing_mm, "mm", note="spacing") / 500


class OnSuperstructure(OnWall):
    wall: Annotated[Literal["front", "side", "aft"], Field(description="Which wall this is.")]

    def features(self) -> set[str]:
        return {"superstructures"}


class SuperstructureWall(Plating, OnSuperstructure):
    """End bulkhead of a superstructure, or wall of a deckhouse."""

    kind = "superstructure_wall"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        return [Demand("t", self.tabled("t", self.wall, "mm", ship, sheet), "16.B.1")]


class SuperstructureStiffener(Stiffener, OnSuperstructure):
    """Stiffener on the end bulkhead of a superstructure or the wall of a deckhouse."""

    kind = "superstructure_stiffener"
    stands_on = "superstructure"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        return [Demand("W", self.tabled("W", self.wall, "cm³", ship, sheet), "16.B.1")]


class OnCasing(OnWall):
    wall: Annotated[
        Literal["front", "side", "aft", "top"], Field(description="Which wall this is, or the top.")
    ]


class Casing(Plating, OnCasing):
    """Laminate of an exposed machinery casing."""

    kind = "casing"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        return [Demand("t", self.tabled("t", self.wall, "mm", ship, sheet), "17.A.4.2.1")]

    def required(self, ship: Ship, sheet: Sheet) -> Demand:
        if self.wall == "top":
            return Demand("t", constant(4), "17.A.4.2.1")
        return super().required(ship, sheet)


class CasingStiffener(Stiffener, OnCasing):
    """Stiffener of an exposed machinery casing."""

    kind = "casing_stiffener"
    stands_on = "superstructure"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        if self.wall == "top":
            return [Demand("W", constant(24), "17.A.4.2.1")]
        return [Demand("W", self.tabled("W", self.wall, "cm³", ship, sheet), "17.A.4.2.1")]

    def for_laminate(self, modulus: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return modulus if self.wall == "top" else super().for_laminate(modulus, ship, sheet)
