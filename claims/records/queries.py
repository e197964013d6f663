"""Sorts a decision's queries into those that stand and those that someone has confirmed."""

from typing import Any

from claims.base.messages import _
from claims.fields.models import CaseModel
from claims.fields.spellings import folded
from claims.kinds.results import Query
from claims.kinds.settings import Settings


def with_queries(
    result: dict[str, Any], raised: list[Query], case: CaseModel, settings: Settings
) -> dict[str, Any]:
    standing, confirmed, used = [], [], set()
    own = {(folded(each.code), each.at and folded(each.at)): each for each in case.confirmations or ()}
    office = {each.code: each for each in settings.confirmations or ()} if raised else {}
    for query in raised:
        keys = [key for key in ((query["code"], folded(query["at"])), (query["code"], None)) if key in own]
        used.update(keys)
        if answer := own[keys[0]] if keys else office.get(query["code"]):
            confirmed.append({**query, "reason": answer.reason, "by": "case" if keys else "office"})
        else:
            standing.append(query)
    result = {**result, "queries": standing, "confirmed": confirmed}
    if idle := [each for key, each in own.items() if key not in used]:
        message = _("This confirmation answers no query of the case. Check its code and place.")
        title = {lang: message.text(lang) for lang in ("ja", "en")}
        result["notes"] = [
            *result["notes"],
            *(
                {"rule": "confirmations", "at": f"{each.code} {each.at or ''}".strip(), "title": title}
                for each in idle
            ),
        ]
    return result
