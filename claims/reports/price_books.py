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
    return "、".join(ids[:MOST_IDS]) + (form_named("audit").say("and_others") if len(ids) > MOST_IDS else "")


def _is_priced(record: Record) -> bool:
    """Says whether any of its costs came from the office's price book."""
    return record.kind == WORKS_CLAIM and any(line["from_book"] for line in record.body["workings"]["lines"])


class PriceBooks:
    def __init__(self) -> None:
        self._used: dict[str, tuple[PriceBook, list[str]]] = {}
        self._by_settings: dict[str, str] = {}

    def add(self, record: Record) -> None:
        if not _is_priced(record) or not (book := record.settings().price_book):
            return
        if (settings := record.data["settings"]) not in self._by_settings:
            self._by_settings[settings] = sha256_of(canonical(book.written()))
        self._used.setdefault(self._by_settings[settings], (book, []))[1].append(record.id)

    def rows(self) -> list[list[Any]]:
        return [
            [number, book.source, book.year and fiscal_year(book.year), sha256[:12], some_of(ids), len(ids)]
            for number, (sha256, (book, ids)) in enumerate(self._used.items(), 1)
        ]

    def changes(self) -> Iterator[list[Any]]:
        books = [book.entries() for book, _ids in self._used.values()]
        for number, (before, after) in enumerate(pairwise(books), 1):
            for each in differences(before, after):
                yield [f"{number}→{number + 1}", each.path, each.stored, each.replayed]
