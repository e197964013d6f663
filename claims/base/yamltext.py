"""YAML without surprises.

Only null, true and false are recognised. Every other scalar stays the text that was typed, and the
field it belongs to reads it, so `no`, `1:30`, `007` and `0.1` are never turned into something else.
"""

from dataclasses import dataclass, field
from typing import Any

import yaml

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import Message, _

Location = tuple[str | int, ...]

MAX_DEPTH = 30
MAX_VALUES = 1_000_000  # counted with aliases expanded

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS: dict[str, bool | None] = {
    **dict.fromkeys(["", "~", "null", "Null", "NULL"]),
    **dict.fromkeys(["true", "True", "TRUE"], True),
    **dict.fromkeys(["false", "False", "FALSE"], False),
}


def value_at(data: Any, path: Location) -> Any:
    """Returns the value at `path`, or None if any step of it is missing."""
    for step in path:
        if isinstance(step, int):
            data = data[step] if isinstance(data, list) and step < len(data) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def dotted(location: Location) -> str:
    return ".".join(map(str, location))


@dataclass
class Parsed:
    """A file's data, and where in the file each value stands."""

    data: Any
    places: dict[Location, str | int] = field(default_factory=dict)  # a number is a line
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)  # what was passed over
    pasted: dict[str, bytes] = field(default_factory=dict)  # a workbook's pictures, by its names for them

    def place(self, location: Location) -> str:
        """Returns the dotted path, with the position of the nearest value that the file has."""
        for length in range(len(location), -1, -1):
            if position := self.places.get(location[:length]):
                position = line(position) if isinstance(position, int) else position
                return f"{dotted(location)} ({position})" if location else position
        return dotted(location)


def line(number: int) -> str:
    return str(_("line {number}", number=number))


def too_deep() -> Message:
    return _("is nested more than {limit} levels deep", limit=MAX_DEPTH)


def written_twice(key: str) -> Message:
    return _("{key} is written twice", key=key)


class _Builder:
    """Builds the data from the parser's events, keeping each value's line and a count of values."""

    def __init__(self, text: str) -> None:
        self.events = yaml.parse(text, Loader=_LOADER)
        self.parsed = Parsed(None)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def document(self) -> Parsed:
        """Reads the file's one document, and refuses a second."""
        documents = 0
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents += 1
                if documents > 1:
                    cause = _("a file holds one YAML document")
                    raise refusal(cause, _position(event))
                self.parsed.data = self.value(next(self.events), ())
        return self.parsed

    def value(self, event: Any, location: Location) -> Any:
        """Reads the value that begins with `event`, following an alias and noting an anchor."""
        if len(location) > MAX_DEPTH:
            raise refusal(too_deep(), _position(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                cause = _("the alias *{name} is not defined above", name=event.anchor)
                raise refusal(cause, _position(event))
            value, size = self.anchors[event.anchor]
            self.count(size, event)
            return value
        if event.tag:
            raise refusal(_("YAML tags are not accepted"), _position(event))
        before = self.size
        self.count(1, event)
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style else _WORDS.get(event.value, event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(location)
        else:
            value = self.mapping(location)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - before
        return value

    def sequence(self, location: Location) -> list[Any]:
        """Reads the items of a list that has just been opened."""
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.parsed.places[(*location, len(items))] = _line_of(event)
            items.append(self.value(event, (*location, len(items))))
        return items

    def mapping(self, location: Location) -> dict[str, Any]:
        """Reads the entries of a mapping that has just been opened. A repeated key is a problem."""
        items: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise refusal(_("a key must be plain text"), _position(key))
            here = (*location, key.value)
            self.parsed.places[here] = _line_of(key)
            if key.value in items:
                self.parsed.problems.append(Problem(written_twice(key.value), self.parsed.place(here)))
            items[key.value] = self.value(next(self.events), here)
        return items

    def count(self, size: int, event: Any) -> None:
        self.size += size
        if self.size > MAX_VALUES:
            cause = _("holds more than {limit:,} values, aliases included", limit=MAX_VALUES)
            raise refusal(cause, _position(event))


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _position(event: Any) -> str:
    return line(_line_of(event))


def parse_yaml(text: str) -> Parsed:
    """Parses one document. Problems that leave the rest readable come with the data; others are raised."""
    builder = _Builder(text)
    try:
        return builder.document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        detail = getattr(error, "problem", None) or getattr(error, "reason", "")
        cause = _("is not valid YAML: {detail}", detail=detail)
        place = line(mark.line + 1) if mark else ""
        raise InputError([*builder.parsed.problems, Problem(cause, place)]) from None
