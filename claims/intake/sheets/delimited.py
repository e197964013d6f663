"""Streams the lines of a text file, and the cells of CSV."""

import codecs
import csv
import io
from collections.abc import Callable, Iterator
from itertools import islice
from typing import IO

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.yamltext import line
from claims.intake.sheets.grid import GUARDED_STARTS, MAX_COLUMNS, MAX_ROWS, Row, Sheet, size_of, too_many
from claims.intake.text import MEGABYTE, encodings_for, too_large, unknown_encoding

MAX_CSV_BYTES = 4096 * MEGABYTE
MAX_LINE_BYTES = MEGABYTE


def _encoding(file: IO[bytes]) -> str:
    """Finds the encoding in which the whole file reads, and refuses too many or too long lines."""
    for encoding in encodings_for(file.read(2000)):
        file.seek(0)
        decoder = codecs.getincrementaldecoder(encoding)()
        unbroken = 0
        lines = 0
        try:
            while chunk := file.read(MEGABYTE):
                text = decoder.decode(chunk)
                unbroken = 0 if "\n" in text or "\r" in text else unbroken + len(chunk)
                lines += text.count("\n") or text.count("\r")
                if lines > MAX_ROWS:
                    raise refusal(too_many(_("rows"), MAX_ROWS))
                if unbroken >= MAX_LINE_BYTES:
                    raise refusal(_("has a line longer than {limit} MB", limit=MAX_LINE_BYTES // MEGABYTE))
            decoder.decode(b"", final=True)
        except UnicodeError:
            continue
        return encoding
    raise refusal(unknown_encoding())


def text_lines(file: IO[bytes]) -> Callable[[], Iterator[str]]:
    """Returns a function that yields the file's lines from the start, each time that it is called."""
    if size_of(file) > MAX_CSV_BYTES:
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
    """Returns a file of comma-, tab- or semicolon-separated values as a sheet with no name."""
    lines = text_lines(file)
    start = list(islice(lines(), 40))
    delimiter = max(",\t;", key=lambda each: sum(text.count(each) for text in start))

    def rows() -> Iterator[Row]:
        number = 0
        try:
            reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
            for number, cells in enumerate(reader, 1):
                if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
                    raise refusal(too_many(_("columns"), MAX_COLUMNS), line(number))
                yield number, [cell[1:] if cell[:2] in GUARDED_STARTS else cell for cell in cells]
        except csv.Error as error:
            cause = _("is not valid CSV from here on; check its quotation marks ({detail})", detail=error)
            raise refusal(cause, line(number + 1)) from None

    return Sheet("", rows)
