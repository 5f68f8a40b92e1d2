import json
import subprocess
import sys
from datetime import UTC, date, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import (
    BestAvailableEncryption,
    NoEncryption,
    pkcs12,
)
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from accounts.models import AuditEntry
from certificates import issuing, keys, reminders, replacing
from certificates.models import PublicKey
from infrastructure.errors import Refused
from infrastructure.pdf import signing

PASSPHRASE = " sépia ink 42"


def bundle(days, passphrase=None):
    """A society's own key, which expires in so many days, and its certificate's fingerprint."""
    key, now = rsa.generate_private_key(65537, 2048), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=Own key")
    period = now - timedelta(400), now + timedelta(days)
    certificate = x509.CertificateBuilder(name, name, key.public_key(), 7, *period).sign(
        key, hashes.SHA256()
    )
    locked = BestAvailableEncryption(passphrase.encode()) if passphrase else NoEncryption()
    content = pkcs12.serialize_key_and_certificates(None, key, certificate, None, locked)
    return content, certificate.fingerprint(hashes.SHA256()).hex()


def test_certificates_stay_verifiable_after_the_key_is_replaced(own_key, ready, cast, work, pages):
    old = issuing.issue(ready, by=cast.surveyor)
    work("certificates")
    content, fingerprint = bundle(365, PASSPHRASE)
    upload = {"file": SimpleUploadedFile("ours.p12", content), "passphrase": PASSPHRASE}
    page = pages(cast.admin).post("/admin/signing-key/", upload, follow=True).text
    assert "CN=Own key" in page
    assert fingerprint in page
    new = replacing.reissue(old, "Typo.", by=cast.surveyor)
    work("certificates")

    for certificate, subject in ((old, "CN=First key"), (new, "CN=Own key")):
        certificate.refresh_from_db()
        key = certificate.signed_with
        assert key.subject == subject
        assert key.get_absolute_url() in Client().get(certificate.content["verification_url"]).text
        assert signing.verify(certificate.file.path, [Client().get(key.get_absolute_url()).text])
    assert [file.stat().st_mode & 0o777 for file in own_key.parent.iterdir()] == [0o600]
    records = json.dumps([*AuditEntry.objects.values(), *PublicKey.objects.values()], default=str)
    assert "ink 42" not in records
    assert "PRIVATE" not in records


def test_a_key_that_cannot_sign_does_not_replace_the_one_in_use(own_key, admin, api, pages):
    before = own_key.read_bytes()
    for content, cause in [
        (bundle(365, "another")[0], "passphrase is wrong"),
        (bundle(-1, PASSPHRASE)[0], "expired on"),
        (bytes(200_000), "at most 100 kB"),
    ]:
        upload = {"file": SimpleUploadedFile("ours.p12", content), "passphrase": PASSPHRASE}
        refused = pages(admin).post("/admin/signing-key/", upload)
        assert (refused.status_code, cause in refused.text) == (400, True)
        assert "ink 42" not in refused.text
    assert own_key.read_bytes() == before
    made = api(admin).post("/api/v1/signing-keys/generate/").json()
    assert made == api(admin).get("/api/v1/signing-keys/current/").json()
    assert api(admin).get("/api/v1/signing-keys/").json()["count"] == 2


def test_a_missing_or_expired_key_stops_issue_before_a_number_is_taken(own_key, ready, cast):
    own_key.write_bytes(bundle(-1)[0])
    with pytest.raises(Refused, match="expired on"):
        issuing.issue(ready, by=cast.surveyor)
    own_key.unlink()
    with pytest.raises(Refused, match="is missing"):
        issuing.issue(ready, by=cast.surveyor)
    keys.generate(by=cast.admin)
    assert issuing.issue(ready, by=cast.surveyor).number.endswith("-0001")


def test_administrators_are_reminded_before_the_key_expires(own_key, admin):
    own_key.write_bytes(bundle(20)[0])
    (reminder,) = reminders.due(datetime.now(UTC).date())
    assert (reminder.people, reminder.key[-3:]) == ([admin], ":30")
    assert list(reminders.due(date(2000, 1, 1))) == []


def test_loading_pyhanko_puts_no_warning_in_the_log():
    code = "import infrastructure.pdf.signing, pyhanko.sign.signers, pyhanko.sign.validation"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).stderr == b""
