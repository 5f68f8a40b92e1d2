"""Conditions that are quicker on PostgreSQL than Django's own. Each means the same on SQLite."""

from typing import Any

from django.db.models import F, QuerySet
from django.db.models.lookups import In


class _InArray(In):
    def as_postgresql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        column, ours = self.process_lhs(compiler, connection)
        rows, theirs = self.process_rhs(compiler, connection)
        return f"{column} = ANY(ARRAY{rows})", [*ours, *theirs]


class _InList(In):
    def as_postgresql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        column, ours = self.process_lhs(compiler, connection)
        return f"{column} = ANY(%s)", [*ours, list(self.rhs)]


def one_of(field: str, ids: list[Any]) -> In:
    """As `field__in=ids`, but they are sent as one value, which is far quicker to prepare."""
    return (_InList if ids else In)(F(field), ids)


def among(field: str, rows: QuerySet[Any]) -> In:
    """As `field__in=rows`, but all their ids are found first and then looked up in an index.

    Given a join, PostgreSQL would sooner read a whole table than look up a twentieth of it.
    """
    return _InArray(F(field), rows.order_by().values("pk").query)
