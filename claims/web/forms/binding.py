"""Lays what was typed in a section's form over a case. Only what was touched changes."""

import re
from collections.abc import Iterable, Sequence
from copy import deepcopy
from pathlib import PurePosixPath
from typing import Any

from claims.base.hashing import canonical, sha256_of
from claims.base.yamltext import Location, dotted, value_at
from claims.fields.scalars import Choice
from claims.intake.sheets.layout import Leaf, Rows
from claims.kinds.body import CaseData
from claims.web.context import RequestContext
from claims.web.forms.controls import NONE_OF_THEM, file_of_a_row, members_of, texts_of
from claims.web.forms.sections import Member, Section


def put(data: Any, path: Location, value: Any) -> None:
    """Sets the value at `path` in place. None takes the value out, and any group that this leaves empty."""
    step, *rest = path
    if rest:
        group = value_at(data, (step,))
        if not isinstance(group, dict | list):
            group = [] if isinstance(rest[0], int) else {}
        put(group, tuple(rest), value)
        members = group if isinstance(group, list) else group.values()
        value = group if any(each is not None for each in members) else None
    if isinstance(step, int):
        _pad(data, step + 1)
        data[step] = value
    elif value is None:
        data.pop(step, None)
    else:
        data[step] = value


def _pad(values: list[Any], length: int) -> None:
    values.extend([None] * (length - len(values)))


def _is_untouched(sent: Sequence[str], shown: Sequence[str]) -> bool:
    """Says whether a control came back as it was shown.

    A browser changes line ends, and drops them from a one-line control.
    """

    def normalised(texts: Sequence[str]) -> list[str]:
        return sorted(re.sub("[\r\n]+", "\n", each).strip() for each in texts)

    before = normalised(shown)
    return normalised(sent) in (before, [each.replace("\n", "") for each in before])


def _rows_sent(names: Iterable[str]) -> dict[str, set[int]]:
    """Returns the rows that the form had controls for, by the dotted path of their list."""
    rows: dict[str, set[int]] = {}
    for name in names:
        for row in re.finditer(r"\.([0-9]{1,6})\.", name):
            rows.setdefault(name[: row.start()], set()).add(int(row[1]))
    return rows


class Binding:
    """A section's form, laid over a copy of `data`. Whatever `fixed` has is left as it is."""

    def __init__(self, context: RequestContext, section: Section, data: CaseData, fixed: CaseData) -> None:
        self.data = deepcopy(data)
        self.files: dict[str, bytes] = {}  # the uploads, by the names that the case now gives them
        self.faults: dict[str, str] = {}  # by the name of the control
        self._context = context
        self._json_before = canonical(data).decode()
        self._rows_sent = _rows_sent(context.form)
        self._bind_members(section.members, self.data, fixed, "")

    def _link(self, name: str, content: bytes) -> dict[str, str]:
        """Keeps an upload under a name that the case does not yet use, and returns the link to it.

        A phone gives every photograph one name.
        """
        sha256 = sha256_of(content)
        if name in self.files or canonical(name).decode() in self._json_before:
            path = PurePosixPath(name)
            name = f"{path.stem}-{sha256[:6]}{path.suffix}"
        self.files[name] = content
        return {"file": name, "sha256": sha256}

    def _value(self, leaf: Leaf, name: str, texts: list[str]) -> Any:
        """Returns what a control's texts stand for in the case. They are validated later."""
        if not texts:
            return None
        if leaf.many and isinstance(leaf.scalar, Choice):
            if NONE_OF_THEM in texts and len(texts) > 1:
                self.faults[name] = "「該当なし」と他の項目の両方に印が付いています"
            return [each for each in texts if each != NONE_OF_THEM]
        if leaf.many:
            return [each.strip() for each in re.split("[\r\n、]+", texts[0]) if each.strip()]
        return {"file": texts[0]} if leaf.is_file else texts[0]

    def _bind_leaf(self, leaf: Leaf, data: Any, name: str) -> None:
        context = self._context
        if leaf.is_file and (uploads := context.files(f"{name}:file")):
            put(data, leaf.path, self._link(*uploads[0]))
        elif leaf.is_photograph or leaf.is_attachment:
            if context.text(f"{name}:remove"):
                put(data, leaf.path, None)
        else:
            texts = context.texts(name)
            if not _is_untouched(texts, texts_of(value_at(data, leaf.path), leaf)):
                put(data, leaf.path, self._value(leaf, name, texts))

    def _bind_rows(self, rows: Rows, data: Any, fixed: Any, name: str) -> None:
        """Changes, removes and adds rows. Those on other pages of the list stay as they are."""
        context = self._context
        given = value_at(data, rows.path)
        sent = self._rows_sent.get(name, set())
        kept = []
        for row in sorted(sent.union(range(len(given or ())))):
            item = value_at(given, (row,)) or {}
            if row in sent:
                fixed_of_row = value_at(fixed, (*rows.path, row))
                self._bind_members(members_of(rows.model), item, fixed_of_row, f"{name}.{row}.")
            if item and not context.text(f"{name}.{row}:remove"):
                kept.append(item)
        if leaf := file_of_a_row(rows):
            kept += [{leaf.path[0]: self._link(*each)} for each in context.files(f"{name}:files")]
        stays_empty = given == [] and not rows.may_be_unsurveyed
        if kept or stays_empty or context.text(f"{name}:none"):
            put(data, rows.path, kept)
        else:
            put(data, rows.path, None)

    def _bind_no_damage(self, leaf: Leaf, data: Any, name: str, earlier: Any) -> None:
        """Settles a tick for "no damage" against a size. The newer stands, and both at once are a fault."""
        assert leaf.nothing_at
        now = value_at(data, leaf.nothing_at)
        is_ticked = bool(self._context.texts(name))
        is_newly_ticked = is_ticked and earlier != leaf.nothing
        has_new_size = isinstance(now, dict) and now != earlier
        if is_newly_ticked and has_new_size:
            self.faults[name] = "「損傷なし」と大きさの両方が入力されています"
        elif is_newly_ticked:
            put(data, leaf.nothing_at, leaf.nothing)
        elif not is_ticked and now == leaf.nothing:
            put(data, leaf.nothing_at, None)

    def _bind_members(self, members: Sequence[Member], data: Any, fixed: Any, prefix: str) -> None:
        """Binds a section, or one row of a list. The names of its controls begin with `prefix`."""
        leaves = [
            each
            for each in members
            if isinstance(each, Leaf) and value_at(fixed, each.nothing_at or each.path) is None
        ]
        no_damage = {each.nothing_at: each for each in leaves if each.nothing_at}
        earlier = {path: deepcopy(value_at(data, path)) for path in no_damage}
        for leaf in leaves:
            self._bind_leaf(leaf, data, prefix + dotted(leaf.path))
        for leaf in leaves:  # a fixed row of readings keeps its length
            last = leaf.path[-1]
            if isinstance(last, int) and (readings := value_at(data, leaf.path[:-1])):
                _pad(readings, last + 1)
        for path, leaf in no_damage.items():
            self._bind_no_damage(leaf, data, prefix + dotted(path), earlier[path])
        for member in members:
            if isinstance(member, Rows):
                self._bind_rows(member, data, fixed, prefix + dotted(member.path))
