"""A case's fields and values in Japanese, from the models' own declarations."""

import types
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel

from claims.fields.scalars import Choice, Quantity, Scalar


def parts_of(annotation: Any) -> tuple[type[BaseModel] | Scalar | None, bool]:
    """Returns the model or scalar that an annotation holds, and whether it holds a list of them."""
    origin = get_origin(annotation)
    arguments = get_args(annotation)
    if origin is Annotated:
        scalar = next((each for each in arguments if isinstance(each, Scalar)), None)
        return (scalar, False) if scalar else parts_of(arguments[0])
    if origin is list:
        return parts_of(arguments[0])[0], True
    if origin in (Union, types.UnionType):
        return parts_of(next(each for each in arguments if each is not type(None)))
    is_model = isinstance(annotation, type) and issubclass(annotation, BaseModel)
    return (annotation if is_model else None), False


def held_by(field: Any) -> tuple[type[BaseModel] | Scalar | None, bool]:
    """Returns the model or scalar that a pydantic field holds, and whether it holds a list of them."""
    scalar = next((each for each in field.metadata if isinstance(each, Scalar)), None)
    return (scalar, False) if scalar else parts_of(field.annotation)


def _follow(model: type[BaseModel], path: str) -> tuple[list[str], Any]:
    """Returns the heading of each step of a dotted path, and the model or scalar at its end."""
    titles: list[str] = []
    held: Any = model
    for step in path.split("."):
        fields = {field.alias or name: field for name, field in getattr(held, "model_fields", {}).items()}
        if step in fields:
            titles.append(fields[step].title or step)
            held = held_by(fields[step])[0]
        else:
            titles.append(f"{int(step) + 1}件目" if step.isdecimal() else step)
    return titles, held


def heading_of(model: type[BaseModel], path: str) -> str:
    """Returns a path's Japanese heading, such as 調査／下げ振りの長さ for `survey.plumb_cm`."""
    return "／".join(_follow(model, path)[0])


def _worded(held: Any, value: Any) -> str:
    if value is None:
        return "―"
    if isinstance(value, bool):
        return "有" if value else "無"
    if isinstance(value, list):
        return "、".join(_worded(held, item) for item in value) or "なし"
    if isinstance(value, dict) and "file" in value:
        return str(value["file"])
    if isinstance(value, dict):
        inner = {key: _follow(held, key)[1] if isinstance(held, type) else None for key in value}
        return " ".join(_worded(inner[key], item) for key, item in value.items())
    if isinstance(held, Choice):
        return held.labels.get(value, str(value))
    if value == "none":
        return "なし"
    if isinstance(held, Quantity):
        return f"{int(value):,}円" if held.unit == "円" and str(value).isdecimal() else f"{value}{held.unit}"
    return str(value)


def value_in_words(model: type[BaseModel], path: str, value: Any) -> str:
    """Returns the canonical value at `path` in Japanese, with its unit or as its label."""
    return _worded(_follow(model, path)[1], value)
