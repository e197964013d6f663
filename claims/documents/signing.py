"""Signs a PDF with the office's key, and checks one against its certificates. Nothing uses the network."""

import io
import logging
import os
import sys
import warnings
from collections.abc import Sequence
from datetime import UTC, datetime
from functools import lru_cache
from getpass import getpass
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal

from claims.base.disks import on_disk
from claims.base.errors import missing_extra, refusal
from claims.base.messages import _

Signature = Literal["valid", "invalid", "unknown_signer", "not_checked", "none"]
SIGNATURES = {
    "valid": _("The signature is the office's, and nothing has changed since."),
    "invalid": _("The signature is INVALID: the file was changed after it was signed."),
    "unknown_signer": _("The signature is NOT by any of the office's certificates."),
    "not_checked": _("The signature was not checked, as no certificate of the office was given."),
    "none": _("The file is not signed."),
}
PASSWORD = "CLAIMS_KEY_PASSWORD"
MAX_KEY_BYTES = 2**20


def _content(path: Path) -> bytes:
    """Reads a key or certificate, after checking that the extra for signing is installed."""
    if not find_spec("pyhanko"):
        raise refusal(missing_extra("sign"), file=path)
    warnings.filterwarnings("ignore", module="pyhanko")  # of algorithms that it imports and we do not use
    logging.getLogger("pyhanko").setLevel(logging.CRITICAL)
    try:
        with on_disk(path).open("rb") as file:
            return file.read(MAX_KEY_BYTES)
    except OSError as error:
        raise refusal(_("cannot be opened for this: {detail}", detail=error.strerror), file=path) from None


@lru_cache(maxsize=4)
def _opened(content: bytes, password: str) -> Any:
    """Returns the signer in a PKCS#12 file, or None. It is cached, so that a password is asked for once."""
    from pyhanko.sign.signers import SimpleSigner

    def tried(word: str) -> Any:
        try:
            return SimpleSigner.load_pkcs12_data(content, (), word.encode() or None)
        except (ValueError, TypeError, AttributeError):
            return None

    signer = tried(password)
    can_ask = not password and sys.stdin and sys.stdin.isatty()
    if signer is None and can_ask:
        return tried(getpass(str(_("Password of the signing key: "))))
    return signer


def signer_of(key: Path) -> Any:
    """Opens the office's key, and refuses one that cannot be opened or is not valid today."""
    signer = _opened(_content(key), os.environ.get(PASSWORD, ""))
    if signer is None:
        cause = _(
            "is not a PKCS#12 key with its certificate, or {name} does not hold its password", name=PASSWORD
        )
        raise refusal(cause, file=key)
    first = signer.signing_cert.not_valid_before
    last = signer.signing_cert.not_valid_after
    if not first <= datetime.now(UTC) <= last:
        raise refusal(
            _("is valid only from {first} to {last}", first=first.date(), last=last.date()), file=key
        )
    return signer


def signed(pdf: bytes, key: Path | None) -> bytes:
    """Returns the PDF with an invisible signature, or as it is where the office has no key."""
    if key is None:
        return pdf
    signer = signer_of(key)
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import PdfSignatureMetadata, sign_pdf

    output: Any = sign_pdf(
        IncrementalPdfFileWriter(io.BytesIO(pdf)), PdfSignatureMetadata(field_name="Office"), signer
    )
    return bytes(output.getvalue())


def _certificate(path: Path) -> bytes:
    content = _content(path)
    from cryptography import x509
    from cryptography.hazmat.primitives.serialization import Encoding

    load = x509.load_pem_x509_certificate if b"-----BEGIN" in content else x509.load_der_x509_certificate
    try:
        return load(content).public_bytes(Encoding.DER)
    except ValueError:
        raise refusal(_("is not a certificate in PEM or DER form"), file=path) from None


def signature_of(pdf: bytes, certificates: Sequence[Path]) -> Signature:
    """Checks a PDF's last signature.

    It is valid where one of these very certificates signed the whole file, even if it has expired since.
    """
    trusted = list(map(_certificate, certificates))
    if b"/ByteRange" not in pdf:
        return "none"
    if not trusted:
        return "not_checked"
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation.generic_cms import validate_sig_integrity
    from pyhanko.sign.validation.status import SignatureCoverageLevel

    try:
        last = PdfFileReader(io.BytesIO(pdf)).embedded_signatures[-1]
        checks = validate_sig_integrity(last.signer_info, last.signer_cert, "data", last.compute_digest())
        if not all(checks) or last.evaluate_signature_coverage() != SignatureCoverageLevel.ENTIRE_FILE:
            return "invalid"
    except Exception:  # a damaged PDF makes its parser raise almost anything
        return "invalid"
    return "valid" if last.signer_cert.dump() in trusted else "unknown_signer"
