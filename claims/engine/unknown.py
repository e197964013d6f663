"""The third truth value.

An Unknown remembers which missing inputs it comes from and what it could still turn out to be.
It works with Python's own operators, so that known values run at full speed: `&`, `|` and `^ True`
are Kleene's and, or and not; arithmetic carries bounds; a comparison that the bounds settle is known.
Not applicable is None, and is never confused with it.
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any, NoReturn

from claims.base.exact import Exact

Bound = Exact | None  # None is unbounded
NOT_APPLICABLE = "a value that does not apply was used"


class Unknown:
    """A value that cannot be worked out because inputs are missing.

    `causes` names those inputs, as `pack:input` or `pack:input:row`. A number lies between `low` and
    `high`, and a choice is one of `options`, where these are known.
    """

    __slots__ = ("causes", "high", "low", "may_not_apply", "options")

    def __init__(
        self,
        causes: frozenset[str],
        low: Bound = None,
        high: Bound = None,
        options: frozenset[Any] | None = None,
        may_not_apply: bool = False,
    ) -> None:
        self.causes = causes
        self.low = low
        self.high = high
        self.options = options
        self.may_not_apply = may_not_apply

    def __repr__(self) -> str:
        return f"Unknown({', '.join(sorted(self.causes))})"

    def __bool__(self) -> NoReturn:
        raise TypeError(f"{self!r} is neither true nor false")

    def __and__(self, other: Any) -> Any:
        return False if other is False else blank(self, _applicable(other))

    def __or__(self, other: Any) -> Any:
        return True if other is True else blank(self, _applicable(other))

    def __xor__(self, other: Any) -> "Unknown":
        return blank(self)

    def __add__(self, other: Any) -> Any:
        low, high = bounds(other)
        return between(_plus(self.low, low), _plus(self.high, high), self, other)

    def __neg__(self) -> Any:
        return self * -1

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __abs__(self) -> Any:
        if self.low is not None and self.low >= 0:
            return self
        high = None if self.low is None or self.high is None else max(-self.low, self.high)
        return between(0, high, self)

    def __mul__(self, other: Any) -> Any:
        if isinstance(other, Unknown):
            if self.low is None or other.low is None:
                return blank(self, other)
            if self.low < 0 or other.low < 0:
                return blank(self, other)
            high = None if self.high is None or other.high is None else self.high * other.high
            return between(self.low * other.low, high, self, other)
        if other == 0:
            return 0
        ends = [None if end is None else end * other for end in (self.low, self.high)]
        low, high = ends if other > 0 else reversed(ends)
        return between(low, high, self)

    def __ge__(self, other: Any) -> Any:
        return _at_least(self, other)

    def __le__(self, other: Any) -> Any:
        return _at_least(other, self)

    def __gt__(self, other: Any) -> Any:
        return _at_least(other, self) ^ True

    def __lt__(self, other: Any) -> Any:
        return _at_least(self, other) ^ True

    def __eq__(self, other: object) -> Any:
        if isinstance(other, str):
            return self.among(frozenset([other]))
        if _at_least(self, other) is False or _at_least(other, self) is False:
            return False
        return blank(self, other)

    def __ne__(self, other: object) -> Any:
        return (self == other) ^ True

    def among(self, wanted: frozenset[str]) -> Any:
        """Tells whether this is one of `wanted`, which is known if all or none of its options are."""
        if self.options is not None:
            if self.options <= wanted:
                return True
            if not self.options & wanted:
                return False
        return blank(self)

    __rand__ = __and__
    __ror__ = __or__
    __radd__ = __add__
    __rmul__ = __mul__


def causes_of(values: Iterable[Any]) -> frozenset[str]:
    """Returns the missing inputs behind all the unknowns among these values."""
    causes: frozenset[str] = frozenset()
    for value in values:
        if type(value) is Unknown:
            causes = causes | value.causes if causes else value.causes
    return causes


def blank(*values: Any) -> Unknown:
    """Returns a value that is unknown for the same reasons as these, with nothing known of its size."""
    return Unknown(causes_of(values))


def bounds(value: Any) -> tuple[Bound, Bound]:
    if isinstance(value, Unknown):
        return value.low, value.high
    return (value, value) if type(value) in (int, Fraction) else (None, None)


def between(low: Bound, high: Bound, *sources: Any) -> Any:
    """Returns a number known only by its bounds, or the number itself where they meet."""
    return low if low is not None and low == high else Unknown(causes_of(sources), low, high)


def either(doubt: Unknown, outcomes: list[Any]) -> Any:
    """Returns one of `outcomes`, though `doubt` hides which. Where they all agree, that value is known."""
    first = outcomes[0]
    if all(not isinstance(outcome, Unknown) and outcome == first for outcome in outcomes):
        return first
    lows, highs = zip(*map(bounds, outcomes), strict=True)
    options = [each.options if isinstance(each, Unknown) else frozenset([each]) for each in outcomes]
    return Unknown(
        causes_of([doubt, *outcomes]),
        low=None if None in lows else min(lows),
        high=None if None in highs else max(highs),
        options=None if None in options else frozenset().union(*filter(None, options)),
        may_not_apply=any(
            each is None or (isinstance(each, Unknown) and each.may_not_apply) for each in outcomes
        ),
    )


def known(value: Any) -> Any:
    """Returns the value, or None where it is unknown, as a result shows it."""
    return None if isinstance(value, Unknown) else value


def _applicable(value: Any) -> Any:
    if value is None:
        raise TypeError(NOT_APPLICABLE)
    return value


def _plus(first: Bound, second: Bound) -> Bound:
    return None if first is None or second is None else first + second


def _at_least(left: Any, right: Any) -> Any:
    left_low, left_high = bounds(left)
    right_low, right_high = bounds(right)
    if left_low is not None and right_high is not None and left_low >= right_high:
        return True
    if left_high is not None and right_low is not None and left_high < right_low:
        return False
    return blank(left, right)
