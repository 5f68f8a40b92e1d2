"""The plots that results carry, as the pages and the report both show them."""

from collections.abc import Iterable
from typing import Any

from django import template
from django.utils.safestring import mark_safe

from rulebooks.plots import to_svg
from rulebooks.results import Result

register = template.Library()


@register.inclusion_tag("calculations/_plots.html")
def plots(results: Iterable[Result]) -> dict[str, Any]:
    carried = (plot for result in results for plot in result.plots)
    return {"plots": [(plot, mark_safe(to_svg(plot))) for plot in carried]}
