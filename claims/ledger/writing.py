"""Appends to a ledger. Nothing is ever edited or deleted."""

from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from claims.base.errors import InputError, refusal
from claims.base.messages import Message, _
from claims.documents.fonts import unprintable
from claims.fields.addresses import same_address
from claims.fields.spellings import folded
from claims.kinds import BEFORE_SURVEY, WORKS_CLAIM
from claims.kinds.statuses import UNDECIDED
from claims.kinds.workflow import PAID
from claims.ledger import citations, events
from claims.ledger.database import transaction
from claims.ledger.duplicate_index import keys_in
from claims.ledger.events import APPROVED, DECIDED, RETURNED, SUPERSEDED
from claims.ledger.reruns import is_same_decision, is_same_draft
from claims.ledger.serialization import Packed, Stored, pack, unpack
from claims.ledger.store import LASTING, LATEST, Entry, Ledger, duplicate_warning
from claims.records.printable import check_photographs, check_texts
from claims.records.record import Record

ADDED, KNOWN, REFUSED = "added", "known", "refused"
INSERT_RECORD = f"INSERT INTO records VALUES (NULL{', ?' * len(Stored._fields)})"


class Receipt(NamedTuple):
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


RELATIVES = f"""SELECT number, sha256, case_id, kind, replaces_sha256, type, number IN temp.seen FROM {LATEST}
    WHERE case_id = ?1 OR case_id = ?2 OR replaces_id = ?1"""


def _is_resurvey_pair(row: Stored, other: _Relative) -> bool:
    return row.replaces_sha256 == other.sha256 or other.replaces_sha256 == row.sha256


def _id_is_taken(row: Stored, revisions: list[_Relative]) -> bool:
    """By another kind of case, or in this run by a case that is not an earlier or later survey."""
    if any(other.kind != row.kind for other in revisions):
        return True
    seen = [other for other in revisions if other.seen]
    if not seen or any(other.sha256 == row.sha256 for other in seen):
        return False
    return any(other.replaces_sha256 == row.replaces_sha256 for other in seen) or not any(
        _is_resurvey_pair(row, other) for other in seen
    )


class Chain:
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
def writing(ledger: Ledger, who: str) -> Iterator[Chain]:
    with transaction(ledger.connection):
        yield Chain(ledger, who)


def _replaced_meanwhile() -> InputError:
    return refusal(_("this revision has since been replaced; open the current one"))


def _supersede(
    chain: Chain, row: Stored, number: int, others: list[_Relative], *, resubmitted: bool
) -> Iterator[Message]:
    """Leaves the latest survey current, in whichever order the surveys arrive."""
    later = (
        None if resubmitted else next((each for each in others if each.replaces_sha256 == row.sha256), None)
    )
    if later:
        chain.add(number, row.sha256, SUPERSEDED, f"{later.case_id} {later.sha256}")
        yield _("is stored as replaced, since its resurvey {id} is already in the ledger", id=later.case_id)
    for other in others:
        if other.state == SUPERSEDED:
            continue
        same_case = other.case_id == row.case_id
        if other.sha256 == row.replaces_sha256 or (
            same_case and not (later and later.case_id == row.case_id)
        ):
            chain.add(other.number, other.sha256, SUPERSEDED, f"{row.case_id} {row.sha256}")
            if other.state == APPROVED:
                yield _("replaces the approved revision {hash}", hash=other.sha256[:12])
        elif not (later or same_case):
            yield _(
                "this and {id} are surveys of one house, and both are current; let the resurvey "
                "name the current record",
                id=other.case_id,
            )
    if later and later.case_id == row.case_id:
        current = [each for each in others if each.case_id == row.case_id and each.state != SUPERSEDED]
        if current and all(each.sha256 == row.replaces_sha256 for each in current):
            # This is the missing link: what seemed a newer revision was the older survey.
            while following := next((each for each in others if each.replaces_sha256 == later.sha256), None):
                later = following
            if later.case_id == row.case_id:
                chain.add(later.number, later.sha256, DECIDED, f"{row.case_id} {row.sha256}")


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
        check_texts(record, record.fonts)
        (receipt,) = self.add(pack([record]), revising)
        if receipt.outcome == REFUSED:
            raise refusal(receipt.notices[0], "id")
        return receipt

    def add(self, packed: Packed, revising: Entry | None = None) -> list[Receipt]:
        self.ledger.subjects.expect(len(packed.rows))
        with writing(self.ledger, self.who) as chain:
            if revising and (self.ledger.entry(revising.number) or revising).state == SUPERSEDED:
                raise _replaced_meanwhile()
            unstored = dict(packed.contents)
            receipts = [self._add(chain, row, packed.contents, unstored) for row in packed.rows]
        self.ledger.subjects.expect(len(receipts))
        keys = [keys_in(row.subject) for row in packed.rows]
        shared = self.ledger.subjects.shared([key for own in keys for key in own])
        # Most houses of a batch share no key.
        return [
            self._with_duplicates(receipt)
            if receipt.outcome == ADDED and not shared.isdisjoint(own)
            else receipt
            for receipt, own in zip(receipts, keys, strict=True)
        ]

    def _with_duplicates(self, receipt: Receipt) -> Receipt:
        others = self.ledger.duplicates(entry) if (entry := self.ledger.entry(receipt.number)) else []
        warning = duplicate_warning(
            [each for each in others if each.number < receipt.number or self.resubmit]
        )
        return receipt._replace(notices=(*receipt.notices, warning)) if warning else receipt

    def _same(
        self, row: Stored, revisions: list[_Relative], contents: Mapping[str, bytes]
    ) -> _Relative | None:
        """The revision that is this very record, or this decision. The current one comes first."""
        exact = next((each for each in revisions if each.sha256 == row.sha256), None)
        if exact and exact.state != SUPERSEDED:
            return exact
        again = unpack(row, contents, images=False)
        for other in sorted(revisions, key=lambda each: (each.state == SUPERSEDED, each is not exact)):
            # A replaced or returned one is submitted again as the record that it now is.
            if self.resubmit and other.state not in (DECIDED, APPROVED):
                continue
            if is_same_decision(stored := self._record(other), again):
                stands = other.state in (APPROVED, SUPERSEDED) or is_same_draft(stored, again)
                return other if stands else exact
        return exact

    def _entry(self, other: _Relative) -> Entry:
        return self.ledger.find(other.case_id, other.sha256)

    def _record(self, other: _Relative) -> Record:
        return self.ledger.record(self._entry(other), images=False)

    def _is_anothers(self, row: Stored, other: _Relative) -> bool:
        """A slip in an id must not take away what was approved for another person at another address."""
        if self.resubmit or other.state != APPROVED or _is_resurvey_pair(row, other):
            return False
        entry = self._entry(other)
        return folded(entry.name) != folded(row.name) and not same_address(entry.address, row.address)

    def _obstacle(self, row: Stored, current: Entry | None, contents: Mapping[str, bytes]) -> Message | None:
        """To this record becoming the current revision."""
        if current and current.state == APPROVED and row.kind == BEFORE_SURVEY:
            return _(
                "{id} is approved, and so fixed. A correction takes an id of its own, and both stay in view",
                id=row.case_id,
            )
        if current and self.ledger.progress(current).of_type(PAID):
            return _(
                "{id} has been paid, so it cannot be replaced. A further claim takes an id of its own",
                id=row.case_id,
            )
        if row.kind == WORKS_CLAIM:
            return citations.objection(self.ledger, unpack(row, contents, images=False))
        return None

    def _add(
        self, chain: Chain, row: Stored, contents: Mapping[str, bytes], unstored: dict[str, bytes]
    ) -> Receipt:
        """The contents go in with the first record that does, so a run with nothing new writes nothing."""
        relatives = sorted(map(_Relative._make, chain.execute(RELATIVES, (row.case_id, row.replaces_id))))
        revisions = [other for other in relatives if other.case_id == row.case_id]
        same = self._same(row, revisions, contents) if revisions else None
        if same:
            row = row._replace(sha256=same.sha256)
        if revisions and _id_is_taken(row, revisions):
            return Receipt(
                REFUSED, notices=(_("{id} is already the id of a different case", id=row.case_id),)
            )
        if not same and any(self._is_anothers(row, other) for other in revisions):
            cause = _(
                "{id} is approved for another person at another address. Give this case an id of its own, "
                "or if it is the same house, decide it with --resubmit",
                id=row.case_id,
            )
            return Receipt(REFUSED, notices=(cause,))
        current = next((self._entry(each) for each in revisions if each.state != SUPERSEDED), None)
        stays = same and (same.state in (DECIDED, APPROVED) or not self.resubmit)
        if not stays and (obstacle := self._obstacle(row, current, contents)):
            return Receipt(REFUSED, notices=(obstacle,))
        number = same.number if same else chain.execute(INSERT_RECORD, row).lastrowid or 0
        chain.execute("INSERT OR IGNORE INTO temp.seen VALUES (?)", [number])
        if same and same.state in (DECIDED, APPROVED):
            return Receipt(KNOWN, number)
        if same and not self.resubmit:
            notice = _(
                "this revision was returned or replaced, and stays so unless it is decided with --resubmit"
            )
            return Receipt(KNOWN, number, (notice,))
        while unstored:
            chain.execute("INSERT OR IGNORE INTO contents VALUES (?, ?)", unstored.popitem())
        chain.add(number, row.sha256, DECIDED, self.why)
        others = [other for other in relatives if other is not same]
        notices = list(_supersede(chain, row, number, others, resubmitted=bool(same))) if others else []
        if (
            current
            and current.number != number
            and any(each.party for each in self.ledger.progress(current).steps if each.type not in LASTING)
        ):
            notices.append(
                _("the consent or withdrawal recorded on the replaced revision does not carry over")
            )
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
    if ledger.progress(entry).is_withdrawn:
        return _("has been withdrawn")
    if kind == APPROVED and entry.status in UNDECIDED:
        return _("has no decision to approve")
    if kind == APPROVED and any(
        each.type == DECIDED and events.same_person(each.who, who) for each in ledger.history(entry.id)
    ):
        return _("was prepared by {who}, who cannot also approve it", who=who)
    return None


def review(
    ledger: Ledger,
    entry: Entry,
    kind: str,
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
    why = events.checked_text(why, "why", 5000)
    with writing(ledger, who) as chain:
        current = ledger.entry(entry.number) or entry
        if cause := objection(ledger, current, kind, who):
            raise refusal(cause, entry.id)
        record = ledger.record(current)  # nobody signs what cannot be read
        if kind == APPROVED:
            check_texts(record, fonts)
            check_photographs(record)
            if cause := unprintable(who, fonts):
                raise refusal(cause, "--by")
        if kind == APPROVED and (codes := dict.fromkeys(query["code"] for query in record.queries)):
            left = [code for code in codes if code not in ticked]
            if left and (strict or record.settings().require_confirmation):
                cause = _(
                    "has queries that nobody has confirmed. Correct the case, or confirm each with "
                    "--confirm: {codes}",
                    codes=", ".join(left),
                )
                raise refusal(cause, entry.id)
            if seen := [code for code in codes if code not in left]:
                why += f"（確認した疑義：{'、'.join(seen)}）"
        chain.add(entry.number, entry.sha256, kind, why)
    return current._replace(state=kind, who=who, at=chain.at, why=why)
