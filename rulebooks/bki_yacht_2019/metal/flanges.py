"""2.C.7.2.3 and the note to 2.C.10.2.2: the plating that counts in a girder under compression."""

import math
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.metal import attached, plate_fields, readings
from rulebooks.bki_yacht_2019.metal.members import Allowance, MadeOfMetal, allowance
from rulebooks.bki_yacht_2019.metal.plate_fields import PlateField
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Spacing, Span
from rulebooks.quantities import Quantity, least
from rulebooks.sheet import Sheet

CLAUSE = "2.C.7.2.3"


class GirderFlange(MadeOfMetal):
    """Stiffened plating that is the flange of a girder, and is in compression along it."""

    kind = "girder_flange"
    judged = ("effective_breadth_mm",)

    stiffening: Annotated[
        Literal["along", "across"], Field(description="How its stiffeners run to the girder.")
    ]
    spacing_mm: Annotated[Spacing, Field(description="Breadth b of a single plate field.")]
    span_m: Annotated[Span, Field(description="Length a of that field, along the stiffeners.")]
    plating_borne_mm: Annotated[Spacing, Field(description="Breadth e of plating on the girder.")]
    moment_span_m: Annotated[
        Span, Field(description="The girder's span, or 0.6 of it between fixed ends.")
    ]
    point_loads: Annotated[
        int, Field(ge=1, le=99, description="Stiffeners that a girder bears; 6 for an even load.")
    ] = 1
    thickness_mm: Annotated[Real, Field(ge=2, le=100, description="Plate as built.")]
    corrosion_mm: Allowance = None
    effective_breadth_mm: Annotated[
        Real | None,
        Field(
            ge=10, le=10_000, description="That the designer's calculation of this section takes."
        ),
    ] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        metal = self.metal(yacht)
        t_a = sheet.given("t_a", self.thickness_mm, "mm", note="as built")
        t_k = allowance(metal, self.corrosion_mm, sheet)
        t = sheet.let("t", t_a - t_k, "mm", note="net thickness")
        if t <= 0:
            t = sheet.missing("t", "Nothing is left of the plate after its corrosion allowance.")
        b = sheet.given("b", self.spacing_mm, "mm", note="breadth of the field")
        field = PlateField(sheet, b, t, metal.E(sheet), metal.R_eH(sheet))
        e = sheet.given("e", self.plating_borne_mm, "mm", note="plating borne")
        length = sheet.given("ℓ", 1000 * self.moment_span_m, "mm")
        e_m = attached.effective_breadth(e, length, self.point_loads, sheet)
        breadth = sheet.citing(readings.GIRDER_FLANGE, self._reduced(field, e_m, sheet))
        sheet.at_most("effective_breadth_mm", least(breadth, e_m), clause=CLAUSE)

    def _reduced(self, field: PlateField, e_m: Quantity, sheet: Sheet) -> Quantity:
        a, b = sheet.given("a", 1000 * self.span_m, "mm"), field.b
        alpha, psi = sheet.let("α", a / b), sheet.given("ψ", 1)
        if self.stiffening == "along" and b < e_m:
            n = sheet.let("n", e_m.choosing(math.floor(round(e_m.value / b.value, 9))))
            return n * plate_fields.lengthwise(field, 1, alpha, psi) * b
        if self.stiffening == "across" and a >= e_m:
            n = sheet.let("n", least(2.7 * e_m / a, 1))
            return n * plate_fields.crosswise(field, alpha, psi, sheet.given("F_1", 1), 1) * a
        return sheet.referred("n", "For this field the book exchanges a and b, by a lost sketch.")
