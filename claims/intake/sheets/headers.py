"""Finds the header row, and the field that each heading names."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import Any, NamedTuple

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
    """Returns a heading without the differences of width, case, spaces and marks that do not matter."""
    return folded(heading).lower().strip("*※:")


def ignored(name: str) -> Message:
    return _("{name} is not known, and was not read", name=shortened(name))


def _resembles(first: str, second: str) -> bool:
    """Tells whether one name holds the other, or they are two kanji of which one is wrong."""
    if min(len(first), len(second)) > 1 and (first in second or second in first):
        return True
    return len(first) == len(second) == 2 and (first[0] == second[0] or first[1] == second[1])


def refuse_if_close(name: str, known: dict[str, str]) -> None:
    """Refuses a name that is nearly a known one, so that a slip cannot turn a value into "not surveyed".

    `known` maps keys to names as they are shown.
    """
    key = key_of(name)[:100]
    bare = re.sub(r"\(.*\)$", "", key)
    close = difflib.get_close_matches(bare, known, n=1) or [each for each in known if _resembles(each, bare)]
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
    """Returns the field as it stands under a heading, or beside a cell, that states its unit."""
    stated = folded(stated).lower().removeprefix("単位:").removesuffix("単位")
    if stated in _NO_UNIT or is_unit(stated, leaf.stated_unit or leaf.unit):
        return leaf
    converts = scale_of(stated, leaf.unit) or (stated == "%" and _takes_percent(leaf))
    if leaf.stated_unit or not converts:
        raise _other_unit(leaf)
    return replace(leaf, stated_unit=stated)


def unit_note(cell: Any, leaves: list[Leaf], bare: list[Leaf]) -> Message | None:
    """Returns the objection to a note such as （単位：千円） that disagrees with a field, or None.

    Such a note need not hold for every column, so it converts nothing and can only agree.
    """
    if type(cell) is not str or not (match := _STATED_UNIT.search(folded(cell).lower())):
        return None
    stated = next(filter(None, match.groups()))
    alike = [leaf for leaf in leaves if leaf.unit and scale_of(_MEASURES.get(stated, stated), leaf.unit)]
    others = [leaf for leaf in alike if not is_unit(stated, leaf.stated_unit or leaf.unit)]
    # A note may be meant for a column that is in its unit. Then only those that state none are in doubt.
    doubtful = others if others == alike else [leaf for leaf in others if leaf in bare]
    if not doubtful:
        return None
    return _(
        "says {stated}, but {heading} must be given in {unit}. Delete the note, and state the unit in "
        "the heading",
        stated=stated,
        heading=doubtful[0].label,
        unit=doubtful[0].stated_unit or doubtful[0].unit,
    )


class Named(NamedTuple):
    """The field that a heading names, if any, and the unit that the heading states."""

    leaf: Leaf | None
    unit: str = ""


class HeaderRow(NamedTuple):
    """A row that may be the header: how many fields it names, its position in the list, and its headings."""

    score: int
    position: int
    texts: list[str]


class Headings:
    """Finds fields by their headings.

    A field answers to its full heading, to any ending of it that no other has, and to its dotted name.
    """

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

    def find(self, heading: str) -> Named:
        """Returns the field that a heading names, with any unit that it states in brackets."""
        key = key_of(heading)
        if key in self._named:
            return Named(self._named[key])
        if match := re.fullmatch(r"(.+)[(\[]([^()]*)[)\]]", key):
            name, unit = match.groups()
            if leaf := self._named.get(name):
                is_percentage = unit == "%" and _takes_percent(leaf)
                if leaf.unit or unit in _NO_UNIT or is_percentage:
                    return Named(leaf, unit)
        return Named(None)

    def resolve(self, heading: str, unit: str = "") -> Leaf | None:
        """Returns a heading's field in its stated unit, or None for a heading that is plainly not ours.

        `unit` is one that stands in a cell of its own. A near miss or a wrong unit raises BadValueError.
        """
        leaf, stated = self.find(heading)
        if leaf is None:
            refuse_if_close(heading, self._shown)
            return None
        return in_unit(in_unit(leaf, stated), unit if leaf.unit or key_of(unit) == "%" else "")


@dataclass
class Header:
    """A sheet's header as it was read: the field of each column, and what was wrong with it."""

    sheet: Sheet
    columns: dict[int, Leaf] = field(default_factory=dict)
    unread: set[int] = field(default_factory=set)  # remarks, and other headings that are not ours
    bare: set[int] = field(default_factory=set)  # the columns for which no unit is stated
    cells: set[tuple[int, str]] = field(default_factory=set)  # of the header's own rows, by column
    words: set[str] = field(default_factory=set)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def strays(self, number: int, filled: dict[int, Any]) -> list[Problem]:
        """Returns a problem for each value of a row that stands under no heading."""
        return [
            Problem(_("has a value, but its column has no heading"), self.sheet.place(number, column))
            for column, cell in filled.items()
            if column not in self.columns and column not in self.unread and not isinstance(cell, Merged)
        ]

    def check_unit_notes(self, number: int, filled: dict[int, Any]) -> list[Problem]:
        """Returns a problem for each note in a row that states another unit than the columns have."""
        leaves = list(self.columns.values())
        bare = [self.columns[column] for column in self.bare]
        return [
            Problem(cause, self.sheet.place(number, column))
            for column, cell in filled.items()
            if (cause := unit_note(cell, leaves, bare))
        ]


def _took_units(header: Header, number: int, cells: list[Any]) -> bool:
    """Takes the row just under the headings as their units, if that is what it holds, and says so."""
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
    """Returns each column's heading, which may be split over two rows, the upper spanning columns."""
    texts = []
    group = ""
    for column in range(max(len(above), len(cells))):
        upper, lower = (row[column] if column < len(row) else None for row in (above, cells))
        group = text_of(upper) or group
        own = "" if isinstance(lower, Merged) and lower.sideways else text_of(lower)
        if own:
            candidates = [f"{group}/{own}", own]
        elif is_blank(lower):
            candidates = [text_of(upper)]
        else:
            candidates = []
        texts.append(next((each for each in candidates if headings.find(each).leaf), own))
    return texts


def best_row(headings: Headings, start: list[Row]) -> HeaderRow:
    """Returns the first of these rows that names the most fields."""
    best = HeaderRow(0, 0, [])
    above: list[Any] = []
    for position, (_number, cells) in enumerate(start):
        texts = _heading_texts(headings, above, cells)
        score = len({leaf.path for text in texts if (leaf := headings.find(text).leaf)})
        if score > best.score:
            best = HeaderRow(score, position, texts)
        above = cells
    return best


def _field_of(header: Header, headings: Headings, text: str, place: str) -> Leaf | None:
    """Returns the field for one more heading. If it has none, the reason is noted in `header`."""
    try:
        leaf = headings.resolve(text)
    except BadValueError as fault:
        header.problems.append(Problem(fault.cause, place))
        return None
    is_remark = key_of(text) in REMARKS
    if leaf is None:
        if not is_remark:
            header.warnings.append(Problem(ignored(text), place))
        return None
    if any(leaf.path == each.path for each in header.columns.values()):
        found = header.warnings if is_remark else header.problems
        found.append(Problem(written_twice(text), place))
        return None
    return leaf


def _take_headings(header: Header, headings: Headings, number: int, texts: list[str]) -> None:
    for column, text in enumerate(texts):
        if not text:
            continue
        if leaf := _field_of(header, headings, text, header.sheet.place(number, column)):
            header.columns[column] = leaf
            if headings.find(text).unit in _NO_UNIT:
                header.bare.add(column)
        else:
            header.unread.add(column)


def _warn_of_data_above(header: Header, rows: list[Row], score: int) -> None:
    """Warns of each row above the header that is too full to be a title."""
    for number, cells in rows:
        if sum(not is_blank(cell) and not isinstance(cell, Merged) for cell in cells) > max(2, score // 2):
            cause = _("is above the header row, and was not read")
            header.warnings.append(Problem(cause, header.sheet.place(number)))


def read_header(sheet: Sheet, headings: Headings) -> tuple[Header, Iterator[Row]]:
    """Finds and reads a sheet's header, and returns it with the rows below it."""
    rows = sheet.rows()
    header = Header(sheet)
    start = list(islice(rows, HEADER_WITHIN))
    score, last, texts = best_row(headings, start)
    if not score:
        if any(not is_blank(cell) for _number, cells in chain(start, rows) for cell in cells):
            cause = _("has no header row with headings such as {example}", example=headings.leaves[0].heading)
            header.problems.append(Problem(cause, sheet.name))
        return header, iter(())
    number, cells = start[last]
    _take_headings(header, headings, number, texts)
    own_texts = [text_of(cells[column]) if column < len(cells) else "" for column in range(len(texts))]
    first = last if texts == own_texts else max(0, last - 1)  # the header may be two rows high
    for _number, row in start[first : last + 1]:
        header.cells |= {(column, cell) for column, cell in filled_in(row).items() if type(cell) is str}
    header.words = {text for _column, text in header.cells}
    _warn_of_data_above(header, start[:first], score)
    below = start[last + 1 :]
    if below and _took_units(header, *below[0]):
        below = below[1:]
    for above, cells in start[: last + 1]:
        header.problems += header.check_unit_notes(above, filled_in(cells))
    return header, chain(below, rows)
