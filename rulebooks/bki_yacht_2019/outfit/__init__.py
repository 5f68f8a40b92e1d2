"""2.H to 2.L: tanks, appendages, rudders, anchoring and masts, on a hull of any material."""

from pathlib import Path

from rulebooks.bki_yacht_2019.outfit import (
    anchor_parts,
    anchoring,
    appendages,
    blades,
    couplings,
    masts,
    rudders,
    supports,
    tanks,
)
from rulebooks.bki_yacht_2019.outfit.outline import lacking, usual_members
from rulebooks.bki_yacht_2019.outfit.readings import READINGS
from rulebooks.procedure import read_clauses

__all__ = ["READINGS", "lacking", "usual_members"]

MEMBERS = (
    tanks.TankSubdivision,
    tanks.SwashBulkhead,
    tanks.FuelOilWall,
    tanks.TankTest,
    tanks.TankHoldDown,
    tanks.DetachedTankPlate,
    tanks.DetachedTankStiffener,
    appendages.Chainplate,
    appendages.ChainplateStructure,
    appendages.KeelBolts,
    appendages.PropellerBracket,
    rudders.Rudder,
    rudders.TillerSquare,
    rudders.StockExtension,
    rudders.RudderTrunk,
    rudders.RudderStop,
    couplings.FlangeCoupling,
    couplings.ConeCoupling,
    supports.SolePiece,
    supports.RudderHorn,
    supports.HornFloor,
    supports.HornStiffness,
    supports.RudderBearing,
    supports.Pintle,
    blades.RudderBody,
    blades.RudderCutOut,
    blades.RudderPlating,
    anchoring.BowerAnchors,
    anchor_parts.AnchorParts,
    anchoring.AnchorChain,
    anchoring.SternAnchor,
    anchoring.Ropes,
    anchoring.Fastening,
    masts.StayedMast,
    masts.UnstayedMast,
)
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {
    "swash_bulkheads": "Swash bulkheads",
    "detached_tanks": "Detached tanks",
    "ballast_keel": "Ballast keel",
    "movable_keel": "Canting or lifting keel, or centreboard",
    "propeller_brackets": "Propeller brackets",
    "single_strut": "Propeller bracket with one strut",
    "pintles": "Rudder with a pintle",
    "rudder_horn": "Rudder horn",
    "rudder_flange": "Flanged rudder coupling",
    "rudder_cone": "Cone rudder coupling",
    "stabilizers": "Fin stabilizers",
    "signal_mast": "Signal or radar mast",
}
