"""Section 2: the polyethylene, from its data sheet or a test."""

from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import Field

from rulebooks.bki_thermoplastic_2023 import readings, tables
from rulebooks.bki_thermoplastic_2023.vessel import MOST_STIFFNESS_LOSS_PERCENT, Boat
from rulebooks.fields import Real, label_of, unit_of
from rulebooks.inputs import AnyMember, Input, Member
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet

# The rows of Table 2.3 that point to Table 2.2.
AS_LDPE = (
    *("impact_strength_jmm", "structural_pores_percent"),
    *("other_pores_percent", "aged_fracture_energy_jcm2"),
)
# Typical ranges that no scantling rests on, so they are compared only where they are given.
FOR_INFORMATION = (
    *("yield_elongation_percent", "break_elongation_percent"),
    *("viscosity_number_mlg", "water_absorption_percent"),
)
UNTYPICAL = "This is outside the typical values for HDPE, so the society must agree to it."

Density = Annotated[Real, Field(ge=800, le=1300, description="0.955 g/cm³ is 955 kg/m³.")]
MeltIndex = Annotated[Real, Field(gt=0, le=100, description="As measured, at 190 °C and 2.16 kg.")]
StatedMeltIndex = Annotated[Real, Field(gt=0, le=100, description="As the maker states it.")]


def _figure(least: float, most: float, description: str) -> Any:
    return Field(ge=least, le=most, description=description)


class Material(Member[Boat]):
    """The hull's polyethylene, as it is used in production."""

    kind = "material"

    density_kgm3: Density | None = None
    pigment_percent: Annotated[Real | None, _figure(0, 50, "Pigment content.")] = None
    melt_index_g10min: MeltIndex | None = None
    stated_melt_index_g10min: StatedMeltIndex | None = None
    tensile_yield_mpa: Annotated[Real | None, _figure(1, 60, "Yield stress in tension.")] = None
    tensile_strength_mpa: Annotated[Real | None, _figure(1, 80, "Ultimate; HDPE.")] = None
    tensile_modulus_mpa: Annotated[Real | None, _figure(3, 3000, "LDPE and MDPE.")] = None
    creep_percent: Annotated[
        Real | None, _figure(0.1, 50, "After 100 h at 20 °C: LDPE at 2 N/mm², MDPE at 3.")
    ] = None
    creep_modulus_mpa: Annotated[Real | None, _figure(10, 2000, "After 1000 h; HDPE.")] = None
    flexural_strength_mpa: Annotated[Real | None, _figure(1, 100, "In bending.")] = None
    flexural_modulus_mpa: Annotated[Real | None, _figure(20, 3000, "In bending.")] = None
    compressive_strength_mpa: Annotated[Real | None, _figure(1, 80, "In compression.")] = None
    shear_strength_mpa: Annotated[Real | None, _figure(1, 80, "In shear.")] = None
    hardness: Annotated[Real | None, _figure(10, 100, "Shore D, after 15 s at 20 °C.")] = None
    stated_hardness: Annotated[Real | None, _figure(10, 100, "Shore D, by the maker.")] = None
    impact_strength_jmm: Annotated[
        Real | None, _figure(0.1, 200, "Drop test at 0 °C, without a notch.")
    ] = None
    brittle_notched_specimens: Annotated[
        int | None, _figure(0, 100, "How many broke brittle in the pendulum test at 0 °C.")
    ] = None
    double_skin: Annotated[
        bool, Field(description="The whole hull has two skins, so it needs no notch test.")
    ] = False
    aged_fracture_energy_jcm2: Annotated[
        Real | None, _figure(0.01, 200, "Tensile impact at 0 °C, after the ageing of 4 years.")
    ] = None
    brittle_aged_specimens: Annotated[
        int | None, _figure(0, 100, "How many broke brittle in that test.")
    ] = None
    structural_pores_percent: Annotated[
        Real | None, _figure(0, 100, "Of the thickness, in structural parts.")
    ] = None
    other_pores_percent: Annotated[Real | None, _figure(0, 100, "Of the thickness, elsewhere.")] = (
        None
    )
    yield_elongation_percent: Annotated[Real | None, _figure(0.1, 100, "HDPE.")] = None
    break_elongation_percent: Annotated[Real | None, _figure(1, 3000, "HDPE.")] = None
    viscosity_number_mlg: Annotated[Real | None, _figure(10, 5000, "HDPE.")] = None
    water_absorption_percent: Annotated[Real | None, _figure(0, 5, "In 24 h; HDPE.")] = None

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        is_hdpe = boat.material == "hdpe"
        for name in (*tables.HDPE, *AS_LDPE) if is_hdpe else tables.LDPE_AND_MDPE:
            if name not in FOR_INFORMATION or getattr(self, name) is not None:
                judge_property(self, name, boat, sheet)
        if not is_hdpe:
            judge_melt_index(self, sheet)
        hardness = variation(self, "hardness", "stated_hardness", "D", sheet)
        sheet.at_most("hardness_variation", 3, clause="Table 2.2", offered=hardness)
        if not self.double_skin:
            sheet.at_most("brittle_notched_specimens", 0, clause="Table 2.2")
        sheet.at_most("brittle_aged_specimens", 0, clause="Table 2.2")
        sheet.at_most("pigment_percent", 4, clause="2.A.3")

        transition = stated(boat, "brittle_transition_degc", "T_b", sheet)
        above = sheet.let("T_0", greatest(transition, 0), "°C", note="brittle above freezing")
        sheet.at_most("brittle_above_freezing_degc", 0, clause="2.A.4.1", offered=above)
        loss = stated(boat, "stiffness_loss_percent", "ΔG", sheet)
        sheet.at_most(
            "stiffness_loss_percent", MOST_STIFFNESS_LOSS_PERCENT, clause="2.A.6", offered=loss
        )


def judge_property(subject: Input, name: str, boat: Boat, sheet: Sheet) -> None:
    """One row of Table 2.2 or 2.3. Of a range, the nearer end is the limit."""
    is_typical = boat.material == "hdpe" and name not in AS_LDPE
    column = "ldpe" if boat.material == "hdpe" and not is_typical else boat.material
    row = (tables.HDPE if is_typical else tables.LDPE_AND_MDPE)[name]
    clause, reading = (
        ("Table 2.3", readings.TYPICAL_VALUES) if is_typical else ("Table 2.2", readings.LIMITS)
    )
    low, high, value = row.get(f"{column}_min"), row.get(f"{column}_max"), getattr(subject, name)
    if low is not None and high is not None and value is not None and value > (low + high) / 2:
        low = None
    end = "min" if low is not None else "max"
    limit = sheet.given(f"X_{end}", row[f"{column}_{end}"], unit_of(name), note=column.upper())
    limit = sheet.citing(reading, limit)

    if (column, name) == ("ldpe", "tensile_modulus_mpa"):
        reason = "Table 2.2's modulus for LDPE is misprinted."
        gone = sheet.citing(readings.LDPE_MODULUS, sheet.referred("E", reason))
        sheet.at_least(name, gone, clause=clause, offered=stated(subject, name, "E", sheet))
    elif (column, name) == ("ldpe", "density_kgm3"):
        sheet.below(name, limit, clause=clause)
    else:
        judge = sheet.at_least if end == "min" else sheet.at_most
        judge(name, limit, clause=clause, discretion=UNTYPICAL if is_typical else "")


def judge_melt_index(subject: Input, sheet: Sheet) -> None:
    off = variation(subject, "melt_index_g10min", "stated_melt_index_g10min", "MI", sheet)
    sheet.at_most("melt_index_variation_g10min", 1, clause="Table 2.2", offered=off)


def stated(subject: Input, name: str, symbol: str, sheet: Sheet) -> Quantity:
    """A field that may be left out."""
    value, label = getattr(subject, name), label_of(name).lower()
    if value is None:
        if isinstance(subject, Boat):
            return sheet.missing(symbol, f"Give the vessel's {label}.")
        return sheet.missing(symbol, f"Give the {label}.")
    return sheet.given(symbol, value, unit_of(name), note=label)


def variation(subject: Input, found: str, wanted: str, symbol: str, sheet: Sheet) -> Quantity:
    """How far one field is from another, either way."""
    x, aim = stated(subject, found, symbol, sheet), stated(subject, wanted, f"{symbol}_0", sheet)
    return sheet.let(f"Δ{symbol}", greatest(x - aim, aim - x), unit_of(found))


def weakest(members: Sequence[AnyMember]) -> dict[str, float]:
    """The lowest stresses among the design's materials, under the vessel's names for them."""
    materials = [member for member in members if isinstance(member, Material)]
    found = {
        "yield_stress_mpa": [m.tensile_yield_mpa for m in materials if m.tensile_yield_mpa],
        "ultimate_stress_mpa": [
            m.tensile_strength_mpa for m in materials if m.tensile_strength_mpa
        ],
    }
    return {name: min(values) for name, values in found.items() if values}
