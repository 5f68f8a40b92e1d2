"""3.D.8.3: the damage criteria, on the results of the designer's calculation."""

import csv
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.stability import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, least
from rulebooks.sheet import Sheet

with Path(__file__).with_name("table_3_7.csv").open(encoding="utf-8", newline="") as _file:
    TABLE_3_7 = {space: float(percent) for space, percent in list(csv.reader(_file))[1:]}

Degrees = Annotated[Real | None, Field(ge=0, le=180)]


class DamageCase(Member[Yacht]):
    """The final condition after one damage, as the designer's calculation gives it."""

    kind = "damage_case"

    compartments: Annotated[int, Field(ge=1, le=6, description="Adjacent ones flooded together.")]
    lesser_extent: Annotated[
        bool, Field(description="A smaller damage than the book's, taken because it is worse.")
    ] = False
    damage_length_m: Annotated[Real | None, Field(ge=0.1, le=60)] = None
    damage_breadth_m: Annotated[
        Real | None, Field(ge=0.05, le=30, description="Inboard from the side.")
    ] = None
    heel_angle_deg: Annotated[Degrees, Field(description="At equilibrium.")] = None
    residual_range_deg: Annotated[Degrees, Field(description="Beyond equilibrium.")] = None
    residual_area_mrad: Annotated[
        Real | None, Field(ge=0, le=3, description="From equilibrium to progressive flooding.")
    ] = None
    residual_lever_m: Annotated[
        Real | None, Field(ge=0, le=8, description="The greatest GZ within that range.")
    ] = None
    residual_gm_m: Annotated[
        Real | None,
        Field(ge=-5, le=20, title="Residual GM", description="By constant displacement."),
    ] = None
    opening_margin_m: Annotated[
        Real | None,
        Field(ge=-10, le=15, description="From the final waterline up to the lowest opening."),
    ] = None
    cross_flooding: Annotated[
        Literal["none", "self_acting", "operated"], Field(description="How she is equalised.")
    ]
    equalisation_minutes: Annotated[Real | None, Field(ge=0.1, le=600)] = None

    def features(self) -> set[str]:
        return {"damage_stability"}

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        def limit(value: float, unit: str) -> Quantity:
            return sheet.citing(readings.DAMAGE, sheet.given("limit", value, unit))

        if not self.lesser_extent:
            length = least(3 + 0.03 * yacht.L(sheet), 11)
            sheet.at_least("damage_length_m", length, clause="3.D.8.3.2.2")
            sheet.at_least("damage_breadth_m", yacht.B(sheet) / 5, clause="3.D.8.3.2.2")
        sheet.at_least("residual_range_deg", limit(15, "°"), clause="3.D.8.3.3.1")
        sheet.at_least("residual_area_mrad", limit(0.015, "m·rad"), clause="3.D.8.3.3.1")
        sheet.at_least("residual_lever_m", limit(0.1, "m"), clause="3.D.8.3.3.1")
        if self.cross_flooding == "operated":
            sheet.at_most("equalisation_minutes", 15, clause="3.D.8.3.3.2")
        sheet.at_least("residual_gm_m", limit(0.05, "m"), clause="3.D.8.3.4")
        sheet.at_least("opening_margin_m", limit(0.3, "m"), clause="3.D.8.3.4")
        if self.compartments > 1 and (self.heel_angle_deg or 0) > 7:
            reason = "A heel over 7° needs the society's permission."
            sheet.at_most(
                "heel_angle_deg", sheet.doubted(limit(12, "°"), reason), clause="3.D.8.3.4"
            )
        else:
            sheet.at_most("heel_angle_deg", limit(7, "°"), clause="3.D.8.3.4")


class FloodedSpace(Member[Yacht]):
    """The permeability that the damage calculation takes for a space."""

    kind = "flooded_space"

    space_use: Annotated[
        Literal["accommodation", "machinery", "stores", "garage", "tank", "void"],
        Field(description="Control stations and galleys count as accommodation."),
    ]
    permeability_percent: Annotated[Real | None, Field(ge=0, le=100)] = None

    def features(self) -> set[str]:
        return {"damage_stability", *(["garage"] if self.space_use == "garage" else [])}

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        μ = sheet.given("μ", TABLE_3_7[self.space_use], "%", note="Table 3.7")
        reason = "A lower permeability needs a direct calculation."
        if self.space_use == "tank":
            reason = "A tank takes 0 or 95 %. Show that this value is the more severe."
        sheet.at_least("permeability_percent", μ, clause="3.D.8.3.2.2", discretion=reason)
