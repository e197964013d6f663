"""Axes and series, drawn as the plain shapes of a figure."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple
from unicodedata import east_asian_width

from claims.documents.figure import FAINT, GREY, INK, Dot, Figure, Label, Line, Point, box

TICK_SIZE = 7.0
TITLE_SIZE = 7.5
WHITE = "#ffffff"
Mark = Literal["line", "dashed", "dot", "area"]


def _text_width(text: str, size: float) -> float:
    """Estimates a text's width generously, since a figure is made before its fonts are known."""
    return size * sum(1.0 if east_asian_width(character) in "WFA" else 0.62 for character in text)


class Tick(NamedTuple):
    """A value that is marked on an axis, and its label."""

    value: float
    text: str


class Axis:
    """A range widened to round ticks. `room` is roughly how many intervals fit."""

    def __init__(self, extent: tuple[float, float], room: float, logarithmic: bool = False) -> None:
        low, high = sorted(extent)
        if not all(map(math.isfinite, extent)) or (logarithmic and low <= 0):
            raise ValueError(f"no axis can span {extent}")
        self.logarithmic = logarithmic
        intervals = max(2, min(8, int(room)))
        self.ticks = _decades(low, high, intervals) if logarithmic else _steps(low, high, intervals)
        self.low = self.ticks[0].value
        self.high = self.ticks[-1].value

    def share(self, value: float) -> float:
        """Returns how far along the axis a value lies, from 0 to 1."""
        if self.logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high


def _steps(low: float, high: float, intervals: int) -> list[Tick]:
    """Returns ticks that cover the range in steps of 1, 2 or 5 times a power of ten."""
    if math.isclose(low, high, abs_tol=1e-9):
        margin = max(1.0, abs(low) / 10)
        low -= margin
        high += margin
    rough = (high - low) / intervals
    exponent = math.floor(math.log10(rough))
    factor = next(factor for factor in (1, 2, 5, 10) if factor * 10.0**exponent >= rough * (1 - 1e-9))
    step = factor * 10.0**exponent
    places = max(0, -exponent - 1 if factor == 10 else -exponent)
    first = math.floor(low / step + 1e-9)
    last = math.ceil(high / step - 1e-9)
    return [Tick(round(n * step, places), f"{n * step:,.{places}f}") for n in range(first, last + 1)]


def _decades(low: float, high: float, intervals: int) -> list[Tick]:
    """Returns ticks that cover the range at powers of ten."""
    first = math.floor(math.log10(low) + 1e-9)
    decades = max(1, math.ceil(math.log10(high) - 1e-9) - first)
    stride = math.ceil(decades / intervals)
    powers = range(first, first + decades + stride, stride)
    return [Tick(10.0**power, f"{10.0**power:,.{max(0, -power)}f}") for power in powers]


class Chart:
    """Adds a frame, ticks, grid and titles to `figure`, all inside the given box."""

    def __init__(
        self,
        figure: Figure,
        left: float,
        bottom: float,
        width: float,
        height: float,
        x: tuple[float, float],
        y: tuple[float, float],
        x_title: str = "",
        y_title: str = "",
        title: str = "",
        y_down: bool = False,
        log_x: bool = False,
    ) -> None:
        self.shapes = figure.shapes
        self.y_down = y_down
        self.bottom = bottom + (24 if x_title else 13)
        self.top = bottom + height - (15 if title else 5)
        self.y = Axis(y, (self.top - self.bottom) / 16)
        self.x = Axis(x, (width - 40) / 32, log_x)
        y_labels = max(_text_width(text, TICK_SIZE) for _, text in self.y.ticks)
        overhang = _text_width(self.x.ticks[0].text, TICK_SIZE) / 2
        self.left = left + max(overhang, (12 if y_title else 0) + y_labels + 4)
        self.right = left + width - _text_width(self.x.ticks[-1].text, TICK_SIZE) / 2 - 2
        self._grid()

        across = self.right - self.left
        up = self.top - self.bottom
        centre = self.left + across / 2
        middle = self.bottom + up / 2
        titles = [
            Label((centre, bottom + 3), x_title, TITLE_SIZE, "middle", max_width=across),
            Label((left + 8, middle), y_title, TITLE_SIZE, "middle", upright=True, max_width=up),
            Label((centre, self.top + 5), title, 8.5, "middle", max_width=across),
        ]
        self.shapes.append(box(self.left, self.bottom, across, up, GREY))
        self.shapes.extend(label for label in titles if label.text)

    def _grid(self) -> None:
        for value, text in self.x.ticks:
            at = self._across(value)
            self.shapes.append(Line([(at, self.bottom), (at, self.top)], FAINT, 0.3))
            self.shapes.append(Label((at, self.bottom - 10), text, TICK_SIZE, "middle"))
        for value, text in self.y.ticks:
            at = self._up(value)
            self.shapes.append(Line([(self.left, at), (self.right, at)], FAINT, 0.3))
            self.shapes.append(Label((self.left - 3, at - 2.5), text, TICK_SIZE, "end"))

    def _across(self, x: float) -> float:
        return self.left + self.x.share(x) * (self.right - self.left)

    def _up(self, y: float) -> float:
        rise = self.y.share(y) * (self.top - self.bottom)
        return self.top - rise if self.y_down else self.bottom + rise

    def point(self, x: float, y: float) -> Point:
        """Returns where a pair of values falls in the figure."""
        return self._across(x), self._up(y)

    def line(
        self, points: Iterable[Point], colour: str = INK, dashed: bool = False, dots: bool = False
    ) -> None:
        """Draws a line through pairs of values, and with `dots` marks each pair."""
        values = list(points)
        self.shapes.append(Line([self.point(*value) for value in values], colour, 1.0, dashed))
        if dots:
            self.dots(values, colour)

    def dots(self, points: Iterable[Point], colour: str = INK, hollow: bool = False) -> None:
        self.shapes.extend(Dot(self.point(*value), colour, fill=WHITE if hollow else "") for value in points)

    def band(self, lower_points: Iterable[Point], upper_points: Iterable[Point], fill: str) -> None:
        """Fills between two curves that run the same way. It is opaque, so draw it before the lines."""
        outline = [*lower_points, *reversed(list(upper_points))]
        self.shapes.append(Line([self.point(*value) for value in outline], fill, 0.1, fill=fill))

    def rule_x(self, x: float, colour: str, label: str = "") -> None:
        """Draws a dashed vertical line, unless `x` is off the axis."""
        if not self.x.holds(x):
            return
        at = self._across(x)
        self.shapes.append(Line([(at, self.bottom), (at, self.top)], colour, 0.7, dashed=True))
        if not label:
            return
        height = self.top - 9
        before = at - self.left - 4
        after = self.right - at - 4
        if after >= min(before, _text_width(label, TICK_SIZE)):
            self.shapes.append(Label((at + 2, height), label, TICK_SIZE, "start", colour, max_width=after))
        else:
            self.shapes.append(Label((at - 2, height), label, TICK_SIZE, "end", colour, max_width=before))

    def rule_y(self, y: float, colour: str, label: str = "") -> None:
        """Draws a dashed horizontal line, unless `y` is off the axis."""
        if not self.y.holds(y):
            return
        at = self._up(y)
        self.shapes.append(Line([(self.left, at), (self.right, at)], colour, 0.7, dashed=True))
        if label:
            place = (self.right - 2, at + 2.5 if at + 10 < self.top else at - 8.5)
            room = self.right - self.left - 4
            self.shapes.append(Label(place, label, TICK_SIZE, "end", colour, max_width=room))


def legend(figure: Figure, at: Point, entries: Sequence[tuple[str, str, Mark]]) -> None:
    """Draws one row of (text, colour, mark) from `at` on the baseline. Long texts are cut to fit."""
    x, y = at
    mark_width = 20
    gap = 10
    widths = [_text_width(text, TITLE_SIZE) for text, _, _ in entries]
    room = max(0.0, figure.width - x - len(entries) * (mark_width + gap) + gap)
    squeeze = min(1.0, room / (sum(widths) or 1))
    for (text, colour, mark), width in zip(entries, widths, strict=True):
        if mark == "dot":
            figure.shapes.append(Dot((x + 12, y + 2.7), colour))
        elif mark == "area":
            figure.shapes.append(box(x, y - 0.5, 16, 6.5, colour, fill=colour))
        else:
            figure.shapes.append(Line([(x, y + 2.7), (x + 16, y + 2.7)], colour, 1.0, mark == "dashed"))
        limit = width * squeeze if squeeze < 1 else None
        figure.shapes.append(Label((x + mark_width, y), text, TITLE_SIZE, max_width=limit))
        x += mark_width + width * squeeze + gap
