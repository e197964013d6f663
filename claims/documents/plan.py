"""A plan to scale, with north at the top."""

import math
from collections.abc import Iterable, Iterator

from claims.documents.figure import GREY, INK, TEXT_WIDTH, Figure, Label, Line, Point, Shape, box

WHITE = "#ffffff"
SCALE_BAR_ROOM = 150
FOOT = 46
CLEARANCE = 26


def round_down(value: float) -> float:
    """Rounds down to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * next((factor for factor in (5, 2) if factor * power <= value), 1)


def scale_bar(left: float, bottom: float, per_metre: float) -> Iterator[Shape]:
    """Yields the shapes of a bar of a round length, for a plan with `per_metre` points to the metre."""
    metres = round_down(SCALE_BAR_ROOM / per_metre)
    half = metres * per_metre / 2
    length, unit = (metres / 1000, "km") if metres >= 1000 else (metres, "m")
    yield box(left, bottom, half, 4, fill=INK)
    yield box(left + half, bottom, half, 4, fill=WHITE)
    for n, text in enumerate(("0", f"{length / 2:g}", f"{length:g} {unit}")):
        yield Label((left + n * half, bottom + 8), text, 7.5, "middle")


def north_arrow(x: float, bottom: float, name: str) -> Iterator[Shape]:
    for side, fill in ((-6, INK), (6, WHITE)):
        yield Line([(x, bottom + 28), (x + side, bottom), (x, bottom + 7), (x, bottom + 28)], fill=fill)
    yield Label((x, bottom + 32), name, 9, "middle")


class Plan:
    """A figure that holds all the places, which are metres east and north. `foot` is left free below."""

    def __init__(
        self,
        places: Iterable[Point],
        caption: str,
        tallest: float,
        foot: float = 0,
        clearance: float = CLEARANCE,
    ) -> None:
        easts, norths = zip(*places, strict=True)
        wide = max(max(easts) - min(easts), 2)
        deep = max(max(norths) - min(norths), 2)
        self.per_metre = min((TEXT_WIDTH - 2 * clearance) / wide, (tallest - 2 * clearance) / deep)
        height = deep * self.per_metre + 2 * clearance
        bottom = foot + FOOT
        self._middle_east = (max(easts) + min(easts)) / 2
        self._middle_north = (max(norths) + min(norths)) / 2
        self._middle_y = bottom + height / 2
        self.figure = Figure(TEXT_WIDTH, bottom + height, caption)
        self.shapes = self.figure.shapes
        self.shapes.append(box(0, bottom, TEXT_WIDTH, height, GREY))
        self.shapes += scale_bar(TEXT_WIDTH - 210, foot + 16, self.per_metre)
        self.shapes += north_arrow(TEXT_WIDTH - 14, foot + 2, "北")

    def point(self, place: Point) -> Point:
        """Returns where a place falls in the figure."""
        east, north = place
        return (
            TEXT_WIDTH / 2 + (east - self._middle_east) * self.per_metre,
            self._middle_y + (north - self._middle_north) * self.per_metre,
        )
