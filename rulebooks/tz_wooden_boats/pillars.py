"""Pillars (5.2.12) and engine seating (5.2.13)."""

import math
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.fields import Real
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import Length, Part, Size, Spacing, Timber

CARGO_KGM2 = 2640


class Pillar(Part):
    """Timber pillar. Give its load, or the breadth and length of deck that it carries."""

    kind = "pillar"
    lies_in = "pillar"

    shape: Annotated[Literal["round", "square"], Field(description="Square covers rectangular.")]
    size_mm: Annotated[Size, Field(description="The diameter, or the shorter side.")] = None
    long_side_mm: Annotated[Size, Field(description="Of a rectangular pillar.")] = None
    span_m: Annotated[Real, Field(ge=0.2, le=8, description="Unsupported length.")]
    load_t: Annotated[Real | None, Field(ge=0.01, le=200, description="Load carried.")] = None
    breadth_m: Annotated[
        Real | None, Field(ge=0.2, le=12, description="Mean breadth of the deck supported.")
    ] = None
    spacing_m: Annotated[
        Real | None, Field(ge=0.2, le=15, description="Of the pillars, fore and aft.")
    ] = None
    deck: Annotated[
        Literal["freeboard", "superstructure", "cargo"] | None,
        Field(description="The exposed deck above it, or cargo where that deck carries any."),
    ] = None
    head_m: Annotated[
        Real, Field(ge=0, le=6, description="From the deck supported up to the exposed deck.")
    ] = 0
    cargo_kg: Annotated[
        Real | None, Field(ge=50, le=20_000, description="Deck cargo on each square metre.")
    ] = None
    beam_spacing_mm: Annotated[
        Spacing, Field(description="Of the beams, where it stands under a longitudinal.")
    ] = None
    offset_m: Annotated[Real | None, Field(ge=0, le=6, description="From the centreline.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        length = sheet.citing(readings.PILLAR, sheet.given("l", self.span_m, "m"))
        c = sheet.given("c", math.pi / 4 if self.shape == "round" else 1, note="area over a²")
        w = self._load(boat, sheet)
        if self.size_mm is None:
            # The formula solved for a.
            a = 8.5 * length + sqrt((8.5 * length) ** 2 + 1000 * w / c)
            sheet.at_least("size_mm", a, clause="5.2.12.2")
        else:
            a = sheet.given("a", self.size_mm, "mm")
            A = c * a**2
            if self.long_side_mm and self.shape == "square":
                other = sheet.given("a_2", self.long_side_mm, "mm")
                A, a = a * other, least(a, other)
            w_a = greatest(sheet.let("A", A, "mm²") / 1000 * (1 - 17 * length / a), 0)
            sheet.at_most("load_t", w_a, offered=w, clause="5.2.12.2", symbol="w_a")
        if self.beam_spacing_mm:
            beams = sheet.given("a_beam", self.beam_spacing_mm, "mm")
            widest = sheet.citing(readings.PILLAR_SPACING, (5 * beams + 500) / 1000)
            sheet.at_most("spacing_m", widest, clause="5.2.12.4")
        if self.beam_spacing_mm or self.offset_m is not None:
            B = sheet.given("B", boat.breadth_m, "m")
            sheet.at_most("offset_m", 0.25 * B, clause="5.2.12.4")

    def _load(self, boat: Boat, sheet: Sheet) -> Quantity:
        typed = sheet.given("w_0", self.load_t, "t", note="load") if self.load_t else None
        if not (self.breadth_m and self.spacing_m):
            reason = "Give the load, or the breadth supported and the spacing."
            return sheet.missing("w", reason) if typed is None else typed
        if self.deck == "cargo" or self.cargo_kg:
            cargo = sheet.given("q", self.cargo_kg or CARGO_KGM2, "kg/m²", note="deck cargo")
            above = 3.65 * greatest(cargo / CARGO_KGM2, 1)
        elif self.deck is None:
            above = sheet.missing("h", "Say which deck is above it, and whether it carries cargo.")
        else:
            above = 0.02 * boat.L(sheet) + (0.75 if self.deck == "freeboard" else 0.5)
        h = sheet.let("h", sheet.given("h_0", self.head_m, "m") + above, "m")
        b, s = sheet.given("b", self.breadth_m, "m"), sheet.given("s", self.spacing_m, "m")
        w = sheet.let("w", 0.715 * b * h * s, "t", clause="5.2.12.1")
        return w if typed is None else greatest(w, typed)


class EngineBed(Timber):
    """Engine seating, for its length."""

    kind = "engine_bed"
    swahili = "Kitanda cha injini"
    use = "floors"
    lies_in = "side_girder"

    bolt_span_mm: Annotated[
        Length, Field(description="Between the foremost and aftermost holding down bolts.")
    ] = None
    length_mm: Annotated[Length, Field(description="Length of the seating.")] = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        if self.bolt_span_mm:
            bolts = sheet.given("l_b", self.bolt_span_mm, "mm")
        else:
            bolts = sheet.missing("l_b", "Give the distance between the holding down bolts.")
        sheet.at_least("length_mm", 2 * bolts, clause="5.2.13")
