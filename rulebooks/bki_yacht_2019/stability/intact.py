"""3.D.7.2 and 3.D.9: intact stability, and the lightship."""

from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field

from rulebooks import stability
from rulebooks.bki_yacht_2019.stability import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import AnyMember, Misfit
from rulebooks.quantities import least, sqrt
from rulebooks.sheet import Sheet
from rulebooks.stability import Stability

Loading = Literal[
    "departure", "arrival", "all_sails", "half_sails", "storm_sails", "sails_struck", "other"
]
UNDER_SAIL = ("all_sails", "half_sails", "storm_sails", "sails_struck")
POWERS = {"constant": 0, "cosine": 1, "cosine_squared": 2}
MOTOR, SAIL, WIND = "3.D.7.2.2.1", "3.D.7.2.3.1", "3.D.7.2.3.3"


class LoadingCondition(stability.LoadingCondition[Yacht]):
    """Intact stability in one condition, from weights and offsets or from the booklet."""

    loading: Annotated[Loading, Field(description="Which condition of 3.D.7.2 this is.")]
    wind_speed_mps: Annotated[
        Real | None,
        Field(ge=2, le=60, description="Of a sailing yacht: the most wind for these sails."),
    ] = None
    wind_moment_tm: Annotated[
        Real | None,
        Field(ge=0.1, le=50_000, description="That wind's heeling moment on her, upright."),
    ] = None
    wind_curve: Annotated[
        Literal["constant", "cosine", "cosine_squared"],
        Field(description="How the wind's moment falls as she heels."),
    ] = "constant"

    def fit(self, yacht: Yacht, /) -> None:
        if yacht.propulsion == "motor" and self.loading in UNDER_SAIL:
            raise Misfit("loading", "is a condition of a sailing yacht")

    def judge(self, yacht: Yacht, curve: Stability, sheet: Sheet, /) -> None:
        curve.cite(readings.FLOODING)
        if yacht.propulsion == "motor":
            _motor(curve)
            return
        curve.judge_gm(0.60, clause=SAIL)
        curve.judge_lever("greatest_lever_m", 0, 0.30, clause=SAIL, or_beyond=True)
        has_keel = yacht.ballast_keel or sheet.neighbours.ask(_show_a_keel)
        curve.judge_range(90 if has_keel else 60, clause=SAIL)
        self._in_wind(curve, sheet)

    def _in_wind(self, curve: Stability, sheet: Sheet) -> None:
        if self.wind_speed_mps is None or self.wind_moment_tm is None:
            v = M = sheet.missing("M_w", "Give a wind speed, and that wind's heeling moment.")
        else:
            v = sheet.given("v", self.wind_speed_mps, "m/s", note="wind speed")
            M = sheet.given("M_w", self.wind_moment_tm, "t·m", note="its moment, as stated")
        stated = sheet.let("h_v", sheet.citing(readings.WIND_LEVER, M) / curve.displacement, "m")
        wind, lever = v, stated
        if self.loading == "sails_struck":
            wind = sheet.either("v_12", readings.FORCE_12, "m/s")
            lever = sheet.let("h_KW", stated * (wind / v) ** 2, "m", clause=WIND)

        power, limit = POWERS[self.wind_curve], least(20, curve.deck_edge)
        curve.judge_heel("heel_angle_deg", lever, limit, clause=SAIL, power=power)
        righting, heeling = curve.energies(lever, power)
        required = sheet.citing(readings.AREAS, 1.4 * heeling)
        sheet.at_least("righting_area_mrad", required, clause=SAIL, offered=righting)

        h_max = curve.greatest_heeling_lever(limit, 1.4, power)
        v_max = sheet.let("v_max", v * sqrt(h_max / stated), "m/s", clause=WIND)
        sheet.at_least("permissible_wind_mps", wind, clause=WIND, offered=v_max)


def _show_a_keel(members: Sequence[AnyMember]) -> bool:
    return any(
        member.kind == "keel_bolts"
        or getattr(member, "keel_area", False)
        or getattr(member, "location", "") == "keel_area"
        for member in members
    )


def _motor(curve: Stability) -> None:
    end = least(40, curve.flooding)
    curve.judge_gm(0.35, clause=MOTOR)
    curve.judge_area("area_to_30_degrees_mrad", 0, 30, 0.055, clause=MOTOR)
    curve.judge_area("area_to_40_degrees_mrad", 0, end, 0.09, clause=MOTOR)
    curve.judge_area("area_from_30_to_40_degrees_mrad", 30, end, 0.03, clause=MOTOR)
    curve.judge_lever("lever_from_30_degrees_m", 30, 0.20, clause=MOTOR, or_beyond=True)
    curve.judge_peak_angle(25, clause=MOTOR)


class IncliningTest(stability.IncliningTest[Yacht]):
    """An inclining test, and the lightship that it gives against the one assumed."""

    clause = "3.D.9.1"
