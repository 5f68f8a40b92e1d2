"""What a surveyor measures on an FRP ship, and what its specimen tests show."""

from collections.abc import Iterator, Sequence

from rulebooks.bki_frp_2021 import knock_on, laboratory
from rulebooks.bki_frp_2021.sandwich import Sandwich
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.bki_frp_2021.strengths import PROPERTIES, LaminateTest, weakest_tests
from rulebooks.designs import WHOLE_VESSEL
from rulebooks.inputs import AnyMember, Input, Vessel
from rulebooks.results import Result
from rulebooks.sheet import Neighbours, Sheet
from rulebooks.yardsticks import Governing, Implied, Reading, Yardstick

# The milestones at which specimens come from the finished hull (4.D.5).
ON_THE_HULL = ("strength_tests", "scantlings")


class LaminateYardstick(Yardstick):
    def assumed(self, subject: Input, name: str, members: Sequence[AnyMember]) -> float | None:
        if not isinstance(subject, Ship):
            return super().assumed(subject, name, members)
        tested = next(tested for tested in PROPERTIES if tested.field == name)
        return subject.laminate(tested, Sheet("", subject, Neighbours(members), {})).value

    def shown_by(
        self, test: AnyMember, results: Sequence[Result], members: Sequence[AnyMember]
    ) -> list[Reading]:
        if isinstance(test, LaminateTest):
            return [Reading(WHOLE_VESSEL, p.field, value) for p, value in test.measured().items()]
        if not isinstance(test, laboratory.SandwichShearTest):
            return []
        panels = {m.name: m.core_shear_mpa or 0 for m in members if isinstance(m, Sandwich)}
        panel = test.panel or max(panels, key=panels.__getitem__, default="")
        τ = next(result.offered for result in results if result.quantity == "shear_strength_mpa")
        return [Reading(panel, "core_shear_mpa", τ)] if τ and panel in panels else []

    def implied(
        self, governing: Governing, vessel: Vessel, members: Sequence[AnyMember]
    ) -> Iterator[Implied]:
        assert isinstance(vessel, Ship)
        measured = [
            knock_on.Measured(member, governing[member.name], self.dimensions(member, members))
            for member in members
            if member.name in governing
        ]
        for each in measured:
            yield from knock_on.wider_bay(each, governing, members)
            yield from knock_on.thinner_plate(each, members)
            yield from knock_on.lighter_section(each)
            yield from knock_on.lighter_hull(each, governing, vessel, members)

    def further(self, readings: Sequence[Reading], members: Sequence[AnyMember]) -> list[Result]:
        """4.D.5.5: the finished hull is no weaker than the material tests."""
        filed = [m for m in members if isinstance(m, LaminateTest) and not m.finished_hull]
        before = [Reading(WHOLE_VESSEL, p.field, t.value) for p, t in weakest_tests(filed).items()]
        before += [r for r in readings if r.milestone not in ON_THE_HULL]
        results = []
        for hull in readings:
            earlier = [r.value for r in before if r[:2] == hull[:2]]
            if hull.milestone in ON_THE_HULL and hull.field in self.strengths and earlier:
                sheet = Sheet(hull.member, Input(), Neighbours(()), {})
                sheet.at_least(
                    f"hull_{hull.field}",
                    sheet.given("X_material", min(earlier), "N/mm²", note="material test"),
                    offered=hull.value,
                    clause="4.D.5.5",
                    discretion="The hull is weaker than the material test, and is to be "
                    "strengthened as the society agrees.",
                )
                results += sheet.results
        return results


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


YARDSTICK = LaminateYardstick(
    scantlings=_names(
        "thickness_mm width_mm outer_mm inner_mm core_mm web_mm face_mm face_width_mm depth_mm "
        "plate_mm section_modulus_cm3 inertia_cm4 arm_mm outside_mm wall_mm area_cm2 sill_mm "
        "coaming_mm clearance_mm bolt_mm edge_distance_mm hole_distance_mm"
    ),
    spans=_names("spacing_mm span_m supported_length_m diameter_mm hole_mm thinner_part_mm"),
    strengths=frozenset(tested.field for tested in PROPERTIES)
    | _names("core_shear_mpa core_compression_mpa plywood_strength_mpa"),
    schedules={
        "thickness_mm": "laminate",
        "outer_mm": "outer_laminate",
        "inner_mm": "inner_laminate",
    },
    secondary=_names("plate_mm span_m"),
    tests=(
        laboratory.BendingTest,
        laboratory.TensileTest,
        laboratory.GlassContentTest,
        laboratory.SandwichTensileTest,
        laboratory.SandwichShearTest,
    ),
    design_only=_names("used_in_design finished_hull"),
)
