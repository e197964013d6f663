"""Predicts the settlement at a building, and puts it beside what was measured. It only advises."""

from typing import NamedTuple, cast

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.run import Facts, Run
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.fields.models import value_of
from claims.kinds.soil import study
from claims.kinds.soil.movement import Movement
from claims.kinds.soil.query_facts import doubt_ground
from claims.kinds.works_claim.cause import bending
from claims.kinds.works_claim.cause.model import CauseGround
from claims.kinds.works_claim.cause.prediction import Additions, Prediction
from claims.kinds.works_claim.geometry import less
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.result import CauseCheck, CauseWorkings, Evidence

# Each item of Art. 3(2), and the rule that weighs it.
ITEMS = {
    "water": "water",
    "course": "course",
    "timing": "timing",
    "inflow": "inflow_evidence",
    "position": "position",
    "other_works": "rivals",
    "earthquake": "earthquake",
    "amount": "amount",
    "direction": "direction",
    "bending": "bending",
}


class MeasuredPoint(NamedTuple):
    """A surveyed point: its distance from the works, and its settlement beyond that of the far end."""

    distance_m: Exact
    settlement_mm: Exact


def check(case: WorksClaim, ground: CauseGround, session: Session) -> tuple[CauseCheck, CauseWorkings]:
    """Runs `works-cause` on the prediction and the observations, and returns its result and workings."""
    predicted = Prediction(case, ground)
    measured = _measured_profile(case, ground)
    near = predicted.points[0]
    study.check_soil(session, near)
    movement = Movement(session, predicted.column, predicted.lasting, old_fill=bool(ground.old_fill_on))
    missing = doubt_ground(session, ground, near, "ground.")  # what must be known before it can be relied on
    added = Additions(case, ground, predicted, movement)
    radius, by_distance = study.survey_zone(session, predicted.column, predicted.lasting, movement)

    facts = _observed_facts(case, ground, measured) | _water_facts(predicted)
    if not missing:
        facts |= _calculated_facts(predicted)
    facts |= added.facts()
    if ground.footing:
        facts["measured_bending"] = bending.measured(measured)
        if not missing:
            free_field = np.array(predicted.across) + added.loss.central
            facts |= bending.predicted(ground, near, free_field, session.pack_named("works-cause"))
    run = session.run("works-cause", facts)

    result = _result(ground, run, None if missing else radius)
    _add_movement(result, ground, movement, run)
    result["open"] = missing
    if ground.footing:
        result["free_bending_mm"] = _figure(run, "free_bending")
        result["footing_bending_mm"] = _figure(run, "footing_bending")
        result["measured_bending_mm"] = _figure(run, "measured_bending")

    workings = _workings(predicted, measured, by_distance)
    workings["curve_range"] = added.curve_range(predicted, run)
    workings["across_range"] = added.across_range(predicted, run)
    return result, workings


def _measured_profile(case: WorksClaim, ground: CauseGround) -> list[MeasuredPoint]:
    """Returns the surveyed points from the near end to the far one, or none unless both ends were read."""
    seen = ground.observations
    position = ground.position
    if seen.near_settlement_mm is not None and seen.far_settlement_mm is not None:
        differential = seen.near_settlement_mm - seen.far_settlement_mm
        return [MeasuredPoint(position.near_m, differential), MeasuredPoint(position.far_m, 0)]
    line = next((each for each in case.measurements.level_lines or () if each.at == seen.level_line), None)
    if line is None:
        return []
    points = line.points if seen.works_side == "start" else line.points[::-1]
    sunk = [less(point.before_mm, point.after_mm) for point in points]
    if sunk[0] is None or sunk[-1] is None:
        return []
    # The line is stretched to run from the building's near end to its far one.
    start = points[0].position_m
    length = points[-1].position_m - start
    depth = position.far_m - position.near_m
    return [
        MeasuredPoint(
            position.near_m + rounded(depth * (point.position_m - start) / length, 2), mm - sunk[-1]
        )
        for point, mm in zip(points, sunk, strict=True)
        if mm is not None
    ]


def _observed_facts(case: WorksClaim, ground: CauseGround, measured: list[MeasuredPoint]) -> Facts:
    return {
        **dict(ground.observations),
        **_earthquake_facts(case, ground),
        **_activity_facts(case, ground),
        "caused_by_works": value_of(case.findings.caused_by_works),
        "works_depth": ground.position.works_depth_m,
        "water_table": ground.water_table_m,
        "measured_differential": measured[0].settlement_mm if measured else None,
    }


def _earthquake_facts(case: WorksClaim, ground: CauseGround) -> Facts:
    quake = ground.earthquake
    if quake is None:
        return {"earthquake_cited": False}
    dcy_cm = quake.study.content.get("dcy_cm") if quake.study and quake.study.content else None
    return {
        "earthquake_cited": True,
        "earthquake_on": quake.date,
        "sand_boils": quake.sand_boils,
        "before_on": case.surveys.before_on,
        "after_on": case.surveys.after_on,
        "liquefaction_settlement": None if dcy_cm is None else rounded(dcy_cm * 10, 1),
    }


def _activity_facts(case: WorksClaim, ground: CauseGround) -> Facts:
    listed = ground.activities or []
    modelled = ground.modelled()
    starts = [ground.schedule.from_on, *(each.from_on for each in listed if each.type in modelled)]
    pulled = [each.from_on for each in listed if each.type == "pile_removal"]
    return {
        "by_vibration": case.cause == "vibration",
        "listed": bool(listed),
        "left_out": any(each.type not in modelled for each in listed),
        "load_from": min(starts),
        "anything_from": min([*starts, *(each.from_on for each in listed)]),
        "works_from": case.works.started_on,
        "pulled_from": min(pulled, default=None),
        "near": ground.position.near_m,
        "by_water_alone": modelled == ["dewatering"],
    }


def _water_facts(predicted: Prediction) -> Facts:
    column = predicted.column
    change = predicted.lasting
    return {
        "moves_water": column.drawdown(change) > 0 or change.well is not None,
        "modelled_drop": rounded(column.drop_at(change, predicted.points[0].distance), 2),
    }


def _calculated_facts(predicted: Prediction) -> Facts:
    return {
        "calculated": rounded(predicted.across[0], 1),
        "calculated_differential": rounded(predicted.across[0] - predicted.across[-1], 1),
        "calculated_to_come": rounded(predicted.to_come, 1),
    }


def _figure(run: Run, key: str) -> float | None:
    """Returns a value of the pack as the result shows it, or None if it is unknown."""
    return None if known(run[key]) is None else study.shown(run[key])


def _evidence(ground: CauseGround, run: Run) -> dict[str, Evidence]:
    """Returns what each item says. An earthquake and the bending are items only if the case has them."""
    optional = {"earthquake": ground.earthquake, "bending": ground.footing}
    return {
        item: known(run[rule]) or "not_surveyed" for item, rule in ITEMS.items() if optional.get(item, True)
    }


def _result(ground: CauseGround, run: Run, radius: int | None) -> CauseCheck:
    """Returns the conclusion, with the settlements that were calculated and measured."""
    return CauseCheck(
        conclusion=run["conclusion"],
        items=_evidence(ground, run),
        against_finding=known(run["against_finding"]),
        settlement_ongoing=known(run["ongoing"]),
        survey_radius_m=radius,
        calculated_mm=_figure(run, "predicted"),
        low_mm=_figure(run, "low"),
        high_mm=_figure(run, "high"),
        calculated_differential_mm=_figure(run, "predicted_differential"),
        differential_low_mm=_figure(run, "differential_low"),
        differential_high_mm=_figure(run, "differential_high"),
        measured_differential_mm=_figure(run, "measured_differential"),
        to_come_low_mm=_figure(run, "to_come_low"),
        to_come_high_mm=_figure(run, "to_come_high"),
        measured_mm=_figure(run, "near_settlement_mm"),
    )


def _add_movement(result: CauseCheck, ground: CauseGround, movement: Movement, run: Run) -> None:
    """Adds to `result` what the ground does apart from consolidating, and what the prediction covers."""
    position = ground.position
    found = movement.findings(float(position.near_m), float(position.far_m), position.wall_height_m)
    result["vibration_db"] = found["vibration_db"]
    result["wall_strain_percent"] = found["wall_strain_percent"]
    result["damage_category"] = found["damage_category"]
    result["modelled"] = ground.modelled()
    result["not_modelled"] = ground.not_modelled()
    result["ground_loss_mm"] = _figure(run, "loss_central") if ground.change.loses_ground else None
    result["old_fill_mm"] = _figure(run, "rival_creep") if ground.old_fill_on else None
    result["tolerance_mm"] = study.shown(run["tolerance"])


def _workings(
    predicted: Prediction, measured: list[MeasuredPoint], by_distance: list[list[float]]
) -> CauseWorkings:
    workings = {
        **study.workings(predicted.points[0]),
        "by_distance": by_distance,
        "survey_day": predicted.after,
        "curve": [
            [study.shown(day), study.shown(mm)]
            for day, mm in zip(predicted.days, predicted.curve[:-1], strict=True)
        ],
        "across": [
            [study.shown(distance, 2), study.shown(mm - predicted.across[-1])]
            for distance, mm in zip(predicted.distances, predicted.across, strict=True)
        ],
        "measured": [[study.shown(each.distance_m, 2), study.shown(each.settlement_mm)] for each in measured],
    }
    return cast(CauseWorkings, workings)  # mypy cannot spread one TypedDict into another with optional keys
