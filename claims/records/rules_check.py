"""Checks that a record's result is what its trace has, by the ties of its way of measuring."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from claims.base.differences import Difference
from claims.engine.trace import values_in
from claims.kinds.body import RecordBody
from claims.kinds.measuring import Tie

MISSING = "(missing)"  # shown for a key or a row that the record lacks
_UNREAD = object()  # an input that no rule read, and that the trace therefore lacks


class Tied(NamedTuple):
    """The values that differ from the trace, and the result's keys that no tie covers in whole."""

    differences: list[Difference]
    unchecked: list[str]


def _at(data: Any, path: str) -> Any:
    """Returns the value at a dotted path. Whatever lies within a null is null."""
    for step in filter(None, path.split(".")):
        if data is None:
            return None
        if not isinstance(data, dict) or step not in data:
            return MISSING
        data = data[step]
    return data


def _known(written: Any) -> Any:
    if isinstance(written, list):
        return list(map(_known, written))
    return None if isinstance(written, dict) else written


def _agrees(stored: Any, traced: Any, places: int | None) -> bool:
    if places is not None and type(stored) is float and type(traced) in (int, str):
        return abs(Fraction(str(stored)) - Fraction(traced)) <= Fraction(1, 2 * 10**places)
    return type(stored) is type(traced) and bool(stored == traced)


class _Trace:
    """A record's traced values by scope and `pack.name`."""

    def __init__(self, body: RecordBody) -> None:
        self._runs = {}
        for trace in body["trace"]:
            labels = {f"{name}.at": labels for name, labels in trace["rows"].items()}
            self._runs[trace.get("scope", ""), trace["pack"]] = values_in(trace) | labels

    def value(self, rules: Sequence[str], scope: str) -> Any:
        """Returns the value of the first of these rules whose pack ran, or None if none did."""
        for rule in rules:
            pack, _dot, name = rule.partition(".")
            if (scope, pack) in self._runs:
                return _known(self._runs[scope, pack].get(name, _UNREAD))
        return None

    def of(self, tie: Tie, scope: str = "") -> Any:
        """Returns what the tie's key must have. For a key with rows, that is a list."""
        if not tie.rules:
            return tie.fixed
        value = self.value(tie.rules, scope)
        if tie.row is None or not isinstance(value, list):
            return value
        return value[tie.row] if tie.row < len(value) else None

    def keys_of(self, tie: Tie) -> Any:
        """Returns the key that each row has in a mapping."""
        return self.value([f"{rule.rpartition('.')[0]}.{tie.keyed_by}" for rule in tie.rules], "")


def _pairs(body: RecordBody, trace: _Trace, tie: Tie) -> Iterator[tuple[str, Any, Any]]:
    """Yields each value that a tie covers: its path, what the record has there, and what the trace has."""
    path = tie.key if tie.key.startswith(("case.", "workings.")) else f"result.{tie.key}"
    outer, star, inner = path.partition(".*")
    held = _at(body, outer)
    if not star:
        yield path, held, trace.of(tie)
        return
    if held is MISSING and outer.startswith("case."):  # a case leaves an empty list out
        held = None
    if not isinstance(held, list | dict | None):
        yield outer, held, []
        return
    stored = held if isinstance(held, dict) else dict(enumerate(held or ()))
    if tie.scope or not tie.rules:
        traced = {row: trace.of(tie, tie.scope.replace("*", str(row))) for row in stored}
    else:
        column = trace.of(tie) or []
        if column is _UNREAD:
            return
        keys = trace.keys_of(tie) or [] if isinstance(held, dict) else range(len(column))
        traced = dict(zip(keys, column, strict=True))
    for row in {**stored, **traced}:
        found = _at(stored[row], inner) if row in stored else MISSING
        yield f"{outer}.{row}{inner}", found, traced.get(row, MISSING)


def _leaves(data: Any, path: str) -> Iterator[str]:
    if isinstance(data, dict | list) and data:
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _leaves(value, f"{path}.{key}")
    else:
        yield path


def check_ties(body: RecordBody, ties: Sequence[Tie]) -> Tied:
    """Compares each tied value with the trace, which the caller has checked against the rules."""
    result = body["result"]
    trace = _Trace(body)
    differences: dict[str, Difference] = {}
    covered = set()
    for tie in ties:
        applies = all(result.get(key) in values for key, values in tie.when.items())
        if tie.only_explains or not applies:
            continue
        covered.add(f"result.{tie.key.partition('.')[0]}")  # as a leaf, it is null or empty
        for path, stored, traced in _pairs(body, trace, tie):
            if traced is _UNREAD:
                covered.discard(path)
            elif _agrees(stored, traced, tie.places):
                covered.add(path)
            else:
                differences[path] = Difference(path, stored, traced)
    unchecked = [
        key for key, value in result.items() if not covered.issuperset(_leaves(value, f"result.{key}"))
    ]
    if body["workings"]:  # of which at most the names and amounts of cost lines are tied
        unchecked.append("workings")
    return Tied(list(differences.values()), sorted(unchecked))
