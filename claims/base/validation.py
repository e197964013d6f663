"""Checks parsed data against a model, and reports every fault in the user's language."""

import difflib
import types
from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError

from claims.base.errors import BadValueError, InputError, Problem
from claims.base.messages import Message, _
from claims.base.yamltext import Location, Parsed

M = TypeVar("M", bound=BaseModel)


class ConflictsError(ValueError):
    """Several faults between the fields of one model."""

    def __init__(self, faults: Iterable[BadValueError]) -> None:
        self.faults = list(faults)
        super().__init__("; ".join(map(str, self.faults)))


def shortened(value: object) -> str:
    """Returns a value as a message quotes it: at most 40 characters, with unprintable ones spelled out."""
    if isinstance(value, dict | list):
        return "{…}" if isinstance(value, dict) else "[…]"
    text = "".join(c if c.isprintable() or c == "\u3000" else f"<U+{ord(c):04X}>" for c in str(value)[:41])
    return text if len(text) <= 40 else text[:40] + "…"


def unknown_name(name: str, known: Iterable[str]) -> Message:
    """Says that a name is not known, and suggests the closest known one."""
    if close := difflib.get_close_matches(name[:100], list(known), n=1):
        return _("{name} is not known; is {close} meant?", name=shortened(name), close=close[0])
    return _("{name} is not known", name=shortened(name))


def not_one_of(value: object, options: Iterable[str]) -> Message:
    return _("{value} is not one of: {options}", value=shortened(value), options=", ".join(options))


def required() -> Message:
    return _("is required")


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if get_origin(annotation) in (Annotated, Union, types.UnionType, list, dict):
        for inner in get_args(annotation):
            yield from _models_in(inner)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation


def _names_at(model: type[BaseModel], location: Location) -> list[str]:
    """Lists the field names of the model that lies at `location` within `model`."""
    for step in location:
        if field := model.model_fields.get(str(step)):
            model = next(_models_in(field.annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _cause(model: type[BaseModel], error: Mapping[str, Any]) -> Message:
    """Puts one of pydantic's errors in the product's own words."""
    kind = error["type"]
    context = error.get("ctx", {})
    if kind == "extra_forbidden":
        return unknown_name(str(error["loc"][-1]), _names_at(model, error["loc"][:-1]))
    if kind == "missing" or error["input"] is None:
        return required()
    if kind == "literal_error":
        return not_one_of(error["input"], [context["expected"].replace("'", "").replace(" or ", ", ")])
    if kind in ("too_short", "string_too_short"):
        return _("needs at least {count}", count=context["min_length"])
    if kind in ("too_long", "string_too_long"):
        return _("takes at most {count:,}", count=context["max_length"])
    if kind in ("list_type", "tuple_type"):
        return _("must be a list")
    if kind in ("dict_type", "model_type", "model_attributes_type"):
        return _("must be a set of named fields")
    return _("{value} cannot be used here: {detail}", value=shortened(error["input"]), detail=error["msg"])


def _faults(model: type[BaseModel], error: Mapping[str, Any]) -> list[BadValueError]:
    """Returns the faults behind one of pydantic's errors: those that a validator raised, or its own."""
    raised = error.get("ctx", {}).get("error")
    if isinstance(raised, ConflictsError):
        return raised.faults
    if isinstance(raised, BadValueError):
        return [raised]
    return [BadValueError(_cause(model, error))]


def validate(model: type[M], parsed: Parsed) -> M:
    """Returns the data as a `model`, or raises one InputError with every fault and its place."""
    problems = list(parsed.problems)
    unreadable = {problem.place for problem in problems}  # one report for each place is enough
    try:
        valid = model.model_validate(parsed.data)
    except ValidationError as failure:
        for error in failure.errors(include_url=False):
            for fault in _faults(model, error):
                place = parsed.place((*error["loc"], *fault.path))
                if place not in unreadable:
                    problems.append(Problem(fault.cause, place))
    if problems:
        raise InputError(problems)
    return valid
