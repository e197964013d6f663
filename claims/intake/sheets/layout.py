"""Where each field of a model goes in a workbook, or in one row."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from claims.base.yamltext import Location
from claims.fields.headings import held_by
from claims.fields.models import Attachment, DerivedFrom, EmptyIsOmitted, LinkedFile, NotObserved, Photograph
from claims.fields.scalars import Choice, Quantity, Scalar, Truth, Words

OUTLINE, CONTENTS, LISTS = "概要", "目次", "選択肢"
FORM_COLUMNS = ITEM, VALUE, UNIT, REASON, NOTE = "項目", "値", "単位", "理由", "説明"
ANSWERS = ("confirmations",)
MOST_GROUPS_IN_A_ROW = 30
FIELDS_FOR_OWN_SHEET = 12
_TEXT = Words(1000)


@dataclass(frozen=True)
class Leaf:
    """What one cell holds."""

    path: Location
    titles: tuple[str, ...]
    scalar: Scalar
    note: str = ""
    required: bool = False
    many: bool = False  # a list within the cell
    is_file: bool = False
    nothing_at: Location | None = None  # なし here stands for this whole state or list
    nothing: object = None
    is_photograph: bool = False
    is_attachment: bool = False
    dash_is_blank: bool = False
    stated_unit: str = ""  # the unit of its heading, where that is not the field's own

    @property
    def unit(self) -> str:
        return self.scalar.unit if isinstance(self.scalar, Quantity) else ""

    @property
    def label(self) -> str:
        return "／".join(self.titles)

    @property
    def heading(self) -> str:
        return f"{self.label}（{self.unit}）" if self.unit else self.label


@dataclass(frozen=True)
class Rows:
    """A list of models."""

    path: Location
    titles: tuple[str, ...]
    model: type[BaseModel]
    most: int
    may_be_unsurveyed: bool
    derived_from: tuple[str, ...] = ()


def _has_a_none(info: FieldInfo, held: object, may_be_empty: bool) -> bool:
    """Whether none is an answer, and another one than a blank gives."""
    marks = [*info.metadata, *(mark for part in get_args(info.annotation) for mark in get_args(part))]
    if info.default is False or info.default_factory is list or NotObserved in marks:
        return False
    if isinstance(held, Quantity):
        return held.unit != "円" and not held.above and held.low <= 0
    if isinstance(held, Choice):
        return may_be_empty or "none" in held.labels
    return isinstance(held, Truth)


def walk(
    model: type[BaseModel], path: Location = (), titles: tuple[str, ...] = (), needed: bool = True
) -> Iterator[Leaf | Rows]:
    for name, info in model.model_fields.items():
        held, many = held_by(info)
        here, heading = (*path, info.alias or name), (*titles, info.title or name)
        leaf = Leaf(here, heading, _TEXT, info.description or "", needed and info.is_required())
        least, most = (
            next((getattr(each, limit) for each in info.metadata if hasattr(each, limit)), 0)
            for limit in ("min_length", "max_length")
        )
        leaf = replace(leaf, dash_is_blank=not _has_a_none(info, held, many and not least))
        if held is None or (isinstance(held, type) and issubclass(held, LinkedFile)):
            yield replace(
                leaf,
                is_file=held is not None,
                is_photograph=held is Photograph,
                is_attachment=held is Attachment,
            )
        elif isinstance(held, Scalar):
            if many and least and least == most:
                yield from (
                    replace(leaf, path=(*here, n), titles=(*titles, f"{heading[-1]}{n + 1}"), scalar=held)
                    for n in range(most)
                )
            else:
                yield replace(leaf, scalar=held, many=many)
        elif many:
            yield Rows(
                here,
                heading,
                held,
                most,
                info.default is None and EmptyIsOmitted not in info.metadata,
                next((each.sources for each in info.metadata if isinstance(each, DerivedFrom)), ()),
            )
        elif word := getattr(held, "word_for_nothing", None):
            yield from (
                replace(each, nothing_at=here, nothing=word, note="損傷がなければ「なし」、未調査は空欄")
                for each in walk(held, here, heading)
                if isinstance(each, Leaf)
            )
        else:
            for each in walk(held, here, heading, leaf.required):
                yield replace(each, note=each.note or leaf.note) if isinstance(each, Leaf) else each


@dataclass(frozen=True)
class Guide:
    """What helps in filling a workbook in."""

    contents: dict[str, Any] | None = None  # from forms/workbooks.yaml
    offered: dict[tuple[str, str], list[str]] = field(default_factory=dict)  # by list and field
    fixed: dict[str, Any] = field(default_factory=dict)  # the part of the data whose cells are locked
    origin: str = ""  # the hash of the record that it was written from


@dataclass
class FormSheet:
    """One field a row. A finding has its reason beside it."""

    name: str
    leaves: list[Leaf] = field(default_factory=list)
    reasons: dict[Location, Leaf] = field(default_factory=dict)

    def add(self, leaf: Leaf) -> None:
        last = self.leaves[-1] if self.leaves else None
        if last and leaf.path[-1] == "reason" and last.path == (*leaf.path[:-1], "value"):
            self.leaves[-1] = replace(last, titles=last.titles[:-1])
            self.reasons[last.path] = leaf
        else:
            self.leaves.append(leaf)


@dataclass
class TableSheet:
    """One item a row. An item's own list runs on down the rows below it."""

    name: str
    rows: Rows
    leaves: list[Leaf]
    inner: Rows | None
    inner_leaves: list[Leaf]

    @property
    def columns(self) -> list[Leaf]:
        """The inner list's paths run through its first item."""
        inner = self.inner.path if self.inner else ()
        return [
            *self.leaves,
            *(replace(leaf, path=(*inner, 0, *leaf.path), required=False) for leaf in self.inner_leaves),
        ]


def _table(rows: Rows) -> TableSheet:
    members = list(walk(rows.model))
    inner = next((each for each in members if isinstance(each, Rows)), None)
    inner_leaves = (
        [each for each in walk(inner.model, titles=inner.titles[-1:]) if isinstance(each, Leaf)]
        if inner
        else []
    )
    return TableSheet(
        rows.titles[-1], rows, [each for each in members if isinstance(each, Leaf)], inner, inner_leaves
    )


def _members(model: type[BaseModel]) -> list[Leaf | Rows]:
    """The answers to queries are filled in last, so they come last."""
    return sorted(walk(model), key=lambda member: member.path == ANSWERS)


@cache
def workbook_layout(model: type[BaseModel]) -> list[FormSheet | TableSheet]:
    """A group with lists, or with many fields, has a sheet of its own. The rest share the outline."""
    members = _members(model)
    outline = FormSheet(OUTLINE)
    sheets: dict[object, FormSheet | TableSheet] = {OUTLINE: outline}
    for member in members:
        group = [each for each in members if each.path[0] == member.path[0]]
        if isinstance(member, Rows):
            sheets[member.path] = _table(member)
        elif len(group) >= FIELDS_FOR_OWN_SHEET or any(isinstance(each, Rows) for each in group):
            sheet = sheets.setdefault(member.path[0], FormSheet(member.titles[0]))
            assert isinstance(sheet, FormSheet)
            sheet.add(replace(member, titles=member.titles[1:]))
        else:
            outline.add(member)
    return list(sheets.values())


@cache
def asides(model: type[BaseModel]) -> list[Location]:
    return [each.path for each in walk(model) if isinstance(each, Rows) and not each.may_be_unsurveyed]


@cache
def row_layout(model: type[BaseModel]) -> list[Leaf]:
    """One case a row. A list of models becomes numbered groups of columns."""
    leaves = []
    for member in _members(model):
        if isinstance(member, Leaf):
            leaves.append(member)
            continue
        for number in range(min(member.most, MOST_GROUPS_IN_A_ROW)):
            titles = (f"{member.titles[-1]}{number + 1}",)
            group = [
                each
                for each in walk(member.model, (*member.path, number), titles, False)
                if isinstance(each, Leaf)
            ]
            if number == 0 and member.may_be_unsurveyed:
                group[0] = replace(group[0], nothing_at=member.path, nothing=[])
            leaves += group
    return [leaf for leaf in leaves if leaf.path != ("format",)]
