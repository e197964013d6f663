"""Where each field of a model goes in a workbook, or in one row."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NotRequired, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo
from typing_extensions import TypedDict

from claims.base.yamltext import Location
from claims.fields.headings import held_by
from claims.fields.models import Attachment, DerivedFrom, EmptyIsOmitted, LinkedFile, NotObserved, Photograph
from claims.fields.scalars import Choice, Quantity, Scalar, Truth, Words
from claims.kinds.body import CaseData

OUTLINE = "概要"
CONTENTS = "目次"
LISTS = "選択肢"
ITEM = "項目"
VALUE = "値"
UNIT = "単位"
REASON = "理由"
NOTE = "説明"
FORM_COLUMNS = (ITEM, VALUE, UNIT, REASON, NOTE)
ANSWERS = ("confirmations",)
MOST_GROUPS_IN_A_ROW = 30
FIELDS_FOR_OWN_SHEET = 12
_TEXT = Words(1000)


@dataclass(frozen=True)
class Leaf:
    """A field that one cell holds. `titles` are the headings of the groups that lead to it, then its own."""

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
    """A field that is a list of models, with at most `most` items."""

    path: Location
    titles: tuple[str, ...]
    model: type[BaseModel]
    most: int
    may_be_unsurveyed: bool
    derived_from: tuple[str, ...] = ()


def _has_a_none(info: FieldInfo, held: object, may_be_empty: bool) -> bool:
    """Tells whether "none" is an answer for this field, and another one than a blank gives."""
    marks = [*info.metadata, *(mark for part in get_args(info.annotation) for mark in get_args(part))]
    if info.default is False or info.default_factory is list or NotObserved in marks:
        return False
    if isinstance(held, Quantity):
        return held.unit != "円" and not held.above and held.low <= 0
    if isinstance(held, Choice):
        return may_be_empty or "none" in held.labels
    return isinstance(held, Truth)


def _length_limit(info: FieldInfo, name: str) -> int:
    """Returns a field's `min_length` or `max_length`, or 0 if it has none."""
    return next((getattr(each, name) for each in info.metadata if hasattr(each, name)), 0)


def walk(
    model: type[BaseModel], path: Location = (), titles: tuple[str, ...] = (), needed: bool = True
) -> Iterator[Leaf | Rows]:
    """Yields a model's cells and lists in order, going into its groups but not into its lists."""
    for name, info in model.model_fields.items():
        held, many = held_by(info)
        here = (*path, info.alias or name)
        heading = (*titles, info.title or name)
        least = _length_limit(info, "min_length")
        most = _length_limit(info, "max_length")
        leaf = Leaf(
            here,
            heading,
            _TEXT,
            note=info.description or "",
            required=needed and info.is_required(),
            dash_is_blank=not _has_a_none(info, held, many and not least),
        )
        if held is None:
            yield leaf
        elif isinstance(held, Scalar):
            has_fixed_length = many and least and least == most
            if has_fixed_length:
                for n in range(most):
                    yield replace(
                        leaf, path=(*here, n), titles=(*titles, f"{heading[-1]}{n + 1}"), scalar=held
                    )
            else:
                yield replace(leaf, scalar=held, many=many)
        elif issubclass(held, LinkedFile):
            yield replace(
                leaf, is_file=True, is_photograph=held is Photograph, is_attachment=held is Attachment
            )
        elif many:
            may_be_unsurveyed = info.default is None and EmptyIsOmitted not in info.metadata
            sources = next((each.sources for each in info.metadata if isinstance(each, DerivedFrom)), ())
            yield Rows(here, heading, held, most, may_be_unsurveyed, sources)
        elif word := getattr(held, "word_for_nothing", None):
            for member in _leaves(walk(held, here, heading)):
                yield replace(
                    member, nothing_at=here, nothing=word, note="損傷がなければ「なし」、未調査は空欄"
                )
        else:
            for each in walk(held, here, heading, leaf.required):
                yield replace(each, note=each.note or leaf.note) if isinstance(each, Leaf) else each


def _leaves(members: Iterable[Leaf | Rows]) -> list[Leaf]:
    return [each for each in members if isinstance(each, Leaf)]


class Contents(TypedDict):
    """A kind's entry in forms/workbooks.yaml. Each sheet has when it is needed and what it holds."""

    lead: str
    always: str  # the "when" of the sheets that every case needs
    sheets: dict[str, list[str]]
    others: NotRequired[list[str]]  # for the sheets that are not listed


@dataclass(frozen=True)
class Guide:
    """What helps in filling a workbook in: its contents sheet, words to offer, and cells to lock."""

    contents: Contents | None = None
    offered: dict[tuple[str, str], list[str]] = field(default_factory=dict)  # by list and field
    fixed: CaseData = field(default_factory=dict)  # the part of the data whose cells are locked
    origin: str = ""  # the hash of the record that it was written from


@dataclass
class FormSheet:
    """A sheet with one field a row. A finding has its reason beside it."""

    name: str
    leaves: list[Leaf] = field(default_factory=list)
    reasons: dict[Location, Leaf] = field(default_factory=dict)

    def add(self, leaf: Leaf) -> None:
        """Adds a row, or for a finding's reason adds a cell to the finding's row."""
        last = self.leaves[-1] if self.leaves else None
        if last and leaf.path[-1] == "reason" and last.path == (*leaf.path[:-1], "value"):
            self.leaves[-1] = replace(last, titles=last.titles[:-1])
            self.reasons[last.path] = leaf
        else:
            self.leaves.append(leaf)


@dataclass
class TableSheet:
    """A sheet with one item a row. An item's own list runs on down the rows below it."""

    name: str
    rows: Rows
    leaves: list[Leaf]
    inner: Rows | None
    inner_leaves: list[Leaf]

    @property
    def columns(self) -> list[Leaf]:
        """Every column in order. The paths of the inner list run through its first item."""
        inner = self.inner.path if self.inner else ()
        return [
            *self.leaves,
            *(replace(leaf, path=(*inner, 0, *leaf.path), required=False) for leaf in self.inner_leaves),
        ]


def _table(rows: Rows) -> TableSheet:
    members = list(walk(rows.model))
    inner = next((each for each in members if isinstance(each, Rows)), None)
    inner_leaves = _leaves(walk(inner.model, titles=inner.titles[-1:])) if inner else []
    return TableSheet(rows.titles[-1], rows, _leaves(members), inner, inner_leaves)


def _members(model: type[BaseModel]) -> list[Leaf | Rows]:
    """Lists a model's cells and lists, with the answers to queries last, as they are filled in last."""
    return sorted(walk(model), key=lambda member: member.path == ANSWERS)


@cache
def workbook_layout(model: type[BaseModel]) -> list[FormSheet | TableSheet]:
    """Lists a workbook's sheets.

    A group with lists or many fields has its own; the rest share the outline.
    """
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
    """Lists the paths of the lists for which a blank means none, and not that they were not surveyed."""
    return [each.path for each in walk(model) if isinstance(each, Rows) and not each.may_be_unsurveyed]


@cache
def row_layout(model: type[BaseModel]) -> list[Leaf]:
    """Lists the columns for one case a row. A list of models becomes numbered groups of columns."""
    leaves = []
    for member in _members(model):
        if isinstance(member, Leaf):
            leaves.append(member)
            continue
        for number in range(min(member.most, MOST_GROUPS_IN_A_ROW)):
            titles = (f"{member.titles[-1]}{number + 1}",)
            group = _leaves(walk(member.model, (*member.path, number), titles, needed=False))
            if number == 0 and member.may_be_unsurveyed:
                group[0] = replace(group[0], nothing_at=member.path, nothing=[])
            leaves += group
    return [leaf for leaf in leaves if leaf.path != ("format",)]
