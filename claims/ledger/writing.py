"""Appends to a ledger. Nothing is ever edited or deleted."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from claims.errors import InputError, refusal
from claims.ledger import events
from claims.ledger.database import transaction
from claims.ledger.events import APPROVED, DECIDED, RETURNED, SUPERSEDED
from claims.ledger.packing import Packed, Stored, pack
from claims.ledger.store import LATEST, Entry, Ledger
from claims.messages import Message, _
from claims.records.record import Record

ADDED, KNOWN, REFUSED = "added", "known", "refused"


class Receipt(NamedTuple):
    outcome: str
    number: int = 0
    notices: tuple[Message, ...] = ()


class _Chain:
    """Adds events within a transaction."""

    def __init__(self, ledger: Ledger, who: str) -> None:
        self.execute, self.who, self.at = ledger.connection.execute, who, events.now()
        self.seq, self.hash = ledger.head()

    def add(self, number: int, sha256: str, kind: str, why: str) -> None:
        self.seq += 1
        self.hash = events.link(self.hash, self.seq, sha256, kind, self.who, self.at, why)
        self.execute(
            "INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?)",
            (self.seq, number, kind, self.who, self.at, why, self.hash),
        )


@contextmanager
def _writing(ledger: Ledger, who: str) -> Iterator[_Chain]:
    with transaction(ledger.connection):
        yield _Chain(ledger, who)


def second_payment(others: list[Entry]) -> Message:
    ids = ", ".join(dict.fromkeys(other.id for other in others))
    return _(
        "a payment for the same building and works is already in the ledger ({ids}); payment "
        "is once and for all (Art. 11(2))",
        ids=ids,
    )


def _replaced_meanwhile() -> InputError:
    return refusal(_("this revision has since been replaced; open the current one"))


class Appender:
    """One run of deciding. Within it, an id stands for one case."""

    def __init__(self, ledger: Ledger, who: str, why: str, *, resubmit: bool = False) -> None:
        self.ledger, self.who, self.resubmit = ledger, who, resubmit
        self.why = events.checked_text(why, "--why", 5000)
        # On disk, so that memory stays flat however large the batch.
        ledger.connection.execute("DROP TABLE IF EXISTS temp.seen")
        ledger.connection.execute("CREATE TEMP TABLE seen (number INTEGER PRIMARY KEY)")

    def add_record(self, record: Record, revising: Entry | None = None) -> Receipt:
        """With `revising`, only if that revision is still the current one."""
        (receipt,) = self.add(pack([record]), revising)
        if receipt.outcome == REFUSED:
            raise refusal(receipt.notices[0], "id")
        return receipt

    def add(self, packed: Packed, revising: Entry | None = None) -> list[Receipt]:
        with _writing(self.ledger, self.who) as chain:
            if revising and (self.ledger.entry(revising.number) or revising).state == SUPERSEDED:
                raise _replaced_meanwhile()
            before = chain.seq
            receipts = [self._add(chain, *pair) for pair in zip(packed.rows, packed.replaces, strict=True)]
            if chain.seq > before:
                self.ledger.connection.executemany(
                    "INSERT OR IGNORE INTO contents VALUES (?, ?)", packed.contents.items()
                )
        return receipts

    def _revisions(self, case_id: str) -> list[tuple[int, str, str, str, bool]]:
        return self.ledger.rows(
            f"SELECT number, sha256, kind, type, number IN temp.seen FROM {LATEST} WHERE case_id = ?",
            [case_id],
        )

    def _add(self, chain: _Chain, row: Stored, replaces: tuple[str, str] | None) -> Receipt:
        revisions = self._revisions(row.case_id)
        number, state = 0, None
        for other, sha256, kind, other_state, seen in revisions:
            if sha256 == row.sha256:
                number, state = other, other_state
            elif kind != row.kind or (seen and replaces != (row.case_id, sha256)):
                return Receipt(
                    REFUSED, notices=(_("{id} is already the id of a different case", id=row.case_id),)
                )
        if number:
            chain.execute("INSERT OR IGNORE INTO temp.seen VALUES (?)", [number])
            if state in (DECIDED, APPROVED):
                return Receipt(KNOWN, number)
            if not self.resubmit:
                return Receipt(
                    KNOWN,
                    number,
                    (
                        _(
                            "this revision was returned or replaced, and stays so unless it is decided with "
                            "--resubmit"
                        ),
                    ),
                )
        else:
            number = (
                chain.execute(
                    "INSERT INTO records VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", row
                ).lastrowid
                or 0
            )
            chain.execute("INSERT INTO temp.seen VALUES (?)", [number])
        chain.add(number, row.sha256, DECIDED, self.why)
        notices = []
        if replaces and replaces[0] != row.case_id:
            revisions += [each for each in self._revisions(replaces[0]) if each[1] == replaces[1]]
        for other, sha256, _kind, other_state, _seen in revisions:
            if other != number and other_state != SUPERSEDED:
                chain.add(other, sha256, SUPERSEDED, f"{row.case_id} {row.sha256}")
                if other_state == APPROVED:
                    notices.append(_("replaces the approved revision {hash}", hash=sha256[:12]))
        if row.subject and (others := self.ledger.other_payments(number)):
            notices.append(second_payment(others))
        return Receipt(ADDED, number, tuple(notices))

    def seen(self) -> Iterator[Entry]:
        """The revisions that this run decided, whether new or already there."""
        for page in self.ledger.paged("SELECT number FROM temp.seen WHERE number > :after ORDER BY number"):
            yield from filter(None, (self.ledger.entry(number) for (number,) in page))


def objection(ledger: Ledger, entry: Entry, kind: str, who: str) -> Message | None:
    """Why this person cannot approve or return this revision."""
    if entry.state == SUPERSEDED:
        return _replaced_meanwhile().problems[0].cause
    if entry.state == APPROVED:
        return _("is already approved")
    if entry.state == RETURNED:
        return _("was returned, and must be decided again first")
    if kind == APPROVED and entry.status in events.UNDECIDED:
        return _("has no decision to approve")
    if kind == APPROVED and any(
        each.type == DECIDED and events.same_person(each.who, who) for each in ledger.history(entry.id)
    ):
        return _("was prepared by {who}, who cannot also approve it", who=who)
    return None


def review(ledger: Ledger, entry: Entry, kind: str, who: str, why: str) -> Entry:
    """Approves or returns exactly this revision."""
    why = events.checked_text(why, "why", 5000)
    with _writing(ledger, who) as chain:
        current = ledger.entry(entry.number) or entry
        if cause := objection(ledger, current, kind, who):
            raise refusal(cause, entry.id)
        ledger.record(current)  # nobody signs what cannot be read
        chain.add(entry.number, entry.sha256, kind, why)
    return current._replace(state=kind, who=who, at=chain.at, why=why)
