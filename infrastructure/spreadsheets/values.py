"""A cell's value as its column means it."""

import math
import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from infrastructure.phrases import gettext as _
from infrastructure.spreadsheets.cells import Column, Raw, Unusable, key, nearest, quoted

# English and Indonesian. A lone "t" is left out: it could be "true" or "tidak".
FLAGS = dict.fromkeys(("yes", "y", "true", "ya", "benar", "1"), True) | dict.fromkeys(
    ("no", "n", "false", "tidak", "salah", "0"), False
)


def _notation(mark: str, grouping: str) -> re.Pattern[str]:
    whole = rf"\d+|[1-9]\d{{0,2}}(?P<gap>[{grouping} '’])\d{{3}}(?:(?P=gap)\d{{3}})*"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:e[+-]?\d+)?", re.ASCII)


_NOTATIONS = {".": _notation(".", ","), ",": _notation(",", ".")}


def decimal_mark(cells: Iterable[tuple[Raw, Column]]) -> str:
    """The mark that a file's numbers show it to use: none if they show neither, or both.

    The separator between cells is no evidence, as either mark is used with any of them.
    """
    marks: set[str] = set()
    for raw, column in cells:
        if column.type in ("number", "integer") and isinstance(raw, str) and not raw.isdigit():
            readings = _readings(raw, column.unit)
            if len(readings) == 1:
                marks.update(readings)
    return marks.pop() if len(marks) == 1 else ""


def convert(raw: Raw, column: Column, mark: str) -> Any:
    """The value, or ValueError with what is wrong with the cell."""
    if isinstance(raw, Unusable):
        raise ValueError(raw.reason)
    match column.type:
        case "text":
            return _text(raw)
        case "flag":
            if (flag := FLAGS.get(_text(raw).casefold())) is None:
                raise ValueError(_("must be yes or no, not %s.") % quoted(raw))
            return flag
        case "choice":
            return _choice(_text(raw), column)
        case "number":
            return _number(raw, column.unit, mark)
        case "integer":
            number = _number(raw, column.unit, mark)
            if not number.is_integer():
                raise ValueError(_("must be a whole number, not %s.") % quoted(raw))
            return int(number)


def _text(raw: str | float) -> str:
    if isinstance(raw, bool):
        return str(raw).upper()
    return f"{raw:.15g}" if isinstance(raw, float) else str(raw)


def _choice(text: str, column: Column) -> Any:
    if text in column.choices:
        return text
    choices = _by_key(column.choices)
    if key(text) not in choices:
        named = {"name": column.name, "value": quoted(text), "hint": nearest(text, choices)}
        raise ValueError(_("unknown %(name)s %(value)s. %(hint)s") % named)
    return choices[key(text)]


@cache
def _by_key(choices: tuple[Any, ...]) -> dict[str, Any]:
    return {key(choice): choice for choice in choices}


def _number(raw: str | float, unit: str, mark: str) -> float:
    readings = _readings(raw, unit) if isinstance(raw, str) else {".": float(str(+raw))}
    values = sorted({readings[mark]} if mark in readings else set(readings.values()))
    if isinstance(raw, bool) or not values or not math.isfinite(values[0]):
        message = (
            _("must be a number in %(unit)s, not %(value)s.")
            if unit
            else _("must be a number, not %(value)s.")
        )
        raise ValueError(message % {"unit": unit, "value": quoted(raw)})
    if len(values) > 1:
        small, large = sorted(values, key=abs)
        raise ValueError(
            _(
                "%(value)s could be %(small)g or %(large)g, and the rest of the file does not "
                "show which. Write %(large)g, or %(small).4f."
            )
            % {"value": quoted(raw), "small": small, "large": large}
        )
    return values[0]


def _readings(text: str, unit: str) -> dict[str, float]:
    """What the text comes to under each decimal mark that it can be read with."""
    text = " ".join(text.removesuffix(unit).replace("−", "-").lower().split())
    return {
        mark: float(re.sub(rf"[^\de+\-{mark}]", "", text).replace(",", "."))
        for mark, notation in _NOTATIONS.items()
        if len(text) < 50 and notation.fullmatch(text)
    }
