"""2.A.4 and 2.A.5: propeller brackets and the bolts of a ballast keel."""

import re
from pathlib import Path
from typing import Annotated

from pydantic import Field, StringConstraints

from rulebooks.bki_fishing_2022.general.metals import Count, MetalPart, Yield, offer, size
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real, Thickness, read_by
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, greatest, sqrt, total
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_2_7 = Table("Table 2.7", Path(__file__).with_name("table_2_7.csv"))
_PAIR = re.compile(r"(?:([1-9][0-9]?) ?[x×*] ?)?([0-9]{2,4}) ?/ ?([0-9]{2,4})")


class Bracket(MetalPart):
    shaft_mm: Annotated[Real, size("d_p: the shaft's diameter in ordinary steel.", 15, 300)]
    arm_length_mm: Annotated[Real, size("Length of an arm.", 80, 4000)]

    def d_p(self, sheet: Sheet) -> Quantity:
        return sheet.given("d_p", self.shaft_mm, "mm", note="propeller shaft")

    def lengthened(self, sheet: Sheet) -> Quantity:
        arm = sheet.given("L_arm", self.arm_length_mm, "mm")
        return sheet.let("c_L", greatest(arm / (11 * self.d_p(sheet)), 1), note="for a long arm")

    def features(self) -> set[str]:
        return {"propeller_brackets"}


class DoubleArmBracket(Bracket):
    """Propeller bracket with two solid arms."""

    kind = "double_arm_bracket"

    thickness_mm: Thickness = None
    area_mm2: Annotated[Real | None, size("Cross-section of each arm.", 50, 100_000)] = None
    boss_length_mm: Annotated[Real | None, size("Length of the boss.", 30, 1500)] = None
    boss_wall_mm: Annotated[Real | None, size("Wall thickness of the boss.", 2, 150)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, d_p = "2.A.4.1", self.d_p(sheet)
        if self.yield_mpa < 235 or self.tensile_mpa < 400:
            d_p = sheet.doubted(d_p, "The clause is for hull steel, and this metal is weaker.")
        sheet.at_least("thickness_mm", 0.4 * d_p, clause=clause)
        sheet.at_least("area_mm2", 0.4 * d_p**2 * self.lengthened(sheet), clause=clause)
        sheet.at_least("boss_length_mm", 2.7 * d_p, clause=clause)
        sheet.at_least("boss_wall_mm", 0.25 * d_p, clause=clause)


class SingleArmBracket(Bracket):
    """Propeller bracket with one arm, and its bolts of hull steel."""

    kind = "single_arm_bracket"

    cast_in: Annotated[bool, Field(description="Cast into a GRP hull, not bolted.")] = False
    section_modulus_cm3: Annotated[Real | None, size("W_1, at the hull.", 0.3, 20_000)] = None
    boss_modulus_cm3: Annotated[Real | None, size("W_2, at the boss.", 0.3, 20_000)] = None
    bolts: Count = None
    bolt_mm: Annotated[Real | None, size("Thread size of the bolts.", 4, 80)] = None
    row_spacing_mm: Annotated[Real | None, size("Between the two rows of bolts.", 30)] = None
    edge_distance_mm: Annotated[Real | None, size("From a bolt to the flange's edge.")] = None
    flange_mm: Annotated[Real | None, size("Thickness of the flange.", 4, 150)] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        d_p, k, c_L = self.d_p(sheet), self.k(sheet), self.lengthened(sheet)
        W_1 = sheet.let("W_1", 0.0002 * d_p**3 * k * c_L, "cm³", clause="2.A.4.2")
        sheet.at_least("section_modulus_cm3", W_1, clause="2.A.4.2")
        sheet.at_least("boss_modulus_cm3", 0.00014 * d_p**3 * k * c_L, clause="2.A.4.2")
        if self.cast_in:
            sheet.refer("attachment", "A cast-in arm needs special tests.", clause="2.A.4.3.2")
            return
        clause = "2.A.4.3.1"
        # A stronger arm is slimmer, but puts the same moment on its bolts.
        key = sheet.let("W_steel", W_1 / k, "cm³", note="in hull steel") if k < 1 else W_1
        for name, symbol in (("bolts", "n"), ("bolt_mm", "d_b"), ("row_spacing_mm", "b")):
            row = sheet.band(symbol, TABLE_2_7, name, key, clause=clause)
            sheet.at_least(name, row, clause=clause)
        d = offer(self, "bolt_mm", "d", "mm", sheet)
        sheet.at_least("edge_distance_mm", 1.2 * d, clause=clause)
        sheet.at_least("flange_mm", d, clause=clause)


def parse_pairs(text: str) -> list[tuple[int, int, int]]:
    """The count, the bolts' distance apart and the keel's breadth, for each kind of pair."""
    pairs = []
    for item in text.split(";"):
        match = _PAIR.fullmatch(" ".join(item.split()))
        if match is None or not 0 < int(match[2]) < int(match[3]):
            raise ValueError(
                f"cannot read {item.strip()[:30]!r}. Write the bolts' distance apart, then the "
                "greater breadth of the keel, in mm, as in 4x 120/200; 80/150"
            )
        pairs.append((int(match[1] or 1), int(match[2]), int(match[3])))
    return pairs


class KeelBolts(Member[Boat]):
    """The bolts of an external ballast keel, in pairs."""

    kind = "keel_bolts"

    ballast_t: Annotated[Real, size("Mass of the ballast keel.", 0.02, 60)]
    centre_mm: Annotated[Real, size("h_k: its centre of gravity below its top.", 20, 3000)]
    pairs: Annotated[
        str,
        StringConstraints(strip_whitespace=True, max_length=200),
        read_by(parse_pairs),
        Field(
            description="For each pair, the bolts' distance apart and the keel's breadth, in mm.",
            examples=["4x 120/200; 80/150"],
        ),
    ]
    yield_mpa: Yield
    root_mm: Annotated[Real | None, size("Root diameter of the bolts.", 4, 150)] = None
    washer_mm: Annotated[Real | None, size("Diameter of the washers.", 10)] = None
    washer_thickness_mm: Annotated[Real | None, size("Thickness of the washers.", 1, 60)] = None

    def features(self) -> set[str]:
        return {"ballast"}

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause = "2.A.5.1.2"
        W_k = sheet.let("W_k", 9810 * sheet.given("m_k", self.ballast_t, "t"), "N")
        h_k = sheet.given("h_k", self.centre_mm, "mm")
        R_eH = sheet.given("R_eH", self.yield_mpa, "N/mm²", note="yield strength")
        widths = []
        for i, (count, apart, breadth) in enumerate(parse_pairs(self.pairs), 1):
            b_b, b_k = sheet.given(f"b_b{i}", apart, "mm"), sheet.given(f"b_k{i}", breadth, "mm")
            widths.append((count, sheet.let(f"b_{i}", 0.5 * b_b + 0.4 * b_k, "mm")))
        b_max = max((b for _, b in widths), key=lambda b: b.value)
        root = sqrt(2 * W_k * h_k * b_max / (R_eH * total(n * b**2 for n, b in widths)))
        d_k = greatest(root, 12)
        if self.yield_mpa < 235:
            d_k = sheet.doubted(d_k, "The least diameter is given for a yield of 235 N/mm² only.")
        sheet.at_least("root_mm", d_k, clause=clause, symbol="d_k")
        d = offer(self, "root_mm", "d", "mm", sheet)
        sheet.at_least("washer_mm", 4 * d, clause=clause)
        sheet.at_least("washer_thickness_mm", d / 4, clause=clause)
