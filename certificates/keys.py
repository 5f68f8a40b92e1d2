"""Replacing the society's signing key. The private half is a file, and is in no record."""

from contextlib import suppress

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_variables

from accounts import audit, signed_papers
from accounts.access import require
from accounts.models import Society, User
from certificates.models import PublicKey
from infrastructure.errors import Refused
from infrastructure.languages import audit_action
from infrastructure.locks import lock
from infrastructure.pdf import signing

MAX_KEY_KB = 100


def remember(key: signing.SigningKey) -> PublicKey:
    public = {
        "subject": key.certificate.subject.rfc4514_string(),
        "expires_at": key.certificate.not_valid_after_utc,
        "pem": key.certificate_pem,
    }
    return PublicKey.objects.get_or_create(fingerprint=key.fingerprint, defaults=public)[0]


def in_use() -> PublicKey:
    """The key that signs today. `Refused` says why there is none."""
    return remember(signed_papers.usable_key())


def generate(*, by: User) -> PublicKey:
    require(by, "administer")
    return _install(signing.new_key(Society.current().name), by, audit_action("made"))


@sensitive_variables()
def upload(file: "File[bytes]", passphrase: str = "", *, by: User) -> PublicKey:
    """The passphrase opens the file once, and is then forgotten."""
    require(by, "administer")
    if file.size > MAX_KEY_KB * 1024:
        raise ValidationError({"file": _("A PKCS#12 file is at most %d kB.") % MAX_KEY_KB})
    try:
        key = signing.parse_key(file.read(), file.name or "", passphrase)
    except signing.UnusableKey as error:
        raise ValidationError({"file": str(error)}) from None
    return _install(key, by, audit_action("installed"))


@transaction.atomic
def _install(key: signing.SigningKey, by: User, verb: str) -> PublicKey:
    lock(Society.current())
    # The outgoing key may have signed stamps and reports, though no certificate yet.
    with suppress(Refused):
        in_use()
    public = remember(key)
    audit.record(by, verb, public, holder=public.subject, expires=public.expires_at)
    signing.replace_key(settings.SIGNING_KEY_FILE, key)
    return public
