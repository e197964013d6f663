"""Reads cases for a list, which one damaged record must not stop."""

from typing import NamedTuple

from claims.base.errors import InputError
from claims.ledger.store import Entry, Ledger
from claims.records.record import Record


class CaseLine(NamedTuple):
    """A case in a list. A damaged or altered one has no `record`, and only its id may be shown."""

    entry: Entry
    record: Record | None = None
    stage: str = ""


def line_of(ledger: Ledger, entry: Entry) -> CaseLine:
    """Reads and checks the record of `entry`, without its pictures."""
    try:
        record = ledger.record(entry, images=False)
        return CaseLine(entry, record, ledger.stage(entry, record))
    except InputError:
        return CaseLine(entry)
