"""Section 4: the records of moulding and welding. A record is whole, so its fields are required."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_thermoplastic_2023 import materials, readings
from rulebooks.bki_thermoplastic_2023.materials import stated, variation
from rulebooks.bki_thermoplastic_2023.vessel import Boat
from rulebooks.fields import Name, Real
from rulebooks.inputs import Member, Misfit
from rulebooks.sheet import Sheet

Powder = Annotated[Real, Field(ge=5, le=10_000)]
Heat = Annotated[Real, Field(ge=100, le=600)]
Minutes = Annotated[Real, Field(ge=0, le=1440)]
Speed = Annotated[Real, Field(ge=10, le=5000)]
Count = Annotated[int, Field(ge=0, le=10_000)]
APPROVED = Field(description="From the approved procedure.")
RECORDED = Field(description="As recorded for this hull.")


class MouldingRecord(Member[Boat]):
    """The process data of one rotation moulded hull. Name it by its production number."""

    kind = "moulding_record"

    mould: Annotated[Name, Field(description="The mould's own mark.", examples=["Mould 2"])]
    specified_powder_kg: Annotated[Powder, APPROVED]
    powder_kg: Annotated[Powder, RECORDED]
    regenerated_kg: Annotated[
        Real, Field(ge=0, le=10_000, description="Regenerated material in that powder.")
    ]
    specified_temperature_degc: Annotated[Heat, APPROVED]
    temperature_degc: Annotated[
        Heat, Field(description="At the measuring point that strayed furthest from its setting.")
    ]
    approved_sintering_minutes: Annotated[Minutes, APPROVED]
    sintering_minutes: Annotated[Minutes, RECORDED]
    approved_after_sintering_minutes: Annotated[Minutes, APPROVED]
    after_sintering_minutes: Annotated[Minutes, RECORDED]
    approved_moulding_minutes: Annotated[Minutes, APPROVED]
    moulding_minutes: Annotated[Minutes, RECORDED]
    approved_cooling_minutes: Annotated[Minutes, APPROVED]
    cooling_minutes: Annotated[Minutes, RECORDED]
    density_kgm3: materials.Density
    stated_melt_index_g10min: materials.StatedMeltIndex
    melt_index_g10min: materials.MeltIndex
    hulls_since_sectioning: Annotated[
        Count,
        Field(description="From this mould since one was cut up and measured, with this one."),
    ]

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        powder = stated(self, "specified_powder_kg", "m_0", sheet)
        sheet.at_least("powder_kg", 0.99 * powder, clause="4.B.2.4")
        sheet.at_most("regenerated_kg", 0, clause="4.B.2.2")
        off = variation(self, "temperature_degc", "specified_temperature_degc", "T", sheet)
        off = sheet.citing(readings.BOTH_WAYS, off)
        sheet.at_most("temperature_variation_degc", 5, clause="4.B.2.5", offered=off)
        for step, symbol in (("sintering", "S"), ("after_sintering", "A"), ("moulding", "M")):
            off = variation(self, f"{step}_minutes", f"approved_{step}_minutes", symbol, sheet)
            off = sheet.citing(readings.BOTH_WAYS, off)
            sheet.at_most(f"{step}_variation_minutes", 1, clause="4.B.2.6", offered=off)
        sheet.at_most(
            "cooling_variation_minutes",
            0,
            clause="4.B.2.7",
            offered=variation(self, "cooling_minutes", "approved_cooling_minutes", "C", sheet),
            discretion="Each hull is to be cooled alike, and the book gives no tolerance.",
        )
        for name in ("density_kgm3", "melt_index_g10min"):
            materials.judge_property(self, name, boat, sheet)
        if boat.material != "hdpe":
            materials.judge_melt_index(self, sheet)
        sheet.at_most("hulls_since_sectioning", 200, clause="4.B.4.5")


class WeldingRecord(Member[Boat]):
    """Welds of one hull, against the limits of their welding procedure specification (WPS)."""

    kind = "welding_record"

    welder: Annotated[
        Name, Field(description="Name and qualification.", examples=["Welder 4, EN 13067"])
    ]
    technique: Annotated[Literal["extrusion", "hot_gas"], Field(description="See 4.C.2.")]
    joined_thickness_mm: Annotated[
        Real, Field(ge=1, le=200, description="Of the thickest part joined.")
    ]
    least_temperature_degc: Annotated[Heat, Field(description="Of the hot gas, by the WPS.")]
    most_temperature_degc: Annotated[Heat, Field(description="Of the hot gas, by the WPS.")]
    coolest_degc: Annotated[Heat, Field(description="The lowest gas temperature recorded.")]
    hottest_degc: Annotated[Heat, Field(description="The highest gas temperature recorded.")]
    least_speed_mmpmin: Annotated[Speed, Field(description="Of welding, by the WPS.")]
    most_speed_mmpmin: Annotated[Speed, Field(description="Of welding, by the WPS.")]
    slowest_mmpmin: Annotated[Speed, Field(description="The lowest welding speed recorded.")]
    fastest_mmpmin: Annotated[Speed, Field(description="The highest welding speed recorded.")]
    joints_tested: Annotated[Count, Field(description="By non-destructive testing.")]
    joints_rejected: Annotated[Count, Field(description="Of those, and not yet made good.")]
    joints_leaking: Annotated[Count, Field(description="Found when checked for tightness.")]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        for low, high in (
            ("least_temperature_degc", "most_temperature_degc"),
            ("coolest_degc", "hottest_degc"),
            ("least_speed_mmpmin", "most_speed_mmpmin"),
            ("slowest_mmpmin", "fastest_mmpmin"),
        ):
            if getattr(self, low) > getattr(self, high):
                raise Misfit(low, f"must not exceed {high}")
        return self

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        if self.technique == "hot_gas":
            advice = "Over 6 mm the book prefers extrusion welding."
            sheet.at_most("joined_thickness_mm", 6, clause="4.C.2.1", discretion=advice)
        for judge, name, limit, symbol in (
            (sheet.at_least, "coolest_degc", "least_temperature_degc", "T_min"),
            (sheet.at_most, "hottest_degc", "most_temperature_degc", "T_max"),
            (sheet.at_least, "slowest_mmpmin", "least_speed_mmpmin", "v_min"),
            (sheet.at_most, "fastest_mmpmin", "most_speed_mmpmin", "v_max"),
        ):
            judge(name, stated(self, limit, symbol, sheet), clause="4.C.4.4")
        sheet.at_least("joints_tested", 1, clause="4.C.4.4")
        sheet.at_most("joints_rejected", 0, clause="4.C.4.4")
        sheet.at_most("joints_leaking", 0, clause="4.C.4.3")
