"""What a book may ask of a boat besides her certificate: a notice, a hull number and labels."""

import re
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

from rulebooks.inputs import Input


@dataclass(frozen=True)
class NoticeOfBuild:
    """What a builder states before work starts, besides the particulars and the dates."""

    clause: str
    details: type[Input]


@dataclass(frozen=True)
class Code:
    """One part of a hull identification number."""

    pattern: str
    # What it must be, in words that follow "Give".
    form: str

    def read(self, text: str) -> str | None:
        # Only ASCII is folded, as "ß" would become two letters that nobody typed.
        code = text.strip().upper() if text.isascii() else ""
        return code if re.fullmatch(self.pattern, code) else None


@dataclass(frozen=True)
class HullNumbering:
    """The authority gives each builder a code, and the builder gives each hull a serial."""

    clause: str
    builder_code: Code
    serial: Code
    # From the builder's code, the serial, the start of construction and the model year.
    compose: Callable[[str, str, date, int], str]


class Capacity(Input):
    """The figures on a label, which the authority enters."""

    @abstractmethod
    def printed(self) -> dict[str, str]:
        """Each figure with its unit, under its heading."""


@dataclass(frozen=True)
class Label:
    title: str
    statement: str


@dataclass(frozen=True)
class Labelling:
    """The labels are issued together, so that they cannot state different figures."""

    clause: str
    capacity: type[Capacity]
    labels: tuple[Label, ...]
