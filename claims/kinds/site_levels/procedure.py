"""Measures the case, and gathers the result."""

import math
from fractions import Fraction
from itertools import combinations

from claims.base.exact import Exact, rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings
from claims.kinds.site_levels.model import SIDES_FROM, Corner, SiteLevels, has_extremes
from claims.kinds.site_levels.result import FIGURES, LevelsResult


def _spread(four: list[Corner]) -> Exact:
    """The areas of the four triangles add up to four times the area that the points enclose."""
    return sum(
        abs(Fraction((b.x_m - a.x_m) * (c.y_m - a.y_m) - (c.x_m - a.x_m) * (b.y_m - a.y_m)))
        for a, b, c in combinations(four, 3)
    )


def tilt_points(corners: list[Corner]) -> tuple[int, ...]:
    if marked := tuple(row for row, corner in enumerate(corners) if corner.for_tilt):
        return marked
    fours = [
        rows
        for rows in combinations(range(len(corners)), SIDES_FROM)
        if has_extremes([corners[row] for row in rows], corners)
    ]
    return max(fours, key=lambda rows: _spread([corners[row] for row in rows]))


def decide(case: SiteLevels, session: Session, _settings: Settings) -> Outcome[LevelsResult]:
    corners, chosen = case.corners, tilt_points(case.corners)
    spans = [
        {
            "at": f"{first + 1}-{second + 1}",
            "rise": corners[first].foundation_reading_mm - corners[second].foundation_reading_mm,
            "length": max(
                rounded(
                    math.hypot(
                        corners[first].x_m - corners[second].x_m, corners[first].y_m - corners[second].y_m
                    ),
                    4,
                ),
                rounded(0.0001, 4),
            ),
        }
        for first, second in combinations(chosen, 2)
    ]
    run = session.run(
        "site-levels",
        {
            "benchmark": case.benchmark_reading_mm,
            "foundation_height_before": case.foundation_height_before_cm,
            "ground_before": case.ground_level_before_mm,
            "road_reading": min(case.road_readings_mm) if case.road_readings_mm else None,
            "points_chosen_for_us": len(corners) > SIDES_FROM
            and not any(corner.for_tilt for corner in corners),
            "corners": [{"at": str(row + 1), **vars(corner)} for row, corner in enumerate(corners)],
            "spans": spans,
        },
    )

    def figure(key: str, places: int = 1) -> float | None:
        return None if known(run[key]) is None else float(rounded(run[key], places))

    return Outcome(
        LevelsResult(
            differential_mm=figure("differential_mm"),
            ground_settlement_mm=figure("ground_settlement_mm"),
            penetration_mm=figure("penetration_mm"),
            absolute_mm=figure("absolute_mm"),
            max_tilt_per_mille=figure("max_tilt_per_mille", 2),
            mean_tilt_per_mille=figure("mean_tilt_per_mille", 2),
            below_road=known(run["below_road"]),
            tilt_points=[row + 1 for row in chosen],
            open=session.open_points({key: run[key] for key in (*FIGURES, "below_road")}),
            notes=session.notes(),
        ),
        {},
    )
