"""Sections 11 and 12.A: deck beams, their brackets, and deck girders."""

from typing import Annotated

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.decks import Framing, Level, UnderDeckLoad
from rulebooks.bki_frp_2021.frames import SUPPORTS_APART_M, TOO_FAR_APART, Support
from rulebooks.bki_frp_2021.positions import END_PART, BreadthSupported, Located
from rulebooks.bki_frp_2021.scantlings import Demand, Spanning, Stiffener
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.tank_loads import StiffenerBesideTank
from rulebooks.fields import Real, Span
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet


class DeckBeam(StiffenerBesideTank, Stiffener, UnderDeckLoad, Spanning):
    """Transverse or longitudinal deck beam."""

    kind = "deck_beam"
    lies_in, stands_on = "beam", "deck"
    hat_clause, tank_clause = "11.A.8", "11.A.5"
    weather_slopes, weather_reading = (0.32, 0.16), readings.BEAM_LOAD

    framing: Framing
    level: Annotated[Level, Field(description="Which deck the beam is under.")] = "upper"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        if self.framing == "longitudinal" and self.amidships(ship):
            C = sheet.given("C", 3.4, note="longitudinal beam in the midship part")
        else:
            C = sheet.given("C", 2.9, note="any beam but a longitudinal in the midship part")
        W = C * self.a(sheet) * self.load(ship, sheet) * self._rule_span(ship, sheet) ** 2
        return [Demand("W_B", W, "11.A.3"), *self.in_tank(sheet)]

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        if self.framing == "longitudinal" and self.span_m > SUPPORTS_APART_M:
            sheet.at_most("span_m", SUPPORTS_APART_M, clause="11.A.7", discretion=TOO_FAR_APART)

    def _rule_span(self, ship: Ship, sheet: Sheet) -> Quantity:
        if self.level == "lower":
            return self.span(sheet)
        share = 0.25 if self.level == "upper" and self.from_end(ship) >= END_PART else 0.2
        span = greatest(self.span(sheet), share * ship.B(sheet))
        return sheet.let("ℓ_R", span, "m", clause="11.A.3", note="span taken")


class StrongBeam(Support):
    """Transverse strong beam that supports deck longitudinals."""

    kind = "strong_beam"
    lies_in, stands_on = "beam", "deck"
    clause, hat_clause = "11.A.7", "11.A.8"


class BeamBracket(Located):
    """Bracket between a deck beam and a frame."""

    kind = "beam_bracket"

    span_m: Annotated[Span, Field(description="The span of the frame (9.D.1).")]
    arm_mm: Annotated[
        Real | None, Field(ge=10, le=5000, description="Length of the shorter arm.")
    ] = None

    def check(self, ship: Ship, sheet: Sheet) -> None:
        span = sheet.given("ℓ", self.span_m, "m", note="span of the frame")
        sheet.at_least("arm_mm", 1000 * span / 8, clause="11.A.4")


class UnderGirderLoad(UnderDeckLoad):
    weather_slopes, weather_reading = (0.13, 0.11), readings.GIRDER_LOAD


class DeckGirder(Stiffener, UnderGirderLoad, Spanning):
    """Deck girder. Its spacing is the breadth of deck that it supports."""

    kind = "deck_girder"
    lies_in, stands_on = "deck_girder", "deck"
    hat_clause = "12.A.5"

    spacing_mm: BreadthSupported

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        if self.amidships(ship):
            C = sheet.given("C", 4.2, note="in the midship part")
        else:
            C = sheet.given("C", 3.3, note="beyond the midship part")
        W = C * self.e(sheet) * self.load(ship, sheet) * self.span(sheet) ** 2
        return [Demand("W", W, "12.A.3")]
