"""The rows under a header, as the eye reads them: data, totals, titles and repeated headers."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from claims.base.errors import Problem, refusal
from claims.base.messages import Message, _
from claims.fields.spellings import SAME_AS_LEFT
from claims.intake.sheets.cells import filled_in
from claims.intake.sheets.dittos import MARKS, mark_in, repeated
from claims.intake.sheets.grid import STRUCK, Merged, Row
from claims.intake.sheets.headers import Header

_TOTAL = re.compile(
    r"([合小総中累費]\s*計|(^|[\s(（【の事])計|総\s*額|平\s*均|\btotal|subtotal)[額値]?\s*[)）】]?\s*([(（].{0,20}[)）])?$",
    re.IGNORECASE,
)
_TITLE_MARKS = tuple("【■□●◆◇▼※〈＜《")


def names_a_total(cell: Any) -> bool:
    return type(cell) is str and len(cell) < 60 and bool(_TOTAL.search(cell.strip()))


def totals_passed_over() -> Message:
    return _("is a row of totals, and was not read")


@dataclass(slots=True)
class BodyRow:
    """A row under the header that holds data or a total, or is struck out."""

    number: int
    filled: dict[int, Any]  # by column, with ditto marks written out
    problems: list[Problem]
    is_total: bool = False
    is_struck: bool = False
    after_a_title: bool = False


def _repeats_header(header: Header, number: int, filled: dict[int, Any]) -> bool:
    """Tells whether a row repeats the header.

    A header in another order is refused, as the rows below it would go to the wrong fields.
    """
    headings = [column for column, cell in filled.items() if type(cell) is str and cell in header.words]
    if len(headings) < 2 or len(headings) * 2 <= len(filled):
        return False
    if any((column, filled[column]) not in header.cells for column in headings):
        cause = _("is a second header with other columns; put that table on a sheet of its own")
        raise refusal(cause, header.sheet.place(number))
    return True


def _aside(own: list[Any], filled: dict[int, Any]) -> Message | None:
    """Returns the warning for a row that is plainly a title or a remark, and None for any other."""
    if not own:
        return _("has nothing but remarks, and was not read")
    first, *rest = filled.values()
    is_one_text = type(first) is str and all(isinstance(cell, Merged) and cell.sideways for cell in rest)
    if is_one_text and (rest or first.lstrip().startswith(_TITLE_MARKS)):
        return _("is a title or a note, and was not read")
    return None


def _write_out_dittos(header: Header, filled: dict[int, Any], above: dict[int, Any]) -> None:
    """Replaces each ditto mark in `filled` by the cell that it points at, or by a fault."""
    for column, cell in filled.items():
        if type(cell) is str and cell.strip() not in MARKS:
            continue  # as most are
        if column not in header.columns or not (mark := mark_in(cell)):
            continue
        if mark in SAME_AS_LEFT:
            at = column - 1
            source = None if at in header.sheet.hidden_columns else filled.get(at)
        else:
            at = column
            source = above.get(at)
        filled[column] = repeated(mark, header.columns[column], source, header.columns.get(at))


def body_rows(header: Header, rows: Iterable[Row], passed_over: list[Problem]) -> Iterator[BodyRow]:
    """Yields the rows of data and of totals. Titles and remarks are reported in `passed_over` instead."""
    sheet = header.sheet
    after_a_title = False
    above: dict[int, Any] = {}
    last = 0  # the row on which `above` ends
    for number, cells in rows:
        filled = filled_in(cells)
        if not filled:
            continue
        if all(isinstance(cell, Merged) for cell in filled.values()):
            if last == number - 1:  # the lower half of a row that is two cells high
                last = number
            continue
        if _repeats_header(header, number, filled):
            continue
        own = [cell for column, cell in filled.items() if column not in header.unread]
        first = next(iter(filled.values()))
        if own and any(cell is STRUCK for cell in (first, *own)):
            at = next(column for column, cell in filled.items() if cell is STRUCK)
            yield BodyRow(number, filled, [Problem(STRUCK.cause, sheet.place(number, at))], is_struck=True)
        elif names_a_total(first) or (own and names_a_total(own[0])):
            after_a_title = True
            yield BodyRow(number, filled, [], is_total=True)
        elif cause := _aside(own, filled):
            if problems := header.check_unit_notes(number, filled):
                raise refusal(problems[0].cause, problems[0].place)
            passed_over.append(Problem(cause, sheet.place(number)))
            after_a_title = True
        else:
            # Under a row that is hidden, the eye and the file disagree on what is above.
            clear = last == number - 1 and last not in sheet.hidden_rows
            _write_out_dittos(header, filled, above if clear else {})
            yield BodyRow(number, filled, header.strays(number, filled), after_a_title=after_a_title)
            above = filled
            last = number
            after_a_title = False
