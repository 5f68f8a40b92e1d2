"""2.I: chainplates, keel bolts and propeller brackets."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from rulebooks.bki_yacht_2019.fittings import Fitting, PartMetal, Yield, stated
from rulebooks.bki_yacht_2019.metal.plating import as_shell
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Thickness, read_by
from rulebooks.inputs import Member, Misfit
from rulebooks.quantities import Quantity, greatest, least, sqrt, total
from rulebooks.sheet import Sheet

# c_1, c_2 and c_3 of 2.I.4.4.
STRUTS = {"steel": (4.85e-4, 1.18e-9, 0.011), "aluminium": (1.43e-3, 1.02e-8, 0.033)}
_BOLT_ROW = re.compile(r"(?:([1-9][0-9]?) *[x×] *)?([0-9]+(?:\.[0-9]+)?) */ *([0-9]+(?:\.[0-9]+)?)")

Breaking = Annotated[
    Real, Field(ge=5000, le=10**7, description="Breaking load of the shroud or stay.")
]
SecondBreaking = Annotated[
    Real | None, Field(ge=5000, le=10**7, description="Of a second shroud on the same plate.")
]
Ligament = Annotated[Real | None, Field(ge=1, le=600)]


def _rig_load(first: float, second: float | None, sheet: Sheet) -> Quantity:
    F_1 = sheet.given("F_1", first, "N", note="breaking load")
    if second is None:
        return sheet.let("F", F_1, "N", clause="2.I.2.1")
    F_2 = sheet.given("F_2", second, "N", note="breaking load of the second shroud")
    return sheet.let("F", greatest(F_1, F_2) + 0.5 * least(F_1, F_2), "N", clause="2.I.2.1")


class Chainplate(Fitting):
    """Eye of a metal chainplate."""

    kind = "chainplate"

    breaking_load_n: Breaking
    second_breaking_load_n: SecondBreaking = None
    hole_mm: Annotated[Real, Field(ge=5, le=300, description="Diameter of the pin's hole.")]
    pin_mm: Annotated[Real, Field(ge=5, le=300, description="Diameter of the pin.")]
    thickness_mm: Thickness = None
    end_mm: Annotated[Ligament, Field(description="Metal beyond the hole, a.")] = None
    side_mm: Annotated[Ligament, Field(description="Metal on each side of the hole, c.")] = None

    @model_validator(mode="after")
    def _pin_fits(self) -> Self:
        if self.pin_mm > self.hole_mm:
            raise Misfit("pin_mm", f"must fit the hole of {self.hole_mm:g} mm")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        F = _rig_load(self.breaking_load_n, self.second_breaking_load_n, sheet)
        F, R_eH = sheet.citing(readings.CHAINPLATE, F), self.R_eH(sheet)
        d_L = sheet.given("d_L", self.hole_mm, "mm", note="hole")
        d = sheet.given("d", self.pin_mm, "mm", note="pin")
        bearing = sheet.let("σ_LL", (R_eH + self.R_m(sheet)) / 2, "N/mm²", clause="2.I.2.2")
        sheet.at_least("thickness_mm", F / (d * bearing), clause="2.I.2.2")
        t = stated(sheet, self, "thickness_mm", "t", "mm")
        sheet.at_least("end_mm", F / (2 * t * R_eH) + 2 * d_L / 3, clause="2.I.2.3.1")
        sheet.at_least("side_mm", F / (2 * t * R_eH) + d_L / 3, clause="2.I.2.3.1")
        sheet.below("pin_gap_mm", 0.1 * d_L, offered=d_L - d, clause="2.I.2.3.1")


class ChainplateStructure(Member[Yacht]):
    """A section that carries a shroud's load: a tie rod, a composite strap or a bulkhead."""

    kind = "chainplate_structure"

    material: Annotated[Literal["metal", "composite"], Field(description="Of this part.")]
    loading: Annotated[
        Literal["tension", "shear"], Field(title="Kind of load", description="Of this section.")
    ]
    breaking_load_n: Breaking
    second_breaking_load_n: SecondBreaking = None
    strength_mpa: Annotated[
        Real,
        Field(ge=5, le=3000, description="A metal's yield; a composite's ultimate, as loaded."),
    ]
    area_mm2: Annotated[Real | None, Field(ge=10, le=10**6, description="Net section.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        F = _rig_load(self.breaking_load_n, self.second_breaking_load_n, sheet)
        R = sheet.given("R", self.strength_mpa, "N/mm²", note="strength")
        if self.material == "composite":
            allowed, clause = R / 1.6, "2.I.2.3.3"
        else:
            allowed, clause = R if self.loading == "tension" else R / sqrt(3), "2.I.2.3.2"
        sheet.at_least("area_mm2", F / sheet.let("σ_perm", allowed, "N/mm²"), clause=clause)


def bolt_rows(text: str) -> list[tuple[int, float, float]]:
    """How many rows alike, the distance across their bolts, and the root's breadth."""
    rows = []
    for term in map(str.strip, text.split("+")):
        if not (match := _BOLT_ROW.fullmatch(term)):
            raise ValueError(f"cannot read {term!r}: write a row as 300/450, or several as 2x0/200")
        across, root = float(match[2]), float(match[3])
        if not (50 <= root <= 4000 and across < root):
            raise ValueError(f"in {term}, the root must be 50 to 4000 mm and hold its bolts")
        rows.append((int(match[1] or 1), across, root))
    return rows


class KeelBolts(Member[Yacht]):
    """Bolts of a fixed ballast keel."""

    kind = "keel_bolts"

    keel_mass_t: Annotated[Real, Field(ge=0.5, le=500, description="Of the ballast keel.")]
    lever_mm: Annotated[
        Real, Field(ge=100, le=10_000, description="From its centre of gravity to its root.")
    ]
    rows: Annotated[
        str,
        StringConstraints(strip_whitespace=True, max_length=400),
        read_by(bolt_rows),
        Field(
            description="For each row, the distance across its pair of bolts (0 for one bolt) and "
            "the root's breadth, in mm: 0/200 + 4x300/450.",
            examples=["0/200 + 4x300/450", "6x400/600"],
        ),
    ]
    yield_mpa: Yield
    core_mm: Annotated[
        Real | None, Field(ge=5, le=250, description="Diameter at the root of the thread.")
    ] = None

    def features(self) -> set[str]:
        return {"ballast_keel"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        W_k = sheet.let("W_k", 9810 * sheet.given("m_k", self.keel_mass_t, "t"), "N")
        h_k = sheet.given("h_k", self.lever_mm, "mm")
        arms, squares = [], []
        for i, (count, across, root) in enumerate(bolt_rows(self.rows), 1):
            b_b, b_k = sheet.given(f"b_b{i}", across, "mm"), sheet.given(f"b_k{i}", root, "mm")
            b = sheet.let(f"b_{i}", 0.5 * b_b + 0.4 * b_k, "mm")
            arms.append(b)
            squares.append(b**2 if count == 1 else count * b**2)
        b_max = sheet.let("b_max", max(arms), "mm")
        spread = sheet.citing(readings.KEEL_ROOT, sheet.let("Σ_b", total(squares), "mm²"))
        R_eH = sheet.given("R_eH", self.yield_mpa, "N/mm²")
        sheet.at_least("core_mm", sqrt(2 * W_k * h_k * b_max / (R_eH * spread)), clause="2.I.3.2.2")


class PropellerBracket(Member[Yacht]):
    """Struts of a propeller bracket, and the shell at their roots."""

    kind = "propeller_bracket"

    material: PartMetal
    struts: Annotated[Literal["single", "double"], Field(description="One strut or two.")]
    length_mm: Annotated[Real, Field(ge=100, le=6000, description="Of the longer strut.")]
    propeller_t: Annotated[Real, Field(ge=0.01, le=15, description="The propeller's mass.")]
    diameter_m: Annotated[Real, Field(ge=0.3, le=6, description="Of the propeller.")]
    blades: Annotated[int, Field(ge=2, le=9, description="Of the propeller.")]
    speed_rpm: Annotated[Real, Field(ge=60, le=3000, description="Of the propeller, full power.")]
    area_cm2: Annotated[Real | None, Field(ge=1, le=3000, description="Of each strut.")] = None
    inertia_cm4: Annotated[
        Real | None, Field(ge=0.1, le=10**6, description="Of each strut, about its weak axis.")
    ] = None
    section_modulus_cm3: Annotated[
        Real | None, Field(ge=1, le=10**5, description="Of a single strut, about its weak axis.")
    ] = None
    strut_angle_deg: Annotated[
        Real | None, Field(ge=5, le=175, description="Between two struts.")
    ] = None
    midship_shell_mm: Annotated[Thickness, Field(description="The shell amidships.")] = None
    shell_mm: Annotated[Thickness, Field(description="The shell at the struts.")] = None

    def features(self) -> set[str]:
        return {"propeller_brackets", *(["single_strut"] if self.struts == "single" else [])}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        M_p, z = sheet.given("M_p", self.propeller_t, "t"), sheet.given("z", self.blades)
        D, n = sheet.given("D", self.diameter_m, "m"), sheet.given("n", self.speed_rpm, "rev/min")
        F_u = sheet.let("F_u", 7.75e-4 * M_p * z / (z + 1) * D * n**2, "kN", clause="2.I.4.3")
        length = sheet.given("ℓ", self.length_mm, "mm")
        c_1, c_2, c_3 = (sheet.given(f"c_{i}", c) for i, c in enumerate(STRUTS[self.material], 1))
        sheet.at_least("area_cm2", c_1 * F_u * length, clause="2.I.4.4.1")
        sheet.at_least("inertia_cm4", c_2 * F_u * length**3, clause="2.I.4.4.2")
        if self.struts == "single":
            sheet.at_least("section_modulus_cm3", c_3 * F_u * length, clause="2.I.4.4.3")
        else:
            sheet.at_least("strut_angle_deg", 50, clause="2.I.4.1")
            sheet.at_most("widest_angle_deg", 120, offered=self.strut_angle_deg, clause="2.I.4.1")
        t = as_shell(stated(sheet, self, "midship_shell_mm", "t", "mm"), sheet)
        sheet.at_least("shell_mm", 1.5 * t, clause="2.I.4.2")
