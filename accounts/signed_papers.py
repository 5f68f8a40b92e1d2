"""Papers that the society signs with its key."""

from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import transaction

from accounts import audit
from infrastructure import files
from infrastructure.errors import Refused
from infrastructure.models import Rendered

if TYPE_CHECKING:
    from infrastructure.pdf.signing import SigningKey


def create_key(name: str) -> None:
    from infrastructure.pdf import signing

    if not settings.SIGNING_KEY_FILE.exists():
        signing.create_key(settings.SIGNING_KEY_FILE, name)


def usable_key() -> "SigningKey":
    from infrastructure.pdf import signing

    try:
        return signing.load_key(settings.SIGNING_KEY_FILE)
    except signing.UnusableKey as error:
        raise Refused(str(error)) from None


def keep(record: Rendered, pdf: Path | bytes, *, reason: str) -> None:
    """Sign the PDF and make it the record's file. Its hash goes into the audit trail."""
    from infrastructure.pdf import signing

    with files.scratch() as folder:
        source = pdf if isinstance(pdf, Path) else folder / "unsigned.pdf"
        if isinstance(pdf, bytes):
            source.write_bytes(pdf)
        signing.sign(source, folder / "signed.pdf", usable_key(), reason=reason)
        signed = files.keep(folder / "signed.pdf")
    with transaction.atomic():
        if record.attach(signed):
            audit.record(None, "signed the PDF of", record, sha256=signed.sha256)
