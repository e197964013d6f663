"""Prints a ledger's records, each marked with where it stands."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import islice
from pathlib import Path

from claims.base.disks import on_disk
from claims.base.errors import InputError, refusal
from claims.base.messages import Message, _
from claims.base.output import file_stem, same_file_key, write_files
from claims.documents.signing import signed
from claims.intake.office import Office
from claims.kinds.view import Review
from claims.ledger.events import APPROVED, SUPERSEDED
from claims.ledger.store import Entry, Ledger
from claims.ledger.workers import Workers
from claims.records.record import Record
from claims.records.rendering import render_pdf
from claims.services.folder import issue_files, paths_for

PER_TASK = 20


def review_of(entry: Entry | None) -> Review:
    if entry and entry.state == APPROVED:
        return Review(entry.who, date.fromisoformat(entry.at[:10]))
    return Review(superseded=entry is not None and entry.state == SUPERSEDED)


def file_of(record: Record, entry: Entry, office: Office) -> bytes:
    review = review_of(entry)
    return signed(render_pdf(record, office.fonts, review), office.signing_key if review.approver else None)


def is_issued(folder: Path, entry: Entry) -> bool:
    """The JSON takes its name after the PDF, so it vouches for both."""
    pdf, json = map(on_disk, paths_for(folder, entry.id))
    return (
        pdf.is_file()
        and json.is_file()
        and f'"sha256":"{entry.sha256}","trace"'.encode() in json.read_bytes()
    )


def _render(
    task: tuple[list[tuple[Record, Review]], tuple[Path, ...]],
) -> list[tuple[Record, Review, bytes | InputError]]:
    rendered: list[tuple[Record, Review, bytes | InputError]] = []
    for record, review in task[0]:
        try:
            rendered.append((record, review, render_pdf(record, task[1], review)))
        except InputError as error:
            rendered.append((record, review, error))
    return rendered


def issue_all(
    ledger: Ledger,
    entries: Iterable[Entry],
    folder: Path,
    fonts: tuple[Path, ...],
    workers: Workers,
    key: Path | None = None,
) -> Iterator[InputError | Message | None]:
    """One item for each entry: its failure, a notice, or None. With `key`, approved ones are signed."""
    pairs = ((ledger.record(entry), review_of(entry)) for entry in entries)
    tasks = ((group, fonts) for group in iter(lambda: list(islice(pairs, PER_TASK)), []))
    taken: dict[str, str] = {}
    for rendered in workers.map(_render, tasks):
        for record, review, pdf in rendered:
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
                files, notice = issue_files(folder, record, signed(pdf, key if review.approver else None))
                write_files(files)
                yield notice
            except InputError as error:
                yield error.in_file(record.id)
