"""3.F: a helicopter landing deck's size, loads, structure and fire fighting."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.fittings import Bound, Bounded, WeldedFitting, stated
from rulebooks.bki_yacht_2019.materials import Metal
from rulebooks.bki_yacht_2019.metal.members import allowance
from rulebooks.bki_yacht_2019.safety import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Spacing, Span, Thickness
from rulebooks.inputs import Member, Misfit
from rulebooks.quantities import Quantity, between, greatest, least, sqrt
from rulebooks.sheet import Sheet

# Table 3.8: γ_f when lashed (LC 1 and 2), and on landing (LC 3).
SAFETY_FACTORS = {"stiffener": (1.25, 1.1), "girder": (1.45, 1.45), "pillar": (1.7, 2.0)}

Across = Annotated[Real | None, Field(ge=2, le=60)]
Force = Annotated[Real | None, Field(ge=500, le=10**7)]
Pressure = Annotated[Real | None, Field(ge=0.05, le=100)]
Stress = Annotated[Real | None, Field(ge=1, le=1000)]
Charge = Annotated[Real | None, Field(ge=1, le=1000)]
Obstacle = Annotated[Real | None, Field(ge=0, le=5000)]
Reach = Annotated[Real | None, Field(ge=0.1, le=50)]


class OfHelideck(Member[Yacht]):
    def features(self) -> set[str]:
        return {"helideck"}


class Helideck(OfHelideck):
    """The landing area, and the means to fight a fire on it."""

    kind = "helideck"

    helicopter_m: Annotated[Real, Field(ge=5, le=40, description="Length, rotors turning.")]
    clear_zone_m: Annotated[Across, Field(description="Diameter D.")] = None
    aiming_circle_m: Annotated[Across, Field(description="Diameter.")] = None
    manoeuvring_zone_m: Annotated[Across, Field(description="Diameter.")] = None
    foam_lpm: Annotated[Real | None, Field(ge=20, le=5000, description="Of solution.")] = None
    foam_minutes: Annotated[Real | None, Field(ge=1, le=120, description="At that rate.")] = None
    powder_kg: Annotated[Charge, Field(description="In two or more extinguishers.")] = None
    co2_kg: Annotated[Charge, Field(title="CO₂", description="In extinguishers.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, length = "3.F.2.2", sheet.given("ℓ", self.helicopter_m, "m", note="helicopter")
        D = stated(sheet, self, "clear_zone_m", "D", "m")
        sheet.below("helicopter_m", D, clause=clause)
        sheet.at_least("aiming_circle_m", D / 2, clause=clause)
        sheet.at_least("manoeuvring_zone_m", 1.3 * D, clause=clause)
        if length < 24:
            rate = length.choosing(250 if length < 15 else 500)
        else:
            rate = sheet.referred("q", "Table 3.9 ends below a helicopter's length of 24 m.")
        sheet.at_least("foam_lpm", rate, clause="3.F.5.1.3")
        sheet.at_least("foam_minutes", 5, clause="3.F.5.1.3")
        sheet.at_least("powder_kg", 45, clause="3.F.5.1.1")
        sheet.at_least("co2_kg", 18, clause="3.F.5.1.2")


class HelideckOutfit(Bounded, OfHelideck):
    """Obstacles, surface and railing of a helideck, and its fuel. State each that it has."""

    kind = "helideck_outfit"
    bounds: ClassVar = {
        "aiming_obstacle_mm": Bound(Sheet.at_most, 100, "3.F.2.2"),
        "clear_zone_obstacle_mm": Bound(Sheet.at_most, 250, "3.F.2.2"),
        "friction": Bound(Sheet.at_least, 0.6, "3.F.4.1"),
        "rail_outreach_m": Bound(Sheet.at_least, 1.5, "3.F.4.3.2"),
        "rail_load_knm2": Bound(Sheet.at_least, 2, "3.F.4.3.2"),
        "fuel_vent_m": Bound(Sheet.at_least, 3, "3.F.6.2.3.2", "aviation_fuel"),
        "pump_room_opening_m": Bound(Sheet.at_least, 3, "3.F.6.4", "aviation_fuel"),
    }

    aiming_obstacle_mm: Annotated[Obstacle, Field(description="Highest in the circle.")] = None
    clear_zone_obstacle_mm: Annotated[Obstacle, Field(description="Highest in the zone.")] = None
    friction: Annotated[Real | None, Field(ge=0.05, le=2, description="Of the covering.")] = None
    rail_outreach_m: Annotated[Reach, Field(description="Of the railing, folded down.")] = None
    rail_load_knm2: Annotated[Pressure, Field(description="That it is designed for.")] = None
    fuel_vent_m: Annotated[
        Reach, Field(description="For fuel that flashes under 60 °C: to ignition or an opening.")
    ] = None
    pump_room_opening_m: Annotated[
        Reach, Field(description="From an opening of the fuel pump room to a source of ignition.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        super().check(yacht, sheet)
        if (height := self.aiming_obstacle_mm) is not None:
            reason = "The circle should be clear. The society may allow a low obstacle."
            sheet.at_most("clear_circle_mm", 0, offered=height, clause="3.F.2.2", discretion=reason)


class UnderHelicopter(OfHelideck):
    helicopter_t: Annotated[Real, Field(ge=0.5, le=25, description="Greatest take-off mass.")]
    x_m: Annotated[
        Real,
        Field(ge=-20, le=200, title="Position", description="Forward of the waterline's aft end."),
    ]

    def fit(self, yacht: Yacht) -> None:
        yacht.hold(self.x_m)

    def weight(self, sheet: Sheet) -> Quantity:
        return sheet.let("G", 9.81 * sheet.given("m_h", self.helicopter_t, "t"), "kN")

    def acceleration(self, yacht: Yacht, sheet: Sheet) -> Quantity:
        """a_v of 3.F.3.1.1, whose x runs from the aft perpendicular."""
        L = yacht.L(sheet)
        ξ = sheet.let(
            "ξ", (sheet.given("x", self.x_m, "m") - (yacht.L_WL(sheet) - L)) / L, note="x/L"
        )
        if not 0 <= ξ <= 1:
            reason = "The book gives no acceleration outside the perpendiculars."
            ξ = sheet.doubted(least(greatest(ξ, 0), 1), reason)
        F = sheet.let("F_v", 0.11 * yacht.v_0(sheet) / sqrt(L))
        m_0 = sheet.let("m_0", 1.5 + F)
        if ξ <= 0.2:
            m = m_0 - 5 * (m_0 - 1) * ξ
        elif ξ <= 0.7:
            m = ξ.choosing(1)
        else:
            m = 1 + (m_0 + 1) / 0.3 * (ξ - 0.7)
        return sheet.let("a_v", F * sheet.let("m", m), clause="3.F.3.1.1")

    def wheel_loads(self, G: Quantity, a_v: Quantity, sheet: Sheet) -> tuple[Quantity, Quantity]:
        lashed = sheet.let("P_1", 0.5 * G * (1 + a_v), "kN", clause="3.F.3.1.1")
        return lashed, sheet.let("P_3", 0.75 * G, "kN", clause="3.F.3.1.3")


class HelideckLoads(UnderHelicopter):
    """The loads that the direct calculation of a helideck must have used."""

    kind = "helideck_loads"

    deck_t: Annotated[Real, Field(ge=0.2, le=200, description="The helideck's own mass.")]
    wind_n: Annotated[Force, Field(description="At 50 m/s, with the helicopter lashed.")] = None
    lashed_wheel_n: Annotated[Force, Field(description="LC 1: on a wheel or skid.")] = None
    lashed_deck_n: Annotated[Force, Field(description="LC 1: from the deck's mass.")] = None
    lashed_knm2: Annotated[Pressure, Field(description="LC 1: over the whole deck.")] = None
    horizontal_n: Annotated[Force, Field(description="LC 2.")] = None
    vertical_n: Annotated[Force, Field(description="LC 2.")] = None
    landing_wheel_n: Annotated[Force, Field(description="LC 3: at each of two points.")] = None
    landing_knm2: Annotated[Pressure, Field(description="LC 3: over the whole deck.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        G, a_v = self.weight(sheet), self.acceleration(yacht, sheet)
        P_1, P_3 = self.wheel_loads(G, a_v, sheet)
        M_e = sheet.let("M_e", 9.81 * sheet.given("m_e", self.deck_t, "t"), "kN")
        W = stated(sheet, self, "wind_n", "W", "N")
        sheet.at_least("lashed_wheel_n", 1000 * P_1, clause="3.F.3.1.1")
        sheet.at_least("lashed_deck_n", 1000 * M_e * (1 + a_v), clause="3.F.3.1.1")
        sheet.at_least("lashed_knm2", 2, clause="3.F.3.1.1")
        sheet.at_least("horizontal_n", 1000 * (0.6 * (G + M_e)) + W, clause="3.F.3.1.2")
        sheet.at_least("vertical_n", 1000 * (G + M_e), clause="3.F.3.1.2")
        sheet.at_least("landing_wheel_n", 1000 * P_3, clause="3.F.3.1.3")
        sheet.at_least("landing_knm2", 0.5, clause="3.F.3.1.3")


class HelideckMember(OfHelideck, WeldedFitting):
    """Stresses that the direct calculation finds in a member under the helideck."""

    kind = "helideck_member"

    element: Annotated[Literal["stiffener", "girder", "pillar"], Field(description="Table 3.8.")]
    lashed_mpa: Annotated[Stress, Field(description="The greater of LC 1 and LC 2.")] = None
    landing_mpa: Annotated[Stress, Field(description="LC 3.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        k = self.k(sheet)
        for name, γ in zip(
            ("lashed_mpa", "landing_mpa"), SAFETY_FACTORS[self.element], strict=True
        ):
            γ_f = sheet.citing(readings.HELIDECK_FACTOR, sheet.given("γ_f", γ, note="Table 3.8"))
            sheet.at_most(name, 235 / (k * γ_f), clause="3.F.3.2.2")


class HelideckPlate(UnderHelicopter, WeldedFitting):
    """Plating under a wheel or skid."""

    kind = "helideck_plate"

    spacing_mm: Spacing
    span_m: Span
    print_cm2: Annotated[
        Real,
        Field(
            ge=20, le=10_000, description="Contact area on one panel. 900 is for a single wheel."
        ),
    ] = 900
    thickness_mm: Thickness = None

    @model_validator(mode="after")
    def _long_side_is_longer(self) -> Self:
        if 1000 * self.span_m < self.spacing_mm:
            raise Misfit("span_m", "must be the panel's long side")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        loads = self.wheel_loads(self.weight(sheet), self.acceleration(yacht, sheet), sheet)
        P = sheet.let("P", greatest(*loads), "kN")
        a, b = sheet.given("a", self.spacing_mm / 1000, "m"), sheet.given("b", self.span_m, "m")
        f = sheet.given("f", self.print_cm2 / 10**4, "m²", note="print")
        r = sheet.citing(readings.WHEEL_PRINT, sheet.let("r", least(f / (a * b), 1), note="f/F"))
        if r <= 0.3:
            square, long = 1.87 - sqrt(r * (3.4 - 4.4 * r)), 2 - sqrt(r * (5.12 - 7.2 * r))
        else:
            square, long = 1.2 - 0.4 * r, 1.2 - 0.517 * r
        ends = (1, sheet.let("c_1", square)), (2.5, sheet.let("c_2", long))
        c = sheet.let("c", between(least(b / a, 2.5), *ends))
        t_K = allowance(Metal(self.material, self.yield_mpa, self.tensile_mpa), None, sheet)
        sheet.at_least("thickness_mm", c * sqrt(P * self.k(sheet)) + t_K, clause="3.F.3.2.3")
