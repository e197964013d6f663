"""Begins the workbook of a claim from a before survey or a project."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from claims.kinds.body import CaseData, RecordBody
from claims.kinds.workflow import Start
from claims.kinds.works_claim import inheritance
from claims.kinds.works_project.result import ProjectBody


class ProjectHouse(NamedTuple):
    """What the cases of one house of a project begin with."""

    fixed: CaseData  # the part of such a case that may not be changed
    given: CaseData  # all that the project gives, and `in_zone`


def _for_typing(data: Any) -> Any:
    """Returns the data without pictures and empty lists.

    Pictures come from the record itself. That none was found before says nothing of afterwards.
    """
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
    """Returns the people of a cited record as claimants. Only the owners are taken to have claimed."""
    return [
        person if person["role"] == "owner" else person | {"claimed": False}
        for person in inheritance.people_of(content)
    ]


def houses_of(project: ProjectBody, link: str) -> Iterator[ProjectHouse]:
    """Yields what each house's cases begin with. `link` is how they name the project."""
    for house, found in zip(project["case"]["houses"], project["result"]["houses"], strict=True):
        given = inheritance.from_project(project, house["number"]) | {"in_zone": found["in_zone"]}
        fixed = {"project": link, "house": house["number"], "building": given["building"]}
        yield ProjectHouse(fixed, given)


def _start_from_survey(survey: RecordBody, link: str, link_to: Callable[[str], str]) -> Start:
    case = survey["case"]
    given = inheritance.from_before_survey(survey)
    taken = _for_typing(inheritance.only(given, "house", "building", *inheritance.SURVEYED))
    taken["before_survey"] = link
    own: CaseData = {"claimants": _claimants(given)}
    if "project" in case:
        project_id = case["project"]["content"]["id"]
        taken["project"] = link_to(project_id)
        own["id"] = f"{project_id}-{case['house']}"
        del taken["building"]
    else:
        taken["works"] = given["works"]
    return Start(case.get("house", ""), taken | own, inheritance.fixed_part(taken))


def starts(record: RecordBody, link: str, link_to: Callable[[str], str]) -> Iterator[Start]:
    """Yields a claim for each house of a project, or one for the house of a before survey.

    `link` is how a case names `record`, and `link_to` gives the same for another record's id.
    """
    if record["kind"] == "works_project":
        without_hash = link.partition("#")[0]  # so that the claim follows the project's revisions
        for fixed, given in houses_of(record, without_hash):
            own = {"id": f"{record['case']['id']}-{fixed['house']}", "claimants": _claimants(given)}
            yield Start(fixed["house"], fixed | own, fixed)
    elif record["kind"] == "before_survey":
        yield _start_from_survey(record, link, link_to)
