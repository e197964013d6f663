"""The index by which a ledger is searched and its duplicates are found.

It is a SQLite file beside the ledger, derived from the chain and never evidence. It notes the head that it
has reached and the version of the code that derived it. Before each answer it catches up with the events
since, whoever wrote them, and it starts afresh if the version differs or that head is not in the chain.
"""

import atexit
import json
import os
import shutil
import sqlite3
import stat
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from claims.base.disks import on_disk
from claims.base.errors import refusal
from claims.base.hashing import sha256_of
from claims.base.messages import _
from claims.fields.spellings import folded
from claims.ledger import database
from claims.ledger.events import DECIDED, STEPS, SUPERSEDED, Head, person_key
from claims.ledger.search import Listing, Search, hash_start
from claims.version import VERSION

if TYPE_CHECKING:
    from claims.ledger.store import Ledger

T = TypeVar("T")
# Raise it with any change to the tables, or to what is derived for them: a summary, a key or a stage.
INDEX_VERSION = 1
APPLICATION_ID = 0x4A494249  # "JIBI"
DAMAGE = ("SQLITE_CORRUPT", "SQLITE_ERROR")  # what SQLite says of a database that is not as it was made
TABLES = ("reached", "listed", "duplicate_keys", "preparers")
SCHEMA = (
    "CREATE TABLE reached (version, seq, hash)",
    """CREATE TABLE listed (number INTEGER PRIMARY KEY, case_id, kind, status, name, outcome, yen, code, grp,
        text, street, state, stage, seq)""",
    "CREATE TABLE duplicate_keys (key, number, PRIMARY KEY (key, number)) WITHOUT ROWID",
    "CREATE TABLE preparers (case_id, who, PRIMARY KEY (case_id, who)) WITHOUT ROWID",
    "CREATE INDEX by_group ON listed (grp, kind, stage, status, outcome, yen)",
    "CREATE INDEX by_stage ON listed (stage, kind)",
    f"PRAGMA application_id = {APPLICATION_ID}",
)
ORDERS = {
    "number": "number",
    "id": "case_id",
    "name": "name",
    "address": "street",
    "yen": "yen",
    "updated": "seq",
}
NEWS = """SELECT seq, hash, type, who, number, case_id, kind, sha256
    FROM events JOIN records ON number = record WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT 1000"""


class Tally(NamedTuple):
    """How many current revisions of a group are alike, with their yen and the number of one of them."""

    group: str
    kind: str
    stage: str
    status: str
    outcome: str
    cases: int
    yen: int | None
    number: int


class _News(NamedTuple):
    """An event that the index has not yet seen, with the record that it is about."""

    seq: int
    hash: str
    type: str
    who: str
    number: int
    case_id: str
    kind: str
    sha256: str


class _Changes(NamedTuple):
    """The rows that a page of events adds to each table, and the standings that it moves."""

    listed: list[tuple[Any, ...]]
    duplicate_keys: list[tuple[str, int]]
    preparers: list[tuple[str, str]]
    moved: list[tuple[str, str, int, int]]


class _UnusableError(Exception):
    """The index's own file failed, and not the ledger's. Its cause is SQLite's error or the system's."""


def beside(ledger: Path) -> Path:
    return ledger.with_name(f"{ledger.name}.index")


# The ledgers beside which this process could not keep an index. Theirs are in a temporary folder.
_displaced: set[Path] = set()


@cache
def _temporary_folder() -> Path:
    folder = tempfile.mkdtemp(prefix="claims-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def _create_like(path: Path, ledger: Path) -> None:
    """Makes an empty file, if there is none, that is open to just those who can open the ledger."""
    mode = stat.S_IMODE(ledger.stat().st_mode) | stat.S_IWUSR
    with suppress(FileExistsError):
        os.close(os.open(path, os.O_CREAT | os.O_EXCL | os.O_WRONLY, mode))
        path.chmod(mode)


def _conditions(search: Search) -> tuple[str, list[Any]]:
    """Returns a search as an SQL condition on `listed`, with the values for its places."""
    current = f"stage != '{SUPERSEDED}'"
    if search.resurveyed:
        last_revisions = f"SELECT max(number) FROM listed GROUP BY case_id HAVING NOT max({current})"
        current = f"({current} OR number IN ({last_revisions}))"
    tests = [current]
    values: list[Any] = []
    wanted = {
        "kind": search.kind,
        "status": search.status,
        "state": search.state,
        "stage": search.stage,
        "outcome": search.outcome,
        "grp": folded(search.group),
    }
    for column, value in wanted.items():
        if value:
            tests.append(f"{column} = ?")
            values.append(value)
    if search.approver:
        tests.append("NOT EXISTS (SELECT 1 FROM preparers p WHERE p.case_id = listed.case_id AND who = ?)")
        values.append(person_key(search.approver))
    for spellings in search.words():
        tests.append("(" + " OR ".join("instr(text, ?)" for _spelling in spellings) + ")")
        values += spellings
    condition = " AND ".join(tests)
    if code := hash_start(search.text):
        return f"{condition} OR code = ?", [*values, code]
    return condition, values


class Index:
    """One ledger's index. Its file is opened on first use, and a private one is a temporary database."""

    def __init__(self, ledger: "Ledger", *, private: bool = False) -> None:
        self._ledger = ledger
        # Where an index that has no file of its own is kept: "" is SQLite's name for a temporary one.
        self._unnamed = "" if private else None
        self._connection: sqlite3.Connection | None = None
        self._version = f"{INDEX_VERSION} {VERSION}"

    def count(self, search: Search) -> int:
        condition, values = _conditions(search)
        return int(self._rows(f"SELECT count(*) FROM listed WHERE {condition}", values)[0][0])

    def numbers(self, search: Search, limit: int = -1, offset: int = 0) -> list[int]:
        """Returns the numbers of the revisions that match, in the search's order or else the newest first."""
        condition, values = _conditions(search)
        column = ORDERS.get(search.sort.removeprefix("-"), "number")
        way = "ASC" if search.sort in ORDERS else "DESC"
        query = f"SELECT number FROM listed WHERE {condition} ORDER BY {column} {way}, number {way}"
        return [number for (number,) in self._rows(f"{query} LIMIT ? OFFSET ?", [*values, limit, offset])]

    def tallies(self, group: str | None = None) -> list[Tally]:
        """Counts the current revisions of one works or disaster, or of them all, by how they stand."""
        condition = "grp != ''" if group is None else "grp = ?"
        query = f"""SELECT grp, kind, stage, status, outcome, count(*), sum(yen), max(number) FROM listed
            WHERE {condition} AND stage != '{SUPERSEDED}' GROUP BY grp, kind, stage, status, outcome"""
        return list(map(Tally._make, self._rows(query, [] if group is None else [folded(group)])))

    def holders(self, keys: Sequence[str]) -> dict[str, set[int]]:
        """Returns the numbers of the revisions, current or not, that have each of these duplicate keys."""
        found: dict[str, set[int]] = {key: set() for key in keys}
        query = "SELECT key, number FROM duplicate_keys WHERE key IN (SELECT value FROM json_each(?))"
        if keys:
            for key, number in self._rows(query, [json.dumps(keys)]):
                found[key].add(number)
        return found

    def catch_up(self, known: Mapping[str, Listing] | None = None, until: int | None = None) -> None:
        """Takes in the committed events, or those up to `until`.

        `known` has the listings that the caller has already derived, by their records' hashes.
        """
        self._patiently(lambda: self._catch_up(known or {}, until))

    def replace_with(self, fresh: "Index") -> None:
        """Becomes a copy of a private index of the same ledger, which is first brought up to date."""
        fresh.catch_up()

        def copy() -> None:
            with fresh._file() as source, self._file() as target:  # noqa: SLF001
                source.backup(target)

        self._patiently(copy)

    def rebuild(self) -> None:
        """Derives it all again, trusting nothing in its file. Others can use the old one meanwhile."""
        with private_index(self._ledger) as fresh:
            self.replace_with(fresh)

    def close(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None

    @property
    def _path(self) -> Path:
        ledger = self._ledger.path.absolute()
        if ledger in _displaced:
            return _temporary_folder() / sha256_of(os.fsencode(ledger))
        return on_disk(beside(ledger))

    def _connect(self) -> sqlite3.Connection:
        if self._unnamed is not None:
            return sqlite3.connect(self._unnamed, isolation_level=None, check_same_thread=False)
        path = self._path
        _create_like(path, on_disk(self._ledger.path))
        connection = sqlite3.connect(
            path, timeout=database.WAIT_SECONDS, isolation_level=None, check_same_thread=False
        )
        self._connection = connection  # so that it is closed, should it fail now
        query = "SELECT application_id, page_count FROM pragma_application_id, pragma_page_count"
        application_id, pages = connection.execute(query).fetchall()[0]
        if pages and application_id != APPLICATION_ID:
            raise FileExistsError(path)  # somebody's own file, which is left alone
        return connection

    @contextmanager
    def _file(self) -> Iterator[sqlite3.Connection]:
        """Gives the index's connection. The ledger is never read within, so no two locks are awaited."""
        try:
            self._connection = self._connection or self._connect()
            yield self._connection
        except (sqlite3.Error, OSError) as error:
            raise _UnusableError from error

    def _patiently(self, work: Callable[[], T]) -> T:
        """Does the work. A file that fails is made anew, else in a temporary folder, else in memory."""
        for remedy in (self._discard, self._displace, self._keep_in_memory):
            try:
                return work()
            except _UnusableError as error:
                self.close()
                remedy(error.__cause__)
        try:
            return work()
        except _UnusableError as error:
            cause = _("cannot be indexed: {detail}", detail=error.__cause__)
            raise refusal(cause, file=self._ledger.path) from None

    def _discard(self, error: BaseException | None) -> None:
        is_damaged = getattr(error, "sqlite_errorname", "").startswith(DAMAGE)
        if is_damaged and self._unnamed is None:
            with suppress(OSError):
                self._path.unlink()

    def _displace(self, _error: BaseException | None) -> None:
        if self._unnamed is None:
            _displaced.add(self._ledger.path.absolute())

    def _keep_in_memory(self, _error: BaseException | None) -> None:
        self._unnamed = ":memory:"

    def _reached(self, file: sqlite3.Connection) -> Head | None:
        """Returns the head that the file has reached, or None if this version of the code did not make it."""
        if not file.execute("SELECT 1 FROM sqlite_master WHERE name = 'reached'").fetchall():
            return None
        rows = file.execute("SELECT seq, hash FROM reached WHERE version = ?", [self._version]).fetchall()
        return Head(*rows[0]) if rows else None

    def _rows(self, query: str, values: Sequence[Any]) -> list[Any]:
        def answer() -> list[Any]:
            wanted = self._catch_up({}, None)
            with self._file() as file, database.transaction(file, "BEGIN"):
                reached = self._reached(file)
                if reached is None or reached.seq < wanted.seq:
                    raise _UnusableError  # another release has just emptied it
                return file.execute(query, values).fetchall()

        return self._patiently(answer)

    def _catch_up(self, known: Mapping[str, Listing], until: int | None) -> Head:
        """Takes in a page of events at a time, and returns the head reached. Others may be doing the same."""
        last = self._ledger.committed_seq() if until is None else until
        has_restarted = False
        while True:
            with self._file() as file:
                reached = self._reached(file)
            if reached is None or not self._ledger.has_reached(reached):
                if has_restarted:  # another release is using the file, and each would undo the other's work
                    raise _UnusableError
                self._start_afresh(reached)
                has_restarted = True
            elif news := list(map(_News._make, self._ledger.rows(NEWS, [reached.seq, last]))):
                self._write(reached, Head(news[-1].seq, news[-1].hash), self._changes(news, known))
            else:
                return reached

    def _start_afresh(self, found: Head | None) -> None:
        with self._file() as file, database.transaction(file):
            if self._reached(file) != found:
                return
            for table in TABLES:
                file.execute(f"DROP TABLE IF EXISTS {table}")
            for statement in SCHEMA:
                file.execute(statement)
            file.execute("INSERT INTO reached VALUES (?, ?, ?)", [self._version, *Head()])

    def _changes(self, news: list[_News], known: Mapping[str, Listing]) -> _Changes:
        latest = {each.number: each for each in news}
        states = {each.number: each.type for each in news if each.type not in STEPS}
        query = "SELECT number, status, state FROM listed WHERE number IN (SELECT value FROM json_each(?))"
        with self._file() as file:
            rows = file.execute(query, [json.dumps(list(latest))]).fetchall()
        statuses = {number: status for number, status, _state in rows}
        states = {number: state for number, _status, state in rows} | states

        preparers = [(each.case_id, person_key(str(each.who))) for each in news if each.type == DECIDED]
        changes = _Changes([], [], preparers, [])
        for number, event in latest.items():
            state = states.get(number, DECIDED)
            if number in statuses:
                stage = self._ledger.stage_at(number, event.kind, statuses[number], state, event.seq)
                changes.moved.append((state, stage, event.seq, number))
                continue
            listing = known.get(event.sha256) or self._ledger.listing(number)
            status, name, _address, outcome, yen = listing.summary
            stage = self._ledger.stage_at(number, event.kind, status, state, event.seq)
            summary = (number, event.case_id, event.kind, status, name, outcome, yen)
            found_by = (str(event.sha256)[:8], listing.group, listing.text, listing.street)
            changes.listed.append((*summary, *found_by, state, stage, event.seq))
            changes.duplicate_keys.extend([(key, number) for key in listing.duplicate_keys])
        return changes

    def _write(self, start: Head, end: Head, changes: _Changes) -> None:
        with self._file() as file, database.transaction(file):
            if self._reached(file) != start:  # another program got there first
                return
            file.executemany("REPLACE INTO listed VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?)", changes.listed)
            file.executemany("INSERT OR IGNORE INTO duplicate_keys VALUES (?, ?)", changes.duplicate_keys)
            file.executemany("INSERT OR IGNORE INTO preparers VALUES (?, ?)", changes.preparers)
            file.executemany(
                "UPDATE listed SET state = ?, stage = ?, seq = ? WHERE number = ?", changes.moved
            )
            file.execute("UPDATE reached SET seq = ?, hash = ?", end)


@contextmanager
def private_index(ledger: "Ledger") -> Iterator[Index]:
    """Gives an empty index that nobody else can see or alter."""
    index = Index(ledger, private=True)
    try:
        yield index
    finally:
        index.close()
