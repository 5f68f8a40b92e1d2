"""What the surveyor measures and witnesses, and the rule of 3.B.2 for thickness as built."""

from collections.abc import Sequence
from statistics import fmean

from rulebooks.bki_thermoplastic_2023 import flotation, manufacture, materials, readings, swamping
from rulebooks.bki_thermoplastic_2023.structure import Plate
from rulebooks.bki_thermoplastic_2023.vessel import Boat
from rulebooks.inputs import AnyMember, Vessel
from rulebooks.sheet import Sheet
from rulebooks.yardsticks import PointsYardstick

POINTS = 20
# A.B.4.1.1
ONE_PERSON_BELOW_M = 4.8

RECORDS: dict[str, type[AnyMember]] = {
    "rotation_moulded": manufacture.MouldingRecord,
    "welded": manufacture.WeldingRecord,
}
SWAMPED_TESTS = (
    swamping.SwampedCondition,
    swamping.SwampedStabilityTest,
    swamping.OnePersonTest,
    swamping.LoadTest,
    swamping.PressureTest,
    swamping.AbsorptionTest,
)


class ThermoplasticYardstick(PointsYardstick):
    def judge_points(
        self, member: AnyMember, vessel: Vessel, points: Sequence[float], sheet: Sheet
    ) -> None:
        assert isinstance(member, Plate)
        assert isinstance(vessel, Boat)
        t = sheet.citing(readings.POINTS, member.rule_thickness(vessel, sheet))
        if len(points) >= POINTS:
            starts = range(0, len(points) - POINTS + 1, POINTS)
            mean = min(fmean(points), *(fmean(points[at : at + POINTS]) for at in starts))
            sheet.at_least("mean_thickness_mm", t, clause="3.B.2", offered=mean)
        sheet.at_least("thinnest_point_mm", 0.85 * t, clause="3.B.2", offered=min(points))

    def tests_due(self, vessel: Vessel, members: Sequence[AnyMember]) -> list[type[AnyMember]]:
        assert isinstance(vessel, Boat)
        due = [RECORDS[process] for process in vessel.processes]
        if not vessel.is_small:
            return due
        due += [swamping.SwampedCondition, swamping.SwampedStabilityTest]
        if vessel.length_m < ONE_PERSON_BELOW_M:
            due.append(swamping.OnePersonTest)
        calculated = flotation.calculations(members)
        if not calculated:
            due.append(swamping.LoadTest)
        if any(each.air_tanks_m3 or each.air_containers_m3 for each in calculated):
            due.append(swamping.PressureTest)
        return due


YARDSTICK = ThermoplasticYardstick(
    scantlings=frozenset({"thickness_mm", "section_modulus_cm3", "freeboard_m"}),
    spans=frozenset({"spacing_mm"}),
    secondary=frozenset({"spacing_mm"}),
    points={"thickness_mm": POINTS},
    tests=(*RECORDS.values(), materials.Material, *SWAMPED_TESTS),
)
