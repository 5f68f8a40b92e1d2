"""Section 1 and 2.A: what holds for a hull of either material."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulebooks.bki_fishing_2022.vessel import Boat, Particulars
from rulebooks.inputs import AnyMember
from rulebooks.procedure import read_clauses
from rulebooks.results import Lack

MEMBERS = ()
READINGS = ()
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES: dict[str, str] = {}


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    return []


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    return []
