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
from claims.kinds.works_project.result import HouseResult, ProjectBody

OBSERVED = ("measurements", "signs", "damages", "drawings")
SURVEYED = ("surveys", *OBSERVED)  # the parts of a claim that its before survey fills in
ROW_KEYS = ("at", "direction", "id", "name", "position_m")  # by which a row is found in the other survey
# What an after survey may see otherwise, as it is no part of the earlier state.
FREE = ("type", "finish", "face_area_m2", "room_area_m2", "mark", "east_m", "north_m", "towards")
NOT_COMPARED = (*FREE, "at", "direction", "id", "position_m")
# The lists in which a survey records all that it finds, so that any other place was sound.
COMPLETE_LISTS = ("damages", "foundation_fracture", "joint_gap")
PICTURES = ("before_photo", "image")
SOIL = ("unit_weight_water_kn_m3", "water_table_m", "layers")
# The project last read, and its houses' rows by number. A batch asks one project for thousands of houses.
_last_project: tuple[ProjectBody | None, dict[str, int]] = (None, {})


def _row_of(project: ProjectBody, number: str) -> int:
    """Returns the row of the project's house that has this number, or refuses the case."""
    global _last_project
    indexed, rows = _last_project  # read once, since another thread may replace it
    if indexed is not project:
        rows = {folded(house["number"]): row for row, house in enumerate(project["case"]["houses"])}
        _last_project = (project, rows)
    if folded(number) not in rows:
        raise refusal(_("the project has no house {house}", house=number))
    return rows[folded(number)]


def only(data: CaseData, *keys: str) -> CaseData:
    """Returns those of `keys` that `data` has, with their values."""
    return {key: data[key] for key in keys if key in data}


def _ground_at(house: CaseData, found: HouseResult, ground: CaseData) -> CaseData:
    """Returns a project's ground as the claim for one of its houses states it."""
    position = {"near_m": str(found["near_m"]), "far_m": str(found["far_m"])}
    if ground.get("works_depth_m") is not None:
        position["works_depth_m"] = ground["works_depth_m"]
    taken = only(ground, *SOIL, "change", "schedule", "activities")
    taken["position"] = position
    if "settlement_mm" in house:
        taken["observations"] = {"near_settlement_mm": house["settlement_mm"]}
    return taken


def from_project(project: ProjectBody, number: str) -> CaseData:
    """Returns what a project gives the cases of one house. Ground needs the distance of its far end."""
    case = project["case"]
    row = _row_of(project, number)
    house = case["houses"][row]
    found = project["result"]["houses"][row]
    taken = {
        "id": case["id"],
        "house": house["number"],
        "works": case["works"],
        "building": only(house, "address", "structure", "storeys", "foundation"),
        "people": house.get("people", []),
    }
    has_far_end = (found["far_m"] or 0) > found["near_m"]
    if case.get("ground") and has_far_end:
        taken["ground"] = _ground_at(house, found, case["ground"])
    return taken


def from_before_survey(survey: RecordBody) -> CaseData:
    """Returns what a before survey gives a claim. The building's age is left out, since it has grown."""
    case = survey["case"]
    surveys = {"no_before_survey": "declined"} if "declined" in case else {"before_on": case["surveyed_on"]}
    return {
        **only(case, "id", "house", "people", *OBSERVED),
        "works": {key: case["works"][key] for key in ("name", "authority")},
        "building": {key: value for key, value in case["building"].items() if key != "age_years"},
        "surveys": surveys,
    }


def _identity(row: Any) -> tuple[object, ...]:
    """Returns what a row is known by in both surveys: its position, or else its names."""
    if not isinstance(row, dict):
        return ()
    if "position_m" in row:
        with suppress(BadValueError):
            return (read_number(row["position_m"], "m"),)
    return tuple(folded(row.get(key) or "") for key in ROW_KEYS)


def _filled(typed: Any, given: Any) -> Any:
    """Returns what is typed, with the rest from what is given. `typed` has not been validated yet."""
    if isinstance(given, dict) and isinstance(typed, dict | None):
        return _filled_fields(typed or {}, given)
    if isinstance(given, list) and isinstance(typed, list | None):
        # An empty list is not taken: that none was found before says nothing of afterwards.
        return _filled_rows(typed or [], given) or typed
    return given if typed is None else typed


def _filled_fields(typed: CaseData, given: CaseData) -> CaseData:
    filled = dict(typed)
    for key, value in given.items():
        is_taken_whole = key in ("before", *PICTURES) and isinstance(value, dict)
        merged = (typed.get(key) or value) if is_taken_whole else _filled(typed.get(key), value)
        if merged not in (None, {}):
            filled[key] = merged
    return filled


def _filled_rows(typed: list[Any], given: list[Any]) -> list[Any]:
    """Fills each typed row from the given row of the same name or position, and adds the other given rows."""
    unmatched = {_identity(row): row for row in given}
    rows = [_filled(row, unmatched.pop(_identity(row), None)) for row in typed]
    rows += deepcopy(list(unmatched.values()))
    if unmatched and "position_m" in given[0]:
        with suppress(TypeError):  # the model refuses a position that is no number
            rows.sort(key=_identity)
    return rows


def _without(typed: Any, given: Any) -> Any:
    """Returns what is typed, less every value that is the same as the given one."""
    if not (isinstance(typed, dict) and isinstance(given, dict)):
        return typed
    return {key: _without(value, given.get(key)) for key, value in typed.items() if value != given.get(key)}


def people_of(content: CaseData) -> list[CaseData]:
    """Returns a copy of the people whom a cited record lists. A sole owner gets the whole share."""
    people: list[CaseData] = deepcopy(content.get("people", []))
    owners = [person for person in people if person["role"] == "owner"]
    if len(owners) == 1:
        owners[0].setdefault("share", 1)
    return people


def _claimants(typed: Any, people: list[CaseData]) -> Any:
    """Returns the claimants, filled in from the people whom a cited record lists.

    With nobody named, the owners claim. Otherwise those who are named do, and the other owners have not.
    If a share is given to someone who is not listed, no listed owner is added.
    """
    owners = [person for person in people if person["role"] == "owner"]
    if not typed:
        return owners or typed
    if not (isinstance(typed, list) and all(isinstance(each, dict) for each in typed)):
        return typed
    listed = {folded(person["name"]): person for person in people}
    named = [folded(each.get("name") or "") for each in typed]
    rows = [_filled(each, listed.get(name)) for each, name in zip(typed, named, strict=True)]
    has_new_owner = any(
        name not in listed and each.get("share") for each, name in zip(typed, named, strict=True)
    )
    if not has_new_owner:
        rows += [owner | {"claimed": False} for owner in owners if folded(owner["name"]) not in named]
    return rows


def _cite(
    data: CaseData, name: str, kind: str, summary: Callable[[RecordBody], CaseData], links: Links
) -> CaseData:
    """Reads the record that `data[name]` names, puts the full link there, and returns what it gives."""
    try:
        named = LinkedFile.model_validate(data[name]).model_copy(update={"content": None})
    except ValueError:
        return {}  # the model says what is wrong with it
    link = links.record(named, kind, summary, (name,))
    data[name] = link.written()
    return deepcopy(link.content or {})


def _content_of(link: Any) -> Any:
    """Returns what a link that has not been validated took from its record, or None."""
    return link.get("content") if isinstance(link, dict) else None


def with_project(
    typed: CaseData, links: Links, summary: Callable[[ProjectBody, str], CaseData] = from_project
) -> tuple[CaseData, CaseData]:
    """Returns the case with its project's works and building filled in, and all that the project gave.

    What an earlier revision of the project gave is dropped first.
    """
    data = dict(typed)
    if typed.get("project") is None or typed.get("house") is None:
        return data, {}
    earlier = _content_of(typed["project"])
    if isinstance(earlier, dict):
        data = _without(data, {key: earlier.get(key) for key in ("works", "building", "ground")})
    project = _cite(data, "project", "works_project", lambda body: summary(body, str(typed["house"])), links)
    return _filled_fields(data, only(project, "works", "building")), project


def _fill_ground(data: CaseData, given: CaseData) -> None:
    """Fills in the project's ground, if the case has ground of its own or the date of its after survey."""
    own = data.get("ground") or {}
    surveys = data.get("surveys")
    has_after_survey = isinstance(surveys, dict) and surveys.get("after_on")
    wants_ground = own or has_after_survey
    if not (isinstance(own, dict) and wants_ground):
        return
    has_own_soil = own.get("layers") or own.get("boring")
    ground = dict(own)
    for key, value in given.items():
        if has_own_soil and key in SOIL:
            continue
        if key in ("position", "observations"):
            ground[key] = _filled(own.get(key), value)
        else:
            ground[key] = own.get(key) or value
    data["ground"] = ground


def complete(typed: CaseData, links: Links) -> CaseData:
    """Returns a claim as typed, with its blanks filled in from the records that it cites."""
    if "project" not in typed and "before_survey" not in typed:
        return typed
    data, project = with_project(typed, links)
    before = {}
    if data.get("before_survey"):
        before = _cite(data, "before_survey", "before_survey", from_before_survey, links)
    data = _filled_fields(data, only(before, "house", "works", "building", *SURVEYED))
    if people := people_of(project) or people_of(before):
        data["claimants"] = _claimants(data.get("claimants"), people)
    if "ground" in project:
        _fill_ground(data, project["ground"])
    return data


def _is_same_picture(own: CaseData | None, given: CaseData | None) -> bool:
    """Compares by hash. A picture that has no hash yet is compared by its file's name."""
    if not own:
        return not given
    if own.get("sha256"):
        return given is not None and own["sha256"] == given["sha256"]
    return given is not None and own["file"] == given["file"]


def _differences(
    own: Any, given: Any, location: Location, *, may_be_sound: bool = False
) -> Iterator[Location]:
    """Yields each location at which a case departs from what its before survey recorded.

    With `may_be_sound`, this is a place that the survey did not list, and the case may call it sound.
    """
    name = str(location[-1])
    if name in PICTURES:
        if not _is_same_picture(own, given):
            yield location
    elif name.startswith("before") or name == "no_before_survey":
        is_called_sound = given is None and own in ("none", 0)
        if own != given and not (may_be_sound and is_called_sound):
            yield location
    elif isinstance(own, list):
        yield from _row_differences(own, given, location)
    elif isinstance(own, dict):
        given = given or {}
        for key in own | given:
            if key not in NOT_COMPARED:
                yield from _differences(
                    own.get(key), given.get(key), (*location, key), may_be_sound=may_be_sound
                )
    elif given not in (None, [], {}) and folded(own) != folded(given):
        yield location


def _row_differences(own: list[Any], given: list[Any] | None, location: Location) -> Iterator[Location]:
    """Yields the differences within each row, and then the list itself if it lacks a recorded row."""
    name = location[-1]
    unmatched = {_identity(row): row for row in given or ()}
    is_complete = given is not None and name in COMPLETE_LISTS
    if name != "flags":
        for row, each in enumerate(own):
            earlier = unmatched.pop(_identity(each), None)
            is_new_drawing = name == "drawings" and not earlier
            if not is_new_drawing:
                may_be_sound = is_complete and not earlier
                yield from _differences(each, earlier, (*location, row), may_be_sound=may_be_sound)
    if unmatched:
        yield location


def _departures_from_project(own: CaseData, given: CaseData) -> Iterator[BadValueError]:
    if "house" in own and folded(own["house"]) != folded(given["house"]):
        yield BadValueError(_("the project has no house {house}", house=own["house"]), "house")
    for group in ("works", "building"):
        for key, value in given[group].items():
            stated = own[group].get(key)
            agrees = same_address(stated, value) if key == "address" else folded(stated) == folded(value)
            if not agrees:
                cause = _(
                    "differs from the project {id}. Leave it blank, or correct the project", id=given["id"]
                )
                yield BadValueError(cause, group, key)


def _is_survey_of(own: CaseData, given: CaseData) -> bool:
    """Returns whether the cited before survey is of this case's house and works."""
    if folded(own["works"]["name"]) != folded(given["works"]["name"]):
        return False
    if "house" in given:
        if folded(own.get("house", "")) != folded(given["house"]):
            return False
        if "project" in own:
            return True  # its number in the project identifies the house
    return same_address(own["building"]["address"], given["building"]["address"])


def _departures_from_survey(own: CaseData, given: CaseData) -> Iterator[BadValueError]:
    if not _is_survey_of(own, given):
        yield BadValueError(_("is the survey of another house, or for other works"), "before_survey")
        return
    cause = _(
        "is not as the before survey {id} recorded it. Leave it blank to take it from there", id=given["id"]
    )
    for group in SURVEYED:
        for location in _differences(own.get(group), given.get(group), (group,)):
            yield BadValueError(cause, *location)


def departures(case: CaseModel) -> Iterator[BadValueError]:
    """Yields a fault for each value of a claim or before survey that contradicts a record that it cites."""
    project = getattr(case, "project", None)
    before = getattr(case, "before_survey", None)
    if not (project or before):
        return
    own = case.written()
    if project and "house" not in own:
        yield BadValueError(_("is required"), "house")
    if project and project.content:
        yield from _departures_from_project(own, project.content)
    if before and before.content:
        yield from _departures_from_survey(own, before.content)


def _given_part(own: Any, given: Any) -> Any:
    """Returns the part of `own` that was given, in its shape and order. A row not given is left empty."""
    if isinstance(own, list):
        rows = {_identity(row): row for row in given or ()}
        return [_given_part(row, rows.get(_identity(row))) for row in own if isinstance(row, dict)]
    if not isinstance(own, dict) or "file" in own:
        return None if given is None else own
    given = given if isinstance(given, dict) else {}
    found = {key: _given_part(value, given.get(key)) for key, value in own.items() if key not in FREE}
    return {key: value for key, value in found.items() if value not in (None, {}, [])}


def inherited(case: CaseData) -> CaseData:
    """Returns the part of a case that came from the records that it cites, and is not its own to change."""
    project = _content_of(case.get("project")) or {}
    before = _content_of(case.get("before_survey")) or {}
    given = only(before, *SURVEYED) | only(project, "works", "building")
    return dict(_given_part({key: case.get(key) for key in given}, given))


def fixed_part(given: CaseData) -> CaseData:
    """Returns what a case is given, less the fields that an after survey may see otherwise."""
    return dict(_given_part(given, given))
