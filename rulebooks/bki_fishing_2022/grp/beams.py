"""Stiffeners of decks, houses, bulkheads and tanks: Tables 2.14, 2.15, 2.17, 2.18 and 2.20."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.general import loads
from rulebooks.bki_fishing_2022.grp.positions import lost, standard_spacing
from rulebooks.bki_fishing_2022.grp.stiffeners import Stiffener
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Head, Position, Real
from rulebooks.inputs import Zone
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

HouseHeight = Annotated[
    Real, Field(ge=0.1, le=6, description="Height of the house above the main deck.")
]


class DeckSupport(Stiffener):
    clause = "2.B.8.2.1"

    x_m: Position = None
    use: Annotated[
        Literal["weather", "accommodation"],
        Field(description="Under a weather deck, or under the main deck within a house."),
    ] = "weather"
    house_height_m: Annotated[
        HouseHeight | None, Field(description="Only under a roof: its height above the main deck.")
    ] = None
    extra_load_knm2: Annotated[
        Real, Field(ge=0, le=100, description="Catch, gear or other load on the deck.")
    ] = 0

    def stands_on(self) -> str:
        return "deck" if self.house_height_m is None else "deckhouse_panel"

    def load(self, boat: Boat, sheet: Sheet) -> Quantity:
        P = loads.deck_load(boat, sheet, self.house_height_m, self.extra_load_knm2)
        if self.use == "weather" or self.house_height_m is not None:
            return P
        L = boat.L(sheet)
        reduced = L >= 10 if sheet.either("c_sign", readings.INSIDE_HOUSES) > 0 else L <= 10
        k_8 = sheet.let("k_8", 0.9 - 0.01 * L if reduced else 1, note="within a house")
        return sheet.citing(readings.INSIDE_HOUSES, k_8) * P


class DeckBeam(DeckSupport):
    """Beam or longitudinal under a deck or a roof."""

    kind = "deck_beam"

    def zone(self) -> Zone | None:
        return "beam" if self.house_height_m is None else None

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        P, a = self.load(boat, sheet), sheet.given("a", self.spacing_mm, "mm", note="spacing")
        W = 20.38 * P * a * self.span(sheet) ** 2 / 10_000
        W_min = 11.54 * P * standard_spacing(boat, sheet) / 10_000
        return self.governing("Table 2.17", W, W_min, sheet, 3)


class DeckGirder(DeckSupport):
    """Girder or transverse that carries deck beams. Its spacing is the breadth that it supports."""

    kind = "deck_girder"

    def zone(self) -> Zone | None:
        return "deck_girder" if self.house_height_m is None else None

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        P, e = self.load(boat, sheet), sheet.citing(readings.SPACING_IN_METRES, self.spacing(sheet))
        W = 2.04 * e * self.span(sheet) ** 2 * P
        return self.governing("Table 2.18", W, 1.65 * e * P, sheet)


class DeckhouseStiffener(Stiffener):
    """Wall stiffener of a deckhouse, or of a cabin no higher than 0.5 m."""

    kind, clause = "deckhouse_stiffener", "2.B.8.5.1"

    house_height_m: HouseHeight
    wall: Annotated[Literal["front", "side"], Field(description="An aft wall counts as a side.")]

    def stands_on(self) -> str:
        return "deckhouse_panel"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        P = loads.wall_load(boat, sheet, self.house_height_m, front=self.wall == "front")
        a = sheet.given("a", self.spacing_mm, "mm", note="spacing")
        cabin = self.house_height_m <= loads.CABIN_M
        c_min = 5.77 if cabin else sheet.either("c_min", readings.HOUSE_MINIMUM)
        W = (10.38 if cabin else 6.92) * P * a * self.span(sheet) ** 2 / 10_000
        W_min = c_min * P * standard_spacing(boat, sheet) / 10_000
        return self.governing("Table 2.20", W, W_min, sheet, 3)


class BulkheadStiffener(Stiffener):
    """Stiffener of a watertight bulkhead."""

    kind, clause = "bulkhead_stiffener", "2.B.7.6.2"

    direction: Annotated[
        Literal["vertical", "horizontal"], Field(description="The way that it runs.")
    ] = "vertical"
    head_m: Annotated[
        Real, Field(ge=0, le=8, description="From the stiffener, or its upper end, to the deck.")
    ]

    def stands_on(self) -> str:
        return "bulkhead"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        a, span = sheet.given("a", self.spacing_mm, "mm", note="spacing"), self.span(sheet)
        h = sheet.given("h", self.head_m, "m", note="head")
        if self.direction == "vertical":
            W, c_min = 0.017 * a * span**2 * (h + span / 2), 6.0
        else:
            W, c_min = 0.03 * a * h * span**2, 10.3
        W_min = c_min * standard_spacing(boat, sheet) / 1000
        before = self.governing("Table 2.15, before the end factor", W, W_min, sheet)
        return before * lost("F_f", readings.END_FACTORS, sheet)


class IntegralTankStiffener(Stiffener):
    """Stiffener of an integral GRP tank."""

    kind, clause = "integral_tank_stiffener", "2.B.7.5.1"

    head_m: Annotated[Head, Field(description="From its middle to the top of the filler.")]

    def stands_on(self) -> str:
        return "integral_tank"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        return lost("W_0", readings.TANK_TABLE, sheet)

    def features(self) -> set[str]:
        return {"integral_tanks"}
