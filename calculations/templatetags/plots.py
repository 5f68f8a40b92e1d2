"""The plots that results carry, as the pages and the report both show them."""

from collections.abc import Iterable
from typing import Any

from django import template
from django.utils.safestring import mark_safe

from rulebooks.plots import Plot, to_svg
from rulebooks.results import Result

register = template.Library()


@register.inclusion_tag("calculations/_plots.html")
def plots(results: Iterable[Result]) -> dict[str, Any]:
    return plot(*(one for result in results for one in result.plots))


@register.inclusion_tag("calculations/_plots.html")
def plot(*shown: Plot) -> dict[str, Any]:
    return {"plots": [(one, mark_safe(to_svg(one))) for one in shown]}
