"""Restoring a backup. The rows go in last and at once, so a broken-off restore can be repeated."""

import os
import re
from pathlib import Path

from django.conf import settings
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor

from infrastructure import files
from keelmark.backups import archive, tables
from keelmark.backups.archive import Archive, Unusable
from keelmark.search import fulltext

# An installation that has only been started has rows elsewhere, but none here.
SIGNS_OF_USE = ("accounts_user", "accounts_auditentry", "infrastructure_storedfile")


def restore(backup: Archive) -> None:
    manifest = backup.manifest
    if set(manifest.migrations) - tables.known_migrations():
        raise Unusable(f"The backup is of a later release, {manifest.release}. Upgrade first.")
    try:
        _refuse_if_used()
        _put_files(backup)
        _put_keys(backup)
        os.sync()
        _migrate_to(manifest.migrations)
        _put_rows(backup)
        call_command("migrate", verbosity=0)
        fulltext.rebuild()
    except (OSError, DatabaseError) as error:
        raise Unusable(f"The backup is sound, but cannot be restored here: {error}") from None


def _refuse_if_used() -> None:
    with connection.cursor() as cursor:
        for table in set(SIGNS_OF_USE) & set(connection.introspection.table_names(cursor)):
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")
            if cursor.fetchone():
                raise Unusable("This installation has data. Restore into an empty one.")
    # With DATABASE_URL set, the directory may still be in use with another database.
    if Path(settings.SIGNING_KEY_FILE).exists() and not _unfinished().exists():
        raise Unusable(f"{settings.DATA_DIR} holds a signing key. Restore into an empty directory.")
    _unfinished().touch()


def _unfinished() -> Path:
    return Path(settings.DATA_DIR) / "restoring"


def _put_files(backup: Archive) -> None:
    for sha256, content in backup.under("files"):
        if re.fullmatch("[0-9a-f]{64}", sha256):
            with files.staged(content) as copy:
                files.place(copy, sha256)


def _put_keys(backup: Archive) -> None:
    data = Path(settings.DATA_DIR)
    (data / "demo").unlink(missing_ok=True)
    for name, content in backup.under("keys"):
        if name in archive.KEYS:
            with files.staged(content) as copy:
                copy.chmod(0o600)
                copy.replace(data / name)


def _migrate_to(migrations: list[tuple[str, str]]) -> None:
    """Make the tables as they were when the backup was made, going back first if need be."""
    executor = MigrationExecutor(connection)
    whole = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
    order = {(step.app_label, step.name): step for step, _ in whole}
    applied, wanted = set(executor.loader.applied_migrations), set(migrations)
    executor.migrate([], [(order[key], True) for key in reversed(order) if key in applied - wanted])
    forwards = [(order[key], False) for key in order if key in wanted - applied]
    MigrationExecutor(connection).migrate([], forwards)


def _put_rows(backup: Archive) -> None:
    models = tables.models_at(backup.manifest.migrations)
    names = [model._meta.db_table for model in models.values()]
    with transaction.atomic(), connection.cursor() as cursor:
        for statement in connection.ops.sql_flush(no_style(), names):
            cursor.execute(statement)
        for label, lines in backup.under("tables"):
            tables.load(models[label], lines)
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
    _unfinished().unlink()
