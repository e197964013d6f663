"""One cell to a field's value, and back."""

import re
from datetime import date
from decimal import Decimal
from math import isclose
from typing import Any

from claims.base.errors import BadValueError
from claims.base.messages import _
from claims.base.validation import shortened
from claims.fields.scalars import Calendar, Choice, Quantity, Truth, Words
from claims.fields.spellings import DASHES, DATE_SERIALS, NOTHING, folded
from claims.intake.sheets.formats import EXCEL_DIGITS, as_fraction, number_format
from claims.intake.sheets.grid import Fault, Merged, Number
from claims.intake.sheets.layout import Leaf

NONE = "なし"
FINEST_SLOPE = 0.1  # mm/m
_BARE = re.compile(r"[-+±−▲△]?[0-9.,]+")


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def filled_in(cells: list[Any]) -> dict[int, Any]:
    return {
        column: cell
        for column, cell in enumerate(cells)
        if cell is not None and (type(cell) is not str or cell.strip())
    }


def text_of(cell: Any) -> str:
    if isinstance(cell, Merged):
        return text_of(cell.value)
    if isinstance(cell, Number):
        return f"{cell.value:.{EXCEL_DIGITS}g}"
    return "" if cell is None or isinstance(cell, Fault) else str(cell).strip()


def is_dash(cell: Any) -> bool:
    return text_of(cell) in DASHES


def says_none(cell: Any) -> bool:
    return isinstance(cell, str) and folded(cell).lower() in NOTHING


def _slope_formula(cell: Number) -> str | None:
    """=6/1000 is the slope 6/1000, not 0.006 mm/m. Another formula that gives so little may be either."""
    ratio = re.fullmatch(r"\+?(-?[0-9]+\.?[0-9]*)/([1-9][0-9]+)", cell.formula.replace(" ", ""))
    rise, run = map(float, ratio.groups()) if ratio else (0, 1)
    if ratio and isclose(rise / run, cell.value) and (run >= 100 or abs(rise) == 1):
        return f"{ratio[1]}/{ratio[2]}"
    if FINEST_SLOPE > abs(cell.value) > 1e-9:
        raise BadValueError(
            _(
                "the formula gives {value}, which may be a ratio or mm/m. Type the slope as 6/1000, or "
                "multiply the formula by 1000",
                value=f"{cell.value:.4g}",
            )
        )
    return None


def _number(cell: Number, leaf: Leaf) -> str:
    shape = number_format(cell.format)
    if isinstance(leaf.scalar, Calendar) and int(cell.value) in DATE_SERIALS:
        return str(int(cell.value))
    if not isinstance(leaf.scalar, Quantity):
        return shape.as_text(cell.value)
    shown = shape.as_quantity(
        cell.value, zero_is_none=leaf.unit == "円", scaled_by_heading=bool(leaf.stated_unit)
    )
    if not _BARE.fullmatch(shown):
        return shown
    if leaf.unit == "mm/m" and cell.formula and not leaf.stated_unit:
        return _slope_formula(cell) or shown
    return (not (leaf.unit or leaf.stated_unit) and len(shown) > EXCEL_DIGITS and as_fraction(shown)) or shown


def _in_stated_unit(value: Any, leaf: Leaf) -> Any:
    if not (leaf.stated_unit and isinstance(value, str)) or value.strip() in DASHES:
        return value
    if _BARE.fullmatch(folded(value)):
        return value + leaf.stated_unit
    if re.search(rf"[0-9]{re.escape(leaf.stated_unit)}$", folded(value)):
        return value
    raise BadValueError(
        _("{value} is not in {unit}, as its heading is", value=shortened(value), unit=leaf.stated_unit)
    )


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
    if isinstance(value, date) and isinstance(leaf.scalar, Words):
        raise BadValueError(
            _(
                "is the date {date}, which Excel makes of text such as 1-2-3. Set the cell's format to "
                "Text, and type it again",
                date=str(value),
            )
        )
    if not leaf.many:
        return _in_stated_unit(value, leaf)
    items = [] if says_none(value) else _items(value, leaf) if isinstance(value, str) else [value]
    return [_in_stated_unit(item, leaf) for item in items]


def _item(value: Any, leaf: Leaf) -> Any:
    scalar = leaf.scalar
    if leaf.is_file:
        return (
            value if isinstance(value, str) else "#".join(filter(None, [value["file"], value.get("sha256")]))
        )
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
