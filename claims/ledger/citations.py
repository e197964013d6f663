"""Holds a case to the earlier record that it rests on, so that nobody can improve that later."""

from collections.abc import Iterator
from typing import Any

from claims.base.messages import Message, _
from claims.fields.addresses import same_address
from claims.kinds import kind_named
from claims.kinds.workflow import Basis
from claims.ledger.events import APPROVED, DECIDED
from claims.ledger.store import Entry, Ledger, duplicate_warning
from claims.records.record import Record


def _cited(ledger: Ledger, basis: Basis) -> Entry | None:
    return next((each for each in ledger.revisions(basis.id) if each.sha256 == basis.sha256), None)


def _uncited(ledger: Ledger, basis: Basis, address: str) -> str:
    """The ids of the other approved surveys of the house."""
    entries = filter(None, map(ledger.entry, sorted(ledger.subjects.numbers([basis.key], address))))
    return ", ".join(
        each.id
        for each in entries
        if kind_named(each.kind).fixed_once_approved
        and each.state == APPROVED
        and each.sha256 != basis.sha256
        and same_address(each.address, address)
    )


def objection(ledger: Ledger, basis: Basis, address: str) -> Message | None:
    if basis.sha256 and not ((entry := _cited(ledger, basis)) and entry.state == APPROVED):
        return _(
            "cites the before survey {id}, which must first be stored in this ledger and approved",
            id=basis.id,
        )
    if basis.needed and not basis.sha256 and (ids := _uncited(ledger, basis, address)):
        return _("the ledger holds the before survey of this house ({ids}). Name it in the case", ids=ids)
    return None


def cited(ledger: Ledger, data: dict[str, Any]) -> tuple[Entry, str] | None:
    """The record, with the time at which it entered the ledger."""
    basis = kind_named(data["kind"]).basis
    if not (entry := basis and _cited(ledger, basis(data))):
        return None
    return entry, next(
        each.at for each in ledger.history(entry.id) if each.record == entry.number and each.type == DECIDED
    )


def warnings(ledger: Ledger, entry: Entry, record: Record) -> Iterator[Message]:
    """What only the ledger can know against a record."""
    if twice := duplicate_warning(ledger.duplicates(entry, record)):
        yield twice
    if (basis := record.of_kind.basis) and (ids := _uncited(ledger, basis(record.data), entry.address)):
        yield _(
            "the ledger holds a before survey of this address that the case does not use ({ids})", ids=ids
        )
