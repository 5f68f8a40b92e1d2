"""The file store. Content is on disk and synced before the row that names it is written."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.conf import settings
from django.http import FileResponse

from infrastructure import bucket
from infrastructure.models import StoredFile


@contextmanager
def scratch() -> Iterator[Path]:
    """A folder on the store's own disk, removed afterwards."""
    with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
        yield Path(folder)


@contextmanager
def staged(content: IO[bytes]) -> Iterator[Path]:
    """A copy to look at before deciding to `keep` it."""
    with scratch() as folder:
        with (folder / "content").open("wb") as copy:
            content.seek(0)
            shutil.copyfileobj(content, copy)
        yield folder / "content"


def keep(path: Path) -> StoredFile:
    """Move a file from a scratch folder into the store."""
    stored = StoredFile(sha256=digest(path), size=path.stat().st_size)
    place(path, stored.sha256)
    StoredFile.objects.bulk_create([stored], ignore_conflicts=True)
    return stored


def place(path: Path, sha256: str) -> None:
    if bucket.is_set():
        bucket.put(sha256, path)
    path.chmod(0o440)
    target = StoredFile.path_of(sha256)
    target.parent.mkdir(exist_ok=True)
    _sync(path)
    path.replace(target)
    _sync(target.parent)
    _sync(target.parent.parent)


def original(sha256: str) -> IO[bytes]:
    """The file of record, and not a local copy of it. Raises FileNotFoundError."""
    return bucket.opened(sha256) if bucket.is_set() else StoredFile.path_of(sha256).open("rb")


def store(content: bytes) -> StoredFile:
    with scratch() as folder:
        (folder / "content").write_bytes(content)
        return keep(folder / "content")


def respond(file: StoredFile, name: str, content_type: str, *, inline: bool = True) -> FileResponse:
    """Serve a file, once the caller has checked that the user may see it."""
    safe_name = "".join(c if c.isprintable() and c not in "/\\" else "-" for c in name)
    response = FileResponse(
        file.path.open("rb"),
        as_attachment=not inline,
        filename=safe_name,
        content_type=content_type,
    )
    response.block_size = 2**16
    response["Cache-Control"] = "private, no-cache"
    # Whatever a file holds, it runs nothing as this site. A browser's PDF viewer is apart from the
    # site already, and some will not start in a sandbox.
    is_pdf = content_type == "application/pdf"
    policy = "script-src 'none'" if is_pdf else "default-src 'none'; sandbox"
    response["Content-Security-Policy"] = f"{policy}; frame-ancestors 'none'"
    return response


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def faults() -> Iterator[str]:
    for stored in StoredFile.objects.iterator():
        found = hashlib.sha256()
        try:
            with original(stored.sha256) as file:
                while block := file.read(2**20):
                    found.update(block)
        except FileNotFoundError:
            yield f"Stored file {stored} is missing."
        else:
            if found.hexdigest() != stored.sha256:
                yield f"Stored file {stored} is damaged."


def _sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
