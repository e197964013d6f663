"""What a case takes from its project and its before survey, and may not depart from.

A link's `content` holds all that was taken, so a record can be checked without the records that it cites.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import deepcopy
from typing import Any

from claims.base.errors import BadValueError, refusal
from claims.base.messages import _
from claims.base.yamltext import Location
from claims.fields.addresses import same_address
from claims.fields.models import CaseModel, LinkedFile
from claims.fields.spellings import folded, read_number
from claims.kinds.abilities import Links
from claims.kinds.body import CaseData, RecordBody

SURVEYED = ("surveys", "measurements", "signs", "damages", "drawings")
ROW_KEYS = ("at", "direction", "id", "name", "position_m")
# What an after survey may see otherwise, as it is no part of the earlier state.
FREE = ("type", "finish", "face_area_m2", "room_area_m2", "mark", "east_m", "north_m", "towards")
PICTURES = ("before_photo", "image")
SOIL = ("unit_weight_water_kn_m3", "water_table_m", "layers")
_houses: list[Any] = [None, {}]  # the project last read, and its houses' rows by number


def _row_of(project: RecordBody, number: str) -> int:
    if (known := tuple(_houses))[0] is not project:
        known = project, {folded(each["number"]): row for row, each in enumerate(project["case"]["houses"])}
        _houses[:] = known
    if folded(number) not in known[1]:
        raise refusal(_("the project has no house {house}", house=number))
    return int(known[1][folded(number)])


def from_project(project: RecordBody, number: str) -> CaseData:
    case, row = project["case"], _row_of(project, number)
    house, found = case["houses"][row], project["result"]["houses"][row]
    taken = {
        "id": case["id"],
        "house": house["number"],
        "works": case["works"],
        "building": {
            key: house[key] for key in ("address", "structure", "storeys", "foundation") if key in house
        },
        "people": house.get("people", []),
    }
    if (ground := case.get("ground")) and (found["far_m"] or 0) > found["near_m"]:
        position = {
            "near_m": str(found["near_m"]),
            "far_m": str(found["far_m"]),
            "works_depth_m": ground.get("works_depth_m"),
        }
        taken["ground"] = {
            **{key: ground[key] for key in (*SOIL, "change", "schedule", "activities") if key in ground},
            "position": {key: value for key, value in position.items() if value is not None},
        }
        if "settlement_mm" in house:
            taken["ground"]["observations"] = {"near_settlement_mm": house["settlement_mm"]}
    return taken


def from_before_survey(survey: RecordBody) -> CaseData:
    case = survey["case"]
    surveys = {"no_before_survey": "declined"} if "declined" in case else {"before_on": case["surveyed_on"]}
    return {
        **{key: case[key] for key in ("id", "house", "people", *SURVEYED[1:]) if key in case},
        "works": {key: case["works"][key] for key in ("name", "authority")},
        "building": {key: value for key, value in case["building"].items() if key != "age_years"},
        "surveys": surveys,
    }


def _identity(row: Any) -> tuple[object, ...]:
    if not isinstance(row, dict):
        return ()
    with suppress(BadValueError):
        if "position_m" in row:
            return (read_number(row["position_m"], "m"),)
    return tuple(folded(row.get(key) or "") for key in ROW_KEYS)


def _filled(typed: Any, given: Any) -> Any:
    """What is typed, with the rest from what is given. Rows are matched by their names or positions."""
    if isinstance(given, dict) and isinstance(typed, dict | None):
        typed = typed or {}
        taken = {
            key: (typed.get(key) or value)
            if key in ("before", *PICTURES) and isinstance(value, dict)
            else _filled(typed.get(key), value)
            for key, value in given.items()
        }
        return typed | {key: value for key, value in taken.items() if value not in (None, {})}
    if isinstance(given, list) and isinstance(typed, list | None):
        left = {_identity(row): row for row in given}
        rows = [_filled(row, left.pop(_identity(row), None)) for row in typed or ()] + deepcopy(
            list(left.values())
        )
        if left and "position_m" in given[0]:
            with suppress(TypeError):
                rows.sort(key=_identity)
        return rows or typed  # that none was found before says nothing of afterwards
    return given if typed is None else typed


def _without(typed: Any, given: Any) -> Any:
    if not (isinstance(typed, dict) and isinstance(given, dict)):
        return typed
    return {key: _without(value, given.get(key)) for key, value in typed.items() if value != given.get(key)}


def people_of(content: CaseData) -> list[CaseData]:
    people = deepcopy(content.get("people", []))
    if len(owners := [each for each in people if each["role"] == "owner"]) == 1:
        owners[0].setdefault("share", 1)
    return list(people)


def _claimants(typed: Any, people: list[CaseData]) -> Any:
    """With nobody named, the owners claim. Otherwise those who are named do, and other owners have not."""
    owners = [each for each in people if each["role"] == "owner"]
    if not typed:
        return owners or typed
    if not (isinstance(typed, list) and all(isinstance(each, dict) for each in typed)):
        return typed
    listed = {folded(each["name"]): each for each in people}
    named = [folded(each.get("name") or "") for each in typed]
    rows = [_filled(each, listed.get(name)) for each, name in zip(typed, named, strict=True)]
    has_new_owner = any(
        name not in listed and each.get("share") for each, name in zip(typed, named, strict=True)
    )
    return rows + [
        each | {"claimed": False}
        for each in owners
        if folded(each["name"]) not in named and not has_new_owner
    ]


def _cited(data: CaseData, name: str, kind: str, summary: Any, links: Links) -> CaseData:
    try:
        named = LinkedFile.model_validate(data[name]).model_copy(update={"content": None})
    except ValueError:
        return {}  # the model says what is wrong with it
    link = links.record(named, kind, summary, (name,))
    data[name] = link.written()
    return deepcopy(link.content or {})


def with_project(
    typed: CaseData, links: Links, summary: Callable[[RecordBody, str], CaseData] = from_project
) -> tuple[CaseData, CaseData]:
    """The case, and what its project gave. What an earlier revision of the project gave is dropped first."""
    data, link = dict(typed), typed.get("project")
    if link is None or data.get("house") is None:
        return data, {}
    if isinstance(link, dict) and isinstance(earlier := link.get("content"), dict):
        data = _without(data, {key: earlier.get(key) for key in ("works", "building", "ground")})
    project = _cited(data, "project", "works_project", lambda body: summary(body, str(typed["house"])), links)
    return _filled(data, {key: project.get(key) for key in ("works", "building")}), project


def _with_ground(data: CaseData, given: CaseData) -> None:
    own, surveys = data.get("ground") or {}, data.get("surveys")
    if isinstance(own, dict) and (own or (isinstance(surveys, dict) and surveys.get("after_on"))):
        has_soil = own.get("layers") or own.get("boring")
        data["ground"] = own | {
            key: _filled(own.get(key), value)
            if key in ("position", "observations")
            else own.get(key) or value
            for key, value in given.items()
            if not (has_soil and key in SOIL)
        }


def complete(typed: CaseData, links: Links) -> CaseData:
    if "project" not in typed and "before_survey" not in typed:
        return typed
    data, project = with_project(typed, links)
    before = (
        _cited(data, "before_survey", "before_survey", from_before_survey, links)
        if data.get("before_survey")
        else {}
    )
    data |= _filled(data, {key: before.get(key) for key in ("house", "works", "building", *SURVEYED)})
    if people := people_of(project) or people_of(before):
        data["claimants"] = _claimants(data.get("claimants"), people)
    if "ground" in project:
        _with_ground(data, project["ground"])
    return data


def _is_sound(value: Any) -> bool:
    return value in ("none", 0)


def _differences(
    own: Any, given: Any, location: Location, *, all_recorded: bool = False
) -> Iterator[Location]:
    """`all_recorded`: the earlier survey listed all that it found, so another place may be called sound."""
    name = str(location[-1])
    if name in PICTURES:
        stated = own and (own.get("sha256") or (given and own["file"] == given["file"] and given["sha256"]))
        yield from [location] * (stated != (given and given["sha256"]))
    elif name.startswith("before") or name == "no_before_survey":
        yield from [location] * (own != given and not (given is None and all_recorded and _is_sound(own)))
    elif isinstance(own, list):
        left = {_identity(row): row for row in given or ()}
        lists_all = given is not None and name in ("damages", "foundation_fracture", "joint_gap")
        for row, each in enumerate(own if name != "flags" else ()):
            earlier = left.pop(_identity(each), None)
            if earlier or name != "drawings":
                yield from _differences(
                    each, earlier, (*location, row), all_recorded=lists_all and not earlier
                )
        yield from [location] * bool(left)
    elif isinstance(own, dict):
        for key in own | (given or {}):
            if key not in (*FREE, *ROW_KEYS[:3], "position_m"):
                yield from _differences(
                    own.get(key), (given or {}).get(key), (*location, key), all_recorded=all_recorded
                )
    elif given not in (None, [], {}) and folded(own) != folded(given):
        yield location


def departures(case: CaseModel) -> Iterator[BadValueError]:
    project, before = (getattr(case, name, None) for name in ("project", "before_survey"))
    if not (project or before):
        return
    own = case.written()
    if project and "house" not in own:
        yield BadValueError(_("is required"), "house")
    if project and (given := project.content):
        if folded(own.get("house", given["house"])) != folded(given["house"]):
            yield BadValueError(_("the project has no house {house}", house=own["house"]), "house")
        for group in ("works", "building"):
            for key, value in given[group].items():
                stated = own[group].get(key)
                if not (same_address(stated, value) if key == "address" else folded(stated) == folded(value)):
                    cause = _(
                        "differs from the project {id}. Leave it blank, or correct the project",
                        id=given["id"],
                    )
                    yield BadValueError(cause, group, key)
    if before and (given := before.content):
        if not (
            folded(own["works"]["name"]) == folded(given["works"]["name"])
            and folded(own.get("house", "")) == folded(given.get("house", own.get("house", "")))
            and (
                ("house" in given and project)
                or same_address(own["building"]["address"], given["building"]["address"])
            )
        ):
            yield BadValueError(_("is the survey of another house, or for other works"), "before_survey")
            return
        cause = _(
            "is not as the before survey {id} recorded it. Leave it blank to take it from there",
            id=given["id"],
        )
        for group in SURVEYED:
            for location in _differences(own.get(group), given.get(group), (group,)):
                yield BadValueError(cause, *location)


def _own_part(own: Any, given: Any) -> Any:
    """In the shape and order of `own`. A row that was not given is left empty."""
    if isinstance(own, list):
        rows = {_identity(row): row for row in given or ()}
        return [_own_part(row, rows.get(_identity(row))) for row in own if isinstance(row, dict)]
    if not isinstance(own, dict) or "file" in own:
        return None if given is None else own
    given = given if isinstance(given, dict) else {}
    found = {key: _own_part(value, given.get(key)) for key, value in own.items() if key not in FREE}
    return {key: value for key, value in found.items() if value not in (None, {}, [])}


def inherited(case: CaseData) -> CaseData:
    """The part of a case that is not its own to change."""
    project, before = (
        (link.get("content") if isinstance(link := case.get(name), dict) else None) or {}
        for name in ("project", "before_survey")
    )
    given = {key: before[key] for key in SURVEYED if key in before} | {
        key: project[key] for key in ("works", "building") if key in project
    }
    return dict(_own_part({key: case.get(key) for key in given}, given))


def fixed_part(given: CaseData) -> CaseData:
    return dict(_own_part(given, given))
