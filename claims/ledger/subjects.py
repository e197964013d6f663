"""Finds the records that share a key, such as a house or a household, with another."""

import json
import sqlite3

FEWEST_FOR_AN_INDEX = 8  # look-ups; for fewer, reading through the column is quicker than indexing it


class Subjects:
    """A record has one column for all its keys, so the index by key is a temporary table."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection, self._indexed = connection, False

    def expect(self, lookups: int) -> None:
        """Builds the index, or brings it up to date."""
        if lookups < FEWEST_FOR_AN_INDEX and not self._indexed:
            return
        execute, self._indexed = self._connection.execute, True
        execute("CREATE TEMP TABLE IF NOT EXISTS keys (key, number, PRIMARY KEY (key, number)) WITHOUT ROWID")
        execute("CREATE TEMP TABLE IF NOT EXISTS keyed AS SELECT 0 AS last")
        execute("SAVEPOINT keys")
        try:
            rows = execute(
                "SELECT number, subject FROM records WHERE number > (SELECT last FROM keyed) AND "
                "subject IS NOT NULL"
            )
            pairs = ((key, number) for number, subject in rows for key in str(subject).split())
            self._connection.executemany("INSERT OR IGNORE INTO keys VALUES (?, ?)", pairs)
            execute("UPDATE keyed SET last = (SELECT coalesce(max(number), 0) FROM records)")
        finally:
            execute("RELEASE keys")

    def shared(self, keys: list[str]) -> set[str]:
        """Those of the keys that may belong to more than one record."""
        if not self._indexed:
            return set(keys)
        query = """SELECT key FROM keys WHERE key IN (SELECT value FROM json_each(?))
            GROUP BY key HAVING count(*) > 1"""
        return {key for (key,) in self._connection.execute(query, [json.dumps(keys)])}

    def numbers(self, keys: list[str]) -> set[int]:
        tests = " OR ".join(["key = ?" if self._indexed else "instr(subject, ?)"] * len(keys))
        source = "keys WHERE" if self._indexed else "records WHERE subject IS NOT NULL AND"
        return (
            {number for (number,) in self._connection.execute(f"SELECT number FROM {source} ({tests})", keys)}
            if keys
            else set()
        )
