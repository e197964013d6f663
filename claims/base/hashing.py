"""Canonical JSON, and the hash that names a record, a pack or a photograph."""

import hashlib
from typing import Any

import orjson


def canonical(data: Any) -> bytes:
    """Returns `data` as UTF-8 JSON with sorted keys and no spaces."""
    return orjson.dumps(data, option=orjson.OPT_SORT_KEYS)


def sha256_of(content: str | bytes) -> str:
    """Returns the SHA-256 of `content` in hexadecimal. Text is hashed as UTF-8."""
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()
