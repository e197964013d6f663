"""A sheet and its cells, whatever kind of file they came from. A cell that shows plain text is a str."""

import io
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Any

from claims.base.errors import Problem
from claims.base.messages import Message, _
from claims.base.yamltext import line

MAX_ROWS = 5_000_000
MAX_COLUMNS = 1000
# In CSV, an apostrophe before one of these signs keeps a spreadsheet from running the text as a formula.
GUARDED_STARTS = frozenset(["'=", "'+", "'-", "'@", "''"])


@dataclass(frozen=True)
class Number:
    """A numeric cell, whose format says how it is shown."""

    value: float
    format: str
    formula: str = ""


class PartlyShown(date):
    """A date whose cell shows no year, or no day."""


@dataclass(frozen=True)
class Fault:
    """A cell that cannot be read. It matters only where its value is wanted."""

    cause: Message


STRUCK = Fault(_("is struck out. Delete it if it no longer holds, or else remove the line"))


@dataclass(frozen=True)
class Merged:
    """A cell covered by a merged range, with the range's value."""

    value: Any
    sideways: bool


@dataclass(frozen=True)
class Picture:
    """A picture that lies over the cells."""

    row: int
    column: int
    within_row: bool  # most of it lies in that row
    read: Callable[[], bytes]


Row = tuple[int, list[Any]]  # its number from 1, and its cells


@dataclass
class Sheet:
    """A worksheet or a CSV file. Its parts are functions, so that each is read only when wanted."""

    name: str  # empty for CSV
    rows: Callable[[], Iterator[Row]]
    hidden: bool = False
    pictures: Callable[[], Sequence[Picture]] = tuple
    unread: Callable[[], Sequence[Problem]] = tuple  # what it shows besides cells and pictures
    is_filtered: Callable[[], bool] = bool
    # These two are filled in as the rows are read.
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: Container[int] = ()

    def place(self, row: int, column: int | None = None) -> str:
        """Names a cell as `Sheet!B3`, or a row by its number. Rows count from 1, and columns from 0."""
        cell = line(row) if column is None else f"{column_letters(column)}{row}"
        return f"{self.name}!{cell}" if self.name else cell


def column_letters(column: int) -> str:
    """Returns A for 0, Z for 25 and AA for 26."""
    higher, last = divmod(column, 26)
    letter = chr(ord("A") + last)
    return column_letters(higher - 1) + letter if higher > 0 else letter


def too_many(what: Message, limit: int) -> Message:
    return _("has more than {limit:,} {what}", limit=limit, what=what)


def size_of(file: IO[bytes]) -> int:
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    return size
