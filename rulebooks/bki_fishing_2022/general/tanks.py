"""2.A.6: water and fuel tanks. The operating category eases none of this."""

from typing import Annotated

from pydantic import Field

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.general.loads import aspect_factor
from rulebooks.bki_fishing_2022.general.metals import MetalPart, size
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real, SectionModulus, Spacing, Span, Thickness
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet


class TankWall(MetalPart):
    spacing_mm: Spacing
    span_m: Span
    head_m: Annotated[
        Real, size("Up to the deck, from a plate's lower edge or a stiffener's middle.", 0.05, 8)
    ]
    filler_m: Annotated[Real, size("Height of the filler tube above the deck.", 0, 4)]

    def head(self, boat: Boat, sheet: Sheet) -> Quantity:
        L = boat.L(sheet)
        lowest = 0.25 if L < 10 else 0.5 if L < 15 else 1
        h_min = sheet.given("h_min", lowest, "m", clause="2.A.6.2.2", note="least filler height")
        filler = greatest(sheet.given("h_f", self.filler_m, "m", note="filler tube"), h_min)
        return sheet.let("h", sheet.given("h_d", self.head_m, "m") + filler, "m", note="head")


class TankPlate(TankWall):
    """Flat plating of a metal tank."""

    kind = "tank_plate"

    thickness_mm: Thickness = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        short, long = sorted((self.spacing_mm / 1000, self.span_m))
        a = sheet.given("a", short, "m", note="short side")
        F_p = aspect_factor(a, sheet.given("ℓ", long, "m"), sheet, clause="2.A.6.2.2")
        s = 4 * a * sqrt(self.head(boat, sheet)) * F_p * sqrt(self.k(sheet))
        sheet.at_least("thickness_mm", s, clause="2.A.6.2.1", symbol="s")


class TankStiffener(TankWall):
    """Stiffener of a metal tank."""

    kind = "tank_stiffener"

    bracketed: Annotated[bool, Field(description="Its ends have brackets.")] = False
    section_modulus_cm3: SectionModulus = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        a = sheet.given("a", self.spacing_mm / 1000, "m", note="spacing")
        span = sheet.given("ℓ", self.span_m, "m", note="span")
        c_2 = sheet.given("c_2", 3.4 if self.bracketed else 5)
        W = a * self.head(boat, sheet) * span**2 * c_2 * self.k(sheet)
        sheet.at_least("section_modulus_cm3", W, clause="2.A.6.2.2", symbol="W")


class TankTest(Member[Boat]):
    """The water test of a detached tank whose curved walls are lighter than flat ones must be."""

    kind = "tank_test"

    head_m: Annotated[Real, size("From the tank's floor to the top of the filler.", 0.05, 8)]
    test_head_m: Annotated[Real | None, size("Head of water in the test.", 0.05, 20)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        h = sheet.given("h", self.head_m, "m", note="head")
        sheet.at_least("test_head_m", greatest(1.5 * h, 2), clause="2.A.6.2.3")


class TankSpace(Member[Boat]):
    """The largest space between the walls and wash plates of a tank."""

    kind = "tank_space"

    free_breadth_m: Annotated[Real, size("Breadth of the liquid's surface.", 0.1, 10)]
    free_length_m: Annotated[Real, size("Length of the liquid's surface.", 0.1, 12)]

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_most("free_breadth_m", least(0.5 * boat.B(sheet), 1), clause="2.A.6.1")
        sheet.at_most("free_length_m", 2, clause="2.A.6.2.4")


class TankCover(Member[Boat]):
    """Bolted cover of a tank's hand hole or manhole."""

    kind = "tank_cover"

    cover_mm: Annotated[Real, size("Thickness of the cover.", 1, 40)]
    bolt_mm: Annotated[Real | None, size("Thread size of the bolts.", 3, 100)] = None
    pitch_mm: Annotated[Real | None, size("Spacing of the bolts.", 8)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        t = sheet.given("t", self.cover_mm, "mm", note="cover")
        sheet.at_least("bolt_mm", greatest(2 * t, 8), clause="2.A.6.2.5")
        sheet.at_most("pitch_mm", sheet.either("n", readings.COVER_BOLTS) * t, clause="2.A.6.2.5")
