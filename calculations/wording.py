"""A rule book's words in the reader's language. Every template has these filters."""

from django import template
from django.utils.translation import gettext, gettext_noop

from infrastructure.languages import ENGLISH, active
from rulebooks import wording
from rulebooks.designs import WHOLE_VESSEL

register = template.Library()

# What the engine itself says, whichever the book.
_OF_THE_ENGINE = {
    gettext_noop("No value is offered."),
    gettext_noop("The formula has no value for these inputs."),
    gettext_noop("The value must stay below the limit."),
    gettext_noop("The value must exceed the limit."),
    gettext_noop("is required."),
    gettext_noop("cannot be empty."),
    gettext_noop("is already taken. Give each member a name of its own."),
    gettext_noop("Up to 70 %"),
    gettext_noop("70 to 90 %"),
    gettext_noop("90 to 100 %"),
    gettext_noop("Missing or referred"),
    gettext_noop("Fails"),
}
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
    """A book's title, label or reason. Any other text comes back as it is."""
    english, language = "" if text is None else str(text), active()
    if language == ENGLISH:
        return english
    if english in _OF_THE_ENGINE:
        return gettext(english)
    return wording.translations(language).get(english, english)


@register.filter
def named(member: str) -> str:
    """A member's name is the yard's own, and stays as it is."""
    return gettext("Whole vessel") if member == WHOLE_VESSEL else member


@register.filter
def spelt(key: object) -> str:
    """A kind or a choice, in words."""
    return worded(wording.spelt(key))
