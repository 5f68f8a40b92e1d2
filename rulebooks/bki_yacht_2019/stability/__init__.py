"""3.D.7, 3.D.8.3 and 3.D.9: intact and damage stability."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_yacht_2019.stability import readings
from rulebooks.bki_yacht_2019.stability.damage import DamageCase, FloodedSpace
from rulebooks.bki_yacht_2019.stability.intact import IncliningTest, LoadingCondition
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = (LoadingCondition, IncliningTest, DamageCase, FloodedSpace)
READINGS = readings.READINGS
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {
    "damage_stability": "A damage stability calculation",
    "buoyancy_foam": "Foam for buoyancy in void spaces",
}

CONDITIONS = {
    "motor": {"departure": "Fully loaded departure", "arrival": "Fully loaded arrival"},
    "sail": {
        "all_sails": "All sails set",
        "half_sails": "Half the sail area",
        "storm_sails": "Storm sails",
        "sails_struck": "Sails struck",
    },
}
DAMAGES = {1: "One compartment flooded", 2: "Two compartments flooded"}


def usual_members(yacht: Yacht) -> list[dict[str, Any]]:
    intact = [
        {"name": name, "kind": LoadingCondition.kind, "loading": loading}
        for loading, name in CONDITIONS[yacht.propulsion].items()
    ]
    return intact + [
        {"name": DAMAGES[n], "kind": DamageCase.kind, "compartments": n, "cross_flooding": "none"}
        for n in _compartments(yacht)
    ]


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    loadings = {one.loading for one in members if isinstance(one, LoadingCondition)}
    clause = "3.D.7.2.2.2" if yacht.propulsion == "motor" else "3.D.7.2.3.3"
    damages = {
        one.compartments for one in members if isinstance(one, DamageCase) and not one.lesser_extent
    }
    return [
        Lack(f"stability_{loading}", f"Stability: {name.lower()}", clause)
        for loading, name in CONDITIONS[yacht.propulsion].items()
        if loading not in loadings
    ] + [
        Lack(f"damage_{n}", f"Damage stability: {DAMAGES[n].lower()}", "3.D.8.3.1")
        for n in _compartments(yacht)
        if n not in damages
    ]


def _compartments(yacht: Yacht) -> list[int]:
    """3.D.8.3.1."""
    return [n for n, over_m in ((1, 48), (2, 85)) if yacht.length_m > over_m]
