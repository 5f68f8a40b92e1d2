"""A ZIP file that is sent as it is written, with a checksum list that `sha256sum -c` reads."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from io import BytesIO
from itertools import count
from pathlib import PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from django.utils import timezone

from infrastructure.models import StoredFile

CHECKSUMS = "SHA256SUMS"
BLOCK = 2**16
MAX_NAME_BYTES = 140
DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Member:
    # The folder is the caller's own. The name may be whatever a user typed.
    folder: str
    name: str
    content: StoredFile | Iterable[bytes]


def stream(members: Iterable[Member]) -> Iterator[bytes]:
    """The archive, a block at a time.

    A stored file is listed with the hash that it had on arrival, so that one which was damaged or
    lost since then fails the check.
    """
    pipe, taken, sums = _Pipe(), {CHECKSUMS.casefold()}, []
    with ZipFile(pipe, "w") as archive:
        for member in members:
            path, content = _free_path(member, taken), member.content
            if isinstance(content, StoredFile):
                sums.append(f"{content.sha256}  {path}\n")
                if content.path.is_file():
                    # Drawings and photos are compressed already.
                    yield from _write(archive, pipe, _info(path, ZIP_STORED), _blocks(content))
            else:
                digest = hashlib.sha256()
                yield from _write(archive, pipe, _info(path), _hashed(content, digest))
                sums.append(f"{digest.hexdigest()}  {path}\n")
        archive.writestr(_info(CHECKSUMS), "".join(sums))
    yield pipe.drain()


def safe_name(name: str) -> str:
    """One part of a path, which Windows, macOS and Linux all unpack as it is."""
    typed = unicodedata.normalize("NFC", name)
    plain = "".join(c if c.isprintable() and c not in '/\\:*?"<>|' else "_" for c in typed)
    path = PurePosixPath(plain.strip(". -") or "file")
    stem, suffix = (path.stem, path.suffix) if len(path.suffix) <= 8 else (path.name, "")
    short = stem.encode()[:MAX_NAME_BYTES].decode(errors="ignore").rstrip(". ") + suffix
    return f"_{short}" if DEVICES.match(short) else short


class _Pipe(BytesIO):
    """Cannot seek, so ZipFile never goes back to what has been drained."""

    def seek(self, *args: int) -> int:
        raise OSError

    def tell(self) -> int:
        raise OSError

    def drain(self) -> bytes:
        written = self.getvalue()
        super().seek(0)
        self.truncate()
        return written


def _free_path(member: Member, taken: set[str]) -> str:
    first = PurePosixPath(member.folder, safe_name(member.name))
    paths = (str(first.with_stem(f"{first.stem} ({n})") if n > 1 else first) for n in count(1))
    path = next(path for path in paths if path.casefold() not in taken)
    taken.add(path.casefold())
    return path


def _info(path: str, compression: int = ZIP_DEFLATED) -> ZipInfo:
    info = ZipInfo(path, timezone.localtime().timetuple()[:6])
    info.compress_type, info.external_attr = compression, 0o100644 << 16
    return info


def _write(
    archive: ZipFile, pipe: _Pipe, info: ZipInfo, blocks: Iterable[bytes]
) -> Iterator[bytes]:
    with archive.open(info, "w", force_zip64=True) as entry:
        for block in blocks:
            entry.write(block)
            if written := pipe.drain():
                yield written


def _blocks(stored: StoredFile) -> Iterator[bytes]:
    with stored.path.open("rb") as file:
        while block := file.read(BLOCK):
            yield block


def _hashed(blocks: Iterable[bytes], digest: "hashlib._Hash") -> Iterator[bytes]:
    for block in blocks:
        digest.update(block)
        yield block
