"""2.B and 5.A: hulls of glass reinforced plastic."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.grp import beams, bonding, framing, laboratory, panels, stresses
from rulebooks.bki_fishing_2022.vessel import Boat, Particulars
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = (
    panels.Keel,
    panels.BottomShell,
    panels.SideShell,
    panels.Chine,
    panels.FinCover,
    framing.Floor,
    framing.Frame,
    framing.BottomLongitudinal,
    framing.SideLongitudinal,
    framing.WebFrame,
    panels.Bulkhead,
    beams.BulkheadStiffener,
    panels.PlywoodBulkhead,
    panels.IntegralTank,
    beams.IntegralTankStiffener,
    panels.WashPlate,
    panels.Deck,
    beams.DeckBeam,
    beams.DeckGirder,
    panels.DeckhousePanel,
    beams.DeckhouseStiffener,
    bonding.HatFlange,
    bonding.BondingAngle,
    bonding.PlywoodBonding,
    stresses.LaminateStress,
    laboratory.LaminateTest,
)
READINGS = readings.GRP
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {"spray_layup": "Spray lay-up", "integral_tanks": "Integral GRP tanks"}

# 2.A.2.1.1
COLLISION_BULKHEAD_M = 17


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    """A transversely framed hull, with first guesses for the yard to replace."""
    if boat.hull_material != "grp":
        return []
    B, H = boat.breadth_m, boat.depth_m
    spacing: dict[str, Any] = {"spacing_mm": 10 * round((350 + 5 * boat.length_m) / 10)}
    girder = {"spacing_mm": round(500 * B), "span_m": round(min(boat.length_m / 6, 3), 2)}
    bulkhead = spacing | {"head_m": H}
    members: list[tuple[str, str, dict[str, Any]]] = [
        ("Keel", "keel", {}),
        ("Bottom", "bottom_shell", spacing),
        ("Side", "side_shell", spacing),
        ("Floor", "floor", spacing | {"span_m": round(0.4 * B, 2)}),
        ("Frame", "frame", spacing | {"span_m": round(0.65 * H, 2)}),
        ("Collision bulkhead", "bulkhead", bulkhead | {"collision": True}),
        ("Engine room bulkhead", "bulkhead", bulkhead),
        (
            "Bulkhead stiffener",
            "bulkhead_stiffener",
            spacing | {"span_m": round(0.85 * H, 2), "head_m": 0},
        ),
    ]
    if boat.decking != "open":
        members += [
            ("Main deck", "deck", spacing),
            ("Deck beam", "deck_beam", spacing | {"span_m": round(B / 2, 2)}),
            ("Deck girder", "deck_girder", girder),
        ]
    return [{"name": name, "kind": kind} | fields for name, kind, fields in members]


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    if boat.hull_material != "grp":
        return []
    kinds = {member.kind for member in members}
    # Aft of 0.4 L the loads are lower, so a member there says nothing of the rest.
    fore = {
        m.kind for m in members if isinstance(m, panels.Shell | framing.Framing) and m.fore(boat)
    }
    webs = {m.area for m in members if isinstance(m, framing.WebFrame)}
    collision = any(m.collision for m in members if isinstance(m, panels.Bulkhead))
    weather = any(
        m.use == "weather" and m.house_height_m is None
        for m in members
        if isinstance(m, beams.DeckBeam)
    )
    undecked = boat.decking == "open"
    expected: list[tuple[object, Lack]] = [
        ("keel" in kinds, Lack("keel", "Keel", "2.B.6.2.4")),
        ("bottom_shell" in fore, Lack("bottom", "Bottom shell forward of 0.4 L", "2.B.6.2.1")),
        ("side_shell" in fore, Lack("side", "Side shell forward of 0.4 L", "2.B.6.2.1")),
        (
            fore & {"floor", "bottom_longitudinal"},
            Lack("floors", "Floors or bottom longitudinals forward of 0.4 L", "2.B.7.1.1"),
        ),
        (
            fore & {"frame", "side_longitudinal"},
            Lack("frames", "Frames or side longitudinals forward of 0.4 L", "2.B.7.1.1"),
        ),
        (
            "bottom" in webs or "bottom_longitudinal" not in kinds,
            Lack("bottom_webs", "Web frames for the bottom longitudinals", "2.B.7.3.2"),
        ),
        (
            "side" in webs or "side_longitudinal" not in kinds,
            Lack("side_webs", "Web frames for the side longitudinals", "2.B.7.3.2"),
        ),
        (
            collision or boat.length_m <= COLLISION_BULKHEAD_M,
            Lack("collision_bulkhead", "Collision bulkhead", "2.A.2.1.1"),
        ),
        (
            "bulkhead_stiffener" in kinds or "bulkhead" not in kinds,
            Lack("bulkhead_stiffeners", "Bulkhead stiffeners", "2.B.7.6.2"),
        ),
        (undecked or "deck" in kinds, Lack("deck", "Deck", "2.B.8.1.1")),
        (undecked or weather, Lack("deck_beams", "Weather deck beams", "2.B.8.2.1")),
    ]
    return [lack for present, lack in expected if not present]
