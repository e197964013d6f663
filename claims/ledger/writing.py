"""Stores, approves and returns records. Nothing is ever edited or deleted."""

import json
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from claims.base.errors import refusal
from claims.base.messages import Message, _
from claims.documents.fonts import unprintable
from claims.fields.addresses import same_address
from claims.fields.spellings import folded
from claims.kinds import WORKS_CLAIM
from claims.kinds.statuses import UNDECIDED
from claims.kinds.workflow import PAID
from claims.ledger import citations, events, transitions
from claims.ledger.database import GROUP_MARK
from claims.ledger.events import APPROVED, DECIDED, RETURNED, SUPERSEDED
from claims.ledger.reruns import is_same_decision, is_same_draft
from claims.ledger.search import Listing
from claims.ledger.serialization import STORED_COLUMNS, Packed, Stored, pack, unpack
from claims.ledger.store import LASTING, LATEST, Entry, Ledger, duplicate_warning
from claims.ledger.transitions import Lock, Move, Submission
from claims.records.printable import check_photographs, check_texts
from claims.records.record import Record

ADDED = "added"
KNOWN = "known"
REFUSED = "refused"
LONGEST_REASON = 5000
# Format 1 also has columns for looking records up. They are still written, but the index has replaced them.
INSERT_RECORD = f"""INSERT INTO records ({STORED_COLUMNS}, status, name, address, outcome, yen, subject)
    VALUES (?,?,?,?,?,?,?, ?,?,?,?,?,?)"""
RELATIVES = f"""SELECT number, sha256, case_id, kind, replaces_sha256, type, number IN temp.seen FROM {LATEST}
    WHERE case_id = ?1 OR case_id = ?2 OR replaces_id = ?1"""


class Receipt(NamedTuple):
    """What came of storing one record. `number` is that of the revision which stands for it."""

    outcome: str
    number: int = 0
    notices: tuple[Message, ...] = ()


class _Relative(NamedTuple):
    """A stored revision of the same case, of the case that it replaces, or of its resurvey."""

    number: int
    sha256: str
    case_id: str
    kind: str
    replaces_sha256: str | None
    state: str
    seen: bool  # in this run


class Chain:
    """Adds events by one person, within a transaction."""

    def __init__(self, ledger: Ledger, who: str) -> None:
        self.connection = ledger.connection
        self.who = who
        self.at = events.now()
        self.seq, self.hash = ledger.head()

    def add(self, number: int, sha256: str, event_type: str, why: str) -> None:
        """Appends an event about the revision with this number and hash."""
        self.seq += 1
        self.hash = events.link(self.hash, self.seq, sha256, event_type, self.who, self.at, why)
        self.connection.execute(
            "INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?)",
            (self.seq, number, event_type, self.who, self.at, why, self.hash),
        )


@contextmanager
def writing(ledger: Ledger, who: str) -> Iterator[Chain]:
    with ledger.transaction():
        yield Chain(ledger, who)


def lock_on(ledger: Ledger, entry: Entry) -> Lock | None:
    """Returns why nothing may replace this revision, or None if something may."""
    is_paid = entry.state == APPROVED and bool(ledger.progress(entry).of_type(PAID))
    return transitions.lock_on(entry.kind, entry.state, is_paid=is_paid)


def _is_resurvey_pair(row: Stored, other: _Relative) -> bool:
    return row.replaces_sha256 == other.sha256 or other.replaces_sha256 == row.sha256


def _id_is_taken(row: Stored, revisions: list[_Relative]) -> bool:
    """Says whether the id is another kind's, or was given in this run to a case that is no survey of this."""
    if any(other.kind != row.kind for other in revisions):
        return True
    seen = [other for other in revisions if other.seen]
    if not seen or any(other.sha256 == row.sha256 for other in seen):
        return False
    has_rival = any(other.replaces_sha256 == row.replaces_sha256 for other in seen)
    return has_rival or not any(_is_resurvey_pair(row, other) for other in seen)


def _resurvey_of(sha256: str, relatives: list[_Relative]) -> _Relative | None:
    return next((each for each in relatives if each.replaces_sha256 == sha256), None)


def _supersede(
    chain: Chain, row: Stored, number: int, others: list[_Relative], *, resubmitted: bool
) -> Iterator[Message]:
    """Leaves the latest survey current, in whichever order the surveys arrive. Yields what to tell."""
    resurvey = None if resubmitted else _resurvey_of(row.sha256, others)
    resurvey_has_its_id = resurvey is not None and resurvey.case_id == row.case_id
    if resurvey:
        chain.add(number, row.sha256, SUPERSEDED, f"{resurvey.case_id} {resurvey.sha256}")
        yield _(
            "is stored as replaced, since its resurvey {id} is already in the ledger", id=resurvey.case_id
        )
    for other in others:
        if other.state == SUPERSEDED:
            continue
        same_case = other.case_id == row.case_id
        if other.sha256 == row.replaces_sha256 or (same_case and not resurvey_has_its_id):
            chain.add(other.number, other.sha256, SUPERSEDED, f"{row.case_id} {row.sha256}")
            if other.state == APPROVED:
                yield _("replaces the approved revision {hash}", hash=other.sha256[:12])
        elif not (resurvey or same_case):
            yield _(
                "this and {id} are surveys of one house, and both are current; let the resurvey "
                "name the current record",
                id=other.case_id,
            )
    if resurvey and resurvey_has_its_id:
        _restore_last_survey(chain, row, resurvey, others)


def _restore_last_survey(chain: Chain, row: Stored, resurvey: _Relative, others: list[_Relative]) -> None:
    """Makes the last survey current again where `row` was the missing link between it and an older one.

    Until the link came, the older survey had seemed to be a newer revision.
    """
    current = [each for each in others if each.case_id == row.case_id and each.state != SUPERSEDED]
    if not current or any(each.sha256 != row.replaces_sha256 for each in current):
        return
    last = resurvey
    while following := _resurvey_of(last.sha256, others):
        last = following
    if last.case_id == row.case_id:
        chain.add(last.number, last.sha256, DECIDED, f"{row.case_id} {row.sha256}")


class Appender:
    """One run of storing records. Within it, an id stands for one case.

    With `resubmit`, the officer has confirmed that each is to be submitted whatever is there. With
    `attended`, the officer is at the desk and can be asked.
    """

    def __init__(
        self, ledger: Ledger, who: str, why: str, *, resubmit: bool = False, attended: bool = False
    ) -> None:
        self.ledger = ledger
        self.who = who
        self.why = events.checked_text(why, "--why", LONGEST_REASON)
        self.resubmit = resubmit
        self.attended = attended
        ledger.index.catch_up()  # now, as a long rebuilding under the write lock would hold others up
        # On disk, so that memory stays flat however large the batch.
        ledger.connection.execute("DROP TABLE IF EXISTS temp.seen")
        ledger.connection.execute("CREATE TEMP TABLE seen (number INTEGER PRIMARY KEY)")

    def add_record(self, record: Record, revising: Entry | None = None) -> Receipt:
        """Stores one record, or refuses it. With `revising`, that must still be the current revision."""
        check_texts(record, record.fonts)
        (receipt,) = self.add(pack([record]), revising)
        if receipt.outcome == REFUSED:
            raise refusal(receipt.notices[0], "id")
        return receipt

    def add(self, packed: Packed, revising: Entry | None = None) -> list[Receipt]:
        """Stores records in one transaction, and returns a receipt for each."""
        with writing(self.ledger, self.who) as chain:
            if revising and (self.ledger.entry(revising.number) or revising).state == SUPERSEDED:
                raise refusal(transitions.replaced_meanwhile())
            unstored = dict(packed.contents)
            related = self._ids_with_relatives(packed.rows)
            receipts = [self._add(chain, row, packed, unstored, related) for row in packed.rows]
        self.ledger.index.catch_up(packed.listings)
        keys = [packed.listings[row.sha256].duplicate_keys for row in packed.rows]
        holders = self.ledger.index.holders([key for own in keys for key in own])
        for position, (receipt, own) in enumerate(zip(receipts, keys, strict=True)):
            # Most houses of a batch share no key, and are spared the comparison.
            if receipt.outcome == ADDED and any(holders[key] - {receipt.number} for key in own):
                receipts[position] = self._with_duplicates(receipt)
        return receipts

    def seen(self) -> Iterator[Entry]:
        """Yields the revisions that this run decided, whether new or already there."""
        for page in self.ledger.paged("SELECT number FROM temp.seen WHERE number > :after ORDER BY number"):
            yield from self.ledger.numbered(number for (number,) in page)

    def _ids_with_relatives(self, rows: list[Stored]) -> set[str]:
        """Returns the ids that are stored or replaced already, or that recur among the rows. Few do."""
        mentions = Counter(each for row in rows for each in (row.case_id, row.replaces_id) if each)
        query = """SELECT value FROM json_each(?) WHERE EXISTS (SELECT 1 FROM records WHERE case_id = value)
            OR EXISTS (SELECT 1 FROM records WHERE replaces_id = value)"""
        stored = {case_id for (case_id,) in self.ledger.rows(query, [json.dumps(list(mentions))])}
        return stored | {case_id for case_id, count in mentions.items() if count > 1}

    def _with_duplicates(self, receipt: Receipt) -> Receipt:
        (entry,) = self.ledger.numbered([receipt.number])
        others = self.ledger.duplicates(entry)
        warning = duplicate_warning([each for each in others if each.number < entry.number or self.resubmit])
        return receipt._replace(notices=(*receipt.notices, warning)) if warning else receipt

    def _same(self, row: Stored, revisions: list[_Relative], packed: Packed) -> _Relative | None:
        """Returns the revision that is this very record, or this decision. The current one comes first."""
        exact = next((each for each in revisions if each.sha256 == row.sha256), None)
        if exact and exact.state != SUPERSEDED:
            return exact
        again = unpack(row, packed.contents)
        for other in sorted(revisions, key=lambda each: (each.state == SUPERSEDED, each is not exact)):
            # A replaced or returned one is submitted again as the record that it now is.
            if self.resubmit and other.state not in (DECIDED, APPROVED):
                continue
            (entry,) = self.ledger.numbered([other.number])
            stored = self.ledger.record(entry, images=False)
            if is_same_decision(stored, again):
                stands = other.state in (APPROVED, SUPERSEDED) or is_same_draft(stored, again)
                return other if stands else exact
        return exact

    def _submission(
        self,
        row: Stored,
        listing: Listing,
        revisions: list[_Relative],
        same: _Relative | None,
        current: Entry | None,
    ) -> Submission:
        """Gathers from the ledger the facts that the table of transitions reads."""
        submission = Submission(
            id_is_taken=_id_is_taken(row._replace(sha256=same.sha256) if same else row, revisions),
            same=same.state if same else None,
            confirmed=self.resubmit,
            attended=self.attended,
        )
        if current is None or submission.same in (DECIDED, APPROVED):
            return submission
        return submission._replace(
            current=current.state,
            lock=lock_on(self.ledger, current),
            other_name=folded(current.name) != folded(listing.summary.name),
            other_address=not same_address(current.address, listing.summary.address),
            is_resurvey=any(
                each.number == current.number and _is_resurvey_pair(row, each) for each in revisions
            ),
        )

    def _add(
        self, chain: Chain, row: Stored, packed: Packed, unstored: dict[str, bytes], related: set[str]
    ) -> Receipt:
        """Stores one row. The contents go in with the first that is new, so a rerun writes nothing."""
        execute = self.ledger.connection.execute
        listing = packed.listings[row.sha256]
        relatives = []
        if row.case_id in related or row.replaces_id:
            relatives = sorted(map(_Relative._make, execute(RELATIVES, (row.case_id, row.replaces_id))))
        revisions = [other for other in relatives if other.case_id == row.case_id]
        same = current = None
        move = Move.STORE
        if revisions:
            same = self._same(row, revisions, packed)
            current = self.ledger.current(row.case_id)
            move = transitions.move_for(self._submission(row, listing, revisions, same, current))

        cause = transitions.reason_to_refuse(move, row.case_id)
        if move is Move.STORE and row.kind == WORKS_CLAIM:
            cause = citations.objection(self.ledger, unpack(row, packed.contents))
        if cause:
            return Receipt(REFUSED, notices=(cause,))

        number = same.number if same else self._insert(row, listing)
        execute("INSERT OR IGNORE INTO temp.seen VALUES (?)", [number])
        if move is Move.KNOWN:
            return Receipt(KNOWN, number)
        if move is Move.STAYS:
            stays = _(
                "this revision was returned or replaced, and stays so unless it is decided with --resubmit"
            )
            return Receipt(KNOWN, number, (stays,))

        while unstored:
            execute("INSERT OR IGNORE INTO contents VALUES (?, ?)", unstored.popitem())
        if same:
            row = row._replace(sha256=same.sha256)
        chain.add(number, row.sha256, DECIDED, self.why)
        others = [other for other in relatives if other is not same]
        notices = list(_supersede(chain, row, number, others, resubmitted=bool(same))) if others else []
        if current and current.number != number and self._has_personal_steps(current):
            notices.append(
                _("the consent or withdrawal recorded on the replaced revision does not carry over")
            )
        return Receipt(ADDED, number, tuple(notices))

    def _insert(self, row: Stored, listing: Listing) -> int:
        subject = " ".join([*listing.duplicate_keys, GROUP_MARK + listing.group])
        return self.ledger.connection.execute(INSERT_RECORD, (*row, *listing.summary, subject)).lastrowid or 0

    def _has_personal_steps(self, entry: Entry) -> bool:
        return any(step.party and step.type not in LASTING for step in self.ledger.progress(entry).steps)


def objection(ledger: Ledger, entry: Entry, event_type: str, who: str) -> Message | None:
    """Returns why this person cannot approve or return this revision, or None if they can."""
    if entry.state == SUPERSEDED:
        return transitions.replaced_meanwhile()
    if entry.state == APPROVED:
        return _("is already approved")
    if entry.state == RETURNED:
        return _("was returned, and must be decided again first")
    if ledger.progress(entry).is_withdrawn:
        return _("has been withdrawn")
    if event_type != APPROVED:
        return None
    if entry.status in UNDECIDED:
        return _("has no decision to approve")
    preparers = [each.who for each in ledger.history(entry.id) if each.type == DECIDED]
    if any(events.same_person(preparer, who) for preparer in preparers):
        return _("was prepared by {who}, who cannot also approve it", who=who)
    return None


def _check_printable(record: Record, approver: str, fonts: Sequence[Path]) -> None:
    check_texts(record, fonts)
    check_photographs(record)
    if cause := unprintable(approver, fonts):
        raise refusal(cause, "--by")


def _queries_seen(record: Record, ticked: Container[str], *, strict: bool) -> list[str]:
    """Returns the codes of the queries that the approver ticked, or refuses if more had to be."""
    codes = list(dict.fromkeys(query["code"] for query in record.queries))
    left = [code for code in codes if code not in ticked]
    if left and (strict or record.settings().require_confirmation):
        cause = _(
            "has queries that nobody has confirmed. Correct the case, or confirm each with "
            "--confirm: {codes}",
            codes=", ".join(left),
        )
        raise refusal(cause, record.id)
    return [code for code in codes if code in ticked]


def review(
    ledger: Ledger,
    entry: Entry,
    event_type: str,
    who: str,
    why: str,
    ticked: Container[str] = (),
    *,
    strict: bool = False,
    fonts: Sequence[Path] = (),
) -> Entry:
    """Approves or returns exactly this revision. `ticked` has the codes of the queries that the approver saw.

    With `strict`, or where the record's settings say so, an approval needs every one of them.
    """
    why = events.checked_text(why, "why", LONGEST_REASON)
    with writing(ledger, who) as chain:
        entry = ledger.entry(entry.number) or entry
        if cause := objection(ledger, entry, event_type, who):
            raise refusal(cause, entry.id)
        record = ledger.record(entry)  # nobody signs what cannot be read
        if event_type == APPROVED:
            _check_printable(record, who, fonts)
            if seen := _queries_seen(record, ticked, strict=strict):
                why += f"（確認した疑義：{'、'.join(seen)}）"
        chain.add(entry.number, entry.sha256, event_type, why)
    return entry._replace(state=event_type, who=who, at=chain.at, why=why)
