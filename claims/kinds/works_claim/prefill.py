"""The workbook of a claim, begun from a before survey or a project."""

from collections.abc import Callable, Iterator
from typing import Any

from claims.kinds.body import CaseData, RecordBody
from claims.kinds.workflow import Start
from claims.kinds.works_claim import inheritance


def _for_typing(data: Any) -> Any:
    """Pictures come from the record itself. That none was found before says nothing of afterwards."""
    if isinstance(data, list):
        return list(map(_for_typing, data))
    if not isinstance(data, dict):
        return data
    return {
        key: _for_typing(value)
        for key, value in data.items()
        if value != [] and key not in ("before_photo", "drawings")
    }


def _claimants(content: CaseData) -> list[CaseData]:
    return [
        each if each["role"] == "owner" else each | {"claimed": False}
        for each in inheritance.people_of(content)
    ]


def houses_of(project: RecordBody, link: str) -> Iterator[tuple[CaseData, CaseData]]:
    """For each house, the part that a case may not change, and all that the project gives."""
    for house, found in zip(project["case"]["houses"], project["result"]["houses"], strict=True):
        given = inheritance.from_project(project, house["number"]) | {"in_zone": found["in_zone"]}
        yield {"project": link, "house": house["number"], "building": given["building"]}, given


def starts(record: RecordBody, link: str, link_to: Callable[[str], str]) -> Iterator[Start]:
    case = record["case"]
    if record["kind"] == "works_project":
        for fixed, given in houses_of(record, link.partition("#")[0]):
            own = {"id": f"{case['id']}-{fixed['house']}", "claimants": _claimants(given)}
            yield Start(fixed["house"], fixed | own, fixed)
    elif record["kind"] == "before_survey":
        given = inheritance.from_before_survey(record)
        taken = _for_typing(
            {key: given[key] for key in ("house", "building", *inheritance.SURVEYED) if key in given}
        )
        taken["before_survey"], own = link, dict[str, Any](claimants=_claimants(given))
        if "project" in case:
            project = case["project"]["content"]["id"]
            taken["project"], own["id"] = link_to(project), f"{project}-{case['house']}"
            del taken["building"]
        else:
            taken["works"] = given["works"]
        yield Start(case.get("house", ""), taken | own, inheritance.fixed_part(taken))
