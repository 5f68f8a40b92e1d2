"""A rule book is all that differs between kinds of vessel. Books are found by entry point."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cache, cached_property
from importlib.metadata import entry_points
from typing import Any

from rulebooks.inputs import AnyMember, Vessel
from rulebooks.procedure import Clause, Scheme
from rulebooks.readings import Reading
from rulebooks.results import Lack


@dataclass(frozen=True)
class Book:
    id: str
    title: str
    # Recorded in every run. Raise it when a formula, a table or a reading changes.
    version: str
    in_force_from: date
    # What an application states and a certificate prints; `vessel` extends it for the checks.
    particulars: type[Vessel]
    vessel: type[Vessel]
    members: tuple[type[AnyMember], ...]
    # The members that a new design starts with, as they stand in a design file.
    usual_members: Callable[[Any], list[dict[str, Any]]]
    # The members that such a vessel must have, and that a design does not.
    lacking: Callable[[Any, Sequence[AnyMember]], list[Lack]]
    readings: tuple[Reading, ...]
    clauses: tuple[Clause, ...]
    # What a vessel may have that brings further documents and clauses, by key.
    features: Mapping[str, str]
    schemes: tuple[Scheme, ...]
    # The features that only the particulars decide, through `Vessel.features`.
    implied_features: frozenset[str] = frozenset()
    # For a feature that goes with one hull material, the implied feature that is that material.
    material_of: Mapping[str, str] = field(default_factory=dict, hash=False)
    # The features for a part of another material than the hull's, which few vessels have.
    foreign_features: frozenset[str] = frozenset()
    # For a feature that is a case of a wider one, the wider one, which it brings with it.
    case_of: Mapping[str, str] = field(default_factory=dict, hash=False)
    # The kinds of member that a yard keeps in its material library, and copies into designs.
    library: tuple[type[AnyMember], ...] = ()
    # The book that a form offers first.
    is_default: bool = False

    @cached_property
    def kinds(self) -> dict[str, type[AnyMember]]:
        return {member.kind: member for member in self.members}

    @property
    def takes_offsets(self) -> bool:
        return "offsets" in self.vessel.model_fields

    def with_wider(self, features: Collection[str]) -> set[str]:
        return {*features, *(self.case_of[key] for key in features if key in self.case_of)}

    def clauses_for(self, features: Collection[str]) -> list[Clause]:
        """Those that may apply to a design with these features. A feature that is chosen on the
        application may be there unseen, unless it goes with another material."""
        lacked = set(self.implied_features | self.foreign_features).difference(features)
        lacked |= {key for key, material in self.material_of.items() if material in lacked}
        lacked.difference_update(features)
        return [clause for clause in self.clauses if clause.feature not in lacked]

    def scheme(self, key: str) -> Scheme | None:
        return next((scheme for scheme in self.schemes if scheme.key == key), None)

    def particulars_for(self, scheme: Scheme) -> type[Vessel]:
        return scheme.yard_particulars if scheme.subject == "yard" else self.particulars

    def reading(self, key: str) -> Reading | None:
        return next((reading for reading in self.readings if reading.key == key), None)


@cache
def installed() -> dict[str, Book]:
    """Every book by id, the default first."""
    found: list[Book] = [point.load() for point in entry_points(group="keelmark.rulebooks")]
    return {
        book.id: book for book in sorted(found, key=lambda book: (not book.is_default, book.id))
    }
