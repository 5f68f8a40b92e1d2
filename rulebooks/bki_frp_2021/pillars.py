"""Section 12.B: pillars."""

from math import pi
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.beams import UnderGirderLoad
from rulebooks.bki_frp_2021.positions import BreadthSupported
from rulebooks.bki_frp_2021.scantlings import Spanning
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import Real
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, sqrt
from rulebooks.sheet import Sheet

# The coefficient on the load, the limit of slenderness, and the clause.
MATERIALS = {"steel": (0.223, 2.72, "12.B.3.1"), "wood": (1.32, 1.51, "12.B.3.2")}
# Above this a steel pillar is nearly always a tube, and a wall left out would flatter it.
STOUTEST_BAR_MM = 45


class Pillar(UnderGirderLoad, Spanning):
    """Steel or wooden pillar. Its spacing is the breadth of deck that it supports."""

    kind = "pillar"
    lies_in = "pillar"

    spacing_mm: BreadthSupported
    supported_length_m: Annotated[
        Real, Field(ge=0.05, le=35, description="Length e of the deck that the pillar supports.")
    ]
    material: Annotated[Literal["steel", "wood"], Field(description="What the pillar is made of.")]
    shape: Annotated[
        Literal["round", "square"], Field(description="Of a pillar given by its outside size.")
    ] = "round"
    outside_mm: Annotated[
        Real | None,
        Field(ge=15, le=600, description="Outside diameter or side, in place of area and radius."),
    ] = None
    wall_mm: Annotated[
        Real | None,
        Field(
            ge=1,
            le=50,
            description="Wall of a tube; solid if left out. Steel over 45 mm across must give it: "
            "for a bar, half the outside size.",
        ),
    ] = None
    area_cm2: Annotated[
        Real | None, Field(ge=0.5, le=3600, description="Sectional area offered.")
    ] = None
    gyration_radius_cm: Annotated[
        Real | None, Field(ge=0.3, le=25, description="Least radius of gyration, √(I/A).")
    ] = None

    @model_validator(mode="after")
    def _one_section(self) -> Self:
        self.refuse_both("outside_mm", "area_cm2", "gyration_radius_cm")
        if self.wall_mm and self.outside_mm and 2 * self.wall_mm > self.outside_mm:
            raise Misfit("wall_mm", "must not exceed half the outside size")
        # From a tube with a 1 mm wall, to a bar five times as broad as it is thick.
        area, i = self.area_cm2, self.gyration_radius_cm
        if area and i and not 0.85 * i <= area <= 60 * i**2:
            raise Misfit("area_cm2", f"does not suit a radius of {i:g} cm. Are they in cm² and cm?")
        return self

    def check(self, ship: Ship, sheet: Sheet) -> None:
        coefficient, limit, clause = MATERIALS[self.material]
        area, i = self._section(sheet)
        λ = sheet.let("λ", self.span(sheet) / i, clause="12.B.3.1", note="slenderness")
        λ = sheet.citing(readings.SLENDERNESS, λ)
        if not λ.known or λ < limit:
            e = sheet.given("e", self.supported_length_m, "m", note="length supported")
            b = sheet.given("b", self.spacing_mm / 1000, "m", note="breadth supported")
            f = coefficient * self.load(ship, sheet) * e * b / (limit - λ)
            sheet.at_least("area_cm2", f, offered=area, clause=clause, symbol="f")
        sheet.below("slenderness", limit, offered=λ, clause=clause)

    def _section(self, sheet: Sheet) -> tuple[Quantity | None, Quantity]:
        """The area, unless it is typed, and the radius of gyration."""
        if self.outside_mm is None:
            if self.gyration_radius_cm is None:
                return None, sheet.missing("i", "Give outside_mm or gyration_radius_cm.")
            return None, sheet.given("i", self.gyration_radius_cm, "cm", note="radius of gyration")
        if self.material == "steel" and self.wall_mm is None and self.outside_mm > STOUTEST_BAR_MM:
            reason = "Give wall_mm; for a solid bar, half its outside size."
            return None, sheet.missing("i", reason)
        D = sheet.given("D", self.outside_mm / 10, "cm", note=f"outside of a {self.shape} pillar")
        second, fourth = D**2, D**4
        if self.wall_mm is not None:
            t = sheet.given("t", self.wall_mm / 10, "cm", note="wall")
            second, fourth = second - (D - 2 * t) ** 2, fourth - (D - 2 * t) ** 4
        if self.shape == "round":
            area, moment = pi / 4 * second, pi / 64 * fourth
        else:
            area, moment = second, fourth / 12
        area = sheet.let("A", area, "cm²", note="area offered")
        moment = sheet.let("I", moment, "cm⁴", note="moment of inertia")
        return area, sheet.let("i", sqrt(moment / area), "cm", note="radius of gyration")
