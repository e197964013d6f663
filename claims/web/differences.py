"""What changed between two revisions of a case, in Japanese."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from pydantic import BaseModel

from claims.base.differences import Difference, differences, in_step
from claims.fields.headings import heading_of, value_in_words
from claims.intake.office import OfficeBook
from claims.kinds import kind_named
from claims.kinds.settings import PriceBook
from claims.records.record import Record


def _rows(before: list[Any], after: list[Any]) -> Iterable[tuple[int, Any, Any]] | None:
    if not all(side and isinstance(side[0], dict) for side in (before, after)):
        return None
    # Where rows were added or removed, rows are matched by what they say and not by where they stand.
    return in_step(before, after) or [
        *((row, each, None) for row, each in enumerate(before) if each not in after),
        *((row, None, each) for row, each in enumerate(after) if each not in before),
    ]


def _reasons_last(changes: Iterable[Difference]) -> Iterator[Difference]:
    for _group, own in groupby(changes, lambda each: each.path.rpartition(".")[0]):
        yield from sorted(own, key=lambda each: each.path.endswith(".reason"))


def worded_changes(model: type[BaseModel], before: Any, after: Any) -> list[tuple[str, str, str]]:
    def worded(path: str, value: Any) -> str:
        if path.startswith("findings.") and isinstance(value, bool):
            return "認める" if value else "認めない"
        return value_in_words(model, path, value)

    return [
        (heading_of(model, each.path), worded(each.path, each.stored), worded(each.path, each.replayed))
        for each in _reasons_last(differences(before, after, rows=_rows, by_field=True))
        if "content" not in each.path.split(".")
    ]


def settings_changes(before: dict[str, Any], after: dict[str, Any]) -> list[tuple[str, str, str]]:
    old, new = (
        PriceBook.model_validate(each["price_book"]).entries() if "price_book" in each else {}
        for each in (before, after)
    )
    prices = [
        (f"単価表／{name}", old.get(name, "―"), new.get(name, "―"))
        for name in old | new
        if old.get(name) != new.get(name)
    ]
    return worded_changes(OfficeBook, before | {"price_book": None}, after | {"price_book": None}) + prices


def changes_between(earlier: Record, later: Record) -> list[tuple[str, str, str]]:
    rows = worded_changes(kind_named(later.kind).model, earlier.data["case"], later.data["case"])
    if earlier.data["settings"] != later.data["settings"]:
        rows.append(("機関の設定・単価表", earlier.data["settings"][:12], later.data["settings"][:12]))
    old = {pack["name"]: pack["sha256"] for pack in earlier.data["packs"]}
    return rows + [
        (later.library().pack(pack["name"]).spec.title.ja, old[pack["name"]][:12], pack["sha256"][:12])
        for pack in later.data["packs"]
        if old.get(pack["name"], pack["sha256"]) != pack["sha256"]
    ]
