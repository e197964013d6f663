"""A project's map, and its chart of settlement by distance. Its own sheet and its register share them."""

from collections.abc import Mapping, Sequence
from typing import Any

from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, INK, RED, TEXT_WIDTH, Dot, Figure, Label, Line, box
from claims.documents.form import Form
from claims.documents.plan import Plan
from claims.kinds.workflow import House, Street

MOST_NAMED, LEAST_NAMED_SIZE = 40, 7  # outliers in the chart; points across a house on the map
KEYS_ACROSS, KEY_HEIGHT = 4, 13


def street_map(
    street: Street, houses: Sequence[tuple[House, str]], fills: Mapping[str, str], caption: str
) -> Figure | None:
    """Each house comes with its group, and `fills` has the groups' colours."""
    placed = [(house, group) for house, group in houses if house.outline]
    if not placed:
        return None
    groups = [group for group in fills if any(own == group for _house, own in placed)]
    rows = -(-len(groups) // KEYS_ACROSS)
    places = [
        place for shape in (*street.routes, *(house.outline for house, _group in placed)) for place in shape
    ]
    plan = Plan(places, caption, 360, KEY_HEIGHT * rows)
    for route in street.routes:
        points = list(map(plan.point, route))
        plan.shapes.append(Line(points, RED, 2) if len(points) > 1 else Dot(points[0], RED, 3))
    for house, group in placed:
        corners = list(map(plan.point, house.outline))
        plan.shapes.append(Line([*corners, corners[0]], INK, 0.4, fill=fills[group]))
        xs, ys = zip(*corners, strict=True)
        if (size := max(xs) - min(xs)) >= LEAST_NAMED_SIZE:
            at = sum(xs) / len(xs), sum(ys) / len(ys) - 2.2
            plan.shapes.append(Label(at, house.number, min(7, size * 0.6), "middle", max_width=size + 4))
    for index, group in enumerate(groups):
        left, bottom = index % KEYS_ACROSS * 120, KEY_HEIGHT * (rows - 1 - index // KEYS_ACROSS) + 2
        plan.shapes += [box(left, bottom - 1, 12, 8, fill=fills[group]), Label((left + 16, bottom), group)]
    return plan.figure


def settlement_chart(street: Street, houses: Sequence[House], form: Form) -> Figure | None:
    measured = [
        (house.near_m, house.measured_mm, house)
        for house in houses
        if house.near_m is not None and house.measured_mm is not None
    ]
    if not (measured or street.curve):
        return None
    values = [
        0,
        *(sunk for _near, sunk, _house in measured),
        *(end for _at, each in street.curve for end in each),
    ]
    farthest = max([near for near, _sunk, _house in measured] + [at for at, _each in street.curve])
    figure = Figure(TEXT_WIDTH, 240, form.say("street_caption" if measured else "street_caption_predicted"))
    chart = Chart(
        figure,
        10,
        18,
        460,
        218,
        (0, farthest),
        (min(values), max(values)),
        x_title=form.say("distance_axis"),
        y_title=form.say("settlement_axis"),
        y_down=True,
    )
    if street.curve:
        chart.band(
            [(at, each.low) for at, each in street.curve],
            [(at, each.high) for at, each in street.curve],
            "#dbe7f3",
        )
        chart.line([(at, each.central) for at, each in street.curve], BLUE)
    outliers = [each for each in measured if each[2].excess_mm]
    chart.dots((near, sunk) for near, sunk, house in measured if not house.excess_mm)
    chart.dots(((near, sunk) for near, sunk, _house in outliers), RED)
    for near, sunk, house in sorted(outliers, key=lambda each: -abs(each[2].excess_mm))[:MOST_NAMED]:
        x, y = chart.point(near, sunk)
        figure.shapes.append(
            Label((x + 3.5, y - 2.5), house.number or house.address, 7, colour=RED, max_width=90)
        )
    keys: list[Any] = [
        (form.say("predicted"), BLUE, "line"),
        (form.say("predicted_range"), "#dbe7f3", "area"),
    ] * bool(street.curve)
    keys += [(form.say("measured_value"), INK, "dot")] * bool(measured) + [
        (form.say("outlier"), RED, "dot")
    ] * bool(outliers)
    legend(figure, (60, 4), keys)
    return figure
