"""Writes a record's PDF and JSON into a folder, never losing an earlier file of the same name."""

from pathlib import Path

from claims.base.disks import on_disk
from claims.base.errors import InputError, refusal
from claims.base.hashing import sha256_of
from claims.base.messages import Message, _
from claims.base.output import file_stem
from claims.intake.text import read_bytes
from claims.records.record import MAX_RECORD_BYTES, Record, parse_record


def paths_for(folder: Path, case_id: str) -> tuple[Path, Path]:
    return folder / f"{file_stem(case_id)}.pdf", folder / f"{file_stem(case_id)}.json"


def issue_files(folder: Path, record: Record, pdf: bytes) -> tuple[dict[Path, bytes], Message | None]:
    """What to write, and a notice when that includes an earlier record, moved aside."""
    new = dict(zip(paths_for(folder, record.id), (pdf, record.to_json()), strict=True))
    kept = {}
    for path in (each for each in new if on_disk(each).is_file()):
        try:
            old = read_bytes(path, MAX_RECORD_BYTES)
            if old == new[path]:
                continue
            earlier = parse_record(old)
        except InputError:
            raise refusal(
                _("exists and is not a record, so it is left alone; choose another --out"), file=path
            ) from None
        # The same record may have been printed otherwise, such as with its approver.
        mark = earlier.sha256 if earlier.sha256 != record.sha256 else sha256_of(old)
        kept[folder / "replaced" / f"{path.stem}.{mark[:12]}{path.suffix}"] = old
    return kept | new, (
        _(
            "{id}: the earlier files with this id are kept in {folder}",
            id=record.id,
            folder=folder / "replaced",
        )
        if kept
        else None
    )
