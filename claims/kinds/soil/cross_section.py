"""The works, the layers, the water, the trough and the house in one drawing."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import cos, sin, tau

from claims.documents.blocks import Block
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Figure, Label, Line, Point, Shape, box
from claims.kinds.soil.change import Change
from claims.kinds.soil.document import FILLS, fixed
from claims.kinds.soil.model import Ground
from claims.kinds.soil.result import ProfileWorkings
from claims.kinds.view import View

# In points on the page.
LEFT = 8
RIGHT = TEXT_WIDTH - 8
SURFACE = 130
TROUGH = 34  # the depth at which the largest settlement is drawn

HOUSE_IF_UNSIZED = 8  # m


@dataclass(frozen=True)
class Extent:
    """The ground that is drawn, in m: between two distances from the works, and down to `bottom`."""

    start: float
    end: float
    bottom: float

    def x(self, distance: float) -> float:
        return LEFT + (RIGHT - LEFT) * (distance - self.start) / (self.end - self.start)

    def y(self, depth: float) -> float:
        return SURFACE * (1 - min(depth, self.bottom) / self.bottom)

    def point(self, distance: float, depth: float) -> Point:
        return self.x(distance), self.y(depth)


def _extent(ground: Ground, change: Change, end: float) -> Extent:
    """Returns an extent that holds all the layers and the works."""
    bottom = ground.bottoms()[-1]
    behind = end / 8
    if tunnel := change.tunnel:
        bottom = max(bottom, tunnel.axis_depth_m + tunnel.diameter_m)
        behind = max(behind, float(tunnel.diameter_m))
    if change.open_cut:
        bottom = max(bottom, change.open_cut.depth_m)
    return Extent(-behind, end, float(bottom))


def _layers(extent: Extent, ground: Ground) -> Iterator[Shape]:
    for layer, base in zip(ground.layers, ground.bottoms(), strict=True):
        low = extent.y(float(base))
        high = extent.y(float(base - layer.thickness_m))
        yield box(LEFT, low, RIGHT - LEFT, high - low, GREY, FILLS.get(layer.soil or "", "#f2f2f2"))
        if high - low > 8:
            yield Label((RIGHT - 3, (low + high) / 2 - 2.5), layer.name, 7, "end", max_width=110)


def _water(
    extent: Extent, level: float, change: Change, workings: ProfileWorkings, near: float
) -> Iterator[Shape]:
    """Yields the water table at `level`, and as it is lowered from the works to the house and beyond."""
    end = extent.end
    yield Line([extent.point(extent.start, level), extent.point(end, level)], BLUE, 0.8, dashed=True)
    if change.water_table_m is None:
        return
    _before, at_house = workings["water_levels"]
    points = [extent.point(0, float(change.water_table_m)), extent.point(near, at_house)]
    reach = workings["influence_radius_m"]
    if not reach or reach > near:
        recovered = min(1, (end - near) / (reach - near)) if reach else 0
        points.append(extent.point(min(reach or end, end), at_house + (level - at_house) * recovered))
    yield Line(points, BLUE, 1)


def _pit_depth(change: Change) -> float:
    if change.open_cut:
        return float(change.open_cut.depth_m)
    if change.well:
        return float(change.well.aquifer_top_m)
    return float(change.water_table_m or 0)


def _works(extent: Extent, change: Change) -> Iterator[Shape]:
    """Yields a ring for a tunnel, and a pit for any other works."""
    if tunnel := change.tunnel:
        radius = float(tunnel.diameter_m) / 2
        axis = float(tunnel.axis_depth_m)
        angles = [tau * n / 36 for n in range(37)]
        ring = [extent.point(radius * cos(angle), axis + radius * sin(angle)) for angle in angles]
        yield Line(ring, INK, 1, fill="#ffffff")
    if change.open_cut or not tunnel:
        depth = _pit_depth(change)
        back = extent.start * 0.8
        corners = [(back, 0), (back, depth), (0, depth), (0, 0)]
        yield Line([extent.point(*each) for each in corners], INK, 1, fill="#ffffff")


def _house(left: float, right: float) -> Line:
    eaves = SURFACE + 16
    ridge = ((left + right) / 2, eaves + 10)
    return Line([(left, SURFACE), (left, eaves), ridge, (right, eaves), (right, SURFACE)], INK, 1)


def section(
    view: View, ground: Ground, change: Change, workings: ProfileWorkings, house: tuple[float, float]
) -> Iterator[Block]:
    """Yields the drawing, unless nothing settles. `house` has the distances of its near and far ends."""
    profile = workings["by_distance"]
    if not any(sunk for _distance, sunk in profile):
        return
    near, far = house
    far = near + HOUSE_IF_UNSIZED if far == near else max(near, far)
    deepest = max(abs(sunk) for _distance, sunk in profile)
    end = max(far * 1.2, *(at for at, sunk in profile if abs(sunk) > deepest / 50))
    extent = _extent(ground, change, end)
    trough = [(extent.x(at), SURFACE - TROUGH * sunk / deepest) for at, sunk in profile if at <= end]
    shapes = [
        *_layers(extent, ground),
        *_water(extent, float(ground.water_level), change, workings, near),
        *_works(extent, change),
        _house(extent.x(near), extent.x(far)),
        Line(trough, RED, 1.2),
        Label((extent.x(extent.start * 0.4), SURFACE + 5), view.say("the_works"), 8, "middle"),
    ]
    caption = view.say(
        "section_caption", width=fixed(end, 0), depth=fixed(extent.bottom, 0), deepest=fixed(deepest)
    )
    yield Figure(TEXT_WIDTH, SURFACE + 32, caption, shapes)
