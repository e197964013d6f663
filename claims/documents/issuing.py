"""Writes a record's PDF and JSON into a folder, never losing an earlier record of the same name."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import islice
from pathlib import Path

from claims.documents.rendering import render_pdf
from claims.documents.view import Review
from claims.engine.pack import digest
from claims.errors import InputError, refusal
from claims.ledger.events import APPROVED, SUPERSEDED
from claims.ledger.store import Entry, Ledger
from claims.ledger.workers import Workers
from claims.messages import Message, _
from claims.output import file_stem, same_file_key, write_files
from claims.records.record import Record, read_record

PER_TASK = 20


def review_of(entry: Entry | None) -> Review:
    if entry and entry.state == APPROVED:
        return Review(entry.who, date.fromisoformat(entry.at[:10]))
    return Review(superseded=entry is not None and entry.state == SUPERSEDED)


def paths_for(folder: Path, case_id: str) -> tuple[Path, Path]:
    return folder / f"{file_stem(case_id)}.pdf", folder / f"{file_stem(case_id)}.json"


def write_issue(folder: Path, record: Record, pdf: bytes) -> Message | None:
    """Says so when an earlier record had to be moved aside."""
    new = dict(zip(paths_for(folder, record.id), (pdf, record.to_json()), strict=True))
    kept = {}
    for path in filter(Path.is_file, new):
        try:
            earlier = read_record(path)
        except InputError:
            raise refusal(
                _("exists and is not a record, so it is left alone; choose another --out"), file=path
            ) from None
        # The same record may have been printed otherwise, such as with its approver.
        old = path.read_bytes()
        if old != new[path]:
            mark = earlier.sha256 if earlier.sha256 != record.sha256 else digest(old)
            kept[folder / "replaced" / f"{path.stem}.{mark[:12]}{path.suffix}"] = old
    write_files(kept | new)
    return (
        _(
            "{id}: the earlier files with this id are kept in {folder}",
            id=record.id,
            folder=folder / "replaced",
        )
        if kept
        else None
    )


def is_issued(folder: Path, entry: Entry) -> bool:
    """The JSON takes its name after the PDF, so it vouches for both."""
    pdf, json = paths_for(folder, entry.id)
    return (
        pdf.is_file()
        and json.is_file()
        and f'"sha256":"{entry.sha256}","trace"'.encode() in json.read_bytes()
    )


def _render(
    task: tuple[list[tuple[Record, Review]], tuple[Path, ...]],
) -> list[tuple[Record, bytes | InputError]]:
    rendered: list[tuple[Record, bytes | InputError]] = []
    for record, review in task[0]:
        try:
            rendered.append((record, render_pdf(record, task[1], review)))
        except InputError as error:
            rendered.append((record, error))
    return rendered


def issue_all(
    ledger: Ledger, entries: Iterable[Entry], folder: Path, fonts: tuple[Path, ...], workers: Workers
) -> Iterator[InputError | Message | None]:
    """One item for each entry: its failure, a notice, or None."""
    pairs = ((ledger.record(entry), review_of(entry)) for entry in entries)
    tasks = ((group, fonts) for group in iter(lambda: list(islice(pairs, PER_TASK)), []))
    taken: dict[str, str] = {}
    for rendered in workers.map(_render, tasks):
        for record, pdf in rendered:
            try:
                if isinstance(pdf, InputError):
                    raise pdf
                if (other := taken.setdefault(same_file_key(file_stem(record.id)), record.id)) != record.id:
                    raise refusal(
                        _(
                            "would have the same file name as {other}; export it to another folder",
                            other=other,
                        )
                    )
                yield write_issue(folder, record, pdf)
            except InputError as error:
                yield error.in_file(record.id)
