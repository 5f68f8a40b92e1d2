"""The plots that results carry, as the pages and the report both show them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from django import template
from django.utils.safestring import mark_safe

from calculations.wording import phrased
from infrastructure.languages import decimal_mark
from rulebooks.plots import Plot, to_svg
from rulebooks.results import Result

register = template.Library()


@register.inclusion_tag("calculations/_plots.html")
def plots(results: Iterable[Result]) -> dict[str, Any]:
    return plot(*(one for result in results for one in result.plots))


@register.inclusion_tag("calculations/_plots.html")
def plot(*shown: Plot) -> dict[str, Any]:
    return {"plots": [(one, mark_safe(to_svg(_in_words(one), decimal_mark()))) for one in shown]}


def _in_words(plot: Plot) -> Plot:
    return replace(
        plot,
        title=phrased(plot.title),
        x_label=phrased(plot.x_label),
        y_label=phrased(plot.y_label),
        traces=[replace(trace, label=phrased(trace.label)) for trace in plot.traces],
        marks=[replace(mark, label=phrased(mark.label)) for mark in plot.marks],
    )
