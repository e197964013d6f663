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
    """Returns a file name for a case: its id where that is safe, or else a cleaned id and a hash."""
    stem = "".join(c if c.isprintable() and c not in '<>:"/\\|?*' else "_" for c in case_id).strip(". ")
    stem = stem.encode()[:150].decode(errors="ignore")
    if stem == case_id and not _RESERVED.fullmatch(stem):
        return stem
    return f"{stem.replace('.', '_')}~{hashlib.sha256(case_id.encode()).hexdigest()[:8]}"


def same_file_key(stem: str) -> str:
    """Returns a key that is equal for two names which Windows or macOS would not tell apart."""
    return unicodedata.normalize("NFC", stem).casefold()


def _flushed(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _flush_names(folder: Path) -> None:
    """Makes the renames in a folder survive a power cut."""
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
    """Puts all the files on the disk under their names, or none, and then runs the `with` block.

    If the block fails, the files that they replaced are put back.
    """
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
                    earlier = target.replace(draft.with_suffix(".old"))
                    undo.callback(_quietly, earlier.replace, target)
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
    """Writes all the files or none, and raises InputError if one cannot be written."""
    with written(files):
        pass
