"""Section 8: decks and their loads."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import Located, Spaced
from rulebooks.bki_frp_2021.sandwich import Sandwich
from rulebooks.bki_frp_2021.scantlings import Demand, Plating, governing
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.tank_loads import PlateBesideTank
from rulebooks.fields import Real
from rulebooks.quantities import Quantity, cbrt, constant, greatest, sqrt
from rulebooks.readings import Reading
from rulebooks.sheet import Sheet

Level = Literal["upper", "superstructure", "lower"]
Framing = Annotated[
    Literal["longitudinal", "transverse"], Field(description="The way that the beams run.")
]
CargoLoad = Annotated[
    Real | None, Field(ge=0, le=200, description="Weight of cargo on a unit of area.")
]
TweenDeckHeight = Annotated[
    Real | None, Field(ge=0.2, le=12, description="Height of the cargo space above, at side.")
]


class UnderDeckLoad(Located):
    # The weather load is c · L + 4.6: c afore and abaft 0.3 L from the fore end.
    weather_slopes: ClassVar[tuple[float, float]] = (0.50, 0.27)
    weather_reading: ClassVar[Reading | None] = None

    use: Annotated[
        Literal["weather", "accommodation", "cargo"],
        Field(
            description="Accommodation includes navigation spaces and the tops of long deckhouses. "
            "Cargo is under cover; cargo in the open is a weather deck with a cargo load."
        ),
    ]
    cargo_load_knm2: CargoLoad = None
    tween_deck_height_m: TweenDeckHeight = None

    def load(self, ship: Ship, sheet: Sheet) -> Quantity:
        """8.B.3. A cargo figure that is given counts, whatever the use."""
        loads = self._cargo_loads(sheet)
        if self.use == "weather":
            loads.append(self._weather_load(ship, sheet))
        elif self.use == "accommodation":
            loads.append(Demand("p_A", constant(4.6), "8.B.3.2"))
        _, p, clause = governing("p", "kN/m²", loads, sheet)
        return sheet.let("p", p, "kN/m²", clause=clause, note=f"load on this {self.use} deck")

    def _weather_load(self, ship: Ship, sheet: Sheet) -> Demand:
        afore, abaft = self.weather_slopes
        p = (afore if self.from_bow(ship) <= 0.3 else abaft) * ship.L(sheet) + 4.6
        if reading := self.weather_reading:
            return Demand("p_W", sheet.citing(reading, p), reading.clause)
        return Demand("p_W", p, "8.B.3.3")

    def _cargo_loads(self, sheet: Sheet) -> list[Demand]:
        loads = []
        if self.tween_deck_height_m is not None:
            height = sheet.given("h_td", self.tween_deck_height_m, "m", note="tween deck height")
            loads.append(Demand("p_H", 7 * height, "8.B.3.1"))
        if self.cargo_load_knm2 is not None:
            loads.append(Demand("p_C", constant(self.cargo_load_knm2), "8.B.3.1"))
        if self.use == "cargo" and len(loads) < 2:
            reason = "A cargo deck needs both tween_deck_height_m and cargo_load_knm2."
            return [Demand("p", sheet.missing("p", reason), "8.B.3.1")]
        return loads


class DeckPanel(UnderDeckLoad, Spaced):
    lies_in = "deck"

    framing: Framing
    level: Annotated[
        Level | None,
        Field(
            description="Which deck this is. If left out, a weather or cargo deck is the upper "
            "deck and an accommodation deck is another."
        ),
    ] = None

    @property
    def upper(self) -> bool:
        return self.level == "upper" if self.level else self.use != "accommodation"

    def features(self) -> set[str]:
        above = {"superstructures"} if self.level == "superstructure" else set()
        return super().features() | above

    def single_skin(self, p: Quantity, ship: Ship, sheet: Sheet) -> Demand:
        a = self.a(sheet)
        if not (self.upper and self.amidships(ship)):
            note = "upper deck beyond the midship part" if self.upper else "not the upper deck"
            return Demand("t_D", sheet.given("C", 4.2, note=note) * a * sqrt(p), "8.B.1.3")
        if self.framing == "longitudinal":
            return Demand("t_D", 4.8 * a * sqrt(p), "8.B.1.1")
        return Demand("t_D", 5.8 * sheet.citing(readings.TRANSVERSE_DECK, a) * sqrt(p), "8.B.1.2")


class Deck(PlateBesideTank, Plating, DeckPanel):
    """Single skin deck."""

    kind = "deck"

    def below_upper_deck(self) -> bool:
        return not self.upper and self.level != "superstructure"

    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        return [self.single_skin(self.load(ship, sheet), ship, sheet), *self.in_tank(ship, sheet)]


class SandwichDeck(Sandwich, DeckPanel):
    """Sandwich deck."""

    kind = "sandwich_deck"
    total_clause, skin_clause, least_skin_mm = "8.B.2.1", "8.B.2.2", 2.5

    def total(self, C_1: Quantity, C_2: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        p = self.load(ship, sheet)
        _, single, clause = self.single_skin(p, ship, sheet)
        t_f = sheet.let("t_f", single, "mm", clause=clause, note="as a single skin")
        return greatest(0.1 * C_1 * self.a(sheet) * p, C_2 * t_f)

    def skin(self, C_4: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return 0.17 * cbrt(C_4 * (self.a(sheet) * self.load(ship, sheet)) ** 4)


class DeckOpening(Located):
    """Opening in a deck, near the ship's side or a hatch."""

    kind = "deck_opening"

    diameter_mm: Annotated[Real, Field(ge=10, le=10_000, description="Diameter of the opening.")]
    clearance_mm: Annotated[
        Real | None,
        Field(ge=10, le=20_000, description="From the opening to the ship's side or hatch side."),
    ] = None

    def check(self, ship: Ship, sheet: Sheet) -> None:
        d = sheet.given("d", self.diameter_mm, "mm", note="diameter of the opening")
        closer = "An opening this close needs compensation, which the society judges."
        sheet.at_least("clearance_mm", 1.5 * d, clause="8.C.2", discretion=closer)
