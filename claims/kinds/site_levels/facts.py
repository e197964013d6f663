"""The facts that the pack reads from a levelling survey."""

import math
from fractions import Fraction
from itertools import combinations

from claims.base.exact import Exact, rounded
from claims.engine.run import Facts
from claims.kinds.site_levels.model import SIDES_FROM, Corner, SiteLevels, has_extremes

SHORTEST_SPAN_M = Fraction(1, 10**4)  # so that no length is rounded to 0


def _spread(four: list[Corner]) -> Exact:
    """Returns four times the area that the points enclose, from the four triangles that they make."""
    return sum(
        abs(Fraction((b.x_m - a.x_m) * (c.y_m - a.y_m) - (c.x_m - a.x_m) * (b.y_m - a.y_m)))
        for a, b, c in combinations(four, 3)
    )


def tilt_points(corners: list[Corner]) -> tuple[int, ...]:
    """Returns the rows of the marked corners, or else of the widest four that hold the highest and lowest."""
    if marked := tuple(row for row, corner in enumerate(corners) if corner.for_tilt):
        return marked
    fours = [
        rows
        for rows in combinations(range(len(corners)), SIDES_FROM)
        if has_extremes([corners[row] for row in rows], corners)
    ]
    return max(fours, key=lambda rows: _spread([corners[row] for row in rows]))


def _span(corners: list[Corner], first: int, second: int) -> Facts:
    start = corners[first]
    end = corners[second]
    length = rounded(math.hypot(start.x_m - end.x_m, start.y_m - end.y_m), 4)
    return {
        "at": f"{first + 1}-{second + 1}",
        "rise": start.foundation_reading_mm - end.foundation_reading_mm,
        "length": max(length, SHORTEST_SPAN_M),
    }


def levels(case: SiteLevels, chosen: tuple[int, ...]) -> Facts:
    """Returns the readings, with a span between each two of the corners whose rows are `chosen`."""
    corners = case.corners
    is_marked = any(corner.for_tilt for corner in corners)
    return {
        "benchmark": case.benchmark_reading_mm,
        "foundation_height_before": case.foundation_height_before_cm,
        "ground_before": case.ground_level_before_mm,
        "road_reading": min(case.road_readings_mm) if case.road_readings_mm else None,
        "points_chosen_for_us": len(corners) > SIDES_FROM and not is_marked,
        "corners": [{"at": str(row + 1), **vars(corner)} for row, corner in enumerate(corners)],
        "spans": [_span(corners, first, second) for first, second in combinations(chosen, 2)],
    }
