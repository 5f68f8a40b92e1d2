from django import template
from django.template.base import NodeList, Parser, Token
from django.utils import translation
from django.utils.html import format_html

from certificates.wording import restrictions_of
from infrastructure.languages import active

register = template.Library()
register.filter(restrictions_of)


class Both(template.Node):
    def __init__(self, nodelist: NodeList) -> None:
        self.nodelist = nodelist

    def render(self, context: template.Context) -> str:
        first = self.nodelist.render(context)
        if not (language := context.get("second_language")):
            return first
        with translation.override(language):
            second = self.nodelist.render(context)
        if second == first:
            return first
        return format_html('{}<span class="second" lang="{}">{}</span>', first, language, second)


@register.tag
def both(parser: Parser, token: Token) -> Both:
    """What it encloses, and then the same in the paper's `second_language` if that differs."""
    nodelist = parser.parse(("endboth",))
    parser.delete_first_token()
    return Both(nodelist)


@register.filter
def in_language(texts: dict[str, str] | str) -> str:
    return texts.get(active(), "") if isinstance(texts, dict) else ""
