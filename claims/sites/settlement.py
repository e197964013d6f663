"""Case kind `settlement`: a consolidation calculation on its own."""

from typing import Annotated, Any, Literal

import numpy as np

from claims.engine.session import Session
from claims.engine.unknown import known
from claims.fields import CaseModel, Length, Name, needed, optional
from claims.kind import Kind, Outcome
from claims.scalars import Choice
from claims.settings import Settings
from claims.sites import study
from claims.sites.change import Change, Days, Distance
from claims.sites.column import SoilColumn
from claims.sites.consolidation import FOR_EVER, Consolidation
from claims.sites.logs import with_boring
from claims.sites.soil import Ground

STRUCTURES = {
    "house": "一般家屋（布基礎）",
    "block_wall": "ブロック塀等",
    "block_strip": "コンクリートブロック造（布基礎）",
    "rc_isolated": "鉄筋コンクリート造（独立基礎）",
    "rc_strip": "鉄筋コンクリート造（布基礎）",
    "rc_mat": "鉄筋コンクリート造（べた基礎）",
    "rc_stiff_mat": "鉄筋コンクリート造（剛性の大きいべた基礎）",
}


class SettlementStudy(Ground, CaseModel):
    kind: Literal["settlement"] = needed("種別")
    site: Name | None = optional("地点")
    days: Days | None = optional("経過日数", note="この日数での沈下量も求めます")
    distance_m: Distance = optional("工事からの距離", 0)
    structure: Annotated[str, Choice(STRUCTURES)] | None = optional("照査する構造")
    building_width_m: Length | None = optional(
        "建物の奥行", note="工事から離れる方向の長さ。相対沈下量を求めます"
    )
    change: Change = needed("工事による変化")


def _peak(point: Consolidation) -> float:
    """The most that the point ever settles, or heaves."""
    returns = point.change.water_returns_day
    if returns is None:
        return point.final
    course = point.at(np.append(float(returns) + study.curve_days(point.span()), FOR_EVER))
    return float(course[np.abs(course).argmax()])


def _in_time(point: Consolidation, days: float | None) -> tuple[dict[str, Any], list[list[float]]]:
    result: dict[str, Any] = dict.fromkeys(["at_time_mm", "degree", "residual_mm"])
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


def decide(case: SettlementStudy, session: Session, _settings: Settings) -> Outcome:
    column, change, distance = SoilColumn(case), case.change, float(case.distance_m)
    point = Consolidation(column, change, distance)
    study.check_soil(session, point)
    timing, curve = _in_time(point, None if case.days is None else float(case.days))
    immediate, rebound, peak = column.immediate(change, distance), point.rebound(), _peak(point)
    radius, by_distance = study.survey_zone(session, column, change)
    relative = None
    if case.building_width_m and by_distance:
        # Both ends can settle alike while the middle sags.
        beyond = distance + np.linspace(0, float(case.building_width_m), 5)[1:]
        relative = float(np.ptp([peak, *(_peak(Consolidation(column, change, each)) for each in beyond)]))
    allowable = session.run(
        "allowable-settlement",
        {
            "total": study.millimetres(peak),
            "calculated_relative": None if relative is None else study.millimetres(relative),
            "structures": [{"at": label, "structure": code} for code, label in STRUCTURES.items()],
        },
    )
    verdicts = dict(zip(STRUCTURES, map(known, allowable["structures.verdict"]), strict=True))
    optional_mm = {"immediate_mm": immediate, "rebound_mm": rebound, "relative_mm": relative}
    result = {
        "final_mm": study.shown(point.final * 1000),
        "peak_mm": study.shown(peak * 1000),
        **timing,
        **{key: None if value is None else study.shown(value * 1000) for key, value in optional_mm.items()},
        "allowable": verdicts,
        "verdict": case.structure and verdicts[case.structure],
        "survey_radius_m": radius,
        "notes": session.notes(),
    }
    return Outcome(result, {**study.workings(point), "curve": curve, "by_distance": by_distance})


KIND = Kind("圧密沈下の計算", SettlementStudy, decide, "settlement.yaml", with_boring)
