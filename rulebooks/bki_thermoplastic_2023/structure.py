"""Section 3: plating and stiffeners."""

from abc import abstractmethod
from bisect import bisect_left
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_thermoplastic_2023 import materials, readings, tables
from rulebooks.bki_thermoplastic_2023.vessel import OUT_OF_SCOPE, Boat
from rulebooks.fields import SectionModulus, Spacing, Thickness
from rulebooks.inputs import Member, Zone
from rulebooks.quantities import Quantity, between, compare, greatest, sqrt
from rulebooks.sheet import Sheet
from rulebooks.stability.criteria import resting

Area = Literal["bottom", "side"]
Pressure = Annotated[
    Literal["quasi_static", "impact"],
    Field(description="The pressure that the alternative method sizes it for (3.C.2.2.3)."),
]

# The columns of Tables 3.1 and 3.2.
LENGTHS_M = range(3, 25, 3)
ROUNDED = (
    "This passes only by the rounding of 3.B.4. As built, the mean of 20 points must reach the "
    "full required thickness (3.B.2)."
)
ALUMINIUM_RULES = (
    "This rests on the aluminium formulas of the Rules for Small Vessels, Section 1 F, with the "
    "material factor k_PE."
)
DIRECT = "The society reviews the direct calculation. The book only sets its floor."
EQUIVALENT = "This rests on ISO 12215-5, in design category C at most, with a safety factor of 1.5."


def pressure_factor(area: Area, boat: Boat, sheet: Sheet) -> Quantity:
    table, L = tables.PRESSURE_FACTORS[area], boat.L(sheet)
    if not LENGTHS_M[0] <= L <= LENGTHS_M[-1]:
        reason = f"L = {boat.length_m:g} is outside {table.title}, which runs from 3 to 24."
        return sheet.referred("P_F", reason)
    V = sheet.given("V", boat.speed_kn, "kn", note="speed")
    if table.keys[0] > V:
        V = sheet.let("V_t", greatest(V, table.keys[0]), "kn", note="the table's first row")

    def at(length: int, symbol: str) -> Quantity:
        return sheet.lookup(symbol, table, f"{length}_m", V, clause="3.C.2.1.1")

    longer = min(bisect_left(LENGTHS_M, boat.length_m), len(LENGTHS_M) - 1)
    if compare(LENGTHS_M[longer], boat.length_m) == 0 or not longer:
        P_F = at(LENGTHS_M[longer], "P_F")
    else:
        ends = [
            (length, at(length, f"P_{length}")) for length in LENGTHS_M[longer - 1 : longer + 1]
        ]
        P_F = sheet.let(
            "P_F", between(L, *ends), clause="3.C.2.1.1", note=f"{area} pressure factor"
        )
    return sheet.citing(readings.PRESSURE_TABLES, P_F)


def material_factor(S_f: Quantity, boat: Boat, sheet: Sheet) -> Quantity:
    """3.C.2.2.2. A material that is weaker than the stress assumed governs."""
    found = sheet.neighbours.ask(materials.weakest)

    def stress(symbol: str, name: str) -> Quantity:
        assumed = getattr(boat, name) or tables.MATERIALS[boat.material][name]
        note = "the maker's" if getattr(boat, name) else "the book's"
        if found.get(name, assumed) < assumed:
            assumed, note = found[name], "the material's, which is lower"
        return sheet.given(symbol, assumed, "N/mm²", clause="3.C.2.2.2", note=note)

    R_eH, R_m = stress("R_eH", "yield_stress_mpa"), stress("R_m", "ultimate_stress_mpa")
    return sheet.let("k_PE", 635 / ((R_eH + R_m) / S_f), clause="3.C.2.2.2")


class Plate(Member[Boat]):
    spacing_mm: Spacing
    thickness_mm: Thickness = None
    pressure: Pressure = "quasi_static"

    def rule_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        """What the hull as built is held to."""
        return materials.stated(self, "thickness_mm", "t", sheet)

    def refer_to_aluminium_rules(self, boat: Boat, sheet: Sheet, *, subdivides: bool) -> None:
        safety = 1.45 if subdivides or self.pressure == "impact" else 1.60
        k = material_factor(sheet.given("S_f", safety, clause="3.C.2.2.3"), boat, sheet)
        required = resting(sheet.referred("t", ALUMINIUM_RULES), k)
        sheet.at_least("thickness_mm", required, clause="3.C.2.2.1")


class Hull(Plate):
    method: Annotated[
        Literal["simplified", "alternative", "direct", "iso_12215"],
        Field(description="3.C.2.1, or what sized it instead: 3.C.2.2, 3.C.1 or 3.C.2.3."),
    ] = "simplified"

    @abstractmethod
    def formula(self, boat: Boat, sheet: Sheet) -> tuple[Quantity, str]:
        """The thickness by the simplified method, and its clause."""

    def outer_thickness(self, area: Area, boat: Boat, sheet: Sheet) -> Quantity:
        k, L, P_F = boat.k(sheet), boat.L(sheet), pressure_factor(area, boat, sheet)
        s = sheet.given("s", self.spacing_mm / 1000, "m", note="stiffener spacing")
        t = k * s * sqrt(P_F / (6.7 * L)) * (14 + 3.6 * L)
        return sheet.let("t", t, "mm", clause="3.C.2.1.1")

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        if self.method == "alternative":
            self.refer_to_aluminium_rules(boat, sheet, subdivides=False)
            return
        if self.method == "iso_12215":
            sheet.refer("thickness_mm", EQUIVALENT, clause="3.C.2.3")
            return
        t, clause = self.formula(boat, sheet)
        if self.method == "direct":
            t, clause = sheet.doubted(0.8 * t, DIRECT), "3.C.1"
        if boat.is_small:
            short = f"This is less than the formula gives. {OUT_OF_SCOPE}"
            t = sheet.doubted(t, OUT_OF_SCOPE)
            sheet.at_least("thickness_mm", t, clause=clause, discretion=short)
        elif self.method == "direct":
            sheet.at_least("thickness_mm", t, clause=clause)
        else:
            least = sheet.let("t_r", 0.97 * t, "mm", clause="3.B.4", note="least after rounding")
            least = sheet.citing(readings.ROUNDING, least)
            sheet.rounded("thickness_mm", t, least, clause=clause, warning=ROUNDED)

    def rule_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        if self.method == "simplified" and not boat.is_small:
            t, _ = self.formula(boat, sheet)
            if t.known:
                return t
        return super().rule_thickness(boat, sheet)

    def features(self) -> set[str]:
        return {"other_methods"} if self.method != "simplified" else set()


class BottomShell(Hull):
    """Bottom of the outer hull."""

    kind = "bottom_shell"

    def formula(self, boat: Boat, sheet: Sheet) -> tuple[Quantity, str]:
        return self.outer_thickness("bottom", boat, sheet), "3.C.2.1.1"

    def zone(self) -> Zone:
        return "bottom"


class SideShell(Hull):
    """Side of the outer hull."""

    kind = "side_shell"

    def formula(self, boat: Boat, sheet: Sheet) -> tuple[Quantity, str]:
        return self.outer_thickness("side", boat, sheet), "3.C.2.1.1"

    def zone(self) -> Zone:
        return "side"


class InnerHull(Hull):
    """Inner skin of a double hull."""

    kind = "inner_hull"

    area: Annotated[Area, Field(description="The part of the outer hull that it lies within.")]

    def formula(self, boat: Boat, sheet: Sheet) -> tuple[Quantity, str]:
        t = self.outer_thickness(self.area, boat, sheet)
        t_i = sheet.let("t_i", 0.8 * t, "mm", clause="3.C.2.1.2")
        return sheet.citing(readings.INNER_HULL, t_i), "3.C.2.1.2"

    def zone(self) -> Zone | None:
        return "inner_bottom" if self.area == "bottom" else None


class OtherPlating(Plate):
    """Plating that the simplified method does not cover."""

    kind = "plating"

    part: Annotated[
        Literal["deck", "subdivision_bulkhead", "transom", "superstructure", "other"],
        Field(description="What it is the plating of."),
    ]

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        self.refer_to_aluminium_rules(boat, sheet, subdivides=self.part == "subdivision_bulkhead")

    def features(self) -> set[str]:
        return {"superstructures"} if self.part == "superstructure" else set()

    def zone(self) -> Zone | None:
        zones: dict[str, Zone] = {"deck": "deck", "superstructure": "superstructure"}
        return zones.get(self.part)


class Stiffener(Member[Boat]):
    """An ordinary stiffener or a primary supporting member."""

    kind = "stiffener"

    part: Annotated[
        Literal["hull", "deck", "between_hulls", "subdivision_bulkhead", "other"],
        Field(description="Between hulls: a twin hull's cross-deck bottom and inner sides."),
    ]
    primary: Annotated[bool, Field(description="It supports other stiffeners.")] = False
    pressure: Pressure = "quasi_static"
    section_modulus_cm3: SectionModulus = None

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        S_f = sheet.given("S_f", self._safety_factor(), clause="3.C.2.2.4")
        k = material_factor(S_f, boat, sheet)
        if self.primary or self.part in ("subdivision_bulkhead", "other"):
            required = resting(sheet.referred("W", ALUMINIUM_RULES), k)
            sheet.at_least("section_modulus_cm3", required, clause="3.C.2.2.1")
            return
        least = sheet.citing(readings.LEAST_MODULUS, sheet.given("W_min", 15, "cm³"))
        least = sheet.doubted(resting(least, k), f"Only the minimum is met. {ALUMINIUM_RULES}")
        short = f"This is less than the minimum. {OUT_OF_SCOPE}" if boat.is_small else ""
        sheet.at_least("section_modulus_cm3", least, clause="3.C.2.2.5", discretion=short)

    def _safety_factor(self) -> float:
        if self.part == "subdivision_bulkhead":
            return 1.45
        return 1.60 if (self.part, self.pressure) == ("between_hulls", "impact") else 1.95

    def features(self) -> set[str]:
        return {"multihull"} if self.part == "between_hulls" else set()

    def zone(self) -> Zone | None:
        zones: dict[str, Zone] = {"hull": "frame", "deck": "beam"}
        return zones.get(self.part)
