"""The members of a boat: those a new design starts with, and those a design lacks.

Left unsized, the usual members are the scantling schedule: each result gives what is required.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from rulebooks.inputs import AnyMember
from rulebooks.results import Lack
from rulebooks.tz_wooden_boats import (
    backbone,
    beams,
    bulkheads,
    fastenings,
    floors,
    frames,
    longitudinals,
    pillars,
    planking,
    transom,
)
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import Part

_FLOORS = ("floor", "strap_floor", "angle_floor", "plate_floor")
_FASTENINGS = ("plank_fastenings", "plywood_joint")
# The fields that tell two members of one kind apart, and what a member must have in them.
_ROLES = {"joint": None, "item": None, "position": "midship", "duty": "ordinary", "at_mast": False}


class Usual(NamedTuple):
    name: str
    kind: type[Part]
    # The clause that wants it. With none, a boat can do without.
    clause: str = ""
    fields: dict[str, Any] = {}
    # Other kinds that will do in its place.
    instead: tuple[str, ...] = ()

    def is_met_by(self, member: AnyMember) -> bool:
        stated = vars(member)
        lighter = stated.get("position") == "ends" or stated.get("deck") == "cabin"
        if lighter or stated.get("on_bent_frames"):
            return False
        if member.kind != self.kind.kind:
            on_deck = stated.get("in_deck", stated.get("joint") == "deck")
            return member.kind in self.instead and on_deck == (self.fields.get("joint") == "deck")
        roles = (role for role in _ROLES if role in stated)
        return all(stated[role] == self.fields.get(role, _ROLES[role]) for role in roles)


def usual_members(boat: Boat) -> list[dict[str, Any]]:
    return [
        {"name": f"{name} ({kind.swahili})" if kind.swahili else name, "kind": kind.kind} | fields
        for name, kind, _, fields, _ in _outline(boat)
    ]


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    if boat.bent_frames_between:
        # The lighter floors of the intermediate frames do not stand for the main ones.
        members = [member for member in members if not vars(member).get("on_bent_frames")]
    kinds = {member.kind for member in members}
    return [
        Lack(usual.name.lower().replace(" ", "_"), usual.name, usual.clause)
        for usual in (*_outline(boat), *_companions(boat, kinds))
        if usual.clause
        and not any(
            usual.is_met_by(member)
            for member in members
            if member.kind == usual.kind.kind or member.kind in usual.instead
        )
    ]


def _outline(boat: Boat) -> Iterator[Usual]:
    yield from _hard_chine(boat) if boat.hard_chine else _round_bilge(boat)
    if not boat.undecked:
        yield from _deck(boat)
    if boat.propulsion == "motor" and not boat.undecked:
        yield Usual("Engine bed", pillars.EngineBed)


def _companions(boat: Boat, kinds: set[str]) -> Iterator[Usual]:
    """What must come with a member that a boat could do without."""
    if "bulkhead" in kinds:
        yield Usual("Bulkhead stiffener", bulkheads.BulkheadStiffener, "5.2.8.2.1")
    if "steel_bulkhead" in kinds:
        yield Usual("Steel bulkhead stiffener", bulkheads.SteelBulkheadStiffener, "5.2.8.3.1")
    if "hanging_knees" in kinds:
        yield Usual("Knee bolts", fastenings.Bolts, "5.2.10.2.7", {"joint": "hanging_knee"})
    if "coachroof_deck" in kinds:
        yield Usual("Coachroof coaming", planking.Coaming, "5.2.14.2.1")
        yield Usual("Coachroof beam", beams.CoachroofBeam, "5.2.14.2.1")
    if "steel_beam" in kinds:
        for name, item in (("Deck stringer plate", "midship_strake"), ("Tie plate", "upper_tie")):
            yield Usual(name, longitudinals.SteelStrake, "5.2.10.5.1", {"item": item})
        if "steel" in boat.features():
            angle = {"item": "upper_deck"}
            yield Usual("Stringer angle", longitudinals.SteelStringer, "5.2.7.1.8", angle)


def _round_bilge(boat: Boat) -> Iterator[Usual]:
    steel, bent, sail = boat.frames == "steel", boat.frames == "bent", boat.propulsion == "sail"
    yield Usual("Keel", backbone.Keel, "5.2.1.1")
    if not sail:
        yield Usual("Hog", backbone.Hog)
    yield Usual("Stem", backbone.Stem, "5.2.2.1")
    yield Usual("Sternpost", backbone.Sternpost, "5.2.3.1")
    yield Usual("Counter timber", backbone.CounterTimber)
    frame = frames.SteelFrame if steel else frames.Frame
    yield Usual("Frame", frame, "5.2.5.3.1")
    yield Usual("Frame at the ends", frame, "", {"position": "ends"})
    if sail and not steel:
        yield Usual("Frame at the mast", frame, "5.2.5.3.6", {"at_mast": True})
    if boat.bent_frames_between:
        yield Usual("Intermediate frame", frames.IntermediateFrame, "5.2.5.3.1")
        yield Usual("Floor on bent frames", floors.StrapFloor, "", {"on_bent_frames": True})
    if steel:
        yield Usual("Floor", floors.PlateFloor, "5.2.6.2.1")
    elif bent:
        yield Usual("Floor", floors.StrapFloor, "5.2.6.2.1", {}, ("angle_floor", "floor"))
    else:
        yield Usual("Floor", floors.Floor, "5.2.6.2.1", {}, _FLOORS)
    yield Usual("Beam shelf", longitudinals.BeamShelf, "5.2.7.1.1", {}, ("steel_beam",) * steel)
    if sail and not steel:
        yield Usual("Clamp at the mast", longitudinals.BeamClamp, "5.2.7.2.1")
    if boat.frame_type == 4:
        if boat.depth_m > 2.4 or boat.breadth_m > 4.8:
            yield Usual(
                "Bilge stringer", longitudinals.SteelStringer, "5.2.7.3.9", {"item": "bilge"}
            )
    elif boat.frame_type in (1, 7) or boat.length_m > 9:
        yield Usual("Bilge stringer", longitudinals.BilgeStringer, "5.2.7.3.1")
    yield from _planks(boat, "bolt" if steel else "copper_nail" if bent else "screw")
    yield Usual("Centreline bolts", fastenings.Bolts, "5.2.1.9", {"joint": "centreline"})
    if boat.length_m > 10:
        yield Usual("Keel scarph bolts", fastenings.Bolts, "", {"joint": "keel_scarph"})
    yield Usual("Floor throat bolts", floors.FloorBolts, "5.2.6.4.1", {"joint": "throat"})
    if not steel:
        yield Usual("Floor arm bolts", floors.FloorBolts, "5.2.6.4.1", {"joint": "arm"})
    yield Usual("Shelf bolts", fastenings.Bolts, "" if steel else "5.2.7.1.5", {"joint": "shelf"})
    yield Usual("Breasthook bolts", fastenings.Bolts, "", {"joint": "breasthook"})


def _planks(boat: Boat, fastening: str) -> Iterator[Usual]:
    hull = {"joint": "hull", "fastening": fastening, "plank_width_mm": 140}
    yield Usual("Planking", planking.Planking, "5.2.9.1.2")
    yield Usual("Garboard", fastenings.Garboard, "5.2.9.2.11", {}, ("plywood_joint",))
    yield Usual("Plank fastenings", fastenings.PlankFastenings, "5.2.9.2.12", hull, _FASTENINGS)
    if boat.hard_chine or boat.bent_frames_between:
        nails = hull | {"joint": "bent_frames", "fastening": "copper_nail"}
        yield Usual(
            "Nails in bent frames", fastenings.PlankFastenings, "5.2.9.2.12", nails, _FASTENINGS
        )


def _hard_chine(boat: Boat) -> Iterator[Usual]:
    yield Usual("Keel", backbone.Keel, "5.3.1.1")
    yield Usual("Hog", backbone.Hog, "5.3.1.2")
    yield Usual("Stem", backbone.Stem, "5.3.2.1")
    skin = {"construction": "plywood" if boat.skinned else "planked"}
    yield Usual("Transom", transom.Transom, "5.3.3.1", skin)
    yield Usual("Transom stiffener", transom.TransomStiffener, "5.3.3.3")
    yield Usual("Transom margin", transom.TransomMargin, "5.3.3.3")
    yield Usual("Web frame", frames.WebFrame, "5.3.4.1")
    yield Usual("Intermediate frame", frames.IntermediateFrame, "5.3.4.5")
    yield Usual("Floor", floors.Floor, "5.3.6.1")
    yield Usual("Bottom stringer", longitudinals.BottomStringer, "5.3.7.1")
    yield Usual("Chine", longitudinals.Chine, "5.3.8.1")
    yield Usual("Sheer clamp", longitudinals.BeamShelf, "5.3.10.1")
    if boat.skinned:
        yield Usual("Side stringer", longitudinals.SideStringer, "5.3.7.2")
        yield Usual("Bottom planking", planking.BottomPlanking, "5.3.13.1", skin)
        yield Usual("Topside planking", planking.SidePlanking, "5.3.13.1", skin)
    else:
        yield from _planks(boat, "screw")


def _deck(boat: Boat) -> Iterator[Usual]:
    # Until the drawings give them, the breadth and depth stand in: both ask for a little more.
    span, height = {"span_m": boat.breadth_m}, {"height_m": boat.depth_m}
    steel = ("steel_beam",)
    yield Usual("Deck beam", beams.DeckBeam, "5.2.10.1.1", span, steel)
    yield Usual("Half beam", beams.DeckBeam, "", span | {"duty": "half"})
    yield Usual("Strong beam", beams.DeckBeam, "", span | {"duty": "strong"})
    if boat.depth_m >= 3:
        yield Usual("Cabin deck beam", beams.DeckBeam, "", span | {"duty": "cabin_deck"})
    knees = span | {"construction": "strap"}
    yield Usual("Hanging knees", beams.HangingKnees, "5.2.10.2.3", knees, steel)
    yield Usual("Knee bolts", fastenings.Bolts, "", {"joint": "hanging_knee"})
    yield Usual("Deck", planking.DeckPlanking, "5.2.11.1.2")
    screws = {"joint": "deck", "fastening": "screw", "plank_width_mm": 90}
    yield Usual("Deck fastenings", fastenings.PlankFastenings, "5.2.11.2.6", screws, _FASTENINGS)
    yield Usual("Bulkhead", bulkheads.Bulkhead, "", height | {"construction": "double_planked"})
    yield Usual("Bulkhead stiffener", bulkheads.BulkheadStiffener, "", height)
    carried = {"breadth_m": boat.breadth_m / 2, "spacing_m": 2, "span_m": boat.depth_m}
    yield Usual("Pillar", pillars.Pillar, "", carried | {"shape": "square", "deck": "freeboard"})
