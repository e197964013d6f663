"""Reads a sheet that has one field a row."""

from collections.abc import Iterator
from typing import Any

from claims.base.errors import BadValueError, Problem, refusal
from claims.base.messages import _
from claims.base.yamltext import Location, written_twice
from claims.fields.spellings import SAME_AS_ABOVE, is_unit
from claims.intake.sheets import layout
from claims.intake.sheets.cells import filled_in, is_blank, text_of
from claims.intake.sheets.dittos import mark_in, repeated
from claims.intake.sheets.gathering import Gathered, cell_at, hidden_value
from claims.intake.sheets.grid import STRUCK, Merged, Sheet
from claims.intake.sheets.headers import Headings, ignored, key_of, unit_note
from claims.intake.sheets.layout import ITEM, REASON, UNIT, VALUE, FormSheet, Leaf


def form_rows(sheet: Sheet) -> Iterator[tuple[int, dict[str, int], list[Any]]]:
    """Yields each row's number, its header's columns by name, and its cells.

    Above the header there are none.
    """
    columns: dict[str, int] = {}
    for number, cells in sheet.rows():
        keys = [key_of(text_of(cell)) for cell in cells]
        if ITEM in keys and VALUE in keys:
            columns = {name: keys.index(name) for name in layout.FORM_COLUMNS if name in keys}
        else:
            yield number, columns, cells
    if not columns:
        raise refusal(
            _("has no header row with headings such as {example}", example=f"{ITEM}, {VALUE}"), sheet.name
        )


def form_labels(sheets: list[Sheet]) -> set[str]:
    """Returns the item names on the outline sheet, which tell what a workbook is."""
    return {
        key_of(text_of(cell_at(cells, columns.get(ITEM))))
        for sheet in sheets
        if key_of(sheet.name) == layout.OUTLINE
        for _number, columns, cells in form_rows(sheet)
    }


def _is_empty(cell: Any) -> bool:
    return is_blank(cell) or (isinstance(cell, Merged) and cell.sideways)


def _same_subject(leaf: Leaf, other: Leaf) -> bool:
    """Tells whether one field may repeat another: an address may repeat an address, but not a name."""
    return leaf.path[-1] == other.path[-1]


class _FormReader:
    def __init__(self, sheet: Sheet, form: FormSheet, gathered: Gathered) -> None:
        self.sheet = sheet
        self.form = form
        self.gathered = gathered
        self.parsed = gathered.parsed
        self.headings = Headings(form.leaves)
        self.read: dict[Location, Leaf | None] = {}  # with the leaf, where a value was given
        self.taken: dict[tuple[int, int], tuple[Any, Leaf]] = {}  # by row and column

    def _field(self, label: Any, unit: str, *, empty: bool) -> Leaf | None:
        """Returns the field that a row names, or None. Only a row with a value must be named rightly."""
        if not empty and label is STRUCK:
            raise BadValueError(STRUCK.cause)
        name = text_of(label)
        leaf = self.headings.find(name).leaf if empty else self.headings.resolve(name, unit)
        if not empty and not name:
            raise BadValueError(_("has a value, but no item name"))
        if leaf and leaf.path in self.read:
            raise BadValueError(written_twice(name))
        return leaf

    def _take(self, cell: Any, leaf: Leaf, number: int, column: int, heading: str) -> None:
        place = f"{self.sheet.place(number, column)} {heading}"
        self.gathered.place(leaf.path, place)
        if _is_empty(cell):
            return
        if number in self.sheet.hidden_rows or column in self.sheet.hidden_columns:
            self.parsed.problems.append(hidden_value(place))
        if mark := mark_in(cell):
            source, above = self.taken.get((number - 1, column), (None, None))
            clear = mark in SAME_AS_ABOVE and above is not None and _same_subject(leaf, above)
            cell = repeated(mark, leaf, source, above if clear else None)
        self.taken[number, column] = cell, leaf
        self.gathered.take(cell, leaf)

    def row(self, number: int, columns: dict[str, int], cells: list[Any]) -> None:
        """Reads one row below the header: its value, and any reason beside it."""
        label, value, beside, reason = (
            cell_at(cells, columns.get(name)) for name in (ITEM, VALUE, UNIT, REASON)
        )
        unit = "" if _is_empty(beside) else text_of(beside)
        empty = _is_empty(value) and _is_empty(reason)
        at_label = self.sheet.place(number, columns[ITEM])
        try:
            leaf = self._field(label, unit, empty=empty)
        except BadValueError as fault:
            self.parsed.problems.append(Problem(fault.cause, at_label))
            return
        if leaf is None:
            if not empty:
                self.parsed.warnings.append(Problem(ignored(text_of(label)), at_label))
            return
        self.read[leaf.path] = None if empty else leaf
        if empty and unit and not is_unit(unit, leaf.unit):
            cause = _("is in the column for units; a value goes in the column 値")
            self.parsed.problems.append(Problem(cause, self.sheet.place(number, columns[UNIT])))
        self._take(value, leaf, number, columns[VALUE], leaf.label)
        if REASON in columns and (why := self.form.reasons.get(leaf.path)):
            self._take(reason, why, number, columns[REASON], f"{leaf.label}／{REASON}")
        elif isinstance(reason, str) and reason.strip():
            place = self.sheet.place(number, columns[REASON])
            self.parsed.warnings.append(Problem(ignored(f"{leaf.label}／{REASON}"), place))


def read_form(sheet: Sheet, form: FormSheet, gathered: Gathered) -> None:
    """Reads a form sheet into `gathered`, and reports any note that states another unit."""
    reader = _FormReader(sheet, form, gathered)
    notes = []
    for number, columns, cells in form_rows(sheet):
        if columns:
            reader.row(number, columns, cells)
        own = [columns.get(name) for name in (VALUE, UNIT, REASON)]
        notes += [(sheet.place(number, at), cell) for at, cell in filled_in(cells).items() if at not in own]
    given = list(filter(None, reader.read.values()))
    gathered.parsed.problems += [
        Problem(cause, place) for place, cell in notes if (cause := unit_note(cell, given, []))
    ]
