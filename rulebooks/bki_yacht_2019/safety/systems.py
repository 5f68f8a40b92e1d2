"""3.C.2.4, 3.E, 3.F.6.4 and 3.G: air changes, pressures and markings of special installations."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import Bound, Bounded, stated
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.quantities import least
from rulebooks.results import YES_OR_NO
from rulebooks.sheet import Sheet

# Air changes an hour, the clause, and the feature that the space shows.
AIR_CHANGES = {
    "garage": (10, "3.C.2.4", "garage"),
    "aviation_pump_room": (20, "3.F.6.4", "aviation_fuel"),
    "bottling_plant": (8, "3.G.3.1.3", "breathing_gases"),
}
# The factor on the working pressure, and the clause.
GAS_TESTS = {
    "gas_compressor": (1.5, "3.G.4.3.1"),
    "gas_pipe": (1.5, "3.G.4.4.1"),
    "gas_hose": (2.0, "3.G.4.5.2"),
}
# Table 3.10. Air has no symbol.
GAS_COLOURS = {"oxygen": "white", "nitrogen": "black", "air": "white_and_black"}

Pressure = Annotated[Real | None, Field(ge=1, le=5000)]


class HazardousSpace(Member[Yacht]):
    """Forced ventilation of a garage, an aviation fuel pump room or a bottling plant."""

    kind = "hazardous_space"

    use: Annotated[
        Literal["garage", "aviation_pump_room", "bottling_plant"],
        Field(description="A garage holds cars, tenders or other craft."),
    ]
    volume_m3: Annotated[Real, Field(ge=1, le=5000, description="Gross.")]
    air_m3h: Annotated[Real | None, Field(ge=5, le=200_000, description="Of its fans.")] = None
    floor_m2: Annotated[Real | None, Field(ge=1, le=1500, description="Of a garage.")] = None
    spray_lpm: Annotated[
        Real | None, Field(ge=5, le=20_000, description="Of a garage's water spray.")
    ] = None

    def features(self) -> set[str]:
        return {AIR_CHANGES[self.use][2]}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        changes, clause, _ = AIR_CHANGES[self.use]
        sheet.at_least("air_m3h", changes * sheet.given("V", self.volume_m3, "m³"), clause=clause)
        if self.use == "garage":
            sheet.at_least(
                "spray_lpm", 5 * stated(sheet, self, "floor_m2", "A", "m²"), clause=clause
            )


class PressureTest(Member[Yacht]):
    """Test pressure of a hydraulic component, or of part of a breathing gas system."""

    kind = "pressure_test"

    item: Annotated[
        Literal["hydraulic", "gas_compressor", "gas_pipe", "gas_hose"],
        Field(description="What is tested."),
    ]
    working_bar: Annotated[
        Real, Field(ge=1, le=1000, description="Greatest working, delivery or design pressure.")
    ]
    test_bar: Annotated[Pressure, Field(description="Of the test.")] = None
    burst_bar: Annotated[Pressure, Field(description="Proven for a gas hose's type.")] = None
    cylinder_mm: Annotated[
        Real | None, Field(ge=10, le=1000, description="Bore, if it is a hydraulic cylinder.")
    ] = None
    material_tests: Annotated[
        int | None, Field(ge=0, le=20, description="Of that cylinder, witnessed by the society.")
    ] = None
    relief_bar: Annotated[
        Pressure, Field(description="The most that a compressor stage's relief lets it reach.")
    ] = None

    def features(self) -> set[str]:
        return {"hydraulics" if self.item == "hydraulic" else "breathing_gases"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        p = sheet.given("p", self.working_bar, "bar")
        if self.item == "hydraulic":
            sheet.at_least("test_bar", least(1.5 * p, p + 100), clause="3.E.7.1.2")
            if self.cylinder_mm:
                size = sheet.let("pD", p * sheet.given("D_i", self.cylinder_mm, "mm"), "bar·mm")
                reason = "A works certificate may do for a cylinder of secondary use."
                tests = size.choosing(int(size > 20_000))
                sheet.at_least("material_tests", tests, clause="3.E.1.4.2", discretion=reason)
            return
        factor, clause = GAS_TESTS[self.item]
        sheet.at_least("test_bar", factor * p, clause=clause)
        if self.item == "gas_compressor":
            sheet.at_most("relief_bar", 1.1 * p, clause="3.G.2.3.8")
        if self.item == "gas_hose":
            sheet.at_least("burst_bar", 5 * p, clause="3.G.4.5.1")


class GasMarking(Member[Yacht]):
    """Marking of the fixed bottles and pipes of one breathing gas. A result of 1 means yes."""

    kind = "gas_marking"

    gas: Annotated[
        Literal["oxygen", "nitrogen", "air", "nitrox"], Field(description="That they hold.")
    ]
    colour: Annotated[
        Literal["white", "black", "white_and_black", "other"] | None,
        Field(description="Of the permanent code."),
    ] = None
    labelled: Annotated[
        bool, Field(description="They bear the gas's chemical symbol, or the word Nitrox.")
    ] = False

    def features(self) -> set[str]:
        return {"breathing_gases", *(["oxygen"] if self.gas in ("oxygen", "nitrox") else [])}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if code := GAS_COLOURS.get(self.gas):
            clause = "3.G.1.4.1"
            yes = sheet.given("c", 1, note=f"Table 3.10: {code.replace('_', ' ')}")
        else:
            clause, code = "3.G.1.4.2", "other"
            yes = sheet.given("c", 1, note="a colour that no other gas has")
        is_right = None if self.colour is None else int(self.colour == code)
        sheet.at_least("right_colour", yes, offered=is_right, clause=clause)
        sheet.results[-1].unit = YES_OR_NO
        if self.gas != "air":
            sheet.holds("labels", self.labelled, clause=clause)


class DoorControl(Bounded):
    """Local controls of a hydraulic watertight door."""

    kind = "door_control"
    bounds: ClassVar = {"height_mm": Bound(Sheet.at_least, 1600, "3.E.4.4.4")}

    height_mm: Annotated[
        Real | None, Field(ge=100, le=3000, description="Of the lower one, above the floor.")
    ] = None

    def features(self) -> set[str]:
        return {"hydraulics", "hydraulic_bulkhead_doors"}
