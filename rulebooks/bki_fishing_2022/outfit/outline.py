"""The outfit that a vessel has: what a new design starts with, and what a design lacks."""

from collections.abc import Sequence
from typing import Any, TypeVar

from rulebooks.bki_fishing_2022.outfit import anchoring, closures, electrical, machinery
from rulebooks.bki_fishing_2022.vessel import Boat, Particulars
from rulebooks.inputs import AnyMember
from rulebooks.quantities import compare
from rulebooks.results import Lack

M = TypeVar("M")


def _needs_two_anchors(boat: Particulars, volume_m3: float) -> bool:
    Z = 0.6 * boat.length_m * boat.breadth_m * (boat.depth_m + boat.keel_depth_m / 6)
    heavy = boat.displacement_t >= anchoring.LIGHT_T
    return heavy and compare(Z + volume_m3 / 2, anchoring.ONE_ANCHOR_M3) > 0


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    """One shaft and a 24 V system, with first guesses for the yard to replace."""
    L, decked = boat.length_m, boat.decking == "decked"
    volume = round(0.25 * L * boat.breadth_m) if decked else 0
    houses = {"superstructure_volume_m3": volume}
    cable = houses | {"cable": "rope" if boat.displacement_t < anchoring.LIGHT_T else "chain"}
    power = {"power_kw": min(max(round(5 * boat.displacement_t), 10), 350)}
    drive = power | {"speed_rpm": 800}
    blades = {"material": "brass", "blades": 3, "blade_width_mm": round(10 * L)}
    bulwark = {"bulwark_length_m": round(0.7 * L, 1), "bulwark_height_m": 0.6}
    chargers = {"ventilation": "natural", "voltage_v": 24, "cells": 12, "charger_a": 40}
    lights = {"service": "navigation_light", "voltage_v": 24, "current_a": 1, "length_m": round(L)}
    members: list[tuple[bool, str, str, dict[str, Any]]] = [
        (True, "Bower anchor", "anchor", houses),
        (
            _needs_two_anchors(boat, volume),
            "Second anchor",
            "anchor",
            houses | {"position": "second"},
        ),
        (True, "Anchor cable", "anchor_cable", cable),
        (cable["cable"] == "chain", "Bitter end", "bitter_end", {}),
        (True, "Towing line", "towing_line", houses),
        (True, "Towing point", "towing_point", {}),
        (decked, "Access coaming", "coaming", {"opening": "direct_access"}),
        (decked, "Freeing ports", "freeing_ports", bulwark),
        (True, "Propeller shaft", "propeller_shaft", drive | {"material": "stainless_steel"}),
        (True, "Propeller", "propeller", drive | blades),
        (True, "Fuel tank fittings", "fuel_tank_fittings", {"filling": "open"}),
        (True, "Bilge system", "bilge_system", {}),
        (True, "Fire extinguishers", "extinguishers", power),
        (L >= machinery.FIRE_MAIN_FROM_M, "Fire hose", "fire_hose", {}),
        (True, "Service battery", "battery", {"essential_load_a": 10}),
        (True, "Battery ventilation", "battery_ventilation", chargers),
        (True, "Masthead light cable", "cable", lights),
    ]
    return [{"name": name, "kind": kind} | rest for fitted, name, kind, rest in members if fitted]


def _drives(members: Sequence[machinery.Driven]) -> set[tuple[float, float, bool]]:
    return {(one.power_kw, one.speed_rpm, one.twin) for one in members}


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    def every(kind: type[M]) -> list[M]:
        return [member for member in members if isinstance(member, kind)]

    anchors, undecked = every(anchoring.Anchor), boat.decking != "decked"
    positions = {anchor.position for anchor in anchors}
    volume = max((anchor.superstructure_volume_m3 for anchor in anchors), default=0)
    heaviest = max((anchor.mass_kg or 0 for anchor in anchors), default=0)
    chained = any(cable.cable == "chain" for cable in every(anchoring.AnchorCable))
    volumes = {m.superstructure_volume_m3 for m in members if isinstance(m, anchoring.Equipment)}
    shafts, screws = every(machinery.PropellerShaft), every(machinery.Propeller)
    propulsion_kw = max((drive.total_kw for drive in (*shafts, *screws)), default=0)
    expected: list[tuple[object, Lack]] = [
        ("first" in positions, Lack("anchor", "Anchor", "2.D.1.3.1")),
        (
            "second" in positions or not _needs_two_anchors(boat, volume),
            Lack("second_anchor", "Second anchor", "2.D.1.3.1"),
        ),
        (every(anchoring.AnchorCable), Lack("anchor_cable", "Anchor cable", "2.D.1.4.2.2")),
        (every(anchoring.TowingLine), Lack("towing_line", "Towing line", "2.D.1.4.1")),
        (
            len(volumes) <= 1,
            Lack("numeral", "Anchors, cables and lines for one volume of houses", "2.D.1.2.1"),
        ),
        (
            every(anchoring.BitterEnd) or not chained,
            Lack("bitter_end", "Bitter end of the anchor chain", "2.D.1.4.2.4"),
        ),
        (every(anchoring.TowingPoint), Lack("towing_point", "Towing point", "2.D.2.1.3")),
        (
            every(anchoring.Windlass) or heaviest <= anchoring.HEAVIEST_BY_HAND_KG,
            Lack("windlass", "Windlass, for an anchor over 50 kg", "2.D.1.5.2"),
        ),
        (every(closures.Coaming) or undecked, Lack("coamings", "Coamings of accesses", "2.E.5")),
        (
            every(closures.FreeingPorts) or undecked,
            Lack("freeing_ports", "Freeing ports, if there is a bulwark", "2.E.9.2"),
        ),
        (shafts, Lack("shaft", "Propeller shaft", "3.C.6.1")),
        (screws, Lack("propeller", "Propeller", "3.C.6.2")),
        (
            not (shafts and screws) or _drives(shafts) == _drives(screws),
            Lack("drive", "Shafts and propellers for the same power and speed", "3.C.6.1"),
        ),
        (every(machinery.FuelTankFittings), Lack("fuel", "Fuel tank fittings", "3.D.3.2.1")),
        (every(machinery.BilgeSystem), Lack("bilge", "Bilge pumps and pipes", "3.E.8.1.2")),
        (
            any(one.power_kw >= propulsion_kw for one in every(machinery.Extinguishers)),
            Lack("extinguishers", "Fire extinguishers for the engines' whole power", "3.F.2"),
        ),
        (
            every(machinery.FireHose) or boat.length_m < machinery.FIRE_MAIN_FROM_M,
            Lack("fire_hose", "Fire hose, from a length of 15 m", "3.F.1.7"),
        ),
        (every(electrical.Battery), Lack("battery", "Battery for essential consumers", "4.E.5.4")),
        (
            every(electrical.BatteryVentilation),
            Lack("battery_ventilation", "Ventilation of the batteries", "4.E.4.3"),
        ),
        (
            any(cable.service == "navigation_light" for cable in every(electrical.Cable)),
            Lack("light_cables", "Cables of the navigation lights", "4.F.4.4"),
        ),
    ]
    return [lack for present, lack in expected if not present]
