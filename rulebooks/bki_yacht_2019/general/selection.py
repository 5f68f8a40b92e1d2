"""2.B.2, 2.B.8 and 2.B.9: the choice of forgings, stainless steel, timber and plywood."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.fittings import stated
from rulebooks.bki_yacht_2019.grids import grid
from rulebooks.bki_yacht_2019.materials import MPA
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.sheet import Sheet

Stainless = Literal["1.4306", "1.4404", "1.4435", "1.4438", "1.4439", "1.4462", "1.4541", "1.4571"]
Timber = Literal[
    "pine",
    "oregon_pine",
    "larch",
    "khaya_mahogany",
    "true_mahogany",
    "sapele_mahogany",
    "utile",
    "red_meranti",
    "iroko",
    "makore",
    "oak",
    "teak",
    "yang",
]
Veneer = Literal[
    "teak",
    "makore",
    "douka",
    "utile",
    "sapele_mahogany",
    "oak",
    "american_mahogany",
    "african_mahogany",
    "okoume",
]

Assumed = Annotated[Real | None, Field(ge=100, le=1500, description="That the design assumes.")]
Share = Annotated[Real | None, Field(ge=0, le=35, description="From the steel's analysis.")]
Stress = Annotated[Real | None, Field(gt=0, le=300, description="From the designer's analysis.")]
Tested = Annotated[Real | None, Field(ge=1, le=300, description="Mean tensile strength.")]


class Forging(Member[Yacht]):
    """Forged or cast steel of a stem, stern frame or rudder post."""

    kind = "forging"

    tensile_mpa: Assumed = None
    welded: Annotated[bool, Field(description="It is part of a welded structure.")] = True
    carbon_percent: Annotated[
        Real | None, Field(ge=0.005, le=3, description="From the steel's analysis.")
    ] = None
    piece_analysis: Annotated[
        bool, Field(description="That analysis is of the piece, not of the melt.")
    ] = False

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        sheet.at_least("tensile_mpa", 400, clause="2.B.2.4")
        if self.welded:
            most = 0.25 if self.piece_analysis else 0.23
            sheet.at_most("carbon_percent", most, clause="2.B.2.6.2.5")


class StainlessSteel(Member[Yacht]):
    """Stainless steel of a part, as welded."""

    kind = "stainless_steel"

    material_number: Annotated[Stainless, Field(description="Material number (Table 2.5).")]
    protected: Annotated[
        bool, Field(description="It is out of sea water, or has special corrosion protection.")
    ] = False
    yield_mpa: Assumed = None
    tensile_mpa: Assumed = None
    chromium_percent: Share = None
    molybdenum_percent: Share = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, note = "2.B.2.5.1", f"{self.material_number} in Table 2.5"
        tensile, proof, pitting = map(
            float, grid("general/table_2_5.csv")[self.material_number].values()
        )
        R_p, R_m = sheet.given("R_p", proof, MPA, note=note), sheet.given("R_m", tensile, MPA)
        approval = "The 1 % proof stress needs special approval." if R_p / R_m <= 0.5 else ""
        sheet.at_most("yield_mpa", R_p, clause=clause, discretion=approval)
        sheet.at_most("tensile_mpa", R_m, clause=clause)
        if self.protected:
            return
        if self.chromium_percent is None and self.molybdenum_percent is None:
            W = sheet.given("W", pitting, note=note)
        else:
            chromium = stated(sheet, self, "chromium_percent", "Cr", "%")
            W = sheet.let(
                "W", chromium + 3.3 * stated(sheet, self, "molybdenum_percent", "Mo", "%")
            )
        sheet.above("pitting_resistance", 25, offered=W, clause=clause)


class OfTimber(Member[Yacht]):
    def features(self) -> set[str]:
        return {"timber"}


class SolidTimber(OfTimber):
    """Solid timber that is exposed to the weather, or is in the primary structure."""

    kind = "solid_timber"

    timber: Annotated[Timber, Field(description="As in Table 2.9.")]
    tension_mpa: Stress = None
    compression_mpa: Stress = None
    bending_mpa: Stress = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, row = "2.B.9.2.2", grid("general/table_2_9.csv")[self.timber]
        group = sheet.given("g", int(row["worst_group"]), note="Table 2.9: group I is 1")
        varies = "This timber's durability varies, so the batch must be shown to be of group III."
        discretion = varies if int(row["best_group"]) <= 3 else ""
        sheet.at_most("durability_group", 3, offered=group, clause=clause, discretion=discretion)
        agreed = "This is the mean breaking strength. The society agrees the safety factor."
        for field in ("tension_mpa", "compression_mpa", "bending_mpa"):
            if getattr(self, field):
                strength = sheet.given("R", float(row[field]), MPA, note="Table 2.9")
                sheet.at_most(field, sheet.doubted(strength, agreed), clause=clause)


class Plywood(OfTimber):
    """Boatbuilding plywood."""

    kind = "plywood"

    timber: Annotated[Veneer, Field(description="As in Table 2.10.")]
    veneers: Annotated[int | None, Field(ge=1, le=50, description="Number of layers.")] = None
    load_bearing: Annotated[bool, Field(description="It is more than a lining.")] = True
    lengthwise_mpa: Tested = None
    crosswise_mpa: Tested = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        sheet.at_least("veneers", 3, clause="2.B.9.3.1.2")
        if self.load_bearing:
            clause, row = "2.B.9.3.2", grid("general/table_2_10.csv")[self.timber]
            group = sheet.given("F", int(row["strength_group"]), note="Table 2.10")
            sheet.at_most("strength_group", 1, offered=group, clause=clause)
            sheet.at_least("lengthwise_mpa", 40, clause=clause)
            sheet.at_least("crosswise_mpa", 30, clause=clause)


class TimberCut(OfTimber):
    """How solid timber, or the veneer of a cold moulded laminate, is cut and dried."""

    kind = "timber_cut"

    cold_moulded: Annotated[bool, Field(description="It is veneer for cold moulding.")] = False
    ring_angle_deg: Annotated[
        Real | None, Field(ge=0, le=90, description="Of the flattest annual ring to the face.")
    ] = None
    layers: Annotated[
        int | None, Field(ge=1, le=50, description="Of the cold moulded laminate.")
    ] = None
    kiln_moisture_percent: Annotated[
        Real | None, Field(ge=1, le=60, description="Left after forced drying.")
    ] = None

    def features(self) -> set[str]:
        return {"cold_moulded"} if self.cold_moulded else super().features()

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.cold_moulded or self.layers:
            sheet.at_least("layers", 3, clause="2.B.8.1")
        if self.cold_moulded:
            sheet.at_least("ring_angle_deg", 30, clause="2.B.8.2")
        else:
            sheet.at_least("ring_angle_deg", 45, clause="2.B.9.2.1")
        sheet.at_most("kiln_moisture_percent", 10, clause="2.B.9.1.3")
