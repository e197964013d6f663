"""The ledger's SQLite file."""

import sqlite3
import stat
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from claims.base.disks import disk_full, disk_trouble, is_shared, on_disk, out_of_reach
from claims.base.errors import InputError, refusal
from claims.base.messages import _

APPLICATION_ID = 0x4A49424E  # "JIBN"
SCHEMA_VERSION = 1
WAIT_SECONDS = 120
GROUP_MARK = "@"  # in `subject`, it parts a record's duplicate keys from its works or disaster

TABLES = {
    # Packs, settings, photographs and compression dictionaries, each once.
    "contents": "sha256 TEXT PRIMARY KEY, body BLOB NOT NULL",
    # case_id, kind and replaces_* must agree with the body. The columns from status to subject are how the
    # release that wrote a row listed it. They are not evidence, and are read only where the body is damaged.
    "records": """number INTEGER PRIMARY KEY, sha256 TEXT NOT NULL, case_id TEXT NOT NULL, kind TEXT NOT NULL,
        status TEXT NOT NULL, name TEXT NOT NULL, address TEXT NOT NULL, outcome TEXT NOT NULL, yen INTEGER,
        subject TEXT, replaces_id TEXT, replaces_sha256 TEXT, dictionary TEXT, body BLOB NOT NULL""",
    "events": """seq INTEGER PRIMARY KEY, record INTEGER NOT NULL, type TEXT NOT NULL, who TEXT NOT NULL,
        at TEXT NOT NULL, why TEXT NOT NULL, hash TEXT NOT NULL""",
}
SCHEMA = [
    *(f"CREATE TABLE {name} ({columns})" for name, columns in TABLES.items()),
    *(
        f"CREATE TRIGGER no_{change.lower()}_{name} BEFORE {change} ON {name}"
        " BEGIN SELECT RAISE(ABORT, 'the ledger is append-only'); END"
        for name in TABLES
        for change in ("UPDATE", "DELETE")
    ),
    "CREATE INDEX records_by_case ON records (case_id)",
    "CREATE INDEX records_by_subject ON records (subject) WHERE subject IS NOT NULL",
    "CREATE INDEX records_by_replaced ON records (replaces_id) WHERE replaces_id IS NOT NULL",
    "CREATE INDEX events_by_record ON events (record)",
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {SCHEMA_VERSION}",
]


class DamagedLedgerError(InputError):
    """The file is a ledger, but SQLite or a stored record cannot be read."""


def damaged(detail: object, path: Path) -> DamagedLedgerError:
    return DamagedLedgerError(refusal(_("is damaged: {detail}", detail=detail), file=path).problems)


def _bears_our_mark(path: Path) -> bool:
    """Reads the header. It is only for a broken file, as closing one drops the process's locks on it."""
    try:
        with on_disk(path).open("rb") as file:
            return file.read(72)[68:] == APPLICATION_ID.to_bytes(4)
    except OSError:
        return False


def schema_changes(connection: sqlite3.Connection) -> list[str]:
    """Returns the names of the tables, indexes and triggers that were added, dropped or redefined."""
    query = "SELECT CAST(sql AS BLOB) FROM sqlite_master WHERE sql IS NOT NULL AND name NOT GLOB 'sqlite_*'"
    found = {tuple(sql.decode(errors="replace").split()) for (sql,) in connection.execute(query)}
    expected = {tuple(sql.split()) for sql in SCHEMA if sql.startswith("CREATE")}
    return sorted({" ".join(words[1:3]) for words in found ^ expected})


def _is_lost(path: Path, error_name: str) -> bool:
    """Tells a lost share from a full disk, for which SQLite has one error. The share may be back by now."""
    try:
        on_disk(path).parent.stat()
    except OSError:
        return True
    return error_name.startswith("SQLITE_IOERR") and is_shared(path)


def explained(error: sqlite3.Error, path: Path) -> InputError:
    """Returns SQLite's error as a refusal that says what happened to the ledger, and what to do."""
    name = getattr(error, "sqlite_errorname", "")
    may_be_lost = name.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN", "SQLITE_READONLY_DBMOVED"))
    if name.startswith("SQLITE_NOTADB") and not _bears_our_mark(path):
        cause = _("is not a ledger")
    elif name.startswith("SQLITE_FULL"):
        cause = disk_full()
    elif may_be_lost and _is_lost(path, name):
        cause = out_of_reach()
    elif name.startswith("SQLITE_IOERR"):
        cause = _(
            "cannot be written; the disk may be full. What was stored before is intact, so free "
            "some space and run again"
        )
    elif name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        cause = _("is in use by another program; try again later")
    elif name.startswith(("SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_PERM")):
        cause = _("cannot be opened for this: {detail}", detail=error)
    else:
        return damaged(error, path)
    return refusal(cause, file=path)


@contextmanager
def transaction(connection: sqlite3.Connection, begin: str = "BEGIN IMMEDIATE") -> Iterator[None]:
    """Commits at the end. By default it takes the write lock first, so what is read inside still holds."""
    connection.execute(begin)
    try:
        yield
        connection.execute("COMMIT")
    finally:
        if connection.in_transaction:
            connection.execute("ROLLBACK")


def _unusable(error: OSError, path: Path) -> InputError:
    if isinstance(error, FileNotFoundError):
        cause = _("there is no such file")
    else:
        cause = _("cannot be opened for this: {detail}", detail=error.strerror)
    return refusal(disk_trouble(error) or cause, file=path)


def _is_empty(connection: sqlite3.Connection) -> bool:
    return connection.execute("SELECT 1 FROM sqlite_master").fetchone() is None


def connect(path: Path, *, create: bool = False) -> sqlite3.Connection:
    """Opens a ledger's file, or refuses what is not one of this format.

    The rollback journal is kept, since it leaves one file at rest and needs no shared memory.
    """
    real = on_disk(path)
    try:
        if create:
            real.parent.mkdir(parents=True, exist_ok=True)
        elif not stat.S_ISREG(real.stat().st_mode):
            raise FileNotFoundError
    except OSError as error:
        raise _unusable(error, path) from None
    connection = sqlite3.connect(real, timeout=WAIT_SECONDS, isolation_level=None, check_same_thread=False)
    try:
        if _is_empty(connection) and create:
            with transaction(connection):
                if _is_empty(connection):  # unless another program has just made it
                    for statement in SCHEMA:
                        connection.execute(statement)
        if connection.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
            raise refusal(_("is not a ledger"), file=path)
        if (version := connection.execute("PRAGMA user_version").fetchone()[0]) != SCHEMA_VERSION:
            raise refusal(
                _("has format {format}, which needs a later version of claims", format=version), file=path
            )
        if tables := [name for name in schema_changes(connection) if name.removeprefix("TABLE ") in TABLES]:
            raise damaged(", ".join(tables), path)
    except UnicodeDecodeError:  # SQLite's own message quotes the damaged schema
        connection.close()
        raise damaged("sqlite_master", path) from None
    except BaseException:
        connection.close()
        raise
    return connection


@contextmanager
def side_database(path: Path) -> Iterator[sqlite3.Connection]:
    """Opens a database that is kept beside a ledger, such as its accounts. SQLite's errors are explained."""
    try:
        with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as connection:
            yield connection
    except sqlite3.Error as error:
        raise explained(error, path) from None


def copy_to(connection: sqlite3.Connection, target: Path) -> None:
    """Writes a consistent copy of the ledger, even while others write to it."""
    if on_disk(target).exists():
        raise refusal(_("already exists, and a backup replaces nothing"), file=target)
    draft = on_disk(target.with_name(f".{target.name}.part"))
    try:
        draft.parent.mkdir(parents=True, exist_ok=True)
        try:
            with closing(sqlite3.connect(draft)) as copy:
                connection.backup(copy)
            draft.replace(on_disk(target))
        finally:
            draft.unlink(missing_ok=True)
    except sqlite3.Error as error:
        raise explained(error, target) from None
    except OSError as error:
        raise _unusable(error, target) from None
