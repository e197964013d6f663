"""A project's map, and its chart of settlement by distance. Its own document and the register share them."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from claims.documents.chart import Chart, Mark, legend
from claims.documents.figure import BLUE, INK, RED, TEXT_WIDTH, Dot, Figure, Label, Line, box
from claims.documents.form import Form
from claims.documents.plan import Plan
from claims.kinds.workflow import House, Street

MOST_NAMED = 40  # outliers in the chart
LEAST_NAMED_SIZE = 7  # points across a house on the map
KEYS_ACROSS = 4
KEY_HEIGHT = 13
BAND = "#dbe7f3"


class _Measured(NamedTuple):
    """A house whose distance and settlement are both known."""

    near_m: float
    settlement_mm: float
    house: House


def street_map(
    street: Street, houses: Sequence[tuple[House, str]], fills: Mapping[str, str], caption: str
) -> Figure | None:
    """Draws the works and the houses in plan, or returns None if no house has an outline.

    Each house comes with the name of its group, and `fills` has the groups' colours.
    """
    placed = [(house, group) for house, group in houses if house.outline]
    if not placed:
        return None
    used = {group for _house, group in placed}
    keys = {group: fill for group, fill in fills.items() if group in used}
    key_rows = math.ceil(len(keys) / KEYS_ACROSS)
    places = [place for route in street.routes for place in route]
    places += [corner for house, _group in placed for corner in house.outline]
    plan = Plan(places, caption, 360, KEY_HEIGHT * key_rows)
    for route in street.routes:
        points = list(map(plan.point, route))
        plan.shapes.append(Line(points, RED, 2) if len(points) > 1 else Dot(points[0], RED, 3))
    for house, group in placed:
        _draw_house(plan, house, fills[group])
    for index, (group, fill) in enumerate(keys.items()):
        row, column = divmod(index, KEYS_ACROSS)
        left = column * 120
        bottom = KEY_HEIGHT * (key_rows - 1 - row) + 2
        plan.shapes += [box(left, bottom - 1, 12, 8, fill=fill), Label((left + 16, bottom), group)]
    return plan.figure


def _draw_house(plan: Plan, house: House, fill: str) -> None:
    """Draws the outline, with the house's number if there is room for it."""
    corners = list(map(plan.point, house.outline))
    plan.shapes.append(Line([*corners, corners[0]], INK, 0.4, fill=fill))
    xs, ys = zip(*corners, strict=True)
    size = max(xs) - min(xs)
    if size >= LEAST_NAMED_SIZE:
        at = (sum(xs) / len(xs), sum(ys) / len(ys) - 2.2)
        plan.shapes.append(Label(at, house.number, min(7, size * 0.6), "middle", max_width=size + 4))


def settlement_chart(street: Street, houses: Sequence[House], form: Form) -> Figure | None:
    """Draws the measured settlements over the predicted range, or returns None if there is neither.

    Houses outside the range are red, and those farthest outside it are named.
    """
    measured = [
        _Measured(house.near_m, house.measured_mm, house)
        for house in houses
        if house.near_m is not None and house.measured_mm is not None
    ]
    if not (measured or street.curve):
        return None
    figure = Figure(TEXT_WIDTH, 240, form.say("street_caption" if measured else "street_caption_predicted"))
    chart = _axes(figure, street, measured, form)
    keys: list[tuple[str, str, Mark]] = []
    if street.curve:
        low = [(at, predicted.low) for at, predicted in street.curve]
        high = [(at, predicted.high) for at, predicted in street.curve]
        chart.band(low, high, BAND)
        chart.line([(at, predicted.central) for at, predicted in street.curve], BLUE)
        keys.append((form.say("predicted"), BLUE, "line"))
        keys.append((form.say("predicted_range"), BAND, "area"))
    if measured:
        chart.dots((each.near_m, each.settlement_mm) for each in measured if not each.house.excess_mm)
        keys.append((form.say("measured_value"), INK, "dot"))
    if outliers := [each for each in measured if each.house.excess_mm]:
        _draw_outliers(figure, chart, outliers)
        keys.append((form.say("outlier"), RED, "dot"))
    legend(figure, (60, 4), keys)
    return figure


def _axes(figure: Figure, street: Street, measured: list[_Measured], form: Form) -> Chart:
    """Returns an empty chart that reaches from zero to every measured and predicted value."""
    distances = [each.near_m for each in measured] + [at for at, _predicted in street.curve]
    settlements = [0, *(each.settlement_mm for each in measured)]
    for _at, predicted in street.curve:
        settlements += predicted
    return Chart(
        figure,
        left=10,
        bottom=18,
        width=460,
        height=218,
        x=(0, max(distances)),
        y=(min(settlements), max(settlements)),
        x_title=form.say("distance_axis"),
        y_title=form.say("settlement_axis"),
        y_down=True,
    )


def _draw_outliers(figure: Figure, chart: Chart, outliers: list[_Measured]) -> None:
    chart.dots(((each.near_m, each.settlement_mm) for each in outliers), RED)
    farthest_first = sorted(outliers, key=lambda each: -abs(each.house.excess_mm))
    for each in farthest_first[:MOST_NAMED]:
        x, y = chart.point(each.near_m, each.settlement_mm)
        name = each.house.number or each.house.address
        figure.shapes.append(Label((x + 3.5, y - 2.5), name, 7, colour=RED, max_width=90))
