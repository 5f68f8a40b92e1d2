"""2.C.10.1 and 2.C.10.2: buckling of a single plate field, under the designer's stresses."""

from abc import abstractmethod
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.materials import MPA, Metal
from rulebooks.bki_yacht_2019.metal import plate_fields, readings
from rulebooks.bki_yacht_2019.metal.members import Allowance, MadeOfMetal, allowance
from rulebooks.bki_yacht_2019.metal.plate_fields import CLAUSE, PlateField
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Spacing, Span
from rulebooks.inputs import Misfit
from rulebooks.quantities import Number, Quantity, greatest, sqrt
from rulebooks.sheet import Sheet

Loading = Literal["local", "general", "independent"]
Edge = Literal["sniped", "flat", "bulb", "angle_or_tee", "rigid_girder"]

# 2.C.10.1.2
SAFETY: dict[Loading, float] = {"local": 1.2, "general": 1.1, "independent": 1.05}
# Table 2.14
EDGE_FACTORS: dict[Edge, float] = {
    "sniped": 1.0,
    "flat": 1.05,
    "bulb": 1.1,
    "angle_or_tee": 1.2,
    "rigid_girder": 1.3,
}
LENGTHWISE_CASES = (1, 3, 4, 7, 8, 9, 10)

Membrane = Annotated[Real, Field(ge=-700, le=700)]
EdgeRatio = Annotated[Real, Field(ge=-5, le=1, description="Edge stress ratio ψ; 1 if uniform.")]


class Stresses(NamedTuple):
    x: Quantity
    y: Quantity
    shear: Quantity


class Compressed(MadeOfMetal):
    spacing_mm: Annotated[Spacing, Field(description="Breadth b of a single plate field.")]
    thickness_mm: Annotated[Real | None, Field(ge=2, le=100, description="Plate as built.")] = None
    corrosion_mm: Allowance = None
    stress_x_mpa: Annotated[Membrane, Field(description="Lengthwise; compression is positive.")]
    stress_y_mpa: Annotated[Membrane, Field(description="Crosswise; compression is positive.")] = 0
    shear_mpa: Annotated[Real, Field(ge=0, le=700, description="Shear stress in the plate.")] = 0
    loading: Annotated[
        Loading,
        Field(
            title="Kind of load",
            description="Sets S: local loads only, in general, or independent loads combined.",
        ),
    ] = "local"

    @model_validator(mode="after")
    def _some_plate_is_left(self) -> Self:
        if self.thickness_mm and (self.corrosion_mm or 0) >= self.thickness_mm:
            raise Misfit("corrosion_mm", "must be less than the thickness")
        return self

    def field(self, metal: Metal, sheet: Sheet) -> PlateField:
        net = self.built(sheet) - allowance(metal, self.corrosion_mm, sheet)
        t = sheet.let("t", net, "mm", clause="2.C.10.1.2", note="net thickness")
        b = sheet.given("b", self.spacing_mm, "mm", note="breadth of the field")
        return PlateField(sheet, b, t, metal.E(sheet), metal.R_eH(sheet))

    def built(self, sheet: Sheet) -> Quantity:
        if self.thickness_mm is None:
            return sheet.missing("t_a", "State thickness_mm of the plate.")
        return sheet.given("t_a", self.thickness_mm, "mm", note="as built")

    def safety(self, metal: Metal, sheet: Sheet) -> Quantity:
        S = SAFETY[self.loading] + (0.1 if metal.name == "aluminium" else 0)
        return sheet.given("S", S, clause="2.C.10.1.2", note="safety factor")

    def stresses(self, sheet: Sheet) -> Stresses:
        return Stresses(
            sheet.given("σ_x", self.stress_x_mpa, MPA),
            sheet.given("σ_y", self.stress_y_mpa, MPA),
            sheet.given("τ", self.shear_mpa, MPA),
        )


class SingleField(Compressed):
    judged = ("utilisation",)

    includes_poisson: Annotated[
        bool, Field(description="The stresses already hold the Poisson effect (Table 2.13).")
    ] = False

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        metal = self.metal(yacht)
        field, S = self.field(metal, sheet), self.safety(metal, sheet)
        thinnest = field.b / 100 + allowance(metal, self.corrosion_mm, sheet)
        sheet.at_least("thickness_mm", thinnest, clause="2.C.10.1.2")
        stress = self._without_poisson(self.stresses(sheet), sheet)
        kappas = self.reductions(field, stress)
        sizes = [0 - s if s < 0 else s for s in (stress.x, stress.y)]
        sizes.append(stress.shear * sqrt(3))
        exponents, B = self.interaction(kappas, stress, sheet)
        u_x, u_y, u_tau = (
            sheet.let(f"u_{axis}", (size * S / (kappa * field.R_eH)) ** e, clause=CLAUSE)
            for axis, size, kappa, e in zip("xyτ", sizes, kappas, exponents, strict=True)
        )
        both = sheet.let("B", B, note="Table 2.15") * stress.x * stress.y * S**2 / field.R_eH**2
        u = sheet.let("u_0", u_x + u_y - both + u_tau, clause=CLAUSE)
        worst = sheet.let("u", greatest(u, u_x, u_y, u_tau), note="no term may exceed 1 either")
        worst = sheet.citing(readings.LOAD_CASE, worst)
        # A field outside the tables has no limit either, which is what refers it.
        sheet.at_most("utilisation", 1 if worst.known else worst, offered=worst, clause=CLAUSE)

    @abstractmethod
    def reductions(self, field: PlateField, stress: Stresses) -> Stresses:
        """κ_x, κ_y and κ_τ."""

    @abstractmethod
    def interaction(
        self, kappas: Stresses, stress: Stresses, sheet: Sheet
    ) -> tuple[list[Number], Number]:
        """Table 2.15: the three exponents, and B."""

    def _without_poisson(self, stress: Stresses, sheet: Sheet) -> Stresses:
        x, y, shear = stress
        if not self.includes_poisson or x <= 0 or y <= 0:
            return stress
        pair: tuple[Number, Number] = ((x - 0.3 * y) / 0.91, (y - 0.3 * x) / 0.91)
        if x < 0.3 * y:
            pair = (0, y)
        elif y < 0.3 * x:
            pair = (x, 0)
        note = "Table 2.13"
        return Stresses(
            sheet.let("σ_xP", pair[0], MPA, note=note),
            sheet.let("σ_yP", pair[1], MPA, note=note),
            shear,
        )


def _unreduced(axis: str, sheet: Sheet) -> Quantity:
    return sheet.given(f"κ_{axis}", 1, clause=CLAUSE, note="not in compression")


class PlateBuckling(SingleField):
    """Plane field of metal plating, web or flange, in compression or shear."""

    kind = "plate_buckling"

    span_m: Annotated[Span, Field(description="Length a of the field, along σ_x.")]
    load_case: Annotated[
        int, Field(ge=1, le=10, description="Of σ_x in Table 2.16: 1, 3, 4 or 7 to 10.")
    ] = 1
    ratio_x: EdgeRatio = 1
    ratio_y: EdgeRatio = 1
    edge_stiffeners: Annotated[
        Edge, Field(description="The stiffeners on its long edges, for F_1 (Table 2.14).")
    ] = "sniped"
    origin_y: Annotated[
        Literal["direct", "bending", "extreme_bending"],
        Field(description="What causes σ_y. Extreme is as on a flooded bulkhead."),
    ] = "direct"
    opening_length: Annotated[
        Real, Field(ge=0, le=0.7, description="Of an opening, as a share of the field's length.")
    ] = 0
    opening_breadth: Annotated[
        Real, Field(ge=0, le=0.7, description="Of an opening, as a share of the field's breadth.")
    ] = 0

    @model_validator(mode="after")
    def _a_case_of_lengthwise_stress(self) -> Self:
        if self.load_case not in LENGTHWISE_CASES:
            raise Misfit("load_case", "must be 1, 3, 4 or 7 to 10; σ_y and shear have their own")
        return self

    def reductions(self, field: PlateField, stress: Stresses) -> Stresses:
        sheet = field.sheet
        alpha = sheet.let("α", sheet.given("a", 1000 * self.span_m, "mm") / field.b)
        kappa_x, kappa_y, intact = None, None, None
        if stress.x > 0:
            psi = sheet.given("ψ_x", self.ratio_x, note=f"load case {self.load_case}")
            kappa_x = plate_fields.lengthwise(field, self.load_case, alpha, psi)
            kappa_x = self._whole(psi.choosing(kappa_x), sheet)
        if stress.y > 0:
            psi = sheet.given("ψ_y", self.ratio_y)
            F_1 = sheet.given("F_1", EDGE_FACTORS[self.edge_stiffeners], note="Table 2.14")
            c_1: dict[str, Number] = {"direct": 1, "bending": greatest(1 - F_1 / alpha, 0)}
            kappa_y = plate_fields.crosswise(field, alpha, psi, F_1, c_1.get(self.origin_y, 0))
            kappa_y = self._whole(kappa_y, sheet)
            if self.load_case != 1:
                kappa_y = sheet.doubted(kappa_y, "Table 2.16 has σ_y for the edges of case 1 only.")
        if self.opening_length or self.opening_breadth:
            r_a, r_b = (
                sheet.given("r_a", self.opening_length),
                sheet.given("r_b", self.opening_breadth),
            )
            intact = sheet.let("r", (1 - r_a) * (1 - r_b), note="load case 6")
        kappa_tau = plate_fields.in_shear(field, alpha, intact)
        if self.shear_mpa and self.load_case in (3, 4, 7):
            kappa_tau = sheet.doubted(kappa_tau, "Table 2.16 has no shear with a free edge.")
        return Stresses(
            _unreduced("x", sheet) if kappa_x is None else kappa_x,
            _unreduced("y", sheet) if kappa_y is None else kappa_y,
            kappa_tau,
        )

    def interaction(
        self, kappas: Stresses, stress: Stresses, sheet: Sheet
    ) -> tuple[list[Number], Number]:
        x, y, shear = kappas
        B = (x * y) ** 5 if stress.x > 0 and stress.y > 0 else 1
        return [1 + x**4, 1 + y**4, 1 + x * y * shear**2], B

    def _whole(self, kappa: Quantity, sheet: Sheet) -> Quantity:
        if self.opening_length or self.opening_breadth:
            return sheet.doubted(kappa, "Table 2.16 allows for an opening only in shear.")
        return kappa


class CurvedPlateBuckling(SingleField):
    """Curved field of metal plating, in compression or shear."""

    kind = "curved_plate_buckling"

    spacing_mm: Annotated[Spacing, Field(description="The size b in the sketches of Table 2.17.")]
    radius_mm: Annotated[Real, Field(ge=100, le=100_000, description="Radius of the field.")]
    load_case: Annotated[int, Field(ge=1, le=3, description="Of σ_x in Table 2.17: 1 or 3.")] = 1

    @model_validator(mode="after")
    def _a_case_of_lengthwise_stress(self) -> Self:
        if self.load_case == 2:
            raise Misfit("load_case", "must be 1 or 3; σ_y and shear have their own")
        return self

    def reductions(self, field: PlateField, stress: Stresses) -> Stresses:
        sheet = field.sheet
        R = sheet.given("R", self.radius_mm, "mm", note=f"radius; load case {self.load_case}")
        if R / field.t > 2500:
            beyond = sheet.referred(
                "κ", "Table 2.17 ends at R/t = 2500. Check it as a plane field."
            )
            return Stresses(beyond, beyond, beyond)
        return Stresses(
            plate_fields.curved_lengthwise(field, self.load_case, R)
            if stress.x > 0
            else _unreduced("x", sheet),
            plate_fields.curved_crosswise(field, R) if stress.y > 0 else _unreduced("y", sheet),
            plate_fields.curved_in_shear(field, R),
        )

    def interaction(
        self, kappas: Stresses, stress: Stresses, sheet: Sheet
    ) -> tuple[list[Number], Number]:
        B = stress.x.choosing(0)
        if stress.x * stress.y < 0:
            B = sheet.doubted(B, "Table 2.15 has no B for a curved field with tension.")
        return [1.25, 1.25, 2], B
