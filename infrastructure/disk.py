"""The data directory's disk."""

import shutil
import time
from contextlib import suppress
from pathlib import Path

from celery import shared_task
from django.conf import settings

from infrastructure import bucket

# A failed write's own scratch files are gone by the time we look, so "full" leaves a margin.
FULL_BELOW_BYTES = 16 * 2**20
DAY = 24 * 3600
COPIES_KEPT_DAYS = 7


def is_full() -> bool:
    return shutil.disk_usage(settings.DATA_DIR).free < FULL_BELOW_BYTES


@shared_task(name="disk.tidy")
def tidy() -> None:
    """Remove what a killed process left behind, and old copies of what the bucket holds."""
    for path in Path(settings.FILE_UPLOAD_TEMP_DIR).iterdir():
        with suppress(FileNotFoundError):
            if _age(path) > DAY:
                shutil.rmtree(path) if path.is_dir() else path.unlink()
    if bucket.is_set():
        for path in Path(settings.FILES_DIR).glob("*/*"):
            if _age(path) > COPIES_KEPT_DAYS * DAY and bucket.has(path.name):
                path.unlink(missing_ok=True)


def _age(path: Path) -> float:
    return time.time() - path.stat().st_mtime
