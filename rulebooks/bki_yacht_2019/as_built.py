"""What a surveyor measures on a yacht, and what a reading means for the members beside it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rulebooks.bki_yacht_2019.composite import as_built as laminates
from rulebooks.bki_yacht_2019.metal.plating import Plating
from rulebooks.bki_yacht_2019.metal.stiffeners import Stiffener
from rulebooks.inputs import AnyMember, Input, Vessel
from rulebooks.results import Result
from rulebooks.yardsticks import Dimension, Governing, Implied, Reading, Yardstick

# A size that is a scantling elsewhere, and that in this kind raises the requirement.
DEMANDING = {
    "fire_duct": "width_mm",
    "steel_grade": "plate_mm",
    "engine_seating": "bolt_mm",
    "gear_seating": "bolt_mm",
}


class YachtYardstick(Yardstick):
    def dimensions(self, subject: Input, members: Sequence[AnyMember]) -> dict[str, Dimension]:
        """A strength is measured only where the design states one, so that it earns no credit."""
        found = super().dimensions(subject, members)
        if (size := DEMANDING.get(getattr(subject, "kind", ""), "")) in found:
            found[size] = replace(found[size], more_is_worse=True)
        for name, t in laminates.thicknesses(subject, members).items():
            found[name] = Dimension(name, t, more_is_worse=False, is_strength=False)
        return {name: d for name, d in found.items() if d.approved or not d.is_strength}

    def changes(self, subject: Input, values: Mapping[str, float]) -> dict[str, Any]:
        layups = laminates.layups_of(subject)
        return super().changes(subject, {k: x for k, x in values.items() if k not in layups})

    def further(self, readings: Sequence[Reading], members: Sequence[AnyMember]) -> list[Result]:
        return laminates.against_layups(readings, members)

    def implied(
        self, governing: Governing, vessel: Vessel, members: Sequence[AnyMember]
    ) -> Iterator[Implied]:
        """A design states a bay, and a plate, both on the plating and on its stiffeners."""
        plates = [m for m in members if isinstance(m, Plating)]
        stiffeners = [m for m in members if isinstance(m, Stiffener)]
        for member in members:
            if not (isinstance(member, Plating | Stiffener) and member.name in governing):
                continue
            worst, place = governing[member.name], (member.structure, member.spacing_mm)
            others: Sequence[Plating | Stiffener] = stiffeners if member in plates else plates
            in_bay = [other for other in others if (other.structure, other.spacing_mm) == place]
            bay = worst.get("spacing_mm", 0)
            seen = any(governing.get(m.name, {}).get("spacing_mm", 0) >= bay for m in in_bay)
            if bay > member.spacing_mm and not seen:
                yield from (Implied(other.name, "spacing_mm", bay, member.name) for other in in_bay)
            if isinstance(member, Plating) and member.thickness_mm:
                yield from _thinner_plate(member, worst.get("thickness_mm"), stiffeners)


def _thinner_plate(
    plate: Plating, measured: float | None, stiffeners: Sequence[Stiffener]
) -> Iterator[Implied]:
    """A stiffener that counts on this plate's thickness has the measured one."""
    for other in stiffeners:
        counts_on = other.structure == plate.structure and other.plate_mm == plate.thickness_mm
        if counts_on and measured and measured < (other.plate_mm or 0):
            yield Implied(other.name, "plate_mm", measured, plate.name)


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


YARDSTICK = YachtYardstick(
    scantlings=_names(
        "thickness_mm width_mm depth_mm plate_mm section_modulus_cm3 shear_area_cm2 inertia_cm4 "
        "arm_mm flange_mm outside_mm wall_mm area_cm2 connection_cm2 web_mm top_plate_mm "
        "top_plate_area_cm2 face_bar_cm2 edge_distance_mm bore_mm height_mm "
        "head_mm neck_mm top_diameter_mm end_mm side_mm core_mm bolt_mm chain_mm mass_kg "
        "total_length_m "
        "top_wire_mm lower_wire_mm sill_mm drains_cm2 capacity_m3h"
    )
    | {*laminates.SANDWICH, *laminates.STIFFENER},
    spans=_names("spacing_mm span_m bolt_offset_mm lowest_gap_mm gap_mm"),
    strengths=_names("yield_mpa tensile_mpa"),
)
