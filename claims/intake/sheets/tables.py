"""Reads a sheet that has one item of a list a row."""

import re
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from claims.base.errors import BadValueError, Problem, refusal
from claims.base.messages import _
from claims.base.yamltext import Location
from claims.intake.sheets.body import Line, lines, names_a_total, totals_passed_over
from claims.intake.sheets.cells import is_dash, read_cell, says_none, text_of
from claims.intake.sheets.gathering import Gathered, hidden_value
from claims.intake.sheets.grid import Merged, Number, Picture, Sheet, column_letters
from claims.intake.sheets.headers import Headings, read_header
from claims.intake.sheets.layout import TableSheet

SUMMED_UNITS = ("円", "m2", "個")


def _sums_its_column(cell: Any, column: int) -> bool:
    own = rf"\$?{column_letters(column)}\$?[0-9]+"
    formula = rf"\+?(SUM\(|SUBTOTAL\([0-9]+,)?{own}([+:,]{own})+\)?"
    return isinstance(cell, Number) and bool(re.fullmatch(formula, cell.formula.replace(" ", "").upper()))


class TableReader:
    def __init__(self, sheet: Sheet, table: TableSheet, gathered: Gathered, *, may_be_filtered: bool) -> None:
        self.sheet, self.table, self.gathered, self.parsed = sheet, table, gathered, gathered.parsed
        self.shows_all = not (may_be_filtered and sheet.is_filtered())
        self.header, self.rows = read_header(sheet, Headings(table.columns))
        self.path, self.inner_path = table.rows.path, table.inner.path if table.inner else None
        columns = self.header.columns
        self.own = {column: leaf for column, leaf in columns.items() if leaf.path[:-2] != self.inner_path}
        self.inner = {column: leaf for column, leaf in columns.items() if column not in self.own}
        self.items: dict[int, int] = {}  # by row
        self.count = self.inner_count = 0
        self.totals: list[tuple[Line, int]] = []  # each with the number of items above it
        self._names = [""]

    def read(self) -> None:
        self.parsed.problems += self.header.problems
        self.parsed.warnings += self.header.warnings
        self.gathered.place(self.path, self.sheet.name)
        for line in lines(self.header, self.rows, self.parsed.warnings):
            self.parsed.problems += line.problems
            typed = {
                column: cell
                for column, cell in line.filled.items()
                if column in self.header.columns and not isinstance(cell, Merged)
            }
            if line.is_struck or not (typed or line.is_total):
                continue
            if line.is_total or any(self._marks_a_total(*each) for each in typed.items()):
                self.totals.append((line, self.count))
                continue
            self._refuse_hidden(line.number, typed)
            if len(typed) == 1 and says_none(*typed.values()):
                self.gathered.nothings[self.path] = []
            else:
                self._take(line)

    def _marks_a_total(self, column: int, cell: Any) -> bool:
        leaf = self.header.columns[column]
        return (leaf.path[-1] != "reason" and names_a_total(cell)) or _sums_its_column(cell, column)

    def _refuse_hidden(self, number: int, typed: dict[int, Any]) -> None:
        if number in self.sheet.hidden_rows and self.shows_all:
            self.parsed.problems.append(hidden_value(self.sheet.place(number)))
        self.parsed.problems += [
            hidden_value(self.sheet.place(number, column))
            for column in typed
            if column in self.sheet.hidden_columns
        ]

    def _place(self, location: Location, number: int, column: int) -> None:
        self.gathered.place(
            location, f"{self.sheet.place(number, column)} {self.header.columns[column].label}"
        )

    def _take(self, line: Line) -> None:
        cells = line.filled
        names = [text_of(cells.get(column)) for column in self.own]
        unchanged = all(isinstance(cells.get(column), Merged | None) for column in self.own)
        # Below a title, a row with no name may belong to either side, so it must be named.
        runs_on = (unchanged and not line.after_a_title) or (len(self.own) == 1 and names == self._names)
        if not (self.inner and self.count and runs_on):
            if self.count >= self.table.rows.most:
                raise refusal(_("takes at most {count:,}", count=self.table.rows.most), self.sheet.name)
            item = (*self.path, self.count)
            self.count, self.inner_count, self._names = self.count + 1, 0, names
            self.parsed.places[item] = self.sheet.place(line.number)
            self.gathered.set(item, {})
            for column, leaf in self.own.items():
                self._place((*item, *leaf.path), line.number, column)
                summed = leaf.unit in SUMMED_UNITS or leaf.path == ("quantity",)
                self.gathered.take(cells.get(column), leaf, item, shareable=not summed)
        self.items[line.number] = self.count - 1
        if self.inner_path and not cells.keys().isdisjoint(self.inner):
            under = (*self.path, self.count - 1, *self.inner_path, self.inner_count)
            self.inner_count += 1
            for column, leaf in self.inner.items():
                self._place((*under, leaf.path[-1]), line.number, column)
                self.gathered.take(cells.get(column), replace(leaf, path=leaf.path[-1:]), under)

    def check_totals(self) -> None:
        """Once every sheet is read, as a total may include a tax whose rate stands elsewhere."""
        model: Any = self.table.rows.model
        sums = self.totals and hasattr(model, "totals")
        try:
            rows = [
                model.model_validate(self.gathered.get((*self.path, n)))
                for n in range(self.count if sums else 0)
            ]
        except ValidationError:
            return  # that row's own fault is reported
        for line, above in self.totals:
            cause = None
            if sums:
                try:
                    shown = {
                        leaf.scalar.read(read_cell(line.filled[column], leaf))
                        for column, leaf in self.own.items()
                        if leaf.unit == "円" and column in line.filled and not is_dash(line.filled[column])
                    }
                except BadValueError:
                    shown = {None}
                if not (shown <= model.totals(rows[:above], self.gathered.tree) and (shown or line.is_total)):
                    cause = _(
                        "looks like a total, but is not the sum of the rows above. Correct or delete "
                        "the row, "
                        "or give the item another name"
                    )
            elif not line.is_total:
                cause = _("looks like a total; delete the row, or give the item another name")
            found = self.parsed.problems if cause else self.parsed.warnings
            at = next((column for column, cell in line.filled.items() if names_a_total(cell)), None)
            found.append(Problem(cause or totals_passed_over(), self.sheet.place(line.number, at)))

    def take_pictures(self) -> list[Picture]:
        """Gives each to the item that it lies beside, and returns the others."""
        slots = [leaf for leaf in self.table.leaves if leaf.is_photograph]
        beside: dict[int, list[Picture]] = {}
        for picture in self.sheet.pictures():
            beside.setdefault(picture.row, []).append(picture)
        unused = []
        for number, pictures in beside.items():
            item = (*self.path, self.items.get(number, -1))
            free = [
                leaf for leaf in slots if number in self.items and not self.gathered.get(item + leaf.path)
            ]
            named = [
                (each, self.own.get(each.column)) for each in sorted(pictures, key=lambda each: each.column)
            ]
            if not all(leaf in free for _picture, leaf in named) or len(
                {pair[0].column for pair in named}
            ) < len(named):
                if len(named) > len(free):
                    unused += pictures
                    continue
                # From left to right, and one alone shows the state now.
                named = [(pair[0], leaf) for pair, leaf in zip(named, free[-len(named) :], strict=True)]
            for picture, leaf in named:
                assert leaf
                place = self.sheet.place(number, picture.column)
                self.parsed.pasted[place] = picture.read()
                self.gathered.set(item + leaf.path, place)
                self.gathered.place(item + leaf.path, f"{place} {leaf.label}")
                if not picture.within_row or self.own.get(picture.column) != leaf:
                    cause = _("the picture was taken as {field} of row {row}", field=leaf.label, row=number)
                    self.parsed.warnings.append(Problem(cause, place))
        return unused
