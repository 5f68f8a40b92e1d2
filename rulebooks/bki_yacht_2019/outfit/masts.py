"""2.L.4: single tubular masts that carry only signals. A sailing rig follows other rules."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import PartMetal, stated
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

SHROUDS = Table("Table 2.25", Path(__file__).with_name("table_2_25.csv"))
UNSTAYED = Table("Table 2.26", Path(__file__).with_name("table_2_26.csv"))

Length = Annotated[Real, Field(ge=0.5, le=30)]
Reach = Annotated[Real | None, Field(ge=0, le=20)]
Tube = Annotated[Real | None, Field(ge=20, le=1000)]


class Mast(Member[Yacht]):
    material: PartMetal
    build: Annotated[
        Literal["closed", "open", "funnel"],
        Field(description="Closed all round, or not. A funnel is open, and corrodes."),
    ]
    diameter_mm: Annotated[Tube, Field(description="At the uppermost support.")] = None
    upper_mm: Annotated[
        Tube, Field(description="At the shrouds or, with none, at three quarters of its length.")
    ] = None
    thickness_mm: Thickness = None

    def features(self) -> set[str]:
        return {"signal_mast"}

    def judge(self, D: Quantity, taper: float, clause: str, sheet: Sheet) -> Quantity:
        """Hold both diameters to D. Returns the least wall of 2.L.4.4.1."""
        t_min = sheet.given("t_min", 3.6 if self.build == "closed" else 5, "mm", clause="2.L.4.4.1")
        if self.material != "steel":
            reason = "The figures are for steel; 2.L.4.4.7 gives no formula for aluminium."
            D, t_min = sheet.doubted(D, reason), sheet.doubted(t_min, reason)
        sheet.at_least("diameter_mm", D, clause=clause)
        sheet.at_least("upper_mm", taper * D, clause=clause)
        return t_min

    def wall(self, t: Quantity, clause: str, sheet: Sheet) -> None:
        sheet.at_least("thickness_mm", t + 1 if self.build == "funnel" else t, clause=clause)


class StayedMast(Mast):
    """Signal mast with two shrouds on each side."""

    kind = "stayed_mast"

    length_m: Annotated[Length, Field(description="From the uppermost support to the shrouds.")]
    shroud_height_m: Annotated[Length, Field(description="h, from a shroud's foot to its head.")]
    top_length_m: Annotated[Reach, Field(description="Length above the shrouds.")] = None
    fore_and_aft_m: Annotated[Reach, Field(description="a, from its foot to its head.")] = None
    athwart_m: Annotated[Reach, Field(description="b, from its foot to its head.")] = None
    rope_mm: Annotated[Real | None, Field(ge=3, le=50, description="Of the shrouds.")] = None
    shackle_size: Annotated[
        Real | None, Field(ge=0.1, le=20, description="Nominal, also of screws and sockets.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, l_w = "2.L.4.2.1", sheet.given("ℓ_w", self.length_m, "m")
        D = sheet.let("D", 18 * l_w, "mm")
        t_min = self.judge(D, 0.75, clause, sheet)
        if self.diameter_mm:
            D = greatest(D, sheet.given("D_a", self.diameter_mm, "mm"))
        self.wall(greatest(D / 70, t_min), clause, sheet)
        sheet.at_most("top_length_m", l_w / 3, clause=clause)
        h = sheet.given("h", self.shroud_height_m, "m")
        for column, symbol, unit in (("rope_mm", "d", "mm"), ("shackle_size", "s", "")):
            size = sheet.band(symbol, SHROUDS, column, h, unit, clause=clause)
            sheet.at_least(column, size, clause=clause)
        sheet.at_least("athwart_m", 0.3 * h, clause=clause)
        sheet.at_least("fore_and_aft_m", 0.15 * h, clause=clause)
        b = stated(sheet, self, "athwart_m", "b", "m")
        sheet.at_most("greatest_fore_and_aft_m", b, offered=self.fore_and_aft_m, clause=clause)


class UnstayedMast(Mast):
    """Signal mast without shrouds. One shorter than 4 m is sized as one of 4 m."""

    kind = "unstayed_mast"

    length_m: Annotated[Length, Field(description="From the uppermost support to the top.")]

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause = "2.L.4.2.2"
        l_m = sheet.let("ℓ_m", greatest(sheet.given("ℓ", self.length_m, "m"), 4), "m")
        D = sheet.lookup("D", UNSTAYED, "diameter_mm", l_m, "mm", clause=clause)
        t = sheet.lookup("t", UNSTAYED, "thickness_mm", l_m, "mm", clause=clause)
        self.wall(greatest(t, self.judge(D, 0.5, clause, sheet)), clause, sheet)
