"""2.A.1: the vessel, its dimensions and the scope of the book."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from rulebooks.fields import Real
from rulebooks.inputs import Member, Misfit, Vessel
from rulebooks.quantities import Quantity, compare, sqrt
from rulebooks.results import Claim
from rulebooks.sheet import Sheet, once_a_design
from rulebooks.stability import Lines

HullMaterial = Literal["grp", "wood"]
Category = Literal["I", "II", "III", "IV", "V"]
Decking = Literal["decked", "partially_decked", "open"]

# 2.A.1.5.4
CATEGORIES: dict[Decking, tuple[Category, ...]] = {
    "decked": ("I", "II", "III", "IV", "V"),
    "partially_decked": ("IV", "V"),
    "open": ("V",),
}
# 2.A.1.2. Table 1.2 gives category III 50 miles, but its scantlings are those for 20.
RANGES: dict[Category, str] = {
    "II": "Along the coast, within 200 nautical miles of land and of a port of refuge.",
    "III": "Along the coast, within 20 nautical miles of land and 50 of a port of refuge.",
    "IV": "Day trips between close ports in sheltered waters, within 3 nautical miles of land.",
    "V": "Inland waters, and day trips within 0.75 nautical miles of the shore.",
}

# 2.B.3.6: the strengths that a design may take from tests, and its share of their mean.
TESTED = {"bending_strength_mpa": "flexural", "tensile_strength_mpa": "tensile"}
TESTED_SHARE = 0.9
DIRECT = "Past this limit the scantlings are to come from a direct calculation, not the tables."


class Particulars(Vessel):
    """A fishing vessel of GRP or wood, with a scantling length from 6 to 24 m."""

    hull_material: Annotated[HullMaterial, Field(description="GRP (2.B) or wood (2.C).")]
    hull_length_m: Annotated[
        Real, Field(ge=6, le=30, description="Length of the hull L_H (2.A.1.5.1.1).")
    ]
    waterline_length_m: Annotated[
        Real, Field(ge=4, le=24, description="Waterline length L_WL (2.A.1.5.1.2).")
    ]
    breadth_m: Annotated[
        Real, Field(ge=1, le=10, description="Beam B, outside the shell (2.A.1.5.1.4).")
    ]
    depth_m: Annotated[
        Real, Field(ge=0.4, le=6, description="Depth H, canoe body to deck edge (2.A.1.5.1.5).")
    ]
    keel_depth_m: Annotated[
        Real, Field(ge=0, le=3, description="Depth H_k of the keel below the hull (2.A.1.5.1.7).")
    ]
    draught_m: Annotated[
        Real, Field(ge=0.1, le=5, description="Draught T, to the bottom of the keel (2.A.1.5.1.8).")
    ]
    speed_kn: Annotated[
        Real, Field(ge=2, le=60, description="Greatest speed v in smooth water (2.A.1.5.2).")
    ]
    displacement_t: Annotated[
        Real, Field(ge=0.2, le=600, description="Displacement D, ready to operate (2.A.1.5.3).")
    ]
    category: Annotated[
        Category,
        Field(description="Operating category: I is unrestricted, V sheltered (2.A.1.2)."),
    ]
    decking: Annotated[
        Decking, Field(description="How far a watertight deck covers the hull (2.A.1.5.4).")
    ] = "decked"

    @model_validator(mode="after")
    def _within_scope(self) -> Self:
        if self.waterline_length_m > self.hull_length_m:
            message = f"must not exceed the hull's length, {self.hull_length_m:g} m"
            raise Misfit("waterline_length_m", message)
        if compare(self.length_m, 6) < 0 or compare(self.length_m, 24) > 0:
            raise Misfit(
                "hull_length_m",
                f"gives a scantling length of {self.length_m:g} m with the waterline's, and this "
                "book covers 6 to 24 m (2.A.1.1)",
            )
        for field in ("breadth_m", "depth_m"):
            if getattr(self, field) > self.length_m:
                raise Misfit(field, f"must not exceed the length, {self.length_m:g} m")
        if self.draught_m >= (depth := self.depth_m + self.keel_depth_m):
            raise Misfit("draught_m", f"must be less than the depth with the keel, {depth:g} m")
        if self.category not in (allowed := CATEGORIES[self.decking]):
            message = f"must be {' or '.join(allowed)} without a full deck (2.A.1.5.4)"
            raise Misfit("category", message)
        return self

    @property
    def length_m(self) -> float:
        """The scantling length."""
        return (self.hull_length_m + self.waterline_length_m) / 2

    def features(self) -> set[str]:
        return {self.hull_material, *(["restricted_service"] if self.category in RANGES else [])}

    def notation(self) -> str:
        """Tables 1.2 and 1.3."""
        area = f"{self.category} " if self.category in RANGES else ""
        return f"{area}FISHING VESSEL {'FRP' if self.hull_material == 'grp' else 'WOOD'}"

    def restrictions(self) -> str:
        return RANGES.get(self.category, "")


class Boat(Lines, Particulars):
    """A fishing vessel of GRP or wood, with a scantling length from 6 to 24 m."""

    glass_content_percent: Annotated[
        Real | None,
        Field(ge=20, le=65, description="Of the laminate, by weight; 30 if left out (2.B.3)."),
    ] = None
    bending_strength_mpa: Annotated[
        Real | None,
        Field(
            ge=40, le=600, description="Of a tested laminate: at most 90 % of the mean (2.B.3.6)."
        ),
    ] = None
    tensile_strength_mpa: Annotated[
        Real | None,
        Field(
            ge=30, le=600, description="Of a tested laminate: at most 90 % of the mean (2.B.3.6)."
        ),
    ] = None

    def check(self, sheet: Sheet) -> None:
        super().check(sheet)
        clause, v = "2.A.1.10.1", self.v(sheet)
        ratio = sheet.let("r_v", v / sqrt(self.L_WL(sheet)), note="speed-length ratio")
        if v > 35:
            sheet.at_most("speed_kn", 35, clause=clause, discretion=DIRECT)
        else:
            capped = "The speed factors and the rudder force stop at this speed."
            sheet.at_most("speed_kn", self.v_max(sheet), clause="2.A.1.9.3", discretion=capped)
        if ratio >= 10.8:
            limit = sheet.doubted(sheet.given("r_max", 10.8), DIRECT)
            sheet.at_most("speed_ratio", limit, offered=ratio, clause=clause, discretion=DIRECT)
        if ratio > 3.6:
            heaviest = 0.094 * (self.L(sheet) ** 2 - 15.8)
            sheet.at_most("displacement_t", heaviest, clause=clause, discretion=DIRECT)

    def claims(self) -> list[Claim]:
        return [
            Claim(field, f"Mean {word} strength", stated / TESTED_SHARE, "N/mm²", "2.B.3.6")
            for field, word in TESTED.items()
            if self.hull_material == "grp" and (stated := getattr(self, field))
        ]

    def hull_size(self) -> tuple[float, float, float]:
        return self.hull_length_m, self.breadth_m, self.depth_m

    def has_watertight_deck(self) -> bool:
        return self.decking == "decked"

    @once_a_design
    def L(self, sheet: Sheet) -> Quantity:
        L_H = sheet.given("L_H", self.hull_length_m, "m", note="length of the hull")
        mean = (L_H + self.L_WL(sheet)) / 2
        return sheet.once("L", mean, "m", clause="2.A.1.5.1.3", note="scantling length")

    @once_a_design
    def L_WL(self, sheet: Sheet) -> Quantity:
        return sheet.given("L_WL", self.waterline_length_m, "m", note="waterline length")

    def B(self, sheet: Sheet) -> Quantity:
        return sheet.given("B", self.breadth_m, "m", note="beam")

    def H(self, sheet: Sheet) -> Quantity:
        return sheet.given("H", self.depth_m, "m", note="depth")

    def H_1(self, sheet: Sheet) -> Quantity:
        H_k = sheet.given("H_k", self.keel_depth_m, "m", note="depth of the keel")
        return sheet.once("H_1", self.H(sheet) + H_k / 6, "m", clause="2.A.1.5.1.6")

    def T(self, sheet: Sheet) -> Quantity:
        return sheet.given("T", self.draught_m, "m", note="draught")

    @once_a_design
    def v(self, sheet: Sheet) -> Quantity:
        return sheet.given("v", self.speed_kn, "kn", note="speed")

    @once_a_design
    def v_max(self, sheet: Sheet) -> Quantity:
        return sheet.once("v_max", 12 * sqrt(sqrt(self.L(sheet))), "kn", clause="2.A.1.9.3")

    def D(self, sheet: Sheet) -> Quantity:
        return sheet.given("D", self.displacement_t, "t", note="displacement")


class HullMember(Member[Boat]):
    """A member whose rule is for hulls of one material."""

    hull_material: ClassVar[HullMaterial]

    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        if boat.hull_material == cls.hull_material:
            return ""
        return f"is for a hull of {cls.hull_material}, and this one is of {boat.hull_material}."


class GrpMember(HullMember):
    hull_material = "grp"


class WoodMember(HullMember):
    hull_material = "wood"
