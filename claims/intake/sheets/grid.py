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
from functools import partial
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
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


@dataclass(frozen=True)
class Number:
    """A numeric cell, whose format says how it was typed and shown."""

    value: int | float
    format: str
    epoch: datetime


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
        decoder, unbroken = codecs.getincrementaldecoder(encoding)(), 0
        try:
            while chunk := file.read(MEGABYTE):
                text = decoder.decode(chunk)
                unbroken = 0 if "\n" in text or "\r" in text else unbroken + len(chunk)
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
                yield each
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
                if number > MAX_ROWS:
                    raise refusal(_too_many(_("rows"), MAX_ROWS))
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


def _scan(archive: zipfile.ZipFile, part: str) -> tuple[dict[int, list[tuple[int, int, int]]], bool]:
    """The merged ranges by first row, and whether there are formulas. Streaming readers give neither."""
    from openpyxl.utils.cell import range_boundaries

    references, formulas, tail = set(), False, b""
    with archive.open(part) as source:
        while chunk := source.read(MEGABYTE):
            text = tail + chunk
            if b"mergeCell" in text:
                references.update(_MERGE.findall(text))
            formulas = formulas or bool(_FORMULA.search(text))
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
    return merges, formulas


def _content(cell: Any, written: Any, epoch: datetime) -> Any:
    value = cell.value
    if value is None:
        if written is not None and written.data_type == "f" and cell.data_type not in ("str", "s"):
            return Fault(_("is a formula with no saved value; open the file in Excel and save it again"))
        return None
    if cell.data_type == "e":
        return Fault(_("holds the error {error}", error=value))
    return Number(value, cell.number_format, epoch) if type(value) in (int, float) else value


class _Workbook:
    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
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
        self.values = self._open(data_only=True)
        self.formulas: Any = None
        if len(self.values.worksheets) > MAX_SHEETS:
            raise refusal(_too_many(_("sheets"), MAX_SHEETS))

    def _open(self, *, data_only: bool) -> Any:
        from openpyxl import load_workbook

        book = load_workbook(self.file, read_only=True, data_only=data_only, keep_links=False)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # many programs write a wrong size, which would cut rows off
        return book

    def rows(self, index: int) -> Iterator[Row]:
        sheet = self.values.worksheets[index]
        with _damage_refused():
            merges, has_formulas = _scan(self.archive, sheet._worksheet_path)
            if has_formulas and self.formulas is None:
                self.formulas = self._open(data_only=False)
            source, twin = (
                sheet.iter_rows(),
                self.formulas.worksheets[index].iter_rows() if has_formulas else None,
            )
        open_ranges: list[tuple[int, int, int, Any]] = []
        for number in range(1, MAX_ROWS):
            with _damage_refused():
                row = next(source, None)
                if row is None:
                    return
                written = next(twin) if twin else [None] * len(row)
                cells = [_content(*pair, self.values.epoch) for pair in zip(row, written, strict=True)]
            if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
                raise refusal(_too_many(_("columns"), MAX_COLUMNS), f"{sheet.title}!{line(number)}")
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
            yield number, cells[:MAX_COLUMNS]
        raise refusal(_too_many(_("rows"), MAX_ROWS), sheet.title)


def workbook_sheets(file: IO[bytes]) -> list[Sheet]:
    if _size(file) > MAX_WORKBOOK_BYTES:
        raise refusal(too_large(MAX_WORKBOOK_BYTES))
    with _damage_refused():
        book = _Workbook(file)
    return [
        Sheet(sheet.title, partial(book.rows, index)) for index, sheet in enumerate(book.values.worksheets)
    ]
