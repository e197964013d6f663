"""Goes through the texts of a case, for what may stand in any of them."""

import re
from contextlib import suppress
from functools import cache
from typing import Any

import orjson
from pydantic import BaseModel

from claims.base.errors import Problem
from claims.base.messages import _
from claims.base.validation import shortened
from claims.base.yamltext import Location, Parsed
from claims.fields.headings import held_by
from claims.fields.scalars import Words
from claims.fields.spellings import SAME_AS_ABOVE, SAME_AS_LEFT

PROSE = ("reason", "remarks", "contact")
_DITTOS = SAME_AS_ABOVE | SAME_AS_LEFT
_ANY_DITTO = re.compile(f"[{''.join(mark for mark in _DITTOS if len(mark) == 1)}]")
_DITTO_IN_JSON = re.compile(_ANY_DITTO.pattern.replace('"', ""))
_DATE_AS_SHOWN = r"[0-9]{1,2}月[0-9]{1,2}日|[0-9]{1,2}-[A-Z][a-z]{2}|[A-Z][a-z]{2}-[0-9]{2}"
_EXPONENT = r"[0-9](\.[0-9]+)?E\+[0-9]{2}"
_LOST = "[?？〓\ufffd]"
_SLIP_IN_JSON = re.compile(rf'"(?:{_DATE_AS_SHOWN}|{_EXPONENT}|address":"[0-9/-]{{5,10}})"')
Plan = list[tuple[str, "Plan | None"]]


@cache
def _plan(model: type[BaseModel]) -> Plan:
    """The fields that hold free text, or hold something that does."""
    plan: Plan = []
    for name, info in model.model_fields.items():
        held = held_by(info)[0]
        if isinstance(held, Words) or (isinstance(held, type) and _plan(held)):
            plan.append((info.alias or name, _plan(held) if isinstance(held, type) else None))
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
    found: list[tuple[Location, str]] = []
    _gather(data, _plan(model), (), found)
    return found


def _is_ditto(text: str, *, is_prose: bool) -> bool:
    return (
        text.strip() in _DITTOS
        or "〃" in text
        or (not is_prose and bool(re.search(r"(^|[\s（(])同[上左]", text)))
    )


def dittos(parsed: Parsed, model: type[BaseModel]) -> list[Problem]:
    """A ditto mark has no cell to point at outside a sheet, or as a part of a text."""
    with suppress(TypeError):  # what is JSON is far quicker to search than its fields
        if not _DITTO_IN_JSON.search(written := orjson.dumps(parsed.data).decode()) and '\\"' not in written:
            return []
    return [
        Problem(
            _("it is unclear what {mark} stands for. Write it out in full", mark=shortened(text)),
            parsed.place(location),
        )
        for location, text in texts_in(parsed.data, model)
        if _ANY_DITTO.search(text) and _is_ditto(text, is_prose=location[-1] in PROSE)
    ]


def slips(case: dict[str, Any], model: type[BaseModel]) -> list[dict[str, Any]]:
    """The facts of the texts that may have been changed on their way through Excel or cp932."""
    rows, written = [], orjson.dumps(case).decode()  # far quicker to search than the fields
    if not (any(map(written.__contains__, _LOST[1:-1])) or _SLIP_IN_JSON.search(written)):
        return []
    for location, text in texts_in(case, model):
        whole_date = location[-1] == "address" and re.fullmatch(r"[0-9]{4}([/-][0-9]{1,2}){2}|[0-9]{5}", text)
        facts = {
            "has_stand_in": bool(re.search("[〓\ufffd]" if location[-1] in PROSE else _LOST, text)),
            "reads_as_date": bool(whole_date or re.fullmatch(_DATE_AS_SHOWN, text)),
            "has_exponent": bool(re.fullmatch(_EXPONENT, text)),
        }
        if any(facts.values()):
            rows.append({"at": shortened(text), "path": ".".join(map(str, location)), **facts})
    return rows
