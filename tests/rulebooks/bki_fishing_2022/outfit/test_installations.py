from math import pi, sqrt

import pytest

from rulebooks.mending import suggest

DRIVE = {"power_kw": 100, "speed_rpm": 800}
BLADES = DRIVE | {"blades": 3, "blade_width_mm": 150}
CHARGER = {"voltage_v": 25, "cells": 12}
LIGHT = {"service": "navigation_light", "voltage_v": 12, "current_a": 2, "length_m": 15}


def of_length(metres, **boat):
    return {"hull_length_m": metres, "waterline_length_m": metres} | boat


@pytest.mark.parametrize(
    ("material", "twin", "category", "k", "c", "stiffness"),
    [
        ("bare_steel", False, "III", 100, 1.2, 12_000),
        ("stainless_steel", True, "III", 90, 1.0, 12_000),
        ("bronze", True, "IV", 90, 0.8, 8000),
    ],
)
def test_shaft_and_bearing_spacing(needs, material, twin, category, k, c, stiffness):
    shaft = DRIVE | {"material": material, "twin": twin, "diameter_mm": 50, "flexible": True}
    assert needs("propeller_shaft", boat={"category": category}, **shaft) == {
        "diameter_mm": k * (c * 100 / 800) ** (1 / 3),
        "bearing_spacing_mm": stiffness * sqrt(50 / 800),
        "free_length_mm": 6000 * sqrt(50 / 800),
    }


@pytest.mark.parametrize(
    ("category", "power", "twin", "verdict"),
    [
        ("III", 399, False, "pass"),
        ("III", 400, False, "referred"),
        ("III", 200, True, "referred"),
        ("II", 100, False, "referred"),
    ],
)
def test_machinery_beyond_the_section_never_passes(judged, category, power, twin, verdict):
    shaft = {"material": "bronze", "diameter_mm": 200, "bearing_spacing_mm": 900, "twin": twin}
    found = judged(
        "propeller_shaft", boat={"category": category}, power_kw=power, speed_rpm=800, **shaft
    )
    assert {result.verdict for result in found.values()} == {verdict}


def test_a_stern_bearing(judged):
    found = judged("stern_bearing", lining="rubber", shaft_mm=50, speed_rpm=800, load_n=2000)
    assert found["length_mm"].required == pytest.approx(2000 / (0.2 * 50))
    speed = found["surface_speed_mps"]
    assert (speed.required, speed.offered) == (6, pytest.approx(pi * 0.05 * 800 / 60))


@pytest.mark.parametrize(
    ("material", "category", "k", "c"),
    [("brass", "III", 60, 1.2), ("aluminium", "V", 75, 0.8), ("synthetic", "IV", 120, 0.8)],
)
def test_propeller_blades(needs, material, category, k, c):
    found = needs("propeller", material=material, twin=True, boat={"category": category}, **BLADES)
    assert found == {"thickness_mm": k * sqrt(c * 100 * 1000 / (150 * 3 * 800))}


@pytest.mark.parametrize(("filling", "vent"), [("open", 10), ("fixed_connection", sqrt(1.25) * 50)])
def test_fuel_tank_fittings(needs, filling, vent):
    found = needs("fuel_tank_fittings", filling=filling, filling_mm=50)
    assert found == {"filling_mm": 40, "vent_mm": vent, "earth_wire_mm2": 4}


@pytest.mark.parametrize(
    ("length", "row"),
    [
        (7.9, (3, 5, 32, 32)),
        (8, (5, 6, 32, 32)),
        (10, (5, 7.5, 40, 40)),
        (15, (6, 9, 50, 40)),
        (24, (6, 10.5, 50, 40)),
    ],
)
def test_bilge_system(judged, length, row):
    found = judged("bilge_system", boat=of_length(length))
    assert tuple(result.required for result in found.values()) == row


def test_a_sheltered_boat_needs_no_power_pump(judged):
    assert "power_pump_m3h" not in judged("bilge_system", boat={"category": "IV"})


@pytest.mark.parametrize(
    ("power", "length", "cabins", "agent", "buckets"),
    [
        (50, 10, False, 2, 1),
        (51, 10, True, 4 + 2, 1),
        (100, 15, True, 4 + 4, 2),
        (101, 15.1, True, 6 + 8, 2),
        (300, 24, True, 8 + 12, 2),
    ],
)
def test_extinguishers(needs, power, length, cabins, agent, buckets):
    found = needs("extinguishers", power_kw=power, accommodation=cabins, boat=of_length(length))
    assert found == {"agent_kg": agent, "smallest_kg": 2, "largest_kg": 6, "buckets": buckets}


@pytest.mark.parametrize(("length", "hose"), [(18, 12), (24, 15)])
def test_fire_hose(needs, length, hose):
    found = needs("fire_hose", boat=of_length(length))
    assert found == {"hose_mm": 25, "nozzle_mm": 6, "length_m": hose, "greatest_length_m": 15}


def test_a_battery_lasts_eight_hours_and_charges_in_ten(needs):
    found = needs("battery", essential_load_a=12, capacity_ah=200)
    assert found == {"capacity_ah": 8 * 12, "charger_a": 0.8 * 200 / 10}


@pytest.mark.parametrize(("gassing", "current"), [(None, 40), (15, 15), (5, 40 / 4)])
def test_a_battery_fan(needs, gassing, current):
    fan = CHARGER | {"ventilation": "forced", "charger_a": 40, "gassing_a": gassing}
    assert needs("battery_ventilation", **fan) == {"air_m3h": 0.11 * current * 12}


@pytest.mark.parametrize(
    ("amperes", "sealed", "duct", "verdict"),
    [
        (39, False, 80, "pass"),
        (40, False, 120, "pass"),
        (119, True, 120, "pass"),
        (120, False, None, "fail"),
    ],
)
def test_natural_ventilation_ends_at_3000_watts(judged, amperes, sealed, duct, verdict):
    found = judged(
        "battery_ventilation", ventilation="natural", charger_a=amperes, sealed=sealed, **CHARGER
    )
    assert (found["duct_cm2"].required, found["charging_w"].verdict) == (duct, verdict)


@pytest.mark.parametrize(
    ("service", "area", "most"),
    [("navigation_light", 1.5, 5), ("power", 1.5, 7), ("control", 0.75, 7)],
)
def test_cable_section_and_voltage_drop(judged, service, area, most):
    found = judged("cable", area_mm2=2.5, feeder_drop_percent=1, **LIGHT | {"service": service})
    drop = found["voltage_drop_percent"]
    assert (found["area_mm2"].required, drop.required) == (area, most)
    assert drop.offered == pytest.approx(1 + 100 * (0.0225 * 30 / 2.5 * 2) / 12)


def test_a_thin_cable_and_a_light_anchor_are_mended(fitted):
    anchor = {"kind": "anchor", "superstructure_volume_m3": 20, "mass_kg": 18}
    design = fitted({"kind": "cable", "area_mm2": 1.5} | LIGHT, anchor)
    changes = [[mend.changes for mend in suggest(design, m.name)] for m in design.members]
    # 1.35 V·mm² over 5 % of 12 V is 2.25 mm².
    assert changes == [[{"area_mm2": 2.3}], [{"mass_kg": 21}]]


@pytest.mark.parametrize(("water", "verdict"), [(4, "fail"), (5, "pass"), (7, "referred")])
def test_equipment_on_deck_is_proof_against_jets(judged, water, verdict):
    found = judged("enclosure", location="open_deck", ip_solids=5, ip_water=water)
    assert [result.verdict for result in found.values()] == ["pass", verdict]


def test_earthing(needs):
    assert needs("earthing_plate") == {"area_m2": 0.25}
    found = needs("lightning_conductor")
    assert found == {"area_mm2": 70, "spike_mm": 12, "projection_mm": 300, "plate_m2": 0.25}
