"""Reuses a pack's run where its facts repeat, as a grant's do across a city.

Records made with a memo share parts of their traces, so they must never be handed to a caller.
"""

from fractions import Fraction
from typing import Any

from claims.engine.pack import Pack
from claims.engine.run import Run
from claims.engine.unknown import Unknown

MOST_RUNS = 1500  # of each pack


class Memo:
    def __init__(self) -> None:
        self._runs: dict[Pack, dict[tuple[Any, ...], Run]] = {}

    def evaluated(self, run: Run) -> Run:
        if run.labels:  # lists seldom repeat
            return run.evaluate()
        # The kept run holds each Unknown, so its id cannot pass to another. A Fraction is slow to hash.
        key = tuple(
            [
                (id(fact),)
                if (kind := type(fact)) is Unknown
                else fact.as_integer_ratio()
                if kind is Fraction
                else fact
                for fact in run.values.values()
            ]
        )
        runs = self._runs.setdefault(run.pack, {})
        if (earlier := runs.get(key)) is not None:
            return earlier
        run.evaluate()
        if len(runs) < MOST_RUNS:  # the common facts come early
            runs[key] = run
        return run
