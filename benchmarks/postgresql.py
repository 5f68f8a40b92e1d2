"""A PostgreSQL server of the benchmark's own, and more than one database on it."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.db import connection, connections
from django.db.backends.base.base import BaseDatabaseWrapper

SCRIPT = Path(__file__).parents[1] / "scripts" / "with-postgresql"


def is_installed() -> bool:
    """Whether the script will find a server to start."""
    return bool(shutil.which("initdb") or list(Path("/usr/lib/postgresql").glob("*/bin/initdb")))


@contextmanager
def throwaway() -> Iterator[str]:
    """The URL of an empty database. The server is removed when the pipe to it closes."""
    command = [str(SCRIPT), "sh", "-c", 'echo "$DATABASE_URL"; cat']
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        assert holder.stdout
        if not (url := holder.stdout.readline().decode().strip()):
            raise RuntimeError(f"{SCRIPT.name} could not start PostgreSQL.")
        yield url


def copy_as(name: str) -> BaseDatabaseWrapper:
    """A connection to a new copy of the present database."""
    source, copy = connection.settings_dict["NAME"], connection.copy()
    with connection.cursor() as cursor:
        cursor.execute(f'CREATE DATABASE "{name}" TEMPLATE "{source}"')
    copy.settings_dict["NAME"] = name
    return copy


@contextmanager
def using(database: BaseDatabaseWrapper) -> Iterator[None]:
    """The application works on this database meanwhile. Both connections stay open."""
    usual, connections["default"] = connections["default"], database
    try:
        yield
    finally:
        connections["default"] = usual
