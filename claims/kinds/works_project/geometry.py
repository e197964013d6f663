"""Measures where each house of a project stands. Places are metres east and north."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from claims.base.exact import Exact, rounded
from claims.kinds.works_project.model import WorksProject


class Position(NamedTuple):
    """How far a house's two ends are from the works. A house without coordinates has no outline."""

    near_m: Exact
    far_m: Exact | None
    outline: list[list[float]]


def routes(case: WorksProject) -> list[list[list[float]]]:
    """Returns the points of each of the works' lines. A shaft is a line of one point."""
    return [
        [[float(point.east_m), float(point.north_m)] for point in points]
        for _name, points in groupby(case.line or (), lambda point: point.route)
    ]


def _segments(case: WorksProject) -> Iterator[tuple[list[float], list[float]]]:
    for route in routes(case):
        if len(route) == 1:
            yield route[0], route[0]
        else:
            yield from pairwise(route)


def positions(case: WorksProject) -> Iterator[Position]:
    """Yields each house's position: as typed, or else to the centimetre from the edge of the excavation."""
    import numpy as np

    from claims.ground import plan

    segments = np.array(list(_segments(case)))
    half_width = float(case.width_m or 0) / 2
    for house in case.houses:
        if house.near_m is not None:
            yield Position(house.near_m, house.far_m, [])
            continue
        east, north, width, depth, angle = (
            float(each or 0)
            for each in (house.east_m, house.north_m, house.width_m, house.depth_m, house.angle_deg)
        )
        corners = plan.outline((east, north), width, depth, angle)
        near, far = (
            rounded(max(0.0, round(from_line, 6) - half_width), 2)
            for from_line in plan.distances(corners, segments[:, 0], segments[:, 1])
        )
        outline = corners.round(2) + 0.0  # adding zero turns -0.0 into 0.0
        yield Position(near, far, outline.tolist())
