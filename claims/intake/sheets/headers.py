"""Finds the header row, and the field that each heading names."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import Any

from claims.base.errors import BadValueError, Problem
from claims.base.messages import Message, _
from claims.base.validation import shortened
from claims.base.yamltext import dotted, written_twice
from claims.fields.scalars import Quantity
from claims.fields.spellings import folded, is_unit, scale_of
from claims.intake.sheets.cells import filled_in, is_blank, is_dash, text_of
from claims.intake.sheets.grid import Merged, Row, Sheet
from claims.intake.sheets.layout import Leaf

HEADER_WITHIN = 40  # rows
_UNITS = r"(?:千|万|百万)?円|[mc]?m(?![a-z0-9/])|坪|畳|帖|尺|寸|間|度|°|rad|%"
_STATED_UNIT = re.compile(rf"単位[:は=]?\(?({_UNITS})|^[(\[]({_UNITS})[)\]]$|({_UNITS})単位")
_MEASURES = {
    **dict.fromkeys("坪畳帖", "m2"),
    **dict.fromkeys("尺寸間", "m"),
    **dict.fromkeys(["度", "°", "rad"], "mm/m"),
}
_NO_UNIT = ("", "必須", "任意")
REMARKS = frozenset(
    [
        "備考",
        "備考欄",
        "メモ",
        "摘要",
        "注記",
        "コメント",
        "no",
        "no.",
        "連番",
        "調査員",
        "担当者",
        "remarks",
        "remark",
        "note",
        "notes",
        "comment",
        "comments",
        "memo",
    ]
)


def key_of(heading: str) -> str:
    return folded(heading).lower().strip("*※:")


def ignored(name: str) -> Message:
    return _("{name} is not known, and was not read", name=shortened(name))


def refuse_if_close(name: str, known: dict[str, str]) -> None:
    """`known` maps keys to names as shown. A slip of the pen must not turn a reading into "not surveyed"."""
    key = key_of(name)[:100]
    bare = re.sub(r"\(.*\)$", "", key)
    close = difflib.get_close_matches(bare, known, n=1) or [
        each
        for each in known
        if (min(len(each), len(bare)) > 1 and (each in bare or bare in each))
        or (len(each) == len(bare) == 2 and (each[0] == bare[0] or each[1] == bare[1]))  # one wrong kanji
    ]
    if close and key not in REMARKS:
        cause = _("{name} is not known; is {close} meant?", name=shortened(name), close=known[close[0]])
        raise BadValueError(cause)


def _takes_percent(leaf: Leaf) -> bool:
    return isinstance(leaf.scalar, Quantity) and (leaf.scalar.is_ratio or leaf.unit == "mm/m")


def _other_unit(leaf: Leaf) -> BadValueError:
    return BadValueError(
        _("{value} must be given in {unit}", value=leaf.label, unit=leaf.stated_unit or leaf.unit)
    )


def in_unit(leaf: Leaf, stated: str) -> Leaf:
    """The field as it stands under a heading, or beside a cell, that states its unit."""
    stated = folded(stated).lower().removeprefix("単位:").removesuffix("単位")
    if stated in _NO_UNIT or is_unit(stated, leaf.stated_unit or leaf.unit):
        return leaf
    if leaf.stated_unit or not (scale_of(stated, leaf.unit) or (stated == "%" and _takes_percent(leaf))):
        raise _other_unit(leaf)
    return replace(leaf, stated_unit=stated)


def unit_note(cell: Any, leaves: list[Leaf], bare: list[Leaf]) -> Message | None:
    """（単位：千円） need not hold for every column, so it converts nothing and can only agree."""
    if type(cell) is not str or not (match := _STATED_UNIT.search(folded(cell).lower())):
        return None
    stated = next(filter(None, match.groups()))
    alike = [leaf for leaf in leaves if leaf.unit and scale_of(_MEASURES.get(stated, stated), leaf.unit)]
    others = [leaf for leaf in alike if not is_unit(stated, leaf.stated_unit or leaf.unit)]
    if not (doubtful := others if others == alike else [leaf for leaf in others if leaf in bare]):
        return None
    return _(
        "says {stated}, but {heading} must be given in {unit}. Delete the note, and state the unit in "
        "the heading",
        stated=stated,
        heading=doubtful[0].label,
        unit=doubtful[0].stated_unit or doubtful[0].unit,
    )


class Headings:
    """A field answers to its full heading, to any ending of it that no other has, and to its dotted name."""

    def __init__(self, leaves: list[Leaf]) -> None:
        self.leaves = leaves
        endings: dict[str, list[Leaf]] = {}
        for leaf in leaves:
            for start in range(1, len(leaf.titles)):
                endings.setdefault(key_of("/".join(leaf.titles[start:])), []).append(leaf)
        self._named = {key: found[0] for key, found in endings.items() if len(found) == 1}
        self._named |= {
            key_of(name): leaf for leaf in leaves for name in (dotted(leaf.path), "".join(leaf.titles))
        }
        self._named |= {key_of(leaf.label): leaf for leaf in leaves}
        self._shown = {key: found[0].label for key, found in endings.items()} | {
            key: leaf.label for key, leaf in self._named.items()
        }

    def find(self, heading: str) -> tuple[Leaf | None, str]:
        """The field, and the unit that the heading states."""
        key = key_of(heading)
        if key in self._named:
            return self._named[key], ""
        match = re.fullmatch(r"(.+)[(\[]([^()]*)[)\]]", key)
        leaf = self._named.get(match[1]) if match else None
        if (
            match
            and leaf
            and (leaf.unit or match[2] in _NO_UNIT or (match[2] == "%" and _takes_percent(leaf)))
        ):
            return leaf, match[2]
        return None, ""

    def resolve(self, heading: str, unit: str = "") -> Leaf | None:
        """None for a heading that is plainly not ours."""
        leaf, stated = self.find(heading)
        if leaf is None:
            refuse_if_close(heading, self._shown)
            return None
        return in_unit(in_unit(leaf, stated), unit if leaf.unit or key_of(unit) == "%" else "")


@dataclass
class Header:
    sheet: Sheet
    columns: dict[int, Leaf] = field(default_factory=dict)
    unread: set[int] = field(default_factory=set)  # remarks, and other headings that are not ours
    bare: set[int] = field(default_factory=set)  # the columns for which no unit is stated
    cells: set[tuple[int, str]] = field(default_factory=set)  # of the header's own rows, by column
    words: set[str] = field(default_factory=set)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def strays(self, number: int, filled: dict[int, Any]) -> list[Problem]:
        return [
            Problem(_("has a value, but its column has no heading"), self.sheet.place(number, column))
            for column, cell in filled.items()
            if column not in self.columns and column not in self.unread and not isinstance(cell, Merged)
        ]

    def check_unit_notes(self, number: int, filled: dict[int, Any]) -> list[Problem]:
        leaves, bare = list(self.columns.values()), [self.columns[column] for column in self.bare]
        return [
            Problem(cause, self.sheet.place(number, column))
            for column, cell in filled.items()
            if (cause := unit_note(cell, leaves, bare))
        ]


def _took_units(header: Header, number: int, cells: list[Any]) -> bool:
    """Whether this row, just under the headings, holds their units."""
    own = {leaf.unit.lower() for leaf in header.columns.values()} - {""}
    units = {
        column: key_of(text_of(cell)).strip("()[]")
        for column, cell in filled_in(cells).items()
        if not isinstance(cell, Merged) and not is_dash(cell)
    }
    if not units or not all(unit in own or re.fullmatch(_UNITS, unit) for unit in units.values()):
        return False
    for column in units.keys() & header.columns.keys():
        leaf = header.columns[column]
        try:
            stated = in_unit(leaf, units[column]) if leaf.unit or _takes_percent(leaf) else leaf
            if stated is not leaf and column not in header.bare:
                raise _other_unit(leaf)
            header.columns[column] = stated
            header.bare.discard(column)
        except BadValueError as fault:
            header.problems.append(Problem(fault.cause, header.sheet.place(number, column)))
    return True


def _heading_texts(headings: Headings, above: list[Any], cells: list[Any]) -> list[str]:
    """A heading may be split over two rows, the upper one spanning several columns."""
    texts, group = [], ""
    for column in range(max(len(above), len(cells))):
        upper, lower = (row[column] if column < len(row) else None for row in (above, cells))
        group = text_of(upper) or group
        own = "" if isinstance(lower, Merged) and lower.sideways else text_of(lower)
        candidates = (
            [f"{group}/{own}", own]
            if own
            else []
            if lower is not None and not is_blank(lower)
            else [text_of(upper)]
        )
        texts.append(next((each for each in candidates if headings.find(each)[0]), own))
    return texts


def best_row(headings: Headings, start: list[Row]) -> tuple[int, int, list[str]]:
    """How many headings the best row has, its index, and its texts."""
    best: tuple[int, int, list[str]] = (0, 0, [])
    for index, (_number, cells) in enumerate(start):
        texts = _heading_texts(headings, start[index - 1][1] if index else [], cells)
        score = len({leaf.path for text in texts if (leaf := headings.find(text)[0])})
        best = (score, index, texts) if score > best[0] else best
    return best


def read_header(sheet: Sheet, headings: Headings) -> tuple[Header, Iterator[Row]]:
    """The header, and the rows below it."""
    rows, header = sheet.rows(), Header(sheet)
    start = list(islice(rows, HEADER_WITHIN))
    score, index, texts = best_row(headings, start)
    if not score:
        if any(not is_blank(cell) for _number, cells in chain(start, rows) for cell in cells):
            cause = _("has no header row with headings such as {example}", example=headings.leaves[0].heading)
            header.problems.append(Problem(cause, sheet.name))
        return header, iter(())
    number, cells = start[index]
    own_texts = [text_of(cells[column]) if column < len(cells) else "" for column in range(len(texts))]
    for column, text in enumerate(texts):
        try:
            leaf = headings.resolve(text) if text else None
            if leaf and any(leaf.path == each.path for each in header.columns.values()):
                if key_of(text) not in REMARKS:
                    raise BadValueError(written_twice(text))
                header.warnings.append(Problem(written_twice(text), sheet.place(number, column)))
                leaf = None
        except BadValueError as fault:
            header.problems.append(Problem(fault.cause, sheet.place(number, column)))
            leaf = None
        else:
            if text and leaf is None and key_of(text) not in REMARKS:
                header.warnings.append(Problem(ignored(text), sheet.place(number, column)))
        if leaf:
            header.columns[column] = leaf
        elif text:
            header.unread.add(column)
    two_rows = texts != own_texts
    for _number, row in start[max(0, index - two_rows) : index + 1]:
        header.cells |= {(column, cell) for column, cell in filled_in(row).items() if type(cell) is str}
    header.words = {text for _column, text in header.cells}
    header.bare = {column for column in header.columns if headings.find(texts[column])[1] in _NO_UNIT}
    for above, cells in start[: index - two_rows]:
        if sum(not is_blank(cell) and not isinstance(cell, Merged) for cell in cells) > max(2, score // 2):
            header.warnings.append(
                Problem(_("is above the header row, and was not read"), sheet.place(above))
            )
    below = start[index + 1 :]
    below = below[bool(below) and _took_units(header, *below[0]) :]
    for above, cells in start[: index + 1]:
        header.problems += header.check_unit_notes(above, filled_in(cells))
    return header, chain(below, rows)
