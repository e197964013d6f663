"""Searches the free text of a case for ditto marks, and for text that Excel or cp932 has changed."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any

import orjson
from pydantic import BaseModel
from typing_extensions import TypedDict

from claims.base.errors import Problem
from claims.base.messages import _
from claims.base.validation import shortened
from claims.base.yamltext import Location, Parsed, dotted
from claims.fields.headings import held_by
from claims.fields.scalars import Words
from claims.fields.spellings import SAME_AS_ABOVE, SAME_AS_LEFT

PROSE = ("reason", "remarks", "contact")
_DITTOS = SAME_AS_ABOVE | SAME_AS_LEFT
_ANY_DITTO = re.compile(f"[{''.join(mark for mark in _DITTOS if len(mark) == 1)}]")
_DITTO_IN_JSON = re.compile(_ANY_DITTO.pattern.replace('"', ""))
_DATE_AS_SHOWN = r"[0-9]{1,2}月[0-9]{1,2}日|[0-9]{1,2}-[A-Z][a-z]{2}|[A-Z][a-z]{2}-[0-9]{2}"
_EXPONENT = r"[0-9](\.[0-9]+)?E\+[0-9]{2}"
# What is left of a character that an encoding lacks. In prose, a question mark may be meant.
_STAND_INS_IN_PROSE = "〓\ufffd"
_STAND_INS = "?？" + _STAND_INS_IN_PROSE
_SLIP_IN_JSON = re.compile(rf'"(?:{_DATE_AS_SHOWN}|{_EXPONENT}|address":"[0-9/-]{{5,10}})"')
Plan = list[tuple[str, "Plan | None"]]  # each field to visit, with the plan of its own fields


class Slip(TypedDict):
    """A text that may have been changed, as a row of facts for a pack. `at` quotes the text."""

    at: str
    path: str
    has_stand_in: bool
    reads_as_date: bool
    has_exponent: bool


@cache
def _plan(model: type[BaseModel]) -> Plan:
    """Lists the fields that hold free text, or hold something that does."""
    plan: Plan = []
    for name, info in model.model_fields.items():
        held = held_by(info)[0]
        if isinstance(held, Words):
            plan.append((info.alias or name, None))
        elif isinstance(held, type) and (inner := _plan(held)):
            plan.append((info.alias or name, inner))
    return plan


def _gather(data: Any, plan: Plan | None, location: Location, found: list[tuple[Location, str]]) -> None:
    if type(data) is str:
        found.append((location, data))
    elif type(data) is list:
        for row, item in enumerate(data):
            _gather(item, plan, (*location, row), found)
    elif type(data) is dict:
        for key, inner in plan or ():
            if key not in data:
                continue
            if type(held := data[key]) is str:  # as most are
                found.append(((*location, key), held))
            else:
                _gather(held, inner, (*location, key), found)


def texts_in(data: Any, model: type[BaseModel]) -> list[tuple[Location, str]]:
    """Lists each value of a free-text field in the data, with its location."""
    found: list[tuple[Location, str]] = []
    _gather(data, _plan(model), (), found)
    return found


def _is_ditto(text: str, *, is_prose: bool) -> bool:
    if text.strip() in _DITTOS or "〃" in text:
        return True
    return not is_prose and bool(re.search(r"(^|[\s（(])同[上左]", text))


def dittos(parsed: Parsed, model: type[BaseModel]) -> list[Problem]:
    """Returns a problem for each ditto mark left in a text, where it has no cell to point at."""
    with suppress(TypeError):  # what is JSON is far quicker to search than its fields
        written = orjson.dumps(parsed.data).decode()
        if not _DITTO_IN_JSON.search(written) and '\\"' not in written:
            return []
    return [
        Problem(
            _("it is unclear what {mark} stands for. Write it out in full", mark=shortened(text)),
            parsed.place(location),
        )
        for location, text in texts_in(parsed.data, model)
        if _ANY_DITTO.search(text) and _is_ditto(text, is_prose=location[-1] in PROSE)
    ]


def slips(case: Mapping[str, Any], model: type[BaseModel]) -> list[Slip]:
    """Lists the texts that may have been changed on their way through Excel or cp932."""
    written = orjson.dumps(case).decode()  # far quicker to search than the fields
    if not any(mark in written for mark in _STAND_INS) and not _SLIP_IN_JSON.search(written):
        return []
    rows: list[Slip] = []
    for location, text in texts_in(case, model):
        field = location[-1]
        stand_ins = _STAND_INS_IN_PROSE if field in PROSE else _STAND_INS
        whole_date = field == "address" and re.fullmatch(r"[0-9]{4}([/-][0-9]{1,2}){2}|[0-9]{5}", text)
        has_stand_in = any(mark in text for mark in stand_ins)
        reads_as_date = bool(whole_date or re.fullmatch(_DATE_AS_SHOWN, text))
        has_exponent = bool(re.fullmatch(_EXPONENT, text))
        if has_stand_in or reads_as_date or has_exponent:
            rows.append(
                Slip(
                    at=shortened(text),
                    path=dotted(location),
                    has_stand_in=has_stand_in,
                    reads_as_date=reads_as_date,
                    has_exponent=has_exponent,
                )
            )
    return rows
