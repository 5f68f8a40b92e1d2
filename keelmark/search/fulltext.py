"""The database's own index of passages: FTS5 on SQLite, GIN on PostgreSQL.

Both are handed words that are already split and folded, so they find the same passages.
"""

from collections.abc import Sequence
from typing import Any

from django.db import connection, connections
from django.db.models import BooleanField, Q, QuerySet, Window
from django.db.models.expressions import RawSQL
from django.db.models.functions import RowNumber

from keelmark.models import Passage
from keelmark.search.words import is_prefix

# A word is indexed with its kind, as "page:keel", so that one kind is found without the others.
_VECTOR = (
    "array_to_tsvector(string_to_array("
    "kind || ':' || replace(words, ' ', ' ' || kind || ':'), ' '))"
)
_ADD = "INSERT INTO keelmark_words (rowid, words) VALUES (new.id, new.words);"
_REMOVE = (
    "INSERT INTO keelmark_words (keelmark_words, rowid, words) "
    "VALUES ('delete', old.id, old.words);"
)
_SCHEMA = {
    "postgresql": [
        "DROP INDEX IF EXISTS keelmark_words",
        "CREATE INDEX IF NOT EXISTS keelmark_words_by_kind "
        f"ON keelmark_passage USING gin (({_VECTOR}))",
    ],
    "sqlite": [
        "CREATE VIRTUAL TABLE IF NOT EXISTS keelmark_words USING fts5 (words, detail=none, "
        "content=keelmark_passage, content_rowid=id, tokenize=\"ascii tokenchars '.'\")",
        *(
            f"CREATE TRIGGER IF NOT EXISTS keelmark_words_{event} "
            f"AFTER {event} ON keelmark_passage BEGIN {body} END"
            for event, body in (("insert", _ADD), ("delete", _REMOVE), ("update", _REMOVE + _ADD))
        ),
    ],
}
# GIN gives every match or none, in no order, so a common word is dear. But a common word is soon
# met among the latest passages. So those are read first, and the index is asked only if they had
# too few. `latest` is materialised, so `near` reads it in order, and no further than it needs.
_NEWEST = f"""
WITH visible AS NOT MATERIALIZED ({{visible}})
SELECT found.id, wanted.of_kind
FROM unnest(%s::text[], %s::tsquery[]) AS wanted (of_kind, query), LATERAL (
    WITH latest AS (
        SELECT id, words
        FROM (SELECT * FROM visible WHERE {{latest_first}} LIMIT {{reach}}) AS walk
        WHERE kind = of_kind
    ), near AS (
        SELECT id FROM latest WHERE ' ' || words || ' ' LIKE ALL (%s) LIMIT {{most}}
    )
    SELECT id FROM near
    UNION
    SELECT id FROM visible WHERE {_VECTOR} @@ query
        AND (SELECT count(*) FROM near) < {{most}} AND (SELECT count(*) FROM latest) = {{reach}}
    ORDER BY id DESC LIMIT {{most}}
) AS found
"""
# Given a plain "ORDER BY id", PostgreSQL walks through the passages of all kinds and all yards.
_ALONG_THE_KIND = "kind <= of_kind ORDER BY kind DESC, id DESC"
_FROM_THE_PROJECTS = "kind = of_kind ORDER BY -id"
# The least and the most passages of a kind that are read first. It changes only the speed.
REACH = (600, 5000)


def install(using: str, **kwargs: Any) -> None:
    """Runs after every migration, as SQLite drops a table's triggers when it alters the table."""
    database = connections[using]
    if "keelmark_passage" in database.introspection.table_names():
        with database.cursor() as cursor:
            for statement in _SCHEMA[database.vendor]:
                cursor.execute(statement)


def rebuild() -> None:
    """Index rows that went in before the triggers did. PostgreSQL's index needs no such help."""
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("INSERT INTO keelmark_words (keelmark_words) VALUES ('rebuild')")


def matching(terms: list[str], kinds: Sequence[str]) -> Q:
    """Passages with every term. Terms come from `words_of`, so they hold no quote or operator."""
    if connection.vendor == "postgresql":
        query = " | ".join(_tsquery(terms, kind) for kind in kinds)
        return Q(RawSQL(f"{_VECTOR} @@ %s::tsquery", [query], BooleanField()))
    query = " ".join(f'"{term}"*' if is_prefix(term) else f'"{term}"' for term in terms)
    return Q(pk__in=RawSQL("SELECT rowid FROM keelmark_words(%s)", [query]), kind__in=kinds)


def newest(
    visible: QuerySet[Passage], terms: list[str], kinds: list[str], most: int, *, is_everyones: bool
) -> list[tuple[int, str]]:
    """The id and kind of the newest matches, at most so many of each kind."""
    if connection.vendor != "postgresql":
        place = Window(RowNumber(), partition_by="kind", order_by="-pk")
        found = visible.filter(matching(terms, kinds)).annotate(place=place)
        return list(found.filter(place__lte=most).values_list("pk", "kind"))
    rows, parameters = visible.values("id", "kind", "words").query.sql_with_params()
    latest_first = _ALONG_THE_KIND if is_everyones else _FROM_THE_PROJECTS
    reach = min(max(20 * most, REACH[0]), REACH[1])
    queries = [_tsquery(terms, kind) for kind in kinds]
    patterns = [f"% {term}%" if is_prefix(term) else f"% {term} %" for term in terms]
    with connection.cursor() as cursor:
        statement = _NEWEST.format(visible=rows, latest_first=latest_first, reach=reach, most=most)
        cursor.execute(statement, [*parameters, kinds, queries, patterns])
        return list(cursor.fetchall())


def _tsquery(terms: list[str], kind: str) -> str:
    return " & ".join(f"'{kind}:{term}'{':*' if is_prefix(term) else ''}" for term in terms)
