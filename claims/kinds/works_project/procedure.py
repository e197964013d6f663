"""Measures each house's distance, and takes the project through its packs."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Any

from claims.base.exact import Exact, rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.engine.values import write_value
from claims.fields.addresses import address_stem, same_address
from claims.fields.models import value_of
from claims.fields.spellings import folded
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings
from claims.kinds.works_claim.cause.model import ACTIVITIES
from claims.kinds.works_project.model import House, WorksProject
from claims.kinds.works_project.result import HouseResult, ProjectResult

CURVE_POINTS, FARTHEST_PREDICTED = 60, 2000


def _routes(case: WorksProject) -> list[list[list[float]]]:
    return [
        [[float(point.east_m), float(point.north_m)] for point in points]
        for _name, points in groupby(case.line or (), lambda point: point.route)
    ]


def _measured(case: WorksProject) -> Iterator[tuple[Exact, Exact | None, list[list[float]]]]:
    """Each house's near and far distance, to the centimetre, and its outline."""
    import numpy as np

    from claims.ground import plan

    segments = np.array(
        [pair for route in _routes(case) for pair in list(pairwise(route)) or [(route[0], route[0])]]
    )
    for house in case.houses:
        if house.near_m is not None:
            yield house.near_m, house.far_m, []
            continue
        east, north, *size = (
            float(each or 0)
            for each in (house.east_m, house.north_m, house.width_m, house.depth_m, house.angle_deg)
        )
        corners = plan.outline((east, north), *size)
        near, far = (
            rounded(max(0.0, round(each, 6) - float(case.width_m or 0) / 2), 2)
            for each in plan.distances(corners, segments[:, 0], segments[:, 1])
        )
        yield near, far, (corners.round(2) + 0.0).tolist()


def _twins(houses: list[House]) -> Iterator[str | None]:
    """For each house, an earlier one with its address and its people that it cannot be told from."""
    seen: dict[object, list[House]] = {}
    for house in houses:
        key = (
            address_stem(house.address),
            house.east_m,
            house.north_m,
            house.near_m,
            frozenset(folded(each.name) for each in house.people),
        )
        alike = seen.setdefault(key, [])
        yield next((each.number for each in alike[-20:] if same_address(each.address, house.address)), None)
        alike.append(house)


def _shown(value: Any, places: int = 1) -> Any:
    return None if known(value) is None else float(rounded(float(value), places))


def decide(case: WorksProject, session: Session, _settings: Settings) -> Outcome[ProjectResult]:
    works, ground, measured = case.works, case.ground, list(_measured(case))
    dates = {"works_ongoing": works.ongoing, "completed_on": works.completed_on}
    deadline = session.run_current("works-entitlement", dates)["claim_deadline"]
    workings: dict[str, Any] = {
        "routes": _routes(case),
        "outlines": [each[2] for each in measured],
        "curve": [],
    }
    predicted: Any = [(None, None, None)] * len(measured)
    radius, tolerance, wanted = None, None, []
    if ground:
        from claims.kinds.works_project.prediction import Trough

        nears = [float(each[0]) for each in measured]
        trough = Trough(ground, session, min(FARTHEST_PREDICTED, max(nears) + 5))
        workings, wanted = workings | trough.workings, trough.open
        if not wanted and (ground.modelled() or not ground.change.vibration):
            radius, tolerance, predicted = trough.radius, _shown(trough.law["tolerance"]), trough.at(nears)
            steps = [trough.reach * (step / CURVE_POINTS) ** 1.5 for step in range(CURVE_POINTS + 1)]
            workings["curve"] = [
                [_shown(at, 2), *map(_shown, row)] for at, row in zip(steps, trough.at(steps), strict=True)
            ]
    run = session.run_current(
        "project-zone",
        {
            "found_radius": value_of(case.findings.survey_radius_m),
            "calculated_radius": radius,
            "has_unmodelled": bool(ground and ground.not_modelled()),
            "unmodelled": ground and "、".join(ACTIVITIES[each] for each in ground.not_modelled()),
            "houses": [
                {
                    "at": house.number,
                    "near": near,
                    "found_in_zone": value_of(house.in_zone),
                    "has_owner": any(each.role == "owner" for each in house.people),
                    "twin": twin,
                }
                for house, (near, _far, _outline), twin in zip(
                    case.houses, measured, _twins(case.houses), strict=True
                )
            ],
        },
    )
    houses = [
        HouseResult(
            number=house.number,
            near_m=_shown(near, 2),
            far_m=_shown(far, 2),
            in_zone=known(in_zone),
            predicted_mm=_shown(central),
            low_mm=_shown(low),
            high_mm=_shown(high),
        )
        for house, (near, far, _outline), in_zone, (central, low, high) in zip(
            case.houses, measured, run["houses.in_zone"], predicted, strict=True
        )
    ]
    count = known(run["houses_in_zone"])
    result = ProjectResult(
        survey_radius_m=_shown(run["radius"], 2),
        calculated_radius_m=radius,
        claim_deadline=write_value(known(deadline)),
        houses_in_zone=count,
        houses=houses,
        tolerance_mm=tolerance,
        open=[*session.open_points({"survey_zone": run["houses_in_zone"]}), *wanted] if count is None else [],
        notes=session.notes(),
    )
    return Outcome(result, workings)
