"""The works, the layers, the water, the trough and the house in one drawing."""

from collections.abc import Iterator
from math import cos, sin, tau
from typing import Any

from claims.documents.blocks import Block
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Figure, Label, Line, box
from claims.kinds.soil.change import Change
from claims.kinds.soil.document import FILLS, fixed
from claims.kinds.soil.model import Ground
from claims.kinds.view import View

LEFT, RIGHT, SURFACE, TROUGH = 8, TEXT_WIDTH - 8, 130, 34  # points
HOUSE_IF_UNSIZED = 8  # m


def section(
    view: View, ground: Ground, change: Change, workings: dict[str, Any], house: tuple[float, float]
) -> Iterator[Block]:
    profile, tunnel, cut = workings["by_distance"], change.tunnel, change.open_cut
    if not any(sunk for _distance, sunk in profile):
        return
    near, far = house[0], max(house[1], house[0] + HOUSE_IF_UNSIZED * (house[0] == house[1]))
    deepest, _where = max((abs(sunk), at) for at, sunk in profile)
    end = max(far * 1.2, *(at for at, sunk in profile if abs(sunk) > deepest / 50))
    bottom = float(
        max(
            ground.bottoms()[-1],
            tunnel.axis_depth_m + tunnel.diameter_m if tunnel else 0,
            cut.depth_m if cut else 0,
        )
    )
    start = -max(end / 8, float(tunnel.diameter_m) if tunnel else 0)

    def point(distance: float, depth: float) -> tuple[float, float]:
        return LEFT + (RIGHT - LEFT) * (distance - start) / (end - start), SURFACE * (
            1 - min(depth, bottom) / bottom
        )

    figure = Figure(
        TEXT_WIDTH,
        SURFACE + 32,
        view.say("section_caption", width=fixed(end, 0), depth=fixed(bottom, 0), deepest=fixed(deepest)),
    )
    shapes = figure.shapes
    for layer, base in zip(ground.layers, ground.bottoms(), strict=True):
        low, high = (point(0, float(each))[1] for each in (base, base - layer.thickness_m))
        shapes.append(box(LEFT, low, RIGHT - LEFT, high - low, GREY, FILLS.get(layer.soil or "", "#f2f2f2")))
        if high - low > 8:
            shapes.append(Label((RIGHT - 3, (low + high) / 2 - 2.5), layer.name, 7, "end", max_width=110))
    level = float(ground.water_level)
    shapes.append(Line([point(start, level), point(end, level)], BLUE, 0.8, dashed=True))
    if change.water_table_m is not None:
        lowered = [(0, float(change.water_table_m)), (near, workings["water_levels"][1])]
        reach = workings["influence_radius_m"]
        if not reach or reach > near:
            back = min(1, (end - near) / (reach - near)) if reach else 0
            lowered.append((min(reach or end, end), lowered[1][1] + (level - lowered[1][1]) * back))
        shapes.append(Line([point(*each) for each in lowered], BLUE, 1))
    if tunnel:
        radius, axis = float(tunnel.diameter_m) / 2, float(tunnel.axis_depth_m)
        ring = [point(radius * cos(tau * n / 36), axis + radius * sin(tau * n / 36)) for n in range(37)]
        shapes.append(Line(ring, INK, 1, fill="#ffffff"))
    if cut or not tunnel:
        depth = float(
            cut.depth_m if cut else change.well.aquifer_top_m if change.well else change.water_table_m or 0
        )
        corners = [(start * 0.8, 0), (start * 0.8, depth), (0, depth), (0, 0)]
        shapes.append(Line([point(*each) for each in corners], INK, 1, fill="#ffffff"))
    (left, _top), (right, _top) = point(near, 0), point(far, 0)
    eaves = SURFACE + 16
    shapes.append(
        Line(
            [
                (left, SURFACE),
                (left, eaves),
                ((left + right) / 2, eaves + 10),
                (right, eaves),
                (right, SURFACE),
            ],
            INK,
            1,
        )
    )
    shapes.append(
        Line(
            [(point(at, 0)[0], SURFACE - TROUGH * sunk / deepest) for at, sunk in profile if at <= end],
            RED,
            1.2,
        )
    )
    shapes.append(Label((point(start * 0.4, 0)[0], SURFACE + 5), view.say("the_works"), 8, "middle"))
    yield figure
