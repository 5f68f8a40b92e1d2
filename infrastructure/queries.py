"""Queries that are compiled once.

Django takes longer to compile a deeply nested query, and PostgreSQL longer to plan it, than it
takes to run. Only the statement is kept here, never an answer.
"""

import json
from collections.abc import Callable, Iterable
from copy import copy
from functools import wraps
from typing import Any, TypeVar
from uuid import UUID, uuid4
from weakref import WeakSet

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Expression, QuerySet, UUIDField

Row = TypeVar("Row")


class Ids(Expression):
    """For `__in`: any number of ids in one parameter, so that the SQL is always the same."""

    def __init__(self, ids: Iterable[UUID]) -> None:
        super().__init__(UUIDField())
        self.parameter = json.dumps([id.hex for id in ids])

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, tuple[str]]:
        return "(SELECT value FROM json_each(%s))", (self.parameter,)

    def as_postgresql(self, compiler: Any, connection: Any) -> tuple[str, tuple[str]]:
        # The inner SELECT hides their number, so one plan serves: it starts from these ids.
        return "(SELECT unnest((SELECT translate(%s, '[]', '{}')::uuid[])))", (self.parameter,)


def compiled(build: Callable[..., QuerySet[Any, Row]]) -> Callable[..., list[Row]]:
    """Turns a function from `Ids` to a queryset into one from collections of ids to its rows.

    `build` runs once, so it may rest on nothing but its arguments: not the date, nor the user.
    """
    statements: dict[str, _Statement] = {}

    @wraps(build)
    def run(*arguments: Iterable[UUID]) -> list[Row]:
        if connection.vendor not in statements:
            marks = [Ids([uuid4()]) for _ in arguments]
            statements[connection.vendor] = _Statement(build(*marks), marks)
        return statements[connection.vendor].rows([Ids(ids).parameter for ids in arguments])

    return run


class _Statement:
    def __init__(self, queryset: QuerySet[Any, Any], marks: list[Ids]) -> None:
        self.queryset, self.marks = queryset, [mark.parameter for mark in marks]
        self.compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self.sql, self.parameters = self.compiler.as_sql()
        self.name = f"keelmark_{uuid4().hex}"
        self.prepared_on: WeakSet[Any] = WeakSet()

    def rows(self, arguments: list[str]) -> list[Any]:
        bind = self._prepared if connection.vendor == "postgresql" else self._plain
        statement = bind(arguments)
        # Django still runs the statement and makes the objects, on this thread's connection.
        compiler: Any = copy(self.compiler)
        compiler.connection = connections[DEFAULT_DB_ALIAS]
        compiler.as_sql = lambda: statement
        queryset: Any = self.queryset.all()
        queryset.query.get_compiler = lambda *args, **kwargs: compiler
        return list(queryset)

    def _plain(self, arguments: list[str]) -> tuple[str, list[Any]]:
        given = dict(zip(self.marks, arguments, strict=True))
        return self.sql, [given.get(p, p) if isinstance(p, str) else p for p in self.parameters]

    def _prepared(self, arguments: list[str]) -> tuple[str, list[Any]]:
        database: Any = connection
        # Taking a cursor is what makes Django replace a connection that has died.
        with database.cursor() as cursor, database.wrap_database_errors:
            if database.connection not in self.prepared_on:
                sql = database.ops.compose_sql(self.sql, self.parameters)
                for number, mark in enumerate(self.marks, start=1):
                    sql = sql.replace(f"'{mark}'", f"${number}")
                types = ", ".join("text" for _ in self.marks)
                cursor.cursor.execute(f"PREPARE {self.name} ({types}) AS {sql}")
                self.prepared_on.add(database.connection)
        return f"EXECUTE {self.name} ({', '.join('%s' for _ in arguments)})", arguments
