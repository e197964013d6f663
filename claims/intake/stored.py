"""Reads a record's data from its JSON, or from the PDF that carries it."""

import io
from typing import Any

import orjson
from pydantic import BaseModel, ValidationError

from claims.base.errors import InputError, refusal
from claims.base.hashing import canonical
from claims.base.messages import _
from claims.engine.trace import PackTrace
from claims.intake.text import decode
from claims.kinds import kind_named
from claims.kinds.body import CaseData, PackName

FORMAT = 1
ATTACHMENT = "record.json"


# What reading stored data of the wrong shape can raise.
MALFORMED = (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError)


class RecordShape(BaseModel, defer_build=True, title="Record"):
    """A record file. `sha256` is that of the canonical JSON without `sha256` and `contents`."""

    format: int
    product: str
    measuring: int = 1
    id: str
    kind: str
    case: CaseData
    settings: str
    packs: list[PackName]
    result: dict[str, Any]
    workings: dict[str, Any]
    trace: list[PackTrace]
    readings: list[str]
    overrides: list[str]
    sha256: str
    contents: dict[str, str]


def not_a_record() -> InputError:
    return refusal(_("is not a record written by claims decide"))


def _attached(pdf: bytes) -> bytes:
    import logging

    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        return PdfReader(io.BytesIO(pdf)).attachments[ATTACHMENT][0]
    except Exception:  # a damaged PDF makes pypdf raise almost anything
        raise refusal(_("is not a readable PDF with a record attached")) from None


def record_data(content: bytes) -> dict[str, Any]:
    """Returns all that a record's JSON or PDF holds, once its shape is checked."""
    text = decode(_attached(content) if content.startswith(b"%PDF") else content)
    try:
        data = orjson.loads(text)
        if isinstance(data, dict) and type(data.get("format")) is int and data["format"] > FORMAT:
            raise refusal(
                _("has format {format}, which needs a later version of claims", format=data["format"])
            )
        RecordShape.model_validate(data, strict=True)
        if data.get("measuring", 1) > kind_named(data["kind"]).measurings[-1].number:
            raise refusal(
                _("was made by claims {version}, and needs it or a later one", version=data["product"])
            )
        canonical(data)
    except (orjson.JSONDecodeError, orjson.JSONEncodeError, ValidationError):
        raise not_a_record() from None
    checked: dict[str, Any] = data
    return checked
