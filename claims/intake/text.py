"""Reads a file's bytes, its text, and the JSON or YAML in it."""

import codecs
import json
import re
from pathlib import Path
from typing import Any

from claims.base.disks import disk_trouble, on_disk
from claims.base.errors import BadValueError, InputError, refusal
from claims.base.messages import Message, _
from claims.base.yamltext import MAX_DEPTH, Parsed, line, parse_yaml, too_deep, written_twice

MEGABYTE = 2**20
MAX_CASE_BYTES = 10 * MEGABYTE
_FULL_WIDTH_COLON = re.compile(
    r"^( *(?:- )?[a-z_][a-z0-9_.-]*)[ \u3000]*(?:：|:(?=\u3000))[ \u3000]*", re.MULTILINE
)
_FULL_WIDTH_COMMENT = re.compile("\u3000+#")
_FULL_WIDTH_SYNTAX = re.compile(
    r"^ *-?\u3000[\u3000 ]*(- |[#{]|[a-z_.-]+:)|^[^#\n]*?\b[a-z_]+(：|:\u3000)|[、，] *[a-z_]+: ",
    re.MULTILINE,
)
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def too_large(limit: int) -> Message:
    return _("is larger than the limit of {limit} MB", limit=limit // MEGABYTE)


def unreadable(error: OSError | ValueError) -> Message:
    """Says why a file could not be read."""
    if cause := disk_trouble(error):
        return cause
    if isinstance(error, FileNotFoundError):
        return _("there is no such file")
    return _("cannot be read: {detail}", detail=getattr(error, "strerror", None) or error)


def read_bytes(path: Path, limit: int) -> bytes:
    """Returns a file's bytes, or raises InputError if it is unreadable or has more than `limit`."""
    try:
        if on_disk(path).is_dir():
            raise refusal(_("is a folder, not a file"), file=path)
        with on_disk(path).open("rb") as file:
            content = file.read(min(limit, MEGABYTE) + 1)
            if len(content) > MEGABYTE:
                content += file.read(limit + 1 - len(content))
    except (OSError, ValueError) as error:
        raise refusal(unreadable(error), file=path) from None
    if len(content) > limit:
        raise refusal(too_large(limit), file=path)
    return content


def encodings_for(start: bytes) -> list[str]:
    """Lists the encodings to try for a file that starts with these bytes.

    A byte-order mark settles it. Otherwise UTF-8 comes before cp932, as other text is almost never valid
    UTF-8.
    """
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return [encoding]
    if b"\0" in start[:2000]:
        zeros_come_second = start[1:2000:2].count(0) > start[0:2000:2].count(0)
        return ["utf-16-le" if zeros_come_second else "utf-16-be"]
    return ["utf-8", "cp932"]


def unknown_encoding() -> Message:
    return _("is not text in UTF-8, UTF-16 or Shift_JIS (cp932)")


def decode(content: bytes) -> str:
    """Returns a file's text, whether it is in UTF-8, UTF-16, UTF-32 or cp932."""
    for encoding in encodings_for(content):
        try:
            return content.decode(encoding).rstrip("\x1a")
        except UnicodeError:
            continue
    raise refusal(unknown_encoding())


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    items = dict(pairs)
    if len(items) < len(pairs):
        seen: set[str] = set()
        for key, _value in pairs:
            if key in seen:
                raise BadValueError(written_twice(key))
            seen.add(key)
    return items


# Decimals stay text, so that none passes through a float.
_JSON = json.JSONDecoder(parse_float=str, parse_constant=str, object_pairs_hook=_without_repeats)


def _too_deep(data: Any) -> bool:
    level = [data]
    for _depth in range(MAX_DEPTH + 1):
        level = [
            child
            for node in level
            if isinstance(node, dict | list)
            for child in (node.values() if isinstance(node, dict) else node)
        ]
    return bool(level)


def parse_json(text: str) -> Parsed:
    """Parses JSON with its decimals left as text. Repeated keys and deep nesting are refused."""
    try:
        data = _JSON.decode(text)
    except BadValueError as fault:
        raise refusal(fault.cause) from None
    except RecursionError:
        raise refusal(too_deep()) from None
    except ValueError as error:
        cause = _("is not valid JSON: {detail}", detail=getattr(error, "msg", error))
        raise refusal(cause, line(error.lineno) if isinstance(error, json.JSONDecodeError) else "") from None
    if text.count("{") + text.count("[") > MAX_DEPTH and _too_deep(data):
        raise refusal(too_deep())
    return Parsed(data)


def _indents_wide(text: str) -> bool:
    return bool(re.search(r"^ *\u3000[\u3000 ]*(- |[a-z_.-]+:)", text, re.MULTILINE))


def _refuse_full_width(text: str) -> None:
    """Refuses full-width YAML syntax, which the parser takes as text or blames on a later line."""
    if found := _FULL_WIDTH_SYNTAX.search(text):
        cause = _("has a full-width space, colon or comma where YAML needs a half-width one")
        raise refusal(cause, line(text.count("\n", 0, found.end()) + 1)) from None


def parse_document(name: str, content: bytes, *, forgiving: bool = False) -> Parsed:
    """Parses a file as JSON if its name says so, and otherwise as YAML.

    `forgiving` is for settings, in which a full-width colon or space can only be meant as YAML's.
    """
    text = decode(content)
    if not text.strip():
        raise refusal(_("is empty"))
    if name.lower().endswith(".json"):
        return parse_json(text)
    if forgiving:
        text = _FULL_WIDTH_COLON.sub(r"\1: ", text)
        text = _FULL_WIDTH_COMMENT.sub(" #", text)
        text = text.replace("\u3000\n", "\n")
    try:
        parsed = parse_yaml(text)
        if isinstance(parsed.data, str) or (forgiving and _indents_wide(text)):
            _refuse_full_width(text)
    except InputError:
        _refuse_full_width(text)
        raise
    return parsed
