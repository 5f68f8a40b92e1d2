"""What a serializer would give for many rows, read straight from their columns.

Making a model instance of each row, and of each row that it refers to, is most of a list's time.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime, tzinfo
from functools import cache
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from rest_framework.relations import ManyRelatedField
from rest_framework.serializers import ListSerializer, Serializer

Row = dict[str, Any]
# Each field's lookup, a nested object's own shape, or None for a list.
Shape = dict[str, "str | Shape | None"]


def read(serializer: type[Serializer[Any]], rows: QuerySet[Any], **columns: Any) -> list[Row]:
    """`columns` has a lookup or an expression for each field that is not a column by its source.

    Lists are left empty, for `nest` to fill. A nested object is null if its first field is.
    """
    shape = _shape_of(serializer) | columns
    zone = timezone.get_current_timezone()
    values = rows.prefetch_related(None).values_list(*_lookups(shape))
    return [_fill(shape, iter(row).__next__, zone) for row in values]


def nest(parents: list[Row], name: str, children: Iterable[tuple[Any, Any]]) -> None:
    """Add each child, which comes after its parent's id, to that parent's list."""
    lists = {parent["id"]: parent[name] for parent in parents}
    for id, child in children:
        # One that was written since the parents were read may have none among them.
        lists.get(id, []).append(child)


def nest_rows(
    parents: list[Row], name: str, serializer: type[Serializer[Any]], rows: QuerySet[Any], by: str
) -> None:
    """Fill each parent's list with those of `rows` whose field `by` refers to it."""
    theirs = rows.filter(**{f"{by}__in": [parent["id"] for parent in parents]})
    children = read(serializer, theirs, parent=by)
    nest(parents, name, ((child.pop("parent"), child) for child in children))


def nest_ids(parents: list[Row], relation: Any) -> None:
    """Fill the list of a many-to-many relation, such as `Inspection.drawings`, in its own order."""
    field = relation.field
    ours, theirs = field.m2m_field_name(), field.m2m_reverse_field_name()
    links = relation.through.objects.filter(**{f"{ours}__in": [each["id"] for each in parents]})
    order = [
        re.sub("^-?", rf"\g<0>{theirs}__", term) for term in field.related_model._meta.ordering
    ]
    nest(parents, field.name, links.order_by(*order).values_list(ours, theirs))


@cache
def _shape_of(serializer: type[Serializer[Any]], prefix: str = "") -> Shape:
    shape: Shape = {}
    for name, field in serializer().fields.items():
        lookup = prefix + "__".join(field.source_attrs)
        if isinstance(field, ListSerializer | ManyRelatedField):
            shape[name] = None
        elif isinstance(field, Serializer):
            shape[name] = _shape_of(type(field), f"{lookup}__")
        else:
            shape[name] = lookup
    return shape


def _lookups(shape: Shape) -> Iterator[Any]:
    for part in shape.values():
        if isinstance(part, dict):
            yield from _lookups(part)
        elif part is not None:
            yield part


def _fill(shape: Shape, take: Callable[[], Any], zone: tzinfo) -> Row:
    row: Row = {}
    for name, part in shape.items():
        if part is None:
            row[name] = []
        elif isinstance(part, dict):
            nested = _fill(part, take, zone)
            row[name] = None if next(iter(nested.values())) is None else nested
        else:
            value = take()
            row[name] = value.astimezone(zone) if isinstance(value, datetime) else value
    return row
