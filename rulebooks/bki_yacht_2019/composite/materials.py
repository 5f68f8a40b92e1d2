"""2.E.4.1.2.3 and 2.E.4.2.1: plies and cores, and the safety factors on them."""

from rulebooks.bki_yacht_2019.composite import readings
from rulebooks.bki_yacht_2019.vessel import HullMember, Yacht
from rulebooks.composites import materials
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

MPA = "N/mm²"
PLY_FACTOR, CORE_FACTOR = 4.0, 2.5
# Specific gravities, each at the light end of its kind.
FIBRE_GRAVITY = {"glass": 2.5, "carbon": 1.75, "aramid": 1.44}


def safety_factor(value: float, yacht: Yacht, sheet: Sheet, *, clause: str) -> Quantity:
    factor = sheet.given("SF", value, clause=clause, note="safety factor")
    if not yacht.work_boat:
        return factor
    return sheet.once("SF_w", 1.2 * factor, clause="2.E.1.1.2", note="not a yacht")


class Ply(materials.Ply[Yacht], HullMember):
    """A cured ply that the design's lay-ups name, with its tested properties."""

    hull_materials = ("composite",)

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        if self.fibre not in FIBRE_GRAVITY:
            reason = "Only glass, carbon and aramid plies are checked against their weight."
            sheet.at_most("thickness_mm", sheet.referred("?", reason), clause="2.E.4.2.1")
            return
        W = sheet.given("W", self.weight_gm2, "g/m²", note="fibre areal weight")
        ρ = sheet.given("ρ_f", FIBRE_GRAVITY[self.fibre], note=f"specific gravity of {self.fibre}")
        V = sheet.given("V_f", self.fibre_volume_percent, "%", note="fibre by volume")
        t = sheet.citing(readings.PLY_THICKNESS, sheet.let("t", W / (10 * ρ * V), "mm"))
        reason = "The ply is thicker than its weight and fibre content by volume bear out."
        sheet.at_most("thickness_mm", 1.1 * t, clause="2.E.4.2.1", discretion=reason)


class Core(materials.Core[Yacht], HullMember):
    """A sandwich core that the design's panels name, with its tested properties."""

    hull_materials = ("composite",)

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        if self.type == "foam":
            least = sheet.given("ρ_min", 60, "kg/m³", note="closed cell foam")
        else:
            least = sheet.given("ρ_min", 0, "kg/m³", note=f"the book sets none for {self.type}")
        sheet.at_least("density_kgm3", least, clause="2.E.4.1.2.3")
