"""What changed between two revisions of a case, in Japanese."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any, NamedTuple

from pydantic import BaseModel

from claims.base.differences import Difference, differences, in_step
from claims.fields.headings import heading_of, value_in_words
from claims.intake.office import OfficeBook
from claims.kinds.settings import PriceBook
from claims.records.record import Record
from claims.web.auth.accounts import SettingsData


class WordedChange(NamedTuple):
    """One row of a table of changes."""

    heading: str
    before: str
    after: str


def _paired_rows(before: list[Any], after: list[Any]) -> Iterable[tuple[int, Any, Any]] | None:
    """Pairs the rows of two tables, each pair with its index. Returns None for lists of plain values."""
    if not all(side and isinstance(side[0], dict) for side in (before, after)):
        return None
    if paired := in_step(before, after):
        return paired
    # Where rows were added or removed, rows are matched by what they say and not by where they stand.
    removed = [(row, each, None) for row, each in enumerate(before) if each not in after]
    added = [(row, None, each) for row, each in enumerate(after) if each not in before]
    return [*removed, *added]


def _reasons_last(changes: Iterable[Difference]) -> Iterator[Difference]:
    """Moves the change of a reason after that of the value that it explains."""
    for _group, own in groupby(changes, lambda each: each.path.rpartition(".")[0]):
        yield from sorted(own, key=lambda each: each.path.endswith(".reason"))


def worded_changes(model: type[BaseModel], before: Any, after: Any) -> list[WordedChange]:
    """Lists the fields that differ, apart from what was read out of linked files."""

    def worded(path: str, value: Any) -> str:
        if path.startswith("findings.") and isinstance(value, bool):
            return "認める" if value else "認めない"
        return value_in_words(model, path, value)

    return [
        WordedChange(
            heading_of(model, each.path), worded(each.path, each.stored), worded(each.path, each.replayed)
        )
        for each in _reasons_last(differences(before, after, rows=_paired_rows, by_field=True))
        if "content" not in each.path.split(".")
    ]


def _prices(settings: SettingsData) -> dict[str, str]:
    return PriceBook.model_validate(settings["price_book"]).entries() if "price_book" in settings else {}


def settings_changes(before: SettingsData, after: SettingsData) -> list[WordedChange]:
    """Lists what differs between two versions of the settings. Prices go by their names, and come last."""
    old = _prices(before)
    new = _prices(after)
    prices = [
        WordedChange(f"単価表／{name}", old.get(name, "―"), new.get(name, "―"))
        for name in old | new
        if old.get(name) != new.get(name)
    ]
    return worded_changes(OfficeBook, before | {"price_book": None}, after | {"price_book": None}) + prices


def changes_between(earlier: Record, later: Record) -> list[WordedChange]:
    """Lists what differs between two records: the case's fields, then the hashes of settings and packs."""
    rows = worded_changes(later.of_kind.model, earlier.case, later.case)
    if earlier.body["settings"] != later.body["settings"]:
        rows.append(
            WordedChange("機関の設定・単価表", earlier.body["settings"][:12], later.body["settings"][:12])
        )
    earlier_packs = {pack["name"]: pack["sha256"] for pack in earlier.body["packs"]}
    for pack in later.body["packs"]:
        before = earlier_packs.get(pack["name"])
        if before is not None and before != pack["sha256"]:
            title = later.library().pack(pack["name"]).spec.title.ja
            rows.append(WordedChange(title, before[:12], pack["sha256"][:12]))
    return rows
