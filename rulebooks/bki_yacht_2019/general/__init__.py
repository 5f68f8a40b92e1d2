"""Section 1, 2.A, 2.B and the loads of 2.D.3: what holds for a hull of any material."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_yacht_2019 import readings
from rulebooks.bki_yacht_2019.general import ambient, machinery, selection
from rulebooks.bki_yacht_2019.vessel import Particulars, Yacht
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = (
    machinery.BilgeMain,
    machinery.BilgeBranch,
    machinery.TankAirPipe,
    ambient.RatedEquipment,
    selection.Forging,
    selection.StainlessSteel,
    selection.SolidTimber,
    selection.Plywood,
    selection.TimberCut,
)
READINGS = (readings.MACHINERY_TRIM, *readings.MATERIALS, *readings.LOADS)
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {
    "ice": "Strengthening for ice",
    "bow_thruster": "Bow thruster",
    "cold_moulded": "Cold moulded wood",
    "timber": "Parts of timber or plywood",
    "aluminium_parts": "Aluminium superstructure or other parts, on another hull",
    "composite_parts": "Composite superstructure or other structure, on another hull",
    "metal_structure": "Metal superstructure, frames or pillars, on a composite or wooden hull",
}


def usual_members(yacht: Particulars) -> list[dict[str, Any]]:
    engine_room = {"compartment_length_m": round(0.2 * yacht.length_m, 1)}
    return [
        {"name": "Bilge main", "kind": "bilge_main"},
        {"name": "Engine room bilge branch", "kind": "bilge_branch"} | engine_room,
    ]


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    kinds = {member.kind for member in members}
    expected = [
        Lack("bilge_main", "Main bilge pipe", "1.C.7.6.1.1"),
        Lack("bilge_branch", "Branch bilge pipes", "1.C.7.6.1.2"),
    ]
    return [lack for lack in expected if lack.key not in kinds]
