"""Files that the worker makes on demand, and can make again. They are no part of the record.

A page orders what is missing and asks again shortly, so a lost message only costs time. Files
that one task makes together are a lot.
"""

import logging
import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.conf import settings

from infrastructure.errors import Refused
from infrastructure.pdf.output import draft_of

logger = logging.getLogger(__name__)

MAX_BYTES = 2 * 2**30
# In seconds: how long an order, a start and a failure each stand before the lot is ordered again.
ORDERED, STARTED, FAILED = 15, 120, 30
TRIM_EVERY = 300


def get(key: str, order: Callable[[], object], *, lot: str = "") -> bytes | None:
    """The file, or None while it is made. Raises `Refused` with the cause if that failed."""
    with suppress(FileNotFoundError):
        return _path(key).read_bytes()
    lot = lot or key
    if _age(f"{lot}.failed") < FAILED:
        raise Refused(_path(f"{lot}.failed").read_text(encoding="utf-8"))
    if _age(f"{lot}.ordered") > ORDERED and _age(f"{lot}.started") > STARTED:
        put(f"{lot}.ordered", b"")
        try:
            order()
        except Exception:
            logger.warning("The broker did not take the order for %s", lot)
    return None


def has(key: str) -> bool:
    return _path(key).exists()


def put(key: str, content: bytes) -> None:
    path = _path(key)
    path.parent.mkdir(parents=True, exist_ok=True)
    with draft_of(path) as draft:
        draft.write_bytes(content)


@contextmanager
def making(lot: str) -> Iterator[None]:
    """Around the worker's part. A failure is kept for `get` to tell."""
    put(f"{lot}.started", b"")
    try:
        yield
    except Exception as error:
        logger.exception("Making %s failed", lot)
        put(f"{lot}.failed", (str(error) or type(error).__name__).encode())
    finally:
        for mark in ("ordered", "started"):
            _path(f"{lot}.{mark}").unlink(missing_ok=True)
    if _age("trimmed") > TRIM_EVERY:
        put("trimmed", b"")
        trim(MAX_BYTES)


def trim(max_bytes: int) -> None:
    """Keep the newest files, as many as fit."""
    found = []
    for path in _path("").glob("*/*"):
        with suppress(FileNotFoundError):
            if path.is_file():
                status = path.stat()
                found.append((status.st_mtime, status.st_size, path))
    for _made, size, path in sorted(found, reverse=True):
        max_bytes -= size
        if max_bytes < 0:
            path.unlink(missing_ok=True)


def _path(key: str) -> Path:
    """A key is `folder/name`, and holds no user's text."""
    return Path(settings.DATA_DIR) / "cache" / key


def _age(key: str) -> float:
    try:
        return time.time() - _path(key).stat().st_mtime
    except FileNotFoundError:
        return math.inf
