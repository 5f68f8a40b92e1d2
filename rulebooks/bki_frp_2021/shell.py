"""Section 7: the keel and the shell."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import OnBottom, Spaced, forward_extent
from rulebooks.bki_frp_2021.sandwich import Sandwich
from rulebooks.bki_frp_2021.scantlings import Demand, Plating
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.tank_loads import PlateBesideTank
from rulebooks.fields import Name, Real
from rulebooks.inputs import AnyMember, Zone
from rulebooks.quantities import Quantity, cbrt, greatest, least, sqrt
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_7_2 = Table("Table 7.2", Path(__file__).with_name("table_7_2.csv"))


def side_thickness(a: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
    """7.C.1"""
    return 15 * a * sqrt(ship.sea_head(sheet))


def bottom_thickness(a: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
    """7.C.2"""
    return 15.8 * a * sqrt(ship.sea_head(sheet))


class BottomPanel(OnBottom, Spaced):
    span_m: Annotated[
        Real | None,
        Field(
            ge=0.05,
            le=40,
            description="The long side of the panel, which counts in the strengthened bottom "
            "forward; twice the spacing or more if left out.",
        ),
    ] = None

    def slamming_thickness(self, ship: Ship, sheet: Sheet) -> Quantity:
        """7.D.3.1"""
        a = self.a(sheet)
        if self.span_m is None:
            α = sheet.given("α_p", 2, note="a long panel, as no span is given")
        else:
            b = sheet.given("ℓ", self.span_m, "m", note="other side of the panel")
            if b < a:
                a, b = b, a
            α = sheet.let("α_p", least(b / a, 2), note="aspect ratio; the table ends at 2")
        note = f"flat bottom within {forward_extent(ship)} L of the fore end"
        C = sheet.lookup("C", TABLE_7_2, "C", α, clause="7.D.3.1")
        return sheet.let("t_F", C * a * sqrt(ship.L(sheet)), "mm", clause="7.D.2", note=note)


class BottomShell(PlateBesideTank, Plating, BottomPanel):
    """Single skin bottom shell."""

    kind = "bottom_shell"
    lies_in = "bottom"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        t_B = self.ordinary(ship, sheet)
        demands = [Demand("t_B", t_B, "7.C.2"), *self.in_tank(ship, sheet)]
        if self.strengthened(ship):
            t_BF = self.slamming_thickness(ship, sheet)
            if t_BF < t_B:
                t_BF = sheet.citing(readings.FORWARD_BOTTOM, t_BF)
            demands.append(Demand("t_BF", t_BF, "7.D.3.1"))
        return demands

    def ordinary(self, ship: Ship, sheet: Sheet) -> Quantity:
        t_B = bottom_thickness(self.a(sheet), ship, sheet)
        return self.tapered(t_B, ship, sheet, to=0.85, clause="7.D.1.1")


class ForwardBottom(BottomShell):
    """Single skin shell of the strengthened bottom forward."""

    kind = "forward_bottom"

    def forward(self, ship: Ship) -> bool:
        return True

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        t_BF = self.slamming_thickness(ship, sheet)
        return [Demand("t_BF", t_BF, "7.D.3.1"), *self.in_tank(ship, sheet)]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        offered = self.judge_thickness(ship, sheet)
        t_B = sheet.citing(readings.FORWARD_BOTTOM, self.ordinary(ship, sheet))
        t_B = ship.times_f1(t_B, sheet)
        if t_B > self.required(ship, sheet).value:
            sheet.at_least("thickness_as_bottom_mm", t_B, offered=offered, clause="7.C.2")


class SideShell(PlateBesideTank, Plating, Spaced):
    """Single skin side shell."""

    kind = "side_shell"
    lies_in = "side"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        t_S = side_thickness(self.a(sheet), ship, sheet)
        t_S = self.tapered(t_S, ship, sheet, to=0.85, clause="7.D.1.1")
        return [Demand("t_S", t_S, "7.C.1"), *self.in_tank(ship, sheet)]


class SuperstructureSide(Plating, Spaced):
    """Side shell in way of a superstructure."""

    kind = "superstructure_side"
    lies_in = "superstructure"

    sunken: Annotated[bool, Field(description="Of a sunken forecastle or poop.")] = False

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        t_S = side_thickness(self.a(sheet), ship, sheet)
        t_S = self.tapered(t_S, ship, sheet, to=0.85, clause="7.D.1.1")
        t_S = sheet.let("t_S", t_S, "mm", clause="7.C.1", note="side shell here")
        full = self.sunken or self.from_bow(ship) <= 0.25
        return [Demand("t", t_S if full else 0.8 * t_S, "7.E.1")]

    def features(self) -> set[str]:
        return {"superstructures"}


class SandwichShell(Sandwich, BottomPanel):
    """Sandwich bottom or side shell."""

    kind = "sandwich_shell"
    total_clause, skin_clause, least_skin_mm = "7.C.3.1", "7.C.3.2", 2.4

    area: Annotated[
        Literal["bottom", "side"],
        Field(
            description="A bottom is the strengthened bottom forward where its position says so."
        ),
    ]

    def zone(self) -> Zone:
        return self.area

    def strengthened(self, ship: Ship) -> bool:
        return self.area == "bottom" and super().strengthened(ship)

    def C_3(self, tabled: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        if not self.strengthened(ship):
            return tabled
        return sheet.let("C_3F", 1.8 * tabled, clause="7.D.3.2", note="strengthened bottom")

    def total(self, C_1: Quantity, C_2: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        a = self.a(sheet)
        single = (side_thickness if self.area == "side" else bottom_thickness)(a, ship, sheet)
        if self.strengthened(ship):
            t_BF = sheet.citing(readings.FORWARD_SANDWICH, self.slamming_thickness(ship, sheet))
            single = greatest(t_BF, single)
        t_f = sheet.let("t_f", single, "mm", clause="7.D.1.2", note="as a single skin, not reduced")
        return greatest(C_1 * a * ship.sea_head(sheet), C_2 * t_f)

    def skin(self, C_4: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return 3.6 * cbrt(C_4 * self.a(sheet) ** 4 * ship.sea_head(sheet) ** 4)


class Keel(Plating):
    """Keel laminate, which is the same over the whole length."""

    kind = "keel"
    lies_in = "keel"

    width_mm: Annotated[
        Real | None, Field(ge=50, le=10_000, description="Breadth or girth offered.")
    ] = None
    adjacent_bottom: Annotated[
        Name | None,
        Field(
            description="Name of the bottom panel beside this keel; the thickest if left out.",
            examples=["Bottom"],
        ),
    ] = None
    hat_type: Annotated[
        bool,
        Field(description="A hat-type keel deep enough to replace the centre girder (10.B.6)."),
    ] = False

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        return [Demand("t_k", 9 + 0.4 * ship.L(sheet), "7.B.1.2")]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        offered = self.judge_thickness(ship, sheet)
        width = least(530 + 14.6 * ship.L(sheet), 0.2 * ship.B(sheet) * 1000)
        sheet.at_least("width_mm", width, clause="7.B.1.2", symbol="b")

        bottoms = sheet.neighbours.ask(_bottoms_thickest_first)
        name = self.adjacent_bottom or next(iter(bottoms), None)
        if name is None or offered is None:
            return
        if name in bottoms:
            t_B = sheet.given("t_B", bottoms[name], "mm", note=f"offered for {name}")
        else:
            t_B = sheet.missing("t_B", f"No bottom panel named {name!r} offers a thickness.")
        t_B = sheet.citing(readings.ADJACENT_BOTTOM, t_B)
        sheet.at_least("thickness_beside_bottom_mm", t_B, offered=offered, clause="7.B.1.2")


def bottom_panels(members: Sequence[AnyMember]) -> list[BottomShell | SandwichShell]:
    return [
        member
        for member in members
        if isinstance(member, BottomShell)
        or (isinstance(member, SandwichShell) and member.area == "bottom")
    ]


def _bottoms_thickest_first(members: Sequence[AnyMember]) -> dict[str, float]:
    offers = [(panel.name, t) for panel in bottom_panels(members) if (t := panel.offered_mm)]
    return dict(sorted(offers, key=lambda offer: -offer[1]))
