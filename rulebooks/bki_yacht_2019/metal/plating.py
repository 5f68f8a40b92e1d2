"""2.D.4.1 to 2.D.4.3: plating and keels."""

import math
from collections.abc import Sequence
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.materials import MPA, Metal
from rulebooks.bki_yacht_2019.metal import readings
from rulebooks.bki_yacht_2019.metal.members import (
    Allowance,
    Curvature,
    Loaded,
    MadeOfMetal,
    MetalMember,
    OnBulkhead,
    OnDeck,
    OnHull,
    OnTank,
    OnWall,
    allowance,
)
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Spacing, Thickness, quoted
from rulebooks.inputs import AnyMember, Misfit, Zone
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet, once_a_design

Exposure = Literal["general", "oil_tank", "ballast_tank", "under_deckhouse", "chain_locker"]

# 2.D.4.1.2.1, in mm.
STEEL_ALLOWANCES: dict[Exposure, float] = {
    "general": 0.5,
    "oil_tank": 0.7,
    "ballast_tank": 1.0,
    "under_deckhouse": 1.0,
    "chain_locker": 2.0,
}
ExposureField = Annotated[
    Exposure,
    Field(
        description="Sets the corrosion allowance of steel. Sewage, heavy oil and sea chests count "
        "as ballast, a stern tube as a chain locker, and a deckhouse only on elastic mounts."
    ),
]


def rounded(t: Quantity) -> Quantity:
    """2.D.4.1.1: to a half millimetre, and down by no more than 0.2 mm."""
    if not t.known:
        return t
    return t.choosing(math.ceil(round(2 * (t.value - 0.2), 9)) / 2)


@once_a_design
def _minimum(yacht: Yacht, sheet: Sheet, metal: Metal, factor: float | None) -> Quantity:
    minimum = factor * sqrt(metal.k(sheet) * yacht.L(sheet)) if factor else 3
    return sheet.let("t_min", minimum, "mm", clause="2.D.4.1.3", note="Table 2.19")


class Plating(Loaded):
    judged: ClassVar[tuple[str, ...]] = ("thickness_mm",)
    # Table 2.19: the factor on sqrt(k L), for plating that has one.
    minimum_factor: ClassVar[float | None] = None

    spacing_mm: Spacing
    span_m: Annotated[
        Real | None,
        Field(ge=0.05, le=40, description="The long side of the panel; long if left out."),
    ] = None
    thickness_mm: Thickness = None
    curvature: Curvature = 0
    exposure: ExposureField = "general"
    corrosion_mm: Allowance = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        required, clause = self.required(yacht, sheet)
        sheet.at_least("thickness_mm", required, clause=clause, symbol="t")

    def required(self, yacht: Yacht, sheet: Sheet) -> tuple[Quantity, str]:
        """The thickness, and the clause that governs it."""
        clause, metal = "2.D.4.3.1", self.metal(yacht)
        short_mm, long_mm = sorted((self.spacing_mm, 1000 * (self.span_m or math.inf)))
        p, k = self.load(yacht, sheet, short_mm), metal.k(sheet)
        a = sheet.given("a", short_mm / 1000, "m", note="short side")
        sigma = sheet.let("σ_perm", 185 / k, MPA, clause=clause)
        formula = 22.4 * a * sqrt(p / sigma) * self._aspect(a, long_mm, sheet)
        if self.curvature:
            formula *= self._curvature(sheet)
        t_0 = sheet.let("t_0", formula, "mm", clause=clause)
        t_r = sheet.let("t_r", rounded(t_0), "mm", clause="2.D.4.1.1", note="t_0, rounded")
        t_k = allowance(metal, self.corrosion_mm, sheet, STEEL_ALLOWANCES[self.exposure])
        t_p = sheet.let("t_p", sheet.citing(readings.ALLOWANCE_ADDED, t_r + t_k), "mm")
        t_min = _minimum(yacht, sheet, metal, self.minimum_factor)
        return greatest(t_p, t_min), "2.D.4.1.3" if t_min.value > t_p.value else clause

    def _aspect(self, a: Quantity, long_mm: float, sheet: Sheet) -> Quantity:
        if long_mm / 1000 > 2 * a.value:
            return sheet.given("f_a", 1, clause="2.D.4.3.1", note="b/a over 2")
        b = sheet.given("b", long_mm / 1000, "m", note="long side")
        return sheet.let("f_a", 0.54 + 0.23 * b / a, clause="2.D.4.3.1", note="aspect ratio")

    def _curvature(self, sheet: Sheet) -> Quantity:
        ratio = sheet.given("r_c", self.curvature, note="h/s")
        f_c = sheet.let("f_c", least(1.1 - 3 * least(ratio, 0.1), 1), clause="2.C.3")
        return sheet.citing(readings.CURVATURE, f_c)


class BottomShell(Plating, OnHull):
    """Bottom plating of a metal hull."""

    kind = "bottom_shell"
    minimum_factor = 0.9

    def fit(self, yacht: Yacht) -> None:
        super().fit(yacht)
        if self.height_m > yacht.depth_m:
            raise Misfit("height_m", f"must not exceed the hull's depth, {yacht.depth_m:g} m")

    def zone(self) -> Zone:
        return "keel" if self.keel_area else "bottom"


class SideShell(Plating, OnHull):
    """Side or bulwark plating of a metal hull."""

    kind = "side_shell"
    minimum_factor = 0.8

    def zone(self) -> Zone:
        return "side"


class Deck(Plating, OnDeck):
    """Deck plating of metal."""

    kind = "deck"
    minimum_factor = 0.7

    def zone(self) -> Zone | None:
        return "deck" if self.use == "weather" else None


class Wall(Plating, OnWall):
    """Wall plating of a metal superstructure or deckhouse."""

    kind = "wall"

    def zone(self) -> Zone | None:
        return "superstructure" if self.facing == "side" else None


class Bulkhead(Plating, OnBulkhead):
    """Plating of a watertight bulkhead of metal."""

    kind = "bulkhead"


class TankPlate(Plating, OnTank):
    """Plating of a metal tank or chain locker."""

    kind = "tank_plate"

    exposure: ExposureField = "ballast_tank"


class PlateKeel(Plating, OnHull):
    """Flat plate keel of a motor yacht, or the garboard strake beside a bar keel."""

    kind = "plate_keel"
    judged = ("thickness_mm", "width_mm")
    minimum_factor = 0.9

    width_mm: Annotated[Real | None, Field(ge=100, le=5000, description="Width offered.")] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "2.D.4.2.1"
        t = sheet.let("t", self.required(yacht, sheet)[0], "mm", note="as bottom plating")
        sheet.at_least("thickness_mm", t + 2, clause=clause, symbol="t_keel")
        width = (650 + 5 * yacht.L(sheet)) * sqrt(self.metal(yacht).k(sheet))
        sheet.at_least("width_mm", width, clause=clause)
        if bottoms := sheet.neighbours.ask(_bottom_plates):
            middle = yacht.waterline_length_m / 2

            def distance(plate: BottomShell) -> tuple[float, float, float]:
                here, there = (middle if m.x_m is None else m.x_m for m in (self, plate))
                return abs(here - there), plate.height_m, -(plate.thickness_mm or 0)

            beside = min(bottoms, key=distance)
            t_B = sheet.given("t_B", beside.thickness_mm or 0, "mm", note=quoted(beside.name))
            sheet.at_least("beside_bottom_mm", t_B + 2, offered=self.thickness_mm, clause=clause)

    def zone(self) -> Zone:
        return "keel"


class BarKeel(MadeOfMetal):
    """Bar keel of a metal hull."""

    kind = "bar_keel"
    judged = ("depth_mm", "thickness_mm")

    depth_mm: Annotated[Real | None, Field(ge=20, le=2000, description="Height offered.")] = None
    thickness_mm: Thickness = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, L, root = "2.D.4.2.2", yacht.L(sheet), sqrt(self.metal(yacht).k(sheet))
        h = sheet.let("h", (1.1 * L + 110) * root, "mm", clause=clause)
        t = sheet.let("t", (0.6 * L + 12) * root, "mm", clause=clause)
        minor = "A minor deviation is admissible if the sectional area is kept."
        sheet.at_least("depth_mm", h, clause=clause, discretion=minor)
        sheet.at_least("thickness_mm", t, clause=clause, discretion=minor)
        area = self.depth_mm * self.thickness_mm if self.depth_mm and self.thickness_mm else None
        sheet.at_least("area_mm2", h * t, offered=area, clause=clause)


class InsertPlate(MetalMember):
    """Shell plating in way of a rudder bearing, a propeller bracket or a stabiliser."""

    kind = "insert_plate"
    judged = ("thickness_mm",)

    adjacent_mm: Annotated[Real, Field(ge=2, le=100, description="The plating around it.")]
    thickness_mm: Thickness = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        t = sheet.given("t", self.adjacent_mm, "mm", note="adjacent plating")
        t = as_shell(t, sheet)
        sheet.at_least("thickness_mm", 1.5 * t, clause="2.D.2.6.2")


def as_shell(t: Quantity, sheet: Sheet) -> Quantity:
    """A thickness that another member states for the shell, doubted if the design belies it."""
    if t.known and t < sheet.neighbours.ask(_thinnest_shell):
        return sheet.doubted(
            t, "The shell is stated as thinner than any shell plate of the design."
        )
    return t


def _thinnest_shell(members: Sequence[AnyMember]) -> float:
    shell = (m.thickness_mm for m in members if isinstance(m, BottomShell | SideShell))
    return min(filter(None, shell), default=0)


def _bottom_plates(members: Sequence[AnyMember]) -> list[BottomShell]:
    return [m for m in members if isinstance(m, BottomShell) and m.thickness_mm]


def thickest(members: Sequence[AnyMember]) -> dict[str, float]:
    """The thickest plate offered in each structure."""
    plates = [m for m in members if isinstance(m, Plating) and m.thickness_mm]
    return dict(sorted((m.structure, m.thickness_mm or 0) for m in plates))
