"""The settlement to expect by distance from the works, in mm, with the range that a claim's check uses."""

from typing import Any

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
    def __init__(self, ground: ProjectGround, session: Session, farthest: float) -> None:
        self.column, change, start = SoilColumn(ground, "ground."), ground.change, ground.schedule.from_on
        self.day = float((ground.predicted_on - start).days) if ground.predicted_on else None
        if ground.predicted_on and (returned := ground.schedule.water_returned_on):
            change = change.model_copy(update={"water_returns_day": (returned - start).days})
        nearest = Consolidation(self.column, change)
        study.check_soil(session, nearest)
        self.movement = Movement(session, self.column, ground.change)
        self.open = doubt_ground(session, ground, nearest, "ground.")
        self.radius, _profile = study.survey_zone(session, self.column, ground.change, self.movement)
        self.workings = study.workings(nearest)
        self.reach = max(farthest, 1.0)
        edge = min(self.column.influence_radius(change) or 0, self.reach)
        self.grid = np.unique([edge, *np.linspace(0, 1, GRID_POINTS) ** 2 * self.reach])
        self.settled, self.crept = np.array(
            [self._at(Consolidation(self.column, change, each)) for each in self.grid]
        ).T
        self.law = session.run_current("works-cause", {"calculated": rounded(self.settled[0], 1)})

    def _at(self, point: Consolidation) -> tuple[float, float]:
        at_once = self.column.immediate(point.change, point.distance) or 0
        if self.day is None:
            metres = point.final + at_once
        else:
            days = np.array([self.day])
            metres = float((point.at(days) + point.load_share(days) * at_once)[0])
        return metres * 1000, float(
            self.movement.creep(point, FOR_EVER if self.day is None else self.day)
        ) * 1000

    def at(self, distances: Any) -> Floats:
        """A row for each distance: the central, low and high value."""
        settled, crept = (np.interp(distances, self.grid, each) for each in (self.settled, self.crept))
        ends = np.array([settled * float(self.law[key]) for key in ("low_factor", "high_factor")])
        loss = self.movement.spread(self.movement.shapes(distances) * 1000)
        return np.array([settled + loss.central, ends.min(0) + loss.low, ends.max(0) + loss.high + crept]).T
