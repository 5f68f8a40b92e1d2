"""Section 5. Its criteria are in another book, so the curve is shown and the verdict referred."""

from typing import Annotated

from pydantic import Field

from rulebooks import stability
from rulebooks.bki_thermoplastic_2023.materials import stated
from rulebooks.bki_thermoplastic_2023.vessel import Boat
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.sheet import Sheet

CRITERIA = "The criteria are in the Rules for Small Vessels, Section 5."


class LoadingCondition(stability.LoadingCondition[Boat]):
    """Intact stability in one loading condition, from weights and offsets or from the booklet."""

    def judge(self, boat: Boat, curve: stability.Stability, sheet: Sheet, /) -> None:
        sheet.refer("metacentric_height_m", CRITERIA, clause="5.B.1", offered=curve.gm)
        sheet.refer("greatest_lever_m", CRITERIA, clause="5.B.1", offered=curve.peak()[1])


class IncliningTest(stability.IncliningTest[Boat]):
    """An inclining test, and the lightship that it gives against the one assumed."""

    clause = "5.B.1"


class Freeboard(Member[Boat]):
    """Freeboard, upright and fully loaded."""

    kind = "freeboard"

    freeboard_m: Annotated[
        Real | None,
        Field(ge=0, le=8, description="To the gunwale or, if lower, a downflooding opening."),
    ] = None

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        reason = "The least freeboard is in the Rules for Small Vessels, Annex H."
        offered = stated(self, "freeboard_m", "F", sheet)
        sheet.refer("freeboard_m", reason, clause="5.A", offered=offered)
