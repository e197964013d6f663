"""Predicts the settlement at a building, and puts it beside what was measured. It only advises."""

from typing import Any

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.fields.models import value_of
from claims.kinds.soil import study
from claims.kinds.soil.movement import Movement
from claims.kinds.soil.query_facts import doubt_ground
from claims.kinds.works_claim.cause import bending
from claims.kinds.works_claim.cause.model import CauseGround
from claims.kinds.works_claim.cause.prediction import Additions, Prediction
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.result import CauseCheck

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


def _measured_profile(case: WorksClaim, ground: CauseGround) -> list[tuple[Exact, Exact]]:
    """Distance from the works, and settlement beyond that of the far end."""
    seen, position = ground.observations, ground.position
    if seen.near_settlement_mm is not None and seen.far_settlement_mm is not None:
        return [(position.near_m, seen.near_settlement_mm - seen.far_settlement_mm), (position.far_m, 0)]
    line = next((each for each in case.measurements.level_lines or () if each.at == seen.level_line), None)
    if line is None:
        return []
    points = line.points if seen.works_side == "start" else line.points[::-1]
    sunk = [None if p.before_mm is None or p.after_mm is None else p.before_mm - p.after_mm for p in points]
    if sunk[0] is None or sunk[-1] is None:
        return []
    length, depth = points[-1].position_m - points[0].position_m, position.far_m - position.near_m
    return [
        (
            position.near_m + rounded(depth * (point.position_m - points[0].position_m) / length, 2),
            each - sunk[-1],
        )
        for point, each in zip(points, sunk, strict=True)
        if each is not None
    ]


def _earthquake(case: WorksClaim, ground: CauseGround) -> dict[str, Any]:
    quake = ground.earthquake
    if quake is None:
        return {"earthquake_cited": False}
    dcy = ((quake.study and quake.study.content) or {}).get("dcy_cm")
    return {
        "earthquake_cited": True,
        "earthquake_on": quake.date,
        "sand_boils": quake.sand_boils,
        "before_on": case.surveys.before_on,
        "after_on": case.surveys.after_on,
        "liquefaction_settlement": None if dcy is None else rounded(dcy * 10, 1),
    }


def _activities(case: WorksClaim, ground: CauseGround) -> dict[str, Any]:
    listed, covered = ground.activities or [], ground.modelled()
    starts = [ground.schedule.from_on, *(each.from_on for each in listed if each.type in covered)]
    pulled = [each.from_on for each in listed if each.type == "pile_removal"]
    return {
        "by_vibration": case.cause == "vibration",
        "listed": bool(listed),
        "left_out": any(each.type not in covered for each in listed),
        "load_from": min(starts),
        "anything_from": min([*starts, *(each.from_on for each in listed)]),
        "works_from": case.works.started_on,
        "pulled_from": min(pulled, default=None),
        "near": ground.position.near_m,
        "by_water_alone": covered == ["dewatering"],
    }


def check(
    case: WorksClaim, ground: CauseGround, session: Session, *, as_first_released: bool = False
) -> tuple[CauseCheck, dict[str, Any]]:
    """The result and the workings. Release 0.1 knew only primary consolidation."""
    predicted, measured, seen = Prediction(case, ground), _measured_profile(case, ground), ground.observations
    column, near, change = predicted.column, predicted.points[0], predicted.lasting
    study.check_soil(session, near)
    movement = (
        None if as_first_released else Movement(session, column, change, old_fill=bool(ground.old_fill_on))
    )
    wanted = doubt_ground(session, ground, near, "ground.") if movement else []
    added = movement and Additions(case, ground, predicted, movement)
    radius, by_distance = study.survey_zone(session, column, change, movement)
    calculated = {
        "calculated": predicted.across[0],
        "calculated_differential": predicted.across[0] - predicted.across[-1],
        "calculated_to_come": predicted.to_come,
    }
    facts = {
        **dict(seen),
        **_earthquake(case, ground),
        **_activities(case, ground),
        **(added.facts() if added else {}),
        **{key: None if wanted else rounded(value, 1) for key, value in calculated.items()},
        "caused_by_works": value_of(case.findings.caused_by_works),
        "moves_water": column.drawdown(change) > 0 or change.well is not None,
        "works_depth": ground.position.works_depth_m,
        "water_table": ground.water_table_m,
        "modelled_drop": rounded(column.drop_at(change, near.distance), 2),
        "measured_differential": measured[0][1] if measured else None,
    }
    if added and ground.footing:
        facts["measured_bending"] = bending.measured(measured)
        if not wanted:
            free_field = np.array(predicted.across) + added.loss.central
            facts |= bending.predicted(ground, near, free_field, session.current_pack("works-cause"))
    shown = {"earthquake": ground.earthquake, "bending": ground.footing}
    run = (session.run if as_first_released else session.run_current)("works-cause", facts)

    def figure(key: str) -> float | None:
        return None if known(run[key]) is None else study.shown(run[key])

    result: Any = {
        "conclusion": run["conclusion"],
        "items": {
            item: known(run[rule]) or "not_surveyed" for item, rule in ITEMS.items() if shown.get(item, True)
        },
        "against_finding": known(run["against_finding"]),
        "settlement_ongoing": known(run["ongoing"]),
        "survey_radius_m": None if wanted else radius,
        "calculated_mm": figure("predicted" if added else "calculated"),
        "low_mm": figure("low"),
        "high_mm": figure("high"),
        "calculated_differential_mm": figure(
            "predicted_differential" if added else "calculated_differential"
        ),
        "differential_low_mm": figure("differential_low"),
        "differential_high_mm": figure("differential_high"),
        "measured_differential_mm": figure("measured_differential"),
        "to_come_low_mm": figure("to_come_low"),
        "to_come_high_mm": figure("to_come_high"),
        "measured_mm": figure("near_settlement_mm"),
    }
    if movement:
        position = ground.position
        result |= movement.findings(float(position.near_m), float(position.far_m), position.wall_height_m)
        result |= {
            "modelled": ground.modelled(),
            "not_modelled": ground.not_modelled(),
            "ground_loss_mm": figure("loss_central") if change.loses_ground else None,
            "old_fill_mm": figure("rival_creep") if ground.old_fill_on else None,
            "tolerance_mm": study.shown(run["tolerance"]),
            "open": wanted,
        }
    if ground.footing:
        result |= {
            f"{key}_mm": figure(key) for key in ("free_bending", "footing_bending", "measured_bending")
        }
    return result, {
        **(added.drawn(predicted, run) if added else {}),
        **study.workings(near),
        "by_distance": by_distance,
        "survey_day": predicted.after,
        "curve": [
            [study.shown(day), study.shown(each)]
            for day, each in zip(predicted.days, predicted.curve, strict=False)
        ],
        "across": [
            [study.shown(distance, 2), study.shown(each - predicted.across[-1])]
            for distance, each in zip(predicted.distances, predicted.across, strict=True)
        ],
        "measured": [[study.shown(distance, 2), study.shown(each)] for distance, each in measured],
    }
