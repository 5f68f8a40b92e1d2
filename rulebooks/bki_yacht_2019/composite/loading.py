"""2.E.3: where a panel or stiffener is, and its design load. The formulas are those of 2.D.3."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019 import loads
from rulebooks.bki_yacht_2019.composite import readings
from rulebooks.bki_yacht_2019.readings import PANEL_SIZE
from rulebooks.bki_yacht_2019.vessel import (
    HIGH_SPEED_RULES,
    LARGE_M,
    HullMember,
    Station,
    Yacht,
)
from rulebooks.fields import Real, Spacing, Span
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet

Location = Literal[
    "keel_area",
    "bottom",
    "side",
    "weather_deck",
    "superstructure_deck",
    "accommodation_deck",
    "front_wall",
    "side_wall",
    "aft_wall",
    "collision_bulkhead",
    "bulkhead",
    "tank",
]
HULL = ("keel_area", "bottom", "side")
WALLS: dict[Location, loads.Wall] = {"front_wall": "front", "side_wall": "side", "aft_wall": "aft"}
UNDER_A_HEAD = ("collision_bulkhead", "bulkhead", "tank")


class Loaded(HullMember):
    hull_materials = ("composite",)

    location: Annotated[
        Location, Field(description="It sets the load. The keel area is round a ballast keel.")
    ]
    spacing_mm: Spacing
    span_m: Span
    ends: Annotated[
        Literal["fixed", "supported"],
        Field(description="Fixed where it runs on over its supports, under a like load."),
    ]
    x_m: Station = None
    height_m: Annotated[
        Real | None,
        Field(
            ge=0,
            le=20,
            description="Of the load point above base: a panel's lower edge, or a stiffener's "
            "middle. If left out, the base for the hull and the depth H for a deck.",
        ),
    ] = None
    deadrise_deg: Annotated[
        Real, Field(ge=0, le=90, description="Of the hull at the load point.")
    ] = 0
    head_m: Annotated[
        Real | None,
        Field(ge=0.05, le=20, description="Load centre to the bulkhead's top or tank's overflow."),
    ] = None
    pressure_knm2: Annotated[
        Real | None,
        Field(
            ge=1,
            le=1000,
            title="Stated pressure",
            description="A high speed yacht's design load. On others it counts if it is greater.",
        ),
    ] = None
    load_knm2: Annotated[
        Real | None,
        Field(ge=0.5, le=100, description="The load specified for an accommodation deck."),
    ] = None

    @model_validator(mode="after")
    def _only_what_counts(self) -> Self:
        # A head on the shell would look as if the tank behind it had been checked.
        if self.head_m is not None and self.location not in UNDER_A_HEAD:
            raise Misfit("head_m", "is for a bulkhead or tank. Enter a tank's side as a tank too")
        if self.load_knm2 is not None and self.location != "accommodation_deck":
            raise Misfit("load_knm2", "is for an accommodation deck. State a pressure instead")
        return self

    def fit(self, yacht: Yacht, /) -> None:
        yacht.hold(self.x_m)
        if self.height_m is None:
            return
        place = self.location
        exposed = place in ("weather_deck", "superstructure_deck", *WALLS)
        if exposed and self.height_m <= yacht.draught_m:
            raise Misfit("height_m", f"must be above the waterline, at {yacht.draught_m:g} m")
        if place in ("keel_area", "bottom") and self.height_m > yacht.depth_m:
            raise Misfit("height_m", f"must not exceed the hull's depth, {yacht.depth_m:g} m")
        if place in ("side", "weather_deck") and self.height_m > 2 * yacht.depth_m:
            raise Misfit("height_m", f"is far above the hull's depth, {yacht.depth_m:g} m")

    @property
    def loaded_either_side(self) -> bool:
        return self.location in UNDER_A_HEAD

    def pressure(self, yacht: Yacht, short_mm: float, sheet: Sheet) -> Quantity:
        if self.pressure_knm2 is not None:
            stated = sheet.given("p_stated", self.pressure_knm2, loads.UNIT, note="as stated")
        if yacht.propulsion == "motor" and yacht.reaches_high_speed:
            reason = f"A high speed yacht's loads are those of the {HIGH_SPEED_RULES}."
            if self.pressure_knm2 is None:
                return sheet.referred("p", f"{reason} State the pressure that they give.")
            p, clause = sheet.doubted(stated, reason), "2.E.3.1.1"
        else:
            p, clause = self._by_the_book(yacht, short_mm, sheet)
            p = sheet.citing(readings.LOADS, p)
            p = p if self.pressure_knm2 is None else greatest(p, stated)
        if yacht.is_large:
            reason = f"Above {LARGE_M} m, the use of 2.E is to be agreed with the society."
            p = sheet.doubted(p, reason)
        return sheet.let("p", p, loads.UNIT, clause=clause, note="design load")

    def _by_the_book(self, yacht: Yacht, short_mm: float, sheet: Sheet) -> tuple[Quantity, str]:
        place, x_m, height_m = self.location, self.x_m, self.height_m
        if place in HULL:
            if short_mm >= 250:
                # From there on, c_p as printed is the greater, and no limit rests on the load.
                sheet.is_worst_case(PANEL_SIZE)
            p = loads.hull(
                yacht,
                sheet,
                x_m=x_m,
                height_m=height_m or 0,
                deadrise_deg=self.deadrise_deg,
                spacing_mm=short_mm,
                keel_area=place == "keel_area",
            )
            return p, "2.E.3.2"
        if place == "weather_deck":
            return loads.weather_deck(yacht, sheet, x_m=x_m, height_m=height_m), "2.E.3.3"
        if place in WALLS:
            p = loads.wall(yacht, sheet, facing=WALLS[place], x_m=x_m, height_m=height_m)
            return p, "2.E.3.4"
        if place == "superstructure_deck":
            return loads.superstructure_deck(yacht, sheet, x_m=x_m, height_m=height_m), "2.E.3.4"
        if place == "accommodation_deck":
            p = loads.accommodation_deck(yacht, sheet, x_m=x_m, load_knm2=self.load_knm2)
            return p, "2.E.3.5"
        if self.head_m is None:
            return sheet.missing("z", "Give the head."), ""
        if place == "tank":
            return loads.tank(sheet, head_m=self.head_m), "2.E.3.7"
        collision = place == "collision_bulkhead"
        return loads.bulkhead(sheet, head_m=self.head_m, collision=collision), "2.E.3.6"
