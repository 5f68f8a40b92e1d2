"""An open result is stored in English. These put it in the reader's language."""

import re

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from calculations.wording import named, phrased, worded
from infrastructure.languages import decimals
from rulebooks.figures import ABSENT

LACKING = gettext_noop("The book expects this member, and the design has none.")
# An entry's keys, as the `words` filter spells them.
_KEYS = (gettext_noop("Not submitted"), gettext_noop("Approval"), gettext_noop("Reference"))


def subject_in_words(subject: str) -> str:
    """A member that the design lacks, or a member's name and a quantity."""
    member, comma, quantity = subject.rpartition(", ")
    label = worded(capfirst(quantity))
    if not comma or worded(subject) != subject:
        return phrased(subject)
    if label != capfirst(quantity):
        return f"{named(member)}, {label.lower()}"
    # A lack such as "Stability: departure, full" is composed. A name before a quantity is not ours.
    return phrased(subject) if ": " in member else f"{named(member)}, {quantity}"


def figures_in_words(figures: str) -> str:
    """Without the half that has no figure."""
    if figures.count(ABSENT) == 1:
        figures = re.sub(rf"^\w+ {ABSENT}, |, offered {ABSENT}", "", figures)
    words = {"minimum": _("minimum"), "maximum": _("maximum"), "offered": _("offered")}
    return decimals(re.sub("|".join(words), lambda word: words[word[0]], figures))


def reason_in_words(reason: str) -> str:
    return _(LACKING) if reason == LACKING else phrased(reason)
