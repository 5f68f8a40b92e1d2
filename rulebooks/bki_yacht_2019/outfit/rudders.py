"""2.J.1 to 2.J.3, 2.J.7.3.2 and 2.J.9: a rudder's area, its stock, and what the stock decides."""

from collections.abc import Sequence
from math import pi
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.fittings import Fitting, Yield, stated
from rulebooks.bki_yacht_2019.outfit import readings
from rulebooks.bki_yacht_2019.outfit.rudder_loads import RudderLoads
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Name, Real
from rulebooks.inputs import AnyMember, Member, Misfit
from rulebooks.quantities import Quantity, Undecidable, cbrt, greatest, sqrt
from rulebooks.sheet import Sheet

Length = Annotated[Real | None, Field(ge=0.02, le=12)]
Diameter = Annotated[Real | None, Field(ge=15, le=1000)]
Force = Annotated[Real | None, Field(ge=500, le=10**8)]
Moment = Annotated[Real | None, Field(ge=100, le=10**8)]


def full_draught(yacht: Yacht, sheet: Sheet) -> Quantity:
    if yacht.full_draught_m is None:
        return sheet.missing("T", "The yacht lacks full_draught_m.")
    T = sheet.given("T", yacht.full_draught_m, "m", note="draught")
    if yacht.full_draught_m < yacht.draught_m:
        return sheet.doubted(T, "The full draught is less than that of the canoe body.")
    return T


class Rudder(Fitting):
    """A rudder and its stock. The strengths are the stock's."""

    kind = "rudder"

    support: Annotated[
        Literal["spade", "trunk_spade", "semi_spade", "sole_piece"],
        Field(description="A trunk spade has its neck bearing inside the blade."),
    ]
    section: Annotated[
        Literal["naca", "flat_side", "mixed", "hollow", "high_lift"],
        Field(description="The profile of Table 2.21. A Göttingen profile counts as NACA."),
    ]
    position: Annotated[
        Literal["in_jet", "outside_jet"], Field(description="In the propeller's jet or not.")
    ]
    count: Annotated[int, Field(ge=1, le=4, description="Rudders that the yacht has.")] = 1
    area_m2: Annotated[Real, Field(ge=0.1, le=40, description="Movable area A.")]
    forward_area_m2: Annotated[
        Real, Field(ge=0, le=15, description="Ahead of the stock's axis; 0 if unbalanced.")
    ]
    mean_height_m: Annotated[Real, Field(ge=0.3, le=10, description="Mean height b.")]
    astern_speed_kn: Annotated[Real, Field(ge=1, le=25, description="Greatest speed astern.")]
    thrust_factor: Annotated[
        Real, Field(ge=1, le=3, description="κ_t, if the thrust coefficient exceeds 1.")
    ] = 1
    tip_chord_m: Annotated[Length, Field(description="Spades: at the blade's lower end.")] = None
    root_chord_m: Annotated[Length, Field(description="Spades: at the blade's top.")] = None
    neck_chord_m: Annotated[Length, Field(description="Trunk spade: at the neck bearing.")] = None
    neck_m: Annotated[
        Length, Field(description="Spade: from the blade's top to mid neck bearing.")
    ] = None
    bearing_distance_m: Annotated[
        Length, Field(description="Spades: from the neck bearing to the upper one.")
    ] = None
    upper_area_m2: Annotated[
        Real | None,
        Field(ge=0.02, le=30, description="A_1: behind a horn, or above a trunk's bearing."),
    ] = None
    upper_height_m: Annotated[Length, Field(description="Mean height of A_1.")] = None
    upper_forward_area_m2: Annotated[
        Real | None, Field(ge=0, le=10, description="Semi-spade: of A_1, ahead of the axis.")
    ] = None
    horn_area_m2: Annotated[
        Real | None, Field(ge=0.01, le=15, description="Semi-spade: the horn's projected area.")
    ] = None
    horn_depth_m: Annotated[
        Length, Field(description="Semi-spade: d, from mid pintle up to the horn's root.")
    ] = None
    centre_m: Annotated[
        Length, Field(description="With a pintle: neck bearing down to the centre of area.")
    ] = None
    pintle_m: Annotated[Length, Field(description="Neck bearing down to the pintle.")] = None
    neck_moment_nm: Annotated[
        Moment, Field(description="M_b from a direct analysis; a spade needs none.")
    ] = None
    pintle_force_n: Annotated[Force, Field(description="B_1 from that analysis.")] = None
    neck_force_n: Annotated[Force, Field(description="B_2 from that analysis.")] = None
    upper_force_n: Annotated[Force, Field(description="B_3 from that analysis.")] = None
    stock_material: Annotated[
        Literal["steel", "other"], Field(description="Any other, such as carbon, is referred.")
    ] = "steel"
    bore_mm: Annotated[
        Real | None, Field(ge=5, le=950, description="Inner diameter, if the stock is a tube.")
    ] = None
    head_mm: Annotated[Diameter, Field(description="The stock at the tiller.")] = None
    neck_mm: Annotated[Diameter, Field(description="The stock at the neck bearing.")] = None

    @model_validator(mode="after")
    def _parts_within_the_whole(self) -> Self:
        if self.forward_area_m2 >= self.area_m2 / 2:
            raise Misfit("forward_area_m2", "must be less than half of the rudder's area")
        if (self.upper_area_m2 or 0) >= self.area_m2:
            raise Misfit("upper_area_m2", "must be less than the rudder's area")
        if (self.upper_height_m or 0) >= self.mean_height_m:
            raise Misfit("upper_height_m", "must be less than the rudder's height")
        if (self.upper_forward_area_m2 or 0) > self.forward_area_m2:
            raise Misfit("upper_forward_area_m2", "must not exceed the whole forward area")
        if self.horn_area_m2 and self.support != "semi_spade":
            raise Misfit("horn_area_m2", "is for a semi-spade rudder")
        if any(D and (self.bore_mm or 0) >= D for D in (self.head_mm, self.neck_mm)):
            raise Misfit("bore_mm", "must be less than the stock's diameters")
        return self

    @property
    def is_spade(self) -> bool:
        return self.support in ("spade", "trunk_spade")

    def features(self) -> set[str]:
        if self.is_spade:
            return set()
        return {"pintles", *(["rudder_horn"] if self.support == "semi_spade" else [])}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        loads = RudderLoads(self, yacht, sheet)
        self._stock("head_mm", loads.solid(loads.D_t), "2.J.3.1.1", sheet)
        self._stock("neck_mm", loads.solid(loads.D_1), "2.J.3.2.1", sheet)
        self._area(yacht, sheet)

    def _stock(self, field: str, D: Quantity, clause: str, sheet: Sheet) -> None:
        sheet.at_least(field, D, clause=clause)
        if self.bore_mm:
            D_o, D_i = (
                stated(sheet, self, field, "D_o", "mm"),
                sheet.given("D_i", self.bore_mm, "mm"),
            )
            D_e = sheet.let("D_e", cbrt((D_o**4 - D_i**4) / D_o), "mm", note="solid, as strong")
            sheet.at_least(f"equivalent_{field}", D, offered=D_e, clause=clause)

    def _area(self, yacht: Yacht, sheet: Sheet) -> None:
        # A high lift semi-spade takes one factor for its type, not both.
        by_type = 0.7 if self.section == "high_lift" else 0.9 if self.support == "semi_spade" else 1
        c_2 = sheet.given("c_type", by_type, note="c_2")
        c_3 = sheet.given(
            "c_profile", 0.8 if self.section in ("hollow", "mixed") else 1, note="c_3"
        )
        c_4 = sheet.given("c_jet", 1 if self.position == "in_jet" else 1.5, note="c_4")
        area = c_2 * c_3 * c_4 * 1.75 * yacht.L(sheet) * full_draught(yacht, sheet) / 100
        sheet.at_least(
            "area_m2",
            sheet.citing(readings.RUDDER_AREA, 0.8 * area if self.count > 1 else area),
            offered=self.area_m2 + (self.horn_area_m2 or 0) / 2,
            clause="2.J.1.3",
            discretion="The book only recommends this area.",
        )


def _rudders(members: Sequence[AnyMember]) -> dict[str, Rudder]:
    return {member.name: member for member in members if isinstance(member, Rudder)}


class RudderPart(Member[Yacht]):
    """A part that takes its loads from one of the design's rudders."""

    rudder: Annotated[
        Name | None,
        Field(description="Its rudder's name, if the design has several.", examples=["rudder"]),
    ] = None

    def loads(self, yacht: Yacht, sheet: Sheet, top_kn: float | None = None) -> RudderLoads:
        rudders = sheet.neighbours.ask(_rudders)
        if self.rudder in rudders:
            return RudderLoads(rudders[self.rudder], yacht, sheet, top_kn)
        if self.rudder is None and len(rudders) == 1:
            return RudderLoads(next(iter(rudders.values())), yacht, sheet, top_kn)
        if self.rudder:
            reason = f"The design has no rudder named {self.rudder}."
        else:
            reason = "Name this part's rudder." if rudders else "The design has no rudder."
        raise Undecidable(sheet.missing("C_R", reason).basis)


class TillerSquare(RudderPart):
    """Top of the stock that only the auxiliary tiller of a mechanical gear turns."""

    kind = "tiller_square"

    diameter_mm: Annotated[Diameter, Field(description="Of the stock above the main gear.")] = None
    edge_mm: Annotated[Diameter, Field(description="Across the square's flats.")] = None
    square_height_mm: Annotated[Diameter, Field(description="Of the square.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        loads = self.loads(yacht, sheet)
        D_t = loads.solid(loads.D_t)
        sheet.at_least("diameter_mm", 0.9 * D_t, clause="2.J.3.1.3")
        sheet.at_least("edge_mm", 0.77 * D_t, clause="2.J.3.1.3")
        sheet.at_least("square_height_mm", 0.8 * D_t, clause="2.J.3.1.3")


class StockExtension(RudderPart):
    """The stock where it runs on into the blade, in place of a coupling."""

    kind = "stock_extension"

    top_diameter_mm: Annotated[Diameter, Field(description="Over its upper tenth.")] = None
    end_mm: Annotated[Diameter, Field(description="At its lower end.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        loads = self.loads(yacht, sheet)
        sheet.at_least(
            "top_diameter_mm", loads.solid(greatest(loads.D_t, loads.D_1)), clause="2.J.7.3.2"
        )
        end = 0.4 * loads.D_1 if loads.rudder.is_spade else 0.6 * loads.D_t
        sheet.at_least("end_mm", loads.solid(end), clause="2.J.7.3.2")


class RudderTrunk(RudderPart):
    """Round trunk that carries the neck bearing below the hull."""

    kind = "rudder_trunk"

    overhang_m: Annotated[
        Real, Field(ge=0.02, le=6, description="From its support in the hull to mid bearing.")
    ]
    yield_mpa: Yield
    outside_mm: Annotated[Real | None, Field(ge=50, le=2000, description="Diameter.")] = None
    wall_mm: Annotated[Real | None, Field(ge=2, le=200, description="Thickness.")] = None

    @model_validator(mode="after")
    def _hollow(self) -> Self:
        if self.outside_mm and self.wall_mm and 2 * self.wall_mm >= self.outside_mm:
            raise Misfit("wall_mm", "must be less than half of the diameter")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        B_2 = self.loads(yacht, sheet).B_2
        d_o = stated(sheet, self, "outside_mm", "d_o", "mm")
        d_i = sheet.let("d_i", d_o - 2 * stated(sheet, self, "wall_mm", "t", "mm"), "mm")
        W = sheet.let("W", pi * (d_o**4 - d_i**4) / (32_000 * d_o), "cm³")
        σ_b = sheet.let("σ_b", B_2 * sheet.given("ℓ", self.overhang_m, "m") / W, "N/mm²")
        τ = sheet.let("τ", 8 * B_2 / (pi * (d_o**2 - d_i**2)), "N/mm²")
        σ_v = sheet.citing(readings.TRUNK, sheet.let("σ_v", sqrt(σ_b**2 + 3 * τ**2), "N/mm²"))
        R_eH = sheet.given("R_eH", self.yield_mpa, "N/mm²")
        sheet.at_most("stress_mpa", 0.35 * R_eH, offered=σ_v, clause="2.J.3.4")


class RudderStop(RudderPart):
    """Stopper or locking device, with its foundation."""

    kind = "rudder_stop"

    device: Annotated[Literal["stopper", "lock"], Field(description="Which of the two.")]
    moment_nm: Annotated[
        Moment, Field(description="Torque on the stock at which it starts to yield.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.device == "stopper":
            sheet.at_least("moment_nm", self.loads(yacht, sheet).Q_F, clause="2.J.9.1")
        else:
            sheet.at_least("moment_nm", self.loads(yacht, sheet, top_kn=12).Q_F, clause="2.J.9.2")
