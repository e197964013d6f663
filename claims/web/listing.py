"""The queue's index of current revisions, held in memory.

Searching the ledger itself would read past every record's body. The ledger only grows, so the index catches
up from the events that it has not yet seen, whoever wrote them.
"""

import sqlite3
import threading

from claims.ledger.events import GENESIS
from claims.ledger.store import Entry, Ledger, Search

# Named as in the ledger, so that a Search means the same in both.
COLUMNS = "case_id, kind, status, name, address, type"
NEWS = f"""SELECT seq, hash, number, {COLUMNS}, substr(sha256, 1, 8)
    FROM events JOIN records ON number = record WHERE seq > max(:after, :seen) ORDER BY seq"""


class Listing:
    def __init__(self) -> None:
        self._index = sqlite3.connect(":memory:", check_same_thread=False)
        self._index.execute(f"CREATE TABLE listed (number INTEGER PRIMARY KEY, {COLUMNS}, sha256)")
        self._lock = threading.Lock()
        self._seen = 0, GENESIS

    def _catch_up(self, ledger: Ledger) -> None:
        if not ledger.rows("SELECT 1 FROM events WHERE seq = ? AND hash = ?", self._seen):
            self._index.execute("DELETE FROM listed")  # new, or restored from a backup
            self._seen = 0, GENESIS
        for rows in ledger.paged(NEWS, {"seen": self._seen[0]}):
            with self._index:
                self._index.executemany(
                    "REPLACE INTO listed VALUES (?, ?, ?, ?, ?, ?, ?, ?)", (row[2:] for row in rows)
                )
            self._seen = rows[-1][:2]

    def page(self, ledger: Ledger, search: Search, number: int, size: int) -> tuple[int, int, list[Entry]]:
        """How many match, and the number and entries of that page or else the last, newest first."""
        clause, values = search.clause()
        with self._lock:
            self._catch_up(ledger)
            query = f"SELECT number FROM listed WHERE {clause} ORDER BY number DESC"
            found = self._index.execute(query, values).fetchall()
        number = min(number, max(1, -(-len(found) // size)))
        shown = found[(number - 1) * size : number * size]
        return len(found), number, [entry for (each,) in shown if (entry := ledger.entry(each))]
