"""What the members of a metal hull share: their metal, the scope of 2.D, and their loads."""

from abc import abstractmethod
from contextlib import suppress
from typing import Annotated, ClassVar, Literal, Self, get_args

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019 import loads, materials
from rulebooks.bki_yacht_2019.materials import Metal
from rulebooks.bki_yacht_2019.metal import readings
from rulebooks.bki_yacht_2019.vessel import (
    HIGH_SPEED_RULES,
    METALS,
    HullMember,
    SectionAlloy,
    Station,
    Yacht,
)
from rulebooks.fields import Head, Height, Real
from rulebooks.inputs import Misfit
from rulebooks.quantities import Quantity, Undecidable, greatest
from rulebooks.sheet import Sheet

Use = Literal["weather", "accommodation", "superstructure"]

Allowance = Annotated[
    Real | None,
    Field(ge=0, le=5, description="Corrosion allowance t_k, if more than the book's (2.D.4.1.2)."),
]
Curvature = Annotated[
    Real, Field(ge=0, le=0.5, description="Rise over chord, h/s, of a convex curve (Fig. 2.2).")
]


class MetalMember(HullMember):
    hull_materials = METALS
    # The results that other rules take over, where 2.D does not apply.
    judged: ClassVar[tuple[str, ...]]

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        names = self.judged
        if yacht.is_large:
            clause, subject = "2.D.1.1", "Over 48 m, 2.G applies"
            rules = f"Rules for Hull (Pt.1, Vol.II) or the {HIGH_SPEED_RULES}"
        elif yacht.is_high_speed(sheet):
            clause, subject, rules = "2.D.3.1.1", "This is a high speed yacht", HIGH_SPEED_RULES
            if yacht.is_between_thresholds:
                names = self._all_judged(yacht, sheet)
        else:
            self.judge(yacht, sheet)
            return
        for name in names:
            sheet.refer(name, f"{subject}: the scantlings rest on the {rules}.", clause=clause)

    def _all_judged(self, yacht: Yacht, sheet: Sheet) -> tuple[str, ...]:
        """Every result under the other reading. One that this reading left out would pass."""
        start = len(sheet.results)
        with suppress(Undecidable):
            self.judge(yacht, sheet)
        names = [result.quantity for result in sheet.results[start:]]
        del sheet.results[start:]
        return tuple(dict.fromkeys([*self.judged, *names]))

    @abstractmethod
    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        """The requirements on a yacht that 2.D covers."""


class MadeOfMetal(MetalMember):
    extruded: ClassVar[bool] = False

    yield_mpa: Annotated[
        Real | None, Field(ge=60, le=700, description="If not the hull's; aluminium as welded.")
    ] = None
    tensile_mpa: Annotated[
        Real | None, Field(ge=100, le=1000, description="If not the hull's; aluminium as welded.")
    ] = None

    @model_validator(mode="after")
    def _yields_before_it_breaks(self) -> Self:
        if self.yield_mpa and self.tensile_mpa and self.yield_mpa > self.tensile_mpa:
            raise Misfit("yield_mpa", "must not exceed the tensile strength")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.yield_mpa or self.tensile_mpa:
            self.metal(yacht).judge_strengths(sheet)
        super().check(yacht, sheet)

    def in_superstructure(self) -> bool:
        return False

    def plating_metal(self, yacht: Yacht) -> Metal:
        if yacht.superstructure_alloy and self.in_superstructure():
            return materials.plate_alloy(yacht.superstructure_alloy)
        return materials.hull_metal(yacht)

    def metal(self, yacht: Yacht) -> Metal:
        around = self.plating_metal(yacht)
        if self.yield_mpa or self.tensile_mpa:
            return Metal(around.name, self.yield_mpa, self.tensile_mpa)
        return self.section_metal(yacht) if self.extruded else around

    def section_metal(self, yacht: Yacht) -> Metal:
        around = self.plating_metal(yacht)
        if around.name == "steel":
            return around
        house = yacht.superstructure_alloy if self.in_superstructure() else None
        alloy = yacht.section_alloy or house or yacht.alloy or ""
        return materials.section_alloy(alloy) if alloy in get_args(SectionAlloy) else around

    def weaker_metal(self, yacht: Yacht) -> Metal:
        """Of a stiffener and its plating. One with no stated strength is the weaker."""
        return min(self.metal(yacht), self.plating_metal(yacht), key=lambda m: m.yield_mpa or 0)


def allowance(metal: Metal, stated: float | None, sheet: Sheet, steel_mm: float = 0.5) -> Quantity:
    """2.D.4.1.2."""
    is_steel = metal.name == "steel"
    size = max(steel_mm if is_steel else 0, stated or 0)
    t_k = sheet.given("t_k", size, "mm", clause="2.D.4.1.2", note="corrosion allowance")
    return t_k if is_steel else sheet.citing(readings.ALUMINIUM_ALLOWANCE, t_k)


class Loaded(MadeOfMetal):
    # Plates and stiffeners of one structure lie on each other.
    structure: ClassVar[str]

    @abstractmethod
    def load(self, yacht: Yacht, sheet: Sheet, spacing_mm: float) -> Quantity:
        """The design load of 2.D.3."""


class Located(Loaded):
    x_m: Station = None

    def fit(self, yacht: Yacht) -> None:
        super().fit(yacht)
        yacht.hold(self.x_m)


class OnHull(Located):
    structure = "hull"

    height_m: Annotated[
        Height,
        Field(description="Above base: a plate's lower edge, or the middle of a stiffener's load."),
    ] = 0
    deadrise_deg: Annotated[
        Real, Field(ge=0, le=90, description="Deadrise β at the load point: 90 is upright.")
    ] = 0
    keel_area: Annotated[
        bool, Field(description="In the ballast keel area of a sailing yacht (Fig. 2.19).")
    ] = False

    def fit(self, yacht: Yacht) -> None:
        super().fit(yacht)
        if self.height_m > 2 * yacht.depth_m:
            raise Misfit("height_m", f"is far above the hull's depth, {yacht.depth_m:g} m")

    def load(self, yacht: Yacht, sheet: Sheet, spacing_mm: float) -> Quantity:
        return loads.hull(
            yacht,
            sheet,
            x_m=self.x_m,
            height_m=self.height_m,
            deadrise_deg=self.deadrise_deg,
            spacing_mm=spacing_mm,
            keel_area=self.keel_area,
        )


class OnDeck(Located):
    structure = "deck"

    use: Annotated[Use, Field(description="Which deck load applies (2.D.3.3 to 3.5).")] = "weather"
    height_m: Annotated[
        Real | None, Field(ge=0.2, le=30, description="Of the deck above base; H if left out.")
    ] = None
    load_knm2: Annotated[
        Real | None, Field(ge=0.5, le=100, description="Load p_C that the designer specifies.")
    ] = None

    def in_superstructure(self) -> bool:
        return self.use == "superstructure"

    def fit(self, yacht: Yacht) -> None:
        super().fit(yacht)
        if self.use == "weather" and (self.height_m or 0) > 2 * yacht.depth_m:
            raise Misfit("height_m", f"is far above the hull's depth, {yacht.depth_m:g} m")

    def load(self, yacht: Yacht, sheet: Sheet, spacing_mm: float) -> Quantity:
        if self.use == "accommodation":
            return self._specified(yacht, sheet)
        exposed = loads.weather_deck if self.use == "weather" else loads.superstructure_deck
        p = exposed(yacht, sheet, x_m=self.x_m, height_m=self.height_m)
        if self.load_knm2 is None:
            return p
        return sheet.let("p", greatest(p, self._specified(yacht, sheet)), loads.UNIT)

    def _specified(self, yacht: Yacht, sheet: Sheet) -> Quantity:
        return loads.accommodation_deck(yacht, sheet, x_m=self.x_m, load_knm2=self.load_knm2)


class OnWall(Located):
    structure = "wall"

    facing: Annotated[loads.Wall, Field(description="Which way the wall faces.")] = "front"
    height_m: Annotated[
        Real | None, Field(ge=0.2, le=30, description="Of its foot above base; H if left out.")
    ] = None

    def in_superstructure(self) -> bool:
        return True

    def load(self, yacht: Yacht, sheet: Sheet, spacing_mm: float) -> Quantity:
        return loads.wall(yacht, sheet, facing=self.facing, x_m=self.x_m, height_m=self.height_m)


class OnBulkhead(Loaded):
    structure = "bulkhead"

    collision: Annotated[bool, Field(description="It is of the collision bulkhead.")] = False
    head_m: Annotated[Head, Field(description="From the load point to the top of the bulkhead.")]

    def load(self, yacht: Yacht, sheet: Sheet, spacing_mm: float) -> Quantity:
        return loads.bulkhead(sheet, head_m=self.head_m, collision=self.collision)


class OnTank(Loaded):
    structure = "tank"

    head_m: Annotated[Head, Field(description="From the load point to the top of the overflow.")]

    def load(self, yacht: Yacht, sheet: Sheet, spacing_mm: float) -> Quantity:
        return loads.tank(sheet, head_m=self.head_m)
