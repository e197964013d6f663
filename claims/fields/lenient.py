"""Reads what was stored for its shape alone.

Ranges, required fields and checks between fields are for new input. A stored case or settings must open
whatever the release that wrote it let in, however much stricter today's models are.
"""

import types
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from fractions import Fraction
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError

from claims.base.exact import simplest

M = TypeVar("M", bound=BaseModel)


def read_stored(model: type[M], written: Any) -> M:
    """Returns stored data as a model. Only the parts that today's validators refuse go unchecked.

    A field that has since become required is None, and one that has since been dropped is passed over.
    Data of another shape raises ValueError or TypeError.
    """
    with suppress(ValidationError):
        return model.model_validate(written)
    if not isinstance(written, dict):
        raise TypeError(model.__name__)
    values = {}
    for name, field in model.model_fields.items():
        value = written.get(field.alias or name)
        if value is not None:
            values[name] = _read(field.rebuild_annotation(), value)
        elif field.is_required():
            values[name] = None
    return model.model_construct(**values)


def _alternatives(annotation: Any) -> Iterator[Any]:
    """Yields the types that an annotation allows, without their constraints."""
    origin = get_origin(annotation)
    if origin is Annotated:
        yield from _alternatives(get_args(annotation)[0])
    elif origin in (Union, types.UnionType):
        for each in get_args(annotation):
            yield from _alternatives(each)
    else:
        yield annotation


def _read(annotation: Any, written: Any) -> Any:
    with suppress(ValidationError):
        return TypeAdapter(annotation).validate_python(written)
    allowed = list(_alternatives(annotation))
    for each in allowed:
        if get_origin(each) is list and isinstance(written, list):
            return [_read(get_args(each)[0], item) for item in written]
        if get_origin(each) is tuple and isinstance(written, list):
            items = get_args(each)
            items = items[:1] * len(written) if Ellipsis in items else items
            return tuple(_read(item, value) for item, value in zip(items, written, strict=True))
        if get_origin(each) is Literal and type(written) in map(type, get_args(each)):
            return written
        if get_origin(each) is dict and isinstance(written, dict):
            return {key: _read(get_args(each)[1], item) for key, item in written.items()}
        if isinstance(each, type) and issubclass(each, BaseModel) and isinstance(written, dict):
            return read_stored(each, written)
    if type(written) in allowed or (type(written) is int and float in allowed):
        return written
    if date in allowed:
        return date.fromisoformat(written)
    if Fraction in allowed and isinstance(written, str):
        return simplest(Fraction(written))
    raise TypeError(written)
