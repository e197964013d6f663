"""A model's fields in sections, as its workbook has them in sheets."""

from collections.abc import Container, Iterable, Mapping, Sequence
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
    key: str
    title: str
    groups: Mapping[str, Sequence[Member]]
    hint: str = ""
    is_needed: bool = False
    entry_form: EntryForm | None = None
    members: list[Member] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "members", [each for group in self.groups.values() for each in group])


def value_at(data: Any, path: Location) -> Any:
    for step in path:
        if isinstance(step, int):
            data = data[step] if isinstance(data, list) and step < len(data) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def _grouped(leaves: Iterable[Leaf]) -> dict[str, list[Member]]:
    groups: dict[str, list[Member]] = {}
    for leaf in leaves:
        heading = leaf.titles[0] if len(leaf.titles) > 1 else ""
        groups.setdefault(heading, []).append(replace(leaf, titles=leaf.titles[bool(heading) :]))
    return groups


def sections_of(model: type[BaseModel], guide: Guide, hidden: Container[object] = ()) -> dict[str, Section]:
    contents: Mapping[str, Any] = guide.contents or {}
    sections = []
    sheets = contents.get("sheets", {})
    for part in workbook_layout(model):
        when, _what = sheets.get(part.name) or contents.get("others") or ("", "")
        if isinstance(part, TableSheet):
            key, groups = dotted(part.rows.path), dict[str, list[Member]]({"": [part.rows]})
        else:
            key = "outline" if part.name == OUTLINE else str(part.leaves[0].path[0])
            leaves = []
            for leaf in (each for each in part.leaves if each.path[0] not in hidden):
                reason = part.reasons.get(leaf.path)
                leaves += [
                    leaf,
                    *(
                        [replace(reason, titles=(*leaf.titles[:-1], f"{leaf.titles[-1]}の理由"))]
                        if reason
                        else []
                    ),
                ]
            groups = _grouped(leaves)
        is_needed = when == contents.get("always")
        sections.append(
            Section(
                key, part.name, groups, "" if is_needed or not when else f"{when}に入力します。", is_needed
            )
        )
    sections.sort(key=lambda each: [*sheets, each.title].index(each.title))
    return {each.key: each for each in sections}


def entry_section(model: type[BaseModel], key: str, form: EntryForm) -> Section:
    members = list(walk(model))
    groups = {
        heading: [
            replace(each, titles=(form.labels.get(dotted(each.path), each.titles[-1]),))
            for name in names
            for each in members
            if f"{dotted(each.path)}.".startswith(f"{name}.")
        ]
        for heading, names in form.groups.items()
    }
    return Section(f"sheet-{key}", form.title, groups, entry_form=form)


def place_of(sections: Iterable[Section], name: str) -> tuple[Section, int] | None:
    """The section and page that hold a field, a row or a group, by its dotted path."""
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
                    is_row = isinstance(member, Rows) and row.isascii() and row.isdecimal() and len(row) < 9
                    return section, int(row) // ROWS_A_PAGE + 1 if is_row else 1
        steps.pop()
    return None
