"""Takes a works project through its packs, and gathers the result."""

from dataclasses import dataclass, field
from typing import Any

from claims.base.exact import rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.engine.values import write_value
from claims.kinds.kind import Outcome
from claims.kinds.results import OpenPoint
from claims.kinds.settings import Settings
from claims.kinds.soil.result import GroundWorkings
from claims.kinds.works_project import facts, geometry
from claims.kinds.works_project.geometry import Position
from claims.kinds.works_project.model import House, ProjectGround, WorksProject
from claims.kinds.works_project.result import (
    HouseResult,
    ProjectGroundWorkings,
    ProjectResult,
    ProjectWorkings,
)

CURVE_POINTS = 60
FARTHEST_PREDICTED = 2000  # m


@dataclass
class _Forecast:
    """What the project's ground tells. The defaults stand where no settlement can be predicted."""

    ground: GroundWorkings | None = None
    missing: list[OpenPoint] = field(default_factory=list)  # what must still be known of the soil
    radius_m: int | None = None
    tolerance_mm: float | None = None
    at_houses: list[list[float]] = field(default_factory=list)  # the central, low and high settlement
    curve: list[list[float]] = field(default_factory=list)  # a distance, and then the same three


def decide(
    case: WorksProject, session: Session, _settings: Settings
) -> Outcome[ProjectResult, ProjectWorkings]:
    """Finds the deadline for claims, the settlement to expect at each house, and the houses to survey."""
    positions = list(geometry.positions(case))
    deadline = session.run("works-entitlement", facts.entitlement(case))["claim_deadline"]
    forecast = _forecast(case.ground, positions, session) if case.ground else _Forecast()
    zone = session.run("project-zone", facts.zone(case, positions, forecast.radius_m))

    houses = [
        _house_result(house, position, known(in_zone))
        for house, position, in_zone in zip(case.houses, positions, zone["houses.in_zone"], strict=True)
    ]
    if forecast.at_houses:
        for found, settlements in zip(houses, forecast.at_houses, strict=True):
            found["predicted_mm"], found["low_mm"], found["high_mm"] = settlements
    count = known(zone["houses_in_zone"])
    open_points = []
    if count is None:
        open_points = session.open_points({"survey_zone": zone["houses_in_zone"]}) + forecast.missing
    result = ProjectResult(
        survey_radius_m=_shown_if_known(zone["radius"], 2),
        calculated_radius_m=forecast.radius_m,
        claim_deadline=write_value(known(deadline)),
        houses_in_zone=count,
        houses=houses,
        tolerance_mm=forecast.tolerance_mm,
        open=open_points,
        notes=session.notes(),
    )
    return Outcome(result, _workings(case, positions, forecast))


def _shown(value: Any, places: int = 1) -> float:
    """Rounds a value for the record, which leaves out the digits that differ between machines."""
    return float(rounded(float(value), places))


def _shown_if_known(value: Any, places: int = 1) -> float | None:
    return None if known(value) is None else _shown(value, places)


def _forecast(ground: ProjectGround, positions: list[Position], session: Session) -> _Forecast:
    from claims.kinds.works_project.prediction import Trough  # brings in the soil mechanics

    distances = [float(position.near_m) for position in positions]
    trough = Trough(ground, session, min(FARTHEST_PREDICTED, max(distances) + 5))
    only_vibrates = ground.change.vibration and not ground.modelled()
    if trough.open or only_vibrates:
        return _Forecast(trough.workings, trough.open)
    # The steps are shorter near the works, where the curve is steepest.
    steps = [trough.reach * (step / CURVE_POINTS) ** 1.5 for step in range(CURVE_POINTS + 1)]
    return _Forecast(
        ground=trough.workings,
        radius_m=trough.radius,
        tolerance_mm=_shown_if_known(trough.law["tolerance"]),
        at_houses=[list(map(_shown, row)) for row in trough.at(distances)],
        curve=[[_shown(at, 2), *map(_shown, row)] for at, row in zip(steps, trough.at(steps), strict=True)],
    )


def _house_result(house: House, position: Position, in_zone: bool | None) -> HouseResult:
    """Returns a house's result without any predicted settlement."""
    return HouseResult(
        number=house.number,
        near_m=_shown(position.near_m, 2),
        far_m=_shown_if_known(position.far_m, 2),
        in_zone=in_zone,
        predicted_mm=None,
        low_mm=None,
        high_mm=None,
    )


def _workings(case: WorksProject, positions: list[Position], forecast: _Forecast) -> ProjectWorkings:
    plan = ProjectWorkings(
        routes=geometry.routes(case),
        outlines=[position.outline for position in positions],
        curve=forecast.curve,
    )
    if forecast.ground is None:
        return plan
    with_ground: ProjectGroundWorkings = {**plan, **forecast.ground}
    return with_ground
