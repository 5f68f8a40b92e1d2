"""1.A and 2.A.6: the yacht, its dimensions and the scope of the book."""

from collections.abc import Sequence
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019 import readings
from rulebooks.fields import Real
from rulebooks.inputs import AnyMember, Member, Misfit, Vessel
from rulebooks.quantities import Quantity, compare, constant
from rulebooks.sheet import Sheet, once_a_design
from rulebooks.stability import Lines

Material = Literal["steel", "aluminium", "composite", "wood"]
Service = Literal["unrestricted", "P", "L", "T"]
PlateAlloy = Literal["5059", "5083", "5086", "5383", "5454", "5456", "5754"]
SectionAlloy = Literal["5083", "5086", "5383", "6005A", "6061", "6082"]

METALS: tuple[Material, ...] = ("steel", "aluminium")
# The longest yacht for which 2.D, 2.E and 2.F give scantlings.
LARGE_M = 48
SEA_WATER_TM3 = 1.025
# 1.A.7
RANGES: dict[Service, str] = {
    "P": "Along the coast, within 200 nautical miles of land and of a port of refuge, "
    "and in enclosed seas.",
    "L": "Along the coast, within 50 nautical miles of land and of a port of refuge, "
    "and in enclosed seas.",
    "T": "Shoals, bays and like waters where heavy seas do not occur.",
}
HIGH_SPEED_RULES = "Rules for High Speed Craft (Pt.3, Vol.III)"

Station = Annotated[
    Real | None,
    Field(
        ge=-20,
        le=200,
        title="Position",
        description="Forward of the aft end of the waterline; amidships if left out.",
    ),
]


class Particulars(Vessel):
    """A motor or sailing yacht of 24 m or more, for private use."""

    propulsion: Annotated[Literal["motor", "sail"], Field(description="The type of yacht (1.A.5).")]
    material: Annotated[
        Material,
        Field(description="Of the hull. Cold moulded wood counts as composite (2.F.1.1)."),
    ]
    length_m: Annotated[
        Real, Field(ge=24, le=150, description="Rule length L, from 24 m (1.A.1.1, 2.A.6.2.1).")
    ]
    hull_length_m: Annotated[
        Real, Field(ge=24, le=180, description="Length of the hull L_H (2.D.3.1.3).")
    ]
    waterline_length_m: Annotated[
        Real, Field(ge=24, le=160, description="Waterline length L_WL (2.D.3.1.3).")
    ]
    breadth_m: Annotated[
        Real, Field(ge=3, le=30, description="Greatest moulded breadth B (2.A.6.2.7).")
    ]
    depth_m: Annotated[
        Real, Field(ge=1.5, le=16, description="Depth H, base to deck at side (2.A.6.2.8).")
    ]
    draught_m: Annotated[
        Real, Field(ge=0.4, le=8, description="Draught T_H of the canoe body (2.A.6.2.10).")
    ]
    speed_kn: Annotated[
        Real, Field(ge=4, le=70, description="Greatest speed v_0 in calm water (2.A.6.5).")
    ]
    displacement_t: Annotated[
        Real, Field(ge=15, le=20_000, description="Full displacement Δ (2.A.6.6).")
    ]
    service: Annotated[
        Service,
        Field(
            title="Range of service", description="P to 200 miles, L to 50, T sheltered (1.A.7)."
        ),
    ]
    special: Annotated[
        bool, Field(description="Of unusual shape or dimensions, such as a multihull (1.A.5).")
    ] = False
    gross_tonnage: Annotated[
        Real | None,
        Field(ge=20, le=30_000, description="Without it, the fire rules from 500 GT apply (3.B)."),
    ] = None

    @model_validator(mode="after")
    def _in_proportion(self) -> Self:
        if self.waterline_length_m > self.hull_length_m:
            message = f"must not exceed the hull's length, {self.hull_length_m:g} m"
            raise Misfit("waterline_length_m", message)
        if self.length_m > self.waterline_length_m:
            message = f"must not exceed the waterline's length, {self.waterline_length_m:g} m"
            raise Misfit("length_m", message)
        if self.draught_m >= self.depth_m:
            raise Misfit("draught_m", f"must be less than the depth, {self.depth_m:g} m")
        return self

    @property
    def is_large(self) -> bool:
        return self.length_m > LARGE_M

    @property
    def is_metal(self) -> bool:
        return self.material in METALS

    @property
    def has_fire_zones(self) -> bool:
        """Whether 3.B.3 applies: it does unless the yacht is known to fall under 3.B.2."""
        return self.is_large or self.gross_tonnage is None or self.gross_tonnage >= 500

    def features(self) -> set[str]:
        holds = {
            "fire_zones": self.has_fire_zones,
            "metal": self.is_metal,
            "restricted_service": self.service in RANGES,
            "special": self.special,
        }
        size = "over_48m" if self.is_large else "up_to_48m"
        return {self.material, self.propulsion, size, *(key for key in holds if holds[key])}

    def notation(self) -> str:
        """1.A.5 and 1.A.7."""
        words = [
            self.service if self.service in RANGES else "",
            "SPECIAL" if self.special else "",
            "SAILING YACHT" if self.propulsion == "sail" else "MOTOR YACHT",
        ]
        return " ".join(filter(None, words))

    def restrictions(self) -> str:
        return RANGES.get(self.service, "")


class Yacht(Lines, Particulars):
    """A motor or sailing yacht of 24 m or more, for private use."""

    yield_mpa: Annotated[
        Real | None,
        Field(
            ge=60,
            le=700,
            description="Of a metal hull: R_eH of steel, or R_p0.2 of aluminium as welded (2.B).",
        ),
    ] = None
    tensile_mpa: Annotated[
        Real | None,
        Field(ge=100, le=1000, description="Of a metal hull: R_m; as welded, for aluminium."),
    ] = None
    alloy: Annotated[
        PlateAlloy | None,
        Field(description="Of an aluminium hull's plates, in place of strengths (Table 2.6)."),
    ] = None
    section_alloy: Annotated[
        SectionAlloy | None,
        Field(description="Of aluminium stiffeners, if it is not that of the plates (Table 2.7)."),
    ] = None
    superstructure_alloy: Annotated[
        PlateAlloy | None,
        Field(description="Of an aluminium superstructure, if it is not the hull's metal."),
    ] = None
    ballast_keel: Annotated[
        bool, Field(description="Of a sailing yacht: she has a ballast keel (3.D.7.2.3).")
    ] = True
    work_boat: Annotated[
        bool, Field(description="A composite hull for other use than as a yacht (2.E.1.1.2).")
    ] = False
    full_draught_m: Annotated[
        Real | None,
        Field(ge=0.4, le=12, description="Draught T amidships, for the rudder (2.A.6.2.9)."),
    ] = None

    @model_validator(mode="after")
    def _one_credible_metal(self) -> Self:
        self.refuse_both("alloy", "yield_mpa", "tensile_mpa")
        if self.alloy and self.material != "aluminium":
            raise Misfit("alloy", f"is for a hull of aluminium, not of {self.material}")
        if self.yield_mpa and self.tensile_mpa and self.yield_mpa > self.tensile_mpa:
            message = f"must not exceed the tensile strength, {self.tensile_mpa:g} N/mm²"
            raise Misfit("yield_mpa", message)
        return self

    def features(self) -> set[str]:
        return super().features() | ({"aluminium"} if self.superstructure_alloy else set())

    def features_shown(self, members: Sequence[AnyMember]) -> set[str]:
        shown = super().features_shown(members)
        fields = [vars(member) for member in members]
        fitted = {one.get("material") for one in fields}
        if "aluminium" in fitted or self.superstructure_alloy or "transition_joints" in shown:
            shown.add("aluminium_parts")
        if "composite" in fitted:
            shown.add("composite_parts")
        if self.superstructure_alloy and not self.is_metal:
            shown.add("metal_structure")
        if any(one.get("fibre") == "wood" for one in fields):
            shown.add("cold_moulded")
        return shown - {f"{self.material}_parts"}

    def hull_size(self) -> tuple[float, float, float]:
        return self.hull_length_m, self.breadth_m, self.depth_m

    def hold(self, x_m: float | None) -> None:
        """Raise Misfit for a position that is off the hull."""
        overhang = self.hull_length_m - self.waterline_length_m
        if x_m is not None and not -overhang <= x_m <= self.hull_length_m:
            message = f"must be on the hull, from {-overhang:g} to {self.hull_length_m:g} m"
            raise Misfit("x_m", message)

    @property
    def reaches_high_speed(self) -> bool:
        """2.E.3.1.1 and 2.G.2.1, which both print the sixth root."""
        threshold = 7.2 * (self.displacement_t / SEA_WATER_TM3) ** (1 / 6)
        return compare(self.speed_kn, threshold) >= 0

    def is_high_speed(self, sheet: Sheet) -> bool:
        """2.D.3.1.1. The sheet meets the two readings only if the speed is past the lower."""
        if self.propulsion != "motor" or not self.reaches_high_speed:
            return False
        root = sheet.either("n_v", readings.HIGH_SPEED)
        return 7.2 * constant(self.displacement_t / SEA_WATER_TM3) ** (1 / root) <= self.speed_kn

    @property
    def is_between_thresholds(self) -> bool:
        """Whether 2.D.3.1.1 makes her a high speed yacht by the sixth root, and not the fifth."""
        fifth = 7.2 * (self.displacement_t / SEA_WATER_TM3) ** (1 / 5)
        return self.reaches_high_speed and compare(self.speed_kn, fifth) < 0

    def L(self, sheet: Sheet) -> Quantity:
        return sheet.given("L", self.length_m, "m", note="rule length")

    def L_WL(self, sheet: Sheet) -> Quantity:
        return sheet.given("L_WL", self.waterline_length_m, "m", note="waterline length")

    @once_a_design
    def L_SC(self, sheet: Sheet) -> Quantity:
        L_H = sheet.given("L_H", self.hull_length_m, "m", note="length of the hull")
        mean = (L_H + self.L_WL(sheet)) / 2
        L_SC = sheet.once("L_SC", mean, "m", clause="2.D.3.1.3", note="scantling length")
        return sheet.citing(readings.SCANTLING_LENGTH, L_SC)

    def B(self, sheet: Sheet) -> Quantity:
        return sheet.given("B", self.breadth_m, "m", note="breadth")

    def H(self, sheet: Sheet) -> Quantity:
        return sheet.given("H", self.depth_m, "m", note="depth")

    def T_H(self, sheet: Sheet) -> Quantity:
        return sheet.given("T_H", self.draught_m, "m", note="draught of the canoe body")

    def v_0(self, sheet: Sheet) -> Quantity:
        return sheet.given("v_0", self.speed_kn, "kn", note="speed")

    def displacement(self, sheet: Sheet) -> Quantity:
        return sheet.given("Δ", self.displacement_t, "t", note="displacement")


class HullMember(Member[Yacht]):
    """A member whose rule is for hulls of certain materials."""

    hull_materials: ClassVar[tuple[Material, ...]]

    @classmethod
    def out_of_place(cls, yacht: Yacht, /) -> str:
        if yacht.material in cls.hull_materials:
            return ""
        materials = " or ".join(cls.hull_materials)
        return f"is for a hull of {materials}, and this one is of {yacht.material}."
