"""Tags that every template has."""

import re
from datetime import date, datetime
from functools import lru_cache
from uuid import UUID

from django import template
from django.template import defaulttags
from django.template.base import Parser, Token
from django.templatetags.i18n import do_translate
from django.templatetags.static import do_static
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.html import format_html, json_script
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext

from infrastructure import languages, routes
from infrastructure.retelling import retold

register = template.Library()
register.filter(retold)

_INITIALS = {"grp", "frp", "hdpe", "mdpe", "ldpe", "ptfe"}
_FIXED_WORDS = re.compile(r"""translate ("[^"]*"|'[^']*')( context ("[^"]*"|'[^']*'))?""")
_FIXED_NAME = re.compile(r"""\w+ ("[^"]*"|'[^']*')""")


class Remembered(template.Node):
    """Fixed words or a fixed address, which are looked up once in each language."""

    def __init__(self, node: template.Node) -> None:
        self.node = node
        self.texts: dict[str, str] = {}

    def render(self, context: template.Context) -> str:
        language = languages.active()
        if language not in self.texts:
            self.texts[language] = self.node.render(context)
        return self.texts[language]


@register.tag
def translate(parser: Parser, token: Token) -> template.Node:
    """Django's tag, made cheap enough to stand in every row of a table."""
    node = do_translate(parser, token)
    return Remembered(node) if _FIXED_WORDS.fullmatch(token.contents) else node


class Address(template.Node):
    """That of a route which takes one id."""

    def __init__(self, node: defaulttags.URLNode) -> None:
        self.node = node

    def render(self, context: template.Context) -> str:
        node = self.node
        id = node.args[0].resolve(context)
        if not isinstance(id, UUID):
            return node.render(context)
        url = routes.address(node.view_name.resolve(context), id)
        if node.asvar:
            context[node.asvar] = url
            return ""
        return url


@register.tag
def url(parser: Parser, token: Token) -> template.Node:
    """Django's tag, with short cuts for a fixed address and for one that takes an id."""
    node = defaulttags.url(parser, token)
    if _FIXED_NAME.fullmatch(token.contents):
        return Remembered(node)
    return Address(node) if len(node.args) == 1 and ":" not in token.contents else node


@register.tag
def static(parser: Parser, token: Token) -> template.Node:
    node = do_static(parser, token)
    return Remembered(node) if _FIXED_NAME.fullmatch(token.contents) else node


@register.simple_tag
def badge(status: str, label: str = "") -> SafeString:
    """A status as a word and a shape. The stylesheet gives each status its shape and colour."""
    return _badge(status, str(label), languages.active())


@lru_cache(maxsize=1000, typed=True)
def _badge(status: str, label: str, _language: str) -> SafeString:
    return format_html(
        '<span class="badge" data-status="{}">{}</span>', status, label or words(status)
    )


@register.filter
def words(key: str) -> str:
    """A key as it is read. Capitals that it has, as in the category III, stay.

    It is translated if some catalogue has those words.
    """
    text = " ".join(w.upper() if w in _INITIALS else w for w in str(key).split("_"))
    return gettext(text[:1].upper() + text[1:])


@register.simple_tag(takes_context=True)
def current(context: template.Context, prefix: str) -> str:
    """Marks the link to the part of the site that this page is in."""
    request = context.get("request")
    return mark_safe(' aria-current="page"') if request and request.path.startswith(prefix) else ""


@register.filter
def day(value: date | datetime | str) -> str:
    """A date in words, also from the ISO text in which a paper's content is frozen."""
    if isinstance(value, datetime):
        value = timezone.localdate(value)
    if not value:
        return ""
    return _day(date.fromisoformat(value) if isinstance(value, str) else value, languages.active())


@lru_cache(maxsize=4000)
def _day(value: date, _language: str) -> str:
    return date_format(value, "j M Y")


@register.filter
def number(value: object) -> object:
    return languages.decimals(f"{value:g}") if isinstance(value, float) else value


register.filter("decimals", languages.decimals)
register.simple_tag(languages.active, name="language_code")


@register.simple_tag
def script_words(app: str) -> SafeString:
    """The translations for an app's scripts, as data in the page."""
    return json_script(languages.script_words(app, languages.active()), f"words-{app}")
