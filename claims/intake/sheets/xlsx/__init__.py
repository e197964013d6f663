"""Reads .xlsx as Excel shows it.

openpyxl, which writes our workbooks, cannot: it gives a formula or its value but not both, drops what is
hidden or struck out when it streams, does not know the Japanese date formats, and refuses Strict Open XML.

- `package` opens the zip and its XML safely, and `book` reads what the sheets share.
- `worksheet` streams one sheet's rows, and `drawings` finds what lies over them.
"""

from typing import IO

from claims.base.errors import refusal
from claims.base.messages import _
from claims.intake.sheets.grid import Sheet, size_of, too_many
from claims.intake.sheets.xlsx.book import Book
from claims.intake.sheets.xlsx.package import Package, damage_refused
from claims.intake.sheets.xlsx.worksheet import Worksheet
from claims.intake.text import MEGABYTE, too_large

MAX_WORKBOOK_BYTES = 100 * MEGABYTE
MAX_SHEETS = 200


def workbook_sheets(file: IO[bytes]) -> list[Sheet]:
    """Returns a workbook's sheets. Their rows are read later, so the file must stay open."""
    if size_of(file) > MAX_WORKBOOK_BYTES:
        raise refusal(too_large(MAX_WORKBOOK_BYTES))
    with damage_refused():
        book = Book(Package(file))
    if len(book.sheets) > MAX_SHEETS:
        raise refusal(too_many(_("sheets"), MAX_SHEETS))
    return [Worksheet(book, each.name, each.part, each.hidden).sheet for each in book.sheets]
