"""How our workbooks look, and how text stays text in a spreadsheet."""

import csv
import io
import unicodedata
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

FONT = "游ゴシック"
BODY, BOLD, TITLE = (
    Font(name=FONT, size=10),
    Font(name=FONT, size=10, bold=True),
    Font(name=FONT, size=13, bold=True),
)
LINK = Font(name=FONT, size=10, color="1F4E8C", underline="single")
HINT = Font(name=FONT, size=9, color="595959")
HEADING_FILL, REQUIRED_FILL = PatternFill("solid", fgColor="E4E9F0"), PatternFill("solid", fgColor="FCE9C8")
FIXED_FILL = PatternFill("solid", fgColor="D9D9D9")
_RULE = Side("thin", color="B7BEC8")
BOX = Border(_RULE, _RULE, _RULE, _RULE)
WRAPPED, CENTRED = Alignment(vertical="center", wrap_text=True), Alignment("center", "center", wrap_text=True)
DATE_FORMAT, TEXT_FORMAT, YEN_FORMAT = "yyyy/m/d", "@", '#,##0;"△"#,##0'
LINE_HEIGHT = 17  # points
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def width_of(text: object) -> int:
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
    cell.value = value
    if isinstance(value, str):
        cell.data_type = "s"  # never a formula or an error value
        cell.quotePrefix = value.startswith(FORMULA_STARTS)
    elif isinstance(value, date):
        cell.number_format = DATE_FORMAT
    cell.font = font
    if boxed:
        cell.border, cell.alignment = BOX, WRAPPED
    if fill:
        cell.fill = fill
    return cell


def new_workbook() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "claims"
    return book


def fit_to_page(sheet: Any, *, landscape: bool, pages_across: int = 1) -> None:
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.paperSize, sheet.page_setup.orientation = 9, "landscape" if landscape else "portrait"
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = pages_across, 0
    sheet.page_margins.left = sheet.page_margins.right = 0.5
    sheet.sheet_view.showGridLines = False


def saved(book: Workbook) -> bytes:
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _inert(value: Any) -> Any:
    if isinstance(value, str) and (
        value.startswith(FORMULA_STARTS) or value[:2] in ("'=", "'+", "'-", "'@", "''")
    ):
        return f"'{value}"
    return value


def csv_bytes(rows: Iterable[Sequence[Any]]) -> bytes:
    """With a byte-order mark, by which Japanese Excel knows that it is UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_inert, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")
