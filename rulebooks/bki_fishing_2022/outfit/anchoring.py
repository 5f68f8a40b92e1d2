"""2.D and 3.H: anchors, cables, lines and the windlass."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022.outfit import readings
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real, quoted
from rulebooks.inputs import AnyMember, Member, Misfit
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

BY_NUMERAL = Table("Table 2.37", Path(__file__).with_name("table_2_37.csv"))
SECOND_ANCHORS = Table("Table 2.37", Path(__file__).with_name("table_2_37_second.csv"))
BY_DISPLACEMENT = Table("Table 2.37", Path(__file__).with_name("table_2_37_light.csv"))

# Below this a boat is equipped by its displacement.
LIGHT_T = 1.5
# The last numeral at which one anchor is enough.
ONE_ANCHOR_M3 = 30
HEAVIEST_BY_HAND_KG = 50
STOCK_FACTOR = 1.33

Rope = Annotated[
    Real | None, Field(ge=4, le=80, description="Diameter, as three-strand polyamide.")
]
RopeLength = Annotated[Real | None, Field(ge=1, le=1000, description="Length offered.")]
Load = Annotated[Real | None, Field(ge=0.05, le=100)]


def _from_the_first_row(Z: Quantity, table: Table) -> Quantity:
    return greatest(Z, table.keys[0]) if table.keys[0] > Z else Z


class Equipment(Member[Boat]):
    superstructure_volume_m3: Annotated[
        Real,
        Field(ge=0, le=600, description="Of all superstructures and houses at least B/4 wide."),
    ]

    def Z(self, boat: Boat, sheet: Sheet) -> Quantity:
        V = sheet.given("V", self.superstructure_volume_m3, "m³", note="superstructures")
        Z = 0.6 * boat.L(sheet) * boat.B(sheet) * boat.H_1(sheet) + 0.5 * V
        Z = sheet.once("Z", Z, "m³", clause="2.D.1.2.1", note="equipment numeral")
        return sheet.citing(readings.EQUIPMENT, Z)

    def row(self, boat: Boat, sheet: Sheet) -> tuple[Table, Quantity]:
        """The part of Table 2.37 that applies, and the key into it."""
        if boat.displacement_t < LIGHT_T:
            return BY_DISPLACEMENT, sheet.once("D_e", boat.D(sheet), "t", clause="2.D.1.2.2")
        Z = self.Z(boat, sheet)
        return BY_NUMERAL, _from_the_first_row(Z, BY_NUMERAL)

    def line_diameter(self, boat: Boat, sheet: Sheet) -> Quantity:
        table, key = self.row(boat, sheet)
        return sheet.band("d_0", table, "line_mm", key, "mm", clause="2.D.1.4.1")

    def towing_length(self, boat: Boat, sheet: Sheet) -> Quantity:
        table, key = self.row(boat, sheet)
        if key > table.keys[-1]:
            return key.choosing(sheet.referred("c", "Z is beyond Table 2.37, which ends at 300."))
        c = 5 if key < 70 else 4.75 if key < 130 else 4.5 if key < 245 else 4.25
        return sheet.citing(readings.TOWING_LENGTH, key.choosing(c)) * boat.L_WL(sheet)


class Anchor(Equipment):
    """Bower anchor."""

    kind = "anchor"

    position: Annotated[
        Literal["first", "second"], Field(description="The column of Table 2.37.")
    ] = "first"
    pattern: Annotated[
        Literal["high_holding_power", "stock", "other"],
        Field(description="Other patterns need special approval."),
    ] = "high_holding_power"
    inland: Annotated[
        bool, Field(description="Only on inland waters without strong currents or high seas.")
    ] = False
    mass_kg: Annotated[Real | None, Field(ge=1, le=500, description="Mass offered.")] = None

    def fit(self, boat: Boat) -> None:
        if self.inland and boat.category != "V":
            raise Misfit("inland", f"is for category V, and this vessel's is {boat.category}")

    def features(self) -> set[str]:
        return {"windlass"} if (self.mass_kg or 0) > HEAVIEST_BY_HAND_KG else set()

    def check(self, boat: Boat, sheet: Sheet) -> None:
        if self.pattern == "other":
            sheet.refer("mass_kg", "This pattern needs special approval.", clause="2.D.1.3.1")
            return
        m = self._stipulated(boat, sheet)
        pair = sheet.neighbours.ask(anchors)
        other = next((anchor for anchor in pair if anchor.position != self.position), None)
        if len(pair) == 2 and other and other.mass_kg and self._matches(other):
            due = other._stipulated(boat, sheet)
            # A second anchor that the table does not ask for makes up for nothing.
            if due.known and due > 0 and due < other.mass_kg:
                carried = sheet.given("m_carried", other.mass_kg, "kg", note=quoted(other.name))
                m = greatest(0.93 * m, m + due - carried)
                sheet.at_least("mass_kg", m, clause="2.D.1.3.2")
                return
        sheet.at_least("mass_kg", m, clause="2.D.1.3.1")

    def _matches(self, other: "Anchor") -> bool:
        same_houses = other.superstructure_volume_m3 == self.superstructure_volume_m3
        return same_houses and other.pattern == self.pattern

    def _stipulated(self, boat: Boat, sheet: Sheet) -> Quantity:
        table, key = self.row(boat, sheet)
        clause, cell = "2.D.1.3.1", "m_1" if self.position == "first" else "m_2"
        if self.position == "first":
            m = sheet.lookup(cell, table, "first_kg", key, "kg", clause=clause)
            m = 0.75 * m if self.inland else m
        elif key > ONE_ANCHOR_M3:
            key = _from_the_first_row(key, SECOND_ANCHORS)
            m = sheet.lookup(cell, SECOND_ANCHORS, "second_kg", key, "kg", clause=clause)
        else:
            m = sheet.let(cell, key.choosing(0), "kg", note="Table 2.37 asks for none")
        return STOCK_FACTOR * m if self.pattern == "stock" else m


def anchors(members: Sequence[AnyMember]) -> list[Anchor]:
    return [member for member in members if isinstance(member, Anchor)]


class AnchorCable(Equipment):
    """The cable of each anchor: all chain, or rope with a length of chain at the anchor."""

    kind = "anchor_cable"

    cable: Annotated[Literal["chain", "rope"], Field(description="What most of it is.")]
    length_m: RopeLength = None
    chain_mm: Annotated[
        Real | None, Field(ge=3, le=40, description="Nominal thickness of the chain.")
    ] = None
    rope_mm: Rope = None
    chain_shot_m: Annotated[
        Real | None, Field(ge=0.5, le=100, description="Chain between a rope and the anchor.")
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        if boat.displacement_t < LIGHT_T:
            self._of_a_light_boat(boat, sheet)
            return
        clause, (table, Z) = "2.D.1.4.2.2", self.row(boat, sheet)
        length = sheet.lookup("ℓ_0", table, "cable_m", Z, "m", clause=clause)
        chain = sheet.band("d_chain", table, "chain_mm", Z, "mm", clause=clause)
        sheet.at_least("length_m", 1.5 * length if self.cable == "rope" else length, clause=clause)
        sheet.at_least("chain_mm", chain, clause=clause)
        if self.cable == "chain":
            return
        sheet.at_most("waterline_for_rope_m", 15, offered=boat.L_WL(sheet), clause=clause)
        sheet.at_least("rope_mm", self.line_diameter(boat, sheet), clause=clause)
        if chain.known and chain <= 15:
            shot = chain.choosing(6 if chain <= 8 else 12.5)
        else:
            shot = sheet.referred("?", "The table of chain shots ends at 15 mm.")
        sheet.at_least("chain_shot_m", shot, clause="2.D.1.4.2.3")

    def _of_a_light_boat(self, boat: Boat, sheet: Sheet) -> None:
        clause = "2.D.1.4.2.1"
        if self.cable == "chain":
            sheet.refer("length_m", "Table 2.37 has no chain under 1.5 t.", clause=clause)
            return
        sheet.at_least("length_m", self.towing_length(boat, sheet), clause=clause)
        sheet.at_least("rope_mm", self.line_diameter(boat, sheet), clause=clause)
        if boat.displacement_t >= 1:
            sheet.at_least("chain_mm", 6, clause=clause)
            sheet.at_least("chain_shot_m", 3, clause=clause)


class TowingLine(Equipment):
    """Towing line."""

    kind = "towing_line"

    length_m: RopeLength = None
    rope_mm: Rope = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("length_m", self.towing_length(boat, sheet), clause="2.D.1.4.1")
        sheet.at_least("rope_mm", self.line_diameter(boat, sheet), clause="2.D.1.4.1")


class StrongPoint(Member[Boat]):
    breaking_load_t: Annotated[
        Load, Field(description="Of the line or chain that it holds, from its maker.")
    ] = None
    strength_t: Annotated[Load, Field(description="Load that it is designed for.")] = None

    def F(self, sheet: Sheet) -> Quantity:
        if self.breaking_load_t is None:
            return sheet.missing("F", "Give breaking_load_t.")
        return sheet.given("F", self.breaking_load_t, "t", note="breaking load")


class BitterEnd(StrongPoint):
    """Fastening of an anchor chain to the hull, which must give way before the chain does."""

    kind = "bitter_end"

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, F = "2.D.1.4.2.4", self.F(sheet)
        sheet.at_least("strength_t", 0.15 * F, clause=clause)
        sheet.at_most("greatest_strength_t", 0.3 * F, offered=self.strength_t, clause=clause)


class TowingPoint(StrongPoint):
    """The towing bollard's connection to the deck, and the structure under it."""

    kind = "towing_point"

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("strength_t", 1.2 * self.F(sheet), clause="2.D.2.1.3")


class MooringLines(Member[Boat]):
    """The two long and two short mooring lines that the book recommends."""

    kind = "mooring_lines"

    long_lines_m: RopeLength = None
    short_lines_m: RopeLength = None
    rope_mm: Rope = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, advice = "2.D.2.2.3", "The book only recommends this length."
        sheet.at_least("long_lines_m", 1.5 * boat.L(sheet), clause=clause, discretion=advice)
        sheet.at_least("short_lines_m", boat.L(sheet), clause=clause, discretion=advice)
        d = sheet.referred("?", "The table of rope diameters in 2.D.2.2.3 has lost its key.")
        sheet.at_least("rope_mm", sheet.citing(readings.MOORING_ROPES, d), clause=clause)


class Windlass(Member[Boat]):
    """Anchor windlass, sized for the design's heaviest anchor."""

    kind = "windlass"

    drive: Annotated[Literal["manual", "power"], Field(description="Its primary drive.")]
    pull_kg: Annotated[
        Real | None, Field(ge=10, le=10_000, description="Mass that it raises at 3 m/min.")
    ] = None
    teeth: Annotated[int | None, Field(ge=3, le=30, description="Of the chain sprocket.")] = None
    crank_force_kg: Annotated[
        Real | None, Field(ge=1, le=100, description="By hand, on a 35 cm crank at 30 rev/min.")
    ] = None

    def features(self) -> set[str]:
        return {"windlass"}

    def check(self, boat: Boat, sheet: Sheet) -> None:
        masses = [anchor.mass_kg for anchor in sheet.neighbours.ask(anchors)]
        if masses and None not in masses:
            m = sheet.given("m", max(filter(None, masses)), "kg", note="heaviest anchor")
        else:
            m = sheet.missing("m", "Give the mass of each anchor.")
        sheet.at_least("pull_kg", 3 * m, clause="3.H.3.1")
        sheet.at_least("teeth", 5, clause="3.H.2.5")
        if self.drive == "manual":
            sheet.at_most("crank_force_kg", 15, clause="3.H.3.1")
