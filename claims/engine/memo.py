"""Reuses a pack's run where its facts repeat, as a grant's do across a city.

Records made with a memo share parts of their traces, so they must never be handed to a caller.
"""

from fractions import Fraction
from typing import Any

from claims.engine.run import Run
from claims.engine.unknown import Unknown

MOST_RUNS = 2000


class Memo:
    def __init__(self) -> None:
        self._runs: dict[tuple[Any, ...], Run] = {}

    def evaluated(self, run: Run) -> Run:
        facts = run.values.values()
        if run.labels or Fraction in map(type, facts):  # lists and measurements seldom repeat
            return run.evaluate()
        # The kept run holds each Unknown, so its id cannot pass to another.
        key = (run.pack, *[(id(fact),) if type(fact) is Unknown else fact for fact in facts])
        if (earlier := self._runs.get(key)) is not None:
            return earlier
        if len(self._runs) >= MOST_RUNS:
            self._runs.clear()
        self._runs[key] = run.evaluate()
        return run
