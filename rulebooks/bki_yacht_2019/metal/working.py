"""2.A.9.3, 2.B.3.9 and 2.B.6.6: bending metal, changing it for aluminium, and protecting it."""

from typing import Annotated

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import Fitting, stated
from rulebooks.bki_yacht_2019.materials import Metal
from rulebooks.bki_yacht_2019.metal.details import Plate
from rulebooks.bki_yacht_2019.vessel import METALS, HullMember, Yacht
from rulebooks.fields import Real, SectionModulus, Thickness
from rulebooks.quantities import sqrt
from rulebooks.sheet import Sheet


class ColdBend(HullMember):
    """Plate that is bent, flanged or beaded cold."""

    kind = "cold_bend"
    hull_materials = METALS

    bent_plate_mm: Annotated[Plate, Field(description="Its thickness.")]
    radius_mm: Annotated[
        Real | None, Field(ge=1, le=5000, description="Mean radius of the bend.")
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        t = sheet.given("t", self.bent_plate_mm, "mm")
        sheet.at_least("radius_mm", 3 * t, clause="2.A.9.3.1")


class ConvertedScantling(Fitting):
    """Aluminium part whose scantling is known in normal strength steel. State its strengths."""

    kind = "converted_scantling"

    main_structure: Annotated[
        bool, Field(description="It is of the main hull, or in compression.")
    ] = True
    steel_plate_mm: Annotated[Thickness, Field(description="Required in steel, of a plate.")] = None
    steel_modulus_cm3: Annotated[
        SectionModulus, Field(description="Required in steel, of a section.")
    ] = None
    thickness_mm: Thickness = None
    section_modulus_cm3: SectionModulus = None

    def features(self) -> set[str]:
        return {"aluminium_parts"}

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, metal = "2.B.3.9", Metal("aluminium", self.yield_mpa, self.tensile_mpa)
        metal.judge_strengths(sheet)
        k = metal.k(sheet)
        if self.main_structure:
            k = sheet.doubted(k, "Stiffness, buckling and fatigue are to be specially considered.")
        is_section = self.steel_modulus_cm3 or self.section_modulus_cm3
        if is_section:
            W = stated(sheet, self, "steel_modulus_cm3", "W_St", "cm³")
            sheet.at_least("section_modulus_cm3", W * k, clause=clause)
        if self.steel_plate_mm or self.thickness_mm or not is_section:
            t = stated(sheet, self, "steel_plate_mm", "t_St", "mm")
            sheet.at_least("thickness_mm", t * sqrt(k), clause=clause)


class HullProtection(HullMember):
    """Coating and cathodic protection of the underwater hull."""

    kind = "hull_protection"
    hull_materials = METALS

    coating_um: Annotated[
        Real | None, Field(ge=10, le=5000, description="Dry film, without the antifouling.")
    ] = None
    current_mam2: Annotated[
        Real | None, Field(ge=0.5, le=500, description="On steel: protective current density.")
    ] = None
    potential_mv: Annotated[
        Real | None,
        Field(ge=50, le=2000, description="On aluminium: how far below zero the anodes hold it."),
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        sheet.at_least("coating_um", 250, clause="2.B.6.6.3")
        if yacht.material == "steel" or self.current_mam2:
            sheet.at_least("current_mam2", 10, clause="2.B.6.6.4")
        if yacht.material == "aluminium" or self.potential_mv:
            sheet.above("potential_mv", 550, clause="2.B.6.6.4")
