"""The base of every book's vessel and members."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, TypeVar

from pydantic import BaseModel, ConfigDict

from rulebooks.fields import Name
from rulebooks.results import Claim

if TYPE_CHECKING:
    from rulebooks.laminates import Schedule
    from rulebooks.profiles import Section
    from rulebooks.sheet import Sheet

# The parts of a schematic midship section.
Zone = Literal[
    "keel",
    "bottom",
    "side",
    "deck",
    "inner_bottom",
    "floor",
    "frame",
    "beam",
    "centre_girder",
    "side_girder",
    "bottom_longitudinal",
    "side_longitudinal",
    "deck_girder",
    "pillar",
    "superstructure",
]


class Misfit(ValueError):
    """A value that is possible in itself, but not beside the others. It names its field."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


class Input(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    def refuse_both(self, field: str, *others: str) -> None:
        """Raise Misfit if a field is given beside one that it stands in for."""
        if getattr(self, field) is not None:
            for other in others:
                if getattr(self, other) is not None:
                    raise Misfit(field, f"give either {field} or {other}, not both")


class Vessel(Input):
    name: Name

    def check(self, sheet: Sheet) -> None:
        """Write the requirements that hold for the vessel as a whole."""

    def features(self) -> set[str]:
        """The book's features that follow from the particulars, so that nobody chooses them."""
        return set()

    def features_shown(self, members: Sequence[AnyMember]) -> set[str]:
        """The features that the rest of the design shows, and an application may have left out."""
        return {feature for member in members for feature in member.features()}

    def notation(self) -> str:
        """The part of the class notation that follows from the particulars."""
        return ""

    def restrictions(self) -> str:
        """The limits on service that follow from the particulars, for a certificate to state."""
        return ""

    def claims(self) -> list[Claim]:
        return []


V = TypeVar("V", bound=Vessel)


class Member(Input, Generic[V]):
    """A part of the structure. A book has one subclass for each `kind`."""

    kind: ClassVar[str]

    name: Name

    @abstractmethod
    def check(self, vessel: V, sheet: Sheet, /) -> None:
        """Write this member's requirements on the sheet."""

    @classmethod
    def out_of_place(cls, vessel: V, /) -> str:
        """Why no member of this kind can be on the vessel, such as a plank on a GRP hull."""
        return ""

    def fit(self, vessel: V, /) -> None:
        """Raise Misfit if the member cannot be on this vessel, such as forward of its bow."""

    def features(self) -> set[str]:
        """The book's features that this member shows the vessel to have."""
        return set()

    def claims(self) -> list[Claim]:
        return []

    def shapes(self) -> dict[str, Schedule | Section]:
        """The laminates and profiles to draw, by label."""
        return {}

    def zone(self) -> Zone | None:
        """Where the member lies in a midship section, if it shows in one."""
        return None


AnyMember = Member[Any]
