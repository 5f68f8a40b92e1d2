"""Section 1 and 2.A: what holds for a hull of either material."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.general import appendages, rudders, steering, tanks
from rulebooks.bki_fishing_2022.general.metals import ORDINARY_STEEL
from rulebooks.bki_fishing_2022.vessel import Boat, Particulars
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = (
    rudders.Rudder,
    steering.RudderCoupling,
    steering.RudderCone,
    steering.SolePiece,
    steering.RudderBearing,
    steering.RudderTube,
    steering.Tiller,
    steering.EmergencyTiller,
    steering.SteeringCable,
    appendages.DoubleArmBracket,
    appendages.SingleArmBracket,
    appendages.KeelBolts,
    tanks.TankPlate,
    tanks.TankStiffener,
    tanks.TankTest,
    tanks.TankSpace,
    tanks.TankCover,
)
READINGS = readings.GENERAL
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {"propeller_brackets": "Propeller brackets", "ballast": "Fixed ballast"}


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    """A balanced spade rudder, with first guesses for the yard to replace."""
    height = round(0.055 * boat.length_m, 2)
    chord = round(height / 1.5, 2)
    blade = {
        "support": "spade",
        "area_m2": round(height * chord, 3),
        "mean_height_m": height,
        "centre_m": round(0.33 * chord, 3),
        "axis_m": round(0.2 * chord, 3),
        "bending_arm_m": round(0.55 * height, 2),
    }
    bearing = {"material": "bronze", "distance_m": 0.6, "arm_m": blade["bending_arm_m"]}
    lower = bearing | {"position": "lower", "diameter_mm": round(7 * boat.length_m)}
    upper = bearing | {"position": "upper", "diameter_mm": round(5 * boat.length_m)}
    members: list[tuple[str, str, dict[str, Any]]] = [
        ("Rudder", "rudder", blade | ORDINARY_STEEL),
        ("Lower rudder bearing", "rudder_bearing", lower),
        ("Upper rudder bearing", "rudder_bearing", upper),
        ("Tiller", "tiller", {"radius_m": 0.3} | ORDINARY_STEEL),
        ("Emergency tiller", "emergency_tiller", {"radius_m": 1.2} | ORDINARY_STEEL),
    ]
    return [{"name": name, "kind": kind} | fields for name, kind, fields in members]


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    kinds = {member.kind for member in members}
    bearings = {m.position for m in members if isinstance(m, steering.RudderBearing)}
    expected = [
        ("rudder" in kinds, Lack("rudder", "Rudder and its stock", "2.A.3.3.1")),
        (len(bearings) == 2, Lack("rudder_bearings", "Both rudder bearings", "2.A.3.3.6")),
        ("tiller" in kinds, Lack("tiller", "Tiller or quadrant", "2.A.3.4")),
        ("emergency_tiller" in kinds, Lack("emergency_tiller", "Emergency tiller", "2.A.3.6")),
    ]
    return [lack for present, lack in expected if not present]
