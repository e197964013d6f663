"""Reads a ledger."""

import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import orjson

from claims.base.errors import InputError, refusal
from claims.base.hashing import sha256_of
from claims.base.messages import Message, _
from claims.kinds import NAMES, kind_named
from claims.kinds.abilities import HasDuplicates, steps_of
from claims.kinds.kind import Summary
from claims.kinds.workflow import NO_DAMAGE, UNDONE
from claims.ledger import database, invariants
from claims.ledger.events import APPROVED, IS_REVIEW, SUPERSEDED, Event, Head
from claims.ledger.index import Index
from claims.ledger.search import Listing, Search, hash_start, listing_of
from claims.ledger.serialization import STORED_COLUMNS, Stored, record_from, unpacked_body, without_trace
from claims.ledger.steps import NO_PROGRESS, Progress, Step, steps_in
from claims.records.record import Record

PAGE = 500  # rows read under one lock, so that a long read does not hold writers up
LASTING = (NO_DAMAGE, UNDONE)  # the steps that stand through a case's revisions
MOST_COMPARED = 50  # records of one building
MOST_REMEMBERED = 40  # contents, and outlines
UNREADABLE = (ValueError, LookupError, TypeError, AttributeError, InputError)  # from a damaged row or body

# Each revision `r`, with the latest event `e` of its review.
LATEST = f"""records r JOIN events e ON e.seq =
    (SELECT seq FROM events WHERE record = r.number AND {IS_REVIEW} ORDER BY seq DESC LIMIT 1)"""
IS_CURRENT = f"e.type != '{SUPERSEDED}'"
ENTRIES = f"SELECT number, type, who, at, why, {STORED_COLUMNS} FROM {LATEST}"


class Entry(NamedTuple):
    """A revision of a case, with its summary and the latest event of its review."""

    number: int
    sha256: str
    id: str
    kind: str
    status: str
    name: str
    address: str
    outcome: str
    yen: int | None
    state: str
    who: str
    at: str
    why: str


@lru_cache(maxsize=64)
def _has_steps(kind: str) -> bool:
    return kind in NAMES and bool(steps_of(kind_named(kind)))


class Contents(Mapping[str, bytes]):
    """Packs, settings and pictures by hash. What no longer has its hash is as good as missing."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection = connection
        self._recent: dict[str, bytes] = {}

    def __getitem__(self, sha256: str) -> bytes:
        if sha256 not in self._recent:
            row = self.connection.execute("SELECT body FROM contents WHERE sha256 = ?", [sha256]).fetchone()
            if row is None or not isinstance(row[0], bytes) or sha256_of(row[0]) != sha256:
                raise KeyError(sha256)
            if len(self._recent) > MOST_REMEMBERED:
                self._recent.clear()
            self._recent[sha256] = row[0]
        return self._recent[sha256]

    def __iter__(self) -> Iterator[str]:
        return (row[0] for row in self.connection.execute("SELECT sha256 FROM contents").fetchall())

    def __len__(self) -> int:
        return int(self.connection.execute("SELECT count(*) FROM contents").fetchone()[0])


class Ledger:
    """An open ledger. What it says of a record comes from the record's body, as today's code reads it."""

    def __init__(self, connection: sqlite3.Connection, path: Path) -> None:
        self.connection = connection
        self.path = path
        self.contents = Contents(connection)
        self.index = Index(self)
        self._outlines: dict[int, Record] = {}
        self._last_unpacked: tuple[Stored, bytes] | None = None
        self._has_gaps: bool | None = None
        self._seq_before_transaction: int | None = None

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Holds the write lock, and commits at the end. Within another, the outer one decides."""
        if self.connection.in_transaction:
            yield
            return
        try:
            with database.transaction(self.connection):
                self._seq_before_transaction = self.head().seq
                yield
        except BaseException:
            self._outlines.clear()  # their numbers may go to other records
            raise
        finally:
            self._seq_before_transaction = None

    def rows(self, query: str, values: Any = ()) -> list[Any]:
        return self.connection.execute(query, values).fetchall()

    def paged(self, query: str, values: Mapping[str, Any] | None = None) -> Iterator[list[Any]]:
        """Yields a query's rows by pages. It must order by its first column, and take those over :after."""
        after = -(2**63)
        while page := self.rows(f"{query} LIMIT {PAGE}", {**(values or {}), "after": after}):
            yield page
            after = page[-1][0]

    def head(self) -> Head:
        rows = self.rows("SELECT seq, hash FROM events ORDER BY seq DESC LIMIT 1")
        return Head(*rows[0]) if rows else Head()

    def committed_seq(self) -> int:
        """Returns the last event that others can see too."""
        return self.head().seq if self._seq_before_transaction is None else self._seq_before_transaction

    def has_reached(self, head: Head) -> bool:
        """Says whether the chain passes through this head."""
        return head == Head() or self.rows("SELECT seq, hash FROM events WHERE seq = ?", [head.seq]) == [head]

    def _entries_in(self, rows: Iterable[Any]) -> Iterator[Entry]:
        for number, state, who, at, why, *columns in rows:
            row = Stored._make(columns)
            try:
                summary = self._outline(number, row).summary
            except UNREADABLE:
                summary = self._listing_as_written(number).summary
            yield Entry(number, row.sha256, row.case_id, row.kind, *summary, state, who, at, why)

    def _where(self, condition: str, *values: object) -> list[Entry]:
        return list(self._entries_in(self.rows(f"{ENTRIES} WHERE {condition} ORDER BY number", values)))

    def entry(self, number: int) -> Entry | None:
        return next(iter(self._where("number = ?", number)), None)

    def numbered(self, numbers: Iterable[int]) -> Iterator[Entry]:
        """Yields the revisions that have these numbers, in the same order."""
        return filter(None, map(self.entry, numbers))

    def entries(self, search: Search | None = None) -> Iterator[Entry]:
        """Yields what the index finds. Without a search, it yields every current revision from the chain."""
        if search:
            yield from self.numbered(self.index.numbers(search))
            return
        for page in self.paged(f"{ENTRIES} WHERE {IS_CURRENT} AND number > :after ORDER BY number"):
            yield from self._entries_in(page)

    def page(self, search: Search, number: int, size: int) -> tuple[int, int, list[Entry]]:
        """Returns how many revisions match, with the number and entries of that page or else the last."""
        total = self.index.count(search)
        number = min(number, max(1, -(-total // size)))
        shown = self.index.numbers(search, size, (number - 1) * size) if total else []
        return total, number, list(self.numbered(shown))

    def count(self) -> int:
        """Returns how many current revisions the chain has."""
        return int(self.rows(f"SELECT count(*) FROM {LATEST} WHERE {IS_CURRENT}")[0][0])

    def revisions(self, case_id: str) -> list[Entry]:
        return self._where("case_id = ?", case_id)

    def current(self, case_id: str) -> Entry | None:
        """Returns the revision of a case that nothing has replaced, or None if a resurvey has."""
        return next(iter(self._where(f"case_id = ? AND {IS_CURRENT}", case_id)), None)

    def revision(self, case_id: str, sha256: str) -> Entry | None:
        """Returns the revision of a case that has exactly this hash."""
        return next(iter(self._where("case_id = ? AND sha256 = ?", case_id, sha256)), None)

    def latest(self, case_id: str) -> Entry | None:
        """Returns the current revision of a case, or its last if a resurvey under another id replaced it."""
        return self.current(case_id) or next(reversed(self.revisions(case_id)), None)

    def find(self, case_id: str, sha256: str | None = None) -> Entry:
        """Returns the revision whose hash begins so, by default the latest, or refuses.

        A paper's short code serves in place of an id.
        """
        if sha256:
            found = [each for each in self.revisions(case_id) if each.sha256.startswith(sha256)]
        elif latest := self.latest(case_id):
            found = [latest]
        else:
            code = hash_start(case_id)
            found = self._where("substr(sha256, 1, 8) = ?", code) if code else []
        if len(found) != 1:
            named = f"{case_id} {sha256 or ''}".strip()
            raise refusal(_("has no such case or revision: {id}", id=named), file=self.path)
        return found[0]

    def history(self, case_id: str) -> list[Event]:
        """Returns the events of all a case's revisions, in order."""
        query = "SELECT e.* FROM events e JOIN records ON number = record WHERE case_id = ? ORDER BY seq"
        return list(map(Event._make, self.rows(query, [case_id])))

    def was_ever(self, number: int, state: str) -> bool:
        return bool(self.rows("SELECT 1 FROM events WHERE record = ? AND type = ?", [number, state]))

    def first_seq(self, number: int) -> int:
        """Returns the event by which a revision entered the chain."""
        return self.rows("SELECT min(seq) FROM events WHERE record = ?", [number])[0][0] or 0

    def _is_linked(self, entry: Entry) -> bool:
        """Says whether every event of its case holds, as does the one after each, and none was taken out."""
        if self._has_gaps is None:
            query = "SELECT (SELECT count(*) FROM events) != (SELECT max(seq) FROM events)"
            self._has_gaps = bool(self.rows(query)[0][0])
        own = """SELECT seq + step FROM records JOIN events ON record = number
            JOIN (SELECT 0 AS step UNION ALL SELECT 1) WHERE case_id = ?"""
        links = invariants.links(self.rows(f"{invariants.LINKS} WHERE e.seq IN ({own})", [entry.id]))
        return not self._has_gaps and not any(invariants.fault_of(link, self.connection) for link in links)

    def _stored(self, number: int) -> Stored:
        return Stored._make(self.rows(f"SELECT {STORED_COLUMNS} FROM records WHERE number = ?", [number])[0])

    def _damaged(self, entry: Entry) -> InputError:
        cause = _("the stored record is damaged or altered; run claims audit verify")
        return database.DamagedLedgerError(refusal(cause, entry.id, self.path).problems)

    def _unpacked(self, row: Stored) -> bytes:
        """Returns a row's body. A record is usually read just after its entry, which needed the body too."""
        if self._last_unpacked is None or self._last_unpacked[0] != row:
            self._last_unpacked = (row, unpacked_body(row, self.contents))
        return self._last_unpacked[1]

    def _outline(self, number: int, row: Stored | None = None) -> Record:
        if number not in self._outlines:
            row = row or self._stored(number)
            record = Record(without_trace(self._unpacked(row)), {})
            if not row.identifies(record):
                raise ValueError(number)
            if len(self._outlines) > MOST_REMEMBERED:
                self._outlines.clear()
            self._outlines[number] = record
        return self._outlines[number]

    def outline(self, entry: Entry) -> Record:
        """Returns its case and result, without the trace, for reading many. The caller checks the chain."""
        try:
            return self._outline(entry.number)
        except UNREADABLE:
            raise self._damaged(entry) from None

    def record(self, entry: Entry, *, images: bool = True) -> Record:
        """Returns the whole record, or refuses unless its hash, its identity and its case's links hold."""
        row = self._stored(entry.number)
        with suppress(*UNREADABLE):
            record = record_from(orjson.loads(self._unpacked(row)), self.contents, images=images)
            if row.identifies(record) and self._is_linked(entry):
                return record
        raise self._damaged(entry)

    def listing(self, number: int) -> Listing:
        """Returns what the index holds of a revision."""
        try:
            return listing_of(self._outline(number))
        except UNREADABLE:
            return self._listing_as_written(number)

    def _listing_as_written(self, number: int) -> Listing:
        """Reads the look-up columns, so that a damaged record is still found, and then named as damaged."""
        columns = ("case_id", "status", "name", "address", "outcome", "subject")
        texts = ", ".join(f"CAST(coalesce({column}, '') AS BLOB)" for column in columns)
        (row,) = self.rows(f"SELECT {texts} FROM records WHERE number = ?", [number])
        case_id, status, name, address, outcome, subject = (each.decode(errors="replace") for each in row)
        keys, _mark, group = subject.partition(database.GROUP_MARK)
        return Listing.of(case_id, Summary(status, name, address, outcome), group, keys.split())

    def steps(self, entry: Entry) -> list[Step]:
        """Returns the steps recorded on a revision. A reply to a project stands through its revisions."""
        own = (each for each in self.history(entry.id) if each.record == entry.number or each.type in LASTING)
        try:
            return steps_in(own)
        except ValueError:
            raise self._damaged(entry) from None

    def progress(self, entry: Entry, record: Record | None = None) -> Progress:
        """Returns how far each of its people has come. A caller that has the record passes it."""
        if not steps_of(kind_named(entry.kind)):
            return NO_PROGRESS
        return Progress((record or self.outline(entry)).parties, self.steps(entry))

    def stage(self, entry: Entry, record: Record | None = None) -> str:
        """Returns where a revision stands, as a key of `steps.STAGES`."""
        if entry.state == SUPERSEDED:
            return SUPERSEDED
        return self.progress(entry, record).stage(entry.status, entry.state)

    def stage_at(self, number: int, kind: str, status: str, state: str, seq: int) -> str:
        """Returns where a revision stood just after the event `seq`. A damaged one has only its state."""
        if state != SUPERSEDED and _has_steps(kind) and (entry := self.entry(number)):
            with suppress(InputError):
                steps = [step for step in self.steps(entry) if step.seq <= seq]
                return Progress(self.outline(entry).parties, steps).stage(status, state)
        return NO_PROGRESS.stage(status, state)

    def sharing(self, keys: list[str]) -> Iterator[Entry]:
        """Yields the revisions, current or not, that have any of these duplicate keys."""
        return self.numbered(sorted(set().union(*self.index.holders(keys).values())))

    def duplicates(self, entry: Entry, record: Record | None = None) -> list[Entry]:
        """Returns the other records that pay, certify or survey the same thing."""
        kind = kind_named(entry.kind)
        if not isinstance(kind, HasDuplicates):
            return []
        if entry.state == SUPERSEDED and not kind.outlasts_replacement:
            return []
        record = record or self.record(entry, images=False)

        def counts(other: Entry) -> bool:
            if other.number == entry.number or other.kind != entry.kind:
                return False
            return other.state != SUPERSEDED or (
                kind.outlasts_replacement and self.was_ever(other.number, APPROVED)
            )

        candidates = islice(filter(counts, self.sharing(record.duplicate_keys)), MOST_COMPARED)
        return [
            other
            for other in candidates
            if kind.overlaps(record.body, self.record(other, images=False).body)
            and not self.progress(other).is_withdrawn
        ]


def duplicate_warning(others: list[Entry]) -> Message | None:
    """Returns the warning that names these duplicates, or None if there are none."""
    kind = kind_named(others[0].kind) if others else None
    if not isinstance(kind, HasDuplicates):
        return None
    ids = ", ".join(dict.fromkeys(other.id for other in others))
    return Message(kind.duplicate_warning.template, {"ids": ids})


@contextmanager
def opened(path: Path, *, create: bool = False) -> Iterator[Ledger]:
    """Opens a ledger. Whatever SQLite raises meanwhile becomes a refusal that says what to do."""
    try:
        with closing(database.connect(path, create=create)) as connection:
            ledger = Ledger(connection, path)
            with closing(ledger.index):
                yield ledger
    except sqlite3.Error as error:
        raise database.explained(error, path) from None
