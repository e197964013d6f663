"""Reads the cases in a workbook or CSV file: one in all, or one house a row."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from typing import Any

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import _
from claims.base.validation import not_one_of
from claims.base.yamltext import Location, Parsed, dotted, line
from claims.fields.headings import heading_of
from claims.intake.sheets import layout
from claims.intake.sheets.body import body_rows, totals_passed_over
from claims.intake.sheets.gathering import Gathered, padded
from claims.intake.sheets.grid import Sheet, column_letters
from claims.intake.sheets.headers import (
    HEADER_WITHIN,
    Header,
    Headings,
    best_row,
    key_of,
    read_header,
)
from claims.intake.sheets.workbook import beside_the_cells, read_workbook, stated_kind, unread_sheet
from claims.kinds import ROW_KINDS, kind_named


@dataclass
class _Row(Parsed):
    """A case in one row. Its places are worked out only when something is wrong."""

    sheet: str = ""
    number: int = 0
    kind: str = ""
    columns: list[tuple[int, Location, str]] = field(default_factory=list)  # plain, so a row can be pickled

    def place(self, location: Location) -> str:
        """Returns the cell and heading of a location, or the row where no column has it."""
        prefix = f"{self.sheet}!" if self.sheet else ""
        for length in range(len(location), 0, -1):
            for column, path, label in self.columns:
                if path[:length] == location[:length] and length in (len(location), len(path)):
                    return f"{prefix}{column_letters(column)}{self.number} {label}"
        heading = heading_of(kind_named(self.kind).model, dotted(location))
        return f"{prefix}{line(self.number)} {heading}".rstrip()


@cache
def _row_headings(kind: str) -> Headings:
    return Headings(layout.row_layout(kind_named(kind).model))


def _hidden(header: Header, rows: int) -> Iterator[Problem]:
    """Warns that hidden rows and columns were read, as a filter hides houses only for the moment."""
    sheet = header.sheet
    if rows:
        yield Problem(
            _("{count:,} hidden or filtered rows were read with the others", count=rows), sheet.name
        )
    if columns := [leaf.label for column, leaf in header.columns.items() if column in sheet.hidden_columns]:
        yield Problem(_("hidden columns were read: {columns}", columns="、".join(columns)), sheet.name)


def _read_rows(sheet: Sheet, kind: str, passed_over: list[Problem]) -> Iterator[Parsed]:
    """Yields a case for each row of a sheet. Warnings that belong to no row go to `passed_over`."""
    header, rows = read_header(sheet, _row_headings(kind))
    if header.problems:
        raise InputError(header.problems)
    passed_over += header.warnings
    fixed_lists = [leaf for leaf in _row_headings(kind).leaves if isinstance(leaf.path[-1], int)]
    columns = [(column, leaf.path, leaf.label) for column, leaf in header.columns.items()]
    hidden = 0
    for each in body_rows(header, rows, passed_over):
        if each.is_total:
            passed_over.append(Problem(totals_passed_over(), sheet.place(each.number)))
            continue
        if each.number in sheet.hidden_rows:
            hidden += 1
        row = _Row(
            None, problems=each.problems, sheet=sheet.name, number=each.number, kind=kind, columns=columns
        )
        yield row if each.is_struck else padded(_fill(row, header, each.filled), fixed_lists)
    passed_over += [*_hidden(header, hidden), *beside_the_cells(sheet, sheet.pictures())]


def _fill(row: _Row, header: Header, filled: dict[int, Any]) -> Parsed:
    gathered = Gathered(row)
    for column, cell in filled.items():
        if leaf := header.columns.get(column):
            gathered.take(cell, leaf, shareable=leaf.path != ("id",))
    stated = key_of(str(gathered.tree.get("kind", row.kind)))
    title = kind_named(row.kind).title
    if stated not in (row.kind, key_of(title)):
        row.problems.append(Problem(not_one_of(stated, [title]), row.place(("kind",))))
    gathered.tree |= {"format": 1, "kind": row.kind}
    return gathered.finish()


def _houses(tables: list[tuple[Sheet, str]], passed_over: list[Problem]) -> Iterator[Parsed]:
    """Yields the cases of these sheets, each with the warnings about what was passed over before it.

    It runs one row behind, so that what was passed over after the last house is still reported.
    """
    held = None
    try:
        for sheet, kind in tables:
            for row in _read_rows(sheet, kind, passed_over):
                if held:
                    yield held
                row.warnings = passed_over + row.warnings
                held = row
                passed_over.clear()
    except InputError:
        if held:
            yield held
        raise
    if held:
        held.warnings += passed_over
        yield held
    elif passed_over:
        raise InputError([*passed_over, Problem(_("holds no case"))])


def read_cases(sheets: list[Sheet]) -> Iterator[Parsed]:
    """Yields one case if there is an outline sheet, and otherwise a case for each row of each sheet."""
    outlines = (sheet for sheet in sheets if key_of(sheet.name) == layout.OUTLINE and not sheet.hidden)
    if outline := next(outlines, None):
        kind = stated_kind(outline)
        parsed = read_workbook(sheets, kind_named(kind).model)
        parsed.data = {"format": 1, **parsed.data, "kind": kind}
        yield parsed
        return
    tables = []
    others = []
    for sheet in sheets:
        start = list(islice(sheet.rows(), HEADER_WITHIN))
        score, kind = max((best_row(_row_headings(kind), start).score, kind) for kind in ROW_KINDS)
        if score > 1 and not sheet.hidden:
            tables.append((sheet, kind))
        else:
            others += unread_sheet(sheet)
    if not tables:
        raise refusal(
            _("has neither a sheet 概要 nor a header row for one house a row; start from claims template")
        )
    yield from _houses(tables, others)
