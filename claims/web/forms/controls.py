"""What a section's form shows. A control's name is its field's dotted path."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pydantic import BaseModel

from claims.base.errors import BadValueError
from claims.base.exact import write_exact
from claims.base.yamltext import dotted
from claims.fields.scalars import Calendar, Choice, Quantity, Truth, Words
from claims.intake.sheets.layout import Leaf, Rows, walk
from claims.web.forms.sections import ROWS_A_PAGE, Member, Section, value_at

NONE_OF_THEM, PROSE_LENGTH = "none", 5000
Offers = Mapping[tuple[str, str], Mapping[str, str] | Sequence[str]]  # by list and field: choices, or hints


@dataclass
class Control:
    name: str
    label: str
    shape: str = "text"
    values: Sequence[str] = ()
    options: Mapping[str, str] = field(default_factory=dict)
    unit: str = ""
    note: str = ""
    hints: str = ""  # the id of its list of suggestions
    file: Mapping[str, Any] | None = None
    required: bool = False
    fixed: bool = False
    size: str = ""


@dataclass
class Row:
    name: str
    number: int
    items: list[Any]
    fixed: bool
    blank: bool


@dataclass
class RowList:
    name: str
    title: str
    rows: list[Row]
    none: bool | None  # whether "surveyed, and none found" is ticked, where that is an answer
    takes_many: str  # "photo" or "file", where a row can be made of a file alone
    page: int = 1
    pages: int = 1
    shape: str = "rows"


@cache
def members_of(model: type[BaseModel]) -> list[Member]:
    return list(walk(model))


def file_of_a_row(rows: Rows) -> Leaf | None:
    needed = [each for each in members_of(rows.model) if isinstance(each, Leaf) and each.required]
    return needed[0] if len(needed) == 1 and needed[0].is_file else None


def _text(value: Any, leaf: Leaf) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(leaf.scalar, Quantity) and leaf.scalar.is_ratio and "/" not in str(value):
        with suppress(BadValueError):
            return f"{write_exact(leaf.scalar.read(value) * 100)}%"
    return str(value)


def texts_of(value: Any, leaf: Leaf) -> list[str]:
    """As the control shows it, and as the browser sends it back if it is not touched."""
    if value is None:
        return []
    if leaf.is_file:
        return [value["file"] if isinstance(value, dict) else str(value)]
    if not leaf.many:
        return [_text(value, leaf)]
    if isinstance(leaf.scalar, Choice):
        return list(value) or [NONE_OF_THEM] * (not leaf.dash_is_blank)
    return ["\n".join(_text(each, leaf) for each in value)] if value else []


class Drawn:
    def __init__(self, section: Section, offers: Offers, page: int = 1) -> None:
        self.form, self.offers, self.page = section.entry_form, offers, page
        self.hints: dict[str, Sequence[str]] = {}
        self.section = section

    def groups(self, data: Any, fixed: Any) -> dict[str, list[Any]]:
        return {
            title: list(self._items(members, data, fixed, "", ""))
            for title, members in self.section.groups.items()
        }

    def _options(self, leaf: Leaf, name: str) -> dict[str, str]:
        if isinstance(leaf.scalar, Choice):
            options = dict(leaf.scalar.labels)
        elif leaf.path[-1] == "value":
            options = {"true": "認める", "false": "認めない"}
        else:
            options = {"true": "有", "false": "無"}
        if leaf.many:
            return options | ({} if leaf.dash_is_blank else {NONE_OF_THEM: "該当なし"})
        if self.form and name == dotted(leaf.path):
            return options | ({} if leaf.required or name in self.form.always_known else {"": "未調査"})
        return {"": ""} | options

    def _control(self, leaf: Leaf, name: str, value: Any, within: str) -> Control:
        scalar, offered = leaf.scalar, self.offers.get((within, str(leaf.path[-1])))
        label = leaf.label.removesuffix("／認定")
        control = Control(name, label, values=texts_of(value, leaf), unit=leaf.unit, required=leaf.required)
        control.note = "" if leaf.nothing_at or "claims " in leaf.note else leaf.note
        if leaf.is_file:
            control.shape = "photo" if leaf.is_photograph else "file" if leaf.is_attachment else "link"
            control.file, control.size = value if isinstance(value, dict) else None, "long"
        elif isinstance(scalar, Choice | Truth):
            control.options = self._options(leaf, name)
            control.shape = "checkbox" if leaf.many else "radio" if self.form and not within else "select"
            control.size = (
                "wide"
                if leaf.many or (control.shape == "radio" and len(control.options) > 3)
                else "long" * (control.shape == "radio")
            )
        elif isinstance(offered, Mapping):
            control.shape, control.size = "select", "wide"
            control.options = {"": "", **{each: each for each in control.values}, **offered}
        elif leaf.many or (isinstance(scalar, Words) and scalar.longest >= PROSE_LENGTH):
            control.shape, control.size = "textarea", "long"
            control.note = "。".join(filter(None, [control.note, "1行に1件を入力します" * leaf.many]))
        elif isinstance(scalar, Calendar):
            control.shape = "date"
        elif isinstance(scalar, Quantity):
            # A phone's number pad has no minus, slash or per cent.
            control.shape = "number" if scalar.low >= 0 and not scalar.is_ratio else "text"
        else:
            control.size = "long" * (leaf.path[-1] in ("name", "address", "source", "head", "caption"))
            if offered:
                control.hints = f"hints-{within}-{leaf.path[-1]}"
                self.hints[control.hints] = offered
        return control

    def _rows(self, rows: Rows, name: str, items: Any, fixed: Any, *, is_inner: bool) -> RowList:
        given = items or []
        pages = 1 if is_inner else len(given) // ROWS_A_PAGE + 1
        page, size = min(self.page, pages), len(given) + 1 if is_inner else ROWS_A_PAGE
        file = file_of_a_row(rows)
        numbers = range((page - 1) * size, min(page * size, len(given) + (not file), rows.most))
        drawn = [
            Row(
                f"{name}.{row}",
                row + 1,
                list(
                    self._items(
                        members_of(rows.model),
                        value_at(given, (row,)),
                        value_at(fixed, (row,)),
                        f"{name}.{row}.",
                        str(rows.path[-1]),
                    )
                ),
                fixed=any(not isinstance(each, list) for each in (value_at(fixed, (row,)) or {}).values()),
                blank=row == len(given),
            )
            for row in numbers
        ]
        takes = "" if not file else "photo" if file.is_photograph else "file"
        none = items == [] if rows.may_be_unsurveyed and not given else None
        return RowList(name, rows.titles[-1], drawn, none, takes, page, pages)

    def _items(
        self, members: Sequence[Member], data: Any, fixed: Any, prefix: str, within: str
    ) -> Iterator[Any]:
        said = set()
        for member in members:
            name, value = prefix + dotted(member.path), value_at(data, member.path)
            if isinstance(member, Rows):
                yield self._rows(member, name, value, value_at(fixed, member.path), is_inner=bool(prefix))
                continue
            is_fixed = value_at(fixed, member.nothing_at or member.path) is not None
            if member.nothing_at and member.nothing_at not in said:
                said.add(member.nothing_at)
                ticked = [NONE_OF_THEM] * (value_at(data, member.nothing_at) == member.nothing)
                yield Control(
                    prefix + dotted(member.nothing_at),
                    member.titles[-2],
                    "checkbox",
                    ticked,
                    {NONE_OF_THEM: "損傷なし"},
                    fixed=is_fixed,
                    size="first",
                )
            control = self._control(member, name, value, within)
            control.fixed = is_fixed
            yield control
