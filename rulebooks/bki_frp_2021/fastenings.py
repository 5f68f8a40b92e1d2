"""Section 5.E.3: bolts."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_frp_2021.positions import Located
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import Real
from rulebooks.inputs import Misfit
from rulebooks.quantities import greatest
from rulebooks.sheet import Sheet

Size = Annotated[Real, Field(ge=1, le=100)]
Distance = Annotated[Real | None, Field(ge=1, le=5000)]


class BoltedJoint(Located):
    """Bolted joint in a laminate."""

    kind = "bolted_joint"

    thinner_part_mm: Annotated[Size, Field(description="The thinner of the parts joined.")]
    hole_mm: Annotated[Size, Field(description="Diameter of the holes.")]
    bolt_mm: Annotated[Size | None, Field(description="Diameter of the bolts.")] = None
    edge_distance_mm: Annotated[
        Distance, Field(description="From the centre of a hole to the edge of the laminate.")
    ] = None
    hole_distance_mm: Annotated[Distance, Field(description="Between one hole and the next.")] = (
        None
    )

    @model_validator(mode="after")
    def _bolt_fits(self) -> Self:
        if self.bolt_mm is not None and self.bolt_mm > self.hole_mm:
            raise Misfit("hole_mm", f"is smaller than its {self.bolt_mm:g} mm bolt")
        return self

    def check(self, ship: Ship, sheet: Sheet) -> None:
        t = sheet.given("t", self.thinner_part_mm, "mm", note="thinner part")
        d = sheet.given("d", self.hole_mm, "mm", note="hole")
        sheet.at_least("bolt_mm", greatest(t, 6.5), clause="5.E.3.3")
        sheet.at_least("edge_distance_mm", 3 * d, clause="5.E.3.1")
        sheet.at_least("hole_distance_mm", 3 * d, clause="5.E.3.1")
