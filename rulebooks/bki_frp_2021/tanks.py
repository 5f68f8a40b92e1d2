"""Section 14: the walls of deep tanks, which may be watertight bulkheads as well (14.A.3.1)."""

from typing import Annotated

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.bulkheads import (
    Bulkhead,
    BulkheadGirder,
    BulkheadPanel,
    BulkheadStiffener,
    OnBulkhead,
    PlywoodBulkhead,
    SandwichBulkhead,
)
from rulebooks.bki_frp_2021.scantlings import Demand, governing
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.tank_loads import (
    TankHead,
    plate_head,
    tank_head,
    tank_plate,
    tank_stiffener,
)
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

Subdivision = Annotated[
    bool, Field(description="Also part of a watertight bulkhead of Section 13; yes if left out.")
]


class OnTank(OnBulkhead):
    tank_head_m: TankHead

    def features(self) -> set[str]:
        return super().features() | {"deep_tanks"}


class TankPanel(BulkheadPanel, OnTank):
    def h(self, sheet: Sheet) -> Quantity:
        return plate_head(super().h(sheet), self.tank_head_m, sheet)

    def single_skin(self, h: Quantity, sheet: Sheet) -> Demand:
        demands = [Demand("t_tank", tank_plate(self.a(sheet), h), "14.B.1")]
        # With 12 against 13, only a collision bulkhead can ask more than the tank does.
        if self.collision:
            demands.append(super().single_skin(super().h(sheet), sheet)._replace(symbol="t_Bhd"))
        return governing("t_f", "mm", demands, sheet)


class TankBulkhead(TankPanel, Bulkhead):
    """Single skin wall of a deep tank."""

    kind = "tank_bulkhead"


class SandwichTankBulkhead(TankPanel, SandwichBulkhead):
    """Sandwich wall, top or bottom of a deep tank."""

    kind = "sandwich_tank_bulkhead"
    total_clause, skin_clause, least_skin_mm = "14.B.2.1", "14.B.2.2", 2.5

    def skin(self, C_4: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return sheet.citing(readings.TANK_SKINS, super().skin(C_4, ship, sheet))


class PlywoodTankBulkhead(TankPanel, PlywoodBulkhead):
    """Wall of a deep tank, of structural plywood."""

    kind = "plywood_tank_bulkhead"
    clause = "14.B.2.3"


class TankStiffener(BulkheadStiffener, OnTank):
    """Stiffener on the wall of a deep tank."""

    kind = "tank_stiffener"
    hat_clause = "14.B.2.6"

    subdivision: Subdivision = True

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        W = tank_stiffener(self, tank_head(self.tank_head_m, sheet), self.ends, sheet)
        watertight = super().demands(ship, sheet) if self.subdivision or self.collision else []
        return [Demand("W_tank", W, "14.B.2.4"), *watertight]


class TankGirder(BulkheadGirder, OnTank):
    """Girder in a deep tank. Its spacing is the breadth that it supports."""

    kind = "tank_girder"
    hat_clause = "14.B.2.6"

    subdivision: Subdivision = True

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        W = 42 * self.e(sheet) * tank_head(self.tank_head_m, sheet) * self.span(sheet) ** 2
        watertight = super().demands(ship, sheet) if self.subdivision or self.collision else []
        return [Demand("W_tank", W, "14.B.2.5"), *watertight]
