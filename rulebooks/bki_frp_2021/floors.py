"""Sections 10.D to 10.F: floors, bottom longitudinals and the inner bottom."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_frp_2021.bottom_girders import Webbed, centre_girder_thickness
from rulebooks.bki_frp_2021.frames import SUPPORTS_APART_M, TOO_FAR_APART, UnderSeaLoad
from rulebooks.bki_frp_2021.positions import OnBottom, Spaced
from rulebooks.bki_frp_2021.scantlings import Demand, Plating, Spanning, Stiffener
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.tank_loads import PlateBesideTank, StiffenerBesideTank
from rulebooks.fields import Real, Span
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet


class Floor(Webbed, Stiffener, Spanning):
    """Floor of a transversely framed bottom."""

    kind = "floor"
    lies_in, stands_on = "floor", "bottom"
    hat_modulus_clause, hat_clause = "10.H.1.3", "10.H.1.4"

    span_m: Annotated[Span, Field(description="Breadth b over the shell, at the top of the floor.")]
    depth_mm: Annotated[
        Real | None, Field(ge=10, le=3000, description="Depth at the centre line.")
    ] = None
    under_engine: Annotated[bool, Field(description="Under a main engine or a thrust block.")] = (
        False
    )

    @model_validator(mode="after")
    def _one_depth(self) -> Self:
        self.refuse_both("profile", "depth_mm")
        return self

    def fit(self, ship: Ship) -> None:
        super().fit(ship)
        ship.refuse_broader("span_m", self.span_m)

    def b(self, sheet: Sheet) -> Quantity:
        return sheet.given("b", self.span_m, "m", note="breadth at the top of the floor")

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        W = 15.4 * self.a(sheet) * ship.H(sheet) * self.b(sheet) ** 2
        return [
            Demand("W", 1.5 * W, "10.D.2.3") if self.under_engine else Demand("W", W, "10.D.2.2")
        ]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        clause = "10.F.4.2" if self.double_bottom else "10.D.1.1"
        depth = 62.5 * self.b(sheet)
        sheet.at_least(
            "depth_mm", depth, offered=self.offered("depth_mm"), clause=clause, symbol="h"
        )
        web = self.judge_web(self._web(clause, ship, sheet), ship, sheet)
        if not self.needs_modulus() and self.profile is None and self.section_modulus_cm3 is None:
            return
        super().check(ship, sheet)
        self.refer_increase("section_modulus_cm3", ship, sheet)
        if not self.double_bottom:
            sheet.at_least("face_mm", web, offered=self.offered("face_mm"), clause="10.D.2.1")
            self.judge_face_against_web("10.D.2.1", sheet)

    def needs_modulus(self) -> bool:
        """10.F.4.2 asks none of a plate floor between two bottoms."""
        return not self.double_bottom

    def _web(self, clause: str, ship: Ship, sheet: Sheet) -> Demand:
        if self.under_engine:
            t = centre_girder_thickness(ship, sheet)
            t = self.tapered(t, ship, sheet, to=0.85, clause="10.B.2")
            return Demand("t", greatest(ship.times_f1(t, sheet), 4), "10.D.1.3")
        t = 0.4 * ship.L(sheet)
        if not self.strengthened(ship):
            t = self.tapered(t, ship, sheet, to=0.9, start=0.25, clause="10.D.1.2")
        return Demand("t", greatest(ship.times_f1(t, sheet), 4), clause)


class BottomTransverse(Floor):
    """Transverse that supports bottom longitudinals, sized as a floor."""

    kind = "bottom_transverse"

    def needs_modulus(self) -> bool:
        """10.E.4 asks it in any bottom."""
        return True

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        limit = 1000 * SUPPORTS_APART_M
        sheet.at_most("spacing_mm", limit, clause="10.E.4", discretion=TOO_FAR_APART)


class BottomLongitudinal(StiffenerBesideTank, OnBottom, Stiffener, UnderSeaLoad):
    """Bottom longitudinal, in a single or a double bottom."""

    kind = "bottom_longitudinal"
    lies_in, stands_on = "bottom_longitudinal", "bottom"
    hat_modulus_clause, hat_clause, tank_clause = "10.H.1.3", "10.H.1.4", "14.B.2.7"

    def fit(self, ship: Ship) -> None:
        if self.height_m > ship.depth_m:
            raise Misfit("height_m", f"must not exceed the depth, {ship.depth_m:g} m.")
        super().fit(ship)

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        W = 55.6 * self.a(sheet) * self.head("10.E.3", ship, sheet) * self.span(sheet) ** 2
        return [Demand("W_L", W, "10.E.3"), *self.in_tank(sheet)]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        self.refer_increase("section_modulus_cm3", ship, sheet)
        self.refer_wide_spacing(sheet)
        self.refer_long_span("10.E.4", sheet)


class InnerBottom(PlateBesideTank, Plating, Spaced):
    """Inner bottom laminate of a double bottom."""

    kind = "inner_bottom"
    lies_in = "inner_bottom"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        t = 11.5 * self.a(sheet) * sqrt(ship.T(sheet))
        return [Demand("t_I", t, "10.F.5.1"), *self.in_tank(ship, sheet)]

    def features(self) -> set[str]:
        return super().features() | {"double_bottom"}
