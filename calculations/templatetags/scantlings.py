"""Results, steps and drawings, as the pages and the report both show them."""

import json
import re
from collections.abc import Iterable
from hashlib import sha256
from html import escape
from typing import Any

from django import template
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from calculations.models import Run
from calculations.summaries import Part
from calculations.wording import labelled, phrased, spelt, worded
from infrastructure.languages import decimal_mark, decimals
from rulebooks import figures, sketches
from rulebooks.books import Book
from rulebooks.designs import stated
from rulebooks.fields import label_of, unit_of
from rulebooks.forms import describe
from rulebooks.inputs import AnyMember, Input
from rulebooks.laminates import Schedule
from rulebooks.notation import to_html
from rulebooks.profiles import Section
from rulebooks.quantities import figure
from rulebooks.results import YES_OR_NO, Citation, Limit, Result, Step

LONGEST_SHOWN = 600

register = template.Library()
register.filter("unit", unit_of)
register.filter("utilisation", figures.shown_utilisation)
register.filter("json", json.dumps)


@register.filter
def label(field: str) -> str:
    return labelled(label_of(field), field)


@register.filter
def limit(required: float | None, sense: Limit) -> str:
    return decimals(figures.shown_limit(required, sense))


@register.filter
def requirement(result: Result) -> str:
    if result.required is None:
        return figures.ABSENT
    if result.unit == YES_OR_NO:
        return value(True)
    sign = "≥" if result.limit == "minimum" else "≤"
    return f"{sign} {decimals(figures.shown_pair(result)[0])} {result.unit}".rstrip()


@register.filter
def offer(result: Result) -> str:
    if result.offered is None:
        return figures.ABSENT
    if result.unit == YES_OR_NO:
        return value(bool(result.offered))
    return f"{decimals(figures.shown_pair(result)[1])} {result.unit}".rstrip()


@register.filter
def is_yes_or_no(result: Result) -> bool:
    return result.unit == YES_OR_NO


@register.filter
def steps_of(result: Result) -> list[Step]:
    """A yes or no has no limit to work out."""
    return [s for s in result.steps if not (is_yes_or_no(result) and s.symbol == "required")]


@register.filter
def agrees(cited: Citation) -> bool:
    """Whether to set out the readings would only say one thing twice."""
    outcomes = [(way.required, way.verdict) for way in cited.alternatives]
    return len(outcomes) > 1 and len(set(outcomes)) == 1 and not cited.adopted


@register.filter
def value(given: Any, field: str = "") -> str:
    """A field's value in words, with its unit."""
    if given is None:
        return figures.ABSENT
    if isinstance(given, bool):
        return _("yes") if given else _("no")
    if isinstance(given, str) and len(given) > LONGEST_SHOWN:
        return abridged(given)
    text = decimals(f"{given:.12g}") if isinstance(given, float) else str(given)
    return f"{text} {unit_of(field)}".rstrip()


def abridged(text: str) -> str:
    """A whole table in one field. The digest tells two of them apart."""
    digest = sha256(text.encode(errors="replace")).hexdigest()[:8]
    count = f"{len(text):,}" if decimal_mark() == "." else len(text)
    size = _("%(count)s characters") % {"count": count}
    return f"{text[:24]}… ({size}, SHA-256 {digest})"


@register.filter
def particulars(run: Run) -> list[tuple[str, str]]:
    return _givens(run.book.vessel, run.content["vessel"])


@register.filter
def inputs(member: AnyMember) -> str:
    """A member's kind and what was given for it, on one line."""
    return _in_line(member.kind, _givens(type(member), stated(member)))


@register.filter
def stated_in(member: dict[str, Any], book: Book) -> str:
    """As `inputs`, for a member as it stands in a design file."""
    return _in_line(member["kind"], _givens(book.kinds.get(member["kind"]), member))


@register.filter
def working(steps: Iterable[Step]) -> SafeString:
    """The given values on one line, then a line for each formula.

    This is not a template, because a report has tens of thousands of steps.
    """
    steps = list(steps)
    givens = "; ".join(_line(step, " ({})") for step in steps if not step.formula)
    lines = [f'<p class="givens">{givens}</p>'] if givens else []
    lines += [f'<p class="step">{_line(step, " {}")}</p>' for step in steps if step.formula]
    return mark_safe("".join(lines))


@register.filter
def without_repeats(results: Iterable[Result]) -> list[tuple[Result, list[Step]]]:
    """One member's results, each with the steps that those before it have not already shown."""
    shown: dict[str, Step] = {}
    pairs = []
    for result in results:
        steps = steps_of(result)
        pairs.append((result, [step for step in steps if shown.get(step.symbol) != step]))
        shown |= {step.symbol: step for step in steps}
    return pairs


@register.inclusion_tag("calculations/_sketch.html")
def sketch(title: str, shape: Schedule | Section) -> dict[str, Any]:
    drawn = sketches.laminate(shape) if isinstance(shape, Schedule) else sketches.section(shape)
    return {"label": phrased(title), "sketch": drawn}


@register.inclusion_tag("calculations/_midship.html")
def midship(parts: list[Part]) -> dict[str, Any]:
    return {"parts": parts, "hull": sketches.HULL, "bands": sketches.BANDS}


def _givens(model: type[Input] | None, fields: dict[str, Any]) -> list[tuple[str, str]]:
    # An old run may have a kind or a field that its book has since dropped.
    specs = {spec.name: spec for spec in describe(model)} if model else {}
    pairs = []
    for name, given in fields.items():
        if name not in ("name", "kind"):
            spec = specs.get(name)
            text = spelt(given) if spec and spec.choices else value(given, name)
            pairs.append((labelled(spec.label, name) if spec else label(name), text))
    return pairs


def _in_line(kind: str, givens: list[tuple[str, str]]) -> str:
    return " · ".join([spelt(kind), *(f"{name}: {text}" for name, text in givens)])


def _formula(text: str) -> str:
    """Beside decimal commas, a semicolon parts a function's arguments."""
    html = to_html(text)
    if decimal_mark() == ".":
        return html
    return re.sub(r"(?<=>)[^<]+", lambda run: decimals(run[0].replace(", ", "; ")), html)


def _line(step: Step, source_format: str) -> str:
    number = "?" if step.value is None else figure(step.value)
    # A limit that the book gives no symbol goes by a word.
    name = worded(step.symbol) if step.symbol in ("required", "allowed") else step.symbol
    symbol, *terms = dict.fromkeys(filter(None, (name, step.formula, step.substituted)))
    equation = " = ".join(_formula(term) for term in (symbol, *terms) if term != number)
    result = escape(f"{decimals(number)}\N{NO-BREAK SPACE}{step.unit}".rstrip())
    source = escape(", ".join(filter(None, (phrased(step.note), step.clause))))
    if step.formula:
        result = f"<b>{result}</b>"
    return f"{equation} = {result}" + (source and f"<small>{source_format.format(source)}</small>")
