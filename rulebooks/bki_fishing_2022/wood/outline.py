"""The members of a wooden hull: those a new design starts with, and those a design lacks."""

from collections.abc import Sequence
from typing import Any, TypeVar

from rulebooks.bki_fishing_2022.vessel import Boat, Particulars
from rulebooks.bki_fishing_2022.wood import backbone, bulkheads, fastenings, framing, planking
from rulebooks.bki_fishing_2022.wood.floors import Floor
from rulebooks.bki_fishing_2022.wood.numerals import SHELL
from rulebooks.inputs import AnyMember
from rulebooks.results import Lack

M = TypeVar("M")
Spaced = planking.Planked | framing.Frame | framing.DeckBeam | Floor

# The longitudinal numerals above which Table 2.29 has braces, and 2.C.5.9 web frames.
BRACED_M2, WEBBED_M2 = 30, 62


def _numeral(boat: Particulars) -> float:
    return boat.length_m * (boat.breadth_m / 3 + boat.depth_m + boat.keel_depth_m / 6)


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    """A carvel hull on sawn frames, at about the table's spacing."""
    if boat.hull_material != "wood":
        return []
    numeral, H = _numeral(boat), boat.depth_m
    rows = zip(SHELL.keys, SHELL.columns["spacing_mm"], strict=True)
    a = {"spacing_mm": max((mm for key, mm in rows if key <= numeral), default=120)}
    wall = a | {"head_m": H}
    stiffener = a | {"span_m": H, "head_m": round(H / 2, 2)}
    collision = {"collision": True}
    decked = boat.decking != "open"
    members: list[tuple[bool, str, str, dict[str, Any]]] = [
        (True, "Keel", "wood_keel", {"propulsion": "motor"}),
        (True, "Stem", "stem", {}),
        (True, "Planking", "planking", a | {"plank_width_mm": 80 if numeral < 25 else 110}),
        (True, "Floor", "wood_floor", a),
        (True, "Frame", "wood_frame", a | {"construction": "grown"}),
        (numeral > WEBBED_M2, "Web frame", "steel_web_frame", {}),
        (True, "Beam shelf", "beam_shelf", {}),
        (numeral > planking.NO_BILGE_PLANK_M2, "Bilge plank", "bilge_plank", {}),
        (numeral > BRACED_M2, "Diagonal brace", "diagonal_brace", {}),
        (decked, "Deck", "deck_planking", a | {"plank_width_mm": 40}),
        (decked, "Covering board", "covering_board", {}),
        (decked, "Deck beam", "wood_deck_beam", a | {"span_m": round(0.95 * boat.breadth_m, 2)}),
        (decked, "Carline", "carline", {}),
        (True, "Hanging knees", "hanging_knees", {"construction": "wood"}),
        (decked, "Collision bulkhead", "wood_bulkhead", wall | collision),
        (decked, "Collision bulkhead stiffener", "wood_bulkhead_stiffener", stiffener | collision),
        (decked, "Engine room bulkhead", "wood_bulkhead", wall),
        (decked, "Bulkhead stiffener", "wood_bulkhead_stiffener", stiffener),
        (True, "Backbone bolts", "backbone_bolts", {}),
        (True, "Floor bolts", "floor_bolts", {}),
        (True, "Shell screws", "plank_screws", {"joint": "shell"}),
        (True, "Rabbet screws", "plank_screws", {"joint": "rabbet"}),
        (decked, "Deck screws", "plank_screws", {"joint": "deck"}),
        (decked, "Covering board screws", "plank_screws", {"joint": "covering_board"}),
        (True, "Knee screws", "knee_screws", {}),
    ]
    return [{"name": name, "kind": kind} | rest for fitted, name, kind, rest in members if fitted]


def _spans(sized: Sequence[Spaced], beside: Sequence[Spaced]) -> bool:
    """Whether a member is sized for the widest spacing that its neighbours state."""
    if not sized or not beside:
        return True
    return max(one.spacing_mm for one in sized) >= max(one.spacing_mm for one in beside)


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    if boat.hull_material != "wood":
        return []

    def every(kind: type[M]) -> list[M]:
        return [member for member in members if isinstance(member, kind)]

    numeral, undecked = _numeral(boat), boat.decking == "open"
    shell, decks = every(planking.Planking), every(planking.DeckPlanking)
    planks = [*shell, *(deck for deck in decks if not deck.plywood)]
    walls, stiffeners = every(bulkheads.Bulkhead), every(bulkheads.BulkheadStiffener)
    screwed = {screws.joint for screws in every(fastenings.PlankScrews)}
    duties = {beam.duty for beam in every(framing.DeckBeam)}
    sides, tops = every(planking.HouseSide), every(planking.HouseDeck)
    frames, floors = every(framing.Frame), [m for m in members if isinstance(m, Floor)]
    amidships = [frame for frame in frames if not frame.beyond_waterline]
    beams = [beam for beam in every(framing.DeckBeam) if beam.duty == "ordinary"]
    expected: list[tuple[object, str, str, str]] = [
        (every(backbone.Keel), "keel", "Keel", "8.1"),
        (every(backbone.Stem), "stem", "Stem", "9.1"),
        (shell, "planking", "Shell planking", "2.1"),
        (
            all(p.plank_width_mm for p in planks),
            "widths",
            "Width of the shell and deck planks",
            "2.1",
        ),
        (floors, "floors", "Floors", "4.5"),
        (amidships, "frames", "Frames within the waterline's length", "5.1"),
        (_spans(shell, frames), "shell_spacing", "Planking at the frames' widest spacing", "2.1"),
        (_spans(frames, shell), "frame_spacing", "Frames at the planking's spacing", "5.1"),
        (_spans(floors, amidships), "floor_spacing", "Floors at the frames' spacing", "4.5"),
        (_spans(decks, beams), "deck_spacing", "Deck at the beams' widest spacing", "7.1.1"),
        (_spans(beams, decks), "beam_spacing", "Beams at the deck's widest spacing", "7.2.2"),
        (every(framing.SteelWebFrame) or numeral <= WEBBED_M2, "webs", "Web frames", "5.9"),
        (
            any(not shelf.at_end for shelf in every(planking.BeamShelf)),
            "shelf",
            "Beam shelf amidships",
            "6.1",
        ),
        (
            any(not plank.at_end for plank in every(planking.BilgePlank))
            or numeral <= planking.NO_BILGE_PLANK_M2,
            "bilge_plank",
            "Bilge planks amidships",
            "6.1",
        ),
        (
            every(planking.MastShelf) or all(k.propulsion == "motor" for k in every(backbone.Keel)),
            "mast_shelf",
            "Shelves in way of the mast",
            "6.4",
        ),
        (every(framing.DiagonalBrace) or numeral <= BRACED_M2, "braces", "Diagonal braces", "11.6"),
        (decks or undecked, "deck", "Deck planking", "7.1.1"),
        (every(planking.CoveringBoard) or undecked, "covering_board", "Covering board", "7.1.4"),
        ("ordinary" in duties or undecked, "beams", "Deck beams", "7.2.1"),
        (every(planking.Carline) or undecked, "carlines", "Carlines at deck openings", "10.3"),
        (every(framing.HangingKnees), "knees", "Hanging knees", "7.2.9"),
        (
            any(wall.collision for wall in walls) or undecked,
            "collision_bulkhead",
            "Collision bulkhead",
            "3.1",
        ),
        (
            any(not wall.collision for wall in walls) or undecked,
            "bulkheads",
            "Machinery space bulkheads",
            "3.1",
        ),
        (
            {wall.collision for wall in walls} <= {one.collision for one in stiffeners},
            "stiffeners",
            "Stiffeners for each sort of bulkhead",
            "3.2",
        ),
        (bool(sides) == bool(tops), "house", "Both the sides and the top of the house", "10.4"),
        ("house" in duties or not tops, "house_beams", "Beams of the house", "10.6"),
        (
            any(bolts.joint == "backbone" for bolts in every(fastenings.BackboneBolts)),
            "backbone_bolts",
            "Bolts of the keel and stem",
            "11.1.1",
        ),
        (
            any(not bolts.at_ends for bolts in every(fastenings.FloorBolts)),
            "floor_bolts",
            "Bolts of the floors amidships",
            "11.2.1",
        ),
        ("shell" in screwed, "shell_screws", "Screws of the shell", "11.3.1"),
        ("rabbet" in screwed, "rabbet_screws", "Screws in the rabbet", "11.3.5"),
        ("deck" in screwed or undecked, "deck_screws", "Screws of the deck", "11.5.4"),
        (
            "covering_board" in screwed or undecked,
            "board_screws",
            "Screws of the covering board",
            "11.5.1",
        ),
        (every(fastenings.KneeScrews), "knee_screws", "Screws of knees and shelves", "11.4.2"),
    ]
    return [
        Lack(f"wood_{key}", subject, f"2.C.{clause}")
        for present, key, subject, clause in expected
        if not present
    ]
