"""Sections 16.B.2 and 17: sills, hatch coamings and wooden covers."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.decks import CargoLoad, TweenDeckHeight
from rulebooks.bki_frp_2021.positions import Located, Spaced
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import Real, Thickness
from rulebooks.quantities import greatest
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_17_1 = Table("Table 17.1", Path(__file__).with_name("table_17_1.csv"), limits_included=False)

AboveDeck = Annotated[Real | None, Field(ge=10, le=3000, description="Height above the deck.")]


class DoorSill(Located):
    """Sill of a weathertight door."""

    kind = "door_sill"

    door: Annotated[
        Literal["superstructure", "deckhouse", "companion", "casing"],
        Field(
            description="In the end bulkhead of an enclosed superstructure, a deckhouse or a "
            "companion over a stairway, or an exposed machinery casing."
        ),
    ]
    shallow_water: Annotated[bool, Field(description="For shallow water service only.")] = False
    sill_mm: AboveDeck = None

    def features(self) -> set[str]:
        housed = {"superstructures"} if self.door in ("superstructure", "deckhouse") else set()
        return housed | ({"restricted_service"} if self.shallow_water else set())

    def check(self, ship: Ship, sheet: Sheet) -> None:
        if self.door == "casing":
            sheet.at_least("sill_mm", 380, clause="17.A.4.2.3")
        elif self.door == "companion":
            sheet.at_least("sill_mm", 380, clause="17.A.5.2.3")
        elif self.door == "deckhouse" and not self.shallow_water:
            height = sheet.either("h", readings.DECKHOUSE_SILL, "mm")
            sheet.at_least("sill_mm", height, clause="16.B.2.2")
        else:
            sheet.at_least("sill_mm", 380 if self.shallow_water else 600, clause="16.B.2.2")


class HatchCoaming(Located):
    """Coaming of a hatchway."""

    kind = "hatch_coaming"

    hatchway: Annotated[
        Literal[
            "upper_deck",
            "superstructure_deck",
            "open_superstructure",
            "superstructure_without_front",
        ],
        Field(description="Exposed on a deck, or inside a superstructure that is not closed."),
    ]
    coaming_mm: AboveDeck = None

    def features(self) -> set[str]:
        return {"hatchways"}

    def check(self, ship: Ship, sheet: Sheet) -> None:
        forward = self.hatchway == "superstructure_deck" and self.from_bow(ship) <= 0.25
        column = f"{self.hatchway}_forward_mm" if forward else f"{self.hatchway}_mm"
        height = sheet.band("h", TABLE_17_1, column, ship.L(sheet), "mm", clause="17.A.2.1")
        if ship.length_m in TABLE_17_1.keys:
            height = sheet.citing(readings.COAMING_BANDS, height)
        sheet.at_least("coaming_mm", height, clause="17.A.2.1")


class WoodenCover(Spaced):
    """Wooden hatch cover. Its spacing is that of the hatch beams."""

    kind = "wooden_cover"

    cargo_load_knm2: CargoLoad = None
    tween_deck_height_m: TweenDeckHeight = None
    thickness_mm: Thickness = None

    def features(self) -> set[str]:
        return {"hatchways"}

    def check(self, ship: Ship, sheet: Sheet) -> None:
        excesses = []
        if self.tween_deck_height_m is not None:
            height = sheet.given("h_td", self.tween_deck_height_m, "m", note="tween deck height")
            excesses.append(height / 2.6)
        if self.cargo_load_knm2 is not None:
            excesses.append(sheet.given("p", self.cargo_load_knm2, "kN/m²", note="cargo") / 18)
        t = 30 * self.a(sheet)
        if excesses:
            t *= sheet.let("k", greatest(1, *excesses), note="increase for cargo")
        sheet.at_least("thickness_mm", greatest(t, 50), clause="17.A.3", symbol="t")
