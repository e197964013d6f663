"""Reads a ledger."""

import re
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from claims.base.errors import InputError, refusal
from claims.base.messages import Message, _
from claims.engine.pack import digest
from claims.fields.spellings import folded
from claims.kinds import kind_named
from claims.ledger import chain, database
from claims.ledger.events import APPROVED, GENESIS, SUPERSEDED, Event
from claims.ledger.packing import Stored, listed, unpack
from claims.ledger.subjects import Subjects
from claims.records.record import Record

PAGE = 500  # rows read under one lock, so that a long read does not hold writers up
MOST_COMPARED = 50  # records of one building
LATEST = "records r JOIN events e ON e.seq = (SELECT max(seq) FROM events WHERE record = r.number)"
COLUMNS = "number, sha256, case_id, kind, status, name, address, outcome, yen, type, who, at, why"
ENTRY = f"SELECT {COLUMNS} FROM {LATEST}"
RESURVEYED = f"""NOT EXISTS (SELECT 1 FROM records o WHERE o.case_id = r.case_id AND (o.number > r.number
    OR (SELECT type FROM events WHERE record = o.number ORDER BY seq DESC LIMIT 1) != '{SUPERSEDED}'))"""
SEARCHED = ("case_id", "replace(replace(name, '　', ''), ' ', '')", "address")


def hash_start(code: str) -> str:
    """Of the record that a paper's short code stands for; empty for any other text."""
    match = re.fullmatch("([0-9a-f]{4})[-‐−ー]?([0-9a-f]{4})", folded(code).lower())
    return match[1] + match[2] if match else ""


class Entry(NamedTuple):
    """A revision of a case, with its latest event."""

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


@dataclass(frozen=True)
class Search:
    """Among the current revisions. What is left empty matches everything."""

    text: str = ""
    kind: str = ""
    status: str = ""
    state: str = ""
    resurveyed: bool = False  # also the last revision of a case that a resurvey under another id replaced

    def clause(self) -> tuple[str, dict[str, str]]:
        tests = [
            f"(type != '{SUPERSEDED}' OR {RESURVEYED})" if self.resurveyed else f"type != '{SUPERSEDED}'",
            *(
                f"{column} = :{name}"
                for name, column in (("kind", "kind"), ("status", "status"), ("state", "type"))
                if getattr(self, name)
            ),
        ]
        words = {f"word{n}": word for n, word in enumerate(self.text.split()[:10])}
        tests += [
            "(" + " OR ".join(f"instr({column}, :{word})" for column in SEARCHED) + ")" for word in words
        ]
        clause, code = " AND ".join(tests), hash_start(self.text)
        # A paper's code finds its revision, even one that has been replaced.
        return f"({clause} OR substr(sha256, 1, 8) = :code)" if code else clause, {
            **vars(self),
            **words,
            "code": code,
        }


class Contents(Mapping[str, bytes]):
    """Content by hash. What no longer has its hash is as good as missing."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection = connection
        self._recent: dict[str, bytes] = {}

    def __getitem__(self, sha256: str) -> bytes:
        if sha256 not in self._recent:
            row = self.connection.execute("SELECT body FROM contents WHERE sha256 = ?", [sha256]).fetchone()
            if row is None or not isinstance(row[0], bytes) or digest(row[0]) != sha256:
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

    def entries(self, search: Search | None = None) -> Iterator[Entry]:
        clause, values = (search or Search()).clause()
        for page in self.paged(f"{ENTRY} WHERE {clause} AND number > :after ORDER BY number", values):
            yield from map(Entry._make, page)

    def newest(self, search: Search, skip: int, count: int) -> list[Entry]:
        clause, values = search.clause()
        query = f"{ENTRY} WHERE {clause} ORDER BY number DESC LIMIT :count OFFSET :skip"
        return list(map(Entry._make, self.rows(query, {**values, "count": count, "skip": skip})))

    def count(self, search: Search) -> int:
        clause, values = search.clause()
        return int(self.rows(f"SELECT count(*) FROM {LATEST} WHERE {clause}", values)[0][0])

    def entry(self, number: int) -> Entry | None:
        return next(map(Entry._make, self.rows(f"{ENTRY} WHERE number = ?", [number])), None)

    def revisions(self, case_id: str) -> list[Entry]:
        return list(map(Entry._make, self.rows(f"{ENTRY} WHERE case_id = ? ORDER BY number", [case_id])))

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

    def record(self, entry: Entry, *, images: bool = True) -> Record:
        """Checked against its hash, its look-up columns and its links, so that `entry` can be shown too."""
        row = Stored._make(self.rows("SELECT * FROM records WHERE number = ?", [entry.number])[0][1:])
        with suppress(ValueError, LookupError, TypeError, InputError):
            record = unpack(row, self.contents, images=images)
            if listed(record) == row[1:-2] and self._is_linked(entry):
                return record
        cause = _("the stored record is damaged or altered; run claims audit verify")
        raise database.DamagedLedgerError(refusal(cause, entry.id, self.path).problems)

    def duplicates(self, entry: Entry, record: Record | None = None) -> list[Entry]:
        """The other records that pay or certify the same thing."""
        rule = kind_named(entry.kind).duplicates
        if rule is None or (entry.state == SUPERSEDED and not rule.outlasts_replacement):
            return []
        data = (record or self.record(entry, images=False)).data
        numbers = self.subjects.numbers(" ".join(rule.subjects(data)).split()) - {entry.number}
        once_approved = f"SELECT 1 FROM events WHERE record = ? AND type = '{APPROVED}'"
        standing = (
            other
            for other in filter(None, map(self.entry, sorted(numbers)))
            if other.state != SUPERSEDED
            or (rule.outlasts_replacement and self.rows(once_approved, [other.number]))
        )
        return [
            each
            for each in islice(standing, MOST_COMPARED)
            if rule.overlap(data, self.record(each, images=False).data)
        ]


def duplicate_warning(others: list[Entry]) -> Message | None:
    rule = kind_named(others[0].kind).duplicates if others else None
    return rule and Message(
        rule.warning.template, {"ids": ", ".join(dict.fromkeys(other.id for other in others))}
    )


@contextmanager
def opened(path: Path, *, create: bool = False) -> Iterator[Ledger]:
    try:
        with closing(database.connect(path, create=create)) as connection:
            yield Ledger(connection, path)
    except sqlite3.Error as error:
        raise database.explained(error, path) from None
