"""Sizes the rudder, ground tackle and safety outfit of the demo's yachts."""

import math

from keelmark.demo.voyage import Content
from rulebooks import engine
from rulebooks.designs import parse_design

# What the yard chooses for itself, by member.
CHOICES: dict[str, Content] = {
    "Main shroud chainplate": {"thickness_mm": 50},
    "Bower anchors": {"anchors": 2, "pattern": "high_holding"},
    "Guard rails": {"height_mm": 1000, "top_wire_mm": 10, "lower_wire_mm": 8},
    "Engine room fire bulkhead": {"rating": "A-60"},
    "Fire pumps and hoses": {"pumps": 2, "nozzle_mm": 9},
    "Engine room extinguishers": {"fixed_systems": 1},
    "Main door sill": {"height_mm": 600},
    "Main door": {"tightness": "weathertight"},
    "Engine room ventilator": {"height_mm": 900},
}


def fit_out(content: Content) -> None:
    """Enter what no single limit decides. The rest can then be offered as required."""
    vessel = content["vessel"]
    vessel.setdefault("full_draught_m", vessel["draught_m"] + 0.2)
    members = {member["name"]: member for member in content["members"]}
    for name in CHOICES.keys() & members.keys():
        members[name] |= CHOICES[name]

    results = engine.check(parse_design(content)).results
    required = {(result.member, result.quantity): result.required or 0 for result in results}
    stock = required["Rudder", "neck_mm"]
    for name in ("Neck bearing", "Upper bearing"):
        side = max(1.2 * stock, math.sqrt(required[name, "surface_mm2"]))
        size = 10 * math.ceil(side / 10)
        members[name] |= {"diameter_mm": size, "bearing_height_mm": size}
    # Room for the bending and the shear that meet at the blade's top.
    members["Rudder body"]["shear_area_mm2"] = round(3 * required["Rudder body", "shear_area_mm2"])
