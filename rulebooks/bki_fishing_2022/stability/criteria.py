"""2.E.1 to 2.E.4: intact stability, reserve buoyancy and the lightship."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks import stability
from rulebooks.bki_fishing_2022.stability import readings
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, compare, greatest
from rulebooks.sheet import Sheet
from rulebooks.stability import Stability

Loading = Literal["departure", "leaving_grounds", "arrival_full", "arrival_light", "other"]
Persons = Annotated[
    int | None, Field(ge=1, le=100, description="The most persons that will be on board.")
]


class LoadingCondition(stability.LoadingCondition[Boat]):
    """Intact stability in one loading condition, from weights and offsets or from the booklet."""

    loading: Annotated[Loading, Field(description="Which condition of 2.E.2 this is.")]
    persons: Persons = None

    def judge(self, boat: Boat, curve: Stability, sheet: Sheet, /) -> None:
        if boat.decking == "decked" and compare(boat.length_m, 10) > 0:
            curve.cite(readings.FLOODING)
            curve.judge_gm(0.35, clause="2.E.1.2")
            curve.judge_lever("lever_at_30_degrees_m", 30, 0.20, clause="2.E.1.2")
            curve.cite(readings.LOST_SIGNS)
            curve.judge_range(60, clause="2.E.1.2")
            curve.judge_area("area_to_30_degrees_mrad", 0, 30, 0.055, clause="2.E.1.2")
        else:
            M = self._moment(boat, curve.displacement, sheet)
            lever = curve.heeling_lever("h", M, clause="2.E.1.1")
            curve.judge_heel("heel_deg", lever, 12, clause="2.E.1.1")

    def _moment(self, boat: Boat, Δ: Quantity, sheet: Sheet) -> Quantity:
        D, L, B, H, T = boat.D(sheet), boat.L(sheet), boat.B(sheet), boat.H(sheet), boat.T(sheet)
        if Δ.known and Δ > D:
            D = greatest(D, Δ)
        v = sheet.let("v_s", boat.v(sheet) * 1852 / 3600, "m/s")
        n = _persons(self.persons, sheet)
        M = 0.25 * D * (v**2 / L) * greatest(0.75 * H - 0.5 * T, 0) + n * (0.2 * B + 0.10)
        M = sheet.citing(readings.TURNING_MOMENT, sheet.let("M", M, "kNm", clause="2.E.1.1"))
        if boat.decking == "partially_decked" and L > 10:
            reason = "The book has no criteria for a partially decked vessel over 10 m."
            M = sheet.doubted(sheet.citing(readings.PARTIAL_DECK, M), reason)
        if boat.decking == "partially_decked" and boat.category != "V":
            reason = "2.E.1.1 limits a partially decked vessel to category V; 2.A.1.5.4 allows IV."
            M = sheet.doubted(sheet.citing(readings.PARTIAL_DECK, M), reason)
        return M


class ReserveBuoyancy(Member[Boat]):
    """Flotation of an open or partially decked vessel when swamped."""

    kind = "reserve_buoyancy"

    persons: Persons = None
    reserve_buoyancy_t: Annotated[
        Real | None,
        Field(ge=0, le=10, description="What she can still carry, swamped at full deadweight."),
    ] = None

    def check(self, boat: Boat, sheet: Sheet, /) -> None:
        n = _persons(self.persons, sheet)
        sheet.at_least("reserve_buoyancy_t", 15 * n / 1000, clause="2.E.3.1")

    def features(self) -> set[str]:
        return {"buoyancy_chambers"}


class IncliningTest(stability.IncliningTest[Boat]):
    """An inclining test, and the lightship that it gives against the one assumed."""

    clause = "2.E.4"


def _persons(count: int | None, sheet: Sheet) -> Quantity:
    if count is None:
        return sheet.missing("n", "Give the number of persons on board.")
    return sheet.given("n", count, note="persons")
