"""Reads a workbook that holds one case or price book, noting the cell that each value came from."""

from collections.abc import Sequence
from dataclasses import dataclass

from pydantic import BaseModel

from claims.base.errors import BadValueError, InputError, Problem, refusal
from claims.base.messages import _
from claims.base.validation import not_one_of, required
from claims.base.yamltext import Location, Parsed, dotted, written_twice
from claims.fields.headings import heading_of
from claims.intake.sheets import layout
from claims.intake.sheets.cells import filled_in, text_of
from claims.intake.sheets.forms import form_rows, read_form
from claims.intake.sheets.gathering import Gathered, cell_at, padded
from claims.intake.sheets.grid import Picture, Sheet
from claims.intake.sheets.headers import ignored, key_of, refuse_if_close
from claims.intake.sheets.layout import FormSheet, Leaf
from claims.intake.sheets.tables import TableReader
from claims.kinds import NAMES, kind_named


@dataclass
class _Book(Parsed):
    """A parsed workbook.

    Its places are cells and Japanese headings, which is all that its author has seen.
    """

    model: type[BaseModel] = BaseModel

    def place(self, location: Location) -> str:
        """Returns a location's cell, or else the nearest row or sheet with the missing field's heading."""
        for length in range(len(location), 0, -1):
            if position := str(self.places.get(location[:length], "")):
                if all(isinstance(step, int) for step in location[length:]):
                    return position
                near = position if isinstance(location[length - 1], int) else position.partition("!")[0]
                return f"{near} {heading_of(self.model, dotted(location))}"
        return heading_of(self.model, dotted(location))


def beside_the_cells(sheet: Sheet, pictures: Sequence[Picture]) -> list[Problem]:
    """Returns a warning for each of these pictures, and for all else on a sheet that was not read."""
    cause = _("the picture here was not used. A photograph goes on the row that it belongs to")
    return [*(Problem(cause, sheet.place(each.row, each.column)) for each in pictures), *sheet.unread()]


def _only_guides(sheet: Sheet) -> bool:
    """Tells whether a sheet is the contents or the lists of words, which hold no data."""
    return key_of(sheet.name) in (layout.CONTENTS, layout.LISTS)


def unread_sheet(sheet: Sheet) -> list[Problem]:
    """Returns the warning that a whole sheet was not read, unless it is empty."""
    if _only_guides(sheet):
        return []
    has_cells = any(filled_in(cells) for _number, cells in sheet.rows())
    if not has_cells and not sheet.pictures():
        return []
    cause = _("is a hidden sheet, and was not read") if sheet.hidden else ignored(sheet.name)
    return [Problem(cause, sheet.name)]


def read_workbook(sheets: list[Sheet], model: type[BaseModel], *, is_case: bool = True) -> Parsed:
    """Reads the sheets as data for `model`, with every problem and warning at its cell.

    A book that is not a case is only for looking up, such as a price book. It may be filtered and have a
    logo.
    """
    parts = {key_of(part.name): part for part in layout.workbook_layout(model)}
    gathered = Gathered(_Book(None, model=model))
    parsed = gathered.parsed
    seen = set()
    tables = []
    for sheet in sheets:
        part = parts.get(key_of(sheet.name))
        try:
            if part is None or sheet.hidden:
                if not sheet.hidden and not _only_guides(sheet):
                    refuse_if_close(sheet.name, {key: each.name for key, each in parts.items()})
                parsed.warnings += unread_sheet(sheet)
                continue
            if part.name in seen:
                raise BadValueError(written_twice(sheet.name))
            seen.add(part.name)
            if isinstance(part, FormSheet):
                read_form(sheet, part, gathered)
                unused = sheet.pictures()
            else:
                table = TableReader(sheet, part, gathered, may_be_filtered=not is_case)
                tables.append(table)
                table.read()
                unused = table.take_pictures()
            if is_case:
                parsed.warnings += beside_the_cells(sheet, unused)
        except BadValueError as fault:
            parsed.problems.append(Problem(fault.cause, sheet.name))
        except InputError as error:
            parsed.problems += [Problem(each.cause, each.place or sheet.name) for each in error.problems]
    for table in tables:
        table.check_totals()
    return padded(gathered.finish(), [each for each in layout.walk(model) if isinstance(each, Leaf)])


def _kind_called(name: str, place: str) -> str:
    for kind in NAMES:
        if key_of(name) == kind:
            return kind
    titles = {kind_named(kind).title: kind for kind in NAMES}
    if name not in titles:
        raise refusal(not_one_of(name, titles) if name else required(), place)
    return titles[name]


def stated_kind(outline: Sheet) -> str:
    """Returns the name of the kind that the outline sheet states in its row 種別."""
    for number, columns, cells in form_rows(outline):
        if columns and key_of(text_of(cell_at(cells, columns[layout.ITEM]))) in ("種別", "kind"):
            column = columns[layout.VALUE]
            return _kind_called(text_of(cell_at(cells, column)), outline.place(number, column))
    raise refusal(required(), f"{outline.name}!種別")
