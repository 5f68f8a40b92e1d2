"""2.K: anchors, chain cables, lockers and ropes."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from rulebooks.bki_yacht_2019.fittings import stated
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.vessel import HIGH_SPEED_RULES, Yacht
from rulebooks.fields import Real, read_by
from rulebooks.inputs import AnyMember, Member, Misfit
from rulebooks.quantities import (
    Quantity,
    Undecidable,
    between,
    cbrt,
    cos,
    greatest,
    least,
    total,
)
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

EQUIPMENT = Table("Table 2.23", Path(__file__).with_name("table_2_23.csv"))
FIBRE_ROPES = Table("Table 2.24", Path(__file__).with_name("table_2_24.csv"))
# The share of the table's mass, and the clause that allows it.
PATTERNS = {
    "ordinary": (1.0, "2.K.3.1.1"),
    "high_holding": (0.75, "2.K.3.3.1"),
    "very_high_holding": (0.75 * 2 / 3, "2.K.3.4"),
}
RECOMMENDED = "The book only recommends the ropes (2.K.6.1.1)."
_NUMBER = r"([0-9]+(?:\.[0-9]+)?)"
_TIER = re.compile(rf"{_NUMBER} *[x×] *{_NUMBER}(?: *@ *{_NUMBER})?")

Pattern = Annotated[
    Literal["ordinary", "high_holding", "very_high_holding"],
    Field(description="A higher holding power needs the society's approval."),
]
Grade = Annotated[Literal["K1", "K2", "K3"], Field(description="Of the stud link chain.")]
Mass = Annotated[Real | None, Field(ge=10, le=10_000)]
Chain = Annotated[Real | None, Field(ge=6, le=100, description="The chain's diameter.")]


def tiers(text: str) -> list[tuple[float, float, float]]:
    """The breadth, the height and the front's angle to the deck of each tier."""
    if text.lower() == "none":
        return []
    found = []
    for term in map(str.strip, text.split("+")):
        if not (match := _TIER.fullmatch(term)):
            raise ValueError(f"cannot read {term!r}: write a tier as 6x2.3 or 6x2.3@60, or none")
        b, h, angle = float(match[1]), float(match[2]), float(match[3] or 90)
        if not (0.5 <= b <= 30 and 0.1 <= h <= 6 and 10 <= angle <= 90):
            raise ValueError(f"{term} must be 0.5 to 30 m wide and 0.1 to 6 m high, at 10 to 90°")
        found.append((b, h, angle))
    return found


class BowerAnchors(Member[Yacht]):
    """The bower anchors, with the windage from which all the equipment is sized."""

    kind = "bower_anchors"

    freeboard_m: Annotated[
        Real, Field(ge=0.3, le=12, description="Waterline to the upper deck's side, amidships.")
    ]
    houses: Annotated[
        str,
        StringConstraints(strip_whitespace=True, max_length=200),
        read_by(tiers),
        Field(
            description="Breadth x height of each tier in m, and after @ its front's angle to the "
            "deck if raked; or none. Count screens and bulwarks from 1.5 m high.",
            examples=["6x2.3@60 + 4x2.2", "none"],
        ),
    ]
    profile_area_m2: Annotated[
        Real, Field(ge=10, le=4000, description="Of hull and houses above water, within L.")
    ]
    rig_area_m2: Annotated[
        Real | None, Field(ge=1, le=2000, description="Windage of a fore and aft rig.")
    ] = None
    square_rig: Annotated[bool, Field(description="The yacht is square rigged.")] = False
    pattern: Pattern = "ordinary"
    anchors: Annotated[int | None, Field(ge=1, le=4, description="How many.")] = None
    mass_kg: Annotated[Mass, Field(description="Of each anchor, or of the lighter.")] = None
    heavier_mass_kg: Annotated[Mass, Field(description="Of the other, if they differ.")] = None

    def numeral(self, yacht: Yacht, sheet: Sheet) -> Quantity:
        a, B = sheet.given("a", self.freeboard_m, "m", note="freeboard"), yacht.B(sheet)
        fronts = [a * B]
        for i, (breadth, height, angle) in enumerate(tiers(self.houses), 1):
            b, h = sheet.given(f"b_{i}", breadth, "m"), sheet.given(f"h_{i}", height, "m")
            if b > B / 4:
                raked = angle < 90
                fronts.append(
                    b * h * cos(90 - sheet.given(f"Θ_{i}", angle, "°")) if raked else b * h
                )
        A = sheet.given("A", self.profile_area_m2, "m²", note="profile")
        if 2 * self.profile_area_m2 < self.freeboard_m * yacht.length_m:
            A = sheet.doubted(
                A, "The profile area is far less than the freeboard times the length."
            )
        if not self.square_rig and (yacht.propulsion == "sail" or self.rig_area_m2):
            A = sheet.citing(
                readings.SQUARE_RIG, A + stated(sheet, self, "rig_area_m2", "A_r", "m²")
            )
        EN = cbrt(yacht.displacement(sheet) ** 2) + 2 * total(fronts) + 0.1 * A
        if self.square_rig:
            length = least(greatest(yacht.L(sheet), 48), 100)
            f_rig = sheet.let("f_rig", between(length, (48, 1.5), (100, 1.3)))
            EN = sheet.citing(readings.SQUARE_RIG, f_rig) * EN
        if yacht.special:
            reason = f"The numeral is a monohull's; a multihull's is in the {HIGH_SPEED_RULES}."
            EN = sheet.doubted(EN, reason)
        return sheet.let("EN", EN, clause="2.K.2.1")

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        sheet.at_least("anchors", 2, clause="2.K.3.1.1")
        mass, clause = _for_pattern(Equipment(self, yacht, sheet).mass(), self.pattern, sheet)
        if self.heavier_mass_kg:
            other = sheet.given("m_2", self.heavier_mass_kg, "kg", note="the other anchor")
            mass, clause = greatest(0.93 * mass, 2 * mass - other), "2.K.3.2.3"
            mass = sheet.let("m_1", mass, "kg")
        sheet.at_least("mass_kg", mass, clause=clause)

    @model_validator(mode="after")
    def _lighter_first(self) -> Self:
        if self.heavier_mass_kg and self.heavier_mass_kg < (self.mass_kg or 0):
            raise Misfit("heavier_mass_kg", "must not be less than the lighter anchor's mass")
        return self


def _for_pattern(mass: Quantity, pattern: str, sheet: Sheet) -> tuple[Quantity, str]:
    share, clause = PATTERNS[pattern]
    return sheet.let("m", sheet.given("f_h", share, note="holding power") * mass, "kg"), clause


def _bowers(members: Sequence[AnyMember]) -> list[BowerAnchors]:
    return [member for member in members if isinstance(member, BowerAnchors)]


class Equipment:
    """A yacht's row of Table 2.23. On a boundary, the numeral takes the higher range."""

    def __init__(self, bowers: BowerAnchors, yacht: Yacht, sheet: Sheet) -> None:
        self.sheet, self.sheltered = sheet, yacht.service == "T"
        self.EN = EN = bowers.numeral(yacht, sheet)
        limits = EQUIPMENT.keys
        if limits[-1] < EN:
            reason = f"The numeral {EN.value:.0f} is beyond Table 2.23, which ends at 1930."
            raise Undecidable(sheet.referred("EN", reason).basis | EN.basis)
        self.row = sum(limit <= EN for limit in limits[:-1])
        self.clause = "2.K.1.1"
        if yacht.service == "L" and self.row:
            self.row, self.clause = self.row - 1, "2.K.1.3"

    @classmethod
    def of(cls, yacht: Yacht, sheet: Sheet) -> Self:
        bowers = sheet.neighbours.ask(_bowers)
        if len(bowers) != 1:
            reason = "The design needs one member of kind bower_anchors, for the numeral."
            raise Undecidable(sheet.missing("EN", reason).basis)
        return cls(bowers[0], yacht, sheet)

    def read(self, symbol: str, column: str, unit: str = "") -> Quantity:
        note = f"Table 2.23, the range up to {EQUIPMENT.keys[self.row]:g}"
        value = self.EN.choosing(EQUIPMENT.columns[column][self.row])
        return self.sheet.let(symbol, value, unit, clause=self.clause, note=note)

    def mass(self) -> Quantity:
        """Of an ordinary stockless anchor."""
        mass = self.read("m_0", "anchor_kg", "kg")
        return self.sheet.let("m_T", 0.6 * mass, "kg", clause="2.K.1.4") if self.sheltered else mass

    def chain(self, mass: Quantity, grade: str) -> Quantity:
        """The chain for an ordinary anchor of this mass, from the next row up."""
        sheet = self.sheet
        row = sum(mass > listed for listed in EQUIPMENT.columns["anchor_kg"])
        d = mass.choosing(EQUIPMENT.columns[f"{grade.lower()}_mm"][row])
        if (grade, EQUIPMENT.keys[row]) == ("K1", 1300):
            d = mass.choosing(sheet.either("d_1", readings.K1_CHAIN, "mm"))
        elif (grade, EQUIPMENT.keys[row]) == ("K2", 1390):
            d = sheet.citing(readings.K2_CHAIN, d)
        return sheet.let("d", d, "mm", clause="2.K.4.1", note=f"Table 2.23, grade {grade}")


class AnchorChain(Member[Yacht]):
    """The two bower chain cables, and their lockers."""

    kind = "anchor_chain"

    grade: Grade
    chain_mm: Chain = None
    total_length_m: Annotated[Real | None, Field(ge=20, le=1000, description="Of both.")] = None
    lockers_m3: Annotated[
        Real | None, Field(ge=0.05, le=100, description="Stowage of both, without mud boxes.")
    ] = None
    locker_shape: Annotated[Literal["square", "round"], Field(description="In plan.")] = "square"
    locker_width_mm: Annotated[
        Real | None, Field(ge=100, le=5000, description="A locker's longest side, or diameter.")
    ] = None
    free_depth_mm: Annotated[
        Real | None, Field(ge=50, le=6000, description="Above the stowed chain.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        equipment, clause = Equipment.of(yacht, sheet), "2.K.5.1"
        d, length = (
            equipment.chain(equipment.mass(), self.grade),
            equipment.read("ℓ", "chain_m", "m"),
        )
        sheet.at_least("chain_mm", d, clause="2.K.4.1")
        sheet.at_least("total_length_m", length, clause="2.K.4.4")
        sheet.at_least("lockers_m3", 1.1 * d**2 * length / 10**5, clause=clause)
        where_possible = "The book asks for this as far as the yacht allows."
        if self.locker_shape == "square":
            sheet.at_most("locker_width_mm", 33 * d, clause=clause, discretion=where_possible)
        else:
            widest = sheet.either("n_d", readings.ROUND_LOCKER) * d
            sheet.at_most("locker_width_mm", widest, clause=clause)
        depth = between(least(yacht.L(sheet), 48), (24, 750), (48, 1500))
        sheet.at_least("free_depth_mm", depth, clause=clause, discretion=where_possible)


class SternAnchor(Member[Yacht]):
    """Stern anchor and its chain, where one is carried."""

    kind = "stern_anchor"

    pattern: Pattern = "ordinary"
    grade: Grade
    mass_kg: Annotated[Mass, Field(description="Of the anchor.")] = None
    chain_mm: Chain = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        equipment = Equipment.of(yacht, sheet)
        ordinary = sheet.let("m_s", 0.35 * equipment.mass(), "kg")
        sheet.at_least("mass_kg", _for_pattern(ordinary, self.pattern, sheet)[0], clause="2.K.3.5")
        sheet.at_least("chain_mm", equipment.chain(ordinary, self.grade), clause="2.K.3.5")


class Fastening(Member[Yacht]):
    """What holds a chain's inboard end, or a winch or bollard that holds mooring lines."""

    kind = "line_fastening"

    holds: Annotated[Literal["chain", "ropes"], Field(description="Which of the two.")]
    breaking_load_n: Annotated[
        Real, Field(ge=5000, le=10**7, description="Of the chain, or of all its lines together.")
    ]
    strength_n: Annotated[
        Real | None, Field(ge=500, le=10**7, description="The pull that it is designed for.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        F = sheet.given("F", self.breaking_load_n, "N", note="breaking load")
        if self.holds == "ropes":
            sheet.at_least("strength_n", 0.8 * F, clause="2.K.6.2")
            return
        sheet.at_least("strength_n", 0.15 * F, clause="2.K.4.7")
        sheet.at_most("greatest_strength_n", 0.3 * F, offered=self.strength_n, clause="2.K.4.7")


class Ropes(Member[Yacht]):
    """The towline, or the mooring ropes."""

    kind = "ropes"

    duty: Annotated[Literal["towing", "mooring"], Field(description="What they are for.")]
    material: Annotated[
        Literal["steel_wire", "synthetic_wire", "polyamide", "polyester", "polypropylene"],
        Field(description="As in Table 2.24."),
    ]
    count: Annotated[int | None, Field(ge=1, le=20, description="Of mooring ropes.")] = None
    length_m: Annotated[Real | None, Field(ge=10, le=500, description="Of each.")] = None
    breaking_load_n: Annotated[
        Real | None,
        Field(ge=5000, le=3 * 10**6, description="Of the steel wire, fitted or stood in for."),
    ] = None
    wire_mm: Annotated[
        Real | None, Field(ge=6, le=60, description="The steel wire that a fibre rope replaces.")
    ] = None
    rope_mm: Annotated[Real | None, Field(ge=6, le=120, description="Of a fibre rope.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        equipment, column = (
            Equipment.of(yacht, sheet),
            "rope" if self.duty == "mooring" else "towline",
        )
        length = equipment.read("ℓ", f"{column}_m", "m")
        if equipment.sheltered:
            length = sheet.let("ℓ_T", 0.5 * length, "m", clause="2.K.1.4")
        if self.duty == "mooring":
            n = equipment.read("n", "ropes")
            sheet.at_least("count", n, clause="2.K.6.1.1", discretion=RECOMMENDED)
            if self.count and n < self.count:
                shared = n * length / sheet.given("n_r", self.count, note="ropes carried")
                length = sheet.let("ℓ_r", greatest(0.93 * length, shared), "m", clause="2.K.6.1.3")
        sheet.at_least("length_m", length, clause="2.K.6.1.1", discretion=RECOMMENDED)
        load = 1000 * equipment.read("F", f"{column}_kilonewtons", "kN")
        sheet.at_least("breaking_load_n", load, clause="2.K.6.1.2", discretion=RECOMMENDED)
        if self.material != "steel_wire":
            d = wire = stated(sheet, self, "wire_mm", "d_w", "mm")
            if wire.known:
                d = sheet.band(
                    "d", FIBRE_ROPES, f"{self.material}_mm", wire, "mm", clause="2.K.6.1.2"
                )
            sheet.at_least("rope_mm", greatest(d, 20), clause="2.K.6.1.2", discretion=RECOMMENDED)
