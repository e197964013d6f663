"""Goes through the texts of a case, for what may stand in any of them."""

import re
from collections.abc import Iterator
from typing import Any

from claims.base.errors import Problem
from claims.base.messages import _
from claims.base.validation import shortened
from claims.base.yamltext import Location, Parsed
from claims.fields.spellings import SAME_AS_ABOVE, SAME_AS_LEFT

PROSE = ("reason", "remarks", "contact")
_DITTOS = SAME_AS_ABOVE | SAME_AS_LEFT
_ANY_DITTO = re.compile(f"[{''.join(mark for mark in _DITTOS if len(mark) == 1)}]")
_DATE_AS_SHOWN = r"[0-9]{1,2}月[0-9]{1,2}日|[0-9]{1,2}-[A-Z][a-z]{2}|[A-Z][a-z]{2}-[0-9]{2}"
_EXPONENT = r"[0-9](\.[0-9]+)?E\+[0-9]{2}"
_LOST = "[?？〓\ufffd]"
_ANY_SLIP = re.compile(rf"""{_LOST}|'({_DATE_AS_SHOWN}|{_EXPONENT})'|'address': '[0-9]""")


def texts_in(data: Any, location: Location = ()) -> Iterator[tuple[Location, str]]:
    """Apart from what was read from linked files."""
    if isinstance(data, str):
        yield location, data
    elif isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if key != "content":
                yield from texts_in(value, (*location, key))


def dittos(parsed: Parsed) -> list[Problem]:
    """A ditto mark has no cell to point at outside a sheet, or as a part of a text."""
    if not _ANY_DITTO.search(repr(parsed.data)):
        return []
    return [
        Problem(
            _("it is unclear what {mark} stands for. Write it out in full", mark=shortened(text)),
            parsed.place(location),
        )
        for location, text in texts_in(parsed.data)
        if text.strip() in _DITTOS
        or "〃" in text
        or (location[-1] not in PROSE and re.search(r"(^|[\s（(])同[上左]", text))
    ]


def slips(case: dict[str, Any]) -> list[dict[str, Any]]:
    """The facts of the texts that may have been changed on their way through Excel or cp932."""
    rows = []
    for location, text in texts_in(case) if _ANY_SLIP.search(repr(case)) else ():
        whole_date = location[-1] == "address" and re.fullmatch(r"[0-9]{4}([/-][0-9]{1,2}){2}|[0-9]{5}", text)
        facts = {
            "has_stand_in": bool(re.search("[〓\ufffd]" if location[-1] in PROSE else _LOST, text)),
            "reads_as_date": bool(whole_date or re.fullmatch(_DATE_AS_SHOWN, text)),
            "has_exponent": bool(re.fullmatch(_EXPONENT, text)),
        }
        if any(facts.values()):
            rows.append({"at": shortened(text), "path": ".".join(map(str, location)), **facts})
    return rows
