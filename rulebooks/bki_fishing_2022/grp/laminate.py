"""2.B.3 and 2.B.4: the laminate, and the factors for one that is not the basic laminate."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.vessel import Boat, GrpMember
from rulebooks.fields import Laminate, Real
from rulebooks.inputs import AnyMember
from rulebooks.laminates import Schedule, parse_schedule
from rulebooks.quantities import Quantity, sqrt
from rulebooks.sheet import Sheet, once_a_design

BASIC_PERCENT = 30


class Laminated(GrpMember):
    """A member that offers a weight of glass, typed or as a ply schedule."""

    glass_weight_gm2: Annotated[
        Real | None, Field(ge=200, le=100_000, description="Total weight of glass offered.")
    ] = None
    laminate: Annotated[
        Laminate,
        Field(
            description="Ply schedule in place of a weight: mat (CSM) and woven roving (WR), by "
            "weight in g/m², from the gelcoat inwards."
        ),
    ] = None

    @model_validator(mode="after")
    def _one_offer(self) -> Self:
        self.refuse_both("laminate", "glass_weight_gm2")
        return self

    @property
    def schedule(self) -> Schedule | None:
        return parse_schedule(self.laminate) if self.laminate else None

    @property
    def weight_gm2(self) -> float | None:
        schedule = self.schedule
        return schedule.glass_weight_gm2 if schedule else self.glass_weight_gm2

    def weight(self, sheet: Sheet) -> Quantity:
        if self.weight_gm2 is None:
            return sheet.missing("G_A", "No glass weight or ply schedule is offered.")
        return sheet.given("G_A", self.weight_gm2, "g/m²", note=self.laminate or "glass offered")

    def content(self, boat: Boat, sheet: Sheet) -> Quantity:
        """More glass in the same weight makes a thinner plate, so the richer figure governs."""
        schedule = self.schedule
        if schedule is None or schedule.glass_content_percent < (boat.glass_content_percent or 0):
            return _stated_content(boat, sheet)
        return _laid_content(schedule.glass_content_percent, "of the plies", sheet)

    def weight_factor(self, boat: Boat, sheet: Sheet) -> Quantity:
        if self.laminate is None:
            return _stated_K_w(boat, sheet)
        return _K_w(self.content(boat, sheet), boat, sheet)

    def laid_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        ψ = self.content(boat, sheet)
        t = 0.001 * self.weight(sheet) * (1 + 2.6 * (1 - ψ) / (1.2 * ψ)) / 2.6
        return sheet.once("t_A", t, "mm", clause="2.B.3.3", note="thickness of the glass offered")


@once_a_design
def _stated_K_w(boat: Boat, sheet: Sheet) -> Quantity:
    factor = _K_w(_stated_content(boat, sheet), boat, sheet)
    if boat.glass_content_percent is None and (boat.bending_strength_mpa or 0) > 152:
        # A stronger laminate is usually a richer one, which needs more glass, not less.
        reason = "A tested strength needs the tested glass_content_percent too (2.B.4.4.1)."
        return sheet.doubted(factor, reason)
    return factor


def _K_w(ψ: Quantity, boat: Boat, sheet: Sheet) -> Quantity:
    if boat.bending_strength_mpa is None:
        return sheet.once("K_w", 2.8 * ψ + 0.16, clause="2.B.4.4.1")
    factor = 5.27 * ψ / (1.88 - ψ) * sqrt(152 / _bending(boat.bending_strength_mpa, sheet))
    return sheet.citing(readings.TESTED_WEIGHT, sheet.once("K_w", factor, clause="2.B.4.4.1"))


def K_t(ψ: Quantity, boat: Boat, sheet: Sheet) -> Quantity:
    if boat.bending_strength_mpa is None:
        return sheet.let("K_t", sqrt(1 / (3.3 * ψ**2 + 0.703)), clause="2.B.4.4.2")
    factor = sqrt(152 / _bending(boat.bending_strength_mpa, sheet))
    return sheet.let("K_t", factor, clause="2.B.4.4.2")


@once_a_design
def K_Z(boat: Boat, sheet: Sheet) -> Quantity:
    if boat.tensile_strength_mpa is not None:
        return sheet.once("K_Z", 85 / tensile_strength(boat, sheet), clause="2.B.4.5")
    ψ = stiffener_content(boat, sheet)
    return sheet.once("K_Z", 1 / (15 * ψ**2 - 6 * ψ + 1.45), clause="2.B.4.5")


def tensile_strength(boat: Boat, sheet: Sheet) -> Quantity:
    if boat.tensile_strength_mpa is not None:
        return sheet.given("σ_zB", boat.tensile_strength_mpa, "N/mm²", note="tensile, by test")
    ψ = stiffener_content(boat, sheet)
    return sheet.let("σ_zB", 1278 * ψ**2 - 510 * ψ + 123, "N/mm²", clause="2.B.3.2")


@once_a_design
def stiffener_content(boat: Boat, sheet: Sheet) -> Quantity:
    """More glass makes a stronger stiffener, so it gets no more than the design's plies have."""
    leanest = sheet.neighbours.ask(_leanest_schedule)
    if leanest and leanest[0] < (boat.glass_content_percent or BASIC_PERCENT):
        return _laid_content(leanest[0], f"of the plies of {leanest[1]}", sheet)
    return _stated_content(boat, sheet)


def _leanest_schedule(members: Sequence[AnyMember]) -> tuple[float, str] | None:
    laid = ((m.schedule, m.name) for m in members if isinstance(m, Laminated) and m.zone())
    return min(((plies.glass_content_percent, name) for plies, name in laid if plies), default=None)


@once_a_design
def _stated_content(boat: Boat, sheet: Sheet) -> Quantity:
    percent = boat.glass_content_percent or BASIC_PERCENT
    return sheet.given("ψ", percent / 100, note="glass content by weight")


def _laid_content(percent: float, source: str, sheet: Sheet) -> Quantity:
    ψ = sheet.given("ψ", percent / 100, clause="2.B.3.3", note=f"glass content {source}")
    return sheet.citing(readings.GLASS_CONTENT, ψ)


def _bending(strength: float, sheet: Sheet) -> Quantity:
    return sheet.given("σ_bB", strength, "N/mm²", note="flexural, by test")
