"""One cell to a field's value, and back."""

import re
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from claims.errors import BadValueError
from claims.intake.sheets.grid import Fault, Merged, Number
from claims.intake.sheets.layout import Leaf
from claims.messages import _
from claims.scalars import Calendar, Choice, Quantity, Truth, Words
from claims.spellings import DATE_SERIALS, NOTHING, folded

NONE = "なし"
EXCEL_DIGITS = 15
LENGTHS = ("mm", "cm", "m")


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def filled_in(cells: list[Any]) -> dict[int, Any]:
    return {
        column: cell
        for column, cell in enumerate(cells)
        if cell is not None and cell != "" and not is_blank(cell)
    }


def text_of(cell: Any) -> str:
    if isinstance(cell, Merged | Number):
        return text_of(cell.value)
    return "" if cell is None or isinstance(cell, Fault) else str(cell).strip()


def says_none(cell: Any) -> bool:
    return isinstance(cell, str) and folded(cell).lower() in NOTHING


def _literals(cell: Number) -> str:
    return folded(re.sub(r'["\\]', "", cell.format))


def _number(cell: Number, leaf: Leaf) -> Any:
    value, shape = cell.value, re.sub(r'"[^"]*"|\\.|\[[^\]]*\]|_.', "", cell.format)
    if isinstance(leaf.scalar, Calendar) and value % 1 == 0 and int(value) in DATE_SERIALS:
        return cell.epoch + timedelta(value)
    if isinstance(leaf.scalar, Words):
        return (
            f"{int(value):0{len(shape)}}"
            if set(shape) == {"0"} and value % 1 == 0
            else f"{value:.{EXCEL_DIGITS}g}"
        )
    if leaf.unit == "mm/m" and re.fullmatch(r"\+?[0-9.]+/[0-9]{3,}", cell.formula or ""):
        return cell.formula  # =6/1000 is the slope 6/1000, not 0.006 mm/m
    if leaf.unit in LENGTHS and (shown_in := re.search(r"(?<![a-z])[mc]?m(?![a-z0-9/])", _literals(cell))):
        return f"{value:.{EXCEL_DIGITS}g}{shown_in[0]}"  # the field's reader refuses another unit
    if "%" in shape:
        return f"{value * 100:.{EXCEL_DIGITS}g}%"
    shown = f"{value:.{EXCEL_DIGITS}g}"
    as_fraction = "?/" in shape
    if as_fraction or (not leaf.unit and len(shown) > EXCEL_DIGITS):
        # A third typed as a fraction, or as =1/3, must add up with the other two.
        fraction = Fraction(value).limit_denominator(10_000)
        if f"{float(fraction):.{EXCEL_DIGITS}g}" == shown:
            return str(fraction)
    return shown


def _items(text: str, leaf: Leaf) -> list[str]:
    if isinstance(leaf.scalar, Quantity):
        separators = r"[\n、;；]|[,，]?\s+(?=[-+－−▲△\d])"
    else:
        separators = r"\n" if "\n" in text else r"[、,，;；]"
    return [item.strip() for item in re.split(separators, text) if item.strip()]


def read_cell(cell: Any, leaf: Leaf) -> Any:
    """What the field's own reader should get. The cell is not blank."""
    if isinstance(cell, Merged):
        if cell.sideways:
            raise BadValueError(
                _("is merged with the cell to its left, so it is unclear which field the value is for")
            )
        cell = cell.value
    if isinstance(cell, Fault):
        raise BadValueError(cell.cause)
    value = _number(cell, leaf) if isinstance(cell, Number) else cell
    if isinstance(value, date) and isinstance(leaf.scalar, Choice) and value.day == 1:
        value = f"{value:%Y-%m}"  # Excel makes a date of the edition 2025-07
    if not leaf.many:
        return value
    return [] if says_none(value) else _items(value, leaf) if isinstance(value, str) else [value]


def _item(value: Any, leaf: Leaf) -> Any:
    scalar = leaf.scalar
    if leaf.is_file:
        return "#".join(filter(None, [value["file"], value.get("sha256")]))
    if isinstance(scalar, Truth):
        return "有" if value else "無"
    if isinstance(scalar, Choice):
        return scalar.labels[value]
    if isinstance(scalar, Calendar):
        return date.fromisoformat(value)
    if isinstance(scalar, Quantity) and isinstance(value, str) and "/" not in value:
        if scalar.is_ratio:
            return f"{Decimal(value).scaleb(2):f}%" if len(value) < 20 else value
        return Decimal(value) if len(value.lstrip("-0.")) < EXCEL_DIGITS - 1 else value
    return value


def write_cell(value: Any, leaf: Leaf) -> Any:
    """From the canonical form. What a spreadsheet's number cannot hold exactly is written as text."""
    if value is None:
        return None
    if not leaf.many:
        return _item(value, leaf)
    items = [str(_item(each, leaf)) for each in value]
    if any(re.search("[、,，;；]", item) for item in items):
        return "\n".join(items) + "\n"
    return "、".join(items) or NONE
