"""Annex A, B.2 and C: the swamped boat's condition, and its flotation by calculation."""

import re
from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from rulebooks.bki_thermoplastic_2023 import readings, tables
from rulebooks.bki_thermoplastic_2023.materials import stated
from rulebooks.bki_thermoplastic_2023.vessel import Boat
from rulebooks.fields import Real, read_by
from rulebooks.inputs import AnyMember, Member, Misfit
from rulebooks.quantities import Quantity, greatest, total
from rulebooks.sheet import Sheet

# A.C.2: the density that stands for water, which holds the margin.
WATER_KGM3 = 930
# Table A.2 begins here.
LEAST_TWIN_KW = 37.6
MAX_VOLUME_M3 = 5
# No fuel or stored fluid is lighter.
LIGHTEST_FLUID_KGM3 = 700


def parse_volumes(text: str) -> list[float]:
    """Largest first."""
    words = [word.strip() for word in text.removesuffix(";").split(";")]
    if not all(re.fullmatch(r"[0-9]*\.?[0-9]+", word) for word in words):
        raise ValueError("must be volumes in m³ with semicolons between them, such as 0.12; 0.08")
    volumes = sorted(map(float, words), reverse=True)
    if not 0 < volumes[-1] <= volumes[0] <= MAX_VOLUME_M3:
        raise ValueError(f"each volume must be above 0 and at most {MAX_VOLUME_M3} m³")
    return volumes


def mass(description: str) -> Any:
    return Field(ge=0, le=3000, description=description)


def volume(description: str) -> Any:
    return Field(ge=0, le=MAX_VOLUME_M3, description=description)


def load_of_table(boat: Boat, sheet: Sheet) -> Quantity:
    """Table A.5, without its factor d."""
    row = tables.TEST_LOADS[boat.service]
    load = row["base_kg"] + row["each_person_kg"] * boat.P(sheet)
    note = f"Table A.5, service {boat.service}"
    load = sheet.let("m_L", load, "kg", clause="A.B.4.3.1", note=note)
    return sheet.citing(readings.TEST_LOAD, load)


class OfSmallBoat(Member[Boat]):
    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        return "" if boat.is_small else "Annex A is for boats under 6 m"


class Outfit(OfSmallBoat):
    """What A.B.2.1 has put aboard, replaced or opened."""

    stores_kg: Annotated[Real | None, mass("Stores and equipment in the greatest load.")] = None
    engine: Annotated[
        Literal[
            "none",
            "petrol_outboard",
            "twin_petrol_outboards",
            "other_outboard",
            "petrol_inboard",
            "diesel_inboard",
        ]
        | None,
        Field(description="Another outboard is a diesel, jet or electric one."),
    ] = None
    power_kw: Annotated[
        Real | None, Field(gt=0, le=600, description="The most recommended, of all engines.")
    ] = None
    engine_kg: Annotated[
        Real | None, Field(ge=1, le=1500, description="Dry. Petrol outboards need none.")
    ] = None
    drive_kg: Annotated[Real, mass("An inboard engine's stern or sail drive, dry.")] = 0
    air_tanks_m3: Annotated[
        Annotated[
            str, StringConstraints(strip_whitespace=True, max_length=300), read_by(parse_volumes)
        ]
        | None,
        Field(
            description="The gross volume of each integral air tank.",
            examples=["0.12; 0.12; 0.2", "0.3", "0.1; 0.1; 0.1; 0.1; 0.15"],
        ),
    ] = None
    air_tank_proof: Annotated[
        Literal["basic", "enhanced", "seamless"],
        Field(description="Their pressure test (Table A.8), or that they have no seams."),
    ] = "basic"

    def stores(self, sheet: Sheet) -> Quantity:
        m_s = stated(self, "stores_kg", "m_s", sheet)
        return sheet.let("m_25", 0.25 * m_s, "kg", clause="A.B.2.1", note="stores aboard")

    def replacement(self, sheet: Sheet) -> Quantity:
        """The mass that stands for the engine."""
        if self.engine is None:
            return sheet.missing("m_E", "Say what engine she has, if any.")
        if self.engine == "none" and not (self.power_kw or self.engine_kg):
            return sheet.given("m_E", 0, "kg", note="no engine")
        if self.engine == "none":
            return sheet.missing("m_E", "A power or an engine mass is given, so name the engine.")
        if self.engine.endswith("inboard"):
            m_E = 0.75 * (self.dry_engine(sheet) + self.drive(sheet))
        elif self.engine == "other_outboard":
            m_E = 0.86 * self.dry_engine(sheet)
        else:
            m_E = self._petrol_outboards(sheet)
        return sheet.let("m_E", m_E, "kg", clause="A.B.2.1", note="replacement mass")

    def dry_engine(self, sheet: Sheet) -> Quantity:
        return stated(self, "engine_kg", "m_e", sheet)

    def drive(self, sheet: Sheet) -> Quantity:
        return stated(self, "drive_kg", "m_d", sheet)

    def _petrol_outboards(self, sheet: Sheet) -> Quantity:
        power, is_twin = stated(self, "power_kw", "N", sheet), self.engine != "petrol_outboard"
        if not power.known:
            return power
        if is_twin and power < LEAST_TWIN_KW:
            return sheet.referred("m_o", f"Table A.2 begins at {LEAST_TWIN_KW} kW.")
        table = tables.TWIN_ENGINES if is_twin else tables.SINGLE_ENGINE
        engine = sheet.band("m_o", table, "swamped_engine_kg", power, "kg", clause="A.B.2.1")
        battery = sheet.band("m_b", table, "swamped_battery_kg", power, "kg", clause="A.B.2.1")
        if self.engine_kg:
            engine = greatest(engine, 0.86 * self.dry_engine(sheet))
        return sheet.citing(readings.ENGINE_BANDS, engine + battery)

    def air_tanks(self) -> list[float]:
        return parse_volumes(self.air_tanks_m3) if self.air_tanks_m3 else []

    def opened(self, sheet: Sheet) -> Quantity:
        """How many air tanks are opened. An engine of unknown power counts as over 3 kW."""
        is_slight = self.power_kw <= 3 if self.power_kw else self.engine == "none"
        if is_slight or self.air_tank_proof != "basic" or not self.air_tanks_m3:
            return sheet.given("n_o", 0, clause="A.D.2.3", note="air tanks opened")
        count = sheet.given("n", len(self.air_tanks()), note="air tanks")
        return sheet.band("n_o", tables.OPENED_TANKS, "opened", count, clause="A.D.2.3")


class Flotation(Outfit):
    """Swamped buoyancy of a boat under 6 m, by calculation."""

    kind = "flotation"

    hull_kg: Annotated[Real | None, mass("The polyethylene of hull and deck.")] = None
    equipment_kg: Annotated[
        Real | None, mass("All of the light boat that no other field holds.")
    ] = None
    sails_kg: Annotated[Real, mass("Stowed sails and ropes.")] = 0
    window_glass_kg: Annotated[Real, mass("Windows of glass.")] = 0
    window_plastic_kg: Annotated[Real, mass("Windows of plastic.")] = 0
    tanks_m3: Annotated[Real, volume("Gross volume of fixed tanks and batteries.")] = 0
    tank_contents_kg: Annotated[
        Real | None, mass("Those tanks full, and those batteries; as water if left out.")
    ] = None
    air_containers_m3: Annotated[Real, volume("Air containers, bags and collars.")] = 0
    foam_m3: Annotated[Real, volume("Low density material.")] = 0
    other_flotation_kg: Annotated[
        Real | None, mass("The mass of those containers and that material.")
    ] = None
    test_weights: Annotated[
        Literal["lead", "brass", "steel", "cast_iron", "aluminium"],
        Field(description="The metal of the load of Table A.5."),
    ] = "steel"

    @model_validator(mode="after")
    def _tanks_are_full(self) -> Self:
        contents = self.tank_contents_kg
        if contents is not None and contents < LIGHTEST_FLUID_KGM3 * self.tanks_m3:
            raise Misfit("tank_contents_kg", "is too little to fill the tanks, which count as full")
        return self

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        solids = self._solids(boat, sheet)
        masses = [m for m, _ in solids] + [self._engine(sheet), self._load(boat, sheet)]
        volumes = [m / density for m, density in solids] + self._closed_air_tanks(sheet)
        if self.tanks_m3 or self.tank_contents_kg:
            V_t = stated(self, "tanks_m3", "V_t", sheet)
            is_stated = self.tank_contents_kg is not None
            volumes.append(V_t)
            masses.append(
                stated(self, "tank_contents_kg", "m_t", sheet) if is_stated else 1000 * V_t
            )
        if self.air_containers_m3:
            volumes.append(stated(self, "air_containers_m3", "V_c", sheet))
        if self.foam_m3:
            volumes.append(0.92 * stated(self, "foam_m3", "V_f", sheet))
        if self.air_containers_m3 or self.foam_m3 or self.other_flotation_kg:
            masses.append(stated(self, "other_flotation_kg", "m_f", sheet))

        m_test = sheet.let("m_TEST", total(masses), "kg", clause="A.C.2")
        V_B = sheet.let("V_B", total(volumes), "m³", clause="A.C.2")
        V_B = sheet.citing(readings.BUOYANT_VOLUME, V_B)
        if V_B.known and boat.length_m * boat.breadth_m * boat.depth_m < V_B:
            V_B = sheet.doubted(V_B, "This volume is more than the whole boat could hold.")
        sheet.above("buoyant_volume_m3", m_test / WATER_KGM3, clause="A.C.2", offered=V_B)

    def features(self) -> set[str]:
        has_elements = self.air_tanks_m3 or self.air_containers_m3 or self.foam_m3
        return {"flotation_elements"} if has_elements else set()

    def _solids(self, boat: Boat, sheet: Sheet) -> list[tuple[Quantity, float]]:
        """Each mass that has a volume of its own, with its density."""
        masses = {
            boat.material: stated(self, "hull_kg", "m_h", sheet),
            "equipment": stated(self, "equipment_kg", "m_q", sheet),
            "stores": self.stores(sheet),
        }
        for row, symbol in (("sails", "m_r"), ("window_glass", "m_g"), ("window_plastic", "m_p")):
            if getattr(self, f"{row}_kg"):
                masses[row] = stated(self, f"{row}_kg", symbol, sheet)
        return [(m, _density(row)) for row, m in masses.items()]

    def _engine(self, sheet: Sheet) -> Quantity:
        m_E = self.replacement(sheet)
        if not (self.engine and self.engine.endswith("inboard")):
            return m_E
        m_e, m_d = self.dry_engine(sheet), self.drive(sheet)
        immersed = (
            m_e + m_d - WATER_KGM3 * (m_e / _density(self.engine) + m_d / _density("stern_drive"))
        )
        return sheet.let("m_I", greatest(m_E, immersed), "kg", note="inboard engine, swamped")

    def _load(self, boat: Boat, sheet: Sheet) -> Quantity:
        metal = self.test_weights
        d = sheet.given("d", tables.TEST_WEIGHTS[metal]["d"], note=metal.replace("_", " "))
        return d * load_of_table(boat, sheet)

    def _closed_air_tanks(self, sheet: Sheet) -> list[Quantity]:
        if not self.air_tanks_m3:
            return []
        opened = self.opened(sheet)
        closed = sum(self.air_tanks()[int(opened.value) :])
        note = "air tanks, less the largest that are opened"
        return [opened.choosing(sheet.given("V_a", closed, "m³", note=note))]


def calculations(members: Sequence[AnyMember]) -> list[Flotation]:
    return [member for member in members if isinstance(member, Flotation)]


def _density(row: str) -> float:
    return tables.DENSITIES[row]["density_kgm3"]
