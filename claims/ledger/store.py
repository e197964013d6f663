"""Reads a ledger."""

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from claims.base.errors import InputError, refusal
from claims.base.hashing import sha256_of
from claims.base.messages import Message, _
from claims.fields.spellings import folded
from claims.kinds import kind_named
from claims.kinds.abilities import HasDuplicates, steps_of
from claims.kinds.workflow import NO_DAMAGE, UNDONE
from claims.ledger import chain, database
from claims.ledger.duplicate_index import Subjects
from claims.ledger.events import APPROVED, GENESIS, IS_REVIEW, SUPERSEDED, Event
from claims.ledger.search import Search, hash_start, searchable
from claims.ledger.serialization import GROUP, Stored, listed, unpack, unpacked_body, without_trace
from claims.ledger.steps import Progress, Step, steps_in
from claims.records.record import Record

PAGE = 500  # rows read under one lock, so that a long read does not hold writers up
LASTING = (NO_DAMAGE, UNDONE)
MOST_COMPARED = 50  # records of one building
LAST_REVIEW = f"FROM events WHERE record = {{record}} AND {IS_REVIEW} ORDER BY seq DESC LIMIT 1"
STATE = f"(SELECT type {LAST_REVIEW})"
LATEST = f"records r JOIN events e ON e.seq = (SELECT seq {LAST_REVIEW.format(record='r.number')})"
COLUMNS = "number, sha256, case_id, kind, status, name, address, outcome, yen, type, who, at, why"
ENTRY = f"SELECT {COLUMNS} FROM {LATEST}"
CURRENT = f"type != '{SUPERSEDED}'"
RESURVEYED = f"""NOT EXISTS (SELECT 1 FROM records o WHERE o.case_id = r.case_id AND (o.number > r.number
    OR {STATE.format(record="o.number")} != '{SUPERSEDED}'))"""


class Entry(NamedTuple):
    """A revision of a case, with the latest event of its review."""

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


class Contents(Mapping[str, bytes]):
    """Content by hash. What no longer has its hash is as good as missing."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection = connection
        self._recent: dict[str, bytes] = {}

    def __getitem__(self, sha256: str) -> bytes:
        if sha256 not in self._recent:
            row = self.connection.execute("SELECT body FROM contents WHERE sha256 = ?", [sha256]).fetchone()
            if row is None or not isinstance(row[0], bytes) or sha256_of(row[0]) != sha256:
                raise KeyError(sha256)
            if len(self._recent) > 40:
                self._recent.clear()
            self._recent[sha256] = row[0]
        return self._recent[sha256]

    def __iter__(self) -> Iterator[str]:
        return (row[0] for row in self.connection.execute("SELECT sha256 FROM contents").fetchall())

    def __len__(self) -> int:
        return int(self.connection.execute("SELECT count(*) FROM contents").fetchone()[0])


class Ledger:
    def __init__(self, connection: sqlite3.Connection, path: Path) -> None:
        self.connection, self.path = connection, path
        self.contents = Contents(connection)
        self.subjects = Subjects(connection)
        self._has_gaps: bool | None = None

    def transaction(self) -> AbstractContextManager[None]:
        return database.transaction(self.connection)

    def rows(self, query: str, values: Any = ()) -> list[Any]:
        return self.connection.execute(query, values).fetchall()

    def paged(self, query: str, values: Mapping[str, Any] | None = None) -> Iterator[list[Any]]:
        """The query orders by its first column, and takes only rows where that is over :after."""
        after = -(2**63)
        while page := self.rows(f"{query} LIMIT {PAGE}", {**(values or {}), "after": after}):
            yield page
            after = page[-1][0]

    def head(self) -> tuple[int, str]:
        return next(iter(self.rows("SELECT seq, hash FROM events ORDER BY seq DESC LIMIT 1")), (0, GENESIS))

    def group(self, number: int, subject: object) -> str:
        """The record's works or disaster, folded. Release 0.1 kept it only in the body."""
        _keys, marked, name = str(subject).partition(GROUP)
        if marked:
            return name
        with suppress(ValueError, LookupError, TypeError, InputError):
            data = without_trace(unpacked_body(self._stored(number), self.contents))
            return folded(Record(data, {}).group)
        return ""

    def entries(self, search: Search | None = None) -> Iterator[Entry]:
        """A paper's code finds its revision, even one that has been replaced."""
        search = search or Search()
        tests = [f"({CURRENT} OR {RESURVEYED})" if search.resurveyed else CURRENT]
        columns = {"kind": "kind", "status": "status", "state": "type"}
        tests += [f"{column} = :{name}" for name, column in columns.items() if getattr(search, name)]
        code = hash_start(search.text)
        query = f"""SELECT {COLUMNS}, subject FROM {LATEST}
            WHERE ({" AND ".join(tests)} OR substr(sha256, 1, 8) = :code)
            AND number > :after ORDER BY number"""
        for page in self.paged(query, {**vars(search), "code": code}):
            for *row, subject in page:
                entry = Entry._make(row)
                if search.group and self.group(entry.number, subject) != folded(search.group):
                    continue
                if (
                    not search.text
                    or entry.sha256[:8] == code
                    or search.finds(
                        searchable(entry.id, entry.name, entry.address, self.group(entry.number, subject))
                    )
                ):
                    yield entry

    def count(self) -> int:
        return int(self.rows(f"SELECT count(*) FROM {LATEST} WHERE {CURRENT}")[0][0])

    def entry(self, number: int) -> Entry | None:
        return next(map(Entry._make, self.rows(f"{ENTRY} WHERE number = ?", [number])), None)

    def revisions(self, case_id: str) -> list[Entry]:
        return list(map(Entry._make, self.rows(f"{ENTRY} WHERE case_id = ? ORDER BY number", [case_id])))

    def current(self, case_id: str) -> Entry | None:
        """Returns the revision of a case that nothing has replaced, or None if a resurvey has."""
        return next((each for each in self.revisions(case_id) if each.state != SUPERSEDED), None)

    def revision(self, case_id: str, sha256: str) -> Entry | None:
        """Returns the revision of a case that has exactly this hash."""
        return next((each for each in self.revisions(case_id) if each.sha256 == sha256), None)

    def find(self, case_id: str, sha256: str | None = None) -> Entry:
        """The revision whose hash begins so; by default the current one, or the last if it was resurveyed.

        A paper's short code serves in place of an id.
        """
        revisions = [each for each in self.revisions(case_id) if each.sha256.startswith(sha256 or "")]
        if not (revisions or sha256) and (sha256 := hash_start(case_id)):
            revisions = list(map(Entry._make, self.rows(f"{ENTRY} WHERE substr(sha256, 1, 8) = ?", [sha256])))
            sha256 = sha256 if revisions else None
        if not revisions or (sha256 and len(revisions) > 1):
            raise refusal(
                _("has no such case or revision: {id}", id=f"{case_id} {sha256 or ''}".strip()),
                file=self.path,
            )
        return next((each for each in revisions if each.state != SUPERSEDED), revisions[-1])

    def history(self, case_id: str) -> list[Event]:
        query = (
            "SELECT e.* FROM events e JOIN records r ON r.number = e.record WHERE case_id = ? ORDER BY seq"
        )
        return list(map(Event._make, self.rows(query, [case_id])))

    def _is_linked(self, entry: Entry) -> bool:
        """Every event of its case holds, and so does the one after each. None was taken out."""
        if self._has_gaps is None:
            self._has_gaps = self.rows(
                "SELECT (SELECT count(*) FROM events) != (SELECT max(seq) FROM events)"
            )[0][0]
        own = """SELECT seq + step FROM records JOIN events ON record = number
            JOIN (SELECT 0 AS step UNION ALL SELECT 1) WHERE case_id = ?"""
        links = chain.links(self.rows(f"{chain.LINKS} WHERE e.seq IN ({own})", [entry.id]))
        return not (self._has_gaps or any(chain.fault_of(link, self.connection) for link in links))

    def _stored(self, number: int) -> Stored:
        return Stored._make(self.rows("SELECT * FROM records WHERE number = ?", [number])[0][1:])

    def _damaged(self, entry: Entry) -> InputError:
        cause = _("the stored record is damaged or altered; run claims audit verify")
        return database.DamagedLedgerError(refusal(cause, entry.id, self.path).problems)

    def outline(self, entry: Entry) -> Record:
        """Its body without the trace, for reading many. The caller checks the chain."""
        row = self._stored(entry.number)
        with suppress(ValueError, LookupError, TypeError, InputError):
            record = Record(without_trace(unpacked_body(row, self.contents)), {})
            if listed(record) == row[1:-2]:
                return record
        raise self._damaged(entry)

    def steps(self, entry: Entry) -> list[Step]:
        """A reply to a project stands through the project's revisions."""
        own = (each for each in self.history(entry.id) if each.record == entry.number or each.type in LASTING)
        try:
            return steps_in(own)
        except ValueError:
            raise self._damaged(entry) from None

    def progress(self, entry: Entry, record: Record | None = None) -> Progress:
        if not steps_of(kind_named(entry.kind)):
            return Progress((), ())
        return Progress((record or self.outline(entry)).parties, self.steps(entry))

    def has_steps(self, number: int) -> bool:
        return bool(self.rows(f"SELECT 1 FROM events WHERE record = ? AND NOT {IS_REVIEW} LIMIT 1", [number]))

    def stage(self, entry: Entry, record: Record | None = None) -> str:
        if entry.state == SUPERSEDED:
            return SUPERSEDED
        return self.progress(entry, record).stage(entry.status, entry.state)

    def record(self, entry: Entry, *, images: bool = True) -> Record:
        """Checked against its hash, its look-up columns and its links, so that `entry` can be shown too."""
        row = self._stored(entry.number)
        with suppress(ValueError, LookupError, TypeError, InputError):
            record = unpack(row, self.contents, images=images)
            if listed(record) == row[1:-2] and self._is_linked(entry):
                return record
        raise self._damaged(entry)

    def duplicates(self, entry: Entry, record: Record | None = None) -> list[Entry]:
        """The other records that pay or certify the same thing."""
        rule = kind_named(entry.kind)
        if not isinstance(rule, HasDuplicates) or (
            entry.state == SUPERSEDED and not rule.outlasts_replacement
        ):
            return []
        data = (record or self.record(entry, images=False)).body
        numbers = self.subjects.numbers(rule.duplicate_keys(data), entry.address) - {entry.number}
        once_approved = f"SELECT 1 FROM events WHERE record = ? AND type = '{APPROVED}'"
        standing = (
            other
            for other in filter(None, map(self.entry, sorted(numbers)))
            if other.kind == entry.kind
            and (
                other.state != SUPERSEDED
                or (rule.outlasts_replacement and self.rows(once_approved, [other.number]))
            )
        )
        return [
            each
            for each in islice(standing, MOST_COMPARED)
            if rule.overlaps(data, self.record(each, images=False).body)
            and not self.progress(each).is_withdrawn
        ]


def duplicate_warning(others: list[Entry]) -> Message | None:
    rule = kind_named(others[0].kind) if others else None
    if not isinstance(rule, HasDuplicates):
        return None
    return Message(
        rule.duplicate_warning.template, {"ids": ", ".join(dict.fromkeys(other.id for other in others))}
    )


@contextmanager
def opened(path: Path, *, create: bool = False) -> Iterator[Ledger]:
    try:
        with closing(database.connect(path, create=create)) as connection:
            yield Ledger(connection, path)
    except sqlite3.Error as error:
        raise database.explained(error, path) from None
