"""The rudder, rig and ground tackle that a new design starts with, and what a design lacks."""

from collections.abc import Sequence
from typing import Any

from rulebooks.bki_yacht_2019.outfit.couplings import ConeCoupling, FlangeCoupling
from rulebooks.bki_yacht_2019.outfit.rudders import Rudder, RudderPart, RudderStop, StockExtension
from rulebooks.bki_yacht_2019.outfit.supports import RudderBearing, SolePiece
from rulebooks.bki_yacht_2019.vessel import Particulars, Yacht
from rulebooks.inputs import AnyMember
from rulebooks.results import Lack

STEEL = {"yield_mpa": 235, "tensile_mpa": 400}
# What every rudder has, and what each type adds: a part's role, its title and its clause.
EVERY_RUDDER = (
    ("joint", "Coupling, or stock within the blade", "2.J.6.1.1"),
    ("neck", "Neck bearing", "2.J.7.4.4"),
    ("upper", "Upper bearing", "2.J.7.4.4"),
    ("rudder_body", "Rudder body", "2.J.7.1.2"),
    ("rudder_plating", "Rudder plating", "2.J.7.2.1"),
    ("stopper", "Rudder stopper", "2.J.9.1"),
    ("lock", "Rudder locking device", "2.J.9.2"),
)
PINTLE = (("pintle", "Pintle", "2.J.7.5.1"), ("pintle_bearing", "Pintle bearing", "2.J.7.4.4"))
BY_SUPPORT = {
    "spade": (),
    "trunk_spade": (("rudder_trunk", "Rudder trunk", "2.J.3.4"),),
    "sole_piece": (*PINTLE, ("sole_piece", "Sole piece, at its root", "2.J.4.1")),
    "semi_spade": (
        *PINTLE,
        ("rudder_horn", "Rudder horn", "2.J.5.2"),
        ("rudder_cut_out", "Rudder body at its cut-out", "2.J.7.1.4"),
    ),
}


def usual_members(yacht: Particulars) -> list[dict[str, Any]]:
    """One balanced spade rudder, with first guesses for the yard to replace."""
    L, B, sail = yacht.length_m, yacht.breadth_m, yacht.propulsion == "sail"
    height = round(min((0.08 if sail else 0.045) * L, 6), 2)
    chord = round(height / (2.5 if sail else 1.5), 2)
    rudder = STEEL | {
        "support": "spade",
        "section": "naca",
        "position": "outside_jet" if sail else "in_jet",
        "area_m2": round(height * chord, 2),
        "forward_area_m2": round(0.2 * height * chord, 2),
        "mean_height_m": height,
        "astern_speed_kn": 4,
        "tip_chord_m": round(0.8 * chord, 2),
        "root_chord_m": round(1.2 * chord, 2),
        "neck_m": 0.15,
        "bearing_distance_m": round(0.5 * height, 2),
    }
    blade = STEEL | {"material": "steel"}
    freeboard = round(min(max(yacht.depth_m - yacht.draught_m, 0.5), 12), 2)
    windage = {
        "freeboard_m": freeboard,
        "houses": f"{0.7 * B:.1f}x{1 if sail else 2.3}",
        "profile_area_m2": round(L * (freeboard + (0.4 if sail else 1.5))),
    }
    shroud = {"breaking_load_n": round(min(4000 * yacht.displacement_t, 10**7)), "hole_mm": 40}
    keel = {
        "keel_mass_t": round(min(0.3 * yacht.displacement_t, 500), 1),
        "lever_mm": 1500,
        "rows": "8x400/600",
        "yield_mpa": 450,
    }
    members: list[tuple[bool, str, str, dict[str, Any]]] = [
        (True, "Tank air pipes", "tank_air_pipe", {"diameter_mm": 50, "automatic_closure": True}),
        (sail, "Main shroud chainplate", "chainplate", STEEL | shroud | {"pin_mm": 39}),
        (sail, "Keel bolts", "keel_bolts", keel),
        (True, "Rudder", "rudder", rudder),
        (True, "Stock in the blade", "stock_extension", {}),
        (True, "Neck bearing", "rudder_bearing", {"position": "neck", "material": "hard_metal"}),
        (True, "Upper bearing", "rudder_bearing", {"position": "upper", "material": "hard_metal"}),
        (True, "Rudder body", "rudder_body", blade | {"access_opening": False}),
        (True, "Rudder plating", "rudder_plating", blade | {"spacing_mm": 350}),
        (True, "Rudder stopper", "rudder_stop", {"device": "stopper"}),
        (True, "Rudder lock", "rudder_stop", {"device": "lock"}),
        (True, "Bower anchors", "bower_anchors", windage | ({"rig_area_m2": L} if sail else {})),
        (True, "Anchor chains", "anchor_chain", {"grade": "K2"}),
    ]
    return [{"name": name, "kind": kind} | rest for fitted, name, kind, rest in members if fitted]


def _role(part: RudderPart) -> str:
    match part:
        case FlangeCoupling() | StockExtension() | ConeCoupling(joins="stock"):
            return "joint"
        case RudderBearing(position=position):
            return "pintle_bearing" if position == "pintle" else position
        case RudderStop(device=device):
            return device
        case SolePiece() if part.section_m not in (None, part.length_m):
            return "sole_piece_section"
    return part.kind


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    expected = [
        Lack("tank_air_pipe", "Air pipes of the tanks", "2.H.1.2.1"),
        Lack("rudder", "Rudder and its stock", "2.J.1.1.1"),
        Lack("bower_anchors", "Bower anchors", "2.K.3.1.1"),
        Lack("anchor_chain", "Anchor chains and their lockers", "2.K.4.1"),
    ]
    kinds = {member.kind for member in members}
    if yacht.propulsion == "sail" and yacht.ballast_keel:
        expected.append(Lack("keel_bolts", "Keel bolts, if the keel is bolted", "2.I.3.2.2"))
    if yacht.propulsion == "sail" and "chainplate_structure" not in kinds:
        expected.append(Lack("chainplate", "Chainplates", "2.I.2.1"))
    lacks = [lack for lack in expected if lack.key not in kinds]
    rudders = [member for member in members if isinstance(member, Rudder)]
    parts = [member for member in members if isinstance(member, RudderPart)]
    alone = len(rudders) == 1
    for n, rudder in enumerate(rudders, 1):
        names = {rudder.name, None} if alone else {rudder.name}
        roles = {_role(part) for part in parts if part.rudder in names}
        lacks += [
            Lack(f"rudder_{n}_{role}", title if alone else f"{title} ({rudder.name})", clause)
            for role, title, clause in (*EVERY_RUDDER, *BY_SUPPORT[rudder.support])
            if role not in roles
        ]
    return lacks
