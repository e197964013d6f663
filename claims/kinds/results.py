"""What the results of all kinds share. Yen are integers, dates are ISO, and what is undetermined is null."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict  # pydantic cannot read that of Python 3.11

from claims.engine.trace import Note, OpenPoint, Query, Title

__all__ = ["Confirmed", "Note", "OpenPoint", "Query", "Result", "Title"]


class Confirmed(Query):
    """A query that the case, or the office for all its cases, has answered."""

    reason: str
    by: Literal["case", "office"]


class Result(TypedDict):
    """A key that is not required is one that records of release 0.1 lack."""

    notes: list[Note]
    queries: NotRequired[list[Query]]
    confirmed: NotRequired[list[Confirmed]]
