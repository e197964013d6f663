"""What someone has typed and not yet submitted. It is no part of the ledger."""

import sqlite3
import time
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import orjson

from claims.ledger.database import explained, transaction

KEPT_STEPS, CLOSED_SECONDS = 20, 24 * 60 * 60
_SCHEMA = """
CREATE TABLE IF NOT EXISTS drafts (number INTEGER PRIMARY KEY AUTOINCREMENT, user TEXT, key TEXT,
    base INTEGER, data BLOB, title TEXT, address TEXT, at REAL, open INTEGER);
CREATE INDEX IF NOT EXISTS drafts_by_user ON drafts (user, key);
CREATE TABLE IF NOT EXISTS files (user TEXT, key TEXT, name TEXT, content BLOB,
    PRIMARY KEY (user, key, name));
"""


class Draft(NamedTuple):
    """One step of it. A form names the step that it shows, so a second tab or Back cannot shift its rows."""

    base: int  # the version that it started from
    data: dict[str, Any]
    number: int = 0


class Drafts:
    def __init__(self, ledger: Path) -> None:
        self.path = ledger.with_name(f"{ledger.name}.drafts")
        self.path.touch(mode=0o600)
        with self._open() as database:
            database.executescript(f"PRAGMA auto_vacuum = FULL; {_SCHEMA}")

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self.path, timeout=60, isolation_level=None)) as database:
                yield database
        except sqlite3.Error as error:
            raise explained(error, self.path) from None

    def find(self, user: str, key: str, number: int = 0) -> Draft | None:
        """By default the latest that is open."""
        query = """SELECT base, data, number FROM drafts WHERE user = ? AND key = ?
            AND (number = ? OR (? = 0 AND open)) ORDER BY number DESC LIMIT 1"""
        with self._open() as database:
            row = database.execute(query, (user, key, number, number)).fetchone()
        return Draft(row[0], orjson.loads(row[1]), row[2]) if row else None

    def keep(
        self, user: str, key: str, draft: Draft, files: Mapping[str, bytes], title: str, address: str
    ) -> Draft:
        row = user, key, draft.base, orjson.dumps(draft.data), title, address, time.time()
        with self._open() as database, transaction(database):
            database.executemany(
                "REPLACE INTO files VALUES (?, ?, ?, ?)", ((user, key, *each) for each in files.items())
            )
            number = database.execute(
                "INSERT INTO drafts VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, 1)", row
            ).lastrowid
            database.execute(
                """DELETE FROM drafts WHERE number IN
                (SELECT number FROM drafts WHERE user = ? AND key = ?
                ORDER BY number DESC LIMIT -1 OFFSET ?)""",
                (user, key, KEPT_STEPS),
            )
        return draft._replace(number=number or 0)

    def file(self, user: str, key: str, name: str) -> bytes | None:
        with self._open() as database:
            row = database.execute(
                "SELECT content FROM files WHERE user = ? AND key = ? AND name = ?", (user, key, name)
            ).fetchone()
        return bytes(row[0]) if row else None

    def close(self, user: str, key: str) -> None:
        with self._open() as database, transaction(database):
            database.execute(
                "UPDATE drafts SET open = 0, at = ? WHERE user = ? AND key = ?", (time.time(), user, key)
            )
            database.execute("DELETE FROM files WHERE user = ? AND key = ?", (user, key))
            database.execute("DELETE FROM drafts WHERE NOT open AND at < ?", [time.time() - CLOSED_SECONDS])

    def of(self, user: str) -> list[tuple[str, str]]:
        """The title and address of each that is open."""
        query = """SELECT title, address, max(number) FROM drafts
            WHERE user = ? AND open GROUP BY key ORDER BY 3 DESC"""
        with self._open() as database:
            return [row[:2] for row in database.execute(query, [user])]
