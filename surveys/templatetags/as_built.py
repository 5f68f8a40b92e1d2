from collections import defaultdict
from typing import Any

from django import template

from approval.models import Project
from infrastructure.languages import decimals
from rulebooks import quantities
from rulebooks.as_built import folded
from rulebooks.figures import ABSENT
from surveys import figures, shortfalls
from surveys.models import Finding, Inspection, Measurement

register = template.Library()
register.filter("limits", figures.limits)


@register.filter
def figure(value: float | None) -> str:
    return ABSENT if value is None else decimals(quantities.figure(round(value, 2)))


@register.filter
def is_still_short(finding: Finding) -> bool:
    return bool(shortfalls.behind(finding))


@register.simple_tag
def readings_at(inspection: Inspection) -> list[Measurement]:
    return list(inspection.measurements.select_related("replacement"))


@register.filter
def by_size(readings: list[Measurement]) -> list[list[Measurement]]:
    """The readings of one size together, and those that were replaced apart from the rest."""
    groups = defaultdict(list)
    for row in readings:
        replaced = row.replacement.reason if hasattr(row, "replacement") else None
        groups[row.member, row.field, replaced].append(row)
    return list(groups.values())


@register.filter
def beside_design(readings: list[Measurement], project: Project) -> list[tuple[Any, ...]]:
    """Each reading with its approved value or, for a test that stands, its results."""
    check = project.as_built_checks.last()
    sizes, tests = (check.dimensions, check.tests) if check else ([], [])
    approved = {(folded(size["member"]), size["field"]): size["approved"] for size in sizes}
    results = {test["name"]: test["results"] for test in tests}
    return [
        (
            row,
            approved.get((folded(row.member), row.field)),
            results.get(row.member, [])
            if row.specimens and not hasattr(row, "replacement")
            else [],
        )
        for row in readings
    ]
