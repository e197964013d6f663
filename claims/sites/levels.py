"""Case kind `site_levels`: the levelling sheet of guidance 3-2."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations
from typing import Annotated, Any, Literal

from claims.engine.session import Session
from claims.engine.unknown import known
from claims.errors import BadValueError
from claims.exact import Exact, rounded
from claims.fields import CaseModel, Flag, Model, Name, needed, optional, repeated
from claims.kind import Kind, Outcome
from claims.messages import _
from claims.scalars import Quantity
from claims.settings import Settings

Reading = Annotated[Exact, Quantity("mm", -20000, 20000)]
Plan = Annotated[Exact, Quantity("m", -(10**6), 10**6)]
SIDES_FROM = 4
FIGURES = {
    "differential_mm": 1,
    "ground_settlement_mm": 1,
    "penetration_mm": 1,
    "absolute_mm": 1,
    "max_tilt_per_mille": 2,
    "mean_tilt_per_mille": 2,
}


class Corner(Model):
    x_m: Plan = needed("X")
    y_m: Plan = needed("Y")
    foundation_reading_mm: Reading = needed("基礎天端の読み")
    ground_reading_mm: Reading | None = optional("地盤の読み")
    for_tilt: Flag | None = optional(
        "傾斜に用いる", note="5点以上のとき、最高点と最低点を含む4点を「有」とします"
    )


class SiteLevels(CaseModel):
    kind: Literal["site_levels"] = needed("種別")
    site: Name | None = optional("所在地")
    benchmark_reading_mm: Reading = needed("基準点の読み")
    foundation_height_before_cm: Annotated[Exact, Quantity("cm", 0, 300)] | None = optional("震災前の基礎高")
    ground_level_before_mm: Reading | None = optional(
        "震災前の地盤高", note="基準点からの高さ。不明のときは空欄"
    )
    road_readings_mm: list[Reading] | None = optional("道路の読み", max_length=20)
    corners: list[Corner] = needed("測点", min_length=SIDES_FROM, max_length=7)

    def conflicts(self) -> Iterator[BadValueError]:
        for fault in repeated(
            (f"{float(each.x_m):.3f}, {float(each.y_m):.3f}" for each in self.corners), "x_m"
        ):
            yield BadValueError(fault.cause, "corners", *fault.path)
        chosen = [corner for corner in self.corners if corner.for_tilt]
        marked = any(corner.for_tilt is not None for corner in self.corners)
        if marked and not (len(chosen) == SIDES_FROM and _has_extremes(chosen, self.corners)):
            yield BadValueError(
                _("mark four points for the tilt, the highest and lowest among them"), "corners"
            )


def _has_extremes(chosen: list[Corner], corners: list[Corner]) -> bool:
    readings = [corner.foundation_reading_mm for corner in corners]
    return {min(readings), max(readings)} <= {corner.foundation_reading_mm for corner in chosen}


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
        if _has_extremes([corners[row] for row in rows], corners)
    ]
    return max(fours, key=lambda rows: _spread([corners[row] for row in rows]))


def decide(case: SiteLevels, session: Session, _settings: Settings) -> Outcome:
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
    result: dict[str, Any] = {
        key: None if known(run[key]) is None else float(rounded(run[key], places))
        for key, places in FIGURES.items()
    }
    result["below_road"] = known(run["below_road"])
    result["tilt_points"] = [row + 1 for row in chosen]
    result["open"] = session.open_points({key: run[key] for key in (*FIGURES, "below_road")})
    result["notes"] = session.notes()
    return Outcome(result)


KIND = Kind("宅地・建物の沈下測量", SiteLevels, decide, "site-levels.yaml")
