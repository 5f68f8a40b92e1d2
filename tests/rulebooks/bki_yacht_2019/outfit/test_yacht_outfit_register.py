from itertools import product

import pytest

from rulebooks.bki_yacht_2019 import BOOK, outfit, safety
from rulebooks.engine import check
from rulebooks.forms import describe, summary

STEEL = {"yield_mpa": 355, "tensile_mpa": 490}
RUDDER = STEEL | {
    "kind": "rudder",
    "section": "naca",
    "position": "in_jet",
    "area_m2": 2,
    "forward_area_m2": 0.9,
    "mean_height_m": 2,
    "astern_speed_kn": 8,
    "centre_m": 1,
    "pintle_m": 2,
    "horn_depth_m": 1,
    "bore_mm": 20,
}
RUDDERS = [RUDDER | {"name": s, "support": s} for s in ("spade", "sole_piece", "semi_spade")]
# Beside the least value of each required field.
FIELDS = {
    "bower_anchors": {"houses": "30x6 + 30x6 + 30x6", "heavier_mass_kg": 4000},
    "keel_bolts": {"rows": "300/400"},
    "rudder_cone": {"large_mm": 20, "gudgeon_mm": 30, "bar_mm2": 50},
    "rudder_body": STEEL,
    "horn_stiffness": {"depth_m": 1, "upper_bearing_m": 0.5},
    "pressure_test": {"cylinder_mm": 100},
    "ropes": {"count": 9},
    "rudder_horn": {"web_modulus_cm3": 100},
    "double_bottom": {"frame_line": "0 0; 4 2", "sump_height_mm": 500},
    "subdivision": {"bulb_m": 1},
    "fire_division": {"space": 3, "other_space": 3},
    "helideck_loads": {"x_m": 5},
    "helideck_plate": {"x_m": 5},
}


def every_branch(*kinds):
    for kind in kinds:
        specs = describe(kind)
        sizes = {s.name: s.minimum for s in specs if s.required and s.minimum is not None}
        lists = [
            [(spec.name, value) for value in spec.choices or (False, True)]
            for spec in specs
            if spec.type in ("choice", "flag") and spec.name != "rating"
        ]
        if "rudder" in kind.model_fields:
            lists.append([("rudder", rudder["name"]) for rudder in RUDDERS])
        base = {"kind": kind.kind} | sizes | FIELDS.get(kind.kind, {})
        yield from (base | dict(way) for way in product(*lists))


def test_checks_cite_exactly_the_computed_clauses_and_every_reading(fitted):
    kinds = [kind for kind in outfit.MEMBERS + safety.MEMBERS if kind.kind != "rudder"]
    bowers = list(every_branch(BOOK.kinds["bower_anchors"]))
    rest = [m for m in every_branch(*kinds) if m["kind"] != "bower_anchors"]
    sleeves = [
        {"kind": "fire_sleeve", "division": division, size: value}
        for division, (size, value) in product("AB", (("pipe_mm", 50), ("duct_m2", 0.1)))
    ]
    lone = [m | {"heavier_mass_kg": None} for m in bowers]
    pipe = {"kind": "tank_air_pipe", "diameter_mm": 20}
    tackle = [m for m in rest if m["kind"] in ("anchor_chain", "ropes")]
    by_size = ("guard_rail", "fire_division", "fire_main", "machinery_extinguishers")
    by_size += ("escape_route",)
    designs = [
        fitted(*rest, *RUDDERS, *sleeves, pipe, bowers[0] | {"profile_area_m2": 1000}),
        fitted(*tackle, bowers[0] | {"profile_area_m2": 2000}),
        fitted(*lone, service="L"),
        fitted(*lone, service="T"),
        fitted(*(m for m in rest if m["kind"] in by_size), length_m=60),
    ]
    results = [result for design in designs for result in check(design).results]
    lines = [line for result in results for line in (result, *result.steps)]
    ours = ("2.H", "2.I", "2.J", "2.K", "2.L", "3.")
    cited = {line.clause for line in lines if line.clause.startswith(ours)}
    register = outfit.CLAUSES + safety.CLAUSES
    referred = {clause.clause for clause in register if clause.status == "referred"}
    assert cited - referred == {clause.clause for clause in register if clause.status == "computed"}
    read = {reading.key for result in results for reading in result.readings}
    assert {reading.key for reading in outfit.READINGS + safety.READINGS} - read == set()


def test_the_register_names_known_features_and_milestones():
    milestones = {milestone.key for scheme in BOOK.schemes for milestone in scheme.milestones}
    for clause in outfit.CLAUSES + safety.CLAUSES:
        assert clause.feature in {"", *BOOK.features}, clause
        assert clause.milestone in {"", *milestones}, clause


def test_every_field_can_be_shown_on_a_form():
    for kind in outfit.MEMBERS + safety.MEMBERS:
        assert summary(kind)
        assert all(spec.description for spec in describe(kind))


@pytest.mark.parametrize("part", [outfit, safety])
@pytest.mark.parametrize("yacht", [{"propulsion": "sail"}, {"length_m": 60}])
def test_the_usual_members_leave_nothing_lacking_and_each_is_missed(fitted, part, yacht):
    design = fitted(*part.usual_members(fitted(**yacht).vessel), **yacht)
    assert part.lacking(design.vessel, design.members) == []
    for gone in design.members:
        rest = [member for member in design.members if member is not gone]
        assert part.lacking(design.vessel, rest), gone.name


def test_each_rudder_needs_its_own_parts(fitted):
    design = fitted(*RUDDERS, {"kind": "stock_extension", "rudder": "spade"})
    keys = {lack.key for lack in outfit.lacking(design.vessel, design.members)}
    assert {"rudder_2_joint", "rudder_2_sole_piece", "rudder_3_rudder_horn"} <= keys
    assert not {"rudder_1_joint", "rudder_1_pintle"} & keys
