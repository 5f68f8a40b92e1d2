"""Section 7: the notice before construction, the hull identification number and the labels."""

import math
from datetime import date
from typing import Annotated

from pydantic import Field

from rulebooks.fields import Name, Real
from rulebooks.inputs import Input
from rulebooks.marking import Capacity, Code, HullNumbering, Label, Labelling, NoticeOfBuild

KW_PER_HP = 0.7457


class Notice(Input):
    """7.1.1. The dimensions and the boatyard certificate come from the application."""

    power_kw: Annotated[Real, Field(ge=0, le=5000, description="Of all engines; 0 with none.")]
    intended_use: Annotated[Name, Field(description="Such as fishing, cargo or passengers.")]
    construction_material: Annotated[Name, Field(description="The timbers of the hull.")]
    timber_certificate: Annotated[
        Name,
        Field(
            description="Number and issuer of the forest authority's assessment. Submit the paper "
            "itself under Drawings."
        ),
    ]
    place_of_build: Annotated[Name, Field(description="Where the hull is built.")]
    place_of_outfit: Annotated[Name | None, Field(description="If it is another place.")] = None
    area_of_operation: Annotated[Name, Field(description="The waters in which she will work.")]


class Limits(Capacity):
    """Figure 21. The draft gives no method for any of them."""

    maximum_load_kg: Annotated[int, Field(ge=50, le=500_000, description="In whole kilograms.")]
    maximum_occupants: Annotated[int, Field(ge=1, le=500, description="Persons, crew included.")]
    maximum_power_kw: Annotated[Real, Field(ge=0, le=5000, description="0 if she takes no engine.")]

    def printed(self) -> dict[str, str]:
        # Rounded down, so that the label never allows more than was entered.
        hp = math.floor(10 * self.maximum_power_kw / KW_PER_HP) / 10
        persons = "person" if self.maximum_occupants == 1 else "persons"
        return {
            "Maximum load": f"{self.maximum_load_kg} kg",
            "Maximum occupants": f"{self.maximum_occupants} {persons}",
            "Maximum power": f"{self.maximum_power_kw:g} kW ({hp:g} hp)",
        }


def hull_identification_number(code: str, serial: str, started: date, model_year: int) -> str:
    """7.3.3: the month as a letter, the last digit of that year, and two of the model year."""
    month = "ABCDEFGHIJKL"[started.month - 1]
    return f"{code}{serial}{month}{started.year % 10}{model_year % 100:02}"


NOTICE = NoticeOfBuild("7.1.1", Notice)

HULL_NUMBERING = HullNumbering(
    "7.3",
    Code("[A-Z0-9]{3}", "three letters or digits (7.3.1)"),
    Code("[A-HJ-NPR-Z0-9]{5}", "five letters or digits, without I, O or Q (7.3.2.3)"),
    hull_identification_number,
)

LABELLING = Labelling(
    "7.2.1",
    Limits,
    (
        Label(
            "Conformity label",
            "The builder declares that this boat was built to the draft Tanzania Standard for "
            "wooden boats.",
        ),
        Label("Capacity label", "Do not exceed any of these limits."),
    ),
)
