"""Results as a spreadsheet: a list with totals, and the cost statements."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from openpyxl.cell import WriteOnlyCell
from openpyxl.workbook import Workbook

from claims.base.errors import refusal
from claims.base.validation import not_one_of
from claims.documents import blocks
from claims.documents.form import form_named
from claims.intake.sheets import style
from claims.intake.sheets.grid import column_letters
from claims.kinds import WORKS_CLAIM
from claims.kinds.view import query_text
from claims.records.record import Record
from claims.records.rendering import view_of

SUFFIXES = (".xlsx", ".csv")
MOST_SHEET_ROWS = 1_000_000


class Strong(list[Any]):
    """A row of headings or totals."""


class Caption(list[Any]):
    """A row of text outside any table."""


def block_rows(document: Iterable[blocks.Block]) -> Iterator[list[Any]]:
    """A document's text and tables as rows, with its amounts as numbers."""

    def cells(cell: str | blocks.Cell) -> list[Any]:
        if isinstance(cell, str):
            return [cell or None]
        return [*[None] * (cell.span - 1), cell.text if cell.number is None else cell.number]

    for block in document:
        if isinstance(block, blocks.Title | blocks.Heading | blocks.Paragraph):
            yield Caption([block.text])
        elif isinstance(block, blocks.Fields):
            for label, value in block.rows:
                yield from (
                    Caption([text])
                    for text in f"{label.replace(chr(10), ' ')}　{cells(value)[0]}".splitlines()
                )
        elif isinstance(block, blocks.Table):
            yield Strong(column.heading for column in block.columns)
            for row in block.rows:
                values = [value for cell in row for value in cells(cell)]
                yield Strong(values) if isinstance(row[0], blocks.Cell) and row[0].strong else values
            yield Caption()


def _lines(row: list[Any], widths: Sequence[float]) -> int:
    """Not every program makes a row tall enough for its wrapped text."""
    texts = ((text, width) for text, width in zip(row, widths, strict=False) if isinstance(text, str))
    return max(
        (int(style.width_of(text) // (width + 1)) + 1 + text.count("\n") for text, width in texts), default=1
    )


def _cell(sheet: Any, value: Any, row: type, styles: dict[object, Any]) -> Any:
    """Each look is made once: openpyxl's search for a style takes longer than writing the cell."""
    cell: Any = WriteOnlyCell(sheet, value)
    is_text = isinstance(value, str)
    key = row, type(value), is_text and value.startswith(style.FORMULA_STARTS)
    if key not in styles:
        font, fill = (style.BOLD, style.HEADING_FILL) if row is Strong else (style.BODY, None)
        style.put(cell, value, font, fill, boxed=row is not Caption)
        if type(value) is int:
            cell.number_format = style.YEN_FORMAT
        styles[key] = cell._style  # noqa: SLF001
    cell._style = styles[key]  # noqa: SLF001
    if is_text:
        cell.data_type = "s"  # never a formula or an error value
    return cell


def workbook_of(sheets: Iterable[tuple[str, Sequence[float], Iterable[list[Any]]]]) -> bytes:
    """Each sheet is a name, column widths and rows. Rows are streamed, so they may be many."""
    book = Workbook(write_only=True)
    book.properties.creator = "claims"
    styles: dict[object, Any] = {}
    for name, widths, rows in sheets:
        for number, row in enumerate(rows):
            if number % MOST_SHEET_ROWS == 0:
                sheet = book.create_sheet(name + (f" {number // MOST_SHEET_ROWS + 1}" if number else ""))
                for column, width in enumerate(widths):
                    sheet.column_dimensions[column_letters(column)].width = width
                style.fit_to_page(sheet, landscape=sum(widths) > 130)
                sheet.freeze_panes = "A2" if isinstance(row, Strong) and len(row) == len(widths) else None
            if not isinstance(row, Caption) and (lines := _lines(row, widths)) > 1:
                sheet.row_dimensions[number % MOST_SHEET_ROWS + 1].height = style.LINE_HEIGHT * lines
            sheet.append([_cell(sheet, value, type(row), styles) for value in row])
    return style.saved(book)


class Results:
    """Gathers records one by one, keeping only what the spreadsheet shows."""

    def __init__(self, path: Path) -> None:
        if path.suffix.lower() not in SUFFIXES:
            raise refusal(not_one_of(path.suffix, SUFFIXES), file=path)
        self.path, self.form = path, form_named("results")
        self.rows: dict[str, list[Any]] = {}
        self.statements: list[list[Any]] = []

    def add(self, record: Record) -> None:
        if record.sha256 in self.rows:
            return
        gist, result = record.summary, record.result
        self.rows[record.sha256] = [
            record.id,
            form_named(record.kind).listed_as,
            gist.name,
            gist.address,
            date.fromisoformat(record.data["case"]["decision_date"]),
            self.form.say(gist.status),
            gist.outcome,
            *(result.get(key) for key in ("total_yen", "tax_yen", "deduction_yen", "grant_yen")),
            "、".join(point["title"]["ja"] for point in result.get("open", ())) or None,
            record.sha256[:16],
            "\n".join(query_text(query) for query in record.queries) or None,
        ]
        if record.kind == WORKS_CLAIM and result["status"] == "payable":
            self.statements.append(Strong([record.id, gist.name]))
            self.statements += block_rows(view_of(record).section("document.costs.statement"))

    def _listed(self) -> Iterator[list[Any]]:
        yield Strong(column.heading for column in self.form.tables["list"])
        yield from self.rows.values()
        sums = [sum(row[column] or 0 for row in self.rows.values()) for column in range(7, 11)]
        yield Strong(
            [
                self.form.say("total"),
                self.form.say("count", count=len(self.rows)),
                *[None] * 5,
                *sums,
                *[None] * 3,
            ]
        )

    def files(self) -> dict[Path, bytes]:
        """CSV has no second sheet, so the statements go in a file beside it."""
        say = self.form.say
        if self.path.suffix.lower() == ".xlsx":
            widths = [[column.width for column in self.form.tables[name]] for name in ("list", "statement")]
            return {
                self.path: workbook_of(
                    [
                        (say("list"), widths[0], self._listed()),
                        (say("statements"), widths[1], self.statements),
                    ]
                )
            }
        files = {self.path: style.csv_bytes(self._listed())}
        if self.statements:
            files[self.path.with_stem(f"{self.path.stem}-{say('statements')}")] = style.csv_bytes(
                self.statements
            )
        return files
