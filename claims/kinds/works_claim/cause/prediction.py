"""The settlement that the works would have caused at a building between its two surveys."""

from datetime import date
from typing import Any

import numpy as np

from claims.base.exact import rounded
from claims.engine.run import Facts, Run
from claims.ground.checks import Floats
from claims.kinds.soil import study
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Consolidation
from claims.kinds.soil.movement import Movement
from claims.kinds.works_claim.cause.model import CauseGround
from claims.kinds.works_claim.model import WorksClaim

POINTS_ACROSS = 5  # from the building's near end to its far one


def _with_observed_inflow(ground: CauseGround) -> Change:
    """Returns the change. A well with no rate and no observed drop pumps the inflow that was seen."""
    well = ground.change.well
    if well is None or well.rate_m3_day or well.observed_drop_m:
        return ground.change
    pumping = well.model_copy(update={"rate_m3_day": ground.observations.inflow_m3_day})
    return ground.change.model_copy(update={"well": pumping})


class Prediction:
    """The consolidation and immediate settlement at the building, in mm and counted from the before survey.

    Days count from the start of the pumping or loading: `before` and `after` are those of the two surveys.
    `curve` is the near end's settlement on each of `days`, and then for ever. `across` is the settlement at
    each of `distances` by the after survey, and `to_come` is the most that the near end will add to it.
    """

    def __init__(self, case: WorksClaim, ground: CauseGround) -> None:
        assert case.surveys.after_on is not None
        self.start = ground.schedule.from_on
        self.before = self.day(case.surveys.before_on or self.start)
        self.after = self.day(case.surveys.after_on)
        self.column = SoilColumn(ground, "ground.")

        returned_on = ground.schedule.water_returned_on
        returns_day = self.day(returned_on) if returned_on else None
        self.lasting = _with_observed_inflow(ground)  # as if the water never returned
        self.change = self.lasting.model_copy(update={"water_returns_day": returns_day})

        position = ground.position
        self.distances = np.linspace(float(position.near_m), float(position.far_m), POINTS_ACROSS)
        self.points = [Consolidation(self.column, self.change, distance) for distance in self.distances]
        near, *farther = self.points

        horizon = max(1.5 * self.after, min(near.span(), 4 * self.after), 30)
        key_days = [self.before, self.after, float(returns_day or 0)]
        self.days = np.unique(np.append(study.curve_days(horizon), key_days))
        days_and_for_ever = np.append(self.days, FOR_EVER)
        self.curve = self._settled(near, days_and_for_ever)

        survey_day = np.array([float(self.after)])
        self.across = [float(self.curve[np.searchsorted(self.days, self.after)])]
        self.across += [float(self._settled(point, survey_day)[0]) for point in farther]
        deepest = float(self.curve[days_and_for_ever >= self.after].max())
        self.to_come = max(0.0, deepest - self.across[0])

    def day(self, when: date) -> int:
        """Returns the days since the pumping or loading began, or 0 for an earlier date."""
        return max(0, (when - self.start).days)

    def _settled(self, point: Consolidation, days: Floats) -> Floats:
        """Returns the settlement from the before survey to each of `days`."""
        days = np.append(days, self.before)
        consolidated = point.at(days)
        at_once = self.column.immediate(self.change, point.distance) or 0
        metres = consolidated + point.load_share(days) * at_once
        since_before: Floats = metres[:-1] - metres[-1]
        return since_before * 1000


class Additions:
    """The ground loss and creep at the building between the two surveys, in mm.

    `loss` is the range of ground loss at each of the prediction's distances, and `difference` the same beyond
    that of the far end. `rival` is the creep under an old fill, which the works did not cause.
    """

    def __init__(
        self, case: WorksClaim, ground: CauseGround, predicted: Prediction, movement: Movement
    ) -> None:
        first = case.surveys.before_on or date.min
        last = case.surveys.after_on or date.max
        digs = [each for each in ground.activities or () if each.type in ("open_cut", "tunnel")]
        self.from_day = predicted.day(min((each.from_on for each in digs), default=predicted.start))
        shapes = movement.shapes(predicted.distances) * 1000
        dug_between_surveys = any(each.from_on <= last and (each.until_on or last) >= first for each in digs)
        if digs and not dug_between_surveys:
            shapes = np.zeros_like(shapes)
        self.loss = movement.spread(shapes)
        self.difference = movement.spread(shapes - shapes[:, -1:])

        def crept(point: Consolidation, days: Any) -> Floats:
            return np.maximum(0, movement.creep(point, days) - movement.creep(point, predicted.before)) * 1000

        near = predicted.points[0]
        self.creep_curve = crept(near, predicted.days)
        self.creep = [float(crept(point, predicted.after)) for point in predicted.points]
        self.creep_to_come = float(crept(near, FOR_EVER)) - self.creep[0]

        self.rival = 0.0
        if ground.old_fill_on:
            age_at_first = ((case.surveys.before_on or predicted.start) - ground.old_fill_on).days
            age_at_last = (last - ground.old_fill_on).days
            self.rival = movement.under_old_fill(age_at_first, age_at_last) * 1000

    def facts(self) -> Facts:
        """Returns the values at the near end, rounded to 0.1 mm for `works-cause`."""
        values = {
            **{f"loss_{end}": each[0] for end, each in self.loss._asdict().items()},
            **{f"loss_difference_{end}": each[0] for end, each in self.difference._asdict().items()},
            "creep": self.creep[0],
            "creep_difference": max(0.0, self.creep[0] - self.creep[-1]),
            "creep_to_come": self.creep_to_come,
            "rival_creep": self.rival,
        }
        return {key: rounded(float(value), 1) for key, value in values.items()}

    def curve_range(self, predicted: Prediction, run: Run) -> list[list[float]]:
        """Returns rows of a day, and the near end's low, central and high settlement by then."""
        curve = predicted.curve[:-1]
        is_dug = predicted.days >= self.from_day
        low_loss, central_loss, high_loss = (np.where(is_dug, each[0], 0.0) for each in self.loss)
        return _rows(
            predicted.days,
            curve * float(run["low_factor"]) + low_loss,
            curve + central_loss,
            curve * float(run["high_factor"]) + high_loss + self.creep_curve,
        )

    def across_range(self, predicted: Prediction, run: Run) -> list[list[float]]:
        """Returns rows of a distance, and the low, central and high settlement beyond that of the far end."""
        across = np.array(predicted.across) - predicted.across[-1]
        creep = np.array(self.creep) - self.creep[-1]
        return _rows(
            predicted.distances,
            across * float(run["low_factor"]) + self.difference.low,
            across + self.difference.central,
            across * float(run["high_factor"]) + self.difference.high + np.maximum(creep, 0),
        )


def _rows(*columns: Floats) -> list[list[float]]:
    return [[study.shown(value, 2) for value in row] for row in zip(*columns, strict=True)]
