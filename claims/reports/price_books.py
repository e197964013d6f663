"""The price books that a ledger's decisions were priced from, and how each differs from the one before."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from claims.base.differences import differences
from claims.base.hashing import canonical, sha256_of
from claims.documents.form import form_named
from claims.documents.japanese import fiscal_year
from claims.kinds import WORKS_CLAIM
from claims.kinds.settings import PriceBook
from claims.records.record import Record

MOST_IDS = 3


def some_of(ids: list[str]) -> str:
    """Lists the first few ids, and says so if there are more."""
    listed = "、".join(ids[:MOST_IDS])
    return listed + form_named("audit").say("and_others") if len(ids) > MOST_IDS else listed


def _is_priced(record: Record) -> bool:
    """Says whether any of its costs came from the office's price book."""
    return record.kind == WORKS_CLAIM and any(line["from_book"] for line in record.body["workings"]["lines"])


class PriceBooks:
    """Gathers the different price books of many records, in the order of their first use."""

    def __init__(self) -> None:
        self._used: dict[str, tuple[PriceBook, list[str]]] = {}  # each with its cases, by its hash
        self._by_settings: dict[str, str] = {}  # a book's hash, by that of the settings that hold it

    def add(self, record: Record) -> None:
        """Notes the book that a record was priced from, if any."""
        book = record.settings().price_book if _is_priced(record) else None
        if not book:
            return
        settings = record.body["settings"]
        if settings not in self._by_settings:
            self._by_settings[settings] = sha256_of(canonical(book.written()))
        _book, ids = self._used.setdefault(self._by_settings[settings], (book, []))
        ids.append(record.id)

    def rows(self) -> list[list[Any]]:
        """Returns the audit report's row for each book."""
        rows = []
        for number, (sha256, (book, ids)) in enumerate(self._used.items(), 1):
            year = fiscal_year(book.year) if book.year else None
            rows.append([number, book.source, year, sha256[:12], some_of(ids), len(ids)])
        return rows

    def changes(self) -> Iterator[list[Any]]:
        """Yields the audit report's row for each price that differs from the book before."""
        books = [book.entries() for book, _ids in self._used.values()]
        for number, (before, after) in enumerate(pairwise(books), 1):
            for each in differences(before, after):
                yield [f"{number}→{number + 1}", each.path, each.stored, each.replayed]
