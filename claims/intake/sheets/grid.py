"""Streams the cells of a workbook or CSV file, within stated limits."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cache, partial
from itertools import islice
from typing import IO, Any

from claims.errors import InputError, refusal
from claims.intake.text import MEGABYTE, encodings_for, too_large, unknown_encoding
from claims.messages import Message, _
from claims.yamltext import line

MAX_WORKBOOK_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 1024 * MEGABYTE
MAX_LOADED_BYTES = 200 * MEGABYTE  # the parts other than sheets, which are read whole
MAX_CSV_BYTES = 4096 * MEGABYTE
MAX_LINE_BYTES = MEGABYTE
MAX_ROWS = 5_000_000
MAX_COLUMNS = 1000
MAX_SHEETS = 200
MAX_MERGED_CELLS = 2_000_000

_MERGE = re.compile(rb'<(?:\w+:)?mergeCell\s+ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')


@dataclass(frozen=True)
class Number:
    """A numeric cell, whose format says how it was typed and shown."""

    value: int | float
    format: str
    epoch: datetime
    formula: str | None = None


@dataclass(frozen=True)
class Fault:
    """A cell that cannot be read. It matters only where its value is wanted."""

    cause: Message


@dataclass(frozen=True)
class Merged:
    """A cell covered by a merged range, with the range's value."""

    value: Any
    sideways: bool


Row = tuple[int, list[Any]]  # its number from 1, and its cells


@dataclass(frozen=True)
class Sheet:
    name: str  # empty for CSV
    rows: Callable[[], Iterator[Row]]

    def place(self, row: int, column: int | None = None) -> str:
        cell = line(row) if column is None else f"{column_letters(column)}{row}"
        return f"{self.name}!{cell}" if self.name else cell


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _too_many(what: Message, limit: int) -> Message:
    return _("has more than {limit:,} {what}", limit=limit, what=what)


def _size(file: IO[bytes]) -> int:
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    return size


def _encoding(file: IO[bytes]) -> str:
    for encoding in encodings_for(file.read(2000)):
        file.seek(0)
        decoder, unbroken, lines = codecs.getincrementaldecoder(encoding)(), 0, 0
        try:
            while chunk := file.read(MEGABYTE):
                text = decoder.decode(chunk)
                unbroken = 0 if "\n" in text or "\r" in text else unbroken + len(chunk)
                lines += text.count("\n") or text.count("\r")
                if lines > MAX_ROWS:
                    raise refusal(_too_many(_("rows"), MAX_ROWS))
                if unbroken >= MAX_LINE_BYTES:
                    raise refusal(_("has a line longer than {limit} MB", limit=MAX_LINE_BYTES // MEGABYTE))
            decoder.decode(b"", final=True)
        except UnicodeError:
            continue
        return encoding
    raise refusal(unknown_encoding())


def text_lines(file: IO[bytes]) -> Callable[[], Iterator[str]]:
    if _size(file) > MAX_CSV_BYTES:
        raise refusal(too_large(MAX_CSV_BYTES))
    encoding = _encoding(file)

    def lines() -> Iterator[str]:
        file.seek(0)
        text = io.TextIOWrapper(file, encoding, newline="")
        try:
            while each := text.readline():
                yield each.rstrip("\x1a")
        finally:
            if not file.closed:
                text.detach()

    return lines


def csv_sheet(file: IO[bytes]) -> Sheet:
    lines = text_lines(file)
    start = list(islice(lines(), 40))
    delimiter = max(",\t;", key=lambda each: sum(text.count(each) for text in start))

    def rows() -> Iterator[Row]:
        number = 0
        try:
            for number, cells in enumerate(
                csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True), 1
            ):
                if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
                    raise refusal(_too_many(_("columns"), MAX_COLUMNS), line(number))
                # Undoes the apostrophe that keeps a spreadsheet from running text as a formula.
                yield (
                    number,
                    [cell[1:] if cell[:1] == "'" and cell[1:2] in tuple("=+-@'") else cell for cell in cells],
                )
        except csv.Error as error:
            cause = _("is not valid CSV from here on; check its quotation marks ({detail})", detail=error)
            raise refusal(cause, line(number + 1)) from None

    return Sheet("", rows)


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of features that it does not need to keep
            yield
    except InputError:
        raise
    except Exception:  # a damaged file makes openpyxl raise almost anything
        raise refusal(_("is not a readable workbook; save it as .xlsx, without a password")) from None


def _merges(archive: zipfile.ZipFile, part: str) -> dict[int, list[tuple[int, int, int]]]:
    """The merged ranges by first row. They follow the cells, so they take a pass of their own."""
    from openpyxl.utils.cell import range_boundaries

    references, tail = set(), b""
    with archive.open(part) as source:
        while chunk := source.read(MEGABYTE):
            text = tail + chunk
            if b"mergeCell" in text:
                references.update(_MERGE.findall(text))
            tail = text[-100:]
    merges: dict[int, list[tuple[int, int, int]]] = {}
    covered = 0
    for reference in references:
        left, top, right, bottom = (end or 1 for end in range_boundaries(reference.decode()))
        right = min(right, MAX_COLUMNS)
        covered += max(0, right - left + 1) * (bottom - top + 1)
        if covered > MAX_MERGED_CELLS:
            raise refusal(_too_many(_("merged cells"), MAX_MERGED_CELLS))
        if left <= right:
            merges.setdefault(top, []).append((left - 1, right - 1, bottom))
    return merges


def _content(cell: dict[str, Any], format_of: Callable[[int], str], epoch: datetime) -> Any:
    value = cell["value"]
    if value is None:
        if cell["data_type"] in ("str", "s"):
            return None  # a formula that gives ""
        return Fault(_("is a formula with no saved value; open the file in Excel and save it again"))
    if cell["data_type"] == "e":
        return Fault(_("holds the error {error}", error=value))
    if type(value) is str:
        return value.replace("_x000D_", "")  # how Excel stores the CR of pasted text
    if type(value) in (int, float):
        return Number(value, format_of(cell["style_id"]), epoch, cell["formula"])
    return value


class _Workbook:
    def __init__(self, file: IO[bytes]) -> None:
        from openpyxl import load_workbook

        self.archive = zipfile.ZipFile(file)
        parts = self.archive.infolist()
        if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            raise refusal(
                _("unpacks to more than the limit of {limit} MB", limit=MAX_UNPACKED_BYTES // MEGABYTE)
            )
        loaded = [part for part in parts if not part.filename.startswith(("xl/worksheets/", "xl/media/"))]
        if sum(part.file_size for part in loaded) > MAX_LOADED_BYTES:
            raise refusal(
                _("unpacks to more than the limit of {limit} MB", limit=MAX_LOADED_BYTES // MEGABYTE)
            )
        self.values: Any = load_workbook(file, read_only=True, data_only=True, keep_links=False)
        self.merges = cache(partial(_merges, self.archive))
        if len(self.values.worksheets) > MAX_SHEETS:
            raise refusal(_too_many(_("sheets"), MAX_SHEETS))

    def _unmerged(self, sheet: Any) -> Iterator[Row]:
        from openpyxl.cell.read_only import ReadOnlyCell

        from claims.intake.sheets.sparse import filled_rows

        @cache
        def format_of(style: int) -> str:
            return str(ReadOnlyCell(sheet, 1, 1, None, style_id=style).number_format)

        with self.archive.open(sheet._worksheet_path) as source:
            for count, (number, filled) in enumerate(filled_rows(source, sheet), 1):
                if max(count, number) > MAX_ROWS:
                    raise refusal(_too_many(_("rows"), MAX_ROWS), sheet.title)
                width = max((cell["column"] for cell in filled), default=0)
                if width > MAX_COLUMNS:
                    place = f"{sheet.title}!{column_letters(width - 1)}{number}"
                    raise refusal(_too_many(_("columns"), MAX_COLUMNS), place)
                cells = [None] * width
                for cell in filled:
                    cells[cell["column"] - 1] = _content(cell, format_of, self.values.epoch)
                yield number, cells

    def rows(self, index: int) -> Iterator[Row]:
        sheet = self.values.worksheets[index]
        with _damage_refused():
            merges, source = self.merges(sheet._worksheet_path), self._unmerged(sheet)
        open_ranges: list[tuple[int, int, int, Any]] = []
        while True:
            with _damage_refused():
                row = next(source, None)
            if row is None:
                return
            number, cells = row
            starting = [
                (left, right, bottom, cells[left] if left < len(cells) else None)
                for left, right, bottom in merges.get(number, ())
            ]
            open_ranges = [each for each in open_ranges if each[2] >= number]
            for first_row, ranges in ((False, open_ranges), (True, starting)):
                for left, right, _bottom, value in ranges:
                    cells += [None] * (right + 1 - len(cells))
                    for column in range(left + first_row, right + 1):
                        cells[column] = None if value is None else Merged(value, column > left)
            open_ranges += starting
            yield number, cells


def workbook_sheets(file: IO[bytes]) -> list[Sheet]:
    if _size(file) > MAX_WORKBOOK_BYTES:
        raise refusal(too_large(MAX_WORKBOOK_BYTES))
    with _damage_refused():
        book = _Workbook(file)
    return [
        Sheet(sheet.title, partial(book.rows, index)) for index, sheet in enumerate(book.values.worksheets)
    ]
