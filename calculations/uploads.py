"""Reading a file that a user sends: a design file, or a spreadsheet of members."""

from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.utils.translation import gettext as _

from accounts.access import require
from accounts.models import User
from calculations.designs import reported_as, save
from calculations.models import Design
from rulebooks.designs import MAX_BYTES, parse_vessel, read_design


@dataclass(frozen=True)
class Upload:
    """A valid design, not saved yet. From a spreadsheet, it has the present vessel."""

    content: dict[str, Any]
    is_spreadsheet: bool


def read_design_file(file: File[Any]) -> dict[str, Any]:
    with reported_as("file"):
        return read_design(_bytes(file)).to_json()


def read_for(design: Design, file: File[Any]) -> Upload:
    # The spreadsheet libraries are slow to load, and most requests have no use for them.
    from calculations.schedules import read_schedule

    if _is_design_file(file):
        return Upload(read_design_file(file), is_spreadsheet=False)
    with reported_as("file"):
        vessel = parse_vessel(design.book.vessel, design.content["vessel"])
        members = read_schedule(_bytes(file), design.book, vessel)
    if not members:
        raise ValidationError({"file": _("The spreadsheet has no members under its header.")})
    return Upload(design.content | {"members": members}, is_spreadsheet=True)


def import_offsets(
    design: Design, file: File[Any], *, by: User, version: int | None = None
) -> Design:
    """Replace the vessel's offsets with those in a spreadsheet."""
    from calculations.offsets import with_offsets

    require(by, "design", design)
    with reported_as("file"):
        content = with_offsets(design.book, design.content, _bytes(file))
    # Without a version, it is still an error to overwrite what was saved while the file was read.
    return save(design, content, by=by, version=design.version if version is None else version)


def _is_design_file(file: File[Any]) -> bool:
    # Past a byte order mark, and the zeros of UTF-16.
    start = _bytes(file).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")
    return start.startswith(b"{") or (file.name or "").lower().endswith(".json")


def _bytes(file: File[Any]) -> bytes:
    file.seek(0)
    # One byte too many is enough for a reader to refuse it.
    content: bytes = file.read(MAX_BYTES + 1)
    return content
