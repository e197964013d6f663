"""Calculates the settlement of one point, finally and in time, and compares it with what is allowed."""

import numpy as np

from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings
from claims.kinds.settlement.model import STRUCTURES, SettlementStudy
from claims.kinds.settlement.result import SettlementResult, SettlementWorkings, Timing, Verdict
from claims.kinds.soil import study
from claims.kinds.soil.column import Floats, SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Consolidation
from claims.kinds.soil.movement import Movement
from claims.kinds.soil.query_facts import doubt_ground


def _peak(point: Consolidation) -> float:
    """Returns the most that the point ever settles, or heaves."""
    returns = point.change.water_returns_day
    if returns is None:
        return point.final
    course = point.at(np.append(float(returns) + study.curve_days(point.span()), FOR_EVER))
    return float(course[np.abs(course).argmax()])


def _total(point: Consolidation, movement: Movement) -> float:
    """Returns the peak of the consolidation together with the ground loss and all the creep."""
    added: float = movement.loss(point.distance).central + float(movement.creep(point, FOR_EVER))
    return _peak(point) + added


def _relative(point: Consolidation, movement: Movement, total: float, width: float) -> float:
    """Returns the largest difference in settlement under a building whose near end settles by `total`."""
    # Both ends can settle alike while the middle sags.
    beyond = point.distance + np.linspace(0, width, 5)[1:]
    others = [_total(Consolidation(point.column, point.change, each), movement) for each in beyond]
    return float(np.ptp([total, *others]))


def _days_of_curve(point: Consolidation, asked: float) -> Floats:
    """Returns days that go a little beyond the movement, the day `asked` for and the return of the water."""
    returns = float(point.change.water_returns_day or 0)
    rough_days = study.curve_days(point.span())
    rough = point.at(rough_days)
    moving = rough_days[np.abs(rough - rough[-1]) > 0.01 * np.abs(rough).max()]
    days = study.curve_days(1.2 * max(moving.max(initial=1), asked, 2 * returns))
    return np.unique(np.append(days, [returns, asked]))


def _in_time(point: Consolidation, days: float | None) -> tuple[Timing, list[list[float]]]:
    """Returns the figures that depend on time, and the curve of settlement by day."""
    result = Timing(at_time_mm=None, degree=None, residual_mm=None)
    returns = point.change.water_returns_day
    needs_timing = days is not None or returns is not None
    if not needs_timing and not point.has_timing:
        return result, []
    times = _days_of_curve(point, days or 0)
    *settlements, at_time, residual = point.at(np.append(times, [days or 0, FOR_EVER]))
    if days is not None:
        result["at_time_mm"] = study.shown(at_time * 1000)
        result["degree"] = study.shown(min(1.0, max(0.0, at_time / point.final)), 4) if point.final else None
    if returns is not None:
        result["residual_mm"] = study.shown(residual * 1000)
    curve = [
        [study.shown(day, 2), study.shown(each * 1000)] for day, each in zip(times, settlements, strict=True)
    ]
    return result, curve


def _in_mm(metres: float | None) -> float | None:
    return None if metres is None else study.shown(metres * 1000)


def _verdicts(session: Session, total: float | None, relative: float | None) -> dict[str, Verdict | None]:
    """Returns, for each kind of structure, whether it can bear these settlements."""
    run = session.run(
        "allowable-settlement",
        {
            "total": None if total is None else study.millimetres(total),
            "calculated_relative": None if relative is None else study.millimetres(relative),
            "structures": [{"at": label, "structure": code} for code, label in STRUCTURES.items()],
        },
    )
    return dict(zip(STRUCTURES, map(known, run["structures.verdict"]), strict=True))


def _add_movement(
    result: SettlementResult, case: SettlementStudy, point: Consolidation, movement: Movement, total: float
) -> None:
    """Adds the ground loss, the creep, the other days and what befalls the building."""
    loss = movement.loss(point.distance) if case.change.loses_ground else None
    result["ground_loss_low_mm"] = _in_mm(loss.low) if loss else None
    result["ground_loss_mm"] = _in_mm(loss.central) if loss else None
    result["ground_loss_high_mm"] = _in_mm(loss.high) if loss else None
    result["secondary_mm"] = _in_mm(float(movement.creep(point, FOR_EVER))) if movement.creep_days else None
    result["total_mm"] = _in_mm(total)
    result["other_days_mm"] = None
    if case.other_days:
        settlements = point.at(np.array([float(day) for day in case.other_days]))
        result["other_days_mm"] = [study.shown(each * 1000) for each in settlements]
    far = point.distance + float(case.building_width_m or 0)
    found = movement.findings(point.distance, far, case.wall_height_m)
    result["vibration_db"] = found["vibration_db"]
    result["wall_strain_percent"] = found["wall_strain_percent"]
    result["damage_category"] = found["damage_category"]


def _withhold_consolidation(result: SettlementResult) -> None:
    """Blanks each figure that a layer without constants would have changed."""
    result.update(
        {
            "final_mm": None,
            "peak_mm": None,
            "at_time_mm": None,
            "degree": None,
            "residual_mm": None,
            "rebound_mm": None,
            "relative_mm": None,
            "survey_radius_m": None,
            "secondary_mm": None,
            "total_mm": None,
            "other_days_mm": None,
        }
    )


def decide(
    case: SettlementStudy, session: Session, _settings: Settings
) -> Outcome[SettlementResult, SettlementWorkings]:
    """Calculates the settlement at the case's distance, and how far from the works to survey."""
    column = SoilColumn(case)
    change = case.change
    point = Consolidation(column, change, float(case.distance_m))
    study.check_soil(session, point)
    movement = Movement(session, column, change)
    wanted = doubt_ground(session, case, point)

    timing, curve = _in_time(point, None if case.days is None else float(case.days))
    immediate = column.immediate(change, point.distance)
    rebound = point.rebound()
    peak = _peak(point)
    total = _total(point, movement)
    radius, by_distance = study.survey_zone(session, column, change, movement)
    relative = None
    if case.building_width_m and by_distance:
        relative = _relative(point, movement, total, float(case.building_width_m))
    verdicts = _verdicts(session, None, None) if wanted else _verdicts(session, total, relative)

    result: SettlementResult = {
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
        "open": wanted,
    }
    _add_movement(result, case, point, movement, total)
    if wanted:
        _withhold_consolidation(result)
    workings: SettlementWorkings = {**study.workings(point), "curve": curve, "by_distance": by_distance}
    return Outcome(result, workings)
