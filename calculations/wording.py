"""A rule book's words in the reader's language. Every template has these filters."""

from dataclasses import replace
from typing import Any

from django import template
from django.utils.translation import gettext, gettext_noop

from infrastructure.languages import ENGLISH, active, decimal_mark
from rulebooks import wording
from rulebooks.books import Book
from rulebooks.designs import WHOLE_VESSEL
from rulebooks.forms import describe
from rulebooks.problems import Problem

register = template.Library()

# The engine's keys, as the `words` filter spells them.
_KEYS = (
    gettext_noop("Keel"),
    gettext_noop("Bottom"),
    gettext_noop("Side"),
    gettext_noop("Deck"),
    gettext_noop("Superstructure"),
    gettext_noop("Centre girder"),
    gettext_noop("Side girder"),
    gettext_noop("Bottom longitudinal"),
    gettext_noop("Floor"),
    gettext_noop("Inner bottom"),
    gettext_noop("Frame"),
    gettext_noop("Side longitudinal"),
    gettext_noop("Beam"),
    gettext_noop("Deck girder"),
    gettext_noop("Pillar"),
    gettext_noop("Corrected"),
    gettext_noop("Interpreted"),
    gettext_noop("Two readings"),
    gettext_noop("Gone"),
    gettext_noop("Computed"),
    gettext_noop("Checklist"),
    gettext_noop("Referred"),
    gettext_noop("Integer"),
    gettext_noop("Text"),
)


@register.filter
def worded(text: object) -> str:
    """A book's title or label. Any other text comes back as it is."""
    english, language = "" if text is None else str(text), active()
    return english if language == ENGLISH else wording.translations(language).get(english, english)


@register.filter
def labelled(label: str, field: str) -> str:
    """A field's label. The head of a rudder stock and a head of water are not one word."""
    own = worded(key := f"field:{field}")
    return worded(label) if own == key else own


@register.filter
def phrased(text: str) -> str:
    """What a check or a reader has composed: a reason, a note, a caption. Never a user's words."""
    if not text or (language := active()) == ENGLISH:
        return text
    return wording.phrasebook(language, decimal_mark()).translate(text)


def explained(problem: Problem) -> Problem:
    return replace(problem, message=phrased(problem.message), place=phrased(problem.place))


def renamed(book: Book, members: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A book's usual members, under names in the reader's language. From then on they are the
    yard's own. A material keeps its name, which lay-ups spell out."""
    materials = {model.kind for model in book.library}
    names = {member["name"]: member["name"] for member in members}
    for member in members:
        name = phrased(member["name"])
        if member["kind"] not in materials and name not in names.values():
            names[member["name"]] = name

    def with_names(member: dict[str, Any]) -> dict[str, Any]:
        texts = (spec.name for spec in describe(book.kinds[member["kind"]]) if spec.type == "text")
        return member | {key: names[member[key]] for key in texts if member.get(key) in names}

    return list(map(with_names, members))


@register.filter
def named(member: str) -> str:
    """A member's name is the yard's own, and stays as it is."""
    return gettext("Whole vessel") if member == WHOLE_VESSEL else member


@register.filter
def spelt(key: object) -> str:
    """A kind or a choice, in words."""
    return worded(wording.spelt(key))
