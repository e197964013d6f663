"""Divides a model's fields into sections, as its workbook divides them into worksheets."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import BaseModel

from claims.base.yamltext import Location, dotted
from claims.intake.sheets.layout import OUTLINE, Guide, Leaf, Rows, TableSheet, walk, workbook_layout
from claims.kinds.dwelling_damage.entry_forms import EntryForm

Member = Leaf | Rows
ROWS_A_PAGE = 40


@dataclass(frozen=True)
class Section:
    """One page of the editor, with its fields by heading. `entry_form` makes it a survey sheet."""

    key: str
    title: str
    groups: Mapping[str, Sequence[Member]]
    hint: str = ""
    is_needed: bool = False
    entry_form: EntryForm | None = None
    members: list[Member] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "members", [each for group in self.groups.values() for each in group])


def _grouped(leaves: Iterable[Leaf]) -> dict[str, list[Member]]:
    """Groups fields under the first of their titles, which they then no longer repeat."""
    groups: dict[str, list[Member]] = {}
    for leaf in leaves:
        heading = leaf.titles[0] if len(leaf.titles) > 1 else ""
        titles = leaf.titles[1:] if heading else leaf.titles
        groups.setdefault(heading, []).append(replace(leaf, titles=titles))
    return groups


def _with_reasons(leaves: Iterable[Leaf], reasons: Mapping[Location, Leaf]) -> Iterator[Leaf]:
    """Yields each field, followed by the field for its reason if it has one."""
    for leaf in leaves:
        yield leaf
        if reason := reasons.get(leaf.path):
            yield replace(reason, titles=(*leaf.titles[:-1], f"{leaf.titles[-1]}の理由"))


def sections_of(model: type[BaseModel], guide: Guide, hidden: Container[object] = ()) -> dict[str, Section]:
    """Returns a section for each worksheet, by key and in the guide's order, without the `hidden` fields."""
    contents: Mapping[str, Any] = guide.contents or {}
    sheets = contents.get("sheets", {})
    sections = []
    for sheet in workbook_layout(model):
        groups: dict[str, list[Member]]
        if isinstance(sheet, TableSheet):
            key = dotted(sheet.rows.path)
            groups = {"": [sheet.rows]}
        else:
            key = "outline" if sheet.name == OUTLINE else str(sheet.leaves[0].path[0])
            shown = [each for each in sheet.leaves if each.path[0] not in hidden]
            groups = _grouped(_with_reasons(shown, sheet.reasons))
        when, _what = sheets.get(sheet.name) or contents.get("others") or ("", "")
        is_needed = when == contents.get("always")
        hint = f"{when}に入力します。" if when and not is_needed else ""
        sections.append(Section(key, sheet.name, groups, hint, is_needed))
    order = {title: index for index, title in enumerate(sheets)}
    sections.sort(key=lambda each: order.get(each.title, len(order)))
    return {each.key: each for each in sections}


def entry_section(model: type[BaseModel], key: str, form: EntryForm) -> Section:
    """Returns a section that has the fields of one of the ministry's survey sheets, in its order."""
    members = list(walk(model))

    def members_under(name: str) -> Iterator[Member]:
        for member in members:
            path = dotted(member.path)
            if f"{path}.".startswith(f"{name}."):
                yield replace(member, titles=(form.labels.get(path, member.titles[-1]),))

    groups = {
        heading: [member for name in names for member in members_under(name)]
        for heading, names in form.groups.items()
    }
    return Section(f"sheet-{key}", form.title, groups, entry_form=form)


def _page_of(row: str) -> int:
    is_number = row.isascii() and row.isdecimal() and len(row) < 9
    return int(row) // ROWS_A_PAGE + 1 if is_number else 1


def place_of(sections: Iterable[Section], name: str) -> tuple[Section, int] | None:
    """Returns the section and page that hold a field, a row or a group, by its dotted path."""
    steps = name.split(".")
    while steps:
        wanted = f"{'.'.join(steps)}."
        for section in sections:
            for member in section.members:
                own = f"{dotted(member.path)}."
                if own.startswith(wanted):
                    return section, 1
                if wanted.startswith(own):
                    row = wanted.removeprefix(own).partition(".")[0]
                    return section, _page_of(row) if isinstance(member, Rows) else 1
        steps.pop()
    return None
