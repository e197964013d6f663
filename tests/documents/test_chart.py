import pytest

from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, RED, Dot, Figure, Label, Line


def chart(x=(0, 10), y=(0, 10), **options):
    figure = Figure(480, 200)
    return figure, Chart(figure, 20, 30, 240, 150, x, y, **options)


def labels(figure, anchor):
    return [shape.text for shape in figure.shapes if isinstance(shape, Label) and shape.anchor == anchor]


def test_ranges_widen_to_round_ticks():
    figure, _ = chart(x=(0.3, 9.1), y=(-0.07, 0.52))
    assert labels(figure, "middle") == ["0", "2", "4", "6", "8", "10"]
    assert labels(figure, "end") == ["-0.1", "0.0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6"]


@pytest.mark.parametrize("extent", [(0, 0), (5, 5), (-3e6, 2e7), (0.001, 0.002), (9, 1)])
def test_everything_stays_in_the_box(extent):
    figure, plot = chart(extent, extent, x_title="距離", y_title="沈下量", title="南面")
    plot.line([(value, value) for value in extent], dots=True)
    for shape in figure.shapes:
        for x, y in shape.points if isinstance(shape, Line) else [shape.at]:
            assert 20 <= x <= 260 and 30 <= y <= 180


def test_a_downward_axis_and_a_logarithmic_one():
    figure, plot = chart(x=(2, 900), y_down=True, log_x=True)
    assert labels(figure, "middle") == ["1", "10", "100", "1,000"]
    (a, top), (b, _), (c, bottom) = plot.point(1, 0), plot.point(10, 5), plot.point(100, 10)
    assert b - a == pytest.approx(c - b)
    assert top > bottom


def test_a_logarithmic_axis_cannot_reach_zero():
    with pytest.raises(ValueError, match="no axis"):
        chart(log_x=True)


def test_a_band_goes_out_along_one_curve_and_back_along_the_other():
    figure, plot = chart()
    plot.band([(0, 1), (9, 2)], [(0, 5), (9, 6)], BLUE)
    assert figure.shapes[-1].points == [plot.point(*at) for at in [(0, 1), (9, 2), (9, 6), (0, 5)]]


def test_only_rules_on_the_axes_are_drawn():
    figure, plot = chart()
    figure.shapes.clear()
    plot.rule_x(11, RED, "外")
    plot.rule_y(-1, RED, "外")
    plot.rule_x(10, RED, "完了")
    plot.rule_y(5, RED, "基準")
    assert labels(figure, "end") == ["完了", "基準"]
    assert len(figure.shapes) == 4


def test_a_long_legend_is_cut_to_the_figure():
    figure = Figure(200, 20)
    legend(figure, (10, 5), [("長" * 30, BLUE, "dot"), ("い" * 30, RED, "dashed")])
    dot, first, line, second = figure.shapes
    assert isinstance(dot, Dot) and line.dashed
    assert first.at[0] + first.max_width < line.points[0][0]
    assert second.at[0] + second.max_width == pytest.approx(200)
