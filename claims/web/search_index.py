"""The desk's index of revisions, held in memory.

Searching the ledger itself would read past every record's body. The ledger only grows, so the index catches
up from the events that it has not yet seen, whoever wrote them.
"""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from claims.base.errors import InputError
from claims.fields.addresses import street_order
from claims.fields.spellings import folded
from claims.kinds.statuses import NEEDS_REVIEW, UNDECIDED
from claims.ledger.events import APPROVED, DECIDED, GENESIS, STEPS, SUPERSEDED
from claims.ledger.search import Search, hash_start, searchable
from claims.ledger.store import Entry, Ledger

NEWS = """SELECT seq, hash, type, who, number, case_id, kind, status, name, address, outcome, yen,
    sha256, subject FROM events JOIN records ON number = record
    WHERE seq > max(:after, :seen) ORDER BY seq"""
SCHEMA = """
CREATE TABLE listed (number INTEGER PRIMARY KEY, case_id, kind, status, name, street, outcome, yen,
    code, grp, text, state, stage, seq);
CREATE TABLE preparers (case_id, who, PRIMARY KEY (case_id, who)) WITHOUT ROWID;
CREATE INDEX by_code ON listed (code);
CREATE INDEX by_group ON listed (grp, kind, stage, status, outcome, yen);
CREATE INDEX by_stage ON listed (stage, kind);
"""
MOST_ANSWERS = 64  # kept while the ledger stays as it is
ORDERS = {
    "number": "number",
    "id": "case_id",
    "name": "name",
    "address": "street",
    "yen": "yen",
    "updated": "seq",
}


@dataclass(frozen=True)
class Query(Search):
    stage: str = ""
    outcome: str = ""
    approver: str = ""  # only what this person did not prepare
    sort: str = ""  # a key of ORDERS; with a minus before it, downwards


def _in_order(address: str) -> str:
    return "".join(f"{part:09}" if isinstance(part, int) else part for part in street_order(address))


def _conditions(query: Query) -> tuple[str, list[Any]]:
    tests, values = [f"stage != '{SUPERSEDED}'"], list[Any]()
    wanted = {name: getattr(query, name) for name in ("kind", "status", "state", "stage", "outcome")} | {
        "grp": folded(query.group)
    }
    for column, value in wanted.items():
        if value:
            tests.append(f"{column} = ?")
            values.append(value)
    if query.state == DECIDED:
        tests.append(f"stage = '{DECIDED}'")
    if query.approver:
        tests.append("NOT EXISTS (SELECT 1 FROM preparers p WHERE p.case_id = listed.case_id AND who = ?)")
        values.append(folded(query.approver).casefold())
    for ways in query.words():
        tests.append(f"({' OR '.join(['instr(text, ?)'] * len(set(ways)))})")
        values += set(ways)
    code = hash_start(query.text)
    return " AND ".join(tests) + " OR code = ?" * bool(code), values + [code] * bool(code)


class Listing:
    def __init__(self) -> None:
        self._index = sqlite3.connect(":memory:", check_same_thread=False)
        self._index.executescript(SCHEMA)
        self._lock = threading.Lock()
        self._seen = 0, GENESIS
        self._answers: dict[object, list[Any]] = {}

    def _take(self, ledger: Ledger, rows: list[Any]) -> None:
        reviews, stepped = (
            [row for row in rows if row[2] not in STEPS],
            {row[4]: row[0] for row in rows if row[2] in STEPS},
        )

        def listed() -> Iterator[tuple[Any, ...]]:
            for (
                seq,
                _hash,
                state,
                _who,
                number,
                case_id,
                kind,
                status,
                name,
                address,
                outcome,
                yen,
                sha256,
                subject,
            ) in reviews:
                group, name, address = ledger.group(number, subject), str(name), str(address)
                stage = NEEDS_REVIEW if state == DECIDED and status in UNDECIDED else state
                if state not in (DECIDED, SUPERSEDED) and number not in stepped and ledger.has_steps(number):
                    stepped[number] = seq
                elif state == APPROVED and status == "not_payable":
                    stage = status
                text = searchable(str(case_id), name, address, group)
                yield (
                    number,
                    case_id,
                    kind,
                    status,
                    name,
                    _in_order(address),
                    outcome,
                    yen,
                    str(sha256)[:8],
                    group,
                    text,
                    state,
                    stage,
                    seq,
                )

        self._index.executemany(f"REPLACE INTO listed VALUES ({', '.join('?' * 14)})", listed())
        preparers = ((row[5], folded(row[3]).casefold()) for row in reviews if row[2] == DECIDED)
        self._index.executemany("INSERT OR IGNORE INTO preparers VALUES (?, ?)", preparers)
        for number, seq in stepped.items():
            with suppress(InputError):  # its line will say that it is damaged
                if (entry := ledger.entry(number)) and entry.state != SUPERSEDED:
                    self._index.execute(
                        "UPDATE listed SET stage = ?, seq = max(seq, ?) WHERE number = ?",
                        (ledger.stage(entry), seq, number),
                    )

    def _rows(self, ledger: Ledger, query: str, values: Any = ()) -> list[Any]:
        with self._lock:
            if not ledger.rows("SELECT 1 FROM events WHERE seq = ? AND hash = ?", self._seen):
                self._index.executescript("DELETE FROM listed; DELETE FROM preparers")  # new, or restored
                self._seen = 0, GENESIS
            for rows in ledger.paged(NEWS, {"seen": self._seen[0]}):
                with self._index:
                    self._take(ledger, rows)
                self._seen = rows[-1][:2]
            key = self._seen, query, tuple(values)
            if key not in self._answers:
                if len(self._answers) >= MOST_ANSWERS:
                    self._answers.clear()
                self._answers[key] = self._index.execute(query, values).fetchall()
            return self._answers[key]

    def count(self, ledger: Ledger, query: Query) -> int:
        clause, values = _conditions(query)
        return int(self._rows(ledger, f"SELECT count(*) FROM listed WHERE {clause}", values)[0][0])

    def numbers(self, ledger: Ledger, query: Query, limit: int = -1, offset: int = 0) -> list[int]:
        """By default the newest first."""
        clause, values = _conditions(query)
        way = "ASC" if query.sort in ORDERS else "DESC"
        order = f"{ORDERS.get(query.sort.removeprefix('-'), 'number')} {way}, number {way}"
        sql = f"SELECT number FROM listed WHERE {clause} ORDER BY {order} LIMIT ? OFFSET ?"
        return [number for (number,) in self._rows(ledger, sql, [*values, limit, offset])]

    def page(self, ledger: Ledger, query: Query, number: int, size: int) -> tuple[int, int, list[Entry]]:
        """How many match, and the number and entries of that page or else the last."""
        total = self.count(ledger, query)
        number = min(number, max(1, -(-total // size)))
        shown = self.numbers(ledger, query, size, (number - 1) * size) if total else []
        return total, number, list(filter(None, map(ledger.entry, shown)))

    def tallies(self, ledger: Ledger, group: str | None = None) -> list[Any]:
        """Rows of group, kind, stage, status and outcome, with their count, their yen and one record."""
        where, values = ("grp != ''", ()) if group is None else ("grp = ?", [folded(group)])
        return self._rows(
            ledger,
            f"""SELECT grp, kind, stage, status, outcome, count(*), sum(yen), max(number) FROM listed
            WHERE {where} AND stage != '{SUPERSEDED}' GROUP BY grp, kind, stage, status, outcome""",
            values,
        )
