"""Taking in a drawing's file."""

import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.files.uploadedfile import TemporaryUploadedFile
from django.utils.translation import gettext as _

from approval.models import Conversion, Format
from infrastructure import files
from infrastructure.conversion import Unconvertible, convert
from infrastructure.middleware import too_large
from infrastructure.models import StoredFile
from infrastructure.pdf.inspection import UnreadablePdf, inspect

HEAD_BYTES = 4096
SIGNATURES = {
    Format.PDF: rb"%PDF-",
    Format.PNG: rb"\x89PNG\r\n\x1a\n",
    Format.JPEG: rb"\xff\xd8\xff",
    Format.TIFF: rb"II[*+]\0|MM\0[*+]",
    Format.DXF: rb"AutoCAD Binary DXF|(\xef\xbb\xbf)?(\s*999 *\r?\n.*\n)*\s*0\s+SECTION\b",
}
SUFFIXES = {
    ".pdf": Format.PDF,
    ".dxf": Format.DXF,
    ".png": Format.PNG,
    ".jpg": Format.JPEG,
    ".jpeg": Format.JPEG,
    ".tif": Format.TIFF,
    ".tiff": Format.TIFF,
}


@dataclass(frozen=True)
class Received:
    file: StoredFile
    name: str
    pages: int
    format: str = Format.PDF


def limits() -> str:
    return _(
        "Up to %(mb)d MB and %(pages)d pages a file. PDF, DXF, PNG, JPEG and TIFF are shown to the "
        "reviewer; any other file is kept for download."
    ) % {"mb": settings.MAX_UPLOAD_MB, "pages": settings.MAX_PAGES}


def receive(upload: File[Any]) -> Received:
    """Store a file, unless it is unreadable. This is slow, so call it before taking any lock."""
    name = PurePath(upload.name or "drawing").name[-255:]
    try:
        if upload.size > settings.MAX_UPLOAD_MB * 2**20:
            raise Unconvertible(too_large())
        format = _format(upload, name)
        with files.scratch() as folder:
            _place(upload, folder / "original")
            file, pages = _keep(folder / "original", format)
            return Received(file, name, pages, format)
    except (Unconvertible, UnreadablePdf) as error:
        raise ValidationError({"file": f"{name}: {error}"}) from None


def _format(upload: File[Any], name: str) -> Format:
    upload.seek(0)
    head = upload.read(HEAD_BYTES)
    if not head:
        raise Unconvertible(_("The file is empty."))
    found = next((f for f, start in SIGNATURES.items() if re.match(start, head)), Format.OTHER)
    claimed = SUFFIXES.get(PurePath(name).suffix.strip().lower(), found)
    if claimed == found or (claimed, found) == (Format.PDF, Format.OTHER):
        return claimed  # A PDF may begin with other bytes, so its inspection decides.
    words = {"claimed": claimed.label, "found": found.label}
    if found == Format.OTHER:
        raise Unconvertible(_("The file is not a %(claimed)s. Export it again.") % words)
    raise Unconvertible(_("The file is not a %(claimed)s but a %(found)s. Rename it.") % words)


def _place(upload: File[Any], path: Path) -> None:
    """A large upload is on the store's disk already, and is linked instead of copied."""
    if isinstance(upload, TemporaryUploadedFile):
        try:
            return os.link(upload.temporary_file_path(), path)
        except OSError:
            pass  # Some shared volumes have no links.
    upload.seek(0)
    with path.open("wb") as copy:
        return shutil.copyfileobj(upload, copy)


def _keep(path: Path, format: Format) -> tuple[StoredFile, int]:
    if format == Format.OTHER:
        return files.keep(path), 0
    if format == Format.PDF:
        pages = len(inspect(path, max_pages=settings.MAX_PAGES))
        return files.keep(path), pages
    pdf = path.with_name("converted.pdf")
    pages = convert(path, format.value, pdf, max_pages=settings.MAX_PAGES)
    original = files.keep(path)
    Conversion.objects.get_or_create(source=original, defaults={"pdf": files.keep(pdf)})
    return original, pages
