"""The society's key, and digital signatures on the PDFs that it issues.

pyHanko takes most of a second to import, so it is imported late.
"""

import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    load_der_private_key,
    pkcs12,
)
from cryptography.utils import CryptographyDeprecationWarning

from infrastructure.pdf.output import draft_of
from infrastructure.pdf.reading import UnreadablePdf, read_safely
from infrastructure.phrases import gettext as _

VALIDITY = timedelta(days=30 * 365)
# X.509's limit on a common name.
MAX_NAME_BYTES = 64
MIN_RSA_BITS = 2048
FIELD = "KeelmarkSignature"
DIGEST = "sha256"
SECONDS = 60

# pyHanko names DSA's classes as it is imported. No DSA key is accepted here.
warnings.filterwarnings(
    "ignore", "DSA is deprecated", CryptographyDeprecationWarning, r"pyhanko(_certvalidator)?\."
)


class UnusableKey(Exception):
    """The message names the file and what is wrong with it."""


@dataclass(frozen=True)
class SigningKey:
    certificate_pem: str
    """The key's certificate, then those of its issuers. Keep it to `verify` with."""
    private_der: bytes = field(repr=False)

    @property
    def certificate(self) -> x509.Certificate:
        return x509.load_pem_x509_certificates(self.certificate_pem.encode())[0]

    @property
    def fingerprint(self) -> str:
        return self.certificate.fingerprint(hashes.SHA256()).hex()


def new_key(name: str) -> SigningKey:
    """A self-signed key in `name`."""
    key = ec.generate_private_key(ec.SECP256R1())
    return _signing_key(key, [_self_signed(key, name)])


def create_key(path: Path, name: str) -> None:
    """Write a new key as PKCS#12. A file already at `path` is kept."""
    if path.exists():
        return
    # Unlike a rename, a link fails if another process got there first.
    with _drafted(path, new_key(name)) as draft, suppress(FileExistsError):
        path.hardlink_to(draft)


def replace_key(path: Path, key: SigningKey) -> None:
    """Put the key at `path` in one step, as PKCS#12 without a passphrase."""
    with _drafted(path, key) as draft:
        draft.replace(path)


def load_key(path: Path, passphrase: str | bytes | None = None) -> SigningKey:
    """Read a PKCS#12 file, or raise `UnusableKey` if it cannot sign today."""
    try:
        bundle = path.read_bytes()
    except FileNotFoundError as error:
        message = _("The signing key %(name)s is missing.")
        raise UnusableKey(message % {"name": path.name}) from error
    except OSError as error:
        message = _("The signing key %(name)s cannot be read: %(cause)s.")
        raise UnusableKey(message % {"name": path.name, "cause": error.strerror}) from error
    return parse_key(bundle, path.name, passphrase)


def parse_key(bundle: bytes, name: str, passphrase: str | bytes | None = None) -> SigningKey:
    """As `load_key`, from the content of the file called `name`."""

    def unusable(message: str, **facts: object) -> UnusableKey:
        return UnusableKey(message % {"name": name, **facts})

    password = passphrase.encode() if isinstance(passphrase, str) else passphrase
    try:
        key, certificate, issuers = pkcs12.load_key_and_certificates(bundle, password or None)
    except (ValueError, UnsupportedAlgorithm) as error:
        message = _(
            "The signing key %(name)s cannot be read: the passphrase is wrong, or it is not a "
            "PKCS#12 file."
        )
        raise unusable(message) from error
    if key is None or certificate is None:
        message = _("The signing key %(name)s must hold both a private key and its certificate.")
        raise unusable(message)
    if not isinstance(key, ec.EllipticCurvePrivateKey) and not (
        isinstance(key, rsa.RSAPrivateKey) and key.key_size >= MIN_RSA_BITS
    ):
        message = _("The signing key %(name)s must be ECDSA, or RSA of %(bits)d bits or more.")
        raise unusable(message, bits=MIN_RSA_BITS)
    if not _is_for_signing(certificate):
        message = _("The signing key %(name)s has a certificate that does not allow signatures.")
        raise unusable(message)
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if datetime.now(UTC) > end:
        message = _("The signing key %(name)s expired on %(day)s. Replace it.")
        raise unusable(message, day=end.date())
    if datetime.now(UTC) < start:
        raise unusable(_("The signing key %(name)s is not valid until %(day)s."), day=start.date())
    return _signing_key(key, [certificate, *issuers])


def sign(source: Path, target: Path, key: SigningKey, *, reason: str) -> None:
    """Write `source` with an invisible signature added.

    The source is a file that `stamp` or `typeset` wrote, never an upload, so it is read in this
    process and the key stays here.
    """
    from asn1crypto.keys import PrivateKeyInfo  # type: ignore[import-untyped]
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    class Writer(IncrementalPdfFileWriter):
        """For an ECDSA key pyHanko would declare the file PDF 2.0, which PDF/A-2 cannot be."""

        def ensure_output_version(self, version: object) -> None:
            pass

        def register_extension(self, ext: object) -> None:
            pass

    chain = _chain(key.certificate_pem)
    store = SimpleCertificateStore.from_certs(chain[1:])  # type: ignore[no-untyped-call]
    signer = signers.SimpleSigner(chain[0], PrivateKeyInfo.load(key.private_der), store)
    details = signers.PdfSignatureMetadata(field_name=FIELD, md_algorithm=DIGEST, reason=reason)
    with draft_of(target) as draft, source.open("rb") as original, draft.open("w+b") as output:
        writer = Writer(original, strict=False)
        signers.sign_pdf(writer, details, signer, output=output)


def verify(path: Path, certificate_pems: Sequence[str]) -> bool:
    """Whether the file is, byte for byte, as `sign` wrote it with one of these keys.

    A key is judged as it stood on the day of signing, so its documents outlive it.
    """
    try:
        return read_safely(_verify, path, list(certificate_pems), seconds=SECONDS)
    except UnreadablePdf:
        return False


def _verify(path: Path, certificate_pems: list[str]) -> bool:
    from pyhanko.pdf_utils.reader import PdfFileReader

    chains = [_chain(pem) for pem in certificate_pems]
    with path.open("rb") as file:
        try:
            signature = PdfFileReader(file, strict=False).embedded_signatures[-1]
            return any(
                _is_exact(file, signature, chain) and _is_valid(signature, chain[0])
                for chain in chains
            )
        except Exception:  # pyHanko meets a malformed file with almost any kind of error.
            return False


def _is_valid(signature: Any, certificate: Any) -> bool:
    from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    context = ValidationContext(
        trust_roots=[certificate], moment=signature.self_reported_timestamp, allow_fetching=False
    )
    status = validate_pdf_signature(
        signature, context, key_usage_settings=KeyUsageConstraints(key_usage=None)
    )
    return bool(status.bottom_line and status.coverage == SignatureCoverageLevel.ENTIRE_FILE)


def _is_exact(file: BinaryIO, signature: Any, chain: list[Any]) -> bool:
    """Whether the signature's envelope, which no signature can cover, is the one `sign` writes."""
    from asn1crypto import cms  # type: ignore[import-untyped]

    certificate = chain[0]
    method = "rsa" if certificate.public_key.algorithm == "rsa" else "ecdsa"
    serial = {"issuer": certificate.issuer, "serial_number": certificate.serial_number}
    signer = {
        "version": "v1",
        "sid": {"issuer_and_serial_number": serial},
        "digest_algorithm": {"algorithm": DIGEST},
        "signed_attrs": signature.signer_info["signed_attrs"],
        "signature_algorithm": {"algorithm": f"{DIGEST}_{method}"},
        "signature": signature.signer_info["signature"].native,
    }
    content = {
        "version": "v1",
        "digest_algorithms": [{"algorithm": DIGEST}],
        "encap_content_info": {"content_type": "data"},
        "certificates": chain,
        "signer_infos": [signer],
    }
    envelope = cms.ContentInfo({"content_type": "signed_data", "content": content}).dump()
    _, start, end, _ = signature.byte_range
    file.seek(start)
    written = file.read(end - start)
    digits: str = envelope.hex().upper().ljust(len(written) - 2, "0")
    return written == f"<{digits}>".encode()


def _chain(pem: str) -> list[Any]:
    from asn1crypto.x509 import Certificate  # type: ignore[import-untyped]

    certificates = x509.load_pem_x509_certificates(pem.encode())
    unique = dict.fromkeys(each.public_bytes(Encoding.DER) for each in certificates)
    return [Certificate.load(der) for der in unique]


def _signing_key(
    key: ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey, chain: list[x509.Certificate]
) -> SigningKey:
    pem = b"".join(certificate.public_bytes(Encoding.PEM) for certificate in chain)
    private = key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    return SigningKey(pem.decode(), private)


@contextmanager
def _drafted(path: Path, key: SigningKey) -> Iterator[Path]:
    """The key on disk beside `path`, where only this account can read it."""
    private: Any = load_der_private_key(key.private_der, None)
    certificate, *issuers = x509.load_pem_x509_certificates(key.certificate_pem.encode())
    bundle = pkcs12.serialize_key_and_certificates(
        None, private, certificate, issuers, NoEncryption()
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=path.parent, prefix=".draft-") as folder:
        draft = Path(folder) / path.name
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            file.write(bundle)
            file.flush()
            os.fsync(file.fileno())
        yield draft


def _is_for_signing(certificate: x509.Certificate) -> bool:
    try:
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return True
    return usage.digital_signature or usage.content_commitment


def _self_signed(key: ec.EllipticCurvePrivateKey, name: str) -> x509.Certificate:
    short_name = name.encode()[:MAX_NAME_BYTES].decode(errors="ignore")
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, short_name)])
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    now = datetime.now(UTC)
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # Another machine's clock may be behind.
        .not_valid_after(now + VALIDITY)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
