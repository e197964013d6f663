"""Prints a ledger's records, each marked with where it stands."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import islice
from pathlib import Path
from typing import NamedTuple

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
    """Returns how a revision is marked in print: with its approver, as replaced, or as a draft."""
    if entry and entry.state == APPROVED:
        return Review(entry.who, date.fromisoformat(entry.at[:10]))
    return Review(superseded=entry is not None and entry.state == SUPERSEDED)


def file_of(record: Record, entry: Entry, office: Office) -> bytes:
    """Returns the PDF of a revision, which is signed if it is approved and the office has a key."""
    review = review_of(entry)
    return signed(render_pdf(record, office.fonts, review), office.signing_key if review.approver else None)


def is_issued(folder: Path, entry: Entry) -> bool:
    """Says whether the folder already has the files of this very revision.

    The JSON takes its name after the PDF does, so it vouches for both.
    """
    pdf, json = map(on_disk, paths_for(folder, entry.id))
    return (
        pdf.is_file()
        and json.is_file()
        and f'"sha256":"{entry.sha256}","trace"'.encode() in json.read_bytes()
    )


class _Task(NamedTuple):
    """A few records for one worker to print."""

    records: list[tuple[Record, Review]]
    fonts: tuple[Path, ...]


class _Rendered(NamedTuple):
    record: Record
    review: Review
    pdf: bytes | InputError


def _tasks(ledger: Ledger, entries: Iterable[Entry], fonts: tuple[Path, ...]) -> Iterator[_Task]:
    records = ((ledger.record(entry), review_of(entry)) for entry in entries)
    while group := list(islice(records, PER_TASK)):
        yield _Task(group, fonts)


def _render(task: _Task) -> list[_Rendered]:
    rendered = []
    for record, review in task.records:
        try:
            rendered.append(_Rendered(record, review, render_pdf(record, task.fonts, review)))
        except InputError as error:
            rendered.append(_Rendered(record, review, error))
    return rendered


def _write(rendered: _Rendered, folder: Path, key: Path | None, taken: dict[str, str]) -> Message | None:
    """Writes one record's files, and returns any notice. `taken` has the id that took each file name."""
    record, review, pdf = rendered
    if isinstance(pdf, InputError):
        raise pdf
    other = taken.setdefault(same_file_key(file_stem(record.id)), record.id)
    if other != record.id:
        raise refusal(_("would have the same file name as {other}; export it to another folder", other=other))
    files, notice = issue_files(folder, record, signed(pdf, key if review.approver else None))
    write_files(files)
    return notice


def issue_all(
    ledger: Ledger,
    entries: Iterable[Entry],
    folder: Path,
    fonts: tuple[Path, ...],
    workers: Workers,
    key: Path | None = None,
) -> Iterator[InputError | Message | None]:
    """Writes each entry's PDF and record, and yields for each its failure, a notice or None.

    With `key`, the approved ones are signed.
    """
    taken: dict[str, str] = {}
    for group in workers.map(_render, _tasks(ledger, entries, fonts)):
        for rendered in group:
            try:
                yield _write(rendered, folder, key, taken)
            except InputError as error:
                yield error.in_file(rendered.record.id)
