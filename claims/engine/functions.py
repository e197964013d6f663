"""Every function that a pack can call, with its types."""

import math
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from claims.base.exact import rounded
from claims.engine import arithmetic, periods
from claims.engine.unknown import NOT_APPLICABLE, Unknown, between, blank, bounds, either


def among(value: Any, wanted: frozenset[str]) -> Any:
    return value.among(wanted) if type(value) is Unknown else value in wanted


def suppose(branch: Callable[..., Any], *arguments: Any) -> Any:
    """Evaluates a branch that may not be the one taken. If it fails, its value is merely unknown."""
    try:
        return branch(*arguments)
    except (ZeroDivisionError, TypeError):
        return blank()


def choose(condition: Any, then: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
    """Evaluates `then if condition else otherwise`. An unknown condition gives either of the two."""
    if condition is True:
        return then()
    if condition is False:
        return otherwise()
    if condition is None:
        raise TypeError(NOT_APPLICABLE)
    return either(condition, [suppose(then), suppose(otherwise)])


def doubtful_row(condition: Unknown, value: Any, neutral: Any) -> Any:
    """Returns the value of a row that may or may not pass a filter."""
    if condition is None:
        raise TypeError(NOT_APPLICABLE)
    return either(condition, [value, neutral])


class RowFinder:
    """Finds the rows whose key may equal a value. The index lasts while the keys are the same list."""

    def __init__(self) -> None:
        self._latest: tuple[list[Any], dict[Any, list[int]]] = [], {}

    def rows(self, wanted: Any, keys: list[Any]) -> Iterable[int]:
        """Returns the rows whose key is `wanted`, or every row where an unknown is involved."""
        indexed, index = self._latest
        try:
            if indexed is not keys:
                index = {}
                for row, key in enumerate(keys):
                    index.setdefault(key, []).append(row)
                self._latest = keys, index
            return index.get(wanted, ())
        except TypeError:  # an Unknown has no hash, and may equal anything
            return range(len(keys))


def _any(values: list[Any]) -> Any:
    outcome: Any = False
    for value in values:
        outcome |= value
    return outcome


def _all(values: list[Any]) -> Any:
    outcome: Any = True
    for value in values:
        outcome &= value
    return outcome


def _count(values: list[Any]) -> Any:
    total: Any = 0
    for value in values:
        total += between(0, 1, value) if type(value) is Unknown else int(value)  # a bool has no bounds
    return total


def _largest(values: list[Any]) -> Any:
    """Returns the largest value, or None of no values. With unknowns, it returns what the bounds allow."""
    if Unknown not in map(type, values):
        return max(values, default=None)
    lows, highs = zip(*map(bounds, values), strict=True)
    low = max((end for end in lows if end is not None), default=None)
    # A value that cannot pass the floor cannot be the largest, and is no reason for doubt.
    rivals = [
        value for value, high in zip(values, highs, strict=True) if low is None or high is None or high > low
    ]
    if all(type(value) is Unknown and value.may_not_apply for value in values):
        return either(blank(*values), [None, blank()])  # every row may be left out
    return between(low, None if None in highs else max(highs), *rivals)


def _smallest(values: list[Any]) -> Any:
    if Unknown not in map(type, values):
        return min(values, default=None)
    if all(type(value) is Unknown and value.may_not_apply for value in values):
        return _largest(values)
    return -_largest([-value for value in values])


def lesser(first: Any, second: Any) -> Any:
    """Returns the smaller of two values, without Fraction's slow comparison."""
    try:
        a, b = first.as_integer_ratio()
        c, d = second.as_integer_ratio()
    except AttributeError:
        return _smallest([first, second])
    return second if c * b < a * d else first


def _rising(step: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Extends a function that never falls to unknowns, by applying it to their bounds."""

    def apply(value: Any) -> Any:
        if type(value) is not Unknown:
            return step(value)
        low, high = (None if end is None else step(end) for end in bounds(value))
        return between(low, high, value)

    return apply


def _applies(value: Any) -> Any:
    return blank(value) if type(value) is Unknown and value.may_not_apply else value is not None


def _whole(number: Any) -> int:
    if number % 1:
        raise ValueError(f"{number} is not a whole number")
    return int(number)


def _mentions(text: str, words: str) -> bool:
    """Tells whether a text has any of the space-separated words, ignoring case, width and spaces."""
    plain = "".join(unicodedata.normalize("NFKC", text).casefold().split())
    return any(word in plain for word in unicodedata.normalize("NFKC", words).casefold().split())


def _strict(function: Callable[..., Any]) -> Callable[..., Any]:
    """Extends a function to unknowns: if any argument is unknown, so is the result."""
    return lambda *values: blank(*values) if Unknown in map(type, values) else function(*values)


@dataclass(frozen=True)
class Function:
    """A function of the rule language: the kinds of type that it takes and gives, and its code."""

    takes: tuple[str, ...]
    gives: str
    call: Callable[..., Any] | None = None
    inline: str = ""  # code that stands in place of a call


@dataclass(frozen=True)
class Aggregate:
    """A function that takes several values, or `value for row in list if condition`."""

    takes: str
    gives: str
    call: Callable[[list[Any]], Any]
    neutral: str  # code for a row that the filter leaves out


FUNCTIONS = {
    "abs": Function(("number",), "number", arithmetic.magnitude),
    "truncate": Function(("number",), "number", _rising(math.trunc)),
    "round_half_up": Function(("number",), "number", _rising(rounded)),
    "known": Function(("any",), "boolean", inline="(type({}) is not Unknown)"),
    "settled": Function(("any",), "boolean", lambda value: blank(value) if type(value) is Unknown else True),
    "applies": Function(("any",), "boolean", _applies),
    "found": Function(("boolean",), "boolean", inline="({} is True)"),
    "mentions": Function(("text", "text"), "boolean", _strict(_mentions)),
    "day": Function(("text",), "date", _strict(date.fromisoformat)),
    "add_days": Function(
        ("date", "number"), "date", _strict(lambda day, days: day + timedelta(_whole(days)))
    ),
    "period_end": Function(
        ("date", "number"), "date", _strict(lambda day, months: periods.period_end(day, _whole(months)))
    ),
    "next_open": Function(("date", "text"), "date", _strict(periods.next_open)),
    "first_open_day": Function(("date", "text", "text"), "date", _strict(periods.first_open_day)),
}

AGGREGATES = {
    "any": Aggregate("boolean", "boolean", _any, "False"),
    "all": Aggregate("boolean", "boolean", _all, "True"),
    "count": Aggregate("boolean", "number", _count, "False"),
    "sum": Aggregate("number", "number", sum, "0"),
    "max": Aggregate("number", "number", _largest, "None"),
    "min": Aggregate("number", "number", _smallest, "None"),
}

# The only names that compiled code can reach, besides its pack's constants.
RUNTIME: dict[str, Any] = {
    "__builtins__": {"zip": zip, "type": type, "int": int},
    "Unknown": Unknown,
    "among": among,
    "lesser": lesser,
    "rows_with": RowFinder().rows,
    "choose": choose,
    "doubtful_row": doubtful_row,
    **{f"call_{name}": function.call for name, function in FUNCTIONS.items() if function.call},
    **{f"call_{name}": aggregate.call for name, aggregate in AGGREGATES.items()},
}
