import re
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pikepdf
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, pkcs12
from pyhanko.sign.signers import pdf_signer

from infrastructure.pdf import signing
from infrastructure.pdf.signing import UnusableKey, create_key, load_key, sign, verify

AUTHORITY = ec.generate_private_key(ec.SECP256R1())


def certificate(name, key, days):
    def named(text):
        return x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, text)])

    start, end = (datetime.now(UTC) + timedelta(days=offset) for offset in days)
    builder = x509.CertificateBuilder(
        named("Authority"), named(name), key.public_key(), x509.random_serial_number(), start, end
    )
    basics = x509.BasicConstraints(ca=key is AUTHORITY, path_length=None)
    return builder.add_extension(basics, critical=True).sign(AUTHORITY, hashes.SHA256())


def bought_key(path, key=None, days=(-10, 10)):
    """A PKCS#12 file as an authority issues it: with its chain and a passphrase."""
    key = key or ec.generate_private_key(ec.SECP384R1())
    own, issuer = certificate("Society", key, days), certificate("Authority", AUTHORITY, (-99, 99))
    lock = BestAvailableEncryption(b"secret")
    path.write_bytes(pkcs12.serialize_key_and_certificates(None, key, own, [issuer], lock))
    return path


@pytest.fixture(scope="module")
def key(tmp_path_factory):
    path = tmp_path_factory.mktemp("keys") / "signing.p12"
    create_key(path, "Selat Register")
    return load_key(path)


@pytest.fixture
def signed(make_pdf, key, tmp_path):
    sign(make_pdf({"content": b"0 0 m 9 9 l S"}), tmp_path / "signed.pdf", key, reason="Issued Ø")
    return tmp_path / "signed.pdf"


def test_a_new_key_is_private_long_lived_and_never_replaced(tmp_path):
    path = tmp_path / "keys" / "signing.p12"

    def start(_):
        create_key(path, "Biro Klasifikasi Ø " * 9)
        return load_key(path).certificate_pem

    with ThreadPoolExecutor(4) as pool:
        (pem,) = set(pool.map(start, range(8)))
    assert list(path.parent.iterdir()) == [path]
    assert path.stat().st_mode & 0o777 == 0o600
    expiry = x509.load_pem_x509_certificate(pem.encode()).not_valid_after_utc
    assert expiry.year > datetime.now(UTC).year + 25


def test_a_missing_key_is_named(tmp_path):
    with pytest.raises(UnusableKey, match=r"signing\.p12 is missing"):
        load_key(tmp_path / "signing.p12")


@pytest.mark.parametrize(
    ("options", "passphrase", "cause"),
    [
        ({}, "wrong", "passphrase is wrong"),
        ({}, None, "passphrase is wrong"),
        ({"days": (-10, -1)}, "secret", "expired on"),
        ({"days": (1, 10)}, "secret", "not valid until"),
        ({"key": ed25519.Ed25519PrivateKey.generate()}, "secret", "must be ECDSA, or RSA"),
    ],
)
def test_a_key_that_cannot_sign_says_why(tmp_path, options, passphrase, cause):
    with pytest.raises(UnusableKey, match=cause):
        load_key(bought_key(tmp_path / "own.p12", **options), passphrase)


def test_a_signature_is_invisible_and_gives_its_reason(signed):
    with pikepdf.open(signed) as pdf:
        (field,) = pdf.Root.AcroForm.Fields
        assert (list(field.Rect), field.V.Reason) == ([0, 0, 0, 0], "Issued Ø")


def test_a_document_verifies_after_its_key_is_replaced(signed, key, tmp_path):
    newer = load_key(bought_key(tmp_path / "own.p12"), "secret")
    assert verify(signed, [newer.certificate_pem, key.certificate_pem])
    assert not verify(signed, [newer.certificate_pem])


# The rest call what `verify` runs in its child, which saves importing pyHanko for each file.


def test_a_societys_own_key_verifies_but_not_another_from_its_authority(make_pdf, tmp_path):
    own = load_key(bought_key(tmp_path / "a.p12", rsa.generate_private_key(65537, 2048)), "secret")
    other = load_key(bought_key(tmp_path / "b.p12"), b"secret")
    sign(make_pdf({}), tmp_path / "signed.pdf", own, reason="Issued")
    assert signing._verify(tmp_path / "signed.pdf", [own.certificate_pem])
    assert not signing._verify(tmp_path / "signed.pdf", [other.certificate_pem])


def test_a_document_outlives_its_key(make_pdf, tmp_path, monkeypatch):
    class LastMonth(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) - timedelta(days=30)

    with monkeypatch.context() as past:
        past.setattr(signing, "datetime", LastMonth)
        past.setattr(pdf_signer, "datetime", LastMonth)
        key = load_key(bought_key(tmp_path / "own.p12", days=(-40, -20)), "secret")
        sign(make_pdf({}), tmp_path / "signed.pdf", key, reason="Issued")
    assert signing._verify(tmp_path / "signed.pdf", [key.certificate_pem])


def test_one_changed_byte_fails_even_inside_the_signature(signed, key):
    data = signed.read_bytes()
    assert signing._verify(signed, [key.certificate_pem])
    start, end = re.search(rb"<3082[0-9A-F]+>", data).span()
    letter = re.compile(rb"[A-F]").search(data, start).start()
    changes = [(letter, data[letter] | 0x20), (end - 2, ord("1"))]
    changes += [(at, data[at] ^ 1) for at in (*range(0, len(data), 53), len(data) - 1)]
    for at, byte in changes:
        signed.write_bytes(data[:at] + bytes([byte]) + data[at + 1 :])
        assert not signing._verify(signed, [key.certificate_pem]), at


def test_an_appended_byte_a_cut_file_and_an_unsigned_file_fail(signed, key, make_pdf):
    data = signed.read_bytes()
    for other in (data + b"\n", data + b"x", data[:-1], b"", make_pdf({}).read_bytes()):
        signed.write_bytes(other)
        assert not signing._verify(signed, [key.certificate_pem])
