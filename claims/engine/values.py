"""The types of a pack's values, and how values are written in packs and traces."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Any

from claims.base.errors import BadValueError
from claims.base.exact import LARGEST_INTEGER, parse_exact, write_ratio
from claims.base.messages import Message, _
from claims.base.validation import not_one_of
from claims.engine.unknown import Unknown


@dataclass(frozen=True)
class Type:
    kind: str  # number, boolean, date, text; none for the value that does not apply
    options: frozenset[str] | None = None  # what a text can be, where that is known


NUMBER, BOOLEAN, TEXT, NONE = map(Type, ("number", "boolean", "text", "none"))


def mismatch(wanted: str, given: object) -> Message:
    return _("needs a {wanted} value, not {given}", wanted=wanted, given=given)


def unite(types: list[Type]) -> Type:
    """The type of a value that may come from any of these branches."""
    real = [each for each in types if each != NONE] or [NONE]
    for other in real:
        if other.kind != real[0].kind:
            raise BadValueError(mismatch(real[0].kind, other.kind))
    if any(each.options is None for each in real):
        return Type(real[0].kind)
    return Type("text", frozenset().union(*(each.options or () for each in real)))


def read_value(written: object, wanted: Type) -> Any:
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


def write_value(value: Any) -> Any:
    kind = type(value)
    if kind is Unknown:
        return {"unknown": sorted(value.causes)}
    if kind is Fraction or kind is int:
        return write_ratio(*value.as_integer_ratio())
    if kind is list:
        if AS_THEY_ARE.issuperset(map(type, value)):
            return value
        return [
            write_ratio(*item.as_integer_ratio())
            if type(item) is Fraction
            else item
            if type(item) in AS_THEY_ARE or (type(item) is int and -LARGEST_INTEGER < item < LARGEST_INTEGER)
            else write_value(item)
            for item in value
        ]
    return value.isoformat() if kind is date else value


AS_THEY_ARE = frozenset([bool, str, type(None)])
