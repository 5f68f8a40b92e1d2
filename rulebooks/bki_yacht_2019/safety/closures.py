"""3.D.2 to 3.D.5 and 3.D.8: what keeps the sea out, and lets it run off."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.fittings import stated
from rulebooks.bki_yacht_2019.grids import grid
from rulebooks.bki_yacht_2019.safety import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.inputs import Member, Misfit
from rulebooks.quantities import Quantity, between, greatest, least
from rulebooks.sheet import Sheet

LEAST_DRAINS_CM2 = {"unrestricted": 30, "P": 20.5, "L": 20.5, "T": 15}

# Each grade meets those before it.
TIGHTNESS = ("open", "sprayproof", "sprayproof_and_heeling", "weathertight", "watertight")

Sheer = Annotated[Real, Field(ge=0, le=100, description="Of the standard sheer; none if left out.")]
PortArea = Annotated[Real | None, Field(ge=0.005, le=30)]


class Coaming(Member[Yacht]):
    """Height of a hatch coaming, a door sill, a ventilator or an opening in the shell."""

    kind = "coaming"

    opening: Annotated[
        Literal[
            "door",
            "deck_hatch",
            "cockpit_hatch",
            "forward_sliding_cover",
            "aft_sliding_cover",
            "accommodation_vent",
            "machinery_vent",
            "uncovered_machinery_vent",
            "shell_opening",
        ],
        Field(description="A sliding cover is on a house top; forward means in the first quarter."),
    ]
    situation: Annotated[
        Literal["position_1", "position_2", "no_direct_access", "closed_at_sea"],
        Field(description="Position 2 is a superstructure deck aft of the first quarter of L."),
    ] = "position_1"
    height_mm: Annotated[
        Real | None,
        Field(ge=0, le=10_000, description="Above the deck; in the shell, above the waterline."),
    ] = None

    def features(self) -> set[str]:
        return {"cockpit"} if self.opening == "cockpit_hatch" else set()

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        row = grid("safety/table_3_6.csv")[self.opening]
        columns = [self.situation, *(["sheltered"] if yacht.service == "T" else [])]
        cells = [(float(row[f"{name}_mm"]), name) for name in columns if row[f"{name}_mm"]]
        if not cells:
            reason = "Table 3.6 gives no height for this opening in this situation."
            sheet.refer("height_mm", reason, clause="3.D.2.5")
            return
        height, column = min(cells)
        h = sheet.given("h", height, "mm", note=f"Table 3.6, {column.replace('_', ' ')}")
        sheet.at_least("height_mm", h, clause="3.D.2.5")


class Closure(Member[Yacht]):
    """How tight a door, hatch, ventilator, air pipe or opening in the shell is."""

    kind = "closure"

    opening: Annotated[
        Literal[
            "exposed_door",
            "other_door",
            "deck_hatch",
            "cockpit_hatch",
            "accommodation_vent",
            "machinery_vent",
            "air_pipe",
            "shell_opening",
            "high_shell_opening",
        ],
        Field(description="Exposed is in position 1 or 2. High is above the freeboard deck."),
    ]
    tightness: Annotated[
        Literal["open", "sprayproof", "sprayproof_and_heeling", "weathertight", "watertight"]
        | None,
        Field(description="Grades 0 to 4. The third can be made weathertight for heeling."),
    ] = None
    guarded: Annotated[
        bool, Field(description="In the shell: nobody can open it at sea without authority.")
    ] = False

    def features(self) -> set[str]:
        return {"cockpit"} if self.opening == "cockpit_hatch" else set()

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, row = "3.D.2.5", grid("safety/table_3_5.csv")[self.opening]
        needed = row["sheltered" if yacht.service == "T" else "at_sea"]
        note = f"Table 3.5: {needed.replace('_', ' ')}"
        grade = sheet.given("g", TIGHTNESS.index(needed), note=note)
        offered = TIGHTNESS.index(self.tightness) if self.tightness else None
        sheet.at_least("tightness_grade", grade, offered=offered, clause=clause)
        if self.opening.endswith("shell_opening"):
            sheet.holds("guards", self.guarded, clause=clause)


class VentilatorPlate(Member[Yacht]):
    """Wall of a ventilator's coaming or post."""

    kind = "ventilator_plate"

    material: Annotated[Literal["steel", "other"], Field(description="Of the wall.")]
    opening_cm2: Annotated[Real, Field(ge=10, le=10**5, description="Clear area.")]
    sheltered: Annotated[
        bool, Field(description="Within a structure that is not permanently closed.")
    ] = False
    thickness_mm: Thickness = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.sheltered:
            t = sheet.given("t", 6, "mm")
        else:
            area = least(greatest(sheet.given("A", self.opening_cm2, "cm²"), 300), 1600)
            t = sheet.citing(readings.VENTILATOR_AREA, between(area, (300, 7.5), (1600, 10)))
        if self.material != "steel":
            t = sheet.doubted(t, "The figure is for welded plate, with no factor for the material.")
        sheet.at_least("thickness_mm", t, clause="3.D.2.3.1")


class Window(Member[Yacht]):
    """Window, side scuttle or skylight."""

    kind = "window"

    location: Annotated[Literal["hull", "house", "skylight"], Field(description="Where it is.")]
    short_side_mm: Annotated[Real, Field(ge=50, le=5000, description="Of the pane.")]
    bearing_mm: Annotated[
        Real | None, Field(ge=1, le=300, description="Width on which the pane bears on its frame.")
    ] = None
    thickness_mm: Thickness = None
    sill_mm: Annotated[
        Real | None, Field(ge=0, le=15_000, description="In the hull: lower edge above the water.")
    ] = None

    def features(self) -> set[str]:
        return {"windows"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.location == "hull":
            sheet.at_least("sill_mm", 500, clause="3.D.3.1.2")
        side = sheet.given("s", self.short_side_mm, "mm", note="short side")
        sheet.at_least("bearing_mm", greatest(0.03 * side, 20), clause="3.D.3.1.4")
        sheet.refer("thickness_mm", "The thickness rests on ISO 21005.", clause="3.D.3.1.5")


def _port_area(length_m: float, h: Quantity, sheer: float, yacht: Yacht, sheet: Sheet) -> Quantity:
    """The area on one side of a well whose bulwark is h high."""
    well = sheet.given("ℓ_w", length_m, "m", note="length of the well")
    counted = sheet.let("ℓ", least(well, 0.7 * yacht.L(sheet)), "m")
    A = h.choosing(sheet.let("A", 0.07 * counted, "m²", clause="3.D.5.2.1"))
    if h.known and h > 1.2:
        A = A + 0.004 * well * (h - 1.2) / 0.1
    elif h.known and h < 0.9:
        A = A - 0.004 * counted * (0.9 - h) / 0.1
    s = sheet.given("s", sheer, "%", note="of the standard sheer")
    return A * sheet.let("f_s", 1.5 - 0.5 * s / 100)


class Cockpit(Member[Yacht]):
    """Drains of a cockpit."""

    kind = "cockpit"

    volume_m3: Annotated[
        Real, Field(ge=0.1, le=200, description="Up to the lowest point of its coaming.")
    ]
    length_m: Annotated[Real, Field(ge=0.5, le=30, description="Fore and aft.")]
    full_width: Annotated[bool, Field(description="It runs right across the yacht.")]
    wall_height_m: Annotated[
        Real | None, Field(ge=0.1, le=3, description="Of full width: mean height of its sides.")
    ] = None
    sheer_percent: Sheer = 0
    drains_each_side: Annotated[int | None, Field(ge=0, le=20, description="How many.")] = None
    drains_cm2: Annotated[
        Real | None, Field(ge=1, le=10**5, description="Of both sides, clear of any strainers.")
    ] = None

    def features(self) -> set[str]:
        return {"cockpit"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, V = "3.D.4.4.1", sheet.given("V", self.volume_m3, "m³")
        f_min = sheet.given("f_min", LEAST_DRAINS_CM2[yacht.service], "cm²", note=yacht.service)
        f = greatest(15 * V, f_min)
        if self.full_width:
            h = stated(sheet, self, "wall_height_m", "h", "m")
            A = _port_area(self.length_m, h, self.sheer_percent, yacht, sheet)
            f = greatest(f, sheet.citing(readings.OPEN_COCKPIT, 2 * A * 10**4))
        sheet.at_least("drains_each_side", 1, clause=clause)
        sheet.at_least("drains_cm2", f, clause=clause)


class HoseSleeve(Member[Yacht]):
    """Short hose in a cockpit's drain pipe."""

    kind = "hose_sleeve"

    from_centreline_mm: Annotated[
        Real, Field(ge=0, le=15_000, description="From the centreline to its outer side.")
    ]
    height_mm: Annotated[
        Real | None, Field(ge=0, le=10_000, description="Of its lower end above the waterline.")
    ] = None

    def features(self) -> set[str]:
        return {"cockpit"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, y = "3.D.4.4.3", sheet.given("y", self.from_centreline_mm, "mm")
        sheet.at_least("height_mm", 100, clause=clause)
        m = sheet.given("m", math.tan(math.radians(15)), note="tan 15°")
        rise = sheet.citing(readings.HEELED_WATERLINE, m * y)
        if m * yacht.breadth_m / 2 > yacht.depth_m - yacht.draught_m:
            reason = "The deck edge is under water at 15°, so the waterline may lie higher."
            rise = sheet.doubted(rise, reason)
        sheet.above("height_for_heel_mm", rise, offered=self.height_mm, clause=clause)


class FreeingPorts(Member[Yacht]):
    """The freeing ports of one well, on one side."""

    kind = "freeing_ports"

    bulwark_length_m: Annotated[Real, Field(ge=0.5, le=180, description="Along the well.")]
    bulwark_height_m: Annotated[Real, Field(ge=0.1, le=3, description="Its mean height.")]
    on_superstructure: Annotated[bool, Field(description="On a superstructure deck.")] = False
    sheer_percent: Sheer = 0
    area_m2: Annotated[PortArea, Field(description="Clear opening of all the ports.")] = None
    low_half_m2: Annotated[PortArea, Field(description="In the well's lower half.")] = None

    @model_validator(mode="after")
    def _part_of_the_whole(self) -> Self:
        if self.area_m2 and (self.low_half_m2 or 0) > self.area_m2:
            raise Misfit("low_half_m2", f"must not exceed the whole area, {self.area_m2:g} m²")
        return self

    def features(self) -> set[str]:
        return {"bulwarks"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        h = sheet.given("h", self.bulwark_height_m, "m", note="height of the bulwark")
        A = _port_area(self.bulwark_length_m, h, self.sheer_percent, yacht, sheet)
        A = sheet.let("A_req", 0.5 * A if self.on_superstructure else A, "m²", clause="3.D.5.2.2")
        sheet.at_least("area_m2", A, clause="3.D.5.2.2")
        sheet.at_least("low_half_m2", 2 * A / 3, clause="3.D.5.2.3")


class Subdivision(Member[Yacht]):
    """Where the collision bulkhead stands, and how many watertight bulkheads there are."""

    kind = "subdivision"

    bulb_m: Annotated[
        Real,
        Field(
            ge=0, le=12, description="Underwater reach ahead of the forward perpendicular, or 0."
        ),
    ]
    collision_bulkhead_m: Annotated[
        Real | None, Field(ge=0.1, le=40, description="Aft of the forward perpendicular.")
    ] = None
    machinery_aft: Annotated[
        bool, Field(description="The afterpeak bulkhead bounds the machinery space.")
    ] = False
    bulkheads: Annotated[int | None, Field(ge=0, le=30, description="Watertight ones.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        L, clause = yacht.L(sheet), "3.D.8.1.2"
        nearest, furthest = least(0.05 * L, 10), greatest(0.08 * L, 0.05 * L + 3)
        if self.bulb_m:
            bulb = sheet.given("ℓ_b", self.bulb_m, "m", note="ahead of the perpendicular")
            x_0 = sheet.let("x_0", least(bulb / 2, 0.015 * L, 3), "m", clause="3.D.8.1.3")
            nearest, furthest = nearest - x_0, furthest - x_0
        proof = (
            "Further forward needs proof that the yacht survives both fore compartments flooded."
        )
        sheet.at_least("collision_bulkhead_m", nearest, clause=clause, discretion=proof)
        distance = self.collision_bulkhead_m
        sheet.at_most("furthest_aft_m", furthest, offered=distance, clause=clause)
        sheet.at_least("bulkheads", 3 if self.machinery_aft else 4, clause="3.D.8.1.1")
