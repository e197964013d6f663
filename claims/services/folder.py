"""Writes a record's PDF and JSON into a folder, never losing an earlier file of the same name."""

from pathlib import Path
from typing import NamedTuple

from claims.base.disks import on_disk
from claims.base.errors import InputError, refusal
from claims.base.hashing import sha256_of
from claims.base.messages import Message, _
from claims.base.output import file_stem
from claims.intake.text import read_bytes
from claims.records.record import MAX_RECORD_BYTES, Record, parse_record


class RecordPaths(NamedTuple):
    """The two files of one case in a folder."""

    pdf: Path
    json: Path


def paths_for(folder: Path, case_id: str) -> RecordPaths:
    stem = file_stem(case_id)
    return RecordPaths(folder / f"{stem}.pdf", folder / f"{stem}.json")


def issue_files(folder: Path, record: Record, pdf: bytes) -> tuple[dict[Path, bytes], Message | None]:
    """Returns the files to write, with a notice if they include copies of the files that they replace."""
    paths = paths_for(folder, record.id)
    new = {paths.pdf: pdf, paths.json: record.to_json()}
    aside = folder / "replaced"
    kept = {}
    for path, content in new.items():
        if not on_disk(path).is_file():
            continue
        try:
            old = read_bytes(path, MAX_RECORD_BYTES)
            if old == content:
                continue
            earlier = parse_record(old)
        except InputError:
            raise refusal(
                _("exists and is not a record, so it is left alone; choose another --out"), file=path
            ) from None
        # The same record may have been printed otherwise, such as with its approver.
        mark = earlier.sha256 if earlier.sha256 != record.sha256 else sha256_of(old)
        kept[aside / f"{path.stem}.{mark[:12]}{path.suffix}"] = old
    if not kept:
        return new, None
    notice = _("{id}: the earlier files with this id are kept in {folder}", id=record.id, folder=aside)
    return kept | new, notice
