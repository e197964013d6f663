"""Measures the case, and gathers the result."""

from typing import Any

import numpy as np

from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings
from claims.kinds.settlement.model import STRUCTURES, SettlementStudy
from claims.kinds.settlement.result import SettlementResult, Timing
from claims.kinds.soil import study
from claims.kinds.soil.column import SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Consolidation
from claims.kinds.soil.movement import Movement
from claims.kinds.soil.query_facts import doubt_ground

BY_CONSOLIDATION = (
    "final_mm",
    "peak_mm",
    "at_time_mm",
    "degree",
    "residual_mm",
    "rebound_mm",
    "relative_mm",
    "survey_radius_m",
    "secondary_mm",
    "total_mm",
    "other_days_mm",
)


def _peak(point: Consolidation) -> float:
    """The most that the point ever settles, or heaves."""
    returns = point.change.water_returns_day
    if returns is None:
        return point.final
    course = point.at(np.append(float(returns) + study.curve_days(point.span()), FOR_EVER))
    return float(course[np.abs(course).argmax()])


def _in_time(point: Consolidation, days: float | None) -> tuple[Timing, list[list[float]]]:
    result = Timing(at_time_mm=None, degree=None, residual_mm=None)
    returns = point.change.water_returns_day
    if days is None and returns is None and not point.has_timing:
        return result, []
    times = study.curve_days(point.span())
    rough = point.at(times)
    moving = times[np.abs(rough - rough[-1]) > 0.01 * np.abs(rough).max()]
    times = study.curve_days(1.2 * max(moving.max(initial=1), days or 0, 2 * float(returns or 0)))
    times = np.unique(np.append(times, [float(returns or 0), days or 0]))
    *settlements, at_time, residual = point.at(np.append(times, [days or 0, FOR_EVER]))
    if days is not None:
        result["at_time_mm"] = study.shown(at_time * 1000)
        result["degree"] = study.shown(min(1.0, max(0.0, at_time / point.final)), 4) if point.final else None
    if returns is not None:
        result["residual_mm"] = study.shown(residual * 1000)
    return result, [
        [study.shown(day, 2), study.shown(each * 1000)] for day, each in zip(times, settlements, strict=True)
    ]


def _in_mm(metres: float | None) -> float | None:
    return None if metres is None else study.shown(metres * 1000)


def _additions(
    case: SettlementStudy, point: Consolidation, movement: Movement, total: float
) -> dict[str, Any]:
    loss = movement.loss(point.distance) if case.change.loses_ground else (None, None, None)
    days = np.array([float(each) for each in case.other_days or ()])
    return {
        **dict(
            zip(
                ("ground_loss_low_mm", "ground_loss_mm", "ground_loss_high_mm"),
                map(_in_mm, loss),
                strict=True,
            )
        ),
        "secondary_mm": _in_mm(float(movement.creep(point, FOR_EVER))) if movement.creep_days else None,
        "total_mm": _in_mm(total),
        "other_days_mm": [_in_mm(each) for each in point.at(days)] if len(days) else None,
        **movement.findings(
            point.distance, point.distance + float(case.building_width_m or 0), case.wall_height_m
        ),
    }


def decide(
    case: SettlementStudy, session: Session, _settings: Settings, *, as_first_released: bool = False
) -> Outcome[SettlementResult]:
    """Release 0.1 knew only primary consolidation, and took an untested layer not to settle."""
    column, change, distance = SoilColumn(case), case.change, float(case.distance_m)
    point = Consolidation(column, change, distance)
    study.check_soil(session, point)
    movement = None if as_first_released else Movement(session, column, change)
    wanted = doubt_ground(session, case, point) if movement else []

    def in_all(at: Consolidation) -> float:
        return _peak(at) + (
            movement.loss(at.distance).central + float(movement.creep(at, FOR_EVER)) if movement else 0
        )

    timing, curve = _in_time(point, None if case.days is None else float(case.days))
    immediate, rebound, peak, total = (
        column.immediate(change, distance),
        point.rebound(),
        _peak(point),
        in_all(point),
    )
    radius, by_distance = study.survey_zone(session, column, change, movement)
    relative = None
    if case.building_width_m and by_distance:
        # Both ends can settle alike while the middle sags.
        beyond = distance + np.linspace(0, float(case.building_width_m), 5)[1:]
        relative = float(np.ptp([total, *(in_all(Consolidation(column, change, each)) for each in beyond)]))
    allowable = session.run(
        "allowable-settlement",
        {
            "total": None if wanted else study.millimetres(total),
            "calculated_relative": None if relative is None or wanted else study.millimetres(relative),
            "structures": [{"at": label, "structure": code} for code, label in STRUCTURES.items()],
        },
    )
    verdicts = dict(zip(STRUCTURES, map(known, allowable["structures.verdict"]), strict=True))
    result: Any = {
        "final_mm": study.shown(point.final * 1000),
        "peak_mm": study.shown(peak * 1000),
        "at_time_mm": timing["at_time_mm"],
        "degree": timing["degree"],
        "residual_mm": timing["residual_mm"],
        "immediate_mm": _in_mm(immediate),
        "rebound_mm": _in_mm(rebound),
        "relative_mm": _in_mm(relative),
        "allowable": verdicts,
        "verdict": verdicts.get(case.structure or ""),
        "survey_radius_m": radius,
        "notes": session.notes(),
    }
    if movement:
        result |= _additions(case, point, movement, total) | {"open": wanted}
    if wanted:
        result |= dict.fromkeys(BY_CONSOLIDATION)
    return Outcome(result, {**study.workings(point), "curve": curve, "by_distance": by_distance})
