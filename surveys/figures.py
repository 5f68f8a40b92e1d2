"""Figures as people type and read them. 1.200 is a thousand times more to some than to others."""

import re
from collections.abc import Collection

from django.utils.translation import gettext as _

from infrastructure.languages import decimal_mark, decimals
from infrastructure.spreadsheets.cells import quoted

_DOUBTFUL = re.compile(r"\s*([-+]?[1-9]\d{0,2})[.,](\d{3})\s*")


def agreed_mark(typed_with: Collection[str] = ()) -> str:
    """The reader's decimal mark, or none if the figures were typed on a page that had another."""
    own = decimal_mark()
    return own if set(typed_with) <= {own} else ""


def doubt(cell: object) -> str:
    """What to ask of a figure that can be read in two ways, when no mark is agreed."""
    if not (isinstance(cell, str) and (match := _DOUBTFUL.fullmatch(cell))):
        return ""
    small = float(".".join(match.groups()))
    return _(
        "%(text)s could be %(small)s or %(large)s, and the rest of the file does not show which. "
        "Write %(large)s, or %(exact)s."
    ) % {
        "text": quoted(cell),
        "small": decimals(f"{small:g}"),
        "large": "".join(match.groups()),
        "exact": decimals(f"{small:.4f}"),
    }


def limits(english: str) -> str:
    """A condition's limits, which are kept as the book words them, in the reader's language."""
    words = {
        "at least": _("at least"),
        "at most": _("at most"),
        "under": _("under"),
        "about": _("about"),
        "and": _("and"),
    }
    return decimals(re.sub(rf"\b({'|'.join(words)})\b", lambda word: words[word[0]], english))
