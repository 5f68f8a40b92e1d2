"""The members that a metal yacht starts with, and those that it must have."""

from collections.abc import Sequence
from typing import Any

from rulebooks.bki_yacht_2019.vessel import Particulars, Yacht
from rulebooks.inputs import AnyMember
from rulebooks.results import Lack


def usual_members(yacht: Particulars) -> list[dict[str, Any]]:
    """A longitudinally framed hull, with first guesses for the yard to replace."""
    if not yacht.is_metal or yacht.is_large:
        return []
    H, T, B = yacht.depth_m, yacht.draught_m, yacht.breadth_m
    fore = {"x_m": round(0.75 * yacht.waterline_length_m, 1)}
    panel = {"spacing_mm": 400, "span_m": 1.0}
    runs = panel | {"ends": "fixed"}
    web = {"spacing_mm": 1000, "ends": "fixed", "girder": True, "point_loads": 6}
    bottom = fore | {"height_m": 0, "deadrise_deg": 15}
    side = fore | {"height_m": T, "deadrise_deg": 70}
    collision = {"collision": True, "head_m": H}
    stay = {"spacing_mm": 400, "span_m": round(0.6 * H, 1), "head_m": round(0.7 * H, 2)}
    members: list[tuple[str, str, dict[str, Any]]] = [
        ("Ballast keel area", "bottom_shell", panel | {"keel_area": True})
        if yacht.propulsion == "sail"
        else ("Plate keel", "plate_keel", panel | bottom),
        ("Bottom", "bottom_shell", panel | bottom),
        ("Side", "side_shell", panel | side),
        ("Main deck", "deck", panel | fore),
        ("Bottom longitudinal", "hull_stiffener", runs | bottom),
        ("Side longitudinal", "hull_stiffener", runs | side),
        ("Floor", "hull_stiffener", web | bottom | {"span_m": round(0.4 * B, 1)}),
        ("Web frame", "hull_stiffener", web | side | {"span_m": round(0.6 * H, 1)}),
        ("Deck longitudinal", "deck_stiffener", runs | fore),
        ("Deck transverse", "deck_stiffener", web | fore | {"span_m": round(0.5 * B, 1)}),
        ("Collision bulkhead", "bulkhead", panel | collision),
        ("Collision bulkhead stiffener", "bulkhead_stiffener", collision | stay),
        ("Engine room bulkhead", "bulkhead", panel | {"head_m": H}),
        ("Engine room bulkhead stiffener", "bulkhead_stiffener", stay),
        ("Deckhouse front", "wall", {"spacing_mm": 400} | fore),
        ("Deckhouse front stiffener", "wall_stiffener", panel | fore | {"span_m": 2.2}),
    ]
    return [{"name": name, "kind": kind} | fields for name, kind, fields in members]


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    if not yacht.is_metal or yacht.is_large:
        return []

    def has(kind: str, **fields: object) -> bool:
        return any(
            member.kind == kind and all(getattr(member, f) == x for f, x in fields.items())
            for member in members
        )

    zones = {member.zone() for member in members if member.kind == "hull_stiffener"}
    if yacht.propulsion == "sail":
        keel = (has("bottom_shell", keel_area=True), "keel", "Ballast keel area", "2.D.3.2.3")
    else:
        keel = (has("plate_keel"), "keel", "Plate keel or garboard strake", "2.D.4.2.1")
    plate, frame = "2.D.4.3.1", "2.D.4.4.2"
    expected = [
        keel,
        (has("bottom_shell", keel_area=False), "bottom_shell", "Bottom plating", plate),
        (has("side_shell"), "side_shell", "Side plating", plate),
        (has("deck", use="weather"), "deck", "Weather deck plating", plate),
        (zones & {"floor", "bottom_longitudinal"}, "bottom_framing", "Bottom framing", frame),
        (zones & {"frame", "side_longitudinal"}, "side_framing", "Side framing", frame),
        (has("deck_stiffener", use="weather"), "deck_framing", "Weather deck framing", frame),
        (has("bulkhead", collision=True), "collision_bulkhead", "Collision bulkhead", "2.D.2.3.2"),
        (has("bulkhead", collision=False), "bulkhead", "Other watertight bulkheads", "2.D.2.3.3"),
        (has("bulkhead_stiffener"), "bulkhead_stiffener", "Bulkhead stiffeners", frame),
    ]
    return [Lack(*lack) for present, *lack in expected if not present]
