"""The exact number of rows in a large table, without reading them.

PostgreSQL counts by visiting every row, so there triggers keep a tally in the writer's own
transaction. A table's tally is the sum of its parts. A writer folds into its own part those that
no other writer holds, so none waits for another. SQLite just counts.
"""

from collections.abc import Iterable
from typing import Any

from django.db import connections, transaction
from django.db.models import Model, QuerySet, Value

_SCHEMA = """
CREATE TABLE IF NOT EXISTS keelmark_tally (name text NOT NULL, part bigint NOT NULL);
CREATE OR REPLACE FUNCTION keelmark_tally() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    change bigint := 0;
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        UPDATE keelmark_tally SET part = 0 WHERE name = TG_TABLE_NAME;
        RETURN NULL;
    END IF;
    SELECT count(*) * CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END INTO change FROM changed;
    WITH folded AS (
        DELETE FROM keelmark_tally WHERE ctid = ANY (ARRAY(
            SELECT ctid FROM keelmark_tally WHERE name = TG_TABLE_NAME FOR UPDATE SKIP LOCKED
        )) RETURNING part
    )
    INSERT INTO keelmark_tally SELECT TG_TABLE_NAME, change + coalesce(sum(part), 0) FROM folded;
    RETURN NULL;
END $$
"""
_EVENTS = {
    "insert": "REFERENCING NEW TABLE AS changed",
    "delete": "REFERENCING OLD TABLE AS changed",
    "truncate": "",
}


def install(models: Iterable[type[Model]], using: str) -> None:
    """Keep tallies of these models from now on, and count them afresh."""
    database = connections[using]
    if database.vendor != "postgresql":
        return
    tables = {model._meta.db_table for model in models} & {*database.introspection.table_names()}
    with database.cursor() as cursor:
        cursor.execute(_SCHEMA)
        for table in tables:
            # Making a trigger locks the table's writers out until the count is in.
            with transaction.atomic(using):
                for event, rows in _EVENTS.items():
                    cursor.execute(
                        f"CREATE OR REPLACE TRIGGER tally_{event} AFTER {event} ON {table} "
                        f"{rows} EXECUTE FUNCTION keelmark_tally()"
                    )
                cursor.execute("DELETE FROM keelmark_tally WHERE name = %s", [table])
                cursor.execute(
                    f"INSERT INTO keelmark_tally SELECT %s, count(*) FROM {table}", [table]
                )


def count(rows: QuerySet[Any, Any]) -> int:
    """As `rows.count()`, but from the tally if they are the whole of a table that has one."""
    if connections[rows.db].vendor != "postgresql" or not _is_whole_table(rows):
        return rows.count()
    return _tally_less(rows, "SELECT WHERE false", ())


def count_all_but(few: QuerySet[Any, Any]) -> int:
    """The other rows of the same table, for a list that leaves out far fewer than it holds."""
    if connections[few.db].vendor != "postgresql":
        return int(few.model._base_manager.exclude(pk__in=few.values("pk")).count())
    return _tally_less(few, *few.order_by().values_list(Value(1)).query.sql_with_params())


def _tally_less(rows: QuerySet[Any, Any], left_out: str, parameters: Iterable[Any]) -> int:
    """One statement, so that both numbers are of the same moment."""
    table = rows.model._meta.db_table
    tally = "SELECT sum(part) FROM keelmark_tally WHERE name = %s"
    whole = f"coalesce(({tally}), (SELECT count(*) FROM {table}))"
    with connections[rows.db].cursor() as cursor:
        statement = f"SELECT {whole} - count(*) FROM ({left_out}) AS left_out"
        cursor.execute(statement, [table, *parameters])
        return int(cursor.fetchone()[0])


def _is_whole_table(rows: QuerySet[Any, Any]) -> bool:
    query = rows.query
    is_joined = query.count_active_tables() > 1
    is_reshaped = query.distinct or query.group_by or query.combinator or query.is_sliced
    return not (query.where or is_joined or is_reshaped)
