"""2.B.7.1: the flanges and laminate angles that join the internal structure to the shell."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.grp.laminate import Laminated
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_2_10 = Table("Table 2.10", Path(__file__).with_name("table_2_10.csv"))


class Bond(Laminated):
    flange_mm: Annotated[
        Real | None, Field(ge=10, le=5000, description="Width of each bonded flange.")
    ] = None

    def later_layers(self, sheet: Sheet) -> Quantity:
        """Without a schedule the first layer is not known, so all of the glass counts."""
        if self.schedule is None:
            return self.weight(sheet)
        first = sheet.given("G_1", self.schedule.plies[0].weight_gm2, "g/m²", note="first layer")
        return self.weight(sheet) - first


class HatFlange(Bond):
    """The flange by which a hat stiffener is bonded to its plate."""

    kind = "hat_flange"

    def check(self, boat: Boat, sheet: Sheet) -> None:
        width = greatest(25 + 12 * self.later_layers(sheet) / 600, 50)
        sheet.at_least("flange_mm", width, clause="2.B.7.1.4")


class BondingAngle(Bond):
    """Each of the two laminate angles of a solid GRP floor or bulkhead."""

    kind = "bonding_angle"

    attached_gm2: Annotated[
        Real, Field(ge=200, le=100_000, description="Glass weight of the floor or bulkhead.")
    ]

    def check(self, boat: Boat, sheet: Sheet) -> None:
        attached = sheet.given("G_P", self.attached_gm2, "g/m²", note="the part attached")
        weight = greatest(0.5 * attached, 900)
        sheet.at_least("glass_weight_gm2", weight, offered=self.weight_gm2, clause="2.B.7.1.6")
        sheet.at_least("flange_mm", 50 + 25 * self.later_layers(sheet) / 600, clause="2.B.7.1.5")


class PlywoodBonding(Bond):
    """Each laminate angle of a plywood floor or bulkhead."""

    kind = "plywood_bonding"

    plywood_mm: Annotated[Real, Field(ge=4, le=60, description="Thickness of the plywood.")]
    place: Annotated[
        Literal["main", "fore", "aft"],
        Field(description="The main bulkhead, or a member forward or aft of it."),
    ]
    sides: Annotated[Literal["one", "both"], Field(description="The sides that are bonded.")]

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause = "2.B.7.1.7"
        column = "main" if self.place == "main" else f"{self.place}_{self.sides}"
        weight = self._cell("G", f"{column}_gm2", "g/m²", boat, sheet)
        sheet.at_least("glass_weight_gm2", weight, offered=self.weight_gm2, clause=clause)
        width = self._cell("b", f"{column}_mm", "mm", boat, sheet)
        if width.value == readings.PLYWOOD_FLANGE.options[0].value:
            width = sheet.either("b_read", readings.PLYWOOD_FLANGE, "mm")
        sheet.at_least("flange_mm", width, clause=clause)
        if self.place == "main":
            sheet.at_least("bonded_sides", 2, offered=1 + (self.sides == "both"), clause=clause)

    def _cell(self, symbol: str, column: str, unit: str, boat: Boat, sheet: Sheet) -> Quantity:
        L, columns = boat.L(sheet), TABLE_2_10.columns
        lengths, plywoods = columns["length_m"], columns["plywood_mm"]
        if lengths[-1] < L or self.plywood_mm > plywoods[-1]:
            return sheet.referred(symbol, "Table 2.10 ends at L = 17 m and plywood of 20 mm.")
        by_length = sum(limit <= L for limit in lengths[:-1])
        row = max(by_length, sum(self.plywood_mm > limit for limit in plywoods))
        note = f"Table 2.10, up to {lengths[row]:g} m and {plywoods[row]:g} mm"
        cell = sheet.given(symbol, columns[column][row], unit, clause="2.B.7.1.7", note=note)
        return sheet.citing(readings.PLYWOOD_ROW, cell)
