"""A drawing as plain shapes. Lengths are points, measured from the bottom left."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

Point = tuple[float, float]
TEXT_WIDTH = 480.0  # what fits between the margins of a page

INK = "#1a1a1a"
GREY = "#777777"
FAINT = "#d5d5d5"
BLUE = "#1f5a96"
RED = "#b3352b"


@dataclass(frozen=True)
class Line:
    """A polyline, or with `fill` a closed polygon."""

    points: Sequence[Point]
    colour: str = INK
    width: float = 0.6
    dashed: bool = False
    fill: str = ""


@dataclass(frozen=True)
class Dot:
    """A small circle that marks a point."""

    at: Point
    colour: str = INK
    radius: float = 1.8
    fill: str = ""  # the colour of the outline when not given


@dataclass(frozen=True)
class Label:
    """One line of text. With `max_width` it is cut short with an ellipsis to fit."""

    at: Point
    text: str
    size: float = 7.5
    anchor: Literal["start", "middle", "end"] = "start"
    colour: str = INK
    upright: bool = False  # turned a quarter, to run up a vertical axis
    max_width: float | None = None


Shape = Line | Dot | Label


@dataclass(frozen=True)
class Figure:
    """A block of shapes, drawn in order, with a caption below."""

    width: float
    height: float
    caption: str = ""
    shapes: list[Shape] = field(default_factory=list)


def box(left: float, bottom: float, width: float, height: float, colour: str = INK, fill: str = "") -> Line:
    right = left + width
    top = bottom + height
    corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
    return Line(corners, colour, 0.5, fill=fill)
