"""How our workbooks look, and how text stays text in a spreadsheet."""

import csv
import io
import unicodedata
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from claims.intake.sheets.grid import GUARDED_STARTS

FONT = "游ゴシック"
BODY = Font(name=FONT, size=10)
BOLD = Font(name=FONT, size=10, bold=True)
TITLE = Font(name=FONT, size=13, bold=True)
LINK = Font(name=FONT, size=10, color="1F4E8C", underline="single")
HINT = Font(name=FONT, size=9, color="595959")
HEADING_FILL = PatternFill("solid", fgColor="E4E9F0")
REQUIRED_FILL = PatternFill("solid", fgColor="FCE9C8")
FIXED_FILL = PatternFill("solid", fgColor="D9D9D9")
_RULE = Side("thin", color="B7BEC8")
BOX = Border(_RULE, _RULE, _RULE, _RULE)
WRAPPED = Alignment(vertical="center", wrap_text=True)
CENTRED = Alignment("center", "center", wrap_text=True)
DATE_FORMAT = "yyyy/m/d"
TEXT_FORMAT = "@"
YEN_FORMAT = '#,##0;"△"#,##0'
LINE_HEIGHT = 17  # points
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def width_of(text: object) -> int:
    """Returns the width of a text's longest line in half-width characters."""
    return max(
        (
            sum(2 if unicodedata.east_asian_width(c) in "WFA" else 1 for c in line)
            for line in str(text or "").splitlines()
        ),
        default=0,
    )


def put(
    cell: Any, value: Any, font: Font = BODY, fill: PatternFill | None = None, *, boxed: bool = True
) -> Any:
    """Sets a cell's value and look, and returns the cell. Text is never taken as a formula."""
    cell.value = value
    if isinstance(value, str):
        cell.data_type = "s"  # never a formula or an error value
        cell.quotePrefix = value.startswith(FORMULA_STARTS)
    elif isinstance(value, date):
        cell.number_format = DATE_FORMAT
    cell.font = font
    if boxed:
        cell.border = BOX
        cell.alignment = WRAPPED
    if fill:
        cell.fill = fill
    return cell


def new_workbook() -> Workbook:
    """Returns a workbook with no sheets."""
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "claims"
    return book


def fit_to_page(sheet: Any, *, landscape: bool, pages_across: int = 1) -> None:
    """Sets a sheet to print on A4, `pages_across` wide and as long as it needs."""
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.paperSize = 9
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.page_setup.fitToWidth = pages_across
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins.left = sheet.page_margins.right = 0.5
    sheet.sheet_view.showGridLines = False


def saved(book: Workbook) -> bytes:
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _inert(value: Any) -> Any:
    """Puts an apostrophe before text that a spreadsheet would run, or from which reading would strip one."""
    if isinstance(value, str) and (value.startswith(FORMULA_STARTS) or value[:2] in GUARDED_STARTS):
        return f"'{value}"
    return value


def csv_bytes(rows: Iterable[Sequence[Any]]) -> bytes:
    """Returns rows as CSV with a byte-order mark, by which Japanese Excel knows that it is UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_inert, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")
