"""Writes canonical data as a workbook or CSV file that can be filled in and read back."""

from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl.styles import Alignment, PatternFill, Protection
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.protection import SheetProtection
from pydantic import BaseModel

from claims.base.yamltext import dotted, value_at
from claims.fields.models import CaseModel
from claims.fields.scalars import Calendar, Choice, Quantity, Truth
from claims.intake.sheets import layout, style
from claims.intake.sheets.cells import NONE, write_cell
from claims.intake.sheets.grid import column_letters
from claims.intake.sheets.layout import Contents, FormSheet, Guide, Leaf, TableSheet
from claims.kinds.body import CaseData

HEADER_ROW = 3
SPARE_ROWS = 5
PREPARED_ROWS = 5000
PAGE_WIDTH = 250  # characters that stay legible across A4
LEGEND = "だいだい色の項目は必須です。空欄は「未調査」、「なし」は調査して該当がなかったことを表します。"
LIST_HINT = "複数あるときは「、」で区切ります"


def _cells(data: Any, leaves: Sequence[Leaf]) -> list[Any]:
    """Returns the cell for each field. A group that holds nothing says なし in its first cell."""
    cells = []
    said = set()
    for leaf in leaves:
        group = leaf.nothing_at
        if group and group not in said and value_at(data, group) == leaf.nothing:
            said.add(group)
            cells.append(NONE)
        else:
            cells.append(write_cell(value_at(data, leaf.path), leaf))
    return cells


def _options(leaf: Leaf) -> list[str]:
    if isinstance(leaf.scalar, Choice):
        labels = list(leaf.scalar.labels.values())
        return [*labels, NONE] if leaf.many else labels
    return ["有", "無"] if isinstance(leaf.scalar, Truth) else []


def _note(leaf: Leaf) -> str:
    return "。".join(filter(None, [leaf.note, LIST_HINT if leaf.many else ""]))


def _number_format(leaf: Leaf) -> str:
    """Returns a field's cell format.

    Ratios and names are text, or Excel would make dates of 1/4 and 1-2-3.
    """
    scalar = leaf.scalar
    if isinstance(scalar, Calendar):
        return style.DATE_FORMAT
    if isinstance(scalar, Quantity) and not (scalar.is_ratio or leaf.many):
        return style.YEN_FORMAT if leaf.unit == "円" else "General"
    return style.TEXT_FORMAT


def _guide(sheet: Any, leaf: Leaf, cells: str, *, prompt: bool) -> None:
    """Gives the cells a drop-down list of the field's options and, with `prompt`, its note."""
    options = _options(leaf)
    note = _note(leaf) if prompt else ""
    if options or note:
        rule = DataValidation(
            type="list" if options else None,
            formula1=f'"{",".join(options)}"' if options else None,
            allow_blank=True,
            showErrorMessage=bool(options) and not leaf.many,
            showInputMessage=bool(note),
            prompt=note or None,
        )
        rule.add(cells)
        sheet.add_data_validation(rule)


def _start(book: Any, name: str, title: str, hint: str) -> Any:
    """Adds a sheet with its title and hint, above a header row that stays in view."""
    sheet = book.create_sheet(name)
    style.put(sheet["A1"], title, style.TITLE, boxed=False)
    sheet.row_dimensions[1].height = 26
    sheet.row_dimensions[2].height = 20
    style.put(sheet["A2"], hint, style.HINT, boxed=False)
    sheet.freeze_panes = f"A{HEADER_ROW + 1}"
    sheet.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
    return sheet


def _put_heading(sheet: Any, column: int, text: str, fill: PatternFill = style.HEADING_FILL) -> None:
    style.put(sheet.cell(HEADER_ROW, column + 1), text, style.BOLD, fill).alignment = style.CENTRED


def _fill_for(leaf: Leaf) -> PatternFill:
    return style.REQUIRED_FILL if leaf.required else style.HEADING_FILL


def _write_form(book: Any, form: FormSheet, title: str, data: CaseData, legend: str) -> None:
    sheet = _start(book, form.name, f"{title}　{form.name}", legend)
    widths = {
        layout.ITEM: max(20, *(style.width_of(leaf.label) + 2 for leaf in form.leaves)),
        layout.VALUE: 14 if len(form.reasons) > 5 else 34,
        layout.UNIT: 8,
        layout.REASON: 44,
        layout.NOTE: 34 if form.reasons else 50,
    }
    names = [name for name in layout.FORM_COLUMNS if name != layout.REASON or form.reasons]
    for column, name in enumerate(names):
        _put_heading(sheet, column, name)
        sheet.column_dimensions[column_letters(column)].width = widths[name]
    values = _cells(data, form.leaves)
    for row, (leaf, value) in enumerate(zip(form.leaves, values, strict=True), HEADER_ROW + 1):
        style.put(sheet.cell(row, 1), leaf.label, fill=_fill_for(leaf))
        cell = style.put(sheet.cell(row, 2), value)
        cell.number_format = _number_format(leaf)
        cell.alignment = Alignment("left", "center", wrap_text=True)
        _guide(sheet, leaf, cell.coordinate, prompt=False)
        style.put(sheet.cell(row, 3), leaf.unit or None, style.HINT)
        if form.reasons:
            if reason := form.reasons.get(leaf.path):
                cell = style.put(sheet.cell(row, 4), value_at(data, reason.path))
            else:
                cell = style.put(sheet.cell(row, 4), None, fill=style.HEADING_FILL)
            cell.number_format = style.TEXT_FORMAT
        style.put(sheet.cell(row, len(names)), _note(leaf) or None, style.HINT)
        if (lines := style.width_of(_note(leaf)) // widths[layout.NOTE] + 1) > 1:
            sheet.row_dimensions[row].height = style.LINE_HEIGHT * lines
    style.fit_to_page(sheet, landscape=False)


def _write_grid(sheet: Any, leaves: Sequence[Leaf], rows: list[list[Any]]) -> None:
    """Writes a column for each field: its heading, the rows, and a few empty rows to go on in."""
    spare_rows = [[None] * len(leaves)] * SPARE_ROWS
    for column, leaf in enumerate(leaves):
        letters = column_letters(column)
        shape = _number_format(leaf)
        heading = leaf.heading.replace("／", "／\n").replace("（", "\n（")
        _put_heading(sheet, column, heading, _fill_for(leaf))
        texts = [heading, *_options(leaf), *(row[column] for row in rows[:200])]
        widest = max(style.width_of(text) + 2 for text in texts)
        sheet.column_dimensions[letters].width = min(36, max(9, widest))
        sheet.column_dimensions[letters].number_format = shape
        for number, row in enumerate([*rows, *spare_rows], HEADER_ROW + 1):
            style.put(sheet.cell(number, column + 1), row[column]).number_format = shape
        _guide(sheet, leaf, f"{letters}{HEADER_ROW + 1}:{letters}{len(rows) + PREPARED_ROWS}", prompt=True)
    lines = max(cell.value.count("\n") + 1 for cell in sheet[HEADER_ROW])
    sheet.row_dimensions[HEADER_ROW].height = style.LINE_HEIGHT * lines + 6
    width = sum(sheet.column_dimensions[column_letters(column)].width for column in range(len(leaves)))
    style.fit_to_page(sheet, landscape=True, pages_across=int(width // PAGE_WIDTH) + 1)


def _table_rows(table: TableSheet, items: list[Any] | None) -> Iterator[list[Any]]:
    """Yields the rows of a table. An item's own cells are blank on the later rows of its inner list."""
    if items == [] and table.rows.may_be_unsurveyed:
        yield [NONE, *[None] * (len(table.columns) - 1)]
    for item in items or ():
        own = _cells(item, table.leaves)
        inner_items = value_at(item, table.inner.path) if table.inner else None
        for inner in inner_items or [None]:
            yield own + _cells(inner, table.inner_leaves)
            own = [None] * len(own)


def _write_contents(book: Any, title: str, contents: Contents, names: list[str]) -> None:
    sheet = _start(book, layout.CONTENTS, f"{title}　{layout.CONTENTS}", contents["lead"])
    for column, (heading, width) in enumerate((("シート", 20), ("入力するとき", 30), ("内容", 66))):
        _put_heading(sheet, column, heading)
        sheet.column_dimensions[column_letters(column)].width = width
    rows = {
        **contents["sheets"],
        **{name: contents["others"] for name in names if name not in contents["sheets"]},
    }
    for row, (name, (when, what)) in enumerate(rows.items(), HEADER_ROW + 1):
        fill = style.REQUIRED_FILL if when == contents["always"] else None
        link = style.put(sheet.cell(row, 1), name, style.LINK, fill)
        link.hyperlink = Hyperlink(link.coordinate, location=f"'{name}'!A{HEADER_ROW + 1}")
        style.put(sheet.cell(row, 2), when, fill=fill)
        style.put(sheet.cell(row, 3), what)
        sheet.row_dimensions[row].height = style.LINE_HEIGHT * (style.width_of(what) // 66 + 1) + 4
    style.fit_to_page(sheet, landscape=False)


def _offer(book: Any, sheet: Any, column: int, words: list[str]) -> None:
    """Offers words in a column's drop-down list, though others pass too.

    They go on a hidden sheet, as a list within the rule holds only 255 characters.
    """
    if layout.LISTS not in book:
        book.create_sheet(layout.LISTS).sheet_state = "hidden"
    lists = book[layout.LISTS]
    at = lists.max_column + 1 if lists["A1"].value else 1
    for row, word in enumerate(words, 1):
        style.put(lists.cell(row, at), word, boxed=False)
    source = column_letters(at - 1)
    letters = column_letters(column)
    rules = sheet.data_validations.dataValidation
    rule = next((each for each in rules if f"{letters}{HEADER_ROW + 1}" in each.sqref), None)
    if rule is None:
        rule = DataValidation(sqref=f"{letters}{HEADER_ROW + 1}:{letters}{PREPARED_ROWS}")
        sheet.add_data_validation(rule)
    rule.type = "list"
    rule.formula1 = f"'{layout.LISTS}'!${source}$1:${source}${len(words)}"


def _lock(sheet: Any, cells: list[tuple[int, int]], columns: int) -> None:
    """Locks only these cells, whose rows count from the first below the header.

    There is no password: this guards against slips, and the ledger against all else.
    """
    if not cells:
        return
    free = Protection(locked=False)
    for column in range(columns):
        sheet.column_dimensions[column_letters(column)].protection = free
    for body_row in sheet.iter_rows(min_row=HEADER_ROW + 1):
        for cell in body_row:
            cell.protection = free
    for row, column in cells:
        cell = sheet.cell(HEADER_ROW + 1 + row, 1 + column)
        cell.protection = Protection(locked=True)
        cell.fill = style.FIXED_FILL
    sheet["A2"].value = f"{sheet['A2'].value or ''}灰色の欄は記録の値で、変更できません。"
    sheet.protection = SheetProtection(
        sheet=True, formatCells=False, formatColumns=False, formatRows=False, insertRows=False
    )


def _table_hint(table: TableSheet) -> str:
    hint = "1行に1件を入力します。"
    if table.inner:
        hint += f"{table.inner.titles[-1]}の2件目からは、左側を空欄にして次の行に続けます。"
    if table.rows.may_be_unsurveyed:
        hint += "調査して該当がなければ最初の欄に「なし」、未調査なら空欄のままにします。"
    return hint


def _write_table(book: Any, table: TableSheet, title: str, data: CaseData, guide: Guide) -> None:
    sheet = _start(book, table.name, f"{title}　{table.name}", _table_hint(table))
    path = table.rows.path
    _write_grid(sheet, table.columns, list(_table_rows(table, value_at(data, path))))
    fixed_rows = _table_rows(table, value_at(guide.fixed, path) or None)
    fixed_cells = [
        (row, column)
        for row, values in enumerate(fixed_rows)
        for column, value in enumerate(values)
        if value is not None
    ]
    _lock(sheet, fixed_cells, len(table.columns))
    for column, leaf in enumerate(table.columns):
        if words := guide.offered.get((str(path[-1]), str(leaf.path[-1]))):
            _offer(book, sheet, column, words)


def workbook(model: type[BaseModel], title: str, data: CaseData, guide: Guide | None = None) -> bytes:
    """Returns the workbook for one case or one set of settings, filled in with `data`."""
    book = style.new_workbook()
    parts = layout.workbook_layout(model)
    guide = guide or Guide()
    book.properties.keywords = f"claims:{guide.origin}" if guide.origin else None
    if guide.contents:
        _write_contents(book, title, guide.contents, [part.name for part in parts])
    for part in parts:
        if isinstance(part, FormSheet):
            _write_form(book, part, title, data, LEGEND if issubclass(model, CaseModel) else "")
            fixed = enumerate(_cells(guide.fixed, part.leaves))
            _lock(book[part.name], [(row, 1) for row, value in fixed if value is not None], 0)
        else:
            _write_table(book, part, title, data, guide)
    return style.saved(book)


def _row_columns(
    model: type[BaseModel], cases: list[CaseData], groups: int, only: Sequence[str]
) -> list[Leaf]:
    """Lists the plain columns, and as many numbered groups as `groups` or the cases call for.

    If `only` has dotted paths, the columns outside them are left out.
    """

    def wanted(leaf: Leaf) -> bool:
        if only and not any(f"{dotted(leaf.path)}.".startswith(f"{each}.") for each in only):
            return False
        at = next((n for n, step in enumerate(leaf.path[:-1]) if isinstance(step, int)), None)
        if at is None:
            return True
        # A list that cannot be "not surveyed" is an aside, for which one group is enough to start with.
        least = 1 if leaf.path[:at] in layout.asides(model) else groups
        return int(leaf.path[at]) < max(
            [least, *(len(value_at(case, leaf.path[:at]) or ()) for case in cases)]
        )

    return list(filter(wanted, layout.row_layout(model)))


def rows_workbook(
    model: type[BaseModel], title: str, cases: list[CaseData], groups: int = 1, only: Sequence[str] = ()
) -> bytes:
    """Returns a workbook with one case a row, and at least `groups` groups of columns for each list."""
    book = style.new_workbook()
    leaves = _row_columns(model, cases, groups, only)
    sheet = _start(book, "一覧", title, f"1行に1戸を入力します。{LEGEND}")
    _write_grid(sheet, leaves, [_cells(case, leaves) for case in cases])
    sheet.print_title_cols = "B:B"  # the id, on every page across
    sheet.freeze_panes = f"C{HEADER_ROW + 1}"
    return style.saved(book)


def rows_csv(
    model: type[BaseModel], cases: list[CaseData], groups: int = 1, only: Sequence[str] = ()
) -> bytes:
    """Returns the columns and rows of `rows_workbook` as CSV."""
    leaves = _row_columns(model, cases, groups, only)
    return style.csv_bytes([[leaf.heading for leaf in leaves], *(_cells(case, leaves) for case in cases)])
