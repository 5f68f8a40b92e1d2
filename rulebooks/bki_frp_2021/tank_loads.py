"""Section 14's formulas, and the members of the hull that may also bound a deep tank."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import Spaced
from rulebooks.bki_frp_2021.scantlings import Demand, Spanning
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import Real
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet

_TANK_HEAD = "Up to midway between the top of the tank and the top of its overflow pipe"

TankHead = Annotated[Real, Field(ge=0.05, le=20, description=f"{_TANK_HEAD}.")]
Ends = Annotated[
    Literal["fixed", "supported"],
    Field(description="Fixed if both ends are bracketed; supported (sniped) if left out."),
]


def tank_head(value: float, sheet: Sheet) -> Quantity:
    return sheet.given("h_t", value, "m", note="to midway between tank top and overflow")


def plate_head(to_deck: Quantity, in_tank: float, sheet: Sheet) -> Quantity:
    h = greatest(to_deck, tank_head(in_tank, sheet))
    return sheet.citing(readings.TANK_HEAD, sheet.let("h_R", h, "m", note="head taken"))


def tank_plate(a: Quantity, h: Quantity) -> Quantity:
    """14.B.1"""
    return 13 * a * sqrt(h)


def tank_stiffener(member: Spanning, h: Quantity, ends: Ends, sheet: Sheet) -> Quantity:
    C = sheet.given("C_t", 28 if ends == "fixed" else 42, clause="14.B.2.4", note=f"{ends} ends")
    return C * member.a(sheet) * h * member.span(sheet) ** 2


class BesideTank(Spaced):
    tank_head_m: Annotated[
        Real | None,
        Field(ge=0.05, le=20, description=f"{_TANK_HEAD}, if this bounds a deep tank."),
    ] = None

    def features(self) -> set[str]:
        return super().features() | (set() if self.tank_head_m is None else {"deep_tanks"})


class PlateBesideTank(BesideTank):
    head_m: Annotated[
        Real | None,
        Field(
            ge=0,
            le=20,
            description="In a tank: from the lower edge to the upper deck at the centre line. If "
            "left out, the ship's depth for any panel below the upper deck.",
        ),
    ] = None

    def below_upper_deck(self) -> bool:
        return True

    def in_tank(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        if self.tank_head_m is None:
            return []
        if self.head_m is None and self.below_upper_deck():
            to_deck = ship.H(sheet)
        else:
            to_deck = sheet.given("h", self.head_m or 0, "m", note="head to the upper deck")
        thickness = tank_plate(self.a(sheet), plate_head(to_deck, self.tank_head_m, sheet))
        return [Demand("t_tank", thickness, "14.B.2.7")]


class StiffenerBesideTank(BesideTank, Spanning):
    # The clause that makes such a member a tank stiffener as well.
    tank_clause: ClassVar[str]

    ends: Annotated[
        Ends, Field(description="In a tank: fixed if both ends are bracketed, else supported.")
    ] = "supported"

    def in_tank(self, sheet: Sheet) -> list[Demand]:
        if self.tank_head_m is None:
            return []
        modulus = tank_stiffener(self, tank_head(self.tank_head_m, sheet), self.ends, sheet)
        return [Demand("W_tank", modulus, self.tank_clause)]
