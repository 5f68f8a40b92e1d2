"""What the heads of a designer's table of offsets mean."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

from infrastructure.spreadsheets.cells import Raw

Axis = Literal["x", "y", "z"]
METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001}

_UNIT = re.compile(r"(?<![a-z])(mm|cm|m)(?![a-z])")
_AXES: dict[Axis, str] = {
    "x": r"x|position|distance|long(?:itudinal)?(?: position)?",
    "y": r"y|hb|offsets?|half ?(?:breadth|beam|width)s?(?: from (?:cl|cent(?:re|er) ?line))?",
    "z": r"z|heights?(?: (?:above|from) (?:bl|base ?(?:line)?))?",
}
_STATION = re.compile(r"(?:station|stn?|sta|section|frame|ordinate)s?(?: (?:no|number|name))?")
_IGNORED = re.compile(r"(?:note|remark|comment)s?|point(?: no)?")
_LINE = re.compile(r"keel|profile|rabbet|(?:inner |outer |lower |upper )?(?:chine|knuckle)(?: \d)?")
_TOP = re.compile(r"deck(?: edge| at side)?|sheer|gunwale|bulwark")
_LEVEL = re.compile(
    r"(?P<before>wl|water ?line|z|buttock|butt|btk)? ?(?P<level>[-−]?\d[\d.,]*) ?(?:wl)?"
)


class Head(NamedTuple):
    """A "point" column is one of x, y and z. A "line", such as the chine, has a column for each of
    y and z. A "level" is a waterline or a buttock, whose head gives the other coordinate."""

    role: Literal["station", "ignored", "point", "line", "level"]
    # What the cells under it measure, if the head says.
    axis: Axis | None = None
    # The line's name or the level's figure.
    name: str = ""
    unit: str = ""

    @property
    def is_top(self) -> bool:
        return self.role == "line" and bool(_TOP.fullmatch(self.name))

    @property
    def is_keel(self) -> bool:
        return self.name in ("keel", "profile")


def meaning(raw: Raw) -> Head | None:
    if isinstance(raw, int | float):
        # An exponent keeps the decimal mark beyond doubt.
        return Head("level", "y", f"{raw:.12e}")
    text = unicodedata.normalize("NFKC", str(raw)[:80]).casefold()
    text = re.sub(r"[_()\[\]=:]|(?<=[a-z])[-.]", " ", text)
    unit = found[1] if (found := _UNIT.search(text)) else ""
    text = " ".join(_UNIT.sub("", text).split())
    if _STATION.fullmatch(text):
        return Head("point", "x", unit=unit) if unit else Head("station")
    if _IGNORED.fullmatch(text):
        return Head("ignored")
    if level := _LEVEL.fullmatch(text):
        is_buttock = (level["before"] or "").startswith("b")
        return Head("level", "z" if is_buttock else "y", level["level"], unit)
    if _is_line(text):
        return Head("line", None, text, unit)
    for axis, words in _AXES.items():
        if re.fullmatch(words, text):
            return Head("point", axis, unit=unit)
        name = re.sub(rf"^(?:{words}) (?:of |at )?| (?:{words})$", "", text)
        if axis != "x" and _is_line(name):
            return Head("line", axis, name, unit)
    return None


def recognise(cells: Iterable[Raw]) -> int:
    """How many heads are in words, if one places the stations and another gives offsets."""
    heads = [(raw, head) for raw in cells if (head := meaning(raw))]
    places = sum(head.axis == "x" or head.role == "station" for _, head in heads)
    worded = sum(any(map(str.isalpha, str(raw))) for raw, _ in heads)
    return worded if 0 < places < len(heads) else 0


def _is_line(text: str) -> bool:
    return bool(_LINE.fullmatch(text) or _TOP.fullmatch(text))
