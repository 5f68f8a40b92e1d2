"""2.F and 2.G: traditional wooden hulls, and metal yachts over 48 m."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_yacht_2019.beyond.scantlings import MINIMUM, LargeYachtPlate, WoodenMember
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = (LargeYachtPlate, WoodenMember)
READINGS = (MINIMUM,)
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES: dict[str, str] = {}

PLATES = {
    "bottom": "Least thickness of the bottom",
    "side": "Least thickness of the side",
    "strength_deck_midships": "Least thickness of the strength deck",
    "bulkhead": "Least thickness of bulkheads",
}


def usual_members(yacht: Yacht) -> list[dict[str, Any]]:
    if yacht.material == "wood":
        return [{"name": "Wooden hull", "kind": WoodenMember.kind}]
    if LargeYachtPlate.out_of_place(yacht):
        return []
    return [
        {"name": name, "kind": LargeYachtPlate.kind, "element": element, "exposure": "general"}
        for element, name in PLATES.items()
    ]


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    if yacht.material == "wood" and not any(isinstance(one, WoodenMember) for one in members):
        return [Lack("wooden_hull", "The wooden hull's scantlings", "2.F.2")]
    if LargeYachtPlate.out_of_place(yacht):
        return []
    given = {str(one.element) for one in members if isinstance(one, LargeYachtPlate)}
    return [
        Lack(f"large_{element}", name, "2.G.2.2.3")
        for element, name in PLATES.items()
        if element not in given
    ]
