"""Papers that the society signs with its key."""

from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import transaction

from accounts import audit
from infrastructure import files
from infrastructure.errors import Refused
from infrastructure.models import Rendered, StoredFile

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
    """Sign the PDF and make it the record's file."""
    key = usable_key()
    attach(record, sign(pdf, key, reason=reason), key)


def sign(pdf: Path | bytes, key: "SigningKey", *, reason: str) -> StoredFile:
    from infrastructure.pdf import signing

    with files.scratch() as folder:
        source = pdf if isinstance(pdf, Path) else folder / "unsigned.pdf"
        if isinstance(pdf, bytes):
            source.write_bytes(pdf)
        signing.sign(source, folder / "signed.pdf", key, reason=reason)
        return files.keep(folder / "signed.pdf")


@transaction.atomic
def attach(record: Rendered, signed: StoredFile, key: "SigningKey") -> bool:
    """Make it the record's file, unless it has one. Its hash goes into the audit trail."""
    if attached := record.attach(signed):
        audit.record(None, "signed the PDF of", record, sha256=signed.sha256, key=key.fingerprint)
    return attached
