"""A backup is a ZIP file whose manifest has the SHA-256 of every other member."""

import hashlib
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import IO, Literal
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from pydantic import BaseModel, ValidationError

MANIFEST = "manifest.json"
# The data directory's own files. They are restored by these names and no others.
KEYS = ("secret-key", "signing-key.p12", "demo")


class Unusable(Exception):
    """Why a backup cannot be made or restored."""


class Manifest(BaseModel):
    format: Literal[1] = 1
    release: str
    made_at: datetime
    # The tables are as these migrations left them, by app and name.
    migrations: list[tuple[str, str]]
    rows: int = 0
    members: dict[str, str] = {}

    def __str__(self) -> str:
        files = sum(name.startswith("files/") for name in self.members)
        return f"{self.rows:,} rows and {files:,} files"


@dataclass(frozen=True)
class Archive:
    zip: ZipFile
    manifest: Manifest

    def add(self, name: str, blocks: Iterable[bytes]) -> str:
        info, digest = ZipInfo(name, self.manifest.made_at.timetuple()[:6]), hashlib.sha256()
        # Drawings and photos are compressed already.
        info.compress_type = ZIP_STORED if name.startswith("files/") else ZIP_DEFLATED
        with self.zip.open(info, "w", force_zip64=True) as member:
            for block in blocks:
                digest.update(block)
                member.write(block)
        self.manifest.members[name] = digest.hexdigest()
        return digest.hexdigest()

    def under(self, folder: str) -> Iterator[tuple[str, IO[bytes]]]:
        for name in self.manifest.members:
            if name.startswith(f"{folder}/"):
                with self.zip.open(name) as member:
                    yield name.removeprefix(f"{folder}/"), member


@contextmanager
def created(file: IO[bytes], manifest: Manifest) -> Iterator[Archive]:
    with ZipFile(file, "w", ZIP_DEFLATED) as zipped:
        yield Archive(zipped, manifest)
        zipped.writestr(MANIFEST, manifest.model_dump_json(indent=1))


@contextmanager
def opened(path: Path) -> Iterator[Archive]:
    """An archive, once every byte of it has been checked."""
    try:
        zipped = ZipFile(path)
    except OSError as error:
        raise Unusable(f"Cannot read {path}: {error.strerror}.") from None
    except (BadZipFile, RuntimeError, ValueError):
        raise Unusable(f"{path} is not a backup, or is damaged or cut short.") from None
    with zipped:
        yield Archive(zipped, _checked(zipped, path))


def _checked(zipped: ZipFile, path: Path) -> Manifest:
    name = MANIFEST
    try:
        manifest = Manifest.model_validate_json(zipped.read(name))
        for name in {*manifest.members, *zipped.namelist()} - {MANIFEST}:
            with zipped.open(name) as member:
                digest = hashlib.file_digest(member, "sha256")  # type: ignore[call-overload]
            if digest.hexdigest() != manifest.members[name]:
                raise BadZipFile
    except ValidationError:
        raise Unusable(f"{path} is not a backup that this release can read.") from None
    except (KeyError, BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise Unusable(f"{path} is damaged: {name} is missing or is not as written.") from None
    return manifest
