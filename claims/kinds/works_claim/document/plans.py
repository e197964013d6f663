"""The house in plan: its levels and column tilts, and the drawings with their numbered damages."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from claims.base.exact import Exact
from claims.documents.blocks import Block, Drawing, Photo
from claims.documents.figure import BLUE, GREY, INK, RED, Dot, Label, Line, Point
from claims.documents.japanese import number
from claims.documents.plan import Plan
from claims.kinds.view import View
from claims.kinds.works_claim.document import WorksView
from claims.kinds.works_claim.geometry import Slopes, slopes_of
from claims.kinds.works_claim.survey import InPlan, LevelLine, Measurements

# One metre in each direction, as east and north.
STEPS = {"east": (1, 0), "west": (-1, 0), "north": (0, 1), "south": (0, -1)}
SHORTEST_ARROW = 8
LONGEST_ARROW = 30


class _Tilt(NamedTuple):
    """A column that has a place in the plan. `drawn` is the one of its slopes that its arrow shows."""

    column: InPlan
    slopes: Slopes
    drawn: Exact


def _place(start: InPlan, along: Exact = 0) -> Point:
    """Returns the place, in metres east and north, that lies `along` from the start in its direction."""
    east, north = STEPS[start.towards or ""]
    return float((start.east_m or 0) + east * along), float((start.north_m or 0) + north * along)


def _depths(lines: Sequence[LevelLine], *, compared: bool) -> dict[tuple[str, Exact], Exact]:
    """Returns the figure to write at each point, by its line and position.

    With `compared`, that is how far it sank beyond the point that sank least. Otherwise it is how far it lay
    under the highest point at the before survey.
    """
    depths = {}
    for line in lines:
        for point in line.points:
            if point.before_mm is None:
                continue
            if not compared:
                depths[line.at, point.position_m] = -point.before_mm
            elif point.after_mm is not None:
                depths[line.at, point.position_m] = point.before_mm - point.after_mm
    least = min(depths.values(), default=0)
    return {key: depth - least for key, depth in depths.items()}


def _draw_levels(plan: Plan, lines: list[LevelLine], depths: dict[tuple[str, Exact], Exact]) -> None:
    """Draws each line with its points' depths. Where lines meet and differ, the figures are stacked."""
    written_at: dict[Point, list[Exact]] = {}
    for line in lines:
        places = [plan.point(_place(line, point.position_m)) for point in line.points]
        plan.shapes.append(Line(places, GREY, 1))
        for (x, y), point in zip(places, line.points, strict=True):
            plan.shapes.append(Dot((x, y), INK, 1.5))
            depth = depths.get((line.at, point.position_m))
            written = written_at.setdefault((x, y), [])
            if depth is not None and depth not in written:
                at = (x + 3, y + 4 + 9 * len(written))
                plan.shapes.append(Label(at, number(depth, 1, trim=True), 8, colour=RED))
                written.append(depth)


def _tilts(measured: Measurements, *, compared: bool) -> Iterator[_Tilt]:
    for column in measured.column_tilt or ():
        slopes = slopes_of(column)
        drawn = slopes.after if compared else slopes.before
        if column.towards and drawn is not None:
            yield _Tilt(column, slopes, drawn)


def _arrow_label(tip: Point, east: int, north: int, text: str) -> Label:
    """Returns the label that stands just beyond the tip of an arrow that points this way."""
    x, y = tip
    if east:
        return Label((x + 3 * east, y - 9), text, 7, "start" if east > 0 else "end", BLUE)
    return Label((x, y + 3 if north > 0 else y - 8), text, 7, "middle", BLUE)


def _draw_tilt(plan: Plan, tilt: _Tilt, steepest: float) -> None:
    """Draws an arrow the way that the column leans, with its slopes as measured in that direction."""
    sign = -1 if tilt.drawn < 0 else 1
    east, north = (sign * step for step in STEPS[tilt.column.towards or ""])
    length = SHORTEST_ARROW + (LONGEST_ARROW - SHORTEST_ARROW) * abs(float(tilt.drawn)) / (steepest or 1)
    x, y = plan.point(_place(tilt.column))
    tip = (x + east * length, y + north * length)
    if tilt.drawn:
        back_x = tip[0] - 4 * east
        back_y = tip[1] - 4 * north
        barbs = [(back_x + side * north, back_y + side * east) for side in (-2, 2)]
        plan.shapes += [Line([(x, y), tip], BLUE, 1), Line([tip, *barbs, tip], BLUE, fill=BLUE)]
    text = "→".join(number(sign * slope, 1, trim=True) for slope in tilt.slopes if slope is not None)
    plan.shapes += [Dot((x, y), BLUE, 2.6, "#ffffff"), _arrow_label(tip, east, north, text)]


def house_plan(view: View, measured: Measurements, *, compared: bool) -> Iterator[Block]:
    """Yields a plan of the lines of levels and the columns that have a place, if any has.

    With `compared` it shows the change between the surveys, and otherwise the before survey alone.
    """
    all_lines = measured.level_lines or []
    lines = [line for line in all_lines if line.towards]
    tilts = list(_tilts(measured, compared=compared))
    if not (lines or tilts):
        return
    places = [_place(line, point.position_m) for line in lines for point in line.points]
    places += [_place(tilt.column) for tilt in tilts]
    plan = Plan(places, view.say("plan_compared" if compared else "plan_before"), 280, clearance=62)
    _draw_levels(plan, lines, _depths(all_lines, compared=compared))
    steepest = max((abs(float(tilt.drawn)) for tilt in tilts), default=0)
    for tilt in tilts:
        _draw_tilt(plan, tilt, steepest)
    yield view.subheading("plan")
    yield plan.figure


def levels_and_tilts(view: WorksView) -> Iterator[Block]:
    """Yields a claim's plan, which compares the two surveys."""
    return house_plan(view, view.case.measurements, compared=True)


def drawings(view: View) -> Iterator[Block]:
    """Yields each drawing of a claim or before survey, with the numbers of the damages marked on it."""
    case = view.case
    if case.drawings:
        yield view.subheading("drawings")
    for drawing in case.drawings or ():
        marks = [
            (damage.id, float(damage.mark.across), float(damage.mark.down))
            for damage in case.damages or ()
            if damage.mark and damage.mark.drawing == drawing.name
        ]
        sha256 = drawing.image.sha256 or ""
        caption = f"{drawing.name}\n" + view.say("photo_hash", hash=sha256[:16])
        absent = view.say("drawing_elsewhere", file=drawing.image.file)
        yield Drawing(Photo(caption, view.images.get(sha256), absent), marks)
