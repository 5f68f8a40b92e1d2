"""The exact number of rows in a large table, without reading them.

PostgreSQL counts by visiting every row, so there triggers keep a tally in the writer's own
transaction. A tally is the sum of its parts. A writer folds into its own part those that no other
writer holds, so none waits for another. SQLite just counts.

A table may also have a tally for each value of one column, under the name `table.column=value`.
"""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from django.core.exceptions import EmptyResultSet
from django.db import connections, transaction
from django.db.models import Model, QuerySet, Value
from django.db.models.expressions import Col
from django.db.models.lookups import Exact, IsNull

# The column is read through JSON, so that a migration may drop it while the triggers stand.
_SCHEMA = """
CREATE TABLE IF NOT EXISTS keelmark_tally (name text NOT NULL, part bigint NOT NULL);
CREATE INDEX IF NOT EXISTS keelmark_tally_names ON keelmark_tally (name);
CREATE OR REPLACE FUNCTION keelmark_tally_add(tally text, change bigint) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    WITH folded AS (
        DELETE FROM keelmark_tally WHERE ctid = ANY (ARRAY(
            SELECT ctid FROM keelmark_tally WHERE name = tally FOR UPDATE SKIP LOCKED
        )) RETURNING part
    )
    INSERT INTO keelmark_tally SELECT tally, change + coalesce(sum(part), 0) FROM folded;
END $$;
CREATE OR REPLACE FUNCTION keelmark_tally() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    step integer := CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END;
    split text := TG_ARGV[0];
    prefix text := TG_TABLE_NAME || '.' || split || '=';
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        UPDATE keelmark_tally SET part = 0 WHERE split_part(name, '.', 1) = TG_TABLE_NAME;
    ELSIF TG_OP = 'UPDATE' THEN
        PERFORM keelmark_tally_add(concat(prefix, value), sum(change)) FROM (
            SELECT to_jsonb(changed) ->> split, 1 FROM changed
            UNION ALL SELECT to_jsonb(former) ->> split, -1 FROM former
        ) AS moved (value, change) GROUP BY value HAVING sum(change) <> 0;
    ELSE
        PERFORM keelmark_tally_add(TG_TABLE_NAME, step * count(*)) FROM changed;
        IF split IS NOT NULL THEN
            PERFORM keelmark_tally_add(concat(prefix, value), step * count(*))
            FROM (SELECT to_jsonb(changed) ->> split FROM changed) AS moved (value) GROUP BY value;
        END IF;
    END IF;
    RETURN NULL;
END $$
"""
_EVENTS = {
    "insert": "REFERENCING NEW TABLE AS changed",
    "update": "REFERENCING NEW TABLE AS changed OLD TABLE AS former",
    "delete": "REFERENCING OLD TABLE AS changed",
    "truncate": "",
}


def install(models: Mapping[type[Model], str], using: str) -> None:
    """Keep tallies of these models from now on, and count them afresh.

    Each model has the column by whose values it is also tallied, or else "".
    """
    database = connections[using]
    if database.vendor != "postgresql":
        return
    splits = {model._meta.db_table: column for model, column in models.items()}
    with database.cursor() as cursor:
        cursor.execute(_SCHEMA)
        for table in splits.keys() & {*database.introspection.table_names()}:
            cursor.execute(f"SELECT * FROM {table} LIMIT 0")
            is_split = splits[table] in (column.name for column in cursor.description)
            # Making a trigger locks the table's writers out until the count is in.
            with transaction.atomic(using):
                _install(cursor, table, splits[table] if is_split else "")


def _install(cursor: Any, table: str, split: str) -> None:
    for event, rows in _EVENTS.items():
        if split or event != "update":
            cursor.execute(
                f"CREATE OR REPLACE TRIGGER tally_{event} AFTER {event} ON {table} "
                f"{rows} EXECUTE FUNCTION keelmark_tally({split})"
            )
    cursor.execute("DELETE FROM keelmark_tally WHERE split_part(name, '.', 1) = %s", [table])
    cursor.execute(f"INSERT INTO keelmark_tally SELECT '{table}', count(*) FROM {table}")
    if split:
        cursor.execute(
            f"INSERT INTO keelmark_tally SELECT concat('{table}.{split}=', {split}::text), "
            f"count(*) FROM {table} GROUP BY {split}"
        )


def count(*sets: QuerySet[Any, Any]) -> int:
    """The sum of their `count()`, taken from the tally of each set that has one."""
    database = connections[sets[0].db]
    names = [_name_of(rows) for rows in sets]
    if database.vendor != "postgresql" or not any(names):
        return sum(rows.count() for rows in sets)
    terms, parameters = ["0"], []
    for rows, name in zip(sets, names, strict=True):
        try:
            found, theirs = rows.order_by().values_list(Value(1)).query.sql_with_params()
        except EmptyResultSet:
            continue
        tally = "SELECT sum(part) FROM keelmark_tally WHERE name = %s"
        terms.append(f"coalesce(({tally}), (SELECT count(*) FROM ({found}) AS found))")
        parameters += [name, *theirs]
    # One statement, so that all the numbers are of the same moment.
    with database.cursor() as cursor:
        cursor.execute(f"SELECT {' + '.join(terms)}", parameters)
        return int(cursor.fetchone()[0])


def _name_of(rows: QuerySet[Any, Any]) -> str:
    """That of their tally, if they are a whole table or those with one value in one column."""
    query, table = rows.query, rows.model._meta.db_table
    is_joined = query.count_active_tables() > 1
    is_reshaped = query.distinct or query.group_by or query.combinator or query.is_sliced
    if is_joined or is_reshaped or query.where.negated:
        return ""
    match query.where.children:
        case []:
            return str(table)
        case [IsNull(lhs=Col() as column, rhs=True)]:
            return f"{table}.{column.target.column}="
        case [Exact(lhs=Col() as column, rhs=int() | UUID() as value)]:
            return f"{table}.{column.target.column}={str(value).lower()}"
    return ""
