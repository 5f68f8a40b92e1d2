"""Making a backup: the tables at one instant, and then the files that those rows name."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from importlib.metadata import version
from pathlib import Path

from django.conf import settings
from django.db import DatabaseError, connection
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from infrastructure import files
from infrastructure.pdf.output import draft_of
from keelmark.backups import archive, tables
from keelmark.backups.archive import Archive, Manifest, Unusable

# A copy of a backup should sign nobody in.
LEFT_OUT = {"sessions.session", "infrastructure.pulse"}


def back_up(target: Path) -> tuple[Manifest, list[str]]:
    """A lost or damaged stored file does not stop the rest from being saved. It is reported."""
    if target.exists():
        raise Unusable(f"{target} already exists. Give the backup a new name.")
    try:
        with draft_of(target) as path, path.open("wb") as draft:
            path.chmod(0o600)
            manifest = Manifest(release=version("keelmark"), made_at=timezone.now(), migrations=[])
            with archive.created(draft, manifest) as backup:
                hashes = _add_tables(backup)
                _add_keys(backup)
                faults = list(_add_files(backup, hashes))
            draft.flush()
            os.fsync(draft.fileno())
    except OSError as error:
        raise Unusable(f"Cannot write {target}: {error.strerror or error}.") from None
    except DatabaseError as error:
        raise Unusable(f"Cannot read the database: {error}") from None
    return manifest, faults


def _add_tables(backup: Archive) -> list[str]:
    """Returns the hashes of the stored files at that instant."""
    manifest = backup.manifest
    with _snapshot():
        manifest.migrations = sorted(MigrationRecorder(connection).applied_migrations())
        if not manifest.migrations:
            raise Unusable("The database is empty. Is DATABASE_URL set as it is for the server?")
        if unknown := set(manifest.migrations) - tables.known_migrations():
            raise Unusable(f"The database is of a later release: it has {'.'.join(min(unknown))}.")
        models = tables.models_at(manifest.migrations)
        for label in sorted(set(models) - LEFT_OUT):
            backup.add(f"tables/{label}", tables.lines(models[label]))
            manifest.rows += models[label]._base_manager.count()
        stored = models["infrastructure.storedfile"]._base_manager
        return list(stored.order_by("pk").values_list("pk", flat=True))


@contextmanager
def _snapshot() -> Iterator[None]:
    """Not `atomic`, which on SQLite would hold every writer back until the end."""
    begin = {"sqlite": "DEFERRED", "postgresql": "ISOLATION LEVEL REPEATABLE READ READ ONLY"}
    with connection.cursor() as cursor:
        cursor.execute(f"BEGIN {begin[connection.vendor]}")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _add_keys(backup: Archive) -> None:
    for name in archive.KEYS:
        if (path := Path(settings.DATA_DIR) / name).exists():
            backup.add(f"keys/{name}", [path.read_bytes()])


def _add_files(backup: Archive, hashes: list[str]) -> Iterator[str]:
    for sha256 in hashes:
        try:
            with files.original(sha256) as file:
                if backup.add(f"files/{sha256}", iter(partial(file.read, 2**20), b"")) != sha256:
                    yield f"Stored file {sha256} is damaged, and is saved as it is."
        except FileNotFoundError:
            yield f"Stored file {sha256} is missing."
