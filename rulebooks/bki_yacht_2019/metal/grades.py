"""2.B.2.3: the grade of steel that a member's place and thickness call for."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.materials import Metal
from rulebooks.bki_yacht_2019.metal import readings
from rulebooks.bki_yacht_2019.metal.details import is_amidships
from rulebooks.bki_yacht_2019.vessel import HullMember, Station, Yacht
from rulebooks.fields import Real
from rulebooks.quantities import least
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

Grade = Literal["A", "B", "D", "E", "F"]
Category = Literal["secondary", "primary", "special", "class_I", "class_II", "class_III"]

RANKS: dict[Grade, int] = {"A": 1, "B": 2, "D": 3, "E": 4, "F": 5}
SCALE = "A is 1, B 2, D 3, E 4 and F 5"
GRADES = Table("Table 2.2", Path(__file__).with_name("table_2_2.csv"))


class SteelGrade(HullMember):
    """Grade of a steel plate. Up to 15 mm, grade A serves everywhere."""

    kind = "steel_grade"
    hull_materials = ("steel",)

    category: Annotated[
        Category,
        Field(
            description="Secondary: side and weather deck. Primary: bottom, keel and strength "
            "deck. Special: sheer, stringer and bilge strakes. Class I: tubes and other local "
            "members. Class II: girders, rudder, stern frame and propeller brackets. Class III: "
            "at stress concentrations."
        ),
    ]
    x_m: Station = None
    plate_mm: Annotated[Real, Field(ge=2, le=200, description="Actual thickness.")]
    yield_mpa: Annotated[Real | None, Field(ge=200, le=700, description="If not the hull's.")] = (
        None
    )
    grade: Annotated[Grade | None, Field(description="Grade offered; A for AH, and so on.")] = None
    width_mm: Annotated[
        Real | None, Field(ge=100, le=5000, description="Of a strake of class III or grade E.")
    ] = None

    def fit(self, yacht: Yacht) -> None:
        yacht.hold(self.x_m)

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        R_eH = Metal("steel", self.yield_mpa or yacht.yield_mpa, None).R_eH(sheet)
        t = sheet.given("t", self.plate_mm, "mm")
        is_strake, material_class = not self.category.startswith("class"), self._class(yacht)
        clause = "2.B.2.3.2" if is_strake else "2.B.2.3.3"
        if material_class:
            column = f"{material_class}_higher" if R_eH > 235 else material_class
            rank = R_eH.choosing(sheet.band("g", GRADES, column, t, clause="2.B.2.3.1"))
            if material_class == "II" and R_eH >= 390 and t > 30 and t <= 40:
                rank = rank.choosing(RANKS["E"])
        else:
            rank = t.choosing(RANKS["A"])
        note = f"class {material_class}; {SCALE}" if material_class else SCALE
        rank = sheet.citing(readings.BILGE_STRAKE, sheet.let("g_min", rank, note=note))
        offered = RANKS[self.grade] if self.grade else None
        sheet.at_least("grade_rank", rank, offered=offered, clause=clause)
        toughest = material_class == "III" or rank.value == RANKS["E"]
        if is_strake and toughest and is_amidships(yacht, self.x_m, 0.4):
            sheet.at_least("width_mm", least(800 + 5 * yacht.L(sheet), 1800), clause=clause)

    def _class(self, yacht: Yacht) -> str:
        """Tables 2.3 and 2.4. With none, grade A serves."""
        if self.category.startswith("class"):
            return self.category.removeprefix("class_")
        if is_amidships(yacht, self.x_m, 0.4):
            return {"secondary": "I", "primary": "II", "special": "III"}[self.category]
        if self.category == "special":
            return "II" if is_amidships(yacht, self.x_m, 0.6) else "I"
        return ""
