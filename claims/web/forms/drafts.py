"""What someone has typed and not yet submitted. It is no part of the ledger."""

import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import orjson

from claims.kinds.body import CaseData
from claims.ledger.database import side_database, transaction

KEPT_STEPS = 20
CLOSED_SECONDS = 24 * 60 * 60  # for which a closed draft stays, in case a tab still shows it
_SCHEMA = """
CREATE TABLE IF NOT EXISTS drafts (number INTEGER PRIMARY KEY AUTOINCREMENT, user TEXT, key TEXT,
    base INTEGER, data BLOB, title TEXT, address TEXT, at REAL, open INTEGER);
CREATE INDEX IF NOT EXISTS drafts_by_user ON drafts (user, key);
CREATE TABLE IF NOT EXISTS files (user TEXT, key TEXT, name TEXT, content BLOB,
    PRIMARY KEY (user, key, name));
"""


class Draft(NamedTuple):
    """One step of a draft. A form names the step that it shows, so another tab cannot shift its rows."""

    base: int  # the version that it started from
    data: CaseData  # or the settings
    number: int = 0


class Drafts:
    """Everyone's drafts, in a file beside the ledger. A `key` names what is being edited."""

    def __init__(self, ledger: Path) -> None:
        self.path = ledger.with_name(f"{ledger.name}.drafts")
        self.path.touch(mode=0o600)
        with side_database(self.path) as database:
            database.executescript(f"PRAGMA auto_vacuum = FULL; {_SCHEMA}")

    def find(self, user: str, key: str, number: int = 0) -> Draft | None:
        """Returns the step of that number, by default the latest of a draft that is open."""
        query = """SELECT base, data, number FROM drafts WHERE user = ? AND key = ?
            AND (number = ? OR (? = 0 AND open)) ORDER BY number DESC LIMIT 1"""
        with side_database(self.path) as database:
            row = database.execute(query, (user, key, number, number)).fetchone()
        if row is None:
            return None
        base, data, number = row
        return Draft(base, orjson.loads(data), number)

    def keep(
        self, user: str, key: str, draft: Draft, files: Mapping[str, bytes], title: str, address: str
    ) -> Draft:
        """Adds a step with its uploads, and returns it with its number. The oldest steps are dropped."""
        row = user, key, draft.base, orjson.dumps(draft.data), title, address, time.time()
        with side_database(self.path) as database, transaction(database):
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
        """Returns a file that was uploaded into a draft, or None if there is none of that name."""
        with side_database(self.path) as database:
            row = database.execute(
                "SELECT content FROM files WHERE user = ? AND key = ? AND name = ?", (user, key, name)
            ).fetchone()
        return bytes(row[0]) if row else None

    def close(self, user: str, key: str) -> None:
        """Ends a draft that was stored or discarded, and deletes its uploads."""
        with side_database(self.path) as database, transaction(database):
            database.execute(
                "UPDATE drafts SET open = 0, at = ? WHERE user = ? AND key = ?", (time.time(), user, key)
            )
            database.execute("DELETE FROM files WHERE user = ? AND key = ?", (user, key))
            database.execute("DELETE FROM drafts WHERE NOT open AND at < ?", [time.time() - CLOSED_SECONDS])

    def of(self, user: str) -> list[tuple[str, str]]:
        """Returns the title and address of each of a user's open drafts, the newest first."""
        query = """SELECT title, address, max(number) FROM drafts
            WHERE user = ? AND open GROUP BY key ORDER BY 3 DESC"""
        with side_database(self.path) as database:
            return [(title, address) for title, address, _number in database.execute(query, [user])]
