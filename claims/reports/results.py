"""Results as a spreadsheet: a list with totals, and the cost statements."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from openpyxl.cell import WriteOnlyCell
from openpyxl.workbook import Workbook

from claims.base.errors import refusal
from claims.base.validation import not_one_of
from claims.documents import blocks
from claims.documents.form import Form, form_named
from claims.intake.sheets import style
from claims.intake.sheets.grid import column_letters
from claims.kinds import WORKS_CLAIM
from claims.kinds.view import query_text
from claims.records.record import Record
from claims.records.rendering import view_of

SUFFIXES = (".xlsx", ".csv")
MOST_SHEET_ROWS = 1_000_000
AMOUNTS = ("total_yen", "tax_yen", "deduction_yen", "grant_yen")
AMOUNT_COLUMNS = range(7, 7 + len(AMOUNTS))  # where the list of results has them


class Strong(list[Any]):
    """A row of headings or totals."""


class Caption(list[Any]):
    """A row of text outside any table."""


class Sheet(NamedTuple):
    """A worksheet to write. Its rows are streamed, so they may be many."""

    name: str
    widths: Sequence[float]
    rows: Iterable[list[Any]]


def table_sheet(form: Form, name: str, rows: Iterable[list[Any]]) -> Sheet:
    """Returns one of a form's printed tables as a worksheet, with its headings above the rows."""
    columns = form.tables[name]
    headings = Strong(column.heading for column in columns)
    return Sheet(form.say(name), [9 * column.width for column in columns], [headings, *rows])


def block_rows(document: Iterable[blocks.Block]) -> Iterator[list[Any]]:
    """Yields a document's text and tables as rows, with its amounts as numbers."""

    def cells(cell: str | blocks.Cell) -> list[Any]:
        if isinstance(cell, str):
            return [cell or None]
        return [*[None] * (cell.span - 1), cell.text if cell.number is None else cell.number]

    for block in document:
        if isinstance(block, blocks.Title | blocks.Heading | blocks.Paragraph):
            yield Caption([block.text])
        elif isinstance(block, blocks.Fields):
            for label, value in block.rows:
                one_line_label = label.replace("\n", " ")
                for text in f"{one_line_label}　{cells(value)[0]}".splitlines():
                    yield Caption([text])
        elif isinstance(block, blocks.Table):
            yield Strong(column.heading for column in block.columns)
            for row in block.rows:
                values = [value for cell in row for value in cells(cell)]
                yield Strong(values) if isinstance(row[0], blocks.Cell) and row[0].strong else values
            yield Caption()


def _line_count(row: list[Any], widths: Sequence[float]) -> int:
    """Estimates the lines of a row's tallest cell. Not every program makes room for wrapped text."""
    most = 1
    for text, width in zip(row, widths, strict=False):
        if isinstance(text, str):
            wrapped = int(style.width_of(text) // (width + 1)) + 1
            most = max(most, wrapped + text.count("\n"))
    return most


def _cell(sheet: Any, value: Any, row: type, styles: dict[object, Any]) -> Any:
    """Returns a styled cell. Each style is made once, as openpyxl takes longer to find one than to write."""
    cell: Any = WriteOnlyCell(sheet, value)
    is_text = isinstance(value, str)
    key = row, type(value), is_text and value.startswith(style.FORMULA_STARTS)
    if key not in styles:
        font = style.BOLD if row is Strong else style.BODY
        fill = style.HEADING_FILL if row is Strong else None
        style.put(cell, value, font, fill, boxed=row is not Caption)
        if type(value) is int:
            cell.number_format = style.YEN_FORMAT
        styles[key] = cell._style  # noqa: SLF001
    cell._style = styles[key]  # noqa: SLF001
    if is_text:
        cell.data_type = "s"  # never a formula or an error value
    return cell


def _new_sheet(book: Workbook, name: str, widths: Sequence[float], first_row: list[Any]) -> Any:
    """Adds a worksheet. Its first row stays in view if it has a heading for each column."""
    sheet = book.create_sheet(name)
    for column, width in enumerate(widths):
        sheet.column_dimensions[column_letters(column)].width = width
    style.fit_to_page(sheet, landscape=sum(widths) > 130)
    has_headings = isinstance(first_row, Strong) and len(first_row) == len(widths)
    sheet.freeze_panes = "A2" if has_headings else None
    return sheet


def workbook_of(sheets: Iterable[Sheet]) -> bytes:
    """Writes a workbook. A sheet with no rows is left out, and one with too many goes on in another."""
    book = Workbook(write_only=True)
    book.properties.creator = "claims"
    styles: dict[object, Any] = {}
    for name, widths, rows in sheets:
        for number, row in enumerate(rows):
            part, index = divmod(number, MOST_SHEET_ROWS)
            if index == 0:
                sheet = _new_sheet(book, f"{name} {part + 1}" if part else name, widths, row)
            if not isinstance(row, Caption) and (lines := _line_count(row, widths)) > 1:
                sheet.row_dimensions[index + 1].height = style.LINE_HEIGHT * lines
            sheet.append([_cell(sheet, value, type(row), styles) for value in row])
    return style.saved(book)


class Results:
    """Gathers records one by one, keeping only what the spreadsheet shows."""

    def __init__(self, path: Path) -> None:
        if path.suffix.lower() not in SUFFIXES:
            raise refusal(not_one_of(path.suffix, SUFFIXES), file=path)
        self.path = path
        self.form = form_named("results")
        self.rows: dict[str, list[Any]] = {}
        self.statements: list[list[Any]] = []

    def add(self, record: Record) -> None:
        """Adds a record's row, and its cost statement if it is a payable claim. A repeat is ignored."""
        if record.sha256 in self.rows:
            return
        summary = record.summary
        result = record.result
        self.rows[record.sha256] = [
            record.id,
            form_named(record.kind).listed_as,
            summary.name,
            summary.address,
            date.fromisoformat(record.case["decision_date"]),
            self.form.say(summary.status),
            summary.outcome,
            *(result.get(key) for key in AMOUNTS),
            "、".join(point["title"]["ja"] for point in result.get("open", ())) or None,
            record.sha256[:16],
            "\n".join(query_text(query) for query in record.queries) or None,
        ]
        if record.kind == WORKS_CLAIM and result["status"] == "payable":
            self.statements.append(Strong([record.id, summary.name]))
            self.statements += block_rows(view_of(record).section("document.costs.statement"))

    def _listed(self) -> Iterator[list[Any]]:
        """Yields the list: its headings, a row for each record, and the totals."""
        yield Strong(column.heading for column in self.form.tables["list"])
        yield from self.rows.values()
        sums = [sum(row[column] or 0 for row in self.rows.values()) for column in AMOUNT_COLUMNS]
        yield Strong(
            [
                self.form.say("total"),
                self.form.say("count", count=len(self.rows)),
                *[None] * 5,
                *sums,
                *[None] * 3,
            ]
        )

    def _widths(self, table: str) -> list[float]:
        return [column.width for column in self.form.tables[table]]

    def files(self) -> dict[Path, bytes]:
        """Returns the files to write. CSV has no second sheet, so the statements go in a file beside it."""
        say = self.form.say
        if self.path.suffix.lower() == ".xlsx":
            sheets = [
                Sheet(say("list"), self._widths("list"), self._listed()),
                Sheet(say("statements"), self._widths("statement"), self.statements),
            ]
            return {self.path: workbook_of(sheets)}
        files = {self.path: style.csv_bytes(self._listed())}
        if self.statements:
            files[self.path.with_stem(f"{self.path.stem}-{say('statements')}")] = style.csv_bytes(
                self.statements
            )
        return files
