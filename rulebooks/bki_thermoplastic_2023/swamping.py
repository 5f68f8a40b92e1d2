"""Annex A, B and D: the tests of a swamped boat and of its flotation elements."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_thermoplastic_2023 import flotation, readings, tables
from rulebooks.bki_thermoplastic_2023.flotation import OfSmallBoat, Outfit, mass
from rulebooks.bki_thermoplastic_2023.materials import stated
from rulebooks.bki_thermoplastic_2023.vessel import Boat
from rulebooks.fields import Real
from rulebooks.quantities import Quantity, greatest, quantity, total
from rulebooks.sheet import Sheet

# A.B.4.3.1, and the 82.5 kg for 75 d of A.B.4.2.1.
D_OF_PEOPLE = 1.1
SYMBOLS = {"lead": "LD", "brass": "BR", "steel": "ST", "cast_iron": "CI", "aluminium": "AL"}

Weight = Annotated[Real, mass("Dry mass of the test weights of this metal.")]
People = Annotated[Real, mass("Dry mass of people aboard, wet no higher than the knee.")]
Heel = Annotated[
    Real, Field(ge=0, le=180, description="With the weight there, 5 minutes after release.")
]


class SwampedCondition(Outfit):
    """How the boat was made ready for its swamped tests."""

    kind = "swamped_condition"

    stores_weight_kg: Annotated[Real, mass("Put aboard for stores and equipment.")]
    replacement_kg: Annotated[Real, mass("Put aboard for the engine and its battery.")]
    opened_air_tanks: Annotated[
        int, Field(ge=0, le=50, description="Opened to the air, the largest first.")
    ]

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        sheet.at_least("stores_weight_kg", self.stores(sheet), clause="A.B.2.1")
        sheet.at_least("replacement_kg", self.replacement(sheet), clause="A.B.2.1")
        sheet.at_least("opened_air_tanks", self.opened(sheet), clause="A.D.2.3")


class Weighted(OfSmallBoat):
    lead_kg: Weight = 0
    brass_kg: Weight = 0
    steel_kg: Weight = 0
    cast_iron_kg: Weight = 0
    aluminium_kg: Weight = 0

    def immersed(self, sheet: Sheet, people_kg: float = 0) -> Quantity:
        """A.B.3.2: what the weights come to in water."""
        terms = [
            stated(self, f"{metal}_kg", f"m_{SYMBOLS[metal]}", sheet) / row["d"]
            for metal, row in tables.TEST_WEIGHTS.items()
            if getattr(self, f"{metal}_kg")
        ]
        if people_kg:
            terms.append(sheet.given("m_P", people_kg, "kg", note="people") / D_OF_PEOPLE)
        return sheet.let("m_w", total(terms or [quantity(0)]), "kg", clause="A.B.3.2")


class SwampedStabilityTest(Weighted):
    """The swamped boat's heel, with a weight hung over the side at four places in turn."""

    kind = "swamped_stability_test"

    port_forward_heel_deg: Heel
    port_aft_heel_deg: Heel
    starboard_forward_heel_deg: Heel
    starboard_aft_heel_deg: Heel

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        least = greatest(6 * boat.P(sheet), 15)
        sheet.at_least("immersed_weight_kg", least, clause="A.B.3.1", offered=self.immersed(sheet))
        for place in ("port_forward", "port_aft", "starboard_forward", "starboard_aft"):
            sheet.at_most(f"{place}_heel_deg", 45, clause="A.B.3.5")


class OnePersonTest(Weighted):
    """Whether one person can empty the swamped boat. It is for boats under 4.8 m."""

    kind = "one_person_test"

    people_kg: People = 0
    can_be_bailed: Annotated[
        bool, Field(description="After 5 minutes she floated so that she could be bailed dry.")
    ] = False

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        least = sheet.citing(readings.ONE_PERSON, quantity(75))
        load = self.immersed(sheet, self.people_kg)
        sheet.at_least("immersed_weight_kg", least, clause="A.B.4.2.1", offered=load)
        shown = sheet.given("b", self.can_be_bailed, note="1 if it was shown, 0 if not")
        sheet.holds("can_be_bailed", shown, clause="A.B.4.2.3")


class LoadTest(Weighted):
    """How the swamped boat floats under the load of Table A.5."""

    kind = "load_test"

    people_kg: People = 0
    headroom_m: Annotated[
        Real, Field(ge=0, le=5, description="Over the swamped waterline; 5 if open to the sky.")
    ]
    dry_gunwale_percent: Annotated[
        Real,
        Field(ge=0, le=100, description="Of gunwale and coamings above water, after 5 minutes."),
    ]

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        least, load = flotation.load_of_table(boat, sheet), self.immersed(sheet, self.people_kg)
        sheet.above("immersed_weight_kg", least, clause="A.B.4.3.1", offered=load)
        sheet.at_least("headroom_m", 0.6, clause="A.B.4.3.1")
        two_thirds = sheet.citing(readings.LEVEL_FLOTATION, quantity(200) / 3)
        sheet.above("dry_gunwale_percent", two_thirds, clause="A.B.4.3.3")


class PressureTest(OfSmallBoat):
    """The airtightness of an air tank or an air container."""

    kind = "pressure_test"

    element: Annotated[
        Literal["air_tank", "air_container"], Field(description="A tank is part of the hull.")
    ]
    test: Annotated[
        Literal["basic", "enhanced"],
        Field(description="A tank takes the enhanced test if the calculation relies on it."),
    ]
    initial_pressure_kpa: Annotated[
        Real, Field(gt=0, le=20, description="Over-pressure; 100 mm of water is 1 kPa.")
    ]
    pressure_drop_kpa: Annotated[Real, Field(ge=0, le=20, description="In 30 s.")]

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        proofs = {each.air_tank_proof for each in sheet.neighbours.ask(flotation.calculations)}
        test = "enhanced" if self.element == "air_tank" and "enhanced" in proofs else self.test
        row, note = tables.TEST_PRESSURES[test], f"Table A.8, {test} test"
        initial = sheet.given("p", row["initial_pressure_kpa"], "kPa", note=note)
        sheet.at_least("initial_pressure_kpa", initial, clause="A.D.2.2")
        drop = sheet.given("Δp", row["pressure_drop_kpa"], "kPa", note=note)
        sheet.at_most("pressure_drop_kpa", drop, clause="A.D.2.2")


class AbsorptionTest(OfSmallBoat):
    """The water that low density material takes up."""

    kind = "absorption_test"

    days_submerged: Annotated[Real, Field(gt=0, le=100, description="To ISO 2896.")]
    absorbed_percent: Annotated[Real, Field(ge=0, le=100, description="By volume.")]

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        sheet.at_least("days_submerged", 8, clause="A.D.2.1")
        sheet.at_most("absorbed_percent", 8, clause="A.D.2.1")
