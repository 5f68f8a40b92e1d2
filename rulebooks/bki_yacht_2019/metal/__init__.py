"""2.B to 2.D: hulls of steel and aluminium, up to 48 m."""

from pathlib import Path

from rulebooks.bki_yacht_2019.metal import (
    arrangement,
    buckling,
    details,
    plating,
    seatings,
    stiffeners,
    working,
)
from rulebooks.bki_yacht_2019.metal.flanges import GirderFlange
from rulebooks.bki_yacht_2019.metal.grades import SteelGrade
from rulebooks.bki_yacht_2019.metal.outline import lacking, usual_members
from rulebooks.bki_yacht_2019.metal.pillars import Pillar
from rulebooks.bki_yacht_2019.metal.readings import READINGS
from rulebooks.bki_yacht_2019.metal.stiffener_buckling import StiffenerBuckling
from rulebooks.procedure import read_clauses

__all__ = ["CLAUSES", "FEATURES", "MEMBERS", "READINGS", "lacking", "usual_members"]

MEMBERS = (
    plating.PlateKeel,
    plating.BarKeel,
    plating.BottomShell,
    plating.SideShell,
    plating.InsertPlate,
    plating.Deck,
    plating.Wall,
    plating.Bulkhead,
    plating.TankPlate,
    stiffeners.HullStiffener,
    stiffeners.DeckStiffener,
    stiffeners.WallStiffener,
    stiffeners.BulkheadStiffener,
    stiffeners.TankStiffener,
    details.Bracket,
    Pillar,
    seatings.EngineSeating,
    seatings.GearSeating,
    seatings.EngineFloor,
    seatings.WindlassSeating,
    buckling.PlateBuckling,
    buckling.CurvedPlateBuckling,
    StiffenerBuckling,
    GirderFlange,
    details.AnalysedMember,
    details.Notch,
    details.RoundOpening,
    details.HatchCorner,
    details.TransitionJoint,
    SteelGrade,
    arrangement.Cantilever,
    arrangement.LighteningHole,
    arrangement.HouseGirder,
    arrangement.BarredRange,
    working.ColdBend,
    working.ConvertedScantling,
    working.HullProtection,
)
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {
    "transition_joints": "Transition joints between steel and aluminium",
    "riveting": "Riveted structure",
    "side_doors": "Doors in the side shell",
}
