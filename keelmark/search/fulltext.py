"""The database's own index of passages: FTS5 on SQLite, GIN on PostgreSQL.

Both are handed words that are already split and folded, so they find the same passages.
"""

from typing import Any

from django.db import connection, connections
from django.db.models import BooleanField, Q
from django.db.models.expressions import RawSQL

from keelmark.search.words import is_prefix

_VECTOR = "array_to_tsvector(string_to_array(words, ' '))"
_ADD = "INSERT INTO keelmark_words (rowid, words) VALUES (new.id, new.words);"
_REMOVE = (
    "INSERT INTO keelmark_words (keelmark_words, rowid, words) "
    "VALUES ('delete', old.id, old.words);"
)
_SCHEMA = {
    "postgresql": [
        f"CREATE INDEX IF NOT EXISTS keelmark_words ON keelmark_passage USING gin (({_VECTOR}))"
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


def matching(terms: list[str]) -> Q:
    """Passages with every term. Terms come from `words_of`, so they hold no quote or operator."""
    if connection.vendor == "postgresql":
        query = " & ".join(f"'{term}':*" if is_prefix(term) else f"'{term}'" for term in terms)
        return Q(RawSQL(f"{_VECTOR} @@ %s::tsquery", [query], BooleanField()))
    query = " ".join(f'"{term}"*' if is_prefix(term) else f'"{term}"' for term in terms)
    return Q(pk__in=RawSQL("SELECT rowid FROM keelmark_words(%s)", [query]))
