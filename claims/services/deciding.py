"""Stores decided cases in a folder, a ledger, both or neither.

The ledger and the PDF code are imported only when they are used, so that `claims decide` starts quickly.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import file_stem, same_file_key, written
from claims.intake.office import Office
from claims.records.record import Record

if TYPE_CHECKING:
    from claims.ledger.store import Entry
    from claims.ledger.writing import Appender


class Delivery(NamedTuple):
    """What came of storing a record."""

    record: Record  # the ledger's own, if it already had this decision
    pdf: Path | None
    notices: list[str]


class Destination:
    """Where the records of one run go."""

    def __init__(self, folder: Path | None, appender: "Appender | None") -> None:
        self.folder = folder
        self.appender = appender
        self._names: dict[str, tuple[str, Path]] = {}  # the hash and source that took each file name

    def take(self, record: Record, source: Path, office: Office) -> Delivery:
        """Stores a record, which was decided from the file `source`.

        The files are on the disk before the ledger commits, and are taken back if it cannot.
        """
        notices: list[str] = []
        entry = None
        pdf = None
        with ExitStack() as files, ExitStack() as transaction:
            if self.folder:
                self._claim_name(record, source)
            if self.appender:
                transaction.enter_context(self.appender.ledger.transaction())
                record, entry, notices = _append(self.appender, record)
            if self.folder:
                from claims.services.folder import issue_files, paths_for

                contents, moved = issue_files(self.folder, record, _pdf(record, entry, office))
                files.enter_context(written(contents))
                pdf = paths_for(self.folder, record.id).pdf
                if moved:
                    notices.append(str(moved))
        return Delivery(record, pdf, notices)

    def _claim_name(self, record: Record, source: Path) -> None:
        """Refuses a record whose files would overwrite those of another in this run."""
        sha256, other = self._names.setdefault(same_file_key(file_stem(record.id)), (record.sha256, source))
        if sha256 != record.sha256:
            raise refusal(
                _("{id} is also the id of a different case in {other}", id=record.id, other=other), "id"
            )


@contextmanager
def appending(
    ledger: Path | None, by: str | None, why: str, *, resubmit: bool
) -> Iterator["Appender | None"]:
    """Opens or creates the ledger for a run of deciding. Yields None if no ledger is named."""
    if ledger is None:
        yield None
        return
    from claims.ledger import events
    from claims.ledger.store import opened
    from claims.ledger.writing import Appender

    with opened(ledger, create=True) as book:
        yield Appender(book, events.person(by), why, resubmit=resubmit)


def _append(appender: "Appender", record: Record) -> tuple[Record, "Entry | None", list[str]]:
    """Adds a record to the ledger. Returns the record that stands there, its entry and any notices."""
    receipt = appender.add_record(record)
    notices = [f"{record.id}: {each}" for each in receipt.notices]
    entry = appender.ledger.entry(receipt.number)
    if entry and entry.sha256 != record.sha256:
        notice = _("{id}: the case and its result are unchanged, so the ledger's record stands", id=record.id)
        notices.append(str(notice))
        record = appender.ledger.record(entry)
    return record, entry, notices


def _pdf(record: Record, entry: "Entry | None", office: Office) -> bytes:
    """Prints a record. One that is in a ledger is marked with where it stands."""
    from claims.records.rendering import render_pdf

    if entry is None:
        return render_pdf(record, office.fonts)
    from claims.services.issuing import file_of

    return file_of(record, entry, office)
