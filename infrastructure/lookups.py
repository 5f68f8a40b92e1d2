"""Conditions that steer PostgreSQL to a better plan. Each means the same on SQLite."""

from typing import Any

from django.db.models import F, QuerySet
from django.db.models.lookups import In


class _InArray(In):
    def as_postgresql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        column, ours = self.process_lhs(compiler, connection)
        rows, theirs = self.process_rhs(compiler, connection)
        return f"{column} = ANY(ARRAY{rows})", [*ours, *theirs]


def among(field: str, rows: QuerySet[Any]) -> In:
    """As `field__in=rows`, but all their ids are found first and then looked up in an index.

    Given a join, PostgreSQL would sooner read a whole table than look up a twentieth of it.
    """
    return _InArray(F(field), rows.order_by().values("pk").query)
