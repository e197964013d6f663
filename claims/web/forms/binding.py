"""Lays what was typed in a section's form over a case. Only what was touched changes."""

import re
from collections.abc import Sequence
from copy import deepcopy
from pathlib import PurePosixPath
from typing import Any

from claims.base.hashing import canonical, sha256_of
from claims.base.yamltext import Location, dotted
from claims.fields.scalars import Choice
from claims.intake.sheets.layout import Leaf, Rows
from claims.web.context import Visit
from claims.web.forms.controls import NONE_OF_THEM, file_of_a_row, members_of, texts_of
from claims.web.forms.sections import Member, Section, value_at


def put(data: Any, path: Location, value: Any) -> None:
    """None takes the value out, and any group that this leaves empty."""
    step, *rest = path
    if rest:
        held = value_at(data, (step,))
        held = held if isinstance(held, dict | list) else [] if isinstance(rest[0], int) else {}
        put(held, tuple(rest), value)
        value = (
            held
            if any(each is not None for each in (held if isinstance(held, list) else held.values()))
            else None
        )
    if isinstance(step, int):
        data += [None] * (step + 1 - len(data))
        data[step] = value
    elif value is None:
        data.pop(step, None)
    else:
        data[step] = value


def _same(first: Sequence[str], second: Sequence[str]) -> bool:
    """A browser changes line ends, and drops them from a one-line control."""
    one, two = (sorted(re.sub("[\r\n]+", "\n", each).strip() for each in side) for side in (first, second))
    return one == two or one == [each.replace("\n", "") for each in two]


class Typed:
    """`files` are the uploads by the names that the case now gives them, and `faults` go by control."""

    def __init__(self, visit: Visit, section: Section, data: dict[str, Any], fixed: dict[str, Any]) -> None:
        self._visit, self._taken = visit, canonical(data).decode()
        self.data, self.files, self.faults = deepcopy(data), dict[str, bytes](), dict[str, str]()
        self._rows: dict[str, set[int]] = {}
        for name in visit.form:
            for row in re.finditer(r"\.([0-9]{1,6})\.", name):
                self._rows.setdefault(name[: row.start()], set()).add(int(row[1]))
        self._members(section.members, self.data, fixed, "")

    def _link(self, name: str, content: bytes) -> dict[str, str]:
        """A phone gives every photograph one name."""
        sha256, path = sha256_of(content), PurePosixPath(name)
        if name in self.files or canonical(name).decode() in self._taken:
            name = f"{path.stem}-{sha256[:6]}{path.suffix}"
        self.files[name] = content
        return {"file": name, "sha256": sha256}

    def _value(self, leaf: Leaf, name: str, texts: list[str]) -> Any:
        if leaf.many and isinstance(leaf.scalar, Choice):
            if NONE_OF_THEM in texts and len(texts) > 1:
                self.faults[name] = "「該当なし」と他の項目の両方に印が付いています"
            return [each for each in texts if each != NONE_OF_THEM] if texts else None
        if leaf.many and texts:
            return [each.strip() for each in re.split("[\r\n、]+", texts[0]) if each.strip()]
        return ({"file": texts[0]} if leaf.is_file else texts[0]) if texts else None

    def _leaf(self, leaf: Leaf, data: Any, name: str) -> None:
        visit = self._visit
        if leaf.is_file and (uploads := visit.files(f"{name}:file")):
            put(data, leaf.path, self._link(*uploads[0]))
        elif leaf.is_photograph or leaf.is_attachment:
            if visit.text(f"{name}:remove"):
                put(data, leaf.path, None)
        elif not _same(texts := visit.texts(name), texts_of(value_at(data, leaf.path), leaf)):
            put(data, leaf.path, self._value(leaf, name, texts))

    def _list(self, rows: Rows, data: Any, fixed: Any, name: str) -> None:
        given, sent, kept = value_at(data, rows.path), self._rows.get(name, set()), []
        for row in sorted(sent.union(range(len(given or ())))):
            item = value_at(given, (row,)) or {}
            if row in sent:
                self._members(
                    members_of(rows.model), item, value_at(fixed, (*rows.path, row)), f"{name}.{row}."
                )
            if item and not self._visit.text(f"{name}.{row}:remove"):
                kept.append(item)
        if leaf := file_of_a_row(rows):
            kept += [{leaf.path[0]: self._link(*each)} for each in self._visit.files(f"{name}:files")]
        is_none = self._visit.text(f"{name}:none") or (given == [] and not rows.may_be_unsurveyed)
        put(data, rows.path, kept or ([] if is_none else None))

    def _state(self, leaf: Leaf, data: Any, name: str, earlier: Any) -> None:
        """Of a tick for "no damage" and a size, the newer stands."""
        assert leaf.nothing_at
        now, ticked = value_at(data, leaf.nothing_at), bool(self._visit.texts(name))
        if ticked and isinstance(now, dict) and now != earlier and earlier != leaf.nothing:
            self.faults[name] = "「損傷なし」と大きさの両方が入力されています"
        elif ticked and earlier != leaf.nothing:
            put(data, leaf.nothing_at, leaf.nothing)
        elif not ticked and now == leaf.nothing:
            put(data, leaf.nothing_at, None)

    def _members(self, members: Sequence[Member], data: Any, fixed: Any, prefix: str) -> None:
        leaves = [
            each
            for each in members
            if isinstance(each, Leaf) and value_at(fixed, each.nothing_at or each.path) is None
        ]
        states = {
            each.nothing_at: (each, deepcopy(value_at(data, each.nothing_at)))
            for each in leaves
            if each.nothing_at
        }
        for leaf in leaves:
            self._leaf(leaf, data, prefix + dotted(leaf.path))
        for leaf in leaves:  # a fixed row of readings keeps its length
            if isinstance(last := leaf.path[-1], int) and (row := value_at(data, leaf.path[:-1])):
                row += [None] * (last + 1 - len(row))
        for path, (leaf, earlier) in states.items():
            self._state(leaf, data, prefix + dotted(path), earlier)
        for rows in (each for each in members if isinstance(each, Rows)):
            self._list(rows, data, fixed, prefix + dotted(rows.path))
