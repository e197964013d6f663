"""What a section's form shows. A control's name is its field's dotted path."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pydantic import BaseModel

from claims.base.errors import BadValueError
from claims.base.exact import write_exact
from claims.base.yamltext import dotted, value_at
from claims.fields.scalars import Calendar, Choice, Quantity, Truth, Words
from claims.intake.sheets.layout import Leaf, Rows, walk
from claims.web.forms.sections import ROWS_A_PAGE, Member, Section
from claims.web.wording import FINDING_LABELS

NONE_OF_THEM = "none"
PROSE_LENGTH = 5000  # a text that may be this long gets a box of several lines
LONG_FIELDS = ("name", "address", "source", "head", "caption")
Offers = Mapping[tuple[str, str], Mapping[str, str] | Sequence[str]]  # by list and field: choices, or hints


@dataclass
class Control:
    """One field of a form. `shape` picks its markup in the template, and `size` is a CSS class."""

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
class FormRow:
    """One row of a list, with its controls. A `blank` one is for adding a row."""

    name: str
    number: int
    items: list["Item"]
    fixed: bool
    blank: bool


@dataclass
class RowList:
    """One page of a list of rows, such as the damages of a claim."""

    name: str
    title: str
    rows: list[FormRow]
    none: bool | None  # whether "surveyed, and none found" is ticked, where that is an answer
    takes_many: str  # "photo" or "file", where a row can be made of a file alone
    page: int = 1
    pages: int = 1
    shape: str = "rows"


Item = Control | RowList


@cache
def members_of(model: type[BaseModel]) -> list[Member]:
    """Returns a model's fields and lists, in the order of its workbook."""
    return list(walk(model))


def file_of_a_row(rows: Rows) -> Leaf | None:
    """Returns the field for a row's file, if a row needs nothing else."""
    needed = [each for each in members_of(rows.model) if isinstance(each, Leaf) and each.required]
    return needed[0] if len(needed) == 1 and needed[0].is_file else None


def _text(value: Any, leaf: Leaf) -> str:
    """Returns one value as text. A ratio is shown in per cent, unless it is written as a fraction."""
    if isinstance(value, bool):
        return str(value).lower()
    scalar = leaf.scalar
    is_fraction = "/" in str(value)
    if isinstance(scalar, Quantity) and scalar.is_ratio and not is_fraction:
        with suppress(BadValueError):
            return f"{write_exact(scalar.read(value) * 100)}%"
    return str(value)


def texts_of(value: Any, leaf: Leaf) -> list[str]:
    """Returns a value as its control shows it, and as the browser sends it back if it is not touched."""
    if value is None:
        return []
    if leaf.is_file:
        return [value["file"] if isinstance(value, dict) else str(value)]
    if not leaf.many:
        return [_text(value, leaf)]
    if isinstance(leaf.scalar, Choice):
        return list(value) if value or leaf.dash_is_blank else [NONE_OF_THEM]
    return ["\n".join(_text(each, leaf) for each in value)] if value else []


class ControlBuilder:
    """Makes the controls of one page of a section, and gathers the lists of suggestions that they use.

    In its methods, `within` is the name of the list whose row holds a field, or "" outside any list.
    """

    def __init__(self, section: Section, offers: Offers, page: int = 1) -> None:
        self.section = section
        self.form = section.entry_form
        self.offers = offers
        self.page = page
        self.hints: dict[str, Sequence[str]] = {}

    def groups(self, data: Any, fixed: Any) -> dict[str, list[Item]]:
        """Returns the controls by heading, filled from `data`. Whatever `fixed` has is read-only."""
        return {
            title: list(self._items(members, data, fixed, "", ""))
            for title, members in self.section.groups.items()
        }

    def _options(self, leaf: Leaf, name: str) -> dict[str, str]:
        """Returns the labels of a field's choices, with one for "none" or "unknown" where it needs one."""
        if isinstance(leaf.scalar, Choice):
            options = dict(leaf.scalar.labels)
        elif leaf.path[-1] == "value":
            options = dict(FINDING_LABELS)
        else:
            options = {"true": "有", "false": "無"}
        if leaf.many:
            return options if leaf.dash_is_blank else options | {NONE_OF_THEM: "該当なし"}
        if self.form and name == dotted(leaf.path):
            is_known = leaf.required or name in self.form.always_known
            return options if is_known else options | {"": "未調査"}
        return {"": ""} | options

    def _shape_choice(self, control: Control, leaf: Leaf, within: str) -> None:
        """Makes a control into ticks, a survey sheet's radio buttons, or a drop-down list."""
        control.options = self._options(leaf, control.name)
        if leaf.many:
            control.shape = "checkbox"
            control.size = "wide"
        elif self.form and not within:
            control.shape = "radio"
            control.size = "wide" if len(control.options) > 3 else "long"
        else:
            control.shape = "select"

    def _control(self, leaf: Leaf, name: str, value: Any, within: str) -> Control:
        scalar = leaf.scalar
        offered = self.offers.get((within, str(leaf.path[-1])))
        label = leaf.label.removesuffix("／認定")
        control = Control(name, label, values=texts_of(value, leaf), unit=leaf.unit, required=leaf.required)
        # Those notes are about a workbook's cells or about commands.
        control.note = "" if leaf.nothing_at or "claims " in leaf.note else leaf.note
        is_prose = isinstance(scalar, Words) and scalar.longest >= PROSE_LENGTH
        if leaf.is_file:
            control.shape = _file_shape(leaf)
            control.size = "long"
            control.file = value if isinstance(value, dict) else None
        elif isinstance(scalar, Choice | Truth):
            self._shape_choice(control, leaf, within)
        elif isinstance(offered, Mapping):
            control.shape = "select"
            control.size = "wide"
            control.options = {"": "", **{each: each for each in control.values}, **offered}
        elif leaf.many or is_prose:
            control.shape = "textarea"
            control.size = "long"
            if leaf.many:
                control.note = "。".join(filter(None, [control.note, "1行に1件を入力します"]))
        elif isinstance(scalar, Calendar):
            control.shape = "date"
        elif isinstance(scalar, Quantity):
            # A phone's number pad has no minus, slash or per cent.
            control.shape = "number" if scalar.low >= 0 and not scalar.is_ratio else "text"
        else:
            control.size = "long" if leaf.path[-1] in LONG_FIELDS else ""
            if offered:
                control.hints = f"hints-{within}-{leaf.path[-1]}"
                self.hints[control.hints] = offered
        return control

    def _row(self, rows: Rows, name: str, index: int, given: list[Any], fixed: Any) -> FormRow:
        data = value_at(given, (index,))
        fixed_of_row = value_at(fixed, (index,)) or {}
        items = self._items(
            members_of(rows.model), data, fixed_of_row, f"{name}.{index}.", str(rows.path[-1])
        )
        return FormRow(
            f"{name}.{index}",
            index + 1,
            list(items),
            fixed=any(not isinstance(each, list) for each in fixed_of_row.values()),
            blank=index == len(given),
        )

    def _row_list(self, rows: Rows, name: str, items: Any, fixed: Any, *, is_inner: bool) -> RowList:
        """Makes one page of a list. A list within a row is shown whole."""
        given = items or []
        pages = 1 if is_inner else len(given) // ROWS_A_PAGE + 1
        page = min(self.page, pages)
        page_size = len(given) + 1 if is_inner else ROWS_A_PAGE
        if file := file_of_a_row(rows):
            takes_many = "photo" if file.is_photograph else "file"
            row_count = len(given)
        else:
            takes_many = ""
            row_count = len(given) + 1  # a blank row follows, for adding one
        indexes = range((page - 1) * page_size, min(page * page_size, row_count, rows.most))
        shown = [self._row(rows, name, index, given, fixed) for index in indexes]
        none = None
        if rows.may_be_unsurveyed and not given:
            none = items == []
        return RowList(name, rows.titles[-1], shown, none, takes_many, page, pages)

    def _items(
        self, members: Sequence[Member], data: Any, fixed: Any, prefix: str, within: str
    ) -> Iterator[Item]:
        """Yields the controls of a group or of one row. Their names begin with `prefix`."""
        with_tick = set()
        for member in members:
            name = prefix + dotted(member.path)
            value = value_at(data, member.path)
            if isinstance(member, Rows):
                yield self._row_list(member, name, value, value_at(fixed, member.path), is_inner=bool(prefix))
                continue
            is_fixed = value_at(fixed, member.nothing_at or member.path) is not None
            if member.nothing_at and member.nothing_at not in with_tick:
                with_tick.add(member.nothing_at)
                has_no_damage = value_at(data, member.nothing_at) == member.nothing
                yield Control(
                    prefix + dotted(member.nothing_at),
                    member.titles[-2],
                    shape="checkbox",
                    values=[NONE_OF_THEM] if has_no_damage else [],
                    options={NONE_OF_THEM: "損傷なし"},
                    fixed=is_fixed,
                    size="first",
                )
            control = self._control(member, name, value, within)
            control.fixed = is_fixed
            yield control


def _file_shape(leaf: Leaf) -> str:
    if leaf.is_photograph:
        return "photo"
    return "file" if leaf.is_attachment else "link"
