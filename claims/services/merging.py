"""Joins two people's changes to one case. `base` is what both began from."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from claims.base.hashing import canonical
from claims.base.yamltext import Location
from claims.kinds.body import CaseData

# The fields by which a row is still known after its other fields have changed.
NAMING_FIELDS = (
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
    """A value that both people changed, each in their own way. None stands for one that was removed."""

    location: Location
    mine: Any
    theirs: Any


class Merged(NamedTuple):
    """The joined value, and the conflicts that were met."""

    value: Any
    conflicts: list[Conflict]


def merge(base: Any, mine: Any, theirs: Any) -> Merged:
    """Joins both changes to `base`. Where both changed one value, mine stands and the conflict is noted."""
    conflicts: list[Conflict] = []
    return Merged(_join(base, mine, theirs, (), conflicts), conflicts)


def _is_group(value: Any) -> bool:
    """Says whether a value's fields may be joined one by one.

    Those of a finding or a file may not: a finding goes with its own reason, and a file with its own hash.
    """
    if not isinstance(value, dict):
        return False
    is_finding = "value" in value and "parameter" not in value
    return not (is_finding or "file" in value)


def _is_table(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(row, dict) for row in value)


def _name_of(row: CaseData) -> bytes:
    return canonical([str(row.get(field, "")) for field in NAMING_FIELDS])


def _match_rows(base: list[CaseData], other: list[CaseData]) -> dict[int, int]:
    """Returns which row of `other` each row of `base` became.

    That is an equal row, else one of the same name, else the one in the same position.
    """
    pairs: dict[int, int] = {}

    def unmatched() -> list[int]:
        return [row for row in range(len(base)) if row not in pairs]

    def free() -> list[int]:
        taken = set(pairs.values())
        return [row for row in range(len(other)) if row not in taken]

    def match_by(key: Callable[[CaseData], bytes]) -> None:
        candidates: dict[bytes, list[int]] = {}
        for row in reversed(free()):
            candidates.setdefault(key(other[row]), []).append(row)
        for row in unmatched():
            if alike := candidates.get(key(base[row])):
                pairs[row] = alike.pop()

    match_by(canonical)
    match_by(_name_of)
    return pairs | {row: row for row in set(unmatched()) & set(free())}


def _join(base: Any, mine: Any, theirs: Any, location: Location, conflicts: list[Conflict]) -> Any:
    if mine in (base, theirs):
        return theirs
    if theirs == base:
        return mine
    sides = [each for each in (base, mine, theirs) if each is not None]
    if all(map(_is_group, sides)):
        return _join_fields(base or {}, mine or {}, theirs or {}, location, conflicts) or None
    if all(map(_is_table, sides)):
        return [row for row in _join_rows(base or [], mine or [], theirs or [], location, conflicts) if row]
    conflicts.append(Conflict(location, mine, theirs))
    return mine


def _join_fields(
    base: CaseData, mine: CaseData, theirs: CaseData, location: Location, conflicts: list[Conflict]
) -> CaseData:
    joined = {
        key: _join(base.get(key), mine.get(key), theirs.get(key), (*location, key), conflicts)
        for key in theirs | mine
    }
    return {key: value for key, value in joined.items() if value is not None}


def _join_rows(
    base: list[CaseData],
    mine: list[CaseData],
    theirs: list[CaseData],
    location: Location,
    conflicts: list[Conflict],
) -> Iterator[CaseData | None]:
    """Yields their rows in their order, then mine that they removed but I changed, then my new rows."""
    in_mine = _match_rows(base, mine)
    in_theirs = _match_rows(base, theirs)
    origins = {row: origin for origin, row in in_theirs.items()}
    for row, their_row in enumerate(theirs):
        origin = origins.get(row)
        if origin is None:
            yield their_row
        elif origin in in_mine:
            yield _join(base[origin], mine[in_mine[origin]], their_row, (*location, row), conflicts)
        elif their_row != base[origin]:  # I removed a row that they changed
            conflicts.append(Conflict((*location, row), None, their_row))
    for origin, row in in_mine.items():
        if origin not in in_theirs and mine[row] != base[origin]:
            conflicts.append(Conflict((*location, row), mine[row], None))
            yield mine[row]
    added_by_them = [each for row, each in enumerate(theirs) if row not in origins]
    from_base = set(in_mine.values())
    for row, my_row in enumerate(mine):
        if row not in from_base and my_row not in added_by_them:
            yield my_row
