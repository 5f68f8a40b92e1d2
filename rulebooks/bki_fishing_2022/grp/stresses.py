"""2.B.2.2.1: the permissible stress in a laminate of unusual construction or service."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.grp.laminate import tensile_strength
from rulebooks.bki_fishing_2022.vessel import Boat, GrpMember
from rulebooks.fields import Real
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

CLAUSE = "2.B.2.2.1"
# R_6, for fewer load changes than each count.
FATIGUE = {100: 1, 1000: 0.8, 1_000_000: 0.4}


class LaminateStress(GrpMember):
    """A stress from a direct calculation, for unusual construction or service."""

    kind = "laminate_stress"

    load_case: Annotated[
        Literal["static", "extreme", "sea", "tank"],
        Field(description="The load: static, extreme, from the sea, or lasting on a tank wall."),
    ]
    load_changes: Annotated[
        int, Field(ge=1, le=1_000_000_000, description="N: in the life of the member.")
    ]
    temperature: Annotated[
        Literal["room", "raised"], Field(description="In service: 23 °C, or warmer.")
    ]
    prepreg: Annotated[bool, Field(description="Made of prepreg, not laid by hand.")] = False
    stress_mpa: Annotated[
        Real | None, Field(ge=0.1, le=600, description="The greatest calculated stress.")
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        factors = (
            (self.load_case == "sea", "R_1", 0.75, "sea loads"),
            (self.load_case == "tank", "R_2", 0.5, "tank wall"),
            (self.temperature == "raised", "R_3", 0.9, "raised temperature"),
            (True, "R_4", 0.8, "ageing"),
            (not self.prepreg, "R_5", 0.9, "hand lay-up"),
            (True, "R_7", 0.9, "scatter of properties"),
            (True, "R_8", 0.8, "moisture"),
        )
        strength = tensile_strength(boat, sheet) * self._fatigue(sheet)
        for applies, symbol, factor, note in factors:
            if applies:
                strength *= sheet.given(symbol, factor, note=note)
        S = sheet.given("S", 2 if self.load_case in ("sea", "tank") else 1.1, note="safety factor")
        sheet.below("stress_mpa", sheet.citing(readings.REDUCTIONS, strength / S), clause=CLAUSE)

    def _fatigue(self, sheet: Sheet) -> Quantity:
        for count, factor in FATIGUE.items():
            if self.load_changes < count:
                return sheet.given("R_6", factor, note=f"fewer than {count:,} load changes")
        return sheet.referred("R_6", "The factors for fatigue end at a million load changes.")
