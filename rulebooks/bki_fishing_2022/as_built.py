"""What a surveyor measures on a fishing vessel, and what its laminate tests show."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import Any

from rulebooks.bki_fishing_2022 import outfit, wood
from rulebooks.bki_fishing_2022.grp.laboratory import LaminateTest, parse_results
from rulebooks.bki_fishing_2022.grp.laminate import BASIC_PERCENT, Laminated
from rulebooks.bki_fishing_2022.vessel import TESTED, TESTED_SHARE, Boat
from rulebooks.designs import WHOLE_VESSEL
from rulebooks.inputs import AnyMember, Input
from rulebooks.results import Result
from rulebooks.yardsticks import Dimension, Reading, Yardstick

GLASS_CONTENT = "glass_content_percent"


class FishingYardstick(Yardstick):
    """A measured laminate strength is the mean of a test, of which 2.B.3.6 credits 90 %."""

    def dimensions(self, subject: Input, members: Sequence[AnyMember]) -> dict[str, Dimension]:
        if isinstance(subject, Boat) and subject.hull_material != "grp":
            return {}
        found = super().dimensions(subject, members)
        if isinstance(subject, Laminated) and subject.laminate:
            # A weight would displace the schedule, and with it the glass content that it shows.
            del found["glass_weight_gm2"]
        return found

    def assumed(self, subject: Input, name: str, members: Sequence[AnyMember]) -> float | None:
        if not isinstance(subject, Boat):
            return super().assumed(subject, name, members)
        percent = subject.glass_content_percent or BASIC_PERCENT
        if name == GLASS_CONTENT:
            return percent
        stated: float | None = getattr(subject, name)
        if stated is not None:
            return stated / TESTED_SHARE
        ψ = percent / 100
        return 502 * ψ**2 + 106.8 if name == "bending_strength_mpa" else 1278 * ψ**2 - 510 * ψ + 123

    def changes(self, subject: Input, values: Mapping[str, float]) -> dict[str, Any]:
        credited = {name: TESTED_SHARE * x for name, x in values.items() if name in TESTED}
        return super().changes(subject, {**values, **credited})

    def shown_by(
        self, test: AnyMember, results: Sequence[Result], members: Sequence[AnyMember]
    ) -> list[Reading]:
        if not isinstance(test, LaminateTest):
            return []
        means = {r.quantity: r.offered for r in results if r.quantity in TESTED and r.offered}
        means[GLASS_CONTENT] = fmean(parse_results(test.glass_results_percent))
        return [Reading(WHOLE_VESSEL, name, mean) for name, mean in means.items()]


YARDSTICK = FishingYardstick(
    scantlings=wood.SCANTLINGS
    | outfit.SCANTLINGS
    | {"glass_weight_gm2", "thickness_mm", "width_mm", "section_modulus_cm3", "plate_mm"}
    | {"flange_mm", "stock_mm", "middle_mm", "head_mm", "bolt_mm", "hub_mm", "root_mm", "area_mm2"}
    | {"length_mm", "boss_length_mm", "boss_wall_mm", "edge_distance_mm", "across_flats_mm"},
    spans=wood.SPANS
    | outfit.SPANS
    | {"spacing_mm", "span_m", "bore_mm", "pitch_mm", GLASS_CONTENT},
    strengths=wood.STRENGTHS | set(TESTED),
    tests=(LaminateTest,),
)
