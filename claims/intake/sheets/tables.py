"""Reads a sheet that has one item of a list a row."""

import re
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from claims.base.errors import BadValueError, Problem, refusal
from claims.base.messages import Message, _
from claims.base.yamltext import Location
from claims.intake.sheets.body import BodyRow, body_rows, names_a_total, totals_passed_over
from claims.intake.sheets.cells import is_dash, read_cell, says_none, text_of
from claims.intake.sheets.gathering import Gathered, hidden_value
from claims.intake.sheets.grid import Merged, Number, Picture, Sheet, column_letters
from claims.intake.sheets.headers import Headings, read_header
from claims.intake.sheets.layout import Leaf, TableSheet

SUMMED_UNITS = ("円", "m2", "個")


def _sums_its_column(cell: Any, column: int) -> bool:
    own = rf"\$?{column_letters(column)}\$?[0-9]+"
    formula = rf"\+?(SUM\(|SUBTOTAL\([0-9]+,)?{own}([+:,]{own})+\)?"
    return isinstance(cell, Number) and bool(re.fullmatch(formula, cell.formula.replace(" ", "").upper()))


class TableReader:
    """Reads one table sheet into `gathered`: call `read`, `take_pictures` and, last of all, `check_totals`.

    `own` are the columns of the item itself, and `inner` those of the list within it.
    """

    def __init__(self, sheet: Sheet, table: TableSheet, gathered: Gathered, *, may_be_filtered: bool) -> None:
        self.sheet = sheet
        self.table = table
        self.gathered = gathered
        self.parsed = gathered.parsed
        self.shows_all = not (may_be_filtered and sheet.is_filtered())
        self.header, self.rows = read_header(sheet, Headings(table.columns))
        self.path = table.rows.path
        self.inner_path = table.inner.path if table.inner else None
        columns = self.header.columns
        self.own = {column: leaf for column, leaf in columns.items() if leaf.path[:-2] != self.inner_path}
        self.inner = {column: leaf for column, leaf in columns.items() if column not in self.own}
        self.items: dict[int, int] = {}  # by row
        self.count = self.inner_count = 0
        self.totals: list[tuple[BodyRow, int]] = []  # each with the number of items above it
        self._names = [""]

    def read(self) -> None:
        """Reads every row as an item, as more of the item above, or as a total to be checked later."""
        self.parsed.problems += self.header.problems
        self.parsed.warnings += self.header.warnings
        self.gathered.place(self.path, self.sheet.name)
        for row in body_rows(self.header, self.rows, self.parsed.warnings):
            self.parsed.problems += row.problems
            typed = {
                column: cell
                for column, cell in row.filled.items()
                if column in self.header.columns and not isinstance(cell, Merged)
            }
            if row.is_struck or not (typed or row.is_total):
                continue
            if row.is_total or any(self._marks_a_total(*each) for each in typed.items()):
                self.totals.append((row, self.count))
                continue
            self._refuse_hidden(row.number, typed)
            if len(typed) == 1 and says_none(*typed.values()):
                self.gathered.nothings[self.path] = []
            else:
                self._take(row)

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

    def _take(self, row: BodyRow) -> None:
        names = [text_of(row.filled.get(column)) for column in self.own]
        if not self._runs_on(row, names):
            self._start_item(row)
            self._names = names
        self.items[row.number] = self.count - 1
        if self.inner_path and not row.filled.keys().isdisjoint(self.inner):
            under = (*self.path, self.count - 1, *self.inner_path, self.inner_count)
            self.inner_count += 1
            for column, leaf in self.inner.items():
                self._place((*under, leaf.path[-1]), row.number, column)
                self.gathered.take(row.filled.get(column), replace(leaf, path=leaf.path[-1:]), under)

    def _runs_on(self, row: BodyRow, names: list[str]) -> bool:
        """Tells whether a row only adds to the inner list of the item above."""
        if not self.inner or not self.count:
            return False
        if len(self.own) == 1 and names == self._names:
            return True
        unnamed = all(isinstance(row.filled.get(column), Merged | None) for column in self.own)
        # Below a title, a row with no name may belong to either side, so it must be named.
        return unnamed and not row.after_a_title

    def _start_item(self, row: BodyRow) -> None:
        if self.count >= self.table.rows.most:
            raise refusal(_("takes at most {count:,}", count=self.table.rows.most), self.sheet.name)
        item = (*self.path, self.count)
        self.count += 1
        self.inner_count = 0
        self.parsed.places[item] = self.sheet.place(row.number)
        self.gathered.set(item, {})
        for column, leaf in self.own.items():
            self._place((*item, *leaf.path), row.number, column)
            summed = leaf.unit in SUMMED_UNITS or leaf.path == ("quantity",)
            self.gathered.take(row.filled.get(column), leaf, item, shareable=not summed)

    def check_totals(self) -> None:
        """Passes over each row of totals that is right, and refuses the others.

        It is called once every sheet is read, as a total may include a tax whose rate stands elsewhere.
        """
        if not self.totals:
            return
        model: Any = self.table.rows.model
        items = None
        if hasattr(model, "totals"):
            try:
                items = [model.model_validate(self.gathered.get((*self.path, n))) for n in range(self.count)]
            except ValidationError:
                return  # that row's own fault is reported
        for row, above in self.totals:
            column = next((column for column, cell in row.filled.items() if names_a_total(cell)), None)
            place = self.sheet.place(row.number, column)
            if cause := self._against_total(row, None if items is None else items[:above]):
                self.parsed.problems.append(Problem(cause, place))
            else:
                self.parsed.warnings.append(Problem(totals_passed_over(), place))

    def _against_total(self, row: BodyRow, items_above: list[Any] | None) -> Message | None:
        """Says why a row cannot be passed over as a total. `items_above` is None for items with no sums."""
        if items_above is None:
            if row.is_total:
                return None
            return _("looks like a total; delete the row, or give the item another name")
        model: Any = self.table.rows.model
        shown = self._yen_shown(row)
        adds_up = shown <= model.totals(items_above, self.gathered.tree)
        if adds_up and (shown or row.is_total):
            return None
        return _(
            "looks like a total, but is not the sum of the rows above. Correct or delete the row, "
            "or give the item another name"
        )

    def _yen_shown(self, row: BodyRow) -> set[int | None]:
        """Returns the amounts in a row. If one cannot be read it returns {None}, which matches no sum."""
        try:
            return {
                leaf.scalar.read(read_cell(row.filled[column], leaf))
                for column, leaf in self.own.items()
                if leaf.unit == "円" and column in row.filled and not is_dash(row.filled[column])
            }
        except BadValueError:
            return {None}

    def take_pictures(self) -> list[Picture]:
        """Gives each picture to the item that it lies beside, and returns the others."""
        beside: dict[int, list[Picture]] = {}
        for picture in self.sheet.pictures():
            beside.setdefault(picture.row, []).append(picture)
        unused = []
        for number, pictures in beside.items():
            in_order = sorted(pictures, key=lambda each: each.column)
            if fields := self._fields_for(number, in_order):
                for picture, leaf in zip(in_order, fields, strict=True):
                    self._take_picture(number, picture, leaf)
            else:
                unused += pictures
        return unused

    def _fields_for(self, number: int, pictures: list[Picture]) -> list[Leaf]:
        """Returns a free photograph field for each picture of a row, or none if there are too few."""
        if number not in self.items:
            return []
        item = (*self.path, self.items[number])
        free = [
            leaf
            for leaf in self.table.leaves
            if leaf.is_photograph and not self.gathered.get(item + leaf.path)
        ]
        columns = [picture.column for picture in pictures]
        each_has_own_column = len(set(columns)) == len(columns)
        if each_has_own_column and all(self.own.get(column) in free for column in columns):
            return [self.own[column] for column in columns]
        if len(pictures) > len(free):
            return []
        return free[-len(pictures) :]  # from left to right, and one alone shows the state now

    def _take_picture(self, number: int, picture: Picture, leaf: Leaf) -> None:
        location = (*self.path, self.items[number], *leaf.path)
        place = self.sheet.place(number, picture.column)
        self.parsed.pasted[place] = picture.read()
        self.gathered.set(location, place)
        self.gathered.place(location, f"{place} {leaf.label}")
        if not picture.within_row or self.own.get(picture.column) != leaf:
            cause = _("the picture was taken as {field} of row {row}", field=leaf.label, row=number)
            self.parsed.warnings.append(Problem(cause, place))
