"""Streams one worksheet's rows."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from functools import cache, cached_property
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from claims.base.errors import Problem, refusal
from claims.base.messages import _
from claims.base.validation import shortened
from claims.intake.sheets.formats import GENERAL, NumberFormat
from claims.intake.sheets.grid import (
    MAX_COLUMNS,
    MAX_ROWS,
    STRUCK,
    Fault,
    Merged,
    Number,
    PartlyShown,
    Picture,
    Row,
    Sheet,
    too_many,
)
from claims.intake.sheets.xlsx.book import Book, Style, text_in, unescaped
from claims.intake.sheets.xlsx.drawings import Drawings, drawings_of, placed
from claims.intake.sheets.xlsx.package import damage_refused, is_on
from claims.intake.text import MEGABYTE

MAX_MERGED_CELLS = 2_000_000
# Below these, nothing can be seen.
TOO_LOW = 2  # points
TOO_NARROW = 0.3  # characters
PLAIN = Style()
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)["']""")
_RULE = re.compile(rb"""cfRule\s[^>]{0,300}?dxfId=["']([0-9]+)""")


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


class _Merge(NamedTuple):
    """A merged range, seen from its first row. Both ends are covered."""

    left: int
    right: int
    bottom: int


def _merges(references: Iterable[tuple[bytes, ...]]) -> dict[int, list[_Merge]]:
    """Returns the merged ranges by their first row, and refuses a sheet in which they cover too much."""
    merges: dict[int, list[_Merge]] = {}
    covered = 0
    for first, top, last, bottom in references:
        left = _column(first.decode())
        right = min(_column(last.decode()), MAX_COLUMNS - 1)
        covered += max(0, right - left + 1) * max(0, int(bottom) - int(top) + 1)
        if covered > MAX_MERGED_CELLS:
            raise refusal(too_many(_("merged cells"), MAX_MERGED_CELLS))
        if left <= right:
            merges.setdefault(int(top), []).append(_Merge(left, right, int(bottom)))
    return merges


def _cover(cells: list[Any], merge: _Merge, start: int, value: Any) -> None:
    """Fills a row's cells in a merged range, from the column `start`, with the range's value."""
    cells += [None] * (merge.right + 1 - len(cells))
    for column in range(start, merge.right + 1):
        cells[column] = None if value is None else Merged(value, sideways=column > merge.left)


class _Footer(NamedTuple):
    """What follows the cells in the file, and so takes a pass of its own."""

    merges: dict[int, list[_Merge]]  # by first row
    filtered: bool
    may_strike: bool


def _dated(serial: float, shape: NumberFormat, epoch: date) -> Any:
    if not shape.shows_date or not 1 <= serial < 2_000_000:
        return Fault(_("is shown as a time or a date. Set the cell's format to General, and type it again"))
    day = epoch + timedelta(int(serial + 1e-7))
    return day if shape.shows_whole_date else PartlyShown(day.year, day.month, day.day)


class Worksheet:
    """The reader behind one `sheet` of a workbook."""

    def __init__(self, book: Book, name: str, part: str, hidden: bool) -> None:
        self.book = book
        self.part = part
        self.sheet = Sheet(name, self.rows, hidden, self.pictures, self.unread, lambda: self._footer.filtered)
        # A formula that is filled down has its text in the first cell alone.
        self._formulas: dict[str | None, str] = {}
        self._heights: dict[int, float] = {}
        self._usual_height = 15.0
        self._shows_zeros = True

    @cached_property
    def _footer(self) -> _Footer:
        references = set()
        rules = set()
        filtered = False
        tail = b""
        with damage_refused(), self.book.package.open(self.part) as source:
            while chunk := source.read(MEGABYTE):
                text = tail + chunk
                references.update(_MERGE.findall(text))
                rules.update(_RULE.findall(text))
                filtered = filtered or b"filterColumn" in text
                tail = text[-400:]
            merges = _merges(references)
        return _Footer(merges, filtered, not rules.isdisjoint(self.book.striking_rules))

    @cached_property
    def _drawings(self) -> Drawings:
        with damage_refused():
            return drawings_of(self.book.package, self.part)

    def pictures(self) -> list[Picture]:
        """Lists the pictures by row. The rows must have been read first, for their heights."""
        return [
            placed(anchor, read, lambda row: self._heights.get(row, self._usual_height))
            for anchor, read in self._drawings.images
        ]

    def unread(self) -> list[Problem]:
        """Returns a warning for each text box, and for conditional formats that strike cells out."""
        found = [
            Problem(
                _("the text box {text} was not read", text=shortened(text)),
                self.sheet.place(anchor.top, anchor.left),
            )
            for anchor, text in self._drawings.texts
        ]
        if self._footer.may_strike:
            cause = _("has a conditional format that strikes cells out. Such cells were read all the same")
            found.append(Problem(cause, self.sheet.name))
        return found

    def _read_head(self, root: Element) -> None:
        self._shows_zeros = all(
            is_on(view.get("showZeros", "1")) for view in root.iterfind("{*}sheetViews/*")
        )
        for each in root.iterfind("{*}sheetFormatPr"):
            self._usual_height = float(each.get("defaultRowHeight", self._usual_height))
        self.sheet.hidden_columns = {
            column
            for each in root.iterfind("{*}cols/*")
            if is_on(each.get("hidden")) or float(each.get("width", 1)) < TOO_NARROW
            for column in range(
                max(0, int(each.attrib["min"]) - 1), min(int(each.attrib["max"]), MAX_COLUMNS)
            )
        }

    def _content(self, cell: Element, shape: NumberFormat) -> Any:
        """Returns a cell as text, a truth value, a date, a Number or a Fault, or None if it is empty."""
        text = formula = None
        for child in cell:
            if (tag := child.tag[-2:]) == "}v":
                text = text or child.text
            elif tag == "}f":
                formula = child.text or self._formulas.get(child.get("si"), "")
                if child.text and "si" in child.attrib:
                    self._formulas[child.get("si")] = formula
            elif tag == "is":
                return shape.around(text_in(child))
        kind = cell.get("t", "n")
        if text is None:
            if formula is None or kind in ("str", "s"):
                return None  # a formula may give ""
            return Fault(_("is a formula with no saved value; open the file in Excel and save it again"))
        if kind == "s":
            return shape.around(self.book.texts[int(text)])
        if kind == "n":
            return self._number(text, shape, formula)
        if kind == "d":
            return _dated((date.fromisoformat(text[:10]) - self.book.epoch).days, shape, self.book.epoch)
        if kind == "e" and "vm" in cell.attrib:
            return Fault(_("holds a picture inside the cell. In Excel, choose Place over Cells for it"))
        if kind == "e":
            return Fault(_("holds the error {error}", error=text))
        return is_on(text) if kind == "b" else shape.around(unescaped(text))

    def _number(self, text: str, shape: NumberFormat, formula: str | None) -> Any:
        value = float(text)
        if shape.is_calendar:
            return _dated(value, shape, self.book.epoch)
        if not (value or self._shows_zeros):
            return Number(0, "#")
        if shape is GENERAL and not formula:
            is_shown_as_stored = len(text) < 12 and not text.endswith(".0") and "E" not in text.upper()
            if is_shown_as_stored:
                return text
        return Number(value, shape.code, formula or "")

    def _cells(self, row: Element, number: int) -> list[Any]:
        cells: list[Any] = []
        column = -1
        styles = self.book.styles
        for cell in row:
            reference = cell.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            if not len(cell):
                continue  # only formatted
            style = styles.get(cell.get("s", "0"), PLAIN)
            content = self._content(cell, style.format)
            if content is None or (type(content) is str and not content.strip()):
                continue
            if column >= MAX_COLUMNS:
                raise refusal(too_many(_("columns"), MAX_COLUMNS), self.sheet.place(number, column))
            if column >= len(cells):
                cells += [None] * (column + 1 - len(cells))
            cells[column] = STRUCK if style.struck else content
        for line in self._drawings.lines:
            # A line that ends on a row's upper edge does not enter the row.
            last_row = line.bottom if line.below else line.bottom - 1
            if line.top <= number <= last_row:
                crossed = slice(line.left, line.right + 1)
                cells[crossed] = [None if each is None else STRUCK for each in cells[crossed]]
        return cells

    def _unmerged(self) -> Iterator[Row]:
        """Yields the rows as the file stores them, and notes which are hidden."""
        number = count = 0
        for root, rows in self.book.package.streamed(self.part, "{*}sheetData"):
            if not count:
                self._read_head(root)
            for row in rows:
                count = count + 1
                number = int(row.get("r") or number + 1)
                if max(count, number) > MAX_ROWS:
                    raise refusal(too_many(_("rows"), MAX_ROWS), self.sheet.name)
                height = 0 if is_on(row.get("hidden")) else float(row.get("ht") or self._usual_height)
                if height < TOO_LOW and (row.get("ht") or row.get("hidden")):
                    self.sheet.hidden_rows.add(number)
                if self._drawings.images:
                    self._heights[number] = height
                yield number, self._cells(row, number)

    def rows(self) -> Iterator[Row]:
        """Yields the rows, with each cell that a merged range covers filled in as Merged."""
        merges = self._footer.merges
        open_ranges: list[tuple[_Merge, Any]] = []
        with damage_refused():
            for number, cells in self._unmerged():
                starting = [
                    (merge, cells[merge.left] if merge.left < len(cells) else None)
                    for merge in merges.get(number, ())
                ]
                open_ranges = [(merge, value) for merge, value in open_ranges if merge.bottom >= number]
                for merge, value in open_ranges:
                    _cover(cells, merge, merge.left, value)
                for merge, value in starting:
                    _cover(cells, merge, merge.left + 1, value)
                open_ranges += starting
                yield number, cells
