"""Where two trees of JSON-like data differ."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from claims.base.messages import _

# The rows of two lists to compare, each with its number; or None, to take the lists as two values.
Pairing = Callable[[list[Any], list[Any]], Iterable[tuple[int, Any, Any]] | None]


@dataclass(frozen=True)
class Difference:
    """One value that differs. `path` is dotted, as in `result.total_yen`; a missing value is None."""

    path: str
    stored: Any
    replayed: Any

    def __str__(self) -> str:
        stored = json.dumps(self.stored, ensure_ascii=False)[:200]
        replayed = json.dumps(self.replayed, ensure_ascii=False)[:200]
        return str(
            _("{path}: stored {stored}, now {replayed}", path=self.path, stored=stored, replayed=replayed)
        )


def in_step(before: list[Any], after: list[Any]) -> Iterable[tuple[int, Any, Any]] | None:
    """Pairs the rows of two lists by position, or returns None if their lengths differ."""
    return zip(range(len(before)), before, after, strict=True) if len(before) == len(after) else None


def differences(
    before: Any, after: Any, path: str = "", rows: Pairing | None = in_step, *, by_field: bool = False
) -> Iterator[Difference]:
    """Yields each value that differs between two trees. `rows` pairs the rows of their lists.

    With `by_field`, a group that one side lacks is reported field by field.
    """
    old: Any = {} if by_field and before is None else before
    new: Any = {} if by_field and after is None else after
    if isinstance(old, dict) and isinstance(new, dict):
        for key in sorted(old.keys() | new.keys()):
            inner_path = f"{path}.{key}".lstrip(".")
            yield from differences(old.get(key), new.get(key), inner_path, rows, by_field=by_field)
        return
    both_lists = isinstance(before, list) and isinstance(after, list)
    pairs = rows(before, after) if rows and both_lists else None
    if pairs is not None:
        for row, first, second in pairs:
            whole = first is None or second is None
            yield from differences(first, second, f"{path}.{row}", rows, by_field=by_field and not whole)
    elif type(before) is not type(after) or before != after:
        yield Difference(path, before, after)
