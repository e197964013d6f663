"""Writes canonical data as a workbook or CSV file that can be filled in and read back."""

from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl.styles import Alignment, Protection
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.protection import SheetProtection
from pydantic import BaseModel

from claims.base.yamltext import Location, dotted
from claims.fields.models import CaseModel
from claims.fields.scalars import Calendar, Choice, Quantity, Truth
from claims.intake.sheets import layout, style
from claims.intake.sheets.cells import NONE, write_cell
from claims.intake.sheets.grid import column_letters
from claims.intake.sheets.layout import FormSheet, Guide, Leaf, TableSheet

HEADER_ROW, SPARE_ROWS, PREPARED_ROWS = 3, 5, 5000
PAGE_WIDTH = 250  # characters that stay legible across A4
LEGEND = "だいだい色の項目は必須です。空欄は「未調査」、「なし」は調査して該当がなかったことを表します。"
LIST_HINT = "複数あるときは「、」で区切ります"


def _value(data: Any, path: Location) -> Any:
    for step in path:
        if isinstance(step, int):
            data = data[step] if isinstance(data, list) and step < len(data) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def _cells(data: Any, leaves: Sequence[Leaf]) -> list[Any]:
    cells, said = [], set()
    for leaf in leaves:
        if leaf.nothing_at and leaf.nothing_at not in said and _value(data, leaf.nothing_at) == leaf.nothing:
            said.add(leaf.nothing_at)
            cells.append(NONE)
        else:
            cells.append(write_cell(_value(data, leaf.path), leaf))
    return cells


def _options(leaf: Leaf) -> list[str]:
    if isinstance(leaf.scalar, Choice):
        return [*leaf.scalar.labels.values(), *([NONE] if leaf.many else [])]
    return ["有", "無"] if isinstance(leaf.scalar, Truth) else []


def _note(leaf: Leaf) -> str:
    return "。".join(filter(None, [leaf.note, LIST_HINT if leaf.many else ""]))


def _number_format(leaf: Leaf) -> str:
    """Ratios and names are text cells, or Excel would make dates of 1/4 and 1-2-3."""
    scalar = leaf.scalar
    if isinstance(scalar, Calendar):
        return style.DATE_FORMAT
    if isinstance(scalar, Quantity) and not (scalar.is_ratio or leaf.many):
        return style.YEN_FORMAT if leaf.unit == "円" else "General"
    return style.TEXT_FORMAT


def _guide(sheet: Any, leaf: Leaf, cells: str, *, prompt: bool) -> None:
    options, note = _options(leaf), _note(leaf) if prompt else ""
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
    sheet = book.create_sheet(name)
    style.put(sheet["A1"], title, style.TITLE, boxed=False)
    sheet.row_dimensions[1].height, sheet.row_dimensions[2].height = 26, 20
    style.put(sheet["A2"], hint, style.HINT, boxed=False)
    sheet.freeze_panes = f"A{HEADER_ROW + 1}"
    sheet.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
    return sheet


def _write_form(book: Any, form: FormSheet, title: str, data: dict[str, Any], legend: str) -> None:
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
        style.put(
            sheet.cell(HEADER_ROW, column + 1), name, style.BOLD, style.HEADING_FILL
        ).alignment = style.CENTRED
        sheet.column_dimensions[column_letters(column)].width = widths[name]
    for row, (leaf, value) in enumerate(
        zip(form.leaves, _cells(data, form.leaves), strict=True), HEADER_ROW + 1
    ):
        style.put(
            sheet.cell(row, 1), leaf.label, fill=style.REQUIRED_FILL if leaf.required else style.HEADING_FILL
        )
        cell = style.put(sheet.cell(row, 2), value)
        cell.number_format, cell.alignment = _number_format(leaf), Alignment("left", "center", wrap_text=True)
        _guide(sheet, leaf, cell.coordinate, prompt=False)
        style.put(sheet.cell(row, 3), leaf.unit or None, style.HINT)
        if form.reasons:
            reason = form.reasons.get(leaf.path)
            style.put(
                sheet.cell(row, 4),
                reason and _value(data, reason.path),
                fill=None if reason else style.HEADING_FILL,
            ).number_format = style.TEXT_FORMAT
        style.put(sheet.cell(row, len(names)), _note(leaf) or None, style.HINT)
        if (lines := style.width_of(_note(leaf)) // widths[layout.NOTE] + 1) > 1:
            sheet.row_dimensions[row].height = style.LINE_HEIGHT * lines
    style.fit_to_page(sheet, landscape=False)


def _write_grid(sheet: Any, leaves: Sequence[Leaf], rows: list[list[Any]]) -> None:
    for column, leaf in enumerate(leaves):
        letters, shape = column_letters(column), _number_format(leaf)
        heading = style.put(
            sheet.cell(HEADER_ROW, column + 1),
            leaf.heading.replace("／", "／\n").replace("（", "\n（"),
            style.BOLD,
            style.REQUIRED_FILL if leaf.required else style.HEADING_FILL,
        )
        heading.alignment = style.CENTRED
        texts = [heading.value, *_options(leaf), *(row[column] for row in rows[:200])]
        sheet.column_dimensions[letters].width = min(
            36, max(9, *(style.width_of(text) + 2 for text in texts))
        )
        sheet.column_dimensions[letters].number_format = shape
        for number, row in enumerate([*rows, *[[None] * len(leaves)] * SPARE_ROWS], HEADER_ROW + 1):
            style.put(sheet.cell(number, column + 1), row[column]).number_format = shape
        _guide(sheet, leaf, f"{letters}{HEADER_ROW + 1}:{letters}{len(rows) + PREPARED_ROWS}", prompt=True)
    lines = max(cell.value.count("\n") + 1 for cell in sheet[HEADER_ROW])
    sheet.row_dimensions[HEADER_ROW].height = style.LINE_HEIGHT * lines + 6
    width = sum(sheet.column_dimensions[column_letters(column)].width for column in range(len(leaves)))
    style.fit_to_page(sheet, landscape=True, pages_across=int(width // PAGE_WIDTH) + 1)


def _table_rows(table: TableSheet, items: list[Any] | None) -> Iterator[list[Any]]:
    if items == [] and table.rows.may_be_unsurveyed:
        yield [NONE, *[None] * (len(table.columns) - 1)]
    for item in items or ():
        own = _cells(item, table.leaves)
        for inner in (table.inner and _value(item, table.inner.path)) or [None]:
            yield own + _cells(inner, table.inner_leaves)
            own = [None] * len(own)


def _write_contents(book: Any, title: str, contents: dict[str, Any], names: list[str]) -> None:
    sheet = _start(book, layout.CONTENTS, f"{title}　{layout.CONTENTS}", contents["lead"])
    for column, (heading, width) in enumerate((("シート", 20), ("入力するとき", 30), ("内容", 66)), 1):
        style.put(
            sheet.cell(HEADER_ROW, column), heading, style.BOLD, style.HEADING_FILL
        ).alignment = style.CENTRED
        sheet.column_dimensions[column_letters(column - 1)].width = width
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
    """From a hidden sheet, as a list within the rule holds only 255 characters. Other words pass too."""
    if layout.LISTS not in book:
        book.create_sheet(layout.LISTS).sheet_state = "hidden"
    lists = book[layout.LISTS]
    at = lists.max_column + 1 if lists["A1"].value else 1
    for row, word in enumerate(words, 1):
        style.put(lists.cell(row, at), word, boxed=False)
    source, letters = column_letters(at - 1), column_letters(column)
    rules = sheet.data_validations.dataValidation
    rule = next((each for each in rules if f"{letters}{HEADER_ROW + 1}" in each.sqref), None)
    if rule is None:
        sheet.add_data_validation(
            rule := DataValidation(sqref=f"{letters}{HEADER_ROW + 1}:{letters}{PREPARED_ROWS}")
        )
    rule.type, rule.formula1 = "list", f"'{layout.LISTS}'!${source}$1:${source}${len(words)}"


def _lock(sheet: Any, cells: list[tuple[int, int]], columns: int) -> None:
    """Without a password: it guards against slips, and the ledger against all else."""
    if not cells:
        return
    free = Protection(locked=False)
    for column in range(columns):
        sheet.column_dimensions[column_letters(column)].protection = free
    for cell in (cell for row in sheet.iter_rows(min_row=HEADER_ROW + 1) for cell in row):
        cell.protection = free
    for row, column in cells:
        cell = sheet.cell(HEADER_ROW + 1 + row, 1 + column)
        cell.protection, cell.fill = Protection(locked=True), style.FIXED_FILL
    sheet["A2"].value = f"{sheet['A2'].value or ''}灰色の欄は記録の値で、変更できません。"
    sheet.protection = SheetProtection(
        sheet=True, formatCells=False, formatColumns=False, formatRows=False, insertRows=False
    )


def workbook(model: type[BaseModel], title: str, data: dict[str, Any], guide: Guide | None = None) -> bytes:
    book, parts, guide = style.new_workbook(), layout.workbook_layout(model), guide or Guide()
    book.properties.keywords = f"claims:{guide.origin}" if guide.origin else None
    if guide.contents:
        _write_contents(book, title, guide.contents, [part.name for part in parts])
    for part in parts:
        if isinstance(part, FormSheet):
            _write_form(book, part, title, data, LEGEND if issubclass(model, CaseModel) else "")
            fixed = enumerate(_cells(guide.fixed, part.leaves))
            _lock(book[part.name], [(row, 1) for row, value in fixed if value is not None], 0)
            continue
        hints = ["1行に1件を入力します。"]
        if part.inner:
            hints.append(f"{part.inner.titles[-1]}の2件目からは、左側を空欄にして次の行に続けます。")
        if part.rows.may_be_unsurveyed:
            hints.append("調査して該当がなければ最初の欄に「なし」、未調査なら空欄のままにします。")
        sheet = _start(book, part.name, f"{title}　{part.name}", "".join(hints))
        _write_grid(sheet, part.columns, list(_table_rows(part, _value(data, part.rows.path))))
        rows = enumerate(_table_rows(part, _value(guide.fixed, part.rows.path) or None))
        _lock(
            sheet,
            [(row, at) for row, own in rows for at, value in enumerate(own) if value is not None],
            len(part.columns),
        )
        for column, leaf in enumerate(part.columns):
            if words := guide.offered.get((str(part.rows.path[-1]), str(leaf.path[-1]))):
                _offer(book, sheet, column, words)
    return style.saved(book)


def _row_columns(
    model: type[BaseModel], cases: list[dict[str, Any]], groups: int, only: Sequence[str]
) -> list[Leaf]:
    """The plain columns, and as many numbered groups as `groups` or the cases call for. `only` has paths."""

    def wanted(leaf: Leaf) -> bool:
        if only and not any(f"{dotted(leaf.path)}.".startswith(f"{each}.") for each in only):
            return False
        at = next((n for n, step in enumerate(leaf.path[:-1]) if isinstance(step, int)), None)
        if at is None:
            return True
        # A list that cannot be "not surveyed" is an aside, for which one group is enough to start with.
        least = 1 if leaf.path[:at] in layout.asides(model) else groups
        return int(leaf.path[at]) < max([least, *(len(_value(case, leaf.path[:at]) or ()) for case in cases)])

    return list(filter(wanted, layout.row_layout(model)))


def rows_workbook(
    model: type[BaseModel], title: str, cases: list[dict[str, Any]], groups: int = 1, only: Sequence[str] = ()
) -> bytes:
    book, leaves = style.new_workbook(), _row_columns(model, cases, groups, only)
    _write_grid(
        _start(book, "一覧", title, f"1行に1戸を入力します。{LEGEND}"),
        leaves,
        [_cells(case, leaves) for case in cases],
    )
    book.worksheets[0].print_title_cols = "B:B"  # the id, on every page across
    book.worksheets[0].freeze_panes = f"C{HEADER_ROW + 1}"
    return style.saved(book)


def rows_csv(
    model: type[BaseModel], cases: list[dict[str, Any]], groups: int = 1, only: Sequence[str] = ()
) -> bytes:
    leaves = _row_columns(model, cases, groups, only)
    return style.csv_bytes([[leaf.heading for leaf in leaves], *(_cells(case, leaves) for case in cases)])
