"""What changed between two revisions of a case, in Japanese."""

from collections.abc import Iterator
from typing import Any

from claims.headings import heading_of, value_in_words
from claims.kinds import kind_named
from claims.records.record import Record


def _changed(before: Any, after: Any, path: tuple[str, ...]) -> Iterator[tuple[str, Any, Any]]:
    sides = [side for side in (before, after) if side is not None]
    if before == after or path[-1:] == ("content",):
        return
    if all(isinstance(side, dict) for side in sides):
        for key in sorted({**(after or {}), **(before or {})}, key=lambda key: (key == "reason", key)):
            yield from _changed((before or {}).get(key), (after or {}).get(key), (*path, key))
    elif before and after and all(isinstance(side, list) and isinstance(side[0], dict) for side in sides):
        if len(before) == len(after):
            for row, pair in enumerate(zip(before, after, strict=True)):
                yield from _changed(*pair, (*path, str(row)))
            return
        # Rows were added or removed, so rows are matched by what they say and not by where they stand.
        yield from (
            (".".join((*path, str(row))), each, None) for row, each in enumerate(before) if each not in after
        )
        yield from (
            (".".join((*path, str(row))), None, each) for row, each in enumerate(after) if each not in before
        )
    else:
        yield ".".join(path), before, after


def changes_between(earlier: Record, later: Record) -> list[tuple[str, str, str]]:
    model = kind_named(later.kind).model

    def worded(path: str, value: Any) -> str:
        if path.startswith("findings.") and isinstance(value, bool):
            return "認める" if value else "認めない"
        return value_in_words(model, path, value)

    rows = [
        (heading_of(model, path), worded(path, before), worded(path, after))
        for path, before, after in _changed(earlier.data["case"], later.data["case"], ())
    ]
    if earlier.data["settings"] != later.data["settings"]:
        rows.append(("機関の設定・単価表", earlier.data["settings"][:12], later.data["settings"][:12]))
    old = {pack["name"]: pack["sha256"] for pack in earlier.data["packs"]}
    return rows + [
        (later._library().pack(pack["name"]).spec.title.ja, old[pack["name"]][:12], pack["sha256"][:12])
        for pack in later.data["packs"]
        if old.get(pack["name"], pack["sha256"]) != pack["sha256"]
    ]
