"""Section 4: batteries, cables, enclosures and earthing."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022.outfit import readings
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real
from rulebooks.inputs import Member, Misfit
from rulebooks.quantities import greatest, quantity
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

DUCTS = Table(
    "the table of 4.E.4.4", Path(__file__).with_name("table_4_e_4_4.csv"), limits_included=False
)
# 4.C.2.2: the two digits of the least IP code.
PROTECTION = {
    "machinery_space": (2, 3),
    "below_deck": (2, 0),
    "wheelhouse": (2, 3),
    "open_deck": (5, 5),
    "floodable": (5, 6),
    "battery_space": (4, 4),
}
# Above this digit a code is for immersion, which says nothing of jets.
STRONGEST_JETS = 6
# Rated, of a lithium cell. Too few cells would ask for too little air.
MOST_CELL_V = 3.75

Voltage = Annotated[Real, Field(ge=6, le=250, description="Rated; the book covers up to 250 V.")]
Current = Annotated[Real, Field(ge=0.05, le=1000)]
Section = Annotated[Real | None, Field(ge=0.2, le=500, description="Of one copper conductor.")]
Plate = Annotated[Real | None, Field(ge=0.01, le=5, description="Area of the earthing plate.")]


class Battery(Member[Boat]):
    """The battery that supplies essential consumers, and its charger."""

    kind = "battery"

    essential_load_a: Annotated[
        Current, Field(description="Of the navigation lights and other important consumers.")
    ]
    capacity_ah: Annotated[Real | None, Field(ge=1, le=10_000, description="Offered.")] = None
    charger_a: Annotated[
        Real | None, Field(ge=0.1, le=1000, description="Mean charging current.")
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        load = sheet.given("I", self.essential_load_a, "A", note="essential load")
        C = 8 * load
        sheet.at_least("capacity_ah", C, clause="4.E.5.4")
        if self.capacity_ah:
            C = sheet.given("C", self.capacity_ah, "Ah", note="capacity offered")
        sheet.at_least("charger_a", 0.8 * C / 10, clause="4.E.5.1")


class BatteryVentilation(Member[Boat]):
    """Ventilation of one battery space, for all the batteries in it."""

    kind = "battery_ventilation"

    ventilation: Annotated[Literal["natural", "forced"], Field(description="By ducts or by fan.")]
    voltage_v: Voltage
    cells: Annotated[int, Field(ge=3, le=250, description="In series; six in a 12 V lead battery.")]
    charger_a: Annotated[Current, Field(description="Greatest current of all the chargers.")]
    gassing_a: Annotated[
        Real | None,
        Field(ge=0.05, le=1000, description="By the charger's curve; the greatest if left out."),
    ] = None
    sealed: Annotated[bool, Field(description="Only sealed, recombining cells.")] = False
    duct_cm2: Annotated[Real | None, Field(ge=5, le=5000, description="Of natural ducts.")] = None
    air_m3h: Annotated[Real | None, Field(ge=0.1, le=30_000, description="Of a fan.")] = None

    @model_validator(mode="after")
    def _cells_make_the_voltage(self) -> Self:
        if self.voltage_v > MOST_CELL_V * self.cells:
            raise Misfit("voltage_v", f"is more than {self.cells} cells can give")
        return self

    def check(self, boat: Boat, sheet: Sheet) -> None:
        I_max = sheet.given("I_max", self.charger_a, "A", note="chargers")
        if self.ventilation == "forced":
            current = I_max
            if self.gassing_a:
                current = greatest(sheet.given("I", self.gassing_a, "A"), I_max / 4)
            n = sheet.given("n", self.cells, note="cells")
            sheet.at_least("air_m3h", 0.11 * current * n, clause="4.E.4.3", symbol="Q")
            return
        U = sheet.given("U", self.voltage_v, "V", note="rated voltage")
        P = sheet.let("P", U * I_max, "W", clause="4.E.2.3", note="charging capacity")
        most = sheet.citing(readings.FORCED_VENTILATION, quantity(DUCTS.keys[-1]))
        sheet.below("charging_w", most, offered=P, clause="4.E.4.4")
        A = sheet.band("A_0", DUCTS, "duct_cm2", P, "cm²", clause="4.E.4.4")
        if self.sealed:
            sheet.at_least("duct_cm2", A / 2, clause="4.E.4.7")
        else:
            sheet.at_least("duct_cm2", A, clause="4.E.4.4")


class Cable(Member[Boat]):
    """A circuit, from its source of power to its consumer."""

    kind = "cable"

    service: Annotated[
        Literal["navigation_light", "power", "control"], Field(description="What it supplies.")
    ]
    voltage_v: Voltage
    current_a: Annotated[Current, Field(description="Working current.")]
    length_m: Annotated[Real, Field(ge=0.2, le=150, description="Of the run, one way.")]
    feeder_drop_percent: Annotated[
        Real, Field(ge=0, le=20, description="Lost between the source and the start of this run.")
    ] = 0
    area_mm2: Section = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("area_mm2", 0.75 if self.service == "control" else 1.5, clause="4.F.4.2")
        U = sheet.given("U", self.voltage_v, "V")
        current = sheet.given("I", self.current_a, "A")
        length = sheet.given("ℓ", self.length_m, "m", note="run")
        ρ = sheet.citing(readings.VOLTAGE_DROP, sheet.given("ρ", 0.0225, "Ω·mm²/m"))
        if self.area_mm2 is None:
            A = sheet.missing("A", "Give area_mm2.")
        else:
            A = sheet.given("A", self.area_mm2, "mm²", note="section offered")
        feeder = sheet.given("u_0", self.feeder_drop_percent, "%", note="drop in the feeder")
        drop = sheet.let("u", feeder + 100 * (2 * ρ * length * current) / (A * U), "%")
        most = 5 if self.service == "navigation_light" else 7
        sheet.at_most("voltage_drop_percent", most, offered=drop, clause="4.F.4.4")


class Enclosure(Member[Boat]):
    """Degree of protection of the electrical equipment in one place."""

    kind = "enclosure"

    location: Annotated[
        Literal[
            "machinery_space", "below_deck", "wheelhouse", "open_deck", "floodable", "battery_space"
        ],
        Field(description="An open steering position is open deck."),
    ]
    ip_solids: Annotated[
        int | None, Field(ge=0, le=6, title="IP against solids", description="First IP digit.")
    ] = None
    ip_water: Annotated[
        int | None, Field(ge=0, le=9, title="IP against water", description="Second IP digit.")
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        solids, water = PROTECTION[self.location]
        least = quantity(water)
        if water >= 5 and (self.ip_water or 0) > STRONGEST_JETS:
            least = sheet.doubted(least, "A code for immersion does not show proof against jets.")
        sheet.at_least("ip_solids", solids, clause="4.C.2.2")
        sheet.at_least("ip_water", least, clause="4.C.2.2")


class EarthingPlate(Member[Boat]):
    """Earthing plate of the protective conductor."""

    kind = "earthing_plate"

    area_m2: Plate = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("area_m2", 0.25, clause="4.F.1.3")


class LightningConductor(Member[Boat]):
    """Lightning conductor, with its spike and its own earthing plate."""

    kind = "lightning_conductor"

    area_mm2: Section = None
    spike_mm: Annotated[Real | None, Field(ge=3, le=60, description="Its diameter.")] = None
    projection_mm: Annotated[
        Real | None, Field(ge=20, le=3000, description="Of the spike above the masthead.")
    ] = None
    plate_m2: Plate = None

    def features(self) -> set[str]:
        return {"lightning_conductor"}

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("area_mm2", 70, clause="4.C.3.1")
        sheet.at_least("spike_mm", 12, clause="4.C.3.1")
        sheet.at_least("projection_mm", 300, clause="4.C.3.1")
        sheet.at_least("plate_m2", 0.25, clause="4.C.3.3")
