"""Members and vessels of any book, from a place in each field's range: 0 to 1, or None."""

import re

from rulebooks.designs import parse_members
from rulebooks.problems import BadDesign


def value_at(spec, place):
    if spec.type in ("number", "integer"):
        low = spec.minimum or 0
        high = spec.maximum or 100 * max(low, 1)
        # Ranges span decades, so each gets an equal share, unless the range starts at 0.
        value = low * (high / low) ** place if low > 0 else low + (high - low) * place**2
        return round(value) if spec.type == "integer" else float(f"{value:.4g}")
    values = options(spec) or spec.examples
    assert values, f"{spec.name} is text, so it needs examples."
    return values[min(int(place * len(values)), len(values) - 1)]


def options(spec):
    return (False, True) if spec.type == "flag" else spec.choices


def valid(parse, drawn, fixed):
    """Parse the fields, moving or leaving out those that are refused until none is."""
    drawn = {spec: place for spec, place in drawn.items() if spec.name not in fixed}
    for attempt in range(1, 40):
        fields = {spec.name: value_at(spec, at) for spec, at in drawn.items() if at is not None}
        try:
            return parse(fields | fixed)
        except BadDesign as error:
            problem = error.problems[0]
        blamed = [spec for spec in drawn if spec.name == problem.field]
        # Of two fields that exclude each other, the message names both. The lower place yields.
        named = re.findall(r"\w+", problem.message)
        rivals = [spec for spec in drawn if spec.name in named and spec.name in fields]
        if len(rivals) > 1 and not any(spec.required for spec in rivals):
            drawn[min(rivals, key=lambda spec: (drawn[spec], spec in blamed))] = None
            continue
        for spec in blamed if attempt % 10 else [spec for spec in drawn if spec.required]:
            keep = spec.required or (drawn[spec] and spec.type == "number" and attempt < 8)
            drawn[spec] = ((drawn[spec] or 0) - 0.13) % 1 if keep else None
    return None


def parse_member(book, vessel, fields):
    members, problems = parse_members(book, vessel, [fields])
    if problems:
        raise BadDesign(*problems)
    return members[0]


def member_of(book, vessel, kind, drawn, fixed=None):
    fixed = {"name": kind, "kind": kind} | (fixed or {})
    return valid(lambda fields: parse_member(book, vessel, fields), drawn, fixed)
