"""Reuses a pack's run where its facts repeat, as a grant's do across a city.

Records made with a memo share parts of their traces, so they must never be handed to a caller.
"""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from claims.engine.pack import Pack
from claims.engine.run import Run
from claims.engine.unknown import Unknown

MOST_RUNS = 1500  # of each pack


# Stand-ins for the facts that hash slowly. The kept run holds each Unknown, so its id cannot pass to another.
_STAND_INS: dict[type, Callable[[Any], Any]] = {
    Unknown: lambda fact: (id(fact),),
    Fraction: Fraction.as_integer_ratio,
}


def _key_of(run: Run) -> tuple[Any, ...]:
    """Returns the run's facts in a form that is quick to hash."""
    facts = run.values.values()
    return tuple([_STAND_INS[type(fact)](fact) if type(fact) in _STAND_INS else fact for fact in facts])


class Memo:
    """The runs made so far, kept by pack and facts."""

    def __init__(self) -> None:
        self._runs: dict[Pack, dict[tuple[Any, ...], Run]] = {}

    def evaluated(self, run: Run) -> Run:
        """Returns an earlier run of the same pack on the same facts, or else evaluates this one."""
        if run.labels:  # lists seldom repeat
            return run.evaluate()
        key = _key_of(run)
        runs = self._runs.setdefault(run.pack, {})
        if (earlier := runs.get(key)) is not None:
            return earlier
        run.evaluate()
        if len(runs) < MOST_RUNS:  # the common facts come early
            runs[key] = run
        return run
