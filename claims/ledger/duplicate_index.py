"""Finds the records that share a key, such as a house or a household, with another.

Records of release 0.1 lack today's keys. They come first in a ledger, and are found by their address.
"""

import json
import sqlite3
from collections.abc import Iterator

from claims.fields.addresses import address_stem
from claims.ledger.serialization import GROUP

FEWEST_FOR_AN_INDEX = 8  # look-ups; for fewer, reading through the column is quicker than indexing it
FIRST_KEYED = f"SELECT number FROM records WHERE instr(subject, '{GROUP}') ORDER BY number LIMIT 1"


def keys_in(subject: object) -> list[str]:
    return str(subject or "").partition(GROUP)[0].split()


class Subjects:
    """A record has one column for all its keys, so the index by key is a temporary table."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection, self._indexed = connection, False
        self._unkeyed: dict[str, list[int]] | None = None

    def _by_stem(self) -> dict[str, list[int]]:
        if self._unkeyed is None:
            self._unkeyed = {}
            query = f"SELECT number, address FROM records WHERE number < coalesce(({FIRST_KEYED}), 1 << 62)"
            for number, address in self._connection.execute(query).fetchall():
                self._unkeyed.setdefault(address_stem(str(address)), []).append(number)
        return self._unkeyed

    def _new_pairs(self) -> Iterator[tuple[str, int]]:
        query = "SELECT number, subject FROM records WHERE number > (SELECT last FROM keyed)"
        return (
            (key, number) for number, subject in self._connection.execute(query) for key in keys_in(subject)
        )

    def expect(self, lookups: int) -> None:
        """Builds the index, or brings it up to date."""
        if lookups < FEWEST_FOR_AN_INDEX and not self._indexed:
            return
        execute, self._indexed = self._connection.execute, True
        execute("CREATE TEMP TABLE IF NOT EXISTS keys (key, number, PRIMARY KEY (key, number)) WITHOUT ROWID")
        execute("CREATE TEMP TABLE IF NOT EXISTS keyed AS SELECT 0 AS last")
        execute("SAVEPOINT keys")
        try:
            self._connection.executemany("INSERT OR IGNORE INTO keys VALUES (?, ?)", self._new_pairs())
            execute("UPDATE keyed SET last = (SELECT coalesce(max(number), 0) FROM records)")
        finally:
            execute("RELEASE keys")

    def shared(self, keys: list[str]) -> set[str]:
        """Those of the keys that may belong to more than one record."""
        if not self._indexed or self._by_stem():
            return set(keys)
        query = """SELECT key FROM keys WHERE key IN (SELECT value FROM json_each(?))
            GROUP BY key HAVING count(*) > 1"""
        return {key for (key,) in self._connection.execute(query, [json.dumps(keys)])}

    def numbers(self, keys: list[str], address: str) -> set[int]:
        if not keys:
            return set()
        query = (
            "SELECT number FROM keys WHERE key IN (SELECT value FROM json_each(?))"
            if self._indexed
            else """SELECT number FROM json_each(?) CROSS JOIN records INDEXED BY records_by_subject
                WHERE subject IS NOT NULL AND instr(subject, value)"""
        )
        found = {number for (number,) in self._connection.execute(query, [json.dumps(keys)])}
        return found.union(self._by_stem().get(address_stem(address), ()))
