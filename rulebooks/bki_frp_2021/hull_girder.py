"""Section 6: longitudinal strength."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, StringConstraints, model_validator

from rulebooks import sections
from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.decks import SandwichDeck
from rulebooks.bki_frp_2021.positions import Located
from rulebooks.bki_frp_2021.shell import SandwichShell
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.strengths import TENSILE_MODULUS
from rulebooks.fields import Real, quoted, read_by
from rulebooks.inputs import AnyMember, Misfit
from rulebooks.quantities import Quantity, constant, greatest
from rulebooks.sections import Element, Part, inertia, neutral_axis, parse_elements
from rulebooks.sheet import Sheet


class HullGirder(Located):
    """The midship section, as a girder."""

    kind = "hull_girder"

    waterline_breadth_m: Annotated[
        Real, Field(ge=0.2, le=24, description="Breadth over the shell at the design waterline.")
    ]
    block_coefficient: Annotated[
        Real | None, Field(ge=0.1, le=1, description="C_b at the design waterline.")
    ] = None
    displacement_m3: Annotated[
        Real | None, Field(ge=0.01, le=7000, description="Volume displaced, in place of C_b.")
    ] = None
    section_modulus_cm3: Annotated[
        Real | None, Field(ge=100, le=2e7, description="The lesser of deck and bottom modulus.")
    ] = None
    inertia_cm4: Annotated[
        Real | None, Field(ge=1000, le=1e10, description="Moment of inertia offered.")
    ] = None
    elements: Annotated[
        Annotated[
            str,
            StringConstraints(strip_whitespace=True, max_length=sections.MAX_CHARACTERS),
            read_by(parse_elements),
        ]
        | None,
        Field(
            description="In place of modulus and inertia, the members continuous over 0.5 L, "
            f"parted by semicolons. Each is {sections.NOTATION}.",
            examples=[
                "bottom 4000x12 at 0; 2x side 2000x10 at 0 to 2; deck 4000x8 at 2",
                "2x bottom 900x8 at 0 to 0.3; 2x side 600x6 at 0.3 to 0.9; "
                "2x gunwale 80x40 at 0.88 E=9000",
            ],
        ),
    ] = None

    @model_validator(mode="after")
    def _one_of_each(self) -> Self:
        self.refuse_both("displacement_m3", "block_coefficient")
        self.refuse_both("elements", "section_modulus_cm3", "inertia_cm4")
        return self

    def fit(self, ship: Ship) -> None:
        super().fit(ship)
        ship.refuse_broader("waterline_breadth_m", self.waterline_breadth_m)
        block = ship.length_m * self.waterline_breadth_m * ship.draught_m
        if self.displacement_m3 is not None and not 0.1 <= self.displacement_m3 / block <= 1:
            raise Misfit("displacement_m3", f"must be 10 to 100 % of L · B · T, {block:.4g} m³.")
        # No hull matches a solid block of its size, but a value in mm³ or mm⁴ does.
        B, H = 100 * ship.breadth_m, 100 * ship.depth_m
        for field, solid in (("section_modulus_cm3", B * H**2 / 6), ("inertia_cm4", B * H**3 / 12)):
            if (getattr(self, field) or 0) > solid:
                raise Misfit(field, "is more than a solid hull would have. Check its unit.")

    def check(self, ship: Ship, sheet: Sheet) -> None:
        L = ship.L(sheet)
        B = sheet.given("B_WL", self.waterline_breadth_m, "m", note="waterline breadth")
        C = sheet.let("C", greatest(0.4 * L + 36, 44), clause="6.A.1")
        W = C * L**2 * B * (self._block_coefficient(B, ship, sheet) + 0.7)
        W = sheet.let("W_0", W, "cm³", clause="6.A.1", note="for the standard laminate")
        required = ship.times_f2(W, sheet)
        if sheet.neighbours.ask(_has_sandwich_hull) and required.value < W.value:
            required = sheet.citing(readings.SANDWICH_HULL, W)

        modulus, moment = (
            self._section(self.elements, ship, sheet) if self.elements else (None, None)
        )
        sheet.at_least("section_modulus_cm3", required, offered=modulus, clause="6.A.1", symbol="W")

        dispensable = L / ship.H(sheet) < 12 and not sheet.neighbours.ask(_has_double_bottom)
        if dispensable and moment is None and self.inertia_cm4 is None:
            return
        waived = "With a single bottom and L/H under 12, the society may dispense with the inertia."
        sheet.at_least(
            "inertia_cm4",
            4.2 * W * L,
            offered=moment,
            clause="6.A.2",
            symbol="I",
            discretion=waived if dispensable else "",
        )

    def _block_coefficient(self, B: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        if self.block_coefficient is not None:
            return sheet.given("C_b", self.block_coefficient, note="block coefficient")
        if self.displacement_m3 is None:
            return sheet.missing("C_b", "Give block_coefficient or displacement_m3.")
        volume = sheet.given("V_D", self.displacement_m3, "m³", note="displacement")
        return sheet.let("C_b", volume / (ship.L(sheet) * B * ship.T(sheet)), clause="6.A.1")

    def _section(self, text: str, ship: Ship, sheet: Sheet) -> tuple[Quantity, Quantity]:
        """6.A.3: the lesser section modulus, and the moment of inertia."""
        elements = parse_elements(text)
        parts = [_part(n, element, ship, sheet) for n, element in enumerate(elements, 1)]
        z = sheet.let("z_NA", neutral_axis(parts), "cm", clause="6.A.3", note="neutral axis")
        moment = sheet.let("I_A", inertia(parts, z), "cm⁴", clause="6.A.3", note="inertia offered")
        highest = 100 * max(ship.depth_m, *(element.high_m for element in elements))
        lowest = 100 * min(0, *(element.low_m for element in elements))
        deck = sheet.given("z_D", highest, "cm", note="deck at side, or the highest element")
        base = sheet.given("z_B", lowest, "cm", note="base, or the lowest element")
        modulus = moment / greatest(deck - z, z - base)
        return sheet.let("W_A", modulus, "cm³", clause="6.A.3", note="modulus offered"), moment


def _part(number: int, element: Element, ship: Ship, sheet: Sheet) -> Part:
    """In cm. The own inertia of a level strip is slight, and is left out."""
    area = element.count * constant(element.girth_mm) * element.thickness_mm / 100
    if element.modulus_mpa is not None:
        area *= element.modulus_mpa / greatest(ship.laminate(TENSILE_MODULUS, sheet), 6860)
    rise = 100 * (element.high_m - element.low_m)
    return Part(
        sheet.let(f"A_{number}", area, "cm²", note=quoted(element.name)),
        sheet.given(f"z_{number}", 50 * (element.low_m + element.high_m), "cm", note="its centre"),
        sheet.given(f"d_{number}", rise, "cm", note="its rise") if rise else None,
    )


def _has_sandwich_hull(members: Sequence[AnyMember]) -> bool:
    return any(isinstance(member, SandwichShell | SandwichDeck) for member in members)


def _has_double_bottom(members: Sequence[AnyMember]) -> bool:
    return any("double_bottom" in member.features() for member in members)
