"""1.A.8: the inclinations and the climate that equipment must work in."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019 import readings
from rulebooks.bki_yacht_2019.grids import grid
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, unit_of
from rulebooks.inputs import Member
from rulebooks.sheet import Sheet

Angle = Annotated[Real | None, Field(ge=0, le=90, description="That it is rated for.")]


class RatedEquipment(Member[Yacht]):
    """Machinery or equipment, with the conditions that its maker rates it for."""

    kind = "rated_equipment"

    group: Annotated[
        Literal["machinery", "safety_equipment", "electrical"],
        Field(description="Machinery is main or auxiliary. Electrical takes in switchgear."),
    ]
    place: Annotated[
        Literal["open_air", "sea_water", "air_intake", "inside", "air_conditioned", "hot_device"],
        Field(description="Its surroundings. A hot device gives off much electrical heat."),
    ]
    heel_angle_deg: Angle = None
    trim_deg: Angle = None
    roll_deg: Angle = None
    pitch_angle_deg: Angle = None
    switching_heel_deg: Annotated[
        Angle, Field(description="Up to which an electrical device does not switch by itself.")
    ] = None
    frost_degc: Annotated[
        Real | None, Field(ge=-30, le=80, description="How far below zero it is rated for.")
    ] = None
    warmest_degc: Annotated[
        Real | None, Field(ge=0, le=200, description="Highest temperature that it is rated for.")
    ] = None
    humidity_percent: Annotated[
        Real | None, Field(ge=0, le=100, description="Relative humidity that it is rated for.")
    ] = None
    wind_kn: Annotated[
        Real | None, Field(ge=0, le=200, description="Wind that it is rated for, in the open air.")
    ] = None
    salt_mgm3: Annotated[
        Real | None, Field(ge=0, le=100, description="Salt in the air that it is rated for.")
    ] = None
    air_heat_kjkg: Annotated[
        Real | None, Field(ge=10, le=500, description="At an intake: heat content of the air.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        self._judge_inclinations(yacht, sheet)
        self._judge_climate(sheet)

    def _judge_inclinations(self, yacht: Yacht, sheet: Sheet) -> None:
        for field, cell in grid("general/table_1_1.csv")[self.group].items():
            if not cell:
                continue
            angle = sheet.given("φ", float(cell), "°", note="Table 1.1")
            if field == "heel_angle_deg" and yacht.propulsion == "sail":
                angle = sheet.doubted(angle, "The heel of a sailing yacht is specially considered.")
            if field == "trim_deg" and self.group == "machinery":
                angle = sheet.citing(readings.MACHINERY_TRIM, angle)
            sheet.at_least(field, angle, clause="1.A.8.2")

    def _judge_climate(self, sheet: Sheet) -> None:
        climate = grid("general/table_1_2.csv")[self.place]
        if self.place == "open_air" and self.group == "electrical":
            climate = climate | {"humidity_percent": "100"}
        for field, cell in climate.items():
            if cell:
                limit = sheet.given("x", float(cell), unit_of(field), note="Table 1.2")
                sheet.at_least(field, limit, clause="1.A.8.3")
