"""A table as JSON lines, which SQLite and PostgreSQL read alike: its columns, then its rows.

Django's own serialisers would cut times to milliseconds, and so break the audit trail's hashes.
"""

import json
from base64 import b64encode
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, Model

BATCH = 500


def known_migrations() -> set[tuple[str, str]]:
    return set(MigrationLoader(None).disk_migrations)


def models_at(migrations: Iterable[tuple[str, str]]) -> dict[str, type[Model]]:
    """Every table's model as those migrations leave it, whatever the code has become since."""
    state = MigrationLoader(None).project_state(list(migrations))
    return {
        model._meta.label_lower: model
        for model in state.apps.get_models(include_auto_created=True)
        if not model._meta.proxy
    }


def lines(model: type[Model]) -> Iterator[bytes]:
    names = [field.attname for field in model._meta.local_concrete_fields]
    yield _line(names)
    yield from map(_line, model._base_manager.order_by("pk").values_list(*names).iterator(BATCH))


def load(model: type[Model], written: Iterable[bytes]) -> None:
    """Insert with SQL, since saving would set the times that a model sets for itself."""
    rows, quote = map(json.loads, written), connection.ops.quote_name
    known = {field.attname: field for field in model._meta.local_concrete_fields}
    fields = [known[name] for name in next(rows)]
    columns = ", ".join(quote(field.column or "") for field in fields)
    marks = ", ".join(["%s"] * len(fields))
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({marks})"
    with connection.cursor() as cursor:
        while batch := list(islice(rows, BATCH)):
            cursor.executemany(statement, [list(map(_stored, fields, row)) for row in batch])


def _line(row: Iterable[Any]) -> bytes:
    return json.dumps(row, default=_text, separators=(",", ":")).encode() + b"\n"


def _text(value: object) -> str:
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def _stored(field: "Field[Any, Any]", value: Any) -> Any:
    return field.get_db_prep_save(None if value is None else field.to_python(value), connection)
