"""Doubtful prints in a rule text, and how each is read."""

from dataclasses import dataclass
from enum import StrEnum


class Doubt(StrEnum):
    CORRECTED = "corrected"  # the print cannot be right, and the text shows what is
    INTERPRETED = "interpreted"  # the text leaves the method open
    TWO_READINGS = "two_readings"  # either could be meant
    GONE = "gone"  # the figure is not in the text


@dataclass(frozen=True)
class Option:
    """One of two readings. Its key is stored when a society adopts it, so it never changes."""

    key: str
    label: str
    value: float


@dataclass(frozen=True, eq=False)
class Reading:
    """Its key is stored in runs and adoptions, so it never changes."""

    key: str
    clause: str
    doubt: Doubt
    note: str
    options: tuple[Option, ...] = ()
