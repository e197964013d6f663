"""The house in plan: its levels and column tilts, and the drawings with their numbered damages."""

from collections.abc import Iterator, Sequence
from typing import Any

from claims.base.exact import Exact
from claims.documents.blocks import Block, Drawing, Photo
from claims.documents.figure import BLUE, GREY, INK, RED, Dot, Label, Line, Point
from claims.documents.japanese import number
from claims.documents.plan import Plan
from claims.kinds.view import View
from claims.kinds.works_claim.geometry import slopes_of
from claims.kinds.works_claim.survey import InPlan, LevelLine, Measurements

STEPS = {"east": (1, 0), "west": (-1, 0), "north": (0, 1), "south": (0, -1)}
SHORTEST_ARROW, LONGEST_ARROW = 8, 30


def _place(start: InPlan, along: Exact = 0) -> Point:
    east, north = STEPS[start.towards or ""]
    return float((start.east_m or 0) + east * along), float((start.north_m or 0) + north * along)


def _figures(lines: Sequence[LevelLine], *, compared: bool) -> dict[tuple[str, Exact], Exact]:
    """How far each point sank beyond the one that sank least; or, of one survey, lies under the highest."""
    depths = {
        (line.at, point.position_m): point.before_mm - (point.after_mm or 0) if compared else -point.before_mm
        for line in lines
        for point in line.points
        if point.before_mm is not None and not (compared and point.after_mm is None)
    }
    return {key: depth - min(depths.values()) for key, depth in depths.items()}


def _arrow(plan: Plan, column: InPlan, tilt: Exact, steepest: float, text: str) -> None:
    (x, y), (east, north) = plan.point(_place(column)), STEPS[column.towards or ""]
    east, north = (east, north) if tilt >= 0 else (-east, -north)
    length = SHORTEST_ARROW + (LONGEST_ARROW - SHORTEST_ARROW) * abs(float(tilt)) / (steepest or 1)
    tip = x + east * length, y + north * length
    if tilt:
        back = tip[0] - 4 * east, tip[1] - 4 * north
        barbs = [(back[0] + side * north, back[1] + side * east) for side in (-2, 2)]
        plan.shapes += [Line([(x, y), tip], BLUE, 1), Line([tip, *barbs, tip], BLUE, fill=BLUE)]
    at = tip[0] + 3 * east, tip[1] + (3 if north > 0 else -8 if north else -9)
    plan.shapes += [
        Dot((x, y), BLUE, 2.6, "#ffffff"),
        Label(at, text, 7, "start" if east > 0 else "end" if east else "middle", BLUE),
    ]


def house_plan(view: View, measured: Measurements, *, compared: bool) -> Iterator[Block]:
    lines = [line for line in measured.level_lines or () if line.towards]
    columns = [(each, slopes_of(each)) for each in measured.column_tilt or () if each.towards]
    tilts = [(each, read, shown) for each, read in columns if (shown := read[compared]) is not None]
    if not (lines or tilts):
        return
    places = [_place(line, point.position_m) for line in lines for point in line.points]
    caption = view.say("plan_compared" if compared else "plan_before")
    plan = Plan([*places, *(_place(each) for each, _read, _shown in tilts)], caption, 280, clearance=62)
    figures, written = (
        _figures(measured.level_lines or [], compared=compared),
        set[tuple[float, float, Exact]](),
    )
    for line in lines:
        points = [plan.point(_place(line, point.position_m)) for point in line.points]
        plan.shapes.append(Line(points, GREY, 1))
        for (x, y), point in zip(points, line.points, strict=True):
            plan.shapes.append(Dot((x, y), INK, 1.5))
            if (depth := figures.get((line.at, point.position_m))) is not None and (
                x,
                y,
                depth,
            ) not in written:
                rise = 9 * sum(each[:2] == (x, y) for each in written)
                written.add((x, y, depth))
                plan.shapes.append(Label((x + 3, y + 4 + rise), number(depth, 1, trim=True), 8, colour=RED))
    for each, read, shown in tilts:
        texts = [
            number(value * (-1 if shown < 0 else 1), 1, trim=True) for value in read if value is not None
        ]
        _arrow(plan, each, shown, max(abs(float(tilt)) for *_rest, tilt in tilts), "→".join(texts))
    yield view.subheading("plan")
    yield plan.figure


def levels_and_tilts(view: View) -> Iterator[Block]:
    return house_plan(view, view.case.measurements, compared=True)


def drawings(view: View) -> Iterator[Block]:
    case: Any = view.case
    if case.drawings:
        yield view.subheading("drawings")
    for each in case.drawings or ():
        marks = [
            (damage.id, float(damage.mark.across), float(damage.mark.down))
            for damage in case.damages or ()
            if damage.mark and damage.mark.drawing == each.name
        ]
        caption = f"{each.name}\n" + view.say("photo_hash", hash=(each.image.sha256 or "")[:16])
        absent = view.say("drawing_elsewhere", file=each.image.file)
        yield Drawing(Photo(caption, view.images.get(each.image.sha256 or ""), absent), marks)
