"""3.A.2: guard rails."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import stated
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.sheet import Sheet

Gap = Annotated[Real | None, Field(ge=20, le=1500)]
Wire = Annotated[Real | None, Field(ge=2, le=30)]


class GuardRail(Member[Yacht]):
    """Guard rail or bulwark of an exposed deck."""

    kind = "guard_rail"

    build: Annotated[
        Literal["wires", "tubes", "bulwark"], Field(description="What runs along the deck's edge.")
    ]
    height_mm: Annotated[Real | None, Field(ge=100, le=2000, description="Above the deck.")] = None
    lowest_gap_mm: Annotated[Gap, Field(description="Below the lowest course.")] = None
    gap_mm: Annotated[Gap, Field(description="Greatest between the other courses.")] = None
    top_wire_mm: Annotated[Wire, Field(description="Diameter.")] = None
    lower_wire_mm: Annotated[Wire, Field(description="Diameter.")] = None
    spacing_mm: Annotated[Real | None, Field(ge=300, le=6000, description="Of stanchions.")] = None
    yield_mpa: Annotated[Real | None, Field(ge=60, le=900, description="Of stanchions.")] = None
    section_modulus_cm3: Annotated[
        Real | None, Field(ge=0.1, le=200, description="Of a stanchion, at its foot.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        exceptional = not yacht.is_large and (self.height_mm or 0) >= 600
        reason = "From 600 mm, the society may accept a lower rail as an exception."
        sheet.at_least(
            "height_mm", 1000, clause="3.A.2.2", discretion=reason if exceptional else ""
        )
        if self.build == "bulwark":
            return
        sheet.at_most("lowest_gap_mm", 230, clause="3.A.2.2")
        sheet.at_most("gap_mm", 380, clause="3.A.2.2")
        if self.build == "wires":
            sheet.at_least("top_wire_mm", 10, clause="3.A.2.3")
            sheet.at_least("lower_wire_mm", 6, clause="3.A.2.3")
        sheet.at_most("spacing_mm", 2150, clause="3.A.2.4")
        if yacht.is_large:
            reason = "Over 48 m, stanchions rest on the Rules for Hull (Pt.1, Vol.II), Section 21."
            sheet.refer("section_modulus_cm3", reason, clause="3.A.2.4.2")
            return
        a = sheet.let("a", stated(sheet, self, "spacing_mm", "s", "mm") / 1000, "m")
        h = sheet.given("h", (self.height_mm or 1000) / 1000, "m", note="height")
        R_eH = stated(sheet, self, "yield_mpa", "R_eH", "N/mm²")
        sheet.at_least("section_modulus_cm3", h * (300 * a + 100) / R_eH, clause="3.A.2.4.1")
