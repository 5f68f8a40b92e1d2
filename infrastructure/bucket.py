"""The S3 bucket that holds the stored files, where one is set. Local files are then copies."""

import os
import shutil
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO

from django.conf import settings
from django.core.files.storage import storages


def is_set() -> bool:
    return "bucket" in settings.STORAGES


def has(name: str) -> bool:
    return storages["bucket"].exists(name)


def put(name: str, path: Path) -> None:
    with path.open("rb") as content:
        storages["bucket"].save(name, content)


def opened(name: str) -> IO[bytes]:
    """Raises FileNotFoundError, as a local file would."""
    return storages["bucket"].open(name)


def fetch(name: str, path: Path) -> None:
    path.parent.mkdir(exist_ok=True)
    with (
        opened(name) as content,
        NamedTemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR) as draft,
    ):
        shutil.copyfileobj(content, draft)
        draft.flush()
        os.fsync(draft.fileno())
        with suppress(FileExistsError):
            path.hardlink_to(draft.name)
