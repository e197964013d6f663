"""Joins two people's changes to one case."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from claims.base.hashing import canonical
from claims.base.yamltext import Location

NAMING = (
    "id",
    "number",
    "at",
    "direction",
    "name",
    "position_m",
    "parameter",
    "code",
    "part",
    "action",
    "finish",
)


class Conflict(NamedTuple):
    location: Location
    mine: Any
    theirs: Any


def _is_whole(value: Any) -> bool:
    """A finding goes with its own reason, and a file with its own hash."""
    return isinstance(value, dict) and ("file" in value or ("value" in value and "parameter" not in value))


def _matched(base: list[Any], other: list[Any]) -> dict[int, int]:
    """Which row of `other` each row of `base` became: the same one, else its namesake, else its neighbour."""
    pairs: dict[int, int] = {}

    def left() -> tuple[list[int], list[int]]:
        taken = set(pairs.values())
        return [row for row in range(len(base)) if row not in pairs], [
            row for row in range(len(other)) if row not in taken
        ]

    for key in (canonical, lambda row: canonical([str(row.get(name, "")) for name in NAMING])):
        unmatched, free = left()
        by_key: dict[bytes, list[int]] = {}
        for row in reversed(free):
            by_key.setdefault(key(other[row]), []).append(row)
        pairs |= {row: rows.pop() for row in unmatched if (rows := by_key.get(key(base[row])))}
    unmatched, free = left()
    return pairs | {row: row for row in set(unmatched) & set(free)}


class Merge:
    """Where both changed one value, mine stands and the conflict is noted."""

    def __init__(self, base: Any, mine: Any, theirs: Any) -> None:
        self.conflicts: list[Conflict] = []
        self.value: Any = self._joined(base, mine, theirs, ())

    def _joined(self, base: Any, mine: Any, theirs: Any, location: Location) -> Any:
        if mine in (base, theirs):
            return theirs
        if theirs == base:
            return mine
        sides = [each for each in (base, mine, theirs) if each is not None]
        if all(isinstance(each, dict) and not _is_whole(each) for each in sides):
            base, mine, theirs = base or {}, mine or {}, theirs or {}
            joined = {
                key: self._joined(base.get(key), mine.get(key), theirs.get(key), (*location, key))
                for key in theirs | mine
            }
            return {key: value for key, value in joined.items() if value is not None} or None
        if all(isinstance(each, list) and all(isinstance(row, dict) for row in each) for each in sides):
            return list(filter(None, self._rows(base or [], mine or [], theirs or [], location)))
        self.conflicts.append(Conflict(location, mine, theirs))
        return mine

    def _rows(self, base: list[Any], mine: list[Any], theirs: list[Any], location: Location) -> Iterable[Any]:
        in_mine, in_theirs = _matched(base, mine), _matched(base, theirs)
        origins = {row: origin for origin, row in in_theirs.items()}
        added = [each for row, each in enumerate(theirs) if row not in origins]
        for row, each in enumerate(theirs):
            if (origin := origins.get(row)) is None:
                yield each
            elif origin in in_mine:
                yield self._joined(base[origin], mine[in_mine[origin]], each, (*location, row))
            elif each != base[origin]:
                self.conflicts.append(Conflict((*location, row), None, each))
        for origin, row in in_mine.items():
            if origin not in in_theirs and mine[row] != base[origin]:
                self.conflicts.append(Conflict((*location, row), mine[row], None))
                yield mine[row]
        kept = set(in_mine.values())
        yield from (each for row, each in enumerate(mine) if row not in kept and each not in added)
