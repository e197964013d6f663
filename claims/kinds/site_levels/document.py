"""The document of a levelling survey: its figures, a plan, and the readings."""

import math
from collections.abc import Iterator
from itertools import combinations

from claims.documents.blocks import Block, Cell, Fields
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Dot, Figure, Label, Line, Point, Shape
from claims.documents.japanese import number
from claims.kinds import common
from claims.kinds.body import NoWorkings
from claims.kinds.site_levels.model import Corner, SiteLevels
from claims.kinds.site_levels.result import FIGURES, LevelsResult
from claims.kinds.view import View

LevelsView = View[LevelsResult, NoWorkings, SiteLevels]
PLAN_HEIGHT = 160
MIDDLE_X = TEXT_WIDTH / 2
MIDDLE_Y = PLAN_HEIGHT / 2


def _placed(corners: list[Corner]) -> tuple[list[Point], float]:
    """Returns where each corner is drawn, and the scale in points to a metre."""
    xs = [float(corner.x_m) for corner in corners]
    ys = [float(corner.y_m) for corner in corners]
    width = max(xs) - min(xs)
    depth = max(ys) - min(ys)
    scale = min(260 / max(width, 0.01), (PLAN_HEIGHT - 50) / max(depth, 0.01))
    places = [
        (MIDDLE_X + (x - min(xs) - width / 2) * scale, MIDDLE_Y + (y - min(ys) - depth / 2) * scale)
        for x, y in zip(xs, ys, strict=True)
    ]
    return places, scale


def _corner_marks(view: LevelsView, places: list[Point]) -> Iterator[Shape]:
    """Yields a dot at each corner, with its level below the highest written on the outside."""
    rows = view.packs["site-levels"].rows("corners")
    lowest = min(row["foundation"] for row in rows)
    highest = max(row["foundation"] for row in rows)
    for row, (x, y) in zip(rows, places, strict=True):
        level = row["foundation"]
        if level == lowest:
            colour = RED
        elif level == highest:
            colour = BLUE
        else:
            colour = INK
        yield Dot((x, y), colour, 2.6)
        text = f"({row['at']}) {view.reading(level - highest)}"
        text_y = y + 5 if y >= MIDDLE_Y else y - 11
        if x < MIDDLE_X:
            yield Label((x - 6, text_y), text, 8.5, "end", colour)
        else:
            yield Label((x + 6, text_y), text, 8.5, "start", colour)


def _scale_bar(scale: float) -> Iterator[Shape]:
    """Yields a bar of a round number of metres, at most 60 points long."""
    metres = 10 ** math.floor(math.log10(60 / scale))
    metres *= max(step for step in (1, 2, 5) if step * metres * scale <= 60.001)
    right = 10 + metres * scale
    yield Line([(10, 14), (10, 10), (right, 10), (right, 14)])
    yield Label((10, 17), f"{metres:g}m")


def _plan(view: LevelsView) -> Figure:
    places, scale = _placed(view.case.corners)
    outline = Line([*places, places[0]], INK, 1.0, fill="#f4f4f0")
    spans = [
        Line([places[first - 1], places[second - 1]], GREY, 0.4, dashed=True)
        for first, second in combinations(view.result["tilt_points"], 2)
    ]
    shapes = [outline, *spans, *_corner_marks(view, places), *_scale_bar(scale)]
    return Figure(TEXT_WIDTH, PLAN_HEIGHT, view.say("plan_caption"), shapes)


def _figures(view: LevelsView) -> Fields:
    pack = view.packs["site-levels"]
    rows: list[tuple[str, str | Cell]] = []
    if view.case.site:
        rows.append((view.say("site"), view.case.site))
    for key in FIGURES:
        unit = "mm" if key.endswith("mm") else "/1000"
        text = view.say("undetermined") if pack[key] is None else number(pack[key]) + unit
        rows.append((view.say(f"figure_{key}"), pack.cell(text, key, strong=True)))
    rows.append((view.say("figure_below_road"), pack.cell(view.presence(pack["below_road"]), "below_road")))
    return Fields(rows)


def _readings(view: LevelsView) -> Iterator[Block]:
    case = view.case
    rows = []
    for corner, row in zip(case.corners, view.packs["site-levels"].rows("corners"), strict=True):
        values = (
            corner.x_m,
            corner.y_m,
            corner.foundation_reading_mm,
            row["foundation"],
            corner.ground_reading_mm,
            row["ground"],
        )
        rows.append([row["at"], *map(view.reading, values)])
    yield view.table("corners", rows)
    roads = "、".join(view.reading(each, "mm") for each in case.road_readings_mm or ())
    if case.ground_level_before_mm is None:
        before = view.say("ground_assumed")
    else:
        before = view.say("ground_known", level=view.reading(case.ground_level_before_mm))
    yield view.remark(
        "readings_text",
        benchmark=view.reading(case.benchmark_reading_mm),
        roads=roads or view.say("not_surveyed"),
        height=view.reading(case.foundation_height_before_cm, "cm"),
        before=before,
    )


def levels(view: LevelsView) -> Iterator[Block]:
    """Yields the figures, the plan, the readings, the tilt of each span, and any reading that is missing."""
    yield from common.opening(view)
    yield _figures(view)
    yield _plan(view)
    yield from _readings(view)
    yield view.subheading("spans")
    yield view.table(
        "spans",
        (
            [row["at"], number(row["length"], 2), view.reading(abs(row["rise"])), number(row["tilt"])]
            for row in view.packs["site-levels"].rows("spans")
        ),
    )
    if view.result["open"]:
        yield view.subheading("missing")
        yield from common.open_points(view)
