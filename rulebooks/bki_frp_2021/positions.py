"""Where a member lies along the ship. On a boundary it takes the more demanding side."""

from typing import Annotated, ClassVar

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import Position, Real, Spacing
from rulebooks.inputs import Member, Misfit, Zone
from rulebooks.quantities import Quantity, compare
from rulebooks.sheet import Sheet

# As fractions of L: how far the midship part (1.B.5) and the end parts (1.B.6) are from an end.
MIDSHIP_PART = 0.3
END_PART = 0.1

# The least values refuse the usual figures typed in cm, which would ask a tenth of the scantling.
StiffenerSpacing = Annotated[Spacing, Field(ge=100)]
BreadthSupported = Annotated[Spacing, Field(ge=300, description="The breadth that it supports.")]


class Located(Member[Ship]):
    lies_in: ClassVar[Zone | None] = None

    x_m: Position = None

    def fit(self, ship: Ship) -> None:
        if self.x_m is not None and self.x_m > ship.length_m:
            raise Misfit(
                "x_m", f"must be within the length, {ship.length_m:g} m, not {self.x_m:g}."
            )

    def zone(self) -> Zone | None:
        return self.lies_in

    def skin_mm(self) -> float | None:
        """Of a panel, the laminate that it offers to a stiffener standing on it."""
        return None

    def from_bow(self, ship: Ship) -> float:
        """As a fraction of L, rounded so that a position on a boundary is seen to be on it."""
        return 0.5 if self.x_m is None else round(1 - self.x_m / ship.length_m, 9)

    def from_end(self, ship: Ship) -> float:
        """From the nearer end, as a fraction of L."""
        from_bow = self.from_bow(ship)
        return min(from_bow, round(1 - from_bow, 9))

    def amidships(self, ship: Ship) -> bool:
        return self.from_end(ship) >= MIDSHIP_PART

    def tapered(
        self,
        value: Quantity,
        ship: Ship,
        sheet: Sheet,
        *,
        to: float,
        clause: str,
        start: float = MIDSHIP_PART,
        symbol: str = "k_x",
    ) -> Quantity:
        """A midship value, falling linearly from `start` to the share `to` in the end parts."""
        if self.x_m is None or self.from_end(ship) >= start:
            return value
        if self.from_end(ship) <= END_PART:
            return value * sheet.given(symbol, to, clause=clause, note="in an end part")
        L, x = ship.L(sheet), sheet.given("x", self.x_m, "m", note="from the aft end")
        from_end = (L - x) / L if self.from_bow(ship) < 0.5 else x / L
        line = to + (1 - to) * (from_end - END_PART) / (start - END_PART)
        factor = sheet.let(symbol, line, clause=clause, note="reduction toward the end")
        return value * sheet.citing(readings.GRADUAL_REDUCTION, factor)


class Spaced(Located):
    spacing_mm: StiffenerSpacing

    def a(self, sheet: Sheet) -> Quantity:
        return sheet.given("a", self.spacing_mm / 1000, "m", note="spacing")

    def e(self, sheet: Sheet) -> Quantity:
        return sheet.given("e", self.spacing_mm / 1000, "m", note="breadth supported")


class OnBottom(Located):
    slope_deg: Annotated[
        Real | None,
        Field(
            ge=0,
            le=90,
            description="Slope of the bottom here. Forward, a bottom of 15° or less is to be "
            "strengthened (7.D.2); flat if left out.",
        ),
    ] = None

    def forward(self, ship: Ship) -> bool:
        return self.from_bow(ship) <= forward_extent(ship)

    def strengthened(self, ship: Ship) -> bool:
        """Whether this lies in the strengthened bottom forward."""
        return self.forward(ship) and (self.slope_deg is None or self.slope_deg <= 15)

    def refer_increase(self, name: str, ship: Ship, sheet: Sheet) -> None:
        """10.G.2 wants more there than the result `name` asks, and gives no figure."""
        if self.strengthened(ship):
            offered = next(result.offered for result in sheet.results if result.quantity == name)
            reason = "The society decides how much heavier the framing of the bottom forward is."
            sheet.refer(f"increased_{name}", reason, offered=offered, clause="10.G.2")


def forward_extent(ship: Ship) -> float:
    """7.D.2: how far the strengthened bottom reaches from the fore end, as a fraction of L."""
    return 0.3 if compare(ship.speed_kn / ship.length_m**0.5, 1.5) > 0 else 0.25
