"""Section 3 without stability: rails, fire, closures, hydraulics, helidecks and diving gases."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_yacht_2019.safety import (
    closures,
    divisions,
    double_bottom,
    fire_details,
    firefighting,
    helidecks,
    rails,
    systems,
)
from rulebooks.bki_yacht_2019.safety.readings import READINGS
from rulebooks.bki_yacht_2019.vessel import Particulars, Yacht
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

__all__ = ["READINGS"]

MEMBERS = (
    rails.GuardRail,
    divisions.FireDivision,
    divisions.MainZone,
    divisions.FireDuct,
    divisions.FireSleeve,
    fire_details.CombustibleDuct,
    fire_details.Lining,
    fire_details.EscapeRoute,
    fire_details.FireDetails,
    fire_details.FireEquipment,
    firefighting.FireMain,
    firefighting.AccommodationExtinguishers,
    firefighting.MachineryExtinguishers,
    closures.Coaming,
    closures.Closure,
    closures.VentilatorPlate,
    closures.Window,
    closures.Cockpit,
    closures.HoseSleeve,
    closures.FreeingPorts,
    closures.Subdivision,
    double_bottom.DoubleBottom,
    helidecks.Helideck,
    helidecks.HelideckOutfit,
    helidecks.HelideckLoads,
    helidecks.HelideckMember,
    helidecks.HelideckPlate,
    systems.HazardousSpace,
    systems.PressureTest,
    systems.DoorControl,
    systems.GasMarking,
)
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {
    "lifting_gear": "Cranes or davits",
    "sauna": "Sauna",
    "special_outfit": "Spaces of special outfit (3.B.3.9)",
    "open_flame": "Stoves or heaters that burn oil or gas",
    "sprinklers": "Sprinkler system",
    "garage": "Garage for cars or craft",
    "anti_heeling": "Anti-heeling tanks",
    "windows": "Windows, side scuttles or skylights",
    "cockpit": "Cockpit",
    "bulwarks": "Bulwarks that form wells",
    "hydraulics": "Hydraulic equipment of any kind",
    "hydraulic_covers": "Hydraulic hatch covers",
    "hydraulic_shell_doors": "Hydraulic shell doors or platforms",
    "hydraulic_bulkhead_doors": "Hydraulic watertight doors",
    "hydraulic_hoists": "Hydraulic lifts or hoists",
    "helideck": "Helicopter landing deck",
    "aviation_fuel": "Aviation fuel",
    "breathing_gases": "Breathing gas plant",
    "oxygen": "Oxygen or nitrox",
    "diving_systems": "Fixed diving systems or chambers",
}


def _may_exceed_a_zone(yacht: Particulars) -> bool:
    return yacht.has_fire_zones and yacht.hull_length_m > 40


def usual_members(yacht: Particulars) -> list[dict[str, Any]]:
    """With first guesses for the yard to replace."""
    power = {"power_kw": min(round(4 * yacht.displacement_t), 20_000), "oil_fired_boiler": False}
    engine_room = {
        "division": "bulkhead",
        "space": divisions.ENGINES,
        "other_space": divisions.ROOMS,
    }
    members: list[tuple[str, str, dict[str, Any]]] = [
        ("Guard rails", "guard_rail", {"build": "wires", "spacing_mm": 1500, "yield_mpa": 220}),
        ("Engine room fire bulkhead", "fire_division", engine_room),
        ("Fire pumps and hoses", "fire_main", {}),
        ("Accommodation extinguishers", "accommodation_extinguishers", {"deck_zones": 2}),
        ("Engine room extinguishers", "machinery_extinguishers", power),
        ("Main door sill", "coaming", {"opening": "door"}),
        ("Engine room ventilator", "coaming", {"opening": "machinery_vent"}),
        (
            "Ventilator coaming plate",
            "ventilator_plate",
            {"material": "steel", "opening_cm2": 1600},
        ),
        ("Main door", "closure", {"opening": "exposed_door"}),
        ("Watertight subdivision", "subdivision", {"bulb_m": 0}),
    ]
    if _may_exceed_a_zone(yacht):
        members.append(("Main fire zone", "main_fire_zone", {}))
    return [{"name": name, "kind": kind} | fields for name, kind, fields in members]


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    present = {member.kind for member in members}
    for member in members:
        if isinstance(member, closures.Coaming):
            present.add("ventilator" if member.opening.endswith("_vent") else "access")
        elif isinstance(member, divisions.FireDivision):
            engines = divisions.ENGINES in (member.space, member.other_space)
            present.add("engine_room_division" if engines else "")
    expected = [
        Lack("guard_rail", "Guard rails or bulwarks", "3.A.2.1"),
        Lack("engine_room_division", "Fire boundaries of the engine room", "3.B.2.1"),
        Lack("fire_main", "Fire pumps and hoses", "3.C.2.1"),
        Lack("accommodation_extinguishers", "Extinguishers of the accommodation", "3.C.2.3.2"),
        Lack("machinery_extinguishers", "Extinguishers of the engine room", "3.C.2.3.3"),
        Lack("access", "Coamings of doors and hatches", "3.D.2.5"),
        Lack("ventilator", "Coamings of ventilators", "3.D.2.5"),
        Lack("ventilator_plate", "Plating of ventilator coamings", "3.D.2.3.1"),
        Lack("closure", "Tightness of doors, hatches and other closures", "3.D.2.5"),
        Lack("subdivision", "Position and number of watertight bulkheads", "3.D.8.1.1"),
    ]
    if _may_exceed_a_zone(yacht):
        expected.append(Lack("main_fire_zone", "Main vertical fire zones", "3.B.3.3.1"))
    if any(isinstance(member, rails.GuardRail) and member.build == "bulwark" for member in members):
        expected.append(Lack("freeing_ports", "Freeing ports in the bulwark", "3.D.5.1"))
    if any(isinstance(member, helidecks.OfHelideck) for member in members):
        expected += [
            Lack("helideck", "Size and fire fighting of the helideck", "3.F.2.2"),
            Lack("helideck_loads", "Loads on the helideck", "3.F.3.1"),
            Lack("helideck_member", "Stresses under the helideck", "3.F.3.2.2"),
            Lack("helideck_plate", "Plating of the helideck", "3.F.3.2.3"),
        ]
    return [lack for lack in expected if lack.key not in present]
