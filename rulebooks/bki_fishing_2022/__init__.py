"""BKI Guidance for FRP and Wooden Fishing Vessels up to 24 m, consolidated edition 2022."""

from collections.abc import Sequence
from datetime import date
from types import ModuleType
from typing import Any

from rulebooks.bki_fishing_2022 import general, grp, outfit, stability, wood
from rulebooks.bki_fishing_2022.survey import FEATURES, NEW_CONSTRUCTION
from rulebooks.bki_fishing_2022.vessel import Boat, Particulars
from rulebooks.books import Book
from rulebooks.inputs import AnyMember
from rulebooks.results import Lack

# Each exports MEMBERS, READINGS, CLAUSES, FEATURES, usual_members and lacking.
PARTS: tuple[ModuleType, ...] = (
    # In the order in which a design lists their members.
    grp,
    wood,
    general,
    outfit,
    stability,
)


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    return [member for part in PARTS for member in part.usual_members(boat)]


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    return [lack for part in PARTS for lack in part.lacking(boat, members)]


BOOK = Book(
    id="bki-fishing-2022",
    title="BKI Guidance for FRP and Wooden Fishing Vessels up to 24 m, 2022",
    version="1",
    in_force_from=date(2022, 1, 1),
    particulars=Particulars,
    vessel=Boat,
    members=tuple(member for part in PARTS for member in part.MEMBERS),
    usual_members=usual_members,
    lacking=lacking,
    readings=tuple(reading for part in PARTS for reading in part.READINGS),
    clauses=tuple(clause for part in PARTS for clause in part.CLAUSES),
    features=FEATURES | {key: title for part in PARTS for key, title in part.FEATURES.items()},
    implied_features=frozenset(FEATURES),
    material_of=dict.fromkeys(grp.FEATURES, "grp") | dict.fromkeys(wood.FEATURES, "wood"),
    schemes=(NEW_CONSTRUCTION,),
)
