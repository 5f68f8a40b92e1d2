"""The society's key, and digital signatures on the PDFs that it issues.

pyHanko takes most of a second to import, so it is imported late.
"""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any, BinaryIO

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    pkcs12,
)

from infrastructure.pdf.output import draft_of
from infrastructure.pdf.reading import UnreadablePdf, read_safely

VALIDITY = timedelta(days=30 * 365)
# X.509's limit on a common name.
MAX_NAME_BYTES = 64
MIN_RSA_BITS = 2048
FIELD = "KeelmarkSignature"
DIGEST = "sha256"
SECONDS = 60


class UnusableKey(Exception):
    """The message names the file and what is wrong with it."""


@dataclass(frozen=True)
class SigningKey:
    certificate_pem: str
    """The key's certificate, then those of its issuers. Keep it to `verify` with."""
    private_der: bytes = field(repr=False)


def create_key(path: Path, name: str) -> None:
    """Write a self-signed key in `name` as PKCS#12. A file already at `path` is kept."""
    if path.exists():
        return
    key = ec.generate_private_key(ec.SECP256R1())
    bundle = pkcs12.serialize_key_and_certificates(
        None, key, _self_signed(key, name), None, NoEncryption()
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    with NamedTemporaryFile(dir=path.parent, prefix=".draft-") as draft:  # Made with mode 0600.
        draft.write(bundle)
        draft.flush()
        os.fsync(draft.fileno())
        # Unlike a rename, a link fails if another process got there first.
        with suppress(FileExistsError):
            path.hardlink_to(draft.name)


def load_key(path: Path, passphrase: str | bytes | None = None) -> SigningKey:
    """Read a PKCS#12 file, or raise `UnusableKey` if it cannot sign today."""
    subject = f"The signing key {path.name}"
    password = passphrase.encode() if isinstance(passphrase, str) else passphrase
    try:
        key, certificate, issuers = pkcs12.load_key_and_certificates(
            path.read_bytes(), password or None
        )
    except FileNotFoundError as error:
        raise UnusableKey(f"{subject} is missing.") from error
    except OSError as error:
        raise UnusableKey(f"{subject} cannot be read: {error.strerror}.") from error
    except (ValueError, UnsupportedAlgorithm) as error:
        raise UnusableKey(
            f"{subject} cannot be read: the passphrase is wrong, or it is not a PKCS#12 file."
        ) from error
    if key is None or certificate is None:
        raise UnusableKey(f"{subject} must hold both a private key and its certificate.")
    if not isinstance(key, ec.EllipticCurvePrivateKey) and not (
        isinstance(key, rsa.RSAPrivateKey) and key.key_size >= MIN_RSA_BITS
    ):
        raise UnusableKey(f"{subject} must be ECDSA, or RSA of {MIN_RSA_BITS} bits or more.")
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if datetime.now(UTC) > end:
        raise UnusableKey(f"{subject} expired on {end:%Y-%m-%d}. Replace it.")
    if datetime.now(UTC) < start:
        raise UnusableKey(f"{subject} is not valid until {start:%Y-%m-%d}.")
    chain = b"".join(each.public_bytes(Encoding.PEM) for each in (certificate, *issuers))
    private = key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    return SigningKey(chain.decode(), private)


def sign(source: Path, target: Path, key: SigningKey, *, reason: str) -> None:
    """Write `source` with an invisible signature added.

    The source is a file that `stamp` or `typeset` wrote, never an upload, so it is read in this
    process and the key stays here.
    """
    from asn1crypto.keys import PrivateKeyInfo  # type: ignore[import-untyped]
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    chain = _chain(key.certificate_pem)
    store = SimpleCertificateStore.from_certs(chain[1:])  # type: ignore[no-untyped-call]
    signer = signers.SimpleSigner(chain[0], PrivateKeyInfo.load(key.private_der), store)
    details = signers.PdfSignatureMetadata(field_name=FIELD, md_algorithm=DIGEST, reason=reason)
    with draft_of(target) as draft, source.open("rb") as original, draft.open("w+b") as output:
        writer = IncrementalPdfFileWriter(original, strict=False)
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
