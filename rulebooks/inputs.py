"""The base of every book's vessel and members."""

from __future__ import annotations

from abc import abstractmethod
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from pydantic import BaseModel, ConfigDict

from rulebooks.fields import Name
from rulebooks.results import Claim

if TYPE_CHECKING:
    from rulebooks.sheet import Sheet


class Misfit(ValueError):
    """A value that is possible in itself, but not beside the others. It names its field."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


class Input(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Vessel(Input):
    name: Name

    def check(self, sheet: Sheet) -> None:
        """Write the requirements that hold for the vessel as a whole."""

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

    def fit(self, vessel: V, /) -> None:
        """Raise Misfit if the member cannot be on this vessel, such as forward of its bow."""

    def features(self) -> set[str]:
        """The book's features that this member shows the vessel to have."""
        return set()

    def claims(self) -> list[Claim]:
        return []


AnyMember = Member[Any]
