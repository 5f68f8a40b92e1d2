"""2.D, 2.E.5 to 9, and Sections 3 and 4: equipment, closures, machinery and electrics."""

from pathlib import Path

from rulebooks.bki_fishing_2022.outfit import anchoring, closures, electrical, machinery
from rulebooks.bki_fishing_2022.outfit.outline import lacking, usual_members
from rulebooks.bki_fishing_2022.outfit.readings import READINGS
from rulebooks.procedure import read_clauses

__all__ = ["READINGS", "lacking", "usual_members"]

MEMBERS = (
    anchoring.Anchor,
    anchoring.AnchorCable,
    anchoring.TowingLine,
    anchoring.BitterEnd,
    anchoring.TowingPoint,
    anchoring.MooringLines,
    anchoring.Windlass,
    closures.Coaming,
    closures.Window,
    closures.Cockpit,
    closures.FreeingPorts,
    machinery.PropellerShaft,
    machinery.SternBearing,
    machinery.Propeller,
    machinery.FuelTankFittings,
    machinery.BilgeSystem,
    machinery.Extinguishers,
    machinery.FireHose,
    electrical.Battery,
    electrical.BatteryVentilation,
    electrical.Cable,
    electrical.Enclosure,
    electrical.EarthingPlate,
    electrical.LightningConductor,
)
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {
    "windlass": "Anchor windlass",
    "windows": "Windows, port lights or skylights",
    "cockpit": "Cockpit",
    "fire_main": "Water fire extinguishing installation",
    "lightning_conductor": "Lightning protection",
}

# For the book's yardstick: what is worse for being smaller, and for being larger.
SCANTLINGS = frozenset(
    {"mass_kg", "chain_mm", "rope_mm", "height_mm", "thickness_mm", "bearing_mm", "drains_cm2"}
    | {"area_m2", "area_mm2", "diameter_mm", "main_mm", "branch_mm", "duct_cm2"}
)
SPANS = frozenset({"bearing_spacing_mm", "bulwark_height_m", "bulwark_length_m"})
