"""Predicts the settlement at a building, and puts it beside what was measured. It only advises."""

from datetime import date
from typing import Any

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.engine.values import write_value
from claims.fields.models import value_of
from claims.kinds.soil import study
from claims.kinds.soil.column import SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Consolidation
from claims.kinds.works_claim.cause_model import CauseGround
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


class Prediction:
    """Settlement at the building in mm, counted from the before survey."""

    def __init__(self, case: WorksClaim, ground: CauseGround) -> None:
        self.start, returned = ground.schedule.from_on, ground.schedule.water_returned_on
        self.column = SoilColumn(ground, "ground.")
        self.change = ground.change.model_copy(update={"water_returns_day": returned and self.day(returned)})
        assert case.surveys.after_on is not None
        self.before, self.after = (
            self.day(case.surveys.before_on or self.start),
            self.day(case.surveys.after_on),
        )
        self.distances = np.linspace(float(ground.position.near_m), float(ground.position.far_m), 5)
        self.points = [Consolidation(self.column, self.change, distance) for distance in self.distances]
        horizon = max(1.5 * self.after, min(self.points[0].span(), 4 * self.after), 30)
        self.days = np.unique(
            np.append(
                study.curve_days(horizon),
                [self.before, self.after, float(self.change.water_returns_day or 0)],
            )
        )
        self.curve = self._settled(self.points[0], np.append(self.days, FOR_EVER))
        self.across = [
            float(self.curve[np.searchsorted(self.days, self.after)]),
            *(float(self._settled(point, np.array([float(self.after)]))[0]) for point in self.points[1:]),
        ]
        self.to_come = max(
            0.0, float(self.curve[np.append(self.days, FOR_EVER) >= self.after].max()) - self.across[0]
        )

    def day(self, when: date) -> int:
        return max(0, (when - self.start).days)

    def _settled(self, point: Consolidation, days: Any) -> Any:
        days = np.append(days, self.before)
        metres = point.at(days) + point.load_share(days) * (
            self.column.immediate(self.change, point.distance) or 0
        )
        return (metres[:-1] - metres[-1]) * 1000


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


def check(case: WorksClaim, ground: CauseGround, session: Session) -> tuple[CauseCheck, dict[str, Any]]:
    """The result and the workings."""
    predicted, measured, seen = Prediction(case, ground), _measured_profile(case, ground), ground.observations
    column, near = predicted.column, predicted.points[0]
    study.check_soil(session, near)
    radius, by_distance = study.survey_zone(session, column, ground.change)
    run = session.run(
        "works-cause",
        {
            **dict(seen),
            **_earthquake(case, ground),
            "caused_by_works": value_of(case.findings.caused_by_works),
            "moves_water": column.drawdown(ground.change) > 0,
            "load_from": ground.schedule.from_on,
            "works_depth": ground.position.works_depth_m,
            "water_table": ground.water_table_m,
            "modelled_drop": rounded(
                column.drawdown(ground.change) * column.share_at(ground.change, near.distance), 2
            ),
            "calculated": rounded(predicted.across[0], 1),
            "calculated_differential": rounded(predicted.across[0] - predicted.across[-1], 1),
            "calculated_to_come": rounded(predicted.to_come, 1),
            "measured_differential": measured[0][1] if measured else None,
        },
    )

    def figure(key: str) -> float | None:
        return None if known(run[key]) is None else study.shown(run[key])

    result: CauseCheck = {
        "conclusion": run["conclusion"],
        "items": {
            item: known(run[rule]) or "not_surveyed"
            for item, rule in ITEMS.items()
            if item != "earthquake" or ground.earthquake
        },
        "against_finding": known(run["against_finding"]),
        "settlement_ongoing": write_value(run["ongoing"]),
        "survey_radius_m": radius,
        "calculated_mm": figure("calculated"),
        "low_mm": figure("low"),
        "high_mm": figure("high"),
        "calculated_differential_mm": figure("calculated_differential"),
        "differential_low_mm": figure("differential_low"),
        "differential_high_mm": figure("differential_high"),
        "measured_differential_mm": figure("measured_differential"),
        "to_come_low_mm": figure("to_come_low"),
        "to_come_high_mm": figure("to_come_high"),
        "measured_mm": figure("near_settlement_mm"),
    }
    return result, {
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
