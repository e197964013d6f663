"""The types of a pack's values, and how values are written in packs and traces."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Any

from claims.base.errors import BadValueError
from claims.base.exact import LARGEST_INTEGER, parse_exact, simplest, write_ratio
from claims.base.messages import Message, _
from claims.base.validation import not_one_of
from claims.engine.unknown import Unknown


@dataclass(frozen=True)
class Type:
    """The type of an input, parameter or rule, as checked when a pack is compiled."""

    kind: str  # number, boolean, date, text; none for the value that does not apply
    options: frozenset[str] | None = None  # what a text can be, where that is known


NUMBER = Type("number")
BOOLEAN = Type("boolean")
TEXT = Type("text")
NONE = Type("none")
# The types that a trace holds unchanged.
AS_THEY_ARE = frozenset([bool, str, type(None)])


def mismatch(wanted: str, given: object) -> Message:
    return _("needs a {wanted} value, not {given}", wanted=wanted, given=given)


def unite(types: list[Type]) -> Type:
    """Returns the type of a value that may come from any of these branches."""
    real = [each for each in types if each != NONE] or [NONE]
    for other in real:
        if other.kind != real[0].kind:
            raise BadValueError(mismatch(real[0].kind, other.kind))
    if any(each.options is None for each in real):
        return Type(real[0].kind)
    return Type("text", frozenset().union(*(each.options or () for each in real)))


def read_value(written: object, wanted: Type) -> Any:
    """Reads a value as a pack writes it. Raises BadValueError if it is not of the wanted type."""
    if wanted.kind == "boolean" and isinstance(written, bool):
        return written
    if wanted.kind == "number" and (number := parse_exact(str(written))) is not None:
        return number
    if wanted.kind == "text" and isinstance(written, str):
        if wanted.options is not None and written not in wanted.options:
            raise BadValueError(not_one_of(written, sorted(wanted.options)))
        return written
    if wanted.kind == "date":
        try:
            return date.fromisoformat(str(written))
        except ValueError:
            pass
    raise BadValueError(mismatch(wanted.kind, written))


def read_traced(written: Any, wanted: Type) -> Any:
    """Reads a known value back from a trace. A calculated fraction may be longer than a person may type."""
    return simplest(Fraction(written)) if wanted.kind == "number" else read_value(written, wanted)


def write_value(value: Any) -> Any:
    """Returns a value as a trace holds it in JSON, with no loss of exactness."""
    kind = type(value)
    if kind is Unknown:
        return {"unknown": sorted(value.causes)}
    if kind is Fraction or kind is int:
        return write_ratio(*value.as_integer_ratio())
    if kind is list:
        return value if AS_THEY_ARE.issuperset(map(type, value)) else _write_list(value)
    return value.isoformat() if kind is date else value


def _write_list(items: list[Any]) -> list[Any]:
    """Writes each item, sparing the common types the call of `write_value`."""
    written: list[Any] = []
    for item in items:
        kind = type(item)
        if kind is Fraction:
            written.append(write_ratio(*item.as_integer_ratio()))
        elif kind in AS_THEY_ARE or (kind is int and -LARGEST_INTEGER < item < LARGEST_INTEGER):
            written.append(item)
        else:
            written.append(write_value(item))
    return written
