"""A rule book's words in the reader's language. Every template has these filters."""

from django import template

from infrastructure.languages import ENGLISH, active
from rulebooks import wording

register = template.Library()


@register.filter
def worded(text: object) -> str:
    """A book's title, label or reason. Any other text comes back as it is."""
    english, language = str(text), active()
    return english if language == ENGLISH else wording.translations(language).get(english, english)


@register.filter
def spelt(key: object) -> str:
    """A kind or a choice, in words."""
    return worded(wording.spelt(key))
