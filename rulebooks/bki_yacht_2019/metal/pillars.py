"""2.D.4.6: pillars."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.materials import MPA, Metal
from rulebooks.bki_yacht_2019.metal.members import OnDeck
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Span, Thickness
from rulebooks.inputs import Misfit, Zone
from rulebooks.quantities import Quantity, least, sqrt
from rulebooks.sheet import Sheet

GRAVITY = 9.81


def reduction(slenderness: Quantity, imperfection: float, sheet: Sheet, clause: str) -> Quantity:
    """The column curve of 2.D.4.6.3 and 2.C.10.3.3, which is 1 up to a slenderness of 0.2."""
    phi = 0.5 * (1 + imperfection * (slenderness - 0.2) + slenderness**2)
    phi = sheet.let("φ", phi, clause=clause)
    return least(1 / (phi + sqrt(phi**2 - slenderness**2)), 1)


class Pillar(OnDeck):
    """Pillar of a metal hull, under a deck."""

    kind = "pillar"
    judged = ("stress_mpa",)
    extruded = True

    span_m: Annotated[Span, Field(description="Length of the pillar.")]
    load_area_m2: Annotated[Real, Field(ge=0.1, le=200, description="Deck area that it bears.")]
    load_above_t: Annotated[
        Real, Field(ge=0, le=500, description="Load from the pillars above it.")
    ] = 0
    section: Annotated[
        Literal["tube", "round_bar", "box", "open"],
        Field(description="A tube or bar is given by its sizes, any other by its properties."),
    ] = "tube"
    outside_mm: Annotated[
        Real | None, Field(ge=20, le=1000, description="Diameter of a tube or round bar.")
    ] = None
    wall_mm: Annotated[Thickness, Field(description="Wall of a tube.")] = None
    area_cm2: Annotated[
        Real | None, Field(ge=1, le=1000, description="Area of a box or open section.")
    ] = None
    gyration_radius_cm: Annotated[
        Real | None, Field(ge=0.3, le=40, description="Its least radius of gyration.")
    ] = None
    connection_cm2: Annotated[
        Real | None, Field(ge=0.5, le=1000, description="Area that joins a tube at head and heel.")
    ] = None
    length_factor: Annotated[
        Real, Field(ge=0.5, le=2, description="K_s; under 1 only for rigidly fixed ends.")
    ] = 1
    sheltered: Annotated[
        bool, Field(description="The handling of equipment cannot damage it (2.D.4.6.4).")
    ] = False
    steel: Annotated[
        bool, Field(description="It is of steel among aluminium; state its yield stress.")
    ] = False

    @model_validator(mode="after")
    def _hollow(self) -> Self:
        if self.outside_mm and self.wall_mm and 2 * self.wall_mm >= self.outside_mm:
            raise Misfit("wall_mm", "must be less than half the diameter")
        return self

    def metal(self, yacht: Yacht) -> Metal:
        around = super().metal(yacht)
        if self.steel and around.name != "steel":
            return Metal("steel", self.yield_mpa, self.tensile_mpa)
        return around

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, metal = "2.D.4.6.3", self.metal(yacht)
        area = sheet.given("A", self.load_area_m2, "m²", note="deck borne")
        above = GRAVITY * sheet.given("m_i", self.load_above_t, "t", note="from pillars above")
        P_s = sheet.let("P_s", self.load(yacht, sheet, 0) * area + above, "kN", clause="2.D.4.6.2")
        A_s, i_s = self._section(sheet)
        length = sheet.given("ℓ_s", 100 * self.span_m, "cm", note="length")
        K_s, R_eH = sheet.given("K_s", self.length_factor), metal.R_eH(sheet)
        euler = sheet.given("π", math.pi) ** 2 * metal.E(sheet) * (i_s / (length * K_s)) ** 2
        slenderness = sheet.let("λ", sqrt(R_eH / sheet.let("σ_ki", euler, MPA, clause=clause)))
        n_p = 0.34 if self.section in ("tube", "box") else 0.49
        kappa = sheet.let("κ", reduction(slenderness, n_p, sheet, clause), clause=clause)
        sigma_x = sheet.let("σ_x", 1.5 * P_s * 10 / A_s, MPA, clause=clause)
        sheet.at_most("stress_mpa", kappa * R_eH / 1.1, offered=sigma_x, clause=clause)
        if self.section != "tube":
            return
        sheet.at_least("connection_cm2", P_s / 10, clause="2.D.4.6.1.2")
        if self.outside_mm and not self.sheltered:
            d_a = sheet.given("d_a", self.outside_mm, "mm", note="outside diameter")
            wall = 4.5 + 0.015 * d_a if d_a <= 300 else 0.03 * d_a
            sheet.at_least("wall_mm", wall, clause="2.D.4.6.4")

    def _section(self, sheet: Sheet) -> tuple[Quantity, Quantity]:
        """The area in cm², and the radius of gyration in cm."""

        def size(symbol: str, field: str, unit: str) -> Quantity:
            if (value := getattr(self, field)) is None:
                return sheet.missing(symbol, f"State {field} of the pillar.")
            return sheet.given(symbol, value, unit)

        if self.section in ("box", "open"):
            return size("A_s", "area_cm2", "cm²"), size("i_s", "gyration_radius_cm", "cm")
        pi, d_a = sheet.given("π", math.pi), size("d_a", "outside_mm", "mm")
        if self.section == "round_bar":
            area, radius = pi * d_a**2 / 400, 0.025 * d_a
        else:
            d_i = sheet.let("d_i", d_a - 2 * size("t_w", "wall_mm", "mm"), "mm")
            area, radius = pi * (d_a**2 - d_i**2) / 400, 0.025 * sqrt(d_a**2 + d_i**2)
        return sheet.let("A_s", area, "cm²"), sheet.let("i_s", radius, "cm", clause="2.D.4.6.2")

    def zone(self) -> Zone:
        return "pillar"
