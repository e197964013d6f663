"""What changed between two revisions of a case, in Japanese."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from claims.base.differences import Difference, differences, in_step
from claims.fields.headings import heading_of, value_in_words
from claims.kinds import kind_named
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


def changes_between(earlier: Record, later: Record) -> list[tuple[str, str, str]]:
    model = kind_named(later.kind).model

    def worded(path: str, value: Any) -> str:
        if path.startswith("findings.") and isinstance(value, bool):
            return "認める" if value else "認めない"
        return value_in_words(model, path, value)

    changed = differences(earlier.data["case"], later.data["case"], rows=_rows, by_field=True)
    rows = [
        (heading_of(model, each.path), worded(each.path, each.stored), worded(each.path, each.replayed))
        for each in _reasons_last(changed)
        if "content" not in each.path.split(".")
    ]
    if earlier.data["settings"] != later.data["settings"]:
        rows.append(("機関の設定・単価表", earlier.data["settings"][:12], later.data["settings"][:12]))
    old = {pack["name"]: pack["sha256"] for pack in earlier.data["packs"]}
    return rows + [
        (later.library().pack(pack["name"]).spec.title.ja, old[pack["name"]][:12], pack["sha256"][:12])
        for pack in later.data["packs"]
        if old.get(pack["name"], pack["sha256"]) != pack["sha256"]
    ]
