"""Reads a workbook that holds one case or price book, noting the cell that each value came from."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from pydantic import BaseModel

from claims.errors import BadValueError, InputError, Problem, refusal
from claims.headings import heading_of
from claims.intake.sheets import layout
from claims.intake.sheets.asides import aside, doubtful_totals, repeats_header
from claims.intake.sheets.cells import filled_in, is_blank, says_none, text_of
from claims.intake.sheets.gathering import Gathered, cell_at, padded
from claims.intake.sheets.grid import Merged, Sheet
from claims.intake.sheets.headers import (
    Headings,
    ignored,
    key_of,
    read_header,
    refuse_if_close,
)
from claims.intake.sheets.layout import FormSheet, Leaf, TableSheet
from claims.kinds import MODULES, kind_named
from claims.messages import _
from claims.spellings import is_unit
from claims.validation import not_one_of, required
from claims.yamltext import Location, Parsed, dotted, written_twice

SUMMED_UNITS = ("円", "m2", "個")


@dataclass
class _Book(Parsed):
    """Places are cells and Japanese headings, which is all that its author has seen."""

    model: type[BaseModel] = BaseModel

    def place(self, location: Location) -> str:
        for length in range(len(location), 0, -1):
            if position := str(self.places.get(location[:length], "")):
                if all(isinstance(step, int) for step in location[length:]):
                    return position
                near = position if isinstance(location[length - 1], int) else position.partition("!")[0]
                return f"{near} {heading_of(self.model, dotted(location))}"
        return heading_of(self.model, dotted(location))


def _form_rows(sheet: Sheet) -> Iterator[tuple[int, dict[str, int], list[Any]]]:
    columns: dict[str, int] = {}
    for number, cells in sheet.rows():
        keys = [key_of(text_of(cell)) for cell in cells]
        if layout.ITEM in keys and layout.VALUE in keys:
            columns = {name: keys.index(name) for name in layout.FORM_COLUMNS if name in keys}
        elif columns:
            yield number, columns, cells
    if not columns:
        raise refusal(
            _("has no header row with headings such as {example}", example=f"{layout.ITEM}, {layout.VALUE}"),
            sheet.name,
        )


def _place_all(parsed: Parsed, location: Location, place: str) -> None:
    """A group that lacks something is reported at its first cell."""
    for length in range(1, len(location)):
        parsed.places.setdefault(location[:length], place)
    parsed.places[location] = place


def _read_form(sheet: Sheet, form: FormSheet, gathered: Gathered) -> None:
    headings, parsed, seen = Headings(form.leaves), gathered.parsed, set()
    for number, columns, cells in _form_rows(sheet):
        label, beside = (
            text_of(cell_at(cells, columns[layout.ITEM])),
            cell_at(cells, columns.get(layout.UNIT)),
        )
        unit = "" if isinstance(beside, Merged) and beside.sideways else text_of(beside)
        value, reason = (cell_at(cells, columns.get(name)) for name in (layout.VALUE, layout.REASON))
        empty = all(
            is_blank(cell) or (isinstance(cell, Merged) and cell.sideways) for cell in (value, reason)
        )
        try:
            leaf = headings.find(label)[0] if empty else headings.resolve(label, unit)
            if not empty and not label:
                raise BadValueError(_("has a value, but no item name"))
            if leaf and leaf.path in seen:
                raise BadValueError(written_twice(label))
        except BadValueError as fault:
            parsed.problems.append(Problem(fault.cause, sheet.place(number, columns[layout.ITEM])))
            continue
        if leaf is None:
            parsed.warnings += (
                [] if empty else [Problem(ignored(label), sheet.place(number, columns[layout.ITEM]))]
            )
            continue
        seen.add(leaf.path)
        if empty and unit and not is_unit(unit, leaf.unit):
            cause = _("is in the column for units; a value goes in the column 値")
            parsed.problems.append(Problem(cause, sheet.place(number, columns[layout.UNIT])))
        if leaf.path not in form.reasons and isinstance(reason, str) and reason.strip():
            place = sheet.place(number, columns[layout.REASON])
            parsed.warnings.append(Problem(ignored(f"{leaf.label}／{layout.REASON}"), place))
        for each, cell, name in (
            (leaf, value, layout.VALUE),
            (form.reasons.get(leaf.path), reason, layout.REASON),
        ):
            if each and name in columns:
                heading = leaf.label if each is leaf else f"{leaf.label}／{name}"
                _place_all(parsed, each.path, f"{sheet.place(number, columns[name])} {heading}")
                gathered.take(None if empty else cell, each)


def _read_table(sheet: Sheet, table: TableSheet, gathered: Gathered) -> None:
    header, rows = read_header(sheet, Headings(table.columns))
    parsed, path = gathered.parsed, table.rows.path
    parsed.problems += header.problems
    parsed.warnings += header.warnings
    _place_all(parsed, path, sheet.name)
    inner_path = table.inner.path if table.inner else None
    own = {column: leaf for column, leaf in header.columns.items() if leaf.path[:-2] != inner_path}
    inner = {column: leaf for column, leaf in header.columns.items() if column not in own}
    item, inner_item, last, interrupted = -1, 0, [""], False
    for number, cells in rows:
        filled = filled_in(cells)
        if all(isinstance(cell, Merged) for cell in filled.values()) or repeats_header(
            header, number, filled
        ):
            continue  # blank, or the lower half of a row that is two cells high
        typed = [cell for at, cell in filled.items() if at in header.columns and not isinstance(cell, Merged)]
        if len(typed) == 1 and says_none(typed[0]):
            gathered.nothings[path] = []
            continue
        if warning := aside(header, number, filled):
            parsed.warnings.append(warning)
            interrupted = True
            continue
        parsed.problems += header.strays(number, filled) + doubtful_totals(header, number, filled)
        if not typed:
            continue
        names = [text_of(cell_at(cells, column)) for column in own]
        unchanged = all(
            is_blank(cell := cell_at(cells, column)) or isinstance(cell, Merged) for column in own
        )
        # Below a title, a row with no name may belong to either side, so it must be named.
        runs_on = (unchanged and not interrupted) or (len(own) == 1 and names == last)
        interrupted = False
        if not (inner and item >= 0 and runs_on):
            item, inner_item, last = item + 1, 0, names
            if item >= table.rows.most:
                raise refusal(_("takes at most {count:,}", count=table.rows.most), sheet.name)
            parsed.places[(*path, item)] = sheet.place(number)
            gathered.set((*path, item), {})
            for column, leaf in own.items():
                _place_all(parsed, (*path, item, *leaf.path), f"{sheet.place(number, column)} {leaf.label}")
                summed = leaf.unit in SUMMED_UNITS or leaf.path == ("quantity",)
                gathered.take(cell_at(cells, column), leaf, (*path, item), shareable=not summed)
        if inner_path and not all(is_blank(cell_at(cells, column)) for column in inner):
            under = (*path, item, *inner_path, inner_item)
            inner_item += 1
            for column, leaf in inner.items():
                _place_all(parsed, (*under, leaf.path[-1]), f"{sheet.place(number, column)} {leaf.label}")
                gathered.take(cell_at(cells, column), replace(leaf, path=leaf.path[-1:]), under)


def read_workbook(sheets: list[Sheet], model: type[BaseModel]) -> Parsed:
    parts = {key_of(part.name): part for part in layout.workbook_layout(model)}
    gathered = Gathered(_Book(None, model=model))
    parsed, seen = gathered.parsed, set()
    for sheet in sheets:
        part = parts.get(key_of(sheet.name))
        try:
            if part is None:
                refuse_if_close(sheet.name, {key: each.name for key, each in parts.items()})
                if any(not is_blank(cell) for _number, cells in sheet.rows() for cell in cells):
                    parsed.warnings.append(Problem(ignored(sheet.name), sheet.name))
            elif part.name in seen:
                raise BadValueError(written_twice(sheet.name))
            elif isinstance(part, FormSheet):
                _read_form(sheet, part, gathered)
            else:
                _read_table(sheet, part, gathered)
            seen.add(part and part.name)
        except BadValueError as fault:
            parsed.problems.append(Problem(fault.cause, sheet.name))
        except InputError as error:
            parsed.problems += error.problems
    return padded(gathered.finish(), [each for each in layout.walk(model) if isinstance(each, Leaf)])


def _kind_called(name: str, place: str) -> str:
    for kind in MODULES:
        if key_of(name) == kind:
            return kind
    titles = {kind_named(kind).title: kind for kind in MODULES}
    if name not in titles:
        raise refusal(not_one_of(name, titles) if name else required(), place)
    return titles[name]


def stated_kind(outline: Sheet) -> str:
    for number, columns, cells in _form_rows(outline):
        if key_of(text_of(cell_at(cells, columns[layout.ITEM]))) in ("種別", "kind"):
            return _kind_called(
                text_of(cell_at(cells, columns[layout.VALUE])), outline.place(number, columns[layout.VALUE])
            )
    raise refusal(required(), f"{outline.name}!種別")
