"""Section 13: watertight bulkheads."""

from typing import Annotated, ClassVar

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import BreadthSupported, Spaced
from rulebooks.bki_frp_2021.sandwich import Sandwich
from rulebooks.bki_frp_2021.scantlings import Demand, Plating, Spanning, Stiffener
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.tank_loads import Ends
from rulebooks.fields import Head, Position, Real, Thickness
from rulebooks.quantities import Quantity, cbrt, greatest, sqrt
from rulebooks.results import Claim
from rulebooks.sheet import Sheet


class OnBulkhead(Spaced):
    head_m: Head
    collision: Annotated[bool, Field(description="Of the collision bulkhead.")] = False

    def c_Bhd(self, sheet: Sheet) -> Quantity:
        if self.collision:
            return sheet.given("c_Bhd", 1.25, note="collision bulkhead")
        return sheet.given("c_Bhd", 1, note="not the collision bulkhead")


class BulkheadPanel(OnBulkhead):
    x_m: Annotated[
        Position,
        Field(
            description="Forward of the aft end of the rule length; judged on a collision bulkhead."
        ),
    ] = None
    head_m: Annotated[
        Head, Field(description="From the lower edge to the upper deck at the centre line.")
    ]

    def h(self, sheet: Sheet) -> Quantity:
        return sheet.given("h", self.head_m, "m", note="head to the upper deck")

    def single_skin(self, h: Quantity, sheet: Sheet) -> Demand:
        return Demand("t_f", 12 * self.c_Bhd(sheet) * self.a(sheet) * sqrt(h), "13.B.1")

    def judge_position(self, ship: Ship, sheet: Sheet) -> None:
        if not self.collision or self.x_m is None:
            return
        L, x = ship.L(sheet), sheet.given("x", self.x_m, "m", note="from the aft end")
        d = sheet.let("d", L - x, "m", note="from the stem")
        sheet.at_least("least_distance_from_stem_m", 0.05 * L, offered=d, clause="13.A.1")
        sheet.at_most("greatest_distance_from_stem_m", 0.13 * L, offered=d, clause="13.A.1")


class Bulkhead(BulkheadPanel, Plating):
    """Single skin watertight bulkhead."""

    kind = "bulkhead"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        return [self.single_skin(self.h(sheet), sheet)]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        self.judge_position(ship, sheet)


class SandwichBulkhead(BulkheadPanel, Sandwich):
    """Sandwich watertight bulkhead."""

    kind = "sandwich_bulkhead"
    total_clause, skin_clause, least_skin_mm = "13.B.2.1", "13.B.2.2", 2.4

    def total(self, C_1: Quantity, C_2: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        h = self.h(sheet)
        _, single, clause = self.single_skin(h, sheet)
        t_f = sheet.let("t_f", single, "mm", clause=clause, note="as a single skin")
        return greatest(C_1 * self.a(sheet) * h, C_2 * t_f)

    def skin(self, C_4: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return 3.6 * cbrt(C_4 * (self.a(sheet) * self.h(sheet)) ** 4)

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        self.judge_position(ship, sheet)


class PlywoodBulkhead(BulkheadPanel):
    """Watertight bulkhead of structural plywood."""

    kind = "plywood_bulkhead"
    clause: ClassVar[str] = "13.B.2.3"

    plywood_strength_mpa: Annotated[
        Real, Field(ge=5, le=150, description="Bending strength of the plywood.")
    ]
    thickness_mm: Thickness = None

    def skin_mm(self) -> float:
        """1.C.4.4 counts only FRP with a stiffener."""
        return 0

    def claims(self) -> list[Claim]:
        key, subject = f"plywood_strength_mpa:{self.name}", f"Bending strength of {self.name}"
        return [Claim(key, subject, self.plywood_strength_mpa, "N/mm²", self.clause)]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        _, single, clause = self.single_skin(self.h(sheet), sheet)
        t_f = sheet.let("t_f", single, "mm", clause=clause, note="in FRP")
        σ_B = sheet.given("σ_B", self.plywood_strength_mpa, "N/mm²", note="plywood in bending")
        sheet.at_least("thickness_mm", t_f * sqrt(150 / σ_B), clause=self.clause, symbol="t")
        self.judge_position(ship, sheet)


class BulkheadFraming(Stiffener, OnBulkhead, Spanning):
    hat_clause = "13.B.2.6"
    stands_on = None

    head_m: Annotated[
        Head, Field(description="From the middle of the span to the upper deck at the centre line.")
    ]

    def h_1(self, sheet: Sheet) -> Quantity:
        h = sheet.given("h", self.head_m, "m", note="head to the upper deck")
        return sheet.citing(readings.BULKHEAD_HEAD, sheet.let("h_1", 0.8 * h + 1.2, "m"))


class BulkheadStiffener(BulkheadFraming):
    """Stiffener of a watertight bulkhead."""

    kind = "bulkhead_stiffener"

    ends: Ends = "supported"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        C = sheet.given("C", 20 if self.ends == "fixed" else 30, note=f"{self.ends} ends")
        W = C * self.a(sheet) * self.h_1(sheet) * self.c_Bhd(sheet) * self.span(sheet) ** 2
        return [Demand("W_B", W, "13.B.2.4")]


class BulkheadGirder(BulkheadFraming):
    """Girder that supports bulkhead stiffeners. Its spacing is the breadth that it supports."""

    kind = "bulkhead_girder"

    spacing_mm: BreadthSupported

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        C = sheet.either("C", readings.BULKHEAD_GIRDER)
        W = C * self.e(sheet) * self.h_1(sheet) * self.c_Bhd(sheet) * self.span(sheet) ** 2
        return [Demand("W_B", W, "13.B.2.5")]
