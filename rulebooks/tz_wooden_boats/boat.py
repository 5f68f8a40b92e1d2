"""Sections 1 and 3: the boat, its framing system and the scope of the draft."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.fields import Real
from rulebooks.inputs import Misfit, Vessel
from rulebooks.quantities import Quantity, constant
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.species import Species
from rulebooks.tz_wooden_boats.tables import Row, table

_TYPES = {"bent": 1, "grown": 2, "laminated": 3, "steel": 4}
# 5.2.5.2.3: the greatest depth for bent frames alone, and for bent frames between others.
_DEEPEST_BENT_M = {"motor": 2.7, "sail": 3.0}
_DEEPEST_MIXED_M = {"motor": 3.0, "sail": 3.6}


class Boat(Vessel):
    """A wooden boat from 6 m overall to under 24 m, of up to 20 knots."""

    hull_form: Annotated[
        Literal["round_bilge", "hard_chine"],
        Field(description="Round bilge hulls follow 5.2, and hard chine hulls 5.3."),
    ]
    propulsion: Annotated[
        Literal["motor", "sail"], Field(description="An auxiliary craft counts as sail.")
    ]
    length_m: Annotated[
        Real,
        Field(
            ge=4,
            le=30,
            description="Scantling length L: the mean of the length overall and the length on the "
            "load waterline, without rubbing strakes (3.1.3).",
        ),
    ]
    breadth_m: Annotated[
        Real, Field(ge=0.8, le=12, description="Extreme breadth B, outside the planking (3.2.1).")
    ]
    depth_m: Annotated[
        Real,
        Field(
            ge=0.4,
            le=6,
            description="Depth D amidships, from the bottom of the keel or ballast keel to the "
            "deck or gunwale at side (3.3.1).",
        ),
    ]
    speed_kn: Annotated[Real, Field(ge=0, le=60, description="Greatest speed V (3.5.1).")]
    length_overall_m: Annotated[
        Real | None, Field(ge=4, le=40, description="Needed only where L is under 6 m (1.1).")
    ] = None
    species: Annotated[
        Species | None,
        Field(
            title="Timber",
            description="For every member that names no species or density of its own. If left "
            "out, the standard densities of Table 2.",
        ),
    ] = None
    density_kgm3: Annotated[
        Real | None,
        Field(ge=250, le=1400, description="Of that timber, air dried, where Annex A has none."),
    ] = None
    frames: Annotated[
        Literal["grown", "bent", "laminated", "steel"],
        Field(description="Of a round bilge hull. Alone, they are Types 2, 1, 3 and 4 (5.2.5.2)."),
    ] = "grown"
    bent_frames_between: Annotated[
        int, Field(ge=0, le=3, description="1, 2 or 3 make the framing Type 5, 6 or 7.")
    ] = 0
    single_planked: Annotated[
        bool, Field(description="A hard chine displacement boat with single planking (5.3.1.1).")
    ] = False
    centreboard: Annotated[
        bool, Field(description="It adds 15 % to the depth that enters the tables (3.3.2).")
    ] = False
    undecked: Annotated[bool, Field(description="An open boat, with no deck.")] = False

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for field in ("breadth_m", "depth_m"):
            if getattr(self, field) > self.length_m:
                raise Misfit(field, f"must not exceed the length, {self.length_m:g} m")
        if self.length_overall_m and self.length_overall_m < self.length_m:
            raise Misfit("length_overall_m", f"must be at least the length, {self.length_m:g} m")
        if self.bent_frames_between and self.frames == "bent":
            raise Misfit("bent_frames_between", "is for grown, laminated or steel frames")
        return self

    @property
    def hard_chine(self) -> bool:
        return self.hull_form == "hard_chine"

    @property
    def skinned(self) -> bool:
        """A hard chine hull of plywood or double diagonal planking, on stringers."""
        return self.hard_chine and not self.single_planked

    @property
    def frame_type(self) -> int:
        """A hard chine hull has bent frames between its web frames (5.3.4.5)."""
        if self.hard_chine:
            return 1
        return 4 + self.bent_frames_between if self.bent_frames_between else _TYPES[self.frames]

    def features(self) -> set[str]:
        steel = self.frames == "steel" and not self.hard_chine
        found = {"sail": self.propulsion == "sail", "decked": not self.undecked, "steel": steel}
        found |= {self.hull_form: True, "centreboard": self.centreboard}
        return {feature for feature, present in found.items() if present}

    def L(self, sheet: Sheet) -> Quantity:
        return sheet.given("L", self.length_m, "m", clause="3.1.3")

    def D(self, sheet: Sheet) -> Quantity:
        if not self.centreboard:
            return sheet.given("D", self.depth_m, "m")
        measured = sheet.given("D_0", self.depth_m, "m", note="measured depth")
        return sheet.once("D", 1.15 * measured, "m", clause="3.3.2", note="with a centreboard")

    def by_length(self, number: int, sheet: Sheet, clause: str) -> Row:
        return Row(table(number, "length_m"), self.L(sheet), sheet, clause)

    def by_depth(self, number: int, sheet: Sheet, clause: str) -> Row:
        D = self.D(sheet)
        if reading := {4: readings.FRAME_COLUMNS, 6: readings.FLOOR_BOLTS}.get(number):
            D = sheet.citing(reading, D)
        return Row(table(number, f"{self.propulsion}_depth_m"), D, sheet, clause)

    def frame_spacing(self, sheet: Sheet) -> Quantity:
        """Table 4's spacing for this framing. For Types 5 to 7, that of the main frames."""
        kind = self.frame_type
        column = "bent" if kind == 1 else self.frames if kind < 5 else f"type_{kind}"
        return self.by_depth(4, sheet, "5.2.5.3.1").read("a_T", f"{column}_spacing_mm")

    def check(self, sheet: Sheet) -> None:
        outside = "The boat is outside the scope of the draft, and needs individual consideration."
        longest = constant(24)
        if self.length_m == longest.value:
            longest = sheet.doubted(longest, "The draft covers boats of less than 24 m (1.1).")
        L = sheet.citing(readings.LENGTH, self.L(sheet))
        sheet.at_most("length_m", longest, offered=L, clause="5.1.2", discretion=outside)
        overall = self.length_overall_m or self.length_m
        sheet.at_least("length_overall_m", 6, offered=overall, clause="1.1", discretion=outside)
        sheet.at_most("speed_kn", 20, clause="5.1.2", discretion=outside)
        if not self.hard_chine and self.frame_type not in (2, 3, 4):
            deepest = _DEEPEST_BENT_M if self.frame_type == 1 else _DEEPEST_MIXED_M
            note = f"for Type {self.frame_type} framing"
            limit = sheet.given("D_max", deepest[self.propulsion], "m", note=note)
            sheet.at_most("depth_m", limit, offered=self.D(sheet), clause="5.2.5.2.3")
