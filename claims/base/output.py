"""Writes files whole or not at all, under names that are safe on every system."""

import hashlib
import os
import re
import secrets
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from claims.base.disks import disk_trouble, on_disk
from claims.base.errors import refusal
from claims.base.messages import _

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


def _flushed(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _flush_names(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder, and journals its names itself
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _quietly(step: Callable[..., object], *arguments: object) -> None:
    with suppress(OSError):
        step(*arguments)


@contextmanager
def written(files: Mapping[Path, bytes]) -> Iterator[None]:
    """All are on the disk under their names, or none. If the block fails, earlier files are put back."""
    mark = secrets.token_hex(4)
    drafts = {path: on_disk(path.with_name(f".{mark}-{index}.part")) for index, path in enumerate(files)}
    with ExitStack() as undo:
        try:
            for path, draft in drafts.items():
                draft.parent.mkdir(parents=True, exist_ok=True)
                if on_disk(path).is_dir():
                    raise refusal(_("is a folder, not a file"), file=path)
                undo.callback(_quietly, draft.unlink)
                _flushed(draft, files[path])
            for path, draft in drafts.items():
                if (target := on_disk(path)).exists():
                    undo.callback(_quietly, target.replace(draft.with_suffix(".old")).replace, target)
                else:
                    undo.callback(_quietly, target.unlink)
                draft.replace(target)
        except OSError as error:
            cause = _("cannot be written: {detail}. Close it if it is open elsewhere", detail=error.strerror)
            raise refusal(disk_trouble(error) or cause, file=path) from None
        for folder in {draft.parent for draft in drafts.values()}:
            _flush_names(folder)
        yield
        undo.pop_all()
    for draft in drafts.values():
        _quietly(draft.with_suffix(".old").unlink)


def write_files(files: Mapping[Path, bytes]) -> None:
    with written(files):
        pass
