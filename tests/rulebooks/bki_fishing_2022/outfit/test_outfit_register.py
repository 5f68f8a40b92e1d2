from itertools import product

import pytest

from rulebooks.bki_fishing_2022 import outfit
from rulebooks.engine import check
from rulebooks.forms import describe, summary
from rulebooks.problems import BadDesign

HOUSES = {"superstructure_volume_m3": 20}


def every_branch():
    for kind in outfit.MEMBERS:
        specs = [spec for spec in describe(kind) if spec.name not in ("name", "inland")]
        sizes = {s.name: s.minimum for s in specs if s.required and s.minimum is not None}
        lists = [
            [(spec.name, value) for value in spec.choices or (False, True)]
            for spec in specs
            if spec.type in ("choice", "flag")
        ]
        yield from ({"kind": kind.kind} | sizes | dict(way) for way in product(*lists))


def test_checks_cite_exactly_the_computed_clauses_and_every_reading(fitted):
    pair = [
        {"kind": "anchor", "position": at, "mass_kg": 30} | HOUSES for at in ("first", "second")
    ]
    designs = [
        fitted(*every_branch()),
        fitted(*every_branch(), category="I", displacement_t=1.2),
        fitted(*pair),
    ]
    results = [r for design in designs for r in check(design).results if "Member" in r.member]
    cited = {line.clause for result in results for line in (result, *result.steps)}
    computed = {clause.clause for clause in outfit.CLAUSES if clause.status == "computed"}
    assert {clause for clause in cited if clause and not clause.startswith("2.A")} == computed
    read = {reading.key for result in results for reading in result.readings}
    assert read == {reading.key for reading in outfit.READINGS}


def test_every_field_can_be_shown_on_a_form():
    for kind in outfit.MEMBERS:
        assert summary(kind)
        assert all(spec.description for spec in describe(kind))


@pytest.mark.parametrize("boat", [{}, {"hull_length_m": 20}, {"displacement_t": 1}])
def test_the_usual_outfit_leaves_nothing_lacking_and_each_item_is_missed(fitted, boat):
    design = fitted(*outfit.usual_members(fitted(**boat).vessel), **boat)
    assert outfit.lacking(design.vessel, design.members) == []
    for gone in design.members:
        rest = [member for member in design.members if member is not gone]
        assert outfit.lacking(design.vessel, rest), gone.name


@pytest.mark.parametrize(("mass", "lacks"), [(50, False), (51, True)])
def test_an_anchor_over_50_kg_needs_a_windlass(fitted, mass, lacks):
    design = fitted({"kind": "anchor", "mass_kg": mass} | HOUSES)
    keys = {lack.key for lack in outfit.lacking(design.vessel, design.members)}
    assert ("windlass" in keys) is lacks


@pytest.mark.parametrize(
    ("name", "change", "lack"),
    [
        ("Anchor cable", {"superstructure_volume_m3": 0}, "numeral"),
        ("Propeller shaft", {"power_kw": 20}, "drive"),
        ("Propeller", {"speed_rpm": 2000}, "drive"),
        ("Fire extinguishers", {"power_kw": 50}, "extinguishers"),
    ],
)
def test_no_item_is_sized_for_a_lesser_vessel_than_the_others(fitted, name, change, lack):
    usual = outfit.usual_members(fitted().vessel)
    design = fitted(*(one | change if one["name"] == name else one for one in usual))
    assert [one.key for one in outfit.lacking(design.vessel, design.members)] == [lack]


def test_the_six_cells_of_a_12_volt_battery_do_not_make_24_volts(fitted):
    space = {"kind": "battery_ventilation", "ventilation": "forced", "charger_a": 40}
    with pytest.raises(BadDesign, match="more than 6 cells can give"):
        fitted(space | {"voltage_v": 24, "cells": 6})
