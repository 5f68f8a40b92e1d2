"""Whether a certificate fits its two pages, known before a number is taken.

Typesetting is the worker's job, so this reckons from the sizes in print.css and errs on the tall
side. A test typesets the fullest papers that it lets through.
"""

import textwrap
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from calculations.wording import worded
from certificates.wording import restrictions_of
from infrastructure.errors import Refused
from infrastructure.languages import ENGLISH

# In millimetres: the height of the two pages' text, less the headings, rules and gaps on them.
ROOM = 305
# What the fixed labels and sentences add in another language than English, and in a second one.
LONGER_LABELS, SECOND_LABELS = 5, 20
WIDTH = 162
MM_PER_POINT = 25.4 / 72
LEADING = 1.4
# These are at most 0.56 em wide. Any other character is counted as two of them.
NARROW = set("abcdefghijklnopqrstuvxyz0123456789 .,:;'-()/")
NARROW_EM = 0.56


def require_room(content: dict[str, Any]) -> None:
    if height(content) > ROOM:
        message = _(
            "The certificate would run past two pages. Shorten its restrictions or remarks, or "
            "clear a long condition of class and impose it in fewer words."
        )
        raise Refused(message)


def height(content: dict[str, Any]) -> float:
    language = content.get("language", ENGLISH)
    with translation.override(language):
        total = _in_first_language(content) + (0 if language == ENGLISH else LONGER_LABELS)
    if second := content.get("second_language"):
        with translation.override(second):
            total += _in_second_language(content)
    return total


def _in_second_language(content: dict[str, Any]) -> float:
    labels = [worded(p["label"]) for p in content["particulars"]]
    bases = [f"{worded(basis['title'])} {_('design owned by')}" for basis in content["rests_on"]]
    return sum(
        [
            SECOND_LABELS,
            _text(worded(content["title"]), 13),
            _text(worded(content.get("extent", "")), 9.5, 134),
            _text(_(content["wording"]), 8.5),
            _text(content["terms"] and _(content["terms"]), 7.5),
            *(_text(basis, 9.5, 134) for basis in bases),
            *(_text(max(labels[i : i + 3], key=len), 7, 50) for i in _rows(labels)),
            _prose(restrictions_of(content)) if content.get("book_restrictions") else 0,
            2.5 * len(content["surveys"]),
        ]
    )


def _in_first_language(content: dict[str, Any]) -> float:
    builder = [content["yard"], "hull number", content["hull_number"], content["yard_address"]]
    bases = [" ".join([*basis.values(), "No., design owned by"]) for basis in content["rests_on"]]
    facts = [content["owner"], " ".join(builder), *bases]
    facts += filter(None, [content["identification"], worded(content.get("extent", ""))])
    figures = [f"{worded(p['label'])} {p['value']} {p['unit']}" for p in content["particulars"]]
    endorsements = [f"{s.get('place', '')}, {s.get('surveyor', '')}" for s in content["surveys"]]
    return sum(
        [
            _text(content["society"], 17),
            _text(content["society_address"], 8),
            _text(worded(content["title"]), 24),
            _text(content["vessel"], 21),
            _text(_(content["wording"]), 11),
            _text(content["notation"], 20),
            _text(content["terms"] and _(content["terms"]), 7.5),
            *(_text(fact, 9.5, 134) + 2.6 for fact in (*facts, worded(content["rules"]))),
            *(_text(max(figures[i : i + 3], key=len), 9.5, 50) + 2.6 for i in _rows(figures)),
            _text(", ".join(content["units"]), 9) + 12 if content["units"] else 0,
            _prose(restrictions_of(content)),
            _prose(content["remarks"]),
            *(
                _text(c["text"], 9, 110 if content.get("second_language") else 122) + 2.6
                for c in content["conditions"]
            ),
            *(max(_text(held, 9, 60) + 2.6, 9) for held in endorsements),
        ]
    )


def _rows(figures: list[str]) -> range:
    return range(0, len(figures), 3)


def _prose(text: str) -> float:
    return sum(_text(line or " ", 9) for line in text.splitlines())


def _text(text: str, points: float, width: float = WIDTH) -> float:
    """The height of one paragraph, in which line breaks are only spaces."""
    columns = int(width / (points * MM_PER_POINT * NARROW_EM))
    words = ("".join("x" if c in NARROW else "xx" for c in word) for word in text.split())
    # Unlike textwrap, the typesetter starts a new line for a word that is longer than a line.
    pieces = [word[i : i + columns] for word in words for i in range(0, len(word), columns)]
    lines = len(textwrap.wrap(" ".join(pieces), columns)) or bool(text)
    return lines * points * LEADING * MM_PER_POINT
