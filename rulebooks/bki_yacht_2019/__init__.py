"""BKI Rules for Yacht (Pt.3, Vol.IX), 2019: motor and sailing yachts of 24 m and over."""

from collections.abc import Sequence
from datetime import date
from types import ModuleType
from typing import Any

from rulebooks.bki_yacht_2019 import beyond, composite, general, metal, outfit, safety, stability
from rulebooks.bki_yacht_2019.general.scope import YachtInScope
from rulebooks.bki_yacht_2019.survey import FEATURES, SCHEMES
from rulebooks.bki_yacht_2019.vessel import Particulars, Yacht
from rulebooks.books import Book
from rulebooks.inputs import AnyMember
from rulebooks.procedure import place_in_book
from rulebooks.results import Lack

# Each exports MEMBERS, READINGS, CLAUSES, FEATURES, usual_members and lacking.
PARTS: tuple[ModuleType, ...] = (
    # In the order in which a design lists their members.
    metal,
    composite,
    beyond,
    general,
    outfit,
    safety,
    stability,
)


def usual_members(yacht: Particulars) -> list[dict[str, Any]]:
    return [member for part in PARTS for member in part.usual_members(yacht)]


def lacking(yacht: Yacht, members: Sequence[AnyMember]) -> list[Lack]:
    return [lack for part in PARTS for lack in part.lacking(yacht, members)]


BOOK = Book(
    id="bki-yacht-2019",
    title="BKI Rules for Yacht, 2019",
    version="2",
    in_force_from=date(2019, 7, 1),
    particulars=Particulars,
    vessel=YachtInScope,
    members=tuple(member for part in PARTS for member in part.MEMBERS),
    usual_members=usual_members,
    lacking=lacking,
    readings=tuple(reading for part in PARTS for reading in part.READINGS),
    clauses=tuple(sorted((one for part in PARTS for one in part.CLAUSES), key=place_in_book)),
    features=FEATURES | {key: title for part in PARTS for key, title in part.FEATURES.items()},
    implied_features=frozenset(FEATURES),
    material_of={
        **dict.fromkeys(metal.FEATURES, "metal"),
        "sandwich": "composite",
        "cold_moulded": "composite",
        "timber": "wood",
    },
    foreign_features=frozenset({"aluminium_parts", "composite_parts", "metal_structure"}),
    case_of={
        **{key: "hydraulics" for key in safety.FEATURES if key.startswith("hydraulic_")},
        "aviation_fuel": "helideck",
        "oxygen": "breathing_gases",
        "rudder_horn": "pintles",
        "single_strut": "propeller_brackets",
    },
    schemes=SCHEMES,
    library=composite.LIBRARY,
)
