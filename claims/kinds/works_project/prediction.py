"""The settlement to expect by distance from the works, in mm, with the range that a claim's check uses."""

from collections.abc import Sequence

import numpy as np

from claims.base.exact import rounded
from claims.engine.session import Session
from claims.kinds.soil import study
from claims.kinds.soil.column import Floats, SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Consolidation
from claims.kinds.soil.movement import Movement
from claims.kinds.soil.query_facts import doubt_ground
from claims.kinds.works_project.model import ProjectGround

GRID_POINTS = 40  # consolidation is worked out at these distances, and read off between them


class Trough:
    """The settlement by distance, out to `reach`, on the day for which the project predicts or else for ever.

    `open` lists what must still be known of the soil, `radius` is how far to survey, and `law` is the run of
    `works-cause` that gives the range's factors and the tolerance.
    """

    def __init__(self, ground: ProjectGround, session: Session, farthest: float) -> None:
        self.column = SoilColumn(ground, "ground.")
        schedule = ground.schedule
        change = ground.change
        self.day = None
        if ground.predicted_on:
            self.day = float((ground.predicted_on - schedule.from_on).days)
            if schedule.water_returned_on:
                returns_day = (schedule.water_returned_on - schedule.from_on).days
                change = change.model_copy(update={"water_returns_day": returns_day})

        nearest = Consolidation(self.column, change)
        study.check_soil(session, nearest)
        self.movement = Movement(session, self.column, ground.change)
        self.open = doubt_ground(session, ground, nearest, "ground.")
        self.radius, _profile = study.survey_zone(session, self.column, ground.change, self.movement)
        self.workings = study.workings(nearest)

        self.reach = max(farthest, 1.0)
        edge = min(self.column.influence_radius(change) or 0, self.reach)  # of the lowered water
        self.grid = np.unique([edge, *np.linspace(0, 1, GRID_POINTS) ** 2 * self.reach])
        points = [Consolidation(self.column, change, distance) for distance in self.grid]
        self.settled = np.array([self._settled_mm(point) for point in points])
        self.crept = np.array([self._crept_mm(point) for point in points])
        self.law = session.run("works-cause", {"calculated": rounded(self.settled[0], 1)})

    def _settled_mm(self, point: Consolidation) -> float:
        at_once = self.column.immediate(point.change, point.distance) or 0
        if self.day is None:
            return float(point.final + at_once) * 1000
        days = np.array([self.day])
        return float((point.at(days) + point.load_share(days) * at_once)[0]) * 1000

    def _crept_mm(self, point: Consolidation) -> float:
        return float(self.movement.creep(point, FOR_EVER if self.day is None else self.day)) * 1000

    def at(self, distances: Sequence[float]) -> Floats:
        """Returns a row for each distance, with the central, low and high settlement."""
        settled = np.interp(distances, self.grid, self.settled)
        crept = np.interp(distances, self.grid, self.crept)
        ends = np.array([settled * float(self.law[key]) for key in ("low_factor", "high_factor")])
        loss = self.movement.spread(self.movement.shapes(distances) * 1000)
        central = settled + loss.central
        low = ends.min(0) + loss.low
        high = ends.max(0) + loss.high + crept
        return np.array([central, low, high]).T
