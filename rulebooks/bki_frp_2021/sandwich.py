"""Sandwich panels: 1.C.6, and the coefficients of 7.C.3 that decks and bulkheads use too."""

from abc import abstractmethod
from pathlib import Path
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import Spaced
from rulebooks.bki_frp_2021.scantlings import judge_roving_share, laminate_thickness
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.strengths import BENDING_MODULUS
from rulebooks.fields import Laminate, Real, Thickness
from rulebooks.inputs import Misfit
from rulebooks.laminates import Schedule, parse_schedule
from rulebooks.profiles import Section
from rulebooks.quantities import Quantity, between, greatest, least
from rulebooks.results import Claim
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

TABLE_7_1 = Table("Table 7.1", Path(__file__).with_name("table_7_1.csv"))

CoreStrength = Annotated[Real | None, Field(ge=0.05, le=60)]
CoreModulus = Annotated[Real | None, Field(ge=5, le=20_000)]


class Sandwich(Spaced):
    total_clause: ClassVar[str]
    skin_clause: ClassVar[str]
    least_skin_mm: ClassVar[float]

    outer_mm: Annotated[Thickness, Field(description="Thickness of the outer skin.")] = None
    outer_laminate: Laminate = None
    inner_mm: Annotated[Thickness, Field(description="Thickness of the inner skin.")] = None
    inner_laminate: Laminate = None
    core_mm: Annotated[Real | None, Field(ge=1, le=200, description="Core thickness.")] = None
    core_shear_mpa: Annotated[
        CoreStrength, Field(description="Shear strength τ_a of the sandwich, by test.")
    ] = None
    core_compression_mpa: Annotated[
        CoreStrength, Field(description="Compressive strength σ_c of the core, by test.")
    ] = None
    core_modulus_mpa: Annotated[
        CoreModulus, Field(description="Compressive modulus E_c of the core, by test.")
    ] = None

    @model_validator(mode="after")
    def _one_thickness_a_skin(self) -> Self:
        self.refuse_both("outer_laminate", "outer_mm")
        self.refuse_both("inner_laminate", "inner_mm")
        return self

    @model_validator(mode="after")
    def _credible_core(self) -> Self:
        # A low modulus and a high strength both thin the skins. Real cores have a ratio over 10.
        modulus, strength = self.core_modulus_mpa, self.core_compression_mpa
        if modulus and strength and modulus < 5 * strength:
            raise Misfit(
                "core_modulus_mpa",
                f"is too low for a core with a strength of {strength:g} N/mm². Are both in N/mm²?",
            )
        return self

    @property
    def schedules(self) -> dict[str, Schedule]:
        skins = {"outer": self.outer_laminate, "inner": self.inner_laminate}
        return {skin: parse_schedule(text) for skin, text in skins.items() if text}

    @property
    def skins_mm(self) -> list[float]:
        typed = [t for t in (self.outer_mm, self.inner_mm) if t is not None]
        return typed + [schedule.thickness_mm for schedule in self.schedules.values()]

    @property
    def offered_mm(self) -> float | None:
        """The two skins together."""
        return sum(self.skins_mm) if len(self.skins_mm) == 2 else None

    def skin_mm(self) -> float | None:
        return max(self.skins_mm, default=None)

    def claims(self) -> list[Claim]:
        """The book has no standard core, so its strengths always rest on tests."""
        strengths = (
            ("core_shear_mpa", "Shear strength", self.core_shear_mpa, "7.C.3.1"),
            (
                "core_compression_mpa",
                "Core compressive strength",
                self.core_compression_mpa,
                "7.C.3.2",
            ),
        )
        return [
            Claim(f"{field}:{self.name}", f"{subject} of {self.name}", value, "N/mm²", clause)
            for field, subject, value, clause in strengths
            if value is not None
        ]

    def features(self) -> set[str]:
        return super().features() | {"sandwich"}

    def shapes(self) -> dict[str, Schedule | Section]:
        return {f"{skin.capitalize()} skin": plies for skin, plies in self.schedules.items()}

    @abstractmethod
    def total(self, C_1: Quantity, C_2: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        """The thickness required of skins and core together."""

    @abstractmethod
    def skin(self, C_4: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        """The thickness that the load requires of each skin."""

    def C_3(self, tabled: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return tabled

    def check(self, ship: Ship, sheet: Sheet) -> None:
        t_o, t_i = self._skin("outer", "t_o", sheet), self._skin("inner", "t_i", sheet)
        t_c = self._input("t_c", "core_mm", "mm", "core", sheet)
        α = sheet.let("α", least(t_o, t_i) / greatest(t_o, t_i), clause="7.C.3.1")
        α = sheet.citing(readings.SKIN_RATIO, α)
        β = sheet.let("β", (t_o + t_i) / t_c, clause="7.C.3.1")

        C_3 = self.C_3(sheet.lookup("C_3", TABLE_7_1, "C3", β, clause="7.C.3.1"), ship, sheet)
        τ_a = self._input("τ_a", "core_shear_mpa", "N/mm²", "shear strength", sheet)
        C_1 = sheet.let("C_1", 10 * C_3 / τ_a, clause="7.C.3.1")
        sheet.at_least(
            "total_thickness_mm",
            self.total(C_1, _C_2(α, β, sheet), ship, sheet),
            offered=sheet.let("t_total", t_o + t_c + t_i, "mm", note="offered"),
            clause=self.total_clause,
            symbol="t_a",
        )

        E_c = self._input("E_c", "core_modulus_mpa", "N/mm²", "core modulus", sheet)
        σ_c = self._input("σ_c", "core_compression_mpa", "N/mm²", "core strength", sheet)
        E_f = ship.laminate(BENDING_MODULUS, sheet)
        C_4 = sheet.let("C_4", 1 / t_c * (E_c / E_f) * (10 / σ_c) ** 4, clause="7.C.3.2")
        skin = greatest(self.skin(C_4, ship, sheet), self.least_skin_mm)
        sheet.at_least("outer_mm", skin, offered=t_o, clause=self.skin_clause, symbol="t_1")
        sheet.at_least("inner_mm", skin, offered=t_i, clause=self.skin_clause, symbol="t_1")

        special = "The society considers such a sandwich specially."
        sheet.at_most("core_mm", 25, clause="1.C.6.1", discretion=special)
        sheet.at_least("skin_ratio", 0.8, offered=α, clause="1.C.6.2", discretion=special)
        for name, schedule in self.schedules.items():
            judge_roving_share(f"{name}_roving_share_percent", schedule, sheet)

    def _skin(self, name: str, symbol: str, sheet: Sheet) -> Quantity:
        if schedule := self.schedules.get(name):
            return laminate_thickness(symbol, schedule, sheet)
        return self._input(symbol, f"{name}_mm", "mm", f"{name} skin", sheet)

    def _input(self, symbol: str, field: str, unit: str, note: str, sheet: Sheet) -> Quantity:
        value = getattr(self, field)
        if value is None:
            return sheet.missing(symbol, f"Give {field}.")
        return sheet.given(symbol, value, unit, note=note)


def _C_2(α: Quantity, β: Quantity, sheet: Sheet) -> Quantity:
    if α.known and α < 0.8:
        return α * sheet.referred("C_2", "Table 7.1 has no C_2 for skins with α below 0.8.")
    uneven = sheet.lookup("C_2u", TABLE_7_1, "C2_alpha_0.8", β, clause="7.C.3.1")
    even = sheet.lookup("C_2e", TABLE_7_1, "C2_alpha_1", β, clause="7.C.3.1")
    return sheet.let("C_2", between(α, (0.8, uneven), (1, even)), clause="7.C.3.1")
