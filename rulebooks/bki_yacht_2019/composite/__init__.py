"""2.E: hulls of fibre reinforced plastic or cold moulded wood."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_yacht_2019.composite import readings
from rulebooks.bki_yacht_2019.composite.details import CutOut, Taper
from rulebooks.bki_yacht_2019.composite.loading import Location
from rulebooks.bki_yacht_2019.composite.materials import Core, Ply
from rulebooks.bki_yacht_2019.composite.panels import Panel
from rulebooks.bki_yacht_2019.composite.stiffeners import Stiffener
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = (Panel, Stiffener, CutOut, Taper, Ply, Core)
LIBRARY = (Ply, Core)
READINGS = readings.READINGS
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {"sandwich": "Sandwich construction"}

# The panels that every hull has, with their clauses. The first three have stiffeners too.
PANELS: dict[Location, tuple[str, str]] = {
    "bottom": ("Bottom", "2.E.3.2"),
    "side": ("Side", "2.E.3.2"),
    "weather_deck": ("Weather deck", "2.E.3.3"),
    "collision_bulkhead": ("Collision bulkhead", "2.E.2.3.2"),
    "bulkhead": ("Stern tube bulkhead", "2.E.2.3.3"),
}
STIFFENED = tuple(PANELS)[:3]


def usual_members(yacht: Yacht) -> list[dict[str, Any]]:
    if yacht.material != "composite":
        return []
    sizes = {"spacing_mm": 800, "span_m": 2, "ends": "fixed"}
    panels = [
        {"name": name, "kind": Panel.kind, "location": location, **sizes}
        for location, (name, _) in _panels(yacht).items()
    ]
    stiffeners = [
        panel
        | {"name": f"{panel['name']} stiffener", "kind": Stiffener.kind, "panel": panel["name"]}
        | {"direction": "along", "shape": "hat"}
        for panel in panels
        if panel["location"] in STIFFENED
    ]
    return panels + stiffeners


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    if yacht.material != "composite":
        return []
    given = {(type(one), one.location) for one in members if isinstance(one, Panel | Stiffener)}
    panels = [
        Lack(f"composite_{location}", f"{name} panel", clause)
        for location, (name, clause) in _panels(yacht).items()
        if (Panel, location) not in given
    ]
    return panels + [
        Lack(f"composite_{location}_stiffener", f"{PANELS[location][0]} stiffener", "2.E.2.1.1")
        for location in STIFFENED
        if (Stiffener, location) not in given
    ]


def _panels(yacht: Yacht) -> dict[Location, tuple[str, str]]:
    if yacht.propulsion == "sail" and yacht.ballast_keel:
        return {"keel_area": ("Keel area", "2.E.3.2.3"), **PANELS}
    return PANELS
