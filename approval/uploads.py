"""Taking in a drawing's file."""

from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.files import File

from infrastructure import files
from infrastructure.middleware import too_large
from infrastructure.models import StoredFile
from infrastructure.pdf.inspection import UnreadablePdf, inspect


@dataclass(frozen=True)
class Received:
    file: StoredFile
    name: str
    pages: int


def receive(upload: File[Any]) -> Received:
    """Store a readable PDF. This is slow, so call it before taking any lock."""
    name = PurePath(upload.name or "drawing.pdf").name[-255:]
    if upload.size > settings.MAX_UPLOAD_MB * 2**20:
        raise ValidationError({"file": f"{name}: {too_large()}"})
    with files.staged(upload) as path:
        try:
            pages = inspect(path, max_pages=settings.MAX_PAGES)
        except UnreadablePdf as error:
            raise ValidationError({"file": f"{name}: {error}"}) from None
        return Received(files.keep(path), name, len(pages))
