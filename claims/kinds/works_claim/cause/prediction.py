"""The settlement that the works would have caused at a building between its two surveys."""

from datetime import date
from typing import Any

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.run import Run
from claims.kinds.soil import study
from claims.kinds.soil.column import SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Consolidation
from claims.kinds.soil.movement import Movement
from claims.kinds.works_claim.cause.model import CauseGround
from claims.kinds.works_claim.model import WorksClaim


class Prediction:
    """Settlement at the building in mm, counted from the before survey."""

    def __init__(self, case: WorksClaim, ground: CauseGround) -> None:
        self.start, returned = ground.schedule.from_on, ground.schedule.water_returned_on
        self.column = SoilColumn(ground, "ground.")
        self.lasting, well, inflow = ground.change, ground.change.well, ground.observations.inflow_m3_day
        if well and not (well.rate_m3_day or well.observed_drop_m):
            self.lasting = ground.change.model_copy(
                update={"well": well.model_copy(update={"rate_m3_day": inflow})}
            )
        self.change = self.lasting.model_copy(update={"water_returns_day": returned and self.day(returned)})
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


class Additions:
    """Ground loss and creep at the building between the two surveys, in mm."""

    def __init__(
        self, case: WorksClaim, ground: CauseGround, predicted: Prediction, movement: Movement
    ) -> None:
        dug = [each for each in ground.activities or () if each.type in ("open_cut", "tunnel")]
        first, last = case.surveys.before_on or date.min, case.surveys.after_on or date.max
        between = not dug or any(each.from_on <= last and (each.until_on or last) >= first for each in dug)
        self.from_day = predicted.day(min((each.from_on for each in dug), default=predicted.start))
        shapes = movement.shapes(predicted.distances) * 1000 * between
        self.loss, self.difference = movement.spread(shapes), movement.spread(shapes - shapes[:, -1:])

        def crept(point: Consolidation, days: Any) -> Any:
            return np.maximum(0, movement.creep(point, days) - movement.creep(point, predicted.before)) * 1000

        self.creep_curve = crept(predicted.points[0], predicted.days)
        self.creep = [float(crept(point, predicted.after)) for point in predicted.points]
        self.creep_to_come = float(crept(predicted.points[0], FOR_EVER)) - self.creep[0]
        self.rival = 0.0
        if ground.old_fill_on:
            ages = (
                (day - ground.old_fill_on).days for day in (case.surveys.before_on or predicted.start, last)
            )
            self.rival = movement.under_old_fill(*ages) * 1000

    def facts(self) -> dict[str, Exact]:
        values = {
            **{f"loss_{end}": each[0] for end, each in self.loss._asdict().items()},
            **{f"loss_difference_{end}": each[0] for end, each in self.difference._asdict().items()},
            "creep": self.creep[0],
            "creep_difference": max(0.0, self.creep[0] - self.creep[-1]),
            "creep_to_come": self.creep_to_come,
            "rival_creep": self.rival,
        }
        return {key: rounded(float(value), 1) for key, value in values.items()}

    def drawn(self, predicted: Prediction, run: Run) -> dict[str, Any]:
        """Rows of x, and the low, central and high value."""
        low, high = float(run["low_factor"]), float(run["high_factor"])
        dug, curve = predicted.days >= self.from_day, predicted.curve[:-1]
        across, creep = (
            np.array(predicted.across) - predicted.across[-1],
            np.array(self.creep) - self.creep[-1],
        )
        loss, difference = [each[0] * dug for each in self.loss], self.difference
        columns = {
            "curve_range": (
                predicted.days,
                curve * low + loss[0],
                curve + loss[1],
                curve * high + loss[2] + self.creep_curve,
            ),
            "across_range": (
                predicted.distances,
                across * low + difference.low,
                across + difference.central,
                across * high + difference.high + np.maximum(creep, 0),
            ),
        }
        return {
            key: [[study.shown(value, 2) for value in row] for row in zip(*each, strict=True)]
            for key, each in columns.items()
        }
