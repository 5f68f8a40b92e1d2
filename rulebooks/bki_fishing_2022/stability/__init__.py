"""2.E.1 to 2.E.4: stability and buoyancy."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_fishing_2022.stability import readings
from rulebooks.bki_fishing_2022.stability.criteria import (
    IncliningTest,
    LoadingCondition,
    ReserveBuoyancy,
)
from rulebooks.bki_fishing_2022.vessel import Boat, Particulars
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = (LoadingCondition, ReserveBuoyancy, IncliningTest)
READINGS = readings.READINGS
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {"buoyancy_chambers": "Buoyancy chambers"}

# 2.E.2
CONDITIONS = {
    "departure": "Departure for the grounds",
    "leaving_grounds": "Leaving the grounds, full catch",
    "arrival_full": "Arrival with a full catch",
    "arrival_light": "Arrival with a light catch",
}


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    members = [
        {"name": name, "kind": LoadingCondition.kind, "loading": loading}
        for loading, name in CONDITIONS.items()
    ]
    if boat.decking != "decked":
        members.append({"name": "Reserve buoyancy", "kind": ReserveBuoyancy.kind})
    return members


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    given = {member.loading for member in members if isinstance(member, LoadingCondition)}
    lacks = [
        Lack(f"stability_{loading}", f"Stability: {name.lower()}", "2.E.2")
        for loading, name in CONDITIONS.items()
        if loading not in given
    ]
    if boat.decking != "decked" and not any(isinstance(m, ReserveBuoyancy) for m in members):
        lacks.append(Lack("reserve_buoyancy", "Reserve buoyancy when swamped", "2.E.3.1"))
    return lacks
