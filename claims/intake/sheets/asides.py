"""Rows among the data that are not data: totals, section titles and repeated headers."""

import re
from typing import Any

from claims.errors import Problem, refusal
from claims.intake.sheets.grid import Merged
from claims.intake.sheets.headers import Header
from claims.messages import _

_TOTAL = re.compile(r"[(（【]?\s*([合小総]\s*計|計|平\s*均|(sub)?total)\s*[)）】]?", re.IGNORECASE)
_TITLE_MARKS = tuple("【■□●◆◇▼※〈＜《")


def repeats_header(header: Header, number: int, filled: dict[int, Any]) -> bool:
    """A header in another order is refused, as the rows below it would go to the wrong fields."""
    headings = [column for column, cell in filled.items() if type(cell) is str and cell in header.words]
    if len(headings) < 2 or len(headings) * 2 <= len(filled):
        return False
    if any((column, filled[column]) not in header.cells for column in headings):
        cause = _("is a second header with other columns; put that table on a sheet of its own")
        raise refusal(cause, header.sheet.place(number))
    return True


def aside(header: Header, number: int, filled: dict[int, Any]) -> Problem | None:
    """The warning for a row that is plainly a total, a title or a remark."""
    own = [cell for column, cell in filled.items() if column not in header.unread]
    first = next(iter(filled.values()))
    if any(type(cell) is str and _TOTAL.fullmatch(cell.strip()) for cell in (first, *own[:1])):
        cause = _("is a row of totals, and was not read")
    elif not own:
        cause = _("has nothing but remarks, and was not read")
    elif (
        type(first) is str
        and all(isinstance(cell, Merged) and cell.sideways for cell in list(filled.values())[1:])
        and (len(filled) > 1 or first.lstrip().startswith(_TITLE_MARKS))
    ):
        cause = _("is a title or a note, and was not read")
    else:
        return None
    return Problem(cause, header.sheet.place(number))


def doubtful_totals(header: Header, number: int, filled: dict[int, Any]) -> list[Problem]:
    """A 小計 further along a row may be a name or a sum. Read as a cost, a sum would be paid twice."""
    cause = _("looks like a total; delete the row, or give the item another name")
    return [
        Problem(cause, header.sheet.place(number, column))
        for column, cell in filled.items()
        if column in header.columns and type(cell) is str and _TOTAL.fullmatch(cell.strip())
    ]
