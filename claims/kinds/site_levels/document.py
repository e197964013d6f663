"""The levelling survey sheet, with its plan."""

import math
from collections.abc import Iterator
from itertools import combinations

from claims.documents.blocks import Block, Cell, Fields
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Dot, Figure, Label, Line, Point
from claims.documents.japanese import number
from claims.kinds import common
from claims.kinds.site_levels.result import FIGURES
from claims.kinds.view import View

PLAN_HEIGHT = 160


def _plan(view: View) -> Figure:
    rows = view.packs["site-levels"].rows("corners")
    xs, ys = ([float(getattr(corner, axis)) for corner in view.case.corners] for axis in ("x_m", "y_m"))
    width, depth = max(xs) - min(xs), max(ys) - min(ys)
    scale = min(260 / max(width, 0.01), (PLAN_HEIGHT - 50) / max(depth, 0.01))
    middle = TEXT_WIDTH / 2, PLAN_HEIGHT / 2
    places: list[Point] = [
        (middle[0] + (x - min(xs) - width / 2) * scale, middle[1] + (y - min(ys) - depth / 2) * scale)
        for x, y in zip(xs, ys, strict=True)
    ]
    figure = Figure(TEXT_WIDTH, PLAN_HEIGHT, view.say("plan_caption"))
    shapes = figure.shapes
    shapes.append(Line([*places, places[0]], INK, 1.0, fill="#f4f4f0"))
    for first, second in combinations(view.result["tilt_points"], 2):
        figure.shapes.append(Line([places[first - 1], places[second - 1]], GREY, 0.4, dashed=True))
    levels = [row["foundation"] for row in rows]
    for row, (x, y) in zip(rows, places, strict=True):
        colour = (
            RED if row["foundation"] == min(levels) else BLUE if row["foundation"] == max(levels) else INK
        )
        text = f"({row['at']}) {view.reading(row['foundation'] - max(levels))}"
        left = x < middle[0]
        shapes += [
            Dot((x, y), colour, 2.6),
            Label(
                (x + (-6 if left else 6), y + (5 if y >= middle[1] else -11)),
                text,
                8.5,
                "end" if left else "start",
                colour,
            ),
        ]
    metres = 10 ** math.floor(math.log10(60 / scale))
    metres *= max(step for step in (1, 2, 5) if step * metres * scale <= 60.001)
    shapes += [
        Line([(10, 14), (10, 10), (10 + metres * scale, 10), (10 + metres * scale, 14)]),
        Label((10, 17), f"{metres:g}m"),
    ]
    return figure


def sheet(view: View) -> Iterator[Block]:
    case, pack = view.case, view.packs["site-levels"]
    yield from common.opening(view)
    figures: list[tuple[str, str | Cell]] = [(view.say("site"), case.site)] if case.site else []
    for key in FIGURES:
        unit = "mm" if key.endswith("mm") else "/1000"
        text = view.say("undetermined") if pack[key] is None else number(pack[key]) + unit
        figures.append((view.say(f"figure_{key}"), pack.cell(text, key, strong=True)))
    yield Fields(
        [
            *figures,
            (view.say("figure_below_road"), pack.cell(view.presence(pack["below_road"]), "below_road")),
        ]
    )
    yield _plan(view)
    yield view.table(
        "corners",
        (
            [
                row["at"],
                *map(
                    view.reading,
                    (
                        corner.x_m,
                        corner.y_m,
                        corner.foundation_reading_mm,
                        row["foundation"],
                        corner.ground_reading_mm,
                        row["ground"],
                    ),
                ),
            ]
            for corner, row in zip(case.corners, pack.rows("corners"), strict=True)
        ),
    )
    roads = "、".join(view.reading(each, "mm") for each in case.road_readings_mm or [None])
    before = (
        view.say("ground_assumed")
        if case.ground_level_before_mm is None
        else view.say("ground_known", level=view.reading(case.ground_level_before_mm))
    )
    yield view.remark(
        "readings_text",
        benchmark=view.reading(case.benchmark_reading_mm),
        roads=roads,
        height=view.reading(case.foundation_height_before_cm, "cm"),
        before=before,
    )
    yield view.subheading("spans")
    yield view.table(
        "spans",
        (
            [row["at"], number(row["length"], 2), view.reading(abs(row["rise"])), number(row["tilt"])]
            for row in pack.rows("spans")
        ),
    )
    if view.result["open"]:
        yield view.subheading("missing")
        yield from common.open_points(view)
