"""2.A.3.2 and 2.A.3.3.1: the rudder's force and torque, and its stock."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.general.metals import MetalPart, size
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real
from rulebooks.inputs import AnyMember, Misfit
from rulebooks.quantities import Quantity, cbrt, greatest, least, sqrt
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_2_4 = Table("Table 2.4", Path(__file__).with_name("table_2_4.csv"))
STOCK = "2.A.3.3.1"


class Rudder(MetalPart):
    """A rudder and its stock. The strengths are those of the stock."""

    kind = "rudder"

    support: Annotated[
        Literal["heel", "spade", "semi_spade"],
        Field(description="On a heel or skeg (Figs 2.3 to 2.5), spade (2.6) or semi-spade (2.7)."),
    ]
    area_m2: Annotated[Real, size("Area A of the blade, without the skeg.", 0.02, 8)]
    mean_height_m: Annotated[Real, size("Mean height b of the blade.", 0.15, 4)]
    centre_m: Annotated[Real, size("x_c: centre of pressure aft of the leading edge.", 0.02, 2)]
    axis_m: Annotated[
        Real, size("f: the axis aft of the leading edge, or forward if stated.", 0, 1)
    ]
    axis_forward: Annotated[bool, Field(description="The axis is forward of the blade.")] = False
    least_lever_m: Annotated[Real | None, size("r_min of the rudder's figure.", 0.01, 1)] = None
    bending_arm_m: Annotated[
        Real | None, size("t_1 of Figs 2.3 to 2.5, or t_2 of Figs 2.6 and 2.7.", 0.05, 4)
    ] = None
    free_of_bending: Annotated[
        bool, Field(description="The stock is proven to take no bending. Not for a spade.")
    ] = False
    skeg_area_m2: Annotated[Real, size("Effective part of the skeg's area.", 0, 4)] = 0
    lower_area_m2: Annotated[
        Real | None, size("A_2 of a semi-spade; the whole area if left out.", 0.01, 8)
    ] = None
    stock_mm: Annotated[Real | None, size("Diameter at the main bearing and blade.", 10)] = None
    middle_mm: Annotated[Real | None, size("Diameter halfway up, if reduced.", 10)] = None
    head_mm: Annotated[Real | None, size("Diameter at the tiller, if reduced.", 10)] = None
    bore_mm: Annotated[Real | None, size("Inner diameter of a tubular stock.", 3, 500)] = None

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        if (self.lower_area_m2 or 0) > self.area_m2:
            raise Misfit("lower_area_m2", "must not exceed the blade's area")
        if self.bore_mm and any(self.bore_mm >= outside for outside in self._diameters()):
            raise Misfit("bore_mm", "must be less than each outer diameter")
        return self

    def force(self, boat: Boat, sheet: Sheet) -> Quantity:
        A = self._area(sheet)
        b = sheet.given("b", self.mean_height_m, "m", note="mean height of the blade")
        skeg = sheet.given("A_skeg", self.skeg_area_m2, "m²", note="effective skeg")
        aspect = sheet.let("Λ", b**2 / (A + skeg), note="aspect ratio")
        κ_1 = sheet.lookup("κ_1", TABLE_2_4, "kappa_1", aspect, clause="2.A.3.2.1")
        speed = least(greatest(boat.v(sheet), 2.4 * sqrt(boat.L_WL(sheet))), boat.v_max(sheet))
        v_0 = sheet.let("v_0", speed, "kn", clause="2.A.3.2.1")
        force = 1.2 * sheet.citing(readings.RUDDER_ASPECT, κ_1) * 132 * v_0**2 * A
        return sheet.let("C_R", force, "N", clause="2.A.3.2.1", note=f"force on {self.name}")

    def torque(self, boat: Boat, sheet: Sheet) -> Quantity:
        torque = self.force(boat, sheet) * self._lever(sheet)
        return sheet.let("Q_R", torque, "Nm", clause="2.A.3.2.2", note="torsional moment")

    def D_t(self, torque: Quantity, sheet: Sheet) -> Quantity:
        diameter = 3.8 * cbrt(self.k(sheet, "s") * torque)
        return sheet.let("D_t", diameter, "mm", clause=STOCK, note="stock in torsion")

    def D_v(self, D_t: Quantity, sheet: Sheet) -> Quantity:
        return sheet.let("D_v", D_t * self._bending(sheet), "mm", clause=STOCK, note="with bending")

    def check(self, boat: Boat, sheet: Sheet) -> None:
        D_t = self.D_t(self.torque(boat, sheet), sheet)
        D_v = self.D_v(D_t, sheet)
        mean = (D_v + D_t) / 2
        middle = self.middle_mm or self._tapered_middle()
        for name, required, outside in (
            ("stock_mm", D_v, self.stock_mm),
            ("middle_mm", 1.15 * mean if self.support == "spade" else mean, middle),
            ("head_mm", D_t, self.head_mm or middle),
        ):
            sheet.at_least(name, required, offered=self._as_solid(outside, sheet), clause=STOCK)
        if self.bore_mm and (diameters := self._diameters()):
            D_a = sheet.given("D_a", min(diameters), "mm", note="outer diameter")
            wall = (min(diameters) - self.bore_mm) / 2
            sheet.at_least("wall_mm", 0.1 * D_a, offered=wall, clause=STOCK)

    def _tapered_middle(self) -> float | None:
        """With no middle stated, the stock may be at its slenderest there."""
        return min(self._diameters()) if self.stock_mm else None

    def _diameters(self) -> list[float]:
        return [d for d in (self.stock_mm, self.middle_mm, self.head_mm) if d is not None]

    def _as_solid(self, outside: float | None, sheet: Sheet) -> Quantity | float | None:
        if outside is None or self.bore_mm is None:
            return outside
        D_a = sheet.given("D_a", outside, "mm", note="outer diameter")
        D_i = sheet.given("D_i", self.bore_mm, "mm", note="inner diameter")
        solid = sheet.let("D_eq", cbrt((D_a**4 - D_i**4) / D_a), "mm", clause=STOCK)
        return sheet.citing(readings.TUBULAR_STOCK, solid)

    def _area(self, sheet: Sheet) -> Quantity:
        return sheet.given("A", self.area_m2, "m²", note="area of the blade")

    def _lever(self, sheet: Sheet) -> Quantity:
        x_c = sheet.given("x_c", self.centre_m, "m", note="centre of pressure")
        f = sheet.given("f", self.axis_m, "m", note="axis from the leading edge")
        if self.axis_forward:
            lever = x_c + f
        elif f > x_c:
            lever = sheet.doubted(f - x_c, "The axis is aft of the centre of pressure.")
        else:
            lever = sheet.citing(readings.RUDDER_LEVER, x_c - f)
        reason = "The least lever r_min is in a lost figure. Enter it as least_lever_m."
        if self.least_lever_m is not None:
            lever = greatest(lever, sheet.given("r_min", self.least_lever_m, "m", note="entered"))
        elif lever.value < 0.001:
            return sheet.citing(readings.RUDDER_FIGURES, sheet.referred("r", reason))
        else:
            lever = sheet.doubted(lever, reason)
        r = sheet.once("r", lever, "m", clause="2.A.3.2.2", note="lever")
        return sheet.citing(readings.RUDDER_FIGURES, r)

    def _bending(self, sheet: Sheet) -> Quantity:
        if self.free_of_bending and self.support != "spade":
            one = sheet.given("κ_3", 1, clause=STOCK, note="no bending")
            return sheet.doubted(one, "The proof that the stock takes no bending is to be seen.")
        if self.bending_arm_m is None:
            return sheet.missing("κ_3", f"The rudder {self.name} needs bending_arm_m.")
        ratio = sheet.given("t", self.bending_arm_m, "m", note="bending arm") / self._lever(sheet)
        bending = ratio**2 / 12 if self.support == "heel" else 4 * ratio**2 / 3
        if self.support == "semi_spade" and self.lower_area_m2:
            A_2 = sheet.given("A_2", self.lower_area_m2, "m²", note="area below the skeg")
            bending *= (A_2 / self._area(sheet)) ** 2
        return sheet.let("κ_3", sqrt(cbrt(bending + 1)), clause=STOCK)


def rudders(members: Sequence[AnyMember]) -> dict[str, Rudder]:
    return {member.name: member for member in members if isinstance(member, Rudder)}
