"""Section 13: watertight bulkheads."""

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import Head, SectionModulus, Spacing, Span
from rulebooks.inputs import Member
from rulebooks.sheet import Sheet


class BulkheadGirder(Member[Ship]):
    """Girder that supports bulkhead stiffeners."""

    kind = "bulkhead_girder"

    collision: bool = False
    spacing_mm: Spacing
    span_m: Span
    head_m: Head
    section_modulus_cm3: SectionModulus = None

    def check(self, ship: Ship, sheet: Sheet) -> None:
        C = sheet.either("C", readings.BULKHEAD_GIRDER)
        e = sheet.given("e", self.spacing_mm / 1000, "m")
        span = sheet.given("ℓ", self.span_m, "m")
        h1 = sheet.let("h_1", 0.8 * sheet.given("h", self.head_m, "m") + 1.2, "m")
        c = sheet.given("c_Bhd", 1.25 if self.collision else 1.0)
        sheet.at_least("section_modulus_cm3", C * e * h1 * c * span**2, clause="13.B.2.5")
