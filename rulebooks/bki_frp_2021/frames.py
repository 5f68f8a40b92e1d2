"""Section 9: frames, side longitudinals and web frames."""

from typing import Annotated, ClassVar

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import END_PART, Spaced
from rulebooks.bki_frp_2021.scantlings import Demand, Spanning, Stiffener
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.tank_loads import StiffenerBesideTank
from rulebooks.fields import Height
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet

SUPPORTS_APART_M = 2.4
TOO_FAR_APART = "The supports of longitudinals are to be about 2.4 m apart at most."


class UnderSeaLoad(Spanning):
    height_m: Annotated[
        Height, Field(description="Height above base; for a frame, of its lower end.")
    ]

    def fit(self, ship: Ship) -> None:
        super().fit(ship)
        # Sheer can lift the side above the depth amidships, but not by half.
        if self.height_m > 1.5 * ship.depth_m:
            raise Misfit("height_m", f"is far above the deck of a ship {ship.depth_m:g} m deep.")

    def head(self, clause: str, ship: Ship, sheet: Sheet) -> Quantity:
        z = sheet.given("z", self.height_m, "m", note="height above base")
        h = greatest(ship.sea_head(sheet) - z, 0.5 * ship.H(sheet))
        return sheet.let("h", h, "m", clause=clause, note="head")

    def refer_wide_spacing(self, sheet: Sheet) -> None:
        if self.spacing_mm >= 750:
            reason = "At a spacing of 750 mm or more the society considers the structure specially."
            limit = sheet.doubted(sheet.given("a_max", 750, "mm"), reason)
            sheet.at_most("spacing_mm", limit, clause="9.C.2", discretion=reason)

    def refer_long_span(self, clause: str, sheet: Sheet) -> None:
        if self.span_m > SUPPORTS_APART_M:
            sheet.at_most("span_m", SUPPORTS_APART_M, clause=clause, discretion=TOO_FAR_APART)


class SideStiffener(StiffenerBesideTank, Stiffener, UnderSeaLoad):
    hat_clause, tank_clause = "9.D.4", "9.A.2"
    stands_on = "side"

    aft_peak: Annotated[
        bool, Field(description="In the aft peak. The aftmost 0.1 L always counts as that.")
    ] = False

    def in_peak(self, ship: Ship) -> bool:
        """Where 9.C.1.2 limits the spacing."""
        return self.aft_peak or self.from_end(ship) <= END_PART or self.from_bow(ship) <= 0.2


class Frame(SideStiffener):
    """Transverse frame."""

    kind = "frame"
    lies_in = "frame"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        C, clause = (37.5, "9.D.1.2") if self.from_bow(ship) <= 0.15 else (32, "9.D.1.1")
        W = C * self.a(sheet) * self.head("9.D.1.1", ship, sheet) * self.span(sheet) ** 2
        return [Demand("W_F", W, clause), *self.in_tank(sheet)]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        if self.in_peak(ship):
            sheet.at_most("spacing_mm", 500, clause="9.C.1.2")
        else:
            self.refer_wide_spacing(sheet)


class SideLongitudinal(SideStiffener):
    """Side longitudinal below the upper deck."""

    kind = "side_longitudinal"
    lies_in = "side_longitudinal"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        W = 49 * self.a(sheet) * self.head("9.D.2.1", ship, sheet) * self.span(sheet) ** 2
        if not self.amidships(ship):
            W = sheet.citing(readings.SIDE_LONGITUDINAL_ENDS, W)
        if self.from_bow(ship) > 0.15:
            W = self.tapered(W, ship, sheet, to=0.85, clause="9.D.2.2")
        return [Demand("W_L", W, "9.D.2.1"), *self.in_tank(sheet)]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        if self.in_peak(ship):
            reason = "The limit is for frames; the society decides whether longitudinals keep it."
            sheet.at_most("spacing_mm", 500, clause="9.C.1.2", discretion=reason)
        else:
            self.refer_wide_spacing(sheet)
        self.refer_long_span("9.D.3", sheet)


class Support(Stiffener, Spaced):
    """A heavy transverse member that the book spaces, and leaves the society to size."""

    clause: ClassVar[str]

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        reason = (
            f"The book leaves the scantlings of a {self.kind.replace('_', ' ')} to the society."
        )
        return [Demand("W", sheet.referred("W", reason), self.clause)]

    def for_laminate(self, modulus: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return modulus

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        limit = 1000 * SUPPORTS_APART_M
        sheet.at_most("spacing_mm", limit, clause=self.clause, discretion=TOO_FAR_APART)


class WebFrame(Support):
    """Web frame that supports side longitudinals."""

    kind = "web_frame"
    lies_in, stands_on = "frame", "side"
    clause, hat_clause = "9.D.3", "9.D.4"
