"""The members that a ship has: those a new design starts with, and those a design lacks."""

from collections.abc import Sequence
from typing import Any, TypeVar

from rulebooks.bki_frp_2021.beams import BeamBracket, DeckBeam, StrongBeam
from rulebooks.bki_frp_2021.bottom_girders import CentreGirder, SideGirder
from rulebooks.bki_frp_2021.bulkheads import BulkheadPanel, BulkheadStiffener
from rulebooks.bki_frp_2021.decks import DeckPanel
from rulebooks.bki_frp_2021.floors import BottomLongitudinal, BottomTransverse, Floor, InnerBottom
from rulebooks.bki_frp_2021.frames import Frame, SideLongitudinal, WebFrame
from rulebooks.bki_frp_2021.hull_girder import HullGirder
from rulebooks.bki_frp_2021.shell import Keel, bottom_panels
from rulebooks.bki_frp_2021.ship import Particulars, Ship
from rulebooks.bki_frp_2021.tanks import TankPanel
from rulebooks.inputs import AnyMember
from rulebooks.results import Lack

M = TypeVar("M")

# 10.C.1: floors broader than this need side girders.
BROAD_BOTTOM_M = 4


def usual_members(ship: Particulars) -> list[dict[str, Any]]:
    """A transversely framed single bottom, with first guesses for the yard to replace."""
    L, B, H = ship.length_m, ship.breadth_m, ship.depth_m
    spacing = {"spacing_mm": 400 if L < 12 else 500}
    floor_breadth = _cm(0.8 * B)
    floor_depth = min(_cm(0.0625 * floor_breadth), _cm(0.25 * H))
    frame_span = _cm(H - floor_depth)
    frame = spacing | {"span_m": frame_span, "height_m": floor_depth}
    deck = spacing | {"use": "weather", "framing": "transverse"}
    beam = deck | {"span_m": _cm(B / 2)}
    stiffener = spacing | {"span_m": frame_span, "head_m": _cm(H / 2), "ends": "fixed"}
    bow = {"x_m": _cm(0.87 * L)}
    collision = {"collision": True}
    members: list[tuple[str, str, dict[str, Any]]] = [
        ("Keel", "keel", {}),
        ("Bottom", "bottom_shell", spacing),
        ("Bottom forward", "forward_bottom", spacing | {"x_m": _cm(0.8 * L)}),
        ("Side", "side_shell", spacing),
        ("Main deck", "deck", deck),
        ("Foredeck", "deck", deck | bow),
        ("Frame", "frame", frame),
        ("Bow frame", "frame", frame | bow),
        ("Floor", "floor", spacing | {"span_m": floor_breadth}),
        ("Centre girder", "centre_girder", {}),
        ("Centre girder in engine room", "centre_girder", {"engine_room": True}),
        *([("Side girder", "side_girder", {})] if floor_breadth > BROAD_BOTTOM_M else []),
        ("Deck beam", "deck_beam", beam),
        ("Foredeck beam", "deck_beam", beam | bow),
        ("Beam bracket", "beam_bracket", {"span_m": frame_span}),
        (
            "Deck girder",
            "deck_girder",
            {
                "use": "weather",
                "spacing_mm": max(round(500 * B), 300),
                "span_m": _cm(min(L / 6, 3)),
            },
        ),
        (
            "Collision bulkhead",
            "bulkhead",
            spacing | collision | {"head_m": H, "x_m": _cm(0.91 * L)},
        ),
        ("Collision bulkhead stiffener", "bulkhead_stiffener", stiffener | collision),
        ("Engine room bulkhead", "bulkhead", spacing | {"head_m": H}),
        ("Bulkhead stiffener", "bulkhead_stiffener", stiffener),
        ("Midship section", "hull_girder", {"waterline_breadth_m": B, "block_coefficient": 0.6}),
    ]
    return [{"name": name, "kind": kind} | fields for name, kind, fields in members]


def lacking(ship: Ship, members: Sequence[AnyMember]) -> list[Lack]:
    """What the book expects of every ship, or of a ship with the members that this one has."""

    def every(kind: type[M]) -> list[M]:
        return [member for member in members if isinstance(member, kind)]

    # mypy takes an abstract class for a mistake where a type is passed.
    decks = [member for member in members if isinstance(member, DeckPanel)]
    panels = [member for member in members if isinstance(member, BulkheadPanel)]
    bottoms, floors, beams = bottom_panels(members), every(Floor), every(DeckBeam)
    collision = [panel for panel in panels if panel.collision]
    others = [panel for panel in panels if not (panel.collision or isinstance(panel, TankPanel))]
    framing = {beam.framing for beam in beams}
    broad = max((floor.span_m for floor in floors), default=ship.breadth_m) > BROAD_BOTTOM_M
    frames = [*every(Frame), *every(SideLongitudinal)]
    weather_decks = [deck for deck in decks if deck.use == "weather"]
    weather_beams = [beam for beam in beams if beam.use == "weather"]
    girders, stiffeners = every(CentreGirder), every(BulkheadStiffener)
    double_bottom = any("double_bottom" in member.features() for member in members)

    expected: list[tuple[object, Lack]] = [
        (every(Keel), Lack("keel", "Keel", "7.B.1.2")),
        (
            any(not bottom.forward(ship) for bottom in bottoms),
            Lack("bottom", "Bottom shell", "7.C.2"),
        ),
        (
            any(bottom.forward(ship) for bottom in bottoms),
            Lack("forward_bottom", "Bottom shell forward", "7.D.3.1"),
        ),
        (any(member.zone() == "side" for member in members), Lack("side", "Side shell", "7.C.1")),
        (
            any(deck.amidships(ship) for deck in weather_decks),
            Lack("weather_deck", "Weather deck amidships", "8.B.1.1"),
        ),
        (
            any(deck.from_bow(ship) <= 0.3 for deck in weather_decks),
            Lack("foredeck", "Weather deck in the forward 0.3 L", "8.B.3.3"),
        ),
        (frames, Lack("frames", "Frames or side longitudinals", "9.D.1.1")),
        (
            any(frame.from_bow(ship) <= 0.15 for frame in frames) or not every(Frame),
            Lack("bow_frames", "Frames in the forward 0.15 L", "9.D.1.2"),
        ),
        (
            every(WebFrame) or not every(SideLongitudinal),
            Lack("web_frames", "Web frames for the side longitudinals", "9.D.3"),
        ),
        (
            girders or any(keel.hat_type for keel in every(Keel)),
            Lack("centre_girder", "Centre girder", "10.B.2"),
        ),
        (
            any(girder.engine_room for girder in girders) or not girders,
            Lack("engine_room_girder", "Centre girder in the engine room", "10.B.5"),
        ),
        (
            every(SideGirder) or not broad,
            Lack("side_girders", "Side girders, in a bottom over 4 m broad", "10.C.1"),
        ),
        (floors, Lack("floors", "Floors or bottom transverses", "10.D.1.1")),
        (
            every(BottomTransverse) or not every(BottomLongitudinal),
            Lack("bottom_transverses", "Transverses for the bottom longitudinals", "10.E.4"),
        ),
        (every(InnerBottom) or not double_bottom, Lack("inner_bottom", "Inner bottom", "10.F.5.1")),
        (beams, Lack("deck_beams", "Deck beams", "11.A.3")),
        (
            any(beam.from_bow(ship) <= 0.3 for beam in weather_beams) or not beams,
            Lack("foredeck_beams", "Weather deck beams in the forward 0.3 L", "11.A.3"),
        ),
        (
            every(BeamBracket) or "transverse" not in framing,
            Lack("beam_brackets", "Brackets between beams and frames", "11.A.4"),
        ),
        (
            every(StrongBeam) or "longitudinal" not in framing,
            Lack("strong_beams", "Strong beams for the deck longitudinals", "11.A.7"),
        ),
        (collision, Lack("collision_bulkhead", "Collision bulkhead", "13.A.1")),
        (
            all(panel.x_m is not None for panel in collision),
            Lack("collision_position", "Position (x_m) of the collision bulkhead", "13.A.1"),
        ),
        (others, Lack("bulkheads", "Aft peak and machinery space bulkheads", "13.A.3")),
        (stiffeners, Lack("bulkhead_stiffeners", "Bulkhead stiffeners", "13.B.2.4")),
        (
            any(stiffener.collision for stiffener in stiffeners) or not stiffeners,
            Lack("collision_stiffeners", "Stiffeners of the collision bulkhead", "13.B.2.4"),
        ),
        (every(HullGirder), Lack("hull_girder", "Midship section modulus", "6.A.1")),
    ]
    return [lack for present, lack in expected if not present]


def _cm(metres: float) -> float:
    return round(metres, 2)
