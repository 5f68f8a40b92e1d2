"""2.E.5 to 9: coamings, windows, cockpits and freeing ports."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022.outfit import readings
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real
from rulebooks.inputs import Member, Misfit
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet

DOOR_COAMINGS_MM = {"door_from_deck": 150, "door_from_cockpit": 380, "direct_access": 460}
LEAST_DRAINS_CM2 = {"I": 25, "II": 12.5, "III": 12.5, "IV": 10, "V": 10}

PaneSide = Annotated[Real, Field(ge=50, le=3000, description="Of the clear pane.")]


class Coaming(Member[Boat]):
    """Coaming of a door or sliding hatch, or the top of a centreboard case."""

    kind = "coaming"

    opening: Annotated[
        Literal[
            "direct_access",
            "door_from_deck",
            "door_from_cockpit",
            "forward_sliding_hatch",
            "centreboard_case",
        ],
        Field(description="A direct access leads straight into the spaces below deck."),
    ]
    removable: Annotated[bool, Field(description="The coaming can be taken out.")] = False
    height_mm: Annotated[
        Real | None,
        Field(ge=0, le=1500, description="Above the deck or sole; of a case, above the water."),
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        offshore, discretion = boat.category in ("I", "II"), ""
        note = f"category {boat.category}"
        if self.opening == "centreboard_case":
            h = sheet.given("h_0", 100, "mm", note=note)
            if offshore:
                h = sheet.doubted(h, "In categories I and II the case must be weathertight.")
        elif self.opening == "forward_sliding_hatch":
            h = sheet.given("h_0", 150, "mm", note=note)
            discretion = "" if offshore else "This height is set for categories I and II only."
        elif offshore or (boat.category == "III" and self.removable):
            h = sheet.given("h_0", DOOR_COAMINGS_MM[self.opening], "mm", note=note)
            h = sheet.citing(readings.DOOR_COAMINGS, h)
        else:
            h = sheet.given("h_0", 50, "mm", note=note)
        sheet.at_least("height_mm", h, clause="2.E.5", discretion=discretion)


class Window(Member[Boat]):
    """Window, port light or skylight."""

    kind = "window"

    location: Annotated[
        Literal["hull", "house", "skylight"], Field(description="A glazed hatch is a skylight.")
    ]
    pane: Annotated[
        Literal["safety_glass", "plastic"],
        Field(description="Toughened or laminated glass; or acrylic or polycarbonate."),
    ]
    rubber_section: Annotated[bool, Field(description="Held by a rubber section only.")] = False
    pane_width_mm: PaneSide
    pane_height_mm: PaneSide
    above_water_m: Annotated[
        Real, Field(ge=0.05, le=12, description="Of the pane's centre, above the waterline.")
    ]
    freeboard_m: Annotated[Real, Field(ge=0.05, le=5, description="The vessel's freeboard F_b.")]
    thickness_mm: Annotated[Real | None, Field(ge=1, le=60, description="Of the pane.")] = None
    bearing_mm: Annotated[
        Real | None, Field(ge=1, le=150, description="Width on which the pane bears on its frame.")
    ] = None
    corner_radius_mm: Annotated[
        Real | None, Field(ge=0, le=500, description="Of a pane in a rubber section.")
    ] = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.location == "hull" and 1000 * self.above_water_m < self.pane_height_mm / 2:
            raise Misfit("above_water_m", "puts the bottom of the pane under water")
        return self

    def features(self) -> set[str]:
        return {"windows"}

    def check(self, boat: Boat, sheet: Sheet) -> None:
        b = sheet.given("b", self.pane_width_mm, "mm", note="width")
        h = sheet.given("h", self.pane_height_mm, "mm", note="height")
        y = sheet.given("y", self.above_water_m, "m", note="centre above the water")
        self._thickness(sheet.let("F", b * h / 10**6, "m²"), y, sheet)
        if self.location == "hull":
            sill = sheet.let("sill", greatest(0, 1000 * y - h / 2), "mm")
            sheet.at_least("sill_mm", 500, offered=sill, clause="2.E.7.2")
        if self.rubber_section:
            sheltered = boat.category in ("IV", "V")
            note = "" if sheltered else f"no rubber sections in category {boat.category}"
            most = sheet.given("side_0", 300 if sheltered else 0, "mm", note=note)
            sheet.at_most("short_side_mm", most, offered=least(b, h), clause="2.E.7.6")
            sheet.at_least("corner_radius_mm", 50, clause="2.E.7.6")
        elif self.pane == "plastic":
            sheet.at_least("bearing_mm", greatest(0.03 * least(b, h), 20), clause="2.E.7.5")
        elif self.location == "hull":
            sheet.at_least("bearing_mm", 6, clause="2.E.7.5")

    def _thickness(self, F: Quantity, y: Quantity, sheet: Sheet) -> None:
        F_b = sheet.given("F_b", self.freeboard_m, "m", note="freeboard")
        n = sheet.referred("n", "The table of n and least thicknesses in 2.E.7.7 is gone.")
        root = sheet.let("r", sqrt(F * F_b / y), clause="2.E.7.7", note="to be multiplied by n")
        t = sheet.citing(readings.WINDOW_FACTOR, n) * root
        if self.location != "skylight":
            sheet.at_least("thickness_mm", t, clause="2.E.7.7")
            return
        sheet.at_least("thickness_mm", 1.25 * t, clause="2.E.7.8")
        if self.pane == "plastic":
            least_mm = sheet.given("t_min", 7, "mm")
        else:
            least_mm = sheet.referred("?", "Only acrylic or polycarbonate may glaze a skylight.")
        sheet.at_least("least_thickness_mm", least_mm, offered=self.thickness_mm, clause="2.E.7.8")


class Cockpit(Member[Boat]):
    """Drains of a cockpit. One across the whole beam needs freeing ports too."""

    kind = "cockpit"

    volume_m3: Annotated[
        Real, Field(ge=0.05, le=60, description="Up to the lowest point of its coaming.")
    ]
    drains_cm2: Annotated[
        Real | None, Field(ge=1, le=2000, description="Of both sides, clear of any strainers.")
    ] = None

    def features(self) -> set[str]:
        return {"cockpit"}

    def check(self, boat: Boat, sheet: Sheet) -> None:
        V = sheet.given("V", self.volume_m3, "m³", note="volume")
        note = f"category {boat.category}"
        f_min = sheet.given("f_min", LEAST_DRAINS_CM2[boat.category], "cm²", note=note)
        sheet.at_least("drains_cm2", greatest(15 * V, f_min), clause="2.E.8.4")


class FreeingPorts(Member[Boat]):
    """The freeing ports in the bulwark of one side."""

    kind = "freeing_ports"

    bulwark_length_m: Annotated[Real, Field(ge=0.5, le=35, description="Along one side.")]
    bulwark_height_m: Annotated[Real, Field(ge=0.05, le=2.5, description="Above the deck.")]
    on_superstructure: Annotated[bool, Field(description="The bulwark of a superstructure.")] = (
        False
    )
    area_m2: Annotated[
        Real | None, Field(ge=0.001, le=10, description="Clear opening of all ports on one side.")
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        length = sheet.given("ℓ", self.bulwark_length_m, "m", note="length of bulwark")
        h = sheet.given("h", self.bulwark_height_m, "m", note="height of bulwark")
        A = 0.01 * length * h + 0.035 * length * h**2
        if self.on_superstructure:
            sheet.at_least("area_m2", 0.5 * A, clause="2.E.9.3")
        else:
            sheet.at_least("area_m2", A, clause="2.E.9.2")
