"""Writes files whole or not at all, under names that are safe on every system."""

import hashlib
import os
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from claims.errors import refusal
from claims.messages import _

_RESERVED = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³])(\..*)?", re.IGNORECASE)


def file_stem(case_id: str) -> str:
    """The id itself where that is safe. Otherwise a cleaned id, kept distinct by a hash."""
    stem = "".join(c if c.isprintable() and c not in '<>:"/\\|?*' else "_" for c in case_id).strip(". ")
    stem = stem.encode()[:150].decode(errors="ignore")
    if stem == case_id and not _RESERVED.fullmatch(stem):
        return stem
    return f"{stem.replace('.', '_')}~{hashlib.sha256(case_id.encode()).hexdigest()[:8]}"


def same_file_key(stem: str) -> str:
    """Windows and macOS do not tell some names apart."""
    return unicodedata.normalize("NFC", stem).casefold()


def write_files(files: Mapping[Path, bytes]) -> None:
    """All are written out in full before any takes its name."""
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.part") for path in files}
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.is_dir():
                raise refusal(_("is a folder, not a file"), file=path)
            drafts[path].write_bytes(content)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        cause = _("cannot be written: {detail}. Close it if it is open elsewhere", detail=error.strerror)
        raise refusal(cause, file=path) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
