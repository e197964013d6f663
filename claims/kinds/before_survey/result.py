"""The result of a before survey. It has no workings, since its documents show only what the case states."""

from typing import Literal

from claims.kinds.body import NoWorkings, RecordBody
from claims.kinds.results import OpenPoint, Result


class BeforeResult(Result):
    """Whether the survey was made. `damages` counts those that it found, or is None if it did not look."""

    status: Literal["surveyed", "declined", "needs_review"]
    damages: int | None
    open: list[OpenPoint]


BeforeBody = RecordBody[BeforeResult, NoWorkings]
