"""What a design shows that the yacht has, and so which clauses somebody must sign for."""

import pytest

from rulebooks.bki_yacht_2019 import BOOK
from rulebooks.engine import check
from tests.rulebooks.bki_yacht_2019.composite.test_yacht_composites import MAT

COMPOSITE = {"material": "composite", "yield_mpa": None}
STRAP = {"kind": "chainplate_structure", "material": "composite", "loading": "tension"}
STRAP |= {"breaking_load_n": 100_000, "strength_mpa": 800}
DIVISION = {"kind": "fire_division", "division": "bulkhead", "space": 3}


@pytest.mark.parametrize(
    ("member", "yacht", "features"),
    [
        (STRAP, {}, "composite_parts"),
        (STRAP, COMPOSITE, ""),
        (MAT | {"fibre": "wood"}, COMPOSITE, "cold_moulded"),
        (MAT, COMPOSITE | {"superstructure_alloy": "5083"}, "aluminium_parts metal_structure"),
        (DIVISION | {"other_space": 9}, {}, "special_outfit"),
        (DIVISION | {"other_space": 8}, {}, ""),
        ({"kind": "fire_details", "special_outfit_m2": 40}, {}, "special_outfit"),
        ({"kind": "fire_details", "oven_distance_mm": 500}, {}, "sauna"),
        ({"kind": "fire_details", "oven_shield_gap_mm": 30}, {}, "sauna"),
        ({"kind": "fire_details", "door_vent_m2": 0.04}, {}, ""),
        ({"kind": "fire_equipment", "flash_point_degc": 60}, {}, "open_flame"),
        ({"kind": "fire_equipment", "garage_surface_degc": 100}, {}, "garage"),
        ({"kind": "helideck_outfit", "fuel_vent_m": 3}, {}, "aviation_fuel helideck"),
        ({"kind": "helideck_outfit", "pump_room_opening_m": 3}, {}, "aviation_fuel helideck"),
        ({"kind": "coaming", "opening": "cockpit_hatch"}, {}, "cockpit"),
        ({"kind": "closure", "opening": "cockpit_hatch"}, {}, "cockpit"),
        ({"kind": "flooded_space", "space_use": "garage"}, {}, "damage_stability garage"),
    ],
)
def test_a_member_shows_what_the_yacht_has(fitted, member, yacht, features):
    assert check(fitted(member, **yacht)).features == features.split()


@pytest.mark.parametrize(
    ("listed", "feature"),
    [
        ("2.B.5.3", "transition_joints"),
        ("2.C.11", "metal"),
        ("2.D.4", "metal"),
        ("2.E.4", "composite"),
        ("2.G.2.2.3", "over_48m"),
    ],
)
def test_somebody_signs_that_no_structure_is_left_out_of_the_design(listed, feature):
    (clause,) = (each for each in BOOK.clauses if each.clause == f"{listed} listed")
    assert (clause.status, clause.feature) == ("checklist", feature)


def test_a_wider_feature_is_one_that_can_be_chosen_and_has_none_above_it():
    assert {*BOOK.case_of, *BOOK.case_of.values()} <= set(BOOK.features) - BOOK.implied_features
    assert not set(BOOK.case_of) & set(BOOK.case_of.values())
