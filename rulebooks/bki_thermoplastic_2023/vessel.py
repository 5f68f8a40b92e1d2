"""Section 1: the vessel, the scope of the book, and what its certificate must say."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_thermoplastic_2023 import tables
from rulebooks.fields import Name, Real
from rulebooks.inputs import Misfit, Vessel
from rulebooks.quantities import Quantity, compare
from rulebooks.results import Claim
from rulebooks.sheet import Sheet
from rulebooks.stability import Lines

SHORTEST_M, LONGEST_M, FASTEST_KN = 6, 24, 45
OUT_OF_SCOPE = "The book is for 6 to 24 m and up to 45 kn. The society considers others (1.A.6)."
MOST_STIFFNESS_LOSS_PERCENT = 80
PROCESSES = ("rotation_moulded", "welded")
STRESSES = {"yield_stress_mpa": "Yield stress", "ultimate_stress_mpa": "Ultimate stress"}

COLD = "Cold makes the hull material less able to take a blow. Use in cold weather is not advised."
HEAT = "Heat softens the hull material. A load left on it while it is hot may deform it for good."


class Particulars(Vessel):
    """A vessel of polyethylene."""

    length_m: Annotated[Real, Field(ge=2, le=30, description="Overall length of the hull (1.A.6).")]
    breadth_m: Annotated[Real, Field(ge=0.5, le=15, description="Greatest breadth.")]
    depth_m: Annotated[Real, Field(ge=0.2, le=8, description="Depth at side, amidships.")]
    speed_kn: Annotated[Real, Field(ge=0, le=60, description="Greatest speed V.")]
    material: Annotated[
        Literal["hdpe", "mdpe", "ldpe"], Field(description="The hull's polyethylene (1.A.2).")
    ]
    service: Annotated[
        Literal["III", "IV", "V"],
        Field(title="Range of service", description="For waves to 2, 0.5 or 0.3 m (Table 1.1)."),
    ]
    process: Annotated[
        Literal["rotation_moulded", "welded"] | None,
        Field(description="How the hull is made (4.A.1.2); both ways if left out."),
    ] = None
    persons: Annotated[
        int | None, Field(ge=1, le=200, description="The most on board, P. Annex A needs it.")
    ] = None
    brittle_transition_degc: Annotated[
        Real | None,
        Field(
            ge=-150,
            le=40,
            description="Where notched fracture turns from tough to brittle (2.A.4). From −20 °C "
            "up, or if left out, the certificate warns of cold.",
        ),
    ] = None
    stiffness_loss_percent: Annotated[
        Real | None,
        Field(
            ge=1,
            le=100,
            description="Fall in shear modulus from 20 to 65 °C (2.A.6). From 30 % up, or if left "
            "out, the certificate warns of heat.",
        ),
    ] = None
    design_owner: Annotated[
        Name | None,
        Field(
            description="If not the owner who is named in the application (1.C.1.2).",
            examples=["Sample Design Office"],
        ),
    ] = None

    @model_validator(mode="after")
    def _in_proportion(self) -> Self:
        for field in ("breadth_m", "depth_m"):
            if getattr(self, field) > self.length_m:
                raise Misfit(field, f"must not exceed the length, {self.length_m:g} m")
        return self

    @property
    def is_small(self) -> bool:
        """Whether Annex A applies."""
        return compare(self.length_m, SHORTEST_M) < 0

    @property
    def processes(self) -> tuple[str, ...]:
        return (self.process,) if self.process else PROCESSES

    @property
    def wave_limit_m(self) -> float:
        return tables.WAVE_HEIGHTS[self.service]["wave_height_m"]

    def features(self) -> set[str]:
        return {"wave_limit", "under_6_m" if self.is_small else "from_6_m", *self.processes}

    def notation(self) -> str:
        """All that the restrictions follow from, so that a change in them needs a reissue."""
        parts = [self.material.upper(), f"service {self.service}"]
        if cautions := self._cautions():
            parts.append(f"{' and '.join(cautions)} restricted")
        if self.is_small and self.persons:
            parts.append(f"{self.persons} on board")
        return ", ".join(parts)

    def restrictions(self) -> str:
        lines = [f"Range of service {self.service}, in waves of at most {self.wave_limit_m:g} m."]
        if self.is_small and self.persons:
            lines.append(f"Persons on board: at most {self.persons}.")
        return "\n".join([*lines, *self._cautions().values()])

    def _cautions(self) -> dict[str, str]:
        """2.A.4.2 and 2.A.6.1. Only a figure can show that one is not needed."""
        transition, loss = self.brittle_transition_degc, self.stiffness_loss_percent
        cautions = {}
        if transition is None or transition >= -20:
            cautions["cold"] = COLD
        if loss is None or loss >= 30:
            cautions["heat"] = HEAT
        return cautions


def _stress(what: str) -> object:
    text = f"The maker's least {what} stress, for the alternative method; the book's if left out."
    return Field(ge=2, le=60, description=text)


class Boat(Lines, Particulars):
    """A vessel of polyethylene, and its hull."""

    wave_height_m: Annotated[
        Real | None, Field(gt=0, le=15, description="The highest wave that she is meant to meet.")
    ] = None
    hull_weight_kg: Annotated[
        Real | None, Field(ge=5, le=100_000, description="Of a rotation moulded hull (3.C.2.4).")
    ] = None
    decked: Annotated[bool, Field(description="Whether she has a watertight deck.")] = False
    yield_stress_mpa: Annotated[Real | None, _stress("yield")] = None
    ultimate_stress_mpa: Annotated[Real | None, _stress("ultimate")] = None

    def check(self, sheet: Sheet) -> None:
        if self.is_small:
            sheet.at_least("length_m", SHORTEST_M, clause="1.A.6", discretion=OUT_OF_SCOPE)
        elif self.length_m > LONGEST_M:
            sheet.at_most("length_m", LONGEST_M, clause="1.A.6", discretion=OUT_OF_SCOPE)
        if self.speed_kn > FASTEST_KN:
            sheet.at_most("speed_kn", FASTEST_KN, clause="1.A.6", discretion=OUT_OF_SCOPE)
        # The material's check asks for these two, but a design may lack that member.
        if (self.brittle_transition_degc or 0) > 0:
            sheet.at_most("brittle_transition_degc", 0, clause="2.A.4.1")
        if (self.stiffness_loss_percent or 0) > MOST_STIFFNESS_LOSS_PERCENT:
            sheet.at_most("stiffness_loss_percent", MOST_STIFFNESS_LOSS_PERCENT, clause="2.A.6")
        if self.wave_height_m is not None:
            sheet.at_most("wave_height_m", self.wave_limit_m, clause="1.A.5", symbol="H_max")
        if self.hull_weight_kg is not None and "rotation_moulded" in self.processes:
            advice = "The book recommends this weight, and does not require it."
            least = self.k(sheet) * 45
            sheet.at_least("hull_weight_kg", least, clause="3.C.2.4", discretion=advice)

    def claims(self) -> list[Claim]:
        return [
            Claim(field, subject, stated, "N/mm²", "3.C.2.2.2")
            for field, subject in STRESSES.items()
            if (stated := getattr(self, field)) and stated > tables.MATERIALS[self.material][field]
        ]

    def hull_size(self) -> tuple[float, float, float]:
        return self.length_m, self.breadth_m, self.depth_m

    def has_watertight_deck(self) -> bool:
        return self.decked

    def L(self, sheet: Sheet) -> Quantity:
        return sheet.given("L", self.length_m, "m", note="length")

    def k(self, sheet: Sheet) -> Quantity:
        k = tables.MATERIALS[self.material]["k"]
        return sheet.given("k", k, clause="3.C.2.1.1", note=self.material.upper())

    def P(self, sheet: Sheet) -> Quantity:
        if self.persons is None:
            return sheet.missing("P", "Give the vessel's number of persons.")
        return sheet.given("P", self.persons, note="persons")
