"""Reads the cases in a workbook or CSV file: one in all, or one house a row."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from typing import Any

from claims.errors import InputError, Problem, refusal
from claims.intake.sheets import layout
from claims.intake.sheets.cells import is_blank
from claims.intake.sheets.gathering import Gathered, cell_at, padded
from claims.intake.sheets.grid import Merged, Sheet, column_letters
from claims.intake.sheets.headers import (
    HEADER_WITHIN,
    Header,
    Headings,
    best_row,
    ignored,
    key_of,
    read_header,
)
from claims.intake.sheets.layout import Leaf
from claims.intake.sheets.workbook import read_workbook, stated_kind
from claims.kinds import kind_named
from claims.messages import _
from claims.yamltext import Location, Parsed, dotted, line

ROW_KINDS = ("dwelling_damage", "site_levels")


@dataclass
class _Row(Parsed):
    """A case in one row. Its places are worked out only when something is wrong."""

    sheet: str = ""
    number: int = 0
    columns: dict[int, Leaf] = field(default_factory=dict)

    def place(self, location: Location) -> str:
        prefix = f"{self.sheet}!" if self.sheet else ""
        for length in range(len(location), 0, -1):
            for column, leaf in self.columns.items():
                if leaf.path[:length] == location[:length] and (
                    length == len(location) or len(leaf.path) == length
                ):
                    return f"{dotted(location)} ({prefix}{column_letters(column)}{self.number} {leaf.label})"
        position = prefix + line(self.number)
        return f"{dotted(location)} ({position})" if location else position


@cache
def _row_headings(kind: str) -> Headings:
    return Headings(layout.row_layout(kind_named(kind).model))


def _read_rows(sheet: Sheet, kind: str) -> Iterator[Parsed]:
    header, rows = read_header(sheet, _row_headings(kind))
    if header.problems:
        raise InputError(header.problems)
    warnings, fixed_lists = (
        header.warnings,
        [leaf for leaf in _row_headings(kind).leaves if isinstance(leaf.path[-1], int)],
    )
    for number, cells in rows:
        if header.is_data(cells) and not all(is_blank(cell) or isinstance(cell, Merged) for cell in cells):
            yield padded(_read_row(header, kind, number, cells, warnings), fixed_lists)
            warnings = []


def _read_row(header: Header, kind: str, number: int, cells: list[Any], warnings: list[Problem]) -> Parsed:
    row = _Row(
        None,
        problems=list(header.strays(number, cells)),
        warnings=warnings,
        sheet=header.sheet.name,
        number=number,
        columns=header.columns,
    )
    gathered = Gathered(row)
    for column, leaf in header.columns.items():
        gathered.take(cell_at(cells, column), leaf)
    stated = gathered.tree.get("kind")
    gathered.tree |= {"format": 1, "kind": kind if stated in (None, kind_named(kind).title) else stated}
    return gathered.finish()


def read_cases(sheets: list[Sheet]) -> Iterator[Parsed]:
    """A workbook with an outline sheet is one case. Otherwise each row of each sheet is a house."""
    if outline := next((sheet for sheet in sheets if key_of(sheet.name) == layout.OUTLINE), None):
        kind = stated_kind(outline)
        parsed = read_workbook(sheets, kind_named(kind).model)
        parsed.data = {"format": 1, **parsed.data, "kind": kind}
        yield parsed
        return
    tables, others = [], []
    for sheet in sheets:
        start = list(islice(sheet.rows(), HEADER_WITHIN))
        score, kind = max((best_row(_row_headings(kind), start)[0], kind) for kind in ROW_KINDS)
        if score > 1:
            tables.append((sheet, kind))
        elif any(not is_blank(cell) for _number, cells in start for cell in cells):
            others.append(Problem(ignored(sheet.name), sheet.name))
    if not tables:
        raise refusal(
            _("has neither a sheet 概要 nor a header row for one house a row; start from claims template")
        )
    for sheet, kind in tables:
        for parsed in _read_rows(sheet, kind):
            parsed.warnings, others = [*others, *parsed.warnings], []
            yield parsed
